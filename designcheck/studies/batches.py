"""Working through many cases in batches, on every core where they are slow."""

import os
import pickle
import signal
import time
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Executor, Future, wait
from contextlib import contextmanager
from functools import lru_cache

import attrs
import numpy as np

from designcheck.messages import Location, refuse
from designcheck.project.running import Progress
from designcheck.studies.results_table import Array, ResultsTable
from designcheck.studies.scope import Scope
from designcheck.studies.study import SlowError, Study

BATCH = 131_072  # cases, in each direction that is looked at
CELLS = 100_000_000
_BATCH_SECONDS, _TIMED_BATCH = 0.25, 16_384
_LONGEST_BATCH = 2.0  # seconds. A search of the tide takes nearly as long for one case as for twenty.
_WORTH_SHARING = 2.0  # seconds of work left, against the time that workers take to start
_FIRST_IN_FLIGHT, _MOST_IN_FLIGHT = 8, 256


@lru_cache(maxsize=2)
def _restored(pickled: bytes) -> Study:
    """A worker reads the rulesets once, and not for each batch."""
    study: Study = pickle.loads(pickled)
    return study


def _assess(pickled: bytes, values: Array, scope: Scope | None) -> tuple[ResultsTable, float]:
    start = time.perf_counter()
    return _restored(pickled).assess(values, scope), time.perf_counter() - start


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def _pool(workers: int) -> Iterator[Executor]:
    """loky's workers do not import the caller's script, and can be stopped in the middle of a solution."""
    from loky import ProcessPoolExecutor

    single = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    pool = ProcessPoolExecutor(workers, initializer=_leave_interrupts_to_the_parent, env=single)
    try:
        yield pool
    finally:
        pool.shutdown(kill_workers=True)


def count_workers(workers: int | None) -> int:
    """As many as were asked for, but no more than this process has cores."""
    if workers is not None and workers < 1:
        raise refuse("quantity.not_positive", Location(path=("workers",)), text=str(workers))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(workers or cores, cores, 60)  # Windows can wait on no more


@attrs.define(eq=False)
class Batches:
    """Fills `table`, which holds every batch that was finished if an interrupt ends the work.

    Cases are taken in the largest batches until they prove `slow`. Then a batch is as many as take a moment.
    """

    study: Study
    values: Callable[[Array], Array]  # of the cases with these numbers
    rows: Array  # the numbers of the cases to work out
    table: ResultsTable
    progress: Progress | None = None
    largest: int = BATCH
    slow: bool = False
    enough: Callable[[], bool] = bool  # once it holds, no more cases are started
    scope: Scope | None = None
    _started: int = 0
    _done: int = 0
    _size: int = 1
    _quickest: float = np.inf

    def run(self, executor: Executor | None = None, workers: int = 1) -> None:
        """On the executor if there is one. Otherwise here, until the cases prove slow enough to share out."""
        if executor:
            return self._share(executor, _FIRST_IN_FLIGHT, helping=False)
        if not (self.slow or self._quickly()):
            # The solutions that no variable touches are found with one case, and then count no more.
            self.study.assess(self.values(self.rows[self._started :][:1]), self.scope)
            self.slow = not self._quickly()
        while self._left:
            count, seconds = self._here(self.largest)
            if workers > 1 and seconds > _BATCH_SECONDS / 3 and seconds / count * self._left > _WORTH_SHARING:
                with _pool(workers - 1) as pool:
                    self._share(pool, 2 * workers - 1, helping=True)

    @property
    def _left(self) -> int:
        return 0 if self.enough() else len(self.rows) - self._started

    def _here(self, most: int) -> tuple[int, float]:
        """Work out a batch in this process. Returns its size and its time."""
        rows, start = self._next(most), time.perf_counter()
        self._keep(rows, self.study.assess(self.values(rows), self.scope), seconds := time.perf_counter() - start)
        return len(rows), seconds

    def _quickly(self) -> bool:
        """Whether all the cases that were left could be worked out on arrays."""
        while (rows := self.rows[self._started : self._started + self.largest]).size:
            try:
                self._keep(rows, self.study.assess(self.values(rows), self.scope, quick=True))
            except SlowError:
                return False
            self._started += len(rows)
        return True

    def _next(self, most: int) -> Array:
        rows = self.rows[self._started : self._started + min(self._size, max(most, 1))]
        self._started += len(rows)
        return rows

    def _keep(self, rows: Array, found: ResultsTable, seconds: float | None = None) -> None:
        together = rows[-1] - rows[0] == len(rows) - 1
        if (cells := self.table.count * len(found.columns)) > CELLS:
            raise refuse("study.too_many_cells", count=f"{cells:,}", limit=f"{CELLS:,}")
        self.table.put(slice(rows[0], rows[-1] + 1) if together else rows, found)
        self._done += len(rows)
        if seconds:
            self._quickest = min(self._quickest, seconds)
            wanted = max(_BATCH_SECONDS, min(3 * self._quickest, _LONGEST_BATCH))
            self._size = int(np.clip(len(rows) * wanted / seconds, 1, min(2 * self._size, _TIMED_BATCH)))
        if self.progress:
            self.progress(self._done, len(self.rows))

    def _share(self, executor: Executor, width: int, *, helping: bool) -> None:
        """`width` batches are out at a time, and the last are smaller so that the workers end together.

        This process is `helping` its own pool. Another's executor gets more as they come back, to fill a cluster.
        """
        pickled, waiting = pickle.dumps(self.study), dict[Future[tuple[ResultsTable, float]], Array]()
        try:
            while waiting or self._left:
                most = max(self._left // (2 * width), self._size // 4)
                while len(waiting) < width and self._left:
                    rows = self._next(most)
                    waiting[executor.submit(_assess, pickled, self.values(rows), self.scope)] = rows
                if busy := helping and self._left > 0:
                    self._here(most)
                for future in wait(waiting, timeout=0 if busy else 0.5, return_when=FIRST_COMPLETED).done:
                    self._keep(waiting.pop(future), *future.result())
                    width += not helping and width < _MOST_IN_FLIGHT
        finally:
            for future in waiting:
                future.cancel()
