import numpy as np
import pytest

from designcheck import run
from designcheck.rules.verdicts import Assessment, Status
from tests.support import example, statuses

STORM = {"load_cases": {"storm": {"wave": {"height": "2 m", "period": "10 s"}, "direction": "0 deg"}}}


def with_check(write, check, changes=None):
    rules = write(f"extends: model-tests\nelements:\n  FrameReef:\n    checks:\n      own: {check}\n", "firm.yaml")
    return run(example("great-reef", changes), ruleset=rules)


def test_a_range_makes_unverified_only_what_rests_on_it(write):
    report = with_check(write, "{demand: mass, capacity: 40 t}", STORM)
    found = statuses(report.results[0])
    assert (report.status, found["sliding"], found["own"]) == ("unverified", "unverified", "pass")


def test_accept_lifts_a_range_and_keeps_the_reason():
    report = run(example("great-reef", STORM | {"elements.reef.accept": {"cd-out-of-range": "Tank test 12"}}))
    assert report.status == "pass"
    assert report.to_dict()["results"][0]["warnings"][0]["accepted"] == "Tank test 12"


def test_accept_never_lifts_a_failure():
    changes = STORM | {"elements.reef.accept": {"CD-out-of-range": "Known"}, "site.seabed.friction": "0"}
    assert run(example("great-reef", changes)).status == "fail"


def test_an_accept_that_matches_nothing_is_reported():
    report = run(example("great-reef", STORM | {"elements.reef.accept": {"CD-out-of-rang": "Typo"}}))
    assert report.status == "unverified"
    assert "Did you mean CD-out-of-range" in report.warnings[0].message


def test_an_essential_check_that_is_left_out_can_be_accepted():
    changes = {"site.seabed.friction": None, "elements.reef.accept": {"sliding-not-checked": "Pinned to the rock"}}
    assert run(example("great-reef", changes)).status == "pass"


def test_strict_makes_every_check_essential():
    project = example("great-reef", {"site.seabed.allowable_pressure": None})
    assert (run(project).status, run(project, strict=True).status) == ("pass", "unverified")


def test_nothing_checked_is_never_a_pass():
    accept = dict.fromkeys(("sliding-not-checked", "overturning-not-checked", "nothing-checked"), "Later")
    report = run(example("great-reef", {"elements.reef.mass": None, "elements.reef.accept": accept}))
    assert report.status == "unverified"
    assert "nothing-checked" in [warning.id for warning in report.warnings]


@pytest.mark.parametrize(
    ("key", "value", "id"),
    [
        ("elements.dome.density", "23 t/m3", "unusual-density"),
        ("load_cases.storm.wave.period", "600 s", "unusual-wave_period"),
        ("site.seabed.allowable_pressure", "100 MPa", "unusual-seabed_allowable_pressure"),
    ],
)
def test_a_slip_is_no_pass(key, value, id):
    report = run(example("hemisphere-reef", {key: value}))
    assert report.status != "pass"
    assert id in [warning.id for warning in report.result("dome", "storm").warnings]


def test_a_load_with_no_effect_is_reported():
    report = run(example("hemisphere-reef", {"load_cases.tide.wind": "20 m/s"}))
    assert [warning.id for warning in report.warnings] == ["unused-load"]


def test_a_check_is_essential_in_just_the_cases_of_an_array_where_its_condition_holds(write):
    result = with_check(write, "{demand: wind, capacity: 9 m/s, essential: seabed_friction > 0.7}").results[0]
    found = Assessment(result.model, result.case, arrays={"seabed_friction": np.array([0.6, 0.8])})
    assert list(found.status) == [Status.PASS, Status.UNVERIFIED]
