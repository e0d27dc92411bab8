"""extremes(): the waves of given return periods, from years of observations."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import attrs

from designcheck.messages import InputError, Location, Text, msg
from designcheck.reading.digits import Amount, figure
from designcheck.reading.kinds import LENGTH, PERCENT, TIME, UNIT_SYSTEMS
from designcheck.reading.nodes import Items, Scalar
from designcheck.reading.quantities import as_pint
from designcheck.reading.specs import FORMAT, ChoiceSpec
from designcheck.reading.tables.cells import is_plain_number
from designcheck.records.record import fields_of
from designcheck.reports import document as d
from designcheck.reports.content import design_waves
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.data import dump, quantity
from designcheck.reports.formats import DOCUMENT_WRITERS, suffix_of, write_document
from designcheck.reports.options import Options
from designcheck.reports.saving import write_file
from designcheck.sea.extremes.analysis import Analysis, ReturnValue, analyse, date_of
from designcheck.sea.extremes.laws import Candidate
from designcheck.sea.extremes.storms import YEAR
from designcheck.sea.record_file import HEIGHT
from designcheck.sea.sea_state import Sea
from designcheck.version import __version__

SUFFIXES = (*DOCUMENT_WRITERS, ".json")
USUAL_PERIODS = (10.0, 20.0, 30.0, 50.0, 100.0)
# There is no ruleset here. These are jp-guideline's values, and a test holds the two together.
LIMITS = {"extrapolation_ratio": 3, "least_observed_share": 0.7, "least_observed_season": 0.5}
Files = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
Data = dict[str, Any]


@attrs.frozen
class ReturnWave:
    """The significant wave of a return period. Its height, standard error and period are pint quantities."""

    years: float
    height: Any
    standard_error: Any
    period: Any


@attrs.frozen(eq=False, repr=False)
class Extremes:
    """`doubts` make the return values unverified. `periods` are in years."""

    analysis: Analysis
    periods: tuple[float, ...]
    doubts: tuple[Text, ...]
    files: tuple[Path, ...]
    options: Options

    @property
    def law(self) -> str:
        return self.analysis.best.law.name

    @property
    def status(self) -> str:
        return "unverified" if self.doubts else "pass"

    @property
    def candidates(self) -> tuple[Candidate, ...]:
        return self.analysis.candidates

    @property
    def return_values(self) -> tuple[ReturnWave, ...]:
        return tuple(
            ReturnWave(v.years, as_pint(v.height, LENGTH), as_pint(v.standard_error, LENGTH), as_pint(v.period, TIME))
            for v in map(self.analysis.return_value, self.periods)
        )

    @property
    def warnings(self) -> tuple[Text, ...]:
        return *self.doubts, *self.analysis.warnings

    @property
    def longest(self) -> float:
        """The longest return period that is no extrapolation."""
        return _longest(self.analysis)

    def to_dict(self) -> Data:
        """The JSON's contents."""
        found, peaks, language = self.analysis, self.analysis.peaks, self.options.language
        return {
            "format": FORMAT,
            "status": self.status,
            "law": self.law,
            "return_values": self._values(found.best),
            "candidates": list(map(self._candidate, found.candidates)),
            "kind": peaks.kind,
            "observations": peaks.rows,
            "missing": peaks.missing,
            "years": found.years,
            "observed_share": peaks.share,
            "threshold": _length(found.threshold),
            "keep_above": _length(found.keep_above),
            "storms": found.storms,
            "rate": found.rate,
            "period_law": dict(zip("ab", found.period_law, strict=True), fitted=found.fitted_period),
            "peaks": [
                {"date": date_of(peaks, peaks.times[i]), "height": _length(peaks.heights[i])} for i in found.kept
            ],
            "readings": [each.render(language) for each in found.readings],
            "warnings": [each.render(language) for each in self.warnings],
        }

    def _candidate(self, each: Candidate) -> Data:
        names = {"law": each.law.name, "family": each.law.family, "k": each.law.k}
        tests = {name: getattr(each, name) for name in ("r", "MIR", "DOL_low", "DOL_high", "REC", "accepted")}
        return {**names, "A": _length(each.A), "B": _length(each.B), **tests, "return_values": self._values(each)}

    def _values(self, candidate: Candidate) -> list[Data]:
        return [self._value(self.analysis.return_value(years, candidate)) for years in self.periods]

    def _value(self, value: ReturnValue) -> Data:
        return {
            "years": value.years,
            "height": _length(value.height),
            "standard_error": _length(value.standard_error),
            "period": quantity(Amount(value.period, TIME)),
            "extrapolated": value.years > self.longest,
        }

    def document(self) -> d.Document:
        local, (language, units) = Localiser(self.options), (self.options.language, self.options.units)
        blocks: list[d.Block] = [d.Paragraph(local(each), "warning") for each in self.warnings]
        blocks += design_waves.blocks(local, self.analysis, self.periods, self.longest)
        title, footer = local(msg("extremes.title")), f"designcheck {__version__}"
        return d.Document(title, d.numbered(blocks, language), language, units, footer=footer)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the report with its figure (.html, .pdf, .docx, .md) or the numbers (.json)."""
        path = Path(path)
        suffix = suffix_of(path, SUFFIXES)
        data = dump(self.to_dict()).encode() if suffix == ".json" else write_document(self.document(), suffix)
        write_file(path, data, self.files)
        return path

    def __repr__(self) -> str:
        values = ", ".join(f"{v.years:g} years {v.height:.2f} m" for v in map(self.analysis.return_value, self.periods))
        return f"<Extremes by {self.law}{', unverified' * bool(self.doubts)}: {values}>"


def _length(value: float | None) -> Data | None:
    return None if value is None else quantity(Amount(float(value), LENGTH))


def _longest(found: Analysis) -> float:
    return LIMITS["extrapolation_ratio"] * found.years


def extremes(
    files: Files,
    return_periods: Any = None,
    *,
    threshold: Any = None,
    keep_above: Any = None,
    years: Any = None,
    column: int | None = None,
    unit: str | None = None,
    language: str = "en",
    units: str = "kN",
) -> Extremes:
    """Return values by Goda's method, from NOWPHAS or NDBC files or any table of dates or years and heights.

    Storms reach the `threshold`, and those that reach `keep_above` are fitted. `years` replaces the time that
    the files cover. A bare number is in metres or years. `column` and `unit` are those of a table's heights.
    """
    try:
        names = [files] if isinstance(files, str | os.PathLike) else list(files)
        paths = fields_of(Sea)["observations"].spec.read(
            Items(tuple(Scalar(str(Path(name)), Location()) for name in names), Location())
        )
        options = Options(language, ChoiceSpec(UNIT_SYSTEMS).read(Scalar(units, Location(path=("units",)))))
        several = isinstance(return_periods, Iterable) and not isinstance(return_periods, str)
        given = return_periods if several and getattr(return_periods, "ndim", None) != 0 else [return_periods]
        asked = sorted({round(_read("return_period", each, "year") / YEAR, 9) for each in given if each is not None})
        heights = _read("threshold", threshold, "m"), _read("keep_above", keep_above, "m")
        observed = _read("years", years, "year")
        found = analyse(paths, *heights, observed and observed / YEAR, _read("column", column), _read("unit", unit))
        periods = asked or [each for each in USUAL_PERIODS if found.reaches(each)] or [USUAL_PERIODS[-1]]
        # Of the usual periods, the long ones are only marked, unless even the shortest is beyond the record.
        doubts = tuple(_doubts(found, [found.return_value(each) for each in asked or periods[:1]]))
    except InputError as error:
        raise InputError(error.problems, language) from None
    return Extremes(found, tuple(periods), doubts, paths, options)


def _read(key: str, value: Any, unit: str = "") -> Any:
    """As a project's `sea` reads it, in SI units."""
    if value is None:
        return None
    typed = f"{value} {unit}" if unit and is_plain_number(str(value)) else value
    found = fields_of(Sea)[key].spec.read(Scalar(typed, Location(path=(key,))))
    return getattr(found, "value", found)


def _doubts(found: Analysis, values: list[ReturnValue]) -> Iterator[Text]:
    peaks, last = found.peaks, values[-1]
    if last.years > _longest(found):
        ratio = LIMITS["extrapolation_ratio"]
        yield msg("extremes.warning.too_short", years=last.years, ratio=ratio, observed=figure(found.years))
    if peaks.share < LIMITS["least_observed_share"] or peaks.season < LIMITS["least_observed_season"]:
        yield msg(
            "extremes.warning.gaps", share=Amount(peaks.share, PERCENT, 2), season=Amount(peaks.season, PERCENT, 2)
        )
    if not found.best.accepted:
        yield msg("extremes.warning.no_law")
    if not HEIGHT.is_usual(last.height):
        yield msg("extremes.warning.unusual", height=Amount(last.height, LENGTH))
