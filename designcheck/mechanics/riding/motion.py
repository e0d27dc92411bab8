"""A moored buoy's extremes: in a regular wave once they have settled, or in each stretch of a storm."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from designcheck.formula.progress import report_progress
from designcheck.mechanics.buoy_motion import UnsettledError
from designcheck.mechanics.line.shape import Shape
from designcheck.mechanics.riding.gauge import FORCES, NAMES, Gauge
from designcheck.mechanics.riding.nodes import Nodes, lumped
from designcheck.mechanics.riding.rig import Rig
from designcheck.mechanics.riding.stepping import State, Stepper
from designcheck.mechanics.riding.water import Water, in_sea, in_wave
from designcheck.sea.steady_wave import Array, SteadyWave
from designcheck.sea.wave_train import WaveTrain

MOST_WAVES = 120
_RISE = 2  # periods over which the waves rise
_LEAD = 5  # periods before a stretch of a storm counts
_SETTLED = 0.02  # the growth of a force from some waves to the next, as a share of the greatest tension
_CREEP = 0.004  # the buoy's drift in one wave, as a share of the wave's height
# How closely a run must agree with the one before, which had twice the step and half the nodes. A slack chain that
# rattles on the bed never repeats itself, so the later runs are allowed more.
_AGREED = {2: 0.05, 4: 0.15, 8: 0.3}


class Motion(NamedTuple):
    """`readings` has the gauge's columns, and in a sea a row for each stretch. `history` is for a figure.

    `splits` is how much finer than the first run one must be to agree with the next. `flaw` is the id of a message.
    """

    readings: Array
    entries: list[int]
    history: dict[str, Array]
    step: float
    bars: int
    waves: int
    splits: int
    change: float = 0.0
    flaw: str = ""


def in_regular_wave(rig: Rig, wave: SteadyWave) -> Motion:
    """The coarse run takes the buoy through its start. Finer ones go on from there, until two in a row agree."""
    return _in_regular_wave(rig, wave.period, wave.wavenumber, wave.scale, tuple(wave.a), tuple(wave.b))


@lru_cache(maxsize=32)  # sizing an anchor, for one, asks for the same motion again and again
def _in_regular_wave(rig: Rig, period: float, k: float, scale: float, a: tuple[float], b: tuple[float]) -> Motion:
    wave, rest = SteadyWave(rig.depth, period, k, np.array(a), np.array(b), scale), rig.at_rest()

    def water(points: Array, current: Array) -> Water:
        return in_wave(wave, points, current, _RISE * wave.period)

    gauge, height = _gauge(rig, rest, water, 1), float(np.ptp(wave.surface(np.array([0, math.pi]))))
    gauge.read((_RISE + 1) * wave.period)
    fine, steady = _settled(gauge, wave.period, _CREEP * height + 1e-6 * rig.depth)
    coarse, splits, change, agreed = fine, 1, 0.0, False
    while steady and not agreed and 2 * splits in _AGREED:
        coarse, splits = fine, 2 * splits
        gauge = _gauge(rig, rest, water, splits, gauge.stepper)
        gauge.read(wave.period / 2)
        fine, steady = _settled(gauge, wave.period, math.inf)
        change = _difference(fine, coarse)
        agreed = change <= _AGREED[splits]
    # An extreme that grew with the last halving is taken to grow as much again.
    found = np.maximum(coarse, 2 * fine - coarse)
    found[NAMES.index("least")] = min(found[NAMES.index("least")], 0)
    flaw, stepper = "not_steady" if not steady else "" if agreed else "no_resolution", gauge.stepper
    history, bars = _timed(gauge.history, stepper.step), stepper.nodes.arc.size
    return Motion(
        found,
        gauge.entries,
        history,
        stepper.step,
        bars,
        round(stepper.now.time / period),
        min(splits, 4) // 2 or 1,
        change,
        flaw,
    )


def _settled(gauge: Gauge, period: float, creep: float) -> tuple[Array, bool]:
    """The extremes once they neither grow nor fall, and whether it came to that.

    A line that snatches may never repeat itself, so the last quarter of the waves is set against the one before.
    """
    readings = [_finite(gauge.read(period))]
    while True:
        readings.append(_finite(gauge.read(period)))
        window = (len(readings) + 3) // 4
        earlier, later = (np.max(each, axis=0) for each in (readings[-2 * window : -window], readings[-window:]))
        drift = (later - earlier)[NAMES.index("offset")] / window
        steady = bool(_difference(later, earlier) <= _SETTLED * min(math.sqrt(window), 3) and drift <= creep)
        if steady or len(readings) >= MOST_WAVES:
            return np.maximum(earlier, later), steady


def _difference(reading: Array, other: Array) -> float:
    """The greatest in the tension and in the anchor's forces, as a share of the tension."""
    return float(np.abs(reading - other)[: FORCES.index("downward")].max() / max(reading[0], 1e-9))


def in_storm(rig: Rig, train: WaveTrain, stretches: int, splits: int) -> Motion:
    lead, lasting = _LEAD * train.period, train.duration / stretches

    def water(points: Array, current: Array) -> Water:
        return in_sea(train, stretches, lead, rig.hull.gravity, points, current, _RISE * train.period)

    gauge, pieces = (
        _gauge(rig, rig.at_rest(), water, splits, stretches=stretches),
        math.ceil(lasting / train.period / 3),
    )
    gauge.read(lead)
    readings, history, greatest = [], {}, -math.inf
    for done in range(pieces):
        readings.append(_finite(gauge.read(lasting / pieces)))
        if readings[-1][:, 0].max() > greatest:
            greatest, worst = readings[-1][:, 0].max(), readings[-1][:, 0].argmax()
            history = {name: series[:, worst].copy() for name, series in gauge.history.items()}
        report_progress((done + 1) / pieces)
    step, bars, waves = gauge.stepper.step, gauge.stepper.nodes.arc.size, round(train.duration / train.period)
    return Motion(np.max(readings, axis=0), gauge.entries, _timed(history, step), step, bars, waves, splits)


def _gauge(
    rig: Rig,
    shape: Shape,
    water: Callable[[Array, Array], Water],
    splits: int,
    after: Stepper | None = None,
    stretches: int = 0,
) -> Gauge:
    """On a line with its bars cut into `splits`. It starts from rest, or from where another run has come to."""
    nodes, hull = lumped(rig.line, rig.bars, splits), rig.hull
    rest = _along(nodes, shape.arc[1:], (shape.x + 1j * shape.z)[1:])
    keel = rest[-1] - 1j * hull.eye
    points = np.append(rest, keel + 0.5j * min(rig.depth - keel.imag, hull.height)) - keel.real
    current = np.array([rig.current(min(max(z, 0.0), rig.depth)) for z in points.imag.tolist()])
    if after:
        start = State(after.now.time, *(_along(nodes, after.nodes.arc, each) for each in after.now[1:]))
    else:
        places = np.tile(rest, (stretches, 1)) if stretches else rest
        start = State(0.0, places, np.zeros_like(places))
    tension = float(shape.tension.max())
    stepper = Stepper(nodes, hull, water(points, current), rig.depth, rig.step / splits, start, tension)
    return Gauge(stepper, rig.averaging, hull.heave_period, all_taut=bool(hull.eye) and shape.anchor_uplift > 0)


def _along(nodes: Nodes, arc: Array, values: Array) -> Array:
    return np.asarray(np.interp(nodes.arc, np.append(0, arc), np.append(0, values)))


def _finite(reading: Array) -> Array:
    if not np.isfinite(reading).all():
        raise UnsettledError("not_steady")
    return reading


def _timed(history: dict[str, Array], step: float) -> dict[str, Array]:
    return history | {"time": step * np.arange(len(history["x"]))}
