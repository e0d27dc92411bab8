"""How a load is shared among supports that can only push."""

import numpy as np

from designcheck.mechanics.frame.polygons import Array

IMBALANCE = 1e-3  # the share of a load that the supports may leave unbalanced
_SWAPS = 12


def share(flexibility: Array, gaps: Array, wrenches: Array, wanted: Array) -> tuple[Array, bool]:
    """The forces r ≥ 0 of least complementary energy with wrenches·r = wanted, and whether there are any.

    The supports move by flexibility·r + gaps, besides a rigid body's movement. Where there are no such forces,
    it gives those that balance the load if they may be negative.
    """
    size, softness = np.linalg.norm(wanted) or 1.0, np.trace(flexibility) / len(gaps) or 1.0
    C, gaps, wanted = flexibility / softness + 1e-11 * np.eye(len(gaps)), gaps / softness / size, wanted / size

    def carried_by(bearing: Array) -> tuple[Array, bool]:
        u, strength, vt = np.linalg.svd(wrenches[:, bearing])
        rank = int((strength > IMBALANCE * strength[0]).sum())
        least, modes = vt[:rank].T @ (u[:, :rank].T @ wanted / strength[:rank]), vt[rank:].T
        own, r = C[np.ix_(bearing, bearing)], np.zeros(len(gaps))
        r[bearing] = least - modes @ np.linalg.solve(modes.T @ own @ modes, modes.T @ (own @ least + gaps[bearing]))
        return r, bool(r.min() > -1e-7 and np.linalg.norm(wrenches @ r - wanted) < IMBALANCE)

    bearing = np.ones(len(gaps), bool)
    r, pushing = everywhere, _ = carried_by(bearing)
    # Letting go of what pulls, and taking back what sinks in, nearly always settles in a few swaps.
    for _ in range(_SWAPS):
        moved = C @ r + gaps
        clear = moved - wrenches.T @ np.linalg.lstsq(wrenches.T[bearing], moved[bearing])[0]
        sunk = ~bearing & (clear < -1e-9 * np.abs(moved).max())
        if pushing and not sunk.any():
            return r * size, True
        bearing = (r > 0) | sunk
        if not bearing.any():
            break
        r, pushing = carried_by(bearing)
    bearing = _bearing(C, gaps, wrenches, wanted)
    r, pushing = carried_by(bearing) if bearing.any() else (r, False)
    return (r if pushing else everywhere) * size, pushing


def _bearing(C: Array, gaps: Array, wrenches: Array, wanted: Array) -> Array:
    """Which supports bear, by non-negative least squares with the balance weighted heavily."""
    from scipy.optimize import nnls

    lower = np.linalg.cholesky((C + C.T) / 2 + wrenches.T @ wrenches)
    target = np.concatenate([-np.linalg.solve(lower, gaps - wrenches.T @ wanted), 1e5 * wanted])
    return np.asarray(nnls(np.vstack([lower.T, 1e5 * wrenches]), target, maxiter=50 * len(gaps))[0] > 0)
