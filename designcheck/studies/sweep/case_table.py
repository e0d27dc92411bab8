"""A table of cases: a column for each varied input and a row for each case."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from designcheck.messages import InputError, Location, Problem, Problems, joined, refuse
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.tables import name_and_unit, read_sheets
from designcheck.studies.sweep.cases import Factor, values_of
from designcheck.studies.variables import Variable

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
_PATH = re.compile(r"(site|load[_ -]cases|elements)\.\S")
_DECIMAL_COMMA = re.compile(r"[-+]?[\d.]+,(\d{1,2}|\d{4,})(?!\d)")
_THOUSANDS_POINT = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_PLAIN = re.compile(r"-?\d{1,15}(\.\d{1,25})?([eE][-+]?[012]?\d)?", re.ASCII)


def read_cases(table: CaseTable, find: Callable[[str], Variable]) -> Factor:
    """A cell that cannot be read is a fault of its row alone."""
    columns, faults = _of_file(Path(table)) if isinstance(table, str | os.PathLike) else (_of_python(table), {})
    lengths = {len(cells) for _, cells, _ in columns}
    if len(lengths) != 1 or 0 in lengths:
        raise refuse("study.no_cases", columns[0][2] if columns else None)
    variables, values, labels, problems = [], [], {}, Problems()
    for header, cells, place in columns:
        with problems.collect():
            if fold(header) in LABELS:
                labels[header] = [str(cell) for cell in cells]
                continue
            variable, unit = _heading(header, place, find)
            variables.append(variable)
            values.append(_column(variable, unit, cells, faults))
    problems.raise_any()
    if not variables:
        raise refuse("study.nothing_varied")
    return Factor(tuple(variables), np.array(values), labels, faults, tabled=True)


def _of_file(path: Path) -> tuple[list[tuple[str, Any, Location]], dict[int, InputError]]:
    """The columns, and the faults of the rows whose numbers could be misread."""

    def is_header(cells: Sequence[str]) -> bool:
        return any(_PATH.match(fold(cell)) for cell in cells)

    sheet, *others = read_sheets(path, is_header, refuse("study.no_header"))
    if others:
        raise refuse("study.several_tables", Location(str(path)), names=joined(each.file for each in (sheet, *others)))
    line, headers = sheet.header
    found = [(header, sheet.cells(index), sheet.place(line, index)) for index, header in enumerate(headers)]
    faults, inputs = {}, [cells for header, cells, _ in found if fold(header) not in LABELS]
    if sheet.delimiter and any(_DECIMAL_COMMA.match(cell) for cells in inputs for cell in cells if "," in cell):
        pointed = ((row, cell) for cells in inputs for row, cell in enumerate(cells) if _THOUSANDS_POINT.match(cell))
        faults = {row: refuse("study.two_readings", text=cell) for row, cell in pointed}
    for row, (_, cells) in enumerate(sheet.rows):
        if len(cells) > len(headers):
            faults[row] = refuse("study.extra_cells", count=len(cells))
    return [column for column in found if column[0] or any(column[1])], faults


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


def _column(variable: Variable, unit: str, cells: Any, faults: dict[int, InputError]) -> Any:
    if hasattr(cells, "magnitude"):
        return values_of(variable, cells)
    scale = None
    with suppress(InputError):  # plain numbers in a unit that only scales them need not be read one by one
        one, two = (variable.read(f"{count} {unit}") for count in (1, 2))
        scale = one if two == 2 * one and not variable.whole else None

    @lru_cache(maxsize=4096)
    def read(text: str) -> float:
        number = take_number(tidy(text)) if unit and len(text) < 100 else None
        return variable.read(f"{text} {unit}" if number and not number[1] else text or None)

    found = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        try:
            if hasattr(cell, "magnitude"):
                found[row] = variable.read(cell)
            else:
                text = "" if cell is None else str(cell)
                found[row] = float(text) * scale if scale and _PLAIN.fullmatch(text) else read(text)
        except InputError as error:
            faults.setdefault(row, error)
    return found
