"""A table's rows of data, without its blank rows, comments, repeated headings and footer."""

import itertools
import re
from collections.abc import Iterable, Iterator

import numpy as np

from designcheck.messages import Location, refuse
from designcheck.reading import limits
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.tables.cells import is_gap, is_number, is_value
from designcheck.reading.tables.loggers import END_OF_HEADER
from designcheck.reading.tables.rows import trimmed
from designcheck.reading.tables.table import CHUNK, SAMPLE, TEXT, Array, Header, Row, Table

_TOTAL = re.compile(r"((grand )?totals?|sum|average|mean|合計|総計|計|平均値?)[:：]?")
_STATISTIC = re.compile(r"(max|min|avg|ave|std|stdev|sd|rms|count)(imum)?\.?[:：]?|(既往)?最[大小]値?|標準偏差")
_FOOTER, _COMPARED = 50, 5000  # rows


def table_of(
    file: str, header: Header, headings: list[list[str]], rows: Iterator[Row], delimiter: str, numeric: bool
) -> Table:
    """`headings` are the header's rows as they were typed, which may come again on each page."""
    first = list(itertools.islice(rows, SAMPLE))
    width = len(header.titles) or max((len(trimmed(cells)) for _, cells in first), default=1)
    width, rows = min(width, limits.TABLE_COLUMNS), itertools.chain(first, rows)
    if any(cells[0] == END_OF_HEADER for _, cells in header.above):
        rows = _without_segment_headers(rows)
    blocks, count = [], 0
    while chunk := list(itertools.islice(rows, max(CHUNK // width, 100))):
        blocks.append(_block(chunk, width, headings, delimiter, numeric))
        if (count := count + len(blocks[-1][0])) * width > limits.TABLE_CELLS:
            raise refuse("table.too_many_cells", Location(file), limit=f"{limits.TABLE_CELLS:,}")
    if not blocks:
        return Table(file, header, [np.empty(0, TEXT)] * width, np.empty(0, int), np.empty(0, int), delimiter)
    lines, widths, *columns = (np.concatenate([block.pop(0) for block in blocks]) for _ in range(width + 2))
    table = Table(file, header, columns, lines, widths, delimiter)
    return _without_footer(table) if numeric else table


def _block(chunk: list[Row], width: int, headings: list[list[str]], delimiter: str, numeric: bool) -> list[Array]:
    """The lines, the widths and then each column, of the rows that are data."""
    numbers, rows = zip(*chunk, strict=True)
    widths = np.fromiter(map(len, rows), np.int32, len(rows))
    filled = list(itertools.islice(itertools.zip_longest(*rows, fillvalue=""), width))
    columns = [np.strings.strip(np.array(cells, TEXT)) for cells in filled]
    columns += [np.full(len(rows), "", TEXT)] * (width - len(filled))
    kept = np.logical_or.reduce([cells != "" for cells in columns])
    marks = (np.strings.startswith(columns[0], "#"), *(columns[0] == cells[0] for cells in headings))
    for row in np.flatnonzero(np.logical_or.reduce(marks) & kept):
        cells = trimmed(rows[row])
        kept[row] = cells not in headings and not _is_comment(cells, width, delimiter)
    for row in np.flatnonzero(widths > width):
        beyond = trimmed(rows[row][width:])
        widths[row] = width + len(beyond) * (not numeric or any(map(is_number, beyond)))
    return [each[kept] for each in (np.array(numbers, np.int32), widths, *columns)]


def _is_comment(cells: list[str], width: int, delimiter: str) -> bool:
    """A row named #2 is data."""
    if not cells[0].startswith("#") or is_gap(cells[0]):
        return False
    if delimiter == " " and len(cells) != width:
        return True
    return not (any(map(is_value, cells[1:])) or (len(cells) > 1 and re.fullmatch(r"#\S+", cells[0])))


def _without_segment_headers(rows: Iterable[Row]) -> Iterator[Row]:
    """LabVIEW may repeat the channels' settings before each block of samples."""
    inside = False
    for row in rows:
        label = row[1][0] if row[1] else ""
        inside = inside or label == "Channels"
        if not inside and label != "X_Value":
            yield row
        inside = inside and label != END_OF_HEADER


def _beyond_the_rest(table: Table, row: int, label: str) -> bool:
    """Whether a row that calls itself the maximum is greater than any above it, and so is no summary of them."""
    if row > _COMPARED or not re.search("max|最大", fold(label)):
        return False
    for column in table.columns:
        own, *others = (take_number(tidy(cell[:100])) for cell in (column[row], *column[:row]))
        if own and any(others) and own[0][-1] > 1.01 * max(each[0][-1] for each in others if each) > 0:
            return True
    return False


def _without_footer(table: Table) -> Table:
    """Totals, and the words after the last row of data. A last row with a fault in it stays, to be refused."""
    leading = next((cells for index, cells in enumerate(table.columns) if table.sample(index)), table.columns[0])
    numeric = 2 * sum(map(is_value, leading[:SAMPLE].tolist())) > len(leading[:SAMPLE])
    end = len(table)
    while end > max(len(table) - _FOOTER, 0):
        label, *_ = cells = [cell for column in table.columns if (cell := column[end - 1])]
        values = [is_value(cell) or is_gap(cell) for cell in cells]
        numbered = len(table.columns) == 2 and re.fullmatch(r"\D{0,3}\d.*", label)  # as ※2023 is
        whole = sum(values[1:]) > (0 if numbered else 1) and table.widths[end - 1] == table.widths[0]
        summary = _TOTAL.fullmatch(fold(label)) or (numeric and _STATISTIC.fullmatch(fold(label)))
        if summary and _beyond_the_rest(table, end - 1, label):
            break
        if not (summary or not any(values) or (numeric and not values[0] and not whole and leading[end - 1])):
            break
        end -= 1
    table = table.rows(slice(end))
    if numeric or not (totals := [cell for cell in np.unique(leading[:end]) if _TOTAL.fullmatch(fold(cell))]):
        return table
    return table.rows(~np.isin(leading[:end], np.array(totals, TEXT)))
