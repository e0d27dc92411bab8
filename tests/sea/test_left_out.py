"""Leaving out an input of the site or the load case never makes a check look better.

LEFT_OUT_DESIGNS=60 tries more designs.
"""

import copy
import os
import random

import pytest

from designcheck import run
from tests.support import example, statuses

DESIGNS = int(os.environ.get("LEFT_OUT_DESIGNS", "2"))
DOME = {"type": "HemisphereReef", "diameter": "4 m", "density": "2300 kg/m^3", "underside": "vented"}
FRAME = {"type": "FrameReef", "member_width": "0.3 m", "density": "2450 kg/m^3", "enclosed_volume": "0 m^3"}
FRAME |= {"base": {"width": "3 m", "contact_area": "3 m^2"}}
FRAME["tiers"] = {"all": {"height": "2 m", "area": {"0 deg": "2 m^2", "45 deg": "3.4 m^2", "90 deg": "4 m^2"}}}


def design(seed):
    """A reef with every input given, in water that often limits the waves."""
    draw = random.Random(seed)
    depth = draw.uniform(9, 25)
    seabed = {"friction": 0.6, "allowable_pressure": "80 kPa", "slope": draw.choice(["0", "1/50", "1/15"])}
    sea = {"significant_height": f"{depth * draw.uniform(0.05, 0.25):.2f} m", "comes_from": draw.randrange(0, 360, 45)}
    sea |= {"significant_period": f"{draw.uniform(6, 11):.1f} s", "offshore": True, "return_period": "30 year"}
    sea |= {"refraction": draw.uniform(0.7, 1), "diffraction": draw.uniform(0.7, 1)}
    sea["theory"] = draw.choice(["linear", "stream"])
    current = {"speed": f"{draw.uniform(0.2, 1.2):.2f} m/s", "profile": "power", "flows_to": draw.randrange(0, 360, 45)}
    case = {"sea": sea, "current": current, "short_term": True, "water_level": f"{draw.uniform(0, 2):.2f} m"}
    reef = (FRAME | {"mass": "10 t"}) if seed % 2 else (DOME | {"wall_thickness": "0.6 m"})
    site = {"depth": f"{depth:.1f} m", "seabed": seabed, "tide": {"high": "2 m", "low": "0 m"}}
    return {"site": site, "load_cases": {"storm": case}, "elements": {"it": reef | {"heading": "N"}}}


def just_failing(project):
    """With the friction at which sliding is a little over its limit, where a lost load would show."""
    sliding = run(project).results[0].checks["sliding"].utilisation
    project["site"]["seabed"]["friction"] = min(0.6 * (sliding or 1) / 1.03, 1.2)
    return project


def without(project, path):
    project = holder = copy.deepcopy(project)
    *outer, key = path.split(".")
    for each in outer:
        holder = holder[each]
    del holder[key]
    return project


OPTIONAL = [f"site.seabed.{key}" for key in ("friction", "allowable_pressure", "slope")]
OPTIONAL += [f"load_cases.storm.sea.{key}" for key in ("comes_from", "refraction", "diffraction", "theory")]
OPTIONAL += [f"load_cases.storm.{key}" for key in ("current.profile", "current.flows_to", "short_term", "water_level")]
OPTIONAL += ["load_cases.storm.sea.return_period", "elements.it.heading"]


@pytest.mark.parametrize("seed", range(DESIGNS))
def test_a_check_that_does_not_pass_does_not_pass_with_an_input_left_out(seed):
    project = just_failing(design(seed))
    whole = statuses(run(project).results[0])
    for path in OPTIONAL:
        less = statuses(run(without(project, path)).results[0])
        assert [(path, name) for name in less if whole.get(name) == "fail" and less[name] == "pass"] == []


@pytest.mark.parametrize(("sea", "current"), [({}, {"flows_to": "N"}), ({"comes_from": "S"}, {})])
def test_a_load_with_no_direction_may_act_any_way_on_a_placed_reef(sea, current):
    """The reef shows twice the area from the side."""

    def checked(**case):
        reef = FRAME | {"mass": "2.6 t", "heading": "N"}
        waves = {"significant_height": "1 m", "significant_period": "8 s"} | sea
        case |= {"sea": waves, "current": {"speed": "1.3 m/s"} | current}
        site = {"depth": "30 m", "seabed": {"friction": 0.6, "slope": 0}}
        return run({"site": site, "load_cases": {"storm": case}, "elements": {"it": reef}}).results[0]

    assert statuses(checked(direction="0 deg"))["sliding"] == "pass"
    result = checked()
    assert statuses(result)["sliding"] == "unverified"
    [warning] = (each for each in result.warnings if each.id == "other-direction")
    assert f"`{'current' if sea else 'sea'}` has none of its own" in warning.message


def test_waves_along_a_net_do_not_turn_its_current_along_it_too():
    cases = {"storm": {"current": "0.4 m/s", "wave": {"height": "0 m", "period": "5 s", "direction": "90 deg"}}}
    result = run(example("net-fence", {"load_cases": cases, "compare": []})).results[0]
    assert any(each.id == "other-direction" and "`current`" in each.message for each in result.warnings)
    assert "unverified" in statuses(result).values()


def test_a_tide_or_a_refraction_that_is_left_out_is_said_to_be():
    project = without(without(design(0), "load_cases.storm.sea.refraction"), "load_cases.storm.sea.diffraction")
    tidal = without(project, "load_cases.storm.water_level")
    with_tide, still = (run(each).results[0] for each in (tidal, without(tidal, "site.tide")))
    assert [str(each) for each in still.not_covered if each not in with_tide.not_covered] == [
        "Other water levels, since no tide is given"
    ]
    assert "no-refraction" in [each.id for each in still.notes]
