"""The water's motion at a buoy and along its line, as Fourier series that are summed at each step.

Each point keeps the place that it has at rest, measured from the buoy and as a share of the water's depth.
So the buoy meets the wave where it really is, and the motion is stretched to the moving surface (Wheeler).
"""

import math
from typing import Any

import numpy as np

from designcheck.sea.steady_wave import Array, SteadyWave, depth_factors, linear_wavenumber
from designcheck.sea.wave_train import WaveTrain, fade_in

_HIGHEST_FREQUENCY = 4.0  # times 1/T1/3. A spectrum has under 0.5 % of its energy above this.


class Water:
    """Waves that rise from still water over the time `rise`, and a current at each point.

    `transfer` has a row for each component. Its columns are u and w at each point, their rates, and the surface.
    """

    def __init__(
        self, amplitudes: Array, omega: Array, wavenumbers: Array, transfer: Array, current: Array, rise: float
    ) -> None:
        single: Any = np.float32 if amplitudes.ndim > 1 else np.float64  # whose sines are several times as quick
        self.current, self.rise, self.points = current, rise, current.size
        self.omega, self.wavenumbers = omega.astype(single), wavenumbers.astype(single)
        self.size, self.phase = np.abs(amplitudes).astype(single), np.angle(amplitudes).astype(single)
        self.cosines, self.sines = transfer.real.astype(single), (-transfer.imag).astype(single)

    def at(self, time: float, x: Array) -> tuple[Array, Array, Array]:
        """The velocity, the acceleration and the surface's elevation at each point, with the buoy at x."""
        angle = (self.phase + self.omega * time) - x.astype(self.omega.dtype)[..., None] * self.wavenumbers
        found = (self.size * np.cos(angle)).dot(self.cosines) + (self.size * np.sin(angle)).dot(self.sines)
        found = found.astype(float, copy=False)
        if time < self.rise:
            found *= math.sin(math.pi / 2 * time / self.rise) ** 2
        motion, n = found[..., : 4 * self.points].view(complex), self.points
        return motion[..., :n] + self.current, motion[..., n:], found[..., 4 * n :]


def in_wave(wave: SteadyWave, points: Array, current: Array, rise: float) -> Water:
    """A linear wave is stretched to the surface. One of a higher theory holds up to its own surface as it is."""
    h, count = wave.depth, max(wave.a.size, wave.b.size)
    j, phase = np.arange(1, wave.b.size + 1), np.linspace(0, 2 * math.pi, 4 * count + 4, endpoint=False)[:, None]
    surface, steep, k = wave.surface(phase), count > 1, wave.wavenumber
    level = np.clip(points.imag / h, 0, 1) * (h + steep * surface / wave.scale) - h
    cosh, sinh = depth_factors(j * k, level, h)
    cos, sin = (wave.scale * wave.b * f(np.multiply.outer(phase, j)) for f in (np.cos, np.sin))
    u, w = np.vecdot(cosh, cos), -np.vecdot(sinh, sin)
    du_dx, du_dz = k * np.vecdot(cosh, j * sin), k * np.vecdot(sinh, j * cos)
    passing, rising = steep * u / wave.scale - wave.celerity, steep * w / wave.scale
    series = (u, w, passing * du_dx + rising * du_dz, passing * du_dz - rising * du_dx, surface + 0 * u)
    harmonics = np.arange(count + 1.0)
    shift = np.exp(-1j * k * np.outer(harmonics, points.real)) * np.minimum(harmonics + 1, 2)[:, None] / phase.size
    transfer = _columns(*(np.fft.rfft(each, axis=0)[: count + 1] * shift for each in series))
    return Water(np.ones(count + 1), harmonics * 2 * math.pi / wave.period, harmonics * k, transfer, current, rise)


def in_sea(
    train: WaveTrain, stretches: int, lead: float, gravity: float, points: Array, current: Array, rise: float
) -> Water:
    """The train cut into equal stretches. Each starts `lead` seconds early, so that the buoy is under way."""
    step, tail = train.repeat / train.samples, 4 * train.period
    count = math.ceil((lead + train.duration / stretches + 2 * tail) / step)
    index = np.arange(count)
    starts = np.rint((np.arange(stretches) * train.duration / stretches - lead - tail) / step).astype(int)
    # The ends of a stretch fade to nothing, since a jump would ring through its series.
    cut = train.surface_at(np.zeros(train.samples))[(starts[:, None] + index) % train.samples]
    cut *= fade_in(np.minimum(index, index[::-1]) * 2 * step / tail)
    f = np.arange(1, math.ceil(_HIGHEST_FREQUENCY * count * step / train.period)) / (count * step)
    omega, k = 2 * math.pi * f, np.array([linear_wavenumber(1 / each, train.depth, gravity) for each in f.tolist()])
    amplitudes = np.fft.rfft(cut)[:, 1 : f.size + 1] * 2 / count * np.exp(1j * omega * tail)
    cosh, sinh = depth_factors(k, np.clip(points.imag, 0, train.depth) - train.depth, train.depth)
    shift, rate = np.exp(-1j * np.outer(k, points.real)), 1j * omega[:, None]
    u, w = ((gravity * k / omega)[:, None] * each.T * shift for each in (cosh, 1j * sinh))
    return Water(amplitudes, omega, k, _columns(u, w, rate * u, rate * w, shift), current, rise)


def _columns(u: Array, w: Array, du: Array, dw: Array, surface: Array) -> Array:
    return np.hstack([*(np.stack(pair, axis=-1).reshape(len(u), -1) for pair in ((u, w), (du, dw))), surface])
