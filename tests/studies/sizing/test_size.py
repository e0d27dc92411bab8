"""Sizing: the answer passes, the next value does not, and nothing is assumed about which way is safer."""

import json

import numpy as np
import pytest
import yaml

from designcheck import InputError, run, size
from designcheck.rules.verdicts import Status
from designcheck.studies.results_table import STATUS, ResultColumn, ResultsTable
from designcheck.studies.sizing.search import Samples
from designcheck.studies.study import Study
from tests.support import PROJECTS, example

MASS, HEIGHT = "elements.reef.mass", "load_cases.storm.wave.height"
LAID = {"elements.reef.heading": "0 deg"}  # so that only the two typed directions count
REEF = example("great-reef", LAID)


@pytest.fixture
def reef_file(write):
    return write(yaml.safe_dump(REEF, sort_keys=False))


def sliding_mass(CD):
    """1.2·½ρ·CD·A·U² = μ·M·g·(1 − ρ/ρs), corner-on."""
    return 1.2 * 0.5 * 1030 * CD * 95.25 * (2 * 1852 / 3600) ** 2 / (0.6 * 9.8 * (1 - 1030 / 2450))


def status(name, changes, **settings):
    return run(example(name, changes), **settings).status


def test_the_great_reef_needs_36_6_t_or_16_8_t(cli, reef_file):
    done = cli("size", reef_file, "--vary", MASS, "--between", "5 t", "100 t", "--format", "json")
    found = json.loads(done.stdout)
    assert (done.exit_code, found["governing"], found["load_case"]) == (0, "sliding", "corner-on")
    assert found["value"] == found["rulesets"]["model-tests"]["value"]
    for ruleset, CD, tonnes in (("jp-guideline", 2.0, 36.6), ("model-tests", 0.92, 16.8)):
        value = found["rulesets"][ruleset]["value"]
        assert (round(value["value"] / 1000, 1), value["unit"]) == (tonnes, "kg")
        assert 0 <= value["value"] - sliding_mass(CD) <= 0.1
        assert status("great-reef", LAID | {MASS: f"{value['value']} kg"}, ruleset=ruleset) == "pass"
        assert status("great-reef", LAID | {MASS: f"{value['value'] - 0.1} kg"}, ruleset=ruleset) == "fail"


def test_a_step_rounds_to_the_safe_side(cli, reef_file):
    done = cli("size", reef_file, "--vary", MASS, "--between", "5.2 t", "200 t", "--step", "0.5 t")
    assert "model-tests (decides): 17 t" in done.stdout
    assert "jp-guideline (compared): 37 t" in done.stdout
    assert "Above that, it fails in Bearing" in done.stdout


def test_the_highest_wave_is_rounded_down():
    dome = PROJECTS / "hemisphere-reef.yaml"
    exact, stepped = (size(dome, HEIGHT, ("0 m", "40 m"), greatest=True, step=s, compare=[]) for s in (None, "10 cm"))
    height = exact.value.m_as("m")
    assert [status("hemisphere-reef", {HEIGHT: f"{value} m"}) for value in (height, height + 1e-5)] == [
        "pass",
        "unverified",
    ]  # in the nonlinear wave
    assert 0 <= height - stepped.value.m_as("m") < 0.1
    assert stepped.run.status == "pass"


def test_a_heavy_reef_fails_in_bearing_so_the_greatest_mass_is_not_the_end_of_the_range():
    found = size(REEF, MASS, ("5 t", "2000 t"), greatest=True, compare=[])
    mass = found.value.m_as("kg")
    assert found.governing == "bearing"
    assert [status("great-reef", LAID | {MASS: f"{value} kg"}) for value in (mass, mass + 1)] == ["pass", "fail"]


def window_rules(write, demand):
    check = f"{{demand: '{demand}', capacity: 1}}"
    rules = f"extends: model-tests\nelements: {{FrameReef: {{coefficients: {{m: 1 t}}, checks: {{own: {check}}}}}}}"
    return write(rules, "own.yaml")


def test_a_window_between_two_failing_checks_is_found_however_narrow(write):
    rules = window_rules(write, f"mass / m / {(sliding_mass(0.92) + 0.5) / 1000}")
    found = size(REEF, MASS, ("5 t", "100 t"), ruleset=rules, compare=[])
    assert found.value.m_as("kg") == pytest.approx(sliding_mass(0.92), abs=0.1)


def test_a_narrow_trough_of_one_check_is_found(write):
    rules = window_rules(write, "0.9 + 1000 * abs(mass / m - 31.4159)")
    found = size(REEF, MASS, ("5 t", "100 t"), ruleset=rules, compare=[])
    assert (found.value.m_as("t"), found.governing) == (pytest.approx(31.4158), "own")


def test_a_trough_is_not_searched_where_another_check_fails_throughout():
    table = ResultsTable(3, {STATUS: np.full(3, Status.FAIL)})
    for name, utilisation in (("trough", [9, 1.2, 9]), ("steady", [1.1, 1.1, 1.1])):
        assert list(Samples(np.arange(3.0), table).open_gaps()) == ([0, 1] if name == "steady" else [])
        table.columns[ResultColumn("status", name=name)] = table[STATUS]
        table.columns[ResultColumn("utilisation", name=name)] = np.array(utilisation)
    assert not Samples(np.arange(3.0), table).open_gaps().size


def test_nothing_passes(cli, reef_file):
    arguments = ("size", reef_file, "--vary", MASS, "--between", "5", "10 t")
    done, data = cli(*arguments), json.loads(cli(*arguments, "--format", "json").stdout)
    assert done.exit_code == 1
    assert "nothing between 5 t and 10 t passes" in done.stdout
    assert (data["value"], data["governing"], data["nearest"]["value"]["value"]) == (None, None, 10_000)


def test_only_the_deciding_ruleset_sets_the_exit_status(cli, reef_file):
    done = cli("size", reef_file, "--vary", MASS, "--between", "20 t", "30 t", "--language", "ja")
    assert done.exit_code == 0
    assert "範囲の下端" in done.stdout
    assert "満たす値はありません" in done.stdout


def test_unverified_is_not_a_pass():
    found = size(example("great-reef", {"site.seabed.friction": None}), MASS, ("5 t", "100 t"), compare=[])
    assert found.value is None
    assert "sliding-not-checked" in found.to_dict()["nearest"]["warnings"]


def test_any_number_can_be_sized():
    drag = size(REEF, "elements.reef.coefficients.CD", (0.5, 5), greatest=True, compare=[]).value
    assert drag.magnitude == pytest.approx(30_000 / sliding_mass(1), rel=1e-5)
    speed = size(REEF, "load_cases.corner-on.current", ("0 knots", "9 knots"), greatest=True, compare=[]).value
    assert speed.m_as("knot") == pytest.approx(2 * (30_000 / sliding_mass(0.92)) ** 0.5, rel=1e-5)


def test_an_input_that_changes_no_check_is_said_to_have_no_effect():
    found = size(REEF, "load_cases.face-on.wind", ("1 m/s", "200 m/s"), greatest=True, step="50 m/s", compare=[])
    assert found.to_dict()["has_effect"] is False
    assert "No check changed" in list(found.lines(found.answer))[-1].render()


def test_a_compared_ruleset_without_the_element_does_not_stop_the_answer(write):
    found = size(REEF, MASS, ("5 t", "100 t"), step="5 t", compare=[write("elements: {}", "empty.yaml")])
    assert (found.value.m_as("t"), found.values["empty"]) == (20, None)


def test_sizing_through_a_solver_takes_few_cases(monkeypatch):
    tried, assess = set(), Study.assess

    def counting(self, values, scope=None, quick=False):
        found = assess(self, values, scope, quick=quick)
        tried.update(values[0])
        return found

    monkeypatch.setattr(Study, "assess", counting)
    changes = {"load_cases.storm.wave.theory": "stream"}
    found = size(example("hemisphere-reef", changes), HEIGHT, ("2 m", "11 m"), greatest=True, compare=[], workers=1)
    values = (found.value.m_as("m") + more for more in (0, 1e-5))
    statuses = [run(example("hemisphere-reef", changes | {HEIGHT: f"{each} m"}), compare=[]).status for each in values]
    assert statuses[0] == "pass" != statuses[1]
    assert len(tried) <= 42  # 33 samples, and halving would take 15 more


@pytest.mark.parametrize(
    ("path", "between", "step", "words"),
    [
        (MASS, ("5 t", "5000 kg"), None, "two different"),
        (MASS, "5 t", None, "two different"),
        (MASS, ("5 m", "9 m"), None, "mass"),
        (MASS, ("5 t", "9 t"), "0 t", "not positive"),
        (MASS, ("5 t", "9 t"), "10 t", "No multiple"),
        (MASS, ("-9 t", "-5 t"), None, "not positive"),
        ("site.seabed.slope", (0, 0.5), "1 deg", "as a ratio"),
        ("elements.reef.member_shape", (0, 1), None, "choice"),
    ],
)
def test_bad_requests(path, between, step, words):
    with pytest.raises(InputError, match=words):
        size(REEF, path, between, step=step)


def test_a_doubt_is_sized_for_too():
    """With no heading the reef may land between its listed directions, where its area is a little greater."""
    found = size(PROJECTS / "great-reef.yaml", MASS, ("5 t", "100 t"), compare=[])
    mass = found.value.m_as("kg")
    assert mass > 1.01 * sliding_mass(0.92)
    assert [status("great-reef", {MASS: f"{each} kg"}) for each in (mass, mass - 0.1)] == ["pass", "unverified"]


def test_the_answer_holds_at_every_site_and_water_level():
    wall, tide = "elements.dome.wall_thickness", {"site.tide": {"high": "1 m", "low": "-2 m"}, "load_cases.tide": None}
    sites = {"site.depth": None, "sites": {"far": {"depth": "30 m"}, "near": {"depth": "20 m"}}}
    asked = {"vary": wall, "between": ("0.1 m", "0.8 m"), "step": "2 cm", "compare": []}
    found = size(example("hemisphere-reef", tide | sites), **asked)
    assert found.to_dict()["site"] == "near"
    at_low_water = size(example("hemisphere-reef", {"site.depth": "18 m", "load_cases.tide": None}), **asked)
    assert found.value == at_low_water.value
