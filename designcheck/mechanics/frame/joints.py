"""How members meet: their axes, how much of each lies outside the joints, and their unbraced lengths."""

import attrs
import numpy as np

from designcheck.mechanics.frame.polygons import Array

_IN_LINE = 0.996  # the cosine of 5°
_SQUARE = 0.02


def member_axes(spans: Array, rotation: Array) -> Array:
    """Rows along the member, its width and its depth. Unturned, the depth is upright, or along x in a post."""
    x = spans / np.linalg.norm(spans, axis=1)[:, None]
    upright = np.hypot(x[:, 0], x[:, 1]) < 1e-6
    y = np.cross(np.where(upright[:, None], (1.0, 0, 0), (0, 0, 1.0)), x)
    y /= np.linalg.norm(y, axis=1)[:, None]
    return turned(np.stack([x, y, np.cross(x, y)], axis=1), rotation)


def turned(axes: Array, angle: Array) -> Array:
    """The axes, turned right-handed about each member."""
    c, s = np.cos(angle)[:, None], np.sin(angle)[:, None]
    return np.stack([axes[:, 0], c * axes[:, 1] + s * axes[:, 2], c * axes[:, 2] - s * axes[:, 1]], axis=1)


@attrs.frozen(eq=False)
class Joints:
    """For each member's two ends: how far it stops short of the node, and whether its end face meets the water.

    `unbraced` is the straight run that a member is part of, between nodes that other members hold both ways.
    `overhangs` says whether that run has a free end.
    """

    cuts: Array
    exposed: Array
    unbraced: Array
    overhangs: Array


def join(
    ends: Array, axes: Array, lengths: Array, halves: Array, rims: Array, is_round: Array, is_plate: Array
) -> Joints:
    """The stoutest member at a node runs through the joint, and the others stop at its face.

    Unless it is a plate, it goes on to the far face of those that meet it squarely. `halves` are half of each
    member's width and depth, and `rims` are its section's corners from its axis.
    """
    cuts, exposed, run = np.zeros(ends.shape), np.zeros(ends.shape, bool), np.arange(len(ends))
    stoutness = np.round(halves.prod(axis=1), 9) + 1e-10 * np.abs(axes[:, 0, 2])  # a post before an equal beam
    order = np.lexsort((-np.repeat(stoutness, 2), ends.ravel()))
    free = np.zeros(len(ends), bool)
    for group in np.split(order, np.flatnonzero(np.diff(ends.ravel()[order])) + 1):
        members, side = np.divmod(group, 2)
        away = axes[members, 0] * (1 - 2 * side)[:, None]
        cosines, main = away @ away.T, members[0]
        crossing = np.abs(cosines[0]) < _IN_LINE
        across = np.abs(away[crossing] @ axes[main, 1:].T) / halves[main]
        cuts[members[crossing], side[crossing]] = 1 / (np.hypot(*across.T) if is_round[main] else across.max(axis=1))
        if cosines[0].min() > -_IN_LINE:
            exposed[main, side[0]] = True
            square = members[np.abs(cosines[0]) < _SQUARE]
            far = np.where(is_round[square], halves[square, 0], (rims[square] @ -away[0]).max(axis=1))
            if abs(rise := away[0, 2]) > _SQUARE:  # a raking member is cut level, no lower than the sill's underside
                far = np.minimum(far, (rims[square, :, 2] / -rise).max(axis=1))
            cuts[main, side[0]] = 0 if is_plate[main] else -far.max(initial=0)
        free[main] |= len(members) == 1
        if np.linalg.eigvalsh(away.T @ away)[0] < 0.01:  # every member here lies in one plane
            for first, second in members[np.argwhere(np.triu(cosines < -_IN_LINE))]:
                run[run == run[second]] = run[first]
    return Joints(cuts, exposed, np.bincount(run, lengths)[run], np.bincount(run, free)[run] > 0)
