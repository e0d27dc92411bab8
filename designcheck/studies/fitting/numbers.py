"""A column of a record as numbers, with a decimal point or a decimal comma."""

import re
from contextlib import suppress

import numpy as np

from designcheck.messages import InputError, refuse
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.tables import RawTable
from designcheck.studies.fitting.headings import ColumnHeading
from designcheck.studies.results_table import Array

_MISSING = ("", "nan", "na", "n/a", "#n/a", "null", "none", "-", "--", "---", "—", "欠測")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")


def is_number(cell: str) -> bool:
    return bool(re.match(r"[-+]?\s*[.,]?\d", tidy(cell[:100])))


def numbers(sheet: RawTable, column: int, heading: ColumnHeading, unit: str) -> Array:
    """In SI units, with NaN where a sample is missing."""
    cells = sheet.cells(column)
    with suppress(ValueError):  # a cell that is no plain number, or a column with no unit
        found = np.array(cells, dtype=float) * heading.scale(unit, sheet.place(sheet.header[0], column))
        if not (np.abs(found) > 1e30).any():
            return np.asarray(found)
    comma = _has_decimal_comma(sheet)
    found = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        if fold(cell) not in _MISSING:
            value, own_unit = _number(sheet, row, column, comma)
            place = sheet.place(sheet.rows[row][0] if own_unit else sheet.header[0], column)
            found[row] = value * heading.scale(own_unit or unit, place)
    return found


def _has_decimal_comma(sheet: RawTable) -> bool | None:
    """None where nothing in the table settles it."""
    cells = [tidy(cell) for _, cells in sheet.rows[:2000] for cell in cells if is_number(cell)]
    if any(re.match(r"[-+]?[\d.]*,\d", cell) and not _GROUPED.match(cell) for cell in cells):
        return True
    if any(re.fullmatch(r"[-+]?\d+,\d{4,}", cell) for cell in cells):
        return True
    if any(re.match(r"[-+]?[\d,]*\.\d", cell) for cell in cells):
        return False
    return True if sheet.delimiter == ";" else None  # the delimiter of the countries with a decimal comma


def _number(sheet: RawTable, row: int, column: int, comma: bool | None) -> tuple[float, str]:
    """A cell's number, and the unit that it may have."""
    line, cells = sheet.rows[row]
    text, place = cells[column], sheet.place(line, column)
    try:
        found = take_number(tidy(text)) if len(text) < 100 else None
    except InputError:
        found = None
    if not found or re.match(r"[-+*/:.,\d]", found[1]):
        raise refuse("fit.not_a_number", place, text=text[:40])
    readings, unit = found
    if (len(readings) > 1 and comma is None) or (comma and re.fullmatch(r"[-+]?[1-9]\d{0,2}\.\d{3}", text)):
        raise refuse("study.two_readings", place, text=text)
    return float(readings[-1 if comma else 0]), unit
