"""A line of segments and bodies, against closed forms and a general integrator."""

import math
import os
import random

import numpy as np
import pytest

from designcheck.mechanics.catenary import Catenary, CatenaryError
from designcheck.mechanics.line.parts import Body, Segment, length_of, weight_of
from designcheck.mechanics.line.statics import hang, moor
from tests.lines import parts_of
from tests.support import reference


@pytest.mark.parametrize("row", reference("segments.csv"), ids=lambda row: row["case"])
def test_the_reference_lines(row):
    shape = hang(parts_of(row), row["pull_N"], row["height_m"])
    found = (shape.tension[-1], shape.anchor_uplift, shape.offset)
    assert found == pytest.approx((row["top_tension_N"], row["anchor_uplift_N"], row["offset_m"]), rel=1e-4)


@pytest.mark.parametrize("weight", [50, 0, -2])
@pytest.mark.parametrize("pull", [0, 300, 3e4])
def test_a_uniform_line_cut_in_three_is_one_catenary(weight, pull):
    shape = hang([Segment(length, weight, 2e6) for length in (10, 25, 15)], pull, 20)
    whole = Catenary(50, weight, 2e6).pulled(pull, 20)
    found = (shape.anchor_pull, shape.top_vertical, shape.anchor_uplift, shape.offset, shape.grounded)
    assert found == pytest.approx(whole, rel=1e-5, abs=1e-4)


def test_a_clump_on_the_bed_is_the_anchor_of_the_line_above_it():
    shape = hang([Segment(20, 45), Body(5000, entry=2), Segment(20, 45, entry=3)], 2000, 12)
    above = Catenary(20, 45).pulled(2000, 12)
    assert 0 < above.Va < 5000
    found = (shape.top_vertical, shape.anchor_uplift, shape.offset, shape.grounded)
    assert found == pytest.approx((above.V, 0, 20 + above.offset, 20))


def test_a_float_lifts_a_hump_out_of_a_line_on_the_bed():
    shape = hang([Segment(30, 40), Body(-800), Segment(70, 40)], 500, 10)
    hump = (math.hypot(500, 400) - 500) / 40  # each side hangs by half the buoyancy
    assert np.interp(30, shape.arc, shape.z) == pytest.approx(hump)
    assert shape.grounded == pytest.approx(Catenary(100, 40).pulled(500, 10).grounded - 20)


def test_a_float_that_would_surface_floats_there():
    shape = hang([Segment(30, 10), Body(-5000), Segment(10, 10)], 400, 12, surface=12)
    below = Catenary(30, 10).pulled(400, 12)
    assert shape.z.max() == pytest.approx(12, abs=1e-4)
    assert (shape.top_vertical, shape.anchor_uplift) == pytest.approx((50, below.Va), rel=1e-4)


def test_a_rope_that_floats_lies_along_the_surface():
    shape = hang([Segment(100, -2)], 20, 10, surface=10)
    rising = Catenary(100, 2).pulled(20, 10)
    assert (shape.anchor_uplift, shape.offset) == pytest.approx((rising.V, rising.offset), rel=1e-4)


def test_a_line_that_cannot_reach():
    with pytest.raises(CatenaryError):
        hang([Segment(5, 10), Segment(4, 1)], 100, 10)


def test_a_weightless_string_keeps_its_tension_and_bends_as_pode_found():
    """With drag only across it, cot φ grows by the drag per length over the tension."""
    shape = moor([Segment(300, 0, drag_across=0.03)], 100, 2000, lambda z: 1.0, 1000)
    T, load = math.hypot(100, 2000), 0.5 * 1000 * 0.03
    top, foot = 100 / 2000, 100 / 2000 + load * 300 / T
    assert shape.anchor_pull / shape.anchor_uplift == pytest.approx(foot, rel=1e-3)
    assert shape.height == pytest.approx(T / load * (math.asinh(foot) - math.asinh(top)), rel=1e-3)


def test_a_string_in_a_sheared_current_against_an_integrator():
    from scipy.integrate import solve_ivp

    def flow(z):
        return 0.2 + z / 250

    def slope(_, y, line):
        H, V, _, z = y
        T = math.hypot(H, V)
        along = np.array([H, V]) / T
        u = np.array([flow(z), 0.0])
        ut = u @ along * along
        drag = 515 * (line.drag_across * np.linalg.norm(u - ut) * (u - ut) + line.drag_along * np.linalg.norm(ut) * ut)
        return [drag[0], drag[1] - line.weight, *(-along * (1 + T / line.stiffness))]

    chain = Segment(20, 60, 2e7, drag_across=0.04, drag_along=0.02)
    rope = Segment(90, 0.5, 2e5, drag_across=0.024, drag_along=0.001)
    parts = [chain, rope, Body(-900, drag_area=0.3), rope]
    shape = moor(parts, 300, 1800, flow)
    y = np.array([300, 1800, shape.offset, shape.height])
    for part in reversed(parts):
        if isinstance(part, Body):
            y[:2] += 515 * flow(y[3]) ** 2 * part.drag_area, -part.weight
        else:
            y = solve_ivp(slope, (0, part.length), y, args=(part,), rtol=1e-9, atol=1e-9).y[:, -1]
    assert y[:2] == pytest.approx([shape.anchor_pull, shape.anchor_uplift], rel=1e-3)
    assert y[2:] == pytest.approx([0, 0], abs=0.1)


def random_line(r):
    parts = []
    for _ in range(r.randint(1, 5)):
        weight, EA = r.choice([0, -0.5, 0.4, 15, 90]), r.choice([1e5, 1e6, 4e7])
        parts.append(Segment(r.uniform(2, 80), weight, EA, drag_across=0.04, drag_along=r.choice([0, 0.02])))
        if r.random() < 0.5:
            parts.append(Body(r.choice([-1, 1]) * r.uniform(10, 3000), drag_area=r.uniform(0, 0.5)))
    return parts


@pytest.mark.parametrize("seed", range(int(os.environ.get("DESIGNCHECK_SEEDS", "40"))))
def test_any_line_stays_in_the_water_and_balances(seed):
    r = random.Random(seed)
    parts, speed, pull = random_line(r), r.choice([0, 0.05, 1.5]), r.choice([0, 30, 2e3, 5e4])
    length = length_of(parts)
    height = r.choice([0, r.uniform(0.05, 0.99)]) * length
    surface = height + r.choice([0, 3]) or 5
    shape = hang(parts, pull, height, (lambda z: speed) if speed else None, surface=surface)
    slack = 2e-4 * length
    assert (shape.arc[-1], shape.z[-1]) == pytest.approx((length, height), abs=slack)
    assert -slack <= shape.z.min() <= shape.z.max() <= surface + slack
    assert all(piece.support * piece.part.weight <= 0 for piece in shape.pieces)
    if not speed and not any(piece.support for piece in shape.pieces):
        assert shape.top_vertical - shape.pieces[0].lower_V == pytest.approx(weight_of(parts), abs=1e-6)
