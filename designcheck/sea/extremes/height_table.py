"""A table of dates or years and wave heights: NDBC's standard meteorological file, or anyone's own."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from designcheck.messages import InputError, Text, joined, msg, refuse
from designcheck.reading.kinds import TIME
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables import Table, find_times, numbers, split_unit, tables_in, unit_size
from designcheck.reading.tables.length_unit import length_unit
from designcheck.reading.tables.table import Array
from designcheck.reading.tables.times import Times, is_counter
from designcheck.sea.extremes.headings import (
    STATION,
    height_columns,
    is_header,
    is_in_seconds,
    key_of,
    named,
    period_columns,
)
from designcheck.sea.extremes.heights import HIGHEST, Heights
from designcheck.sea.record_file import HEIGHT

_PERIOD = QuantitySpec(TIME, usual=(0.4, 30))
_NINES = (99, 99.9, 99.99, 999, 999.9, 999.99, 9999)  # in a column of nothing else, these are still gaps


def read_height_tables(data: bytes, file: str, column: int | None, unit: str | None) -> list[Heights]:
    """One for each sheet that has heights. `column` counts from 1."""
    tables = [] if column else tables_in(data, Path(file), is_header)
    tables = [table for table in tables or tables_in(data, Path(file)) if len(table)]
    found = [each for table in tables if (each := _heights_of(table, column, unit, alone=len(tables) == 1))]
    if found and found[0].file != file:  # it is one of several sheets
        _refuse_other_years(found, tables_in(data, Path(file)))
    return found


def _refuse_other_years(found: list[Heights], sheets: list[Table]) -> None:
    """A sheet with no known heading may hold the rest of the record. One of the same dates holds something else."""
    read = np.concatenate([each.times for each in found])
    for table in (each for each in sheets if len(each) and each.file not in {own.file for own in found}):
        times = None
        with suppress(InputError):
            times = find_times(table, dated=True)
        if times and times.dated and len(table.columns) > len(times.columns):
            outside = (times.seconds < np.nanmin(read)) | (times.seconds > np.nanmax(read))
            if outside.mean() > 0.5:
                raise refuse("extremes.sheet_not_read", table.title_place())


def _heights_of(table: Table, column: int | None, unit: str | None, alone: bool) -> Heights | None:
    times = find_times(table, dated=True)
    times = times if times and times.dated else None
    taken = times.columns if times else ()
    free = [i for i in range(len(table.columns)) if i not in taken and table.holds_numbers(i)]
    free = [index for index in free if not is_counter(table, index)]
    if column:
        found = [column - 1] if column - 1 in free else []
    else:
        found = height_columns(table, taken, free) if table.header.line else free
    if found and taken and len(named(table, re.escape(key_of(table.title(taken[0]))) or "-", ())) > len(taken):
        raise refuse("extremes.side_by_side", table.title_place(taken[0]))
    if len(found) != 1:
        if not free or not (found or alone):
            return None
        lengths = [index for index in free if not is_in_seconds(table, index)]
        listed = joined((index + 1 for index in sorted(found or lengths or free)[:20]), "or")
        raise refuse("extremes.which_column", table.title_place(), columns=listed)
    [index], is_ndbc = found, key_of(table.title(found[0])) == "wvht"
    for station in named(table, STATION, taken):
        if len(set(table.columns[station]) - {""}) > 1:
            raise refuse("extremes.several_stations", table.title_place(station))
    if not is_ndbc or (table.widths <= index).any():  # NDBC added a last column in the middle of a year
        table.check_widths()
    scale, shown = length_unit(
        table, index, unit or ("m" if is_ndbc and not split_unit(table.title(index))[1] else None)
    )
    heights = _without_nines(numbers(table, index, HEIGHT, scale, size=_typical), scale, HIGHEST)
    if (wild := heights > HIGHEST).any():
        raise refuse("extremes.too_high", table.place(int(wild.argmax()), index), limit=HIGHEST)
    if times and (undated := np.isnan(times.seconds) & ~np.isnan(heights)).any():
        raise refuse("table.not_a_time", table.place(int(undated.argmax()), taken[0]))
    if times and _is_sampled(times) and not re.search(r"max|peak|最[大高]|極大|ピーク", key_of(table.title(index))):
        raise refuse("extremes.sampled", table.title_place(index))
    periods, period_words = _periods(table, index, taken)
    hours = next(iter(named(table, r"hours(observed)?|observedhours|観測時間数", taken)), None)
    words = [*([times.described()] if times else []), _column_words("height", index, shown), *period_words]
    words += [] if hours is None else [_column_words("hours", hours, "h")]
    seconds = times.seconds if times else np.zeros(len(table))
    observed = None if hours is None else 3600 * numbers(table, hours)
    return Heights(table.file, times.form if times else "none", seconds, heights, periods, joined(words), observed)


def _is_sampled(times: Times) -> bool:
    """Whether the rows come every week or month. Storms do not, and readings so far apart miss them."""
    days = np.diff(np.sort(times.seconds[~np.isnan(times.seconds)])) / 86_400
    usual = float(np.median(days)) if days.size >= 12 else 0.0
    return times.form == "clock" and 6 < usual < 32 and bool(np.mean(np.abs(days - usual) <= 0.1 * usual) > 0.9)


def _typical(heights: Array) -> Array:
    return np.asarray(np.median(heights))


def _without_nines(values: Array, scale: float, most: float) -> Array:
    return np.where((values > most) & np.isin(np.round(values / scale, 3), _NINES), np.nan, values)


def _column_words(name: str, column: int, unit: Text | str) -> Text:
    return msg("table.column", name=msg(f"extremes.read.{name}"), column=column + 1, unit=unit)


def _periods(table: Table, height: int, taken: Sequence[int]) -> tuple[Array, list[Text]]:
    """T1/3 from the best column of periods that has any."""
    for column, name, ratio in period_columns(table, height, taken):
        unit = split_unit(table.title(column))[1]
        periods = numbers(table, column, _PERIOD, unit_size(unit or "s", TIME, table.title_place(column)))
        if (sound := (periods > 0) & (periods < 60)).any():
            words = msg(f"extremes.read.{name}_period", ratio=ratio)
            described = msg("table.column", name=words, column=column + 1, unit=unit or "s")
            return np.where(sound, ratio * periods, np.nan), [described]
    return np.full(len(table), np.nan), []
