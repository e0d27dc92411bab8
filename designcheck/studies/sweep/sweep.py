"""sweep(), and the table that it returns."""

import math
import os
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Executor
from pathlib import Path
from typing import Any

import attrs
import numpy as np

from designcheck.elements.base.models import RulesetLike
from designcheck.messages import InputError, nearest
from designcheck.messages.errors import dotted
from designcheck.project.loading import ProjectLike
from designcheck.project.project import Project
from designcheck.project.running import Progress, Run
from designcheck.studies.batches import BATCH, Batches, count_workers
from designcheck.studies.results_table import FAULT, STATUS, STATUS_WORDS, Array, ResultColumn, ResultsTable
from designcheck.studies.study import Study, jobs_under, open_study
from designcheck.studies.sweep.case_table import CaseTable, read_cases
from designcheck.studies.sweep.cases import Cases, Factor, split_setting, values_of
from designcheck.studies.tabulating import describe
from designcheck.studies.variables import find_variable

PathLike = str | os.PathLike[str]


@attrs.frozen(eq=False, repr=False)
class Sweep:
    """One row for each case. `sweep[header]` is a column, in SI units with angles in degrees.

    After an interrupt it holds the cases that were done, whose numbers are `rows`.
    """

    project: Project
    cases: Cases
    rows: Array
    table: ResultsTable
    inputs: tuple[Path, ...]  # the files that it rests on

    @property
    def interrupted(self) -> bool:
        return len(self.rows) < self.cases.count

    @property
    def status(self) -> Array:
        """pass, fail, unverified or error, for each case."""
        return self["status"]

    def counts(self) -> dict[str, int]:
        found = dict(zip(STATUS_WORDS, np.bincount(self.table[STATUS], minlength=len(STATUS_WORDS)), strict=True))
        return {word: int(found[word]) for word in ("pass", "fail", "unverified", "error")}

    def headers(self) -> list[str]:
        return list(self.to_dict(slice(0)))

    def to_dict(self, part: slice = slice(None)) -> dict[str, Array]:
        """Each column under its header, as `pandas.DataFrame` takes them. `part` picks some of the rows."""
        found = dict(self._inputs(self.rows[part]))
        for column in sorted({*self.table.columns, STATUS, FAULT}, key=lambda column: column.order):
            values = self.table.columns[column][part] if column in self.table.columns else self.table[column][part]
            found[header_of(column)] = STATUS_WORDS[values] if column.part == "status" else values
        return found

    def _inputs(self, rows: Array) -> Iterator[tuple[str, Array]]:
        for factor, entries in self.cases.entries(rows):
            for name, labels in factor.labels.items():
                yield name, np.array(labels, dtype=object)[entries]
            for variable, values in zip(factor.variables, factor.values, strict=True):
                if variable.options:
                    numbers = np.nan_to_num(values[entries], nan=-1).astype(int)
                    yield variable.name, np.array([*variable.options, ""], dtype=object)[numbers]
                else:
                    yield _with_unit(variable.name, variable.kind.si), values[entries] / variable.kind.factor("si")

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, header: str) -> Array:
        """A column by its header, with or without the unit."""
        columns = self.to_dict()
        for name, values in columns.items():
            if header in (name, name.rpartition(" [")[0]):
                return values
        raise KeyError(f"{header}. {nearest(header, columns).render(self.project.language)}")

    def save(self, path: PathLike, progress: Progress | None = None, *, any_of: str | Iterable[str] = ()) -> Path:
        """Write the table as .csv or .xlsx, or the design chart as .png, .svg, .pdf, .html, .docx or .md.

        The chart shows where some value passes of the inputs at the paths in `any_of`.
        """
        from designcheck.studies.sweep.export import save

        try:
            save(self, Path(path), progress, [any_of] if isinstance(any_of, str) else list(any_of))
        except InputError as error:
            raise InputError(error.problems, self.project.language) from None
        return Path(path)

    def __repr__(self) -> str:
        return f"<Sweep of {len(self)} cases: {', '.join(f'{n} {word}' for word, n in self.counts().items())}>"


def _with_unit(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def header_of(column: ResultColumn) -> str:
    outer = dotted(tuple(key for key in (column.ruleset, *column.result) if key))
    keys = (outer, column.name, "" if column.part == "value" else column.part)
    return _with_unit(".".join(key for key in keys if key), column.unit)


@attrs.frozen(eq=False)
class Plan:
    """A sweep whose project and cases have been read."""

    project: Project
    study: Study
    cases: Cases
    inputs: tuple[Path, ...]
    batch: int  # cases

    def run(
        self, executor: Executor | None = None, workers: int | None = None, progress: Progress | None = None
    ) -> Sweep:
        cases, table = self.cases, ResultsTable(self.cases.count)
        rows = np.arange(cases.count)
        for factor, entries in cases.entries(rows) if cases.factors[0].faults else ():
            for entry, error in factor.faults.items():
                table.refuse(slice(*np.searchsorted(entries, (entry, entry + 1))), describe(error, self.study.language))
        try:
            left = np.flatnonzero(table[STATUS] == 0)
            Batches(self.study, cases.values, left, table, progress, self.batch).run(executor, count_workers(workers))
        except KeyboardInterrupt:
            rows = np.flatnonzero(table[STATUS])
            table = table.taken(rows)
        table.drop_blank_results()
        return Sweep(self.project, cases, rows, table, self.inputs)


def plan_sweep(
    project: ProjectLike,
    vary: Mapping[str, Any] | Iterable[str] | str = (),
    cases: CaseTable | None = None,
    ruleset: RulesetLike | None = None,
    compare: Iterable[RulesetLike] | None = None,
    **settings: Any,
) -> Plan:
    loaded, source = open_study(project, ruleset, compare or None, **settings)
    try:
        factors = [] if cases is None else [read_cases(cases, lambda path: find_variable(loaded, source.tree, path))]
        texts = [vary] if isinstance(vary, str) else vary
        for path, given in vary.items() if isinstance(vary, Mapping) else map(split_setting, texts):
            variable = find_variable(loaded, source.tree, path)
            factors.append(Factor((variable,), values_of(variable, given)[None]))
        grid, shown = Cases(tuple(factors)), tuple(each.name for each in loaded.rulesets[: None if compare else 1])
        jobs_under(loaded, shown)  # a ruleset that lacks an element would refuse every case
    except InputError as error:
        raise InputError(error.problems, loaded.language) from None
    most = BATCH // max(len(element.directions()) or 1 for element in loaded.elements.values())
    block = next(grid.shape[axis:] for axis in range(1, len(grid.shape) + 1) if math.prod(grid.shape[axis:]) <= most)
    study = Study(source, loaded.rulesets, shown, grid.variables, loaded.strict, loaded.language, block)
    listed = [Path(cases)] if isinstance(cases, str | os.PathLike) else []
    return Plan(loaded, study, grid, (*Run(loaded, (), ()).files(), *listed), most - most % math.prod(block))


def sweep(
    project: ProjectLike,
    vary: Mapping[str, Any] | Iterable[str] | str = (),
    *,
    cases: CaseTable | None = None,
    ruleset: RulesetLike | None = None,
    compare: Iterable[RulesetLike] | None = None,
    language: str | None = None,
    units: str | None = None,
    strict: bool = False,
    executor: Executor | None = None,
    workers: int | None = None,
    progress: Progress | None = None,
) -> Sweep:
    """Check a project in every combination of the values in `vary`, and of the rows of `cases`.

    `vary` maps an input's path to a text such as "20 m..60 m:41", a list or a pint array. `cases` is a
    CSV or Excel file, a mapping of columns, or a list of mappings. Only the rulesets that are named in
    `compare` are shown beside the one that decides. An interrupt returns the rows that are done.
    """
    plan = plan_sweep(project, vary, cases, ruleset, compare, language=language, units=units, strict=strict)
    return plan.run(executor, workers, progress)
