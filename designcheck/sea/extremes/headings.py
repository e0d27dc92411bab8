"""Which columns of a table hold the significant heights and their periods, by their headings."""

import re
from collections.abc import Iterator, Sequence

from designcheck.messages import refuse
from designcheck.reading.kinds import LENGTH
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.tables import Table, split_unit, unit_size
from designcheck.reading.tables.column_units import is_unit
from designcheck.reading.tables.length_unit import is_length
from designcheck.reading.tables.names import DATE_PARTS, is_time_name, name_of
from designcheck.sea.extremes.heights import HIGHEST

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
STATION = r"(station|site|location|buoy|観測?地?点|地点|観測所|港)(name|id|名)?"
_WORDS = r"(associated|corresponding|wave|period|対応|周期)*"  # which may stand round a period's symbol
_OTHER_PERIOD = r".*(max|1/10|最[大高]|swell|windsea|うねり|風波|return|再現|duration|継続).*|swp|wwp"


def key_of(title: str) -> str:
    return re.sub(r"[-_ .()^]", "", name_of(title))


def is_header(cells: Sequence[str]) -> bool:
    keys = [key_of(cell) for cell in cells[:100]]
    dated = any(is_time_name(cell) or DATE_PARTS[0].fullmatch(name_of(cell)) for cell in cells[:100])
    return dated and any(re.fullmatch(pattern, key) for pattern in _HEIGHTS for key in keys)


def named(table: Table, pattern: str, taken: Sequence[int]) -> list[int]:
    return [i for i in range(len(table.columns)) if i not in taken and re.fullmatch(pattern, key_of(table.title(i)))]


def _of_other_waves(table: Table) -> Iterator[int]:
    """The columns with a word such as 年平均 in their heading, under it, or over it in one that spans several."""
    yield from (index for index, title in enumerate(table.header.titles) if re.search(_OTHER_WAVE, fold(title)))
    for line, cells in table.header.above:
        if line >= table.header.line - 1 and any(cells[1:]):
            spanning = ""
            for index, cell in enumerate([*cells, *[""] * len(table.columns)]):
                spanning = cell or (spanning if line < table.header.line else "")
                if re.search(_OTHER_WAVE, key_of(spanning)):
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
        key, unit = key_of(table.title(other)), split_unit(table.title(other))[1]
        is_height = is_length(unit) or (not is_unit(unit) and re.fullmatch(rf"hs.*|{_ANY_HEIGHT}|max|.*最大値?", key))
        if other != index and is_height and not re.search(_NO_RIVAL, key) and highest(other) > highest(index):
            yield other


def height_columns(table: Table, taken: Sequence[int], free: Sequence[int]) -> list[int]:
    """Those that may be meant, of the `free` columns of numbers. It is clear only where there is just one."""
    barred = (*taken, *_of_other_waves(table))
    found = next(filter(None, (named(table, pattern, barred) for pattern in _HEIGHTS)), [])
    others = [index for index in free if index not in barred]
    return [*found, *_rivals(table, found[0], others)] if len(found) == 1 else found


def is_in_seconds(table: Table, column: int) -> bool:
    return fold(split_unit(table.title(column))[1]) in ("s", "sec", "秒")


def period_columns(table: Table, height: int, taken: Sequence[int]) -> Iterator[tuple[int, str, float]]:
    """The best first, each with its sort and its ratio. A period of no known sort is refused, not passed over."""
    known = [*taken, height]
    for pattern, name, ratio in _PERIODS:
        found = named(table, f"{_WORDS}({pattern}){_WORDS}({pattern})?", known)
        known += found
        for column in (_beside(table, height, found) if found[1:] or pattern == _ANY_PERIOD else found)[:1]:
            yield column, name, ratio
    known += (*_of_other_waves(table), *named(table, _OTHER_PERIOD, known))
    for column in (each for each in range(len(table.columns)) if each not in known):
        untitled = table.header.line and not table.title(column) and table.holds_numbers(column)
        if untitled or is_in_seconds(table, column) or re.search("period|周期", key_of(table.title(column))):
            raise refuse("extremes.which_period", table.title_place(column))


def _beside(table: Table, height: int, periods: list[int]) -> list[int]:
    """Where each of several heights has its period, those that belong to this one."""
    heights = sorted({height, *named(table, _ANY_HEIGHT, ())})
    if len(heights) == 1 or not periods:
        return periods
    ends, at = [-1, *heights, len(table.columns)], heights.index(height)
    low, high = ends[at : at + 2] if periods[0] < heights[0] else ends[at + 1 : at + 3]
    shared = periods[0] > heights[-1] and len(periods) == 1
    return periods if shared else [column for column in periods if low < column < high]
