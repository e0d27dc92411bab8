"""Why a value is in doubt: a range, a slip, a solver that did not converge, a value that is no number."""

from collections.abc import Iterator, Mapping

import attrs
import numpy as np

from designcheck.formula.evaluation import Evaluation
from designcheck.formula.masks import Mask, anywhere, both, either, union
from designcheck.formula.value_types import TRUTH
from designcheck.rules.case import Case
from designcheck.rules.model import Model, RangeRule

UNSOLVED = ("not-converged", "refused")
_ACCEPTABLE = ("range", "outside-table", "unusual")


@attrs.frozen(eq=False)
class ValidityFlag:
    """In the cases of `mask`, what rests on the steps in `affects` is unverified.

    `cause` is range, unusual, impossible, or one of a Value's flaws.
    """

    id: str
    cause: str
    affects: tuple[str, ...]
    mask: Mask
    rule: RangeRule | None = None

    @property
    def acceptable(self) -> bool:
        return self.cause in _ACCEPTABLE

    def touches(self, reach: Mapping[str, Mask]) -> Mask:
        return both(self.mask, union(reach[name] for name in self.affects if name in reach))


def flag_id(name: str, cause: str) -> str:
    name = name.replace(".", "-")
    return f"unusual-{name}" if cause == "unusual" else f"{name}-{cause}"


def holds(evaluation: Evaluation, condition: str) -> Mask:
    """Where a condition is known to be true."""
    found = evaluation.of(condition)
    return both(found.value, ~found.lacking)


def undecided(evaluation: Evaluation, condition: str) -> Mask:
    """Where a condition lacks an input, or compares what is no number."""
    if not _may_compare_no_number(evaluation, condition):
        return evaluation.of(condition).lacking
    unsound = (
        both(mask, evaluation.of(name).flaws.get("not-finite", np.False_))
        for name, mask in evaluation.reach({condition: np.True_}, through=TRUTH).items()
    )
    return union((evaluation.of(condition).lacking, *unsound))


def _may_compare_no_number(evaluation: Evaluation, condition: str) -> bool:
    """A quick test, since few conditions do and a search of the whole evaluation is slow."""
    waiting, seen = [condition], {condition}
    for name in waiting:
        found = evaluation.of(name)
        if found.flaws:
            return True
        new = [each for each in found.uses if each not in seen and evaluation.graph[each].value_type == TRUTH]
        seen.update(new)
        waiting += new
    return False


def may_hold(evaluation: Evaluation, condition: str) -> Mask:
    """Where a condition is not known to be false."""
    return either(evaluation[condition], undecided(evaluation, condition))


def find_flags(model: Model, case: Case, evaluation: Evaluation, reach: Mapping[str, Mask]) -> list[ValidityFlag]:
    """The doubts about these steps, and about every input."""
    found = [
        *(flag for rule in model.ranges for flag in _of_range(rule, evaluation, reach)),
        *(flag for name in model.graph if name in reach for flag in _of_step(name, evaluation)),
    ]
    for name, given in case.inputs.items():
        spec = model.graph[name].spec
        if spec:
            found.append(
                ValidityFlag(
                    flag_id(name, "unusual"), "unusual", (name, *given.within), ~spec.is_usual(evaluation[name])
                )
            )
    return [flag for flag in found if anywhere(flag.mask)]


def _of_range(rule: RangeRule, evaluation: Evaluation, reach: Mapping[str, Mask]) -> Iterator[ValidityFlag]:
    used = union(both(reach[name], ~evaluation.of(name).lacking) for name in rule.affects if name in reach)
    if anywhere(used):
        used = both(used, holds(evaluation, rule.bound.holds)) if rule.bound else used
    if anywhere(used):
        used = both(used, may_hold(evaluation, rule.applies))
    if anywhere(used):
        outside = either(~evaluation[rule.valid], undecided(evaluation, rule.valid))
        if rule.bound:
            outside = either(outside, _unsolved(evaluation, rule.valid))
        yield ValidityFlag(rule.id, "range", rule.affects, both(used, outside), rule)


def _unsolved(evaluation: Evaluation, name: str) -> Mask:
    """Where a step rests on a solver that gave no answer."""
    if not any(flaw in each.flaws for each in evaluation.values.copy().values() if each.flaws for flaw in UNSOLVED):
        return np.False_
    reach = evaluation.reach({name: np.True_})
    return union(
        both(mask, evaluation.of(n).flaws.get(flaw, np.False_)) for n, mask in reach.items() for flaw in UNSOLVED
    )


def _of_step(name: str, evaluation: Evaluation) -> Iterator[ValidityFlag]:
    found, step = evaluation.of(name), evaluation.graph[name]
    whole = ~found.lacking
    for cause, mask in found.flaws.items():
        if cause == "not-finite":  # only where it begins
            mask = mask & ~union(m & _is_flawed(evaluation, other) for other, m in found.uses.items())
        yield ValidityFlag(flag_id(name, cause), cause, (name,), both(mask, whole))
    if step.spec and step.role != "input":
        number = both(whole, np.isfinite(found.value))
        admitted = step.spec.admits(found.value)
        yield ValidityFlag(flag_id(name, "impossible"), "impossible", (name,), number & ~admitted)
        unusual = ~step.spec.is_usual(found.value) | ((found.value == 0) & (step.spec.usual[0] > 0))
        yield ValidityFlag(flag_id(name, "unusual"), "unusual", (name,), number & admitted & unusual)


def _is_flawed(evaluation: Evaluation, name: str) -> Mask:
    return union(mask for cause, mask in evaluation.of(name).flaws.items() if cause != "outside-table")
