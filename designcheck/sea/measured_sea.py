"""A measured record as a sea: its surface about the mean level, and its statistics."""

from pathlib import Path

import attrs
import numpy as np

from designcheck.formula import Solution
from designcheck.messages import Location, msg, refuse
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import LENGTH, TIME
from designcheck.sea.record_file import Levels, read_levels
from designcheck.sea.spectra import Array
from designcheck.sea.wave_statistics import statistics, with_peaks

LEAST_WAVES = 10
LEAST_SAMPLES = 4  # in a significant period
_SPIKE = 10  # standard deviations: the highest crests ever measured stand at about 6.5
_TREND = 0.25  # standard deviations: a smaller rise through a record is chance, and holds under 1 % of its energy
_STUCK, _CLIPPED = 10, 6  # samples
_TIDE_WINDOW = 1200.0  # seconds


def measure_record(path: Path, unit: str | None, column: float | None, step: float | None) -> Solution:
    """`surface` is the record less its mean level and its tide, at intervals of `step`."""
    levels = read_levels(path, unit, None if column is None else int(column), step)
    surface = _without_tide(levels.values, levels.step)
    _refuse_spikes(levels, surface)
    found, named = statistics(surface, levels.step), Location(path=("sea_record",))
    if found.waves < LEAST_WAVES or not np.ptp(levels.values):
        raise refuse("sea.too_few_waves", named, least=LEAST_WAVES)
    if found.significant_period < LEAST_SAMPLES * levels.step:
        raise refuse("sea.too_coarse", named, least=LEAST_SAMPLES)
    _refuse_stuck(levels, found.significant_period)
    _refuse_clipped(levels)
    values = {
        "surface": surface,
        "step": levels.step,
        "duration": len(surface) * levels.step,
        "trough": -with_peaks(surface).min(),
    }
    remark = msg(
        "sea.record_method", file=path.name, reading=levels.reading, samples=len(surface),
        step=Amount(levels.step, TIME), height=Amount(found.significant_height, LENGTH),
        period=Amount(found.significant_period, TIME),
    )  # fmt: skip
    return Solution(attrs.asdict(found) | values, remark=remark)


def _without_tide(levels: Array, step: float) -> Array:
    """Less a straight line, and in a long record less the line through the means of its windows too."""
    index = np.arange(len(levels), dtype=float)
    trend = np.polynomial.Polynomial.fit(index, levels, 1)(index)
    found = levels - (trend if np.ptp(trend) > _TREND * levels.std() else levels.mean())
    windows = min(int(len(levels) * step / _TIDE_WINDOW), len(levels) // 100)
    if windows >= 3:
        x, y = (np.array([part.mean() for part in np.array_split(each, windows)]) for each in (index, found))
        x, y = (np.pad(each, 1, "reflect", reflect_type="odd") for each in (x, y))
        found -= np.interp(index, x, y)
    return np.asarray(found - found.mean())


def _refuse_spikes(levels: Levels, surface: Array) -> None:
    """Loggers mark a lost sample with a value such as -9999, which would pass for the highest wave."""
    for values in (levels.values, surface):
        deviation = np.abs(values - np.median(values))
        spread = np.median(deviation) / 0.6745
        if spread > 0 and len(far := np.flatnonzero(deviation > _SPIKE * spread)):
            raise levels.fault("spike", far[0])


def _refuse_clipped(levels: Levels) -> None:
    """A gauge at the end of its range writes the same highest or lowest value again and again."""
    values, counts = np.unique(levels.values, return_counts=True)
    for value, own in ((values[-1], counts[::-1]), (values[0], counts)):
        if own[0] >= _CLIPPED and own[0] > 4 * own[1:4].max():
            raise levels.fault("clipped", int(np.argmax(levels.values == value)))


def _refuse_stuck(levels: Levels, period: float) -> None:
    """Others repeat the last value, or write zeros."""
    changes = np.flatnonzero(np.diff(levels.values, prepend=np.inf, append=np.inf))
    stuck = np.flatnonzero(np.diff(changes) >= max(_STUCK, period / levels.step))
    if len(stuck):
        raise levels.fault("stuck", changes[stuck[0]])
