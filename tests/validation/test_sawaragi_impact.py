"""The three pulses against their closed forms and Duhamel's integral."""

import math

import numpy as np
import pytest
from scipy.integrate import quad

from designcheck import Breaking, CylinderPile, Site, Wave
from designcheck.mechanics.impact import dynamic_factor, pulse_of, sawaragi_force, wienke_coefficient
from tests.support import reference


@pytest.mark.parametrize("row", reference("impact.csv"), ids=lambda row: f"{row['front_angle_deg']}deg")
def test_pulse_and_its_dynamic_factor(row):
    front = Breaking(
        celerity=f"{row['celerity_m_s']} m/s",
        crest_height=f"{row['crest_m']} m",
        curling_factor=row["curling_factor"],
        front_angle=f"{row['front_angle_deg']} deg",
    )
    pile, wave = CylinderPile(diameter=f"{row['diameter_m']} m"), Wave(height="4.2 m", period="10 s")
    found = pile.impact_load(Site(depth="6 m"), wave, breaking=front, ruleset="model-tests").evaluation
    assert found["impact_force"] == pytest.approx(row["peak_N"], rel=2e-3)
    assert found["rise_time"] == pytest.approx(row["rise_s"], rel=2e-3)
    assert found["impact_duration"] == pytest.approx(row["duration_s"], rel=2e-3)
    pulse = pulse_of("sawaragi", found["beta"] if found["inclined"] else None)
    for period, key in ((0.5, "half"), (2, "2"), (10, "10")):
        assert dynamic_factor(pulse, period) == pytest.approx(row[f"factor_at_{key}_tau"], rel=2e-3)


@pytest.mark.parametrize("beta", [0.01, 0.3, 1, 1.7, 40, 1e4])
def test_the_impulse_is_godas(beta):
    impulse, _ = quad(sawaragi_force, 0, 1 + 1 / beta, args=(beta,), points=[1, 1 / beta])
    assert impulse == pytest.approx(0.5, rel=1e-8)


@pytest.mark.parametrize("beta", [0.4, 2.5])
def test_the_papers_three_branches(beta):
    t = np.linspace(0, 1 + 1 / beta, 200)
    middle = 1 - t + 1 / (2 * beta) if beta >= 1 else beta / 2
    cases = [t <= min(1, 1 / beta), t <= max(1, 1 / beta)]
    printed = np.select(cases, [beta * (t - t**2 / 2), middle], beta / 2 * (1 - t + 1 / beta) ** 2)
    assert sawaragi_force(t, beta) == pytest.approx(printed, abs=1e-12)


def test_it_is_continuous_at_a_beta_of_one():
    t = np.linspace(0, 2.1, 100)
    assert sawaragi_force(t, 1 - 1e-9) == pytest.approx(sawaragi_force(t, 1 + 1e-9), abs=1e-8)
    below, above = (dynamic_factor(pulse_of("sawaragi", beta), 2) for beta in (1 - 1e-9, 1 + 1e-9))
    assert below == pytest.approx(above, rel=1e-6)


def test_it_tends_to_godas_as_the_front_steepens():
    t = np.linspace(0.01, 1, 100)
    assert sawaragi_force(t, 1e5) == pytest.approx(1 - t, abs=1e-5)
    assert dynamic_factor(pulse_of("sawaragi", 1e5), 2) == pytest.approx(dynamic_factor(pulse_of("goda"), 2), rel=1e-4)


def test_wienkes_coefficient():
    assert wienke_coefficient(np.array([0, 1 / 8]), late=False) == pytest.approx([2 * math.pi, 4.573], abs=5e-4)
    assert wienke_coefficient(np.array([1 / 8, 13 / 32]), late=True) == pytest.approx([2.773, 1.299], abs=5e-4)


def test_a_short_pulse_acts_by_its_impulse():
    early, _ = quad(lambda t: wienke_coefficient(np.array(t), late=False), 0, 1 / 8)
    late, _ = quad(lambda t: wienke_coefficient(np.array(t), late=True), 1 / 8, 13 / 32)
    assert dynamic_factor(pulse_of("wienke"), 1000) == pytest.approx((early + late) / 1000, rel=1e-3)
