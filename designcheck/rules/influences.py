"""Which numbers move a check, and how far each may move before the check's verdict changes.

One number is changed at a time. A coefficient that is a formula is replaced by a constant, as an override in a
project replaces it. `explain` and the review sheet's list to confirm both rest on this.
"""

import math
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import attrs
import numpy as np

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.solving import Memo
from designcheck.formula.steps import Step
from designcheck.reading.digits import Amount
from designcheck.rules import break_even
from designcheck.rules.break_even import Array, Crossing, Search, T
from designcheck.rules.case import Case
from designcheck.rules.flags import holds
from designcheck.rules.model import Model
from designcheck.rules.paring import may_need, pared, undoubted
from designcheck.rules.results import CheckResult, Result
from designcheck.rules.verdicts import Assessment, Status

Trial = Callable[[Mapping[str, Array], Collection[str]], Mapping[str, Array]]
"""Takes values for some numbers and the names of checks. Gives each check's utilisations."""

_PARTS = ("demand", "capacity", "factor", "fails_when")
_FIXED = ("gravity", "direction", "heading", "comes_from", "flows_to")


@attrs.frozen(eq=False)
class Influence:
    """One number's effect on one check. `solved` says that it reaches the check through a solver.

    With no `crossing`, either none was found or it was not `searched` for. One that is `estimated` is extrapolated.
    """

    name: str
    result: Result
    check: CheckResult
    amount: Amount
    solved: bool = False
    elasticity: float | None = None
    crossing: Crossing | None = None
    searched: bool = False
    estimated: bool = False

    @property
    def step(self) -> Step:
        return self.result.model.graph[self.name]

    @property
    def present(self) -> float:
        """The check's utilisation. It is infinite where the check fails outright."""
        if self.check.utilisation is None:
            return math.inf if self.check.status == "fail" else math.nan
        return self.check.utilisation

    @property
    def change(self) -> float | None:
        """From the present value to the break-even, as a share of the present value."""
        return math.expm1(self.crossing.shift) if self.crossing else None

    @property
    def break_even(self) -> Amount | None:
        """The nearest value at which the check's verdict changes."""
        return None if self.change is None else attrs.evolve(self.amount, value=self.amount.value * (1 + self.change))

    @property
    def distance(self) -> float:
        """Sorts by how little the number may move. Halving and doubling count the same."""
        return abs(self.crossing.shift) if self.crossing else math.inf


def numbers_in(result: Result, check: CheckResult) -> list[Influence]:
    """The inputs and coefficients that a check rests on, and its factor, with nothing tried yet.

    A direction and a zero are left out, since a percentage of them means nothing.
    """
    evaluation, graph = check.evaluation, result.model.graph
    used = evaluation.reach(dict.fromkeys(map(check.rule.part, _PARTS), np.True_))
    # Another value may take another branch, so once a check needs a solver, each that it could call for counts.
    solvers = [name for name in may_need(result.model, [check.rule]) if graph[name].role == "solved"]
    fed = graph.ancestors(solvers if any(name in used for name in solvers) else ())
    found = []
    for name in result.model.order:
        step, given = graph[name], result.case.inputs.get(name)
        own = {name, *(given.within if given else ())}
        is_number = (given and step.spec) or step.role == "coefficient" or name == check.rule.part("factor")
        if is_number and step.kind and not own.isdisjoint(used) and not name.endswith(_FIXED):
            value = float(given.value if given else evaluation[name])
            if value and math.isfinite(value):
                found.append(Influence(name, result, check, Amount(value, step.kind), not own.isdisjoint(fed)))
    return found


def utilisations(model: Model, case: Case, checks: Collection[str], **settings: Any) -> dict[str, Array]:
    """Each check's utilisation in its worst condition. Nothing else is worked out. `settings` are an Assessment's."""
    assessment = Assessment(pared(model, checks), undoubted(case), **settings)
    found = {name: np.full(assessment.refused.shape, np.nan) for name in checks}
    for name, outcome in assessment.checks.items():
        outright = (outcome.status == Status.FAIL.value) & ~(outcome.utilisation > 1)
        found[name] = np.where(assessment.refused, np.nan, np.where(outright, np.inf, outcome.utilisation))
    return found


def on_arrays(result: Result, *, held: bool = False) -> Trial:
    """Tries numbers that reach the result only through its formulas. The run's solutions are used again.

    With `held`, each check stays in the direction and at the water level that govern it now, which saves solutions.
    """
    memo = dict(result.evaluation.memo)

    def trial(arrays: Mapping[str, Array], checks: Collection[str]) -> dict[str, Array]:
        if held:
            found = {name: _held(result.checks[name], arrays, memo) for name in checks}
        else:
            found = utilisations(result.model, result.case, checks, arrays=arrays, memo=memo)
        specs = ((result.model.graph[name].spec, values) for name, values in arrays.items())
        admitted = np.all([spec.admits(values) if spec else np.isfinite(values) for spec, values in specs], axis=0)
        return {name: np.where(admitted, own, np.nan) for name, own in found.items()}

    return trial


def _held(check: CheckResult, arrays: Mapping[str, Array], memo: Memo) -> Array:
    evaluation = Evaluation(check.evaluation.graph, {**check.evaluation.inputs, **arrays}, memo)
    demand, capacity, factor = (evaluation[check.rule.part(part)] for part in _PARTS[:3])
    with np.errstate(all="ignore"):
        ratio = np.where(capacity > 0, factor * demand / capacity, np.nan)
        fails = holds(evaluation, check.rule.part("fails_when")) | (factor * demand > capacity)
        return np.where(fails & ~(ratio > 1), np.inf, ratio)


def is_formula_input(model: Model, case: Case, name: str) -> bool:
    """Whether an input reaches the formulas only as itself, and not inside a group that a solver takes whole."""
    graph, holders = model.graph, set(case.inputs[name].within)
    return not holders or all(holders.isdisjoint(graph.needs(step)) for step in graph)


class _Request(NamedTuple):
    asker: int
    shifts: Array


def search(influences: Sequence[Influence], searches: Sequence[Search[T]], trial: Trial) -> list[T]:
    """Run one search for each influence of one result. Those that can share a calculation do."""
    found: dict[int, T] = {}
    answers: dict[int, Any] = dict.fromkeys(range(len(searches)))
    while answers:
        waiting: dict[Hashable, list[_Request]] = {}
        for index, answer in answers.items():
            try:
                request = _Request(index, searches[index].send(answer))
                waiting.setdefault(_company(influences[index], influences), []).append(request)
            except StopIteration as stop:
                found[index] = stop.value
        answers = {}
        for requests in waiting.values():
            answers |= _tried(influences, requests, trial)
    return [found[index] for index in range(len(searches))]


def _company(influence: Influence, everyone: Sequence[Influence]) -> Hashable:
    """A formula is held constant only in its own trials, and a cheap trial never calls for a solver."""
    is_constant = influence.step.formula is None or isinstance(influence.step.formula, n.Number)
    alike = (each for each in everyone if (each.name, each.solved) == (influence.name, influence.solved))
    return "" if is_constant else influence.name, influence.solved, frozenset(each.check.name for each in alike)


def _tried(influences: Sequence[Influence], requests: list[_Request], trial: Trial) -> dict[int, Array]:
    """One case for each distinct value that is asked for, with every other number as it is."""
    cases: dict[tuple[str, float], int] = {}
    columns = {}
    for index, shifts in requests:
        each = influences[index]
        values = (each.amount.value * np.exp(shifts)).tolist()
        columns[index] = [cases.setdefault((each.name, value), len(cases)) for value in values]
    arrays = {influences[index].name: np.full(len(cases), influences[index].amount.value) for index in columns}
    for (name, value), column in cases.items():
        arrays[name][column] = value
    found = trial(arrays, {influences[index].check.name for index in columns})
    return {index: found[influences[index].check.name][own] for index, own in columns.items()}


def to_confirm(
    results: Iterable[Result], names: Collection[str] | None = None, *, solvers: bool = False
) -> list[Influence]:
    """The coefficients, factors and defaults of one element's results, or those in `names`, nearest break-even first.

    Each comes once, with the check whose verdict it changes first. A check is tried in the most severe result in
    which it rests on the number. What feeds a solver is estimated from one more solution, and only with `solvers`.
    """
    worst: dict[tuple[str, str], Influence] = {}
    made = [(result, check) for result in results for check in result.checks.values()]
    for result, check in sorted(made, key=lambda pair: pair[1].severity, reverse=True):
        if check.status == "fail" or check.utilisation is not None:
            typed = {name for name, given in result.case.inputs.items() if not given.default}
            for each in numbers_in(result, check):
                if each.name not in typed if names is None else each.name in names:
                    worst.setdefault((each.name, check.name), each)
    found = [each for each in worst.values() if not _can_try(each, solvers)]
    groups: dict[tuple[Result, bool], list[Influence]] = {}
    for each in worst.values():
        if _can_try(each, solvers):
            groups.setdefault((each.result, each.solved), []).append(each)
    for (result, solved), own in groups.items():
        found += search(own, [_reviewed(each) for each in own], on_arrays(result, held=solved))
    nearest: dict[str, Influence] = {}
    for each in sorted(found, key=lambda each: (each.distance, each.searched, -abs(each.elasticity or 0))):
        nearest.setdefault(each.name, each)
    untried = {each.name for each in found if not each.searched}
    return [attrs.evolve(each, searched=name not in untried) for name, each in nearest.items()]


def _can_try(influence: Influence, solvers: bool) -> bool:
    result, name = influence.result, influence.name
    in_group = influence.step.role == "input" and not is_formula_input(result.model, result.case, name)
    return not in_group and (solvers or not influence.solved)


def _reviewed(influence: Influence) -> Search[Influence]:
    if influence.solved:
        slope, crossing = yield from break_even.estimate(influence.present)
    else:
        slope, crossing = yield from break_even.scan(influence.present)
    return attrs.evolve(influence, elasticity=slope, crossing=crossing, searched=True, estimated=influence.solved)
