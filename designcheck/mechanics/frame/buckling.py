"""The load under which a frame that stands on the bed buckles as a whole."""

import numpy as np

from designcheck.mechanics.frame.polygons import Array
from designcheck.mechanics.frame.stiffness import Analysis, Loads, Skeleton, bending_matrices

_CUBIC = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30
_STRAIGHT = np.outer([1.0, 0, -1, 0], [1.0, 0, -1, 0])


def buckling_share(skeleton: Skeleton, feet: Array, loads: Loads) -> float:
    """Upright loads over those at which it buckles, on feet that are free to slide and to turn.

    Each member bends in one cubic. That is close for sway, and too stiff for one member between its own nodes.
    """
    from scipy.sparse.linalg import ArpackError, LinearOperator, eigsh

    frame = Analysis(skeleton, _rollers(skeleton.nodes, feet))
    forces = frame.section_forces(loads)[1][0]
    thrust = -(forces.min(axis=1) + forces.max(axis=1)) / 2
    if thrust.max() <= 1e-9 * np.abs(loads.spread).max() * frame.lengths.max():
        return 0.0
    shapes = np.where(skeleton.pinned[:, None, None], _STRAIGHT, _CUBIC) * (thrust / frame.lengths)[:, None, None]
    softening = frame.assembled(bending_matrices(frame.lengths, shapes, shapes))
    stiffness, start = frame.scaled(frame.stiffness), np.random.default_rng(0).standard_normal(len(frame.free))
    inverse = LinearOperator(stiffness.shape, frame.factors.solve, dtype=float)
    try:
        shares, _ = eigsh(frame.scaled(softening), 1, stiffness, Minv=inverse, which="LA", v0=start, tol=1e-8)
    except ArpackError as error:
        raise ArithmeticError("the frame's buckling load was not found") from error
    return max(float(shares[0]), 0.0)


def _rollers(nodes: Array, feet: Array) -> Array:
    """Every foot is held upright, and two of them just enough to stop the frame sliding or spinning."""
    offsets = nodes[feet, :2] - nodes[feet[0], :2]
    farthest = int(np.hypot(*offsets.T).argmax())
    held = np.zeros((len(nodes), 6), bool)
    held[feet, 2] = held[feet[0], :2] = held[feet[farthest], np.abs(offsets[farthest]).argmin()] = True
    return held
