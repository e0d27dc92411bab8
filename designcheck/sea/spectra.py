"""Frequency spectra of the surface, in m²·s, for a significant height H and frequencies f above zero."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_BRETSCHNEIDER = {"bretschneider-mitsuyasu": (0.257, 1.03), "goda": (0.205, 0.75)}
SPECTRA = (*_BRETSCHNEIDER, "jonswap")


def bretschneider(f: Array, H: float, T: float, name: str) -> Array:
    """Bretschneider and Mitsuyasu's spectrum or Goda's revision of it, for the significant period T."""
    a, b = _BRETSCHNEIDER[name]
    return a * H**2 * T * (T * f) ** -5 * np.exp(-b * (T * f) ** -4)


def jonswap(f: Array, H: float, Tp: float, gamma: float) -> Array:
    """JONSWAP for the peak period Tp, with Goda's scale, which makes H the zero-crossing H1/3."""
    beta = 0.0624 * (1.094 - 0.01915 * np.log(gamma)) / (0.230 + 0.0336 * gamma - 0.185 / (1.9 + gamma))
    width = np.where(Tp * f <= 1, 0.07, 0.09)
    enhancement = gamma ** np.exp(-((Tp * f - 1) ** 2) / (2 * width**2))
    return np.asarray(beta * H**2 * Tp * (Tp * f) ** -5 * np.exp(-1.25 * (Tp * f) ** -4) * enhancement)


def estimated_spectrum(values: Array, step: float, segment: float) -> tuple[Array, Array]:
    """A record's frequencies and one-sided density, by Welch's method with segments of about this many seconds."""
    size = min(2 * round(segment / step / 2), len(values))
    window = np.hanning(size)
    pieces = np.lib.stride_tricks.sliding_window_view(values - values.mean(), size)[:: size // 2]
    power = sum(np.abs(np.fft.rfft(piece * window)) ** 2 for piece in pieces) / len(pieces)
    return np.fft.rfftfreq(size, step).astype(float), np.asarray(2 * step * power / (window @ window))
