"""A tier reef's projected area in the directions between those that it lists.

A sum of members' projections is a convex function of the flow's vector. So between two directions it is at most
(A₁·sin(θ₂ − θ) + A₂·sin(θ − θ₁))/sin(θ₂ − θ₁), and so is its moment about the bed. Unless the list shows otherwise,
a reef is taken to be symmetric about its axes, and on a square base about its diagonals too.
"""

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from designcheck.formula import Expr, Sheet, floor, maximum, pi, radians, sin, sqrt, total, where
from designcheck.formula.nodes import node_of
from designcheck.sea.steps import Water

_NUDGE = 1e-9  # so that rounding leaves a known direction in just one gap


class Known(NamedTuple):
    """A direction, in degrees, with the area listed under `key`. One marked `across` is assumed from the base."""

    angle: float
    key: str
    across: bool = False


class Gap(NamedTuple):
    start: Known
    end: Known
    width: float  # in radians


def on_axis(degrees: float) -> float:
    """A projected area is the same from behind."""
    return round(degrees % 180, 5) % 180


def _gaps(listed: Mapping[str, float], *, square: bool) -> list[Gap]:
    """Those of half a turn. A symmetry is used only if it takes no listed direction onto another."""
    known = {on_axis(angle): Known(on_axis(angle), key) for key, angle in listed.items()}
    for mirror in (0, 90, 0) if square else (0,):
        images = {on_axis(mirror - each.angle): each for each in known.values()}
        if all(known.get(angle, each).key == each.key for angle, each in images.items()):
            known = {angle: Known(angle, each.key) for angle, each in images.items()} | known
    if len(known) == 1:
        (only,) = known.values()
        known[on_axis(only.angle + 90)] = Known(on_axis(only.angle + 90), only.key, across=True)
    ordered = [known[angle] for angle in sorted(known)]
    following = [*ordered[1:], ordered[0]]
    return [Gap(a, b, math.radians(on_axis(b.angle - a.angle))) for a, b in zip(ordered, following, strict=True)]


class Directions:
    """The listed directions, in degrees, of a base that is b along 0° and l across, and may be `square`."""

    def __init__(self, s: Sheet, listed: Mapping[str, float], square: Expr, b: Expr, l: Expr) -> None:
        self.s, self.listed, self.square, self.sides = s, listed, square, (b, l)
        self.forms = {form: _gaps(listed, square=form) for form in (True, False)}

    def _either(self, of_gaps: Callable[[list[Gap]], Expr]) -> Expr:
        square, oblong = self.forms[True], self.forms[False]
        return of_gaps(square) if square == oblong else where(self.square, of_gaps(square), of_gaps(oblong))

    def _scaled(self, known: Known, value: Expr) -> Expr:
        """An unlisted side is taken to show no less than the listed one, and more if it is longer."""
        if not known.across:
            return value
        b, l = self.sides
        return value * maximum(1, b / l if known.angle else l / b) * self.s["unlisted_side_margin"]

    def guesses_a_side(self) -> Expr:
        return self._either(lambda gaps: node_of(any(gap.start.across for gap in gaps)))

    def weights(self) -> dict[str, Expr]:
        """What each listed area counts for in the direction that is being checked."""

        def weight(key: str, gaps: list[Gap]) -> Expr:
            terms = []
            for start, end, width in gaps:
                turn = (radians(Water.direction) - (math.radians(start.angle) - _NUDGE)) / pi
                past = pi * (turn - floor(turn))
                shares = ((start, sin(width - past)), (end, sin(past)))
                if own := [self._scaled(known, share) for known, share in shares if known.key == key]:
                    terms.append(where(past < width, total(own) / math.sin(width), 0))
            return total(terms)

        return {
            key: self.s.step(
                f"direction_weight.{key}",
                self._either(partial(weight, key)),
                f"w_{key}",
                label="direction_weight",
                auxiliary=True,
            )
            for key in self.listed
        }

    def greatest(self, values: Mapping[str, Expr]) -> Expr:
        """The most that an area, or its moment, with these listed values can be in any direction."""

        def of_gaps(gaps: list[Gap]) -> Expr:
            distinct = {(frozenset(each[1:] for each in gap[:2]), round(gap.width, 5)): gap for gap in gaps}
            peaks = [
                _peak(self._scaled(start, values[start.key]), self._scaled(end, values[end.key]), width)
                for start, end, width in distinct.values()
            ]
            return maximum(*peaks) if len(peaks) > 1 else peaks[0]

        return self._either(of_gaps)


def _peak(first: Expr, second: Expr, width: float) -> Expr:
    c = round(math.cos(width), 7)
    inside = sqrt(first**2 + second**2 - 2 * c * first * second) / math.sin(width)
    return where((first >= c * second) & (second >= c * first), inside, maximum(first, second))
