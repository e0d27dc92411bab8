"""Which edits could change what a record's own Python decides: its faults, and an element's directions.

That code is not a formula tree. It is run once on stand-ins for the inputs, which note each comparison
that it makes. While they all come out as they did, the code would take the same course.
"""

import copy
import operator
from collections.abc import Callable, Mapping
from typing import Any

import attrs

from designcheck.elements.base.element import Element
from designcheck.elements.base.inputs import SETTINGS
from designcheck.reading.groups import Named
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import IntegerSpec
from designcheck.records.record import Record, fields_of
from designcheck.reports.workbook.entries import InputCell, Keys
from designcheck.reports.workbook.operations import moved
from designcheck.reports.workbook.terms import Term, any_of, constant


def _arithmetic(operation: Callable[[Term, Term], Term], reflected: bool = False) -> Callable[..., "_StandIn"]:
    def method(self: "_StandIn", other: Any) -> "_StandIn":
        pair = (self.term, _term_of(other))
        return _StandIn(operation(*(pair[::-1] if reflected else pair)), self.crossed)

    return method


def _comparison(operation: Callable[[Term, Term], Term]) -> Callable[..., bool]:
    def method(self: "_StandIn", other: Any) -> bool:
        if other is None:
            return False
        found = operation(self.term, _term_of(other))
        self.crossed.append(~found if found.value else found)
        return bool(found.value)

    return method


def _term_of(value: Any) -> Term:
    return (
        value.term if isinstance(value, _StandIn) else constant(value if isinstance(value, str | int) else float(value))
    )


class _StandIn:
    """An input, or arithmetic on inputs. Any other use of it holds it to its present value."""

    def __init__(self, term: Term, crossed: list[Term]) -> None:
        self.term, self.crossed = term, crossed

    __add__, __radd__ = _arithmetic(operator.add), _arithmetic(operator.add, True)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, True)
    __mul__, __rmul__ = _arithmetic(operator.mul), _arithmetic(operator.mul, True)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv), _arithmetic(operator.truediv, True)
    __pow__ = _arithmetic(operator.pow)
    __lt__, __le__, __gt__, __ge__ = map(_comparison, (operator.lt, operator.le, operator.gt, operator.ge))
    __eq__ = _comparison(Term.equals)

    def __abs__(self) -> "_StandIn":
        return _StandIn(abs(self.term), self.crossed)

    def __bool__(self) -> bool:
        return bool(self != type(self.term.value)())

    def held(self) -> Any:
        self.crossed.append(moved(self.term))
        return self.term.value

    def __float__(self) -> float:
        return float(self.held())

    def __hash__(self) -> int:
        return hash(self.held())


def _is_barred(record: Record, key: str) -> bool:
    """Whether a field that has its default would be refused if the project gave it."""
    given = copy.copy(record)
    vars(given)["places"] = {**record.places, key: record.place}
    return any(given.problems())


class Guard:
    """`crossed` is where the program must be run again. `bad` is where a whole number is out of its bounds."""

    def __init__(self, record: Record, keys: Keys, entries: Mapping[Keys, InputCell]) -> None:
        self._entries, self._crossed, self._bad = entries, list[Term](), list[Term]()
        self._copied(record, keys)
        self.crossed, self.bad = any_of(self._crossed).kept(), any_of(self._bad).kept()

    def _copied(self, value: Any, keys: Keys) -> Any:
        if isinstance(value, Record):
            return self._record(value, keys)
        if isinstance(value, Named):
            return Named({key: self._copied(item, (*keys, key)) for key, item in value.items()})
        if isinstance(value, tuple) and all(isinstance(item, Record) for item in value):
            return tuple(self._record(item, (*keys, str(number))) for number, item in enumerate(value, 1))
        entry = self._entries.get(keys)
        if entry is None or not entry.is_live:
            return value
        stand_in: Any = _StandIn(entry.value, self._crossed)
        return attrs.evolve(value, value=stand_in) if isinstance(value, Measure) else stand_in

    def _record(self, record: Record, keys: Keys) -> Record:
        found = copy.copy(record)
        for key, field in fields_of(type(record)).items():
            own = isinstance(record, Element) and key in SETTINGS
            vars(found)[key] = record.raw(key) if own else self._copied(record.raw(key), (*keys, key))
            if isinstance(field.spec, IntegerSpec) and (entry := self._entries.get((*keys, key))):
                self._bad.append((entry.value < field.spec.least) | (entry.value > field.spec.most))
            if key not in record.places and (entry := self._entries.get((*keys, key))) and _is_barred(record, key):
                self._crossed.append(entry.changed)
        try:
            followed = not any(found.problems())
            for angle in found.directions() if isinstance(found, Element) else ():
                float(angle)
        except Exception:  # a firm's own code may do anything with a number
            followed = False
        if not followed:
            self._crossed += (entry.changed for path, entry in self._entries.items() if path[: len(keys)] == keys)
        return found
