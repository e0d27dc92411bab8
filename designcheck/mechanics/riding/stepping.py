"""The line and its buoy stepped in time, by the second-order backward difference.

The step is implicit, so neither a chain's stiffness nor a rope's drag limits it. The forces are made linear about
a trial state. That system is solved again until it is settled which bars are taut and which nodes touch the bed.
"""

from typing import NamedTuple, Protocol

import numpy as np

from designcheck.mechanics.riding.hull import Loads, Number
from designcheck.mechanics.riding.nodes import Nodes
from designcheck.mechanics.riding.water import Water
from designcheck.sea.steady_wave import Array

_BED = 1e5  # the bed's stiffness over a node's mass, in 1/s². A chain sinks in by 0.1 mm.
_SLIDING = 0.05  # m/s, at which half of the bed's friction acts
_AWASH = 0.25  # m, over which a part that floats loses its lift at the surface
# A bar or a node keeps its state against a push, or a gap, that is too small to matter.
_PUSH = 1e-2  # of the tension at rest
_GAP = 0.2  # m/s², over one step
_FREED = 0.97  # of the greatest compression
_MOST_TRIALS = 12


class Top(Protocol):
    """What the line's upper end is fixed to."""

    @property
    def eye(self) -> float: ...

    def loads(self, draft: Number, passing: Number, surging: Number) -> Loads: ...


class State(NamedTuple):
    time: float
    places: Array
    velocities: Array


class Record(NamedTuple):
    """With a row for each step: the buoy's place, its draft, its force on the line, and the force in each bar."""

    place: Array
    draft: Array
    top: Array
    bars: Array


class _System(NamedTuple):
    """One step's equations. A symmetric block is its first column, as a complex number, and its last entry."""

    forces: Array
    column: Array
    corner: Array
    height: Array
    direction: Array
    span: Array
    pull: Array


class Stepper:
    """The water has a point for each node, and then one for the middle of the hull's wet part."""

    def __init__(self, nodes: Nodes, top: Top, water: Water, depth: float, step: float, start: State, tension: float):
        from scipy.linalg.lapack import dpbsv

        self.nodes, self.top, self.water, self.depth, self.step, self._banded = nodes, top, water, depth, step, dpbsv
        self.now = start
        self.before = State(start.time - step, start.places - step * start.velocities, start.velocities)
        self.tension = np.maximum(nodes.stiffness * (np.abs(_chords(start.places)) - nodes.length), 0)
        self.taut, self.grounded = self.tension >= 0, start.places.imag <= 0
        self.bed, self.push, self.gap = _BED * nodes.mass[:, 1], _PUSH * tension, _GAP * step**2
        self.stretching, self.lifting = self.gap * nodes.stiffness, self.push / self.bed
        self.weight, self.lift = -1j * nodes.weight, np.maximum(-nodes.weight, 0) / _AWASH
        self.floats = bool(self.lift.any())

    def advance(self, steps: int) -> Record:
        rows = [self._next() for _ in range(steps)]
        return Record(*map(np.array, zip(*rows, strict=True)))

    def _next(self) -> tuple[Number, Number, Number, Array]:
        nodes, now, before, rate = self.nodes, self.now, self.before, 1.5 / self.step
        time, velocity = now.time + self.step, now.velocities
        # The trial state keeps the velocity. A move δ from it adds rate·δ to the velocity, and rate²·δ to its rate.
        trial = now.places + (now.places - before.places) / 3 + velocity / rate
        acceleration = (before.velocities - velocity) * (rate / 3)
        eye = trial.T[-1]
        flow, surging, surface = self.water.at(time, eye.real)

        chords = _chords(trial)
        span = np.abs(chords) + 1e-12
        direction = chords / span
        tangent = direction + 1e-9
        tangent[..., :-1] += direction[..., 1:]
        tangent /= np.abs(tangent)
        back = tangent.conj()
        passing = _pairs((flow[..., :-1] - velocity) * back)
        drag = nodes.drag * np.abs(passing)
        local = drag * passing + nodes.inertia * _pairs(surging[..., :-1] * back)
        local -= nodes.mass * _pairs(acceleration * back)
        forces = local.view(complex)[..., 0] * tangent + self.weight
        resistance = drag * (2 * rate) + nodes.mass * rate**2
        column, corner = _block(tangent, resistance[..., 0], resistance[..., 1])
        # With no friction at all, a chain on the bed rattles for ever, and the more so the finer the step.
        rubbing = nodes.friction * self.grounded / (np.abs(velocity.real) + _SLIDING)
        forces -= rubbing * velocity.real
        column += rubbing * rate
        if self.floats:
            emerged = np.maximum(trial.imag - surface[..., :-1] + (_AWASH - self.depth), 0)
            forces -= 1j * self.lift * np.minimum(emerged, 3 * _AWASH)
            corner += self.lift * (emerged > 0)

        draft, own = self.depth + surface.T[-1] + self.top.eye - eye.imag, acceleration.T[-1]
        past = flow.T[-1].real + 1j * flow.T[-2].imag - velocity.T[-1]
        loads = self.top.loads(draft, past, surging.T[-1].real + 1j * surging.T[-2].imag)
        on_top = loads.force - _each(loads.mass, own)
        holding = loads.stiffness + rate * (loads.damping + rate * loads.mass)
        forces.T[-1] += on_top
        column.T[-1] += holding.real
        corner.T[-1] += holding.imag

        system = _System(forces, column, corner, trial.imag, direction, span, nodes.stiffness * (span - nodes.length))
        move, self.tension, self.taut, self.grounded = self._settled(system, self.tension, self.taut, self.grounded)
        self.before, self.now = now, State(time, trial + move, velocity + rate * move)
        moved = move.T[-1]
        return eye + moved, draft - moved.imag, on_top - _each(holding, moved), self.tension * direction

    def _settled(
        self, system: _System, tension: Array, taut: Array, grounded: Array, trials: int = _MOST_TRIALS
    ) -> tuple[Array, Array, Array, Array]:
        """The nodes' moves, and the tensions, taut bars and grounded nodes that go with them."""
        move = self._moves(system, tension, taut, grounded)
        pull = system.pull + self.nodes.stiffness * (_chords(move) * system.direction.conj()).real
        height = system.height + move.imag
        wrong_bars = np.where(taut, pull < -self.push, pull > self.stretching)
        wrong_nodes = np.where(grounded, height > self.lifting, height < -self.gap)
        tension, wrong = np.maximum(pull, 0) * taut, wrong_bars | wrong_nodes
        if trials == 1 or not np.count_nonzero(wrong):
            return move, tension, taut, grounded
        # Freeing the most compressed bars relieves the rest, which would otherwise come taut again one at a time.
        wrong_bars &= ~taut | (pull <= _FREED * (pull * taut).min(axis=-1, keepdims=True))
        found = (move, tension, taut ^ wrong_bars, grounded ^ wrong_nodes)
        if wrong.ndim == 1:
            return self._settled(system, *found[1:], trials - 1)
        rows = np.flatnonzero(wrong.any(axis=1))
        unsettled = _System(*(each[rows] for each in system))
        again = self._settled(unsettled, tension[rows], found[2][rows], found[3][rows], trials - 1)
        for whole, part in zip(found, again, strict=True):
            whole[rows] = part
        return found

    def _moves(self, system: _System, tension: Array, taut: Array, grounded: Array) -> Array:
        bed, pulls = self.bed * grounded, system.direction * (system.pull * taut)
        forces = system.forces - pulls
        forces[..., :-1] += pulls[..., 1:]
        forces.imag -= bed * system.height
        column, corner = _block(system.direction, self.nodes.stiffness * taut, tension / system.span)
        # LAPACK's lower band, whose four entries under each unknown are two complex numbers here.
        band = np.zeros((*forces.shape, 4), complex)
        band[..., :-1, 1] = above = -column[..., 1:]
        band[..., :-1, 3] = last = -corner[..., 1:]
        band[..., :-1, 2] = 1j * above.imag - last
        band[..., 0] = system.column + column - band[..., 1]
        band[..., 2] += system.corner + corner + bed
        _, found, failed = self._banded(band.view(float).reshape(-1, 4).T, forces.view(float).ravel(), 1, 4, 1, 1)
        if failed:
            raise np.linalg.LinAlgError("the line's equations are singular")
        moves: Array = found.view(complex).reshape(forces.shape)
        return moves


def _chords(places: Array) -> Array:
    chords = places.copy()
    chords[..., 1:] -= places[..., :-1]
    return chords


def _pairs(vectors: Array) -> Array:
    return vectors[..., None].view(float)


def _each(factors: Number, vector: Number) -> Number:
    """The x of a vector times the x of `factors`, and so for z."""
    return factors.real * vector.real + 1j * factors.imag * vector.imag


def _block(direction: Array, along: Array, across: Array) -> tuple[Array, Array]:
    """The block that resists a move by `along` in a direction, and by `across` at right angles to it."""
    column = (along - across) * direction.real * direction
    return column + across, along - column.real
