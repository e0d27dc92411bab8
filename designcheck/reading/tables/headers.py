"""Finding a table's header, and the row of units under it."""

import re
from collections.abc import Callable, Sequence
from itertools import zip_longest

from designcheck.reading.numerals import fold
from designcheck.reading.tables.cells import is_gap, is_number, is_value
from designcheck.reading.tables.column_units import is_clock_format, is_unit, known_unit, name_and_unit, split_unit
from designcheck.reading.tables.loggers import titled
from designcheck.reading.tables.names import DATE_PARTS, is_time_name, name_of
from designcheck.reading.tables.table import SAMPLE, Header, Row

IsHeader = Callable[[Sequence[str]], bool]
HEADER_WITHIN = 200  # rows from the top
_UNDER = 4  # rows between the names and the data
_PROCESSING = ("", "smp", "avg", "max", "min", "std", "tot")  # TOA5's last row of headings


def named_header(rows: Sequence[Row], is_header: IsHeader, numeric: bool) -> tuple[Header, int] | None:
    """The first row that `is_header` accepts, and the index of the first row of data."""
    index = next((index for index, (_, cells) in enumerate(rows[:HEADER_WITHIN]) if is_header(cells)), None)
    return None if index is None else _with_units(rows, index, numeric)


def header_over_numbers(rows: Sequence[Row], lines: Sequence[str], spaced: bool) -> tuple[Header, int] | None:
    """The header of a table whose columns may have any names, or none. `lines` are a text file's."""
    sample = [cells for _, cells in rows if any(map(is_value, cells))][-SAMPLE:]
    counts = [sum(is_value(c[i]) for c in sample if i < len(c)) for i in range(max(map(len, sample), default=0))]
    filled = [index for index, count in enumerate(counts) if 2 * count > len(sample)]

    def is_data(cells: list[str], columns: list[int]) -> bool:
        own = [cells[index] if index < len(cells) else "?" for index in columns]
        return all(is_value(cell) or is_gap(cell) for cell in own) and (len(own) == 1 or any(map(is_value, own)))

    start = next((index for index, (_, cells) in enumerate(rows) if filled and is_data(cells, filled[:2])), None)
    if start is None:
        return None
    width = max(len(cells) for _, cells in rows[start : start + SAMPLE])
    rows = list(rows)
    for index in range(max(start - _UNDER, 0), start) if spaced else ():
        rows[index] = rows[index][0], _respaced(rows[index][1], lines[rows[index][0] - 1], width)
    near = [i for i in range(max(start - _UNDER, 0), start) if _fits(rows[i][1], filled[-1] + 1, width, spaced)]
    words = [index for index in near if not any(map(is_value, rows[index][1]))]
    timed = [index for index in words if any(map(_names_time, rows[index][1]))]
    named = [index for index in words if not _is_units(rows[index][1]) and not _is_processing(rows[index][1])]
    numbered = [index for index in near if _names_time(rows[index][1][0]) and index == start - 1]  # time,1,2
    if found := timed[:1] or named[-1:] or words[:1] or numbered:
        return _with_units(rows, found[0], True)
    while start and is_data(rows[start - 1][1], filled[:1]) and 1 < len(rows[start - 1][1]) <= width:
        start -= 1  # a row of data with a fault in it
    return Header(rows[:start]), start


def _names_time(cell: str) -> bool:
    return is_time_name(cell) or bool(DATE_PARTS[0].fullmatch(name_of(cell)))


def _fits(cells: list[str], needed: int, width: int, spaced: bool) -> bool:
    if cells[0].endswith((":", "=", "：")):  # a setting and its value
        return False
    if spaced:
        return len(cells) == width
    return len(cells) == 1 if width == 1 else len(cells) >= needed or (len(cells) > 1 and any(map(_names_time, cells)))


def _respaced(cells: list[str], line: str, width: int) -> list[str]:
    """Over columns that are parted by spaces, a heading may have spaces of its own."""
    line = line.strip().lstrip("#% ")
    others = (re.split(mark, line) for mark in (r"\s*[,;\t]\s*", r"\s{2,}", r"(?<=[\])])\s+"))
    merged = [cells[1:]] if len(cells) > 2 and all(map(is_time_name, cells[:2])) else []  # date and time are one cell
    return next((each for each in (*others, cells, *merged) if len(each) == width), cells)


def _bare(cell: str) -> str:
    return cell.strip("#[]()（）【】 ")


def _is_units(cells: list[str], strictly: bool = False) -> bool:
    own = [unit for unit in map(_bare, cells) if unit not in ("", "-")]
    if strictly:  # in a table of words, only the row's label may be no unit
        return any(map(is_unit, own)) and all(map(is_unit, own[fold(own[0]) in ("unit", "units", "単位") :]))
    bracketed = any(cell[:1] in "[(（【" for cell in cells if cell)
    return not _is_processing(cells) and (bracketed or any(is_unit(unit) or is_clock_format(unit) for unit in own))


def _is_processing(cells: list[str]) -> bool:
    return all(fold(cell) in _PROCESSING for cell in cells) and "min" not in cells


def _with_units(rows: Sequence[Row], index: int, numeric: bool) -> tuple[Header, int]:
    """Over numbers, every row of words is a heading. In a table that may hold words, only a row of units is."""
    (line, names), start = rows[index], index + 1

    def is_heading(cells: list[str]) -> bool:
        if not numeric:
            return _is_units(cells, strictly=True)
        own = [cell for cell in cells if not re.match(r"1/[a-z]", cell)]
        named_file = any(re.search(r"\.[a-z]{3,4}$", cell.lower()) for cell in cells)
        return not (any(map(is_number, own)) or any(map(is_value, own)) or all(map(is_gap, cells)) or named_file)

    while start < min(len(rows), index + 1 + _UNDER) and is_heading(rows[start][1]):
        start += 1
    under = [cells for _, cells in rows[index + 1 : start] if len(cells) > 1 or len(names) == 1]
    if under and "" in names[1:] and "" not in names[len(under[0]) :] and _has_names(under[0]):
        names = _in_two_rows(names, under.pop(0))
    unknown = (cells for cells in under if not _is_processing(cells) and len(cells) == len(names))
    units = next(filter(_is_units, under), None) or next(unknown, [])
    units = [*("" if fold(unit) in ("unit", "units", "単位") else _bare(unit) for unit in units), *[""] * len(names)]
    return Header([*rows[:index], *rows[index + 1 : start]], line, list(map(_title, names, units))), start


def _has_names(cells: list[str]) -> bool:
    return sum(bool(name_of(cell)) and not is_unit(_bare(cell)) for cell in cells) > 1 and not _is_processing(cells)


def _in_two_rows(upper: list[str], lower: list[str]) -> list[str]:
    """A heading that spans several columns stands before each one's own: 有義波 over 波高(m) and 周期(s)."""
    found, spanning = [], ""
    for above, own in zip_longest(upper, lower, fillvalue=""):
        spanning = above or spanning
        found.append(f"{spanning} {own}".strip() if own and own != above else above)
    return found


def _title(name: str, unit: str) -> str:
    """Where the heading and the row of units disagree, both are kept, so that the unit is refused if it is used."""
    if is_unit(_bare(name)) and not unit and (name[0] in "[(" or _bare(name) in ("s", "ms", "m", "cm", "mm", "ft")):
        return titled(_bare(name), _bare(name))
    own = split_unit(name)[1]
    if unit in ("", "-") or unit == name or (is_unit(own) and (not is_unit(unit) or own == unit)):
        return name
    if is_unit(own):
        return name if known_unit(own) == known_unit(unit) else titled(name_and_unit(name)[0], f"{own} ≠ {unit}")
    return titled(name, unit)
