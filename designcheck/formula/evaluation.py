"""A graph's values for one case or an array of cases, worked out on demand.

Each value records the cases in which it used other steps, so that a missing input or a doubt
reaches just the results that rest on it.
"""

import math
from collections.abc import Mapping
from typing import Any

import attrs
import numpy as np

from designcheck.formula import nodes as n
from designcheck.formula.callers import calling_line
from designcheck.formula.functions import at_most
from designcheck.formula.graph import Graph, unknown_name
from designcheck.formula.masks import Mask, anywhere, both, either, union, widen
from designcheck.formula.search import Function, find_peak, find_root
from designcheck.formula.solving import Memo, output_of, solve_each
from designcheck.formula.value_types import OBJECT, TRUTH, ValueType
from designcheck.reading.dimensions import Dim

_MOST_NESTING = 120  # levels of the formulas that are being worked out, one inside another


class _TooDeepError(Exception):
    """Names a step that must be worked out before those that wait for it."""


@attrs.define(eq=False)
class Value:
    """A step's value, and where it used each other step, lacks each input, and has each flaw.

    The flaws are `not-finite`, `outside-table`, `not-converged` and `refused` (by a solver).
    """

    value: Any = None
    uses: dict[str, Mask] = attrs.Factory(dict)
    missing: dict[str, Mask] = attrs.Factory(dict)
    flaws: dict[str, Mask] = attrs.Factory(dict)

    @property
    def lacking(self) -> Mask:
        return union(self.missing.values()) if self.missing else np.False_


class Evaluation:
    """`inputs` are in SI units. One under a step's name stands in for that step's formula."""

    def __init__(self, graph: Graph, inputs: Mapping[str, Any], memo: Memo | None = None) -> None:
        self.graph, self.inputs = graph, inputs
        self.memo: Memo = {} if memo is None else memo
        self.values: dict[str, Value] = {}

    def __getstate__(self) -> dict[str, Any]:
        """A copy starts a memo of its own, whose keys hold the ids of objects."""
        return {**vars(self), "memo": {}}

    def changed(self, inputs: Mapping[str, Any]) -> "Evaluation":
        """The same calculation with some values set, as for a curve in a figure. Solutions are shared."""
        return Evaluation(self.graph, {**self.inputs, **inputs}, self.memo)

    def __getitem__(self, name: str) -> Any:
        """A step's value. It is NaN, or another blank, where an input is missing."""
        return self.of(name).value

    def has(self, name: str) -> bool:
        """Whether the step lacks no input. For a step that only some forms have, ask `name in graph` first."""
        if name not in self.graph:
            raise unknown_name(name, self.graph, calling_line())
        return not self.of(name).missing

    def of(self, name: str, nesting: int = 0) -> Value:
        """`nesting` counts the levels of the formulas that wait for this one."""
        if name in self.values:
            return self.values[name]
        if nesting > _MOST_NESTING:
            raise _TooDeepError(name)
        if nesting:
            self._work_out(name, nesting)
            return self.values[name]
        waiting = [name]
        with np.errstate(all="ignore"):
            while waiting:
                try:
                    self._work_out(waiting[-1], 0)
                    waiting.pop()
                except _TooDeepError as deep:  # Python's stack is short, so the deep step is worked out first
                    waiting.append(deep.args[0])
        return self.values[name]

    def _work_out(self, name: str, nesting: int) -> None:
        step, found = self.graph[name], Value()
        if name in self.inputs:
            found.value = _as_numpy(self.inputs[name], step.value_type)
        elif step.formula is None:
            found.value, found.missing = _blank(step.value_type), {name: np.True_}
        else:
            found.value = _Walk(self, found, nesting + self.graph.height(name)).value(step.formula, np.True_)
            if isinstance(step.value_type, Dim):
                if not (isinstance(found.value, float) and math.isfinite(found.value)):
                    widen(found.flaws, "not-finite", ~np.isfinite(found.value))
            elif step.value_type == TRUTH:  # a solver that gave no answer leaves NaN
                found.value = _truth(found.value)
        self.values.setdefault(name, found)

    def formula(self, formula: n.Expr) -> Any:
        """The value of any formula in this graph's names."""
        with np.errstate(all="ignore"):
            return _Walk(self, Value(), 0).value(formula, np.True_)

    def is_given(self, name: str) -> bool:
        return name in self.inputs or self.graph[name].formula is not None

    def reach(self, roots: Mapping[str, Mask], through: ValueType | None = None) -> dict[str, Mask]:
        """Every step that these rest on, and in which cases. `through` follows only the steps of one sort."""
        found: dict[str, Mask] = {}
        for name, mask in roots.items():
            if anywhere(mask):
                self.of(name)
                found[name] = mask
        for name in reversed(self.values.copy()):  # each is stored after those that it used, by any thread
            if name in found:
                for other, mask in self.values[name].uses.items():
                    if through is None or self.graph[other].value_type == through:
                        widen(found, other, both(found[name], mask))
        return found


def _as_numpy(value: Any, value_type: ValueType | None) -> Any:
    if isinstance(value_type, Dim):
        return np.asarray(value, dtype=float)[()]
    return np.asarray(value, dtype=bool)[()] if value_type == TRUTH else value


def _blank(value_type: ValueType | None) -> Any:
    return (
        np.float64("nan")
        if isinstance(value_type, Dim)
        else np.False_
        if value_type == TRUTH
        else None
        if value_type == OBJECT
        else ""
    )


class _Walk:
    """Evaluates one formula, and notes in `into` what it used."""

    def __init__(self, evaluation: Evaluation, into: Value, nesting: int) -> None:
        self.evaluation, self.into, self.nesting = evaluation, into, nesting
        self.bound: dict[str, Any] = {}
        self.known: dict[int, tuple[Mask, Any]] = {}

    def value(self, node: n.Expr, mask: Mask) -> Any:
        known = self.known.get(id(node))
        if known is not None and known[0] is mask:
            return known[1]
        if isinstance(node, n.Name):
            found = self.bound[node.name] if node.name in self.bound else self.use(node.name, mask)
        elif isinstance(node, n.Call):
            args = [self.value(arg, mask) for arg in node.args]
            if node.function.rule in ("order", "equality"):
                self._note_no_number(args, mask)
            found = node.function.evaluate(*args)
        else:
            found = self._other(node, mask)
        self.known[id(node)] = (mask, found)
        return found

    def _note_no_number(self, sides: list[Any], mask: Mask) -> None:
        a, b = sides
        if isinstance(a, float) and isinstance(b, float) and a == a and b == b:
            return
        if np.asarray(a).dtype.kind == "f":
            widen(self.into.flaws, "not-finite", both(mask, either(np.isnan(a), np.isnan(b))))

    def _other(self, node: n.Expr, mask: Mask) -> Any:
        match node:
            case n.Number():
                return np.float64(node.value)
            case n.If():
                return self.choose(node, mask)
            case n.Logic():
                return self.logic(node, mask)
            case n.Word():
                return np.bool_(node.value) if isinstance(node.value, bool) else node.value
            case n.IsGiven():
                return np.bool_(self.evaluation.is_given(node.name))
            case n.Interpolation():
                return self.table(node, mask)
            case n.Search():
                return self.search(node, mask)
            case n.Output():
                return output_of(self.value(node.args[0], mask), node.key)
        assert isinstance(node, n.Solve)
        return self.solve(node)

    def use(self, name: str, mask: Mask) -> Any:
        found = self.evaluation.of(name, self.nesting)
        widen(self.into.uses, name, mask)
        for lacking, where in found.missing.items():
            widen(self.into.missing, lacking, both(mask, where))
        return found.value

    def choose(self, node: n.If, mask: Mask) -> Any:
        condition = _truth(self.value(node.args[0], mask))
        if mask is np.True_ and type(condition) is np.bool_:
            return self.value(node.args[1 if condition else 2], mask)
        if not anywhere(otherwise := both(mask, ~condition)):
            return self.value(node.args[1], mask)
        if not anywhere(then := both(mask, condition)):
            return self.value(node.args[2], mask)
        return np.where(condition, self.value(node.args[1], then), self.value(node.args[2], otherwise))

    def logic(self, node: n.Logic, mask: Mask) -> Any:
        undecided: Mask = np.True_
        for arg in node.args:
            truth = _truth(self.value(arg, mask if undecided is np.True_ else both(mask, undecided)))
            undecided = both(undecided, truth if node.word == "and" else ~truth)
            if not anywhere(both(mask, undecided)):
                break
        return undecided if node.word == "and" else ~undecided

    def table(self, node: n.Interpolation, mask: Mask) -> Any:
        x, *points = (self.value(arg, mask) for arg in node.args)
        xs, ys = points[::2], points[1::2]
        widen(self.into.flaws, "outside-table", mask & ~(at_most(xs[0], x) & at_most(x, xs[-1])))
        found = np.where(np.isnan(x), np.nan, ys[0])
        for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
            found = np.where(x > x0, y0 + (y1 - y0) * np.minimum((x - x0) / (x1 - x0), 1), found)
            found = np.where(x1 > x0, found, np.nan)
        return found[()]

    def search(self, node: n.Search, mask: Mask) -> Any:
        low, high, body = self.value(node.args[0], mask), self.value(node.args[1], mask), node.args[-1]
        # A trial value may well leave a table or a function's domain. Only the answer's flaws count.
        noted = Value(None, self.into.uses, self.into.missing)
        at = _Walk(self.evaluation, noted, self.nesting).function(body, node.variable, mask)
        if isinstance(node, n.Peak):
            return find_peak(at, low, high, node.points)

        def among(chosen: Mask) -> Function | None:
            names = self.evaluation.graph.ancestors(name for name in n.names_in(body) if name != node.variable)
            given = (value for name, value in self.evaluation.inputs.items() if name in names)
            shape = np.broadcast_shapes(chosen.shape, *(each.shape for each in given if isinstance(each, np.ndarray)))
            if shape != chosen.shape or any(isinstance(part, n.Search | n.Solve) for part in n.walk(body)):
                return None
            return _Among(self, noted, chosen, mask).function(body, node.variable, np.True_)

        return find_root(at, low, high, among)

    def function(self, body: n.Expr, variable: str, mask: Mask) -> Function:
        """The body as a function of one variable. The parts that do not depend on it are worked out once."""
        changing = varying(body, variable)

        def at(x: Any) -> Any:
            self.bound[variable] = x
            for key in changing:
                self.known.pop(key, None)
            return self.value(body, mask)

        return at

    def solve(self, node: n.Solve) -> Any:
        inputs = {}
        for key, arg in zip(node.keys, node.args, strict=True):
            own = Value(None, self.into.uses, {}, self.into.flaws)
            inputs[key] = _Walk(self.evaluation, own, self.nesting).value(arg, np.True_)
            if key in node.optional and np.all(own.lacking):
                inputs[key] = None
            else:
                for name, mask in own.missing.items():
                    widen(self.into.missing, name, mask)
        found, flaws = solve_each(node.function, inputs, self.into.lacking, self.evaluation.memo)
        for flaw, mask in flaws.items():
            widen(self.into.flaws, flaw, mask)
        return found


class _Among(_Walk):
    """A walk through just the `chosen` cases, as one row of them, for a formula that is used where `outer` holds."""

    def __init__(self, whole: _Walk, into: Value, chosen: Mask, outer: Mask) -> None:
        super().__init__(whole.evaluation, into, whole.nesting)
        self.shape, self.cases, self.outer = chosen.shape, np.nonzero(chosen), outer

    def use(self, name: str, mask: Mask) -> Any:
        spread = np.zeros(self.shape, bool)
        spread[self.cases] = mask
        found = super().use(name, both(self.outer, spread))
        return np.broadcast_to(found, self.shape)[self.cases] if isinstance(found, np.ndarray) else found


def _truth(value: Any) -> Any:
    """A condition. A solver that gave nothing left NaN, which counts as false."""
    if type(value) is np.bool_:
        return value
    found = np.asarray(value)
    return (found if found.dtype == bool else found == 1)[()]


def varying(body: n.Expr, variable: str) -> set[int]:
    """The ids of the nodes that depend on a variable."""
    found: dict[int, bool] = {}

    def visit(node: n.Expr) -> bool:
        if id(node) not in found:
            named = isinstance(node, n.Name) and node.name == variable
            found[id(node)] = sum(map(visit, node.parts())) > 0 or named
        return found[id(node)]

    visit(body)
    return {key for key, varies in found.items() if varies}
