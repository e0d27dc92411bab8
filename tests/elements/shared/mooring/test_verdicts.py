"""Designs that are unsafe or unproven must not pass, and sound ones must. Each file's first line says why."""

from pathlib import Path

import pytest
import yaml

from designcheck import run
from tests.elements.pollution_membrane.curtains import changed, checked
from tests.support import example

CASES = Path(__file__).with_name("cases")
STOPPED_BY = {
    "curtain-cover-in-waves": "coverage",
    "curtain-pulled-under": "local_buoyancy",
    "curtain-streams-flat": "minimum_coverage",
    "line-no-life": "line",
    "net-swept-aside": "side_coverage",
}


def result_of(name, changes=None):
    return run(changed(yaml.safe_load((CASES / f"{name}.yaml").read_text("utf-8")), changes or {})).results[0]


@pytest.mark.parametrize(("name", "check"), STOPPED_BY.items())
def test_an_unsafe_design_fails_for_its_own_reason(name, check):
    assert result_of(f"unsafe-{name}").checks[check].status == "fail"


@pytest.mark.parametrize("name", ["sound-curtain-aground", "sound-curtain-type-c"])
def test_a_sound_design_passes(name):
    assert result_of(name).status == "pass"


def test_an_anchor_buoy_keeps_the_floats_up():
    mended = result_of("unsafe-curtain-pulled-under", {"elements.e.anchor_buoy": "9 kN", "elements.e.sag": "2 m"})
    assert mended.checks["local_buoyancy"].status == "pass"


ROUGH = {"current": "0.25 m/s", "direction": "0 deg"}
CHAIN = {"length": "200 m", "material": "chain", "grade": 2, "diameter": "20 mm"}
ROPE = {"length": "35 m", "material": "polypropylene", "diameter": "20 mm"}
CLAY = {"kind": "clay", "cohesion": "2 kPa", "submerged_unit_weight": "5 kN/m^3"}


def drag_anchor(weight):
    return {"mooring__line": CHAIN, "mooring__anchor": {"type": "drag", "weight": weight, "soil": "soft_mud"}}


@pytest.mark.parametrize(
    ("warning", "check", "doubted", "sure"),
    [
        ("line-life-not-given", "line", {"top": {"service_life": None}}, {"mooring__line__breaking_load": "5 MN"}),
        ("sag-not-given", "fabric", {"sag": None, "fabric_strength": "4 kN/m"}, {"fabric_strength": "8 kN/m"}),
        ("drag-anchor-out-of-range", "anchor_sliding", drag_anchor("1 kN"), drag_anchor("2.8 kN")),
        (
            "anchor-slope-not-given",
            "anchor_sliding",
            {"site": {"seabed.slope": None}, "mooring__anchor__mass": "2.6 t"},
            {"mooring__anchor__mass": "4 t"},
        ),
        ("anchor-on-clay", "anchor_sliding", {"site": {"seabed.soil": CLAY}}, {"mooring__anchor__mass": "20 t"}),
        (
            "line-stronger-than-listed",
            "line",
            {"mooring__line": ROPE | {"diameter": "14 mm", "breaking_load": "90 kN"}},
            {"mooring__line": ROPE | {"breaking_load": "90 kN"}},
        ),
        (
            "line-weight-not-given",
            "local_buoyancy",
            {"mooring__line__weight": None, "mooring__line__breaking_load": "900 kN"},
            {"mooring__line__breaking_load": "60 kN"},
        ),
    ],
)
def test_a_doubt_blocks_only_the_check_that_it_could_change(warning, check, doubted, sure):
    result = checked(ROUGH, **doubted)
    assert result.checks[check].status == "unverified"
    assert warning in [each.id for each in result.warnings]
    assert checked(ROUGH, **doubted | sure).checks[check].status == "pass"


@pytest.mark.parametrize(
    ("warning", "case", "changes"),
    [
        ("line-outside-catalogue", None, {"mooring__line": ROPE | {"diameter": "150 mm"}}),
        ("line-size-not-given", None, {"mooring__line__breaking_load": None}),
        ("breaking-on-curtain", {"sea": {"significant_height": "5 m", "significant_period": "9 s"}}, {}),
    ],
)
def test_what_no_formula_covers_is_flagged(warning, case, changes):
    assert warning in [each.id for each in checked(case, **changes).warnings]


@pytest.mark.parametrize(
    ("name", "run_of", "id"),
    [
        ("silt-curtain", {"spans": 30, "height": "1 m"}, "flow-along-curtain"),
        ("net-fence", {"panels": 30}, "flow-along-fence"),
    ],
)
def test_a_current_with_no_direction_may_run_along_a_long_run(name, run_of, id):
    def checked(**case):
        project = example(name, {"load_cases": {"tide": {"current": "0.4 m/s"} | case}, "compare": []})
        (element,) = project["elements"].values()
        element |= run_of | {"load_cases": ["tide"], "required_height": "0 m", "sag": "5 m"}
        element["mooring"]["anchor"]["mass"] = "1.3 t"
        return run(project).results[0]

    square, unknown = checked(direction="0 deg"), checked()
    assert [each.checks["anchor_sliding"].status for each in (square, unknown)] == ["pass", "unverified"]
    assert id in [each.id for each in unknown.warnings]
