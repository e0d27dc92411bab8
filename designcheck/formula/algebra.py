"""What a formula is written with in Python, beside the operators."""

import functools
import math
from collections.abc import Callable, Iterable

from designcheck.formula.nodes import (
    Expr,
    If,
    Interpolation,
    IsGiven,
    Name,
    Named,
    Number,
    Operand,
    Peak,
    Root,
    call,
    name_of,
    node_of,
)
from designcheck.reading.kinds import Kind
from designcheck.reading.quantities import readings

pi = Number(math.pi, symbol="π")
undefined = Number(math.nan)  # for the branch in which a value has no meaning


def _function(name: str) -> Callable[..., Expr]:
    return functools.partial(call, name)


sqrt, exp, ln, log10, floor, ceil = map(_function, ("sqrt", "exp", "ln", "log10", "floor", "ceil"))
sin, cos, tan, asin, acos, atan, radians = map(_function, ("sin", "cos", "tan", "asin", "acos", "atan", "radians"))
sinh, cosh, tanh, atanh = map(_function, ("sinh", "cosh", "tanh", "atanh"))
cosh_ratio, sinh_ratio, minimum, maximum = map(_function, ("cosh_ratio", "sinh_ratio", "min", "max"))


def constant(text: str, kind: Kind | None = None) -> Expr:
    """A number with a unit, such as `90 deg`."""
    (measure,) = readings(text, kind)
    return Number(measure.value, measure.kind)


def given(name: Named) -> Expr:
    """Whether an input was given."""
    return IsGiven(name_of(name))


def where(*cases: Operand) -> Expr:
    """condition, value, condition, value, …, and last the value where no condition holds."""
    *tested, result = map(node_of, cases)
    for condition, value in zip(tested[-2::-2], tested[::-2], strict=True):
        result = If((condition, value, result))
    return result


def given_or(name: Expr, otherwise: Operand) -> Expr:
    """An input where it was given."""
    return where(given(name), name, otherwise)


def total(terms: Iterable[Expr]) -> Expr:
    found = list(terms)
    return functools.reduce(Expr.__add__, found) if found else Number(0.0)


def table(x: Expr, points: Iterable[tuple[Operand, Operand]]) -> Expr:
    """Straight lines between points in rising order."""
    return Interpolation((x, *(node_of(value) for point in points for value in point)))


def root(variable: Expr, left: Expr, right: Operand, *, between: tuple[Operand, Operand]) -> Expr:
    """The formula of the step `variable`: its value at which left equals right.

    Both sides may name the variable, and later steps that depend on it.
    """
    assert isinstance(variable, Name)
    return Root((*map(node_of, between), left, node_of(right)), variable.name)


def peak(variable: Expr, objective: Expr, *, between: tuple[Operand, Operand], points: int = 19) -> Expr:
    """The formula of the step `variable`: its value at which the objective, usually a later step, is greatest."""
    assert isinstance(variable, Name)
    return Peak((*map(node_of, between), objective), variable.name, points)
