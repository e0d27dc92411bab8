"""The extremes of a buoy's motion and of its line's forces, read off piece by piece as it is stepped."""

import numpy as np

from designcheck.mechanics.riding.stepping import Record, Stepper
from designcheck.sea.steady_wave import Array

# The columns of a reading. One for each of the line's entries follows.
FORCES = ("tension", "pull", "uplift", "downward", "least")
NAMES = (*FORCES, "offset", "near", "draft", "low", "tilt")
LEAST = ("least", "near", "low")  # are kept negated, so that the greater reading is always the worse


class Gauge:
    """A force counts as its mean over `averaging` seconds, since the raw peak hangs on the line's nodes.

    The downward pull counts as its mean over `sustained` seconds, which is as long as the buoy takes to answer it.
    The least tension is along the whole line where that is meant to be `all_taut`, and otherwise under the buoy.
    """

    def __init__(self, stepper: Stepper, averaging: float, sustained: float, *, all_taut: bool) -> None:
        self.watched = slice(0 if all_taut else -1, None)
        self.stepper, entry = stepper, stepper.nodes.entry
        self.short, self.long = (max(each / stepper.step, 1) for each in (averaging, max(averaging, sustained)))
        self.firsts = np.flatnonzero(np.diff(entry, prepend=0))
        self.entries: list[int] = entry[self.firsts].tolist()
        self.record: Record | None = None
        self.history: dict[str, Array] = {}

    def read(self, seconds: float) -> Array:
        """Step on for so long. The reading has the extremes of that time."""
        steps, kept = round(seconds / self.stepper.step), int(self.long) + 1
        new = self.stepper.advance(steps)
        old = self.record or Record(*(each[:1] for each in new))
        earlier = np.maximum(np.arange(-kept, 0) + len(old.place), 0)
        self.record = Record(*(np.concatenate((a[earlier], b)) for a, b in zip(old, new, strict=True)))
        place, draft, top, bars = self.record
        half = 0.5j * self.stepper.nodes.bar_weight
        # A bar's force is that at its middle. At its ends half its weight is added or taken off.
        size, sag = np.abs(bars), np.abs(half) * np.abs(bars.imag)
        sag /= np.maximum(size, np.abs(half) + 1e-12)
        along = _mean(size + sag, self.short, steps)
        on_anchor = _mean(bars[..., 0] - half[0], self.short, steps)
        tension = _mean(np.abs(top), self.short, steps)
        self.history = {"x": new.place.real, "z": new.place.imag, "draft": new.draft, "tension": tension}
        series = (
            np.maximum(tension, along.max(axis=-1)),
            np.abs(on_anchor.real),
            np.maximum(on_anchor.imag, 0),
            _mean(top.imag, self.long, steps),
            -_mean(np.maximum(size - sag, 0)[..., self.watched], self.short, steps).min(axis=-1),
            np.abs(place.real[-steps:]),
            -place.real[-steps:],
            draft[-steps:],
            -place.imag[-steps:],
            np.arctan2(np.abs(place.real), place.imag)[-steps:],
        )
        by_entry = np.maximum.reduceat(along.max(axis=0), self.firsts, axis=-1)
        by_entry[..., -1] = np.maximum(by_entry[..., -1], tension.max(axis=0))
        return np.concatenate((np.stack([each.max(axis=0) for each in series], axis=-1), by_entry), axis=-1)


def _mean(series: Array, window: float, steps: int) -> Array:
    """The running mean over a window of so many steps, which need not be whole, at each of the last `steps`."""
    sums, whole = np.cumsum(series, axis=0), int(window)
    part, end = window - whole, len(series) - whole
    earlier = (1 - part) * sums[end - steps : end] + part * sums[end - steps - 1 : end - 1]
    return np.asarray((sums[-steps:] - earlier) / window)
