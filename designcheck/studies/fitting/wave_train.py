"""The regular waves in a record, by zero up-crossings."""

import math
from itertools import pairwise

import attrs
import numpy as np

from designcheck.messages import Location, refuse
from designcheck.studies.results_table import Array

LEAST_SAMPLES = 12  # in a wave


@attrs.frozen(eq=False)
class MeasuredWaves:
    """`crossings` are the times of the up-crossings, and `crest` is the time of a crest of the fundamental."""

    time: Array
    crossings: Array
    crest: float

    @property
    def count(self) -> int:
        return len(self.crossings) - 1

    @property
    def period(self) -> float:
        return float(self.crossings[-1] - self.crossings[0]) / self.count

    @property
    def whole(self) -> slice:
        """The samples of the whole waves."""
        return slice(*np.searchsorted(self.time, self.crossings[[0, -1]]))

    @property
    def phase(self) -> Array:
        return 2 * math.pi * (self.time - self.crest) / self.period

    def smoothed(self, signal: Array, derivative: int = 0) -> Array:
        return _smoothed(signal, self.time, self.period, derivative)

    def extremes(self, signal: Array) -> tuple[Array, Array]:
        """The least and the greatest value in each wave, which noise would widen if it were left in."""
        smooth, starts = self.smoothed(signal), np.searchsorted(self.time, self.crossings)
        waves = [smooth[start : end + 1] for start, end in pairwise(starts)]
        return np.array([wave.min() for wave in waves]), np.array([wave.max() for wave in waves])


def _smoothed(signal: Array, time: Array, period: float, derivative: int = 0) -> Array:
    """Quintics over a quarter of a wave, which keep a wave's first three harmonics to within half a percent."""
    from scipy.signal import savgol_filter

    step = time[1] - time[0]
    window = min(max(int(period / step / 4) | 1, 7), (len(signal) - 1) | 1)
    return np.asarray(savgol_filter(signal, window, 5, deriv=derivative, delta=step))


def find_waves(time: Array, signal: Array, place: Location) -> MeasuredWaves:
    """`time` is in even steps."""
    too_short = refuse("fit.less_than_a_wave", place, duration=float(time[-1] - time[0]))
    if len(time) < LEAST_SAMPLES:
        raise too_short
    if not np.ptp(signal):
        raise refuse("fit.no_waves", place)
    level, step = signal.mean(), time[1] - time[0]
    spectrum = np.abs(np.fft.rfft(signal - level, 4 * len(signal)))
    period = 4 * len(signal) * step / max(int(spectrum.argmax()), 4)
    smooth = _smoothed(signal, time, period)
    for _ in range(3):  # the still level is the mean over whole waves
        crossings = _up_crossings(time, smooth - level)
        if len(crossings) < 2:
            raise too_short
        whole = MeasuredWaves(time, crossings, 0).whole
        level = signal[whole].mean()
    train, varying = MeasuredWaves(time, crossings, 0), signal[whole] - level
    basis = np.stack([np.cos(train.phase[whole]), np.sin(train.phase[whole])], axis=1)
    cos, sin = np.linalg.lstsq(basis, varying, rcond=None)[0]
    if (cos**2 + sin**2) / 2 < 0.5 * varying.var():
        raise refuse("fit.no_waves", place)
    if train.period < LEAST_SAMPLES * step * 0.999:
        raise refuse("fit.too_few_samples", place, count=round(train.period / step), least=LEAST_SAMPLES)
    return attrs.evolve(train, crest=math.atan2(sin, cos) * train.period / (2 * math.pi))


def _up_crossings(time: Array, signal: Array) -> Array:
    """One for each rise from a trough to a crest, so that a ripple on the zero line is no wave.

    A rise that an end of the record cuts short counts too.
    """
    margin = 0.3 * signal.std()
    side = np.sign(signal) * (np.abs(signal) > margin)
    side[[0, -1]] = np.where(signal[[0, -1]] > 0, 1, -1)
    marked = np.flatnonzero(side)
    crests = marked[1:][(side[marked[1:]] > 0) & (side[marked[:-1]] < 0)]
    rises = np.flatnonzero((signal[:-1] <= 0) & (signal[1:] > 0))
    at = rises[np.searchsorted(rises, crests) - 1]
    return np.asarray(time[at] + (time[1] - time[0]) * signal[at] / (signal[at] - signal[at + 1]))
