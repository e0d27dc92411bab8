import math
from types import SimpleNamespace

import numpy as np
import pytest

from designcheck.formula import Solution
from designcheck.mechanics.cantilever import bending_modes, impact_response
from designcheck.mechanics.embedded_pile import pile_on_springs
from designcheck.mechanics.soil_springs import holding_length, soil_springs

EI, SPRING, P, HEIGHT = 5e8, 2e7, 1e5, 8.0
BETA = (SPRING / (4 * EI)) ** 0.25


def linear(modulus):
    return Solution({"ground": SimpleNamespace(diameter=0.8, cut=np.asarray, springs=lambda _: lambda y: modulus * y)})


def loaded(springs, length, force=P, *, fixed=False, axial=0.0, rigidity=EI):
    return pile_on_springs(
        springs, rigidity, HEIGHT, length, fixed, force, force * HEIGHT, force * HEIGHT**2, 0.0, axial
    )


def uniform(kind, curves="static", weight=0.0, cohesion=0.0, angle=0.0):
    layer = {
        "top_1": 0.0,
        "kind_1": kind,
        "weight_1": weight,
        "cohesion_1": cohesion,
        "angle_1": angle,
        "strain_1": 0.01,
    }
    return soil_springs(0.8, 0.0, curves, 0.5, **layer)


def test_linear_springs_give_changs_free_head():
    found, a = loaded(linear(SPRING), 40).values, 1 + 2 * BETA * HEIGHT
    assert found["moment"] == pytest.approx(P / (2 * BETA) * math.hypot(a, 1) * math.exp(-math.atan(1 / a)), rel=3e-4)
    assert found["deflection"] == pytest.approx(P * ((1 + BETA * HEIGHT) ** 3 + 0.5) / (3 * EI * BETA**3), rel=1e-5)


def test_linear_springs_give_changs_fixed_head():
    found = loaded(linear(SPRING), 40, fixed=True).values
    assert found["head_moment"] == pytest.approx(P * (HEIGHT + 1 / BETA) / 2, rel=1e-5)
    assert found["deflection"] == pytest.approx(P * ((1 + BETA * HEIGHT) ** 3 + 2) / (12 * EI * BETA**3), rel=1e-5)


def test_the_second_order_moment_of_a_beam_column():
    """In rock a pile is Timoshenko's cantilever, with M = P·tan(kl)/k, and it buckles at Euler's load."""
    euler, rock = math.pi**2 * EI / (2 * HEIGHT) ** 2, linear(1e20)
    k = math.sqrt(0.5 * euler / EI)
    found = loaded(rock, 1, axial=0.5 * euler).values
    assert found["moments"][0] == pytest.approx(P * math.tan(k * HEIGHT) / k, rel=1e-3)
    assert found["fixity"] == pytest.approx(HEIGHT, rel=1e-3)
    assert [loaded(rock, 1, axial=share * euler).values["gives_way"] for share in (0.99, 1.01)] == [False, True]


def test_a_rigid_pile_in_sand_at_its_limit():
    """Near the bed, pu = (C₁z + C₂D)·γ′z with API's 2.97 and 3.42 at 35°."""
    length, pivot = 4.0, 3.0
    R, Q = (
        lambda z, n=n: 9e3 * (2.970 * z ** (n + 3) / (n + 3) + 3.419 * 0.8 * z ** (n + 2) / (n + 2)) for n in (0, 1)
    )
    ground = uniform("sand", "cyclic", 1e4, angle=math.radians(35))
    found = holding_length(ground, 2 * R(pivot) - R(length), Q(length) - 2 * Q(pivot), False).values
    assert (found["length"], found["pivot"]) == pytest.approx((length, pivot), rel=1e-3)


def test_a_fixed_pile_slides_through_clay():
    force = 3 * 2e4 * 0.8 * 5 + 0.5 * 2e4 * 5**2 / 2
    assert holding_length(uniform("clay", cohesion=2e4), force, 0, True).values["length"] == pytest.approx(5, rel=1e-5)


@pytest.mark.parametrize("fixed", [False, True])
@pytest.mark.parametrize("soil", [uniform("sand", weight=1e4, angle=0.6), uniform("clay", cohesion=3e4)])
def test_the_beam_gives_way_where_the_limit_says(soil, fixed):
    length = holding_length(soil, P, P * HEIGHT, fixed).values["length"]
    below, above = (loaded(soil, length, share * P, fixed=fixed, rigidity=1e10) for share in (0.93, 1.01))
    assert below.converged and above.converged
    assert (below.values["gives_way"], above.values["gives_way"]) == (False, True)


def test_a_fixed_head_sways_as_one_oscillator():
    heavy = bending_modes(16, EI, 1e-3, 0, 0, 0, 16, 1e6, fixed_head=True)
    period = 2 * math.pi * math.sqrt(1e6 * 16**3 / (12 * EI))
    assert heavy.values["period"] == pytest.approx(period, rel=1e-6)
    assert impact_response(heavy, "goda", 0.0, period / 2, 16, 1e-6, 0.0).values["moment"] == pytest.approx(
        1.19619, rel=1e-3
    )
