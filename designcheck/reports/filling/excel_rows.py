"""Copies of the rows of a sheet that are marked to repeat, put in as Excel's own Insert Copied Cells would."""

import copy
import re

from openpyxl.formula.tokenizer import TokenizerError
from openpyxl.formula.translate import Translator, TranslatorError

from designcheck.messages import msg, verbatim
from designcheck.reading.archive import Xml, child, tag_of
from designcheck.reading.spreadsheet import LAST_ROW, Position, Spreadsheet, address, area_of, text_of
from designcheck.reports.filling.dependents import formula_text
from designcheck.reports.filling.fields import Filler, Row
from designcheck.reports.filling.shifting import Insertion, move_the_rest
from designcheck.reports.filling.staleness import forget_value


def repeat_rows(spreadsheet: Spreadsheet, sheet: str, filler: Filler) -> tuple[Insertion, dict[int, Row]]:
    """How the sheet's rows moved, and what each copy stands for. The spreadsheet must be read again after it."""
    marked = _marked(spreadsheet, sheet, filler)
    insertion = Insertion(sheet, {number: len(items) - 1 for number, items in marked.items()})
    copies = {insertion.moved(n) + index: item for n, items in marked.items() for index, item in enumerate(items)}
    if marked:
        if insertion.moved(max(row for row, _ in spreadsheet.cells(sheet)) + 1) > LAST_ROW + 1:
            filler.object_to("", verbatim(sheet), msg("fill.each_past_end"))
            filler.problems.raise_any()
        for other in spreadsheet.sheets:
            _move_formulas(spreadsheet, other, insertion, filler)
        _copy_rows(spreadsheet, insertion)
        move_the_rest(spreadsheet, insertion)
    return insertion, copies


def _marked(spreadsheet: Spreadsheet, sheet: str, filler: Filler) -> dict[int, list[Row]]:
    marked: dict[int, list[Row]] = {}
    for position, cell in spreadsheet.cells(sheet).items():
        string, number = spreadsheet.string(cell), position[0]
        for marker in filler.markers(text_of(string)) if string is not None else ():
            where = verbatim(f"{sheet}!{address(position)}")
            merged = spreadsheet.areas(sheet, "{*}mergeCells/{*}mergeCell")
            if number in marked:
                filler.object_to(marker[0], where, msg("fill.each_twice"))
            elif any(area.top == number < area.bottom for area in merged):
                filler.object_to(marker[0], where, msg("fill.each_merged"))
            marked[number] = filler.rows(marker, where)
    return marked


def _move_formulas(spreadsheet: Spreadsheet, sheet: str, insertion: Insertion, filler: Filler) -> None:
    """A formula that was filled down is first written out in each cell, since its cells may move apart."""
    shared: dict[str, tuple[str, Position]] = {}
    cells = [(position, cell, cell.find("{*}f")) for position, cell in spreadsheet.cells(sheet).items()]
    texts = [
        (position, cell, each, formula_text(each, position, shared))
        for position, cell, each in cells
        if each is not None
    ]
    for position, _, formula, text in texts:
        in_row = sheet == insertion.sheet and position[0] in insertion.added
        if not in_row and formula.get("t") != "array" and (name := _lone_name(spreadsheet, insertion, text)):
            filler.object_to(f"={text}", verbatim(f"{sheet}!{address(position)}"), msg("fill.each_name", name=name))
    if sheet != insertion.sheet and not any(
        insertion.formula(text, sheet) != text or insertion.lone_cell(text, sheet) for *_, text in texts
    ):
        return
    for position, cell, formula, text in texts:
        own_row = position[0] if sheet == insertion.sheet and position[0] in insertion.added else None
        where = verbatim(f"{sheet}!{address(position)}")
        if lone := insertion.lone_cell(text, sheet, own_row):
            filler.object_to(f"={text}", where, msg("fill.each_lone_cell", cell=lone))
        if formula.get("t") == "dataTable" or (formula.get("t") == "shared" and not text):
            filler.object_to("", where, msg("fill.each_cannot_move"))
        if formula.get("t") == "shared":
            for key in ("t", "si", "ref"):
                formula.attrib.pop(key, None)
        elif formula.get("ref") and sheet == insertion.sheet:
            formula.set("ref", insertion.area(formula.get("ref"), grows=False))
        formula.text = insertion.formula(text, sheet, own_row)
        if own_row or formula.text != text or re.search(r"\bROW\(", text, re.IGNORECASE):
            forget_value(cell)
    spreadsheet.archive.touch(spreadsheet.sheets[sheet])


def _lone_name(spreadsheet: Spreadsheet, insertion: Insertion, text: str) -> str | None:
    """The name of a cell in a repeated row, where a formula takes it for one value and not for all its copies."""
    for each in spreadsheet.root.iterfind("{*}definedNames/{*}definedName"):
        name = each.get("name", "")
        if (
            name.upper() in text.upper()
            and "SUMPRODUCT(" not in text.upper()
            and insertion.lone_cell(each.text or "", "")
        ):
            rest = re.sub(rf'"[^"]*"|[(,]\s*{re.escape(name)}\s*(?=[,)])', "", text, flags=re.IGNORECASE)
            if re.search(rf"(?<![\w.]){re.escape(name)}(?![\w.(!])", rest, re.IGNORECASE):
                return str(name)
    return None


def _copy_rows(spreadsheet: Spreadsheet, insertion: Insertion) -> None:
    cells = spreadsheet.cells(insertion.sheet)
    columns = {cell: column for (_, column), cell in cells.items()}
    number = 0
    for row in spreadsheet.sheet(insertion.sheet).findall("{*}sheetData/{*}row"):
        number = int(row.get("r", number + 1))
        own, first = [columns[cell] for cell in row.iterfind("{*}c")], insertion.moved(number)
        _place(row, first, own)
        if number in insertion.added:
            for cell in row.iterfind("{*}c"):
                _give_own_text(spreadsheet, cell)
            for offset in range(insertion.added[number], 0, -1):
                row.addnext(twin := copy.deepcopy(row))
                _place(twin, first + offset, own)
                for formula in twin.iter("{*}f"):
                    _fill_down(formula, offset)


def _place(row: Xml, number: int, columns: list[int]) -> None:
    row.set("r", str(number))
    for cell, column in zip(row.iterfind("{*}c"), columns, strict=True):
        cell.set("r", address((number, column)))


def _give_own_text(spreadsheet: Spreadsheet, cell: Xml) -> None:
    """Cells that show the same text share one string, and each copy of this one is to be filled differently."""
    string = spreadsheet.string(cell)
    if string is not None and tag_of(string) == "si" and re.search("[{｛]", text_of(string)):
        cell[:] = []
        cell.set("t", "inlineStr")
        child(cell, "is").extend(map(copy.deepcopy, string))


def _fill_down(formula: Xml, offset: int) -> None:
    try:
        formula.text = Translator(f"={formula.text}", "A1").translate_formula(row_delta=offset)[1:]
    except (TokenizerError, TranslatorError, IndexError, AssertionError):
        formula.text = "#REF!"
    if area := area_of(formula.get("ref", "")):
        corners = ((area.top + offset, area.left), (area.bottom + offset, area.right))
        formula.set("ref", ":".join(dict.fromkeys(map(address, corners))))
