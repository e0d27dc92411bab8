"""Assessments of an array of cases as the columns of a table."""

from collections.abc import Iterator, Sequence

import attrs
import numpy as np

from designcheck.formula.evaluation import Mask
from designcheck.messages import InputError, Problem
from designcheck.messages.errors import dotted
from designcheck.rules.notices import filled
from designcheck.rules.verdicts import Assessment, Status, overall
from designcheck.studies.table import Array, Column, Table, distinct, listed
from designcheck.studies.trust import Prepared

Assessed = tuple[Prepared, Assessment]


def tabulate(assessed: Sequence[Assessed], rulesets: Sequence[str], count: int, language: str) -> Table:
    """The first of the rulesets decides. A case that is bad input for any result is so as a whole."""
    table = Table(count, slow=any(_solves_each(found) for _, found in assessed))
    for rank, ruleset in enumerate(rulesets):
        own = [(each, found) for each, found in assessed if each.job.ruleset.name == ruleset]
        _Tabulator(table, ruleset if rank else "", rank).add(own)
    for _, found in reversed(assessed):
        for rows, messages in _refusals(found, language) if found.refused.any() else ():
            table.refuse(rows if found.shape[1] == count else slice(None), messages)
    return table


def _solves_each(found: Assessment) -> bool:
    solved = (value.value for name, value in found.evaluation.values.items() if found.book.graph[name].role == "solved")
    return any(np.ndim(value) and np.shape(value)[-1] > 1 for value in solved)


@attrs.define
class _Tabulator:
    table: Table
    ruleset: str
    rank: int
    warnings: dict[str, Array] = attrs.Factory(dict)

    def set(self, column: Column, values: Array) -> None:
        self.table.columns[column] = np.array(np.broadcast_to(values, self.table.count), column.blank(0).dtype)

    def add(self, assessed: Sequence[Assessed]) -> None:
        by_element: dict[str, list[Array]] = {}
        for index, (each, found) in enumerate(assessed):
            status = np.broadcast_to(found.status, self.table.count)
            by_element.setdefault(each.job.element, []).append(status)
            self.result(Column("status", self.ruleset, each.job.element, each.job.load_case), index, found, status)
        governing, utilisation = self.governing()
        whole = {
            "status": np.max([overall(statuses) for statuses in by_element.values()], axis=0),
            "utilisation": utilisation,
            "governing": governing,
            "warnings": listed(self.warnings, self.table.count),
        }
        for index, (part, values) in enumerate(whole.items()):
            self.set(Column(part, self.ruleset, order=(0, self.rank, index)), values)

    def result(self, own: Column, index: int, found: Assessment, status: Array) -> None:
        def column(part: str, *order: int, name: str = "", unit: str = "") -> Column:
            return attrs.evolve(own, part=part, name=name, unit=unit, order=(1, self.rank, index, *order))

        self.set(column("status", 0), status)
        for place, name in enumerate(found.book.wanted[found.case.stage]):
            if name in found.reach and (kind := found.book.graph[name].kind):
                values = found.value(name) / kind.factor("si")
                self.set(column("value", 1, place, name=name, unit=kind.si), np.where(np.isinf(values), np.nan, values))
        for name, outcome in found.checks.items():
            place = found.book.checks.index(outcome.rule)
            self.set(column("utilisation", 2, place, 0, name=name), outcome.utilisation)
            self.set(column("status", 2, place, 1, name=name), outcome.status)
        if warnings := found.warnings():
            self.set(column("warnings", 3), listed(warnings, found.shape[1]))
        for id, mask in warnings.items():
            self.warnings[id] = self.warnings.get(id, False) | mask

    def governing(self) -> tuple[Array, Array]:
        """The most serious check of each case, as the summary of a run picks it, and its utilisation."""
        count, names = self.table.count, [""]
        which, worst, most = (
            np.zeros(count, np.intp),
            np.full(count, Status.NOT_CHECKED.value, np.int8),
            np.zeros(count),
        )
        shown = np.full(count, np.nan)
        for column, status in self.table.checks("status", self.ruleset):
            utilisation = self.table[attrs.evolve(column, part="utilisation")]
            size = np.where(np.isnan(utilisation), 0, utilisation)
            worse = (status > worst) | ((status == worst) & (size > most) & (which > 0))
            for held, new in ((which, len(names)), (worst, status), (most, size), (shown, utilisation)):
                np.copyto(held, new, where=worse)
            names.append(dotted((column.element, column.load_case, column.name)))
        return np.array(names, dtype=object)[which], shown


def _refusals(found: Assessment, language: str) -> Iterator[tuple[Array, Array]]:
    """The cases that are bad input, with their messages. Those yielded later take the place of earlier ones."""
    for doubt in found.doubts:
        if doubt.cause == "refused":
            rows, [errors] = _where(found, doubt.touches(found.reach), doubt.affects[:1])
            yield rows, np.array([describe(error, language) for error in errors], dtype=object)
    for requirement in reversed(found.book.requirements):
        if requirement.step in found.unmet:
            names = [name for name in requirement.message.blanks() if name in found.book.graph]
            names = [name for name in names if found.evaluation.has(name)]
            rows, values = _where(found, found.unmet[requirement.step], names)
            first, which = distinct([own for own in values if own.dtype != object] or [np.zeros(len(rows))])
            each = ({name: own[row] for name, own in zip(names, values, strict=True)} for row in first)
            texts = [filled(requirement.message, found.evaluation.changed(case)).render(language) for case in each]
            yield rows, np.array(texts, dtype=object)[which]


def _where(found: Assessment, mask: Mask, names: Sequence[str]) -> tuple[Array, list[Array]]:
    """The cases in which a mask holds, and these steps' values there, in the first direction in which it does."""
    full = np.broadcast_to(mask, found.shape)
    rows = np.flatnonzero(full.any(axis=0))
    facing = full[:, rows].argmax(axis=0)
    return rows, [np.broadcast_to(np.asarray(found.evaluation[name]), found.shape)[facing, rows] for name in names]


def describe(error: InputError, language: str) -> str:
    """An error on one line, with its keys and without a place in the file, which the case's values are not at."""
    placed = (Problem(each.message, attrs.evolve(each.place, file="", line=0)) for each in error.problems)
    return " ".join(problem.render(language) for problem in placed)
