"""Fields in a workbook: in its cells, headers and footers, notes, text boxes and charts."""

import math
import re
from collections.abc import Mapping

from designcheck.messages import Text, msg, verbatim
from designcheck.reading.archive import Archive, Xml, child, tag_of
from designcheck.reading.spreadsheet import Position, Spreadsheet, address, area_of, text_of, texts_of
from designcheck.reports.filling.excel_rows import repeat_rows
from designcheck.reports.filling.fields import FIELD, Filler, Row, paragraphs_of, set_text
from designcheck.reports.filling.filters import Shown
from designcheck.reports.filling.shifting import Insertion
from designcheck.reports.filling.staleness import forget_stale_values

CELL_CHARACTERS, MARGIN_CHARACTERS = 32_767, 255  # Excel's own limits
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')  # in a number format


def fill_workbook(archive: Archive, filler: Filler) -> bytes:
    spreadsheet, repeated = Spreadsheet(archive), {}
    for sheet in spreadsheet.sheets:
        repeated[sheet] = _, copies = repeat_rows(spreadsheet, sheet, filler)
        spreadsheet = Spreadsheet(archive) if copies else spreadsheet
    cells = _Cells(spreadsheet, filler)
    filled = {sheet: cells.fill(sheet, *repeated[sheet]) for sheet in spreadsheet.sheets}
    filler.row = None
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
        self._shown: dict[Xml, Shown] = {}
        self._typed: dict[Xml, str] = {}

    def fill(self, sheet: str, insertion: Insertion, copies: Mapping[int, Row]) -> list[Position]:
        spreadsheet, filled = self.spreadsheet, []
        tables = (
            spreadsheet.archive.xml(part) for part in spreadsheet.archive.reached(spreadsheet.sheets[sheet], {"table"})
        )
        headings = [area_of(table.get("ref", "")) for table in tables if table.get("headerRowCount") != "0"]
        for position, cell in spreadsheet.cells(sheet).items():
            string = spreadsheet.string(cell)
            if string is None and not re.search("[{｛]", cell.findtext("{*}f") or ""):
                continue
            where = verbatim(f"{sheet}!{address((insertion.origin(position[0]), position[1]))}")
            self.filler.row = copies.get(position[0])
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
            if tag_of(string) == "is" and self.filler.row and self._typed[string] and not text_of(string):
                self._shown[string] = Shown("")
                cell[:] = []  # an empty text would count in COUNTA, and rank above every number
                del cell.attrib["t"]
        if string not in self._shown:
            return False
        if (number := self._shown[string].number) is not None:
            if self._shown[string].percent and "%" in _LITERAL.sub("", self.spreadsheet.number_format(cell)):
                number = float(f"{number / 100:.15g}")  # the format multiplies it by 100 again
            # Excel ranks any text above any number, so a dash in place of a safety factor would pass `>= 1.2`.
            cell[:] = []
            cell.set("t", "e" if math.isnan(number) else "n")
            child(cell, "v").text = "#N/A" if math.isnan(number) else repr(number)
        return True

    def _fill_string(self, string: Xml, where: Text) -> None:
        pieces = texts_of(string)
        if field := self.filler.only_field(self._typed[string]):
            shown = self.filler.shown(field, where)
            for index, piece in enumerate(pieces):
                set_text(piece, "" if index else _escaped(shown.text))
            self._shown[string] = shown
        elif self.filler.fill_runs(pieces, where, _escaped):
            self._shown[string] = Shown("")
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
            typed, margin.text = margin.text, FIELD.sub(value, margin.text)
            if (length := len(margin.text.encode("utf-16-le")) // 2) > MARGIN_CHARACTERS:
                filler.object_to(typed, where, msg("fill.margin_too_long", count=length, limit=MARGIN_CHARACTERS))
            spreadsheet.archive.touch(spreadsheet.sheets[sheet])


def _fill_extra(root: Xml, kind: str, sheet: str, filler: Filler) -> bool:
    texts = [(each.pieces, msg("fill.place.drawing", sheet=sheet)) for each in paragraphs_of(root)]
    if kind == "comments":
        notes = root.iter("{*}comment")
        texts = [(texts_of(note), msg("fill.place.note", cell=f"{sheet}!{note.get('ref')}")) for note in notes]
    return sum(filler.fill_runs(pieces, where) for pieces, where in texts) > 0
