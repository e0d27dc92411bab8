import math

import numpy as np
import pytest
from scipy.signal import welch

from designcheck.sea.spectra import bretschneider, estimated_spectrum, jonswap
from designcheck.sea.wave_statistics import block_maxima, statistics

F = np.linspace(0.02, 3, 30_000)


@pytest.mark.parametrize(("name", "a", "b"), [("bretschneider-mitsuyasu", 0.257, 1.03), ("goda", 0.205, 0.75)])
def test_bretschneider_has_the_closed_form_energy_and_peak(name, a, b):
    density = bretschneider(F, 4.6, 9.4, name)
    assert np.trapezoid(density, F) == pytest.approx(a / (4 * b) * 4.6**2, rel=1e-4)
    assert F[density.argmax()] == pytest.approx((0.8 * b) ** 0.25 / 9.4, rel=2e-3)


@pytest.mark.parametrize("gamma", [1, 3.3, 7])
def test_jonswap_peaks_at_its_period_with_godas_energy(gamma):
    density = jonswap(F, 3, 10, gamma)
    assert F[density.argmax()] == pytest.approx(0.1, rel=2e-3)
    assert np.trapezoid(density, F) == pytest.approx(9 / 16 * (1.094 - 0.01915 * math.log(gamma)), rel=0.01)


def test_estimated_spectrum_agrees_with_scipy():
    noise = np.random.default_rng(3).normal(size=4096)
    f, density = estimated_spectrum(noise, 0.5, 128)
    expected = welch(noise - noise.mean(), 2, np.hanning(256), detrend=False)
    assert f == pytest.approx(expected[0])
    assert density[1:-1] == pytest.approx(expected[1][1:-1])


def test_statistics_of_a_coarsely_sampled_sine():
    t = np.arange(0, 7.3 * 100, 0.5)
    found = statistics(5 + 1.5 * np.sin(2 * math.pi * t / 7.3 - 1), 0.5)
    assert found.waves == 99
    assert (found.significant_height, found.significant_period) == pytest.approx((3, 7.3), rel=1e-3)
    assert (found.skewness, found.kurtosis) == pytest.approx((0, 1.5), abs=1e-3)


def test_skewness_of_a_second_order_wave():
    phase = np.linspace(0, 20 * math.pi, 1000, endpoint=False)
    found = statistics(np.cos(phase) + 0.2 * np.cos(2 * phase), 0.1)
    assert found.skewness == pytest.approx(0.75 * 0.2 / (0.5 * 1.04) ** 1.5)


def test_significant_height_is_the_mean_of_the_highest_third():
    wave = np.sin(2 * math.pi * (np.arange(200) + 0.5) / 200)
    found = statistics(np.concatenate([a * wave for a in (1, 1, 2, 6, 3, 5, 4, 1)]), 0.05)
    assert (found.waves, found.significant_height, found.maximum_height) == pytest.approx((6, 11, 12), rel=1e-4)


def test_still_water_has_no_waves():
    assert statistics(np.ones(50), 1).waves == 0


def test_block_maxima():
    assert block_maxima(np.arange(12.0), 3) == pytest.approx([3, 7, 11])
