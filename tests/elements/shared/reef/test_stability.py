import math

import numpy as np
import pytest
from scipy.optimize import fsolve

from designcheck import Current, FrameReef, HemisphereReef, InputError, LoadCase, Site, Wave, run
from designcheck.elements.base.element import prepare
from designcheck.elements.base.models import load_ruleset
from designcheck.rules.verdicts import Assessment, Status
from tests.support import example, statuses

BED = {"friction": 0.6, "allowable_pressure": "150 kPa", "slope": 0}
SITE = Site(depth="20 m", seabed=BED)
WEIGHT = 10e3 * (1 - 1030 / 2450) * 9.81


def frame(**changes):
    tiers = {"all": {"height": "4 m", "area": "10 m2"}}
    fields = {"mass": "10 t", "density": "2450 kg/m3", "base": {"width": "4 m", "contact_area": "2 m2"}, "tiers": tiers}
    return FrameReef(**fields | changes)


def dome(**changes):
    return HemisphereReef(**{"diameter": "4 m", "wall_thickness": "0.5 m", "density": "2300 kg/m3"} | changes)


def test_a_slope_by_hand():
    result = frame().check(
        Site(depth="20 m", seabed=BED | {"slope": "10 deg"}), LoadCase(current="1 m/s", direction="0 deg")
    )
    F, c, s = 0.5 * 1030 * 2 * 10, math.cos(math.radians(10)), math.sin(math.radians(10))
    R, M = WEIGHT * c - F * s, F * 2 * c + WEIGHT * 2 * s
    expected = {
        "sliding": (F * c + WEIGHT * s, 0.6 * R),
        "overturning": (M, 2 * R),
        "bearing": (2 * R / (3 * 2 * (0.5 - M / R / 4)), 150e3),
    }
    assert M / R > 4 / 6
    for name, pair in expected.items():
        assert [amount.value for amount in result.checks[name].amounts] == pytest.approx(pair)


def test_the_power_profile_acts_at_the_top():
    load = frame().current_load(SITE, Current(speed="1 m/s", profile="power"))
    assert load.horizontal_force.m_as("N") == pytest.approx(1030 * 10 * (4 / 20) ** (2 / 7))


def test_the_water_level_adds_to_the_depth():
    wave = Wave(height="3 m", period="9 s")
    raised = frame().check(SITE, LoadCase(wave=wave, water_level="2 m"))
    assert raised.horizontal_force == frame().wave_load(Site(depth="22 m"), wave).horizontal_force


def test_crossing_waves_and_current_add_as_vectors():
    wave, current = Wave(height="3 m", period="9 s", direction="0 deg"), Current(speed="1 m/s", direction="90 deg")
    load, phase = frame().wave_load(SITE, wave, current=current), np.linspace(0, 2 * np.pi, 100_000)
    um = load.orbital_velocity.m_as("m/s")
    velocity = um * np.cos(phase) + 1j
    force = 1030 * 10 * velocity * abs(velocity) - 1030 * 2 * (10e3 / 2450) * um * (2 * np.pi / 9) * np.sin(phase)
    assert load.horizontal_force.m_as("N") == pytest.approx(abs(force).max(), rel=1e-6)


def test_each_check_takes_its_own_worst_direction():
    tiers = {
        "low": {"height": "1 m", "area": {"0 deg": "12 m2", "90 deg": "1 m2"}},
        "high": {"height": "5 m", "area": {"0 deg": "1 m2", "90 deg": "8 m2"}},
    }
    result = frame(tiers=tiers).check(SITE, LoadCase(current="0.5 m/s"))
    assert result.checks["sliding"].direction.m_as("deg") == 0
    assert result.checks["overturning"].direction.m_as("deg") == pytest.approx(90)
    assert result.frontal_area.m_as("m^2") == 13
    with pytest.raises(InputError, match="no area for the direction 30°"):
        frame(tiers=tiers).current_load(SITE, "1 m/s", direction="30 deg")


def pressure_plane(x, y, ex, ey):
    """The plane of pressure over the mean, cut off at zero, whose resultant is at (ex, ey)."""

    def pressure(plane):
        return np.maximum(plane[0] + plane[1] * x + plane[2] * y, 0)

    return fsolve(lambda p: [np.mean(pressure(p) * arm) - e for arm, e in ((1, 1), (x, ex), (y, ey))], [1, ex, ey])


@pytest.mark.parametrize("degrees", [0, 10, 30, 45, 70])
@pytest.mark.parametrize("speed", [0.8, 1.2, 1.5, 1.9])
def test_the_pressure_under_a_rectangle_against_integration(degrees, speed):
    reef = frame(base={"width": "4 m", "length": "5 m", "contact_area": "2 m2"})
    result = reef.check(SITE, LoadCase(current=f"{speed} m/s", direction=f"{degrees} deg"))
    e, angle = 1030 * 10 * speed**2 * 2 / WEIGHT, math.radians(degrees)
    x, y = np.meshgrid(*((np.arange(200) + 0.5) / 200 * side - side / 2 for side in (4, 5)))
    plane = pressure_plane(x, y, e * math.cos(angle), e * math.sin(angle))
    assert result.checks["bearing"].demand.m_as("Pa") == pytest.approx(plane @ [1, 2, 2.5] * WEIGHT / 2, rel=5e-4)


def test_the_corner_pressure_is_exact_for_every_shape_of_the_pressed_part():
    x, y = np.meshgrid(*[(np.arange(600) + 0.5) / 600 - 0.5] * 2)
    planes = np.random.default_rng(0).uniform((-0.1, 0, 0), (1, 2, 2), (60, 3))
    pressures = (np.maximum(p + q * x + r * y, 0) for p, q, r in planes)
    mean, ex, ey = np.array([[np.mean(each * arm) for arm in (1, x, y)] for each in pressures]).T
    loaded = {"eccentricity": 4 * np.hypot(ex, ey) / mean, "direction": np.arctan2(ey, ex)}
    found = frame().check(SITE, LoadCase(current="1 m/s")).evaluation.changed(loaded)["pressure_ratio"]
    assert found == pytest.approx(planes @ (1, 0.5, 0.5) / mean, rel=1e-4)


def test_an_oblong_base_is_pressed_hardest_between_its_side_and_its_corner():
    reef = frame(base={"width": "4 m", "length": "10 m", "contact_area": "2 m2"})
    found = reef.check(SITE, LoadCase(current="0.8 m/s")).checks["bearing"].demand.m_as("Pa")
    e = 1030 * 10 * 0.8**2 * 2 / WEIGHT
    assert found == pytest.approx((1 + 6 * e * math.hypot(1 / 4, 1 / 10)) * WEIGHT / 2, rel=3e-3)


@pytest.mark.parametrize("wall", [0.3, 2.0])
@pytest.mark.parametrize("e", [0.3, 1.0, 1.5])
def test_the_pressure_under_a_ring_against_integration(wall, e):
    result = dome(wall_thickness=f"{wall} m").check(SITE, LoadCase(current="1 m/s"))
    radius = np.sqrt(np.linspace((2 - wall) ** 2, 4, 401)[1::2])[:, None]
    angle = (np.arange(400) + 0.5) / 400 * 2 * np.pi
    plane = pressure_plane(radius * np.cos(angle), radius * np.sin(angle), e, 0)
    found = result.evaluation.changed({"eccentricity": e})["ring_pressure_ratio"]
    assert found == pytest.approx(plane[0] + 2 * plane[1], rel=2e-3)


@pytest.mark.parametrize(
    ("reef", "case"),
    [
        (frame(density="900 kg/m3"), LoadCase()),
        (frame(density="1030 kg/m3"), LoadCase()),
        (dome(), LoadCase(wave=Wave(height="6 m", period="11 s"))),
    ],
    ids=["floats", "weightless", "lifted"],
)
def test_a_reef_that_does_not_press_on_the_bed_fails_in_bearing_too(reef, case):
    result = reef.check(SITE, case)
    assert {statuses(result)[name] for name in ("sliding", "overturning", "bearing")} == {"fail"}
    assert result.checks["bearing"].demand is None
    assert result.checks["sliding"].utilisation is None


@pytest.mark.parametrize(
    ("friction", "current", "status"), [(0, "0 m/s", "pass"), (0, "1 cm/s", "fail"), (0.6, None, "pass")]
)
def test_no_load_and_no_friction(friction, current, status):
    result = frame().check(Site(depth="20 m", seabed={"friction": friction, "slope": 0}), LoadCase(current=current))
    assert result.checks["sliding"].status == status


@pytest.mark.parametrize(
    ("allowed", "status"), [("49.05 kPa", "pass"), ("0.04905 N/mm2", "pass"), ("49.04999 kPa", "fail")]
)
def test_exactly_on_the_limit(allowed, status):
    site = Site(depth="20 m", seabed={"allowable_pressure": allowed, "slope": 0})
    assert frame(mass="20 t", density="2060 kg/m3").check(site, LoadCase()).checks["bearing"].status == status


def test_deleting_the_friction_of_a_sliding_reef_is_no_pass():
    assert run(example("great-reef"), ruleset="jp-guideline").status == "fail"
    report = run(example("great-reef", {"site.seabed.friction": None}), ruleset="jp-guideline")
    assert report.status == "unverified"
    assert report.results[0].checks["sliding"].missing == ("seabed_friction",)


@pytest.mark.parametrize("ruleset", ["jp-guideline", "model-tests"])
def test_a_thousand_depths_at_once_equal_single_runs(ruleset):
    reef, depths = dome(underside="vented"), np.linspace(6, 120, 1000)
    case = LoadCase(wave=Wave(height="5 m", period="11 s", theory="linear"))
    whole = Assessment(
        *prepare(reef, SITE, case, load_ruleset(ruleset), ("dome", "storm")), arrays={"site_depth": depths}
    )
    forces, verdicts, warnings = whole.value("horizontal_force"), whole.status, whole.warnings()
    assert len(set(verdicts)) > 1
    assert warnings
    for index in range(0, 1000, 7):
        single = reef.check(Site(depth=f"{float(depths[index])!r} m", seabed=BED), case, ruleset=ruleset)
        assert forces[index] == pytest.approx(single.horizontal_force.m_as("N"), rel=1e-10)
        assert Status(verdicts[index]).word == single.status
        assert {name: Status(o.status[index]).word for name, o in whole.checks.items()} == statuses(single)
        assert {id for id, mask in warnings.items() if mask[index]} == {warning.id for warning in single.warnings}


@pytest.mark.parametrize("beyond", [1e-9, 1e-7, 1e-5])
def test_just_outside_the_kern_the_corner_has_twice_the_mean_pressure(beyond):
    found = frame().check(SITE, LoadCase(current="1 m/s", direction="45 deg")).evaluation
    e = (1 + beyond) * 4 / (6 * math.sqrt(2))
    assert found.changed({"eccentricity": e})["pressure_ratio"] == pytest.approx(2, rel=1e-4)
