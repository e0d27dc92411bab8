"""A chain in MoorDyn. Run as a module, it writes reference/shaken-chains.csv."""

import contextlib
import csv
import math
import tempfile
from pathlib import Path

import moordyn
import numpy as np

from tests.benchmarks.net_moordyn import silenced
from tests.chains import CYCLES, RHO, G, chain, circling
from tests.support import ROOT

KEYS = ("case", "chain_mm", "length_m", "height_m", "offset_m", "radius_m", "period_s")
CASES = [
    ("slack", 22, 40, 10, 32.5, 1.5, 7),
    ("lifting", 22, 30, 10, 26.3, 1.5, 7),
    ("whipping", 32, 60, 20, 52.5, 2, 5),
    ("taut", 22, 25, 10, 21.8, 1.0, 7),
    ("stretched", 32, 30, 10, 27.27, 1.0, 8),
]


@contextlib.contextmanager
def system_of(size, length, depth, top, segments, step):
    """The chain at rest from an anchor at x = 0 to a top at x + iz above the bed, in still water."""
    part = chain(size, length)
    # MoorDyn's coefficients are on the diameter of equal volume, and its drag along a line is on the circumference.
    d = math.sqrt(4 * part.volume / math.pi)
    kind = f"chain {d} {part.mass} {part.stiffness} -0.8 0 {part.drag_across / d} 1 {part.drag_along / d / math.pi} 0.5"
    points = [f"1 Fixed 0 0 {-depth} 0 0 0 0", f"2 Coupled {top.real} 0 {top.imag - depth} 0 0 0 0"]
    options = {"dtM": step, "g": G, "rho": RHO, "WtrDpth": depth, "TmaxIC": 5, "disableOutput": 1, "disableOutTime": 1}
    sections = {
        "LINE TYPES": ["names", "units", kind],
        "POINTS": ["names", "units", *points],
        "LINES": ["names", "units", f"1 chain 1 2 {length} {segments} -"],
        "OPTIONS": [f"{value} {key}" for key, value in options.items()],
    }
    parts = (f"------ {title} ------\n" + "\n".join(rows) for title, rows in sections.items())
    with tempfile.TemporaryDirectory() as folder, silenced():
        path = Path(folder) / "chain.txt"
        path.write_text("\n".join(("A chain", *parts, "------ end ------\n")))
        system = moordyn.Create(str(path))
        moordyn.Init(system, [top.real, 0, top.imag - depth], [0, 0, 0])
        yield system
        moordyn.Close(system)


def greatest_mean(tensions, step, seconds):
    """Of a quarter of a second, within the last so many seconds."""
    window = round(0.25 / step)
    return np.convolve(tensions, np.ones(window) / window, "valid")[-round(seconds / step) :].max()


def shaken(case, segments=30, step=0.002):
    depth, tensions = 2 * case["height_m"], []
    with system_of(case["chain_mm"], case["length_m"], depth, circling(case, 0), segments, 1e-4) as system:
        for time in np.arange(0, CYCLES * case["period_s"], step):
            place = circling(case, time)
            speed = (circling(case, time + step) - place) / step
            force = moordyn.Step(system, [place.real, 0, place.imag - depth], [speed.real, 0, speed.imag], time, step)
            tensions.append(math.hypot(*force))
    return greatest_mean(tensions, step, 2 * case["period_s"])


def coupled(row, waves, segments, step, line_step):
    """The tension under the buoy of a row of floating-buoys.csv, whose equations are written out again here."""
    from scipy.optimize import brentq

    h, H, T, U, W, D, tall, M, topmark, size, length = list(row.values())[:11]
    omega, area = 2 * math.pi / T, math.pi * D**2 / 4
    k = brentq(lambda k: G * k * math.tanh(k * h) - omega**2, 1e-3, 10)
    free, added = M / RHO / area, RHO * D**3 / 6
    wind, damping = 0.75 * W**2 * (D * (tall - free) + topmark), 0.2 * math.sqrt((M + added) * RHO * G * area)
    x, z, vx, vz, tensions = 0.96 * math.sqrt(length**2 - h**2), h - 1.4 * free, 0.0, 0.0, []
    with system_of(size, length, h, complex(x, z), segments, line_step) as system:
        for time in np.arange(0, waves * T, step).tolist():
            fx, _, fz = moordyn.Step(system, [x, 0, z - h], [vx, 0, vz], time, step)
            tensions.append(math.hypot(fx, fz))
            a, phase = H / 2 * math.sin(math.pi / 2 * min(time / T / 2, 1)) ** 2, k * x - omega * time
            level = h + a * math.cos(phase)
            d, x, z = min(max(level - z, 0), tall), x + vx * step, z + vz * step
            along = a * omega * math.cosh(k * h * (z + d / 2) / level) / math.sinh(k * h)
            up = a * omega * math.sinh(k * h * z / level) / math.sinh(k * h)
            u, w = U + along * math.cos(phase) - vx, up * math.sin(phase) - vz
            du, dw, wet = omega * along * math.sin(phase), -omega * up * math.cos(phase), RHO * area * d
            fx += 2 * wet * du + RHO / 2 * 1.17 * D * d * abs(u) * u + wind
            fz += wet * (G + dw) - M * G + added * dw + (RHO / 2 * 1.17 * area * abs(w) + damping) * w
            vx, vz = vx + step * fx / (M + wet), vz + step * fz / (M + added)
    return greatest_mean(tensions, step, 2 * T)


if __name__ == "__main__":
    rows = [(*case, round(shaken(dict(zip(KEYS, case, strict=True))))) for case in CASES]
    with (ROOT / "tests/validation/reference/shaken-chains.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, lineterminator="\n").writerows([(*KEYS, "tension_N"), *rows])
