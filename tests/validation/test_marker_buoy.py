"""projects/marker-buoy.yaml in its storm: the quasi-static figures, by hand."""

from math import acosh, pi, sqrt, tanh

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.support import example_run


def test_the_marker_buoy_agrees_with_a_hand_calculation():
    rho, g, h, omega = 1030, 9.81, 13, 2 * pi / 8
    k = brentq(lambda k: g * k * tanh(k * h) - omega**2, 0.01, 1)
    um, phase = omega * 1.5 / tanh(k * h), np.linspace(-pi / 2, 0, 2001)
    waterplane, weight = pi * 1.5**2 / 4, 600 * g
    free_draft = 600 / (rho * waterplane)
    drag = 0.5 * rho * 1.17 * 1.5 * (0.5 + um * np.cos(phase)) ** 2
    per_metre_of_draft = np.max(drag - rho * 2.0 * waterplane * omega * um * np.sin(phase))
    wind = 0.5 * 1.25 * 1.2 * (1.5 * (1.2 - free_draft) + 0.8) * 30**2
    on_chain = 0.5 * rho * 2.4 * 0.022 * h * 0.5**2
    w, z, draft = 0.0199 * 22**2 * g * (1 - rho / 7850), h + 1.5 - free_draft, free_draft
    for _ in range(40):
        pull = per_metre_of_draft * draft + wind + on_chain
        tension = pull + w * z  # the chain touches the bed
        downward = sqrt(tension**2 - pull**2)
        draft = (weight + downward) / (rho * g * waterplane)
    a, low = pull / w, h - 1.5 - draft
    radius = 45 - sqrt(low**2 + 2 * a * low) + a * acosh(1 + low / a)

    report = example_run("marker-buoy")
    storm = report.results[1]
    expected = {
        "draft": draft,
        "afloat_pull": pull,
        "catenary_tension": tension,
        "catenary_uplift": 0,
        "top_downward": downward,
        "trough_offset": radius,
        "anchor_holding": 0.6 * 4000 * g * (1 - rho / 2300),
        "line_strength": 13.7 * 17**2 * (44 - 0.08 * 17),
    }
    assert {name: storm.amounts[name].value for name in expected} == pytest.approx(expected, rel=2e-4)
    assert storm.checks["line"].demand.m_as("N") == storm.amounts["design_tension"].value > tension
    assert storm.checks["anchor_sliding"].demand.m_as("N") == storm.amounts["design_pull"].value > pull
    assert report.status == "pass"
