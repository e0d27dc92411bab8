"""An explanation on the terminal: the working, then what moves the check."""

import math
from collections.abc import Iterator
from typing import Any

import attrs
from rich.text import Text as Rich

from designcheck.formula.layout import is_continued, plain
from designcheck.messages import Text, joined, msg
from designcheck.reading.digits import Amount, figure
from designcheck.reports import document as d
from designcheck.reports import summary
from designcheck.reports.printer import Printer
from designcheck.rules.influences import Influence
from designcheck.studies.explaining.results import Explanation, Lever

_COLUMNS = ("number", "path", "value", "elasticity", "break_even", "change")
_DIGITS = 5  # so that a value that is typed in as printed gives a utilisation of 1 to 0.1 %


def print_explanation(found: Explanation) -> None:
    printer, check = Printer(found.options), found.outcome
    about = {"check": check.rule.title, "where": summary.where(found.result), "ruleset": found.result.ruleset}
    printer.title(found.project.title)
    printer.item(msg("explain.subject", **about), 0)
    for block in found.working():
        _print_block(printer, block)
    verdict = msg(
        "explain.outright" if check.utilisation is None else "explain.verdict",
        utilisation=summary.utilisation(check),
        **about,
    )
    printer.print(Rich.assemble("\n", printer.status(check.status), " ", printer.words(verdict)))
    for warning in found.result.warnings:
        if check.name in warning.affects and not warning.accepted:
            printer.item(f"[{warning.id}] {printer.words(warning.text)}")
    levers = found.influences
    if not levers:
        printer.item(msg("explain.nothing_moves"))
        return
    printer.heading(msg("explain.heading"))
    printer.table((msg(f"explain.column.{key}") for key in _COLUMNS), map(_row, levers[: found.top]), (2, 3, 4, 5))
    printer.print()
    for line in _conclusions(found, levers):
        printer.item(line, 0)


def _print_block(printer: Printer, block: d.Block) -> None:
    match block:
        case d.Heading():
            printer.heading(block.text)
        case d.Paragraph() if block.style == "plain":
            printer.item(d.words_of(block.content))
        case d.Equation():
            source = f"  ({printer.words(block.source)})" if block.source else ""
            printer.print(Rich.assemble("  ", printer.words(block.label), (source, "dim")))
            for piece in block.fitted(min(printer.console.width, 120) * 0.7):
                printer.item(plain(piece).strip(), 6 if is_continued(piece) else 4)
            for remark in block.remarks:
                printer.item(d.words_of(remark), 4)
        case d.Table():
            printer.item(block.caption)
            rows = ([*map(d.words_of, row), *[""] * (len(block.columns) - len(row))] for row in block.rows)
            right = [index + 1 for index, column in enumerate(block.columns) if column.align == "right"]
            printer.table(("", *(column.title for column in block.columns)), (["", *row] for row in rows), right)


def _row(lever: Lever) -> tuple[Any, ...]:
    influence = lever.influence
    slope = None if lever.elasticity is None else f"{lever.elasticity:+.2f}"
    if influence.change is None:
        return lever.label, lever.path, influence.amount, slope, None if influence.searched else "?", None
    change = f"{'+' if influence.change > 0 else '-'}{figure(abs(100 * influence.change), 2)} %"
    return lever.label, lever.path, influence.amount, slope, _turn(influence), change


def _turn(influence: Influence) -> Amount:
    assert influence.break_even is not None
    steep = max(math.ceil(math.log10(max(abs(influence.elasticity or 1), 1) / 15)), 0)
    return attrs.evolve(influence.break_even, digits=_DIGITS + steep)


def _worth_naming(lever: Lever) -> tuple[bool, float]:
    """The nearest, but nobody argues about the density of seawater or an input that was left at its default."""
    given = lever.influence.result.case.inputs.get(lever.influence.name)
    return bool(given and (given.default or given.path[-1] == "water_density")), round(lever.influence.distance, 6)


def _conclusions(found: Explanation, levers: list[Lever]) -> Iterator[Text]:
    """The nearest break-even of the inputs and of the coefficients, in words, and how to read the table."""
    for role in ("input", "coefficient"):
        turning = (each for each in levers if each.influence.crossing and each.influence.step.role == role)
        if nearest := min(turning, key=_worth_naming, default=None):
            influence = nearest.influence
            rises = (influence.change or 0) * influence.amount.value > 0
            id = f"explain.{'holds' if found.status == 'fail' else 'fails'}.{'above' if rises else 'below'}"
            yield msg(id, check=found.outcome.rule.title, path=nearest.path, value=_turn(influence))
    shown, notes = levers[: found.top], [msg("explain.legend")]
    if jumping := [each.path for each in shown if each.influence.crossing and each.influence.crossing.jump]:
        notes.append(msg("explain.jumps", paths=joined(jumping)))
    if not all(each.influence.searched for each in shown):
        notes.append(msg("explain.not_searched"))
    if len(levers) > len(shown):
        notes.append(msg("explain.more", count=len(levers) - len(shown), top=len(levers)))
    yield joined(notes, "space")
