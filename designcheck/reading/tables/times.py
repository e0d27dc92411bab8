"""A table's times, found by their headings and their contents. A counter is never a time."""

import re
from collections.abc import Iterator

import attrs
import numpy as np

from designcheck.messages import Text, joined, msg
from designcheck.reading.kinds import TIME
from designcheck.reading.numerals import fold
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables.cells import is_moment, is_plain_number
from designcheck.reading.tables.column_units import is_clock_format, known_unit, split_unit, unit_size
from designcheck.reading.tables.dates import DAY, days_of, read_moments
from designcheck.reading.tables.names import DATE_PARTS, is_counter_name, is_time_name, name_of
from designcheck.reading.tables.numbers import numbers
from designcheck.reading.tables.spellings import ERA_YEAR, ERAS, spelling_of
from designcheck.reading.tables.table import SAMPLE, Array, Table

_FRACTIONS = {"ms": 1e-3, "msec": 1e-3, "us": 1e-6, "μs": 1e-6}  # of a second, in a column after the clock's
_PART_RANGES = ((1800, 2200), (1, 12), (1, 31), (0, 24), (0, 59), (0, 61))
_EXCEL_1970 = 25_569  # days


@attrs.frozen(eq=False)
class Times:
    """Seconds, with NaN where a cell is unread, from these columns. If they are `dated`, they count from 1970.

    `form` is clock, year or number. A number's `unit` is empty where none was written and seconds were taken.
    """

    seconds: Array
    columns: tuple[int, ...]
    form: str
    unit: str = ""
    scale: float = 1.0
    dated: bool = False

    def described(self) -> Text:
        form = self.form if self.form != "number" or self.unit else "seconds"
        return msg(f"table.time.{form}", columns=joined(column + 1 for column in self.columns), unit=self.unit)


def find_times(table: Table, column: int | None = None, unit: str = "", *, dated: bool = False) -> Times | None:
    """The times, or those in `column`. Elapsed times are finer than a clock's, so they come first unless `dated`."""
    columns = range(len(table.columns)) if column is None else range(column, column + 1)
    if column is not None:
        return next(_clocks(table, columns), None) or _elapsed(table, column, unit)
    if dated:
        return next(_clocks(table, columns), None) or _parts(table, 1) or next(_serials(table), None)
    if parts := _parts(table, len(DATE_PARTS)):
        return parts
    if (named := next((index for index in columns if _is_named_elapsed(table, index)), None)) is not None:
        return _elapsed(table, named, unit)
    rising = (_elapsed(table, index, unit) for index in columns if _rises_evenly(table, index))
    return next(_clocks(table, columns), None) or next(rising, None)


def is_counter(table: Table, column: int) -> bool:
    """By its heading, or by whole numbers that rise by one under no heading of time."""
    title, cells = table.title(column), table.columns[column][:SAMPLE].tolist()
    if is_counter_name(title) or is_time_name(title) or split_unit(title)[1]:
        return is_counter_name(title)
    whole = len(cells) > 2 and all(re.fullmatch(r"\d{1,15}", cell) for cell in cells)
    return whole and bool(np.median(np.diff(list(map(int, cells)))) == 1)


def _first_numbers(table: Table, column: int) -> Array:
    """Roughly, to see how a column runs."""
    cells = (fold(cell).replace(" ", "") for cell in table.columns[column][: 50 * SAMPLE].tolist())
    cells = (cell.replace(",", "" if "." in cell else ".") for cell in cells)
    return np.array([float(cell) for cell in cells if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?", cell)])


def _is_named_elapsed(table: Table, column: int) -> bool:
    """By a name of time, or by a unit of time over numbers that rise."""
    name, unit = split_unit(table.title(column))
    if _holds_moments(table, column) or (column and fold(name) in _FRACTIONS and _holds_moments(table, column - 1)):
        return False
    if is_time_name(table.title(column)) and name != "T":
        return table.holds_numbers(column)
    known = known_unit(unit)
    return bool(known and known.dim == TIME.dim) and _rises_evenly(table, column)


def _rises_evenly(table: Table, column: int) -> bool:
    """A level may rise for a while too, but not evenly. Under another name, whole numbers may count anything."""
    title, values = table.title(column), _first_numbers(table, column)
    steps, known = np.diff(values), known_unit(split_unit(title)[1])
    if len(steps) < 2 or is_counter(table, column) or (known and known.dim != TIME.dim):
        return False
    if title and not (known or is_time_name(title) or (values % 1).any()):
        return False
    rising = steps[steps > 0]
    steady = np.mean(steps >= 0) > 0.95 and np.mean(steps > 0) > 0.01
    return bool(steady and np.percentile(rising, 90) <= 2.1 * np.percentile(rising, 10))


def _elapsed(table: Table, column: int, unit: str) -> Times:
    own = split_unit(table.title(column))[1]
    unit = unit if not own or (is_clock_format(own) and not known_unit(own)) else own
    scale = _FRACTIONS.get(fold(unit)) or (unit_size(unit, TIME, table.title_place(column)) if unit else 1.0)
    seconds = numbers(table, column, QuantitySpec(TIME), scale, marks=False)
    seconds, more = _with_fractions(table, column + 1, seconds)
    return Times(seconds, (column, *more), "number", unit, scale)


def _is_compact(table: Table, column: int) -> bool:
    """Under a heading of time, 202403051000 is a date."""
    cells = table.sample(column) if is_time_name(table.title(column)) else []
    dates = (re.match(r"(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])", c) and spelling_of(c, True) for c in cells)
    return bool(cells) and all(dates)


def _holds_moments(table: Table, column: int) -> bool:
    if column >= len(table.columns):
        return False
    cells = table.sample(column)
    return 2 * sum(map(is_moment, cells)) > len(cells) or _is_compact(table, column)


def _clocks(table: Table, columns: range) -> Iterator[Times]:
    for column in (index for index in columns if _holds_moments(table, index)):
        found, used = read_moments(table, column, _is_compact(table, column)), [column]
        days, seconds = found.days, found.seconds
        if (days is None or seconds is None) and _holds_moments(table, column + 1):
            other = read_moments(table, column + 1)
            if (other.days is None) != (days is None):
                days, seconds = (other.days, seconds) if days is None else (days, other.seconds)
                used.append(column + 1)
        seconds = np.zeros(len(table)) if seconds is None else seconds
        if days is None and re.search(r"(?<!h:)\bm+:s+", fold(table.title(column))) and found.turn == DAY:
            found, seconds = attrs.evolve(found, turn=3600.0), seconds / 60
        seconds, more = _with_fractions(table, used[-1] + 1, seconds)
        if days is None:  # past midnight the clock starts again
            read = ~np.isnan(seconds)
            seconds[read] += found.turn * np.cumsum(np.diff(seconds[read], prepend=0) < -found.turn / 2)
        yield Times(seconds if days is None else days * DAY + seconds, (*used, *more), "clock", dated=days is not None)


def _with_fractions(table: Table, column: int, seconds: Array) -> tuple[Array, tuple[int, ...]]:
    scale = _FRACTIONS.get(name_of(table.title(column)))
    if scale and not np.nansum(seconds % 1) and np.nanmax(more := scale * numbers(table, column, marks=False)) < 1:
        return seconds + more, (column,)
    return seconds, ()


def _western_years(cells: Array) -> Array:
    """Without 年 or 年度, and with 平成3 or H3 as 1991."""
    cells = np.strings.rstrip(cells, "年度")
    for cell in np.unique(cells).tolist():
        if found := ERA_YEAR.fullmatch(fold(cell)):
            cells = np.where(cells == cell, str(ERAS[found[1]] + (1 if found[2] == "元" else int(found[2]))), cells)
    return cells


def _parts(table: Table, least: int) -> Times | None:
    """The year, month, day, hour, minute and second in columns of their own, or at `least` so many of them."""

    def is_part(column: int, part: int) -> bool:
        if column >= len(table.columns):
            return False
        if table.header.line:
            return bool(DATE_PARTS[part].fullmatch(name_of(table.title(column))))
        cells, (low, high) = table.sample(column), _PART_RANGES[part]
        whole = all(re.fullmatch(r"\d{1,4}", cell) or (part == 5 and is_plain_number(cell)) for cell in cells)
        inside = whole and all(low <= value <= high for value in _first_numbers(table, column))
        return bool(cells) and inside and column < len(table.columns) - 1

    first = next((column for column in range(len(table.columns)) if is_part(column, 0)), None)
    count = 0 if first is None else next((n for n in range(1, 6) if not is_part(first + n, n)), 6)
    if first is None or count < least:
        return None
    year = attrs.evolve(table, columns=[*table.columns[:first], _western_years(table.columns[first])])
    parts = [numbers(table if n else year, first + n, marks=False) for n in range(count)]
    parts[0] = np.where((parts[0] % 1 > 0) & (parts[0] < 1800), np.nan, parts[0])  # 1.990 is no year
    parts += [np.full(len(table), float(n < 3)) for n in range(count, 6)]
    seconds = days_of(*parts[:3]) * DAY + (parts[3] * 60 + parts[4]) * 60 + parts[5]
    return Times(seconds, tuple(range(first, first + count)), "year" if count == 1 else "clock", dated=True)


def _serials(table: Table) -> Iterator[Times]:
    """Under a heading of time: years, Excel's count of days, or seconds since 1970."""
    for column in (index for index in range(len(table.columns)) if is_time_name(table.title(index))):
        values = _first_numbers(table, column)
        for low, high, zero, scale in ((1800, 2200, 0, 0), (15_000, 60_000, _EXCEL_1970, DAY), (1e8, 4e9, 0, 1)):
            if len(values) and low <= values.min() and values.max() <= high:
                own, one = numbers(table, column, marks=False), np.ones(len(table))
                seconds = np.round((own - zero) * scale) if scale else days_of(np.floor(own), one, one) * DAY
                yield Times(seconds, (column,), "clock" if scale else "year", dated=True)
