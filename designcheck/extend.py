"""All that a firm needs to write its own steps and its own elements. docs/extending.md shows how."""

from designcheck.calculation import Calculation, Worked
from designcheck.elements.base.element import Element
from designcheck.elements.shared.morison import drag, inertia, signed_drag
from designcheck.figures import marks, scenery
from designcheck.formula import (
    Expr,
    Sheet,
    Solution,
    acos,
    asin,
    atan,
    atanh,
    ceil,
    cited,
    constant,
    cos,
    cosh,
    cosh_ratio,
    exp,
    floor,
    given,
    given_or,
    ln,
    log10,
    maximum,
    minimum,
    peak,
    pi,
    radians,
    root,
    sin,
    sinh,
    sinh_ratio,
    sqrt,
    table,
    tan,
    tanh,
    total,
    undefined,
    where,
)
from designcheck.messages import InputError, Problem, verbatim
from designcheck.reading import kinds
from designcheck.records.fields import Given, choice, flag, integer, part, quantity, text
from designcheck.records.record import Record, record
from designcheck.sea.current import current_at
from designcheck.sea.regular_wave import crest_velocity, orbit

__all__ = [
    "Calculation", "Element", "Expr", "Given", "InputError", "Problem", "Record", "Sheet", "Solution", "Worked", "acos",
    "asin", "atan", "atanh", "ceil", "choice", "cited", "constant", "cos", "cosh", "cosh_ratio", "crest_velocity",
    "current_at", "drag", "exp", "flag", "floor", "given", "given_or", "inertia", "integer", "kinds", "ln", "log10",
    "marks", "maximum", "minimum", "orbit", "part", "peak", "pi", "quantity", "radians", "record", "root", "scenery",
    "signed_drag", "sin", "sinh", "sinh_ratio", "sqrt", "table", "tan", "tanh", "text", "total", "undefined",
    "verbatim", "where",
]  # fmt: skip
