"""A linear frame in three dimensions, of Euler-Bernoulli members under uniform loads.

A node has six freedoms: three movements, then three rotations. A member's x runs from its first node to its second.
"""

from typing import Any

import attrs
import numpy as np

from designcheck.mechanics.frame.polygons import Array

_SINGULAR = 1e-13  # the least eigenvalue of a sound frame's stiffness, scaled to a unit diagonal
_EVEN_STATIONS = 9
_BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]], float)


class MechanismError(Exception):
    """`movement` is that of each node, in a mode which strains nothing."""

    def __init__(self, movement: Array) -> None:
        super().__init__()
        self.movement = movement


@attrs.frozen(eq=False)
class Skeleton:
    """`axes` has each member's x, y and z as rows, and `rigidity` its EA, GJ, EIy and EIz.

    A pinned member passes no moment or torque to its nodes.
    """

    nodes: Array
    ends: Array
    axes: Array
    rigidity: Array
    pinned: Array


@attrs.frozen(eq=False)
class Loads:
    """Forces along the global axes: on a metre of each member, and at each node."""

    spread: Array
    nodal: Array


class Analysis:
    """A frame that is factorised once, with the freedoms in `held` (node, 6) fixed."""

    def __init__(self, skeleton: Skeleton, held: Array) -> None:
        from scipy.sparse import eye_array
        from scipy.sparse.linalg import splu

        self.skeleton = skeleton
        nodes, ends = skeleton.nodes, skeleton.ends
        self.lengths = np.linalg.norm(nodes[ends[:, 1]] - nodes[ends[:, 0]], axis=1)
        self._freedoms = (6 * ends[:, :, None] + np.arange(6)).reshape(-1, 12)
        self._turning = np.einsum("ab,mij->maibj", np.eye(4), skeleton.axes).reshape(-1, 12, 12)
        local = _local_stiffness(skeleton, self.lengths)
        self._to_forces, self.stiffness = local @ self._turning, self.assembled(local)

        free = ~held
        free[np.setdiff1d(np.arange(len(nodes)), ends[~skeleton.pinned]), 3:] = False  # a ball joint has no rotation
        self.free = np.flatnonzero(free)
        diagonal = self.stiffness.diagonal()[self.free]
        self._scale = 1 / np.sqrt(np.where(diagonal > 0, diagonal, 1))
        scaled = self.scaled(self.stiffness)
        # The shift lets a mechanism be factorised, so that its mode can be found.
        shifted = (scaled + 1e-15 * eye_array(len(self.free))).tocsc()
        self.factors = splu(shifted, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        self._refuse_mechanism(scaled)

    def assembled(self, local: Array) -> Any:
        """The frame's sparse matrix, from each member's in its own axes."""
        from scipy.sparse import coo_array

        values, size = (self._turning.swapaxes(1, 2) @ local @ self._turning).ravel(), 6 * len(self.skeleton.nodes)
        rows, columns = np.repeat(self._freedoms, 12, axis=1).ravel(), np.tile(self._freedoms, 12).ravel()
        return coo_array((values, (rows, columns)), shape=(size, size)).tocsr()

    def scaled(self, matrix: Any) -> Any:
        """Its free part, in the scale of `factors`."""
        return matrix[self.free][:, self.free] * self._scale[:, None] * self._scale

    def _refuse_mechanism(self, scaled: Any) -> None:
        mode = np.random.default_rng(0).standard_normal(len(self.free))
        for _ in range(3):
            mode = self.factors.solve(mode)
            mode /= np.linalg.norm(mode)
        if mode @ (scaled @ mode) < _SINGULAR:
            movement = np.zeros(self.stiffness.shape[0])
            movement[self.free] = mode * self._scale
            raise MechanismError(movement.reshape(-1, 6))

    def displacements(self, forces: Array) -> Array:
        """Under forces and moments at the nodes, (…, node, 6)."""
        flat = forces.reshape(-1, self.stiffness.shape[0])
        found = np.zeros_like(flat)
        found[:, self.free] = self.factors.solve((flat[:, self.free] * self._scale).T).T * self._scale
        return found.reshape(forces.shape)

    def reactions(self, forces: Array) -> Array:
        """What the held freedoms put on the frame, (node, 6)."""
        return np.asarray((self.stiffness @ self.displacements(forces).ravel()).reshape(-1, 6) - forces)

    def at_nodes(self, loads: Loads) -> Array:
        """The forces and moments at the nodes that are equivalent to the loads, (node, 6)."""
        shares = self._end_shares(loads)[1].reshape(-1, 4, 3) @ self.skeleton.axes
        found = np.bincount(self._freedoms.ravel(), shares.ravel(), self.stiffness.shape[0]).reshape(-1, 6)
        found[:, :3] += loads.nodal
        return found

    def section_forces(self, loads: Loads) -> tuple[Array, Array]:
        """Distances along each member, and there the tension, Vy, Vz, the torque, My and Mz: (6, member, station).

        The stations are evenly spaced, with the two places where a shear is zero.
        """
        w, shares = self._end_shares(loads)
        moved = self.displacements(self.at_nodes(loads)).ravel()[self._freedoms]
        start = (np.einsum("mij,mj->mi", self._to_forces[:, :6], moved) - shares[:, :6]).T[:, :, None]
        length = self.lengths[:, None]
        turning = np.divide(-start[1:3, :, 0].T, w[:, 1:], out=np.zeros_like(w[:, 1:]), where=np.abs(w[:, 1:]) > 1e-12)
        x = np.hstack([length * np.linspace(0, 1, _EVEN_STATIONS), np.clip(turning, 0, length)])
        added = w.T[:, :, None] * x
        found = np.empty((6, *x.shape))
        found[:3], found[3] = -start[:3] - added, -start[3]
        found[4] = -start[4] - (start[2] + added[2] / 2) * x
        found[5] = -start[5] + (start[1] + added[1] / 2) * x
        return x, found

    def _end_shares(self, loads: Loads) -> tuple[Array, Array]:
        """Each member's load along its own axes, and what that puts on its two nodes."""
        w = np.einsum("mij,mj->mi", self.skeleton.axes, loads.spread)
        half = w * self.lengths[:, None] / 2
        fixing = half[:, [0, 2, 1]] * (0, -1, 1) * (self.lengths / 6 * ~self.skeleton.pinned)[:, None]
        return w, np.hstack([half, fixing, half, -fixing])


def _local_stiffness(skeleton: Skeleton, L: Array) -> Array:
    EA, (GJ, EIy, EIz) = skeleton.rigidity[:, 0], skeleton.rigidity[:, 1:].T * ~skeleton.pinned
    k = bending_matrices(L, *((EI / L**3)[:, None, None] * _BENDING for EI in (EIy, EIz)))
    for pair, rigidity in (([0, 6], EA), ([3, 9], GJ)):
        k[:, np.c_[pair], pair] = (rigidity / L)[:, None, None] * np.array([[1, -1], [-1, 1]])
    return k


def bending_matrices(L: Array, about_y: Array, about_z: Array) -> Array:
    """Each member's 12 × 12, from a 4 × 4 for each plane in each end's deflection and its slope times L."""
    k = np.zeros((len(L), 12, 12))
    for four, plane, sign in (([1, 5, 7, 11], about_z, 1), ([2, 4, 8, 10], about_y, -1)):
        arm = np.where([False, True, False, True], sign * L[:, None], 1)
        k[:, np.c_[four], four] = plane * arm[:, :, None] * arm[:, None, :]
    return k
