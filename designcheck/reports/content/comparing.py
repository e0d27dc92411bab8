"""The appendix that sets the rulesets side by side."""

import math
from collections.abc import Iterator

from designcheck.figures.marks import Axis, Bars, Figure, Panel
from designcheck.messages import Text, joined, msg
from designcheck.project.running import Run
from designcheck.reading.digits import figure
from designcheck.reports import comparison, summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.tables import Row, Rows, element_title
from designcheck.reports.document import Block, Bullets, Heading, Paragraph, Picture, Styled, Table
from designcheck.rules.results import CheckResult

_BARS = 36  # in one figure
Worst = list[dict[tuple[str, str], summary.Found]]  # under each ruleset, each check of each element where it governs


def compared(local: Localiser, run: Run) -> Iterator[Block]:
    rulesets = run.project.rulesets
    if len(rulesets) == 1:
        return
    names = [local.text("basis_number", number=number) for number in range(1, len(rulesets) + 1)]
    yield Heading(1, local.text("comparison_title"), appendix=True)
    yield Paragraph(local.text("comparison_intro"))
    yield Bullets(
        tuple(
            (Styled(name, "strong"), f": {local(each.title)}  ", local.verdict(run.status_under(each.name)))
            for name, each in zip(names, rulesets, strict=True)
        )
    )
    worst = [{(f.result.element, f.check.name): f for f in summary.worst_of_each(run.under(r.name))} for r in rulesets]
    governing = {found.result for found in worst[0].values()}
    elements: dict[str, list[comparison.ComparisonRow]] = {}
    for row in comparison.rows_of(run):
        elements.setdefault(row.first.element, []).extend([row] * (row.first in governing))
    rows: Rows = []
    for name, own in elements.items():
        if found := [*_coefficients(local, own), *_checks(local, name, worst)]:
            rows += [[element_title(local, run.under(element=name)[0])], *found]
    if not rows:
        yield Paragraph(local.text("no_differences"))
        return
    yield Table(
        (*local.columns(item=4), *(local.column(name, -2.2) for name in names)), rows, local.text("differences")
    )
    if local.options.full:
        yield from _pictures(local, names, worst)


def _coefficients(local: Localiser, compared: list[comparison.ComparisonRow]) -> Rows:
    """Each as it is in the first governing case in which it differs."""
    rows: dict[str, Row] = {}
    titles: dict[tuple[float | None, ...], dict[Text, None]] = {}
    for row in sorted(compared, key=lambda row: -summary.force_of(row.first)):
        for step, values in row.coefficients():
            if sum(value is not None for value in values) > 1 or local.options.full:
                rows.setdefault(step.name, [local(step.label), *map(local, values)])
        for title, factors in row.factors():
            titles.setdefault(factors, {})[title] = None
    found: Rows = [*rows.values()]
    for factors, own in titles.items():
        found.append(
            [local.text("factor_of", check=joined(own)), *(local(each and figure(each, 8)) for each in factors)]
        )
    return found


def _checks(local: Localiser, element: str, worst: Worst) -> Rows:
    rows: Rows = []
    for key in dict.fromkeys(key for each in worst for key in each if key[0] == element):
        checks = tuple(each[key].check if key in each else None for each in worst)
        title = next(check.rule.title for check in checks if check)
        if comparison.changes_verdict(checks):
            rows.append([Styled(local.text("verdict_changes", check=title), "strong"), *map(local.rated, checks)])
        elif len({summary.utilisation(check) if check else "" for check in checks}) > 1:
            rows.append([local(title), *map(local.rated, checks)])
    return rows


def _length(check: CheckResult | None) -> float:
    if check is None or check.utilisation is None:
        return math.inf if check and check.status == "fail" else math.nan
    return check.utilisation


def _pictures(local: Localiser, names: list[str], worst: Worst) -> Iterator[Picture]:
    """Of the checks whose bars would differ."""
    titles = {key: found.check.rule.title for each in worst for key, found in each.items()}
    lengths = {key: [_length(each[key].check if key in each else None) for each in worst] for key in titles}
    keys = [key for key, own in lengths.items() if len({f"{length:.2f}" for length in own}) > 1]
    count = max(1, _BARS // len(names))
    for shown in (keys[start : start + count] for start in range(0, len(keys), count)):
        groups = tuple(msg("report.where", element=key[0][:30], load_case=titles[key]) for key in shown)
        series = tuple((name, [lengths[key][index] for key in shown]) for index, name in enumerate(names))
        panel = Panel([Bars(groups, series)], Axis(msg("report.column.utilisation")))
        caption = msg("report.utilisation_figure")
        yield Picture(Figure("utilisation", caption, [panel], 0.13 + 0.028 * len(shown) * len(names)), local(caption))
