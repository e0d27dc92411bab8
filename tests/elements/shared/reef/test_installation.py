"""The landing load of both reefs, and the dome's shell."""

import math

import pytest

from designcheck import InputError, run
from tests.support import example

CONCRETE = {"strength": "30 N/mm^2", "bar_grade": "SD345"}
HOOPS = {"bar": "D16", "spacing": "150 mm", "cover": "70 mm"}


def installation(name, element, **changes):
    report = run(example(name, {f"elements.{element}.{key}": value for key, value in changes.items()}))
    return report, next(result for result in report.results if result.load_case == "installation")


@pytest.mark.parametrize(
    ("name", "element", "changes", "CD", "CA"),
    [
        ("great-reef", "reef", {}, 2, 1),
        ("great-reef", "reef", {"plan_area": "40 m^2", "density": "1100 kg/m^3"}, 2, 1),
        ("hemisphere-reef", "dome", {}, 0.5, 0.7),
        ("cube-reef", "cube", {}, 2, 1),
    ],
)
def test_the_landing_depth_balances_the_energy(name, element, changes, CD, CA):
    found = installation(name, element, **changes)[1].evaluation
    M, V, A, g, depth = (
        found[key] for key in ("reef_mass", "material_volume", "landing_area", "gravity", "landing_depth")
    )
    weight = (M - 1030 * V) * g
    v = min(0.8, math.sqrt(2 * weight / (1030 * CD * A)))
    kinetic, mean_drag = (M + CA * 1030 * V) * v**2 / 2, 1030 * CD * A * v**2 / 4
    assert (v < 0.8) == bool(changes)
    assert 5e7 * depth**3 / 3 == pytest.approx(kinetic + (weight - mean_drag) * depth)
    assert (found["landing_force"], found["landing_factor"] * M * g) == pytest.approx((5e7 * depth**2,) * 2)


def test_a_reef_by_tiers_has_its_landing_load_and_no_member_checks():
    report, landed = installation("great-reef", "reef")
    checks = (report.results[0].checks["member_stress"], landed.checks["lifting"], landed.checks["landing"])
    assert report.status == "pass"
    assert "landing_force" in landed.values
    assert [(check.status, check.missing) for check in checks] == [("not_checked", ("frame",))] * 3
    assert not landed.model.needs_solver("landing_force")


def test_a_reef_that_floats_does_not_land():
    assert installation("great-reef", "reef", density="900 kg/m^3")[1].evaluation["landing_force"] == 0


def test_a_dome_on_two_points_needs_bars():
    plain = installation("hemisphere-reef", "dome", concrete=CONCRETE, lifting_points=4)
    barred = installation("hemisphere-reef", "dome", concrete=CONCRETE, lifting_points=4, reinforcement=HOOPS)
    assert (plain[0].status, plain[1].checks["landing"].status, barred[0].status) == ("fail", "fail", "pass")


@pytest.mark.parametrize("points", [2, 3, 8])
def test_the_rims_moment_is_the_sum_of_its_harmonics(points):
    found = installation("hemisphere-reef", "dome", concrete=CONCRETE, lifting_points=points)[1].evaluation
    series = sum(1 / (2 * (j * points) ** 2 - 1) for j in range(1, 100_000)) / math.pi
    hook = 1.3 * 9.81 * 2300 * 2 * math.pi * (2**3 - 1.5**3) / 3
    assert found["shell_inextensional_moment_lifting"] == pytest.approx(hook * series, rel=1e-4)


@pytest.mark.parametrize(("concrete", "warnings"), [(CONCRETE, ["thick-shell"]), (None, [])])
def test_a_thick_wall_is_no_shell(concrete, warnings):
    asked = {"concrete": concrete, "lifting_points": 4, "reinforcement": HOOPS | {"bar": "D25"}} if concrete else {}
    report, landed = installation("hemisphere-reef", "dome", wall_thickness="1 m", **asked)
    assert [warning.id for warning in landed.warnings] == warnings
    assert report.status == ("unverified" if concrete else "pass")


def test_a_dome_whose_strength_is_asked_for_needs_its_lifting_points():
    assert installation("hemisphere-reef", "dome", concrete=CONCRETE, reinforcement=HOOPS)[0].status == "unverified"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"reinforcement": HOOPS}, "need a grade"),
        ({"concrete": CONCRETE, "reinforcement": HOOPS | {"cover": "25 cm"}}, "do not fit"),
    ],
)
def test_bars_that_cannot_be(changes, words):
    with pytest.raises(InputError, match=words):
        installation("hemisphere-reef", "dome", **changes)
