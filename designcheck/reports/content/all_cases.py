"""The appendix with every load case's results."""

from collections.abc import Iterator

from designcheck.messages import Text
from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.tables import Rows, value_table
from designcheck.reports.document import Block, Heading, Paragraph, Table
from designcheck.rules.results import Result

_SIDE_BY_SIDE = 5


def all_cases(local: Localiser, run: Run) -> Iterator[Block]:
    tables: list[Table] = []
    for name, results in summary.by_element(run.under()).items():
        service = [result for result in results if result.case.stage == "service"]
        titles = {found.check.name: found.check.rule.title for found in summary.made(service)}
        caption = local.text("results_of", element=name)
        if 1 < len(service) <= _SIDE_BY_SIDE:
            tables.append(_cases_across(local, service, titles, caption))
        elif len(service) > 1:
            tables += _cases_down(local, service, titles, caption)
    if any(table.rows for table in tables):
        yield Heading(1, local.text("all_cases"), appendix=True)
        if any(check.evaluation is not result.evaluation for result in run.under() for check in result.checks.values()):
            yield Paragraph(local.text("worst_of_each"), leads=True)
        yield from (table for table in tables if table.rows)


def _cases_across(local: Localiser, results: list[Result], titles: dict[str, Text], caption: str) -> Table:
    """The main values that differ between the load cases, then the checks."""
    values = value_table(local, results, caption)
    rows: Rows = [[*row] for row in dict.fromkeys(values.rows) if len(set(row[1:]) - {(summary.NONE,)}) > 1]
    rows += [[local.text("column.utilisation")]] if titles else []
    rows += ([local(title), *(local.rated(r.checks.get(name)) for r in results)] for name, title in titles.items())
    return Table(values.columns, rows, caption)


def _cases_down(local: Localiser, results: list[Result], titles: dict[str, Text], caption: str) -> Iterator[Table]:
    names = list(titles)
    for chunk in (names[start : start + _SIDE_BY_SIDE] for start in range(0, len(names), _SIDE_BY_SIDE)):
        rows: Rows = [[local(summary.case_name(r)), *(local.rated(r.checks.get(n)) for n in chunk)] for r in results]
        yield Table((*local.columns(load_case=3), *(local.column(titles[name], -2) for name in chunk)), rows, caption)
