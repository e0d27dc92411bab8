"""Assessments of an array of cases as the columns of a table.

Arrays keep the shape of the grid, and an axis along which nothing changes has one entry, until they become columns.
"""

import math
from collections.abc import Iterator, Sequence
from functools import reduce

import attrs
import numpy as np

from designcheck.formula.masks import Mask
from designcheck.messages import InputError, Problem, msg
from designcheck.messages.errors import dotted
from designcheck.project.running import Job
from designcheck.rules.notices import filled
from designcheck.rules.verdicts import Assessment, Status, overall
from designcheck.studies.mass import mass_of
from designcheck.studies.results_table import Array, ResultColumn, ResultsTable, distinct, listed


def _compact(values: Array) -> Array:
    """A broadcast array without its repeats."""
    return np.asarray(values[tuple(slice(None) if stride else slice(1) for stride in values.strides)])


@attrs.frozen
class _Worst:
    """The most serious of some checks in each case, as the summary of a run picks it."""

    number: Array
    status: Array
    size: Array
    utilisation: Array

    def against(self, other: "_Worst") -> "_Worst":
        worse = (other.status > self.status) | ((other.status == self.status) & (other.size > self.size))
        if worse.all() or not worse.any():
            return other if worse.all() else self
        pairs = zip(attrs.astuple(other, recurse=False), attrs.astuple(self, recurse=False), strict=True)
        return _Worst(*(np.where(worse, new, old) for new, old in pairs))


_NONE = _Worst(np.array(0), np.array(Status.NOT_CHECKED, np.int8), np.array(np.inf), np.array(np.nan))


@attrs.define
class _Verdicts:
    """What the results under one ruleset come to."""

    by_element: dict[tuple[str, str], Array] = attrs.Factory(dict)  # and site
    warnings: dict[str, Array] = attrs.Factory(dict)
    checks: list[str] = attrs.Factory(lambda: [""])
    worst: _Worst = _NONE


class Tabulator:
    """Takes the results one at a time, so that no more than one is held. The first of the rulesets decides."""

    def __init__(self, rulesets: Sequence[str], shape: tuple[int, ...], language: str) -> None:
        self.rulesets, self.shape, self.language = rulesets, shape, language
        self._table, self._results = ResultsTable(math.prod(shape)), 0
        self._verdicts = [_Verdicts() for _ in rulesets]
        self._refused: list[tuple[Array, Array, str]] = []

    def add(self, job: Job, found: Assessment) -> None:
        rank, self._results = self.rulesets.index(job.ruleset.name), self._results + 1
        whole, status, worst = self._verdicts[rank], _compact(found.status).astype(np.int8), _NONE

        def put(part: str, values: Array, *order: int, name: str = "", unit: str = "") -> None:
            keys = (job.ruleset.name if rank else "", job.element, job.load_case, name)
            self._set(ResultColumn(part, *keys, unit, (1, rank, self._results, *order), site=job.site), values)

        put("status", status, 0)
        placed = (job.element, job.site)
        whole.by_element[placed] = np.maximum(whole.by_element.get(placed, status), status)
        if not rank and not found.refused.all():
            self._weigh(job.element, found)
        for place, name in enumerate(found.model.wanted[found.case.stage]):
            if name in found.reach and (kind := found.model.graph[name].kind):
                values = _compact(found.value(name)) / kind.factor("si")
                values[np.isinf(values)] = np.nan
                put("value", values, 1, place, name=name, unit=kind.si)
        for name, outcome in found.checks.items():
            own, utilisation = _compact(outcome.status).astype(np.int8), _compact(outcome.utilisation)
            if not own.all():  # it was worked out for the cases that the check applies to
                utilisation = np.where(own == Status.ABSENT.value, np.nan, utilisation)
            put("utilisation", utilisation, 2, found.model.checks.index(outcome.rule), 0, name=name)
            put("status", own, 2, found.model.checks.index(outcome.rule), 1, name=name)
            size = np.where(np.isnan(utilisation), 0, utilisation)
            worst = worst.against(_Worst(np.array(len(whole.checks), np.int32), own, size, utilisation))
            whole.checks.append(dotted(tuple(filter(None, (job.element, job.site, job.load_case, name)))))
        whole.worst = whole.worst.against(worst)
        if warnings := found.warnings():
            put("warnings", listed(warnings), 3)
        for id, mask in warnings.items():
            whole.warnings[id] = whole.warnings.get(id, False) | mask
        for mask, messages in _refusals(found, self.language) if found.refused.any() else ():
            texts = np.full(mask.shape, "", dtype=object)
            texts[mask] = msg("project.at_site", site=job.site, problem="").render(self.language) if job.site else ""
            texts[mask] += messages
            rows = np.flatnonzero(self._flat(mask))
            self._refused.append((rows, self._flat(texts)[rows], job.ruleset.name if rank else ""))

    def _weigh(self, element: str, found: Assessment) -> None:
        column = ResultColumn("mass", element=element, unit="kg", order=(1, 0, self._results, -1))
        if column not in self._table.columns and (mass := mass_of(found.evaluation)) is not None:
            self._set(column, found.at(mass, found.row))

    def table(self) -> ResultsTable:
        """A case that is bad input for any result is so as a whole, with the first of its errors.

        A compared ruleset that refuses a case leaves its verdict as it is.
        """
        for rank, whole in enumerate(self._verdicts):
            parts = {
                "status": reduce(np.maximum, (overall(each[None]) for each in whole.by_element.values())),
                "utilisation": whole.worst.utilisation,
                "governing": np.array(whole.checks, dtype=object)[whole.worst.number, ...],
                "warnings": listed(whole.warnings),
            }
            for place, (part, values) in enumerate(parts.items()):
                self._set(ResultColumn(part, self.rulesets[rank] if rank else "", order=(0, rank, place)), values)
        for refusal in reversed(self._refused):
            self._table.refuse(*refusal)
        return self._table

    def _flat(self, values: Array) -> Array:
        return np.broadcast_to(values, self.shape).reshape(-1)

    def _set(self, column: ResultColumn, values: Array) -> None:
        self._table.columns[column] = self._flat(np.asarray(values, column.blank(0).dtype))


def _refusals(found: Assessment, language: str) -> Iterator[tuple[Array, Array]]:
    """Where the cases are bad input, and the message of each of those."""
    for requirement in found.model.requirements:
        if requirement.step in found.unmet:
            names = [name for name in requirement.message.blanks() if found.evaluation.has(name)]
            mask, values = _where(found, found.unmet[requirement.step], names)
            first, which = distinct([own for own in values if own.dtype != object] or [np.zeros(mask.sum())])
            each = ({name: own[row] for name, own in zip(names, values, strict=True)} for row in first)
            texts = [filled(requirement.message, found.evaluation.changed(case)).render(language) for case in each]
            yield mask, np.array(texts, dtype=object)[which]
    for flag in found.flags:
        if flag.cause == "refused":
            mask, [errors] = _where(found, flag.touches(found.reach), flag.affects[:1])
            yield mask, np.array([describe(error, language) for error in errors], dtype=object)


def _where(found: Assessment, mask: Mask, names: Sequence[str]) -> tuple[Array, list[Array]]:
    """The cases in which a mask holds, and these steps' values there, in the first direction in which it does."""
    cases = found.each(mask)
    facing = np.broadcast_to(mask, found.shape).argmax(axis=0) if found.shape[0] > 1 else found.row
    return cases, [found.at(np.asarray(found.evaluation[name]), facing)[cases] for name in names]


def describe(error: InputError, language: str) -> str:
    """An error on one line, with its keys and without a place in the file, which the case's values are not at."""
    placed = (Problem(each.message, attrs.evolve(each.place, file="", line=0)) for each in error.problems)
    return " ".join(problem.render(language) for problem in placed)
