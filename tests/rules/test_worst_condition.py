"""The worst water level and the calm day, in a run, a sweep and the workbook. TIDE_DESIGNS=200 tries more designs."""

import os
import random

import numpy as np
import pytest

from designcheck import HemisphereReef, LoadCase, Site, run, sweep
from designcheck.rules.rows import Rows
from tests.reports.workbook.engines import differences, recalculated, stored, written
from tests.support import statuses

DESIGNS = int(os.environ.get("TIDE_DESIGNS", "3"))
SAND = {"kind": "sand", "submerged_unit_weight": "10 kN/m^3", "friction_angle": "33 deg", "spt_n": 15}
PILE = {"type": "CylinderPile", "diameter": "0.8 m", "wall_thickness": "14 mm", "corrosion_allowance": "2 mm"}
PILE |= {"material": "SKK400", "height": "12 m", "embedment": "16 m", "marine_growth": "0 mm"}
DOME = {"type": "HemisphereReef", "diameter": "4 m", "wall_thickness": "0.5 m", "density": "2300 kg/m^3"}
DOME["underside"] = "vented"
SEABED = {"friction": 0.6, "allowable_pressure": "100 kPa", "slope": "1/30", "soil": SAND}


def project(element, depth, case, **site):
    return {
        "site": {"depth": f"{depth} m", "seabed": SEABED, **site},
        "load_cases": {"storm": case},
        "elements": {"it": element},
    }


def sea(height, period, **keys):
    return {"sea": {"significant_height": f"{height} m", "significant_period": f"{period} s", **keys}}


def tide(high, low=0):
    return {"high": f"{high} m", "low": f"{low} m"}


def test_a_pile_is_worst_where_the_wave_just_breaks_on_it():
    storm = sea(2.5, 10) | {"short_term": True}
    report = run(project(PILE, 5, storm, tide=tide(2)))
    bending = report.results[0].governing
    assert (bending.status, report.to_dict()["results"][0]["checks"][bending.name]["water_level"]["unit"]) == (
        "fail",
        "m",
    )
    assert 1.7 < bending.water_level.m < 1.8
    assert bending.evaluation["depth"] == 5 + bending.water_level.m
    typed = run(project(PILE, 5, storm | {"water_level": "2 m"})).results[0]
    assert typed.status == "unverified"
    assert any(each.id == "other-water-level" and "`tide`" in each.message for each in typed.warnings)


def test_a_surge_typed_as_the_water_level_does_not_hide_high_water():
    """A longer pile stands in the current at high water, so its moment grows with the square of the depth."""
    pile = PILE | {"diameter": "0.2 m", "wall_thickness": "6 mm", "deflection_limit": "1 m"}
    case = {"current": "2 m/s", "water_level": "0.3 m"}
    alone = run(project(pile, 3, case)).results[0].checks["deflection"]
    pile["deflection_limit"] = f"{alone.demand.m * 1.5} m"
    result = run(project(pile, 3, case, tide=tide(4))).results[0]
    assert statuses(result)["deflection"] == "unverified"
    assert "higher-water-level" in [each.id for each in result.warnings]


def test_a_level_that_was_not_typed_refuses_nothing():
    """At the datum the dome would stand out of the water."""
    dome = HemisphereReef(**{key: value for key, value in DOME.items() if key != "type"})
    assert (
        dome.check(Site(depth="1.5 m", seabed=SEABED), LoadCase(current="0.5 m/s", water_level="9 m")).status == "pass"
    )


@pytest.mark.parametrize("seed", range(DESIGNS))
def test_the_level_that_is_found_is_no_milder_than_any_of_50_even_ones(seed):
    draw = random.Random(seed).uniform
    element, depth = (PILE, draw(3, 8)) if seed % 3 == 0 else (DOME, draw(8, 20))
    high, low = draw(0.5, 4), draw(-0.5, 0.3)
    case = sea(depth * draw(0.15, 0.55), draw(7, 13), offshore=seed % 2 == 0)
    result = run(project(element, depth, case, tide=tide(high, low))).results[0]
    even = Rows(result.model, result.case, arrays={"water_level": np.linspace(low, high, 50)})
    for name, outcome in even.checks.items():
        check = result.checks[name]
        assert ("not_checked", "pass", "unverified", "fail").index(check.status) + 1 >= outcome.status.max()
        assert not (outcome.utilisation > (check.utilisation or np.inf) * (1 + 1e-6)).any()


def test_a_sweep_searches_the_tide_in_each_of_its_cases():
    def at(depth, high):
        return project(DOME, depth, sea(2, 12, offshore=True), tide=tide(high))

    found = sweep(at(9, 3), {"site.depth": "7 m, 20 m", "site.tide.high": "1 m, 4 m"})
    alone = [run(at(depth, high)) for depth, high in ((7, 4), (20, 1))]
    sliding = [each.results[0].checks["sliding"].utilisation for each in alone]
    assert list(found["it.storm.sliding.utilisation"][1:3]) == pytest.approx(sliding, rel=1e-9)
    assert list(found["status"][1:3]) == [each.status for each in alone]


def test_the_workbook_follows_the_tide_and_shows_no_pass_that_the_program_would_not():
    def at(height, high=2):
        site = {"sites": {"A": {"depth": "30 m"}}, "site": {"seabed": SEABED, "tide": tide(high)}}
        return run(project(DOME, 30, sea(height, 9)) | site)

    book, height = written(at(2)), "input.load_cases.storm.sea.significant_height"
    assert differences(stored(book), at(2)) == ({}, set())
    assert differences(recalculated(book, {height: 2.2, "input.site.tide.high": 3}), at(2.2, 3)) == ({}, set())
    near = recalculated(book, {height: 2.5, "input.sites.A.depth": 9, "input.site.tide.high": 15})
    assert near["result.status"] in ("run_again", "fail")


def cube(**case):
    reef = {"type": "FrameReef", "member_width": "0.25 m", "mass": "3.06 t", "density": "2450 kg/m^3", "heading": "N"}
    reef |= {"base": {"width": "2 m"}, "tiers": {"all": {"height": "2 m", "area": "3.5 m^2"}}}
    reef["coefficients"] = {"CFmax": 2.5, "CDS": 2.0}
    return run(project(reef, 30, {"direction": "0 deg", **case}) | {"ruleset": "jp-max-force"})


def test_a_small_sea_does_not_hide_the_current():
    report, alone = cube(current="1.1 m/s", **sea(1.2, 8)), cube(current="1.1 m/s").results[0]
    result = report.results[0]
    assert statuses(result)["sliding"] == "fail"
    assert (result.checks["sliding"].calm, result.checks["sliding"].utilisation) == (
        True,
        alone.checks["sliding"].utilisation,
    )
    assert "calm-day" in [each.id for each in result.notes]
    book, speed = written(report), "input.load_cases.storm.current"
    assert differences(stored(book), report) == ({}, set())
    assert not differences(recalculated(book, {speed: 0.2}), cube(current="0.2 m/s", **sea(1.2, 8)))[0]
