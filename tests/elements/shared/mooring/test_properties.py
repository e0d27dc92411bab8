"""Seeded random buoys and curtains."""

import json
import math
import random

import pytest

from designcheck import InputError, run


def project(seed):
    r = random.Random(seed)

    def size(low, high, unit):
        return f"{math.exp(r.uniform(math.log(low), math.log(high))):.4g} {unit}"

    def some(**keys):
        return {key: value for key, value in keys.items() if r.random() < 0.6}

    depth, kind = r.uniform(4, 80), r.choice(["submerged", "floating", "hanging", "standing"])
    length = depth * (r.uniform(0.1, 0.95) if kind == "submerged" else r.uniform(1.1, 10))
    rope = {"material": r.choice(["wire", "nylon", "polypropylene"]), "diameter": size(6, 40, "mm")}
    chain = {"material": "chain", "grade": 2, "diameter": size(6, 30, "mm"), **some(service_life="3 year")}
    typed = {"weight": f"{r.choice([0, -1, 2, 40])} N/m", "breaking_load": size(5, 500, "kN")}
    line = {"length": f"{length} m", **r.choice([rope, chain, typed]), **some(stiffness=size(0.1, 100, "MN"))}
    anchor = r.choice([{"type": "block", "density": "2300 kg/m^3"}, {"type": "drag", "soil": "soft_mud"}])
    element = {"position": kind, "mooring": {"line": line, "anchor": anchor | {"mass": size(0.2, 50, "t")}}}
    if kind in ("submerged", "floating"):
        D = r.uniform(0.3, 3)
        shape = r.choice([{"shape": "sphere"}, {"shape": "cylinder", "height": f"{D * r.uniform(0.6, 3)} m"}])
        own = some(wave_gauge={"tolerance": "5 %"}) if kind == "submerged" else some(wind_area="1 m^2")
        element |= {"type": "MooredBuoy", "diameter": f"{D} m", "mass": f"{r.uniform(20, 450) * D**3} kg"}
        element |= shape | own | some(allowable_radius=size(2, 300, "m")) | {"coefficients": {"least_waves": 200}}
    else:
        element |= {"type": "PollutionMembrane", "height": f"{depth * r.uniform(0.05, 0.9)} m"}
        element |= {"width": size(5, 50, "m"), "sinker_weight": r.choice(["0 N/m", *[size(20, 3000, "N/m")] * 5])}
        element |= {"float": {"diameter": size(0.2, 1, "m"), "mass": "4 kg/m"}}
        element |= some(fabric_strength="98 kN/m", belt_strength="200 kN", required_height="1 m", sag=size(1, 20, "m"))
    H, T = size(0.05, min(depth / 3, 6), "m"), size(5, 16, "s")
    wave = {"height": H, "period": T, "theory": r.choice(["linear", "stokes3", "stokes5", "stream"])}
    sea = {"significant_height": H, "significant_period": T, "duration": "0.5 h", **some(offshore=True)}
    current = {"speed": r.choice(["0 m/s", *[size(0.02, 3, "m/s")] * 5]), **some(profile="power", direction="70 deg")}
    case = r.choice([{}, {"wave": wave}, {"sea": sea}]) | some(current=current, wind="25 m/s", water_level="-0.3 m")
    return {
        "ruleset": r.choice(["jp-guideline", "model-tests", "offshore"]),
        "site": {"depth": f"{depth} m", "seabed": {"friction": 0.6, **some(slope=0.05)}},
        "load_cases": {"case": case | some(direction="20 deg")},
        "elements": {"it": element | some(fouling=True)},
    }


@pytest.mark.parametrize("seed", range(12))
def test_any_project_has_a_verdict_or_an_input_error(seed):
    try:
        found = run(project(seed)).to_dict()
    except InputError:
        return
    json.dumps(found, allow_nan=False)
    ids = [warning["id"] for warning in found["results"][0]["warnings"]]
    assert not [id for id in ids if id.endswith(("not-finite", "not-converged"))]
