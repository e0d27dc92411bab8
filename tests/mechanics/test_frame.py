"""Beams, sections and supports against their closed forms."""

import math

import numpy as np
import pytest

from designcheck.mechanics.frame import profiles
from designcheck.mechanics.frame.buckling import buckling_share
from designcheck.mechanics.frame.cracked import CrackedSection
from designcheck.mechanics.frame.polygons import edges_of, no_tension
from designcheck.mechanics.frame.stiffness import Analysis, Loads, MechanismError
from designcheck.mechanics.frame.supports import UP, FreeFrame
from tests.frames import lattice, skeleton

EA, GJ, EIY, EIZ = 2e9, 3e6, 5e6, 2e6
L, W = 6.0, 1e3


def beam(parts, *holds):
    frame = skeleton(np.outer(np.linspace(0, L, parts + 1), (1, 0, 0)), [(i, i + 1) for i in range(parts)])
    held = np.zeros((parts + 1, 6), bool)
    for node, freedoms in holds:
        held[node, freedoms] = True
    return Analysis(frame, held), Loads(np.tile((0, 0, -W), (parts, 1)), np.zeros((parts + 1, 3)))


def test_cantilever():
    analysis, _ = beam(1, (0, slice(6)))
    tip = analysis.displacements(np.array([np.zeros(6), (W, W, W, W, 0, 0)]))[1]
    assert tip[:4] == pytest.approx(W * np.array([L / EA, L**3 / (3 * EIZ), L**3 / (3 * EIY), L / GJ]))


@pytest.mark.parametrize(
    ("near", "far", "at_end", "in_span", "sag"),
    [
        (slice(4), [1, 2], 0, 1 / 8, 5 / 384),
        (slice(6), slice(6), 1 / 12, 1 / 24, 1 / 384),
        (slice(6), [1, 2], 1 / 8, 9 / 128, 1 / 192),
    ],
    ids=["simple", "fixed", "propped"],
)
def test_uniformly_loaded_beam(near, far, at_end, in_span, sag):
    analysis, loads = beam(2, (0, near), (2, far))
    moment = analysis.section_forces(loads)[1][4]
    assert (moment[0, 0], -moment.min()) == pytest.approx((at_end * W * L**2, in_span * W * L**2), abs=1e-6)
    assert analysis.displacements(analysis.at_nodes(loads))[1, 2] == pytest.approx(-sag * W * L**4 / EIY)


def test_a_long_slender_cantilever_is_no_mechanism():
    analysis, loads = beam(300, (0, slice(6)))
    assert analysis.displacements(analysis.at_nodes(loads))[-1, 2] == pytest.approx(-W * L**4 / (8 * EIY), rel=1e-4)


def test_a_pinned_tripod_is_a_truss():
    feet = [(3 * math.cos(angle), 3 * math.sin(angle), 0) for angle in np.radians([0, 120, 240])]
    held = np.zeros((4, 6), bool)
    held[:3, :3] = True
    analysis = Analysis(skeleton([*feet, (0, 0, 4)], [(0, 3), (1, 3), (2, 3)], pinned=True), held)
    forces = analysis.section_forces(Loads(np.zeros((3, 3)), np.outer([0, 0, 0, -W], UP)))[1]
    assert forces[0] == pytest.approx(-W / 3 * 5 / 4)
    assert forces[1:] == pytest.approx(0)


def test_a_pinned_box_is_a_mechanism():
    nodes, ends = lattice((2, 2, 2))
    with pytest.raises(MechanismError):
        FreeFrame(skeleton(nodes, ends, pinned=True), np.flatnonzero(nodes[:, 2] == 0))


@pytest.fixture(scope="module")
def grid():
    nodes, ends = lattice((3, 3, 3))
    return FreeFrame(skeleton(nodes, ends), np.flatnonzero(nodes[:, 2] == 0))


def weight(frame, force):
    return Loads(np.tile(force, (len(frame.lengths), 1)) / frame.lengths.sum(), np.zeros_like(frame.nodes))


def assert_balanced(frame, loads):
    forces = np.vstack([loads.nodal, loads.spread * frame.lengths[:, None]])
    points = np.vstack([frame.nodes, frame.nodes[frame.skeleton.ends].mean(axis=1)])
    assert np.r_[forces.sum(axis=0), np.cross(points, forces).sum(axis=0)] == pytest.approx(0, abs=1e-6 * W)
    assert frame.reactions(frame.at_nodes(loads)) == pytest.approx(0, abs=1e-6 * W)


@pytest.mark.parametrize("push", [(0, 0), (0.3, 0), (0.9, 0), (0.8, 0.8), (-0.5, 0.85)])
def test_the_bed_balances_the_loads_and_never_pulls(grid, push):
    loads, seated = grid.standing(weight(grid, W * np.array([*push, -1])))
    pressures = loads.nodal[grid.feet, 2]
    assert seated
    assert pressures.min() > -1e-6 * W
    assert_balanced(grid, loads)
    # The feet that bear stay in one plane, and the others rise above it.
    lift = grid.displacements(grid.at_nodes(loads))[grid.feet, 2]
    plan, bearing = np.column_stack([np.ones(9), grid.nodes[grid.feet, :2]]), pressures > 1e-6 * W
    gaps = lift - plan @ np.linalg.lstsq(plan[bearing], lift[bearing])[0]
    assert gaps[bearing] == pytest.approx(0, abs=1e-6 * np.abs(lift).max())
    assert gaps.min() > -1e-6 * np.abs(lift).max()


def test_a_frame_that_would_overturn_is_held_down(grid):
    loads, seated = grid.standing(weight(grid, W * np.array([1.1, 0, -1])))
    assert not seated
    assert_balanced(grid, loads)


def test_a_soft_bed_presses_evenly_under_a_centred_weight(grid):
    touching = grid.nodes[grid.skeleton.ends, 2] == 0
    lying = touching.all(axis=1)
    own = weight(grid, -W * UP)
    loads = grid.bedded(own, lying * 0.5, touching)
    assert (loads.spread - own.spread)[lying, 2] == pytest.approx(W / 24)
    assert_balanced(grid, loads)
    assert_balanced(grid, grid.bedded(weight(grid, -W * UP), touching.any(axis=1) * 0.5, touching))


def test_every_tilted_landing_balances(grid):
    centre = np.full(3, 2.0)
    edges, diagonals = list(grid.edges()), list(grid.diagonals(centre))
    assert [len(feet) for feet in (*edges, *diagonals)] == [3, 3, 3, 3, 2, 2]
    for feet in (*edges, *diagonals):
        normal = grid.balancing_normal(feet, centre)
        assert normal[2] == pytest.approx(1 if len(feet) == 2 else math.sqrt(0.5))
        assert_balanced(grid, grid.tilted(weight(grid, -W * normal), feet, normal))


@pytest.mark.parametrize("angle", [30, 60, 90])
def test_slings(grid, angle):
    corners = np.flatnonzero((grid.nodes[:, 2] == 4) & (grid.nodes[:, :2] != 2).all(axis=1))
    loads, tensions = grid.hanging(weight(grid, -W * UP), corners, np.full(3, 2.0), UP, math.radians(angle))
    assert tensions == pytest.approx(W / 4 / math.sin(math.radians(angle)))
    assert_balanced(grid, loads)


@pytest.mark.parametrize("points", [[14], [2, 26], [2, 14, 26]])
def test_from_one_point_or_a_line_it_swings_until_it_balances(grid, points):
    points, centre = np.array(points), np.array([2.05, 1.95, 2])
    up = grid.plumb_line(points, centre)
    assert up == pytest.approx(np.array([-0.05, 0.05, 2]) / math.sqrt(4.005))
    loads = weight(grid, -W * up)
    loads.nodal[[19, 7]] = np.outer((-1, 1), W * up) * 0.05 / 4  # a couple that moves the weight to that centre
    assert_balanced(grid, grid.hanging(loads, points, centre, up, 1.0)[0])
    assert grid.plumb_line(points, np.array([2.2, 1.8, 2])) is None


@pytest.mark.parametrize(
    ("profile", "area", "inertia"),
    [
        (profiles.circle(0.3185, 0.0103), 99.73, (11_900, 11_900)),  # JIS G 3444
        (profiles.h_section(0.2, 0.4, 0.008, 0.013), 81.92, (22_965, 1735)),  # (BD³ − bd³)/12
        (profiles.angle(0.1, 0.1, 0.01), 19.0, (73.43, 286.6)),  # 180.0 ∓ 106.6 about the legs
        (profiles.rectangle(0.2, 0.3), 600, (45_000, 20_000)),
    ],
)
def test_profiles_in_centimetres(profile, area, inertia):
    assert profile.area * 1e4 == pytest.approx(area, rel=1e-3)
    assert sorted(np.multiply(profile.inertia, 1e8)) == pytest.approx(sorted(inertia), rel=5e-3)


def test_torsion_of_a_square_is_saint_venants():
    square = profiles.rectangle(1, 1)
    assert (square.torsion, square.torsion_modulus) == pytest.approx((0.1406, 0.208), rel=3e-3)


def test_lateral_buckling_of_a_narrow_beam_is_prandtls():
    E, plate = 2e11, profiles.rectangle(0.01, 0.3)
    critical = math.pi / L * math.sqrt(E * plate.inertia[1] * E / 2.6 * plate.torsion) / plate.modulus[0]
    assert math.pi**2 * E / plate.lateral_slenderness(np.array(L)) ** 2 == pytest.approx(critical)


@pytest.mark.parametrize(
    ("e", "ratio"), [((0.1, 0), 1.6), ((0.3, 0), 2 / (3 * 0.2)), ((0.4, 0.3), 3 / (8 * 0.1 * 0.2))]
)
def test_pressure_under_a_square_that_takes_no_tension(e, ratio):
    corners = profiles.rectangle(1, 1).outline
    (plane,), settled = no_tension(edges_of(corners), np.array([[1, *e]]))
    assert settled
    assert (plane[0] + corners @ plane[1:]).max() == pytest.approx(ratio)


BARS = np.array([(y, z) for y in (-0.1, 0.1) for z in (-0.2, 0.2)])
SECTION = CrackedSection(profiles.rectangle(0.3, 0.5).outline, BARS, 2e-4, 15)


def test_a_doubly_reinforced_beam():
    b, d, top, nAs, M = 0.3, 0.45, 0.05, 15 * 4e-4, 3e4
    x = (math.sqrt((2 * nAs) ** 2 + 2 * b * nAs * (d + top)) - 2 * nAs) / b
    inertia = b * x**3 / 3 + nAs * ((d - x) ** 2 + (x - top) ** 2)
    assert np.ravel(SECTION.stresses(np.array([[0, M, 0]]))) == pytest.approx(np.array([x, 15 * (d - x)]) * M / inertia)
    working = {
        "neutral_angle": 0,
        "neutral_offset": x - 0.25,
        "cracked_inertia": inertia,
        "compressed_depth": x,
        "bar_distance": d - x,
    }
    assert SECTION.working(np.array([0, M, 0])) == pytest.approx(working)


@pytest.mark.parametrize(("N", "concrete", "bars"), [(1e5, 0, 1e5 / 8e-4), (-1e6, 1e6 / (0.15 + 15 * 8e-4), 0)])
def test_a_tie_and_a_strut(N, concrete, bars):
    found = SECTION.working(np.array([N, 0, 0]))
    slope = -N * found["neutral_offset"] / found["cracked_inertia"]
    assert (slope * found["compressed_depth"], 15 * slope * found["bar_distance"]) == pytest.approx(
        (concrete, bars), 1e-4
    )


@pytest.mark.parametrize("plane", [(-2e6, 2e7, 1e7), (3e6, 1e7, 2e7), (-6e6, 3e7, 1.5e7)])
def test_bending_about_both_axes_against_fibres(plane):
    y, z = np.meshgrid(*((np.arange(600) + 0.5) / 600 * size - size / 2 for size in (0.3, 0.5)))
    pressed = np.maximum(plane[0] + plane[1] * y + plane[2] * z, 0) * 0.15 / 600**2
    in_bars = 15 * (plane[0] + BARS @ plane[1:])
    forces = [
        (pressed * arm).sum() + 2e-4 * (in_bars * at).sum() for arm, at in ((-1, -1), (z, BARS[:, 1]), (y, BARS[:, 0]))
    ]
    expected = (plane[0] + 0.15 * plane[1] + 0.25 * plane[2], -in_bars.min())
    assert np.ravel(SECTION.stresses(np.array([forces]))) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("bar_area", [3e-5, 2e-4, 1.5e-3])
@pytest.mark.parametrize("depth", [0.5, 3.0])
def test_estimates_never_hide_the_governing_place(bar_area, depth):
    section = CrackedSection(profiles.rectangle(0.3, depth).outline, BARS * (1, 2 * depth), bar_area, 15)
    rng = np.random.default_rng(0)
    forces = rng.normal(size=(2000, 3)) * (3, depth, 0.3) * rng.uniform(0, 1, (2000, 3)) ** 2
    forces[:, 1:] = np.abs(forces[:, 1:])
    exact, estimated = (np.maximum(c / 9, s / 176) for c, s in (section.stresses(forces), section.estimates(forces)))
    assert (estimated / exact).min() > 0.97
    assert np.median(estimated / exact) == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize(("sills", "factor", "error"), [(False, 2, 0.01), (True, 1, 0.015)])
def test_posts_under_a_stiff_top_buckle_at_eulers_load(sills, factor, error):
    """One cubic is 0.75 % too stiff for a post on a pin, and 1.3 % for one that is fixed at both ends."""
    nodes, ends = lattice((2, 2, 2), 3.0)
    ends = ends if sills else ends[(ends % 2).any(axis=1)]
    rigidity = np.where((ends[:, :1] - ends[:, 1:]) % 2, (1e13, 1e6, 1e6, 1e6), 1e13)
    loads = Loads(np.zeros((len(ends), 3)), np.outer(nodes[:, 2] > 0, (0, 0, -1e3)))
    found = buckling_share(skeleton(nodes, ends, rigidity), np.flatnonzero(nodes[:, 2] == 0), loads)
    assert found == pytest.approx(1e3 * (3 * factor) ** 2 / (np.pi**2 * 1e6), rel=error)
