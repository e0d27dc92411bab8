"""The knots' linear equations. Bars join near columns only, so the matrix is a narrow band."""

import numpy as np

from designcheck.mechanics.net.netting import Floats, KnotMesh


class BandedMatrix:
    """Where each bar's 3 × 3 blocks go in LAPACK's band storage. Knots that are held have no equations."""

    def __init__(self, mesh: KnotMesh) -> None:
        from scipy.linalg.lapack import dgbsv

        self._solve = dgbsv
        self.free = np.flatnonzero(~mesh.held)
        number = np.full(mesh.size, -1)
        number[self.free] = np.arange(self.free.size)
        a, b = number[mesh.ends]
        self.reach = 3 * int(np.abs(a - b)[(a >= 0) & (b >= 0)].max(initial=0)) + 2
        self.shape = (3 * self.free.size, 3 * self.reach + 1)
        self.spare = self.shape[0] * self.shape[1]
        axis = np.arange(3)
        places = []
        for rows, columns in ((a, a), (a, b), (b, a), (b, b)):
            i, j = 3 * rows + axis[:, None, None], 3 * columns + axis[None, :, None]
            places.append(np.where((rows < 0) | (columns < 0), self.spare, j * self.shape[1] + 2 * self.reach + i - j))
        self.places = np.array(places).ravel()

    def solve(self, blocks: Floats, diagonal: Floats, loads: Floats) -> Floats:
        """The knots' movements. `blocks` are each bar's, for the ends (0, 0), (0, 1), (1, 0) and (1, 1)."""
        summed = np.bincount(self.places, blocks.ravel(), self.spare + 1).astype(float, copy=False)
        matrix = summed[:-1].reshape(self.shape)
        matrix[:, 2 * self.reach] += diagonal.T[self.free].ravel()
        right = loads.T[self.free].ravel()
        _, _, found, info = self._solve(self.reach, self.reach, matrix.T, right, overwrite_ab=True, overwrite_b=True)
        if info:
            raise np.linalg.LinAlgError("the net's equations are singular")
        moves = np.zeros_like(loads)
        moves[:, self.free] = found.reshape(-1, 3).T
        return moves
