"""Tables as people and instruments save them: CSV in any usual encoding and delimiter, or Excel."""

import csv
import io
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import attrs

from designcheck.messages import InputError, Location, joined, refuse
from designcheck.reading import limits
from designcheck.reading.files import decode, read_bytes
from designcheck.reading.numerals import tidy

WORKBOOKS = (".xlsx", ".xlsm")
SUFFIXES = (".csv", ".tsv", ".txt", ".dat", *WORKBOOKS)
HEADER_WITHIN = 200  # rows from the top
COLUMNS = 1_000
CELLS = 20_000_000
_DELIMITERS = ("\t", ";", ",", "|", " ")
_BRACKETED = re.compile(
    r"(?P<name>.*?)\s*(?:\[(?P<square>[^\[\]]*)\]|\((?P<round>[^()]*(?:\(.*\))?)\)|【(?P<wide>.*)】)"
)

Row = tuple[int, list[str]]  # a line's number and its cells
IsHeader = Callable[[Sequence[str]], bool]


@attrs.frozen(eq=False)
class RawTable:
    """`above` is what stands over the header. No row is blank. A workbook has no delimiter."""

    file: str
    above: list[Row]
    header: Row
    rows: list[Row]
    delimiter: str = ""

    def place(self, line: int, column: int = 0) -> Location:
        return Location(self.file, line, column + 1)

    def cells(self, column: int) -> list[str]:
        return [cells[column] if column < len(cells) else "" for _, cells in self.rows]


def name_and_unit(header: str) -> tuple[str, str]:
    """`depth [m]`, `depth (m)` or `水深（m）` as a name and a unit."""
    found = _BRACKETED.fullmatch(text := tidy(header))
    if not found:
        return text, ""
    unit = (found["square"] or found["round"] or found["wide"] or "").strip()
    return found["name"], "" if unit in ("-", "1") else unit


def read_sheets(
    path: Path, is_header: IsHeader, no_header: InputError, place: Location | None = None
) -> list[RawTable]:
    """The table in a text file, or those on a workbook's visible sheets. `no_header` is the error if there is none."""
    if path.suffix.lower() not in SUFFIXES:
        raise refuse("file.wrong_suffix", place, file=str(path), suffixes=joined(SUFFIXES, "or"))
    data = read_bytes(path, place, limits.DATA_BYTES)
    if path.suffix.lower() in WORKBOOKS or data.startswith(b"PK\x03\x04"):
        found = [sheet for name, rows in _workbook(data, path) if (sheet := _table(name, rows, is_header))]
    else:
        found = _text(decode(data, str(path)), str(path), is_header)
    if not found:
        raise InputError(attrs.evolve(problem, place=Location(str(path))) for problem in no_header.problems)
    return found


def _table(file: str, rows: Iterator[Row], is_header: IsHeader, delimiter: str = "") -> RawTable | None:
    above: list[Row] = []
    for row in rows:
        if is_header(row[1]):
            body = [each for each in rows if each[1] != row[1] and not each[1][0].startswith("#")]
            return RawTable(file, above, row, body, delimiter)
        above.append(row)
        if len(above) > HEADER_WITHIN:
            break
    return None


def _text(text: str, file: str, is_header: IsHeader) -> list[RawTable]:
    """The delimiter is the one that splits the header into the most columns."""
    head = "".join(text.lstrip("\n").splitlines(keepends=True)[: 2 * HEADER_WITHIN])
    tried = {each: _table(file, _rows(head, each, file), is_header) for each in _DELIMITERS}
    widths = {each: 1.5 if each == " " else len(sheet.header[1]) for each, sheet in tried.items() if sheet}
    if "," in widths and widths[","] == 1:
        widths.pop(" ", None)
    if not widths:
        return []
    delimiter = max(widths, key=lambda each: widths[each])
    sheet = _table(file, _rows(text, delimiter, file), is_header, delimiter)
    return [sheet] if sheet else []


def _rows(text: str, delimiter: str, file: str) -> Iterator[Row]:
    if delimiter == " ":
        lines = (re.findall(r"\S+(?:\s+[\[(]\S*[\])])?", line) for line in text.split("\n"))
        for number, cells in enumerate(lines, 1):
            if cells[1:] and cells[0] in "#%":  # the mark of a comment is no column
                cells = [cells[0] + cells[1], *cells[2:]]
            if cells:
                yield number, cells
        return
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            if cells := _trimmed([cell.strip() for cell in cells[:COLUMNS]]):
                yield reader.line_num, cells
    except csv.Error:
        raise refuse("study.not_a_table", Location(file, reader.line_num, 1)) from None


def _trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _workbook(data: bytes, path: Path) -> Iterator[tuple[str, Iterator[Row]]]:
    import openpyxl

    from designcheck.reading.archive import Archive

    Archive(data, str(path)).check_xml()
    found, left = [], CELLS
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # about features that reading does not need
            workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in (each for each in workbook.worksheets if each.sheet_state == "visible"):
                sheet.reset_dimensions()
                rows = []
                for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
                    if (left := left - len(values) - 1) < 0:
                        raise refuse(
                            "study.too_many_cells", Location(str(path)), count=f"> {CELLS:,}", limit=f"{CELLS:,}"
                        )
                    if cells := _trimmed(["" if each is None else str(each).strip() for each in values[:COLUMNS]]):
                        rows.append((number, cells))
                found.append((f"{path}[{sheet.title}]" if len(workbook.worksheets) > 1 else str(path), iter(rows)))
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise refuse("study.not_a_table", Location(str(path))) from None
    return iter(found)
