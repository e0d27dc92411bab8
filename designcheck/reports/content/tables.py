"""The tables of checks and of main values."""

from collections.abc import Iterable

from designcheck.reports import summary
from designcheck.reports.content.localiser import Voice
from designcheck.reports.document import Inline, Line, Styled, Table
from designcheck.rules.results import Result

Rows = list[list[Inline | Line]]


def element_title(say: Voice, result: Result) -> str:
    return say.say("element_title", name=result.element, type=result.subject.type_title())


def check_table(say: Voice, found: Iterable[summary.Found], caption: str, *, by_element: bool = False) -> Table:
    rows: Rows = []
    element = None
    for each in found:
        result, check = each.result, each.check
        if by_element and result.element != element:
            element = result.element
            rows.append([element_title(say, result)])
        case: Line = (say(summary.case_name(result)),)
        if check.angle:
            case += (Styled(f" {say(check.angle)}", "small"),)
        numbers = (*map(say, summary.amounts(check)), summary.safety(check))
        rows.append([say(check.rule.title), case, *numbers, say.bar(check), say.verdict(check.status)])
    columns = say.columns(check=20, load_case=13, demand=-16, capacity=-15, safety=-14, utilisation=16, verdict=16)
    return Table(columns, rows, caption)


def value_table(say: Voice, results: list[Result], caption: str) -> Table:
    """The main values of up to a few load cases, side by side."""
    names = dict.fromkeys(name for r in results for name in r.book.wanted[r.case.stage] if name in r.amounts)
    rows: Rows = [
        [say(results[0].book.graph[name].label), *(say(r.amounts.get(name)) for r in results)] for name in names
    ]
    cases = (say.column(summary.case_name(result), -2) for result in results)
    return Table((*say.columns(item=4), *cases), rows, caption)
