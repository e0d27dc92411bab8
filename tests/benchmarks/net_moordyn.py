"""The laboratory net in 0.5 m/s, against the time that MoorDyn takes to settle to 0.5 % with EA = 1000 N."""

import contextlib
import os
import tempfile
import time
from pathlib import Path

import moordyn
import numpy as np

from designcheck.mechanics.net.grouping import grouped
from tests.benchmarks.timing import best_time, show
from tests.nets import LABORATORY, towed

SPEED, DEPTH, STEP, SAMPLE, DURATION = 0.5, 0.79, 1e-4, 0.02, 5.0


def model(mesh):
    """MoorDyn's input: a point for each knot, and a line of one segment for each bar."""
    net = LABORATORY
    mass = 1000 * np.pi * net.diameter**2 / 4
    # MoorDyn's drag along a line acts on its circumference.
    twine = f"twine {net.diameter} {mass} 1000 -1 0 {net.Cd} 1 {net.Cd * net.tangential_ratio / np.pi} 0"
    points = [
        f"{n + 1} {'Fixed' if held else 'Free'} {x} {y} {z - 0.01} {net.sinker_weight * width / 9.81} 0 0 0"
        for n, (held, width, (x, y, z)) in enumerate(zip(mesh.held, mesh.sinkers, mesh.hung.T, strict=True))
    ]
    lines = [f"{n + 1} twine {a + 1} {b + 1} {net.bar_length} 1 -" for n, (a, b) in enumerate(mesh.ends.T)]
    options = {"dtM": STEP, "g": 9.81, "rho": 1000, "WtrDpth": DEPTH, "Currents": 1, "disableOutput": 1}
    sections = {
        "LINE TYPES": ["names", "units", twine],
        "POINTS": ["names", "units", *points],
        "LINES": ["names", "units", *lines],
        "OPTIONS": [*(f"{value} {key}" for key, value in options.items()), "1 disableOutTime"],
    }
    parts = (f"------ {title} ------\n" + "\n".join(rows) for title, rows in sections.items())
    return "\n".join(("A net", *parts, "------ end ------\n"))


@contextlib.contextmanager
def silenced():
    """MoorDyn writes to the terminal from C++."""
    kept = os.dup(1)
    with open(os.devnull, "w") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        os.dup2(kept, 1)


def settle(folder):
    """Seconds until the foot's depth and the force stay within 0.5 % of their last values, and those values."""
    mesh = grouped(LABORATORY, 100)
    (folder / "net.txt").write_text(model(mesh))
    (folder / "current_profile.txt").write_text(f"\n\n\n{-DEPTH} {SPEED} 0 0\n0 {SPEED} 0 0\n")
    system = moordyn.Create(str(folder / "net.txt"))
    moordyn.Init_NoIC(system, [], [])
    head = [moordyn.GetLine(system, int(n) + 1) for n in np.flatnonzero(mesh.head[mesh.ends[0]])]
    foot = [moordyn.GetPoint(system, int(n) + 1) for n in np.flatnonzero(mesh.foot)]
    spent, history = [], []
    for now in np.arange(0, DURATION, SAMPLE):
        start = time.perf_counter()
        moordyn.Step(system, [], [], now, SAMPLE)
        spent.append(time.perf_counter() - start)
        depth = -np.mean([moordyn.GetPointPos(point)[2] for point in foot]) - 0.01
        history.append((depth, sum(moordyn.GetLineNodeForce(line, 0)[0] for line in head)))
    moordyn.Close(system)
    moving = np.abs(np.array(history) / history[-1] - 1).max(axis=1) > 0.005
    return sum(spent[: np.flatnonzero(moving)[-1] + 2]), history[-1]


def main():
    with tempfile.TemporaryDirectory() as folder, silenced():
        theirs, (depth, force) = settle(Path(folder))
    ours = best_time(lambda: towed("square", "uniform", LABORATORY.sinker_weight, SPEED)["net_force"], 20)
    found = towed("square", "uniform", LABORATORY.sinker_weight, SPEED)
    rows = {"MoorDyn": (theirs, depth, force), "designcheck": (ours, found["effective_height"], found["net_force"])}
    for name, row in rows.items():
        print("{}: {:.3f} s, effective height {:.4f} m, force {:.3f} N".format(name, *row))
    show("times as fast as MoorDyn, through NetFence.check", theirs / ours, at_least=50)


if __name__ == "__main__":
    main()
