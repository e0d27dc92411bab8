"""The tables of checks and of main values."""

from collections.abc import Iterable

from designcheck.reports import summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.document import Inline, Line, Styled, Table
from designcheck.rules.results import Result

Rows = list[list[Inline | Line]]


def element_title(local: Localiser, result: Result) -> str:
    return local.text("element_title", name=result.element, type=result.subject.type_title())


def check_table(local: Localiser, found: Iterable[summary.Found], caption: str, *, by_element: bool = False) -> Table:
    rows: Rows = []
    element = None
    for each in found:
        result, check = each.result, each.check
        if by_element and result.element != element:
            element = result.element
            rows.append([element_title(local, result)])
        case: Line = (local(summary.case_name(result)),)
        if check.angle:
            case += (Styled(f" {local(check.angle)}", "small"),)
        numbers = (*map(local, summary.amounts(check)), summary.safety(check))
        rows.append([local(check.rule.title), case, *numbers, local.bar(check), local.verdict(check.status)])
    columns = local.columns(check=20, load_case=13, demand=-16, capacity=-15, safety=-14, utilisation=16, verdict=16)
    return Table(columns, rows, caption)


def value_table(local: Localiser, results: list[Result], caption: str) -> Table:
    """The main values of up to a few load cases, side by side."""
    names = dict.fromkeys(name for r in results for name in r.model.wanted[r.case.stage] if name in r.amounts)
    rows: Rows = [
        [local(results[0].model.graph[name].label), *(local(r.amounts.get(name)) for r in results)] for name in names
    ]
    cases = (local.column(summary.case_name(result), -2) for result in results)
    return Table((*local.columns(item=4), *cases), rows, caption)
