"""A line of three segments under a pull at its top, beside MoorPy's `System` with that end free to move sideways."""

import time

import moorpy
import numpy as np

from designcheck.mechanics.line.statics import hang
from tests.benchmarks.timing import show
from tests.lines import parts_of
from tests.support import reference


def moorpy_system(parts, pull, height):
    """Its points start on a straight line towards the top, at nine tenths of the line's length."""
    system = moorpy.System(depth=height, rho=1030, g=9.81)
    arcs = np.cumsum([0, *(part.length for part in parts)])
    reach = np.sqrt((0.9 * arcs[-1]) ** 2 - height**2)
    for share in arcs / arcs[-1]:
        end = {"DOFs": [0], "fExt": np.array([pull, 0, 0])} if share == 1 else {"DOFs": [0, 2]}
        system.addPoint(int(share == 0), np.array([share * reach, 0, (share - 1) * height]), **end)
    for number, part in enumerate(parts, 1):
        kind = {"name": number, "w": part.weight, "m": part.weight / 9.81, "d_vol": 0.0, "EA": part.stiffness}
        system.addLine(part.length, kind, pointA=number, pointB=number + 1)
    system.initialize()
    return system


def cpu_time(function, repeats):
    start = time.process_time()
    for _ in range(repeats):
        function()
    return (time.process_time() - start) / repeats


def main():
    (row,) = (row for row in reference("segments.csv") if row["case"] == "chain-rope-chain")
    line = (parts_of(row), row["pull_N"], row["height_m"])
    systems, solved = [moorpy_system(*line) for _ in range(10)], []

    def theirs():
        solved.append(systems.pop())
        solved[-1].solveEquilibrium(tol=1e-3)

    other, own = cpu_time(theirs, 10), cpu_time(lambda: hang(*line).offset, 2000)
    assert abs(solved[0].pointList[-1].r[0] / hang(*line).offset - 1) < 1e-3
    print(f"one solve: {own * 1e3:.3f} ms, MoorPy's System {other * 1e3:.1f} ms without its set-up")
    show("times as fast as MoorPy's System", other / own, at_least=20)


if __name__ == "__main__":
    main()
