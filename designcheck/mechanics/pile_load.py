"""Morison's formula integrated up a vertical cylinder, at the phases of the greatest shear and moment."""

import math
from functools import cache

import attrs
import numpy as np

from designcheck.formula import Solution
from designcheck.messages import msg
from designcheck.sea.steady_wave import Array, SteadyWave

_POINTS = 32
# Closer together near the crest, where a steep wave's load changes fastest.
_PHASES = math.pi * np.sinh(3 * np.linspace(-1, 1, 49)) / math.sinh(3)


@cache
def _gauss() -> tuple[Array, Array]:
    """Gauss's points and weights on [0, 1]."""
    x, w = np.polynomial.legendre.leggauss(_POINTS)
    return (x + 1) / 2, w / 2


@attrs.frozen
class Cylinder:
    """A cylinder in a wave and a current. Loads are complex: the real part lies along the wave, the other across."""

    wave: SteadyWave
    to_surface: bool
    top: float
    drag: float  # ½ρ·CD·D
    inertia: float  # ρ·CM·πD²/4
    current: complex  # at the surface
    exponent: float
    convective: bool

    def wet_height(self, phase: Array) -> Array:
        return np.asarray(np.minimum(self.wave.depth + self.to_surface * self.wave.surface(phase), self.top))

    def motion(self, height: Array, phase: Array) -> tuple[Array, Array]:
        """The water's velocity, with the current, and its acceleration."""
        wave = self.wave
        flow = wave.flow(height, phase, moving=self.to_surface)
        current = self.current * np.minimum(height / wave.depth, 1) ** self.exponent
        velocity, acceleration = flow.velocity + current, flow.acceleration
        if self.convective:
            acceleration = acceleration * (1 - current.real / wave.celerity) + flow.convection
        return velocity, acceleration

    def per_metre(self, height: Array, phase: Array) -> tuple[Array, Array]:
        """The drag and the inertia force."""
        velocity, acceleration = self.motion(height, phase)
        return self.drag * velocity * np.abs(velocity), self.inertia * acceleration

    def resultants(self, phase: Array) -> Array:
        """At the bed, as an array of (shear, moment or second moment; drag or inertia; phase)."""
        (x, w), wet = _gauss(), self.wet_height(phase)[:, None]
        loads = np.array(self.per_metre(wet * x, phase[:, None])) * wet
        return np.array([loads @ w, (loads * wet) @ (w * x), (loads * wet**2) @ (w * x**2)])

    def greatest(self, which: int, sampled: Array) -> tuple[float, Array]:
        """The phase of the greatest shear (0) or moment (1), and its drag and inertia parts."""
        phases, found = _PHASES, sampled[which]
        for count in range(4):
            sizes = np.abs(found.sum(axis=0))
            # Of two equal peaks, the one nearer the crest.
            best = int(np.argmax(sizes * (1 - 1e-9 * np.abs(phases))))
            if count < 3:
                phases = np.linspace(phases[max(best - 1, 0)], phases[min(best + 1, phases.size - 1)], 9)
                found = self.resultants(phases)[which]
        return float(phases[best]), found[:, best]


def pile_wave_load(
    wave: Solution,
    theory: str,
    top: float | None,
    diameter: float,
    CD: float,
    CM: float,
    density: float,
    current: float,
    crossing_angle: float | None,
    exponent: float,
    acceleration: str,
) -> Solution:
    """A linear wave loads the pile up to still water, and any other up to its moving surface."""
    angle, linear = crossing_angle or 0.0, theory == "linear"
    cylinder = Cylinder(
        wave.values["wave"],
        not linear,
        math.inf if top is None else top,
        density * CD * diameter / 2,
        density * CM * math.pi * diameter**2 / 4,
        current * complex(math.cos(angle), math.sin(angle)),
        exponent,
        acceleration == "total",
    )
    sampled, values = cylinder.resultants(_PHASES), dict[str, object](cylinder=cylinder)
    for which, name in enumerate(("shear", "moment")):
        phase, (drag, inertia) = cylinder.greatest(which, sampled)
        parts = {"phase": phase, "drag": drag.real, "inertia": inertia.real, "across": drag.imag}
        values |= {f"{name}_{key}": value for key, value in parts.items()} | {name: abs(drag + inertia)}
    values["second_moment"] = abs(cylinder.resultants(np.array([phase]))[2].sum())
    along_the_peak = (sampled[1].sum(axis=0) * np.exp(-1j * np.angle(drag + inertia))).real
    values |= {"cycle": (_PHASES + math.pi) / (2 * math.pi), "moments": along_the_peak}
    return Solution(values, remark=msg(f"pile.integrated_to_{'still_water' if linear else 'surface'}", points=_POINTS))
