"""The chapter that sets the rulesets side by side."""

import math
from collections.abc import Iterator

from designcheck.figures.marks import Axis, Bars, Figure, Panel
from designcheck.messages import msg
from designcheck.project.running import Run
from designcheck.reading.digits import figure
from designcheck.reports import comparison, summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.tables import Rows
from designcheck.reports.document import Block, Bullets, Paragraph, Picture, Styled, Table
from designcheck.rules.results import CheckResult

_BARS = 36  # in one figure


def compared(local: Localiser, run: Run) -> Iterator[Block]:
    rulesets = run.project.rulesets
    yield local.heading(1, "comparison")
    yield Paragraph(local.text("comparison_intro", ruleset=run.ruleset))
    yield Bullets(
        tuple(
            (Styled(r.name, "strong"), f": {local(r.title)}  ", local.verdict(run.status_under(r.name)))
            for r in rulesets
        )
    )
    rows: Rows = []
    listed: set[str] = set()
    for row in comparison.rows_of(run):
        if own := _rows(local, row, listed):
            rows += [[local(summary.where(row.first))], *own]
    if rows:
        columns = (*local.columns(item=3.2), *(local.column(ruleset.name, -2.2) for ruleset in rulesets))
        yield Table(columns, rows, local.text("differences"))
    else:
        yield Paragraph(local.text("no_differences"))
    yield from _reasons(local, run)
    yield from _pictures(local, run)


def _rows(local: Localiser, row: comparison.ComparisonRow, listed: set[str]) -> Rows:
    """A coefficient or a factor that is `listed` for the element already is not listed again."""
    rows: Rows = []
    for step, values in row.coefficients():
        steps = [result.model.graph.get(step.name) if result else None for result in row.results]
        cited = [local.cite(each.source) if each and value else "" for each, value in zip(steps, values, strict=True)]
        rows.append(
            [
                local.label(step),
                *((local(v), Styled(f"\n{c}" if c else "", "small")) for v, c in zip(values, cited, strict=True)),
            ]
        )
    for title, factors in row.factors():
        rows.append([local.text("factor_of", check=title), *(local(f and figure(f, 8)) for f in factors)])
    keys = [repr((row.first.element, each)) for each in rows]
    rows = [each for each, key in zip(rows, keys, strict=True) if key not in listed]
    listed.update(keys)
    rows += ([local(step.label), *map(local, amounts)] for step, amounts in row.values())
    for title, checks in row.checks():
        changes = comparison.changes_verdict(checks)
        if changes or len({summary.utilisation(check) if check else "" for check in checks}) > 1:
            name = Styled(local.text("verdict_changes", check=title), "strong") if changes else local(title)
            rows.append(
                [
                    name,
                    *((f"{summary.utilisation(c)}  ", local.verdict(c.status)) if c else summary.NONE for c in checks),
                ]
            )
    return rows


def _reasons(local: Localiser, run: Run) -> Iterator[Block]:
    """The notes on the coefficients that differ, and the other rulesets' own warnings."""
    said: set[str] = set()
    for row in comparison.rows_of(run):
        differing = {step.name for step, _ in row.coefficients()}
        for result in filter(None, row.results if differing else ()):
            for note in result.notes:
                near = {note.about, *result.evaluation.of(note.about).uses} if note.about else set()
                if near & differing and note.id not in said:
                    said.add(note.id)
                    yield Paragraph((Styled(f"{result.ruleset}: ", "strong"), *local.notice(note)), "note")
    own = {(local(place), warning.message) for place, warning in summary.grouped(run.under())}
    for ruleset in run.project.rulesets[1:]:
        for place, warning in summary.grouped(run.under(ruleset.name)):
            if (local(place), warning.message) not in own:
                yield Paragraph(
                    (Styled(f"{ruleset.name}, {local(place)}: ", "strong"), *local.notice(warning)), "warning"
                )


def _length(check: CheckResult | None) -> float:
    if check is None or check.utilisation is None:
        return math.inf if check and check.status == "fail" else math.nan
    return check.utilisation


def _pictures(local: Localiser, run: Run) -> Iterator[Picture]:
    names = [ruleset.name for ruleset in run.project.rulesets]
    worst = [{(f.result.element, f.check.name): f.check for f in summary.worst_of_each(run.under(n))} for n in names]
    titles = {key: check.rule.title for each in reversed(worst) for key, check in each.items()}
    keys = sorted(titles, key=lambda key: list(run.project.elements).index(key[0]))
    count = max(1, _BARS // len(names))
    for shown in (keys[start : start + count] for start in range(0, len(keys), count)):
        groups = tuple(msg("report.where", element=key[0][:30], load_case=titles[key]) for key in shown)
        series = tuple(
            (name, [_length(each.get(key)) for key in shown]) for name, each in zip(names, worst, strict=True)
        )
        panel = Panel([Bars(groups, series)], Axis(msg("report.column.utilisation")))
        caption = msg("report.utilisation_figure")
        yield Picture(Figure("utilisation", caption, [panel], 0.13 + 0.028 * len(shown) * len(names)), local(caption))
