"""A net stepped in time, with added mass (Yasui et al., equations 5 to 13).

The paper takes the water's force from the step before. On real twine that is unstable unless the step is under a
millisecond, so here each step is implicit: the second-order backward difference, solved as a balance.
"""

import math

import attrs
import numpy as np

from designcheck.mechanics.net.balance import KnotLoads, State, Tactics
from designcheck.mechanics.net.drag import IDENTITY, Drag, outer
from designcheck.mechanics.net.netting import Floats
from designcheck.mechanics.net.steady import Hanging
from designcheck.mechanics.net.water import Waves

_TACTICS = Tactics(tolerance=1e-3, softest=1e-7, limit=25, bar_damping=1)
MOST_HALVINGS = 6


@attrs.frozen(eq=False)
class Instant:
    """`loads` include the knots' inertia."""

    time: float
    state: State
    velocity: Floats
    loads: Floats


class Stepper:
    """The head is held in plan, and rides on the surface. The net starts at rest, from `state`."""

    def __init__(self, hanging: Hanging, state: State, waves: Waves | None = None) -> None:
        net, mesh = hanging.net, hanging.mesh
        self.hanging, self.waves, self.iterations = hanging, waves, 0
        self.displaced = hanging.water.density * np.pi * net.diameter**2 / 4 * hanging.twine / 2
        self.mass = net.twine_mass * mesh.halves(hanging.twine) + net.sinker_mass * mesh.sinkers
        self.supports = hanging.supports()[:, mesh.held]
        start = State(state.places, state.forces, _TACTICS.softest)
        if state.softness != start.softness:
            # A slack bar keeps its gap, and a taut one its force.
            slack = state.forces**2 < state.softness
            start = attrs.evolve(start, forces=state.forces * np.where(slack, start.softness / state.softness, 1))
        self.now = self.before = Instant(0.0, start, np.zeros_like(state.places), hanging.loads(state.places).forces)

    def advance(self, step: float, allowed: float = math.inf, halvings: int = 0) -> bool:
        """Go on by one step, or by its halves if need be. False if that fails, or `allowed` iterations are spent."""
        if self.iterations > allowed:
            return False
        found = self._next(step)
        self.iterations += found.state.iterations
        if found.state.converged:
            self.before, self.now = self.now, found
            return True
        return halvings < MOST_HALVINGS and all(self.advance(step / 2, allowed, halvings + 1) for _ in range(2))

    def _riding(self, surface: Floats) -> Floats:
        """The supports, lifted by the surface. The head rope keeps its length, so an oblique wave draws its ends in."""
        lines, first, line = np.unique(self.supports[1], return_index=True, return_inverse=True)
        spaces = np.diff(lines)
        lost = np.append(0, np.cumsum(spaces - np.sqrt(np.maximum(spaces**2 - np.diff(surface[first]) ** 2, 0))))
        places: Floats = self.supports + np.array([np.zeros_like(surface), lost[-1] / 2 - lost[line], surface])
        return places

    def _next(self, step: float) -> Instant:
        now, before, hanging, mesh = self.now, self.before, self.hanging, self.hanging.mesh
        time, last = now.time + step, now.time - before.time
        # A step that is much longer than the last is taken to the first order, which is stable whatever went before.
        ratio = step / last if 2.01 * last > step else 0.0
        rate = (1 + 2 * ratio) / (1 + ratio) / step
        back = ratio**2 / (1 + 2 * ratio)
        from_places = now.state.places + back * (now.state.places - before.state.places)
        from_velocity = now.velocity + back * (now.velocity - before.velocity)

        guess = now.state.places + step * now.velocity
        flow = np.array([hanging.water.current(mesh.middles(guess[2]))[0]] * 2)
        surging, surface = np.zeros_like(flow), np.zeros(mesh.size)
        if self.waves:
            guess[:, mesh.held] = self._riding(self.waves.surface(self.supports, time))
            orbital, surging = (part[:, mesh.ends].swapaxes(0, 1) for part in self.waves.motion(guess, time))
            flow, surface = flow + orbital, self.waves.surface(guess, time)
        guess[2] = np.clip(guess[2], -hanging.water.depth, surface)

        def loads_at(places: Floats) -> KnotLoads:
            velocity = rate * (places - from_places)
            return self._loads(places, velocity, rate * (velocity - from_velocity), flow, surging, rate)

        state = hanging.balance.solve(attrs.evolve(now.state, places=guess), loads_at, surface, _TACTICS)
        return Instant(time, state, rate * (state.places - from_places), loads_at(state.places).forces)

    def _loads(
        self, places: Floats, velocity: Floats, acceleration: Floats, flow: Floats, surging: Floats, rate: float
    ) -> KnotLoads:
        """`flow` and `surging` are the water's velocity and acceleration at each end of each bar.

        Half a bar has the drag of the flow past its own middle, and the inertia of its knot.
        """
        hanging, mesh = self.hanging, self.hanging.mesh
        chords = hanging.balance.chords(places)
        added = hanging.net.Cm * self.displaced * (IDENTITY - outer(chords, chords) / np.maximum((chords**2).sum(0), 1))
        forces, blocks = np.empty_like(flow), np.empty((2, 2, *added.shape))
        passing = flow - velocity[:, mesh.ends].swapaxes(0, 1)
        for end, knots in enumerate(mesh.ends):
            relative = 0.75 * passing[end] + 0.25 * passing[1 - end]
            drag = Drag(chords, relative, hanging.half_drag, hanging.net.tangential_ratio)
            lag = surging[end] - acceleration.take(knots, axis=1)
            forces[end] = drag.force + np.einsum("ijm,jm->im", added, lag) + self.displaced * surging[end]
            by_chord, by_velocity = drag.derivatives()
            blocks[end, 1] = by_chord / mesh.lengths
            blocks[end, 0] = -blocks[end, 1]
            blocks[end, end] -= 0.75 * rate * by_velocity + rate**2 * added
            blocks[end, 1 - end] -= 0.25 * rate * by_velocity
        on_knots = hanging.weight + hanging.balance.on_knots(forces) - self.mass * acceleration
        return KnotLoads(on_knots, blocks, rate**2 * self.mass)
