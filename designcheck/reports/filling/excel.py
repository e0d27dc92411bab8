"""Fields in a workbook: in its cells, headers and footers, notes, text boxes and charts."""

import math
import re

from designcheck.messages import Text, msg, verbatim
from designcheck.reading.archive import Archive, Xml, child
from designcheck.reading.spreadsheet import Position, Spreadsheet, address, area_of, text_of, texts_of
from designcheck.reports.filling.fields import FIELD, Filler, paragraphs_of, set_text
from designcheck.reports.filling.staleness import forget_stale_values

CELL_CHARACTERS = 32_767  # Excel's own limit


def fill_workbook(archive: Archive, filler: Filler) -> bytes:
    spreadsheet = Spreadsheet(archive)
    cells = _Cells(spreadsheet, filler)
    filled = {sheet: cells.fill(sheet) for sheet in spreadsheet.sheets}
    for sheet, part in spreadsheet.sheets.items():
        _fill_margins(spreadsheet, sheet, filler)
        for inner, kind in archive.reached(part, {"drawing", "chart", "chartUserShapes", "comments"}).items():
            if _fill_extra(archive.xml(inner), kind, sheet, filler):
                archive.touch(inner)
    filler.problems.raise_any()
    if any(filled.values()):
        forget_stale_values(spreadsheet, filled)
    return archive.packed()


def _escaped(text: str) -> str:
    """Excel would read `_x0041_` as the letter A."""
    return re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)


class _Cells:
    """Cells that show the same text share one string, so each string is filled once."""

    def __init__(self, spreadsheet: Spreadsheet, filler: Filler) -> None:
        self.spreadsheet, self.filler = spreadsheet, filler
        self._numbers: dict[Xml, float | None] = {}
        self._typed: dict[Xml, str] = {}

    def fill(self, sheet: str) -> list[Position]:
        spreadsheet, filled = self.spreadsheet, []
        tables = (
            spreadsheet.archive.xml(part) for part in spreadsheet.archive.reached(spreadsheet.sheets[sheet], {"table"})
        )
        headings = [area_of(table.get("ref", "")) for table in tables if table.get("headerRowCount") != "0"]
        for position, cell in spreadsheet.cells(sheet).items():
            string = spreadsheet.string(cell)
            if string is None and not re.search("[{｛]", cell.findtext("{*}f") or ""):
                continue
            where = verbatim(f"{sheet}!{address(position)}")
            if string is None:
                if field := FIELD.search(cell.findtext("{*}f")):
                    self.filler.object_to(field[0], where, msg("fill.in_formula"))
            elif self._fill_cell(cell, string, where):
                if any(area and position in area and position[0] == area.top for area in headings):
                    self.filler.object_to(self._typed[string], where, msg("fill.in_heading"))
                filled.append(position)
        if filled:
            spreadsheet.archive.touch(spreadsheet.sheets[sheet])
            if spreadsheet.strings_part:
                spreadsheet.archive.touch(spreadsheet.strings_part)
        return filled

    def _fill_cell(self, cell: Xml, string: Xml, where: Text) -> bool:
        if string not in self._typed:
            self._typed[string] = text_of(string)
            self._fill_string(string, where)
        if string not in self._numbers:
            return False
        if (number := self._numbers[string]) is not None:
            # Excel ranks any text above any number, so a dash in place of a safety factor would pass `>= 1.2`.
            cell[:] = []
            cell.set("t", "e" if math.isnan(number) else "n")
            child(cell, "v").text = "#N/A" if math.isnan(number) else repr(number)
        return True

    def _fill_string(self, string: Xml, where: Text) -> None:
        pieces = texts_of(string)
        if field := FIELD.fullmatch(self._typed[string].strip()):
            shown = self.filler.shown(field, where)
            for index, piece in enumerate(pieces):
                set_text(piece, "" if index else _escaped(shown.text))
            self._numbers[string] = shown.number
        elif self.filler.fill_runs(pieces, where, _escaped):
            self._numbers[string] = None
        else:
            return
        for reading in string.findall("{*}rPh"):  # they point at letters that have moved
            string.remove(reading)
        if len(text_of(string)) > CELL_CHARACTERS:
            self.filler.object_to(self._typed[string], where, msg("fill.too_long", limit=CELL_CHARACTERS))


def _fill_margins(spreadsheet: Spreadsheet, sheet: str, filler: Filler) -> None:
    where = msg("fill.place.margin", sheet=sheet)

    def value(field: re.Match[str]) -> str:
        # `&` starts a code here, and a digit would run into the font size before it.
        text = _escaped(filler.shown(field, where).text).replace("&", "&&")
        return f" {text}" if text[:1].isdigit() and re.search(r"&\d+$", field.string[: field.start()]) else text

    for margin in spreadsheet.sheet(sheet).iterfind("{*}headerFooter/*"):
        if filler.fields(margin.text or "", where):
            margin.text = FIELD.sub(value, margin.text)
            spreadsheet.archive.touch(spreadsheet.sheets[sheet])


def _fill_extra(root: Xml, kind: str, sheet: str, filler: Filler) -> bool:
    texts = [(each.pieces, msg("fill.place.drawing", sheet=sheet)) for each in paragraphs_of(root)]
    if kind == "comments":
        notes = root.iter("{*}comment")
        texts = [(texts_of(note), msg("fill.place.note", cell=f"{sheet}!{note.get('ref')}")) for note in notes]
    return sum(filler.fill_runs(pieces, where) for pieces, where in texts) > 0
