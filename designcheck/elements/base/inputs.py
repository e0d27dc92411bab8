"""Records as a graph's inputs. A nested input is joined by `_`, and an entry's name or number by a dot."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from designcheck.formula.steps import Step
from designcheck.formula.value_types import OBJECT, TEXT, TRUTH, Choice, ValueType
from designcheck.messages import Location, Text, msg
from designcheck.messages.errors import dotted
from designcheck.reading import groups, specs
from designcheck.reading.kinds import ANGLE, NUMBER
from designcheck.reading.numerals import fold
from designcheck.reading.quantities import Measure
from designcheck.records.access import inner_name
from designcheck.records.record import PartSpec, Record, fields_of, label_of
from designcheck.records.series import SeriesSpec
from designcheck.rules.case import Input
from designcheck.sea.load_case import LoadCase

SETTINGS = ("load_cases", "sites", "description", "coefficients", "confirmed", "accept")  # fields that are no inputs
# These decide which directions are looked at, so an array of cases cannot vary them.
STRUCTURAL = frozenset(
    {"case_direction", "wave_direction", "sea_direction", "current_direction"}
    | {"element_heading", "wave_comes_from", "sea_comes_from", "current_flows_to"}
)


@attrs.frozen
class InputSlot:
    """One input: what the graph knows about it, and its value if it has one."""

    step: Step
    given: Input | None
    entries: tuple[str, ...] = ()


@attrs.frozen
class _Position:
    name: str
    path: tuple[str, ...]
    label: Text
    symbol: str = ""
    place: Location = Location()
    default: bool = False
    within: tuple[str, ...] = ()
    entry: str = ""  # the user's own name, inside a named entry
    origin: Text | None = None
    per_case: bool = False  # whether the path ends in a load case's name
    title: Text | None = None  # what a list's entry is called


def slots_of(
    cls: type[Record], record: Record | None, path: tuple[str, ...], load_case: str = ""
) -> Iterator[InputSlot]:
    """Every input that a class can have. Those under a user's own names come from the record."""
    return _fields(cls, record, _Position("", path, Text()), load_case)


def _fields(cls: type[Record], record: Record | None, outer: _Position, load_case: str) -> Iterator[InputSlot]:
    for key, field in fields_of(cls).items():
        if not outer.name and key in SETTINGS:
            continue
        label = label_of(cls, key)
        position = _Position(
            inner_name(outer.name, key) if outer.name else field.input_name or key,
            (*outer.path, key),
            msg("element.of_entry", label=label, name=outer.title or outer.entry) if outer.entry else label,
            with_entry(field.symbol, outer.entry),
            record.place_of(key) if record else Location(),
            outer.default or (record is not None and key not in record.places),
            (*outer.within, outer.name) if outer.name else (),
            outer.entry,
            record.origins.get(key) if record else None,
            title=outer.title,
        )
        yield from _slots(field.spec, record.raw(key) if record else None, position, load_case)


def with_entry(symbol: str, entry: str) -> str:
    """A symbol with a user's name in its subscript."""
    return f"{symbol}{',' if '_' in symbol else '_'}{entry}" if symbol and entry else symbol


def _slots(spec: specs.Spec, value: Any, at: _Position, load_case: str) -> Iterator[InputSlot]:
    if isinstance(spec, groups.NamedSpec) and spec.single and not isinstance(value, Mapping):
        yield from _slots(spec.item, value, at, load_case)
    elif isinstance(spec, groups.PerCaseSpec):
        key = next((key for key in value if fold(key) == fold(load_case)), "")
        yield from _slots(
            spec.item, value.get(key), attrs.evolve(at, path=(*at.path, key), per_case=True) if key else at, load_case
        )
    elif isinstance(spec, groups.NamedSpec):
        yield attrs.evolve(_slot(spec, value, at), entries=tuple(value or ()))
        for key, item in (value or {}).items():
            label, symbol = msg("element.of_entry", label=at.label, name=key), with_entry(at.symbol, key)
            inner = _Position(
                f"{at.name}.{key}", (*at.path, key), label, symbol, at.place, at.default, (*at.within, at.name), key
            )
            yield from _slots(spec.item, item, inner, load_case)
    elif isinstance(spec, SeriesSpec) and isinstance(value, tuple):
        yield from _series(spec, value, at, load_case)
    else:
        yield _slot(spec, value, at)
        if isinstance(spec, PartSpec):
            yield from _fields(spec.cls, value, at, load_case)


def _series(spec: SeriesSpec, records: tuple[Record, ...], at: _Position, load_case: str) -> Iterator[InputSlot]:
    """A list's entries, numbered from 1. Rules may still name the single form's inputs."""
    yield attrs.evolve(_slot(spec, records, at), entries=tuple(str(n + 1) for n in range(len(records))))
    if not spec.first_stands_in:
        yield from _fields(spec.cls, None, at, load_case)
    for number, record in enumerate(records, 1):
        key, title = str(number), spec.entry_name(number)
        label = msg("element.of_entry", label=at.label, name=title)
        within = (*at.within, at.name)
        inner = _Position(f"{at.name}.{key}", (*at.path, key), label, "", record.place, at.default, within, key)
        yield _slot(spec, record, inner)
        named = attrs.evolve(inner, name=spec.prefix(at.name, number), title=title)
        yield from _fields(type(record), record, named, load_case)


def _slot(spec: specs.Spec, value: Any, at: _Position) -> InputSlot:
    quantity = spec if isinstance(spec, specs.QuantitySpec) else None
    kind = quantity.kind if quantity else NUMBER if isinstance(spec, specs.IntegerSpec) else None
    key = dotted(at.path[0 if at.path[0] == "site" else 2 : -1 if at.per_case else None])
    step = Step(
        at.name,
        "input",
        at.label,
        None,
        at.symbol,
        kind.dim if kind else _value_type(spec),
        kind,
        spec=quantity,
        key=key,
    )
    if value is None:
        return InputSlot(step, None)
    if isinstance(value, Measure):
        return InputSlot(
            step, Input(value.value, at.path, value.place, value.text, at.default, value.origin, at.within)
        )
    return InputSlot(step, Input(value, at.path, at.place, _as_typed(value), at.default, at.origin, at.within))


def _value_type(spec: specs.Spec) -> ValueType:
    if isinstance(spec, specs.ChoiceSpec):
        return Choice(spec.options)
    return TRUTH if isinstance(spec, specs.FlagSpec) else TEXT if isinstance(spec, specs.TextSpec) else OBJECT


def _as_typed(value: Any) -> str:
    """The words for a plain value or a list of them. A group has none."""
    if isinstance(value, tuple):
        items = [_as_typed(item) for item in value]
        return f"[{', '.join(items)}]" if all(items) else ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Measure | Path):
        return value.text if isinstance(value, Measure) else value.name
    return str(value) if isinstance(value, str | int) else ""


def direction_slots(case: LoadCase | None) -> Iterator[InputSlot]:
    """`direction` is set for each direction that is looked at. `crossing_angle` is given where the two differ."""
    yield InputSlot(Step("direction", "input", msg("site.direction"), None, "θ", ANGLE.dim, ANGLE), None)
    angle = crossing_angle(case) if case else None
    step = Step("crossing_angle", "input", msg("site.crossing_angle"), None, "δ", ANGLE.dim, ANGLE)
    yield InputSlot(step, None if angle is None else Input(angle, ()))


def crossing_angle(case: LoadCase) -> float | None:
    """The current's direction less the waves', or None where they act the same way."""
    waves, current = case.headings()
    angle = 0.0 if waves is None or current is None else math.remainder(current - waves, math.tau)
    return angle if abs(angle) > 1e-9 else None
