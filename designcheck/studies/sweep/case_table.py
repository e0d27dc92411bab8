"""A table of cases: a column for each varied input and a row for each case."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from designcheck.messages import InputError, Location, Problem, Problems, joined, refuse
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.specs import QuantitySpec
from designcheck.reading.tables import Table, name_and_unit, read_tables, with_decimal_points
from designcheck.studies.sweep.cases import Factor, values_of
from designcheck.studies.variables import ROOTS, Variable

CaseTable = str | os.PathLike[str] | Mapping[str, Any] | Iterable[Mapping[str, Any]]
LABELS = (
    "case",
    "name",
    "id",
    "no",
    "no.",
    "label",
    "note",
    "notes",
    "remarks",
    "comment",
    "ケース",
    "名称",
    "番号",
    "備考",
)
_PATH = re.compile(rf"({'|'.join(ROOTS).replace('_', '[_ -]')})\.\S|service[_ -]life\b")
_PLAIN = re.compile(r"-?\d{1,15}(\.\d{1,25})?([eE][-+]?[012]?\d)?", re.ASCII)


def read_cases(table: CaseTable, find: Callable[[str], Variable]) -> Factor:
    """A blank cell is the project's own value. A cell that cannot be read is a fault of its row alone."""
    sheet = _of_file(Path(table)) if isinstance(table, str | os.PathLike) else None
    columns = _of_python(table) if sheet is None else _of_sheet(sheet)
    lengths = {len(cells) for _, cells, _ in columns}
    if len(lengths) != 1 or 0 in lengths:
        raise refuse("study.no_cases", columns[0][2] if columns else None)
    variables, values, labels, problems = [], [], {}, Problems()
    faults = {} if sheet is None else dict(_misshapen(sheet))
    for header, cells, place in columns:
        with problems.collect():
            if fold(header) in LABELS:
                labels[header] = [str(cell) for cell in cells]
                continue
            variable, unit = _heading(header, place, find)
            if sheet is not None and not variable.options:
                cells = _settled(sheet, place.column - 1, variable, unit, faults)
            variables.append(variable)
            values.append(_column(variable, unit, cells, faults))
    problems.raise_any()
    if not variables:
        raise refuse("study.nothing_varied")
    return Factor(tuple(variables), np.array(values), labels, faults, tabled=True)


def _of_file(path: Path) -> Table:
    sheets = read_tables(path, lambda cells: any(_PATH.match(fold(cell)) for cell in cells), numeric=False)
    if not sheets:
        raise refuse("study.no_header", Location(str(path)))
    if sheets[1:]:
        raise refuse("study.several_tables", Location(str(path)), names=joined(each.file for each in sheets))
    return sheets[0]


def _of_sheet(sheet: Table) -> list[tuple[str, Any, Location]]:
    found = (
        (sheet.title(index), cells.tolist(), sheet.title_place(index)) for index, cells in enumerate(sheet.columns)
    )
    return [column for column in found if column[0] or any(column[1])]


def _misshapen(sheet: Table) -> Iterator[tuple[int, InputError]]:
    """The rows whose cells may have slipped into other columns."""
    for row in np.flatnonzero(sheet.widths > len(sheet.columns)).tolist():
        yield row, refuse("table.extra_cells", count=int(sheet.widths[row]))
    needed = max(index + 1 for index, title in enumerate(sheet.header.titles) if fold(title) not in LABELS)
    for row in np.flatnonzero(sheet.widths < needed).tolist() if sheet.delimiter == " " else ():
        yield row, refuse("table.too_few_cells")


def _settled(sheet: Table, column: int, variable: Variable, unit: str, faults: dict[int, InputError]) -> list[str]:
    """The cells with their commas decided. Where each has its own unit, each is read as a project's would be."""
    spec = QuantitySpec(variable.kind, signed=True, usual=getattr(variable.spec, "usual", (-np.inf, np.inf)))
    scale = _scale(variable, unit)
    cells, doubtful = with_decimal_points(sheet, column, spec, scale)
    for row in np.flatnonzero(doubtful).tolist():
        if scale or "," not in cells[row]:
            faults.setdefault(row, refuse("study.two_readings", text=cells[row]))
    return list(cells.tolist())


def _of_python(table: Any) -> list[tuple[str, Any, Location]]:
    if not hasattr(table, "items"):
        rows = list(table)
        table = {key: [row.get(key, "") for row in rows] for key in dict.fromkeys(key for row in rows for key in row)}
    cells = ((str(header), own if hasattr(own, "magnitude") else list(own)) for header, own in table.items())
    return [(header, own, Location()) for header, own in cells]


def _heading(header: str, place: Location, find: Callable[[str], Variable]) -> tuple[Variable, str]:
    path, unit = name_and_unit(header)
    try:
        if not _PATH.match(fold(path)):
            raise refuse("study.unknown_column", header=header[:80], labels=joined(LABELS))
        variable = find(path)
        if unit:
            variable.read(f"1 {unit}")
    except InputError as error:
        raise InputError(
            Problem(each.message, place if place.file else each.place) for each in error.problems
        ) from None
    return variable, unit


def _scale(variable: Variable, unit: str) -> float | None:
    """The size of a unit that only scales a number. Plain numbers in it need not be read one by one."""
    with suppress(InputError):
        one, two = (variable.read(f"{count} {unit}") for count in (1, 2))
        return one if two == 2 * one and not variable.whole else None
    return None


def _column(variable: Variable, unit: str, cells: Any, faults: dict[int, InputError]) -> Any:
    if hasattr(cells, "magnitude"):
        return values_of(variable, cells)
    scale, own = _scale(variable, unit), np.nan if variable.current is None else variable.current

    @lru_cache(maxsize=4096)
    def read(text: str) -> float:
        number = take_number(tidy(text)) if unit and len(text) < 100 else None
        return variable.read(f"{text} {unit}" if number and not number[1] else text) if text else own

    found = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        try:
            if hasattr(cell, "magnitude"):
                found[row] = variable.read(cell)
            else:
                text = "" if cell is None or cell != cell else str(cell).strip()  # pandas has NaN for a blank
                found[row] = float(text) * scale if scale and _PLAIN.fullmatch(text) else read(text)
        except InputError as error:
            faults.setdefault(row, error)
    return found
