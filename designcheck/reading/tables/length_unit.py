"""The unit of a column of levels or heights, which may be typed, and is metres where nothing says otherwise."""

import re

from designcheck.messages import Location, Text, msg, refuse
from designcheck.reading.kinds import LENGTH
from designcheck.reading.numerals import take_number, tidy
from designcheck.reading.tables.column_units import is_unit, known_unit, split_unit, unit_size
from designcheck.reading.tables.table import Table

_STATED = re.compile(
    r"(?:(?:units?|単位)\s*[:=\[(]?|(?:levels?|elevation|heights?|水位|波高)\s*(?:in |[\[(]))\s*([^\s\]),;]+)"
)
_MENTIONED = re.compile(r"(?<![a-z\d.:])(?<!\d )(cm|mm|ft|feet)(?![a-z/:])")


def is_length(unit: str) -> bool:
    known = known_unit(unit)
    return known is not None and known.dim == LENGTH.dim


def length_unit(
    table: Table, column: int, typed: str | None, typed_at: Location | None = None
) -> tuple[float, Text | str]:
    """The unit's size, and its name for the reader. A title counts only for a column with no unit of its own."""
    own, place = split_unit(table.title(column))[1] or _unit_in_cells(table, column), table.title_place(column)
    doubt = refuse("table.which_unit", typed_at or place)
    if typed and not is_unit(own):
        own = ""  # the brackets hold something else, such as the gauge's name
    if not (own or typed):
        stated = {unit for line in table.text_above() for unit in _STATED.findall(line) if is_unit(unit)}
        if len(stated) > 1 or (not stated and any(map(_MENTIONED.search, table.text_above()))):
            raise doubt
        own = next(iter(stated), "")
    size = unit_size(own or typed or "m", LENGTH, place)
    if typed and size != unit_size(typed, LENGTH, place):
        raise doubt
    return size, own or typed or msg("table.assumed_unit", unit="m")


def _unit_in_cells(table: Table, column: int) -> str:
    """A unit after every number, in its cell or in the next."""
    after = {found[1] for cell in table.sample(column) if (found := take_number(tidy(cell[:100])))}
    if after == {""} and column + 1 < len(table.columns):
        after = {cell for cell in table.sample(column + 1) if is_length(cell) and cell.islower()}
    return after.pop() if len(after) == 1 else ""
