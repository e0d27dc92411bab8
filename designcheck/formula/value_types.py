"""What a formula gives: a dimension, a truth, a choice or an object. It is checked once, with no values."""

from collections.abc import Callable, Sequence
from fractions import Fraction

import attrs
import numpy as np

from designcheck.formula import nodes as n
from designcheck.messages import InputError, Text, joined, msg, refuse
from designcheck.reading import limits
from designcheck.reading.dimensions import ONE, A, Dim
from designcheck.reading.kinds import kind_of
from designcheck.reading.quantities import kind_name


@attrs.frozen
class Choice:
    """One of these words. `open` marks words written in a formula, which must fit a declared choice."""

    options: tuple[str, ...]
    open: bool = False


TRUTH, TEXT, OBJECT, ZERO = "truth", "text", "object", "zero"  # a bare 0 fits any dimension
ValueType = Dim | Choice | str


def describe(value_type: ValueType) -> Text:
    if isinstance(value_type, Choice):
        return msg("formula.sort.choice", options=joined(value_type.options, "or"))
    return kind_name(kind_of(value_type)) if isinstance(value_type, Dim) else msg(f"formula.sort.{value_type}")


def unify(a: ValueType, b: ValueType) -> ValueType:
    """The sort that two things share, or an input error."""
    if a == b or (b == ZERO and isinstance(a, Dim)) or (a == TEXT and isinstance(b, Choice)):
        return a
    if (a == ZERO and isinstance(b, Dim)) or (b == TEXT and isinstance(a, Choice)):
        return b
    if isinstance(a, Choice) and isinstance(b, Choice):
        if a.open == b.open:
            return Choice(tuple(dict.fromkeys(a.options + b.options)), a.open)
        words, declared = (a, b) if a.open else (b, a)
        for word in sorted({o.lower() for o in words.options} - {o.lower() for o in declared.options}):
            raise refuse("field.unknown_choice", None, text=word, options=joined(declared.options, "or"))
        return declared
    raise refuse("formula.mismatch", None, first=describe(a), second=describe(b))


def type_of(node: n.Expr, lookup: Callable[[str], ValueType]) -> ValueType:
    """A formula's sort. `lookup` gives a name's."""
    done: dict[int, ValueType] = {}

    def visit(part: n.Expr) -> ValueType:
        if id(part) not in done:
            done[id(part)] = lookup(part.name) if isinstance(part, n.Name) else _value_type(part, visit)
        return done[id(part)]

    return visit(node)


def _value_type(node: n.Expr, visit: Callable[[n.Expr], ValueType]) -> ValueType:
    match node:
        case n.Number():
            return ZERO if (node.value == 0 or np.isnan(node.value)) and node.kind.dim == ONE else node.kind.dim
        case n.Word():
            return TRUTH if isinstance(node.value, bool) else Choice((node.value,), open=True)
        case n.IsGiven():
            return TRUTH
        case n.Search():
            if isinstance(node, n.Root):
                _dim(unify(visit(node.args[2]), visit(node.args[3])))
            return _dim(unify(visit(node.args[0]), visit(node.args[1])))
    value_types = [visit(part) for part in node.parts()]
    match node:
        case n.If():
            unify(TRUTH, value_types[0])
            return unify(value_types[1], value_types[2])
        case n.Logic():
            return _shared([TRUTH, *value_types])
        case n.Interpolation():
            _dim(_shared([value_types[0], *value_types[1::2]]))
            return _dim(_shared(value_types[2::2]))
        case n.Call():
            return _result(node, value_types)
    return OBJECT


def _shared(value_types: Sequence[ValueType]) -> ValueType:
    first = value_types[0]
    for other in value_types[1:]:
        first = unify(first, other)
    return first


def _dim(value_type: ValueType) -> Dim:
    if value_type != ZERO and not isinstance(value_type, Dim):
        raise refuse("formula.not_a_number", None, found=describe(value_type))
    return value_type if isinstance(value_type, Dim) else ONE


def _result(node: n.Call, value_types: list[ValueType]) -> ValueType:
    rule = node.function.rule
    if isinstance(rule, Dim):
        return rule
    if rule in ("equality", "truth"):
        if _shared([TRUTH, *value_types] if rule == "truth" else value_types) == OBJECT:
            raise refuse("formula.not_a_number", None, found=describe(OBJECT))
        return TRUTH
    dims = [_dim(value_type) for value_type in value_types]
    match rule:
        case "same":
            return _shared(value_types)
        case "order":
            _shared(value_types)
            return TRUTH
        case "product":
            return dims[0] * dims[1]
        case "quotient":
            return dims[0] / dims[1]
        case "root":
            return dims[0] ** Fraction(1, 2)
        case "power":
            return _power(dims[0], node.args[1], dims[1])
        case "from_angle":
            if dims[0] != A:  # a spreadsheet's RADIANS takes bare degrees
                raise refuse("formula.needs_angle", None, found=describe(dims[0]))
            return ONE
    for dim in dims:
        if dim != ONE and not (rule == "of_angle" and dim == A):
            raise _needs_number(node.function.name, dim)
    return A if rule == "to_angle" else ONE


def _needs_number(function: str, found: Dim) -> InputError:
    return refuse("formula.needs_number", None, function=function, found=describe(found))


def _power(base: Dim, exponent: n.Expr, exponent_dim: Dim) -> Dim:
    if exponent_dim != ONE:
        raise _needs_number("^", exponent_dim)
    value = _constant(exponent)
    if value is not None and not abs(value) <= limits.EXPRESSION_EXPONENT:
        raise refuse("formula.large_exponent", None, limit=limits.EXPRESSION_EXPONENT)
    if base == ONE:
        return ONE
    power = None if value is None else Fraction(value).limit_denominator(1000)
    if value is None or power is None or abs(float(power) - value) > 1e-12:
        raise refuse("formula.varying_exponent", None, found=describe(base))
    dim = base**power
    if any(abs(float(p)) > limits.EXPRESSION_EXPONENT or p.denominator > 10**6 for p in dim.powers):
        raise refuse("formula.large_exponent", None, limit=limits.EXPRESSION_EXPONENT)
    return dim


def _constant(node: n.Expr) -> float | None:
    if isinstance(node, n.Number):
        return node.value
    values = [_constant(part) for part in node.parts()]
    if not isinstance(node, n.Call) or None in values:
        return None
    with np.errstate(all="ignore"):
        return float(node.function.evaluate(*map(np.float64, values)))
