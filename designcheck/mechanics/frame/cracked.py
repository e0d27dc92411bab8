"""A reinforced concrete section whose concrete takes no tension, under an axial force and bending about both axes.

Forces are arrays of (…, 3): the tension, and the sizes of the moments about y and z. The section and its bars
are symmetric about both axes.
"""

from functools import cached_property

import attrs
import numpy as np

from designcheck.mechanics.frame.polygons import Array, edges_of, moments, no_tension, pressed_moments

_GRID = (61, 17)


@attrs.frozen(eq=False, slots=False)
class CrackedSection:
    """`bars` are the y and z of each."""

    outline: Array
    bars: Array
    bar_area: float
    modular_ratio: float

    @cached_property
    def _ties(self) -> Array:
        v = np.column_stack([np.ones(len(self.bars)), self.bars])
        return np.asarray(self.modular_ratio * self.bar_area * v.T @ v)

    def _planes(self, forces: Array) -> Array:
        loads = np.column_stack([-forces[:, 0], forces[:, 2], forces[:, 1]])
        planes, settled = no_tension(edges_of(self.outline), loads, self._ties)
        if not settled:
            raise ArithmeticError("the neutral axis of a cracked section did not settle")
        return planes

    def stresses(self, forces: Array) -> tuple[Array, Array]:
        """The greatest compression in the concrete, and the greatest tension in a bar."""
        planes = self._planes(forces)
        concrete, bars = (planes[:, :1] + planes[:, 1:] @ points.T for points in (self.outline, self.bars))
        return np.maximum(concrete.max(axis=1), 0), self.modular_ratio * np.maximum(-bars.min(axis=1), 0)

    def working(self, force: Array) -> dict[str, float]:
        """The neutral axis, and about it the effective second moment and the two extreme distances."""
        # Under an axial force alone there is no neutral axis. This much bending changes no printed figure.
        force = np.array([force[0], max(force[1], 1e-6 * abs(force[0]) * self._arms[0], 1e-9), force[2]])
        planes = self._planes(force[None])
        distance = planes[0] / np.hypot(*planes[0, 1:])
        effective = pressed_moments(edges_of(self.outline), planes)[0] + self._ties
        return {
            "neutral_angle": float(np.arctan2(distance[1], distance[2])),
            "neutral_offset": float(distance[0]),
            "cracked_inertia": float(distance @ effective @ distance),
            "compressed_depth": max(float((distance[0] + self.outline @ distance[1:]).max()), 0.0),
            "bar_distance": max(-float((distance[0] + self.bars @ distance[1:]).min()), 0.0),
        }

    @cached_property
    def _arms(self) -> Array:
        """The radii of gyration about y and z, which make a moment comparable with a force."""
        area, yy, zz = np.diag(moments(edges_of(self.outline)))
        return np.asarray(np.sqrt(np.array([zz, yy]) / area))

    @cached_property
    def _table(self) -> Array:
        axial, turned = np.meshgrid(np.linspace(-1, 1, _GRID[0]), np.linspace(0, 1, _GRID[1]), indexing="ij")
        bending = 1 - np.abs(axial)
        unit = np.stack([axial, bending * (1 - turned) * self._arms[0], bending * turned * self._arms[1]], axis=-1)
        return np.stack(self.stresses(unit.reshape(-1, 3)), axis=-1).reshape(*_GRID, 2)

    def estimates(self, forces: Array) -> tuple[Array, Array]:
        """`stresses` from a table of the load's directions, which is far faster and at most a few per cent low."""
        about = forces[..., 1:] / self._arms
        bending = about.sum(axis=-1) + 1e-300
        size = bending + np.abs(forces[..., 0])
        u, v = (forces[..., 0] / size + 1) / 2 * (_GRID[0] - 1), about[..., 1] / bending * (_GRID[1] - 1)
        i, j = np.minimum(u.astype(int), _GRID[0] - 2), np.minimum(v.astype(int), _GRID[1] - 2)
        u, v, t = (u - i)[..., None], (v - j)[..., None], self._table
        found = (1 - u) * ((1 - v) * t[i, j] + v * t[i, j + 1]) + u * ((1 - v) * t[i + 1, j] + v * t[i + 1, j + 1])
        return found[..., 0] * size, found[..., 1] * size
