"""What a submerged buoy's motion comes to: its ranges, its extremes, and what a wave gauge on it reads."""

import math
from collections.abc import Iterator
from typing import Any

import attrs
import numpy as np

from designcheck.formula import Solution
from designcheck.mechanics.buoy_motion import Motion, UnsettledError, motion_in
from designcheck.mechanics.pendulum import Pendulum
from designcheck.messages import msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import TIME
from designcheck.sea.spectra import Array, estimated_spectrum
from designcheck.sea.steady_wave import SteadyWave
from designcheck.sea.wave_statistics import block_maxima, statistics, with_peaks
from designcheck.sea.wave_train import WaveTrain

_SHOWN_PERIODS = 12
_CURVE_STEPS, _CURVE_PATIENCE = 32, 20_000
_SEGMENT = 16  # significant periods in each segment of a spectrum's estimate


def respond_to_wave(
    height: float, period: float, depth: float, gravity: float, solved: Solution | None = None, **others: Any
) -> Solution:
    """The steady response to a linear wave, or to the `solved` one of another theory."""
    wave = solved.values["wave"] if solved else SteadyWave.linear(height, period, depth, gravity)
    return _respond(WaveTrain.regular(wave), math.inf, 1, **others)


def respond_to_sea(sea: Solution, storm: float, blocks: float, **others: Any) -> Solution:
    """`…_seen` is an extreme within the storm's duration. `…_mean` and `…_deviation` are of the blocks' extremes."""
    return _respond(sea.values["train"], storm, int(blocks), **others)


def steady_surge(buoy: Pendulum, height: float, period: float, depth: float, gravity: float, current: float) -> float:
    """One point of a response curve, in a linear wave. NaN where there is no such wave, or nothing is steady."""
    wave = SteadyWave.linear(height, period, depth, gravity)
    if height > wave.length / 7:
        return math.nan
    try:
        return float(
            np.ptp(with_peaks(motion_in(buoy, WaveTrain.regular(wave), current, _CURVE_STEPS, _CURVE_PATIENCE).x))
        )
    except UnsettledError:
        return math.nan


def vertical_wave_force(solved: Solution, height: float, inertia: float, drag: float) -> Solution:
    """The greatest vertical Morison force, up or down, on a body that is held still in a wave of any theory."""
    train = WaveTrain.regular(solved.values["wave"])
    _, _, w, dw = train.flow(min(height, train.depth), 8 * train.samples)
    return Solution({"solved_vertical_force": np.abs(inertia * dw + drag * w * np.abs(w)).max()})


def _respond(
    train: WaveTrain,
    storm: float,
    blocks: int,
    equation: str,
    current: float,
    steps_per_period: float,
    gauge: bool,
    **pendulum: float,
) -> Solution:
    buoy = Pendulum(**pendulum, full=equation == "pendulum")
    if buoy.restoring <= 0 or buoy.length >= train.depth:
        return Solution({}, converged=False, remark=msg("buoy.not_taut"))
    try:
        motion = motion_in(buoy, train, current, steps_per_period)
    except UnsettledError as error:
        return Solution({}, converged=False, remark=msg(f"buoy.{error}"))
    x, set_down = motion.x[:: motion.stride], motion.set_down[:: motion.stride]
    series = {"x": x, "set_down": set_down, "true": train.surface_at(np.zeros(x.size))}
    if gauge:
        series["corrected"] = train.surface_at(x)
        series["raw"] = series["corrected"] + set_down
    step, regular = motion.step * motion.stride, blocks == 1
    values: dict[str, Any] = {"buoy": buoy, "step": motion.step, **dict(_extremes(motion, storm, blocks))}
    for name, record in series.items():
        values |= {f"{name}_{key}": value for key, value in attrs.asdict(statistics(record, step)).items()}
        values[f"{name}_range"] = np.ptp(with_peaks(record)) if regular else values[f"{name}_significant_height"]
    if not regular:
        values["spectra"] = {name: estimated_spectrum(y, step, _SEGMENT * train.period) for name, y in series.items()}
    series["tension"] = motion.tension[:: motion.stride]
    values["history"] = _excerpt(series, step, (2 if regular else _SHOWN_PERIODS) * train.period, storm)
    method = {"equation": msg(f"buoy.equation.{equation}"), "step": Amount(motion.step, TIME)}
    remark = msg("buoy.steady_method" if regular else "buoy.sea_method", **method)
    return Solution(values, residual=motion.step_error, remark=remark)


def _extremes(motion: Motion, storm: float, blocks: int) -> Iterator[tuple[str, Any]]:
    tension, tilt = motion.tension, motion.tilt
    within = max(3, round(min(storm / motion.step, tilt.size)))
    for name, sign, series in (
        ("tilt", 1, np.abs(tilt)),
        ("tension", 1, tension),
        ("least", -1, tension),
        ("pull", 1, np.abs(tension * np.sin(tilt))),
        ("uplift", 1, tension * np.cos(tilt)),
    ):
        yield f"{name}_seen", sign * block_maxima(sign * series[:within], 1)[0]
        if blocks > 1:
            maxima = block_maxima(sign * series, min(blocks, series.size))
            yield f"{name}_mean", sign * maxima.mean()
            yield f"{name}_deviation", maxima.std(ddof=1)
            if name == "tension":
                yield "peaks", maxima


def _excerpt(series: dict[str, Array], step: float, seconds: float, storm: float) -> dict[str, Array]:
    """The part round the storm's greatest excursion, for a figure. It is copied so that the rest can be freed."""
    x = series["x"]
    count = min(round(seconds / step) + 1, x.size)
    middle = int(np.abs(x[: max(1, round(min(storm / step, x.size)))]).argmax()) if storm < math.inf else 0
    first = min(max(middle - count // 2, 0), x.size - count)
    found = {name: values[first : first + count].copy() for name, values in series.items()}
    return found | {"time": step * np.arange(first, first + count, dtype=np.float64)}
