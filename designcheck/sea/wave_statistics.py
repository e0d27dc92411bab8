"""Statistics of an evenly sampled record: its waves by zero up-crossings, and its moments."""

import math

import attrs
import numpy as np

from designcheck.sea.spectra import Array


@attrs.frozen
class Statistics:
    """Heights are from trough to crest. With no whole wave in the record, heights and periods are zero."""

    waves: int
    significant_height: float
    significant_period: float
    maximum_height: float
    skewness: float
    kurtosis: float


def statistics(values: Array, step: float) -> Statistics:
    """About the record's own mean."""
    eta = values - values.mean()
    heights, periods = waves_of(eta, step)
    if not len(heights):
        return Statistics(0, 0.0, 0.0, 0.0, math.nan, math.nan)
    third = np.argsort(-heights, kind="stable")[: max(1, len(heights) // 3)]
    square = eta * eta
    variance = square.mean()
    # Rounded, so that a symmetric wave's skewness reads 0 and not 1e-18.
    moments = round((square * eta).mean() / variance**1.5, 12), (square * square).mean() / variance**2
    return Statistics(
        len(heights), *map(float, (heights[third].mean(), periods[third].mean(), heights.max(), *moments))
    )


def waves_of(eta: Array, step: float) -> tuple[Array, Array]:
    """The height and period of each whole wave between two up-crossings of zero."""
    before = np.flatnonzero((eta[:-1] < 0) & (eta[1:] >= 0))
    if len(before) < 2:
        return np.empty(0), np.empty(0)
    crossings = before + eta[before] / (eta[before] - eta[before + 1])
    peaked = with_peaks(eta)
    heights = np.maximum.reduceat(peaked, before + 1) - np.minimum.reduceat(peaked, before + 1)
    return heights[:-1], np.diff(crossings) * step


def with_peaks(values: Array) -> Array:
    """The record with each crest and trough moved to the vertex of the parabola through its three samples."""
    rise = np.diff(values)
    turns = np.flatnonzero((rise[:-1] * rise[1:] <= 0) & (rise[:-1] != rise[1:]))
    found = values.copy()
    found[turns + 1] -= (rise[turns] + rise[turns + 1]) ** 2 / (8 * (rise[turns + 1] - rise[turns]))
    return found


def block_maxima(values: Array, blocks: int) -> Array:
    """The greatest value in each of so many equal parts of a record."""
    return np.maximum.reduceat(with_peaks(values), np.arange(blocks) * len(values) // blocks)
