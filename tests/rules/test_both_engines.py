"""One table of verdicts, given by the program and by the workbook's own formulas."""

import math

import pytest

from designcheck import extend as x
from designcheck import run
from tests.reports.workbook.engines import recalculated, written


def stall(load):
    return x.Solution({"stalled": load}, converged=False)


@x.record
class Block(x.Element):
    load: x.Given = x.quantity(x.kinds.NUMBER, signed=True)
    strength: x.Given = x.quantity(x.kinds.NUMBER, signed=True, usual=(-100, 100))
    absent: x.Given = x.quantity(x.kinds.NUMBER)

    def directions(self):
        return (0.0, math.pi / 2)

    @classmethod
    def declare(cls, s):
        s.output("stalled", s.solve("solver", stall, {"load": s["load"]}), x.kinds.NUMBER)


SIDEWAYS = "sin(direction) > 0.5"
RANGE = "valid: load < 1"
# The check's own keys, its load and strength, the warning that is accepted, then its status and utilisation.
CASES = [
    ("", 1, 2, "", "pass", 0.5),
    ("", 2, 2, "", "pass", 1),
    ("", 3, 2, "", "fail", 1.5),
    ("", -2, -1, "", "fail", None),
    ("", 0, 0, "", "pass", None),
    ("", 1, 0, "", "fail", None),
    ("demand: load + 0.2", 0.1, 0.3, "", "pass", 1),
    ("factor: 1.2", 1.0004, 1.2, "", "fail", 1.0004),
    ("factor: 0.5", 1, 2, "", "unverified", 0.25),
    ("factor: 2 - load", 3, 2, "", "unverified", -1.5),
    ("demand: sqrt(load)", -1, 1, "", "unverified", None),
    ("capacity: 1 / strength", 1, 0, "", "unverified", None),
    ("applies: sqrt(load) > 0", -1, 2, "", "unverified", None),
    ("applies: load < 0", 3, 2, "", "absent", None),
    ("demand: absent", 1, 2, "", "not_checked", None),
    ("fails_when: load > 0.7", 1, 2, "", "fail", None),
    ("fails_when: absent > 1", 1, 2, "", "not_checked", None),
    ("fails_when: absent > 1", 3, 2, "", "fail", 1.5),
    (RANGE, 1.5, 3, "", "unverified", 0.5),
    (RANGE, 1.5, 3, "own-out-of-range", "pass", 0.5),
    (RANGE, 6, 3, "own-out-of-range", "fail", 2),
    ("", 100, 200, "", "unverified", 0.5),
    ("", 100, 200, "unusual-strength", "pass", 0.5),
    (f"demand: 'if({SIDEWAYS}, 3 * load, load)'", 1, 2, "", "fail", 1.5),
    (f"demand: 'if({SIDEWAYS}, absent, load)'", 1, 2, "", "not_checked", None),
    (f"demand: 'if({SIDEWAYS}, absent, load)'", 3, 2, "", "fail", 1.5),
]
SOLVED = [
    ("demand: stalled", 1, 2, "", "unverified", 0.5),
    ("demand: stalled", 1, 2, "solver-not-converged", "unverified", 0.5),
]


def checked(write, keys, load, strength, accepted):
    own = {"demand": "load", "capacity": "strength"} | dict([keys.split(": ", 1)] if keys else [])
    check = "".join(f"        {key}: {value}\n" for key, value in own.items())
    rules = write(f"elements:\n  Block:\n    checks:\n      own:\n{check}", "firm.yaml")
    block = Block(load=load, strength=strength, accept={accepted: "Known"} if accepted else None)
    project = {"site": {"depth": "9 m"}, "load_cases": {"calm": {"current": "0 m/s"}}, "elements": {"block": block}}
    return run(project, ruleset=rules)


def in_workbook(values):
    utilisation = values.get("result.block.calm.own.utilisation")
    return values.get("result.block.calm.own.status", "absent"), None if isinstance(utilisation, str) else utilisation


@pytest.mark.parametrize(("keys", "load", "strength", "accepted", "status", "utilisation"), CASES + SOLVED)
def test_both_give_the_verdict(write, keys, load, strength, accepted, status, utilisation):
    report, wanted = checked(write, keys, load, strength, accepted), (status, pytest.approx(utilisation))
    check = report.results[0].checks.get("own")
    assert ((check.status, check.utilisation) if check else ("absent", None)) == wanted
    assert in_workbook(recalculated(written(report))) == wanted


@pytest.mark.parametrize(("keys", "load", "strength", "accepted", "status", "utilisation"), CASES)
def test_a_workbook_gives_it_after_an_edit(write, keys, load, strength, accepted, status, utilisation):
    cells = {"input.elements.block.load": load, "input.elements.block.strength": strength}
    values = recalculated(written(checked(write, keys, 0.5, 4, accepted)), cells)
    assert in_workbook(values) == (status, pytest.approx(utilisation))
