"""A buoy with its line and its current, and where it comes to rest."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from designcheck.mechanics.line.parts import Flow, Part, length_of
from designcheck.mechanics.line.shape import Shape
from designcheck.mechanics.line.statics import hang, moor
from designcheck.mechanics.riding.hull import Hull
from designcheck.mechanics.riding.nodes import Mooring

_LEVELS = np.linspace(0, 1, 101)


class Rig(NamedTuple):
    """It holds only numbers, so that two that are alike are equal. `speeds` is the current from the bed up.

    `step` and `bars` are those of the first, coarse run. `averaging` is the time over which a force is averaged.
    """

    hull: Hull
    line: Mooring
    speeds: tuple[float, ...]
    depth: float
    step: float
    bars: float
    averaging: float

    def current(self, height: float) -> float:
        place = min(max(height / self.depth, 0.0), 1 - 1e-12) * (len(self.speeds) - 1)
        below = int(place)
        return self.speeds[below] + (place - below) * (self.speeds[below + 1] - self.speeds[below])

    def at_rest(self) -> Shape:
        """The line in the wind and the current, with no waves."""
        hull, parts, density = self.hull, self.line.parts, self.line.density
        if hull.eye:  # the line runs to the centre of a submerged buoy
            height = length_of(parts)
            for _ in range(4):
                pull = hull.surge_drag * self.current(height) ** 2
                shape = moor(parts, pull, hull.displacement * hull.gravity - hull.weight, self.current, density)
                height = shape.height
            return shape

        def forces(draft: float) -> tuple[float, float]:
            found = hull.loads(draft, complex(self.current(self.depth - min(draft, hull.height) / 2)), 0j).force
            return found.real, found.imag

        return afloat(parts, forces, self.depth, self.current, density, self.depth)


def sampled(current: Flow, depth: float) -> tuple[float, ...]:
    return tuple(float(current(height)) for height in (depth * _LEVELS).tolist())


def afloat(
    parts: tuple[Part, ...],
    forces: Callable[[float], tuple[float, float]],
    level: float,
    current: Flow | None,
    density: float,
    depth: float,
) -> Shape:
    """The line under a buoy whose pull and lift depend on its draft below a water level. It may be pulled under."""
    from scipy.optimize import brentq

    def shape(draft: float) -> Shape:
        return hang(parts, forces(draft)[0], level - draft, current, density, max(level, depth))

    def spare(draft: float) -> float:
        return forces(draft)[1] - max(shape(draft).top_vertical, 0)

    low, high = 0.0, level / 64
    while (short := spare(high) < 0) and high < level:
        low, high = high, 2 * high
    return shape(level if short else brentq(spare, low, high, xtol=1e-6))
