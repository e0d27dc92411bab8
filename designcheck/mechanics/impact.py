"""The time histories of a breaking wave's impact on a cylinder, and an oscillator's response to them.

Time is in units of τ = D/2C, and a force is over its own peak.
"""

import math

import attrs
import numpy as np

from designcheck.formula import Solution
from designcheck.messages import msg
from designcheck.sea.steady_wave import Array

WIENKE_DURATION = 13 / 32
_PIECES = 24


@attrs.frozen(eq=False)
class Pulse:
    """Straight lines between points. A time that stands twice is a jump."""

    times: Array
    forces: Array

    def at(self, times: Array) -> Array:
        return np.asarray(np.interp(times, self.times, self.forces, right=0))


def sawaragi_force(t: Array, beta: float) -> Array:
    """Sawaragi and Nochino's F*, over Goda's peak: Goda's pulse on each slice as the front reaches it."""

    def impulse(until: Array) -> Array:
        s = np.clip(until, 0, 1)
        return np.asarray(s - s * s / 2)

    return np.asarray(beta * (impulse(t) - impulse(t - 1 / beta)))


def wienke_coefficient(t: Array, *, late: bool) -> Array:
    """Wienke and Oumeraci's Cs, before or after its jump at 1/8."""
    if late:
        s = t - 1 / 32
        return np.asarray(math.pi / np.sqrt(6 * s) - (8 * s / 3) ** 0.25 * np.arctanh(np.sqrt(1 - s * np.sqrt(6 * s))))
    s = np.maximum(t, 1e-15)
    return np.asarray(2 * math.pi - 2 * np.sqrt(t) * np.arctanh(np.sqrt(1 - s / 4)))


def pulse_of(model: str, beta: float | None = None) -> Pulse:
    """With no β the front is vertical, and Sawaragi's pulse is Goda's."""
    share = np.linspace(0, 1, _PIECES + 1)
    if model == "wienke":
        early, late = share**2 / 8, 1 / 8 + share * (WIENKE_DURATION - 1 / 8)
        times = np.concatenate((early, late))
        forces = np.concatenate((wienke_coefficient(early, late=False), wienke_coefficient(late, late=True)))
    elif model == "sawaragi" and beta is not None:
        rise = min(1, 1 / beta)
        times = np.concatenate((rise * share, max(1, 1 / beta) + rise * share))
        forces = sawaragi_force(times, beta)
    else:
        times, forces = np.array([0.0, 1.0]), np.array([1.0, 0.0])
    return Pulse(times, forces / forces.max())


def response(pulse: Pulse, frequencies: Array, damping: float, times: Array) -> Array:
    """Each oscillator's movement over its static movement under the peak, as an array of (time, oscillator).

    It is Duhamel's integral, exact for each straight piece. The frequencies are angular.
    """
    root = frequencies * complex(-damping, math.sqrt(1 - damping**2))
    lasting = np.diff(pulse.times) > 1e-12
    starts, spans = pulse.times[:-1][lasting], np.diff(pulse.times)[lasting]
    forces, slopes = pulse.forces[:-1][lasting], np.diff(pulse.forces)[lasting] / spans

    def advanced(state: Array, force: Array, slope: Array, span: Array) -> Array:
        grown = np.expm1(root * span)
        return np.asarray(state * (1 + grown) + (force * grown + slope * (grown / root - span)) / root)

    states = [np.zeros_like(root)]
    for piece in zip(forces, slopes, spans, strict=True):
        states.append(advanced(states[-1], *piece))
    starts, forces, slopes = np.append(starts, pulse.times[-1]), np.append(forces, 0), np.append(slopes, 0)
    index = np.searchsorted(starts, times, side="right") - 1
    since = times - starts[index]
    found = advanced(np.array(states)[index], forces[index, None], slopes[index, None], since[:, None])
    return np.asarray(found.imag * frequencies**2 / root.imag)


def sample_times(pulse: Pulse, period: float, count: int) -> Array:
    """Times that catch a peak in the first swing, at the pulse's top, during the pulse, and after it."""
    end, top = pulse.times[-1], pulse.times[np.argmax(pulse.forces)]
    swing = period * np.linspace(0, 1, count)
    early = (swing[::4], top + swing[::4]) if period < end else ()
    return np.sort(np.concatenate((*early, np.linspace(0, end, count // 2), end + swing)))


def dynamic_factor(pulse: Pulse, period: float) -> float:
    """An undamped oscillator's greatest movement over its static movement under the pulse's peak."""
    times = sample_times(pulse, period, 720)
    return float(np.abs(response(pulse, np.array([2 * math.pi / period]), 0, times)).max())


def ring_response(model: str, tau: float, period: float) -> Solution:
    """The factor is at least 1, because the shell's higher modes follow a pulse that is too short for its first."""
    factor = max(dynamic_factor(pulse_of(model), period / tau), 1.0)
    return Solution({"factor": factor}, remark=msg("pile.ring_responds"))
