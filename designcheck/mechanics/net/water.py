"""The water that a net hangs in."""

import math

import attrs
import numpy as np

from designcheck.mechanics.net.netting import Floats
from designcheck.sea.steady_wave import SteadyWave, depth_factors

# The power law is infinitely steep at the bed. It is moved up by this share of the depth, which adds a little drag.
_ROUGHNESS = 0.005
_UP = np.array([[0.0], [0.0], [1.0]])


def heading(direction: float) -> Floats:
    return np.array([[math.cos(direction)], [math.sin(direction)], [0.0]])


@attrs.frozen
class Water:
    """A current of `speed` at the surface, at `direction` from the net's normal. It falls as a power of the height."""

    depth: float
    density: float
    speed: float = 0.0
    direction: float = 0.0
    exponent: float = 0.0

    def current(self, z: Floats) -> tuple[Floats, Floats]:
        """The velocity at these levels, and its derivative upwards."""
        height = (np.clip(1 + z / self.depth, 0, 1) + _ROUGHNESS) / (1 + _ROUGHNESS)
        velocity = heading(self.direction) * (self.speed * height**self.exponent)
        return velocity, velocity * (self.exponent / (height * self.depth * (1 + _ROUGHNESS)))


@attrs.frozen(eq=False)
class Waves:
    """A wave that travels at `direction` from the net's normal, and grows from nothing over its first period.

    A linear wave's motion is stretched to its surface (Wheeler), so that the floats move with the water.
    """

    wave: SteadyWave
    direction: float

    @property
    def fastest(self) -> float:
        """The speed at the crest."""
        return float(np.linalg.norm(self.motion(self.wave.depth * _UP, self.wave.period)[0]))

    @property
    def _way(self) -> Floats:
        return heading(self.direction)

    def _growth(self, time: float) -> float:
        return math.sin(math.pi / 2 * min(time / self.wave.period, 1)) ** 2

    def _phase(self, places: Floats, time: float) -> Floats:
        phase: Floats = math.tau * time / self.wave.period - self.wave.wavenumber * (self._way[:, 0] @ places)
        return phase

    def surface(self, places: Floats, time: float) -> Floats:
        return self._growth(time) * self.wave.surface(self._phase(places, time))

    def motion(self, places: Floats, time: float) -> tuple[Floats, Floats]:
        """The velocity and the local acceleration. Above the surface they are the surface's own."""
        wave, phase, growth = self.wave, self._phase(places, time), self._growth(time)
        surface, j = wave.surface(phase), np.arange(1, wave.b.size + 1)
        share = np.clip((places[2] + wave.depth) / (wave.depth + growth * surface), 0, 1)
        top = wave.depth + (surface / wave.scale if j.size > 1 else 0)
        cosh, sinh = depth_factors(j * wave.wavenumber, share * top - wave.depth, wave.depth)
        angle, size, omega = np.multiply.outer(phase, j), growth * wave.scale * wave.b, math.tau / wave.period
        cos, sin = size * np.cos(angle), size * np.sin(angle)
        velocity = self._way * np.vecdot(cosh, cos) - _UP * np.vecdot(sinh, sin)
        return velocity, -omega * (self._way * np.vecdot(cosh, j * sin) + _UP * np.vecdot(sinh, j * cos))
