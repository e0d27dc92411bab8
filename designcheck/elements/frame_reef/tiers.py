"""A frame reef given tier by tier, as Osaka and Yamada give theirs."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

import attrs

from designcheck.elements.base.inputs import with_entry
from designcheck.elements.frame_reef.maximum_force import Layer
from designcheck.formula import Expr, Sheet, constant, sin, total, undefined, where
from designcheck.messages import Location, Problem, Problems, joined, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.groups import NamedSpec
from designcheck.reading.nodes import Map, Node, Pair, Scalar
from designcheck.reading.specs import QuantitySpec
from designcheck.records.fields import field, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Quantity, QuantityLike, Typed
from designcheck.sea.current import TURN
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import Water

_DIRECTION = QuantitySpec(k.ANGLE, signed=True, within=TURN)


def _angle(key: str) -> float:
    return _DIRECTION.read(Scalar(key, Location())).value


def _on_axis(angle: float) -> float:
    """A projected area is the same from behind."""
    return round(angle % math.pi, 7) % round(math.pi, 7)


@attrs.frozen
class ByDirectionSpec(NamedSpec):
    """One value, or one for each direction. The keys become `45°`."""

    def read(self, node: Node) -> Any:
        if not isinstance(node, Map):
            return super().read(node)
        problems, pairs, seen = Problems(), [], set()
        for pair in node.pairs:
            with problems.collect():
                angle = _DIRECTION.read(Scalar(pair.key, pair.place)).value
                if _on_axis(angle) in seen:
                    raise refuse("reef.direction_twice", pair.place, direction=pair.key)
                seen.add(_on_axis(angle))
                pairs.append(Pair(f"{math.degrees(angle):.10g}°", pair.place, pair.node))
        if not node.pairs:
            problems.add("field.needs_entries", node.place)
        with problems.collect():
            found = super().read(Map(tuple(pairs), node.place))
        problems.raise_any()
        return found


@record
class Tier(Record):
    """The area is the sum of the members' projections, not the outline."""

    topic: ClassVar[str] = "reef"
    height: Quantity = required(quantity(k.LENGTH, "h", usual=(0.01, 60)))
    area: Typed[Any, QuantityLike | Mapping[Any, QuantityLike]] = required(
        field(ByDirectionSpec(QuantitySpec(k.AREA, usual=(1e-4, 3000)), single=True), symbol="A")
    )

    def directions(self) -> tuple[float, ...]:
        area = self.raw("area")
        return tuple(map(_angle, area)) if isinstance(area, Mapping) else ()


def listed_directions(tiers: Mapping[str, Tier]) -> tuple[float, ...]:
    return next((tier.directions() for tier in tiers.values() if tier.directions()), ())


def tier_problems(tiers: Mapping[str, Tier], place: Location) -> Iterator[Problem]:
    if not 0 < len(tiers) <= 50:
        yield Problem(msg("reef.tier_count", limit=50), place)
    listed = listed_directions(tiers)
    for tier in tiers.values():
        if tier.directions() and set(map(_on_axis, tier.directions())) != set(map(_on_axis, listed)):
            wanted = joined(f"{math.degrees(angle):.6g} deg" for angle in listed)
            yield Problem(msg("reef.same_directions", directions=wanted), tier.place_of("area"))


def _facing(s: Sheet, key: str) -> Expr:
    return abs(sin(Water.direction - constant(key))) < 1e-7


def _of_tier(s: Sheet, name: str, step: str, formula: Expr, symbol: str, **about: Any) -> Expr:
    label = msg("element.of_entry", label=msg(f"reef.tier_{step}"), name=name)
    return s.step(f"tiers.{name}.{step}", formula, with_entry(symbol, name), label=label, **about)


def declare_tiers(s: Sheet) -> tuple[Expr, Expr, Expr]:
    """The reef's height, its projected area, and the height of that area's centroid."""
    below: list[Expr] = []
    areas, moments = [], []
    for name in s.entries("tiers"):
        height, area = s[f"tiers.{name}.height"], s[f"tiers.{name}.area"]
        if keys := s.entries(f"tiers.{name}.area"):
            facing = [s.step(f"tiers.{name}.facing.{key}", _facing(s, key), label="site.direction") for key in keys]
            cases = (
                part for key, test in zip(keys, facing, strict=True) for part in (test, s[f"tiers.{name}.area.{key}"])
            )
            area = _of_tier(s, name, "projected_area", where(*cases, undefined), "A")
            if not s.requirements or s.requirements[-1].message.id != "reef.unlisted_direction":
                listed = facing[0]
                for test in facing[1:]:
                    listed = listed | test
                message = msg("reef.unlisted_direction", directions=joined(keys, "or"))
                s.require(
                    listed,
                    message,
                    at=(
                        LoadCase.wave.direction,
                        LoadCase.sea.direction,
                        LoadCase.current.direction,
                        LoadCase.direction,
                    ),
                )
        middle = _of_tier(s, name, "level", total([*below, height / 2]), "z")
        below.append(height)
        areas.append(area)
        moments.append(area * middle)
    return total(below), total(areas), total(moments) / s["frontal_area"]


def layers_of(s: Sheet) -> list[Layer]:
    keys = {name: f"tiers.{name}" for name in s.entries("tiers")}
    return [
        Layer(key, name) if s.entries(f"{key}.area") else Layer(key, name, f"{key}.area") for name, key in keys.items()
    ]


def declare_tier_forces(s: Sheet) -> list[str]:
    """Each tier's share of the force, by its area unless it has its own. Returns the steps' names."""
    F, A = s.take("horizontal_force frontal_area")
    for layer in layers_of(s):
        _of_tier(
            s,
            layer.name,
            "force",
            where(s["layered"], s[layer.force], F * (s[layer.area] / A)),
            "F",
            source="mechanics",
        )
    return [f"tiers.{name}.force" for name in s.entries("tiers")]
