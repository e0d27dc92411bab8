"""One table of verdicts, given by the program and by the workbook's own formulas."""

import json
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
        side = s["side"]
        s.step("side", x.root(side, s["square"], cls.load, between=(0, 100)))
        s.step("square", side**2)
        s.step("all_loads", cls.load + x.given_or(cls.absent, 0))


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
    return run(project_of(load, strength, accepted), ruleset=rules)


def project_of(load, strength, accepted):
    block = Block(load=load, strength=strength, accept={accepted: "Known"} if accepted else None)
    return {"site": {"depth": "9 m"}, "load_cases": {"calm": {"current": "0 m/s"}}, "elements": {"block": block}}


def at_bounds(write, ranges, load, strength, accepted, demand="load"):
    check = {"own": {"demand": demand, "capacity": "strength"}}
    rules = write(json.dumps({"elements": {"Block": {"checks": check, "ranges": ranges}}}), "firm.yaml")
    return run(project_of(load, strength, accepted), ruleset=rules)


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


DOUBLE = {"double": {"bound": {"load": "2 * load"}}}
WEAK = {"weak": {"bound": {"strength": "strength / 2"}}}
# The ranges, the check's demand, its load and strength, the warning that is accepted, then its status and warning.
BOUNDS = [
    (DOUBLE, "load", 1, 2, "", "pass", None),
    (DOUBLE, "load", 1.5, 2, "", "unverified", "double"),
    (DOUBLE, "load", 1.5, 2, "double", "pass", "double"),
    (DOUBLE, "load", 3, 2, "", "fail", None),
    (DOUBLE, "side", 4, 3, "", "pass", None),
    (DOUBLE, "side", 4, 2.5, "", "unverified", "double"),
    ({"double": DOUBLE["double"] | {"valid": "load < 1.6"}}, "load", 1.5, 2, "", "pass", None),
    ({"omitted": {"applies": "not given(absent)", "bound": {"absent": 3}}}, "all_loads", 1, 5, "", "pass", None),
    ({"omitted": {"bound": {"absent": 3}}}, "all_loads", 1, 3.5, "", "unverified", "omitted"),
    ({"ends": {"bound": [{"load": "load / 2"}, {"load": "3 * load"}]}}, "load", 1, 2.5, "", "unverified", "ends"),
    (DOUBLE | WEAK, "load", 1, 3, "weak", "pass", None),
    (DOUBLE | WEAK, "load", 1, 4, "", "pass", None),
    (DOUBLE | WEAK, "load", 1, 3, "", "unverified", "bounds-together"),
    (
        DOUBLE | {"more": {"bound": {"all_loads": "2 * all_loads"}}},
        "all_loads",
        1,
        3,
        "",
        "unverified",
        "bounds-together",
    ),
    (DOUBLE | {"weak": WEAK["weak"] | {"applies": "load > 5"}}, "load", 1, 3, "", "pass", None),
]


@pytest.mark.parametrize(("ranges", "demand", "load", "strength", "accepted", "status", "warning"), BOUNDS)
def test_a_bound_blocks_only_a_check_that_fails_there(write, ranges, demand, load, strength, accepted, status, warning):
    report = at_bounds(write, ranges, load, strength, accepted, demand)
    assert (report.status, [each.id for each in report.results[0].warnings]) == (status, [warning] if warning else [])
    cells = {"input.elements.block.load": load, "input.elements.block.strength": strength}
    assert in_workbook(recalculated(written(at_bounds(write, ranges, 0.5, 9, accepted, demand)), cells))[0] == status


def test_its_warning_gives_both_utilisations(write):
    assert "0.75 as calculated, and 1.50" in at_bounds(write, DOUBLE, 1.5, 2, "").results[0].warnings[0].message


def test_a_solver_that_does_not_converge_at_the_bound_shows_nothing(write):
    report = at_bounds(write, {"better": {"bound": {"load": "stalled"}}}, 1, 2, "")
    assert (report.status, in_workbook(recalculated(written(report)))[0]) == ("unverified", "unverified")
