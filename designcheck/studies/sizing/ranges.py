"""The range in which an input is sized, and the values in it that may be answers."""

import math
from collections.abc import Mapping
from typing import Any

import attrs
import numpy as np

from designcheck.messages import InputError, Location, refuse
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import Kind
from designcheck.reading.numerals import take_number, tidy
from designcheck.reading.units import parse_unit
from designcheck.studies.results_table import Array
from designcheck.studies.sweep.cases import check_count, with_shared_unit
from designcheck.studies.variables import Variable

DIGITS, STORM_DIGITS = 6, 3  # of an answer with no step. One simulated storm says no more than three


@attrs.frozen
class SizeRange:
    """In SI units. `kind` shows a value in the unit that was typed."""

    variable: Variable
    between: tuple[float, float]
    step: float | None
    kind: Kind

    def snapped(self, values: Array, digits: int = DIGITS) -> Array:
        """The nearest multiples of the step, or else values that are printed exactly."""
        digits, values = (13, np.round(values / self.step) * self.step) if self.step else (digits, values)
        unit = self.kind.factor()
        return np.array([float(f"{float(f'{value / unit:.{digits}g}') * unit:.15g}") for value in values.tolist()])

    def ends(self) -> list[float]:
        """The least and the greatest value that may be the answer."""
        if self.step is None:
            return list(self.between)
        return list(self.snapped(np.array(self._multiples()) * self.step).tolist())

    def values(self) -> Array:
        """Every multiple of the step in the range."""
        first, last = self._multiples()
        check_count(last - first + 1)
        return self.snapped(np.arange(first, last + 1) * (self.step or 1))

    def _multiples(self) -> tuple[int, int]:
        low, high = (end / (self.step or 1) for end in self.between)
        first, last = math.ceil(low - 1e-9), math.floor(high + 1e-9)
        if first > last:
            raise refuse("study.no_multiple", Location(path=("step",)))
        return first, last

    def in_round_steps(self, count: float) -> "SizeRange":
        """With a step of 1, 2 or 5 in the typed unit that gives about this many values, unless it has its own."""
        unit = self.kind.factor()
        rough = (self.between[1] - self.between[0]) / unit / count
        steps = (digit * 10.0 ** math.floor(math.log10(rough)) for digit in (1, 2, 5, 10))
        return self if self.step else attrs.evolve(self, step=unit * min(steps, key=lambda s: abs(math.log(s / rough))))

    def shown(self, value: float) -> Amount:
        """A value with just the digits that it has."""
        number = value / self.kind.factor()
        exact = (n for n in range(1, 13) if abs(float(f"{number:.{n}g}") - number) <= 1e-13 * abs(number))
        return Amount(value, self.kind, next(exact, 13))


def read_range(variable: Variable, between: Any, step: Any) -> SizeRange:
    if variable.options:
        raise refuse("study.size_needs_number", path=variable.name)
    if isinstance(between, str | Mapping) or not hasattr(between, "__len__") or len(between) != 2:
        raise refuse("study.needs_two_ends", Location(path=("between",)))
    typed = with_shared_unit(list(between))
    low, high = sorted(variable.read(end, Location(path=("between",))) for end in typed)
    if low == high:
        raise refuse("study.needs_two_ends", Location(path=("between",)))
    if step is not None and variable.is_inclination(step):
        raise refuse("study.step_of_slope", Location(path=("step",)))
    spacing = 1.0 if variable.whole else None
    if step is not None and (spacing := variable.read(step, Location(path=("step",)))) <= 0:
        raise refuse("quantity.not_positive", Location(path=("step",)), text=str(step))
    return SizeRange(variable, (low, high), spacing, _as_typed(variable, step if isinstance(step, str) else typed[1]))


def _as_typed(variable: Variable, typed: Any) -> Kind:
    number = take_number(tidy(typed)) if isinstance(typed, str) else None
    try:
        plain = number and variable.kind.name and parse_unit(number[1])
    except InputError:
        plain = None
    if not number or not plain or plain.dim != variable.kind.dim:
        return variable.kind
    return attrs.evolve(variable.kind, shown=(number[1],) * len(variable.kind.shown))
