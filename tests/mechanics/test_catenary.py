"""The elastic catenary, against closed forms and the integration of its own differential equation."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad

from designcheck.mechanics.catenary import Catenary, CatenaryError


def powers(low, high):
    return st.floats(low, high).map(lambda exponent: 10**exponent)


def integrated(line, found):
    """The top's place, from dx/ds = H/T + H/EA and dz/ds = V/T + V/EA along the hanging part."""
    L, w, EA = line
    hanging, bends = L - found.grounded, [min(max(-found.Va / w, 0), L - found.grounded)] if w else None

    def along(part):
        def slope(s):
            V = found.Va + w * s
            return part(V) * (1 / math.hypot(found.H, V) + 1 / EA)

        return quad(slope, 0, hanging, points=bends, limit=200)[0]

    return found.grounded * (1 + found.H / EA) + along(lambda V: found.H), along(lambda V: V)


lines = st.builds(
    Catenary,
    powers(0, 3),
    st.one_of(powers(-4, 3), powers(-4, 1).map(lambda w: -w), st.just(0.0)),
    st.one_of(powers(5, 11), st.just(math.inf)),
)


@settings(max_examples=300)
@given(lines, st.floats(0, 0.999), powers(-2, 3))
def test_every_regime_closes_on_the_top_and_can_be_solved_back(line, share, pull):
    height, H = share * line.length, pull * line.length * max(abs(line.weight), 0.01)
    found = line.pulled(H, height)
    assert integrated(line, found) == pytest.approx((found.offset, height), abs=1e-6 * line.length)
    assert pytest.approx(line.weight * (line.length - found.grounded), abs=1e-9 * (H + found.V + found.Va)) == (
        found.V - found.Va
    )
    if 1e-10 * line.stiffness < H:  # a smaller stretch is lost in the rounding of the offset
        assert pytest.approx(H, rel=1e-3) == line.held(found.offset, height).H


def test_a_grounded_line_that_does_not_stretch_has_the_textbook_tension_and_length():
    found = Catenary(100, 50).pulled(2000, 10)
    hanging = math.sqrt(10**2 + 2 * 10 * 2000 / 50)
    assert math.hypot(found.H, found.V) == pytest.approx(2000 + 50 * 10)
    assert found.grounded == pytest.approx(100 - hanging)
    assert found.offset == pytest.approx(100 - hanging + 40 * math.acosh(1 + 10 / 40))
    assert found.Va == 0


@pytest.mark.parametrize("weight", [0, 1e-12, -1e-12])
def test_a_weightless_line_is_straight(weight):
    assert Catenary(50, weight).pulled(400, 30)[:4] == pytest.approx((400, 300, 300, 40))


@pytest.mark.parametrize(
    ("line", "height", "expected"),
    [
        (Catenary(10, 50), 10, (500, 0, 0)),
        (Catenary(30, 50), 10, (500, 0, 20)),
        (Catenary(10, 50, 1e6), 10.1, (10_250, 9750, 0)),
        (Catenary(10, 0, 1e6), 10.1, (10_000, 10_000, 0)),
        (Catenary(50, 0), 30, (0, 0, 40)),
        (Catenary(30, -2), 10, (-20, 40, 0)),
    ],
)
def test_with_no_pull_it_hangs_floats_or_is_stretched_upright(line, height, expected):
    assert line.pulled(0, height)[1:4] == pytest.approx(expected)
    assert line.held(0, height)[:3] == pytest.approx((0, *expected[:2]))


def test_a_line_that_cannot_reach_says_so():
    for attempt in (lambda line: line.pulled(1, 10), lambda line: line.pulled(0, 11), lambda line: line.held(8, 8)):
        with pytest.raises(CatenaryError):
            attempt(Catenary(10, 5))


@pytest.mark.parametrize("line", [Catenary(60, 50, 1e7), Catenary(12, 5), Catenary(30, -1, 1e5), Catenary(30, 0)])
def test_the_profile_runs_from_the_anchor_to_the_top_and_is_as_long_as_the_line(line):
    found = line.pulled(100, 10)
    x, z = line.profile(found, 400)
    assert (x[0], z[0], x[-1], z[-1]) == pytest.approx((0, 0, found.offset, 10))
    assert np.hypot(np.diff(x), np.diff(z)).sum() == pytest.approx(line.length, rel=2e-3)


@pytest.mark.parametrize(("pull", "height"), [(0, 10), (0, 6), (5, 10), (5, 6)])
def test_the_surface_stops_a_line_that_floats(pull, height):
    line = Catenary(50, -2)
    x, z = line.under_surface(line.pulled(pull, height), height, 10, 400)
    assert (x[0], z[0], z.max(), z[-1]) == pytest.approx((0, 0, 10, height), abs=1e-9)
    assert np.hypot(np.diff(x), np.diff(z)).sum() == pytest.approx(50, rel=1e-4)
    assert (np.diff(x) > -1e-9).all()
