"""The verdicts of one case, or of an array of cases, in the worst of some directions and water levels.

Inside, an array has a row for each direction at each level, and then the axes of the cases. What is handed out
has one value for each case.
"""

import enum
from collections.abc import Mapping
from typing import Any

import attrs
import numpy as np
from numpy.typing import NDArray

from designcheck.formula.evaluation import Evaluation
from designcheck.formula.functions import at_most
from designcheck.formula.masks import Mask, anywhere, both, either, union, widen
from designcheck.formula.solving import Memo
from designcheck.reading.numerals import fold
from designcheck.rules.bounds import TOGETHER
from designcheck.rules.case import LEVEL, Case
from designcheck.rules.flags import ValidityFlag, find_flags, holds, may_hold
from designcheck.rules.model import CheckRule, Model

Array = NDArray[Any]


class Status(enum.IntEnum):
    """From the least to the most serious. A check that does not apply is absent."""

    ABSENT = 0
    NOT_CHECKED = 1
    PASS = 2
    UNVERIFIED = 3
    FAIL = 4

    @property
    def word(self) -> str:
        return self.name.lower()


def severity(status: Any, utilisation: Any) -> Array:
    """A number that sorts verdicts. A check that was not made is worse than a pass."""
    rank = np.where(status == Status.NOT_CHECKED, 2.5, status)
    return np.asarray(rank + np.arctan(np.where(np.isnan(utilisation), np.inf, utilisation)) / 8)


@attrs.frozen(eq=False)
class Outcome:
    """One check in each case. `row` is its worst row, and utilisation is NaN where there is none.

    Where `calm` holds, the status and the utilisation are those with no waves.
    """

    rule: CheckRule
    status: Array
    utilisation: Array
    row: Array
    calm: Any = np.False_


class Rows:
    """`arrays` replace inputs by name, and broadcast to the cases. `checks=False` gives the loads alone.

    `levels` has a row for each water level, and then the axes of the cases.
    """

    def __init__(
        self,
        model: Model,
        case: Case,
        *,
        arrays: Mapping[str, Any] | None = None,
        strict: bool = False,
        checks: bool = True,
        memo: Memo | None = None,
        levels: Array | None = None,
    ) -> None:
        self.model, self.case, self.strict = model, case, strict
        arrays = arrays or {}
        cases = np.broadcast_shapes((1,), *map(np.shape, arrays.values()))
        self.directions = case.directions * (1 if levels is None else len(levels))  # of each row
        self.shape = (len(self.directions), *cases)
        several = len(case.directions) > 1
        direction = np.reshape(self.directions, (-1, *(1 for _ in cases))) if several else case.directions[0]
        self.level = None if levels is None else np.repeat(levels, len(case.directions), axis=0)  # of each row
        inputs = {name: given.value for name, given in case.inputs.items()} | {"direction": direction, **arrays}
        self.evaluation = Evaluation(model.graph, inputs if self.level is None else inputs | {LEVEL: self.level}, memo)
        self.unmet = self._unmet_requirements()
        self.accepted = {fold(id): reason for id, reason in case.accept.items()}
        self.checks: dict[str, Outcome] = {}
        self.flags: list[ValidityFlag] = []
        self.raised: dict[str, Mask] = {}  # where each doubt touches a result
        self.reach: dict[str, Mask] = {}
        self.reaches: dict[str, dict[str, Mask]] = {}  # of each check
        self.refused = self.each(union(self.unmet.values()))
        if not self.refused.all() or (case.tide and case.tide.doubt):  # a level that was not typed refuses nothing
            self._assess([rule for rule in model.checks if checks and rule.stage == case.stage])

    def each(self, mask: Mask) -> Array:
        """For each case, whether this holds in any row."""
        return np.asarray(np.broadcast_to(mask, self.shape).any(axis=0))

    @property
    def sound(self) -> Array:
        """For each case, whether it meets every requirement."""
        return ~self.each(union(self.unmet.values()))

    def at(self, value: Any, row: Array) -> Array:
        """For each case, the value in that case's row."""
        full = np.broadcast_to(value, self.shape)
        return np.asarray(full[0] if self.shape[0] == 1 else np.take_along_axis(full, row[None], axis=0)[0])

    @property
    def row(self) -> Array:
        """The row with the greatest horizontal force."""
        if self.shape[0] == 1 or "horizontal_force" not in self.reach:
            return np.broadcast_to(0, self.shape[1:])
        return _first_greatest(np.broadcast_to(np.nan_to_num(self.evaluation["horizontal_force"]), self.shape))

    def value(self, name: str) -> Array:
        """A step's value in that row. NaN where it lacks an input."""
        found = self.evaluation.of(name)
        return self.at(np.where(found.lacking, np.nan, found.value) if found.missing else found.value, self.row)

    def is_accepted(self, flag: ValidityFlag) -> bool:
        return flag.acceptable and fold(flag.id) in self.accepted

    def essential(self, rule: CheckRule) -> Array:
        """For each case, whether a check is essential or may be."""
        return self.each(either(may_hold(self.evaluation, rule.part("essential")), np.bool_(self.strict)))

    def left_out(self) -> dict[str, Array]:
        """Where each essential check was not checked, by the id of its warning."""
        return {
            f"{name}-not-checked": unchecked & self.essential(outcome.rule)
            for name, outcome in self.checks.items()
            if (unchecked := outcome.status == Status.NOT_CHECKED.value).any()
        }

    def remarks(self, group: str) -> dict[str, Mask]:
        """Where each of the ruleset's warnings, notes or gaps is shown."""
        found: dict[str, Mask] = {}
        for rule in self.model.remarks:
            shown = self.reach.get(rule.about, np.False_) if rule.about else np.bool_(self.case.stage == "service")
            if rule.group == group and anywhere(shown):
                widen(found, rule.id, both(shown, holds(self.evaluation, rule.when)))
        return found

    def warnings(self) -> dict[str, Array]:
        """Where each warning is raised, by its id."""
        found = {id: self.each(mask) for id, mask in (self.raised | self.remarks("warnings")).items()} | self.left_out()
        return {id: mask for id, mask in found.items() if mask.any()}

    @property
    def status(self) -> Array:
        """The worst check. An essential one that was left out makes it unverified, unless that is accepted."""
        found = np.full(self.shape[1:], Status.NOT_CHECKED.value, np.int8)
        for outcome in self.checks.values():
            found = np.maximum(found, outcome.status)
        for id, mask in self.left_out().items():
            if fold(id) not in self.accepted:
                found = np.where(mask, np.maximum(found, Status.UNVERIFIED.value), found)
        return found

    def _unmet_requirements(self) -> dict[str, Mask]:
        """Once every case is refused no solver is run, since it would stand on the bad input."""
        found: dict[str, Mask] = {}
        for requirement in self.model.requirements:
            if np.all(union(found.values())) and self.model.needs_solver(requirement.step):
                continue
            met = self.evaluation.of(requirement.step)
            widen(found, requirement.step, both(~met.value, ~union((met.lacking, *met.flaws.values()))))
        return found

    def _assess(self, rules: list[CheckRule]) -> None:
        evaluation = self.evaluation
        wanted = evaluation.reach({n: ~evaluation.of(n).lacking for n in self.model.wanted[self.case.stage]})
        self.reaches = {rule.name: evaluation.reach(self._roots(rule)) for rule in rules}
        for reach in (wanted, *self.reaches.values()):
            for name, mask in reach.items():
                widen(self.reach, name, mask)
        flags = find_flags(self.model, self.case, evaluation, self.reach)
        self.flags = [self._unexplained(flag, flags) if flag.id == TOGETHER else flag for flag in flags]
        for flag in self.flags:
            slip = flag.cause == "unusual" and self.model.graph[flag.affects[0]].role == "input"
            shown = flag.mask if slip and self.case.stage == "service" else flag.touches(wanted)
            if flag.cause == "refused":
                self.refused = self.refused | self.each(flag.touches(self.reach))
            elif flag.cause != "not-finite":  # a main value that is no number is left out
                widen(self.raised, flag.id, shown)
        outcomes = (self._outcome(rule) for rule in rules)
        self.checks = {outcome.rule.name: outcome for outcome in outcomes if outcome.status.any()}

    def _unexplained(self, together: ValidityFlag, flags: list[ValidityFlag]) -> ValidityFlag:
        """Bounds that fail a check together need no warning where one fails it alone, in another row."""
        bounds = (each for each in flags if each.rule and each.rule.bound and each.affects == together.affects)
        alone = union(each.mask for each in bounds if each is not together and not self.is_accepted(each))
        return attrs.evolve(together, mask=together.mask & ~self.each(alone)) if anywhere(alone) else together

    def _roots(self, rule: CheckRule) -> dict[str, Mask]:
        applies = self.evaluation.of(rule.part("applies"))
        active = applies.value | applies.lacking
        parts = {rule.part(part): active for part in ("demand", "capacity", "factor", "fails_when")}
        return {rule.part("applies"): np.True_, **parts}

    def _outcome(self, rule: CheckRule) -> Outcome:
        reach = self.reaches[rule.name]
        applies = self.evaluation.of(rule.part("applies"))
        active = reach.get(rule.part("demand"), np.False_)
        # A check cannot be dropped on the strength of a value that is in doubt.
        deciding = self.evaluation.reach({rule.part("applies"): ~active})
        undecided = union(flag.touches(deciding) for flag in self.flags if not self.is_accepted(flag))
        status, utilisation = np.int8(Status.UNVERIFIED) * np.asarray(undecided), np.array(np.nan)
        forced: Mask = np.False_
        if anywhere(active):
            parts = [self.evaluation.of(rule.part(part)) for part in ("demand", "capacity", "factor", "fails_when")]
            demand, capacity, factor = (part.value for part in parts[:3])
            forced = holds(self.evaluation, rule.part("fails_when"))
            lacking = applies.lacking | union(part.lacking for part in parts[:3])
            with np.errstate(all="ignore"):
                needed = factor * demand
                finite, ratio = np.isfinite(needed) & np.isfinite(capacity), needed / capacity
                passes = at_most(needed, capacity) & (capacity >= 0)
            # Numbers that fail do so whether or not `fails_when` can be told.
            lacking = either(lacking, both(parts[3].lacking, passes | ~finite) if parts[3].missing else np.False_)
            meaningful = both(finite & np.isfinite(ratio), both(~lacking, capacity > 0)) & ~both(forced, passes)
            utilisation = np.where(meaningful, ratio, np.nan)
            flagged = union(flag.touches(reach) for flag in self.flags if not self.is_accepted(flag))
            cases = [~active, forced, lacking, finite & ~passes, ~finite | flagged]
            verdicts = map(np.int8, (Status.FAIL, Status.NOT_CHECKED, Status.FAIL, Status.UNVERIFIED))
            status = np.select(np.broadcast_arrays(*cases), [status, *verdicts], np.int8(Status.PASS))
        shown = status > Status.NOT_CHECKED.value
        for flag in self.flags:
            touched = both(flag.touches(reach), shown)
            widen(self.raised, flag.id, both(touched, ~forced) if flag.cause == "not-finite" else touched)
        row = worst = np.broadcast_to(0, self.shape[1:])
        if self.shape[0] > 1:
            row = worst = _first_greatest(np.broadcast_to(severity(status, utilisation), self.shape))
        if self.level is not None:  # a doubt at one level must not hide a greater load at another
            sure = np.where(status == Status.UNVERIFIED, Status.PASS.value, status)
            greatest = _first_greatest(np.broadcast_to(severity(sure, utilisation), self.shape))
            row = np.where(self.at(status, greatest) == Status.NOT_CHECKED, worst, greatest)
        return Outcome(rule, self.at(status, worst), self.at(utilisation, row), row)


def _first_greatest(values: Array) -> Array:
    """The first row that is the greatest to within rounding, so that a tie does not hang on the last bit."""
    greatest = values.max(axis=0)
    return np.asarray(np.argmax(values >= greatest - 1e-13 * np.abs(greatest), axis=0))
