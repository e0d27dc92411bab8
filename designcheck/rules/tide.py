"""The water levels at which a case's checks are worst.

The range is cut into 49 steps, and a level is a number of steps from its high end. Where the level reaches no
solver, every step is tried. A solver may take seconds, so there a few levels are tried first. A gap between two of
them is then halved while the calculation takes different branches at its ends, or a check may peak inside it.
"""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple
from zlib import crc32

import attrs
import numpy as np

from designcheck.formula.masks import union
from designcheck.formula.solving import Memo
from designcheck.formula.value_types import TRUTH
from designcheck.rules.case import LEVEL, Case
from designcheck.rules.model import Model
from designcheck.rules.rows import Array, Rows, Status, severity

STEPS, MIDDLE = 49, 24
_FIRST, _FIRST_OF_A_DOUBT = (0, 12, MIDDLE, 37, STEPS), (0, MIDDLE, STEPS)
_FINEST = 1 / 16  # of a step, at a peak or a jump
_NOISE, _SETTLED, _SHOWN = 1e-6, 1e-3, 5e-3  # of a utilisation, between neighbouring levels
_ROUNDS = 14
_AT_ONCE = 250_000  # levels × directions × cases


class Levels(NamedTuple):
    """Each has a row for each level, from the high end, and then the axes of the cases."""

    shares: Array  # of the way to the low end
    values: Array


def worst_levels(model: Model, case: Case, arrays: Mapping[str, Any], *, checks: bool, memo: Memo) -> Levels:
    """Both ends, the middle, and each check's worst level. A case with fewer than another repeats its last."""
    shape = np.broadcast_shapes((1,), *map(np.shape, arrays.values()))
    flat = {name: np.broadcast_to(each, shape).reshape(-1) if np.ndim(each) else each for name, each in arrays.items()}
    count, size = math.prod(shape), max(_AT_ONCE // (STEPS * len(case.directions)), 1)
    shares, values = [], []
    for start in range(0, count, size):
        own = {name: each[start : start + size] if np.ndim(each) else each for name, each in flat.items()}
        search = _Search(model, case, own, min(size, count - start), checks, memo)
        steps = search.worst()
        shares.append(steps / STEPS * search.usable)
        values.append(search.level(np.arange(search.count), steps))
    return Levels(*(_joined(parts).reshape(-1, *shape) for parts in (shares, values)))


def _joined(parts: list[Array]) -> Array:
    rows = max(map(len, parts))
    return np.concatenate([each[np.minimum(np.arange(rows), len(each) - 1)] for each in parts], axis=1)


class _Tried(NamedTuple):
    """The last axis of each is the trials. `severity` and `utilisation` have a row for each check."""

    case: Array
    step: Array
    branches: Array  # the same number wherever the same branches were taken
    solved: Array
    refused: Array
    severity: Array
    utilisation: Array

    @property
    def costly(self) -> Array:
        """The trials of each case in which the level reaches a solver."""
        return np.isin(self.case, self.case[self.solved])

    def beside(self, other: "_Tried") -> "_Tried":
        """Both, by case and then by level."""
        both = [np.concatenate(pair, axis=-1) for pair in zip(self, other, strict=True)]
        order = np.lexsort((both[1], both[0]))
        return _Tried(*(each[..., order] for each in both))


class _Search:
    """`arrays` have one value for each of `count` cases, or one for them all."""

    def __init__(self, model: Model, case: Case, arrays: Mapping[str, Any], count: int, checks: bool, memo: Memo):
        assert case.tide
        self.model, self.case, self.arrays, self.count, self.checks, self.memo = (
            model,
            case,
            arrays,
            count,
            checks,
            memo,
        )
        self.doubt = case.tide.doubt
        ends = (arrays.get(name, case.inputs[name].value) if name else 0.0 for name in (case.tide.high, case.tide.low))
        self.high, self.low = (np.broadcast_to(end, count) for end in ends)
        self.usable = np.ones(count)
        self.rules = [rule.name for rule in model.checks if checks and rule.stage == case.stage]
        self.solvers = [name for name in model.graph if model.graph[name].role == "solved"]

    def level(self, cases: Array, steps: Array) -> Array:
        share = steps / STEPS * self.usable[cases]
        return np.where(share == 1, self.low[cases], self.high[cases] + share * (self.low - self.high)[cases])

    def worst(self) -> Array:
        """The steps to keep, with a column for each case."""
        every = np.arange(self.count)
        sound = self._sound_cases()
        kept = [np.full(self.count, float(step)) for step in (0, MIDDLE, STEPS)]
        if sound.size:
            tried = self._tried(sound, np.array(_FIRST_OF_A_DOUBT if self.doubt else _FIRST, float)[:, None])
            for _ in range(_ROUNDS):
                cases, steps = self._next(tried)
                if not cases.size:
                    break
                tried = tried.beside(self._tried(cases, steps))
            for scores in (tried.refused, *tried.severity, *tried.utilisation):
                kept.append(np.zeros(self.count))
                kept[-1][sound] = tried.step[_first_of_each(tried.case, scores >= _just_under(tried.case, scores))]
        found = np.sort(kept, axis=0)
        found = np.sort(np.where(np.diff(found, axis=0, prepend=-1) > 0, found, STEPS), axis=0)
        return np.asarray(found[: (found < STEPS).sum(axis=0).max() + 1, every])

    def _sound_cases(self) -> Array:
        """Those that are not refused at either end. A doubt's range is cut short where it would be refused."""
        every, plain = np.arange(self.count), without_solvers(self.model, self.case.stage)
        refused = self._rows(plain, *_paired(every, np.array([[0], [STEPS]])), False).refused.reshape(-1, 2)
        if self.doubt and (short := np.flatnonzero(refused[:, 1])).size:
            found = self._rows(plain, *_paired(short, np.arange(STEPS + 1)[:, None]), False).refused
            self.usable[short] = np.maximum(found.reshape(len(short), -1).argmax(axis=1) - 1, 0) / STEPS
        return np.flatnonzero(~refused[:, 0] if self.doubt else ~refused.any(axis=1))

    def _rows(self, model: Model, cases: Array, steps: Array, checks: bool) -> Rows:
        arrays = {name: each[cases] if np.ndim(each) else each for name, each in self.arrays.items()}
        return Rows(model, self.case, arrays={**arrays, LEVEL: self.level(cases, steps)}, checks=checks, memo=self.memo)

    def _tried(self, cases: Array, steps: Array) -> _Tried:
        cases, steps = _paired(cases, steps) if steps.ndim > 1 else (cases, steps)
        rows = self._rows(self.model, cases, steps, self.checks)
        shape = (max(len(self.rules), 1), len(cases))
        status, utilisation = np.zeros(shape), np.full(shape, np.nan)
        for index, name in enumerate(self.rules):
            if outcome := rows.checks.get(name):
                status[index], utilisation[index] = outcome.status, outcome.utilisation
        if not self.rules and "horizontal_force" in rows.reach:
            utilisation[0] = rows.value("horizontal_force")
        ranked = np.where(status == Status.ABSENT, 0, severity(status, utilisation))
        branches = _branches(rows) + 7.0 ** (np.arange(len(status)) % 12) @ status
        sizes = np.where(np.isnan(utilisation) | (status == Status.ABSENT) & bool(self.rules), -1, utilisation)
        return _Tried(cases, steps, branches, self._solved(rows), rows.refused * 1.0, ranked, sizes)

    def _solved(self, rows: Rows) -> Array:
        """Where the level goes into a solver that a check or a range needed."""
        found = rows.evaluation
        varying = [name for name in self.solvers if name in found.values and np.ndim(found[name])]
        varying = [name for name in varying if LEVEL in self.model.graph.ancestors([name])]
        if not varying:
            return rows.each(np.False_)
        reach = rows.reach | found.reach(
            {flag: np.True_ for rule in self.model.ranges if (flag := rule.valid) in found.values}
        )
        return rows.each(union(reach[name] for name in varying if name in reach))

    def _next(self, tried: _Tried) -> tuple[Array, Array]:
        """The cases and the levels to try next, in the gaps between those that were tried."""
        same, width = np.diff(tried.case) == 0, np.diff(tried.step)
        cheap = ~tried.costly[1:]
        parting = same & (np.diff(tried.branches) != 0)
        peak, unsettled = self._peaks(tried, same)
        at_end = (tried.step == 0) | (tried.step == STEPS)
        inner, sharp = peak & ~at_end, unsettled & ~at_end
        wide, every = same & (width > 1), same & (width > 1) & cheap & (not self.doubt)
        halved = wide & ~every & (parting | inner[:-1] | inner[1:])
        fine = sharp[:-1] | sharp[1:] | (parting & (unsettled[:-1] | unsettled[1:]))
        fine &= same & ~wide & (width > _FINEST)
        start, gaps, steps = tried.step[:-1], list[Array](), list[Array]()

        def add(where: Array, offset: Any) -> None:
            gaps.append(np.flatnonzero(where))
            steps.append((start + offset)[where])

        for offset in range(1, int(width[every].max(initial=0))):
            add(every & (width > offset), offset)
        add(halved, width // 2)
        # A check that is greatest at an end may still peak just inside it.
        add(wide & ~every & ~halved & (peak & at_end)[:-1], 1)
        add(wide & ~every & ~halved & (peak & at_end)[1:], width - 1)
        for eighths in range(1, 8):
            add(fine & (cheap | (eighths == 4)), width * eighths / 8)
        return tried.case[np.concatenate(gaps)], np.concatenate(steps)

    def _peaks(self, tried: _Tried, same: Array) -> tuple[Array, Array]:
        """The trials beside which a check may be greater than at any yet, and those where by a margin that shows."""
        sizes = tried.utilisation
        rise = np.where(same, np.diff(sizes, axis=1), 0)
        left, right = np.pad(rise, ((0, 0), (1, 0))), -np.pad(rise, ((0, 0), (0, 1)))
        drop, greatest = np.maximum(left, right), _just_under(tried.case, sizes)
        # A doubt needs only to know whether a check can reach its limit.
        wanted = (sizes + drop >= 1) & (greatest <= 1) if self.doubt else sizes + drop >= greatest
        # A solver's answers ripple, so a rise that would not show in a utilisation is followed only near the limit.
        costly = tried.costly & bool(self.rules)
        wanted &= ~costly | (drop > _SHOWN) | (np.abs(sizes - 1) <= drop)
        peak = (np.minimum(left, right) >= 0) & (drop > _NOISE * np.abs(sizes)) & (sizes >= 0) & wanted
        return peak.any(axis=0), (peak & (drop > _SETTLED * sizes)).any(axis=0)


def without_solvers(model: Model, stage: str) -> Model:
    """A model with no main values, and just the requirements that need no solver."""
    plain = tuple(each for each in model.requirements if not model.needs_solver(each.step))
    return attrs.evolve(model, requirements=plain, wanted={stage: []})


def _paired(cases: Array, steps: Array) -> tuple[Array, Array]:
    """Each case with each of a column of steps."""
    return np.repeat(cases, len(steps)), np.tile(steps[:, 0], len(cases))


def _branches(rows: Rows) -> Array:
    """A sum over the steps that were used and the conditions that held, each with a weight of its own."""
    found, graph = np.zeros(rows.shape[1:]), rows.model.graph
    for name, used in rows.reach.items():
        marks = used & rows.evaluation[name] if graph[name].value_type == TRUTH else used
        if graph[name].role != "input":
            weight = crc32(name.encode())
            found += weight * (
                np.broadcast_to(marks, rows.shape).sum(axis=0) if np.ndim(marks) else rows.shape[0] * marks
            )
    return found


def _just_under(cases: Array, scores: Array) -> Array:
    """For each trial, the greatest score of its case, less rounding."""
    starts = np.flatnonzero(np.diff(cases, prepend=-1))
    greatest = np.repeat(np.maximum.reduceat(scores, starts, axis=-1), np.diff(starts, append=len(cases)), axis=-1)
    return np.asarray(greatest - 1e-12 * np.abs(greatest))


def _first_of_each(cases: Array, chosen: Array) -> Array:
    """For each case, the first of its trials that is chosen."""
    found = np.flatnonzero(chosen)
    return np.asarray(found[np.diff(cases[found], prepend=-1) > 0])
