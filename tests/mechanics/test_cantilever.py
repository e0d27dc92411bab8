import math

import numpy as np
import pytest
from scipy.linalg import eigh

from designcheck.mechanics.cantilever import bending_modes, impact_response

LENGTH, RIGIDITY, MASS = 16.0, 2e9, 500.0


def modes(top_mass=0.0, own=MASS, inner=0.0, outer=0.0):
    return bending_modes(LENGTH, RIGIDITY, own, inner, outer, 0.0, LENGTH, top_mass)


def test_a_uniform_cantilever():
    exact = np.array([1.875104, 4.694091, 7.854757]) ** 2 * math.sqrt(RIGIDITY / (MASS * LENGTH**4))
    assert modes(own=200, inner=100, outer=200).values["frequencies"][:3] == pytest.approx(exact, rel=1e-3)


def test_a_heavy_top_makes_one_oscillator():
    heavy = modes(1e6, own=1e-3)
    period = 2 * math.pi * math.sqrt(1e6 * LENGTH**3 / (3 * RIGIDITY))
    assert heavy.values["period"] == pytest.approx(period, rel=1e-6)
    found = impact_response(heavy, "goda", 0.0, period / 2, LENGTH, 1e-6, 0.0).values
    assert found["first_mode"] == pytest.approx(1.19619, rel=1e-4)
    assert found["moment"] == pytest.approx(1.19619, rel=1e-3)


def test_a_slow_load_is_static():
    found = impact_response(modes(), "sawaragi", 1.0, 100.0, 13.0, 1.5, 0.01).values
    assert [found[key] for key in ("first_mode", "moment", "shear")] == pytest.approx([1, 1, 1], abs=0.01)


def test_a_short_pulse_against_beam_elements():
    """Hermite elements with consistent mass, and each mode's closed-form answer to Goda's triangle, damped by 1 %."""
    count, tau = 32, 0.02
    a = LENGTH / count
    k = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * RIGIDITY / a**3
    m = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * MASS * a / 420
    K, M, load = np.zeros((2 * count + 2,) * 2), np.zeros((2 * count + 2,) * 2), np.zeros(2 * count + 2)
    for index in range(count):
        at = slice(2 * index, 2 * index + 4)
        K[at, at] += k
        M[at, at] += m
        load[at] += np.array([6, 1, 6, -1]) / 36 * (23 <= index < 26)
    squares, shapes = eigh(K[2:, 2:], M[2:, 2:])
    w, t = np.sqrt(squares), np.linspace(0, 0.25, 3000)[:, None]
    root, lag = w * (-0.01 + 1j * math.sqrt(1 - 1e-4)), 1 - 0.01j / math.sqrt(1 - 1e-4)
    ramp, later = (s - (lag * np.expm1(root * s) / root).real for s in (t, np.maximum(t - tau, 0)))
    swing = 1 - (lag * np.exp(root * t)).real - (ramp - later) / tau
    shear, moment = np.abs(swing * (load[2:] @ shapes / squares) @ (K[:2, 2:] @ shapes).T).max(axis=0)

    found = impact_response(modes(), "goda", 0.0, tau, 13.0, 1.5, 0.01).values
    assert np.abs(found["history"]).max() == pytest.approx(moment * a / 12.25, rel=0.005)
    assert found["shear"] == pytest.approx(shear, rel=0.01)
    assert found["shear"] > 1.5 * found["first_mode"]
