import json
import math
import random

import pytest

from designcheck import InputError, run
from tests.support import example, figures_of

OPTIONAL = ("wall_thickness", "material", "height", "embedment")


def random_project(seed):
    chance = random.Random(seed)

    def between(low, high):
        return math.exp(chance.uniform(math.log(low), math.log(high)))

    def some(options):
        return {key: value for key, value in options.items() if chance.random() < 0.5}

    h, T, D = between(1, 60), between(3, 18), between(0.2, 4)
    H = min(0.8 * h, 0.2 * T**2) * chance.choice([0.02, 0.5, 1])
    theory = chance.choice(["linear", "stokes3", "stokes5", "stream", "auto"])
    wave = {"wave": {"height": f"{H} m", "period": f"{T} s", "theory": theory, "direction": "0 deg"}}
    sea = {"sea": {"significant_height": f"{H} m", "significant_period": f"{T} s", "offshore": True}}
    current = {"speed": f"{chance.choice([0, 0.5, 3])} m/s", **some({"profile": "power", "direction": "120 deg"})}
    front = some({"curling_factor": chance.choice([0.01, 1]), "front_angle": f"{between(1, 90)} deg"}) or True
    case = chance.choice([wave, sea]) | some({"current": current, "breaking": front, "wind": "40 m/s"})
    pile = {"diameter": f"{D} m", "wall_thickness": f"{D / 40} m", "height": f"{h * chance.choice([0.4, 1.2, 2.5])} m"}
    pile |= some({"marine_growth": "50 mm", "top_area": "2 m^2", "top_load": "10 kN", "deflection_limit": "0.1 m"})
    changes = {
        "ruleset": chance.choice(["jp-guideline", "model-tests", "offshore"]),
        "compare": None,
        "site.depth": f"{h} m",
        "load_cases": {"case": case},
    }
    return changes | {f"elements.beacon.{key}": value for key, value in pile.items()}


@pytest.mark.parametrize("seed", range(12))
def test_a_random_pile_gets_a_verdict_and_no_pass_for_a_missing_input(seed, tmp_path):
    changes = random_project(seed)
    try:
        report = run(example("pile", changes))
    except InputError:
        return
    report.save(tmp_path / "pile.json")
    json.loads((tmp_path / "pile.json").read_text("utf-8"), parse_constant=pytest.fail)
    assert figures_of(report.results[0])
    assert run(example("pile", changes | {f"elements.beacon.{OPTIONAL[seed % 4]}": None})).status != "pass"
