"""What is read off a net's shape and its supports' loads."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from designcheck.mechanics.net.balance import State
from designcheck.mechanics.net.netting import Floats
from designcheck.mechanics.net.steady import Hanging

_TOUCHING = 1e-4  # a knot this near the bed, as a share of the depth, is on it
_NOISE = 1e-6  # a force this far below the greatest is within the solver's tolerance of zero


class Measures(NamedTuple):
    """Depths are below still water. Forces are on the worst panel, but `fence_force` is on all of them.

    `bar_tension` is the greatest in a bar of the model, and `twine_tension` the greatest once each is shared
    among its twines. `side_gap` is the furthest that an end of the foot is drawn in or swept along the net.
    """

    effective_height: float
    shallowest_foot: float
    foot_width: float
    side_gap: float
    net_force: float
    normal_force: float
    lengthwise_force: float
    fence_force: float
    downward_force: float
    side_force: float
    bar_tension: float
    twine_tension: float


_LEAST_IS_WORST = np.isin(Measures._fields, ("effective_height", "shallowest_foot", "foot_width"))


def worst(instants: Sequence[Measures]) -> Measures:
    """Each measure at its own worst instant."""
    table = np.array(instants)
    return Measures(*np.where(_LEAST_IS_WORST, table.min(axis=0), table.max(axis=0)).tolist())


def support_loads(hanging: Hanging, state: State, loads: Floats) -> Floats:
    """The force that each knot hands to its support."""
    balance = hanging.balance
    return balance.unbalanced(loads, balance.chords(state.places), state.forces) * hanging.mesh.held


def measure(hanging: Hanging, state: State, loads: Floats) -> Measures:
    net, mesh, depth = hanging.net, hanging.mesh, hanging.water.depth
    _, y, z = state.places
    depths = np.where(z + depth < _TOUCHING * depth, depth, np.maximum(-z, 0))
    supported = support_loads(hanging, state, loads)
    panels = loads @ mesh.shares.T
    panels[np.abs(panels) < _NOISE * np.abs(panels).max()] = 0
    posts = [mesh.held & ~mesh.head & (mesh.hung[1] == side) for side in mesh.hung[1, [0, -1]]]
    tensions, hung = hanging.balance.tensions(state), mesh.hung[1, mesh.foot]
    return Measures(
        effective_height=float(np.average(depths, weights=mesh.foot_widths)),
        shallowest_foot=float(depths[mesh.foot].min()),
        foot_width=max(float(np.ptp(y[mesh.foot]) - np.ptp(mesh.hung[1]) + net.panels * net.width), 0.0),
        side_gap=float(max(y[mesh.foot].min() - hung.min(), hung.max() - y[mesh.foot].max(), 0)),
        net_force=float(np.hypot(*panels[:2]).max()),
        normal_force=float(np.abs(panels[0]).max()),
        lengthwise_force=float(np.abs(panels[1]).max()),
        fence_force=float(np.hypot(*panels[:2] @ net.repeats)),
        downward_force=float(-(mesh.shares @ (supported[2] * mesh.head)).min()),
        side_force=max(float(np.hypot(*supported[:2] @ post)) for post in posts),
        bar_tension=float(tensions.max()),
        twine_tension=float((tensions / np.maximum(mesh.twines, 1)).max()),
    )
