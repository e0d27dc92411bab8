"""A frame that stands, lands or hangs. It is anchored nowhere, so a support can only push, and a sling only pull.

The frame is factorised once, held just enough to stop it moving as a rigid body. Each way of support adds
reactions that balance the loads, which leaves nothing for those holds to carry.
"""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from designcheck.mechanics.frame.contact import IMBALANCE, share
from designcheck.mechanics.frame.polygons import Array, hull
from designcheck.mechanics.frame.stiffness import Analysis, Loads, Skeleton

UP = np.array([0.0, 0.0, 1.0])
_IN_LINE = 0.002  # m
_FRICTION_PASSES = 3
_SWING = math.radians(5)


class FreeFrame(Analysis):
    """`feet` are the nodes that stand on the bed. Three of them are not in one line."""

    def __init__(self, skeleton: Skeleton, feet: Array) -> None:
        super().__init__(skeleton, _least_holds(skeleton.nodes))
        self.feet, self.nodes = feet, skeleton.nodes
        self._size = np.ptp(self.nodes, axis=0).max()
        self._arms = (self.nodes - self.nodes.mean(axis=0)) / self._size

    def standing(self, loads: Loads) -> tuple[Loads, bool]:
        """The loads with the bed's reactions, and whether the feet can give them without pulling.

        The bed is rigid. Each foot takes friction in proportion to its pressure.
        """
        sliding = [0, 1, 5]
        pulls = np.stack([self._wrenches(self.feet, axis)[sliding] for axis in np.eye(3)[:2]], axis=-1)
        driving, pressures = self._resultant(self.at_nodes(loads))[sliding], np.ones(len(self.feet))
        for _ in range(_FRICTION_PASSES if np.abs(driving).max() > 0 else 1):
            weighted = pulls * (np.maximum(pressures, 0) / np.abs(pressures).max() + 1e-6)[:, None]
            slip = np.linalg.solve(np.einsum("afi,bfi->ab", weighted, pulls), -driving)
            held = self._with(loads, self.feet, np.einsum("a,afi->fi", slip, weighted) @ np.eye(3)[:2])
            pressures, seated = self._contact(held, self.feet, UP, self._flexibility_on_feet)
        return self._with(held, self.feet, np.outer(pressures, UP)), seated

    def bedded(self, loads: Loads, areas: Array, touching: Array) -> Loads:
        """The loads with the reactions of a soft bed, which presses on the `areas` of the members `touching` it."""
        members = np.flatnonzero(areas)
        ends, weights = self.skeleton.ends[members], touching[members] / touching[members].sum(axis=1)[:, None]
        wrenches = sum(self._wrenches(ends[:, side], UP) * weights[:, side] for side in (0, 1))
        wanted = -self._resultant(self.at_nodes(loads))
        forces, _ = share(np.diag(1 / areas[members]), np.zeros(len(members)), np.asarray(wrenches), wanted)
        lying, spread, nodal = weights.max(axis=1) < 1, loads.spread.copy(), loads.nodal.copy()
        spread[members[lying], 2] += (forces / self.lengths[members])[lying]
        np.add.at(nodal[:, 2], ends[~lying], (forces[:, None] * weights)[~lying])
        return Loads(spread, nodal)

    def tilted(self, loads: Loads, feet: Array, normal: Array) -> Loads:
        """The loads with the reactions of smooth ground, whose normal this is, at some of the feet."""
        pressures, _ = self._contact(loads, feet, normal, self._flexibility(feet, normal))
        return self._with(loads, feet, np.outer(pressures, normal))

    def plumb_line(self, points: Array, centre: Array) -> Array | None:
        """Which way is up as it hangs. From one point, or from points in a line, it may swing a little."""
        rays = self.nodes[points] - centre
        if len(hull(rays[:, :2], _IN_LINE)) > 2:
            return UP
        _, strength, vt = np.linalg.svd(rays, full_matrices=False)
        spanned = vt[strength > IMBALANCE * self._size][:2]
        up = spanned.T @ spanned @ UP
        upright = np.linalg.norm(up) >= math.cos(_SWING) and rays[:, 2].max() > 0
        return up / np.linalg.norm(up) if upright else None

    def hanging(
        self, loads: Loads, points: Array, centre: Array, up: Array, angle: float
    ) -> tuple[Loads, Array] | None:
        """The loads with the pulls of equal slings, and their tensions. None where they cannot balance it.

        They meet at a hook over the centre of gravity, and the flattest rises at `angle`.
        """
        rays = self.nodes[points] - centre
        rise = np.linalg.norm(np.cross(rays, up), axis=1) * math.tan(min(angle, math.pi / 2))
        slings = up * (rays @ up + np.where(rise > IMBALANCE * self._size, rise, self._size)).max() - rays
        towards, wanted = slings / np.linalg.norm(slings, axis=1)[:, None], -self._resultant(self.at_nodes(loads))
        tensions, balanced = share(np.eye(len(rays)), np.zeros(len(rays)), self._wrenches(points, towards), wanted)
        return (self._with(loads, points, tensions[:, None] * towards), tensions) if balanced else None

    def edges(self) -> Iterator[Array]:
        """The feet along each side of the base, with its two corners first."""
        corners = self._corners
        for first, second in zip(corners, np.roll(corners, -1), strict=True):
            side, offsets = self.nodes[second, :2] - self.nodes[first, :2], self.nodes[self.feet] - self.nodes[first]
            near = np.abs(offsets[:, :2] @ (side[1], -side[0])) < _IN_LINE * np.hypot(*side)
            yield np.array([first, second, *np.setdiff1d(self.feet[near], (first, second))])

    def diagonals(self, centre: Array) -> Iterator[Array]:
        """Each corner of the base with the one most nearly opposite, across the centre of gravity."""
        rays = (self.nodes[self._corners] - centre)[:, :2]
        rays /= np.maximum(np.hypot(*rays.T), 1e-12)[:, None]
        cosines = rays @ rays.T + 3 * np.eye(len(rays))
        pairs = np.sort(np.column_stack([self._corners, self._corners[cosines.argmin(axis=1)]]), axis=1)
        yield from np.unique(pairs, axis=0)

    def balancing_normal(self, feet: Array, centre: Array) -> Array:
        """The ground's normal when the frame is tilted until its centre of gravity is over the line of two feet."""
        start, span = self.nodes[feet[0]], self.nodes[feet[1]] - self.nodes[feet[0]]
        normal = centre - start - span * np.clip((centre - start) @ span / (span @ span), 0, 1)
        return np.asarray(normal / np.linalg.norm(normal)) if np.linalg.norm(normal) > 1e-9 else UP

    @cached_property
    def _corners(self) -> Array:
        return np.asarray(self.feet[hull(self.nodes[self.feet, :2], _IN_LINE)])

    @cached_property
    def _flexibility_on_feet(self) -> Array:
        return self._flexibility(self.feet, UP)

    def _flexibility(self, feet: Array, normal: Array) -> Array:
        """The displacements under a unit push at each foot."""
        pushes = np.zeros((len(feet), len(self.nodes), 6))
        pushes[np.arange(len(feet)), feet, :3] = normal
        return self.displacements(pushes)

    def _contact(self, loads: Loads, feet: Array, normal: Array, moved: Array) -> tuple[Array, bool]:
        forces = self.at_nodes(loads)
        gaps = moved.reshape(len(feet), -1) @ forces.ravel()  # by reciprocity
        return share(moved[:, feet, :3] @ normal, gaps, self._wrenches(feet, normal), -self._resultant(forces))

    def _wrenches(self, nodes: Array, directions: Array) -> Array:
        """The force and the scaled moment of a unit force at each node, as columns."""
        directions = np.broadcast_to(directions, (len(nodes), 3))
        return np.hstack([directions, np.cross(self._arms[nodes], directions)]).T

    def _resultant(self, forces: Array) -> Array:
        moment = np.cross(self._arms, forces[:, :3]) + forces[:, 3:] / self._size
        return np.concatenate([forces[:, :3].sum(axis=0), moment.sum(axis=0)])

    def _with(self, loads: Loads, nodes: Array, forces: Array) -> Loads:
        nodal = loads.nodal.copy()
        nodal[nodes] += forces
        return Loads(loads.spread, nodal)


def _least_holds(nodes: Array) -> Array:
    """Three, two and one movements of three nodes that lie far apart."""
    first = int(np.linalg.norm(nodes - nodes.mean(axis=0), axis=1).argmax())
    offsets = nodes - nodes[first]
    second = int(np.linalg.norm(offsets, axis=1).argmax())
    swing = np.cross(offsets[second], offsets)
    third = int(np.linalg.norm(swing, axis=1).argmax())
    held = np.zeros((len(nodes), 6), bool)
    held[first, :3] = held[second, :3] = True
    held[second, np.abs(offsets[second]).argmax()] = False
    held[third, np.abs(swing[third]).argmax()] = True
    return held
