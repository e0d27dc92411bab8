"""The expression tree. Python's operators build it, and it holds no values."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, NoReturn, Self

import attrs

from designcheck.formula.functions import FUNCTIONS, Function
from designcheck.reading.kinds import NUMBER, Kind


class Expr:
    """A formula. Combine conditions with `&`, `|` and `~`, and compare a choice with `is_`."""

    __slots__ = ()
    __array_ufunc__ = None

    def parts(self) -> tuple["Expr", ...]:
        return ()

    def with_parts(self, parts: tuple["Expr", ...]) -> "Expr":
        return self

    def __add__(self, other: "Operand") -> "Expr":
        return call("+", self, other)

    def __radd__(self, other: "Operand") -> "Expr":
        return call("+", other, self)

    def __sub__(self, other: "Operand") -> "Expr":
        return call("-", self, other)

    def __rsub__(self, other: "Operand") -> "Expr":
        return call("-", other, self)

    def __mul__(self, other: "Operand") -> "Expr":
        return call("*", self, other)

    def __rmul__(self, other: "Operand") -> "Expr":
        return call("*", other, self)

    def __truediv__(self, other: "Operand") -> "Expr":
        return call("/", self, other)

    def __rtruediv__(self, other: "Operand") -> "Expr":
        return call("/", other, self)

    def __pow__(self, other: "Operand") -> "Expr":
        return call("^", self, other)

    def __rpow__(self, other: "Operand") -> "Expr":
        return call("^", other, self)

    def __neg__(self) -> "Expr":
        return call("negative", self)

    def __abs__(self) -> "Expr":
        return call("abs", self)

    def __lt__(self, other: "Operand") -> "Expr":
        return call("<", self, other)

    def __le__(self, other: "Operand") -> "Expr":
        return call("<=", self, other)

    def __gt__(self, other: "Operand") -> "Expr":
        return call(">", self, other)

    def __ge__(self, other: "Operand") -> "Expr":
        return call(">=", self, other)

    def is_(self, *options: "Operand") -> "Expr":
        """Whether this equals any of the options."""
        tests = tuple(call("==", self, option) for option in options)
        return tests[0] if len(tests) == 1 else Logic("or", tests)

    def __and__(self, other: "Expr") -> "Expr":
        return Logic("and", (self, other))

    def __or__(self, other: "Expr") -> "Expr":
        return Logic("or", (self, other))

    def __invert__(self) -> "Expr":
        return call("not", self)

    def __bool__(self) -> NoReturn:
        raise TypeError("A formula has no value yet. Use where(), &, | and ~ in place of if, and, or and not.")


Operand = Expr | float | str


@attrs.frozen(eq=False)
class Number(Expr):
    """A constant in SI units. With a symbol, such as π, it is printed as that."""

    value: float
    kind: Kind = NUMBER
    symbol: str = ""


@attrs.frozen(eq=False)
class Word(Expr):
    """One of a choice's options, or true or false."""

    value: str | bool


@attrs.frozen(eq=False)
class Name(Expr):
    """An input, step or coefficient. It may be named before it is declared."""

    name: str


@attrs.frozen(eq=False)
class IsGiven(Expr):
    """Whether an input was given, or the ruleset has a coefficient."""

    name: str


@attrs.frozen(eq=False)
class Branch(Expr):
    """A node with operands."""

    args: tuple[Expr, ...]

    def parts(self) -> tuple[Expr, ...]:
        return self.args

    def with_parts(self, parts: tuple[Expr, ...]) -> Self:
        return attrs.evolve(self, args=parts)


@attrs.frozen(eq=False)
class Call(Branch):
    function: Function

    def with_parts(self, parts: tuple[Expr, ...]) -> Self:
        return type(self)(parts, self.function)  # several times quicker, for the commonest node


@attrs.frozen(eq=False)
class If(Branch):
    """condition, then, otherwise. A result depends only on the branch that it takes."""


@attrs.frozen(eq=False, init=False)
class Logic(Branch):
    """`and` or `or`. It stops at the first operand that decides it."""

    word: str

    def __init__(self, word: str, args: tuple[Expr, ...]) -> None:
        object.__setattr__(self, "word", word)
        object.__setattr__(self, "args", args)


@attrs.frozen(eq=False)
class Interpolation(Branch):
    """x, x1, y1, x2, y2, …: straight lines between points. Outside them it holds the end, in doubt."""


@attrs.frozen(eq=False)
class Search(Branch):
    """low, high, …: the value of the step `variable` that is found between two bounds.

    A graph adds the last operand: the rest written out, with every step that depends on the variable.
    """

    variable: str


@attrs.frozen(eq=False)
class Root(Search):
    """low, high, left, right: where left equals right."""


@attrs.frozen(eq=False)
class Peak(Search):
    """low, high, objective: where the objective is greatest, from the best of `points` even samples."""

    points: int = 19


@attrs.frozen(eq=False)
class Solve(Branch):
    """A solver's Solution. The function takes `keys` by keyword, and None for an `optional` one left out."""

    function: Callable[..., Any]
    keys: tuple[str, ...]
    optional: frozenset[str] = frozenset()


@attrs.frozen(eq=False)
class Output(Branch):
    """One of the values in a solved step's Solution."""

    key: str


Named = str | Expr | type  # an input or a step. To mypy, a part of a record is its class.


def name_of(named: Named) -> str:
    if not isinstance(named, str | Name):
        raise TypeError("An input or a step is needed here, not a formula.")
    return named if isinstance(named, str) else named.name


def node_of(value: Operand) -> Expr:
    if isinstance(value, Expr):
        return value
    return Word(value) if isinstance(value, str | bool) else Number(float(value))


def call(function: str | Function, *args: Operand) -> Expr:
    return Call(tuple(map(node_of, args)), FUNCTIONS[function] if isinstance(function, str) else function)


@lru_cache(maxsize=2048)  # a graph asks several questions of each formula
def walk(node: Expr) -> tuple[Expr, ...]:
    """Every node once, the shared ones too."""
    seen: dict[int, Expr] = {}
    waiting = [node]
    while waiting:
        node = waiting.pop()
        if id(node) not in seen:
            seen[id(node)] = node
            waiting += node.parts()[::-1]
    return tuple(seen.values())


def height(node: Expr) -> int:
    level, count = [node], 0
    while level:
        level, count = list({id(part): part for each in level for part in each.parts()}.values()), count + 1
    return count


def names_in(node: Expr) -> list[str]:
    """The names whose values a formula may need."""
    return list(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def replaced(node: Expr, by: Mapping[str, Expr]) -> Expr:
    """The formula with other formulas in place of some names."""
    done: dict[int, Expr] = {}

    def visit(part: Expr) -> Expr:
        if id(part) not in done:
            done[id(part)] = (
                by.get(part.name, part) if isinstance(part, Name) else part.with_parts(tuple(map(visit, part.parts())))
            )
        return done[id(part)]

    return visit(node)
