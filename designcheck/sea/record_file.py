"""A text file of water levels at even steps. Its errors give a line's number, and never what the line holds."""

import datetime
import re
import unicodedata
from pathlib import Path
from typing import Any

import attrs
import numpy as np

from designcheck.messages import InputError, Location, refuse
from designcheck.reading import limits
from designcheck.reading.files import decode, read_bytes
from designcheck.sea.spectra import Array

SUFFIXES = (".txt", ".csv", ".tsv", ".dat")
LEVEL_UNITS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}
MOST_LINES = 2_000_000
_TIME_UNITS = {"ms": 0.001, "msec": 0.001, "min": 60.0, "分": 60.0, "h": 3600.0, "hr": 3600.0, "hour": 3600.0}
_UNEVEN = 0.04  # of a step: enough for times that were rounded when they were printed
_DATE = r"(\d{4})[-/](\d\d?)[-/](\d\d?)"
_CLOCK = re.compile(rf"(?:{_DATE}T)?(\d\d?):(\d\d):(\d\d(?:\.\d+)?)(?:Z|[-+]\d\d:?\d\d)?")
_COUNTER = re.compile(r"[#\s]*(no|n|index|sample|count|番号|連番)\b")  # a first column that is no time
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|(?i:nan)")


@attrs.frozen(eq=False)
class Levels:
    """Water levels in metres, `step` seconds apart, and the line of the file that each came from."""

    values: Array
    step: float
    path: Path
    lines: list[int]

    def fault(self, id: str, index: int, **parameters: Any) -> InputError:
        return _fault(id, self.path, self.lines[index], **parameters)


def read_levels(path: Path, unit: str | None = None, column: int | None = None, step: float | None = None) -> Levels:
    """The first column is the time, unless `step` is given. Columns count from 1."""
    named = Location(path=("sea_record",))
    text = decode(read_bytes(path, named, limits.DATA_BYTES), str(path))
    if text.count("\n") > MOST_LINES:
        raise refuse("sea.too_many_lines", named, limit=MOST_LINES)
    heading, rows = _rows(text)
    if len(rows) < 3:
        raise refuse("sea.no_numbers", named)
    lines, width = list(rows), len(next(iter(rows.values())))
    if step is None and (width == 1 or _COUNTER.match(heading.rstrip().rpartition("\n")[2])):
        raise refuse("sea.needs_step", named)
    first = 2 if step is None else 1
    if (column is None and width > first) or not first <= (column or first) <= width:
        raise refuse("sea.needs_column", Location(path=("sea_column", "sea_record")), first=first, columns=width)
    values = _column(rows, (column or first) - 1, width, path) * _level_unit(heading, unit)
    if step is None:
        clock = ":" in rows[lines[0]][0]
        scale = 1.0 if clock else _time_unit(heading)
        step = scale * _even_step(_column(rows, 0, width, path), clock, path, lines)
    elif len(skips := np.flatnonzero(np.diff(lines) > np.diff(lines).min())):
        raise _fault("gap", path, lines[skips[0]] + 1)  # with no times, an empty line is a lost sample
    return Levels(values, step, path, lines)


def _fault(id: str, path: Path, line: int, **parameters: Any) -> InputError:
    return refuse(f"sea.{id}", Location(str(path), line, 1), **parameters)


def _rows(text: str) -> tuple[str, dict[int, list[str]]]:
    """What stands above the numbers, and the cells of each line from there on."""
    text = unicodedata.normalize("NFKC", text).replace("−", "-").replace('"', "")
    text = re.sub(rf"({_DATE})[ \t,;]+(?=\d\d?:)", r"\1T", text)
    lines = text.split("\n")
    body = "\n".join(line for line in lines[-200:] if re.match(r"\s*[-+.\d]", line))
    # Beside tabs, semicolons or spaces between the numbers, a comma is a decimal mark.
    mark = ";" if ";" in body else "\t" if re.search(r"\S *\t", body) else None
    mark = "," if not mark and "," in body and not re.search(r"\d +[-+\d]", body) else mark
    heading: list[str] = []
    rows: dict[int, list[str]] = {}
    for number, line in enumerate(lines, 1):
        plain = line.strip() if mark == "," else line.strip().replace(",", ".")
        cells = [cell.strip() for cell in plain.rstrip(mark).split(mark)]
        if not rows and not (any(cells) and _starts_data(cells)):
            heading.append(line)
        elif any(cells) and not plain.startswith("#"):
            rows[number] = cells
    return "\n".join(heading).casefold(), rows


def _starts_data(cells: list[str]) -> bool:
    """A heading may begin with a number too, but then words follow."""
    numeric = [bool(_NUMBER.fullmatch(cell) or _CLOCK.fullmatch(cell)) for cell in cells]
    return numeric[0] and (len(cells) == 1 or any(numeric[1:]))


def _column(rows: dict[int, list[str]], index: int, width: int, path: Path) -> Array:
    found = np.array([_value(cells[index]) if len(cells) == width else np.nan for cells in rows.values()])
    if len(bad := np.flatnonzero(~(np.abs(found) < 1e15))):
        raise _fault("gap", path, list(rows)[bad[0]])
    return found


def _value(cell: str) -> float:
    """A number, or a time of day in seconds. Anything else is NaN."""
    try:
        if not (clock := ":" in cell and _CLOCK.fullmatch(cell)):
            return float(cell)
        day = datetime.date(*map(int, clock.groups()[:3])).toordinal() if clock[1] else 0
    except ValueError:
        return np.nan
    return ((day * 24 + int(clock[4])) * 60 + int(clock[5])) * 60 + float(clock[6])


def _time_unit(heading: str) -> float:
    """Seconds, unless the heading of the times names another unit."""
    named = re.search(r"(?:time|\bt|時間|時刻)\s*[\[(_/]\s*([a-z]+|分)", heading)
    return _TIME_UNITS.get(named[1], 1.0) if named else 1.0


def _level_unit(heading: str, typed: str | None) -> float:
    named = [unit for unit in LEVEL_UNITS if re.search(rf"(?<![a-z\d.])(?<!\d ){unit}(?![a-z/])", heading)]
    if (typed and named and typed not in named) or (not typed and len(named) > 1):
        raise refuse("sea.which_unit", Location(path=("sea_unit", "sea_record")))
    return LEVEL_UNITS[typed or (named[0] if named else "m")]


def _even_step(times: Array, clock: bool, path: Path, lines: list[int]) -> float:
    if clock:
        times = np.unwrap(times, period=86400) if times.max() <= 86400 else times  # past midnight
    steps = np.diff(times)
    usual = np.median(steps)
    odd = np.flatnonzero((np.abs(steps - usual) > _UNEVEN * usual) | (steps <= 0))
    if len(odd):
        lost = 0 < 1.9 * usual < steps[odd[0]] and np.all(steps > 0)
        raise _fault("gap" if lost else "uneven", path, lines[odd[0] + 1])
    drift = np.abs(times - np.linspace(times[0], times[-1], len(times)))
    if drift.max() > 5 * _UNEVEN * usual:
        raise _fault("uneven", path, lines[int(drift.argmax())])
    return float(steps.mean())
