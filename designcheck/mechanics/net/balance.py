"""The balance of every knot, by Newton's method on the knots' places and the bars' tensions.

A twine only pulls, and the bed and the surface only push. Each has a force and a gap, of which one must be zero.
Their product is set to a small `softness` instead, as in an interior-point method. That keeps the equations
smooth, and it fades with the residual. Forces and gaps are scaled to be of the order of one.
"""

from collections.abc import Callable
from typing import NamedTuple

import attrs
import numpy as np

from designcheck.mechanics.net.band import BandedMatrix
from designcheck.mechanics.net.drag import IDENTITY, dot, outer
from designcheck.mechanics.net.netting import Floats, KnotMesh, Netting

_SIGNS = np.array([[1.0, -1.0], [-1.0, 1.0]])[:, :, None, None, None]


class KnotLoads(NamedTuple):
    """The forces on the knots, apart from the bars' tensions.

    `blocks` are each bar's derivatives, by the end that is loaded and by the end that moves. `resistance` is the
    fall in a knot's own force as it moves.
    """

    forces: Floats
    blocks: Floats
    resistance: Floats | float = 0.0


@attrs.frozen
class Tactics:
    """When to stop, and how to keep steps short on the way. None of the damping is left at the answer.

    `bar_damping` resists a bar's turning in proportion to its drag, and fades as the residual to the power `fade`.
    `knot_damping` resists a knot's moving, and fades with the unbalanced force. `caution` does so with the residual.
    """

    tolerance: float
    softest: float
    limit: int
    bar_damping: float = 0.0
    fade: float = 1.0
    knot_damping: float = 0.0
    caution: float = 0.0
    greatest_turn: float = 0.5


@attrs.frozen(eq=False)
class State:
    """`forces` are scaled: the bars', then the bed's and the surface's on each knot."""

    places: Floats
    forces: Floats
    softness: float
    residual: float = np.inf
    iterations: int = 0
    converged: bool = False


class Balance:
    """A mesh between the bed and the surface. `load` is the order of the force on each metre of its width."""

    def __init__(self, net: Netting, mesh: KnotMesh, depth: float, load: float) -> None:
        self.mesh, self.depth, self.band = mesh, depth, BandedMatrix(mesh)
        self.height, self.bars = min(net.height, depth), mesh.lengths.size
        force = load * net.bar_length * mesh.twines
        # A bar between two supports meets the flow, but it is the head rope or the post that takes the tension.
        self._idle = mesh.held[mesh.ends].all(axis=0)
        self.bar_force, self.knot_force = np.where(self._idle, 0, force), mesh.halves(force)
        self.knot_stiffness = mesh.halves(force / np.sqrt(mesh.lengths * net.height))
        self.compliance = load * net.bar_length / net.stiffness
        self._per_force = ~mesh.held / self.knot_force
        self._components = (mesh.ends[:, None] + mesh.size * np.arange(3)[:, None]).ravel()

    def on_knots(self, by_end: Floats) -> Floats:
        """Vectors at the two ends of each bar, summed at the knots."""
        return np.bincount(self._components, by_end.ravel(), 3 * self.mesh.size).reshape(3, -1).astype(float)

    def chords(self, places: Floats) -> Floats:
        """Each bar's span over its length."""
        return self.mesh.spans(places) / self.mesh.lengths

    def clearances(self, places: Floats, surface: Floats | float) -> Floats:
        """Each knot's gap to the bed, then to the surface. A knot that is held touches neither."""
        gaps = np.array([places[2] + self.depth, surface - places[2]]) / self.height
        return np.where(self.mesh.held, 1.0, gaps).ravel()

    def tensions(self, state: State) -> Floats:
        chords = self.chords(state.places)
        found: Floats = state.forces[: self.bars] * self.bar_force * np.sqrt(dot(chords, chords))
        return found

    def unbalanced(self, loads: Floats, chords: Floats, forces: Floats) -> Floats:
        """The sum of the forces on each knot. On one that is held, it is what the support takes."""
        pull = forces[: self.bars] * self.bar_force * chords
        left = loads + self.on_knots(np.array([pull, -pull]))
        bed, surface = forces[self.bars :].reshape(2, -1)
        left[2] += (bed - surface) * self.knot_force
        return left

    def solve(
        self, state: State, loads_at: Callable[[Floats], KnotLoads], surface: Floats | float, how: Tactics
    ) -> State:
        for iteration in range(how.limit + 1):
            loads, chords, gaps = loads_at(state.places), self.chords(state.places), state.softness / state.forces
            slack = (1 - dot(chords, chords)) / 2 + self.compliance * state.forces[: self.bars]
            misfit = np.concatenate((np.where(self._idle, 1, slack), self.clearances(state.places, surface))) - gaps
            left = float(np.abs(self.unbalanced(loads.forces, chords, state.forces) * self._per_force).max())
            residual = max(left, float((np.abs(misfit) / (1 + gaps)).max()))
            converged = residual <= how.tolerance and state.softness <= how.softest
            if converged or iteration == how.limit or not np.isfinite(residual):
                break
            softness = max(min(state.softness, max(residual**2 / 10, state.softness / 100)), how.softest)
            far = min(residual, 1.0)
            on_bars = how.bar_damping * far**how.fade * np.abs(loads.blocks[1]).max(axis=(0, 1, 2))
            on_knots = (how.knot_damping * min(left, 1.0) + how.caution * far) * self.knot_stiffness
            damped = KnotLoads(loads.forces, loads.blocks, loads.resistance + on_knots)
            state = self._step(state, damped, chords, misfit, softness, on_bars, how.greatest_turn)
        return State(state.places, state.forces, state.softness, residual, iteration, converged)

    def _step(
        self,
        state: State,
        loads: KnotLoads,
        chords: Floats,
        misfit: Floats,
        softness: float,
        damping: Floats,
        most: float,
    ) -> State:
        """One Newton step. Each force is linear in the change of its gap, and is eliminated."""
        bars, forces, gaps = self.bars, state.forces, state.softness / state.forces
        give = gaps.copy()
        give[:bars] += self.compliance * forces[:bars]
        stiffness = forces / give
        at_rest = (softness - state.softness) / give - stiffness * misfit

        scale = self.bar_force / self.mesh.lengths
        block = outer(scale * stiffness[:bars] * chords, chords) + (scale * forces[:bars] + damping) * IDENTITY
        diagonal = np.zeros_like(state.places) + loads.resistance
        diagonal[2] += stiffness[bars:].reshape(2, -1).sum(axis=0) * self.knot_force / self.height
        left = self.unbalanced(loads.forces, chords, forces + at_rest)
        moves = self.band.solve(_SIGNS * block - loads.blocks, diagonal, left)

        turns, rise = self.chords(moves), moves[2] / self.height
        opening = np.concatenate((-dot(chords, turns), rise, -rise))
        more, wider = at_rest - stiffness * opening, misfit + opening
        wider[:bars] += self.compliance * more[:bars]
        share = most / max(float(np.sqrt(dot(turns, turns).max())), most)
        softness += (1 - share) * (state.softness - softness)
        # The pair that has the new softness and the same difference of relative changes. Both stay positive.
        lead, product = share * (more / forces - wider / gaps), softness / state.softness
        greater = (np.abs(lead) + np.sqrt(lead**2 + 4 * product)) / 2
        return State(state.places + share * moves, forces * np.where(lead > 0, greater, product / greater), softness)
