"""The columns of a calculation sheet, with a value for each direction and water level."""

from collections.abc import Sequence

import attrs

from designcheck.reports.workbook.entries import Keys
from designcheck.reports.workbook.file import WorkbookFile
from designcheck.reports.workbook.page import Item
from designcheck.reports.workbook.terms import Term, constant, pick
from designcheck.reports.workbook.verdicts import LiveCase
from designcheck.reports.workbook.wording import say

_PRINTED_DIRECTIONS = 4  # with more, the one that governs is printed and all stand to the right


@attrs.frozen
class CaseLink:
    """What other sheets may link to: the last keys of a defined name, and its content."""

    keys: Keys
    content: Term
    unit: str = ""


class CaseTable:
    """`keys` start its defined names."""

    def __init__(self, file: WorkbookFile, case: LiveCase, keys: Keys) -> None:
        self.case, self.keys, directions = case, keys, len(case.direction_cases)
        self.aside = directions > _PRINTED_DIRECTIONS
        printed = (32, 8, 38, *([14] if self.aside or directions == 1 else [12] * directions), 8, 5, 11)
        self.page = file.page(case.title, (*printed, 14, 8, 50, *[12] * directions * self.aside), len(printed))

    def head(self) -> None:
        keys = ("item", "symbol", "formula", "value", "unit", "reference", "note", "si", "name")
        label, symbol, formula, value, unit, source, note, si, name = (
            say(f"column.{key}", self.case.options) for key in keys
        )
        angles = self.case.captions
        inside, beyond = self._placed(
            [Item(text, "right") for text in (angles if angles[1:] else [value])], self.case.row
        )
        ends: list[Item | str] = [Item(unit, "unit"), source, note, Item(si, "right"), "", name, *beyond]
        self.page.add(label, symbol, formula, *inside, *ends, style="columns")
        self.page.sheet.repeat_rows(self.page.row - 1)
        self.page.sheet.freeze_panes(self.page.row, 0)

    def add(
        self,
        lead: Sequence[Item | str],
        values: Sequence[Item],
        row: Term,
        *,
        unit: str = "",
        source: str = "",
        note: Term | str = "",
        link: CaseLink | None = None,
        style: str = "row",
        folded: bool = False,
    ) -> None:
        """`lead` fills the label, the symbol and the formula. `row` is the one that governs."""
        inside, beyond = self._placed(values, row)
        ends = (Item(unit, "unit"), Item(source, "small"), Item(note, "small"))
        self.page.add(*lead, *inside, *ends, *self.linked(link), *beyond, style=style, folded=folded)

    def linked(self, link: CaseLink | None) -> list[Item]:
        if link is None:
            return [Item()] * 3
        name = (*self.keys, *link.keys)
        return [Item(link.content, "right", name=name), Item(link.unit, "unit"), Item(name_of=name)]

    def _placed(self, values: Sequence[Item], row: Term) -> tuple[Sequence[Item], Sequence[Item]]:
        if not self.aside:
            return values, ()
        contents = [constant(each.content) for each in values]
        if len({each.text for each in contents}) == 1:
            return values[:1], ()
        return [Item(pick(row, contents), values[0].style)], values
