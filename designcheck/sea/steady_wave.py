"""A steady wave of any theory, as Fourier series of its surface and its velocity."""

import math
from typing import Any, NamedTuple

import attrs
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


class NotConvergedError(ArithmeticError):
    """The theory has no wave with one crest for this height, period and depth."""


class Flow(NamedTuple):
    """The horizontal velocity, its rate at a fixed point, and its convective rate with no current."""

    velocity: Array
    acceleration: Array
    convection: Array


def linear_wavenumber(period: float, depth: float, gravity: float) -> float:
    x = (2 * math.pi / period) ** 2 * depth / gravity
    kh = x / math.sqrt(math.tanh(x))
    for _ in range(5):
        tanh = math.tanh(kh)
        kh -= (kh * tanh - x) / (tanh + kh * (1 - tanh**2))
    return kh / depth


def depth_factors(jk: Array, elevation: Array, depth: float) -> tuple[Array, Array]:
    """cosh and sinh of jk(h + z), over cosh jkh, in a form that does not overflow. The last axis is j."""
    z = elevation[..., None]
    rising, falling, norm = np.exp(jk * z), np.exp(-jk * (2 * depth + z)), 1 + np.exp(-2 * depth * jk)
    return (rising + falling) / norm, (rising - falling) / norm


@attrs.frozen(eq=False)
class SteadyWave:
    """η = Σ a·cos jθ and u = Σ b·cosh jks / cosh jkh · cos jθ for j from 1, with θ = ωt and s above the bed.

    `scale` multiplies the surface and the motion, which is stretched to fill the water under the new surface.
    """

    depth: float
    period: float
    wavenumber: float
    a: Array
    b: Array
    scale: float = 1.0

    @classmethod
    def linear(cls, height: float, period: float, depth: float, gravity: float) -> "SteadyWave":
        k = linear_wavenumber(period, depth, gravity)
        speed = math.pi * height / period / math.tanh(k * depth)
        return cls(depth, period, k, np.array([height / 2]), np.array([speed]))

    @property
    def length(self) -> float:
        return 2 * math.pi / self.wavenumber

    @property
    def celerity(self) -> float:
        return self.length / self.period

    def surface(self, phase: Any) -> Array:
        """The elevation above still water."""
        return np.asarray(self.scale * (np.cos(np.multiply.outer(phase, np.arange(1, self.a.size + 1))) @ self.a))

    def flow(self, height: Any, phase: Any, *, moving: bool = True) -> Flow:
        """The motion at heights above the bed. It is held above the moving surface, or else above still water."""
        j, h, surface = np.arange(1, self.b.size + 1), self.depth, moving * self.surface(phase)
        share = np.clip(height / (h + surface), 0, 1)
        cosh, sinh = depth_factors(j * self.wavenumber, share * (h + surface / self.scale) - h, h)
        angle = np.multiply.outer(phase, j)
        cos, sin = self.b * np.cos(angle), self.b * np.sin(angle)
        u, w = np.vecdot(cosh, cos), -np.vecdot(sinh, sin)
        du_dx, du_dz = (self.wavenumber * np.vecdot(*pair) for pair in ((cosh, j * sin), (sinh, j * cos)))
        return Flow(self.scale * u, -self.scale * self.celerity * du_dx, self.scale * (u * du_dx + w * du_dz))

    def has_one_crest(self, tolerance: float) -> bool:
        """Whether the surface, from the crest to the trough, never rises again by this share of the height."""
        surface = self.surface(np.linspace(0, math.pi, max(self.a.size, 20) + 1))
        return bool(np.max(surface - np.minimum.accumulate(surface)) <= tolerance * (surface[0] - surface[-1]))
