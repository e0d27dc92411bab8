"""The waves at a point as a Fourier series in time: a seeded sea, a measured record or a regular wave."""

import math
from typing import Any

import attrs
import numpy as np
from numpy.typing import NDArray

from designcheck.formula import Solution
from designcheck.messages import Location, msg, refuse
from designcheck.sea.spectra import Array, bretschneider, jonswap
from designcheck.sea.steady_wave import SteadyWave, depth_factors, linear_wavenumber

MOST_WAVES = 50_000
HIGHEST_FREQUENCY = 6.0  # times 1/T1/3. A spectrum has under 0.1 % of its energy above this.
_SAMPLES = 32  # in a significant period
_MARGIN = 20  # significant periods, on each side of a measured record
_MOST_POSITIONS = 256


@attrs.frozen(eq=False)
class WaveTrain:
    """η = Re Σ surface·exp i(ωt − kx), with ω = 2πj/repeat for j from 1. `velocity` is u at the still level likewise.

    The waves that count are those from t = 0 to `duration`. `period` is their significant period.
    """

    surface: NDArray[Any]
    velocity: NDArray[Any]
    wavenumbers: Array
    depth: float
    repeat: float
    duration: float
    period: float

    @classmethod
    def regular(cls, wave: SteadyWave) -> "WaveTrain":
        size = max(wave.a.size, wave.b.size)
        a, b = (wave.scale * np.pad(each, (0, size - each.size)) for each in (wave.a, wave.b))
        return cls(a, b, wave.wavenumber * np.arange(1.0, size + 1), wave.depth, *[wave.period] * 3)

    @classmethod
    def linear(cls, surface: NDArray[Any], times: tuple[float, float, float], depth: float, g: float) -> "WaveTrain":
        """Linear waves with these amplitudes. `times` are the repeat, the duration and the period."""
        f = np.arange(1, surface.size + 1) / times[0]
        grid = np.geomspace(f[0], f[-1], 2000)
        exact = [linear_wavenumber(1 / each, depth, g) for each in grid.tolist()]
        k = np.exp(np.interp(np.log(f), np.log(grid), np.log(exact)))
        return cls(surface, surface * g * k / (2 * math.pi * f), k, depth, *times)

    @property
    def samples(self) -> int:
        """How many samples in a repeat show every component, as a size that transforms quickly."""
        least = max(_SAMPLES * self.repeat / self.period, 2 * self.surface.size + 2, 64)
        return min(odd << math.ceil(math.log2(least / odd)) for odd in (1, 3, 5, 9, 15))

    def flow(self, height: float, samples: int) -> Array:
        """The rows u, du/dt, w and dw/dt at a height above the bed, through one repeat."""
        cosh, sinh = depth_factors(self.wavenumbers, np.asarray(height - self.depth), self.depth)
        rate = 2j * math.pi * np.arange(1, self.surface.size + 1) / self.repeat
        u, w = self.velocity * cosh, 1j * self.velocity * sinh
        found = np.empty((4, samples))
        for row, amplitudes in zip(found, (u, rate * u, w, rate * w), strict=True):
            row[:] = _series(amplitudes, samples)
        return found

    def surface_at(self, x: Array) -> Array:
        """The surface above a point that is at x[i] at the i-th of `samples` instants, which wrap round.

        It is worked out at a few fixed positions and interpolated between them by Chebyshev's barycentric formula.
        """
        middle, reach = (x.max() + x.min()) / 2, np.ptp(x) / 2
        count = min(math.ceil(reach * self.wavenumbers[-1]) + 6, _MOST_POSITIONS) if reach else 1
        above, below, instants = np.zeros(x.size), np.zeros(x.size), np.arange(x.size) % self.samples
        for index in range(count):
            angle = math.pi * (index + 0.5) / count
            position = middle + reach * math.cos(angle)
            distance = x - position
            weight = (-1) ** index * math.sin(angle) / np.where(distance == 0, 1e-100, distance)
            above += weight * _series(self.surface * np.exp(-1j * self.wavenumbers * position), self.samples)[instants]
            below += weight
        return above / below


def _series(amplitudes: NDArray[Any], samples: int) -> Array:
    return np.fft.irfft(np.concatenate(([0], amplitudes * (samples / 2))), samples)


def seeded_sea(
    spectrum: str,
    height: float,
    period: float,
    peak_period: float,
    peak_enhancement: float,
    seed: float,
    duration: float,
    depth: float,
    gravity: float,
) -> Solution:
    """Components 1/duration apart, so that the record does not repeat, with the spectrum's amplitudes."""
    _refuse_too_long(duration, period)
    f = np.arange(1, math.ceil(HIGHEST_FREQUENCY * duration / period) + 1) / duration
    own = spectrum == "jonswap"
    density = jonswap(f, height, peak_period, peak_enhancement) if own else bretschneider(f, height, period, spectrum)
    phases = np.random.Generator(np.random.PCG64(int(seed))).random(f.size)
    surface = np.sqrt(2 * density / duration) * np.exp(2j * math.pi * phases)
    train = WaveTrain.linear(surface, (duration, duration, period), depth, gravity)
    return Solution({"train": train}, remark=msg("sea.seeded_method", components=f.size))


def measured_sea(record: Solution, depth: float, gravity: float) -> Solution:
    """A record as linear waves. Its noise and its drift are faded out, since they are no waves of those frequencies."""
    surface, step, period = (record.values[key] for key in ("surface", "step", "significant_period"))
    _refuse_too_long(surface.size * step, period)
    # Mirrored margins that fade to nothing join the record's ends with no jump, which would ring through all of it.
    margin = math.ceil(_MARGIN * period / step)
    padded = np.pad(surface, margin, "reflect")
    index = np.arange(padded.size)
    padded *= fade_in(np.minimum(index, index[::-1]) / margin)
    repeat = padded.size * step
    count = min(math.ceil(HIGHEST_FREQUENCY * repeat / period), (padded.size - 1) // 2)
    amplitudes = np.fft.rfft(np.roll(padded, -margin))[1 : count + 1] * 2 / padded.size
    ratio = np.arange(1, count + 1) * period / repeat
    band = fade_in(ratio / 0.05 - 1) * fade_in((HIGHEST_FREQUENCY - ratio) / 2)
    train = WaveTrain.linear(amplitudes * band, (repeat, surface.size * step, period), depth, gravity)
    return Solution({"train": train}, remark=msg("sea.measured_method"))


def fade_in(share: Array) -> Array:
    """Rises smoothly from 0 to 1 as `share` does."""
    return np.asarray(np.sin(math.pi / 2 * np.clip(share, 0, 1)) ** 2)


def _refuse_too_long(duration: float, period: float) -> None:
    if duration > MOST_WAVES * period:
        raise refuse("sea.too_many_waves", Location(path=("sea_duration", "sea_record", "sea")), limit=MOST_WAVES)
