"""How far each step is in doubt, as a number that passes down the branches that are taken.

These are the doubts of rules/doubts.py, and the one that only a workbook has: being out of date.
"""

from collections.abc import Iterator

from designcheck.formula.value_types import TRUTH
from designcheck.reading.numerals import fold
from designcheck.reports.workbook.entries import admitted, unusual
from designcheck.reports.workbook.step_cells import StepCells, resting_on
from designcheck.reports.workbook.terms import FALSE, Term, any_of, choose, worst
from designcheck.rules.flags import UNSOLVED, ValidityFlag, flag_id
from designcheck.rules.model import RangeRule

ACCEPTABLE, LASTING, STALE = 1, 2, 3


class ValidityFlags:
    """The flags of one direction. Those that do not depend on direction are shared from `first`."""

    def __init__(self, calculation: StepCells, first: "ValidityFlags | None") -> None:
        self.calculation = calculation
        self.accepted = {fold(id) for id in calculation.case.accept}
        self.ranges = calculation.setting.result.model.ranges
        self._levels: dict[str, Term] = {}
        self._unsounds: dict[str, Term] = {}
        self._unsolveds: dict[str, Term] = {}
        self._found: dict[str, list[ValidityFlag]] = {}
        self._first = first or self
        turning = calculation.turning
        affected = (name for rule in self.ranges if {rule.valid, rule.applies} & turning for name in rule.affects)
        self._turning: set[str] = first._turning if first else resting_on(calculation.graph, (*turning, *affected))

    def level(self, name: str) -> Term:
        """The worst doubt about this step or anything that it rests on, leaving out those that are accepted."""
        if self._first is not self and name not in self._turning:
            return self._first.level(name)
        if name not in self._levels:
            line = self.calculation[name]
            inherited = [choose(mask, self.level(other), 0) for other, mask in line.uses.items()]
            with self.calculation.about(name):
                self._levels[name] = worst((*inherited, *self._own(name))).kept()
        return self._levels[name]

    def outside(self, rule: RangeRule) -> Term:
        with self.calculation.about(rule.valid):
            applies = self.applies(rule)
            if applies.always(False):
                return applies
            outside = ~self.calculation[rule.valid].holds | self._unsound(rule.valid)
            return (applies & (outside | self._unsolved(rule.valid) if rule.bound else outside)).kept()

    def applies(self, rule: RangeRule) -> Term:
        applies = self.may_hold(rule.applies)
        return (
            applies & self.calculation[rule.bound.holds].holds if rule.bound and not applies.always(False) else applies
        )

    def _unsolved(self, name: str) -> Term:
        """Where a step rests on a solver that gave no answer."""
        if name not in self._unsolveds:
            line = self.calculation[name]
            inner = (mask & self._unsolved(other) for other, mask in line.uses.items())
            self._unsolveds[name] = any_of((*(line.flaws.get(flaw, FALSE) for flaw in UNSOLVED), *inner)).kept()
        return self._unsolveds[name]

    def may_hold(self, condition: str) -> Term:
        """Where a condition is not known to be false."""
        line = self.calculation[condition]
        return line.value | line.lacking | self._unsound(condition)

    def _unsound(self, condition: str) -> Term:
        """Where a condition, or one that it is made of, compares what is no number."""
        if condition not in self._unsounds:
            line, graph = self.calculation[condition], self.calculation.graph
            inner = (mask & self._unsound(name) for name, mask in line.uses.items() if graph[name].value_type == TRUTH)
            self._unsounds[condition] = any_of((line.flaws.get("not-finite", FALSE), *inner)).kept()
        return self._unsounds[condition]

    def undecided(self, rule: RangeRule) -> Term:
        """Where it is not known whether a range is kept."""
        applies = self.applies(rule)
        valid = FALSE if applies.always(False) else applies & self.calculation[rule.valid].stale
        return self.calculation[rule.applies].stale | valid

    def of_step(self, name: str) -> list[ValidityFlag]:
        """The doubts that begin at this step, other than its ranges. Each one's mask is a Term."""
        found = (self if name in self._turning else self._first)._found
        if name not in found:
            found[name] = [flag for flag in self._of_step(name) if not flag.mask.always(False)]
        return found[name]

    def _of_step(self, name: str) -> Iterator[ValidityFlag]:
        line, step = self.calculation[name], self.calculation.graph[name]
        found = dict(line.flaws)
        if step.role == "input":
            inputs = self.calculation.setting.inputs
            for key, entry in inputs.items():
                if entry.given and (key == name or name in entry.given.within):
                    yield ValidityFlag(
                        flag_id(key, "unusual"), "unusual", (name,), unusual(entry.step.spec, entry.value)
                    )
            return
        if step.kind:
            found["not-finite"] = found.get("not-finite", FALSE) | ~line.value.is_number()
        if step.spec:
            possible = admitted(step.spec, line.value)
            found["impossible"] = line.value.is_number() & ~possible
            zero = line.value.equals(0.0) if step.spec.usual[0] > 0 else FALSE
            found["unusual"] = line.value.is_number() & possible & (unusual(step.spec, line.value) | zero)
        for cause, mask in found.items():
            yield ValidityFlag(flag_id(name, cause), cause, (name,), mask & ~line.lacking)

    def _own(self, name: str) -> Iterator[Term]:
        for flag in self.of_step(name):
            if not (flag.acceptable and fold(flag.id) in self.accepted):
                yield choose(flag.mask, ACCEPTABLE if flag.acceptable else LASTING, 0)
        whole = ~self.calculation[name].lacking
        rules = [rule for rule in self.ranges if name in rule.affects and fold(rule.id) not in self.accepted]
        if rules and not whole.always(False):
            undecided, outside = any_of(map(self.undecided, rules)), any_of(map(self.outside, rules))
            yield choose(whole, choose(undecided, STALE, outside, ACCEPTABLE, 0), 0)
