"""The tables of checks and of main values."""

from collections.abc import Iterable

from designcheck.reports import summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.document import Inline, Line, Styled, Table
from designcheck.rules.results import Result

Row = list[Inline | Line]
Rows = list[Row]


def element_title(local: Localiser, result: Result) -> str:
    return local.text("element_title", name=result.element, type=result.subject.type_title())


def check_table(local: Localiser, found: Iterable[summary.Found], caption: str, *, by_element: bool = False) -> Table:
    rows: Rows = []
    element, found = None, list(found)
    factors = any(each.check.factor not in (1, None) for each in found)
    for each in found:
        result, check = each.result, each.check
        if by_element and result.element != element:
            element = result.element
            rows.append([element_title(local, result)])
        case: Line = (local(summary.case_name(result)),)
        if condition := summary.condition(result, [check]):
            case += (Styled(f"\n{local(condition)}", "small"),)
        numbers = (*map(local, summary.amounts(check)), *[summary.safety(check)] * factors)
        rows.append([local(check.rule.title), case, *numbers, local.bar(check), local.verdict(check.status)])
    widths: dict[str, float] = {"check": 24, "load_case": 18, "calculated": -15, "limit": -16, "safety_factor": -14}
    shown = {key: width for key, width in widths.items() if factors or key != "safety_factor"}
    return Table(
        local.columns(
            **shown, utilisation=15, verdict=15 if any(each.check.status == "unverified" for each in found) else 10
        ),
        rows,
        caption,
    )


def value_table(local: Localiser, results: list[Result], caption: str) -> Table:
    """The main values of up to a few load cases, side by side."""
    names = dict.fromkeys(name for r in results for name in r.model.wanted[r.case.stage] if name in r.amounts)
    rows: Rows = [
        [local(results[0].model.graph[name].label), *(local(r.amounts.get(name)) for r in results)] for name in names
    ]
    cases = (local.column(summary.case_name(result), -2) for result in results)
    return Table((*local.columns(item=4), *cases), rows, caption)
