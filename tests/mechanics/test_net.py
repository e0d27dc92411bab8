"""The bar model against closed forms, an independent integration, and nets whose meshes are not grouped."""

import math

import attrs
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad, solve_ivp

from designcheck.mechanics.net import refining
from designcheck.mechanics.net.drag import Drag
from designcheck.mechanics.net.grouping import grouped
from designcheck.mechanics.net.measures import support_loads
from designcheck.mechanics.net.refining import solve_net
from designcheck.mechanics.net.steady import Hanging
from designcheck.mechanics.net.stepping import Stepper
from designcheck.mechanics.net.trials import in_current, in_waves
from designcheck.mechanics.net.water import Water, Waves
from designcheck.sea.steady_wave import SteadyWave
from designcheck.sea.stream_function import stream_wave
from tests.nets import LABORATORY, SHARK_NET, diamond

RHO = 1030
# So heavy, and so free of inertia, that the net stays flat.
RIGID = attrs.evolve(SHARK_NET, sinker_weight=1e4, sinker_mass=0, stiffness=1e8)
FLAT_DRAG = RHO / 2 * RIGID.Cd * RIGID.diameter  # on a metre of twine at 1 m/s
HANGING_TWINE, LEVEL_TWINE = 201 * 4, 40 * 20


def solved(net, depth, speed, direction=0.0, exponent=0.0):
    water = {"depth": depth, "density": RHO, "speed": speed, "current_direction": direction, "exponent": exponent}
    return solve_net(**attrs.asdict(net), **water, target=0.01)


def test_the_drags_derivatives_match_differences():
    chord, velocity, nudge = np.random.default_rng(1).normal(size=(3, 3, 5))
    by_chord, by_velocity = Drag(chord, velocity, np.ones(5), 0.02).derivatives()
    for matrix, (a, b) in ((by_chord, (1e-6, 0)), (by_velocity, (0, 1e-6))):
        ahead, behind = (Drag(chord + s * a * nudge, velocity + s * b * nudge, np.ones(5), 0.02).force for s in (1, -1))
        assert np.einsum("ijm,jm->im", matrix, nudge) == pytest.approx((ahead - behind) / 2e-6, rel=1e-5)


@pytest.mark.parametrize("degrees", [0, 30, 60, 90, 180])
def test_a_flat_net_in_an_oblique_flow_has_the_drag_of_its_twines(degrees):
    c, s = abs(math.cos(math.radians(degrees))), math.sin(math.radians(degrees))
    found = solved(RIGID, 10, 0.2, math.radians(degrees)).values
    across = FLAT_DRAG * 0.2**2 * (HANGING_TWINE * c + LEVEL_TWINE * c**2)
    along = FLAT_DRAG * 0.2**2 * (HANGING_TWINE * s + LEVEL_TWINE * 0.02 * s**2)
    assert [found["normal_force"], found["lengthwise_force"]] == pytest.approx([across, along], rel=5e-3, abs=1e-3)


@pytest.mark.parametrize("ratio", [0.5, 0.707, 0.85])
def test_grouping_keeps_a_diamond_nets_drag_area(ratio):
    net = attrs.evolve(RIGID, shape="diamond", hanging_ratio=ratio, width=60, sides="held")
    twine = 4 * 60 / (0.1 * ratio * math.sqrt(1 - ratio**2))
    assert solved(net, 10, 0.2).values["net_force"] == pytest.approx(FLAT_DRAG * 0.2**2 * twine, rel=5e-3)


def test_a_power_profile_is_integrated_over_the_net():
    mean_square = quad(lambda s: (s / 5) ** (2 / 7), 1, 5)[0] / 4
    expected = FLAT_DRAG * 0.3**2 * mean_square * (HANGING_TWINE + LEVEL_TWINE)
    assert solved(RIGID, 5, 0.3, exponent=1 / 7).values["net_force"] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("speed", [0.5, 1.5])
def test_the_middle_of_a_wide_net_hangs_as_the_equations_of_a_cable_say(speed):
    q = FLAT_DRAG * speed**2 / 0.1  # on each family of twines, for a square metre

    def slope(_, state):
        across, down = state[:2] / np.hypot(*state[:2])
        normal, tangential = q * down**2, 0.02 * q * across**2
        return [q + normal * down + tangential * across, -normal * across + tangential * down, down]

    force, _, height = solve_ivp(slope, (0, 4), [0, 60, 0], rtol=1e-9).y[:, -1]
    found = solved(attrs.evolve(SHARK_NET, width=400), 10, speed).values
    # The foot's own twine lies half a mesh below the middle of its strip, which lifts a streaming net a little.
    assert found["effective_height"] == pytest.approx(height, rel=0.04)
    assert found["net_force"] == pytest.approx(force * 400, rel=0.015)


SMALL = attrs.evolve(SHARK_NET, height=3, width=6, twine_weight=0.01)


@pytest.mark.parametrize(
    ("net", "direction"),
    [
        (SMALL, 0.7),
        (attrs.evolve(SMALL, sinker_layout="corners"), 0),
        (attrs.evolve(SMALL, sides="held"), 0),
        (diamond(SMALL, width=6.08, height=4.1), 0.4),
    ],
    ids=["oblique", "corners", "held", "diamond"],
)
def test_grouped_meshes_give_the_whole_nets_answer(net, direction):
    found, whole = solved(net, 5, 0.7, direction).values, in_current(net, Water(5, RHO, 0.7, direction), 1000)
    assert whole.mesh.whole
    assert found["model_knots"] < whole.mesh.size / 2
    for name in ("effective_height", "shallowest_foot", "net_force", "foot_width"):
        assert found[name] == pytest.approx(getattr(whole.measures, name), rel=0.02)
    assert 0.98 < found["twine_tension"] / whole.measures.twine_tension < 1.15


def test_a_twine_tension_that_falls_on_one_grouping_is_not_taken_at_its_word(monkeypatch):
    monkeypatch.setattr(refining, "IN_CURRENT", (3, 6, 12))
    found = solved(diamond(SHARK_NET, width=5, sinker_weight=5, bar_length=0.02), 10, 2, 0.7).values
    before, last = (trial.measures.twine_tension for trial in found["trials"][1:])
    assert found["twine_tension"] >= before > last


@pytest.mark.parametrize("net", [SMALL, diamond(SMALL)], ids=["square", "diamond"])
def test_linked_panels_with_even_sinkers_hang_as_one_wide_net(net):
    linked, wide = (
        solved(attrs.evolve(net, panels=7), 5, 0.6).values,
        solved(attrs.evolve(net, width=42), 5, 0.6).values,
    )
    for name in ("fence_force", "effective_height", "foot_width"):
        assert linked[name] == pytest.approx(wide[name], rel=0.01)
    assert linked["net_force"] >= wide["net_force"] / 7


def test_a_net_that_reaches_the_bed_rests_on_it():
    net = attrs.evolve(SHARK_NET, height=7, twine_weight=0.01)
    found = solved(net, 5, 0.1).values
    assert found["shallowest_foot"] == 5
    assert found["trials"][-1].places[2].min() > -5 - 1e-6
    assert found["downward_force"] < 0.5 * net.sinker_weight * net.width


@st.composite
def nets(draw):
    height, bar = draw(st.sampled_from([(0.4, 0.05), (0.7, 0.03), (3, 0.15), (4, 0.05), (10, 0.02)]))
    shape, diameter = draw(st.sampled_from(["square", "diamond"])), bar * draw(st.floats(0.01, 0.15))
    section = math.pi * diameter**2 / 4
    return attrs.evolve(
        SHARK_NET,
        height=height,
        width=height * draw(st.floats(1, 2.5 if shape == "diamond" else 10)),
        shape=shape,
        bar_length=bar,
        diameter=diameter,
        hanging_ratio=draw(st.floats(0.55, 0.85)) if shape == "diamond" else 1.0,
        stiffness=5e9 * section,
        twine_weight=9.81 * section * draw(st.sampled_from([-80, 110, 350])),
        sinker_weight=height * draw(st.sampled_from([0, 1, 3, 10, 40])),
        sinker_layout=draw(st.sampled_from(["uniform", "corners"])),
        sides=draw(st.sampled_from(["free", "free", "held"])),
    )


@settings(max_examples=20)
@given(nets(), st.integers(0, 300), st.integers(0, 90), st.sampled_from([0.9, 2]))
def test_any_net_in_any_current_converges(net, centimetres, degrees, depth):
    found = solved(net, depth * net.height, centimetres / 100, math.radians(degrees))
    assert found.converged
    assert found.residual <= 1e-5
    assert np.isfinite(found.values["trials"][-1].measures).all()
    assert 0 <= found.values["shallowest_foot"] <= found.values["effective_height"] + 1e-9


@pytest.mark.parametrize("net", [SHARK_NET, diamond(LABORATORY, sinker_layout="corners")], ids=["square", "diamond"])
def test_the_heads_reactions_balance_the_loads(net):
    hanging = Hanging(net, grouped(net, 8), Water(10, RHO, 0.8, 0.5), 0.8)
    state = hanging.settle()
    loads = hanging.loads(state.places).forces
    assert support_loads(hanging, state, loads).sum(axis=1) == pytest.approx(loads.sum(axis=1), rel=1e-4)


def test_one_mesh_swings_as_a_pendulum_with_added_mass():
    l, D, U, weight, mass = 0.5, 0.05, 0.4, 20.0, 3.0
    net = attrs.evolve(SHARK_NET, height=l, width=l, bar_length=l, diameter=D, stiffness=1e7, tangential_ratio=0)
    net = attrs.evolve(net, sinker_weight=weight / l, sinker_mass=mass / l, twine_mass=2.0)
    # The foot has its own bar and half of each of the two that hang.
    inertia, drag = mass + 2 * l * (2.0 + RHO * math.pi * D**2 / 4), RHO / 2 * net.Cd * D * l

    def swing(_, state):
        angle, rate = state
        across, along = U * math.cos(angle) - l * rate, U * math.sin(angle)
        hanging = across + l * rate / 4  # at the middle of the lower half
        force = drag * (hanging * abs(hanging) + across * math.hypot(across, along)) - weight * math.sin(angle)
        return [rate, force / (inertia * l)]

    times = np.arange(1, 151) * 0.02
    expected = solve_ivp(swing, (0, 3), [0, 0], t_eval=times, rtol=1e-9, atol=1e-9).y[0]
    still, flowing = (Hanging(net, grouped(net, 10), Water(5, RHO, speed), U) for speed in (0, U))
    stepper, angles = Stepper(flowing, still.settle()), []
    for _ in times:
        assert stepper.advance(0.02)
        x, _, z = stepper.now.state.places[:, -1]
        angles.append(math.atan2(x, -z))
    assert angles == pytest.approx(expected, abs=0.01 * expected.max())


def test_a_flat_net_under_a_crest_has_morisons_drag():
    H, T, h, U = 1.0, 8.0, 8.0, 0.3
    wave = SteadyWave.linear(H, T, h, 9.81)
    k = wave.wavenumber

    def speed(s):
        return U + math.pi * H / T * math.cosh(k * s * h / (h + H / 2)) / math.sinh(k * h)

    mean_square = quad(lambda s: speed(s) ** 2, h + H / 2 - 4, h + H / 2)[0] / 4
    found = in_waves(RIGID, Water(h, RHO, U), Waves(wave, 0.0), 4)
    assert not found.failure
    assert found.measures.net_force == pytest.approx(FLAT_DRAG * mean_square * (HANGING_TWINE + LEVEL_TWINE), rel=0.01)
    assert found.measures.effective_height == pytest.approx(4 - H / 2, rel=2e-3)


def test_a_nonlinear_wave_moves_the_water_as_its_own_theory_says():
    wave = stream_wave(2.0, 2.0 * 4, 5.0, 9.81, 0.0)[0]
    places, time = np.array([[3.0], [0.0], [-1.5]]), 8.6
    velocity, acceleration = Waves(wave, 0.0).motion(places, time)
    flow = wave.flow(np.array(3.5), math.tau * time / 8 - wave.wavenumber * 3)
    assert [velocity[0, 0], acceleration[0, 0]] == pytest.approx([flow.velocity, flow.acceleration])
    later, earlier = (Waves(wave, 0.0).motion(places, time + step)[0] for step in (1e-4, -1e-4))
    assert acceleration == pytest.approx((later - earlier) / 2e-4, rel=1e-5)
