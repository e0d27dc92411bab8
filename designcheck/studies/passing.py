"""The search for where a design passes along one input. It assumes nothing about which way is safer.

The range is sampled. Between two neighbours that are stopped by different things, or of which one
passes, the verdict changes, and there may be a window that passes: such gaps are split until they close.
"""

from collections.abc import Callable

import attrs
import numpy as np

from designcheck.project.running import Progress
from designcheck.rules.verdicts import Status
from designcheck.studies.batches import Batches
from designcheck.studies.study import Study
from designcheck.studies.table import ERROR, STATUS, Array, Column, Table

SAMPLES, SOLVED_SAMPLES = 1025, 33
_SPLITS = 31
_ROUNDS = 100
_UTILISATION = Column("utilisation")


@attrs.define(eq=False)
class Samples:
    """Values from the preferred end of the range to the other, with their results."""

    values: Array
    table: Table
    slow: bool = False

    @property
    def passes(self) -> Array:
        return np.asarray(self.table[STATUS] == Status.PASS)

    def first_run(self) -> tuple[int, int] | None:
        """The first and the last of the first samples that pass in a row."""
        passes = self.passes
        if not passes.any():
            return None
        first = int(passes.argmax())
        return first, first + int(np.append(passes[first:], False).argmin()) - 1

    def open_gaps(self) -> Array:
        """The samples after which the verdict may change, up to the end of the first run that passes."""
        status = self.table[STATUS]
        checks = [(own, own > Status.PASS) for _, own in self.table.checks("status")]
        unnamed = (status == ERROR) | ~np.any([stops for _, stops in checks] or [status == ERROR], axis=0)
        shared = (status[1:] == status[:-1]) & unnamed[1:] & unnamed[:-1]
        for own, stops in checks:
            shared |= (own[1:] == own[:-1]) & stops[1:]
        gaps = ~shared | self._dips()
        run = self.first_run()
        return np.flatnonzero(gaps[: run[1] + 1] if run else gaps)

    def _dips(self) -> Array:
        """The gaps beside a trough of utilisation whose floor, between the samples, might be under 1."""
        u = np.where(self.table[STATUS] == Status.FAIL, self.table[_UTILISATION], np.nan)
        before, at, after = u[:-2], u[1:-1], u[2:]
        trough = (at < before) & (at <= after) & (at - 2 * (np.maximum(before, after) - at) < 1)
        gaps = np.zeros(len(u) - 1, bool)
        gaps[:-1] |= trough
        gaps[1:] |= trough
        return gaps


@attrs.frozen(eq=False)
class Search:
    """`snap` moves values to those that may be answers."""

    study: Study
    start: float
    end: float
    snap: Callable[[Array], Array]
    workers: int = 1
    progress: Progress | None = None

    def run(self) -> Samples:
        samples = self._added(Samples(np.empty(0), Table(0)), np.array([self.start, self.end]))
        samples = self._added(samples, self.snap(self._spread(SOLVED_SAMPLES)))
        if not samples.slow:
            samples = self._added(samples, self.snap(self._spread(SAMPLES)))
        for _ in range(_ROUNDS):
            gaps = samples.open_gaps()
            a, b = samples.values[gaps], samples.values[gaps + 1]
            wide = np.abs(b - a) > 1e-12 * abs(self.end - self.start)
            inside = np.linspace(a[wide], b[wide], 3 if samples.slow else _SPLITS + 2)[1:-1]
            count, samples = len(samples.values), self._added(samples, self.snap(inside.ravel()))
            if len(samples.values) == count:
                break
        return samples

    def _spread(self, count: int) -> Array:
        """Even steps, and even ratios too where the range spans more than a factor of 20."""
        low, high = sorted((self.start, self.end))
        ratios = np.geomspace(low, high, count) if high > 20 * low > 0 else np.empty(0)
        return np.concatenate([np.linspace(low, high, count), ratios])

    def _added(self, samples: Samples, values: Array) -> Samples:
        low, high = sorted((self.start, self.end))
        new = np.setdiff1d(values[(values >= low) & (values <= high)], samples.values)
        both, old = np.concatenate([samples.values, new]), len(samples.values)
        table = Table(len(both))
        table.put(slice(old), samples.table)
        rows = np.arange(old, len(both))
        batches = Batches(self.study, lambda rows: both[None, rows], rows, table, self.progress, slow=samples.slow)
        batches.run(None, self.workers)
        order = np.argsort(both if self.start <= self.end else -both)
        return Samples(both[order], table.taken(order), batches.slow)
