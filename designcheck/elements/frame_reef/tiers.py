"""A frame reef given tier by tier, as Osaka and Yamada give theirs."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from operator import or_
from typing import Any, ClassVar, NamedTuple

import attrs

from designcheck.elements.base.inputs import with_entry
from designcheck.elements.frame_reef.directions import Directions, on_axis
from designcheck.elements.frame_reef.maximum_force import Layer
from designcheck.formula import Expr, Sheet, constant, given, sin, total, where
from designcheck.messages import Location, Problem, Problems, joined, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.groups import NamedSpec
from designcheck.reading.nodes import Map, Node, Pair, Scalar
from designcheck.reading.numerals import fold
from designcheck.reading.specs import QuantitySpec
from designcheck.records.fields import field, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Quantity, QuantityLike, Typed
from designcheck.sea.current import TURN
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import Water

_DIRECTION = QuantitySpec(k.ANGLE, signed=True, within=TURN)
# Words in the names of tiers, from the seabed up.
_LEVELS = (r"lower|lowest|bottom|base|^low$|下|底|基部", r"mid|中[段層部間]|^中$", r"upper|top|上|天端|頂")


def _angle(key: str) -> float:
    return _DIRECTION.read(Scalar(key, Location())).value


def _on_axis(angle: float) -> float:
    return on_axis(math.degrees(angle))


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


def look_inverted(names: Iterable[str]) -> bool:
    """Whether the names say that the tiers are listed from the top down, as on a drawing."""
    levels = ([level for level, words in enumerate(_LEVELS) if re.search(words, fold(name))] for name in names)
    order = [each[0] for each in levels if len(each) == 1]
    return order != sorted(order)


def _of_tier(s: Sheet, name: str, step: str, formula: Expr, symbol: str, **about: Any) -> Expr:
    label = msg("element.of_entry", label=msg(f"reef.tier_{step}"), name=name)
    return s.step(f"tiers.{name}.{step}", formula, with_entry(symbol, name), label=label, **about)


class Stack(NamedTuple):
    """The tiers together. The last two are the most that the area and its moment can be in any direction."""

    height: Expr
    area: Expr
    moment: Expr
    greatest_area: Expr
    greatest_moment: Expr


def declare_tiers(s: Sheet, square: Expr, b: Expr, l: Expr) -> Stack:
    """On a base that is b along 0° and l across."""
    names = s.entries("tiers")
    keys = {name: {_on_axis(_angle(key)): key for key in s.entries(f"tiers.{name}.area")} for name in names}
    listed = next(filter(None, keys.values()), {})
    directions = Directions(s, {key: angle for angle, key in listed.items()}, square, b, l) if listed else None
    s.step("lists_directions", bool(listed), auxiliary=True)
    s.step("side_is_unlisted", directions.guesses_a_side() if directions else False, auxiliary=True)
    facing = _declare_facing(s, listed.values())
    weights = directions.weights() if directions else {}

    below: list[Expr] = []
    areas, levels, typed = [], [], []
    for name in names:
        height, area = s[f"tiers.{name}.height"], s[f"tiers.{name}.area"]
        own = {key: s[f"tiers.{name}.area.{keys[name][at]}"] if keys[name] else area for at, key in listed.items()}
        if keys[name]:
            between = total(weights[key] * each for key, each in own.items())
            cases = (part for key, each in own.items() for part in (facing[key], each))
            area = _of_tier(s, name, "projected_area", where(*cases, between), "A")
        levels.append(_of_tier(s, name, "level", total([*below, height / 2]), "z"))
        below.append(height)
        areas.append(area)
        typed.append(own)
    area, moment = total(areas), total(A * z for A, z in zip(areas, levels, strict=True))
    if directions is None:
        return Stack(total(below), area, moment, area, moment)
    whole = {key: total(each[key] for each in typed) for key in facing}
    moments = {key: total(each[key] * z for each, z in zip(typed, levels, strict=True)) for key in facing}
    return Stack(total(below), area, moment, directions.greatest(whole), directions.greatest(moments))


def _declare_facing(s: Sheet, keys: Iterable[str]) -> dict[str, Expr]:
    """Whether the load is in each listed direction. A typed direction must be one of them."""
    facing = {
        key: s.step(f"facing.{key}", abs(sin(Water.direction - constant(key))) < 1e-7, label="site.direction")
        for key in keys
    }
    if facing:
        typed = (LoadCase.wave.direction, LoadCase.sea.direction, LoadCase.current.direction, LoadCase.direction)
        allowed = reduce(or_, [*facing.values(), ~reduce(or_, map(given, typed))])
        s.require(allowed, msg("reef.unlisted_direction", directions=joined(facing, "or")), at=typed)
    return facing


def layers_of(s: Sheet) -> list[Layer]:
    keys = {name: f"tiers.{name}" for name in s.entries("tiers")}
    return [
        Layer(key, name) if s.entries(f"{key}.area") else Layer(key, name, f"{key}.area") for name, key in keys.items()
    ]


def declare_tier_forces(s: Sheet) -> list[str]:
    """Each tier's share of the force, by its area unless it has its own. Returns the steps' names."""
    F, A = s.take("horizontal_force clean_area")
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
