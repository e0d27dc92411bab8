"""A typed value of a ruleset as a formula: a quantity, a choice, a table or an expression."""

import re
from collections.abc import Iterable
from itertools import pairwise

from designcheck.formula import nodes as n
from designcheck.formula.parser import parse
from designcheck.formula.steps import Step
from designcheck.formula.value_types import Choice
from designcheck.messages import InputError, Location, Problem, Problems, nearest, refuse
from designcheck.reading.kinds import NUMBER
from designcheck.reading.nodes import Node, Scalar, as_value
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.specs import ChoiceSpec, QuantitySpec, truth_of
from designcheck.rules.section import Entry

_ANY = QuantitySpec(None, signed=True)


class FormulaReader:
    """Reads formulas in a set of names, whatever their letter case."""

    def __init__(self, names: Iterable[str]) -> None:
        self.names = {fold(name): name for name in names}

    def name(self, typed: str, place: Location | None = None) -> str:
        if fold(typed) not in self.names:
            known = [name for name in self.names.values() if "." not in name]
            raise refuse("formula.unknown_name", place, name=typed[:60], hint=nearest(typed, known))
        return self.names[fold(typed)]

    def expression(self, node: Node) -> n.Expr:
        try:
            return parse(str(as_value(node)), self.name)
        except InputError as error:
            raise InputError(Problem(problem.message, node.place) for problem in error.problems) from None

    def condition(self, node: Node) -> n.Expr:
        truth = truth_of(node)
        return self.expression(node) if truth is None else n.Word(truth)

    def number(self, node: Node, spec: QuantitySpec | None = None) -> n.Expr:
        """A quantity where the text reads as one, else an expression."""
        try:
            measure = (spec or _ANY).read(node)
        except InputError:
            typed = as_value(node)
            found = take_number(tidy(typed)) if isinstance(typed, str) and len(typed) < 200 else None
            if not isinstance(typed, str) or (found and not re.match(r"[-+*/^<>=!≤≥]", found[1])):
                raise
            return self.expression(node)
        return n.Number(measure.value, measure.kind)

    def coefficient(self, entry: Entry, slot: Step | None) -> n.Expr | None:
        spec = slot.spec if slot else None
        if entry["table"]:
            return self._table(entry, spec)
        node: Scalar | None = entry["value"]
        if node is None:
            return None
        if slot and isinstance(slot.value_type, Choice):
            chosen = "(" not in str(node.value) and fold(str(node.value)) not in self.names
            typed_option = fold(str(node.value)) in slot.value_type.options
            if chosen or typed_option:
                return n.Word(ChoiceSpec(slot.value_type.options).read(node))
            return _spelt_as(self.expression(node), slot.value_type.options)
        if (slot and not spec) or truth_of(node) is not None:
            return self.condition(node)
        return self.number(node, spec)

    def replacement(self, node: Scalar, step: Step) -> n.Expr:
        """What takes the place of an input, a coefficient or a step."""
        typed = step.spec or isinstance(step.value_type, Choice)
        found = self.coefficient(Entry(step.name, node.place, {"value": node}), step if typed else None)
        assert found is not None
        return found

    def _table(self, entry: Entry, spec: QuantitySpec | None) -> n.Expr:
        problems, points = Problems(), []
        for x, y in entry["table"]:
            with problems.collect():
                measure = _ANY.read(x)
                points.append((n.Number(measure.value, measure.kind), self.number(y, spec)))
        problems.raise_any()
        if any(a.value >= b.value for (a, _), (b, _) in pairwise(points)):
            raise refuse("rules.table_order", entry["table"][0][0].place)
        return n.Interpolation((self.expression(entry["of"]), *(value for point in points for value in point)))


def _spelt_as(node: n.Expr, options: tuple[str, ...]) -> n.Expr:
    """The formula with its words in the options' own letter case, as a solver expects them."""
    if isinstance(node, n.Word):
        return next((n.Word(option) for option in options if fold(option) == fold(str(node.value))), node)
    return node.with_parts(tuple(_spelt_as(part, options) for part in node.parts()))


FACTOR = QuantitySpec(NUMBER, usual=(1, 100))
