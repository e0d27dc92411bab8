"""The cross-section of a frame's members, as it is typed."""

import math
from collections.abc import Iterator
from typing import Any, ClassVar, Literal

import numpy as np

from designcheck.elements.shared.concrete import BAR, bar_area
from designcheck.mechanics.frame import profiles
from designcheck.mechanics.frame.polygons import Array
from designcheck.messages import Problem, joined, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, field, integer, part, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Maybe, MaybePart, MaybeQuantity, Plain, Quantity

# For each shape, the keys that it needs and those that it may have.
_KEYS = {
    "bar": (("width",), ("depth",)),
    "round": (("diameter",), ()),
    "pipe": (("diameter", "thickness", "inside"), ()),
    "angle": (("width", "thickness"), ("depth",)),
    "H": (("depth", "width", "web", "flange"), ()),
    "plate": (("width", "thickness"), ()),
}
GROUPS = ("steel", "reinforced", "plain")
SIZES = ("diameter", "depth", "width", "thickness", "web", "flange")
_BARS = ("bars", "bar", "cover")
_STEELWORK = (*_BARS, "stirrups")
_SOLID = ("bar", "round", "plate")


def _size(symbol: str, most: float = 20) -> Any:
    return quantity(k.THICKNESS, symbol, within=(0.0005, most))


@record
class Stirrups(Record):
    """Closed hoops round all the bars."""

    topic: ClassVar[str] = "frame"
    bar: Quantity = required(field(BAR))
    spacing: Quantity = required(quantity(k.THICKNESS, within=(0.02, 2)))


@record
class Section(Record):
    """A `bar` is rectangular, and square with no depth. Concrete with no `bars` is plain."""

    topic: ClassVar[str] = "frame"
    material: Plain[Literal["steel", "concrete"]] = required(choice())
    shape: Plain[str] = required(choice(*_KEYS))
    diameter: MaybeQuantity = _size("D", 5)
    depth: MaybeQuantity = _size("d", 5)
    width: MaybeQuantity = _size("b")
    thickness: MaybeQuantity = _size("t", 3)
    web: MaybeQuantity = _size("t_w", 0.2)
    flange: MaybeQuantity = _size("t_f", 0.2)
    inside: Maybe[Literal["flooded", "sealed"]] = choice()
    bars: Maybe[int] = integer(least=4, most=400)
    bar: MaybeQuantity = field(BAR)
    cover: MaybeQuantity = _size("c", 0.5)
    stirrups: MaybePart[Stirrups] = part(Stirrups)

    def problems(self) -> Iterator[Problem]:
        needed, allowed = _KEYS[self.shape]
        if self.material == "concrete":
            if self.shape not in _SOLID:
                yield Problem(msg("frame.concrete_shape", shapes=joined(_SOLID, "or")), self.place_of("shape"))
                return
            needed, allowed = (needed + _BARS if any(map(self.raw, _STEELWORK)) else needed), allowed + _STEELWORK
        about = {"shape": self.shape, "material": self.material, "keys": joined(dict.fromkeys(needed + allowed))}
        wrong = [key for key in (*SIZES, "inside", *_STEELWORK) if self.raw(key) and key not in needed + allowed]
        lacking = [key for key in needed if self.raw(key) is None]
        yield from (Problem(msg("frame.key_of_other_shape", key=key, **about), self.place_of(key)) for key in wrong)
        for key in lacking:
            yield Problem(
                msg("frame.needs_inside" if key == "inside" else "frame.needs_key", key=key, **about), self.place
            )
        if not wrong and not lacking:
            yield from self._misfits()

    def _misfits(self) -> Iterator[Problem]:
        width, depth = self._outer()
        limits = {
            "pipe": {"thickness": width / 2},
            "angle": {"thickness": min(width, depth)},
            "H": {"web": width, "flange": depth / 2},
        }
        for key, limit in limits.get(self.shape, {}).items():
            if self.si(key) >= limit:
                yield Problem(msg("frame.wall_too_thick", key=key, limit=1000 * limit), self.place_of(key))
        if not self.bars:
            return
        multiple = 2 if self.shape == "plate" else 4
        if self.bars % multiple:
            yield Problem(msg("frame.bar_count", multiple=multiple), self.place_of("bars"))
        elif min(width, depth) < 2 * (self.si("cover") + self.si("bar")) or self._bar_spacing() < self.si("bar"):
            yield Problem(msg("frame.bars_do_not_fit"), self.place_of("cover"))
        elif self.stirrups and self.stirrups.si("spacing") > (limit := min(self.cage()[:2])) * (1 + 1e-9):
            yield Problem(msg("frame.stirrups_apart", limit=1000 * limit), self.stirrups.place_of("spacing"))

    def _outer(self) -> tuple[float, float]:
        width = self.si("width") or self.si("diameter")
        return width, self.si("thickness") if self.shape == "plate" else self.si("depth") or width

    def _bar_spacing(self) -> float:
        points = self.bar_points()
        return float(np.hypot(*(points - np.roll(points, 1, axis=0)).T).min())

    @property
    def group(self) -> str:
        """One of GROUPS, each of which has its own checks."""
        return "steel" if self.material == "steel" else "reinforced" if self.bars else "plain"

    def profile(self, corrosion: float = 0.0) -> profiles.Profile | None:
        """The section with this much of its steel gone from every wetted face. None where that eats through it."""
        loss = 2 * corrosion if self.group == "steel" else 0.0
        outer = [size - loss for size in self._outer()]
        keys = {"pipe": ("thickness",), "angle": ("thickness",), "H": ("web", "flange")}.get(self.shape, ())
        walls = [self.si(key) - (loss / 2 if self.inside == "sealed" else loss) for key in keys]
        if min(outer + walls) <= 1e-9:
            return None
        if self.shape in ("round", "pipe"):
            return profiles.circle(outer[0], *walls)
        make: Any = {"angle": profiles.angle, "H": profiles.h_section}.get(self.shape, profiles.rectangle)
        found: profiles.Profile = make(*outer, *walls)
        return found

    def cage(self) -> tuple[float, ...]:
        """The width and depth between the corner bars, the area of all the bars, and a stirrup's area and spacing.

        A round cage counts as the square inside it.
        """
        width, depth = np.ptp(self.bar_points(), axis=0) / (math.sqrt(2) if self.shape == "round" else 1)
        hoops = (bar_area(self.stirrups.si("bar")), self.stirrups.si("spacing")) if self.stirrups else (0.0, 0.0)
        return width, depth, self.si("bars") * bar_area(self.si("bar")), *hoops

    def bar_points(self) -> Array:
        """The bars' y and z: evenly round a bar, with one in each corner, and along both faces of a plate."""
        half = np.array(self._outer()) / 2 - self.si("cover") - self.si("bar") / 2
        if self.shape == "round":
            angles = np.linspace(0, math.tau, self.si("bars"), endpoint=False)
            return np.asarray(half * np.column_stack([np.cos(angles), np.sin(angles)]))
        is_plate = self.shape == "plate"
        along = np.linspace(-1, 1, self.si("bars") // (2 if is_plate else 4), endpoint=is_plate)
        side = np.column_stack([along, -np.ones_like(along)])
        sides = side if is_plate else np.vstack([side, side[:, ::-1] * (-1, 1)])
        return np.asarray(half * np.vstack([sides, -sides]))
