"""Following a line down from a point where its height and its tension are known.

In still water a segment is one elastic catenary. In a current it is cut into short pieces, each a catenary under
its weight and the drag at its middle. The drag across and along the line follow the flow's parts in those directions.
"""

from collections.abc import Sequence
from math import hypot, inf
from typing import NamedTuple

from designcheck.mechanics.catenary import span
from designcheck.mechanics.line.parts import Body, Flow, Part, Segment
from designcheck.mechanics.line.shape import Piece

PIECES = 24  # the least number in a line that the current acts on
MOST_PIECES = 4000
TURN = 0.12  # the greatest load on a piece, as a share of its tension


class Turn(NamedTuple):
    """A lowest (−1) or highest (1) point. `above` counts the pieces above it, and `below` is the line under it."""

    side: int
    clearance: float  # its height above the bed, or above the surface
    above: int
    below: tuple[Part, ...]


class Descent(NamedTuple):
    """The line as if there were no bed and no surface. `end` is the height at which it ends."""

    pieces: list[Piece]
    turns: list[Turn]
    end: float

    def miss(self) -> tuple[float, Turn | None]:
        """Positive if the line passes too high, and the point that decides it, or None for its end.

        It is zero where the line first touches the bed or the surface, or else ends at the anchor.
        """
        miss, deciding = self.end, None
        for turn in reversed(self.turns):
            if turn.side * (turn.clearance - miss) >= 0:
                miss, deciding = turn.clearance, turn
        return miss, deciding


class Water(NamedTuple):
    """`length` is the whole line's, which sets that of the pieces."""

    flow: Flow | None
    density: float
    surface: float
    length: float

    def pressure(self, z: float) -> float:
        return 0.5 * self.density * float(self.flow(min(max(z, 0.0), self.surface))) ** 2 if self.flow else 0.0

    def descend(self, parts: Sequence[Part], H: float, V: float, z: float) -> Descent:
        """`parts` run from the top down."""
        pieces: list[Piece] = []
        turns: list[Turn] = []
        for index, part in enumerate(parts):
            left = part.length if isinstance(part, Segment) else 0.0
            while True:
                piece = self._body(part, H, V, z) if isinstance(part, Body) else self._piece(part, left, H, V, z)
                turned = V * piece.lower_V <= 0 and V * part.weight > 0
                side = -1 if V > 0 else 1
                if turned and isinstance(part, Body):
                    # If the line touches here, the body bears on the bed or floats, and the line leaves it level.
                    rest = (part._replace(weight=part.weight - V), *parts[index + 1 :])
                    pieces.append(piece._replace(lower_H=H, lower_V=0.0))
                    turns.append(Turn(side, z - (self.surface if side > 0 else 0), len(pieces), rest))
                    piece = piece._replace(upper_V=0.0)
                pieces.append(piece)
                H, V, z, left = piece.lower_H, piece.lower_V, z - piece.rise, left - piece.length
                if turned and isinstance(part, Segment):
                    rest = (part._replace(length=left), *parts[index + 1 :])
                    turns.append(Turn(side, z - (self.surface if side > 0 else 0), len(pieces), rest))
                if turned and side < 0 and all(each.weight >= 0 for each in rest):
                    return Descent(pieces, turns, inf)  # from here it could only rise
                if left <= 0:
                    break
        return Descent(pieces, turns, z)

    def rest(self, parts: Sequence[Part], H: float, side: int, borne: float) -> tuple[list[Piece], list[Part]]:
        """The pieces on the bed (−1) or at the surface (1) that bear this much on it, and the line below them."""
        pieces, below = [], list(parts)
        q = self.pressure(self.surface if side > 0 else 0.0)
        while below and side * below[0].weight <= 0 and borne > 0:
            part = below.pop(0)
            whole = abs(part.weight) * (part.length if isinstance(part, Segment) else 1.0)
            share = min(borne / whole, 1.0) if whole else 1.0
            borne -= whole
            if isinstance(part, Body):
                length, drag, run = 0.0, q * part.drag_area, 0.0
                left: Part = part._replace(weight=(1 - share) * part.weight, drag_area=0.0)
            else:
                length = share * part.length
                drag = q * part.drag_along * length
                run, left = length * (1 + (H + drag / 2) / part.stiffness), part._replace(length=part.length - length)
            pieces.append(Piece(part, length, H, 0.0, H + drag, 0.0, run, 0.0, side))
            H += drag
            if share < 1:
                below.insert(0, left)
        return pieces, below

    def _body(self, body: Body, H: float, V: float, z: float) -> Piece:
        return Piece(body, 0.0, H, V, H + self.pressure(z) * body.drag_area, V - body.weight, 0.0, 0.0)

    def _piece(self, segment: Segment, length: float, H: float, V: float, z: float) -> Piece:
        """The next piece of at most this length. It ends where the line lies level."""
        push, w = 0.0, segment.weight
        if self.flow and (segment.drag_across or segment.drag_along):
            T, q = hypot(H, V), self.pressure(z)
            load = abs(w) + q * segment.drag_across
            longest = min(self.length / PIECES, TURN * T / load if load else inf)
            length = min(length, max(longest, self.length / MOST_PIECES))
            push, w = _load(segment, q, H, V)
            half = (V / w if 0 < V * w < w * w * length else length) / 2
            push, w = _load(segment, self.pressure(z - half * V / T), H + push * half, V - w * half)
        lower = V - w * length
        if V * lower <= 0 and V * segment.weight <= 0 and V:
            lower, w = V / 2, V / 2 / length  # drag alone lays a line level, but never turns it over
        elif V * lower < 0:
            length, lower = V / w, 0.0
        run, rise = span(H + push * length / 2, lower, length, w, segment.stiffness)
        return Piece(segment, length, H, V, H + push * length, lower, run, rise)


def _load(segment: Segment, pressure: float, H: float, V: float) -> tuple[float, float]:
    """The load per length downstream and downward, on a line that lies along (H, V)."""
    T = hypot(H, V)
    cos, sin = H / T, V / T
    across, along = pressure * segment.drag_across * abs(sin) * sin, pressure * segment.drag_along * cos * cos
    return across * sin + along * cos, segment.weight + across * cos - along * sin
