"""Checks made again at an unfavourable bound, on copies of the steps that the bound changes.

The copies are ordinary formulas, so they work on arrays and in a workbook. Most bounds are never tried, so a copy
is made only when it is asked for. Its name says what it is: `bound.2+5.scour` is `scour` at bounds 2 and 5.
"""

import functools
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.algebra import total, where
from designcheck.formula.graph import Graph, _free_names
from designcheck.formula.steps import Step
from designcheck.formula.value_types import TRUTH
from designcheck.messages import Text, msg
from designcheck.reading.numerals import fold
from designcheck.rules.rules import AtBound, CheckRule, RangeRule

PREFIX = "bound."
TOGETHER = "bounds-together"
_JOINT = "+"  # starts the bounds of a copy in which each counts only where it is tried
Bounds = tuple[int, ...]


@attrs.frozen(eq=False)
class Bound:
    """Where the step `tried` holds, the checks are made again. `values` names the step that replaces each step."""

    id: str
    tried: str
    values: Mapping[str, str]
    typed: str
    message: Text
    source: Text | None


def outcome_steps(check: CheckRule) -> Iterator[Step]:
    """Whether a check holds, and its utilisation."""
    parts = ("applies", "fails_when", "demand", "capacity", "factor")
    applies, fails, demand, capacity, factor = (n.Name(check.part(part)) for part in parts)
    holds = ~applies | (~fails & (factor * demand <= capacity) & (capacity >= 0))
    yield Step(check.part("holds"), "rule", check.title, holds, value_type=TRUTH)
    yield Step(check.part("ratio"), "rule", check.title, factor * demand / capacity)


def _all(word: str, conditions: Iterable[n.Expr]) -> n.Expr:
    return functools.reduce(lambda a, b: n.Logic(word, (a, b)), conditions)


class BoundedGraph(Graph):
    """It has every copy by name, but lists only the steps that were declared."""

    def __init__(self, steps: Iterable[Step], bounds: Sequence[Bound]) -> None:
        super().__init__(steps)
        changes = {bound: self._resting_on(bound.values) for bound in bounds}
        # A bound on an earlier step changes more, and comes first, so that a later one can rest on it.
        self._bounds = sorted(bounds, key=lambda bound: -len(changes[bound]))
        self._changes = [changes[bound] for bound in self._bounds]
        self._copies: dict[str, Step] = {}
        self._ruled: list[str] = []  # the steps that the ranges name

    def __getitem__(self, name: str) -> Step:
        found = self._steps.get(name) or self._copies.get(name)
        if found is None:
            if not name.startswith(PREFIX):
                raise KeyError(name)
            found = self._copies.setdefault(name, self._made(name))
        return found

    def needs(self, name: str) -> list[str]:
        if name not in self._needs:
            formula = self[name].formula
            self._needs[name] = [] if formula is None else list(dict.fromkeys(_free_names(formula)))
        return self._needs[name]

    def height(self, name: str) -> int:
        if name not in self._heights and name not in self._steps:
            formula = self[name].formula
            self._heights[name] = 0 if formula is None else n.height(formula)
        return super().height(name)

    def ancestors(self, names: Iterable[str]) -> set[str]:
        names = list(names)
        copies = self._copies_under(names)
        return super().ancestors((*names, *(other for name in copies for other in self.needs(name))))

    def with_copies(self) -> list[str]:
        """Every step, and every copy that a range may need, each after those that it rests on."""
        return [*self, *self._copies_under(self._ruled)]

    def _copies_under(self, names: Iterable[str]) -> list[str]:
        """The copies that these steps are or may rest on, each after those that it needs."""
        found: dict[str, None] = {}
        waiting = [name for name in names if name not in self._steps]
        while waiting:
            first = [other for other in self.needs(waiting[-1]) if other not in self._steps and other not in found]
            if first:
                waiting += first
            else:
                found[waiting.pop()] = None
        return list(found)

    def ranges(self, check: CheckRule, accepted: Container[str]) -> Iterator[RangeRule]:
        """One for each bound that can change a check, and one for all that were not accepted at once."""
        own = [index for index, changes in enumerate(self._changes) if check.part("holds") in changes]
        singles = [self._range(check, (index,), self._bounds[index]) for index in own]
        yield from singles
        # Of a bound with several ends, the first stands for it.
        first = {self._bounds[index].id: index for index in reversed(own)}
        several = tuple(sorted(index for id, index in first.items() if fold(id) not in accepted))
        if len(several) > 1:
            tried = [self._copy(self._bounds[index].tried, several[:at], True) for at, index in enumerate(several)]
            conditions = (
                _all("or", (n.Name(self._bounds[index].tried) for index in several)),
                total(where(each, 1, 0) for each in tried) > 1,
                *(~n.Name(rule.applies) | n.Name(rule.valid) for rule in singles if fold(rule.id) not in accepted),
            )
            name, typed = f"{PREFIX}all.{check.name}", ", ".join(self._bounds[index].typed for index in several)
            self._copies[name] = Step(name, "rule", check.title, _all("and", conditions), value_type=TRUTH)
            about = Bound(TOGETHER, name, {}, typed, msg("rules.bound.together"), None)
            members = tuple((self._bounds[index].id, each.name) for index, each in zip(several, tried, strict=True))
            yield self._range(check, several, about, members)

    def _range(
        self, check: CheckRule, bounds: Bounds, about: Bound, members: tuple[tuple[str, str], ...] = ()
    ) -> RangeRule:
        plain = check.part("holds"), check.part("ratio")
        holds, ratio = (self._copy(name, bounds, len(bounds) > 1).name for name in plain)
        affects = (check.part("applies"),)  # so that a check which applies only at the bound counts too
        self._ruled += (about.tried, holds, ratio)
        told = (about.typed, about.message, about.source)
        return RangeRule(about.id, holds, about.tried, affects, check.title, *told, AtBound(*plain, ratio, members))

    def _resting_on(self, names: Iterable[str]) -> set[str]:
        found = set(names)
        for name in self._steps:
            if not (found.isdisjoint(self._needs[name]) and found.isdisjoint(self._tested[name])):
                found.add(name)
        return found

    def _copy(self, name: str, bounds: Bounds, joint: bool) -> n.Name:
        """A step as it is at these bounds. Those after the last that changes it are left out of its name."""
        while bounds and name not in self._changes[bounds[-1]]:
            bounds = bounds[:-1]
        return n.Name(f"{PREFIX}{_JOINT * joint}{'+'.join(map(str, bounds))}.{name}" if bounds else name)

    def _tried(self, bounds: Bounds, joint: bool) -> n.Expr:
        """Whether the last of these bounds counts, given those before it."""
        return self._copy(self._bounds[bounds[-1]].tried, bounds[:-1], joint) if joint else n.Word(True)

    def _replacing(self, name: str, bounds: Bounds) -> list[Bounds]:
        """Each bound that replaces a step, with those before it."""
        return [bounds[: at + 1] for at, index in enumerate(bounds) if name in self._bounds[index].values]

    def _made(self, own: str) -> Step:
        listed, _, name = own.removeprefix(PREFIX).partition(".")
        step, joint = self._steps[name], listed.startswith(_JOINT)
        bounds = tuple(map(int, listed.removeprefix(_JOINT).split("+")))
        if replacing := self._replacing(name, bounds):
            *earlier, last = replacing[-1]
            formula: n.Expr = self._copy(self._bounds[last].values[name], tuple(earlier), joint)
            if joint:
                otherwise = self._copy(name, tuple(index for index in bounds if index != last), joint)
                formula = where(self._tried(replacing[-1], joint), formula, otherwise)
        else:
            assert step.formula is not None
            formula = self._rewritten(step.formula, bounds, joint)
        role = "solved" if isinstance(formula, n.Solve) else "rule"
        return attrs.evolve(step, name=own, role=role, formula=formula, spec=None, key="")

    def _rewritten(self, formula: n.Expr, bounds: Bounds, joint: bool) -> n.Expr:
        done: dict[int, n.Expr] = {}

        def visit(node: n.Expr) -> n.Expr:
            if id(node) not in done:
                done[id(node)] = fresh(node)
            return done[id(node)]

        def fresh(node: n.Expr) -> n.Expr:
            if isinstance(node, n.Name):
                return self._copy(node.name, bounds, joint)
            if isinstance(node, n.IsGiven):
                return _all("or", (node, *(self._tried(each, joint) for each in self._replacing(node.name, bounds))))
            if isinstance(node, n.Search):
                node = attrs.evolve(node, variable=self._copy(node.variable, bounds, joint).name)
            return node.with_parts(tuple(map(visit, node.parts())))

        return visit(formula)
