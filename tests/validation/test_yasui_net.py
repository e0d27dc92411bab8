"""The net of Yasui et al.: an independent solution of their model, and what they found (their section 5)."""

import functools

import numpy as np
import pytest

from designcheck.mechanics.net.grouping import grouped
from designcheck.mechanics.net.measures import measure
from designcheck.mechanics.net.steady import Hanging
from designcheck.mechanics.net.stepping import Stepper
from designcheck.mechanics.net.water import Water
from tests.nets import LABORATORY, diamond, towed
from tests.support import reference

SINKERS = (2.94, 5.78)
SPEEDS = (0.08, 0.2, 0.5, 1.0, 2.1)
paper = functools.cache(functools.partial(towed, "diamond"))


def foot(found):
    trial = found["net_shape"].values["trials"][-1]
    return -trial.places[2, trial.mesh.foot]


@pytest.mark.parametrize("row", reference("nets.csv"), ids=lambda row: "{} {} {}".format(*row.values()))
def test_the_square_net_matches_an_independent_solution(row):
    found = towed("square", row["sinker_layout"], row["sinker_N_m"], row["current_m_s"])
    assert found["effective_height"] == pytest.approx(row["effective_height_m"], rel=0.03)
    assert found["net_force"] == pytest.approx(row["net_force_N"], rel=0.03)
    assert found["twine_tension"] == pytest.approx(row["twine_tension_N"], rel=0.06)
    assert foot(found)[[5, 0]] == pytest.approx([row["centre_depth_m"], row["edge_depth_m"]], rel=0.06)


@pytest.mark.parametrize("speed", SPEEDS)
@pytest.mark.parametrize("sinkers", SINKERS)
class TestTheDiamondNet:
    def test_corner_sinkers_let_the_middle_lift_and_even_ones_keep_it_two_dimensional(self, sinkers, speed):
        even, corners = (foot(paper(layout, sinkers, speed)) for layout in ("uniform", "corners"))
        assert corners[3] < even[3]
        assert corners[3] < 0.75 * corners[0]
        assert np.ptp(even) < 0.05 * LABORATORY.height

    def test_the_layout_matters_little_to_the_mean_height_and_the_force(self, sinkers, speed):
        even, corners = (paper(layout, sinkers, speed) for layout in ("uniform", "corners"))
        assert corners["effective_height"] == pytest.approx(even["effective_height"], rel=0.15)
        assert corners["net_force"] == pytest.approx(even["net_force"], rel=0.15)

    @pytest.mark.parametrize("layout", ["uniform", "corners"])
    def test_the_foot_narrows(self, sinkers, speed, layout):
        assert 0 < paper(layout, sinkers, speed)["foot_width"] < 0.9 * LABORATORY.width


@pytest.mark.parametrize("layout", ["uniform", "corners"])
@pytest.mark.parametrize("sinkers", SINKERS)
def test_a_faster_flow_lifts_the_net_and_its_force_passes_the_sinkers_weight(sinkers, layout):
    found = [paper(layout, sinkers, speed) for speed in SPEEDS]
    forces = np.array([each["net_force"] for each in found]) / (sinkers * LABORATORY.width)
    assert np.all(np.diff([each["effective_height"] for each in found]) < 0)
    assert np.all(np.diff(forces) > 0)
    assert forces[0] < 1 < forces[-1]


@pytest.mark.parametrize(("layout", "speed"), [("uniform", 0.3), ("corners", 0.5), ("uniform", 2.1)])
def test_the_papers_300_steps_of_10_ms_settle_to_the_static_answer(layout, speed):
    net = diamond(LABORATORY, sinker_layout=layout)
    still, flowing = (Hanging(net, grouped(net, 100), Water(0.79, 1000, U), speed) for U in (0, speed))
    stepper, state = Stepper(flowing, still.settle()), flowing.settle()
    assert all(stepper.advance(0.01) for _ in range(300))
    stepped = measure(flowing, stepper.now.state, stepper.now.loads)
    static = measure(flowing, state, flowing.loads(state.places).forces)
    for name in ("effective_height", "net_force", "twine_tension"):
        assert getattr(stepped, name) == pytest.approx(getattr(static, name), rel=0.02)
