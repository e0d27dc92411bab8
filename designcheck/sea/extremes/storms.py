"""The storms in a station's observations, and the time that was really observed."""

import math
from collections.abc import Sequence

import attrs
import numpy as np

from designcheck.messages import Location, refuse
from designcheck.reading.kinds import LIFE
from designcheck.reading.tables.dates import DAY, years_of
from designcheck.reading.tables.table import Array
from designcheck.sea.extremes.heights import Heights

YEAR = LIFE.factor()
SEPARATION = 48 * 3600.0  # a storm's peak is the highest wave for this long before and after it
_BRIDGED = 2 * 3600.0  # a gap no longer than NOWPHAS's older interval hides no storm
_LONG_GAP = 6 * 3600.0
_EMPTY_RUN = 5  # expected storms. Years with none, where so many are due, were not observed.


@attrs.frozen(eq=False)
class Peaks:
    """Every peak, however low, from `rows` observations. `kind` is series, storms or annual.

    `share` is the part of the span that was observed, and `season` the least observed month's against the mean
    month's. `beside_gap` marks the peaks that a gap may have cut off, and `spike` those far above their neighbours.
    """

    kind: str
    dating: str
    times: Array
    heights: Array
    periods: Array
    rows: int
    missing: int
    span: tuple[float, float]
    years: float | None
    beside_gap: Array
    spike: Array
    share: float = 1.0
    season: float = 1.0


def find_peaks(files: Sequence[Heights]) -> Peaks:
    t, H, T, observed = _merged(files)
    dating, steps, none = files[0].dating, np.diff(t), np.zeros(len(t), bool)
    counts = len(t), sum(len(each.times) for each in files) - sum(int((each.heights > 0).sum()) for each in files)
    whole = Peaks("storms", dating, t, H, T, *counts, (float(t[0]), float(t[-1])), None, none, none)
    if dating == "none":
        return whole
    if len(set(years_of(t))) == len(t):
        return attrs.evolve(whole, kind="annual", years=float(len(t)))
    if dating == "year":
        return attrs.evolve(whole, years=_listed_years(years_of(t)))
    rows = _highest_within(t, H)
    peaks = attrs.evolve(
        whole, times=t[rows], heights=H[rows], periods=T[rows], beside_gap=none[rows], spike=none[rows]
    )
    if (usual := float(np.median(steps))) > 1.5 * DAY:
        return attrs.evolve(peaks, years=_listed_years(np.floor((t - t[0]) / YEAR)))
    observed = np.where(np.isnan(observed), _observed(t, usual), observed)
    months = np.bincount((t // DAY).astype(int).astype("M8[D]").astype("M8[M]").astype(int) % 12, observed, 12)
    before, after = np.append(0, steps)[rows], np.append(steps, 0)[rows]
    neighbour = np.maximum(H[np.maximum(rows - 1, 0)], H[np.minimum(rows + 1, len(t) - 1)])
    return attrs.evolve(
        peaks,
        kind="series",
        years=float(observed.sum()) / YEAR,
        beside_gap=np.maximum(before, after) > max(_LONG_GAP, 2 * usual),
        spike=(H[rows] > 3 * neighbour) & (np.maximum(before, after) <= _BRIDGED),
        share=min(float(observed.sum() / (t[-1] - t[0] + usual)), 1.0),
        season=float(months.min() / months.mean()),
    )


def _merged(files: Sequence[Heights]) -> tuple[Array, Array, Array, Array]:
    """The rows that have a wave, in order of time. A height of zero is a gauge that is out of order."""
    for each in files:
        stations = {each.station, files[0].station} - {""}
        if each.dating != files[0].dating or len(stations) > 1:
            raise refuse("extremes.unlike_files", Location(each.file), other=files[0].file)
    parts = [
        (f.times, f.heights, f.periods, np.full(len(f.times), np.nan) if f.observed is None else f.observed)
        for f in files
    ]
    t, H, T, observed = map(np.concatenate, zip(*parts, strict=True))
    source = np.repeat(np.arange(len(files)), [len(each.times) for each in files])
    rows = np.flatnonzero(H > 0)
    rows = rows[np.lexsort((-H[rows], t[rows]))]
    if files[0].dating != "none":
        same, differ = np.diff(t[rows]) == 0, np.diff(H[rows]) != 0
        across = same & (np.diff(source[rows]) != 0)
        # Two stations' files cover the same times with other heights.
        if (across & differ).sum() > 0.1 * len(rows) and not all(each.station for each in files):
            first, second = source[rows[(across & differ).argmax() :][:2]]
            raise refuse("extremes.unlike_files", Location(files[second].file), other=files[first].file)
        rows = rows[np.append(True, ~(same if files[0].dating == "clock" else across & ~differ))]
    return t[rows], H[rows], T[rows], observed[rows]


def _highest_within(t: Array, H: Array) -> Array:
    """The rows that are the highest within SEPARATION on each side. Of equals, the first counts."""
    days = np.flatnonzero(np.diff(t // DAY, prepend=-np.inf))
    tops = np.flatnonzero(np.repeat(np.maximum.reduceat(H, days), np.diff(days, append=len(t))) == H)
    starts, ends = np.searchsorted(t, t[tops] - SEPARATION), np.searchsorted(t, t[tops] + SEPARATION, "right")
    return np.array([top for top, a, b in zip(tops, starts, ends, strict=True) if a + H[a:b].argmax() == top], int)


def _observed(t: Array, usual: float) -> Array:
    """The time that each row stands for: up to the next, or one interval where a gap follows."""
    if usual > DAY / 2:  # each day's highest, at whatever hour
        return np.where(np.diff(t // DAY, prepend=-np.inf) > 0, DAY, 0.0)
    steps = np.diff(t, append=t[-1] + usual)
    # The interval may change over the years, and one that comes three times running is no gap.
    regular = (steps == np.roll(steps, 1)) & ((steps == np.roll(steps, 2)) | (steps == np.roll(steps, -1)))
    return np.where((steps <= max(_BRIDGED, 1.5 * usual)) | (regular & (steps <= _LONG_GAP)), steps, usual)


def _listed_years(years: Array) -> float:
    """The years that a list of storms covers, less any run of years in which so many storms would not be absent."""
    own = np.unique(years)
    empty, rate = np.diff(own) - 1, len(years) / (own[-1] - own[0] + 1)
    return float(len(own) + empty[empty * rate < _EMPTY_RUN].sum())


def threshold_for(peaks: Peaks, years: float, a_year: float, least: int) -> float:
    """A round height that leaves about so many storms `a_year`, and at `least` so many in all."""
    falling = np.sort(peaks.heights)[::-1]
    height = float(falling[min(max(round(a_year * years), least), len(falling)) - 1])
    digit = 0.1 if height >= 1 else 0.01
    return round(math.floor(height / digit + 1e-9) * digit, 2)
