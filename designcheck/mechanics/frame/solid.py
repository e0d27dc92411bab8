"""A frame as a solid body: its members' volumes, its shadow in any direction, and what touches the seabed."""

import attrs
import numpy as np

from designcheck.mechanics.frame.crossings import shared_lengths
from designcheck.mechanics.frame.joints import join, member_axes
from designcheck.mechanics.frame.polygons import Array, edges_of, hull
from designcheck.mechanics.frame.profiles import Profile
from designcheck.mechanics.frame.stiffness import Loads

TOUCHING = 0.002  # m: a part this near the lowest level stands on the bed
_LYING = 1e-3  # the slope under which a member is level


@attrs.frozen(eq=False)
class Footprint:
    """`patches` touch the bed and `outline` is their convex hull, both as edges.

    `areas` is how much of each member touches, and `touching` at which of its ends. `nodes` are those ends.
    """

    patches: Array
    outline: Array
    areas: Array
    touching: Array
    nodes: Array


class Solid:
    """Heights are above the seabed, on which the frame's lowest part stands. `kinds` indexes `profiles`."""

    def __init__(
        self, nodes: Array, ends: Array, rotation: Array, kinds: Array, profiles: list[Profile], is_plate: Array
    ) -> None:
        self.ends, self.kinds, self.profiles = ends, kinds, profiles
        spans = nodes[ends[:, 1]] - nodes[ends[:, 0]]
        self.lengths, self.axes = np.linalg.norm(spans, axis=1), member_axes(spans, rotation)
        self.is_plate = is_plate
        self.is_round = np.array([profile.round for profile in profiles])[kinds]
        self.sizes = np.array([profile.size for profile in profiles])[kinds]
        most = max(len(profile.outline) for profile in profiles)
        outlines = np.array([np.resize(profile.outline, (most, 2)) for profile in profiles])[kinds]
        self.rims = outlines @ self.axes[:, 1:]  # each section's corners, from its axis
        self.joints = join(ends, self.axes, self.lengths, self.sizes / 2, self.rims, self.is_round, is_plate)
        tips = nodes[ends] + (self.joints.cuts * (1, -1))[:, :, None] * self.axes[:, None, 0]
        bounds = np.stack([outlines.min(axis=1), outlines.max(axis=1)], axis=1)
        self.net_lengths = self.lengths - self.joints.cuts.sum(axis=1) - shared_lengths(ends, tips, self.axes, bounds)
        self._lying = np.abs(self.axes[:, 0, 2]) < _LYING
        # A sloping member's end is taken to be cut level.
        under = tips[:, :, 2] + np.where(self._lying, self.rims[:, :, 2].min(axis=1), 0)[:, None]
        over = tips[:, :, 2].max(axis=1) + np.where(self._lying, self.rims[:, :, 2].max(axis=1), 0)
        bed = np.array([0, 0, under.min()])
        self.nodes, self.tips, self.height = nodes - bed, tips - bed, float(over.max() - bed[2])
        self.centres = self.tips.mean(axis=1)
        self.footprint = self._footprint(under - bed[2] < TOUCHING)

    def shadows(self, flow: Array) -> Array:
        """Each member's projected area in a flow along a unit vector. None shelters another."""
        along = self.axes[:, 0] @ flow
        breadth = np.ptp(np.einsum("mci,mi->mc", self.rims, np.cross(self.axes[:, 0], flow)), axis=1)
        breadth = np.where(self.is_round, self.sizes[:, 0] * np.sqrt(np.maximum(1 - along**2, 0)), breadth)
        faces = np.array([profile.envelope for profile in self.profiles])[self.kinds]
        upstream = np.where(along > 0, *self.joints.exposed.T)
        return np.asarray(self.net_lengths * breadth + upstream * faces * np.abs(along))

    def layers(self, count: int) -> tuple[Array, Array]:
        """Each member's share in each of several layers of equal height, and that share's own height."""
        low, high = self.tips[:, :, 2].min(axis=1)[:, None], self.tips[:, :, 2].max(axis=1)[:, None] + 1e-9
        bounds = np.clip([-np.inf, *np.linspace(0, self.height, count + 1)[1:-1], np.inf], low, high)
        shares = np.diff(bounds, axis=1)
        return shares / shares.sum(axis=1)[:, None], (bounds[:, 1:] + bounds[:, :-1]) / 2

    def loads(self, forces: Array) -> Loads:
        """A force on each member, spread between its nodes. A couple at them moves it to the member's own centre."""
        shift = (self.joints.cuts[:, 0] - self.joints.cuts[:, 1]) / 2 / self.lengths
        nodal = np.zeros_like(self.nodes)
        np.add.at(nodal, self.ends, (shift[:, None] * (-1, 1))[:, :, None] * forces[:, None])
        return Loads(forces / self.lengths[:, None], nodal)

    def _footprint(self, touching: Array) -> Footprint:
        patches, areas = [], np.zeros(len(self.ends))
        for member in np.flatnonzero(touching.any(axis=1)):
            profile = self.profiles[self.kinds[member]]
            rim, tips = self.rims[member, : len(profile.outline)], self.tips[member, :, :2]
            if self._lying[member]:
                across = np.array([-self.axes[member, 0, 1], self.axes[member, 0, 0]])
                for right, left in _bedded(rim[:, :2] @ across, rim[:, 2], profile.round):
                    patches.append(edges_of(tips[[0, 1, 1, 0]] + np.outer([right, right, left, left], across)))
                    areas[member] += (left - right) * self.net_lengths[member]
            else:
                corners = tips[touching[member].argmax()] + rim[:, :2]
                patches.append(edges_of(corners if self.axes[member, 0, 2] > 0 else corners[::-1]))
                areas[member] += profile.area
        edges = np.concatenate(patches)
        return Footprint(edges, edges_of(edges[hull(edges[:, 0]), 0]), areas, touching, np.unique(self.ends[touching]))


def _bedded(across: Array, up: Array, is_round: bool) -> list[tuple[float, float]]:
    """The strips of a lying member that bear. A round one beds over half its diameter, and a corner over a tenth."""
    lowest = up - up.min() < 1e-6
    flat = np.flatnonzero(lowest & np.roll(lowest, -1))
    if flat.size and not is_round:
        return [(min(pair), max(pair)) for pair in zip(across[flat], np.roll(across, -1)[flat], strict=True)]
    middle, half = (0.0, np.ptp(across) / 4) if is_round else (across[up.argmin()], np.ptp(across) / 20)
    return [(middle - half, middle + half)]
