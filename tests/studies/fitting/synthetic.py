"""Synthetic wave-tank records, made with raschii and Mizuno's published laws. Nothing here was measured.

`python -m tests.studies.fitting.synthetic` writes the examples in projects/model-tests again.
"""

import math
from functools import cache

import numpy as np
import raschii

from tests.support import PROJECTS

TITLE = "SYNTHETIC record: computed from published laws with noise added"
HEADER = ("time [s]", "surface [cm]", "Fx [N]", "Fz [N]")
EXAMPLES = [
    (0.2, 0.8, 1.2, 0.06), (0.2, 0.6, 1.6, 0.06), (0.2, 0.4, 1.6, 0.09), (0.1, 0.6, 2.0, 0.09), (0.1, 0.6, 2.8, 0.09),
    (0.1, 0.4, 2.0, 0.12),
]  # fmt: skip


def laws(KC):
    return {"CD": 2.15 * KC**-0.538, "CM": 1.70, "CL": 93.9 * KC**-0.539}


@cache
def _wave(depth, period, height):
    return raschii.StokesWave(height, depth, period=period, N=3)


def record(diameter, depth, period, height, *, noise=0.03, seed=0, duration=12.0, step=0.01):
    """The columns time, surface, force, lift and velocity in SI units, and the true KC and coefficients."""
    random, wave = np.random.default_rng(seed), _wave(depth, period, height)
    time = np.arange(0, duration, step)
    x = -wave.c * (time + random.uniform(0, period))

    def velocity(x):
        return wave.velocity(x, np.full_like(x, diameter / 2), 0, all_points_wet=True)[:, 0]

    u, um = velocity(x), velocity(np.zeros(2))[0]
    dudt = (velocity(x - wave.c * 1e-5) - velocity(x + wave.c * 1e-5)) / 2e-5
    true = laws(um * period / diameter) | {"KC": um * period / diameter}
    drag, volume = 1000 * math.pi * diameter**2 / 16, math.pi * diameter**3 / 12
    force = true["CD"] * drag * u * abs(u) + true["CM"] * 1000 * volume * dudt
    signals = (wave.surface_elevation(x, 0) - depth, force, true["CL"] * drag * um * u, u)
    return [time, *(own + random.normal(0, noise * own.std(), len(time)) for own in signals)], true


def rows(columns):
    """The cells under HEADER."""
    time, surface, force, lift, _ = columns
    return [
        (f"{t:.2f}", f"{100 * s:.3f}", f"{f:.4f}", f"{z:.3f}")
        for t, s, f, z in zip(time, surface, force, lift, strict=True)
    ]


def as_text(columns, above=(TITLE,)):
    return "".join(f"{line}\n" for line in (*above, *map(",".join, (HEADER, *rows(columns)))))


def write_examples():
    folder, listed = PROJECTS / "model-tests", ["SYNTHETIC tests of a hemisphere", "file,diameter [cm],depth [cm]"]
    for number, (diameter, depth, period, height) in enumerate(EXAMPLES, 1):
        columns, _ = record(diameter, depth, period, height, seed=number, duration=4.2 * period, step=0.02)
        (folder / f"synthetic-{number}.csv").write_text(as_text(columns), "utf-8")
        listed.append(f"synthetic-{number}.csv,{100 * diameter:g},{100 * depth:g}")
    (folder / "synthetic-tests.csv").write_text("\n".join(listed) + "\n", "utf-8")


if __name__ == "__main__":
    write_examples()
