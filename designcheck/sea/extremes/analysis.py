"""From files of observations to the fitted laws and their return values."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import attrs
import numpy as np

from designcheck.messages import Location, Text, msg, refuse
from designcheck.reading.digits import Amount, figure
from designcheck.reading.kinds import LENGTH
from designcheck.reading.tables.table import Array
from designcheck.sea.extremes.files import listed, read_heights
from designcheck.sea.extremes.laws import LAWS, Candidate, fit_law
from designcheck.sea.extremes.storms import Peaks, find_peaks, threshold_for

LEAST_STORMS = 10  # Goda's criteria were made for samples from this size
STORMS_A_YEAR = 5
GODA_PERIOD = (3.3, 0.63)  # T = a·H^b, for wind waves
_ROUNDING = 1e-9


@attrs.frozen
class ReturnValue:
    """In SI units, but for `years`."""

    years: float
    reduced: float
    height: float
    standard_error: float
    period: float


@attrs.frozen(eq=False)
class Analysis:
    """`storms` peaks reach the threshold in `years`, and the rows `kept` of them are fitted, highest first.

    `period_law` is a and b of T = a·H^b, in seconds and metres. It is `fitted_period` unless periods are lacking.
    """

    peaks: Peaks
    years: float
    threshold: float | None
    keep_above: float | None
    storms: int
    kept: Array
    candidates: tuple[Candidate, ...]
    period_law: tuple[float, float]
    fitted_period: bool
    readings: tuple[Text, ...]
    warnings: tuple[Text, ...]

    @property
    def rate(self) -> float:
        return self.storms / self.years

    @property
    def best(self) -> Candidate:
        """The least MIR among the laws that no test rejects, or among all if there is none."""
        return min(self.candidates, key=lambda each: (not each.accepted, each.MIR))

    def reaches(self, years: float) -> bool:
        """Whether so short a return period is still among the storms that were fitted."""
        return self.rate * years > 1 and len(self.kept) * years >= self.years

    def return_value(self, years: float, candidate: Candidate | None = None) -> ReturnValue:
        if not self.reaches(years):
            raise refuse("extremes.short_period", years=years, least=figure(self.years / len(self.kept), 3))
        candidate, (a, b) = candidate or self.best, self.period_law
        y = float(candidate.law.reduced(1 / (self.rate * years)))
        height = max(float(candidate.height(y)), 0.0)
        return ReturnValue(years, y, height, float(candidate.standard_error(y)), a * height**b)


def analyse(
    paths: Sequence[Path],
    threshold: float | None = None,
    keep_above: float | None = None,
    years: float | None = None,
    column: int | None = None,
    unit: str | None = None,
) -> Analysis:
    files, warnings = read_heights(paths, column, unit)
    peaks, place = find_peaks(files), Location(str(paths[0]))
    alike: dict[Text, list[str]] = {}
    for each in files:
        alike.setdefault(each.reading, []).append(Path(each.file).name)
    readings = tuple(msg("extremes.reading", files=listed(names), how=how) for how, names in alike.items())
    if not (years := years or peaks.years):
        raise refuse("extremes.needs_years", place)
    if peaks.kind == "series" and peaks.years:  # years that are claimed and not in the files are a gap
        peaks = attrs.evolve(peaks, share=min(peaks.share, peaks.years / years))
    if years < 0.9:
        days, highest = figure(365.25 * years, 3), Amount(float(peaks.heights.max()), LENGTH, 3)
        raise refuse("extremes.too_short", place, rows=peaks.rows, days=days, highest=highest)
    if threshold is None and peaks.kind == "series":
        threshold = min(threshold_for(peaks, years, STORMS_A_YEAR, 2 * LEAST_STORMS), keep_above or np.inf)
    falling = np.argsort(-peaks.heights, kind="stable")
    storms = falling[peaks.heights[falling] >= (threshold or 0) - _ROUNDING]
    kept = storms[peaks.heights[storms] >= (keep_above or 0) - _ROUNDING]
    if len(kept) < LEAST_STORMS or not np.ptp(peaks.heights[kept]):
        raise refuse("extremes.too_few", place, count=len(set(peaks.heights[kept])), least=LEAST_STORMS)
    candidates = tuple(fit_law(law, peaks.heights[kept], len(storms)) for law in LAWS)
    law = _period_law(peaks.heights[kept], peaks.periods[kept])
    warnings += _about_storms(peaks, kept)
    return Analysis(
        peaks, years, threshold, keep_above, len(storms), kept, candidates, law or GODA_PERIOD, bool(law), readings,
        tuple(warnings),
    )  # fmt: skip


def _period_law(heights: Array, periods: Array) -> tuple[float, float] | None:
    """By regression of the logarithms. Swell can give a slope that is absurd beyond the data, so it is kept to 0…1."""
    known = periods > 0
    x, y = np.log(heights[known]), np.log(periods[known])
    if 2 * len(x) < len(heights) or not np.ptp(x):
        return None
    b = float(np.clip(np.polyfit(x, y, 1)[0], 0, 1))
    return float(np.exp(y.mean() - b * x.mean())), b


def _about_storms(peaks: Peaks, kept: Array) -> Iterator[Text]:
    for id, marks in (("beside_gap", peaks.beside_gap), ("spike", peaks.spike)):
        if len(rows := kept[marks[kept]]):
            height, date = Amount(float(peaks.heights[rows[0]]), LENGTH, 3), date_of(peaks, peaks.times[rows[0]])
            yield msg(f"extremes.warning.{id}", count=len(rows), height=height, date=date)


def date_of(peaks: Peaks, seconds: float) -> str:
    """As closely as the files give it."""
    return (
        "" if peaks.dating == "none" else str(np.datetime64(int(seconds), "s"))[: 4 if peaks.dating == "year" else 10]
    )
