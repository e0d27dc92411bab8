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
Sort = Dim | Choice | str


def describe(sort: Sort) -> Text:
    if isinstance(sort, Choice):
        return msg("formula.sort.choice", options=joined(sort.options, "or"))
    return kind_name(kind_of(sort)) if isinstance(sort, Dim) else msg(f"formula.sort.{sort}")


def unify(a: Sort, b: Sort) -> Sort:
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


def sort_of(node: n.Expr, lookup: Callable[[str], Sort]) -> Sort:
    """A formula's sort. `lookup` gives a name's."""
    done: dict[int, Sort] = {}

    def visit(part: n.Expr) -> Sort:
        if id(part) not in done:
            done[id(part)] = lookup(part.name) if isinstance(part, n.Name) else _sort(part, visit)
        return done[id(part)]

    return visit(node)


def _sort(node: n.Expr, visit: Callable[[n.Expr], Sort]) -> Sort:
    match node:
        case n.Number():
            return ZERO if (node.value == 0 or np.isnan(node.value)) and node.kind.dim == ONE else node.kind.dim
        case n.Word():
            return TRUTH if isinstance(node.value, bool) else Choice((node.value,), open=True)
        case n.Given():
            return TRUTH
        case n.Search():
            if isinstance(node, n.Root):
                _dim(unify(visit(node.args[2]), visit(node.args[3])))
            return _dim(unify(visit(node.args[0]), visit(node.args[1])))
    sorts = [visit(part) for part in node.parts()]
    match node:
        case n.If():
            unify(TRUTH, sorts[0])
            return unify(sorts[1], sorts[2])
        case n.Logic():
            return _shared([TRUTH, *sorts])
        case n.Table():
            _dim(_shared([sorts[0], *sorts[1::2]]))
            return _dim(_shared(sorts[2::2]))
        case n.Call():
            return _result(node, sorts)
    return OBJECT


def _shared(sorts: Sequence[Sort]) -> Sort:
    first = sorts[0]
    for other in sorts[1:]:
        first = unify(first, other)
    return first


def _dim(sort: Sort) -> Dim:
    if sort != ZERO and not isinstance(sort, Dim):
        raise refuse("formula.not_a_number", None, found=describe(sort))
    return sort if isinstance(sort, Dim) else ONE


def _result(node: n.Call, sorts: list[Sort]) -> Sort:
    rule = node.function.rule
    if isinstance(rule, Dim):
        return rule
    if rule in ("equality", "truth"):
        if _shared([TRUTH, *sorts] if rule == "truth" else sorts) == OBJECT:
            raise refuse("formula.not_a_number", None, found=describe(OBJECT))
        return TRUTH
    dims = [_dim(sort) for sort in sorts]
    match rule:
        case "same":
            return _shared(sorts)
        case "order":
            _shared(sorts)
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
