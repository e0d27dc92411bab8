"""Reading test records: their samples, and the conditions that they were taken in."""

import math
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import attrs
import numpy as np

from designcheck.messages import Location, Problems, Text, joined, msg, refuse
from designcheck.reading.digits import Amount
from designcheck.reading.files import named_file
from designcheck.reading.kinds import NUMBER
from designcheck.reading.nodes import Scalar
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.quantities import Measure
from designcheck.reading.tables import SUFFIXES, RawTable, name_and_unit, read_sheets
from designcheck.studies.fitting.headings import FILE, TEST, ColumnHeading, Vocabulary
from designcheck.studies.fitting.numbers import is_number, numbers
from designcheck.studies.results_table import Array

RECORDS = 2_000
Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
_KEYS = {"height": "model height"}  # in a file, where a height could be the wave's
_SUMMARY = re.compile(r"(total|sum|average|mean|合計|計|平均)[:：]?")  # a row that is no measurement
_SYNTHETIC = re.compile("synthetic|合成データ|模擬データ", re.IGNORECASE)


@attrs.frozen(eq=False)
class TestRecord:
    """One test, in SI units. A quantity may have several columns, and `names` are the columns of names."""

    name: str
    place: Location
    samples: Mapping[str, list[Array]] = attrs.Factory(dict)
    names: Mapping[str, Array] = attrs.Factory(dict)
    conditions: Mapping[str, Measure] = attrs.Factory(dict)
    lines: Array = attrs.Factory(lambda: np.empty(0, int))
    synthetic: bool = False

    def condition(self, name: str) -> float | None:
        return self.conditions[name].value if name in self.conditions else None

    def needed(self, name: str, example: str) -> float:
        if name not in self.conditions:
            raise refuse("fit.needs_condition", self.place, name=name, key=_KEYS.get(name, name), example=example)
        return self.conditions[name].value

    def under(self, conditions: Mapping[str, Measure]) -> "TestRecord":
        """With these conditions too. One that is given in two places must agree."""
        for name, given in conditions.items():
            own = self.conditions.get(name, given)
            if not math.isclose(own.value, given.value, rel_tol=1e-6):
                values = {"first": Amount(own.value, own.kind, 6), "second": Amount(given.value, given.kind, 6)}
                raise refuse("fit.two_conditions", own.place, name=name, other=str(given.place), **values)
        return attrs.evolve(self, conditions={**conditions, **self.conditions})


@attrs.define(eq=False)
class RecordReader:
    """A table is a record if `is_record` accepts its quantities. Columns of no known name go to `spare` if they fit."""

    vocabulary: Vocabulary
    is_record: Callable[[set[str]], bool]
    no_header: str
    spare: str = ""
    files: list[Path] = attrs.Factory(list)

    def conditions(self, given: Mapping[str, Any]) -> dict[str, Measure]:
        """Conditions that are given for every record."""
        found, problems = {}, Problems()
        for name, value in given.items():
            with problems.collect():
                if value is not None and (spec := self.vocabulary[name].spec):
                    found[name] = spec.read(Scalar(value, Location(path=(name,))))
        problems.raise_any()
        return found

    def read(self, paths: Paths, conditions: Mapping[str, Measure]) -> list[TestRecord]:
        found, problems = list[TestRecord](), Problems()
        for path in map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths):
            # A Windows shell hands a pattern on as it is.
            matches = sorted(path.parent.glob(path.name)) if re.search(r"[*?]", path.name) and not path.exists() else []
            for each in matches or [path]:
                with problems.collect():
                    found += (record.under(conditions) for record in self._file(each, None))
        problems.raise_any()
        if len(found) > RECORDS:
            raise refuse("fit.too_many_records", limit=RECORDS)
        return found

    def _file(self, path: Path, listed_at: Location | None) -> Iterator[TestRecord]:
        def is_header(cells: Sequence[str]) -> bool:
            if sum(map(is_number, cells[:3])) == len(cells[:3]):
                return False
            names = self.vocabulary.names_in(cells)
            conditions = any(self.vocabulary[name].condition for name in names)
            return self.is_record(names | self._spare(cells)) or (FILE.name in names and conditions and not listed_at)

        if len(self.files) > RECORDS:
            raise refuse("fit.too_many_records", limit=RECORDS)
        if any(os.path.realpath(path) == os.path.realpath(other) for other in self.files):
            raise refuse("fit.record_twice", listed_at, file=str(path))
        self.files.append(path)
        sheets = read_sheets(path, is_header, refuse(self.no_header), listed_at)
        for sheet in map(_with_units, sheets):
            name = sheet.file.removeprefix(str(path)).strip("[]") if len(sheets) > 1 else path.stem
            names = self.vocabulary.names_in(sheet.header[1]) | self._spare(sheet.header[1])
            yield from self._records(sheet, name) if self.is_record(names) else self._listed(sheet, path)

    def _spare(self, cells: Sequence[str]) -> set[str]:
        fits = self.spare and any(self.vocabulary[self.spare].takes(name_and_unit(cell)[1]) for cell in cells[:100])
        return {self.spare} if fits else set()

    def _columns(self, sheet: RawTable) -> list[tuple[int, ColumnHeading, str]]:
        found: list[tuple[int, ColumnHeading, str]] = []
        for index, cell in enumerate(sheet.header[1]):
            read = self.vocabulary.read(cell)
            if not read and self._spare([cell]) and self.spare not in self.vocabulary.chosen:
                read = self.vocabulary[self.spare], name_and_unit(cell)[1]
            if (
                read
                and read[0].name != self.spare
                and (twin := next((i for i, h, _ in found if h is read[0]), -1)) >= 0
            ):
                headers = joined((sheet.header[1][twin], cell))
                raise refuse("fit.two_columns", sheet.place(sheet.header[0], index), name=read[0].name, headers=headers)
            found += [(index, *read)] if read else []
        for name, wanted in self.vocabulary.chosen.items():
            if FILE not in (h for _, h, _ in found) and name not in (h.name for _, h, _ in found):
                raise refuse("fit.no_such_column", sheet.place(sheet.header[0]), header=wanted[:60])
        return found

    def _listed(self, sheet: RawTable, path: Path) -> Iterator[TestRecord]:
        """The records that a list of tests names, each with the conditions in its row."""
        columns, shared = self._columns(sheet), self._above(sheet)
        files = next(index for index, heading, _ in columns if heading is FILE)
        values = {h.name: (i, h, numbers(sheet, i, h, unit)) for i, h, unit in columns if h.condition}
        for row, (name, (line, _)) in enumerate(zip(sheet.cells(files), sheet.rows, strict=True)):
            place = attrs.evolve(sheet.place(line, files), file=str(path))
            given = {key: (h, own[row], sheet.place(line, i)) for key, (i, h, own) in values.items()}
            conditions = {key: _measure(*each) for key, each in given.items() if not np.isnan(each[1])}
            for record in self._file(named_file(name, place, SUFFIXES), place):
                marked = attrs.evolve(record, synthetic=record.synthetic or _is_synthetic(sheet))
                yield marked.under(conditions).under(shared)

    def _records(self, sheet: RawTable, name: str) -> Iterator[TestRecord]:
        columns = self._columns(sheet)
        leading = next(index for index, heading, _ in columns if heading.spec and not heading.condition)
        sheet = attrs.evolve(sheet, rows=[row for row in sheet.rows if not _SUMMARY.fullmatch(fold(row[1][0]))])
        cells = sheet.cells(leading)
        last = next((row for row in reversed(range(len(cells))) if is_number(cells[row])), -1)
        sheet = attrs.evolve(sheet, rows=sheet.rows[: last + 1])  # what follows is a footer
        _check_widths(sheet)
        values = [(i, h, numbers(sheet, i, h, unit) if h.spec else _names(sheet.cells(i))) for i, h, unit in columns]
        tests = next((own for _, heading, own in values if heading is TEST), np.full(len(sheet.rows), name))
        lines = np.array([line for line, _ in sheet.rows], int)
        for test in dict.fromkeys(tests.tolist()):
            rows, samples, conditions = tests == test, dict[str, list[Array]](), {}
            for index, heading, own in values:
                if heading.spec and not heading.condition:
                    samples.setdefault(heading.name, []).append(own[rows])
                elif heading.spec and (given := own[rows][~np.isnan(own[rows])]).size:
                    place = sheet.place(lines[rows][0], index)
                    if np.ptp(given) > 0.05 * abs(given[0]):
                        raise refuse("fit.condition_varies", place, name=heading.name)
                    conditions[heading.name] = _measure(heading, float(given.mean()), place)
            names = {heading.name: own[rows] for _, heading, own in values if not heading.spec}
            place = Location(sheet.file, path=(test,) if test != name else ())
            record = TestRecord(test or name, place, samples, names, conditions, lines[rows], _is_synthetic(sheet))
            yield record.under(self._above(sheet))

    def _above(self, sheet: RawTable) -> dict[str, Measure]:
        """Conditions over the header: `depth: 60 cm` in one cell, or the name, the number and the unit in several."""
        found = TestRecord("", Location())
        for line, cells in sheet.above:
            parts = [" ".join(cells)] if sheet.delimiter == " " else cells
            parts = [part.strip() for cell in parts for part in re.split(r"[:=](?![^(]*\))", tidy(cell), maxsplit=1)]
            parts = [part for part in parts if part]
            for name, text, after in zip(parts, parts[1:], [*parts[2:], ""], strict=False):
                read = self.vocabulary.read(name)
                if read and read[0].condition and read[0].spec and (number := take_number(text[:100])):
                    unit = "" if number[1] else read[1] or (after if read[0].takes(after) else "")
                    measure = read[0].spec.read(Scalar(f"{text} {unit}".strip(), sheet.place(line)))
                    found = found.under({read[0].name: measure})
        return dict(found.conditions)


def _with_units(sheet: RawTable) -> RawTable:
    """A row of units under the header goes into the header."""
    if not sheet.rows or any(is_number(cell) or Path(cell).suffix.lower() in SUFFIXES for cell in sheet.rows[0][1]):
        return sheet
    units = [cell.strip("[]()（）【】 ") for cell in sheet.rows[0][1]] + [""] * len(sheet.header[1])
    cells = [f"{c} [{u}]" if u and not name_and_unit(c)[1] else c for c, u in zip(sheet.header[1], units, strict=False)]
    return attrs.evolve(sheet, header=(sheet.header[0], cells), rows=sheet.rows[1:])


def _check_widths(sheet: RawTable) -> None:
    """Decimal commas between commas, or a gap between spaces, would shift numbers into other columns."""
    if not sheet.rows:
        raise refuse("fit.no_samples", sheet.place(sheet.header[0]))
    for line, cells in sheet.rows:
        if sheet.delimiter == " " and len(cells) < len(sheet.header[1]):
            raise refuse("fit.too_few_cells", sheet.place(line))
        if any(map(is_number, cells[len(sheet.header[1]) :])):
            raise refuse("study.extra_cells", sheet.place(line), count=len(cells))


def _names(cells: list[str]) -> Array:
    """A blank cell continues the name above it."""
    for row in range(1, len(cells)):
        cells[row] = cells[row] or cells[row - 1]
    return np.array(cells)


def _measure(heading: ColumnHeading, value: float, place: Location) -> Measure:
    assert heading.spec
    kind = heading.spec.kind or NUMBER
    return heading.spec.read(Scalar(Measure(float(value), kind, Amount(value, kind, 6).render()), place))


def _is_synthetic(sheet: RawTable) -> bool:
    return any(
        _SYNTHETIC.search(fold(cell)) for cell in (Path(sheet.file).name, *(c for _, r in sheet.above for c in r))
    )


def about(record: TestRecord, id: str, **parameters: Any) -> Text:
    """A warning about one record."""
    return msg("fit.about", name=record.name, message=msg(f"fit.warning.{id}", **parameters))
