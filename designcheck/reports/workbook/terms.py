"""A spreadsheet formula together with the value that it has when the workbook is written.

Building both at once gives every cell its stored value. A float may be no number, which is NaN here
and an error or a dash in the sheet. An int, a truth and a text always have a value.
"""

import math
import operator
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

import attrs

from designcheck.messages import refuse
from designcheck.reports.summary import NONE

CELLS = 1_000_000
REFERENCE = re.compile("\x01([0-9]+)\x02")  # stands for a cell until the sheets are laid out
# What is longer goes into a cell of its own, so that no formula nears Excel's 8192 characters or 64 levels.
_LONGEST, _MOST_OPERANDS = 300, 12
# How tightly a formula binds. A CHOSEN one or a CELL may turn out to be a dash.
ORDER, JOINED, SUM, PRODUCT, POWER, ATOM, CHOSEN, CELL = range(8)


@attrs.define(eq=False)
class Cell:
    """`formula` is None where the value is typed. Working cells with the same `row` stand side by side."""

    formula: str | None
    value: Any
    row: tuple[str, ...]


class CellPool:
    """Every cell that a formula may refer to. `row` is the caption of those that are being made."""

    def __init__(self) -> None:
        self.cells: list[Cell] = []
        self.row: tuple[str, ...] = ()
        self._made: dict[tuple[str, ...], Term] = {}

    def add(self, formula: str | None, value: Any) -> "Term":
        if len(self.cells) >= CELLS:
            raise refuse("workbook.too_large", limit=CELLS)
        self.cells.append(Cell(formula, value, self.row))
        return Term(f"\x01{len(self.cells) - 1:05}\x02", value, CELL, self)

    def cell(self, term: "Term", name: str = "") -> "Term":
        """A cell with this formula. One case has one cell for each formula and name."""
        key = (*self.row[:1], name, term.text)
        if key not in self._made:
            self._made[key] = self.add(guarded(term), term.value)
        return self._made[key]

    def loose(self, value: Any) -> "Term":
        """A value that may be out of date, so that no branch is dropped on the strength of it."""
        found = constant(value)
        return Term(found.text, found.value, min(found.rank, CHOSEN), self)


class Term:
    """With no pool it is a constant, and what follows from constants alone is worked out at once."""

    __slots__ = ("pool", "rank", "text", "value")

    def __init__(self, text: str, value: Any, rank: int, pool: CellPool | None) -> None:
        self.text, self.value, self.rank, self.pool = text, value, rank, pool

    def always(self, value: Any) -> bool:
        return self.pool is None and self.value == value

    def kept(self) -> "Term":
        """The same value from a cell, for a formula that is needed more than once."""
        return self if self.pool is None or self.rank == CELL else self.pool.cell(self)

    def inside(self, rank: int = ORDER) -> str:
        """The text of an operand that must bind at least this tightly."""
        found = self.kept() if len(self.text) > _LONGEST else self
        return found.text if found.rank >= rank else f"({found.text})"

    def strict(self) -> "Term":
        """MIN, MAX and comparisons pass over a dash or rank it as text. This makes it an error there."""
        if self.rank < CHOSEN or not isinstance(self.value, float):
            return self
        return Term(f"1*{self.inside()}", self.value, PRODUCT, self.pool)

    def __add__(self, other: "Operand") -> "Term":
        return self if constant(other).always(0) else _infix(self, "+", other, SUM, operator.add)

    def __sub__(self, other: "Operand") -> "Term":
        return self if constant(other).always(0) else _infix(self, "-", other, SUM, operator.sub)

    def __mul__(self, other: "Operand") -> "Term":
        return self if constant(other).always(1) else _infix(self, "*", other, PRODUCT, operator.mul)

    def __truediv__(self, other: "Operand") -> "Term":
        return self if constant(other).always(1) else _infix(self, "/", other, PRODUCT, operator.truediv)

    def __pow__(self, other: "Operand") -> "Term":
        return _infix(self, "^", other, POWER, lambda a, b: math.pow(a, b) if a or b else math.nan)

    def __abs__(self) -> "Term":
        return function("ABS", abs, self)

    def __lt__(self, other: "Operand") -> "Term":
        return _compared(self, "<", other, operator.lt)

    def __le__(self, other: "Operand") -> "Term":
        return _compared(self, "<=", other, operator.le)

    def __gt__(self, other: "Operand") -> "Term":
        return _compared(self, ">", other, operator.gt)

    def __ge__(self, other: "Operand") -> "Term":
        return _compared(self, ">=", other, operator.ge)

    def equals(self, other: "Operand") -> "Term":
        return _compared(self, "=", other, lambda a, b: a.lower() == b.lower() if isinstance(a, str) else a == b)

    def __and__(self, other: "Term") -> "Term":
        return other if self is TRUE else self if other is TRUE else all_of((self, other))

    def __or__(self, other: "Term") -> "Term":
        return other if self is FALSE else self if other is FALSE else any_of((self, other))

    def __invert__(self) -> "Term":
        return made(f"NOT({self.inside()})", not self.value, ATOM, self)

    def is_number(self) -> "Term":
        return made(f"ISNUMBER({self.inside()})", math.isfinite(self.value), ATOM, self)


Operand = Term | float | str


def constant(value: Operand) -> Term:
    return value if isinstance(value, Term) else _constant(value)


@lru_cache(maxsize=4096, typed=True)
def _constant(value: float | str) -> Term:
    if isinstance(value, bool):
        return Term(str(value).upper(), value, ATOM, None)
    if isinstance(value, str):  # Excel takes 255 characters between one pair of quotes
        pieces = [printable(value)[at : at + 100].replace('"', '""') for at in range(0, len(value) or 1, 100)]
        return Term("&".join(f'"{piece}"' for piece in pieces), value, JOINED if pieces[1:] else ATOM, None)
    if not math.isfinite(value):
        return Term(f'"{NONE}"', math.nan, CHOSEN, None)
    text = "PI()" if value == math.pi else repr(value + 0).removesuffix(".0").upper()
    return Term(text, value, ORDER if value < 0 else ATOM, None)


def printable(text: str) -> str:
    return re.sub("[\x00-\x08\x0b-\x1f]", " ", text)


TRUE, FALSE, BLANK = constant(True), constant(False), constant(math.nan)


def made(text: str, value: Any, rank: int, *operands: Term) -> Term:
    for each in operands:
        if each.pool:
            return Term(text, value, rank, each.pool)
    return constant(value)


def guarded(term: Term) -> str:
    """A whole cell's formula, which shows a dash in place of an error."""
    risky = isinstance(term.value, float) and term.rank != CELL and term.pool
    return f'IFERROR({term.text},"{NONE}")' if risky else term.text


def _worked_out(evaluate: Callable[..., Any], *values: Any) -> Any:
    try:
        found = math.nan if any(map(math.isnan, values)) else evaluate(*values)
    except (ArithmeticError, ValueError):
        return math.nan
    return found if math.isfinite(found) else math.nan


def _infix(a: Term, sign: str, other: Operand, rank: int, evaluate: Callable[..., Any]) -> Term:
    b = constant(other)
    text = f"{a.inside(ATOM if rank == POWER else rank)}{sign}{b.inside(rank + 1)}"
    return made(text, _worked_out(evaluate, a.value, b.value), rank, a, b)


def _compared(a: Term, sign: str, other: Operand, evaluate: Callable[..., Any]) -> Term:
    """False where either side is no number."""
    b = constant(other)
    text, value = f"{a.strict().inside(JOINED)}{sign}{b.strict().inside(JOINED)}", bool(evaluate(a.value, b.value))
    if isinstance(a.value, float) or isinstance(b.value, float):
        return made(f"IFERROR({text},FALSE)", value, ATOM, a, b)
    return made(text, value, ORDER, a, b)


def function(name: str, evaluate: Callable[..., Any], *operands: Operand) -> Term:
    terms = [constant(each).strict() if operands[1:] else constant(each) for each in operands]
    text = f"{name}({','.join(term.inside() for term in terms)})"
    return made(text, _worked_out(evaluate, *(term.value for term in terms)), ATOM, *terms)


def whole_part(term: Term) -> Term:
    return function("INT", math.floor, term)


def _of_many(name: str, evaluate: Callable[..., Any], operands: Iterable[Operand], neutral: Any = None) -> Term:
    terms = list({term.text: term for term in map(constant, operands) if not term.always(neutral)}.values())
    while len(terms) > _MOST_OPERANDS:
        terms = [*terms[_MOST_OPERANDS:], _of_many(name, evaluate, terms[:_MOST_OPERANDS]).kept()]
    if len(terms) < 2:
        return terms[0] if terms else constant(neutral)
    return function(name, lambda *values: evaluate(values), *terms)


def _logic(name: str, evaluate: Callable[..., Any], conditions: Iterable[Term], deciding: bool) -> Term:
    live = []
    for each in conditions:
        if each.pool:
            live.append(each)
        elif each.value == deciding:
            return constant(deciding)
    return live[0] if len(live) == 1 else _of_many(name, evaluate, live, not deciding)


def all_of(conditions: Iterable[Term]) -> Term:
    return _logic("AND", all, conditions, False)


def any_of(conditions: Iterable[Term]) -> Term:
    return _logic("OR", any, conditions, True)


def greatest(operands: Iterable[Operand]) -> Term:
    return _of_many("MAX", max, operands)


def least(operands: Iterable[Operand]) -> Term:
    return _of_many("MIN", min, operands)


def worst(levels: Iterable[Operand]) -> Term:
    """The highest of whole numbers that start from 0."""
    return _of_many("MAX", max, levels, 0)


def count(conditions: Iterable[Term]) -> Term:
    return sum((choose(each, 1, 0) for each in conditions), constant(0))


def _beside(term: Term, other: Term) -> Term:
    """A long text is typed in a cell of its own, since a cell holds more than a formula."""
    if term.pool is None and len(term.text) > _LONGEST and other.pool:
        return other.pool.add(None, term.value)
    return term


def choose(*cases: Operand) -> Term:
    """condition, value, condition, value, …, and last the value where no condition holds."""
    *tested, found = map(constant, cases)
    for condition, then in zip(tested[-2::-2], tested[::-2], strict=True):
        if condition.pool is None:
            found = then if condition.value else found
        elif then.text != found.text:
            text = f"IF({condition.inside()},{_beside(then, condition).inside()},{_beside(found, condition).inside()})"
            found = Term(text, then.value if condition.value else found.value, CHOSEN, condition.pool)
    return found


def pick(index: Term, operands: Iterable[Operand]) -> Term:
    """The operand at this place, counted from 0."""
    terms = list(map(constant, operands))
    if index.pool is None or len({term.text for term in terms}) == 1:
        return terms[0 if index.pool else index.value]
    if len(terms) > 3 * _MOST_OPERANDS:
        half = len(terms) // 2
        return choose(index < half, pick(index, terms[:half]), pick(index - half, terms[half:]))
    listed = ",".join((term.kept() if len(term.text) > 24 else term).inside() for term in terms)
    value = terms[min(max(index.value, 0), len(terms) - 1)].value
    return Term(f"CHOOSE({(index + 1).inside()},{listed})", value, CHOSEN, index.pool)


def concatenated(parts: Iterable[Operand]) -> Term:
    found = constant("")
    for part in map(constant, parts):
        shown = part.value if isinstance(part.value, str) else f"{part.value:.15g}".upper()
        if found.always("") and isinstance(part.value, str):
            found = part
        elif not part.always(""):
            text = f"{_beside(found, part).inside(JOINED)}&{_beside(part, found).inside(JOINED)}"
            found = made(text, found.value + shown, JOINED, found, part)
    return found
