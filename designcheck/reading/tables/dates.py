"""A column of dates or times of day, as seconds."""

import re
from contextlib import suppress

import attrs
import numpy as np

from designcheck.messages import refuse
from designcheck.reading.tables.spellings import ERAS, LONGEST, MONTHS, spelling_of
from designcheck.reading.tables.table import CHUNK, Array, Table

DAY = 86_400.0
_DAY_FIRST, _MONTH_FIRST, _YEAR_FIRST = (2, 1, 0), (2, 0, 1), (0, 1, 2)  # where the year, month and day stand
_ANY_ORDER = (_DAY_FIRST, _MONTH_FIRST, _YEAR_FIRST)


@attrs.frozen(eq=False)
class Moments:
    """Days since 1970 and seconds of the day, each None where the column has none, and NaN where a cell is unread.

    `turn` is the time after which a clock with no date starts again.
    """

    days: Array | None
    seconds: Array | None
    turn: float = DAY


def days_of(year: Array, month: Array, day: Array) -> Array:
    """Days since 1970, or NaN where there is no such date. A year of two digits is from 1950 to 2049."""
    year = np.where(year < 100, year + np.where(year < 50, 2000, 1900), year)
    valid = (year >= 1800) & (year <= 2200) & (month >= 1) & (month <= 12) & (day >= 1)
    months = np.where(valid, (year - 1970) * 12 + month - 1, 0).astype(int)
    start, end = (each.astype("M8[M]").astype("M8[D]").astype(float) for each in (months, months + 1))
    return np.where(valid & (day <= end - start), start + day - 1, np.nan)


def years_of(seconds: Array) -> Array:
    return np.asarray((seconds // DAY).astype(int).astype("M8[D]").astype("M8[Y]").astype(int) + 1970)


def read_moments(table: Table, column: int, compact: bool = False) -> Moments:
    cells = table.columns[column]
    date, seconds = np.full((3, len(cells)), np.nan, np.float32), np.full(len(cells), np.nan)
    orders, clocks, hours = set(_ANY_ORDER), False, False
    open_order = np.zeros(len(cells), bool)
    for start in range(0, len(cells), CHUNK):
        for rows, digits, match in _by_spelling(cells[start : start + CHUNK], compact):
            fields, found = match.groupdict(), _Fields(digits, match)
            if fields.get("first"):
                date[:, start + rows] = found["first"], found["second"], found["last"]
                open_order[start + rows] = True
                orders -= {_YEAR_FIRST} if len(fields["last"]) == 4 else set()
                orders -= {_MONTH_FIRST} if fields["mark"] == "." else set()
            elif fields.get("year"):
                date[:, start + rows] = found.date()
            seconds[start + rows] = found.clock()
            clocks, hours = clocks or bool(fields.get("hour") or fields["minute"]), hours or bool(fields.get("hour"))
    if np.isnan(date[0]).all():
        return Moments(None, seconds, DAY if hours else 3600.0)
    days = days_of(*date)
    if open_order.any():
        readings = [np.where(open_order, days_of(*date[list(order)]), days) for order in _ANY_ORDER if order in orders]
        days = _likeliest(readings, table, column, int(open_order.argmax()))
    return Moments(days, seconds if clocks else None)


def _by_spelling(cells: Array, compact: bool) -> list[tuple[Array, Array, re.Match[str]]]:
    """The rows of each spelling, with their characters as digits, so that a spelling is parsed just once."""
    width = int(np.clip(np.strings.str_len(cells).max(), 1, LONGEST + 1))
    codes = cells.astype(f"U{width}").view(np.uint32).reshape(-1, width)
    digits = np.where(codes >= 0xFF10, codes - 0xFF10, codes - 0x30)
    shapes = np.where(digits < 10, 0x30, codes).astype(np.uint32).view(f"U{width}").ravel()
    _, first, group = np.unique(shapes, return_index=True, return_inverse=True)
    groups = np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1])
    matches = (spelling_of(str(shapes[index]), compact) for index in first)
    return [(rows, digits[rows], match) for rows, match in zip(groups, matches, strict=True) if match]


@attrs.frozen(eq=False)
class _Fields:
    digits: Array
    match: re.Match[str]

    def text(self, name: str) -> str:
        return self.match.groupdict().get(name) or ""

    def __getitem__(self, name: str) -> Array:
        """A field's number in each row, or 0 where the spelling has no such field."""
        start, end = self.match.span(name) if self.text(name) else (0, 0)
        return np.asarray(self.digits[:, start:end] @ 10.0 ** np.arange(end - start)[::-1])

    def date(self) -> tuple[Array, Array, Array]:
        one = np.ones(len(self.digits))
        year = (one if self.text("year") == "元" else self["year"]) + ERAS.get(self.text("era"), 0)
        month = one * (MONTHS.index(self.text("name")) + 1) if self.text("name") else self["month"]
        return year, month, self["day"] if self.text("day") else one

    def clock(self) -> Array:
        hour, half = self["hour"], self.text("half") + self.text("noon")[:1]
        if half:
            hour = hour % 12 + 12 * (half in ("p", "午後"))
        zone = (self["zone_hour"] * 60 + self["zone_minute"]) * (-1 if self.text("zone") == "-" else 1)
        seconds = self["seconds"] + self["fraction"] / 10 ** len(self.text("fraction"))
        valid = (self["minute"] < 60) & (seconds < 61)
        return np.where(valid, (hour * 60 + self["minute"] - zone) * 60 + seconds, np.nan)


def _likeliest(readings: list[Array], table: Table, column: int, row: int) -> Array:
    """The order of day, month and year in which the dates exist, run one way, and follow on from day to day."""
    least = min(np.isnan(days).sum() for days in readings)
    readings = [days for days in readings if np.isnan(days).sum() == least]
    steps = [np.diff(days[~np.isnan(days)]) for days in readings]
    kept = list(range(len(readings)))
    kept = [index for index in kept if (steps[index] >= 0).all() or (steps[index] <= 0).all()] or kept
    kept = [index for index in kept if (np.abs(steps[index]) <= 1).all()] or kept
    if all(np.array_equal(steps[index], steps[kept[0]]) for index in kept):
        return readings[kept[0]]
    with suppress(ValueError):  # with one date in each year, only the year matters
        years = np.array([years_of(readings[index][~np.isnan(readings[index])] * DAY) for index in kept])
        if (years == years[0]).all() and len(set(years[0])) == years.shape[1]:
            return readings[kept[0]]
    raise refuse("table.day_or_month", table.place(row, column))
