"""Soils for the tests of piles, and seeded designs with every input given."""

import math
import random


def sand(angle, weight=10, **more):
    return {"kind": "sand", "submerged_unit_weight": f"{weight} kN/m^3", "friction_angle": f"{angle} deg", **more}


def clay(strength, weight=6, **more):
    return {"kind": "clay", "submerged_unit_weight": f"{weight} kN/m^3", "cohesion": f"{strength} kPa", **more}


# Those of validation/reference/py-piles.csv, with blow counts for Chang's method.
SOILS = {
    "sand": sand(33, spt_n=15),
    "soft-clay": clay(15, strain_50=0.02, spt_n=2),
    "firm-clay": clay(40, strain_50=0.01, spt_n=6),
    "mud-on-sand": [clay(10, 5, strain_50=0.02, spt_n=0, thickness="4 m"), sand(35, spt_n=30)],
}


def random_design(seed):
    """A beacon's, a marker's or a jetty's pile, as a project whose one element is `pile` and one load case `case`."""
    chance = random.Random(seed)

    def between(low, high):
        return math.exp(chance.uniform(math.log(low), math.log(high)))

    def layer():
        if chance.random() < 0.55:
            blows = round(between(5, 45))
            return sand(25 + math.sqrt(5 * blows), spt_n=blows)
        strength = between(10, 90)
        return clay(strength, strain_50=0.02 if strength < 25 else 0.01, spt_n=round(strength / 7))

    h, T, D = between(2, 15), between(5, 14), between(0.4, 2)
    H = min(0.7 * h, 0.1 * T**2) * chance.uniform(0.1, 1)
    waves = chance.choice(
        [
            {"wave": {"height": f"{H} m", "period": f"{T} s"}},
            {"sea": {"significant_height": f"{H / 1.8} m", "significant_period": f"{T} s"}},
        ]
    )
    case = waves | {"current": f"{between(0.1, 1.2)} m/s", "wind": f"{between(15, 45)} m/s"}
    case |= {"short_term": chance.random() < 0.6} | ({"breaking": True} if 0.55 * h < H else {})
    deck = chance.random() < 0.4
    pile = {
        "type": "CylinderPile",
        "diameter": f"{D} m",
        "wall_thickness": f"{max(D / between(35, 70), 0.012)} m",
        "corrosion_allowance": f"{chance.choice([0, 2, 3])} mm",
        "marine_growth": f"{chance.choice([0, 20, 50])} mm",
        "roughness": f"{between(0.01, 20)} mm",
        "material": chance.choice(["SKK400", "SKK490"]),
        "height": f"{h + H + between(0.5, 3)} m",
        "embedment": f"{D * between(12, 40) + 4} m",
        "head": "fixed" if deck else "free",
        "top_mass": f"{D**2 * (between(5, 30) if deck else between(0.1, 2))} t",
        "top_area": f"{between(0.5, 3)} m^2",
        "top_load": f"{D**2 * between(1, 80)} kN",
        "deflection_limit": f"{between(50, 300)} mm",
    }
    soil = [layer() | {"thickness": f"{between(1, 8)} m"} for _ in range(chance.choice([0, 0, 1, 2]))] + [layer()]
    seabed = {"slope": chance.choice(["0", "1/100", "1/30"]), "soil": soil}
    return {"site": {"depth": f"{h} m", "seabed": seabed}, "load_cases": {"case": case}, "elements": {"pile": pile}}
