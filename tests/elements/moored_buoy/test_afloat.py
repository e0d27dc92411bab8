"""A floating buoy's stability by hand, and what a PASS means for buoys."""

from math import atan, pi
from pathlib import Path

import numpy as np
import pytest

from designcheck import run
from designcheck.mechanics import hydrostatics
from designcheck.mechanics.riding import motion
from tests import passing
from tests.elements.moored_buoy.designs import design
from tests.support import PROJECTS, example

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


@pytest.mark.parametrize("name", ["navigation-buoy", "floating-reef-buoy", "instrument-string-buoy"])
def test_the_examples_pass(name):
    assert run(PROJECTS / f"{name}.yaml", compare=[]).status == "pass"


@pytest.mark.parametrize("path", sorted(Path(__file__).with_name("cases").iterdir()), ids=lambda path: path.stem)
def test_an_unsafe_design_does_not_pass(path):
    assert run(path).status in ("fail", "unverified")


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
