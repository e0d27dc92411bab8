"""Seeded random buoys of ordinary proportions, with every input given."""

import math
import random


def design(seed, ample=False):
    r = random.Random(seed)
    position = r.choice(["floating", "floating", "submerged"])
    depth = math.exp(r.uniform(math.log(10), math.log(120)))
    D, upright = r.uniform(0.8, 3), r.random() < 0.6
    H = D * r.uniform(0.6, 1.3) if upright else D
    displaced = 1030 * math.pi * D**2 * H / (4 if upright else 6)
    mass, period = displaced * r.uniform(0.12, 0.2 if ample else 0.4), r.uniform(6, 13)
    height = r.uniform(0.3, 1) * min(depth / 3.5, 0.06 * period**2, 7) * (0.4 if ample else 1)
    buoy = {"type": "MooredBuoy", "position": position, "diameter": f"{D} m", "mass": f"{mass} kg"}
    buoy |= {"shape": "cylinder", "height": f"{H} m"} if upright else {"shape": "sphere"}
    line = (_slack_line if position == "floating" else _taut_line)(r, depth, displaced, height + H)
    anchor = {
        "type": "block",
        "mass": f"{displaced * r.uniform(3, 12) * (2 if ample else 1)} kg",
        "density": "2300 kg/m^3",
    }
    buoy |= {
        "mooring": {"line": line, "anchor": anchor},
        "allowable_radius": f"{depth * r.uniform(13 if ample else 2, 14)} m",
    }
    if position == "floating":
        buoy |= {"wind_area": f"{D * H * r.uniform(0.05, 0.4)} m^2", "wind_height": f"{H * r.uniform(1.2, 1.8)} m"}
        buoy |= {"centre_of_gravity": f"{H * r.uniform(-0.6, 0.25)} m"}
    if r.random() < 0.25:
        buoy["fouling"] = {"thickness": f"{r.uniform(3, 15)} mm", "weight": f"{r.uniform(3, 20)} N/m^2"}
    case = {
        "wave": {"height": f"{height} m", "period": f"{period} s"},
        "wind": f"{r.uniform(0, 20 if ample else 35)} m/s",
    }
    case["current"] = {"speed": f"{r.uniform(0, 0.5 if ample else 1)} m/s", "profile": r.choice(["uniform", "power"])}
    site = {"depth": f"{depth} m", "seabed": {"friction": 0.6, "slope": r.choice([0, 0.02])}}
    return {"site": site, "load_cases": {"storm": case}, "elements": {"buoy": buoy}}


def _segment(r, material, length, diameter):
    stiffness = {"chain": 85_400, "wire": 45_000, "polyester": 2500, "nylon": 600, "polypropylene": 900}[material]
    line = {"length": f"{length} m", "material": material, "diameter": f"{diameter} mm"}
    line |= {"stiffness": f"{stiffness * diameter**2} N", "service_life": f"{r.uniform(1, 3)} year"}
    return line | ({"grade": "3"} if material == "chain" else {})


def _slack_line(r, depth, displaced, _):
    bar = min(max(math.sqrt(displaced / depth) * r.uniform(1, 2), 12), 50)
    if depth < 35 or r.random() < 0.2:
        return _segment(r, "chain", depth * r.uniform(2.2, 6), bar)
    rope = _segment(r, r.choice(["polyester", "nylon", "polypropylene"]), depth * r.uniform(0.9, 1.6), 2.5 * bar)
    return [_segment(r, "chain", depth * r.uniform(0.5, 1.5), 1.4 * bar), rope, _segment(r, "chain", 8, bar)]


def _taut_line(r, depth, displaced, cover):
    material, length = r.choice(["wire", "polyester"]), max(depth - 2 * cover, 0.35 * depth) * r.uniform(0.6, 0.95)
    size = min(math.sqrt(displaced) * r.uniform(1, 1.5), 120) * (0.5 if material == "wire" else 1)
    if r.random() < 0.6:
        return _segment(r, material, length, size)
    half = _segment(r, material, length / 2, size)
    return [half, {"buoyancy": f"{displaced / 2} N", "area": "0.2 m^2", "mass": "30 kg"}, dict(half)]
