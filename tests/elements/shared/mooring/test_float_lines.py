"""What a PASS means, on seeded random curtains and nets with every input given."""

import math
import random

import pytest

from tests import passing

# Leaving out a load, a part, or a typed value that the catalogue then supplies describes another design.
ANOTHER_DESIGN = ("fouling", "anchor_buoy", "position", "panels", "end_lines", "studs", "sides")


def design(seed, kind):
    """With an odd seed it is generous, and with an even one it is near its limits."""
    r, ample = random.Random(seed), seed % 2

    def size(low, high, unit=""):
        return f"{math.exp(r.uniform(math.log(low), math.log(high))):.4g} {unit}"

    def segment(length):
        material = r.choice(["chain", "wire", "nylon", "polyester", "polypropylene"])
        d = r.uniform(10, 22) * (1 if material in ("chain", "wire") else 2) * (1 + 0.6 * ample)
        own = {"grade": 2} if material == "chain" else {"stiffness": f"{(40 if material == 'wire' else 1) * d * d} kN"}
        return {"length": f"{length} m", "material": material, "diameter": f"{d} mm", **own}

    depth, width = r.uniform(4, 25), r.uniform(10, 25)
    height, length = min(depth * r.uniform(0.3, 1.05), 8), depth * r.uniform(2, 6)
    line = r.choice(
        [segment(length), [segment(0.4 * length), {"weight": "500 N", "area": "0.1 m^2"}, segment(0.6 * length)]]
    )
    anchor = r.choice(
        [
            *[{"type": "block", "mass": size(2 + 8 * ample, 40, "t"), "density": "2300 kg/m^3"}] * 2,
            {"type": "drag", "mass": size(0.1, 3, "t"), "soil": r.choice(["soft_mud", "hard_mud", "sand"])},
            {"type": "rated", "holding": size(10, 200, "kN"), "uplift": size(5, 100, "kN"), "source": "Test"},
        ]
    )
    D = r.uniform(0.3, 0.6) + 0.2 * ample
    element = {
        "type": kind,
        "height": f"{height} m",
        "width": f"{width} m",
        "sag": f"{width * r.uniform(0.06, 0.15)} m",
    }
    element |= {
        "sinker_weight": size(40 + 60 * ample, 300, "N/m"),
        "required_height": f"{height * r.uniform(0, 0.7)} m",
    }
    element |= {
        "float": {"diameter": f"{D} m", "mass": f"{30 * D * D} kg/m"},
        "lines": r.choice(["both_sides", "one_side"]),
    }
    element |= {"anchor_buoy": {"buoyancy": size(1 + 4 * ample, 12, "kN"), "area": "0.6 m^2"}}
    element |= {"mooring": {"line": line, "anchor": anchor}, "fouling": r.random() < 0.2}
    case = {"current": {"speed": size(0.03, 0.5, "m/s")}, "wind": size(5, 25, "m/s")}
    if kind == "NetFence":
        mesh = {"shape": "square", "bar_length": size(80, 200, "mm"), "twine_diameter": size(2, 4, "mm")}
        element["mesh"] = mesh | {"density": "1140 kg/m^3", "breaking_load": size(0.3, 3, "kN"), "stiffness": "20 kN"}
        element["mesh"]["hanging_ratio"] = r.uniform(0.7, 1)
        element |= {"overlap": size(0.3, 4, "m"), "sinker_layout": r.choice(["uniform", "uniform", "corners"])}
    else:
        element |= {
            "fabric_strength": size(10, 260, "kN/m"),
            "fabric_weight": "3 N/m^2",
            "belt_strength": size(30, 400, "kN"),
        }
        element |= {"spans": r.randint(1, 20)}
        if r.random() < 0.6:
            case["wave"] = {
                "height": size(0.1, 0.8, "m"),
                "period": size(3, 7, "s"),
                "direction": f"{r.uniform(0, 90)} deg",
            }
    case["current"]["direction"] = f"{r.uniform(0, 90)} deg"
    site = {"depth": f"{depth} m", "seabed": {"friction": r.uniform(0.4, 0.7), "slope": r.uniform(0, 0.1)}}
    return {"service_life": size(0.3, 5, "year"), "site": site, "load_cases": {"it": case}, "elements": {"it": element}}


def designs(curtains, nets):
    counts = {"PollutionMembrane": passing.MORE or curtains, "NetFence": passing.MORE // 5 or nets}
    return [(kind, seed) for kind, count in counts.items() for seed in range(count)]


@pytest.mark.parametrize(("kind", "seed"), designs(3, 1))
def test_leaving_out_an_input_never_makes_a_check_pass(kind, seed):
    assert passing.passes_gained_by_deleting(design(2 * seed, kind), ANOTHER_DESIGN, 10) == []


@pytest.mark.parametrize(("kind", "seed"), designs(5, 1))
def test_more_current_wind_or_wave_never_turns_a_failure_into_a_pass(kind, seed):
    assert passing.passes_gained_by_more_load(design(2 * seed, kind)) == []


def test_a_generous_design_passes_with_nothing_accepted():
    assert passing.share_that_passes((design(2 * seed + 1, kind) for kind, seed in designs(24, 3)), 4) >= 0.95
