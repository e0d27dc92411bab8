"""The water's force on a buoy's hull, as far as it is under the moving surface."""

import math
from typing import Any, NamedTuple

Number = Any  # a float, or an array with one for each stretch of a storm


class Loads(NamedTuple):
    """The force at a trial state, and how it falls with the place, the velocity and the acceleration.

    Each is a pair for x and z, packed as a complex number.
    """

    force: Number
    stiffness: Number
    damping: Number
    mass: Number


class Hull(NamedTuple):
    """An upright cylinder or a sphere. `eye` is the height of the line's end above the keel.

    `weight` and `mass` include the fouling. `displacement` is the mass of water in the whole hull, and `surge_added`
    the whole hull's added mass. The two drags are ½ρ·CD·A of the whole hull. `wind` is a steady force.
    """

    upright: bool
    height: float
    eye: float
    weight: float
    mass: float
    displacement: float
    surge_added: float
    heave_added: float
    surge_drag: float
    heave_drag: float
    heave_damping: float
    wind: float
    gravity: float

    def loads(self, draft: Number, passing: Number, surging: Number) -> Loads:
        """`passing` is the water's velocity past the hull, and `surging` is its own acceleration."""
        volume, area, plane = shares(self.upright, self.height, draft)
        wet = _within_one(volume * (4 * self.displacement * self.gravity / self.weight))
        u, w = passing.real, passing.imag
        along, up = area * self.surge_drag * abs(u), wet * self.heave_drag * abs(w)
        displaced, surge, heave = volume * self.displacement, volume * self.surge_added, wet * self.heave_added
        damping = up + wet * self.heave_damping
        x = (displaced + surge) * surging.real + along * u + self.wind
        z = displaced * self.gravity + (displaced + heave) * surging.imag + damping * w - self.weight
        return Loads(
            x + 1j * z,
            1j * self.displacement * self.gravity * plane,
            2 * along + 1j * (damping + up),
            self.mass + surge + 1j * (self.mass + heave),
        )

    @property
    def heave_period(self) -> float:
        """Of an upright cylinder of the same height and volume."""
        stiffness = self.displacement * self.gravity / self.height
        return 2 * math.pi * math.sqrt((self.mass + self.heave_added) / stiffness)


def shares(upright: bool, height: float, draft: Number) -> tuple[Number, Number, Number]:
    """Of a hull's volume and of its side area under water, and the rate of the first with the draft."""
    r = _within_one(draft / height)
    if upright:
        return r, r, (abs(draft / height - 0.5) < 0.5) / height
    volume = r * r * (3 - 2 * r)
    return volume, 0.45 * r + 0.55 * volume, 6 * r * (1 - r) / height  # the area's is within 0.015


def _within_one(share: Number) -> Number:
    """Clipped to between 0 and 1, by arithmetic that is quick on a float and on an array."""
    return (1 + abs(share) - abs(share - 1)) / 2
