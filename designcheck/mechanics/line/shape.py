"""A line in equilibrium: its short pieces, and what is read from them."""

from functools import cached_property
from math import ceil, hypot
from typing import Any, NamedTuple

import attrs
import numpy as np

from designcheck.mechanics.catenary import span
from designcheck.mechanics.line.parts import Part, Segment

POINTS = 120  # along a line that is drawn


class Piece(NamedTuple):
    """A body, or a length of a segment under a uniform load. H and V are the tension's parts at its two ends.

    `support` is −1 where it rests on the bed, 1 where it floats at the surface, and 0 where it hangs.
    """

    part: Part
    length: float
    upper_H: float
    upper_V: float
    lower_H: float
    lower_V: float
    run: float
    rise: float
    support: int = 0

    @property
    def tension(self) -> float:
        """The greatest, which is at one of its ends."""
        return max(hypot(self.upper_H, self.upper_V), hypot(self.lower_H, self.lower_V))


@attrs.frozen(eq=False, slots=False)
class Shape:
    """`pieces` run from the anchor up. `height` is the top's, above the bed.

    `added_pull` is the slight one that gives a shape to a line with none.
    """

    pieces: tuple[Piece, ...]
    height: float
    added_pull: float = 0.0

    @property
    def top_vertical(self) -> float:
        return self.pieces[-1].upper_V

    @property
    def anchor_pull(self) -> float:
        return self.pieces[0].lower_H - self.added_pull

    @property
    def anchor_uplift(self) -> float:
        return max(self.pieces[0].lower_V, 0.0)

    @property
    def offset(self) -> float:
        """With no pull it is the farthest that the top can rest."""
        return sum(piece.run for piece in self.pieces)

    @property
    def grounded(self) -> float:
        return sum(piece.length for piece in self.pieces if piece.support < 0)

    @property
    def tensions(self) -> dict[int, float]:
        """The greatest tension in each entry."""
        found: dict[int, float] = {}
        for piece in self.pieces:
            found[piece.part.entry] = max(found.get(piece.part.entry, 0.0), piece.tension)
        return found

    @cached_property
    def _points(self) -> Any:
        spacing = sum(piece.length for piece in self.pieces) / POINTS
        first = self.pieces[0]
        rows = [(0.0, 0.0, 0.0, hypot(first.lower_H, first.lower_V), first.part.entry)]
        for part, length, H1, V1, H0, V0, run, rise, support in self.pieces:
            s, x, z = rows[-1][:3]
            if isinstance(part, Segment) and not support:
                count = ceil(length / spacing)
                for share in (i / count for i in range(1, count)):
                    dx, dz = span((H0 + H1) / 2, V0, share * length, (V1 - V0) / length, part.stiffness)
                    tension = hypot(H0 + share * (H1 - H0), V0 + share * (V1 - V0))
                    rows.append((s + share * length, x + dx, z + dz, tension, part.entry))
            rows.append((s + length, x + run, z + rise, hypot(H1, V1), part.entry))
        return np.array(rows).T

    @property
    def arc(self) -> Any:
        """The unstretched length from the anchor to each of the points that `x`, `z` and `tension` are given at."""
        return self._points[0]

    @property
    def x(self) -> Any:
        return self._points[1]

    @property
    def z(self) -> Any:
        return self._points[2]

    @property
    def tension(self) -> Any:
        return self._points[3]

    @property
    def entry(self) -> Any:
        """The entry just below each point."""
        return self._points[4]
