"""Domes as they are made, marine growth, enclosed water and the soil, by hand."""

from math import exp, pi, radians, sqrt, tan
from pathlib import Path

import pytest
import yaml

from designcheck import run
from tests.support import example

RHO, G = 1030, 9.81
DOME = "elements.dome"


def dome(changes):
    calm = {"load_cases": {"tide": {"current": "0.5 m/s"}}, "compare": []}
    return run(example("hemisphere-reef", calm | changes)).results[0]


@pytest.mark.parametrize(("width", "height", "mass"), [(1.2, 0.9, 1200), (1.0, 0.7, 300), (1.6, 1.3, 2000)])
def test_a_commercial_dome_is_half_a_spheroid(width, height, mass):
    sizes = {"diameter": f"{width} m", "height": f"{height} m", "mass": f"{mass} kg", "wall_thickness": None}
    result = dome({f"{DOME}.{key}": value for key, value in sizes.items()})
    found = result.evaluation
    assert found["frontal_area"] == pytest.approx(pi * width * height / 4)
    assert found["displaced_volume"] == pytest.approx(2 / 3 * pi * (width / 2) ** 2 * height)
    assert found["force_height"] == pytest.approx(4 * height / (3 * pi))
    assert found["submerged_weight"] == pytest.approx(mass * G * (1 - RHO / 2300))
    inner = found["inner_radius"] ** 2 * found["inner_height"]
    assert 2300 * 2 / 3 * pi * ((width / 2) ** 2 * height - inner) == pytest.approx(mass)
    assert result.status == "pass"


def test_holes_take_off_weight_and_no_force():
    whole, holed = (dome({f"{DOME}.open_fraction": share}).evaluation for share in (0, 0.3))
    assert whole["submerged_weight"] == pytest.approx(2 / 3 * pi * (2**3 - 1.5**3) * (2300 - RHO) * G)
    assert holed["submerged_weight"] == pytest.approx(0.7 * whole["submerged_weight"])
    assert holed["horizontal_force"] == whole["horizontal_force"]


def test_growth_widens_a_dome_and_its_weight_does_not_hold_it():
    clean, fouled = (dome(changes) for changes in ({}, {f"{DOME}.fouling": {"thickness": "100 mm"}}))
    assert fouled.evaluation["frontal_area"] == pytest.approx(pi * 4.2**2 / 8)
    assert fouled.checks["sliding"].capacity < clean.checks["sliding"].capacity
    assert fouled.checks["bearing"].demand > clean.checks["bearing"].demand


def test_enclosed_water_adds_to_the_inertia():
    case = {"load_cases": {"swell": {"wave": {"height": "3 m", "period": "10 s"}, "direction": "0 deg"}}, "compare": []}
    changes = [case | {"elements.reef.enclosed_volume": f"{volume} m^3"} for volume in (0, 50)]
    empty, full = (run(example("great-reef", each), ruleset="jp-guideline").results[0].evaluation for each in changes)
    assert [each["displaced_volume"] for each in (empty, full)] == pytest.approx([30 / 2.45, 30 / 2.45 + 50])
    assert full["horizontal_force"] > 2 * empty["horizontal_force"]
    assert full["submerged_weight"] == empty["submerged_weight"]


def test_members_of_no_stated_shape_may_be_plates_that_enclose_water():
    def sliding(**shape):
        reef = {"type": "FrameReef", "mass": "2.6 t", "density": "7850 kg/m^3", "base": {"width": "4 m"}, **shape}
        reef["tiers"] = {"all": {"height": "3 m", "area": {"0 deg": "8 m^2", "45 deg": "8 m^2"}}}
        site = {"depth": "25 m", "seabed": {"friction": 0.5, "slope": 0}}
        project = {"site": site, "load_cases": {"storm": {"wave": {"height": "3.5 m", "period": "8 s"}}}}
        return run(project | {"elements": {"box": reef}}).results[0].checks["sliding"].status

    assert [sliding(member_shape="square"), sliding(member_shape="plate"), sliding()] == ["pass", *["unverified"] * 2]


def on(soil):
    return dome({"site.seabed": {"slope": 0, "soil": soil}, f"{DOME}.wall_thickness": "2 m"})


CLAY = {"kind": "clay", "spt_n": 1}
SAND = {"kind": "sand", "thickness": "0.5 m", "friction_angle": "32 deg", "submerged_unit_weight": "9 kN/m^3"}


@pytest.mark.parametrize("soil", [CLAY, [SAND, CLAY]])
def test_a_typed_pressure_on_a_clay_of_unknown_strength_is_unverified(soil):
    found = dome({"site.seabed": {"slope": 0, "friction": 0.6, "allowable_pressure": "500 kPa", "soil": soil}})
    assert (found.checks["bearing"].status, found.checks["overturning"].status) == ("unverified", "pass")
    assert "clay-strength-not-given" in {each.id for each in found.warnings}


@pytest.mark.parametrize(
    ("names", "status"),
    [(["upper", "lower"], "unverified"), (["上段", "中段"], "unverified"), (["下段", "上段"], "pass"), ("ba", "pass")],
)
def test_tiers_that_are_named_from_the_top_down_are_doubted(names, status):
    tiers = {name: {"height": "2 m", "area": "20 m^2"} for name in names}
    report = run(example("great-reef", {"elements.reef.tiers": tiers, "compare": []}))
    assert report.results[0].checks["overturning"].status == status


def test_the_unlisted_side_of_an_oblong_reef_is_doubted():
    def overturning(**across):
        tiers = {"all": {"height": "6 m", "area": {"0 deg": "9 m^2", **across}}}
        reef = {"type": "FrameReef", "heading": "N", "mass": "25 t", "density": "2400 kg/m^3", "tiers": tiers}
        reef["base"] = {"width": "6 m", "length": "2.5 m"}
        site = {"depth": "45 m", "seabed": {"friction": 0.6, "slope": 0}}
        case = {"current": {"speed": "1.4 m/s", "flows_to": "E"}}
        found = run({"site": site, "load_cases": {"it": case}, "elements": {"it": reef}})
        return found.results[0].checks["overturning"].status

    assert [overturning(**{"90 deg": f"{A} m^2"}) for A in (21.6, 26)] == ["pass", "fail"]
    assert overturning() == "unverified"


def test_a_cube_of_angles_stands_on_the_flat_legs_of_its_sills():
    section = {"material": "steel", "shape": "angle", "width": "150 mm", "thickness": "15 mm"}
    reef = {"type": "FrameReef", "steel": {"grade": "SS400", "corrosion": "0 mm"}}
    project = {"site": {"depth": "40 m"}, "load_cases": {"it": {"current": "0.2 m/s", "direction": "0 deg"}}}
    found = run(project | {"elements": {"it": reef | {"frame": {"cube": "3 m", "section": section}}}}).results[0]
    assert found.evaluation["bearing_area"] == pytest.approx(4 * 2.7 * 0.15, rel=0.03)
    assert found.evaluation["reef_height"] == pytest.approx(3)


def on_sills(nodes, members, case):
    """A frame of 300 mm concrete bars on a ring of sills 3 m square."""
    section = {"material": "concrete", "shape": "bar", "width": "300 mm"}
    corners = {"A": (0, 0, 0), "B": (3, 0, 0), "C": (3, 3, 0), "D": (0, 3, 0)} | nodes
    frame = {"section": section, "nodes": {name: [f"{x} m" for x in at] for name, at in corners.items()}}
    frame["members"] = {each: list(each) for each in ("ABCDA", *members)}
    reef = {"type": "FrameReef", "concrete": {"strength": "36 N/mm^2"}, "heading": "N", "frame": frame}
    site = {"depth": "35 m", "seabed": {"friction": 0.6, "allowable_pressure": "15 kPa", "slope": 0}}
    return run({"site": site, "load_cases": {"it": case}, "elements": {"it": reef}}).results[0]


def test_a_lopsided_frame_is_checked_at_slack_water():
    """Its own weight, 0.79 m off centre on a rigid ring, gives at least 16.5 kPa."""
    wall = {"E": (0, 0, 4), "F": (0, 3, 4), "G": (0, 0, 2), "H": (0, 3, 2)}
    bearing = on_sills(wall, ["AGEFHD", "GH"], {"current": {"speed": "1.2 m/s", "flows_to": "N"}}).checks["bearing"]
    assert (bearing.utilisation < 1, bearing.status) == (True, "unverified")


def test_rafters_do_not_reach_below_the_sills():
    found = on_sills({"E": (1.5, 0, 2.6), "F": (1.5, 3, 2.6)}, ["AEB", "DFC", "EF"], {"current": "0.1 m/s"})
    assert found.evaluation["bearing_area"] == pytest.approx(4 * 3 * 0.3, rel=0.05)


def test_a_dome_that_is_lighter_than_its_wall_has_holes():
    """A solid wall weighs 7.93 t, so 4.76 t is 40 % holes. That makes the pressure 1/0.6 times as much."""
    sizes = {"diameter": "3 m", "wall_thickness": "0.3 m", "mass": "4.76 t"}
    changes = {f"{DOME}.{key}": value for key, value in sizes.items()} | {"site.seabed.allowable_pressure": "14 kPa"}
    unstated, holed = (dome(changes | own).checks["bearing"] for own in ({}, {f"{DOME}.open_fraction": 0.4}))
    assert holed.utilisation == pytest.approx(unstated.utilisation / 0.6)
    assert (unstated.status, holed.status) == ("unverified", "fail")


def test_accepting_a_typed_direction_does_not_accept_a_slope_across_it():
    """With the slope across it, its own weight presses with 250.7/4 × (1 + 6 × 0.25/2) = 110 kPa, of 100 allowed."""
    project = yaml.safe_load((Path(__file__).with_name("unsafe") / "unsafe-cross-slope.yaml").read_text("utf-8"))
    project["load_cases"] = {"tide": {"current": "0.5 knot", "direction": "0 deg"}}
    del project["elements"]["wall"]["heading"]
    project["elements"]["wall"]["accept"] = dict.fromkeys(("other-direction", "between-directions"), "Set by divers")
    report = run(project)
    assert (report.status, "slope-across-reef" in {each.id for each in report.warnings}) == ("unverified", True)


def test_a_solid_dome_on_clay():
    checks = on({"kind": "clay", "cohesion": "12 kPa", "submerged_unit_weight": "6 kN/m^3"}).checks
    assert checks["sliding"].capacity.m_as("kN") == pytest.approx(12 * pi * 2**2)
    assert checks["bearing"].capacity.m_as("kPa") == pytest.approx(5.14 * 1.2 * 12 / 2.5)


def test_a_solid_dome_on_sand():
    phi, result = radians(33), on({"kind": "sand", "friction_angle": "33 deg", "submerged_unit_weight": "10 kN/m^3"})
    meyerhof = (exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2 - 1) * tan(1.4 * phi)
    assert meyerhof == pytest.approx(26.2, abs=0.1)  # as tabulated for 33°
    assert result.checks["bearing"].capacity.m_as("kPa") == pytest.approx(0.3 * 10 * 4 * meyerhof / 2.5)
    assert result.checks["sliding"].capacity.m_as("N") == pytest.approx(
        tan(2 / 3 * phi) * result.evaluation["normal_force"], rel=1e-3
    )


def test_soft_clay_under_a_thin_sand_limits_the_bearing():
    sand = {"kind": "sand", "friction_angle": "35 deg", "submerged_unit_weight": "10 kN/m^3", "thickness": "1 m"}
    found = on([sand, {"kind": "clay", "cohesion": "5 kPa", "submerged_unit_weight": "5 kN/m^3"}]).checks["bearing"]
    assert found.capacity.m_as("kPa") == pytest.approx((1 + 1 / 4) * 5.14 * 1.2 * 5 / 2.5)


SAND = {"kind": "sand", "friction_angle": "38 deg", "submerged_unit_weight": "10 kN/m^3"}
MUD = {"kind": "clay", "cohesion": "2 kPa", "submerged_unit_weight": "5 kN/m^3"}


@pytest.mark.parametrize(("soil", "spread"), [(MUD, 1), ([SAND | {"thickness": "0.2 m"}, MUD], 1 + 0.2 / 4)])
def test_a_typed_friction_and_pressure_do_not_hide_a_clay(soil, spread):
    seabed = {"slope": 0, "soil": soil, "friction": 0.6, "allowable_pressure": "100 kPa"}
    checks = dome({"site.seabed": seabed, f"{DOME}.wall_thickness": "2 m"}).checks
    assert checks["sliding"].capacity.m_as("kN") == pytest.approx(spread * 2 * pi * 2**2)
    assert checks["bearing"].status == "unverified"


def test_loose_sand_under_a_crust_limits_the_bearing():
    found = on([SAND | {"thickness": "0.2 m"}, SAND | {"friction_angle": "25 deg"}]).checks["bearing"]
    assert found.capacity.m_as("kPa") == pytest.approx(1.05 * 0.3 * 10 * 4.2 * 6.77 / 2.5, rel=1e-3)  # Nγ as tabulated


def test_a_low_dome_keeps_the_lift_of_its_plan():
    low, whole = (dome({f"{DOME}.height": height}).evaluation["lift_force"] for height in ("1.2 m", "2 m"))
    assert low == pytest.approx(whole) == pytest.approx(0.5 * RHO * 11 / 8 * pi * 4**2 / 8 * 0.5**2)


@pytest.mark.parametrize(("utilisation", "status"), [(0.7, "pass"), (0.85, "unverified")])
def test_a_spheroid_must_hold_three_tenths_more_than_its_forces(utilisation, status):
    tall = {f"{DOME}.height": "2.6 m"}
    friction = 0.6 * dome(tall).checks["sliding"].utilisation / utilisation
    accepted = {f"{DOME}.accept": {"unusual-seabed_friction": "It sets the margin."}}
    assert dome(tall | accepted | {"site.seabed.friction": friction}).checks["sliding"].status == status


def test_growth_widens_each_member_on_both_sides():
    fouled = {"elements.reef.member_width": "0.4 m", "elements.reef.fouling": {"thickness": "50 mm"}, "compare": []}
    found = run(example("great-reef", fouled)).results[0].evaluation
    assert found["frontal_area"] == pytest.approx((24.25 + 35.02 + 25.94) * 0.5 / 0.4)


def test_a_slip_of_a_decimal_in_the_drag_coefficient_is_unusual():
    assert run(example("great-reef", {"elements.reef.coefficients.CD": 0.2, "compare": []})).status == "unverified"


def test_a_frame_on_clay_bears_on_a_strip_round_its_edge():
    clay = {"kind": "clay", "cohesion": "30 kPa", "submerged_unit_weight": "6 kN/m^3"}
    result = run(example("great-reef", {"site.seabed": {"slope": 0, "soil": clay}, "compare": []})).results[0]
    assert result.evaluation["footing_width"] == pytest.approx((8 - sqrt(8**2 - 6)) / 2)
    assert result.checks["sliding"].capacity.m_as("kN") == pytest.approx(30 * 6)


@pytest.mark.parametrize(
    ("name", "status", "id"),
    [
        ("reef-corner-on", "unverified", "between-directions"),
        ("reef-in-surf", "unverified", "breaking-on-reef"),
        ("reef-in-swell", "unverified", "nonlinear-wave"),
        ("reef-of-panels", "unverified", "enclosed-water"),
        ("reef-on-clay", "fail", "bearing"),
        ("tide-hidden-by-sea", "fail", "sliding"),
        ("cross-slope", "unverified", "slope-across-reef"),
        ("inclined-load", "unverified", "inclined-load-on-sand"),
        ("sill-on-clay", "fail", "bearing"),
        ("zero-coefficient", "unverified", "unusual-CD"),
    ],
)
def test_an_unsafe_design_does_not_pass(name, status, id):
    report = run(Path(__file__).with_name("unsafe") / f"unsafe-{name}.yaml")
    found = {each.id for result in report.results for each in result.warnings if each.affects}
    found |= {key for result in report.results for key, check in result.checks.items() if check.status == "fail"}
    assert report.status == status and id in found
