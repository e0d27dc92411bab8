"""The net fence as a user meets it."""

import math

import attrs
import pytest

from designcheck import InputError, run
from designcheck.mechanics.net import refining, steady, trials
from designcheck.reports.figures.drawing import draw
from tests.support import PROJECTS, example, figures_of


def project(case=None, ruleset="model-tests", **changes):
    """The shark net in one load case. `__` in a key is a dot."""
    changes = {f"elements.net.{key.replace('__', '.')}": value for key, value in changes.items()}
    case = {"direction": "0 deg"} | ({"current": "0.25 m/s"} if case is None else case)
    case = {key: value for key, value in case.items() if value is not None}
    if changes.get("elements.net.mesh.shape") == "diamond":
        changes.setdefault("elements.net.mesh.hanging_ratio", "0.707")
    return example("net-fence", {"ruleset": ruleset, "load_cases": {"case": case}, **changes})


def result(*args, **changes):
    found = run(project(*args, **changes)).results[0]
    assert all(math.isfinite(amount.value) for amount in found.amounts.values())
    return found


def warnings(found):
    return {notice.id for notice in found.warnings}


@pytest.fixture
def coarse_waves(monkeypatch):
    monkeypatch.setattr(refining, "IN_WAVES", (2.5, 3))


@pytest.fixture(scope="module")
def swell():
    return run(PROJECTS / "net-in-waves.yaml").results[0]


def test_the_example_passes_with_the_values_and_checks_of_the_contract(run_json):
    report = run_json(PROJECTS / "net-fence.yaml")
    ebb, oblique = report["results"]
    assert report["status"] == "pass"
    assert {"coverage", "twine", "buoyancy", "line", "anchor_sliding", "anchor_lifting"} <= set(ebb["checks"])
    assert {"effective_height", "twine_tension", "line_pull", "foot_width", "refinement_change"} <= set(ebb["values"])
    assert oblique["values"]["net_force"]["value"] < ebb["values"]["net_force"]["value"]


def test_the_span_carries_the_netting_and_the_floats_and_its_end_line_the_whole_tension():
    found = result().evaluation
    assert found["horizontal_force"] == pytest.approx(found["net_force"] + 0.5 * 1030 * 1.2 * 0.2 * 0.25**2 * 20)
    assert found["span_pull"] == pytest.approx(found["horizontal_force"] / 2 * math.sqrt(1 + 2.5**2))


def test_with_no_current_the_net_hangs_at_its_height_on_its_sinkers():
    found = result({"current": "0 m/s"}, required_height="4 m")
    assert found.status == "pass"
    assert found.evaluation["net_force"] == 0
    assert found.evaluation["twine_tension"] == pytest.approx(60 * 0.1, rel=0.01)


def test_with_no_sinkers_a_net_that_floats_lies_at_the_surface():
    for speed in ("0 m/s", "0.25 m/s"):
        found = result({"current": speed}, sinker_weight="0 N/m")
        assert found.checks["coverage"].status == "fail"
        assert found.evaluation["effective_height"] < 0.01


def test_a_net_with_no_load_at_all_is_unverified_and_says_why():
    found = run(project({"current": "0 m/s"}, sinker_weight="0 N/m", mesh__density="1030 kg/m^3")).results[0]
    assert found.status == "unverified"
    assert any("nothing gives the net a shape" in notice.message for notice in found.warnings)


def test_coverage_takes_the_shallowest_knot_and_no_more_than_the_height():
    corners = result(sinker_layout="corners")
    assert corners.evaluation["covered_height"] < 0.9 * corners.evaluation["effective_height"]
    closed = result({"current": "0.02 m/s"}, mesh__shape="diamond", width="4 m", mesh__bar_length="250 mm")
    assert closed.evaluation["shallowest_foot"] > 4 == closed.evaluation["covered_height"]
    assert closed.checks["side_coverage"].status == "fail"


@pytest.mark.parametrize(
    ("changes", "status"),
    [({}, "fail"), ({"width": "100 m"}, "fail"), ({"sides": "held"}, "pass"), ({"overlap": "5 m"}, "pass")],
)
def test_a_foot_that_narrows_fails_unless_it_is_held_or_overlaps(changes, status):
    assert result(mesh__shape="diamond", mesh__bar_length="250 mm", **changes).checks["side_coverage"].status == status


def test_a_flow_along_the_net_opens_its_upstream_side():
    found = result({"current": "0.5 m/s", "direction": "90 deg"})
    assert found.evaluation["side_gap"] > 20 - found.evaluation["foot_width"]
    assert found.checks["side_coverage"].status == "fail"


def test_every_ruleset_says_when_a_case_goes_beyond_the_papers_model():
    square, oblique = (result({"current": "0.25 m/s", "direction": f"{a} deg"}, "jp-guideline") for a in (0, 30))
    assert {note.id for note in oblique.notes} - {note.id for note in square.notes} == {"net-beyond-tests"}


@pytest.mark.parametrize(
    ("key", "worse", "check", "changes", "id"),
    [
        ("mesh__hanging_ratio", "0.7", "coverage", {"required_height": "3.93 m"}, "hanging-ratio-not-given"),
        ("sinker_layout", "corners", "twine", {}, "sinker-layout-not-given"),
    ],
)
def test_a_net_that_would_fail_as_it_may_be_made_is_unverified(key, worse, check, changes, id):
    as_typed, as_worse, unstated = (result(**changes, **own) for own in ({}, {key: worse}, {key: None}))
    assert [each.checks[check].status for each in (as_typed, as_worse, unstated)] == ["pass", "fail", "unverified"]
    assert id in warnings(unstated)


def test_a_wire_net_between_posts_needs_its_stiffness():
    """A taut string has T = (q²·L²·EA/24)^⅓, which is 757 N at 200 GPa. The twine allows 667 N."""
    wire = {"sides": "held", "mesh__bar_length": "50 mm", "mesh__twine_diameter": "2.5 mm"}
    wire |= {"mesh__density": "7850 kg/m^3", "mesh__breaking_load": "2 kN"}
    typed, unstated = (result({"current": "1 m/s"}, **wire, **own) for own in ({"mesh__stiffness": "980 kN"}, {}))
    assert typed.evaluation["twine_tension"] == pytest.approx(757, rel=0.1)
    assert (typed.checks["twine"].status, unstated.checks["twine"].status) == ("fail", "unverified")


@pytest.mark.parametrize(
    ("angle", "check", "changes"),
    [("75 deg", "side_coverage", {}), ("40 deg", "anchor_sliding", {"panels": "4", "mooring__anchor__mass": "1.1 t"})],
)
def test_a_current_with_no_direction_passes_only_if_an_oblique_one_does(angle, check, changes):
    found = [result({"current": "0.5 m/s", "direction": each}, **changes) for each in ("0 deg", angle, None)]
    assert [each.checks[check].status for each in found] == ["pass", "fail", "unverified"]


def test_waves_with_no_direction_may_sweep_the_foot_aside(coarse_waves):
    wave = {"height": "1 m", "period": "6 s", "theory": "stream"}
    found = [result({"wave": wave, "direction": each}, width="5 m", sag="0.5 m") for each in ("0 deg", "75 deg", None)]
    assert [each.checks["side_coverage"].status for each in found] == ["pass", "fail", "unverified"]


def test_a_corner_sinker_hangs_on_one_twine():
    found = result({"current": "0 m/s"}, sinker_layout="corners")
    assert found.evaluation["twine_tension"] == pytest.approx(60 * 20 / 2, rel=0.03)
    assert found.checks["twine"].status == "fail"


def test_a_net_deeper_than_the_water_covers_all_of_it():
    assert result(height="6 m", required_height="5 m").checks["coverage"].status == "pass"


def test_held_sides_keep_the_net_down_and_pull_on_their_posts():
    free, held = (result({"current": "1 m/s"}, sides=sides).evaluation for sides in ("free", "held"))
    assert held["covered_height"] > free["covered_height"]
    assert held["side_force"] > free["side_force"] == 0


def test_floats_that_sink_fail():
    assert result(float__diameter="80 mm").checks["buoyancy"].status == "fail"


def test_fouling_thickens_the_twine_by_half_and_its_weight_does_not_help_coverage():
    clean, fouled = result().evaluation, result(fouling="true").evaluation
    assert fouled["twine_diameter"] == pytest.approx(0.0045)
    assert fouled["net_force"] == pytest.approx(1.5 * clean["net_force"], rel=0.03)
    assert fouled["covered_height"] < fouled["shallowest_foot"] < clean["covered_height"]


def test_without_the_twines_density_nothing_that_needs_it_passes():
    found = result({"current": "0 m/s"}, mesh__density=None, sinker_weight="1 N/m")
    assert found.checks["buoyancy"].status == "not_checked"
    assert found.checks["coverage"].status == found.checks["twine"].status == "unverified"


def test_the_flow_behind_a_net_is_slowed_as_loland_says():
    first, second = result().evaluation, result(nets_upstream="1").evaluation
    slowed = 0.25 * (1 - 0.46 * first["net_force"] / (0.5 * 1030 * 4 * 20 * 0.25**2))
    assert [first["wake_speed"], second["flow_speed"]] == pytest.approx([slowed, slowed])
    assert second["net_force"] < first["net_force"]


def test_linked_panels_put_the_pull_along_them_on_one_line():
    case = {"current": "0.25 m/s", "direction": "45 deg"}
    one, five = result(case).evaluation, result(case, panels="5").evaluation
    assert five["fence_force"] == pytest.approx(5 * one["horizontal_force"], rel=0.03)
    assert five["line_pull"] == pytest.approx(one["line_pull"] + 4 * one["lengthwise_force"], rel=0.02)


def test_the_example_of_linked_panels_passes_and_its_second_row_is_sheltered():
    report = run(example("linked-nets", {"load_cases.intake": None}))
    outer, inner = report.results
    assert report.status == "pass"
    assert inner.evaluation["flow_speed"] == pytest.approx(outer.evaluation["wake_speed"])


def test_offshore_gives_a_flat_panel_lolands_drag_within_its_range():
    found = result({"current": "0.05 m/s"}, "offshore", mesh__bar_length="30 mm")
    Sn = 2 * 0.1 - 0.1**2
    assert found.evaluation["panel_CD"] == pytest.approx(0.33 * Sn + 6.54 * Sn**2 - 4.88 * Sn**3, rel=0.01)
    assert found.status == "pass"
    assert result(ruleset="offshore").status == "unverified"


def test_a_net_denser_than_those_tested_is_unverified():
    found = result({"current": "0.05 m/s"}, mesh__bar_length="10 mm")
    assert (found.status, "net-too-dense" in warnings(found)) == ("unverified", True)


def test_an_answer_that_still_moves_on_refining_is_unverified():
    found = result(coefficients={"refinement_limit": "0.0001 %"})
    assert (found.status, "mesh-not-refined" in warnings(found)) == ("unverified", True)


def test_a_foot_that_still_moves_on_refining_is_doubted_only_where_it_could_turn_the_check(monkeypatch):
    monkeypatch.setattr(refining, "IN_CURRENT", (2, 4))
    case = {"current": "2 m/s", "direction": "45 deg"}
    far = result(case, required_height="20 mm")
    assert far.checks["coverage"].status == "pass"
    near = result(case, required_height=f"{0.999 * far.evaluation['covered_height']} m")
    assert (near.checks["coverage"].status, near.checks["twine"].status) == ("unverified", "pass")
    assert "foot-not-refined" in warnings(near)


@pytest.mark.parametrize("case", [{"current": "1 m/s"}, {"wave": {"height": "0.3 m", "period": "6 s"}}])
def test_a_net_that_takes_too_much_work_is_unverified_and_says_why(monkeypatch, case):
    monkeypatch.setattr(refining, "WORK_IN_CURRENT", 0.01)
    monkeypatch.setattr(refining, "WORK_IN_WAVES", 0.05)
    found = result(case)
    assert "pass" not in {check.status for check in found.checks.values()}
    assert any("limit of work" in notice.message for notice in found.warnings)


def test_a_solver_that_fails_leaves_the_result_unverified_and_says_why(monkeypatch):
    monkeypatch.setattr(steady, "TACTICS", [attrs.evolve(steady.TACTICS[0], limit=12)])
    found = result()
    assert {check.status for check in found.checks.values()} <= {"unverified", "not_checked"}
    assert any("No balance" in notice.message for notice in found.warnings)
    assert "shape" not in {figure.name for figure in list(found.subject.figures(found))}


def test_a_motion_that_does_not_settle_is_unverified(monkeypatch, coarse_waves):
    monkeypatch.setattr(trials, "MOST_WAVES", 2)
    found = result({"wave": {"height": "0.3 m", "period": "6 s"}})
    assert found.status == "unverified"
    assert any("still growing" in notice.message for notice in found.warnings)


def test_waves_add_to_the_currents_force_and_lift_the_foot(swell):
    found = swell.evaluation
    assert swell.status == "pass"
    assert found["net_force"] > 2 * found["steady_force"]
    assert found["covered_height"] < 4 - 0.8 / 2


def test_a_wave_of_no_height_is_the_current_alone():
    found = result({"current": "0.25 m/s", "wave": {"height": "0 m", "period": "6 s"}})
    assert found.evaluation["net_force"] == result().evaluation["net_force"]


def test_a_nonlinear_wave_lifts_the_net_on_its_higher_crest(coarse_waves):
    found = result({"wave": {"height": "1.5 m", "period": "10 s", "theory": "stream"}}).evaluation
    assert found["covered_height"] < 4 - found["crest_height"] < 4 - 1.0


def test_waves_that_cross_the_current_keep_each_direction(coarse_waves):
    wave = {"height": "0.3 m", "period": "6 s", "direction": "0 deg"}
    found = result({"wave": wave, "current": {"speed": "0.25 m/s", "direction": "90 deg"}}).evaluation
    assert found["steady_force"] == 0
    assert found["normal_force"] > 0
    assert found["lengthwise_force"] >= 0.99 * 0.5 * 1030 * 2 * 0.003 * 201 * 4 * 0.25**2


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mesh__twine_diameter": "100 mm"}, "leaves no opening"),
        ({"mesh__bar_length": "5 m"}, "longer than half"),
        ({"mesh__shape": "diamond", "mesh__hanging_ratio": "1"}, "no height"),
        ({"mesh__fouled_diameter": "1 mm"}, "thinner"),
        ({"fouling": {"thickness": "70 mm"}}, "mesh.fouled_diameter"),
        ({"sinker_weight": None}, "sinker_weight"),
        ({"panels": "0"}, "1"),
        ({"mooring__line__length": "3 m"}, "line"),
    ],
)
def test_bad_input_is_refused_with_what_to_write(changes, words):
    with pytest.raises(InputError, match=words):
        run(project(**changes))


def test_the_figures_are_drawn(swell):
    figures = list(swell.subject.figures(swell))
    assert [figure.name for figure in figures] == ["drawing", "shape", "history", "mooring"]
    wide = figures_of(result(mesh__shape="diamond", mesh__bar_length="300 mm", width="60 m", float=None))
    assert "left out" in wide[1].caption.render()
    assert all(draw(figure, "svg", "ja") for figure in (*figures[:3], wide[0]))


def test_sinkers_heavier_than_the_floats_do_not_pass_for_want_of_the_twines_density():
    found = result(sinker_weight="150 N/m", float={"diameter": "0.12 m", "mass": "1 kg/m"}, mesh__density=None)
    assert "buoyancy-not-checked" in warnings(found)
