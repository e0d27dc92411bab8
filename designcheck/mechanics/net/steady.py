"""A net at rest in a current."""

import math

import attrs
import numpy as np

from designcheck.mechanics.net.balance import Balance, KnotLoads, State, Tactics
from designcheck.mechanics.net.drag import Drag
from designcheck.mechanics.net.netting import Floats, KnotMesh, Netting
from designcheck.mechanics.net.water import Water, heading

_BOLD = Tactics(tolerance=1e-6, softest=1e-9, limit=100, bar_damping=10, knot_damping=0.3)
# The first solves nearly every net. The others are for one that flaps like a flag, or lies in a heap on the bed.
TACTICS = (
    _BOLD,
    attrs.evolve(_BOLD, limit=200, bar_damping=3, fade=0.5),
    attrs.evolve(_BOLD, limit=200, bar_damping=1, caution=0.3),
    attrs.evolve(_BOLD, limit=400, bar_damping=50, knot_damping=0.05, greatest_turn=1),
    attrs.evolve(_BOLD, limit=400, bar_damping=10, fade=0.5, caution=0.02, softest=1e-7, tolerance=1e-5),
)
_FIRST_SOFTNESS = 1e-2


class Hanging:
    """A mesh in the water. `fastest` is the greatest speed that the water will have."""

    def __init__(self, net: Netting, mesh: KnotMesh, water: Water, fastest: float) -> None:
        self.net, self.mesh, self.water = net, mesh, water
        self.twine = mesh.lengths * mesh.twines
        self.half_drag = water.density * net.diameter * net.Cd * self.twine / 4
        self.weight = np.zeros((3, mesh.size))
        self.weight[2] = -net.sinker_weight * mesh.sinkers - net.twine_weight * mesh.halves(self.twine)
        width = float(np.ptp(mesh.hung[1]))
        self.holding = float(np.abs(self.weight).sum()) / width
        self.drag_at_unit_speed = 2 * float(self.half_drag.sum()) / width
        # A net that streams out keeps about a fifth of its drag.
        self.balance = Balance(net, mesh, water.depth, self.holding + self.drag_at_unit_speed * fastest**2 / 5)

    def loads(self, places: Floats) -> KnotLoads:
        velocity, shear = self.water.current(self.mesh.middles(places[2]))
        drag = Drag(self.balance.chords(places), velocity, self.half_drag, self.net.tangential_ratio)
        by_chord, by_velocity = drag.derivatives()
        blocks = np.array([-by_chord, by_chord]) / self.mesh.lengths
        if self.water.exponent:
            blocks[:, :, 2] += np.einsum("ijm,jm->im", by_velocity, shear) / 2
        forces = self.weight + self.balance.on_knots(np.array([drag.force, drag.force]))
        return KnotLoads(forces, np.broadcast_to(blocks, (2, *blocks.shape)))

    def supports(self) -> Floats:
        """The flat net, gathered to fit the depth. The knots that are held stay here."""
        places = self.mesh.hung.copy()
        places[2] *= min(1, self.water.depth / self.net.height)
        return places

    def first_guess(self) -> State:
        """The net swung downstream as a rigid plate would be, and clear of the bed."""
        hung, places = self.mesh.hung, self.supports()
        if self.net.sides == "free":
            pushing = self.drag_at_unit_speed * self.water.speed**2
            swung = math.sqrt(2 * self.holding / (self.holding + math.hypot(self.holding, pushing))) if pushing else 1
            upright = min(max(swung, 0.1), 0.95 * self.water.depth / self.net.height, 1)
            way = heading(self.water.direction)
            way[0] += np.copysign(0.3, way[0])
            places = hung * np.array([[1], [1], [upright]])
            places -= hung[2] * math.sqrt(1 - upright**2) * way / np.linalg.norm(way)
        contacts = _FIRST_SOFTNESS / np.maximum(self.balance.clearances(places, 0.0), 0.02)
        return State(places, np.concatenate((np.full(self.twine.size, 0.5), contacts)), _FIRST_SOFTNESS)

    def settle(self, work: float = math.inf) -> State:
        """The equilibrium, with the iterations of every attempt. It gives up when the `work` is spent."""
        spent, allowed = 0, max(work / self.mesh.effort, 1)
        for tactics in TACTICS:
            limited = attrs.evolve(tactics, limit=math.ceil(min(tactics.limit, allowed - spent)))
            state = self.balance.solve(self.first_guess(), self.loads, 0.0, limited)
            spent += state.iterations
            if state.converged or spent >= allowed:
                break
        return attrs.evolve(state, iterations=spent)
