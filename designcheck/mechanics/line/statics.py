"""A line of segments and bodies at rest in a current, between a smooth, level bed and the surface.

The line is followed down from its top, and the one unknown there is varied until the line ends at the anchor, or
first touches the bed or the surface. From such a point the unknown is how much of the line rests there.
"""

from collections.abc import Callable, Sequence
from itertools import takewhile
from math import inf

from designcheck.mechanics.catenary import CatenaryError
from designcheck.mechanics.line.descent import Descent, Water
from designcheck.mechanics.line.parts import Flow, Part, Segment, length_of, weight_of
from designcheck.mechanics.line.shape import Piece, Shape

TOLERANCE = 1e-9  # of the line's length
LEAST_PULL = 1e-8  # of the forces on the line. A line with no pull at all has no one shape.
MOST_ITERATIONS = 200


def hang(
    parts: Sequence[Part],
    pull: float,
    height: float,
    flow: Flow | None = None,
    density: float = 1030.0,
    surface: float = inf,
) -> Shape:
    """The line under a horizontal pull at its top, which is at a height above the bed. `parts` run from the anchor."""
    length, down = length_of(parts), parts[::-1]
    margin = 100 * TOLERANCE * length
    water, z = Water(flow, density, max(surface, height + margin), length), max(height, margin)
    scale = _scale(parts, pull)
    H = max(pull, LEAST_PULL * scale)
    guess = min(max(weight_of(parts), 0.0), scale) * min(z / length, 1.0) + pull * z / length
    _, descent = _root(lambda V: water.descend(down, H, V, z), guess, scale / 2, length)
    return Shape(_completed(water, descent), height, H - pull)


def moor(parts: Sequence[Part], pull: float, lift: float, flow: Flow | None = None, density: float = 1030.0) -> Shape:
    """The line under a body that pulls its top sideways and lifts it, at whatever height it then comes to."""
    length, down = length_of(parts), parts[::-1]
    water, H = Water(flow, density, inf, length), max(pull, LEAST_PULL * _scale(parts, pull + abs(lift)))
    depth, descent = _root(lambda depth: water.descend(down, H, lift, -depth), -length, length / 4, length)
    return Shape(_completed(water, descent), -depth, H - pull)


def _scale(parts: Sequence[Part], pull: float) -> float:
    weights = (abs(part.weight) * (part.length if isinstance(part, Segment) else 1.0) for part in parts)
    return pull + sum(weights) or 1.0


def _completed(water: Water, descent: Descent) -> tuple[Piece, ...]:
    """The pieces from the anchor up, with the rest of the line below each point where it touches."""
    pieces: list[Piece] = []
    while (turn := descent.miss()[1]) is not None:
        pieces += descent.pieces[: turn.above]
        resting, descent = _leaving(water, turn.below, pieces[-1].lower_H, turn.side)
        pieces += resting
    pieces += descent.pieces
    return tuple(reversed(pieces))


def _leaving(water: Water, parts: Sequence[Part], H: float, side: int) -> tuple[list[Piece], Descent]:
    """From a point on the bed or at the surface: the pieces that rest there, and the line from where it leaves."""
    if side < 0 and all(part.weight >= 0 for part in parts):
        return water.rest(parts, H, side, inf)[0], Descent([], [], 0.0)
    most = abs(weight_of(list(takewhile(lambda part: side * part.weight <= 0, parts))))
    level = water.surface if side > 0 else 0.0

    def leaving(unknown: float) -> Descent:
        resting, below = water.rest(parts, H, side, abs(unknown))
        return water.descend(below, resting[-1].lower_H if resting else H, 0.0, level)

    # The more that rests on the bed, the lower the line passes. At the surface it is the other way round.
    borne, descent = _root(leaving, 0.0, most, water.length, within=(0.0, most) if side < 0 else (-most, 0.0))
    return water.rest(parts, H, side, abs(borne))[0], descent


def _root(
    follow: Callable[[float], Descent],
    guess: float,
    step: float,
    length: float,
    within: tuple[float, float] = (-inf, inf),
) -> tuple[float, Descent]:
    """The unknown at which the line's miss, which falls as it rises, is zero: false position inside a bracket."""
    ends: dict[int, tuple[float, float]] = {}
    x, last, widths = guess, 0, [inf] * 3
    for _ in range(MOST_ITERATIONS):
        descent = follow(x)
        miss = descent.miss()[0]
        if abs(miss) <= TOLERANCE * length:
            return x, descent
        side = 1 if miss > 0 else -1
        if side == last and -side in ends:  # Anderson and Björck's cure for an end that never moves
            shrink = 1 - miss / ends[side][1]
            ends[-side] = (ends[-side][0], ends[-side][1] * (shrink if shrink > 0 else 0.5))
        ends[side], last = (x, miss), side
        if -side not in ends:
            x, step = min(max(x + side * step, within[0]), within[1]), 4 * step
            continue
        (low, above), (high, below) = ends[1], ends[-1]
        if abs(high - low) <= 1e-14 * max(abs(low), abs(high)) and abs(miss) <= 1e-4 * length:
            return x, descent
        widths.append(abs(high - low))
        x = (low + high) / 2 if widths[-1] > widths[-4] / 2 else low + (high - low) * above / (above - below)
    raise CatenaryError("the line has no equilibrium")
