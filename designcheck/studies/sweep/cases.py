"""The cases of a sweep: the values of each varied input, and every combination of them."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import attrs
import numpy as np

from designcheck.messages import InputError, refuse
from designcheck.reading.numerals import take_number, tidy
from designcheck.studies.results_table import Array
from designcheck.studies.variables import Variable

CASES = 5_000_000
_RANGE = re.compile(
    r"(?P<low>.+?)\s*(?:\.\.+|〜|~)\s*(?P<high>.+?)"
    r"(?:\s*:\s*(?P<count>\d{1,30})(?:[\s:]*(?P<log>log))?|\s+(?:by|step)\s+(?P<step>.+))?",
    re.IGNORECASE,
)


@attrs.frozen(eq=False)
class Factor:
    """Inputs that change together: one of a grid, or all of a table. `values` has a row for each of them.

    A table may have columns of `labels`, and `faults` in some of its rows.
    """

    variables: tuple[Variable, ...]
    values: Array
    labels: Mapping[str, list[str]] = attrs.Factory(dict)
    faults: Mapping[int, InputError] = attrs.Factory(dict)
    tabled: bool = False


@attrs.frozen(eq=False)
class Cases:
    """Every combination of the factors' entries. The last factor changes fastest."""

    factors: tuple[Factor, ...]

    def __attrs_post_init__(self) -> None:
        if not self.factors:
            raise refuse("study.nothing_varied")
        paths = [variable.path for variable in self.variables]
        for variable in self.variables:
            if paths.count(variable.path) > 1:
                raise refuse("study.varied_twice", path=variable.name)
        check_count(self.count)

    @property
    def variables(self) -> tuple[Variable, ...]:
        return tuple(variable for factor in self.factors for variable in factor.variables)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(factor.values.shape[1] for factor in self.factors)

    @property
    def count(self) -> int:
        return math.prod(self.shape)

    def entries(self, rows: Array) -> Iterator[tuple[Factor, Array]]:
        """Each factor, with the entry that it takes in each of these cases."""
        inner = self.count
        for factor, length in zip(self.factors, self.shape, strict=True):
            steps = rows // (inner := inner // length)
            yield factor, steps - steps // length * length  # numpy's % takes several times as long

    def values(self, rows: Array) -> Array:
        """A row for each variable and a column for each of these cases."""
        return np.concatenate([factor.values.take(entries, axis=1) for factor, entries in self.entries(rows)])


def check_count(count: float) -> None:
    if count > CASES:
        raise refuse("study.too_many_cases", count=f"{count:,.0f}"[:40], limit=f"{CASES:,}")


def split_setting(text: str) -> tuple[str, str]:
    """`site.depth=20 m..60 m:41` as its path and its values."""
    found = re.fullmatch(r'((?:"[^"]*"|[^"=＝])+)[=＝](.*)', text, re.DOTALL)
    if not found:
        raise refuse("study.needs_values", text=text[:100])
    return found[1].strip(), found[2]


def values_of(variable: Variable, given: Any) -> Array:
    """Values from a text, a list of values or a pint array."""
    magnitudes: Any = getattr(given, "magnitude", None)
    if isinstance(given, str):
        found = _typed(variable, tidy(given))
    elif np.ndim(magnitudes) > 0 or _is_numeric_array(given):
        found = _of_array(variable, given, magnitudes)
    else:
        items = given if isinstance(given, Iterable) and magnitudes is None else [given]
        found = np.array([variable.read(item) for item in items])
    if not found.size:
        raise refuse("field.empty", variable.place)
    return found


def _is_numeric_array(given: Any) -> bool:
    return isinstance(given, np.ndarray) and given.dtype.kind in "fiu"


def _of_array(variable: Variable, given: Any, magnitudes: Any) -> Array:
    numbers = np.ravel(np.asarray(given if magnitudes is None else magnitudes, float))
    one, two = (variable.read(count if magnitudes is None else type(given)(count, given.units)) for count in (1, 2))
    if two == 2 * one and not variable.whole and np.isfinite(numbers).all():
        return np.asarray(numbers * one)
    return np.array([variable.read(item) for item in given])  # a slope in degrees, or a value to refuse


def _typed(variable: Variable, text: str) -> Array:
    found = None if variable.options else _RANGE.fullmatch(text)
    if not found:
        return np.array([variable.read(item) for item in with_shared_unit(_items(variable, text))])
    if not (found["count"] or found["step"]) or (":" in found["low"] and ":" not in found["high"]):
        raise refuse("study.needs_count", variable.place, text=text[:100])
    ends = with_shared_unit([found["low"], found["high"]])
    spacing = with_shared_unit([found["step"], ends[1]])[0] if found["step"] else ends[1]
    angles = variable.is_inclination(spacing)
    low, high, step = map(math.atan if angles else float, map(variable.read, (*ends, spacing)))
    if found["step"]:
        if step <= 0:
            raise refuse("quantity.not_positive", variable.place, text=found["step"])
        check_count(count := math.floor(abs(high - low) / step + 1e-9) + 1)
        values = low + math.copysign(step, high - low) * np.arange(count)
    else:
        check_count(count := int(found["count"]))
        if count < 2:
            raise refuse("study.needs_count", variable.place, text=text[:100])
        if found["log"] and min(low, high) <= 0:
            raise refuse("study.log_needs_positive", variable.place)
        values = (np.geomspace if found["log"] else np.linspace)(low, high, count)
    values[np.abs(values) < 1e-14 * abs(high - low) * (not found["log"])] = 0  # a range through zero meets it exactly
    if variable.whole and not np.allclose(values, np.round(values), rtol=0, atol=1e-9):
        raise refuse("study.needs_whole_numbers", variable.place, text=text[:100])
    return np.round(values) if variable.whole else np.tan(values) if angles else values


def _items(variable: Variable, text: str) -> list[str]:
    """A list's items. A comma between digits could be a decimal comma, unless something else parts the items."""
    text = text.strip("[] ")
    items = re.split(r"\s*[;、]\s*" if re.search("[;、]", text) else r"(?<!\d),\s*|,\s+", text)
    if len(items) == 1 and "," in text:
        thousands = re.search(r"(?<![\d.])\d{1,2},\d{3}(?!\d)|,0\d", text)
        if thousands or (text.count(",") == 1 and "." not in text.partition(",")[0]):
            raise refuse("study.list_or_number", variable.place, text=text[:100])
        items = text.split(",")
    return [item for item in items if item]


def with_shared_unit(items: list[Any]) -> list[Any]:
    """`20`, `40`, `60 m`: bare numbers take the unit of the last item, if it is the only one that has a unit."""
    parts = [take_number(tidy(item)) if isinstance(item, str) else None for item in items]
    *bare, unit = [part[1] if part else None for part in parts] or [None]
    if unit and set(bare) == {""} and not re.search(r"^:|\s\d", unit):
        return [*(f"{item} {unit}" for item in items[:-1]), items[-1]]
    return items
