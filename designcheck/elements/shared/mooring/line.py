"""A mooring line as it is typed: one uniform line, or a list of segments and bodies from the anchor up."""

from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, Literal

import attrs

from designcheck.elements.shared.mooring.assembly import declare_entries
from designcheck.elements.shared.mooring.terms import Line
from designcheck.formula import Expr, Sheet
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.reading.nodes import Map, Node
from designcheck.reading.quantities import readings
from designcheck.reading.specs import Schema
from designcheck.records.fields import choice, field, flag, quantity
from designcheck.records.record import PartSpec, Record, record, required
from designcheck.records.series import SeriesSpec
from designcheck.records.types import Maybe, MaybeQuantity, Quantity
from designcheck.sea.site import LIFE

MOST_ENTRIES = 60


class LineEntry(Record):
    """An entry of a line's list. One with a length is a segment, and any other is a body."""

    @classmethod
    def read(cls, node: Node) -> Any:
        if cls is not LineEntry:
            return super().read(node)
        return (LineBody if _is_body(node) else MooringLine).read(node)

    @classmethod
    def problems_in_series(cls, entries: Sequence[Any]) -> Iterator[Problem]:
        if not any(isinstance(entry, MooringLine) for entry in entries):
            yield Problem(msg("mooring.no_segment"), entries[0].place)


def _is_body(node: Node) -> bool:
    """A segment that lacks its length is told by its other keys, so that the message asks for the length."""
    assert isinstance(node, Map)
    if any(node.get(key) for key in ("length", "material", "diameter", "stiffness", "breaking_load")):
        return False
    try:
        return readings(getattr(node.get("weight"), "value", "1 N"), None)[0].kind.dim != k.FORCE_PER_LENGTH.dim
    except ValueError:
        return True


@record
class MooringLine(LineEntry):
    """`weight` is in water and `mass` in air. `breaking_load` is the new line's, and a chain's diameter its bar's."""

    topic: ClassVar[str] = "mooring"
    length: Quantity = required(quantity(k.LENGTH, "L_m", within=(0, 1e5), usual=(0.1, 2e4)))
    material: Maybe[Literal["chain", "wire", "nylon", "polyester", "polypropylene"]] = choice()
    grade: Maybe[str] = choice("2", "3", "R3", "R4")
    studs: Maybe[bool] = flag()
    diameter: MaybeQuantity = quantity(k.THICKNESS, "d_m", within=(0, 0.35), usual=(0.001, 0.2))
    weight: MaybeQuantity = quantity(k.FORCE_PER_LENGTH, "w_m", signed=True, within=(-1e5, 1e5), usual=(-300, 8000))
    mass: MaybeQuantity = quantity(k.MASS_PER_LENGTH, "m_m", within=(0, 1e4), usual=(5e-4, 900))
    stiffness: MaybeQuantity = quantity(k.FORCE, "EA", within=(1, 1e15), usual=(1e3, 1e13))
    breaking_load: MaybeQuantity = quantity(k.FORCE, "T_B", usual=(50, 3e7))
    service_life: MaybeQuantity = quantity(k.LIFE, "t_L", **LIFE)

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("weight", "mass", required=False)
        for key in ("grade", "studs"):
            if self.raw(key) is not None and self.material != "chain":
                yield Problem(msg("mooring.only_chain", key=key), self.place_of(key))
        if self.raw("mass") is not None and not self.material:
            yield Problem(msg("mooring.mass_needs_material"), self.place_of("mass"))


@record
class LineBody(LineEntry):
    """A clump weight, a float or an instrument. `weight` is in water, and `buoyancy` is net of its own weight.

    `area` is what it shows to the flow. `mass` is in air, and counts only in a motion in time.
    """

    topic: ClassVar[str] = "mooring"
    weight: MaybeQuantity = quantity(k.FORCE, "W_b", zero=True, within=(0, 1e8), usual=(0.1, 2e6))
    buoyancy: MaybeQuantity = quantity(k.FORCE, "B_b", within=(0, 1e8), usual=(0.1, 2e6))
    area: MaybeQuantity = quantity(k.AREA, "A_b", zero=True, within=(0, 1e4), usual=(1e-4, 100))
    mass: MaybeQuantity = quantity(k.MASS, "M_b", within=(0, 1e8), usual=(0.01, 3e5))

    def problems(self) -> Iterator[Problem]:
        if self.raw("weight") is None and self.raw("buoyancy") is None:
            yield Problem(msg("mooring.segment_or_body"), self.place)
        yield from self.one_of("weight", "buoyancy", required=False)


@attrs.frozen(kw_only=True)
class _LineSpec(SeriesSpec):
    def schema(self) -> Schema:
        one, body = PartSpec(MooringLine).schema(), PartSpec(LineBody).schema()
        return {
            "anyOf": [one, {"type": "array", "items": {"anyOf": [one, body]}, "minItems": 1, "maxItems": self.most}]
        }


def line_field() -> Any:
    return field(_LineSpec(MooringLine, entry=LineEntry, noun="mooring.entry", most=MOST_ENTRIES))


def declare_line(s: Sheet, line: type[MooringLine]) -> Expr:
    """The terms of `Line`. It returns the clean line's weight per length in water."""
    declare_entries(s, line, MooringLine, LineBody)
    return Line.clean_weight
