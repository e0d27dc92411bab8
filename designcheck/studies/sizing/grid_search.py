"""The best combinations that pass, out of a grid, without working out the whole project for each.

Combinations are taken from the best objective upwards, so the first that passes is the optimum that a full sweep
would find. Once a check has stopped one of them, it becomes a screen: it is tried alone on those that follow, and
only what gets past the screens is worked out whole. A screen can only reject, so the order in which they are
tried changes the time that it takes and never the answer.
"""

import time

import attrs
import numpy as np

from designcheck.project.running import Progress
from designcheck.rules.verdicts import Status
from designcheck.studies.batches import Batches
from designcheck.studies.results_table import STATUS, Array, ResultsTable
from designcheck.studies.scope import Scope
from designcheck.studies.study import Study
from designcheck.studies.sweep.cases import Cases

_FIRST_BATCH, _LARGEST_BATCH = 8, 16_384
_BATCH_SECONDS = 0.1  # under which the next batch is larger
_NEAREST_TRIES = 12


@attrs.define
class _Screen:
    scope: Scope
    seconds: float = 0.0
    tried: int = 0
    stopped: int = 0

    @property
    def cost(self) -> float:
        """Seconds for each combination that it stops. One that is new is tried first."""
        return self.seconds / (self.stopped + 0.5) if self.tried else 0.0


@attrs.define(eq=False)
class GridSearch:
    study: Study
    cases: Cases
    workers: int = 1
    progress: Progress | None = None
    _screens: dict[Scope, _Screen] = attrs.field(factory=dict, init=False)
    _whole: _Screen = attrs.field(factory=lambda: _Screen(Scope()), init=False)
    # What is known of each combination. Until it is worked out whole, it may be worse.
    _status: Array = attrs.field(init=False)
    _utilisation: Array = attrs.field(init=False)
    _is_whole: Array = attrs.field(init=False)

    def __attrs_post_init__(self) -> None:
        self._status, self._utilisation = np.zeros(self.cases.count, np.int8), np.zeros(self.cases.count)
        self._is_whole = np.zeros(self.cases.count, bool)

    def table(self, rows: Array, scope: Scope | None = None, progress: Progress | None = None) -> ResultsTable:
        table, values = ResultsTable(len(rows)), self.cases.values(rows)
        Batches(self.study, lambda own: values[:, own], np.arange(len(rows)), table, progress, scope=scope).run(
            None, self.workers
        )
        return table

    def passing(self, ranked: Array, count: int) -> list[int]:
        """The first `count` of these combinations that pass."""
        found: list[int] = []
        start, size, few = 0, 1, 1
        while start < len(ranked) and len(found) < count:
            began, rows = time.perf_counter(), ranked[start : start + size]
            start, used = start + len(rows), set[Scope]()
            while len(found) < count and (rows := self._screened(rows, used)).size:
                before, chosen, rows = time.perf_counter(), rows[:few], rows[few:]
                found += chosen[self._worked_out(chosen) == Status.PASS].tolist()
                is_quick = time.perf_counter() - before < _BATCH_SECONDS
                few = min(4 * few, _LARGEST_BATCH) if is_quick else max(few // 2, count - len(found), self.workers)
            if time.perf_counter() - began < 10 * _BATCH_SECONDS:
                size = min(max(2 * size, _FIRST_BATCH), _LARGEST_BATCH)
            if self.progress:
                self.progress(start, len(ranked))
        return found[:count]

    def nearest(self, rows: Array) -> int:
        """Of combinations that do not pass, one with the mildest verdict and then the lowest utilisation."""
        for count in range(_NEAREST_TRIES + 1):
            rows = rows[np.lexsort((self._utilisation[rows], self._status[rows]))]
            if self._is_whole[rows[0]] or count == _NEAREST_TRIES:
                break
            self._worked_out(rows[~self._is_whole[rows]][: 2 ** (count // 2)])
        return int(rows[self._is_whole[rows]][0])

    def _screened(self, rows: Array, used: set[Scope]) -> Array:
        """Those that get past each screen that is not yet `used`, and that costs less than the work that it saves."""
        for screen in sorted(self._screens.values(), key=lambda each: each.cost):
            pays = screen.tried < 4 * _FIRST_BATCH or screen.cost < self._whole.seconds / self._whole.tried
            if rows.size and pays and screen.scope not in used:
                used.add(screen.scope)
                rows = rows[self._tried(rows, screen)[1] <= Status.PASS]
        return rows

    def _worked_out(self, rows: Array) -> Array:
        table, _ = self._tried(rows, self._whole)
        self._is_whole[rows], self._status[rows] = True, table[STATUS]
        for column, own in table.checks("status"):
            for status in {Status.FAIL, Status.UNVERIFIED}.intersection(own.tolist()):
                scope = Scope(column.result, (column.name,), doubts="all" if status == Status.UNVERIFIED else "none")
                self._screens.setdefault(scope, _Screen(scope))
        return table[STATUS]

    def _tried(self, rows: Array, screen: _Screen) -> tuple[ResultsTable, Array]:
        """The table, and the worst status of any of its checks."""
        start = time.perf_counter()
        table = self.table(rows, None if screen is self._whole else screen.scope)
        status = table.worst_check()
        for column, own in table.checks("status"):
            ratio = table[attrs.evolve(column, part="utilisation")]
            ratio = np.where(np.isnan(ratio) & (own == Status.FAIL), np.inf, ratio)
            self._utilisation[rows] = np.fmax(self._utilisation[rows], ratio)
        self._status[rows] = np.maximum(self._status[rows], status)
        screen.seconds += time.perf_counter() - start
        screen.tried, screen.stopped = screen.tried + len(rows), screen.stopped + int((status > Status.PASS).sum())
        return table, status
