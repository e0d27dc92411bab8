"""The sampling interval of times that should rise in even steps, however they were rounded."""

import numpy as np

from designcheck.messages import Text, msg, refuse
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import TIME
from designcheck.reading.tables.numbers import numbers
from designcheck.reading.tables.table import Array, Table
from designcheck.reading.tables.times import Times, is_counter

_UNEVEN = 0.04  # of a step
_RARE = 0.05  # a share of the steps. One that is rarer is a lost sample, and no effect of rounding.


class UnevenError(Exception):
    """The step up to `row` is unlike the others. It is `lost` samples, or else a fault of the times."""

    def __init__(self, row: int, lost: bool) -> None:
        self.row, self.lost = row, lost


def sampling_of(table: Table, times: Times | None, given: float | None) -> tuple[float, Text]:
    """The interval of a record with no gap, and where it came from. One that is `given` must agree with the times."""
    if times is None:
        step = given or table.header.interval
        assert step
        if given and table.header.interval:
            check_interval(table, given, table.header.interval)
        if len(skips := _skips(table)):
            raise UnevenError(int(skips[0]) + 1, True)
        return step, msg("table.time.given" if given else "table.time.stated")
    if not given:
        return even_step(times.seconds, times.scale), times.described()
    # A computer's clock may stamp even samples unevenly, so here only a gap counts.
    steps, quantum = np.diff(times.seconds), resolution(times.seconds, times.scale)
    mean = float(steps.mean())
    if (odd := (steps < 0) | (steps > max(1.9 * mean, 1.01 * quantum))).any():
        raise UnevenError(int(odd.argmax()) + 1, steps[odd.argmax()] > 0)
    if mean and (times.unit or times.form != "number"):
        check_interval(table, given, mean, quantum / len(steps))
    return given, msg("table.time.given")


def check_interval(table: Table, given: float, found: float, rounding: float = 0.0) -> None:
    if abs(found - given) > 0.01 * given + rounding:
        raise refuse("table.other_interval", table.title_place(), given=Amount(given, TIME), found=Amount(found, TIME))


def _skips(table: Table) -> Array:
    """With no times, a lost sample shows in a counter, or else as an empty line."""
    counters = (index for index in range(len(table.columns)) if table.holds_numbers(index) and is_counter(table, index))
    if (column := next(counters, None)) is not None:
        steps = np.diff(numbers(table, column, marks=False))
        if np.median(steps) == 1:
            return np.flatnonzero(steps != 1)
    steps = np.diff(table.lines)
    return np.flatnonzero(steps > steps.min()) if not table.header.interval else np.empty(0, int)


def resolution(seconds: Array, scale: float = 1.0) -> float:
    """The last digit that the times were written with, in seconds. `scale` is their unit."""
    own = (seconds - seconds[0]) / scale
    return scale * next((q for q in 10.0 ** -np.arange(7) if np.abs(own / q - np.rint(own / q)).max() < 0.01), 0.0)


def rounded_step(seconds: Array, scale: float = 1.0) -> float | None:
    """The interval, where the times are those of even samples, rounded: 0.06, 0.12, 0.19, or a second repeated."""
    if len(seconds) < 3 or not (quantum := resolution(seconds, scale)):
        return None
    steps = np.rint(np.diff(seconds) / quantum)
    if steps.min() < 0 or np.ptp(steps) != 1:
        return None
    if steps.min() == 0:  # then it is the samples to each time that must be even
        runs = np.diff(np.flatnonzero(steps), prepend=-1, append=len(steps))
        inner = runs[1:-1]
        if len(inner) < 2 or np.ptp(inner) > 1 or runs.max() > inner.max() or _has_rare(inner):
            return None
    elif steps.min() == 1 and _has_rare(steps):
        return None
    index, own = np.arange(len(seconds)) - (len(seconds) - 1) / 2, seconds - seconds[0]
    step = float(index @ own / (index @ index))
    return step if np.ptp(own - step * index) <= 1.2 * quantum else None


def _has_rare(counts: Array) -> bool:
    return bool(np.ptp(counts)) and not _RARE < np.mean(counts == counts.min()) < 1 - _RARE


def even_step(seconds: Array, scale: float = 1.0) -> float:
    if step := rounded_step(seconds, scale):
        return step
    steps = np.diff(seconds)
    usual = float(np.median(steps)) or float(steps.mean())
    off = np.abs(steps - usual)
    odd = (off > _UNEVEN * usual) | (steps <= 0)
    if odd.mean() > _RARE and (beyond := off > 1.01 * resolution(seconds, scale)).any():
        odd = beyond  # the rest is rounding
    if odd.any():
        raise UnevenError(int(odd.argmax()) + 1, 0 < 1.6 * usual < steps[odd.argmax()] and bool((steps >= 0).all()))
    drift = np.abs(seconds - np.linspace(seconds[0], seconds[-1], len(seconds)))
    if drift.max() > 5 * _UNEVEN * usual:
        raise UnevenError(int(drift.argmax()), False)
    return float(steps.mean())
