"""A chain and a floating buoy in time, against MoorDyn and an independent lumped-mass model."""

import pytest

from designcheck import run
from tests.chains import floating_buoy, shaken
from tests.support import reference


@pytest.mark.parametrize("case", reference("shaken-chains.csv"), ids=lambda case: case["case"])
def test_a_chain_whose_top_is_moved_pulls_as_in_moordyn(case):
    assert shaken(case) == pytest.approx(case["tension_N"], rel=0.1)


@pytest.mark.parametrize("row", reference("floating-buoys.csv"), ids=lambda row: f"{row['tension_N']:.0f}")
def test_the_tension_under_a_floating_buoy(row):
    found = run(floating_buoy(row)).results[0].evaluation["design_tension"]
    assert found == pytest.approx(row["tension_N"], rel=0.07)


def tension(row, **coefficients):
    project = floating_buoy(row)
    project["elements"]["buoy"]["coefficients"] = coefficients
    return run(project).results[0].evaluation


def test_the_tension_hangs_on_neither_the_step_nor_the_nodes():
    row = reference("floating-buoys.csv")[1]
    usual, finer = tension(row), tension(row, line_bars=32, line_steps_per_period=224)
    assert finer["design_tension"] == pytest.approx(usual["design_tension"], rel=0.05)


def test_in_a_ripple_the_motion_settles_to_the_static_answer():
    found = tension(reference("floating-buoys.csv")[1] | {"wave_height_m": 0.001})
    assert found["design_tension"] == pytest.approx(found["catenary_tension"], rel=0.03)
    assert found["design_offset"] == pytest.approx(found["trough_offset"], rel=0.01)
