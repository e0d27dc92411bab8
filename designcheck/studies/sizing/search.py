"""The search for where a design passes along one input. It assumes nothing about which way is safer.

The range is sampled. Between two neighbours that are stopped by different things, or of which one
passes, the verdict changes, and there may be a window that passes: such gaps are split until they close.
"""

from collections.abc import Callable

import attrs
import numpy as np

from designcheck.messages import InputError
from designcheck.project.project import Project, Source
from designcheck.project.running import Progress
from designcheck.rules.verdicts import Status
from designcheck.studies.batches import Batches
from designcheck.studies.results_table import ERROR, STATUS, Array, ResultsTable
from designcheck.studies.scope import STAGES, simulates_storm
from designcheck.studies.sizing.ranges import DIGITS, STORM_DIGITS, SizeRange
from designcheck.studies.study import Study, jobs_under
from designcheck.studies.variables import Variable
from designcheck.studies.vectorising import prepared

SAMPLES, SOLVED_SAMPLES, STORM_SAMPLES = 1025, 33, 9
_SPLITS = 31
_ROUNDS = 100
_BESIDE_BAD_INPUT = 1e-3  # between slow cases that are refused and ones that do not pass
# Where each case simulates a storm: the gap before the answer, over the answer, and one where nothing passes.
_STORM_ANSWER, _STORM_WINDOW = 5e-3, 1 / 15


def sizing_study(project: Project, source: Source, ruleset: str, variables: tuple[Variable, ...]) -> Study:
    """Under one ruleset. Where storms are simulated, a case is first tried without them."""
    try:
        storms = any(simulates_storm(prepared(project, job)) for job in jobs_under(project, [ruleset]))
    except InputError:  # the study meets it again in each case
        storms = False
    settings = (project.strict, project.language)
    return Study(source, project.rulesets, (ruleset,), variables, *settings, stages=STAGES if storms else ())


@attrs.define(eq=False)
class Samples:
    """Values from the preferred end of the range to the other, with their results."""

    values: Array
    table: ResultsTable
    slow: bool = False

    @property
    def passes(self) -> Array:
        return np.asarray(self.table[STATUS] == Status.PASS)

    @property
    def idle(self) -> bool:
        """Whether every check is the same in all the samples."""
        checks = (own for part in ("status", "utilisation") for _, own in self.table.checks(part))
        same = all(np.array_equal(own[1:], own[:-1], equal_nan=True) for own in (self.table[STATUS], *checks))
        return same and len(self.values) > 1 and bool(self.table[STATUS][0] != ERROR)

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
        named, shared = np.zeros(len(status), bool), np.zeros(len(status[1:]), bool)
        for column, own in self.table.checks("status"):
            named |= (stops := own > Status.PASS)
            dips = _dips(self.table[attrs.evolve(column, part="utilisation")])
            shared |= (own[1:] == own[:-1]) & stops[1:] & ~dips
        gaps = ~(shared | ((status[1:] == status[:-1]) & ~named[1:] & ~named[:-1]))
        run = self.first_run()
        return np.flatnonzero(gaps[: run[1] + 1] if run else gaps)

    def finest(self, span: float, *, storms: bool, stepped: bool) -> Array:
        """The width to which each gap is split, in a range of this `span`."""
        refused, passes = self.table[STATUS] == ERROR, self.passes
        if storms:
            answer = 0 if stepped else np.maximum(_STORM_ANSWER * np.abs(self.values[1:]), 1e-4 * span)
            return np.select([passes[1:], passes[:-1]], [answer, span], _STORM_WINDOW * span)
        hopeless = (refused[1:] | refused[:-1]) & ~(passes[1:] | passes[:-1])
        return span * np.where(hopeless & self.slow, _BESIDE_BAD_INPUT, 1e-12)

    def crossing(self, gap: int) -> float | None:
        """Where in a gap between a pass and a fail the utilisation should be 1, by the two samples nearest to that."""
        status, inside = self.table[STATUS][gap : gap + 2], self.values[gap : gap + 2]
        if sorted(status) != [Status.PASS, Status.FAIL]:
            return None
        failed, near = gap + int(status.argmax()), slice(max(gap - 1, 0), gap + 3)
        checks = (own for _, own in self.table.checks("utilisation") if own[failed] > 1)
        excess = max(checks, key=lambda own: own[failed], default=np.full(len(self.values), np.nan))[near] - 1
        best = np.argsort(np.abs(excess))[:2]
        (x0, x1), (y0, y1) = self.values[near][best], excess[best]
        found = x0 - y0 * (x1 - x0) / (y1 - y0) if y0 != y1 else np.nan
        return float(found) if inside.min() <= found <= inside.max() else None


def _dips(u: Array) -> Array:
    """The gaps beside a trough of a check's utilisation whose floor, between the samples, might be under 1."""
    before, at, after = u[:-2], u[1:-1], u[2:]
    trough = (at > 1) & (at < before) & (at <= after) & (at - 2 * (np.maximum(before, after) - at) < 1)
    gaps = np.zeros(len(u[1:]), bool)
    gaps[:-1] |= trough
    gaps[1:] |= trough
    return gaps


@attrs.frozen(eq=False)
class PassSearch:
    """From `start` to `end`, which are the ends of the range in the preferred order."""

    study: Study
    range: SizeRange
    start: float
    end: float
    workers: int = 1
    progress: Progress | None = None

    def snap(self, values: Array) -> Array:
        return self.range.snapped(values, STORM_DIGITS if self.study.stages else DIGITS)

    def run(self) -> Samples:
        storms = bool(self.study.stages)
        coarse = np.append(self.snap(self._spread(STORM_SAMPLES if storms else SOLVED_SAMPLES)), [self.start, self.end])
        samples = Samples(np.empty(0), ResultsTable(0), storms)
        if storms:  # once the design passes, every second sample will do to show how far
            samples = self._added(samples, coarse, until=_passes)
            coarse = np.setdiff1d(coarse, samples.values)[:: -2 if self.start < self.end else 2]
        samples = self._added(samples, coarse, until=_stops_passing)
        if not samples.slow:
            samples = self._added(samples, self.snap(self._spread(SAMPLES)))
        for count in range(_ROUNDS):
            gaps = samples.open_gaps()
            finest = samples.finest(abs(self.end - self.start), storms=storms, stepped=bool(self.range.step))
            gaps = gaps[(np.abs(np.diff(samples.values)) > finest)[gaps]]
            if samples.slow:  # halving now and then bounds the work where a utilisation jumps
                inside = np.array([self._trial(samples, gap, halve=count % 4 == 3) for gap in gaps])
            else:
                inside = self.snap(np.linspace(samples.values[gaps], samples.values[gaps + 1], _SPLITS + 2).ravel())
            before, samples = len(samples.values), self._added(samples, inside)
            if len(samples.values) == before:
                break
        return samples

    def _trial(self, samples: Samples, gap: int, *, halve: bool) -> float:
        """The value inside a gap that is nearest to where the verdict should change. An end of it, if it is closed."""
        a, b = samples.values[gap : gap + 2]
        aim = None if halve else samples.crossing(gap)
        aim = (a + b) / 2 if aim is None else aim
        shares = 0.5 ** np.arange(1, 40)
        values = self.snap(np.array([aim, *(a + (b - a) * shares), *(b + (a - b) * shares)]))
        values = values[(values > min(a, b)) & (values < max(a, b))]
        return float(values[np.abs(values - aim).argmin()] if values.size else a)

    def _spread(self, count: int) -> Array:
        """Even steps, and even ratios too where the range spans more than a factor of 20."""
        low, high = sorted((self.start, self.end))
        ratios = np.geomspace(low, high, count) if high > 20 * low > 0 else np.empty(0)
        return np.concatenate([np.linspace(low, high, count), ratios])

    def _added(self, samples: Samples, values: Array, *, until: Callable[[Array], bool] | None = None) -> Samples:
        """A scan of slow cases goes only `until` their statuses show what it is looking for."""
        (low, high), way = sorted((self.start, self.end)), 1 if self.start <= self.end else -1
        new = np.setdiff1d(values[(values >= low) & (values <= high)], samples.values)[::way]
        both, old = np.concatenate([samples.values, new]), len(samples.values)
        table = ResultsTable(len(both))
        table.put(slice(old), samples.table)
        rows = np.arange(old, len(both))
        batches = Batches(self.study, lambda rows: both[None, rows], rows, table, self.progress, slow=samples.slow)
        if until:
            batches.enough = lambda: batches.slow and until(table[STATUS])
        batches.run(None, self.workers)
        done = np.flatnonzero(table[STATUS])
        order = done[np.argsort(way * both[done])]
        return Samples(both[order], table.taken(order), batches.slow)


def _passes(status: Array) -> bool:
    return bool((status == Status.PASS).any())


def _stops_passing(status: Array) -> bool:
    return bool(((status[:-1] == Status.PASS) & (status[1:] > Status.PASS)).any())
