import math

import numpy as np
import pytest
from scipy.optimize import brentq

from designcheck import InputError
from designcheck.formula import Solution
from designcheck.sea.wave_statistics import statistics
from designcheck.sea.wave_train import measured_sea, seeded_sea


def seeded(spectrum="goda", seed=1, duration=10_800.0):
    return seeded_sea(spectrum, 4.0, 9.0, 9.63, 3.3, seed, duration, 20.0, 9.81).values["train"]


def surface(train):
    return train.surface_at(np.zeros(train.samples))


def wavenumber(omega, depth=20):
    return brentq(lambda k: 9.81 * k * math.tanh(k * depth) - omega**2, 1e-9, 100, xtol=1e-14)


@pytest.mark.parametrize(("spectrum", "share"), [("goda", 1), ("jonswap", 1), ("bretschneider-mitsuyasu", 0.955)])
def test_a_seeded_sea_has_its_significant_wave(spectrum, share):
    """Goda raised the older spectrum's energy because its waves came out at 3.83/4.004 of the target, and short."""
    train = seeded(spectrum)
    found = statistics(surface(train), train.repeat / train.samples)
    assert found.significant_height == pytest.approx(4 * share, rel=0.02)
    assert found.significant_period == pytest.approx(9 * (1 if share == 1 else (0.75 / 1.03) ** 0.25), rel=0.02)
    assert (found.skewness, found.kurtosis) == pytest.approx((0, 3), abs=0.25)


def test_the_seed_decides_the_record():
    assert np.array_equal(seeded().surface, seeded().surface)
    assert abs(np.corrcoef(surface(seeded()), surface(seeded(seed=2)))[0, 1]) < 0.1


def test_a_record_does_not_repeat():
    eta = surface(seeded())
    correlation = np.fft.irfft(np.abs(np.fft.rfft(eta)) ** 2)
    assert np.abs(correlation[200:-200]).max() < 0.05 * correlation[0]


def test_surface_along_a_path_is_the_sum_of_the_components():
    train = seeded(duration=300.0)
    t = np.arange(train.samples) * train.repeat / train.samples
    x = 3 + 8 * np.sin(t)
    omega = 2 * math.pi * np.arange(1, train.surface.size + 1) / 300
    k = np.array([wavenumber(each) for each in omega])
    expected = (np.exp(1j * (np.outer(t, omega) - np.outer(x, k))) @ train.surface).real
    assert train.surface_at(x) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(("height", "noise", "error"), [(5, 0, 0.01), (16, 0, 0.01), (19.9, 0.02, 0.15)])
def test_a_measured_sine_gives_the_linear_flow_even_with_noise(height, noise, error):
    """At 10 Hz, 2 cm of noise differentiated twice would be several times the wave's acceleration."""
    omega, k = 2 * math.pi / 8.3, wavenumber(2 * math.pi / 8.3)
    eta = np.cos(omega * 0.1 * np.arange(6000)) + np.random.default_rng(1).normal(0, noise, 6000)
    train = measured_sea(Solution({"surface": eta, "step": 0.1, "significant_period": 8.3}), 20, 9.81).values["train"]
    t = np.arange(train.samples) * train.repeat / train.samples
    um, wm = (omega * f(k * height) / math.sinh(k * 20) for f in (math.cosh, math.sinh))
    cos, sin = np.cos(omega * t), np.sin(omega * t)
    expected = np.array([um * cos, -omega * um * sin, -wm * sin, -omega * wm * cos])
    inside = (t > 30) & (t < 570)
    assert np.all((train.flow(height, train.samples) - expected)[:, inside].std(axis=1) < error * expected.std(axis=1))


def test_too_long_a_sea_is_refused():
    with pytest.raises(InputError, match="too many"):
        seeded(duration=1e7)
