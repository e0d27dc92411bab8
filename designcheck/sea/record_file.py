"""A file of water levels at even steps. Its errors give a line's number, and never what the line holds."""

import re
from pathlib import Path

import attrs
import numpy as np

from designcheck.messages import InputError, Location, Text, joined, msg, refuse
from designcheck.reading.kinds import LENGTH
from designcheck.reading.numerals import fold
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables import SUFFIXES, Table, numbers, read_tables, split_unit
from designcheck.reading.tables.cells import is_moment
from designcheck.reading.tables.column_units import is_unit
from designcheck.reading.tables.length_unit import is_length, length_unit
from designcheck.reading.tables.names import DATE_PARTS, is_time_name, name_of
from designcheck.reading.tables.sampling import UnevenError, sampling_of
from designcheck.reading.tables.times import Times, find_times, is_counter
from designcheck.sea.spectra import Array

__all__ = ["HEIGHT", "LEVEL_UNITS", "SUFFIXES", "Levels", "read_levels"]

LEVEL_UNITS = ("m", "cm", "mm", "ft")
HEIGHT = QuantitySpec(LENGTH, usual=(0.01, 20))  # a significant wave's
_NAMED = Location(path=("sea_record",))
_LEVEL = re.compile(r"level|elev|surface|heave|eta|η|wave|wg|水位|水面|波形|波高")
_NO_LEVEL = re.compile(r"pressure|velocit|current|accel|圧|流速|加速度")
_TIME_ABOVE = re.compile(r"(?:time|\bt|時間|時刻)\s*(?:in |[\[(_/])\s*([^\W\d_]+)(?![:\w])")


@attrs.frozen(eq=False)
class Levels:
    """Water levels in metres, `step` seconds apart, and the line of the file that each came from.

    `reading` says which columns and units were taken.
    """

    values: Array
    step: float
    file: str
    lines: Array
    reading: Text

    def fault(self, id: str, index: int) -> InputError:
        return refuse(f"sea.{id}", Location(self.file, int(self.lines[index]), 1))


def read_levels(path: Path, unit: str | None = None, column: int | None = None, step: float | None = None) -> Levels:
    """Columns count from 1."""
    tables = [table for table in read_tables(path, place=_NAMED) if len(table) >= 3]
    if len(tables) != 1:
        raise refuse("sea.several_sheets" if tables else "sea.no_numbers", _NAMED)
    [table] = tables
    times = find_times(table, unit=_time_unit(table))
    if not (times or step or table.header.interval):
        raise refuse("sea.needs_step", _NAMED)
    index = _level_column(table, times, column)
    scale, shown = length_unit(table, index, unit, Location(path=("sea_unit", "sea_record")))
    values = numbers(table, index, HEIGHT, scale, size=lambda levels: np.asarray(4 * levels.std()))
    if (lost := np.isnan(values if times is None else values + times.seconds)).any():
        raise refuse("sea.gap", table.place(int(lost.argmax())))
    table.check_widths()
    try:
        step, timing = sampling_of(table, times, step)
    except UnevenError as error:
        after = Location(table.file, int(table.lines[error.row - 1]) + 1, 1)
        raise (refuse("sea.gap", after) if error.lost else refuse("sea.uneven", table.place(error.row))) from None
    level = msg("table.column", name=msg("sea.level"), column=index + 1, unit=shown)
    return Levels(values, step, table.file, table.lines, joined((timing, level)))


def _level_column(table: Table, times: Times | None, column: int | None) -> int:
    def may_be_level(index: int) -> bool:
        title = table.title(index)
        timed = is_time_name(title) or DATE_PARTS[0].fullmatch(name_of(title)) or (times and index in times.columns)
        return not (timed or any(map(is_moment, table.sample(index)[:3])) or is_counter(table, index))

    found = [index for index in range(len(table.columns)) if table.holds_numbers(index) and may_be_level(index)]
    if not found:
        raise refuse("sea.no_numbers", _NAMED)
    if column is not None:
        if times and times.columns[1:2] == (column - 1,):  # the date and its time were counted as one column
            column += 1
        if column - 1 in found:
            return column - 1
    elif len(likely := [index for index in found if len(found) == 1 or _is_level(table.title(index))]) == 1:
        if _NO_LEVEL.search(fold(table.title(likely[0]))):
            raise refuse("sea.not_a_level", _NAMED, column=likely[0] + 1)
        return likely[0]
    listed = joined([*(index + 1 for index in found[:20]), *["…"] * (len(found) > 20)], "or")
    raise refuse("sea.needs_column", Location(path=("sea_column", "sea_record")), columns=listed)


def _is_level(title: str) -> bool:
    """Whether a column could be the level: it is in a unit of length, or has none and is not a flag."""
    name, unit = split_unit(title)
    if is_unit(unit):
        return is_length(unit) or bool(_LEVEL.search(fold(name)))
    return not re.search(r"flag|quality|qc|status|alarm|フラグ", fold(name))


def _time_unit(table: Table) -> str:
    """A unit in a title, for times that have none of their own."""
    named = (found[1] for line in table.text_above() for found in _TIME_ABOVE.finditer(line))
    return "" if table.header.line else next(filter(is_unit, named), "")
