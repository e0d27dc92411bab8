"""A pile as a cantilever of lumped masses: its bending modes, and its response to an impact."""

import math

import numpy as np

from designcheck.formula import Solution
from designcheck.mechanics.impact import Pulse, dynamic_factor, pulse_of, response, sample_times
from designcheck.messages import msg
from designcheck.sea.steady_wave import Array

MASSES = 60
MODES = 12


def _shares(heights: Array, low: float, high: float) -> Array:
    """How much of the length between two heights each mass carries, by the lever rule."""
    spacing = heights[0]

    def below(level: float) -> Array:
        x = np.clip((min(level, heights[-1]) - heights) / spacing, -1, 1)
        return np.asarray(spacing * (0.5 + x - x * np.abs(x) / 2))

    return below(high) - below(low)


def bending_modes(
    length: float,
    rigidity: float,
    own_mass: float,
    inner_mass: float,
    outer_mass: float,
    bed: float,
    water: float,
    top_mass: float,
    fixed_head: bool = False,
) -> Solution:
    """Heights are above the fixed end. The inner mass per metre reaches `water`, and the outer starts at `bed`."""
    z = np.linspace(0, length, MASSES + 1)[1:]
    mass = own_mass * _shares(z, 0, length) + inner_mass * _shares(z, 0, water) + outer_mass * _shares(z, bed, water)
    mass[-1] += top_mass
    low, high, root = np.minimum.outer(z, z), np.maximum.outer(z, z), np.sqrt(mass)
    flexibility = low**2 * (3 * high - low) / (6 * rigidity)
    if fixed_head:
        flexibility -= np.outer(z**2, z**2) / (4 * length * rigidity)
    inverse_squares, vectors = np.linalg.eigh(flexibility * np.outer(root, root))
    frequencies, shapes = inverse_squares[: -MODES - 1 : -1] ** -0.5, vectors[:, : -MODES - 1 : -1] / root[:, None]
    values = {"heights": z, "mass": mass, "frequencies": frequencies, "shapes": shapes, "bed": bed, "fixed": fixed_head}
    remark = msg("pile.modes_found_fixed" if fixed_head else "pile.modes_found", masses=MASSES)
    return Solution({**values, "period": 2 * math.pi / frequencies[0]}, remark=remark)


def impact_response(
    modes: Solution, model: str, beta: float | None, tau: float, top: float, thickness: float, damping: float
) -> Solution:
    """Peak responses over the static ones, for an impact on a band whose `top` is above the fixed end.

    The modes are added to the static answer, so those that are left out still carry their static share.
    """
    z, mass, shapes, bed = (modes.values[key] for key in ("heights", "mass", "shapes", "bed"))
    pulse, period = pulse_of(model, beta), modes.values["period"] / tau
    load = _shares(z, top - thickness, top) / thickness
    modal = mass[:, None] * shapes * (load @ shapes)
    times = sample_times(pulse, period, 1200)
    force = pulse.at(times)[:, None]
    motion = response(pulse, modes.values["frequencies"] * tau, damping, times)
    amounts, patterns = np.hstack((force, motion - force)), np.column_stack((load, modal))

    sections = np.concatenate(([0.0], np.linspace(bed, z[-1], 16, endpoint=False)))
    levers = np.maximum(z - sections[:, None], 0)
    above, head = levers > 0, z**2 / (2 * z[-1])
    if modes.values["fixed"]:  # the head's moment is the last section's, and stands in for the bed's
        levers = np.vstack((levers - head, head))
    moments, shears = (amounts @ (arms @ patterns).T for arms in (levers, above))
    peaks, static = np.abs(moments).max(axis=0), levers @ load
    along = (
        max(peaks[-1] / static[-1], peaks.max() / static.max())
        if modes.values["fixed"]
        else peaks[1:].max() / static[1]
    )
    values = {
        "first_mode": dynamic_factor(pulse, period),
        "moment": max(peaks[0] / static[0], along),
        "shear": np.abs(shears).max(),
        "times": times * tau,
        "history": moments[:, 0] / static[0],
    }
    return Solution(values, remark=msg("pile.modes_summed", modes=MODES))


def wave_response(load: Solution, period_ratio: float, damping: float) -> Solution:
    """The first mode's peak response as one wave passes, from rest in the trough, over its static response.

    `period_ratio` is the natural period over the wave's. A steep wave's load is a short pulse under its crest, and
    so shakes a pile far more than a sine of the same period would.
    """
    cycle, moments = load.values["cycle"], load.values["moments"]
    times, frequency = np.linspace(0, 1 + period_ratio, 600), np.array([2 * math.pi / period_ratio])
    history = moments[0] + response(Pulse(cycle, moments - moments[0]), frequency, damping, times)
    peak = np.abs(moments).max()
    return Solution({"factor": np.abs(history).max() / peak if peak else 1.0}, remark=msg("pile.wave_passes"))
