"""The headers of loggers that do not simply put names and units over their columns.

Campbell's TOA5 does, and needs nothing here.
"""

import re
from collections.abc import Sequence

import attrs

from designcheck.reading.numerals import fold
from designcheck.reading.tables.cells import is_plain_number, is_value
from designcheck.reading.tables.table import Header, Row

END_OF_HEADER = "***End_of_Header***"
_RATE = re.compile(r"(サンプリング|sampling).*hz")


def logger_header(rows: Sequence[Row]) -> tuple[Header, int] | None:
    """The header, and the index of the first row of data."""
    return _labview(rows) or _kyowa(rows) or _graphtec(rows)


def titled(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def _padded(cells: list[str], count: int) -> list[str]:
    return [*cells, *[""] * count][:count]


def _number(cells: list[str]) -> float | None:
    return next((float(c.replace(",", ".")) for c in cells if re.fullmatch(r"\d+[.,]?\d*([eE][-+]?\d+)?", c)), None)


def _labview(rows: Sequence[Row]) -> tuple[Header, int] | None:
    """An .lvm file. Its lines of channel settings start one column to the left, where the times are."""
    index = next((index for index, (_, cells) in enumerate(rows) if cells[0] == "X_Value"), None)
    if index is None or not any(cells[0] == END_OF_HEADER for _, cells in rows[:index]):
        return None
    settings, (line, names) = {cells[0]: cells[1:] for _, cells in rows[:index]}, rows[index]
    units = ["", *_padded(settings.get("Y_Unit_Label", []), len(names) - 1)]
    titles = [titled(name, "s" if name == "X_Value" else unit) for name, unit in zip(names, units, strict=True)]
    mark = settings.get("Decimal_Separator")
    header = Header(list(rows[:index]), line, titles, interval=_number(settings.get("Delta_X", [])))
    return attrs.evolve(header, decimal_comma=mark == [","] if mark else None), index + 1


def _kyowa(rows: Sequence[Row]) -> tuple[Header, int] | None:
    """Kyowa's CSV has a line for each setting, labelled in the column that then holds the seconds."""
    start = next((index for index, (_, cells) in enumerate(rows) if not cells[0] or is_value(cells[0])), len(rows))
    settings = {re.sub(r"[ .]", "", fold(cells[0])): (line, cells[1:]) for line, cells in rows[:start]}
    none: Row = (0, [])
    line, units = settings.get("単位") or settings.get("unit") or none
    names, channels = (settings.get("ch名称") or settings.get("chname") or none)[1], settings.get("chno", none)[1]
    if not line or not (names or channels):
        return None
    count = max(map(len, (names, channels, units)))
    names, channels, units = (_padded(each, count) for each in (names, channels, units))
    titles = [titled(name or channel, unit) for name, channel, unit in zip(names, channels, units, strict=True)]
    rate = next((_number(own) for key, (_, own) in settings.items() if _RATE.match(key)), None)
    aliases = ["", *map(titled, channels, units)]
    return Header(list(rows[:start]), line, ["time [s]", *titles], aliases, 1 / rate if rate else None), start


def _graphtec(rows: Sequence[Row]) -> tuple[Header, int] | None:
    """Graphtec's CSV names its channels in a table of settings, and heads the data with numbers and units."""
    for index in range(1, len(rows) - 2):
        (line, names), units = rows[index], _padded(rows[index + 1][1], len(rows[index][1]))
        if fold(rows[index - 1][1][0]) in ("data", "測定値") and fold(units[0]) == "no.":
            signals = {cells[0]: cells[1] for _, cells in rows[:index] if cells[1:] and cells[0].startswith("CH")}
            channels = [name.startswith("CH") or name in signals.values() for name in names]
            units = [unit if is_channel else "" for unit, is_channel in zip(units, channels, strict=True)]
            aliases = [titled(signals[n], unit) if n in signals else "" for n, unit in zip(names, units, strict=True)]
            if is_plain_number(rows[index + 2][1][0]):
                return Header(list(rows[:index]), line, list(map(titled, names, units)), aliases), index + 2
    return None
