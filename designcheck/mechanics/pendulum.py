"""A submerged buoy on a taut line, as an upside-down pendulum in a given flow (Onaka and Horisawa)."""

import math
from collections.abc import Callable

import attrs
import numpy as np

from designcheck.sea.spectra import Array

State = tuple[float, float]
Acceleration = Callable[[float, float, tuple[float, ...]], float]


@attrs.frozen
class Pendulum:
    """With `full` it swings on its arc under the vertical wave force too. Without, it is the small-angle equation.

    Its coordinate is the distance along the arc, which the small-angle equation takes for x. `mass` includes the
    added mass. `inertia` is ρ·CM·V and `drag` is ½ρ·CD·A. `restoring` is `buoyancy` less the line's share.
    """

    length: float
    mass: float
    buoyancy: float
    restoring: float
    inertia: float
    drag: float
    vertical_inertia: float
    vertical_drag: float
    full: bool

    @property
    def natural_period(self) -> float:
        return 2 * math.pi * math.sqrt(self.mass * self.length / self.restoring)

    def at_rest(self, current: float) -> State:
        slope = self.drag * current * abs(current) / self.restoring
        return self.length * (math.atan(slope) if self.full else slope), 0.0

    def longest_step(self, speed: float) -> float:
        """The step beyond which the drag of water at this speed makes the integration unstable, with a margin."""
        damping = 2 * max(self.drag, self.vertical_drag) * speed / self.mass
        return 2 / damping if damping else math.inf

    def acceleration(self) -> Acceleration:
        """Of the coordinate, from its value, its rate, and the flow (u, du/dt) or (u, du/dt, w, dw/dt)."""
        s, b = self.length, self.restoring / self.mass
        cm, cd = self.inertia / self.mass, self.drag / self.mass
        cm_z, cd_z = self.vertical_inertia / self.mass, self.vertical_drag / self.mass
        stiffness, sin, cos, hypot = b / s, math.sin, math.cos, math.hypot

        def small_angle(x: float, v: float, flow: tuple[float, ...]) -> float:
            u, du = flow
            return cm * du - stiffness * x + cd * (u - v) * abs(u - v)

        def full(arc: float, v: float, flow: tuple[float, ...]) -> float:
            u, du, w, dw = flow
            sine, cosine = sin(arc / s), cos(arc / s)
            along, up = u - v * cosine, w + v * sine
            speed = hypot(along, up)
            return (cm * du + cd * speed * along) * cosine - (b + cm_z * dw + cd_z * speed * up) * sine

        return full if self.full else small_angle

    def swing(self, flow: Array, step: float, state: State) -> Array:
        """The coordinate and its rate at n + 1 instants, by Runge-Kutta, from the flow at 2n + 1 half steps."""
        f, half, sixth = self.acceleration(), step / 2, step / 6
        samples = list(zip(*flow[: 4 if self.full else 2].tolist(), strict=True))
        x, v = state
        xs, vs = [x], [v]
        # Plain floats: a numpy call costs more than a whole step.
        for start, middle, end in zip(samples[::2], samples[1::2], samples[2::2], strict=False):
            a1 = f(x, v, start)
            v2 = v + half * a1
            a2 = f(x + half * v, v2, middle)
            v3 = v + half * a2
            a3 = f(x + half * v2, v3, middle)
            a4 = f(x + step * v3, v + step * a3, end)
            x += step * (v + sixth * (a1 + a2 + a3))
            v += sixth * (a1 + 2 * (a2 + a3) + a4)
            xs.append(x)
            vs.append(v)
        return np.array((xs, vs))

    def tilt(self, coordinate: Array) -> Array:
        share = coordinate / self.length
        return share if self.full else np.arcsin(np.clip(share, -1, 1))

    def tension(self, tilt: Array, rate: Array, flow: Array) -> Array:
        """At the buoy: the net buoyancy and the water's force along the line, and the centrifugal force."""
        u, du, w, dw = flow
        sine, cosine = np.sin(tilt), np.cos(tilt)
        along, up = u - rate * (cosine if self.full else 1), w + rate * sine
        # The small-angle equation takes the drag of each component by itself.
        speeds = [np.hypot(along, up)] * 2 if self.full else [np.abs(along), np.abs(up)]
        horizontal = self.inertia * du + self.drag * along * speeds[0]
        vertical = self.vertical_inertia * dw + self.vertical_drag * up * speeds[1]
        return np.asarray((self.buoyancy + vertical) * cosine + horizontal * sine + self.mass * rate**2 / self.length)
