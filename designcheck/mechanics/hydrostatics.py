"""The righting moment of a heeled buoy, and how it stands against a heeling moment.

Moments are taken about the eye at the keel, so the line's pull has no part in them but to sink the hull.
"""

import math
from typing import NamedTuple

import numpy as np

from designcheck.sea.steady_wave import Array

ANGLES = np.radians(np.arange(0.0, 90.1, 1.0).clip(max=89.99))
_SLICES = 96


class Balance(NamedTuple):
    """`heel` is a right angle where the buoy never rights the moment. The areas are from upright to `limit`."""

    heel: float
    limit: float
    righting_area: float
    heeling_area: float


def buoyancy_lever(upright: bool, diameter: float, height: float, share: float, angles: Array = ANGLES) -> Array:
    """How far to leeward of the keel the buoyancy acts, with this share of the hull under water."""
    radius, share = diameter / 2, min(share, 1.0)
    if not upright:
        return np.asarray(radius * np.sin(angles))
    # In the hull's axes the water's surface is z = level + x·tan φ. Slices lie along the axis of heel.
    turn = np.pi * np.arange(1, _SLICES + 1) / (_SLICES + 1)
    x, weights = radius * np.cos(turn), 2 * np.sin(turn) ** 2 / (_SLICES + 1)
    tilted = np.tan(angles)[:, None] * x
    level, reach = np.full(angles.size, height / 2), height / 2 + tilted[:, 0]
    for _ in range(40):
        reach = reach / 2
        level += np.where(np.clip(level[:, None] + tilted, 0, height) @ weights < share * height, reach, -reach)
    wet = np.clip(level[:, None] + tilted, 0, height)
    return np.asarray(((wet * x) @ weights * np.cos(angles) + wet**2 / 2 @ weights * np.sin(angles)) / (wet @ weights))


def balance(righting: Array, heeling: Array, most: float) -> Balance:
    """Of two moments at ANGLES. The areas end where the heeling moment overtakes the righting one, or at `most`."""
    spare = righting - heeling
    rises = np.flatnonzero((spare[:-1] <= 0) & (spare[1:] > 0))
    falls = np.flatnonzero((spare[:-1] > 0) & (spare[1:] <= 0))
    heel = _crossing(spare, rises[0]) if rises.size else math.pi / 2
    limit = min(_crossing(spare, falls[0]), most) if falls.size else most
    angles = np.append(ANGLES[limit > ANGLES], limit)
    righted, heeled = (float(np.trapezoid(np.interp(angles, ANGLES, each), angles)) for each in (righting, heeling))
    return Balance(heel, limit, righted, heeled)


def _crossing(spare: Array, before: int) -> float:
    share = spare[before] / (spare[before] - spare[before + 1])
    return float(ANGLES[before] + share * (ANGLES[before + 1] - ANGLES[before]))
