"""Checks made again at an unfavourable bound, as copies of the steps that the bound changes.

The copies are ordinary formulas, so they work on arrays and in a workbook, and are evaluated only where needed.
"""

import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.algebra import total, where
from designcheck.formula.steps import Step
from designcheck.formula.value_types import TRUTH
from designcheck.messages import Location, Text
from designcheck.rules.rules import AtBound, CheckRule, RangeRule

PREFIX = "bound."  # of every step that is made here
TOGETHER = "bounds-together"
_PARTS = ("applies", "fails_when", "demand", "capacity", "factor")


@attrs.frozen(eq=False)
class Bound:
    """Where the step `tried` holds, the checks are made again with `values` in place of those steps."""

    id: str
    tried: str
    values: Mapping[str, n.Expr]
    typed: str
    message: Text
    source: Text | None
    place: Location


def bounded(
    steps: dict[str, Step], checks: Sequence[CheckRule], bounds: Sequence[Bound], together: Text
) -> list[RangeRule]:
    """A range for each check that each bound can change, and one for all of them at once. It adds to `steps`."""
    return list(_Copier(steps, bounds).ranges(checks, together)) if bounds else []


def _all(word: str, conditions: Iterable[n.Expr]) -> n.Expr:
    return functools.reduce(lambda a, b: n.Logic(word, (a, b)), conditions)


class _Copier:
    def __init__(self, steps: dict[str, Step], bounds: Sequence[Bound]) -> None:
        self.steps = steps
        self.users: dict[str, list[str]] = {}
        for name, step in steps.items():
            for node in n.walk(step.formula) if step.formula is not None else ():
                if isinstance(node, n.Name | n.IsGiven):
                    self.users.setdefault(node.name, []).append(name)
        # A bound on an earlier step changes more, and comes first, so that a later one can rest on it.
        self.changes = {bound: self.resting_on(bound.values) for bound in bounds}
        self.bounds = sorted(bounds, key=lambda bound: -len(self.changes[bound]))
        self.copies: dict[tuple[str, tuple[Bound, ...], bool], n.Name] = {}

    def resting_on(self, names: Iterable[str]) -> set[str]:
        found = list(names)
        seen = set(found)
        for name in found:
            new = set(self.users.get(name, ())) - seen
            seen |= new
            found += new
        return seen

    def ranges(self, checks: Sequence[CheckRule], together: Text) -> Iterator[RangeRule]:
        for check in checks:
            own = [bound for bound in self.bounds if not self.changes[bound].isdisjoint(map(check.part, _PARTS))]
            if not own:
                continue
            plain = self.outcome(check, ())
            singles = [self.range(check, plain, (bound,), bound, bound.tried) for bound in own]
            yield from singles
            # Of a bound with several ends, the first stands for it.
            several = tuple({bound.id: bound for bound in reversed(own)}.values())[::-1]
            if len(several) > 1:
                tried = [self.copy(bound.tried, several[:index], True) for index, bound in enumerate(several)]
                conditions = (
                    _all("or", (n.Name(bound.tried) for bound in several)),
                    total(where(each, 1, 0) for each in tried) > 1,
                    *(~n.Name(rule.applies) | n.Name(rule.valid) for rule in singles),
                )
                about = Bound(TOGETHER, "", {}, "; ".join(each.typed for each in several), together, None, Location())
                yield self.range(check, plain, several, about, self.add("together", _all("and", conditions)).name)

    def range(
        self, check: CheckRule, plain: tuple[str, str], bounds: tuple[Bound, ...], about: Bound, tried: str
    ) -> RangeRule:
        holds, utilisation = self.outcome(check, bounds)
        at_bound = AtBound(plain[0], plain[1], utilisation)
        affects = (check.part("applies"),)  # so that a check which applies only at the bound counts too
        return RangeRule(
            about.id, holds, tried, affects, check.title, about.typed, about.message, about.source, at_bound
        )

    def outcome(self, check: CheckRule, bounds: tuple[Bound, ...]) -> tuple[str, str]:
        """The steps that say whether a check holds, and its utilisation."""
        joint = len(bounds) > 1
        applies, fails, demand, capacity, factor = (self.copy(check.part(part), bounds, joint) for part in _PARTS)
        holds = ~applies | (~fails & (factor * demand <= capacity) & (capacity >= 0))
        utilisation = self.add(check.part("utilisation"), factor * demand / capacity, truth=False)
        return self.add(check.part("holds"), holds).name, utilisation.name

    def add(self, name: str, formula: n.Expr, *, truth: bool = True) -> n.Name:
        own = f"{PREFIX}{len(self.steps)}.{name}"
        self.steps[own] = Step(own, "rule", Text(own=(("en", name),)), formula, value_type=TRUTH if truth else None)
        return n.Name(own)

    def copy(self, name: str, bounds: tuple[Bound, ...], joint: bool) -> n.Name:
        """A step as it is at these bounds. In a `joint` copy, each bound counts only where it is tried."""
        last = max((index for index, bound in enumerate(bounds) if name in self.changes[bound]), default=-1)
        key = (name, bounds := bounds[: last + 1], joint)
        if not bounds or name not in self.steps:
            return n.Name(name)
        if key not in self.copies:
            step, own = self.steps[name], f"{PREFIX}{len(self.steps)}.{name}"
            self.copies[key], self.steps[own] = n.Name(own), step  # a root's formula names the step itself
            role, place = "solved" if step.role == "solved" else "rule", step.place
            replacing = [(bound, bounds[:index]) for index, bound in enumerate(bounds) if name in bound.values]
            formula: n.Expr = n.Name(name)
            if step.formula is not None and not replacing:
                formula = self.rewritten(step.formula, bounds, joint)
            elif joint:  # where the last bound on it is not tried, it is as the others leave it
                formula = self.copy(name, tuple(each for each in bounds if each is not replacing[-1][0]), joint)
            for bound, earlier in replacing[-1:]:
                value, role, place = self.rewritten(bound.values[name], earlier, joint), "rule", bound.place
                formula = where(self.copy(bound.tried, earlier, joint) if joint else True, value, formula)
            self.steps[own] = attrs.evolve(step, name=own, role=role, formula=formula, spec=None, key="", place=place)
        return self.copies[key]

    def rewritten(self, formula: n.Expr, bounds: tuple[Bound, ...], joint: bool) -> n.Expr:
        done: dict[int, n.Expr] = {}

        def visit(node: n.Expr) -> n.Expr:
            if id(node) not in done:
                done[id(node)] = fresh(node)
            return done[id(node)]

        def fresh(node: n.Expr) -> n.Expr:
            if isinstance(node, n.Name):
                return self.copy(node.name, bounds, joint)
            if isinstance(node, n.IsGiven):
                giving = [(bound, bounds[:index]) for index, bound in enumerate(bounds) if node.name in bound.values]
                tried = (self.copy(each.tried, earlier, joint) if joint else n.Word(True) for each, earlier in giving)
                return _all("or", (node, *tried))
            if isinstance(node, n.Search):
                node = attrs.evolve(node, variable=self.copy(node.variable, bounds, joint).name)
            return node.with_parts(tuple(map(visit, node.parts())))

        return visit(formula)
