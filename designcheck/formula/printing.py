"""A step as formula, substitution and result, drawn from the tree that gave its value."""

import math

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.layout import Fenced, Piece, Sign, Words, row
from designcheck.formula.steps import Step
from designcheck.formula.typesetting import ATOM, Printer, Ranked, is_sum, numeral, option_name, symbol_of
from designcheck.formula.value_types import TRUTH, Choice
from designcheck.reading.digits import DIGITS, Amount, figure
from designcheck.reading.kinds import Kind


@attrs.frozen
class Printed:
    """`formula` and `substitution` are None where they would add nothing.

    `equation` is what a root satisfies, as formula and with its numbers. `because` holds the
    conditions that chose the formula.
    """

    symbol: Piece
    formula: Piece | None
    substitution: Piece | None
    result: Piece
    equation: tuple[Piece, ...] = ()
    because: tuple[Piece, ...] = ()


@attrs.frozen
class Working:
    """Prints the steps of an evaluation of one case."""

    evaluation: Evaluation
    language: str = "en"
    units: str = "kN"

    def taken(self, node: n.Expr, because: list[n.Expr] | None = None) -> n.Expr:
        """The formula with only the branches that this case takes."""
        if isinstance(node, n.If):
            holds = bool(self.evaluation.formula(node.args[0]))
            if because is not None:
                because += self.deciding(node.args[0], holds)
            return self.taken(node.args[1 if holds else 2], because)
        parts = node.parts()[:-1] if isinstance(node, n.Search) else node.parts()
        taken = tuple(self.taken(part, because) for part in parts)
        if isinstance(node, n.Interpolation):
            return self._segment(node, taken)
        return _without_zeros(node.with_parts(taken))

    def deciding(self, condition: n.Expr, holds: bool) -> list[n.Expr]:
        """The comparisons of numbers that made a condition come out as it did."""
        if isinstance(condition, n.Logic):
            parts = [part for part in condition.args if bool(self.evaluation.formula(part)) == holds]
            deciding = parts if holds == (condition.word == "and") else parts[:1]
            return [found for part in deciding for found in self.deciding(part, holds)]
        if isinstance(condition, n.Call) and condition.function.name == "not":
            return self.deciding(condition.args[0], not holds)
        if isinstance(condition, n.Call) and condition.function.rule == "order":
            return [self.taken(condition) if holds else ~self.taken(condition)]
        return []

    def _segment(self, table: n.Interpolation, args: tuple[n.Expr, ...]) -> n.Expr:
        x, *xs = (self.evaluation.formula(arg) for arg in (args[0], *args[1::2]))
        if x in xs:
            return args[2 * xs.index(x) + 2]
        index = sum(bool(x > each) for each in xs)
        if index in (0, len(xs)):
            return args[2] if index == 0 else args[-1]
        x0, y0, x1, y1 = args[2 * index - 1 : 2 * index + 3]
        return y0 + (y1 - y0) * ((args[0] - x0) / (x1 - x0))

    def symbolic(self, node: n.Expr) -> Piece:
        graph = self.evaluation.graph
        return Printer(lambda name: (self.symbol(graph[name]), ATOM), self.language, self.units).piece(node)

    def symbol(self, step: Step) -> Piece:
        """A step with no symbol stands in words."""
        return symbol_of(step) if step.symbol else Words(step.label.render(self.language))

    def substituted(self, node: n.Expr, digits: int = DIGITS) -> Piece:
        return Printer(lambda name: self._value(name, digits), self.language, self.units, Sign("×")).piece(node)

    def value(self, name: str, digits: int = DIGITS) -> Piece:
        return self._value(name, digits)[0]

    def _value(self, name: str, digits: int) -> Ranked:
        step, value = self.evaluation.graph[name], self.evaluation[name]
        if step.kind:
            return numeral(float(value), step.kind, digits, self.units, self.language)
        if step.value_type == TRUTH or isinstance(step.value_type, Choice):
            return Words(
                option_name(str(value) if step.value_type != TRUTH else bool(value), step).render(self.language)
            ), ATOM
        return (Words(value) if isinstance(value, str) else self.symbol(step)), ATOM

    def digits_for(self, node: n.Expr, kind: Kind | None, digits: int = DIGITS) -> int:
        """Digits enough that the substitution, worked out again, gives the printed result to within its last place."""
        exact = self.evaluation.formula(node)
        kinds = {name: self.evaluation.graph[name].kind for name in n.names_in(node)}
        for shown in range(digits, 15):
            rounded = {name: self._rounded(name, each, shown) for name, each in kinds.items() if each}
            again = self.evaluation.formula(n.replaced(node, rounded))
            if kind is None or not math.isfinite(exact):
                if kind or again == exact:
                    return shown
            elif _agree(again / kind.factor(self.units), exact / kind.factor(self.units), digits):
                return shown
        return 15

    def _rounded(self, name: str, kind: Kind, digits: int) -> n.Expr:
        value = float(self.evaluation[name])
        if not math.isfinite(value):
            return n.Number(value)
        return n.Number(float(Amount(value, kind, digits).number(self.units)) * kind.factor(self.units))

    def condition(self, node: n.Expr) -> Piece:
        """A condition with its numbers beside it."""
        numbers = self.substituted(node, self.digits_for(node, None))
        return row(self.symbolic(node), Words("  "), Fenced(numbers, "[]"))

    def step(self, name: str, digits: int = DIGITS) -> Printed:
        step, because = self.evaluation.graph[name], list[n.Expr]()
        printed = Printed(self.symbol(step), None, None, self.value(name, digits))
        if step.formula is None or name in self.evaluation.inputs:
            return printed
        node = self.taken(step.formula, because)
        printed = attrs.evolve(printed, because=tuple(map(self.condition, because)))
        if isinstance(node, n.Root):
            return attrs.evolve(printed, equation=(self.symbolic(node), self.substituted(node)))
        if isinstance(node, n.Number):
            return attrs.evolve(printed, result=self.value(name, max(digits, 6)))
        if isinstance(node, n.Word | n.Output | n.Solve) or not step.kind:
            return printed
        formula = self.symbolic(node)
        searched = any(isinstance(part, n.Search) for part in n.walk(node))
        if searched or isinstance(node, n.Name) or not n.names_in(node):
            return attrs.evolve(printed, formula=None if formula in (printed.symbol, printed.result) else formula)
        numbers = self.substituted(node, self.digits_for(node, step.kind, digits))
        return attrs.evolve(printed, formula=formula, substitution=numbers)


def _agree(again: float, exact: float, digits: int) -> bool:
    if not math.isfinite(again) or exact == 0:
        return again == exact
    printed = float(figure(exact, digits))
    place = 10.0 ** (math.floor(math.log10(abs(printed))) - digits + 1)
    return abs(again - printed) <= (min(place, 1.0) if abs(printed) < 1e7 else place)


def _without_zeros(node: n.Expr) -> n.Expr:
    """`x + 0` is left where a branch that adds nothing was taken."""
    if not (isinstance(node, n.Call) and is_sum(node)):
        return node
    zero = [isinstance(arg, n.Number) and arg.value == 0 for arg in node.args]
    return node.args[0] if zero[1] else node.args[1] if zero[0] and node.function.name == "+" else node
