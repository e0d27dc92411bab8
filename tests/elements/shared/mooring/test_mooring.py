"""Lines and anchors, on the example's curtain."""

import math

import pytest

from designcheck import InputError, LoadCase, PollutionMembrane, Site
from tests.elements.pollution_membrane.curtains import checked, si, sides

BLOCK = 8000 * 9.81 * (1 - 1030 / 2300)
ROUGH = {"current": "0.3 m/s"}


def with_line(case=None, ruleset="jp-guideline", **line):
    return checked(case, ruleset, mooring__line={"length": "35 m", **line}, top={"service_life": None})


@pytest.mark.parametrize(
    ("line", "kN", "mass", "density"),
    [
        ({"material": "chain", "grade": "R4", "diameter": "100 mm"}, 9864, 199, 7850),
        ({"material": "chain", "grade": "r3", "diameter": "76 mm", "studs": True}, 4884, 126.5, 7850),
        ({"material": "chain", "grade": 2, "diameter": "20 mm"}, 232.35, 7.96, 7850),
        ({"material": "chain", "grade": 3, "diameter": "20 mm"}, 332.4, 7.96, 7850),
        ({"material": "wire", "diameter": "20 mm"}, 253.2, 1.596, 7850),
        ({"material": "nylon", "diameter": "20 mm"}, 55.6, 0.2592, 1140),
        ({"material": "polyester", "diameter": "20 mm"}, 68, 0.3192, 1380),
        ({"material": "polypropylene", "diameter": "20 mm"}, 42.4, 0.1812, 910),
    ],
)
def test_the_catalogue(line, kN, mass, density):
    result = with_line(**line)
    ends = 1 if line["material"] == "chain" else 0.6
    assert (si(result, "new_strength"), sides(result, "line")[1]) == pytest.approx(
        (kN * 1e3, ends * kN * 1e3), rel=2e-4
    )
    assert si(result, "line_weight") == pytest.approx(mass * 9.81 * (1 - 1030 / density), rel=2e-4)
    assert result.checks["line_ageing"].status == "not_checked"


def test_typed_values_come_before_the_catalogue():
    result = with_line(material="wire", diameter="20 mm", mass="2 kg/m", breaking_load="100 kN")
    assert (si(result, "line_weight"), si(result, "new_strength")) == pytest.approx((2 * 9.81 * (1 - 103 / 785), 1e5))


@pytest.mark.parametrize(
    ("line", "years", "kN"),
    [
        ({"material": "chain", "grade": 2, "diameter": "20 mm"}, 10, 0.0137 * 100 * 43.2),
        ({"material": "chain", "breaking_load": "424 kN", "diameter": "20 mm"}, 10, 108),
        ({"material": "chain", "grade": 2, "diameter": "20 mm"}, 30, 0),
        ({"material": "nylon", "breaking_load": "100 kN", "weight": "1 N/m"}, 5, 60 * 0.9**5),
    ],
)
def test_wear_and_ageing(line, years, kN):
    result = with_line(**line, service_life=f"{years} year")
    assert sides(result, "line")[1] == pytest.approx(kN * 1e3)
    assert result.checks["line"].status == ("pass" if kN else "fail")
    assert "line_ageing" not in result.checks


@pytest.mark.parametrize(("years", "left"), [(2, 0.6 * 0.9**2), (15, (18.257 - 15) ** 2 * 43.739 / (333.33 * 42.539))])
def test_a_line_of_no_material_ages_as_the_worse_of_a_rope_and_the_thinnest_chain(years, left):
    result = with_line(weight="50 N/m", breaking_load="400 kN", service_life=f"{years} year")
    assert sides(result, "line")[1] == pytest.approx(left * 4e5, rel=1e-3)


@pytest.mark.parametrize(
    ("fouling", "weight"),
    [(True, 80), ({"thickness": "20 mm"}, 80), ({"thickness": "210 mm"}, 240), ({"weight": "30 N/m^2"}, 30)],
)
def test_fouling_thicker_than_usual_is_heavier_too(fouling, weight):
    assert si(checked(fouling=fouling), "growth_weight") == pytest.approx(weight)


def test_a_chain_whose_wear_is_unknown_is_not_passed():
    result = with_line(material="chain", weight="50 N/m", breaking_load="400 kN", service_life="10 year")
    assert (result.checks["line"].missing, result.status) == (("mooring_line_diameter",), "unverified")


@pytest.mark.parametrize(("ruleset", "factors"), [("jp-guideline", [3, 1.2, 1.2]), ("offshore", [2, 1.6, 2])])
def test_a_block_on_a_straight_line(ruleset, factors):
    result = with_line(ROUGH, ruleset, length="26 m", weight="0 N/m", breaking_load="100 kN")
    pull = si(result, "line_pull")
    assert sides(result, "line") == pytest.approx((pull * 13 / 12, 1e5))
    assert sides(result, "anchor_sliding") == pytest.approx((pull, 0.6 * (BLOCK - pull * 5 / 12)))
    assert sides(result, "anchor_lifting") == pytest.approx((pull * 5 / 12, BLOCK))
    assert [result.checks[name].factor for name in ("line", "anchor_sliding", "anchor_lifting")] == factors


def test_a_block_on_a_slope_is_pulled_downhill():
    result = checked(site={"seabed.slope": "0.2"})
    holding, weight, angle = si(result, "anchor_holding"), BLOCK - si(result, "anchor_uplift"), math.atan(0.2)
    along, pressing = holding * math.cos(angle) + weight * math.sin(angle), weight * math.cos(angle)
    assert along == pytest.approx(0.6 * (pressing - holding * math.sin(angle)))


@pytest.mark.parametrize(
    "anchor", [{"mass": "50 kg", "density": "2300 kg/m^3"}, {"mass": "8 t", "density": "900 kg/m^3"}]
)
def test_a_block_that_is_lifted_or_floats_fails(anchor):
    result = checked(mooring__anchor={"type": "block", **anchor})
    assert [result.checks[name].status for name in ("anchor_sliding", "anchor_lifting")] == ["fail", "fail"]


@pytest.mark.parametrize(("soil", "kN"), [("soft mud", 68), ("hard_mud", 40), ("sand", 24), ("rock", 3.2)])
def test_a_drag_anchor_holds_only_without_uplift(soil, kN):
    anchor = {"type": "drag", "weight": "8 kN", "soil": soil}
    flat = checked({"current": "0.1 m/s", "direction": "0 deg"}, mooring__anchor=anchor, mooring__line__length="100 m")
    assert (sides(flat, "anchor_sliding")[1], flat.status) == (pytest.approx(kN * 1e3), "pass")
    lifted = checked(mooring__anchor=anchor)
    assert [lifted.checks[name].status for name in ("anchor_sliding", "anchor_lifting")] == ["fail", "fail"]


def test_a_line_ten_times_the_depth_lies_on_the_bed():
    result = with_line(length="100 m", weight="15 N/m")
    assert si(result, "line_tension") == pytest.approx(si(result, "line_pull") + 150)
    assert si(result, "anchor_uplift") == 0


def test_a_line_that_floats_is_tightest_at_the_anchor_and_lifts_nothing():
    result = with_line({"current": "0 m/s"}, weight="-2 N/m")
    assert [si(result, name) for name in ("line_tension", "downward_pull", "line_offset")] == pytest.approx([45, 0, 25])


def test_a_vertical_line():
    assert si(with_line({"current": "0 m/s"}, length="10 m", weight="15 N/m"), "line_tension") == pytest.approx(150)
    stretched = with_line(length="10 m", weight="0 N/m", stiffness="20 MN")
    pull, tension = si(stretched, "line_pull"), si(stretched, "line_tension")
    assert (1 + tension / 2e7) * math.sqrt(1 - (pull / tension) ** 2) == pytest.approx(1, abs=1e-9)


@pytest.mark.parametrize(
    ("case", "line", "words"),
    [
        (None, {"length": "9 m"}, "cannot reach"),
        ({"water_level": "2 m"}, {"length": "11 m"}, "12 m above the bed"),
        ({"wave": {"height": "2 m", "period": "6 s"}}, {"length": "10.5 m"}, "11 m above the bed"),
        (None, {"length": "10 m", "weight": "15 N/m"}, "stands upright"),
        (None, {"material": "nylon", "grade": "R3"}, "Only a chain"),
        (None, {"mass": "2 kg/m"}, "in air"),
        (None, {"material": "steel"}, "polypropylene"),
    ],
)
def test_a_bad_line_is_refused(case, line, words):
    with pytest.raises(InputError, match=words) as error:
        with_line(case, **line)
    assert "line" in error.value.problems[0].place.path


@pytest.mark.parametrize(
    "left_out",
    ["mooring", "mooring__line", "mooring__anchor", "mooring__anchor__density", "float"],
)
def test_leaving_out_a_part_gives_no_pass(left_out):
    assert checked(**{left_out: None}).status == "unverified"


def test_mooring_load():
    curtain = PollutionMembrane(
        height="5 m", width="20 m", sinker_weight="100 N/m", mooring={"line": {"length": "26 m", "weight": "0 N/m"}}
    )
    load = curtain.mooring_load(Site(depth="10 m"), LoadCase(current="0.5 m/s"))
    pull = 0.5 * 1030 * 1.2 * 5 * 0.25 * 10 * math.sqrt(7.25)
    found = [load.line_pull, load.line_tension, load.anchor_uplift]
    assert [each.m_as("N") for each in found] == pytest.approx([pull, pull * 13 / 12, pull * 5 / 12])
