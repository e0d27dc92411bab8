"""What rows that are inserted in a sheet do to the references, ranges and anchors of a workbook."""

import copy
import re
from collections.abc import Mapping
from contextlib import suppress

import attrs

from designcheck.messages import InputError
from designcheck.reading.archive import Xml, tag_of
from designcheck.reading.spreadsheet import LAST_ROW, Spreadsheet, area_of, split_reference

_CELL, _ROW = r"\$?[A-Z]{1,3}\$?[0-9]{1,7}", r"\$?[0-9]{1,7}"
_QUOTED = r"'(?:[^']|'')+'"
# A text, a reference with its sheet, and what else could hold something like one: a quoted name, a table's column.
_PARTS = re.compile(
    rf'"(?:[^"]|"")*"|(?<![\w.$!])(?P<sheet>(?:{_QUOTED}|[\w.:\[\]]+)!)?(?P<area>{_CELL}(?::{_CELL})?|{_ROW}:{_ROW})'
    rf"(?![\w.(!\[])|{_QUOTED}|\[[^\[\]]*\]"
)
_FORMULAS = ("f", "formula", "formula1", "formula2", "calculatedColumnFormula", "totalsRowFormula")
_ATTACHED = {"drawing", "chart", "chartEx", "table", "comments", "threadedComment", "pivotTable"}


@attrs.frozen
class Insertion:
    """`added` gives, for each row of `sheet` that repeats, how many copies follow it."""

    sheet: str
    added: Mapping[int, int]

    def moved(self, row: int) -> int:
        return min(row + sum(count for at, count in self.added.items() if at < row), LAST_ROW)

    def origin(self, row: int) -> int:
        """The template's row, of which this is the new place or a copy."""
        for at, count in sorted(self.added.items()):
            row -= max(min(row - at, count), 0)
        return row

    def area(self, text: str, *, grows: bool = True) -> str:
        """A range that ends in a repeated row takes in its copies, and so does one cell of that row."""
        first, _, last = text.partition(":")
        if not area_of(text) or not first[-1].isdigit():
            return text
        ends = [self._corner(first, 0), self._corner(last or first, grows)]
        return ":".join(ends if last else dict.fromkeys(ends))

    def _corner(self, corner: str, grows: int) -> str:
        start = corner.rstrip("0123456789")
        row = int(corner[len(start) :])
        return f"{start}{self.moved(row) + grows * self.added.get(row, 0)}"

    def _is_here(self, part: re.Match[str], sheet: str) -> bool:
        named = split_reference(part["sheet"])[0] if part["sheet"] else sheet
        return bool(part["area"]) and named.casefold() == self.sheet.casefold()

    def formula(self, text: str, sheet: str, own_row: int | None = None, *, series: bool = False) -> str:
        """A formula on some sheet, in the repeated row `own_row` if it is in one. It is yet to be filled down.

        In a chart's series or a defined name, one cell of a repeated row stands for the cells of all its copies.
        """

        def moved(part: re.Match[str]) -> str:
            area = area_of(part["area"] or "")
            if not area or not self._is_here(part, sheet):
                return part[0]
            follows = area.bottom == own_row and not re.search(r"\$\d+$", part["area"])
            grows = series or (":" in part["area"] and not follows)
            return (part["sheet"] or "") + self.area(part["area"], grows=grows)

        return _PARTS.sub(moved, text)

    def lone_cell(self, text: str, sheet: str, own_row: int | None = None) -> str | None:
        """One cell of a repeated row that a formula outside it names. It would see only the first copy."""
        for part in _PARTS.finditer(text):
            area = area_of(part["area"] or "")
            if area and self._is_here(part, sheet) and ":" not in part["area"] and own_row != area.top in self.added:
                return part["area"]
        return None


def move_the_rest(spreadsheet: Spreadsheet, insertion: Insertion) -> None:
    """Everything but the cells: merges, formats, validations, names, tables, charts, pictures and notes."""
    archive = spreadsheet.archive
    _copy_merges(spreadsheet.sheet(insertion.sheet), insertion)
    for sheet, part in spreadsheet.sheets.items():
        for inner in (part, *archive.reached(part, _ATTACHED)):
            root = archive.xml(inner)
            branches = [each for each in root if tag_of(each) not in ("sheetData", "sheetViews", "mergeCells")]
            elements = [root, *(each for branch in branches for each in branch.iter("{*}*"))]
            changed = sum(_move_formula(each, sheet, insertion) for each in elements)
            if changed + (sheet == insertion.sheet and sum(_move_place(each, insertion) for each in elements)):
                archive.touch(inner)
    for name in spreadsheet.root.iterfind("{*}definedNames/{*}definedName"):
        name.text = insertion.formula(name.text or "", "", series=True)
    archive.touch(spreadsheet.part)
    for part in archive.reached(spreadsheet.part, {"pivotCacheDefinition"}):
        for source in archive.xml(part).iter("{*}worksheetSource"):
            if source.get("sheet") == insertion.sheet and _move_place(source, insertion):
                archive.touch(part)
    _move_calculation_chain(spreadsheet, insertion)
    _move_note_boxes(spreadsheet, insertion)


def _copy_merges(root: Xml, insertion: Insertion) -> None:
    for merges in root.iterfind("{*}mergeCells"):
        for merge in list(merges):
            area = area_of(ref := merge.get("ref", ""))
            is_repeated = area is not None and area.top == area.bottom and area.top in insertion.added
            merge.set("ref", insertion.area(ref, grows=not is_repeated))
            for offset in range(1, insertion.added[area.top] + 1) if area and is_repeated else ():
                merges.append(twin := copy.copy(merge))
                twin.set("ref", re.sub(r"\d+", str(insertion.moved(area.top if area else 0) + offset), ref))
        merges.set("count", str(len(merges)))


def _move_formula(element: Xml, sheet: str, insertion: Insertion) -> bool:
    """A conditional format's formula is relative to its first cell, so its ranges grow only if they are fixed."""
    before = (element.text, dict(element.attrib))
    if tag_of(element) in _FORMULAS and element.text:
        in_chart = "chart" in element.tag or tag_of(element.getparent()) == "sparkline"
        areas = (area_of(each.get("sqref", "").partition(" ")[0]) for each in element.iterancestors())
        own_row = next((area.top for area in areas if area and sheet == insertion.sheet), None)
        element.text = insertion.formula(element.text, sheet, own_row, series=in_chart)
    for key in ("textlink", "location"):
        if element.get(key):
            element.set(key, insertion.formula(element.get(key), sheet))
    return before != (element.text, dict(element.attrib))


def _move_place(element: Xml, insertion: Insertion) -> bool:
    tag, before = tag_of(element), (element.text, dict(element.attrib))
    for key in ("ref", "sqref"):
        if element.get(key):
            grows = tag not in ("comment", "threadedComment", "location")
            element.set(key, " ".join(insertion.area(each, grows=grows) for each in element.get(key).split()))
    if tag == "sqref" and element.text:
        grows = tag_of(element.getparent()) != "sparkline"
        element.text = " ".join(insertion.area(each, grows=grows) for each in element.text.split())
    elif tag == "row" and (element.text or "").isdecimal():  # an anchor, which counts from 0
        element.text = str(insertion.moved(int(element.text) + 1) - 1)
    elif tag == "brk" and tag_of(element.getparent()) == "rowBreaks" and element.get("id", "").isdecimal():
        element.set("id", str(insertion.moved(int(element.get("id")) + 1) - 1))
    return before != (element.text, dict(element.attrib))


def _move_calculation_chain(spreadsheet: Spreadsheet, insertion: Insertion) -> None:
    """Excel calls a file damaged if the chain names a cell with no formula. It adds those that the chain lacks."""
    sheets = spreadsheet.root.iterfind("{*}sheets/{*}sheet")
    own = next(each.get("sheetId") for each in sheets if each.get("name", "") == insertion.sheet)
    for part in spreadsheet.archive.reached(spreadsheet.part, {"calcChain"}):
        sheet = None
        for link in spreadsheet.archive.xml(part):
            if (sheet := link.get("i", sheet)) == own:
                link.set("r", insertion.area(link.get("r", ""), grows=False))
        spreadsheet.archive.touch(part)


def _move_note_boxes(spreadsheet: Spreadsheet, insertion: Insertion) -> None:
    """Their old format need not be well-formed XML. Then the boxes stay, and the notes still move."""
    for part in spreadsheet.archive.reached(spreadsheet.sheets[insertion.sheet], {"vmlDrawing"}):
        with suppress(InputError, ValueError, IndexError):
            for each in spreadsheet.archive.xml(part).iter("{*}Row", "{*}Anchor"):
                numbers = list(map(int, (each.text or "").split(",")))
                for index in (0,) if tag_of(each) == "Row" else (2, 6):
                    numbers[index] = insertion.moved(numbers[index] + 1) - 1
                each.text = ", ".join(map(str, numbers))
            spreadsheet.archive.touch(part)
