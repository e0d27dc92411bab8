"""A curtain as it is laid: at an angle, in a run, on buoys, and down to the bed."""

import math
import re

import pytest
from scipy.optimize import brentq

from designcheck import run
from tests.elements.pollution_membrane.curtains import checked, si, sides
from tests.support import ROOT

Q = 0.5 * 1030 * 1.2
WAVE = {"height": "1 m", "period": "5 s"}
SPARE = 1030 * 9.81 * math.pi * 0.04 - 5 * 9.81 - 100
STRAIGHT = {"length": "26 m", "weight": "0 N/m", "breaking_load": "100 kN"}  # it rises 5 in 12


@pytest.mark.parametrize("direction", [80, -80, 100, 260])
def test_an_oblique_current_loads_it_with_its_part_across_and_rubs_along_the_run(direction):
    result = checked({"current": "1 m/s", "direction": f"{direction} deg"}, spans=8)
    along = 0.5 * 1030 * 0.02 * (10 + math.pi * 0.4) * 20 * 8 * math.sin(math.radians(80)) ** 2
    assert si(result, "horizontal_force") == pytest.approx(20 * Q * 5.4 * 0.5**2)
    assert si(result, "end_tension") == pytest.approx(math.sqrt(7.25) / 2 * si(result, "horizontal_force") + along)


@pytest.mark.parametrize(
    "case",
    [
        {"current": "0.3 m/s", "wave": WAVE, "direction": "15 deg"},
        {"current": {"speed": "0.3 m/s", "flows_to": "E"}, "wave": WAVE | {"comes_from": "N"}},
        {"current": {"speed": "0.3 m/s", "direction": "0 deg"}, "wave": WAVE},
    ],
)
def test_a_small_angle_or_a_bearing_with_no_heading_is_square_on(case):
    square = checked({"current": "0.3 m/s", "wave": WAVE})
    assert si(checked(case), "horizontal_force") == pytest.approx(si(square, "horizontal_force"))


def test_a_current_with_no_direction_does_not_pass_where_an_oblique_one_fails():
    def sliding(**direction):
        mooring = {"mooring__line": STRAIGHT, "mooring__anchor__mass": "7.5 t"}
        return checked({"current": "0.4 m/s", **direction}, spans=30, **mooring).checks["anchor_sliding"].status

    found = [sliding(direction=f"{angle} deg") for angle in (0, 45, 90)]
    assert [*found, sliding()] == ["pass", "fail", "pass", "unverified"]


def test_waves_with_no_direction_do_not_follow_the_current_along_the_curtain():
    along = {"speed": "0 m/s", "direction": "90 deg"}
    square = si(checked({"wave": WAVE}), "flat_load")
    assert si(checked({"current": along, "wave": WAVE}), "flat_load") == pytest.approx(square)
    assert si(checked({"wave": WAVE | {"direction": "80 deg"}}), "flat_load") == pytest.approx(square / 4)


def test_a_current_along_the_curtain_is_not_doubted_for_the_waves_lack_of_a_direction():
    result = checked({"current": {"speed": "1.5 m/s", "direction": "90 deg"}, "wave": WAVE}, spans=2)
    assert not result.case.unfixed


@pytest.mark.parametrize(("end_lines", "pull", "lines"), [(1, math.sqrt(7.25) / 2, 1.5), (2, 1, 2.5), (0, 1, 1)])
def test_a_run_shares_its_pull_between_its_joints_and_its_ends(end_lines, pull, lines):
    result = checked({"wind": "20 m/s"}, spans=5, end_lines=end_lines, mooring__line=STRAIGHT)
    assert si(result, "line_pull") == pytest.approx(pull * si(result, "horizontal_force"))
    assert si(result, "line_load") == pytest.approx(lines * si(result, "line_pull") * 5 / 12 / 20)


def test_an_anchor_buoy_takes_the_lines_pull_off_the_floats_and_adds_its_drag():
    buoy = {"buoyancy": "2 kN", "area": "0.5 m^2"}
    bare, buoyed = (checked({"wind": "20 m/s"}, mooring__line=STRAIGHT, **own) for own in ({}, {"anchor_buoy": buoy}))
    assert si(buoyed, "line_pull") - si(bare, "line_pull") == pytest.approx(0.5 * 1.25 * 1.2 * 0.5 * 400)
    assert sides(bare, "local_buoyancy") == pytest.approx((si(bare, "line_pull") * 5 / 12, 4 * SPARE))
    assert (sides(buoyed, "local_buoyancy")[1], si(buoyed, "line_load")) == pytest.approx((4 * SPARE + 2000, 0))


@pytest.mark.parametrize("line", [{"length": "60 m", "weight": "15 N/m"}, [{"length": "60 m", "weight": "15 N/m"}]])
def test_the_line_on_the_lee_side_hangs_on_the_floats_too(line):
    one, both = (checked({"wind": "5 m/s"}, lines=each, mooring__line=line) for each in ("one_side", "both_sides"))
    assert sides(both, "local_buoyancy")[0] - sides(one, "local_buoyancy")[0] == pytest.approx(150)


@pytest.mark.parametrize(
    ("current", "heading", "held"),
    [
        ({}, None, False),
        ({"direction": "90 deg"}, None, True),
        ({"direction": "180 deg"}, None, False),
        ({"flows_to": "E"}, "80 deg", True),
        ({"flows_to": "W"}, "80 deg", False),
        ({"flows_to": "E"}, None, False),
    ],
)
def test_lines_on_one_side_hold_only_a_flow_from_that_side(current, heading, held):
    own = {"heading": heading} if heading else {}
    found = checked({"current": {"speed": "0.1 m/s", **current}}, lines="one_side", **own)
    assert found.checks["line"].status == ("pass" if held else "unverified")
    assert ("flow-from-lee" in {each.id for each in found.warnings}) != held


def test_a_skirt_on_the_bed_lifts_until_the_flow_has_a_gap():
    def miss(de):
        sigma = 1.5 * 515 * (0.05 * 4 / (4 - de)) ** 2
        return de - 100 / sigma * math.sin(min(sigma * 5 / 100, math.pi / 2))

    aground = checked({"current": "0.05 m/s"}, site={"depth": "4 m"})
    assert si(aground, "effective_height") == pytest.approx(brentq(miss, 0, 3.99))
    assert si(aground, "flat_load") == pytest.approx(Q * 4 * 0.05**2)
    assert si(checked({"current": "0 m/s"}, site={"depth": "4 m"}), "covered_height") == 4


def test_in_waves_the_foot_rises_with_the_crest_and_swings():
    k = brentq(lambda k: 9.81 * k * math.tanh(10 * k) - (math.tau / 5) ** 2, 0.01, 2)
    swing = 0.5 / math.tanh(10 * k)
    assert si(checked({"wave": WAVE}), "covered_height") == pytest.approx(math.sqrt(25 - swing**2) - 0.5)


@pytest.mark.parametrize("kind", "ABCD")
def test_the_moorings_that_the_manual_lists_for_the_standard_types_pass(kind):
    row = re.search(rf"^\| {kind} \|(.*)\|$", (ROOT / "docs/pollution-membrane.md").read_text("utf-8"), re.MULTILINE)
    H, T, U, D, buoyancy, chain, *needed = (cell.strip() for cell in row[1].split("|"))
    for angle, (buoy, wire, block) in zip(
        (0, 90), zip(*(re.findall(r"\d+", each) for each in needed), strict=True), strict=True
    ):
        curtain = {
            "type": "PollutionMembrane",
            "height": "5 m",
            "width": "20 m",
            "sag": "2 m",
            "spans": 5,
            "end_lines": 2,
        }
        curtain |= {"sinker_weight": f"{8.5 * float(chain.split()[0])} N/m", "required_height": "0 m"}
        curtain |= {
            "float": {"diameter": D, "buoyancy": buoyancy},
            "anchor_buoy": f"{buoy} kN",
            "fabric_weight": "2 N/m^2",
        }
        curtain["mooring"] = {
            "line": {"length": "40 m", "material": "wire", "diameter": f"{wire} mm", "service_life": "1 year"},
            "anchor": {"type": "block", "mass": f"{block} t", "density": "2300 kg/m^3"},
        }
        case = {
            "sea": {"significant_height": H, "significant_period": T},
            "current": {"speed": U, "direction": f"{angle} deg"},
        }
        site = {"depth": "10 m", "seabed": {"friction": 0.6, "slope": 0}}
        assert run({"site": site, "load_cases": {"rated": case}, "elements": {"it": curtain}}).status == "pass"


def test_two_lines_at_each_end_of_a_single_span_share_its_tension():
    alone, joined = (checked(spans=spans, end_lines=2) for spans in (1, 3))
    assert si(alone, "span_pull") == pytest.approx(si(alone, "horizontal_force") * math.sqrt(7.25) / 4)
    assert si(joined, "span_pull") == pytest.approx(si(joined, "horizontal_force"))


@pytest.mark.parametrize(("depth", "height", "period"), [(4, 1, 10), (4, 1, 6), (3.2, 1.1, 12), (6, 2, 5), (15, 1, 3)])
def test_the_closed_form_lies_above_the_stream_functions_crest_and_near_it(depth, height, period):
    wave = {"height": f"{height} m", "period": f"{period} s"}
    site = {"depth": f"{depth} m"}
    linear, stream = (checked({"wave": wave | {"theory": t}}, site=site).evaluation for t in ("linear", "stream"))
    for name, ratio in (
        ("float_orbital_velocity", linear["crest_velocity_ratio"]),
        ("orbital_square_integral", linear["skirt_velocity_ratio"] ** 2),
        ("crest_height", linear["crest_height_ratio"]),
    ):
        assert 1 <= ratio * linear[name] / stream[name] < 1.2, name


def test_a_swell_in_shallow_water_is_not_passed_as_a_linear_wave():
    case, site = {"wave": {"height": "1 m", "period": "10 s"}}, {"depth": "4 m"}
    fabric = checked(case, site=site).checks["fabric"]
    barely = f"{1.1 * 3 * fabric.amounts[0].value} N/m"
    assert checked(case, site=site, fabric_strength=barely).checks["fabric"].status == "unverified"


@pytest.mark.parametrize("line", [STRAIGHT, {"length": "60 m", "weight": "20 N/m", "breaking_load": "100 kN"}])
def test_an_end_lines_downward_pull_is_bounded_by_a_single_spans_and_a_joints(line):
    alone, joined = (checked({"wind": "20 m/s"}, spans=spans, end_lines=2, mooring__line=line) for spans in (1, 3))
    assert 0.999 * si(alone, "point_load") <= si(joined, "point_load") < 1.25 * si(alone, "point_load")
