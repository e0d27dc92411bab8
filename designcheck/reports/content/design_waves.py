"""The chapter on extreme waves: the sample, every candidate law, the return values and the drawn fit."""

from collections.abc import Iterator, Sequence

import numpy as np

from designcheck.figures import marks as m
from designcheck.messages import Text, joined, msg
from designcheck.project.running import Run
from designcheck.reading.digits import Amount, figure
from designcheck.reading.kinds import LENGTH, PERCENT
from designcheck.reports import document as d
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.files_read import solved
from designcheck.sea.extremes.analysis import Analysis, date_of
from designcheck.sea.extremes.declaring import RETURN_VALUE, STATISTICS

_COMPARED = 3  # return periods that the table of candidates has room for


def design_waves(local: Localiser, run: Run) -> Iterator[d.Block]:
    """Nothing unless a load case has observations. Cases that share a sample share a section."""
    groups: dict[tuple[object, ...], tuple[Analysis, dict[str, float]]] = {}
    for result in run.under():
        if (fitted := solved(result, STATISTICS)) and (wave := solved(result, RETURN_VALUE)):
            found = fitted.values["analysis"]
            cases = groups.setdefault((found.readings, found.years, found.candidates), (found, {}))[1]
            cases[result.load_case] = wave.values["years"]
    if groups:
        yield d.Heading(1, local(msg("extremes.chapter")))
    for found, cases in groups.values():
        yield d.Heading(2, local(msg("extremes.cases", names=joined(cases))))
        yield from blocks(local, found, sorted(set(cases.values())))


def blocks(local: Localiser, found: Analysis, periods: Sequence[float], longest: float = np.inf) -> Iterator[d.Block]:
    """Return periods over `longest` are marked as extrapolated."""
    yield d.Paragraph(local(joined(found.readings, "space")))
    yield sample_table(local, found)
    yield d.Paragraph(local(joined(method(found), "space")))
    yield candidate_table(local, found, periods)
    yield value_table(local, found, periods, longest)
    drawn = fit_figure(found, max(periods))
    yield d.Picture(drawn, local(drawn.caption))
    yield d.Paragraph(local(msg("extremes.reference")), "note")


def method(found: Analysis) -> list[Text]:
    steps = ["storms"] * (found.peaks.kind == "series") + ["fit", "choice" if found.best.accepted else "no_choice"]
    steps.append("fitted_period" if found.fitted_period else "assumed_period")
    a, b = found.period_law
    return [msg(f"extremes.steps.{step}", a=figure(a), b=figure(b, 3)) for step in steps]


def sample_table(local: Localiser, found: Analysis) -> d.Table:
    peaks, top = found.peaks, found.kept[0]
    first, last = (date_of(peaks, each) for each in peaks.span)
    highest = f"{local(Amount(float(peaks.heights[top]), LENGTH))}  {date_of(peaks, peaks.times[top])}".strip()
    rows = {
        "extremes.row.kind": msg(f"extremes.kind.{peaks.kind}"),
        "extremes.row.span": first and msg("extremes.row.between", first=first, last=last),
        "extremes.row.rows": f"{peaks.rows:,} ({peaks.missing:,})",
        "extremes.observed_share": peaks.kind == "series" and Amount(peaks.share, PERCENT, 3),
        "extremes.row.years": figure(found.years),
        "sea.Sea.threshold": found.threshold and Amount(found.threshold, LENGTH),
        "extremes.row.storms": str(found.storms),
        "extremes.row.rate": figure(found.rate),
        "sea.Sea.keep_above": found.keep_above and Amount(found.keep_above, LENGTH),
        "extremes.row.kept": str(len(found.kept)),
        "extremes.row.censoring": figure(found.best.nu),
        "extremes.row.highest": highest,
    }
    columns = tuple(local.column(msg(f"extremes.column.{key}"), 1) for key in ("item", "value"))
    filled: list[list[d.Inline | d.Line]] = [[local(msg(id)), local(value)] for id, value in rows.items() if value]
    return d.Table(columns, filled, local(msg("extremes.sample")))


def _length(local: Localiser, value: float, decimals: int = 2) -> str:
    return f"{value / LENGTH.factor(local.options.units):.{decimals}f}"


def _in_lengths(local: Localiser, title: Text | str, width: float) -> d.Column:
    return local.column(f"{local(title)} [{LENGTH.label(local.options.units)}]", -width)


def candidate_table(local: Localiser, found: Analysis, periods: Sequence[float]) -> d.Table:
    """Every law's answer is shown, since laws that all pass the tests can differ by metres."""
    periods = periods[-_COMPARED:]
    columns = [local.column(msg("extremes.column.law"), 3.1), *(_in_lengths(local, name, 1) for name in "AB")]
    columns += [local.column("r", -1.1), local.column("MIR", -0.9), local.column("DOL", 1.1), local.column("REC", 1.1)]
    columns += (_in_lengths(local, msg("extremes.column.in_years", years=years), 1.9) for years in periods)
    rows: list[list[d.Inline | d.Line]] = []
    for each in found.candidates:
        name = msg("extremes.chosen", law=each.law.title) if each is found.best else each.law.title
        tests = (
            msg("extremes.passed" if own else "extremes.rejected") for own in (each.DOL_low and each.DOL_high, each.REC)
        )
        values = (found.return_value(years, each) for years in periods)
        heights = (f"{_length(local, own.height)} ± {_length(local, own.standard_error)}" for own in values)
        line = (_length(local, each.A, 3), _length(local, each.B, 3), f"{each.r:.4f}", f"{each.MIR:.2f}")
        rows.append([local(name), *line, *map(local, tests), *heights])
    return d.Table(tuple(columns), rows, local(msg("extremes.candidates")))


def value_table(local: Localiser, found: Analysis, periods: Sequence[float], longest: float = np.inf) -> d.Table:
    columns = (
        local.column(msg("extremes.column.years"), 1.4),
        local.column("y", -0.8),
        _in_lengths(local, "H1/3", 1),
        _in_lengths(local, msg("extremes.column.error"), 1.2),
        local.column("T1/3 [s]", -1),
    )
    rows: list[list[d.Inline | d.Line]] = []
    for own in map(found.return_value, periods):
        years = local(msg("extremes.extrapolated", years=own.years)) if own.years > longest else f"{own.years:g}"
        lengths = (_length(local, each) for each in (own.height, own.standard_error))
        rows.append([years, f"{own.reduced:.3f}", *lengths, f"{own.period:.1f}"])
    return d.Table(columns, rows, local(msg("extremes.values", law=found.best.law.title)))


def fit_figure(found: Analysis, longest: float) -> m.Figure:
    """Heights against the return period, with the storms at the chosen law's plotting positions."""
    best, heights = found.best, found.peaks.heights[found.kept]
    observed = 1 / (found.rate * best.law.exceedance(len(heights), found.storms))
    years = np.geomspace(observed[-1], 1.2 * max(longest, observed[0]), 80)
    p = 1 / (found.rate * years)
    y = best.law.reduced(p)
    others = (each for each in found.candidates if each.accepted and each is not best)
    marks: list[m.Mark] = [m.Line(years, each.height(each.law.reduced(p)), style="thin") for each in others]
    marks += (m.Line(years, best.height(y) + sign * best.standard_error(y), style="dashed") for sign in (1, -1))
    marks.append(m.Line(years, best.height(y), best.law.title, "heavy"))
    marks.append(m.Points(observed, heights, msg("extremes.storm_points"), "data"))
    panel = m.Panel(tuple(marks), m.Axis(msg("extremes.column.years"), log=True), m.Axis("H1/3", LENGTH))
    return m.Figure("extremes", msg("extremes.figure", law=best.law.title), (panel,), 0.42)
