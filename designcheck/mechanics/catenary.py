"""An elastic line from an anchor on a smooth, level bed.

H is the horizontal tension, which is the same all along the line. V is the vertical tension at the
top and Va at the anchor, and both are positive where the line rises towards the top.
"""

from math import asinh, hypot, inf, sqrt
from typing import Any, NamedTuple

import numpy as np

TOLERANCE = 1e-12  # of the line's length
MOST_ITERATIONS = 200


class CatenaryError(ArithmeticError):
    """The line has no equilibrium, or none was found."""


class Equilibrium(NamedTuple):
    """`offset` is the top's level distance from the anchor. With no pull it is the farthest that the top can rest."""

    H: float
    V: float
    Va: float
    offset: float
    grounded: float


def span(H: float, Va: float, length: float, w: float, EA: float) -> tuple[float, float]:
    """How far a hanging length of line runs and rises, in forms that hold as its weight goes to zero."""
    V = Va + w * length
    T, Ta = hypot(H, V), hypot(H, Va)
    if T + Ta == 0:
        return 0.0, 0.0
    if H == 0 or w == 0:
        run = H * length / T if H else 0.0
    elif V * Va > 0:
        run = H / w * asinh(w * length * (V + Va) / (V * Ta + Va * T))
    else:
        run = H / w * (asinh(V / H) - asinh(Va / H))
    return run + H * length / EA, length * (V + Va) * (1 / (T + Ta) + 0.5 / EA)


class Catenary(NamedTuple):
    """`weight` is per length in water, and negative for a line that floats. `stiffness` is EA."""

    length: float
    weight: float
    stiffness: float = inf

    def pulled(self, H: float, height: float) -> Equilibrium:
        """The line under a horizontal pull, with its top at a height above the bed."""
        return Equilibrium(H, *self._pulled(H, height, 0.0)[:4]) if H else self._unpulled(height)

    def held(self, offset: float, height: float) -> Equilibrium:
        """The line with its top held at a point: Newton's method on the pull, kept inside a bracket."""
        L, w, EA = self
        chord = hypot(offset, height)
        if chord >= L and offset > 0 and inf == EA:
            raise CatenaryError("a line that does not stretch cannot reach")
        if w == 0:
            per_length = EA * (1 / L - 1 / chord) if chord > L else 0.0
            return Equilibrium(per_length * offset, per_length * height, per_length * height, offset, 0.0)
        if w > 0 and offset <= L - (V := self._touching(0.0, height)) / w:
            return Equilibrium(0.0, V, 0.0, offset, L - V / w)
        if offset == 0:
            return self._unpulled(height)

        # Peyrot and Goulois's first guess, or the stretch of a straight line.
        H = abs(w) * offset / (2 * (sqrt(3 * (L * L - chord * chord)) / offset if chord < L else 0.2))
        if chord > L:
            H = max(H, EA * (1 / L - 1 / chord) * offset)
        low, high, mean = 0.0, inf, 0.0
        for _ in range(MOST_ITERATIONS):
            V, Va, reached, grounded, slope = self._pulled(H, height, mean)
            miss = reached - offset
            if abs(miss) <= TOLERANCE * (L + chord) or high - low <= TOLERANCE * H:
                return Equilibrium(H, V, Va, reached, grounded)
            low, high = (low, H) if miss > 0 else (H, high)
            trial = H - miss / slope if slope > 0 else inf
            if not low < trial < high:
                trial = high / 8 if low == 0 else 8 * low if high == inf else sqrt(low * high)
            H, mean = trial, (V + Va) / 2 * (trial / H if Va > 0 else 1)
        raise CatenaryError("the pull did not settle")

    def profile(self, found: Equilibrium, points: int = 80) -> tuple[Any, Any]:
        """Points along the line from the anchor to the top, as arrays of x and of height."""
        L, w, _ = self
        H, _, Va, offset, grounded = found
        lengths = np.linspace(0, L - grounded, points)[1:]
        spans = np.array([self._span(H, Va, length) for length in lengths.tolist()])
        start = offset - spans[-1, 0] if grounded or not (H or w) else 0.0
        return np.r_[0, start, start + spans[:, 0]], np.r_[0, 0, spans[:, 1]]

    def under_surface(self, found: Equilibrium, height: float, surface: float, points: int = 80) -> tuple[Any, Any]:
        """The profile, where the surface stops a line that floats: each end is then a grounded line upside down."""
        L, w, EA = self
        if found.V >= 0 or self._span(found.H, found.Va, -found.Va / w)[1] <= surface:
            return self.profile(found, points)
        mirror = Catenary(L, -w, EA)
        rising, falling = (mirror.pulled(found.H, surface - end) for end in (0, height))
        (x0, z0), (x1, z1) = mirror.profile(rising, points), mirror.profile(falling, points)
        start = rising.offset - L * (1 + found.H / EA)
        return np.r_[rising.offset - x0[:0:-1], start + x1[1:]], surface - np.r_[z0[:0:-1], z1[1:]]

    def _span(self, H: float, Va: float, length: float) -> tuple[float, float]:
        return span(H, Va, length, self.weight, self.stiffness)

    def _unpulled(self, height: float) -> Equilibrium:
        """It hangs straight down, floats straight up and back, or is stretched upright."""
        L, w, EA = self
        if w > 0 and (V := self._touching(0.0, height)) <= w * L:
            return Equilibrium(0.0, V, 0.0, L - V / w, L - V / w)
        if height > L * (1 + abs(w) * L / (2 * EA)):
            if inf == EA:
                raise CatenaryError("a line that does not stretch cannot reach")
            mean = EA * (height / L - 1)
        elif w == 0:
            return Equilibrium(0.0, 0.0, 0.0, sqrt(L * L - height * height), 0.0)
        else:
            mean = height / (2 / abs(w) + L / EA)
        return Equilibrium(0.0, mean + w * L / 2, mean - w * L / 2, 0.0, 0.0)

    def _touching(self, H: float, height: float) -> float:
        """V where the line leaves the bed level. The rise of the tension, T − H, is the root of a quadratic."""
        _, w, EA = self
        b = 1 + H / EA
        rise = 2 * w * height / (b + sqrt(b * b + 2 * w * height / EA))
        return sqrt(rise * (rise + 2 * H))

    def _pulled(self, H: float, height: float, mean: float) -> tuple[float, float, float, float, float]:
        """V, Va, the offset, the grounded length and the offset's slope against H. `mean` guesses (V + Va)/2."""
        L, w, EA = self
        if w > 0 and (V := self._touching(H, height)) <= w * L:
            Va, hanging = 0.0, V / w
        else:
            mean = self._lifted(H, height, mean)
            V, Va, hanging = mean + w * L / 2, mean - w * L / 2, L
        grounded, run = L - hanging, self._span(H, Va, hanging)[0]
        offset = run + grounded * (1 + H / EA)
        if w == 0 or hanging == 0:
            return V, Va, offset, grounded, L / EA
        T, Ta = hypot(H, V), hypot(H, Va)
        turn, coupling = (V / T - Va / Ta) / w, H * (1 / T - 1 / Ta) / w
        upright = turn + hanging / EA
        slope = run / H + grounded / EA - turn - coupling * coupling / upright if upright > 0 else 0.0
        return V, Va, offset, grounded, slope

    def _lifted(self, H: float, height: float, mean: float) -> float:
        """(V + Va)/2 of a line that is clear of the bed. The rise is concave in it, so Newton's method is sure."""
        L, w, EA = self
        if height < L and (inf == EA or mean == 0):  # exact with no stretch, and a first guess with it
            mean = height * sqrt(H * H / ((L - height) * (L + height)) + w * w / 4)
        if inf == EA:
            if height >= L:
                raise CatenaryError("a line that does not stretch cannot reach")
            return mean
        half, tolerance = w * L / 2, TOLERANCE * (L + height)
        for _ in range(MOST_ITERATIONS):
            T, Ta = hypot(H, mean + half), hypot(H, mean - half)
            miss = L * mean * (2 / (T + Ta) + 1 / EA) - height
            bend = 2 / (T + Ta) * (1 - mean * ((mean + half) / T + (mean - half) / Ta) / (T + Ta))
            mean = max(mean - miss / (L * (bend + 1 / EA if bend > 0 else 1 / EA)), 0.0)
            if abs(miss) <= tolerance:
                return mean
        raise CatenaryError("the vertical tension did not settle")
