"""A project with some inputs varied, and the results of any cases of it.

A case gives what a run of the edited project file gives. Inputs that reach the results only through
formulas go in as arrays. For each combination of the others, the project is edited and read again.
"""

import math
import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import attrs
import numpy as np

from designcheck.elements.base.models import RulesetLike
from designcheck.elements.base.slots import KnownSlots
from designcheck.formula.solving import Memo
from designcheck.messages import InputError, msg
from designcheck.project.loading import ProjectLike, load_project, open_project
from designcheck.project.project import Project, Source
from designcheck.project.running import Job, jobs_of
from designcheck.reading.nodes import Map, Node, Scalar, as_map
from designcheck.reading.numerals import tidy
from designcheck.reading.quantities import Measure
from designcheck.rules.ruleset import Ruleset
from designcheck.rules.verdicts import Assessment, Status
from designcheck.studies.edits import with_value
from designcheck.studies.results_table import Array, ResultsTable, distinct
from designcheck.studies.scope import Scope
from designcheck.studies.tabulating import Tabulator, describe
from designcheck.studies.variables import Variable, find_variable, path_of
from designcheck.studies.vectorising import Prepared, prepared, refused_values, takes_arrays

_KEPT_SOLUTIONS = 100  # of the first, which has those that no variable touches, and of the latest
_QUICK_SOLUTIONS, _QUICK_READINGS = 3, 12
_COMMA = re.compile(r"\d,\d{3}(?!\d)")  # it has two readings


class SlowError(Exception):
    """Cases that were to be quick need a solver each, or the project to be read for each."""


class _Solutions(Memo):
    limit = math.inf

    def __setitem__(self, key: Hashable, value: Any) -> None:
        super().__setitem__(key, value)
        if len(self) > self.limit:
            raise SlowError


def open_study(
    project: ProjectLike,
    ruleset: RulesetLike | None,
    compare: Iterable[RulesetLike] | None,
    **settings: Any,
) -> tuple[Project, Source]:
    """The project as it stands, and its tree with each comma read as it is there, whatever is varied beside it."""
    try:
        source = open_project(project)
    except InputError as error:
        raise InputError(error.problems, settings.get("language") or "en") from None
    loaded, tree = load_project(source, ruleset=ruleset, compare=compare, **settings), source.tree
    jobs = jobs_under(loaded, [loaded.rulesets[0].name]) if _has_comma(source.tree) else []
    for each in (prepared(loaded, job) for job in jobs):
        for name, given in each.case.inputs.items():
            if _COMMA.search(tidy(given.text)) and each.model.graph[name].spec:
                variable = find_variable(loaded, tree, path_of(given))
                read = Scalar(Measure(given.value, variable.kind, given.text), given.place, given.origin)
                tree = as_map(with_value(tree, variable.hops, read))
    return loaded, attrs.evolve(source, tree=tree)


def jobs_under(project: Project, names: Sequence[str]) -> list[Job]:
    """Another ruleset, which may refuse the project, has no say."""
    return list(jobs_of(attrs.evolve(project, rulesets=tuple(each for each in project.rulesets if each.name in names))))


def _has_comma(node: Node) -> bool:
    if isinstance(node, Scalar):
        return isinstance(node.value, str) and bool(_COMMA.search(tidy(node.value)))
    return any(map(_has_comma, (pair.node for pair in node.pairs) if isinstance(node, Map) else node.items))


@attrs.frozen(eq=False)
class _Edition:
    """The project as it is in one case. `arrayed` marks the variables that may then be arrays."""

    values: Array
    project: Project
    results: list[Prepared]
    arrayed: Array
    inputs: list[dict[str, int]]  # for each result, the variable that each of its inputs takes


@attrs.define(eq=False, slots=False)
class Study:
    """The project is read with all of `rulesets`, and assessed under those named in `shown`. It can be pickled.

    `block` is the shape of the grid's last axes, which a batch of cases may hold whole. A case that one of the
    `stages` stops is worked out no further, and its row has only that stage's columns.
    """

    source: Source
    rulesets: tuple[Ruleset, ...]
    shown: tuple[str, ...]
    variables: tuple[Variable, ...]
    strict: bool = False
    language: str = "en"
    block: tuple[int, ...] = ()
    stages: tuple[Scope, ...] = ()
    _edition: _Edition | None = attrs.field(default=None, init=False)
    memo: Memo = attrs.field(factory=dict, init=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Study, tuple(getattr(self, field.name) for field in attrs.fields(Study) if field.init)

    def project_at(self, values: Sequence[float] | Array) -> Project:
        """The project with each variable at its value."""
        tree = self.source.tree
        for variable, value in zip(self.variables, values, strict=True):
            if not math.isnan(value):
                tree = as_map(with_value(tree, variable.hops, variable.node(value)))
        ruleset, *compare = self.rulesets
        source = attrs.evolve(self.source, tree=tree)
        return load_project(source, ruleset=ruleset, compare=compare, language=self.language, strict=self.strict)

    def assess(self, values: Array, scope: Scope | None = None, *, quick: bool = False) -> ResultsTable:
        """The results of cases, whose values have a row for each variable and a column for each case.

        With `quick` it soon gives up, with SlowError, unless they are worked out on arrays.
        """
        if scope or not self.stages:
            return self._assess(values, scope, quick)
        table, rows = ResultsTable(values.shape[1]), np.arange(values.shape[1])
        for stage in (*self.stages, None):
            found = self._assess(values[:, rows], stage, quick)
            stopped = np.flatnonzero((found.worst_check() > Status.PASS) | (stage is None))
            table.put(rows[stopped], found.taken(stopped))
            if not (rows := np.delete(rows, stopped)).size:
                break
        return table

    def _assess(self, values: Array, scope: Scope | None, quick: bool) -> ResultsTable:
        table, groups = ResultsTable(values.shape[1]), [np.arange(values.shape[1])]
        if (blank := np.isnan(values)).any():
            groups = _split(groups[0], blank)
        tries = _QUICK_READINGS if quick else math.inf
        while groups:
            if (tries := tries - 1) < len(groups) - 1:
                raise SlowError
            rows = groups.pop()
            try:
                edition = self._edition_for(values[:, rows[0]])
            except InputError as error:
                table.refuse(rows[:1], describe(error, self.language))
                groups += self._grouped(values, rows[1:], self._edition)
                continue
            fixed = ~edition.arrayed
            same = _same(values[fixed][:, rows], edition.values[fixed, None]).all(axis=0)
            if same.all() and len(rows) == table.count:
                return self._on_arrays(edition, values, scope, quick)
            table.put(rows[same], self._on_arrays(edition, values[:, rows[same]], scope, quick))
            groups += self._grouped(values, rows[~same], edition)
        return table

    @staticmethod
    def _grouped(values: Array, rows: Array, edition: _Edition | None) -> list[Array]:
        """Cases by their values of the variables that cannot be arrays."""
        if not rows.size or edition is None or edition.arrayed.all():
            return [rows] if rows.size else []
        return _split(rows, values[~edition.arrayed][:, rows])

    def _edition_for(self, values: Array) -> _Edition:
        last = self._edition
        if last and ((last.arrayed & ~np.isnan(values)) | _same(last.values, values)).all():
            return last
        project = self.project_at(values)
        slots = KnownSlots()
        results = [prepared(project, job, slots) for job in jobs_under(project, self.shown)]
        arrayed = np.array([takes_arrays(project, results, variable) for variable in self.variables]) & ~np.isnan(
            values
        )
        varied = [(index, self.variables[index]) for index in np.flatnonzero(arrayed).tolist()]
        inputs = [{name: index for index, variable in varied if (name := each.input_of(variable))} for each in results]
        self._edition = edition = _Edition(values, project, results, arrayed, inputs)
        return edition

    def _on_arrays(self, edition: _Edition, values: Array, scope: Scope | None, quick: bool) -> ResultsTable:
        table, sound = ResultsTable(values.shape[1]), np.ones(values.shape[1], bool)
        varied = [variable for variable, arrayed in zip(self.variables, edition.arrayed, strict=True) if arrayed]
        for rows, errors, which in refused_values(
            edition.project, edition.results, varied, list(values[edition.arrayed])
        ):
            table.refuse(rows, np.array([describe(error, self.language) for error in errors], dtype=object)[which])
            sound[rows] = False
        if sound.all():
            return self._guarded(edition, values, scope, quick)
        if sound.any():
            table.put(sound, self._guarded(edition, values[:, sound], scope, quick))
        return table

    def _guarded(self, edition: _Edition, values: Array, scope: Scope | None, quick: bool) -> ResultsTable:
        """A solver that breaks on one case must not take the others with it."""
        count = values.shape[1]
        try:
            return self._tabulated(edition, values, scope, quick)
        except SlowError:
            raise
        except Exception as error:
            table = ResultsTable(count)
            if count == 1:
                fault = msg("study.fault", reason=f"{type(error).__name__}: {error}"[:300])
                table.refuse(slice(None), fault.render(self.language))
        for rows in (slice(count // 2), slice(count // 2, count)) if count > 1 else ():
            table.put(rows, self._guarded(edition, values[:, rows], scope, quick))
        return table

    def _tabulated(self, edition: _Edition, values: Array, scope: Scope | None, quick: bool) -> ResultsTable:
        count = values.shape[1]
        shape = (count,) if count % math.prod(self.block) else (count // math.prod(self.block), *self.block)
        arrays = [_along_its_axes(own.reshape(shape)) for own in values]
        memo, tabulator = _Solutions(self.memo), Tabulator(self.shown, shape, self.language)
        memo.limit = len(memo) + _QUICK_SOLUTIONS if quick else math.inf
        try:
            for each, inputs in zip(edition.results, edition.inputs, strict=True):
                own = {name: arrays[index] for name, index in inputs.items()}
                if part := scope.of(each) if scope else each:
                    tabulator.add(
                        each.job, Assessment(part.model, part.case, arrays=own, strict=self.strict, memo=memo)
                    )
        finally:
            solved = list(memo.items())
            self.memo = dict(solved[:_KEPT_SOLUTIONS] + solved[-_KEPT_SOLUTIONS:])
        return tabulator.table()


def _same(first: Array, second: Array) -> Array:
    return np.asarray((first == second) | (np.isnan(first) & np.isnan(second)))


def _split(rows: Array, values: Array) -> list[Array]:
    """These cases in groups, each of which has one column of the values."""
    _, which = distinct(list(values))
    return np.split(rows[np.argsort(which, kind="stable")], np.cumsum(np.bincount(which))[:-1])


def _along_its_axes(values: Array) -> Any:
    """Without the axes along which nothing changes, so that what rests on few inputs is worked out few times."""
    for axis in range(values.ndim):
        if (values == (first := values.take([0], axis))).all():
            values = first
    return values if values.size > 1 else values.flat[0]
