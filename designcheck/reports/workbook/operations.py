"""The formula tree's operators, functions and tables as spreadsheet formulas."""

import math
import operator
import re
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from designcheck.formula.functions import FUNCTIONS, Function
from designcheck.reports.workbook.terms import ATOM, BLANK, Term, all_of, choose, greatest, least, made, whole_part

_INFIX: dict[str, Callable[[Term, Term], Term]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_EXACT: dict[str, Callable[[Term, Term], Term]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_SAME = 1e-9  # the share by which a value may move through another program's rounding
_ONE_CALL = re.compile(r"[A-Z0-9]+\(\{0\}\)")


def applied(function: Function, operands: Sequence[Term]) -> Term:
    """A function that has an Excel form. A comparison with what is no number is false, as in the program."""
    name, a, b = function.name, operands[0], operands[-1]
    if FUNCTIONS.get(name) is function:
        if name == "^":
            return _power(a, b)
        if name in _INFIX:
            return _INFIX[name](a, b)
        if name in ("min", "max"):
            return least(operands) if name == "min" else greatest(operands)
        if name in _EXACT and (a.always(0) or b.always(0)):  # the allowance for rounding is nil beside zero
            return _EXACT[name](a, b)
        if function.rule == "equality":
            same = at_most(a, b) & at_most(b, a) if isinstance(a.value, float) else a.equals(b)
            return same if name == "==" else ~same
    return _from_template(function, operands)


def _power(base: Term, exponent: Term) -> Term:
    """A spreadsheet takes an odd root of a negative number, where the program has no number."""
    if exponent.pool is None and not 0 < abs(exponent.value) < 0.34:
        return base**exponent
    fractional = ~whole_part(exponent).equals(exponent)
    return choose((base < 0.0) & fractional, BLANK, base**exponent)


def at_most(a: Term, b: Term) -> Term:
    """a ≤ b, to within rounding."""
    return applied(FUNCTIONS["<="], (a, b))


def moved(term: Term) -> Term:
    """Whether a value is no longer what it was when the workbook was written."""
    if not isinstance(term.value, float):
        return ~term.equals(term.value)
    if math.isnan(term.value):
        return term.is_number()
    return ~(abs(term - term.value) <= (_SAME * abs(term.value) if abs(term.value) > 1e-14 else 1e-13))


def _from_template(function: Function, operands: Sequence[Term]) -> Term:
    template = function.excel or ""
    if template == "{0}":
        return operands[0]
    operands = [each.kept() if template.count(f"{{{at}}}") > 1 else each for at, each in enumerate(operands)]
    texts = [each.inside() if _ONE_CALL.fullmatch(template) else each.inside(ATOM) for each in operands]
    listed = ",".join(each.strict().inside() for each in operands) if "{all}" in template else ""
    text = template.format(*texts, all=listed)
    values = [np.float64(each.value) if isinstance(each.value, float) else each.value for each in operands]
    value = np.asarray(function.evaluate(*values)).item()
    if not isinstance(value, bool):
        sound = math.isfinite(value) and all(each == each for each in values)
        return made(text, float(value) if sound else math.nan, ATOM, *operands)
    return made(text if function.rule == "truth" else f"IFERROR({text},FALSE)", value, ATOM, *operands)


def interpolated(x: Term, xs: Sequence[Term], ys: Sequence[Term]) -> Term:
    """Straight lines between points, holding the ends."""
    x, found = x.kept(), ys[0]
    for (x0, x1), (y0, y1) in zip(pairwise(xs), pairwise(ys), strict=True):
        found = found + (y1 - y0) * greatest((0.0, least((1.0, (x - x0) / (x1 - x0)))))
    return choose(all_of(x1 > x0 for x0, x1 in pairwise(xs)) & x.is_number(), found, BLANK)


def first_greatest(values: Sequence[Term]) -> Term:
    """The place of the first value that is the greatest to within rounding, counted from 0."""
    values = [each.kept() for each in values]
    top = greatest(values).kept()
    tests = (part for at, each in enumerate(values[:-1]) for part in (each >= top - abs(top) * 1e-13, at))
    return choose(*tests, len(values) - 1).kept()
