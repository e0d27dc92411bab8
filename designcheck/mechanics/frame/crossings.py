"""Members that pass through one another with no node between them."""

from collections.abc import Iterator

import numpy as np

from designcheck.mechanics.frame.polygons import Array

_ACROSS = (np.arange(8) + 0.5) / 8
_FIBRES = np.stack(np.meshgrid(_ACROSS, _ACROSS), axis=-1).reshape(-1, 2)  # shares of a section's width and depth
_AT_ONCE = 2000  # pairs


def shared_lengths(ends: Array, tips: Array, axes: Array, bounds: Array) -> Array:
    """How much of each member's length lies inside stouter members that it shares no node with.

    Each is taken as the box round its section. `bounds` are the least and the greatest y and z of that.
    """
    lengths = np.einsum("mi,mi->m", tips[:, 1] - tips[:, 0], axes[:, 0])
    boxes = np.concatenate([np.outer(lengths, (0, 1))[:, :, None], bounds], axis=2)  # member, low or high, own axis
    fibres = tips[:, :1] + (bounds[:, :1] + _FIBRES * np.diff(bounds, axis=1)) @ axes[:, 1:]
    shared = np.zeros(len(ends))
    for slight, stout in _near_pairs(ends, tips, axes, boxes):
        starts = (fibres[slight] - tips[stout, :1]) @ axes[stout].swapaxes(1, 2)
        slopes = axes[slight, :1] @ axes[stout].swapaxes(1, 2)
        slopes = np.where(np.abs(slopes) < 1e-12, 1e-12, slopes)
        first, second = ((boxes[stout, side, None] - starts) / slopes for side in (0, 1))
        enters = np.maximum(np.minimum(first, second).max(axis=2), 0)
        leaves = np.minimum(np.maximum(first, second).min(axis=2), lengths[slight, None])
        np.add.at(shared, slight, np.maximum(leaves - enters, 0).mean(axis=1))
    return np.where(shared > 1e-6, shared, 0)


def _near_pairs(ends: Array, tips: Array, axes: Array, boxes: Array) -> Iterator[tuple[Array, Array]]:
    """The slighter and the stouter of members whose extents along x, y and z all overlap."""
    centres = tips[:, 0] + np.einsum("ma,mai->mi", boxes.mean(axis=1), axes)
    halves = np.einsum("ma,mai->mi", np.diff(boxes, axis=1)[:, 0] / 2, np.abs(axes)) - 1e-6
    order = np.argsort(-np.diff(boxes[:, :, 1:], axis=1)[:, 0].prod(axis=1), kind="stable")
    near = np.tri(len(ends), k=-1, dtype=bool)
    for low, high in zip((centres - halves)[order].T, (centres + halves)[order].T, strict=True):
        near &= (low[:, None] < high) & (high[:, None] > low)
    pairs = order[np.argwhere(near)]
    for start in range(0, len(pairs), _AT_ONCE):
        slight, stout = pairs[start : start + _AT_ONCE].T
        apart = (ends[slight, :, None] != ends[stout, None]).all(axis=(1, 2))
        yield slight[apart], stout[apart]
