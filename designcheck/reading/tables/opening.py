"""Tables as people and instruments save them: text in any usual encoding and delimiter, or Excel."""

import itertools
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from designcheck.messages import InputError, Location, joined, refuse
from designcheck.reading import limits
from designcheck.reading.files import decode, read_bytes
from designcheck.reading.tables.body import table_of
from designcheck.reading.tables.headers import HEADER_WITHIN, IsHeader, header_over_numbers, named_header
from designcheck.reading.tables.loggers import logger_header
from designcheck.reading.tables.rows import DELIMITERS, delimiter_of_numbers, lines_of, rows_of, trimmed
from designcheck.reading.tables.table import SAMPLE, Header, Row, Table

WORKBOOKS = (".xlsx", ".xlsm")
SUFFIXES = (".txt", ".csv", ".tsv", ".dat", ".lvm", *WORKBOOKS)
_HEAD = HEADER_WITHIN + SAMPLE  # rows


def read_tables(
    path: Path, is_header: IsHeader | None = None, place: Location | None = None, *, numeric: bool = True
) -> list[Table]:
    """The table in a text file, or those on a workbook's visible sheets. `place` is where the file was named.

    The header is the first row that `is_header` accepts, or else whatever stands over the numbers.
    A table that is not `numeric` may have words in any cell, so none of its rows is taken for a footer.
    """
    if path.suffix.lower() not in SUFFIXES:
        raise refuse("file.wrong_suffix", place, file=str(path), suffixes=joined(SUFFIXES, "or"))
    return tables_in(read_bytes(path, place, limits.DATA_BYTES), path, is_header, numeric=numeric)


def tables_in(data: bytes, path: Path, is_header: IsHeader | None = None, *, numeric: bool = True) -> list[Table]:
    """The same, from a file's contents."""
    if path.suffix.lower() in WORKBOOKS or data.startswith(b"PK\x03\x04"):
        from designcheck.reading.tables.workbooks import sheets_of

        found = [_table(name, iter(rows), [], "", is_header, numeric) for name, rows in sheets_of(data, path)]
    else:
        text, file = decode(data, str(path)), str(path)
        if text.count("\n") > limits.TABLE_LINES + _HEAD:
            raise refuse("table.too_many_lines", Location(file), limit=f"{limits.TABLE_LINES:,}")
        lines = [line[:20_000] for line in itertools.islice(lines_of(text), 2 * _HEAD)]
        head = "\n".join(lines)
        delimiter = _delimiter_of_header(head, file, is_header) if is_header else None
        delimiter = delimiter or delimiter_of_numbers(head, file)
        found = [_table(file, rows_of(text, delimiter, file), lines, delimiter, is_header, numeric)]
    return [table for table in found if table is not None]


def _head(rows: Iterator[Row]) -> list[Row]:
    filled = ((line, trimmed(cells[: limits.TABLE_COLUMNS])) for line, cells in rows)
    return list(itertools.islice((row for row in filled if row[1]), _HEAD))


def _table(
    file: str, rows: Iterator[Row], lines: Sequence[str], delimiter: str, is_header: IsHeader | None, numeric: bool
) -> Table | None:
    head = _head(rows)
    found: tuple[Header, int] | None = logger_header(head) if numeric else None
    if not found:
        spaced = delimiter == " "
        found = named_header(head, is_header, numeric) if is_header else header_over_numbers(head, lines, spaced)
    if not found:
        return None
    header, start = found
    headings = [cells for line, cells in head[:start] if 0 < header.line <= line]
    return table_of(file, header, headings, itertools.chain(head[start:], rows), delimiter, numeric)


def _delimiter_of_header(head: str, file: str, is_header: IsHeader) -> str | None:
    """The one that splits the header into the most columns."""
    widths: dict[str, float] = {}
    for delimiter in (each for each in DELIMITERS if each == "\t" or each in head):
        with suppress(InputError):  # a quote may be open only because this is the wrong delimiter
            rows = (trimmed(cells) for _, cells in rows_of(head, delimiter, file))
            if cells := next(filter(is_header, itertools.islice(filter(None, rows), HEADER_WITHIN)), None):
                widths[delimiter] = 1.5 if delimiter == " " else len(cells)
    if widths.get("\t") == 1:
        widths.pop(" ", None)
    return max(widths, key=lambda each: widths[each], default=None)
