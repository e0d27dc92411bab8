"""The operators and functions of a formula: their dimensions, their numbers and their Excel form."""

import functools
import operator
from collections.abc import Callable, Sequence
from importlib import import_module
from pkgutil import resolve_name
from typing import Any

import attrs
import numpy as np

from designcheck.reading.dimensions import Dim

# A value typed exactly on its limit must not cross it through a change of units.
TOLERANCE = 1e-10


@attrs.frozen(eq=False)
class Function:
    """`rule` names how value_types.py finds the result's dimension, or is that dimension whatever the operands are.

    `excel` is a template of the operands, `{0}`, `{1}` or `{all}`. With none, a workbook holds the
    step as a fixed value.
    """

    name: str
    rule: str | Dim
    evaluate: Callable[..., Any]
    excel: str | None = None
    arity: tuple[int, int] = (1, 1)

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickled by name where it has one, since most are closures."""
        if FUNCTIONS.get(self.name) is self:
            return _named, (self.name,)
        module = getattr(self.evaluate, "__module__", None) or __name__
        for key, value in vars(import_module(module)).items():
            if value is self:
                return resolve_name, (f"{module}:{key}",)
        return Function, attrs.astuple(self, recurse=False)


def _named(name: str) -> Function:
    return FUNCTIONS[name]


def at_most(a: Any, b: Any) -> Any:
    """a ≤ b, to within rounding. The allowance goes on the side that has fewer cases, which is quicker."""
    if isinstance(a, float) and isinstance(b, float):
        return np.True_ if a <= b * (1 + TOLERANCE if b > 0 else 1 - TOLERANCE) else np.False_
    if getattr(a, "size", 1) < getattr(b, "size", 1):
        return np.minimum(a * (1 - TOLERANCE), a * (1 + TOLERANCE)) <= b
    return a <= np.maximum(b * (1 - TOLERANCE), b * (1 + TOLERANCE))


def _equal(a: Any, b: Any) -> Any:
    if isinstance(a, str) and isinstance(b, str):
        return np.bool_(a.lower() == b.lower())
    if np.asarray(a).dtype.kind == "f":
        return at_most(a, b) & at_most(b, a)
    if np.asarray(a).dtype.kind == "U":
        return np.char.lower(a) == np.char.lower(b)
    return np.asarray(a) == np.asarray(b)


def _folded(ufunc: np.ufunc) -> Callable[..., Any]:
    return lambda *args: functools.reduce(ufunc, args)


def _exact_at_zeros(ufunc: np.ufunc) -> Callable[[Any], Any]:
    """cos 90° is 0, and not the 6e-17 that rounding π leaves."""

    def evaluate(angle: Any) -> Any:
        value = ufunc(angle)
        return value * (np.abs(value) > 3e-16 * np.abs(angle))

    return evaluate


def _cosh_ratio(a: Any, b: Any) -> Any:
    return np.exp(a - b) * (1 + np.exp(-2 * a)) / -np.expm1(-2 * b)


def _sinh_ratio(a: Any, b: Any) -> Any:
    return np.exp(a - b) * np.expm1(-2 * a) / np.expm1(-2 * b)


_AT_MOST = "({0}-{1}<=1E-10*MIN(ABS({0}),ABS({1})))"
_AT_LEAST = "({1}-{0}<=1E-10*MIN(ABS({0}),ABS({1})))"
_TWO, _MANY = (2, 2), (2, 200)
_OPERATORS: Sequence[Function] = (
    Function("+", "same", operator.add, "({0}+{1})", _TWO),
    Function("-", "same", operator.sub, "({0}-{1})", _TWO),
    Function("*", "product", operator.mul, "({0}*{1})", _TWO),
    Function("/", "quotient", np.divide, "({0}/{1})", _TWO),
    Function("^", "power", lambda a, b: a**b, "({0}^{1})", _TWO),
    Function("negative", "same", np.negative, "(-{0})"),
    Function("<=", "order", at_most, _AT_MOST, _TWO),
    Function(">=", "order", lambda a, b: at_most(b, a), _AT_LEAST, _TWO),
    Function("<", "order", lambda a, b: (a < b) & ~at_most(b, a), f"NOT{_AT_LEAST}", _TWO),
    Function(">", "order", lambda a, b: (a > b) & ~at_most(a, b), f"NOT{_AT_MOST}", _TWO),
    Function("==", "equality", _equal, "({0}={1})", _TWO),
    Function("!=", "equality", lambda a, b: ~_equal(a, b), "({0}<>{1})", _TWO),
    Function("not", "truth", np.logical_not, "NOT({0})"),
    # cosh a / sinh b and sinh a / sinh b, in forms that do not overflow in deep water.
    Function("cosh_ratio", "number", _cosh_ratio, "(EXP({0}-{1})*(1+EXP(-2*{0}))/(1-EXP(-2*{1})))", _TWO),
    Function("sinh_ratio", "number", _sinh_ratio, "(EXP({0}-{1})*(1-EXP(-2*{0}))/(1-EXP(-2*{1})))", _TWO),
)
_WRITTEN: Sequence[Function] = (
    Function("abs", "same", np.abs, "ABS({0})"),
    Function("min", "same", _folded(np.minimum), "MIN({all})", _MANY),
    Function("max", "same", _folded(np.maximum), "MAX({all})", _MANY),
    Function("sqrt", "root", np.sqrt, "SQRT({0})"),
    Function("exp", "number", np.exp, "EXP({0})"),
    Function("ln", "number", np.log, "LN({0})"),
    Function("log10", "number", np.log10, "LOG10({0})"),
    Function("floor", "number", lambda x: np.floor(x + TOLERANCE), "INT({0}+1E-10)"),
    Function("ceil", "number", lambda x: np.ceil(x - TOLERANCE), "(-INT(1E-10-{0}))"),
    Function("sin", "of_angle", _exact_at_zeros(np.sin), "SIN({0})"),
    Function("cos", "of_angle", _exact_at_zeros(np.cos), "COS({0})"),
    Function("tan", "of_angle", np.tan, "TAN({0})"),
    Function("radians", "from_angle", lambda x: x, "{0}"),
    Function("asin", "to_angle", np.arcsin, "ASIN({0})"),
    Function("acos", "to_angle", np.arccos, "ACOS({0})"),
    Function("atan", "to_angle", np.arctan, "ATAN({0})"),
    Function("sinh", "number", np.sinh, "SINH({0})"),
    Function("cosh", "number", np.cosh, "COSH({0})"),
    Function("tanh", "number", np.tanh, "TANH({0})"),
    Function("atanh", "number", np.arctanh, "ATANH({0})"),
)

FUNCTIONS = {function.name: function for function in (*_OPERATORS, *_WRITTEN)}
WRITTEN = tuple(function.name for function in _WRITTEN)  # those that a ruleset may call by name
