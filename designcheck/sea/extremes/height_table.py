"""A table of dates or years and wave heights: NDBC's standard meteorological file, or anyone's own."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from designcheck.messages import Text, joined, msg, refuse
from designcheck.reading.kinds import LENGTH, TIME
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables import Table, find_times, numbers, split_unit, tables_in, unit_size
from designcheck.reading.tables.column_units import is_unit
from designcheck.reading.tables.length_unit import is_length, length_unit
from designcheck.reading.tables.names import DATE_PARTS, is_time_name, name_of
from designcheck.reading.tables.table import Array
from designcheck.reading.tables.times import Times, is_counter
from designcheck.sea.extremes.heights import HIGHEST, Heights
from designcheck.sea.record_file import HEIGHT

_ANNUAL = r"(annual|yearly|daily|monthly|storm|peak|max|maximum|[年月日]間?最[大高]|最大|極大|ピーク)*"
# The likelier names come first. The highest single wave, Hmax, is none of them.
_HEIGHTS = (
    rf"{_ANNUAL}(h1?/?3|hs|hsig|v?hm[0o]|wvht|swh|sig(nificant)?(wave)?height|有義波?波?高)+(max|peak|の?最大値?)?",
    r"(annual|yearly|daily|monthly|storm|peak)(max|maximum)?(wave)?(height|h)|(wave)?height|h|([年月日]最大|極大|ピーク)?波高",
)
_ANY_PERIOD = r"(wave)?period|t|周期"
# Names of a period, each with T1/3 over that period. The ratios are Goda's for wind waves.
_PERIODS = (
    (r"(t1?/?3|ts|tsig|sig(nificant)?(wave)?period|有義波?周期)+", "significant", 1.0),
    (r"tp|dpd|pp1d|v?tpk|(peak|dominant)(wave)?period|ピーク周期", "peak", 0.93),
    (_ANY_PERIOD, "significant", 1.0),
    (r"tz|v?tm|v?tm0?[12]|t02|apd|(mean|average|zero(up)?crossing)(wave)?period|平均波?周期", "mean", 1.2),
)
_ANY_HEIGHT = r"h|h(1/?\d+|s|sig|m[0o]|max|mean|ave?g?|rms)|.*(height|波高).*|wvht|swh"
_OTHER_WAVE = r"mean|average|平均|最高波|hmax|hrms|1/10|最小"
# Lengths that may well be greater than a significant height.
_NO_RIVAL = r"h1?0|^(max(imum)?|highest)(wave)?h(eight)?$|^最大波|depth|level|tide|length|水深|潮位|水位|波長"
_STATION = r"(station|site|location|buoy|観測?地?点|地点|観測所|港)(name|id|名)?"
_PERIOD = QuantitySpec(TIME, usual=(0.4, 30))
_NINES = (99, 99.9, 99.99, 999, 999.9, 999.99, 9999)  # in a column of nothing else, these are still gaps


def read_height_tables(data: bytes, file: str, column: int | None, unit: str | None) -> list[Heights]:
    """One for each sheet that has heights. `column` counts from 1."""
    tables = [] if column else tables_in(data, Path(file), _is_header)
    tables = [table for table in tables or tables_in(data, Path(file)) if len(table)]
    return [found for table in tables if (found := _heights_of(table, column, unit, alone=len(tables) == 1))]


def _key(title: str) -> str:
    return re.sub(r"[-_ .()^]", "", name_of(title))


def _is_header(cells: Sequence[str]) -> bool:
    keys = [_key(cell) for cell in cells[:100]]
    dated = any(is_time_name(cell) or DATE_PARTS[0].fullmatch(name_of(cell)) for cell in cells[:100])
    return dated and any(re.fullmatch(pattern, key) for pattern in _HEIGHTS for key in keys)


def _named(table: Table, pattern: str, taken: Sequence[int]) -> list[int]:
    return [i for i in range(len(table.columns)) if i not in taken and re.fullmatch(pattern, _key(table.title(i)))]


def _of_other_waves(table: Table) -> Iterator[int]:
    """The columns with a word such as 年平均 in their heading, under it, or over it in one that spans several."""
    yield from (index for index, title in enumerate(table.header.titles) if re.search(_OTHER_WAVE, fold(title)))
    for line, cells in table.header.above:
        if line >= table.header.line - 1 and any(cells[1:]):
            spanning = ""
            for index, cell in enumerate([*cells, *[""] * len(table.columns)]):
                spanning = cell or (spanning if line < table.header.line else "")
                if re.search(_OTHER_WAVE, _key(spanning)):
                    yield index


def _rivals(table: Table, index: int, others: Sequence[int]) -> Iterator[int]:
    """The columns that may be significant heights too, and are greater. A plain heading must not hide them."""

    def highest(column: int) -> float:
        unit = split_unit(table.title(column))[1]
        scale = unit_size(unit, LENGTH, table.title_place(column)) if is_length(unit) else 1
        values = (
            scale * float(found[0][-1]) for cell in table.sample(column) if (found := take_number(tidy(cell[:100])))
        )
        return max((value for value in values if value <= HIGHEST), default=0)

    for other in others:
        key, unit = _key(table.title(other)), split_unit(table.title(other))[1]
        is_height = is_length(unit) or (not is_unit(unit) and re.fullmatch(rf"hs.*|{_ANY_HEIGHT}|max|.*最大値?", key))
        if other != index and is_height and not re.search(_NO_RIVAL, key) and highest(other) > highest(index):
            yield other


def _heights_of(table: Table, column: int | None, unit: str | None, alone: bool) -> Heights | None:
    times = find_times(table, dated=True)
    times = times if times and times.dated else None
    taken = times.columns if times else ()
    free = [i for i in range(len(table.columns)) if i not in taken and table.holds_numbers(i)]
    free = [index for index in free if not is_counter(table, index)]
    barred = (*taken, *_of_other_waves(table))
    found = next(filter(None, (_named(table, pattern, barred) for pattern in _HEIGHTS)), [])
    if column:
        found = [column - 1] if column - 1 in free else []
    elif not table.header.line:
        found = free
    elif len(found) == 1:
        found += _rivals(table, found[0], [index for index in free if index not in barred])
    if len(found) != 1:
        if not free or not (found or alone):
            return None
        listed = joined((index + 1 for index in sorted(found or free)[:20]), "or")
        raise refuse("extremes.which_column", table.title_place(), columns=listed)
    [index], is_ndbc = found, _key(table.title(found[0])) == "wvht"
    if taken and len(_named(table, re.escape(_key(table.title(taken[0]))) or "-", ())) > len(taken):
        raise refuse("extremes.side_by_side", table.title_place(taken[0]))
    for station in _named(table, _STATION, taken):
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
    if times and _is_sampled(times) and not re.search(r"max|peak|最[大高]|極大|ピーク", _key(table.title(index))):
        raise refuse("extremes.sampled", table.title_place(index))
    periods, period_words = _periods(table, index, taken)
    hours = next(iter(_named(table, r"hours(observed)?|observedhours|観測時間数", taken)), None)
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


def _beside(table: Table, height: int, periods: list[int]) -> list[int]:
    """Where each of several heights has its period, those that belong to this one."""
    heights = sorted({height, *_named(table, _ANY_HEIGHT, ())})
    if len(heights) == 1 or not periods:
        return periods
    ends, at = [-1, *heights, len(table.columns)], heights.index(height)
    low, high = ends[at : at + 2] if periods[0] < heights[0] else ends[at + 1 : at + 3]
    shared = periods[0] > heights[-1] and len(periods) == 1
    return periods if shared else [column for column in periods if low < column < high]


def _periods(table: Table, height: int, taken: Sequence[int]) -> tuple[Array, list[Text]]:
    """T1/3 from the best column of periods that has any."""
    for pattern, name, ratio in _PERIODS:
        found = _named(table, pattern, (*taken, height))
        for column in (_beside(table, height, found) if found[1:] or pattern == _ANY_PERIOD else found)[:1]:
            unit = split_unit(table.title(column))[1]
            scale = unit_size(unit or "s", TIME, table.title_place(column))
            periods = numbers(table, column, _PERIOD, scale)
            if (sound := (periods > 0) & (periods < 60)).any():
                words = msg(f"extremes.read.{name}_period", ratio=ratio)
                described = msg("table.column", name=words, column=column + 1, unit=unit or "s")
                return np.where(sound, ratio * periods, np.nan), [described]
    return np.full(len(table), np.nan), []
