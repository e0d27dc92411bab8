"""A formula's tree as the pieces of a printed line, with just the brackets that it needs."""

import fractions
import math
from collections.abc import Callable

import attrs
import numpy as np

from designcheck.formula import nodes as n
from designcheck.formula.layout import (
    Fenced,
    Fraction,
    Numeral,
    Piece,
    Radical,
    Raised,
    Sign,
    Symbol,
    Words,
    row,
    symbol,
)
from designcheck.formula.steps import Step
from designcheck.messages import Text, is_known, msg, verbatim
from designcheck.messages.text import topics
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import NUMBER, Kind

_OR, _AND, _ORDER, _SUM, _PRODUCT, _MEASURE, _POWER, ATOM = range(8)
_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "+": "+", "-": "−"}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
Ranked = tuple[Piece, int]


def option_name(option: str | bool | np.bool_, step: Step | None = None) -> Text:
    """A choice or a truth in the reader's language: from `option` in the step's own topic, or else in any.

    A truth has words of its own where the catalogue has its label's id with `_yes` and `_no` added.
    """
    if not isinstance(option, str):
        answer = "yes" if option else "no"
        worded = f"{step.label.id}_{answer}" if step else ""
        return msg(worded if is_known(worded) else f"common.{answer}")
    own = step.label.id.partition(".")[0] if step else ""
    ids = (f"{topic}.option.{option}" for topic in (own, "site", *sorted(topics())))
    return next((msg(id) for id in ids if is_known(id)), verbatim(option))


def symbol_of(step: Step) -> Piece:
    return symbol(step.symbol) if step.symbol else Words(step.name)


@attrs.frozen
class Printer:
    """Sets formulas. `name` gives the piece that stands for a name: its symbol, or its value."""

    name: Callable[[str], Ranked]
    language: str = "en"
    units: str = "kN"
    times: Sign = Sign("·", False)

    def piece(self, node: n.Expr, least: int = _OR) -> Piece:
        piece, rank = self.ranked(node)
        return Fenced(piece) if rank < least else piece

    def words(self, id: str) -> Words:
        return Words(msg(f"formula.{id}").render(self.language))

    def function(self, name: str, args: tuple[n.Expr, ...]) -> Ranked:
        listed = [piece for arg in args for piece in (Sign(",", False), self.piece(arg))][1:]
        return row(Words(name), Fenced(row(*listed))), _POWER

    def ranked(self, node: n.Expr) -> Ranked:
        match node:
            case n.Name():
                return self.name(node.name)
            case n.Number():
                return self.constant(node)
            case n.Word():
                return Words(option_name(node.value).render(self.language)), ATOM
            case n.IsGiven():
                return row(Words("given"), Fenced(Words(node.name))), _POWER
            case n.Call():
                return self.call(node.function.name, node.args)
            case n.Logic():
                return self.logic(node)
            case n.Root():
                return row(self.piece(node.args[2]), Sign("="), self.piece(node.args[3])), _ORDER
            case n.Peak():
                return self.function("arg max", node.args[2:3])
        return self.function("table" if isinstance(node, n.Interpolation) else "if", node.parts())

    def constant(self, node: n.Number) -> Ranked:
        """In full, or as a fraction where it has no end."""
        if node.symbol:
            return Symbol(node.symbol), ATOM
        if node.kind is NUMBER and node.value > 0 and round(node.value, 9) != node.value:
            simple = fractions.Fraction(node.value).limit_denominator(100)
            if float(simple) == node.value:
                return Fraction(Numeral(str(simple.numerator)), Numeral(str(simple.denominator))), _PRODUCT
        return numeral(node.value, node.kind, 10, self.units, self.language)

    def logic(self, node: n.Logic) -> Ranked:
        first, last = node.args[0], node.args[-1]
        chained = node.word == "and" and len(node.args) == 2 and isinstance(first, n.Call)
        if (
            chained
            and isinstance(last, n.Call)
            and first.parts()[-1] is last.args[0]
            and last.function.name in _OPPOSITE
        ):
            return row(self.piece(first), Sign(_SIGNS[last.function.name]), self.piece(last.args[1])), _ORDER
        rank = _AND if node.word == "and" else _OR
        sign = Sign(self.words(node.word).text)
        return row(*[piece for arg in node.args for piece in (sign, self.piece(arg, rank))][1:]), rank

    def call(self, name: str, args: tuple[n.Expr, ...]) -> Ranked:
        a, b = args[0], args[-1]
        if name in ("+", "-"):
            right, rank = self.ranked(b)
            bracket = rank < _SUM or (rank == _SUM and (name == "-" or not is_sum(b) or _starts_negative(right)))
            return row(self.piece(a, _SUM), Sign(_SIGNS[name]), Fenced(right) if bracket else right), _SUM
        if name in _SIGNS:
            return row(self.piece(a, _SUM), Sign(_SIGNS[name]), self.piece(b, _SUM)), _ORDER
        match name:
            case "*":
                return row(self.piece(a, _PRODUCT), self.times, self.piece(b, _PRODUCT)), _PRODUCT
            case "/":
                return Fraction(self.piece(a), self.piece(b)), _PRODUCT
            case "^":
                return Raised(self.piece(a, ATOM), self.piece(b)), _POWER
            case "negative":
                return row(Sign("−", False), self.piece(a, _PRODUCT)), _SUM
            case "sqrt":
                return Radical(self.piece(a)), _POWER
            case "radians" if isinstance(a, n.Call) and a.function.rule == "to_angle":
                return self.ranked(a)
            case "radians":
                return Fraction(row(Symbol("π"), self.times, self.piece(a, _PRODUCT)), Numeral("180", "°")), _PRODUCT
            case "abs":
                return Fenced(self.piece(a), "||"), ATOM
            case "cosh_ratio" | "sinh_ratio":
                return Fraction(self.function(name[:4], (a,))[0], self.function("sinh", (b,))[0]), _PRODUCT
            case "not" if isinstance(a, n.Call) and a.function.name in _OPPOSITE:
                return self.call(_OPPOSITE[a.function.name], a.args)
        return self.function(name, args)


def is_sum(node: n.Expr) -> bool:
    return isinstance(node, n.Call) and node.function.name in ("+", "-")


def _starts_negative(piece: Piece) -> bool:
    first = getattr(piece, "items", (piece,))[0]
    return first == Sign("−", False) or (isinstance(first, Numeral) and first.digits.startswith("-"))


def numeral(value: float, kind: Kind, digits: int, units: str, language: str = "en") -> Ranked:
    unit = kind.label(units, language) if math.isfinite(value) else ""
    piece = Numeral(Amount(value, kind, digits).number(units), unit)
    return piece, _SUM if value < 0 else _MEASURE if piece.unit or "e" in piece.digits else ATOM
