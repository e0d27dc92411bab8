"""What a workbook says after an edit: the program's verdict, or that it cannot give one."""

import math
from collections.abc import Iterator
from functools import cache

import pytest

from designcheck import extend as x
from designcheck import run
from designcheck.extend import kinds as k
from designcheck.formula import Solution, root, table, where
from designcheck.messages import Problem, verbatim
from tests.reports.workbook.engines import differences, recalculated, stored, texts, written
from tests.support import example

DOME = "input.elements.dome"
WAVE = "input.load_cases.storm.wave"


def dome(changes=None, **options):
    return run(example("hemisphere-reef", {"load_cases.tide": None, **(changes or {})}), compare=[], **options)


@cache
def plain_dome():
    return written(dome())


def verdicts(values):
    return {value for name, value in values.items() if name.endswith(".status")}


@pytest.mark.parametrize(
    ("cells", "keys", "status"),
    [
        ({f"{WAVE}.height": 9.5}, {"load_cases.storm.wave.height": "9.5 m"}, "fail"),
        ({f"{WAVE}.height": 0}, {"load_cases.storm.wave.height": "0 m"}, None),
        ({f"{DOME}.underside": "SEALED"}, {"elements.dome.underside": "sealed"}, "fail"),
        ({"input.site.seabed.slope": 0.3}, {"site.seabed.slope": "0.3"}, "fail"),
        ({"input.site.seabed.friction": 2}, {"site.seabed.friction": "2"}, "unverified"),
        ({f"{DOME}.coefficients.CM": 4}, {"elements.dome.coefficients.CM": "4"}, "fail"),
        ({f"{DOME}.density": 900}, {"elements.dome.density": "900 kg/m^3"}, "fail"),
        (
            {f"{WAVE}.period": 3, f"{WAVE}.height": 1},
            {"load_cases.storm.wave.period": "3 s", "load_cases.storm.wave.height": "1 m"},
            "pass",  # too wide for Morison's formula, but it holds twice the force
        ),
    ],
)
def test_branches_that_an_edit_brings_in(cells, keys, status):
    values = recalculated(plain_dome(), cells)
    assert differences(values, dome(keys)) == ({}, set())
    assert status in (None, values["result.status"])


def test_a_doubt_reaches_only_the_checks_that_rest_on_it():
    values = recalculated(plain_dome(), {"input.site.seabed.friction": 2})
    assert values["result.dome.storm.sliding.status"] == "unverified"
    assert values["result.dome.storm.overturning.status"] == "pass"


def test_a_range_warning_appears_with_the_new_numbers_and_can_be_accepted():
    cells = {f"{WAVE}.period": 3, f"{WAVE}.height": 1, f"{DOME}.coefficients.diffraction_margin": 5000}
    length = 9.81 * 3**2 / (2 * math.pi)  # deep water
    assert not any("Morison's formula needs" in text for text in texts(plain_dome()))
    assert any("[reef-too-wide]" in text and f"{length:.2f} m" in text for text in texts(plain_dome(), cells))
    accepting = written(dome({"elements.dome.accept": {"reef-too-wide": "diffraction lowers the force"}}))
    assert recalculated(accepting, cells)["result.status"] == "pass"
    assert any("diffraction lowers the force" in text for text in texts(accepting, cells))


def test_the_peak_over_the_phase_is_live():
    with_current = {"load_cases.storm.current": "0.6 m/s"}
    values = recalculated(written(dome(with_current)), {f"{WAVE}.period": 16, "input.site.depth": 40})
    changed = dome({**with_current, "load_cases.storm.wave.period": "16 s", "site.depth": "40 m"})
    assert differences(values, changed) == ({}, set())


@pytest.mark.parametrize("typed", [None, "", "deep", "20 m", -1, 0, 1e9, True, 1.5])
def test_an_input_that_cannot_be_is_never_a_pass(typed):
    values = recalculated(plain_dome(), {"input.site.depth": typed})
    assert values["result.status"] == values["result.dome.storm.sliding.status"] == "bad_input"
    assert values["result.dome.storm.horizontal_force"] == "bad_input"


@pytest.mark.parametrize(
    "cells",
    [
        {f"{DOME}.underside": "open"},
        {f"{DOME}.underside": None},
        {f"{DOME}.checks.sliding.factor": -1},
        {f"{DOME}.coefficients.CM": None},
        {"input.load_cases.storm.short_term": "perhaps"},
        {"input.load_cases.storm.short_term": None},
        {f"{WAVE}.height": 30},
    ],
)
def test_other_bad_cells(cells):
    values = recalculated(plain_dome(), cells)
    assert values["result.status"] == "bad_input"
    assert "pass" not in verdicts(values)


def test_an_unmet_requirement_is_named_at_the_top_of_its_sheet():
    shown = texts(plain_dome(), {f"{WAVE}.height": 30})
    assert any(text.startswith("An input is blank") and "30 m" in text for text in shown)


def test_a_fault_between_fields_that_only_python_knows():
    assert verdicts(recalculated(plain_dome(), {f"{DOME}.wall_thickness": 2.1})) == {"run_again"}
    assert recalculated(plain_dome(), {f"{DOME}.wall_thickness": 1.9})["result.status"] == "pass"


def test_a_solver_that_was_not_needed_at_first():
    assert "RUN AGAIN" not in texts(plain_dome())
    values = recalculated(plain_dome(), {f"{WAVE}.theory": "stream"})
    assert values["result.status"] == values["result.dome.storm.horizontal_force"] == "run_again"
    assert values["result.dome.storm.submerged_weight"] == pytest.approx(
        stored(plain_dome())["result.dome.storm.submerged_weight"]
    )


def test_an_essential_check_that_is_left_out():
    lacking = {"site.seabed.friction": None, "load_cases.storm": {"current": "1 m/s"}}
    assert recalculated(written(dome(lacking)))["result.status"] == "unverified"
    accepted = dome({**lacking, "elements.dome.accept": {"sliding-not-checked": "it is piled"}})
    assert recalculated(written(accepted))["result.status"] == "pass"
    assert (
        recalculated(written(frame({"site.seabed.allowable_pressure": None}, strict=True)))["result.status"]
        == "unverified"
    )


def frame(changes, **options):
    return run(example("great-reef", {"load_cases.corner-on": None, **changes}), compare=[], **options)


def test_each_check_takes_its_own_worst_direction():
    searched = {"load_cases.face-on.direction": None}
    data = written(frame(searched))
    for area in (5, 90):
        values = recalculated(data, {"input.elements.reef.tiers.upper.area.0_": area})
        changed = frame({**searched, "elements.reef.tiers.upper.area.0 deg": f"{area} m^2"})
        assert differences(values, changed) == ({}, set())


def test_one_direction_is_live_and_two_are_not():
    data, direction = written(frame({})), "input.load_cases.face_on.direction"
    turned = frame({"load_cases.face-on.direction": "45 deg"})
    assert differences(recalculated(data, {direction: 45}), turned) == ({}, set())
    assert recalculated(data, {direction: 30})["result.status"] == "bad_input"  # no area is listed for it
    data = written(frame({"load_cases.face-on.current": {"speed": "1 m/s", "direction": "0 deg"}}))
    assert recalculated(data, {direction: 45})["result.status"] == "run_again"


def test_a_default_that_the_project_could_not_give():
    cube = {"load_cases.storm": None, "load_cases.tide.direction": "0 deg"}
    data = written(run(example("cube-reef", cube), compare=[]))
    assert recalculated(data, {"input.elements.cube.member_shape": "round"})["result.status"] == "run_again"


def settle(load):
    return Solution({"reach": load / 100}, converged=load < 5000)


@x.record
class Post(x.Element):
    load: x.Given = x.quantity(k.FORCE, "P")
    limit: x.Given = x.quantity(k.LENGTH, "a")
    height: x.Given = x.quantity(k.LENGTH, "h")
    extra: x.Given = x.quantity(k.LENGTH, "e")
    legs: x.Given = x.integer(least=1, most=4, default=2)
    spare: x.Given = x.quantity(k.NUMBER, default="1")

    def problems(self) -> Iterator[Problem]:
        if math.sqrt(self.si("spare")) > 2:
            yield Problem(verbatim("too much"), self.place)

    @classmethod
    def declare(cls, s):
        P, h, n, metre = (*s.take("load height legs"), x.constant("1 m"))
        s.output("sway", s.solve("settled", settle, {"load": P / n}), k.LENGTH, key="reach")
        s.step("factor", table(h / metre, [(1, 2), (3, 4), (5, 4.5)]))
        s.step("side", root(s["side"], s["side"] ** 3, h * metre**2, between=(0.5 * metre, 2 * metre)))
        s.step("cube_root", (h / metre - 0.5) ** (1 / 3))
        s.step("inverse", where(h > 0, x.minimum(metre / (h - 2 * metre), 5), 0))


RULES = """
name: posts
elements:
  Post:
    coefficients:
      most: 5 m
      gap: sqrt(height / most - 0.1)
    checks:
      swaying: {demand: sway, capacity: limit}
      tabled: {demand: factor, capacity: 10}
      rooted: {demand: side, capacity: most}
      tall: {applies: height > most, demand: height, capacity: most}
      infinite: {demand: inverse, capacity: 10}
      odd: {demand: cube_root, capacity: 10}
      dropped: {applies: factor > 9, demand: height, capacity: most}
      untold: {demand: height, capacity: most, fails_when: extra > most}
      ranged: {demand: height / most, capacity: 10, valid: not gap > 9}
"""


@pytest.fixture(scope="module")
def post(tmp_path_factory):
    rules = tmp_path_factory.mktemp("rules") / "posts.yaml"
    rules.write_text(RULES)

    def report(**fields):
        element = Post(**{"load": "200 N", "limit": "2 m", "height": "2.5 m", **fields})
        project = {"site": {"depth": "9 m"}, "load_cases": {"calm": {}}, "elements": {"post": element}}
        return run(project, ruleset=rules)

    return report


@pytest.fixture(scope="module")
def plain_post(post):
    return written(post())


def test_a_fixed_value_is_stale_only_when_what_it_rests_on_changes(post, plain_post):
    values = recalculated(plain_post, {"input.elements.post.load": 200.001})
    assert values["result.post.calm.sway"] == values["result.post.calm.swaying.status"] == "run_again"
    assert (values["result.status"], values["result.post.calm.tabled.status"]) == ("run_again", "pass")
    assert differences(recalculated(plain_post, {"input.elements.post.limit": 0.5}), post(limit="0.5 m")) == ({}, set())


@pytest.mark.parametrize("height", [0.1, 0.125, 0.9, 1, 3, 4.2, 5, 6, 8, 9])
def test_tables_roots_and_checks_that_begin_to_apply(post, plain_post, height):
    values = recalculated(plain_post, {"input.elements.post.height": height})
    assert differences(values, post(height=f"{height} m")) == ({}, set())


def test_a_solver_that_did_not_converge(post):
    assert differences(recalculated(written(post(load="20 kN", limit="200 m"))), post(load="20 kN", limit="200 m")) == (
        {},
        set(),
    )


def test_an_infinity_that_the_program_passes_through_is_held_fixed(post):
    data = written(post(height="2 m"))
    assert differences(recalculated(data), post(height="2 m")) == ({}, set())
    assert recalculated(data, {"input.elements.post.height": 2.5})["result.post.calm.infinite.status"] == "run_again"


def test_whole_numbers_and_python_that_cannot_be_followed(plain_post):
    for legs in (2.5, 0, 5):
        assert recalculated(plain_post, {"input.elements.post.legs": legs})["result.status"] == "bad_input"
    assert recalculated(plain_post, {"input.elements.post.spare": 9})["result.status"] == "run_again"
