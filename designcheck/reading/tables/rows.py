"""The rows of a text table, and the delimiter that parts its cells."""

import csv
import re
from collections.abc import Iterator

from designcheck.messages import Location, refuse
from designcheck.reading.tables.cells import is_number, is_value
from designcheck.reading.tables.table import SAMPLE, Row

DELIMITERS = ("\t", ";", "|", ",", "，", " ")
_WORD = re.compile(r'"[^"]*"|\S+(?:\s+[\[(]\S*[\])])?')
_DATE_AND_CLOCK = re.compile(r"(?<!\S)(\d+[-/.]\d\d?[-/.]\d+)[ \t]+(?=\d\d?:)")
_BLOCK = 500_000  # characters


def lines_of(text: str) -> Iterator[str]:
    """A block at a time, since a list of all the lines takes several times the text's memory."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK)
        end = len(text) if end < 0 else end
        yield from text[start:end].split("\n")
        start = end + 1


def rows_of(text: str, delimiter: str, file: str) -> Iterator[Row]:
    """Cells may be blank, and have spaces around them."""
    if delimiter == " ":
        careful = re.compile(r'["#%:\[(]').search
        yield from ((n, _words(line) if careful(line) else line.split()) for n, line in enumerate(lines_of(text), 1))
        return
    if '"' not in text:
        yield from ((number, line.split(delimiter)) for number, line in enumerate(lines_of(text), 1))
        return
    reader, last = csv.reader((f"{line}\n" for line in lines_of(text)), delimiter=delimiter, skipinitialspace=True), 0
    try:
        for cells in reader:
            if reader.line_num > last + 1 and any(_holds_rows(cell, delimiter) for cell in cells):
                raise refuse("table.open_quote", Location(file, last + 1, 1))
            yield last + 1, cells
            last = reader.line_num
    except csv.Error:
        raise refuse("table.open_quote", Location(file, last + 1, 1)) from None


def _holds_rows(cell: str, delimiter: str) -> bool:
    """A quote that is never closed swallows the rows after it."""
    return any(delimiter in line and any(map(is_value, line.split(delimiter))) for line in cell.split("\n")[1:4])


def _words(line: str) -> list[str]:
    """A date and its time are one cell, and so are a name and its unit."""
    cells = [cell.strip('"') for cell in _WORD.findall(_DATE_AND_CLOCK.sub(r"\1T", line))]
    return [f"{cells[0]} {cells[1]}", *cells[2:]] if cells[1:] and cells[0] in ("#", "%") else cells


def trimmed(cells: list[str]) -> list[str]:
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def delimiter_of_numbers(head: str, file: str) -> str:
    """The first delimiter that parts the lines of numbers cleanly. A single column counts as parted by tabs."""
    lines = [line for line in head.split("\n") if line.strip()]
    lines = [line for line in lines if any(map(is_number, re.split(r'[\s;|,，"]+', line)[:8]))][-SAMPLE:]
    for delimiter in DELIMITERS:
        split = (_split(line, delimiter) for line in lines)
        rows = [cells for cells in split if len(cells) > 1 and not any(map(_is_torn, cells))]
        if 2 * sum(any(map(is_value, cells)) for cells in rows) > len(lines):
            return "\t" if delimiter == "," and _is_one_column(head, lines, file) else delimiter
    return "\t"


def _split(line: str, delimiter: str) -> list[str]:
    return _words(line) if delimiter == " " else next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))


def _is_torn(cell: str) -> bool:
    """Several numbers in one cell, or a part of one."""
    return bool(re.fullmatch(r"[-+\d\s.,;|:/eET]*\d[-+\d\s.,;|:/eET]*", cell)) and not is_value(cell.strip())


def _is_one_column(head: str, lines: list[str], file: str) -> bool:
    """Whether lines such as 0,589 are one number with a decimal comma, and not two."""
    pairs = [found for line in lines if (found := re.fullmatch(r"\s*([-+]?\d{1,15})(?:,(\d+))?\s*", line))]
    if len(pairs) < 0.9 * len(lines):
        if "." not in "".join(lines[-10:]) and (torn := re.search(r"(?m)(^|,)-0,\d", head)):
            raise refuse("table.commas_twice", Location(file, head.count("\n", 0, torn.start()) + 1, 1))
        return False
    firsts = [int(pair[1]) for pair in pairs]
    if any(pair[1] == "-0" for pair in pairs):
        return True
    words = [line for line in head.split("\n") if re.search(r"[^\W\d]", line)]
    if firsts == sorted(firsts) or (words and "," in words[-1]):
        return False
    if words or any(re.match(r"0\d", pair[2] or "") for pair in pairs):
        return True
    raise refuse("table.one_or_two_columns", Location(file, 1, 1))
