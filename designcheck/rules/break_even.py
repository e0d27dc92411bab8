"""How a check's utilisation follows one number: its elasticity, and the nearest value at which it is 1.

A number is moved by a shift, the logarithm of its ratio to the present value. The searches are generators that
yield the shifts to try and are sent the utilisations, so that many of them can share one calculation on arrays.
A utilisation is infinite where the check fails outright, and NaN where there is no check or the input is refused.
"""

import math
from collections.abc import Generator
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
T = TypeVar("T")
Search = Generator[Array, Array, T]

WIDEST, WIDEST_SOLVED = math.log(100), math.log(10)
_SCAN = np.array([0.03, 0.08, 0.15, 0.25, 0.4, 0.6, 0.85, 1.15, 1.5, 2, 2.6, 3.2, 3.9, WIDEST])
_STEP, _SOLVED_STEP, _ESTIMATING_STEP = 1e-4, 5e-3, 0.1  # a solver's own tolerance would swamp a small step
_TOLERANCE, _SOLVED_TOLERANCE = 1e-5, 2e-4
_NO_EFFECT = 1e-7
_STRIDE = math.log(2.5)
_JUMP = 1e-4  # the width of a bracket, in shift, at which a utilisation that is still not 1 counts as a jump


class Crossing(NamedTuple):
    """Where the verdict changes. At a `jump` the utilisation goes past 1 without taking that value."""

    shift: float
    jump: bool = False


class _Point(NamedTuple):
    shift: float
    utilisation: float

    @property
    def fails(self) -> bool:
        return self.utilisation > 1

    @property
    def excess(self) -> float:
        """The logarithm of the utilisation, which a power law makes linear in the shift."""
        return math.log(self.utilisation) if self.utilisation > 0 else -math.inf


def elasticity(present: float, *, central: bool = True) -> Search[float | None]:
    """The percentage by which the utilisation grows for 1 % more of the number. One-sided at the end of a range."""
    if not 0 < present < math.inf:
        return None
    step = _SOLVED_STEP if central else 4 * _SOLVED_STEP
    shifts = np.array([step, -step] if central else [step])
    points = list(map(_Point, shifts, (yield shifts)))
    if not central and not math.isfinite(points[0].excess):
        points = list(map(_Point, -shifts, (yield -shifts)))
    return _elasticity(present, points)


def _elasticity(present: float, beside: list[_Point]) -> float | None:
    usable = [point for point in (*beside, _Point(0, present)) if math.isfinite(point.excess)]
    if len(usable) < 2 or not 0 < present < math.inf:
        return None
    slope = _slope(*usable[:2])
    return slope if abs(slope) > _NO_EFFECT else 0.0


def scan(present: float) -> Search[tuple[float | None, Crossing | None]]:
    """The elasticity, and the nearest crossing either way, where trials are cheap."""
    found = yield np.concatenate([[_STEP, -_STEP], _SCAN, -_SCAN])
    slope = _elasticity(present, [_Point(_STEP, found[0]), _Point(-_STEP, found[1])])
    brackets = []
    for sign, own in zip((1, -1), np.split(found[2:], 2), strict=True):
        points = [_Point(0, present), *map(_Point, sign * _SCAN, own)]
        if bracket := _first_bracket(points):
            brackets.append(bracket)
    crossings: list[Crossing] = []
    for near, far in sorted(brackets, key=lambda bracket: abs(bracket[0].shift)):
        if not crossings or abs(near.shift) < abs(crossings[0].shift):
            crossings += filter(None, [(yield from _close_in(near, far, 15, _TOLERANCE))])
    return slope, min(crossings, key=lambda crossing: abs(crossing.shift), default=None)


def follow(present: float, slope: float | None) -> Search[Crossing | None]:
    """The crossing that the elasticity points to, in a few trials, where each needs a solver."""
    start = _Point(0, present)
    if slope is None:
        return (yield from _walk(start, 1, None)) or (yield from _walk(start, -1, None))
    return (yield from _walk(start, math.copysign(1, -start.excess * slope), slope)) if slope else None


def estimate(present: float) -> Search[tuple[float | None, Crossing | None]]:
    """The elasticity and the crossing from a single trial, as if the utilisation were a power of the number."""
    for shift in (_ESTIMATING_STEP, -_ESTIMATING_STEP):
        start, moved = _Point(0, present), _Point(shift, (yield np.array([shift]))[0])
        if not math.isnan(moved.utilisation):
            if not math.isfinite(slope := _slope(start, moved)):
                return None, Crossing(shift, jump=True) if moved.fails != start.fails else None
            near = abs(start.excess) < abs(slope) * WIDEST_SOLVED
            return slope, Crossing(-start.excess / slope) if near else None
    return None, None


def _slope(first: _Point, second: _Point) -> float:
    return float((second.excess - first.excess) / (second.shift - first.shift))


def _first_bracket(points: list[_Point]) -> tuple[_Point, _Point] | None:
    """The last point with the first one's verdict, and the next, which has the other verdict or none."""
    for near, far in pairwise(points):
        if math.isnan(far.utilisation) or far.fails != near.fails:
            return near, far
    return None


def _walk(near: _Point, way: float, slope: float | None) -> Search[Crossing | None]:
    """Outwards, until the verdict changes or the utilisation stops coming nearer to 1."""
    while abs(near.shift) < WIDEST_SOLVED:
        stride = min(abs(near.excess / slope), _STRIDE) if slope else _STRIDE
        shift = way * min(abs(near.shift) + stride, WIDEST_SOLVED)
        far = _Point(shift, (yield np.array([shift]))[0])
        if abs(far.excess) < _SOLVED_TOLERANCE:
            return Crossing(shift)
        if math.isnan(far.utilisation) or far.fails != near.fails:
            return (yield from _close_in(near, far, 0, _SOLVED_TOLERANCE))
        if math.isfinite(near.excess) and not abs(far.excess) < abs(near.excess):
            break
        near, slope = far, _slope(near, far) if math.isfinite(near.excess) else None
    return None


def _close_in(near: _Point, far: _Point, extra: int, tolerance: float) -> Search[Crossing | None]:
    """Narrow a bracket by the secant, with `extra` even trials in each round. `far` may be a refused input."""
    tried, refusals = [near, far], 0
    for count in range(20):
        best = sorted((point for point in tried if math.isfinite(point.excess)), key=lambda point: abs(point.excess))
        if best and abs(best[0].excess) < tolerance:
            return Crossing(best[0].shift)
        refused = math.isnan(far.utilisation)
        if (refusals := refusals + refused) > (1 if extra else 3):
            return None
        if abs(far.shift - near.shift) < _JUMP / 10 or (count > 7 and abs(far.shift - near.shift) < 50 * _JUMP):
            break
        slope = _slope(*best[:2]) if len(best) > 1 else 0
        aim = best[0].shift - best[0].excess / slope if slope else math.nan
        if not min(near.shift, far.shift) < aim < max(near.shift, far.shift) or (count > 3 and count % 2):
            aim = (near.shift + far.shift) / 2
        shifts = np.array(sorted({aim, *np.linspace(near.shift, far.shift, extra + 2)[1:-1]}, key=abs))
        points = list(map(_Point, shifts, (yield shifts)))
        tried += points
        near, far = _first_bracket([near, *points, far]) or (near, far)
    return None if math.isnan(far.utilisation) else Crossing(far.shift, jump=True)
