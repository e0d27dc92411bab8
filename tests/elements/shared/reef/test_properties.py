"""Seeded random reefs: each gets a verdict or an input error, and a stronger sea never helps."""

import math

import numpy as np
import pytest

from designcheck import InputError, run
from tests.frames import CONCRETE_BAR, PIPE, lattice, typed_frame

SECTIONS = (
    PIPE,
    PIPE | {"inside": "sealed"},
    {"material": "steel", "shape": "H", "depth": "200 mm", "width": "150 mm", "web": "8 mm", "flange": "12 mm"},
    {"material": "steel", "shape": "angle", "width": "100 mm", "depth": "150 mm", "thickness": "12 mm"},
    {"material": "steel", "shape": "plate", "width": "400 mm", "thickness": "20 mm"},
    {"material": "steel", "shape": "round", "diameter": "40 mm"},
    CONCRETE_BAR,
    CONCRETE_BAR | {"stirrups": {"bar": "D10", "spacing": "150 mm"}},
    {"material": "concrete", "shape": "round", "diameter": "300 mm"},
)
CONCRETE = {"strength": "27 MPa", "bar_grade": "SD295"}
MAXIMUM_FORCE = {"type": "FrameReef", "member_width": "0.2 m", "coefficients": {"CFmax": "2 + 9 / (KC + 1)", "CDS": 2}}


def pick(rng, *options):
    return options[rng.integers(len(options))]


def spread(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def dome(rng):
    D = spread(rng, 0.5, 8)
    reef = {"type": "HemisphereReef", "diameter": f"{D} m", "wall_thickness": f"{D * pick(rng, 0.03, 0.12, 0.5)} m"}
    reef |= {"density": f"{pick(rng, 1000, 2300, 7850)} kg/m^3", "underside": pick(rng, "sealed", "vented")}
    return reef | pick(rng, {}, {"concrete": CONCRETE, "lifting_points": pick(rng, 2, 3, 64)})


def by_tiers(rng):
    b, count = spread(rng, 1, 10), rng.integers(1, 4)
    tiers = {f"t{i}": {"height": f"{b / 4} m", "area": f"{b * b * spread(rng, 0.03, 0.6)} m^2"} for i in range(count)}
    base = {"width": f"{b} m", "length": f"{b * spread(rng, 0.4, 2.5)} m", "contact_area": f"{b * b / 4} m^2"}
    weight = {"mass": f"{b**3 * spread(rng, 20, 500)} kg", "density": "2450 kg/m^3"}
    return MAXIMUM_FORCE | weight | {"tiers": tiers, "base": base}


def by_members(rng):
    nodes, ends = lattice((2, rng.integers(2, 4), rng.integers(2, 4)), spread(rng, 1.5, 4))
    nodes += rng.normal(0, pick(rng, 0, 0.2), nodes.shape) * np.where(nodes[:, 2:] == 0, (1, 1, 0), 1)
    tops, section = np.flatnonzero(nodes[:, 2] > 0), pick(rng, *SECTIONS)
    ends = pick(rng, ends, ends[nodes[ends, 2].any(axis=1)], np.vstack([ends, [(0, len(nodes) - 1)]]))
    reef = {"frame": typed_frame(nodes, ends, section), "lifting_points": [f"N{node}" for node in tops]}
    steel = {"steel": {"grade": "SM490", "corrosion": "1 mm"}}
    return MAXIMUM_FORCE | reef | (steel if section["material"] == "steel" else {"concrete": CONCRETE})


def project(seed, make):
    """The load case `more` has the waves of `less`, and a faster current."""
    rng = np.random.default_rng(seed)
    H, T, U = spread(rng, 0.1, 5), spread(rng, 6, 14), pick(rng, 0, 0.01, 0.4, 1.5)
    wave = {"height": f"{H} m", "period": f"{T} s", "theory": pick(rng, "linear", "stokes5")}
    case = pick(rng, {}, {"wave": wave}, {"sea": {"significant_height": f"{H} m", "significant_period": f"{T} s"}})
    case |= {"direction": f"{pick(rng, 0, 45, 200)} deg", "water_level": f"{pick(rng, -1, 0, 2)} m"}
    seabed = {"friction": 0.6, "allowable_pressure": "200 kPa", "slope": pick(rng, "0", "1/20", "1/3")}
    return {
        "ruleset": pick(rng, "jp-guideline", "jp-max-force", "model-tests", "offshore"),
        "site": {"depth": f"{spread(rng, 12, 80)} m", "seabed": seabed},
        "load_cases": {"less": case | {"current": f"{U} m/s"}, "more": case | {"current": f"{U + 0.5} m/s"}},
        "elements": {"reef": make(rng)},
    }


@pytest.mark.parametrize("make", [dome, by_tiers, by_members])
@pytest.mark.parametrize("seed", range(4))
def test_a_verdict_or_an_input_error(seed, make):
    try:
        less, more, installation = run(project(seed, make)).results
    except InputError:
        return
    for result in (less, more, installation):
        assert not [each.id for each in result.warnings if each.id.endswith(("not-converged", "not-finite"))]
        assert all(math.isfinite(check.utilisation or 0) for check in result.checks.values())
    for name in ("sliding", "overturning"):
        if less.checks[name].status == "fail":
            assert more.checks[name].status == "fail"
