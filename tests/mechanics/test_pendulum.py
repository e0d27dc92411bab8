"""The buoy's motion against scipy's integrator, on equations written out again here."""

import math

import attrs
import numpy as np
import pytest
import raschii
from scipy.integrate import solve_ivp

from designcheck import MooredBuoy, Site, Wave

RHO, G, S, DEPTH, OMEGA, K = 1030, 9.81, 16, 20, 2 * math.pi / 9.4, 0.0562655
V, A = math.pi * 0.74**3 / 6, math.pi * 0.74**2 / 4
B, MASS, INERTIA, DRAG = (RHO * V - 90) * G, 90 + 0.5 * RHO * V, 1.5 * RHO * V, 0.25 * RHO * A
BUOY = MooredBuoy(
    position="submerged",
    shape="sphere",
    diameter="0.74 m",
    mass="90 kg",
    wave_gauge={"tolerance": "5 %"},
    mooring={"line": {"length": "16 m"}},
)
LAST = np.linspace(11 * 9.4, 12 * 9.4, 1000)


def ours(ruleset, current=None, theory="linear"):
    wave = Wave(height="5 m", period="9.4 s", theory=theory)
    return BUOY.wave_load(Site(depth="20 m"), wave, current=current, ruleset=ruleset).evaluation


def linear_flow(t):
    um, wm = (2.5 * OMEGA * f(K * S) / math.sinh(K * DEPTH) for f in (math.cosh, math.sinh))
    cos, sin = math.cos(OMEGA * t), math.sin(OMEGA * t)
    return np.array([um * cos, -wm * sin]), -OMEGA * np.array([um * sin, wm * cos])


def small_angle(flow, scale=1):
    """Of the buoy at this scale. Its drag goes with the area, and all else with the volume."""

    def rates(t, y):
        (u, _), (du, _) = flow(t)
        return y[1], (-B * y[0] / S + INERTIA * du + DRAG / scale * (u - y[1]) * abs(u - y[1])) / MASS

    return solve_ivp(rates, (0, LAST[-1]), (0, 0), t_eval=LAST, rtol=1e-7, atol=1e-7).y[0]


def test_the_full_pendulum_against_cartesian_equations_with_the_tension_as_a_constraint():
    def forces(t, y):
        velocity, acceleration = linear_flow(t)
        relative = velocity + np.array([0.4, 0]) - y[2:]
        force = INERTIA * acceleration + DRAG * np.linalg.norm(relative) * relative + np.array([0, B])
        return force, (force @ y[:2] + MASS * y[2:] @ y[2:]) / S

    def rates(t, y):
        force, tension = forces(t, y)
        return *y[2:], *(force - tension * y[:2] / S) / MASS

    y = solve_ivp(rates, (0, LAST[-1]), (0, S, 0, 0), t_eval=LAST, rtol=1e-9, atol=1e-9).y
    tension = np.array([forces(t, state)[1] for t, state in zip(LAST, y.T, strict=True)])
    expected = {
        "surge": np.ptp(y[0]),
        "set_down": S - y[1].min(),
        "line_tension": tension.max(),
        "least_tension": tension.min(),
        "line_pull": np.abs(tension * y[0] / S).max(),
        "anchor_uplift": (tension * y[1] / S).max(),
    }
    found = ours("offshore", "0.4 m/s")
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=2e-3)


def test_the_gauge_reads_the_surface_above_the_buoy_plus_its_set_down():
    x = small_angle(linear_flow)
    read = 2.5 * np.cos(OMEGA * LAST - K * x) + S - np.sqrt(S**2 - x**2)
    found = ours("jp-guideline")
    assert found["raw_height"] == pytest.approx(np.ptp(read), rel=1e-3)
    assert found["raw_skewness"] == pytest.approx(np.mean((read - read.mean()) ** 3) / read.std() ** 3, abs=5e-3)
    assert (found["true_height"], found["corrected_height"]) == pytest.approx((5, 5), rel=1e-4)


def test_a_float_so_small_that_its_drag_would_upset_the_usual_time_step():
    tiny = attrs.evolve(BUOY, diameter="3.7 cm", mass=f"{90 / 20**3} kg")
    found = tiny.wave_load(Site(depth="20 m"), Wave(height="5 m", period="9.4 s"))
    assert found.surge.m_as("m") == pytest.approx(np.ptp(small_angle(linear_flow, 1 / 20)), rel=1e-3)


def test_a_nonlinear_wave_drives_the_buoy_with_its_own_motion():
    wave = raschii.StokesWave(height=5, depth=DEPTH, period=9.4, N=5, g=G)
    t = np.linspace(0, 9.4, 401)
    velocity = np.array([np.ravel(wave.velocity(0.0, 16.0, each, all_points_wet=True)) for each in t]).T
    acceleration = np.gradient(velocity, t, axis=1, edge_order=2)

    def flow(time):
        return [[np.interp(time % 9.4, t, row) for row in rows] for rows in (velocity, acceleration)]

    found, x = ours("jp-guideline", theory="stokes5"), small_angle(flow)
    assert found["surge"] == pytest.approx(np.ptp(x), rel=2e-3)
    assert found["greatest_excursion"] == pytest.approx(np.abs(x).max(), rel=2e-3)
    vertical = INERTIA * acceleration[1] + DRAG * velocity[1] * np.abs(velocity[1])
    assert found["vertical_force"] == pytest.approx(np.abs(vertical).max(), rel=2e-3)
