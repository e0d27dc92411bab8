"""The stream-function wave of a given period (Rienecker and Fenton 1981), by Newton's method.

Lengths are in units of 1/k0, where k0 is the linear wavenumber, and gravity is 1. The unknowns are the surface at
N + 1 points from crest to trough, N coefficients of the stream function, the wavenumber, the flux and Bernoulli's
constant.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import attrs
import numpy as np

from designcheck.sea.steady_wave import Array, NotConvergedError, SteadyWave, depth_factors, linear_wavenumber

MOST_TERMS = 240
_ITERATIONS = 12
_TOLERANCE = 1e-10  # of the surface conditions, over the wave's height
_RIPPLE = 1e-3  # a rise of this share of the height is a second crest


class StreamWave(NamedTuple):
    wave: SteadyWave
    iterations: int
    residual: float


def stream_wave(
    height: float, period: float, depth: float, gravity: float, current: float = 0.0, terms: int | None = None
) -> StreamWave:
    """`current` is the mean velocity at a fixed point, along the wave. The wave's own velocities leave it out."""
    k0 = linear_wavenumber(period, depth, gravity)
    speed = math.sqrt(gravity / k0)
    problem = _Problem(k0 * depth, 2 * math.pi / period / (k0 * speed), current / speed)
    problem.terms = N = terms or _terms(k0 * height, k0 * depth)
    if N > MOST_TERMS:
        raise NotConvergedError
    with np.errstate(all="ignore"):
        x = problem.solve(k0 * height)
    k = x[-3]
    wave = problem.wave(x)
    b = x[N + 1 : -3] * np.arange(1, N + 1) * k * speed
    return StreamWave(SteadyWave(depth, period, k * k0, wave.a / k0, b), problem.iterations, problem.residual)


def _terms(height: float, depth: float) -> int:
    """A long wave's narrow crest needs many terms. A short wave's high terms are lost in rounding."""
    return math.ceil(24 + 2.6 * (2 * math.pi / depth) * math.sqrt(min(height / depth, 1)))


@lru_cache(maxsize=16)
def _grid(N: int) -> tuple[Array, Array, Array, Array]:
    """j, cos jθ and sin jθ at the points, and the points' weights in a mean."""
    j = np.arange(1.0, N + 1)
    angle = np.outer(np.linspace(0, math.pi, N + 1), j)
    return j, np.cos(angle), np.sin(angle), np.concatenate(([0.5], np.ones(N - 1), [0.5])) / N


@attrs.define
class _Problem:
    depth: float
    frequency: float
    current: float
    terms: int = 0
    iterations: int = 0
    residual: float = math.inf

    def solve(self, height: float) -> Array:
        """At once where that works. Otherwise from a lower wave, stepping the height up."""
        found: list[tuple[float, Array]] = []
        step = height
        while step > height / 100:
            trial = min((found[-1][0] if found else 0) + step, height)
            if len(found) > 1:
                (H0, x0), (H1, x1) = found[-2:]
                x = self.newton(x1 + (x1 - x0) * (trial - H1) / (H1 - H0), trial)
            else:
                x = self.newton(self.guess(trial), trial)
            if x is None:
                step /= 2
            elif trial == height:
                return x
            else:
                step = step if found else step / 8
                found.append((trial, x))
        raise NotConvergedError

    def guess(self, height: float) -> Array:
        """A cnoidal surface whose second harmonic is Stokes's, with the flow that keeps to it."""
        j, cos, _, _ = _grid(self.terms)
        h = self.depth
        k = self.linear_wavenumber() / (1 + min(0.3 * height / h, 0.2) * (1 - math.tanh(h) ** 4) + height**2 / 5)
        coth = 1 / math.tanh(k * h)
        size, low, high = 8 / (k * coth * (3 * coth**2 - 1)), -60.0, 0.0
        odd = j[::2].tolist()
        for _ in range(14):
            q = math.exp(middle := (low + high) / 2)
            too_low = 2 * size * sum(n * q**n / (1 - q ** (2 * n)) for n in odd) < height
            low, high = (middle, high) if too_low else (low, middle)
        eta = cos @ (j * q**j / (1 - q ** (2 * j)))
        eta *= height / (eta[0] - eta[-1])
        stream = depth_factors(j * k, eta, h)[1] * cos
        c = self.frequency / k - self.current
        solved = np.linalg.solve(np.column_stack((stream, np.ones_like(eta))), c * eta)
        return np.concatenate((eta, solved[:-1], [k, solved[-1], 0]))

    def linear_wavenumber(self) -> float:
        k = 1.0
        for _ in range(30 if self.current else 0):
            k = (k + self.frequency / (math.sqrt(math.tanh(k * self.depth) / k) + self.current)) / 2
            if not 0 < k < 100:  # an opposing current stops the wave
                raise NotConvergedError
        return k

    def newton(self, x: Array, height: float) -> Array | None:
        for _ in range(_ITERATIONS):
            errors, correction = self.equations(x, height)
            self.residual = float(np.abs(errors).max() / height)
            if self.residual < _TOLERANCE:
                return x if self.wave(x).has_one_crest(_RIPPLE) else None
            if not (self.residual < 100 and x[-3] > 0):
                break
            self.iterations += 1
            x = x - correction
        return None

    def wave(self, x: Array) -> SteadyWave:
        """The surface alone."""
        _, cos, _, weights = _grid(self.terms)
        a = 2 * (weights * x[: self.terms + 1]) @ cos
        a[-1] /= 2
        return SteadyWave(self.depth, 2 * math.pi / self.frequency, x[-3], a, a[:0])

    def equations(self, x: Array, height: float) -> tuple[Array, Array]:
        """Their errors, and Newton's correction by the analytic Jacobian.

        The surface is a streamline at constant pressure, its mean is still water, and its height is given.
        """
        N, h = self.terms, self.depth
        j, cos, sin, weights = _grid(N)
        eta, B, (k, flux, bernoulli) = x[: N + 1], x[N + 1 : -3], x[-3:]
        jk, c = j * k, self.frequency / k - self.current
        cosh, sinh = depth_factors(jk, eta, h)
        Cc, Cs, Sc, Ss = cosh * cos, cosh * sin, sinh * cos, sinh * sin
        B1 = jk * B
        B2 = jk * B1
        u, w, du, dw = Cc @ B1, Ss @ B1, Sc @ B2, Cs @ B2
        relative = u - c
        streamline, pressure = Sc @ B - c * eta + flux, (u * u + w * w) / 2 - c * u + eta - bernoulli
        errors = np.concatenate((streamline, pressure, [weights @ eta, eta[0] - eta[-1] - height]))

        s, bed, dc = (h + eta) / k, h * j * np.tanh(jk * h), -self.frequency / k**2
        du_dk, dw_dk = u / k + s * du - Cc @ (bed * B1), w / k + s * dw - Ss @ (bed * B1)
        points = np.arange(N + 1)
        upper = np.column_stack((Sc, s * u - Sc @ (bed * B) - dc * eta, np.ones(N + 1), np.zeros(N + 1)))
        lower = np.zeros((N + 3, N + 3))
        lower[points, :N] = (relative[:, None] * Cc + w[:, None] * Ss) * jk
        lower[points, N], lower[points, -1] = relative * du_dk + w * dw_dk - dc * u, -1

        # A point's height enters only its own streamline, so the heights are eliminated first. That halves the matrix.
        rows = np.column_stack((upper, streamline)) / relative[:, None]
        slope = relative * du + w * dw + 1
        eliminated = np.vstack((slope[:, None] * rows, weights @ rows, rows[0] - rows[-1]))
        rest = np.linalg.solve(lower - eliminated[:, :-1], errors[N + 1 :] - eliminated[:, -1])
        return errors, np.concatenate((rows[:, -1] - rows[:, :-1] @ rest, rest))
