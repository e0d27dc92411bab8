"""Lines of several parts, rated anchors and a current's table, as a user types them."""

import math

import pytest

from designcheck import InputError, LoadCase, PollutionMembrane, Site
from designcheck.mechanics.line.parts import Body
from designcheck.reports.figures.drawing import draw
from tests.elements.pollution_membrane.curtains import checked, si, sides
from tests.lines import parts_of
from tests.support import reference

CHAIN = {"length": "15 m", "material": "chain", "grade": 2, "diameter": "19 mm"}
ROPE = {"length": "25 m", "material": "nylon", "diameter": "24 mm"}
RATED = {"type": "rated", "holding": "20 kN", "source": "Pull test"}
WINDY = {"wind": "25 m/s"}


def typed(part):
    if isinstance(part, Body):
        return {"weight": f"{part.weight} N"} if part.weight > 0 else {"buoyancy": f"{-part.weight} N"}
    return {"length": f"{part.length} m", "weight": f"{part.weight} N/m", "stiffness": f"{part.stiffness} N"}


@pytest.mark.parametrize("row", reference("segments.csv"), ids=lambda row: row["case"])
def test_the_reference_lines_as_typed(row):
    line = [typed(part) for part in parts_of(row)]
    curtain = PollutionMembrane(height="5 m", width="20 m", sinker_weight="100 N/m", mooring={"line": line})
    load = curtain.mooring_load(Site(depth=f"{row['height_m']} m"), LoadCase())
    found = load.evaluation.changed({"top_pull": row["pull_N"]})
    wanted = (row["top_tension_N"], row["anchor_uplift_N"], row["offset_m"])
    assert [found[name] for name in ("top_tension", "anchor_uplift", "line_offset")] == pytest.approx(wanted, rel=1e-4)


@pytest.mark.parametrize("row", reference("catenary.csv"), ids=lambda row: row["case"])
def test_the_closed_form_of_a_uniform_line_against_moorpy(row):
    names = {"line_length": "length_m", "line_mean_weight": "weight_N_m", "mooring_line_stiffness": "ea_N"}
    names |= {"line_clean_weight": "weight_N_m", "fairlead_height": "span_z_m", "line_pull": "fairlead_h_N"}
    found = checked().evaluation.changed({name: row[key] for name, key in names.items()} | {"depth": 1e4})
    assert found["top_vertical"] == pytest.approx(row["fairlead_v_N"], rel=2e-4)
    if row["fairlead_h_N"] > 1e-3:
        assert found["line_offset"] == pytest.approx(row["span_x_m"], rel=2e-4)


def test_each_segment_is_checked_at_its_own_tension_and_age():
    old_chain, new_rope = CHAIN | {"service_life": "15 year"}, ROPE | {"service_life": "0 year"}
    result = checked(WINDY, mooring__line=[old_chain, {"weight": "300 N"}, new_rope])
    pull = si(result, "line_pull")
    assert si(result, "governing_segment") == 1
    assert sides(result, "line")[1] == pytest.approx(13.7 * 4**2 * (44 - 0.08 * 4))
    assert pull < sides(result, "line")[0] < si(result, "line_tension")
    both_new = checked(WINDY, mooring__line=[CHAIN, {"weight": "300 N"}, new_rope])
    assert sides(both_new, "line") == pytest.approx((si(result, "line_tension"), 0.6 * 139 * 24**2))


def test_a_firms_formula_for_one_line_applies_to_each_segment():
    own = {"line_strength_constant": 'if(mooring_line_material == "nylon", 0.05, 0.01)'}
    found = checked(WINDY, mooring__line=[CHAIN, ROPE], coefficients=own).evaluation
    assert (found["new_strength.1"], found["new_strength.2"]) == pytest.approx((10 * 19**2 * 42.48, 50 * 24**2))


def test_a_rope_of_unstated_stiffness_takes_the_worse_end_for_each_value():
    soft, stiff, unstated = (
        checked(WINDY, mooring__line=[ROPE | own])
        for own in ({"stiffness": f"{0.8 * 139 * 576} N"}, {"stiffness": f"{10 * 139 * 576} N"}, {})
    )
    assert si(unstated, "anchor_uplift") == pytest.approx(si(stiff, "anchor_uplift"))
    assert si(unstated, "line_offset") == pytest.approx(si(soft, "line_offset"))
    assert si(soft, "line_offset") > si(stiff, "line_offset")


def test_fouling_grows_only_on_the_part_that_can_come_within_60_m_of_the_surface():
    line = [{"length": "130 m", "weight": "2 N/m", "diameter": "20 mm", "breaking_load": "60 kN"}]
    parts = checked(site={"depth": "100 m"}, fouling=True, mooring__line=line).evaluation["line_parts"].values["stiff"]
    wanted = [(40, 2, 1.2 * 0.02), (90, 2 + 80 * math.pi * 0.09, 1.2 * 0.16)]
    assert [(part.length, part.weight, part.drag_across) for part in parts] == list(map(pytest.approx, wanted))


def test_a_table_of_the_current_loads_each_part_at_its_own_depth():
    """An instrument that lies on the bed meets only the current there."""
    table = [{"depth": "2 m", "speed": "0.2 m/s"}, {"depth": "8 m", "speed": "0.05 m/s"}]
    bare = {"length": "40 m", "weight": "500 N/m", "diameter": "1 mm", "breaking_load": "1 MN"}
    case = {"current": {"speed": "0.1 m/s", "table": table}}
    small, large = (checked(case, mooring__line=[{"weight": "1 kN", "area": f"{area} m^2"}, bare]) for area in (0, 10))
    assert si(large, "line_pull") - si(small, "line_pull") == pytest.approx(0.5 * 1030 * 1.2 * 10 * 0.05**2)
    assert si(large, "flow_speed") == 0.2


@pytest.mark.parametrize(
    ("line", "words"),
    [([CHAIN, {"weight": "5 kN"}, ROPE], "Part 2 rests on the bed"), ([CHAIN, {"buoyancy": "9 kN"}, ROPE], "Part 2")],
)
def test_a_body_on_the_bed_or_at_the_surface_is_said_drawn_and_tabulated(line, words):
    result = checked(mooring__line=line)
    assert words in result.evaluation["hanging_line"].remark.render("en")
    parts, strengths = result.subject.step_tables(result)
    assert (parts.total[2], parts.total[-1]) == pytest.approx((40, 10), rel=1e-5)
    assert max(row[-1] for row in strengths.rows) == pytest.approx(result.checks["line"].utilisation)
    assert b"<svg" in draw(list(result.subject.figures(result))[-1], "svg", "ja")


def test_a_rated_anchor():
    lifted = checked(WINDY, mooring__anchor=RATED | {"uplift": "5 kN"}, mooring__line__length="15 m")
    H, V = si(lifted, "line_pull"), si(lifted, "anchor_uplift")
    assert (*sides(lifted, "anchor_sliding"), *sides(lifted, "anchor_lifting")) == pytest.approx((H, 2e4, V, 5e3))
    assert lifted.checks["anchor_combined"].utilisation == pytest.approx(1.2 * math.hypot(H / 2e4, V / 5e3))
    assert checked(WINDY, mooring__anchor=RATED, mooring__line__length="15 m").checks["anchor_lifting"].status == "fail"
    assert checked(mooring__anchor=RATED, mooring__line__length="100 m").status == "pass"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mooring__line": [CHAIN, ROPE | {"length": "0 m"}]}, r"line.2.length"),
        ({"mooring__line": [CHAIN, {"weight": "3 N/m"}]}, "length"),
        ({"mooring__line": [CHAIN, {"area": "1 m^2"}]}, "for a segment"),
        ({"mooring__line": [CHAIN, {"weight": "1 kN", "buoyancy": "1 kN"}]}, "buoyancy"),
        ({"mooring__line": [CHAIN, {"weight": "heavy"}]}, "heavy"),
        ({"mooring__line": [CHAIN, "rope"]}, "line.2"),
        ({"mooring__line": [{"weight": "1 kN"}]}, "only bodies"),
        ({"mooring__line": [CHAIN | {"length": "4 m"}, ROPE | {"length": "5 m"}]}, "9 m long cannot reach"),
        ({"mooring__anchor": {"type": "rated", "holding": "9 kN"}}, "source"),
        ({"mooring__anchor__holding": "9 kN"}, "Only a rated anchor"),
        ({"case": {"current": {"speed": "1 m/s", "profile": {"0 m": "1 m/s"}}}}, "table"),
        ({"case": {"current": {"speed": "1 m/s", "table": [{"depth": "5 m", "speed": "1 m/s"}] * 2}}}, "goes down"),
    ],
)
def test_bad_input_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        checked(**changes)
