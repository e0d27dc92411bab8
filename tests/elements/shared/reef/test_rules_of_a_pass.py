"""What a PASS means, over seeded random reefs with every input given."""

import math
import random

import pytest

from designcheck import run
from tests import passing

# Growth and holes that are left out are not there, a dome with no height is a hemisphere, and a tier is a part.
ANOTHER_DESIGN = ("ruleset", "fouling", "open_fraction", "height", "lower", "upper", "length", "soil", "tide")


def design(seed, heavy=1.0):
    r = random.Random(seed)
    size, depth, period = r.uniform(1.5, 6), math.exp(r.uniform(math.log(14), math.log(70))), r.uniform(7, 15)
    if seed % 2:
        reef = {"type": "HemisphereReef", "diameter": f"{size} m", "height": f"{size * r.uniform(0.4, 0.75)} m"}
        reef |= {"wall_thickness": f"{size * min(r.uniform(0.06, 0.15) * heavy, 0.35)} m", "underside": "vented"}
        reef |= {"open_fraction": r.uniform(0, 0.3)}
    else:
        areas = {f"{angle} deg": f"{size**2 * r.uniform(0.15, 0.3)} m^2" for angle in (0, 45, 90, 135)}
        reef = {"type": "FrameReef", "mass": f"{size**3 * r.uniform(150, 450) * heavy} kg", "heading": "20 deg"}
        reef |= {"base": {"width": f"{size} m", "length": f"{size} m", "contact_area": f"{size**2 * 0.4} m^2"}}
        reef |= {"tiers": {name: {"height": f"{size * 0.4} m", "area": areas} for name in ("lower", "upper")}}
        reef |= {"enclosed_volume": f"{size**3 * r.choice([0, 0.1])} m^3", "member_width": f"{size / 10} m"}
    reef |= {"density": "2350 kg/m^3", "fouling": r.random() < 0.3}
    height = r.uniform(0.2, 1) * min(depth / 4, 0.07 * period**2) / heavy
    moving = {"wave": {"height": f"{height} m", "period": f"{period} s"}}
    sea = {"sea": {"significant_height": f"{height / 1.8} m", "significant_period": f"{period} s"}}
    case = r.choice([moving, sea]) | {"current": f"{r.uniform(0, 0.8)} m/s", "direction": f"{r.choice([0, 45])} deg"}
    seabed = {"friction": r.uniform(0.5, 0.65), "allowable_pressure": "300 kPa", "slope": r.uniform(0, 0.04)}
    site = {"depth": f"{depth} m", "tide": {"high": "1.5 m", "low": "0 m"}, "seabed": seabed}
    return {"site": site, "load_cases": {"storm": case}, "elements": {"reef": reef}}


@pytest.mark.parametrize("seed", passing.seeds(8))
def test_deleting_an_input_never_makes_a_check_pass(seed):
    assert passing.passes_gained_by_deleting(design(seed, 0.7), ANOTHER_DESIGN, 12) == []


@pytest.mark.parametrize("seed", passing.seeds(12))
def test_what_passes_in_a_linear_wave_passes_in_the_stream_function(seed):
    project = design(seed)
    better = design(seed)
    case = better["load_cases"]["storm"]
    case.get("wave", case.get("sea"))["theory"] = "stream"
    found = passing.verdicts(better)
    assert {found[key] for key, status in passing.verdicts(project).items() if status == "pass"} <= {"pass"}


@pytest.mark.parametrize("seed", passing.seeds(8))
def test_more_load_never_turns_a_fail_into_a_pass(seed):
    assert passing.passes_gained_by_more_load(design(seed, 0.7)) == []


def test_a_design_with_every_input_and_ample_margins_passes():
    assert passing.share_that_passes((design(seed, 2) for seed in passing.seeds(24)), 8) >= 0.95


@pytest.mark.parametrize("seed", passing.seeds(40))
def test_the_closed_form_lies_above_the_stream_functions_force_and_near_it(seed):
    r = random.Random(seed)
    depth, period = math.exp(r.uniform(math.log(6), math.log(60))), r.uniform(6, 16)
    height = r.uniform(0.1, 0.85) * 0.14 * (L := _length(period, depth)) * math.tanh(2 * math.pi * depth / L) * 0.8
    size = min(r.uniform(1, 8), depth - height)
    dome = {"type": "HemisphereReef", "diameter": f"{size} m", "density": "2300 kg/m^3"}
    dome |= {"mass": f"{size**3 * 300} kg", "coefficients": {"CD": r.uniform(0.5, 6), "CM": r.uniform(0.6, 2)}}

    def evaluation(theory):
        case = {"wave": {"height": f"{height} m", "period": f"{period} s", "theory": theory}, "current": current}
        site = {"depth": f"{depth} m", "seabed": {"friction": 0.6, "slope": 0}}
        return run({"site": site, "load_cases": {"it": case}, "elements": {"it": dome}}).results[0].evaluation

    current = f"{r.choice([0, 0.3, 1])} m/s"
    assert 0.9999 < evaluation("linear")["nonlinear_force"] / evaluation("stream")["horizontal_force"] < 1.25


def _length(period, depth):
    """Fenton and McKee's approximation."""
    deep = 9.81 * period**2 / (2 * math.pi)
    return deep * math.tanh((2 * math.pi * depth / deep) ** 0.75) ** (2 / 3)
