"""What sizing found, on the terminal."""

from collections.abc import Iterator
from typing import Any

from rich.text import Text as Rich

from designcheck.messages import Text, msg
from designcheck.messages.errors import dotted
from designcheck.reports import summary
from designcheck.reports.options import Options
from designcheck.reports.printer import Printer
from designcheck.studies.sizing.optimum import Design, Optimum
from designcheck.studies.sizing.ranges import SizeRange
from designcheck.studies.sizing.results import Sizing


def print_sizing(found: Sizing | Optimum) -> None:
    printer = Printer(Options(found.project.language, found.project.units))
    printer.title(found.project.title)
    if isinstance(found, Sizing):
        _print_one(printer, found)
    else:
        _print_several(printer, found)


def _asked(each: SizeRange) -> dict[str, Any]:
    low, high = map(each.shown, each.between)
    steps = msg("study.size.in_steps", step=each.shown(each.step)) if each.step else ""
    return {"label": each.variable.label, "path": each.variable.name, "low": low, "high": high, "steps": steps}


def _print_answer(printer: Printer, ruleset: str, answer: Text, *, decides: bool, found: bool) -> None:
    role = msg("study.size.decides" if decides else "study.size.compared", ruleset=ruleset)
    printer.print(Rich.assemble(f"\n{printer.words(role)}: ", (printer.words(answer), "bold" if found else "bold red")))


def _print_one(printer: Printer, found: Sizing) -> None:
    printer.item(msg(f"study.size.asked.{'greatest' if found.greatest else 'least'}", **_asked(found.range)), 0)
    for name, answer in found.answers.items():
        first, *rest = found.lines(answer)
        _print_answer(printer, name, first, decides=answer is found.answer, found=bool(answer.found))
        for line in rest:
            printer.item(line)


def _print_several(printer: Printer, found: Optimum) -> None:
    label = found.minimised.label
    printer.item(msg("study.size.asked.several", label=label, count=f"{found.combinations:,}"), 0)
    for each in found.ranges:
        printer.item(msg("study.size.asked.range", **_asked(each)))
    for name, answer in found.answers.items():
        best = answer.designs[0].amount if answer.designs else None
        first = (
            msg("study.setting", label=label, value=best or summary.NONE)
            if answer.designs
            else msg("study.size.no_combination")
        )
        _print_answer(printer, name, first, decides=answer is found.answer, found=bool(answer.designs))
        if answer.designs:
            titles = ("", *_headings(found.ranges), label, msg("study.utilisation"), msg("study.size.governing"))
            rows = (_row(rank, design) for rank, design in enumerate(answer.designs, 1))
            printer.table(titles, rows, range(len(titles) - 1))
        for line in found.remarks(answer):
            printer.item(line)


def _headings(ranges: tuple[SizeRange, ...]) -> Iterator[Text | str]:
    """An input's label, or its path where another has the same label."""
    labels = [each.variable.label for each in ranges]
    for each, label in zip(ranges, labels, strict=True):
        yield label if labels.count(label) == 1 else dotted(each.variable.path[1:])


def _row(rank: int, design: Design) -> tuple[Any, ...]:
    found = design.point.governing
    assert found is not None
    governing = msg("study.size.check_at", check=found.check.rule.title, where=summary.where(found.result))
    return f"  {rank}", *design.amounts.values(), design.amount, summary.utilisation(found.check), governing
