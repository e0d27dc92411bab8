"""A workbook's sheets, cells and defined names, as its file holds them."""

import re
from collections.abc import Iterator
from functools import cached_property

import attrs

from designcheck.reading.archive import Archive, Xml, tag_of

SUFFIXES = (".xlsx", ".xlsm")
LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_CORNER = re.compile(r"(?:\$?([A-Za-z]{1,3}))?(?:\$?([0-9]{1,7}))?")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
# Built-in formats have only a number. Those from 27 on are the dates of East Asian and Thai versions of Excel.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59), *range(71, 82))
_BUILT_IN = dict.fromkeys(_DATES, "yyyy") | dict.fromkeys((9, 10, 67, 68), "0%")

Position = tuple[int, int]  # row and column, from 1


@attrs.frozen
class CellRange:
    top: int
    left: int
    bottom: int
    right: int

    @property
    def first(self) -> Position:
        return self.top, self.left

    @property
    def is_cell(self) -> bool:
        return self.first == (self.bottom, self.right)

    def __contains__(self, position: Position) -> bool:
        return self.top <= position[0] <= self.bottom and self.left <= position[1] <= self.right


def area_of(text: str) -> CellRange | None:
    """The cells that `B4`, `$B$4:C9`, `B:C` or `4:9` stands for."""
    corners = [_CORNER.fullmatch(corner) for corner in text.split(":")]
    first, last = corners[0], corners[-1]
    if len(corners) > 2 or not first or not last or not first[0]:
        return None
    if (bool(first[1]), bool(first[2])) != ((bool(last[1]), bool(last[2])) if len(corners) == 2 else (True, True)):
        return None
    top, bottom = sorted((int(first[2] or 1), int(last[2] or LAST_ROW)))
    left, right = sorted((_column(first[1] or "A"), _column(last[1] or "XFD")))
    return CellRange(top, left, bottom, right) if top > 0 and bottom <= LAST_ROW and right <= LAST_COLUMN else None


def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper())))


def address(position: Position) -> str:
    letters, column = "", position[1]
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(65 + rest) + letters
    return f"{letters}{position[0]}"


def split_reference(text: str) -> tuple[str, str]:
    """The sheet's name, which may be empty, and the rest."""
    sheet, _, rest = text.rpartition("!")
    quoted = len(sheet) > 1 and sheet[0] == sheet[-1] == "'"
    return (sheet[1:-1].replace("''", "'") if quoted else sheet), rest


def is_absolute(reference: str) -> bool:
    """Whether a defined name's reference means the same cells wherever it is used."""
    return bool(re.fullmatch(r"(\$([A-Za-z]+|[0-9]+):?)+", split_reference(reference)[1]))


def texts_of(string: Xml) -> list[Xml]:
    """The pieces of a cell's text, without the readings (furigana) that Excel stores beside them."""
    return [piece for piece in string.iter("{*}t") if tag_of(piece.getparent()) != "rPh"]


def text_of(string: Xml) -> str:
    return _ESCAPED.sub(lambda m: chr(int(m[1], 16)), "".join(piece.text or "" for piece in texts_of(string)))


class Spreadsheet:
    """`sheets` gives each sheet's part by its name. `names` is keyed by the sheet, or "" for the whole workbook."""

    def __init__(self, archive: Archive) -> None:
        self.archive, self.part = archive, archive.main("workbook")
        self.root = archive.xml(self.part)
        links = list(archive.links(self.part))
        self._shared = {kind: part for _, kind, part in links}
        parts, self.sheets = {id: part for id, _, part in links}, dict[str, str]()
        order = [sheet.get("name", "") for sheet in self.root.iterfind("{*}sheets/{*}sheet")]
        for sheet in self.root.iterfind("{*}sheets/{*}sheet"):
            id = next((value for key, value in sheet.items() if key.endswith("}id")), None)
            if id in parts:
                self.sheets[sheet.get("name", "")] = parts[id]
        scopes = {str(index): name for index, name in enumerate(order)}
        self.names: dict[tuple[str, str], str] = {
            (scopes.get(name.get("localSheetId"), ""), name.get("name", "")): name.text or ""
            for name in self.root.iterfind("{*}definedNames/{*}definedName")
        }
        self._cells: dict[str, dict[Position, Xml]] = {}
        self._areas: dict[tuple[str, str], list[CellRange]] = {}

    def sheet(self, name: str) -> Xml:
        return self.archive.xml(self.sheets[name])

    def cells(self, sheet: str) -> dict[Position, Xml]:
        if sheet not in self._cells:
            self._cells[sheet] = dict(self._walk(sheet))
        return self._cells[sheet]

    def _walk(self, sheet: str) -> Iterator[tuple[Position, Xml]]:
        """A row or a cell with no address follows the one before it."""
        number = 0
        for row in self.sheet(sheet).iterfind("{*}sheetData/{*}row"):
            number, column = self._whole(row.get("r", number + 1)), 0
            for cell in row.iterfind("{*}c"):
                column = _column(cell.get("r", "").rstrip("0123456789")[:3]) or column + 1
                if column < 1:
                    raise self.archive.damaged()
                yield (number, column), cell

    def _whole(self, text: str | int | None) -> int:
        if not re.fullmatch(r"\s*[0-9]{1,10}\s*", str(text)):
            raise self.archive.damaged()
        return int(str(text))

    @property
    def strings_part(self) -> str | None:
        return self._shared.get("sharedStrings")

    @cached_property
    def strings(self) -> list[Xml]:
        return self.archive.xml(self.strings_part).findall("{*}si") if self.strings_part else []

    def string(self, cell: Xml) -> Xml | None:
        """The element that holds the text typed in a cell."""
        if cell.get("t") != "s" or not cell.findtext("{*}v"):
            return cell.find("{*}is") if cell.get("t") == "inlineStr" else None
        index = self._whole(cell.findtext("{*}v"))
        if index >= len(self.strings):
            raise self.archive.damaged()
        return self.strings[index]

    @cached_property
    def _formats(self) -> list[str]:
        if "styles" not in self._shared:
            return []
        styles = self.archive.xml(self._shared["styles"])
        own = styles.iterfind("{*}numFmts/{*}numFmt")
        codes = _BUILT_IN | {self._whole(each.get("numFmtId")): each.get("formatCode", "") for each in own}
        return [codes.get(self._whole(each.get("numFmtId", 0)), "") for each in styles.iterfind("{*}cellXfs/{*}xf")]

    def number_format(self, cell: Xml) -> str:
        """The format's code. A built-in one that shows a plain number is empty."""
        index = self._whole(cell.get("s", 0))
        return self._formats[index] if index < len(self._formats) else ""

    def areas(self, sheet: str, path: str) -> list[CellRange]:
        """The `ref` of each element at this path in a sheet."""
        if (sheet, path) not in self._areas:
            found = (area_of(each.get("ref", "")) for each in self.sheet(sheet).iterfind(path))
            self._areas[sheet, path] = list(filter(None, found))
        return self._areas[sheet, path]
