"""The frame solver against PyNiteFEA, and the dome's rim against its shell elements."""

import itertools

import numpy as np
import pytest

from designcheck import run
from designcheck.mechanics.frame.stiffness import Analysis, Loads
from designcheck.mechanics.frame.supports import FreeFrame
from tests.frames import in_pynite, lattice, skeleton
from tests.support import example


def random_frame(rng, count=9, extra=8):
    """A rigid tree through random nodes, with further members of which half are pinned."""
    tree = [(int(rng.integers(node)), node) for node in range(1, count)]
    others = [pair for pair in itertools.combinations(range(count), 2) if pair not in tree]
    ends = tree + [others[i] for i in rng.choice(len(others), extra, replace=False)]
    rigidity = np.array([2e9, 3e6, 5e6, 2e6]) * rng.uniform(0.2, 5, (len(ends), 4))
    pinned = np.arange(len(ends)) >= len(ends) - extra // 2
    return skeleton(rng.uniform(-4, 4, (count, 3)), ends, rigidity, pinned, rng.uniform(-3, 3, len(ends)))


def assert_same_forces(analysis, loads, model, tolerance):
    stations, ours = analysis.section_forces(loads)
    theirs = np.empty_like(ours)
    for (i, j), x in np.ndenumerate(stations):
        member = model.members[f"M{i}"]
        x = min(x, member.L())
        shears = (member.shear(axis, x, "0") for axis in ("Fy", "Fz"))
        moments = (member.moment(axis, x, "0") for axis in ("My", "Mz"))
        theirs[:, i, j] = (member.axial(x, "0"), *shears, member.torque(x, "0"), *moments)
    # PyNiteFEA takes compression as positive, and has its own signs for the rest.
    assert ours[0] == pytest.approx(-theirs[0], abs=tolerance * np.abs(theirs).max())
    assert np.abs(ours) == pytest.approx(np.abs(theirs), abs=tolerance * np.abs(theirs).max())


@pytest.mark.parametrize("seed", range(6))
def test_random_frames(seed):
    rng = np.random.default_rng(seed)
    frame, held = random_frame(rng), np.zeros((9, 6), bool)
    held[0], held[1:3, :3] = True, True
    loads = Loads(rng.normal(0, 1e3, (len(frame.ends), 3)), rng.normal(0, 5e3, (9, 3)))
    analysis, model = Analysis(frame, held), in_pynite(frame, held, [loads])
    model.analyze_linear(check_stability=False)

    def at_nodes(keys):
        return np.array([[getattr(node, key)["0"] for key in keys.split()] for node in model.nodes.values()])

    moved, reactions = at_nodes("DX DY DZ RX RY RZ"), at_nodes("RxnFX RxnFY RxnFZ RxnMX RxnMY RxnMZ")
    forces = analysis.at_nodes(loads)
    assert analysis.displacements(forces) == pytest.approx(moved, abs=1e-8 * np.abs(moved).max())
    assert analysis.reactions(forces) == pytest.approx(reactions, abs=1e-8 * np.abs(reactions).max())
    assert_same_forces(analysis, loads, model, 1e-8)


def test_a_free_frame_on_its_feet_is_a_frame_on_rollers():
    nodes, ends = lattice((3, 2, 2))
    frame, feet = skeleton(nodes, ends), np.flatnonzero(nodes[:, 2] == 0)
    loads = Loads(np.outer(np.random.default_rng(1).uniform(1e3, 2e3, len(ends)), (0, 0, -1)), np.zeros_like(nodes))
    held = np.zeros((len(nodes), 6), bool)
    held[feet, 2] = held[feet[0], :2] = held[feet[-1], 1] = True
    model = in_pynite(frame, held, [loads])
    model.analyze_linear(check_stability=False)
    free = FreeFrame(frame, feet)
    assert_same_forces(free, free.standing(loads)[0], model, 1e-7)


@pytest.mark.parametrize("t", [0.04, 0.1, 0.4])
def test_the_rim_of_a_dome_on_two_points(t):
    """A quarter of a dome under its weight. Ours may not be below the element at the support, 0.1 radii wide."""
    from Pynite import FEModel3D

    R, around, up, nu = 2.0, 16, 14, 0.2
    model = FEModel3D()
    model.add_material("concrete", 2.5e10, 2.5e10 / (2 + 2 * nu), nu, 0)
    latitudes = np.radians(86) * np.linspace(0, 1, up + 1) ** 1.7
    for (i, a), (j, b) in itertools.product(enumerate(latitudes), enumerate(np.linspace(0, np.pi / 2, around + 1))):
        model.add_node(f"{i} {j}", R * np.cos(a) * np.cos(b), R * np.cos(a) * np.sin(b), R * np.sin(a))
        model.def_support(f"{i} {j}", j == around, j == 0, i == j == 0, j == 0, j == around, j in (0, around))
    shares = np.diff(np.sin(latitudes)) / np.sin(latitudes[-1]) / (16 * around)
    for i, j in np.ndindex(up, around):
        corners = [f"{i} {j}", f"{i} {j + 1}", f"{i + 1} {j + 1}", f"{i + 1} {j}"]
        model.add_quad(f"Q{i} {j}", *corners, t, "concrete")
        for corner in corners:
            model.add_node_load(corner, "FZ", -shares[i])
    model.analyze_linear(check_stability=False)
    moment, membrane = (
        abs(found(0, 0).flat[0]) for found in (model.quads["Q0 0"].moment, model.quads["Q0 0"].membrane)
    )

    dome = {"diameter": f"{2 * R + t} m", "wall_thickness": f"{t} m", "concrete": {"strength": "24 N/mm^2"}}
    found = run(example("hemisphere-reef", {f"elements.dome.{key}": value for key, value in dome.items()})).results[2]
    P = found.evaluation["landing_force"]
    assert found.evaluation["shell_hoop_moment_landing"] / P == pytest.approx(moment, rel=0.05)
    assert 1 <= found.evaluation["shell_plain_hoop_stress_landing"] / P / (6 * moment / t**2 + membrane) <= 1.06
