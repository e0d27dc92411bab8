"""Whether an array of values can stand in for editing the project file, and which values the file would refuse."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NoReturn

import attrs
import numpy as np

from designcheck.elements.base.inputs import STRUCTURAL
from designcheck.elements.base.slots import KnownSlots
from designcheck.messages import InputError, Problem
from designcheck.project.project import Project
from designcheck.project.running import Job, prepare_job
from designcheck.reading.groups import Named
from designcheck.reading.numerals import fold
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import QuantitySpec
from designcheck.records.record import Record
from designcheck.rules.case import Case
from designcheck.rules.influences import is_formula_input
from designcheck.rules.model import Model
from designcheck.studies.results_table import Array, distinct
from designcheck.studies.variables import Variable


@attrs.frozen(eq=False)
class Prepared:
    job: Job
    model: Model
    case: Case

    def input_of(self, variable: Variable) -> str | None:
        """The step that takes a variable in this result, if any does."""
        if variable.is_coefficient:
            own = (name for name in self.model.coefficients if fold(name) == fold(variable.path[3]))
            return next(own, None) if variable.path[1] == self.job.element else None
        return next((name for name, given in self.case.inputs.items() if given.path == variable.path), None)


def prepared(project: Project, job: Job, slots: KnownSlots | None = None) -> Prepared:
    return Prepared(job, *prepare_job(project, job, slots))


def homes_of(results: Sequence[Prepared], variable: Variable) -> list[tuple[str, ...]]:
    """Where the project's records hold a variable. What the sites share is in each site that takes it."""
    if variable.path[0] != "site":
        return [variable.path]
    sites = dict.fromkeys(each.job.site for each in results if each.input_of(variable))
    return [("sites", site, *variable.path[1:]) if site else variable.path for site in sites]


class _Unread:
    """Stands in for a value, to find whether code looks at it. Arithmetic fails by itself."""

    def __bool__(self) -> NoReturn:
        raise TypeError

    def __eq__(self, other: object) -> NoReturn:
        raise TypeError

    __hash__ = object.__hash__


def _replaced(holder: Any, path: Sequence[str], value: Any) -> Any:
    """Records with one value changed, with nothing checked and nothing cached."""
    if not path:
        return attrs.evolve(holder, value=value)
    key = path[0]
    if isinstance(holder, Mapping):
        return Named({**holder, key: _replaced(holder[key], path[1:], value)})
    if isinstance(holder, Project):
        return attrs.evolve(holder, **{key: _replaced(getattr(holder, key), path[1:], value)})
    copy = object.__new__(type(holder))
    own = {k: v for k, v in vars(holder).items() if not isinstance(getattr(type(holder), k, None), cached_property)}
    vars(copy).update(own, **{key: _replaced(own[key], path[1:], value)})
    return copy


def takes_arrays(project: Project, results: Sequence[Prepared], variable: Variable) -> bool:
    """Whether a variable reaches the results only as a number in their formulas."""
    if variable.is_coefficient:
        return True
    users = [(each, name) for each in results if (name := each.input_of(variable))]
    if not users or not isinstance(variable.spec, QuantitySpec) or any(hop.listed for hop in variable.hops):
        return False
    if any(name in STRUCTURAL or not is_formula_input(each.model, each.case, name) for each, name in users):
        return False
    blind = project  # an element may choose its directions by its sizes, and one input may be made from another
    for home in homes_of(results, variable):
        blind = _replaced(blind, home, _Unread())
    slots = KnownSlots()
    try:
        for each, name in {(e.job.element, e.job.site, e.job.load_case): (e, name) for e, name in users}.values():
            case, graph = prepared(blind, each.job, slots).case, each.model.graph
            copies = {other for other, given in case.inputs.items() if isinstance(given.value, _Unread)} - {name}
            if any(isinstance(angle, _Unread) for angle in case.directions):
                return False
            if copies and not all(copies.isdisjoint(graph.needs(step)) for step in graph):
                return False
    except (TypeError, AttributeError):
        return False
    return True


def refused_values(
    project: Project, results: Sequence[Prepared], variables: Sequence[Variable], values: Sequence[Array]
) -> Iterator[tuple[Array, list[InputError], Array]]:
    """What reading the file would refuse: the cases, the distinct errors, and which error each case has."""
    sound = np.ones(len(values[0]) if len(values) else 0, bool)
    for variable, own in zip(variables, values, strict=True):
        spec = variable.spec
        assert isinstance(spec, QuantitySpec)
        if (rows := np.flatnonzero(sound & ~spec.admits(own))).size:
            first, which = distinct([own[rows]])
            measures = (Measure(value, variable.kind, variable.text(value)) for value in own[rows[first]].tolist())
            yield rows, [InputError([Problem(spec.objection(each), variable.place)]) for each in measures], which
            sound[rows] = False
    pairs = zip(variables, values, strict=True)
    inputs = [(home, own) for each, own in pairs if not each.is_coefficient for home in homes_of(results, each)]
    outer = {path[:length] for path, _ in inputs for length in range(1, len(path))}
    for at in sorted(outer, key=lambda at: (-len(at), at)):
        inside = [(path[len(at) :], own) for path, own in inputs if path[: len(at)] == at]
        record = _at(project, at)
        if _looks_at(record, [path for path, _ in inside]) and (rows := np.flatnonzero(sound)).size:
            first, which = distinct([own[rows] for _, own in inside])
            found = [_problems(record, [(path, float(own[row])) for path, own in inside]) for row in rows[first]]
            bad = np.array(list(map(bool, found)))
            if bad.any():
                errors = [InputError(problems) for problems in found if problems]
                yield rows[bad[which]], errors, (np.cumsum(bad) - 1)[which[bad[which]]]
                sound[rows[bad[which]]] = False


def _at(project: Project, path: Sequence[str]) -> Any:
    found = getattr(project, path[0])
    for key in path[1:]:
        found = found.raw(key) if isinstance(found, Record) else found[key]
    return found


def _problems(record: Record, changes: Sequence[tuple[Sequence[str], Any]]) -> list[Problem]:
    for path, value in changes:
        record = _replaced(record, path, value)
    return list(record.problems())


def _looks_at(record: Any, paths: Sequence[Sequence[str]]) -> bool:
    """Whether the faults between a record's fields depend on the values at any of these paths."""
    try:
        return isinstance(record, Record) and bool(_problems(record, [(path, _Unread()) for path in paths]))
    except (TypeError, AttributeError):
        return True
