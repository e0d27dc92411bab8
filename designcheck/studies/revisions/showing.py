"""The changes between two revisions, on the terminal and in a report."""

from collections.abc import Iterator
from typing import Any

import attrs

from designcheck.messages import Text, joined, msg
from designcheck.reading.digits import DIGITS, Amount, digits_apart, ratio_figure
from designcheck.reports import summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.document import Block, Inline, Line, Paragraph, Table
from designcheck.reports.options import Options
from designcheck.rules.case import INSTALLATION
from designcheck.studies.revisions.diff import CheckChange, Diff, InputChange
from designcheck.studies.revisions.revision import CheckState


def _sentences(found: Diff) -> Iterator[Text]:
    old, new = (summary.status_word(each.status) for each in (found.old, found.new))
    yield msg("changes.verdict_same" if old == new else "changes.verdict", old=old, new=new)
    if found.old.version != found.new.version:
        yield msg("changes.version", old=found.old.version, new=found.new.version)
    if not found.inputs_known:
        yield msg("changes.inputs_unknown")
    elif not (found.inputs or found.coefficients):
        yield msg("changes.no_inputs")
    yield msg("changes.unchanged", count=len(found.new.checks.keys() - {each.key for each in found.checks}))


def _values(change: InputChange) -> list[Any]:
    """The old and the new, in one unit and with digits enough to tell them apart."""
    values: list[Any] = [None if each is None else each.value for each in (change.old, change.new)]
    if all(isinstance(each, Amount) for each in values) and values[0].kind.dim == values[1].kind.dim:
        digits = max(DIGITS, digits_apart(values[0].value, values[1].value))
        return [attrs.evolve(values[1], value=each.value, digits=digits) for each in values]
    return [msg("common.yes" if each else "common.no") if isinstance(each, bool) else each for each in values]


def _where(change: CheckChange) -> Text:
    element, site, case, _ = change.key
    return joined((element, *filter(None, [site]), msg("common.installation") if case == INSTALLATION else case))


def _title(change: CheckChange) -> Text:
    return next(each.title for each in (change.new, change.old) if each)


def _ratio(state: CheckState) -> str:
    return summary.NONE if state.utilisation is None else ratio_figure(state.utilisation)


def _columns(*keys: str) -> list[Text]:
    return [msg(f"changes.column.{key}") for key in keys]


def print_changes(found: Diff, options: Options, title: Text | None = None) -> None:
    from rich.text import Text as Rich

    from designcheck.reports.printer import Printer

    out = Printer(options)
    if title:
        out.title(title)
    if changed := [*found.inputs, *found.coefficients]:
        out.table(_columns("input", "old", "new"), ((each.path, *map(out.words, _values(each))) for each in changed))
        out.print()
    if found.checks:
        rows = (
            (_where(c), _title(c), *(s and Rich.assemble(_ratio(s), " ", out.status(s.status)) for s in (c.old, c.new)))
            for c in found.checks
        )
        out.table(_columns("where", "check", "old", "new"), rows)
        out.print()
    for sentence in _sentences(found):
        out.item(sentence, 0)
    if title:
        out.print()


def change_blocks(found: Diff, options: Options) -> Iterator[Block]:
    """The report's chapter, without its heading."""
    local = Localiser(options)

    def table(caption: str, rows: list[list[Inline | Line]], **widths: float) -> Table:
        columns = tuple(map(local.column, _columns(*widths), widths.values()))
        return Table(columns, rows, local(msg(f"changes.{caption}")))

    def state(each: CheckState | None) -> Inline | Line:
        return (f"{_ratio(each)} ", local.verdict(each.status)) if each else summary.NONE

    yield Paragraph(local(joined(_sentences(found), "space")))
    rows: list[list[Inline | Line]] = []
    for change in (*found.inputs, *found.coefficients):
        owner = change.latest.owner or msg("changes.whole")
        rows.append([local(owner), local(change.latest.label), *(local(each) for each in _values(change))])
    if rows:
        yield table("inputs", rows, of=20, input=40, old=20, new=20)
    if found.checks:
        rows = [[local(_where(c)), local(_title(c)), state(c.old), state(c.new)] for c in found.checks]
        yield table("checks", rows, where=30, check=26, old=22, new=22)
