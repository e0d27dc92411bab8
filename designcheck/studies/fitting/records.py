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
from designcheck.reading.files import expanded, named_file
from designcheck.reading.kinds import NUMBER
from designcheck.reading.nodes import Scalar
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.quantities import Measure
from designcheck.reading.tables import SUFFIXES, Table, name_and_unit, read_tables
from designcheck.reading.tables.cells import is_number
from designcheck.studies.fitting.headings import FILE, TEST, ColumnHeading, Vocabulary
from designcheck.studies.fitting.timing import TIME, Timing
from designcheck.studies.results_table import Array

RECORDS = 2_000
Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]
_KEYS = {"height": "model height"}  # in a file, where a height could be the wave's
_SYNTHETIC = re.compile("synthetic|合成データ|模擬データ", re.IGNORECASE)


@attrs.frozen(eq=False)
class TestRecord:
    """One test, in SI units. A quantity may have several columns, and `names` are the columns of names.

    `reading` says which columns and units were taken.
    """

    name: str
    place: Location
    samples: Mapping[str, list[Array]] = attrs.Factory(dict)
    names: Mapping[str, Array] = attrs.Factory(dict)
    conditions: Mapping[str, Measure] = attrs.Factory(dict)
    lines: Array = attrs.Factory(lambda: np.empty(0, int))
    synthetic: bool = False
    reading: Text | None = None
    timing: Timing | None = None

    def condition(self, name: str) -> float | None:
        return self.conditions[name].value if name in self.conditions else None

    def needed(self, name: str, example: str) -> float:
        if name not in self.conditions:
            raise refuse("fit.needs_condition", self.place, name=name, key=_KEYS.get(name, name), example=example)
        return self.conditions[name].value

    def unusual(self, vocabulary: Vocabulary) -> Iterator[Text]:
        """A warning for each condition that is far from usual, whether it was typed or read."""
        for name, given in self.conditions.items():
            if (spec := vocabulary[name].spec) and not spec.is_usual(given.value):
                yield about(self, "unusual", quantity=name, value=Amount(given.value, given.kind))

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
        for path in expanded(map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths)):
            with problems.collect():
                found += (record.under(conditions) for record in self._file(path, None))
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
        sheets = read_tables(path, is_header, listed_at)
        if not (sheets := [each for each in sheets if is_header([*each.header.titles, *each.header.aliases])]):
            raise refuse(self.no_header, Location(str(path)))
        for sheet in sheets:
            name = sheet.file.removeprefix(str(path)).strip("[]") if len(sheets) > 1 else path.stem
            titles = [*sheet.header.titles, *sheet.header.aliases]
            names = self.vocabulary.names_in(titles) | self._spare(titles)
            yield from self._records(sheet, name) if self.is_record(names) else self._listed(sheet, path)

    def _spare(self, cells: Sequence[str]) -> set[str]:
        fits = self.spare and any(self.vocabulary[self.spare].takes(name_and_unit(cell)[1]) for cell in cells[:100])
        return {self.spare} if fits else set()

    def _columns(self, sheet: Table) -> list[tuple[int, ColumnHeading, str]]:
        found: list[tuple[int, ColumnHeading, str]] = []
        for index, cell in enumerate(sheet.header.titles):
            read = self.vocabulary.read_column(sheet, index)
            if read and read[0].name == TIME and TIME not in self.vocabulary.chosen:
                continue  # the table finds its own times
            if not read and self._spare([cell]) and self.spare not in self.vocabulary.chosen:
                read = self.vocabulary[self.spare], name_and_unit(cell)[1]
            if (
                read
                and read[0].name != self.spare
                and (twin := next((i for i, h, _ in found if h is read[0]), -1)) >= 0
            ):
                headers = joined((sheet.title(twin), cell))
                raise refuse("fit.two_columns", sheet.title_place(index), name=read[0].name, headers=headers)
            found += [(index, *read)] if read else []
        for name, wanted in self.vocabulary.chosen.items():
            if FILE not in (h for _, h, _ in found) and name not in (h.name for _, h, _ in found):
                raise refuse("fit.no_such_column", sheet.title_place(), header=wanted[:60])
        return found

    def _listed(self, sheet: Table, path: Path) -> Iterator[TestRecord]:
        """The records that a list of tests names, each with the conditions in its row."""
        columns, shared = self._columns(sheet), self._above(sheet)
        files = next(index for index, heading, _ in columns if heading is FILE)
        values = {h.name: (i, h, h.numbers(sheet, i, unit)) for i, h, unit in columns if h.condition}
        for row, name in enumerate(sheet.columns[files].tolist()):
            place = attrs.evolve(sheet.place(row, files), file=str(path))
            given = {key: (h, own[row], sheet.place(row, i)) for key, (i, h, own) in values.items()}
            conditions = {key: _measure(*each) for key, each in given.items() if not np.isnan(each[1])}
            for record in self._file(named_file(name, place, SUFFIXES), place):
                marked = attrs.evolve(record, synthetic=record.synthetic or _is_synthetic(sheet))
                yield marked.under(conditions).under(shared)

    def _records(self, sheet: Table, name: str) -> Iterator[TestRecord]:
        columns, above = self._columns(sheet), self._above(sheet)
        if not len(sheet):
            raise refuse("fit.no_samples", sheet.title_place())
        sheet.check_widths()
        timed = any(heading.name == TIME for heading in self.vocabulary.headings)
        chosen = next(((index, unit) for index, heading, unit in columns if heading.name == TIME), None)
        timing = Timing.of(sheet, chosen) if timed else None
        columns = [column for column in columns if column[1].name != TIME]
        values = [(i, h, h.numbers(sheet, i, unit) if h.spec else _names(sheet.columns[i])) for i, h, unit in columns]
        tests = next((own for _, heading, own in values if heading is TEST), np.full(len(sheet), name))
        read = [msg("table.column", name=h.name, column=i + 1, unit=unit or "-") for i, h, unit in columns if h.spec]
        for test in dict.fromkeys(tests.tolist()):
            rows, samples, conditions = tests == test, dict[str, list[Array]](), {}
            for index, heading, own in values:
                if heading.spec and not heading.condition:
                    samples.setdefault(heading.name, []).append(own[rows])
                elif heading.spec and (given := own[rows][~np.isnan(own[rows])]).size:
                    place = sheet.place(int(rows.argmax()), index)
                    if np.ptp(given) > 0.05 * abs(given[0]):
                        raise refuse("fit.condition_varies", place, name=heading.name)
                    conditions[heading.name] = _measure(heading, float(given.mean()), place)
            names = {heading.name: own[rows] for _, heading, own in values if not heading.spec}
            place = Location(sheet.file, path=(test,) if test != name else ())
            about = sheet.lines[rows], _is_synthetic(sheet), joined(read), timing and timing.rows(rows)
            yield TestRecord(test or name, place, samples, names, conditions, *about).under(above)

    def _above(self, sheet: Table) -> dict[str, Measure]:
        """Conditions over the header: `depth: 60 cm` in one cell, or the name, the number and the unit in several."""
        found = TestRecord("", Location())
        for line, cells in sheet.header.above:
            parts = [" ".join(cells)] if sheet.delimiter == " " else cells
            parts = [part.strip() for cell in parts for part in re.split(r"[:=](?![^(]*\))", tidy(cell), maxsplit=1)]
            parts = [part for part in parts if part]
            for name, text, after in zip(parts, parts[1:], [*parts[2:], ""], strict=False):
                read = self.vocabulary.read(name)
                if read and read[0].condition and read[0].spec and (number := take_number(text[:100])):
                    unit = "" if number[1] else read[1] or (after if read[0].takes(after) else "")
                    measure = read[0].spec.read(Scalar(f"{text} {unit}".strip(), Location(sheet.file, line, 1)))
                    found = found.under({read[0].name: measure})
        return dict(found.conditions)


def _names(cells: Array) -> Array:
    """A blank cell continues the name above it."""
    return np.asarray(cells[np.maximum.accumulate(np.where(cells != "", np.arange(len(cells)), 0))])


def _measure(heading: ColumnHeading, value: float, place: Location) -> Measure:
    assert heading.spec
    kind = heading.spec.kind or NUMBER
    return heading.spec.read(Scalar(Measure(float(value), kind, Amount(value, kind, 6).render()), place))


def _is_synthetic(sheet: Table) -> bool:
    above = (cell for _, cells in sheet.header.above for cell in cells)
    return any(_SYNTHETIC.search(fold(cell)) for cell in (Path(sheet.file).name, *above))


def about(record: TestRecord, id: str, /, **parameters: Any) -> Text:
    """A warning about one record."""
    return msg("fit.about", name=record.name, message=msg(f"fit.warning.{id}", **parameters))
