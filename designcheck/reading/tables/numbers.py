"""A column as numbers: its commas decided as a whole, and loggers' marks taken for gaps."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress

import numpy as np

from designcheck.messages import InputError, refuse
from designcheck.reading.kinds import NUMBER
from designcheck.reading.numerals import take_number, tidy
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables.cells import is_gap
from designcheck.reading.tables.column_units import unit_size
from designcheck.reading.tables.table import CHUNK, Array, Table

Size = Callable[[Array], Array]
_GROUPED = r"[1-9]\d{0,2}(?:,\d{3})+(?![\d,eE])"
_DOTTED = r"[1-9]\d{0,2}\.\d{3}(?![\d.,eE])"
_DECIMAL_COMMA = re.compile(rf"^[-+]?(?!{_GROUPED})[\d. ]*,\d", re.MULTILINE)
_DECIMAL_POINT = re.compile(rf"^[-+]?(?:(?!{_DOTTED})[\d,]*\.\d+(?![\d.,])|\d+(?:,\d{{3}}){{2}})", re.MULTILINE)
_TWO_READINGS = re.compile(rf"[-+]?(?:[1-9]\d{{0,2}},\d{{3}}(?![\d.,eE])|{_DOTTED})")
_NINES = (99, 99.9, 99.99, 999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 9999.999, 99999, 99999.9, 999999)
_OTHER_MARKS = (6999, 7999, 8888, 32767, 32768, 65535, 66.66, 77.77, 666.6, 777.7)
_MARKS = np.array([*_NINES, *_OTHER_MARKS, *(-each for each in (*_NINES, *_OTHER_MARKS, 9.9, 9.99, 9.999))])
_OVERFLOW = 1e15


def numbers(
    table: Table,
    column: int,
    spec: QuantitySpec | None = None,
    scale: float | None = 1.0,
    *,
    size: Size = np.asarray,
    marks: bool = True,
    quote: bool = False,
) -> Array:
    """In SI units, with NaN for a gap. `scale` is the column's unit, or None where each cell must have its own.

    Errors `quote` a cell only where asked to. Without `marks`, a number such as 9999 is never a gap.
    """
    cells, doubtful = with_decimal_points(table, column, spec, scale, size)
    if doubtful.any():
        raise refuse("table.two_readings", table.place(int(doubtful.argmax()), column))
    found, own_units = np.empty(len(cells)), dict[int, str]()
    for start in range(0, len(cells), CHUNK):
        with suppress(ValueError):
            found[start : start + CHUNK] = cells[start : start + CHUNK].astype(float)
            continue
        for row, cell in enumerate(cells[start : start + CHUNK].tolist(), start):
            if (read := _number(cell)) is None:
                id = "table.not_a_number" if quote else "table.cell_not_a_number"
                raise refuse(id, table.place(row, column), text=table.columns[column][row][:40])
            found[row] = read[0]
            own_units |= {row: read[1]} if read[1] else {}
    found[~(np.abs(found) < _OVERFLOW)] = np.nan
    if marks:
        found[_gap_marks(found)] = np.nan
    kind = (spec and spec.kind) or NUMBER
    scales, sizes = np.full(len(cells), np.nan if scale is None else scale), dict[str, float]()
    for row, unit in own_units.items():
        scales[row] = sizes[unit] = sizes.get(unit) or unit_size(unit, kind, table.place(row, column))
    if (np.isnan(scales) & ~np.isnan(found)).any():
        raise refuse("table.no_unit", table.title_place(column), unit=kind.si)
    return np.asarray(found * scales)


def _number(cell: str) -> tuple[float, str] | None:
    """A cell's number, and the unit that it may have."""
    with suppress(ValueError):
        return float(cell or "nan"), ""
    if is_gap(cell):
        return np.nan, ""
    with suppress(InputError):
        found = take_number(tidy(cell)) if len(cell) < 100 else None
        if found and re.fullmatch(r"([^\W\d]|[%°]).*|", found[1]):
            return float(found[0][0]), found[1]
    return None


def _gap_marks(values: Array) -> Array:
    """The rows of numbers such as −9999, where they stand apart from the rest. A level of 999 mm may be real."""
    marked = np.isin(values, _MARKS)
    rows, sound = np.flatnonzero(marked), np.flatnonzero(~marked & ~np.isnan(values))
    if not len(rows) or len(sound) < 2:
        return rows[np.abs(values[rows]) >= 999]
    good = values[sound]
    outside = np.abs(values[rows] - np.clip(values[rows], good.min(), good.max())) > np.ptp(good)
    jump = np.abs(values[rows] - np.interp(rows, sound, good)) > 2 * np.abs(np.diff(good)).max()
    # Among a few values, 99 is as likely as any other.
    return np.asarray(rows[(outside | jump) & ((len(sound) >= 10) | (np.abs(values[rows]) >= 999))])


def with_decimal_points(
    table: Table, column: int, spec: QuantitySpec | None = None, scale: float | None = 1.0, size: Size = np.asarray
) -> tuple[Array, Array]:
    """A column's cells with decimal points and no thousands marks, and a mask of those that still have two readings.

    What a comma means is settled by the column's other cells, then by the other columns, and last by the project
    file's rule: the reading in which the values, or their `size`, are usual.
    """
    cells = table.columns[column]
    doubtful, commas = np.zeros(len(cells), bool), np.strings.find(cells, ",") >= 0
    comma, point = _marks_in([cells]) if commas.any() else (False, False)
    if not commas.any():
        # Beside decimal commas, 20.000 may be twenty thousand.
        if table.delimiter and _elsewhere(table) and not _marks_in([cells])[1]:
            doubtful = _two_readings(cells)
        return cells, doubtful
    if comma and (point or ((np.strings.find(cells, ".") >= 0) & ~commas).any()) and table.delimiter:
        return cells, _two_readings(cells)
    decimal = comma or (False if point and table.delimiter else _elsewhere(table))
    if decimal is None and spec and scale:
        with suppress(ValueError):
            both = (_without_commas(cells[commas], each).astype(float) * scale for each in (False, True))
            decimal = (None, False, True)[1 + spec.likely_reading([size(each) for each in both])]
    if decimal is None:
        return cells, commas & _two_readings(cells)
    cells = cells.copy()
    for start in range(0, len(cells), CHUNK):
        rows = start + np.flatnonzero(commas[start : start + CHUNK])
        cells[rows] = _without_commas(cells[rows], decimal)
    return cells, doubtful


def _without_commas(cells: Array, decimal: bool) -> Array:
    if decimal:
        return np.strings.replace(np.strings.replace(cells, ".", ""), ",", ".")
    return np.strings.replace(cells, ",", "")


def _two_readings(cells: Array) -> Array:
    return np.fromiter((bool(_TWO_READINGS.match(tidy(cell))) for cell in cells), bool, len(cells))


def _marks_in(columns: Iterable[Array]) -> tuple[bool, bool]:
    """Whether some cell can only have a decimal comma, and whether one can only have a decimal point."""
    comma = point = False
    for cells in columns:
        for start in range(0, len(cells), CHUNK):
            text = "\n".join(cells[start : start + CHUNK].tolist()).replace("−", "-")
            comma = comma or ("," in text and bool(_DECIMAL_COMMA.search(text)))
            point = point or bool(_DECIMAL_POINT.search(text))
    return comma, point


def _elsewhere(table: Table) -> bool | None:
    """Whether the table as a whole has decimal commas. A workbook's own numbers say nothing about its texts."""
    if table.header.decimal_comma is not None:
        return table.header.decimal_comma
    comma, point = _marks_in(cells[:2000] for cells in table.columns)
    if comma or (point and table.delimiter):
        return comma
    return True if table.delimiter == ";" and any((np.strings.find(c, ",") >= 0).any() for c in table.columns) else None
