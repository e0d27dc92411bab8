"""A floating buoy's stability by hand, and what a PASS means for buoys."""

from math import atan, pi
from pathlib import Path

import numpy as np
import pytest
import yaml

from designcheck import InputError, run
from designcheck.mechanics import hydrostatics
from designcheck.mechanics.riding import motion
from tests import passing
from tests.elements.moored_buoy.designs import design
from tests.support import example

RHO, G = 1030, 9.81
# Growth that is left out is not there, a radius that is left out drops its check, and a float is a part.
ANOTHER_DESIGN = ("fouling", "position", "shape", "buoyancy")


def marker(changes):
    calm = {"load_cases": {"breeze": {"wind": "8 m/s"}}, "compare": []}
    return run(example("marker-buoy", calm | changes)).results[0]


def test_the_metacentric_height_and_a_small_heel():
    found = marker({}).evaluation
    total = 600 * G + found["steady_downward"]
    assert found["steady_downward"] > 11 * 0.0199 * 22**2 * G * (1 - RHO / 7850)  # more than the chain that hangs
    draft, free = total / (RHO * G * pi * 1.5**2 / 4), 600 / (RHO * pi * 1.5**2 / 4)
    GM = draft / 2 + 1.5**2 / (16 * draft) + 0.1 * 600 * G / total
    moment = 0.5 * 1.25 * 1.2 * 8**2 * (1.5 * (1.2 - free) * (1.2 + free) / 2 + 0.8 * 1.8)
    assert found["metacentric_height"] == pytest.approx(GM, rel=1e-4)
    assert found["heel"] == pytest.approx(atan(moment / (total * GM)), rel=5e-3)
    assert found["freeboard"] == pytest.approx(1.2 - draft - 0.75 * moment / (total * GM), rel=1e-3)


def test_a_mast_that_is_measured_from_the_deck_is_refused():
    with pytest.raises(InputError, match="from the keel"):
        marker({"elements.marker.wind_height": "1 m"})


def test_a_current_adds_its_moment_to_the_winds():
    still, flowing = (marker({"load_cases.breeze.current": f"{U} m/s"}).evaluation for U in (0, 1))
    draft = flowing["steady_draft"]
    assert flowing["heeling_moment"] - still["heeling_moment"] == pytest.approx(0.5 * RHO * 1.17 * 1.5 * draft**2 / 2)


def test_a_wall_sided_hull_and_a_sphere_have_their_known_levers():
    angles = np.radians([5, 15, 25])
    BM = 2**2 / (16 * 1.5)
    wall_sided = np.sin(angles) * (1.5 / 2 + BM * (1 + np.tan(angles) ** 2 / 2))
    assert hydrostatics.buoyancy_lever(True, 2, 3, 0.5, angles) == pytest.approx(wall_sided, rel=2e-3)
    assert hydrostatics.buoyancy_lever(False, 2, 2, 0.3, angles) == pytest.approx(np.sin(angles))


def test_a_buoy_with_its_weight_high_capsizes():
    result = marker({"elements.marker.centre_of_gravity": "1.6 m"})
    assert result.checks["stability"].status == "fail" and result.evaluation["least_metacentric_height"] < 0


def test_without_its_centre_of_gravity_a_buoy_does_not_pass():
    assert marker({"elements.marker.centre_of_gravity": None}).status == "unverified"


def test_a_motion_that_does_not_settle_is_unverified(monkeypatch):
    monkeypatch.setattr(motion, "_SETTLED", 0)
    monkeypatch.setattr(motion, "MOST_WAVES", 3)
    result = marker({"load_cases": {"swell": {"wave": {"height": "1.2345 m", "period": "7 s"}, "wind": "0 m/s"}}})
    assert result.checks["line"].status == "unverified"


def submerged(line, case, **own):
    buoy = {"type": "MooredBuoy", "position": "submerged", "shape": "sphere", "diameter": "1.5 m", "mass": "700 kg"}
    anchor = {"type": "block", "mass": own.pop("block", "5 t"), "density": "2300 kg/m^3"}
    site = {"depth": own.pop("depth", "40 m"), "seabed": {"friction": 0.6, "slope": 0}}
    buoy |= own | {"mooring": {"line": line, "anchor": anchor}}
    return run({"site": site, "load_cases": {"it": case}, "elements": {"it": buoy}}).results[0]


def chain(length, size, life):
    return {
        "length": f"{length} m",
        "material": "chain",
        "grade": 2,
        "diameter": f"{size} mm",
        "service_life": f"{life} year",
    }


@pytest.mark.parametrize(
    ("line", "id"),
    [(chain(30, 28, 10), "worn-chain"), (chain(30, 18, 0.1) | {"weight": "133 N/m"}, "line-heavier-than-listed")],
)
def test_a_lighter_chain_lifts_the_block(line, id):
    """28 mm chain takes 4.0 kN off the buoy's 11.0 kN, and 18 mm takes 1.6 kN. The block weighs 8.7 kN."""
    result = submerged(line, {"current": "0.1 m/s"}, block="1.6 t")
    assert result.checks["anchor_lifting"].status == "unverified" and id in [each.id for each in result.warnings]


def test_the_waves_drag_on_a_taut_line_reaches_the_anchor():
    """An independent lumped-mass model gives 1.68 kN."""
    rope = {
        "length": "30 m",
        "material": "polyester",
        "diameter": "28 mm",
        "stiffness": "1 MN",
        "service_life": "1 year",
    }
    result = submerged(rope, {"current": "0.5 m/s", "wave": {"height": "5 m", "period": "9 s"}})
    assert 1.68 <= result.line_pull.m_as("kN") <= 1.68 * 1.1


def test_a_rope_of_unstated_stiffness_may_be_in_tune_with_the_waves():
    """One mass on an elastic line, integrated apart, lifts 37.2 kN at EA = 400 kN and 32.3 kN at the range's end."""
    line = [{"length": "66 m", "material": "nylon", "diameter": "44 mm", "service_life": "2 year"}]
    buoy = {"type": "MooredBuoy", "position": "submerged", "shape": "sphere", "diameter": "2 m", "mass": "1500 kg"}
    case = {"wave": {"height": "2.5 m", "period": "5 s", "theory": "stream"}, "current": "0.2 m/s"}
    project = {"site": {"depth": "80 m"}, "load_cases": {"it": case}}
    found = run(project | {"elements": {"it": buoy | {"mooring": {"line": line}}}}).results[0]
    assert found.anchor_uplift.m_as("kN") == pytest.approx(37.2, rel=0.04)


def test_a_taut_rope_near_its_limit_is_checked_with_its_stretch():
    """One mass on an elastic line, integrated apart, pulls with 36.9 kN. A rigid line gives 34.4 kN."""
    line = {"length": "28 m", "material": "polyester", "diameter": "34 mm", "stiffness": "800 kN"}
    line |= {"breaking_load": "177 kN", "service_life": "0 year"}
    buoy = {"type": "MooredBuoy", "position": "submerged", "shape": "sphere", "diameter": "2 m", "mass": "1500 kg"}
    case = {"wave": {"height": "9 m", "period": "11 s", "theory": "stream"}, "current": "0.3 m/s"}
    project = {"site": {"depth": "40 m"}, "load_cases": {"it": case}}
    check = run(project | {"elements": {"it": buoy | {"mooring": {"line": line}}}}).results[0].checks["line"]
    assert (check.utilisation < 1, check.status) == (True, "unverified")


@pytest.mark.parametrize(("mass", "status"), [("470 kg", "fail"), ("200 kg", "pass")])
def test_a_listed_line_that_goes_slack_fails(mass, status):
    """The vertical inertia force alone is 0.83 kN. Its net buoyancy is 0.68 kN at 470 kg, and 3.3 kN at 200."""
    line = [{"length": "53 m", "material": "nylon", "diameter": "16 mm", "stiffness": "120 kN"}]
    buoy = {"type": "MooredBuoy", "position": "submerged", "shape": "sphere", "diameter": "1 m", "mass": mass}
    case = {"wave": {"height": "7 m", "period": "10 s", "theory": "stream"}}
    project = {"site": {"depth": "60 m"}, "load_cases": {"it": case}}
    found = run(project | {"elements": {"it": buoy | {"mooring": {"line": line}}}}).results[0]
    assert found.checks["slack"].status == status
    assert ("line-goes-slack" in {each.id for each in found.warnings}) == (status == "fail")


def test_a_heavy_taut_line_sags_and_lets_the_buoy_stray():
    """An integration along the chain gives 16.4 m."""
    found = [
        submerged(chain(50, 34, 0.1), {"current": "1 m/s"}, depth="60 m", allowable_radius=R)
        for R in ("15 m", "17.5 m")
    ]
    assert [each.checks["watch_radius"].status for each in found] == ["unverified", "pass"]


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("cases").iterdir()), ids=lambda path: path.stem)
def test_an_unsafe_design_does_not_pass(path):
    project = yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    if "surf" in path.stem:  # a shorter storm, in shorter stretches
        project["load_cases"]["design"]["sea"]["duration"] = "20 min"
        project["elements"]["e"]["coefficients"] = {"least_waves": 200, "block_waves": 10}
    report = run(project)
    doubts = [each.id for each in report.warnings if each.acceptable and each.affects]  # none of a solver's
    assert report.status == "fail" or (report.status == "unverified" and doubts)


@pytest.mark.parametrize("seed", passing.seeds(2))
def test_deleting_an_input_never_makes_a_check_pass(seed):
    assert passing.passes_gained_by_deleting(design(seed), ANOTHER_DESIGN, 4) == []


@pytest.mark.parametrize("seed", passing.seeds(2))
def test_more_load_never_turns_a_fail_into_a_pass(seed):
    """A stronger current may keep a submerged buoy under, and damp its swing. The line and the anchor gain nothing."""
    gained = passing.passes_gained_by_more_load(design(seed))
    assert [each for each in gained if each[1][1] not in ("submergence", "slack")] == []


def test_a_design_with_every_input_and_ample_margins_passes():
    assert passing.share_that_passes((design(seed, ample=True) for seed in passing.seeds(6)), 2) >= 0.95
