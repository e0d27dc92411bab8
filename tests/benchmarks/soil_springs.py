"""A pile on p-y springs against openpile, in CPU time once both are warm, on the piles of py-piles.csv.

openpile needs pandas below 3, so it runs in an environment of its own:

    python -m venv peer && peer/bin/pip install openpile "pandas<3"
    python -m tests.benchmarks.soil_springs peer/bin/python
"""

import json
import subprocess
import sys
import time
from pathlib import Path

from designcheck import CylinderPile, LoadCase, Site
from designcheck.formula.evaluation import Evaluation
from tests.benchmarks.timing import show
from tests.piles import SOILS
from tests.support import reference

ROWS = reference("py-piles.csv")[1::4]


def ours(row):
    """The time to build the curves and solve the beam, through the formulas that feed them."""
    sizes = {key: f"{row[f'{key}_m']} m" for key in ("diameter", "height", "embedment")}
    loads = {"head": row["head"], "top_load": f"{row['load_N']} N", "scour_depth": "0 m"}
    pile = CylinderPile(**sizes, **loads, wall_thickness=f"{row['wall_m']} m", material="SKK400")
    found = pile.check(
        Site(depth="2 m", seabed={"soil": SOILS[row["soil"]]}), LoadCase(), ruleset="offshore"
    ).evaluation
    times = []
    for _ in range(20):
        start = time.process_time()
        values = Evaluation(found.graph, {**found.inputs, "soil_curves": row["curves"]})["pile_on_springs"].values
        times.append(time.process_time() - start)
    return min(times), max(values["moment"], values["head_moment"]), values["deflection"]


def theirs(python):
    def numbers(layer):
        return {key: value if key == "kind" else float(str(value).split()[0]) for key, value in layer.items()}

    logs = {name: list(map(numbers, soil if isinstance(soil, list) else [soil])) for name, soil in SOILS.items()}
    command = [python, Path(__file__).with_name("openpile_peer.py"), json.dumps([ROWS, logs])]
    return json.loads(subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()[-1])


def errors(row, moment, deflection):
    return f"moment {moment / row['moment_Nm'] - 1:+.1%} and deflection {deflection / row['deflection_m'] - 1:+.1%}"


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    ratios = []
    for row, (seconds, moment, deflection) in zip(ROWS, theirs(sys.argv[1]), strict=True):
        own = ours(row)
        ratios.append(seconds / own[0])
        print(
            f"{row['soil']}, {row['head']}: {1e3 * own[0]:.1f} ms against {1e3 * seconds:.0f} ms;",
            f"from the reference, {errors(row, *own[1:])} against {errors(row, moment, deflection)}",
        )
    show("openpile's time over ours, at least", min(ratios), at_least=100)
