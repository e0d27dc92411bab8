"""Plane figures. An area is its edges, an array of (edge, end, xy) that runs anticlockwise round the material."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
_ITERATIONS = 200


def edges_of(corners: Any) -> Array:
    corners = np.asarray(corners, float)
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)


def cross(a: Array, b: Array) -> Any:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def moments(edges: Array, apex: Array | None = None) -> Array:
    """The integral of v·vᵀ over the triangles from `apex` to each edge, where v = (1, x, y)."""
    p, q = edges[..., 0, :], edges[..., 1, :]
    o = np.broadcast_to(0.0 if apex is None else apex[..., None, :], p.shape)
    v = np.ones((*p.shape[:-1], 4, 3))
    v[..., 1:] = np.stack([o, p, q, o + p + q], axis=-2)
    v[..., 3, 0] = 3
    weighted = v * (cross(p - o, q - o) / 24)[..., None, None]
    flat = (*p.shape[:-2], -1, 3)
    return np.asarray(weighted.reshape(flat).swapaxes(-1, -2) @ v.reshape(flat))


def hull(points: Array, tolerance: float = 1e-6) -> list[int]:
    """The corners of the convex hull, anticlockwise. Points in a line give its two ends."""
    rounded = np.round(points / tolerance).tolist()
    order = sorted(range(len(points)), key=rounded.__getitem__)

    def half(indices: list[int]) -> list[int]:
        kept: list[int] = []
        for i in indices:
            while len(kept) > 1:
                chord = points[i] - points[kept[-2]]
                if cross(points[kept[-1]] - points[kept[-2]], chord) > tolerance * np.hypot(*chord):
                    break
                kept.pop()
            kept.append(i)
        return kept[:-1]

    return half(order) + half(order[::-1]) or order


def clearances(edges: Array, point: Array) -> tuple[Array, Array]:
    """How far a point is inside each edge of a convex figure, and the edges' outward normals."""
    along = edges[:, 1] - edges[:, 0]
    normals = np.column_stack([along[:, 1], -along[:, 0]]) / np.hypot(*along.T)[:, None]
    return np.einsum("ei,ei->e", edges[:, 0] - point, normals), normals


def pressed_moments(edges: Array, planes: Array) -> Array:
    """`moments` of the part where each plane (a, b, c), which is a + b·x + c·y, is positive."""
    level = planes[:, 0, None, None] + np.einsum("pi,eji->pej", planes[:, 1:], edges)
    cut = (level[..., 0] > 0) != (level[..., 1] > 0)
    share = np.divide(level[..., 0], level[..., 0] - level[..., 1], out=np.zeros(cut.shape), where=cut)
    crossing = edges[:, 0] + share[..., None] * (edges[:, 1] - edges[:, 0])
    clipped = np.where(level[..., None] > 0, edges, crossing[:, :, None])
    # From an apex on the zero line, the edges that would close the cut figure add nothing.
    return moments(clipped, crossing[np.arange(len(planes)), cut.argmax(axis=1)])


def no_tension(edges: Array, loads: Array, ties: Array | float = 0.0) -> tuple[Array, bool]:
    """The plane of stress for each load (∫σ, ∫σ·x, ∫σ·y) on an area that takes no tension, and whether all settled.

    Compression is positive. `ties` are the moments of what takes tension too, such as bars.
    """
    whole = moments(edges) + ties
    planes = np.linalg.solve(whole, loads.T).T
    lowest = planes[:, 0] + (planes[:, 1:] @ edges[:, 0].T).min(axis=1)
    scale, moving = np.sqrt(np.diag(whole)), np.flatnonzero(~(lowest > 0))  # inside the kern, all of it is pressed
    for _ in range(_ITERATIONS):
        if not moving.size:
            break
        stiffness = pressed_moments(edges, planes[moving]) + ties + 1e-15 * whole
        found = np.linalg.solve(stiffness, loads[moving, :, None])[..., 0]
        change = np.abs((found - planes[moving]) * scale).max(axis=1)
        planes[moving] = found
        moving = moving[change > 1e-7 * np.abs(found * scale).max(axis=1)]
    return planes, not moving.size
