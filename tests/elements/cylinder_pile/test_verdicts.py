"""Designs that are unsafe or unproven, none of which may pass, and the numbers that a reviewer checks."""

from pathlib import Path

import numpy as np
import pytest

from designcheck import CylinderPile, LoadCase, Site, run
from tests.piles import SOILS, clay, sand

TUBE = {
    "diameter": "0.8 m",
    "wall_thickness": "14 mm",
    "corrosion_allowance": "2 mm",
    "marine_growth": "0 mm",
    "material": "SKK400",
    "height": "12 m",
    "embedment": "16 m",
}
CONCRETE = {
    "material": "concrete",
    "wall_thickness": None,
    "corrosion_allowance": None,
    "elastic_modulus": "35 GPa",
    "density": "2500 kg/m^3",
    "allowable_bending": "8 MPa",
    "allowable_shear": "1 MPa",
    "allowable_compression": "20 MPa",
}
BREAKER = {"wave": {"height": "4.4 m", "period": "10 s"}, "short_term": True}


def check(case, soil=SOILS["sand"], slope=0, ruleset="jp-guideline", depth="6 m", **changes):
    site = Site(depth=depth, seabed={"slope": slope, "soil": soil})
    return CylinderPile(**TUBE | changes).check(site, LoadCase(**case), ruleset=ruleset)


def blocking(result):
    return {notice.id for notice in result.warnings if notice.affects}


@pytest.mark.parametrize(
    ("name", "id", "advice"),
    [
        ("crest-over-top", "typed-breaker", "breaking: true"),
        ("deck-without-mass", "no-top-mass", "top_mass"),
        ("high-tide", "impact-left-out", "breaking: true"),
        ("no-corrosion", "no-corrosion", "corrosion_allowance"),
        ("no-slope", "slope-not-given", "slope"),
        ("soft-clay", "chang-understates", "soil_method: p-y"),
    ],
)
def test_an_unsafe_project_is_unverified_and_says_what_to_type(name, id, advice):
    (result,) = run(Path(__file__).with_name("unsafe") / f"{name}.yaml").results
    assert result.status == "unverified"
    assert any(advice in notice.text.render() for notice in result.warnings if notice.id == id)


def test_a_pile_that_the_soil_cannot_carry_fails():
    (result,) = run(Path(__file__).with_name("unsafe") / "axial.yaml").results
    assert result.checks["axial_bearing"].status == "fail"
    assert result.axial_capacity.m_as("kN") == pytest.approx(440, rel=0.02)


@pytest.mark.parametrize(
    ("id", "case", "changes"),
    [
        (
            "no-marine-growth",
            {"current": "1 m/s", "wave": {"height": "2.5 m", "period": "10 s"}},
            {"marine_growth": None, "deflection_limit": "44 mm"},
        ),
        ("no-top-area", {"wind": "50 m/s"}, {"top_mass": "8 t"}),
        ("no-wall", {}, CONCRETE | {"top_load": "20 kN", "embedment": "20 m"}),
        (
            "top-in-the-water",
            BREAKER | {"breaking": True},
            {"height": "8 m", "top_mass": "2 t", "wall_thickness": "25 mm"},
        ),
        ("typed-allowable", {}, {"top_load": "70 kN", "allowable_bending": "235 MPa"}),
        ("typed-breaker", BREAKER | {"breaking": {"celerity": "5 m/s"}}, {"material": "SKK400", "head": "fixed"}),
        (
            "typed-breaker",
            BREAKER | {"breaking": {"curling_factor": 0.01}},
            {"wall_thickness": "18 mm", "deflection_limit": "110 mm"},
        ),
        ("typed-subgrade", {}, {"soil": sand(33, spt_n=3, subgrade_reaction="60 MN/m^3"), "embedment": "11 m"}),
        (
            "strain-not-given",
            {},
            {"soil": clay(60, spt_n=8), "top_load": "20 kN", "deflection_limit": "65 mm", "ruleset": "offshore"},
        ),
        (
            "linear-understates",
            {"wave": {"height": "2.5 m", "period": "10 s", "theory": "linear"}},
            {"deflection_limit": "15 mm"},
        ),
        ("steep-seabed", {}, {"slope": "1/4"}),
        ("sand-too-loose", {}, {"soil": sand(18, spt_n=15)}),
        ("too-wide-for-curves", {}, {"diameter": "4 m", "wall_thickness": "38 mm", "embedment": "40 m"}),
        (
            "wall-too-thick",
            {},
            {"wall_thickness": "45 mm", "top_load": "170 kN", "ruleset": "offshore", "embedment": "22 m"},
        ),
        ("smooth-pile", {"current": "1.5 m/s"}, {"ruleset": "offshore", "deflection_limit": "4.5 mm"}),
        (
            "tube-may-not-plug",
            {},
            {
                "diameter": "1.5 m",
                "wall_thickness": "30 mm",
                "embedment": "20 m",
                "soil": sand(38, spt_n=45),
                "top_mass": "0 t",
                "axial_load": "8 MN",
                "head": "fixed",
            },
        ),
        (
            "weak-layer-below-tip",
            {},
            {
                "soil": [sand(35, spt_n=30, thickness="17 m"), clay(20, spt_n=2)],
                "top_mass": "0 t",
                "axial_load": "1.3 MN",
                "head": "fixed",
            },
        ),
    ],
)
def test_a_doubt_blocks_until_it_is_accepted(id, case, changes):
    doubted = check(case, **changes)
    assert (doubted.status, blocking(doubted)) == ("unverified", {id})
    assert check(case, **changes, accept={id: "Looked into."}).status == "pass"


def test_a_cap_under_water_does_not_hold_a_pull_with_its_weight_in_air():
    pulled = {"height": "3 m", "top_mass": "20 t", "top_area": "0 m^2"}
    holds = check({}, **pulled, axial_load="-9000 kN").checks["axial_bearing"].capacity.m_as("kN")
    found = check({}, **pulled, axial_load=f"{-holds - 100} kN")
    assert (found.checks["axial_bearing"].status, "top-mass-under-water" in blocking(found)) == ("unverified", True)


def test_a_tip_that_barely_enters_the_sand_does_not_bear_on_it():
    soil = [clay(20, spt_n=3, thickness="16 m"), sand(38, spt_n=50)]
    found = [check({}, soil, embedment=f"{length} m", top_mass="60 t", head="fixed") for length in (16.05, 16.85)]
    assert ["tip-barely-in-layer" in blocking(each) for each in found] == [True, False]


def test_a_storms_higher_allowable_does_not_carry_a_deck():
    slender = {"diameter": "0.5 m", "wall_thickness": "9 mm", "head": "fixed", "embedment": "30 m", "top_mass": "100 t"}
    storm, calm = (check({"short_term": flag}, **slender) for flag in (True, False))
    assert (calm.checks["bending"].status, storm.checks["bending"].status) == ("fail", "unverified")
    assert "load-is-long-term" in blocking(storm)


def test_bare_steel_may_lose_nine_millimetres_in_thirty_years():
    assert check({}, corrosion_allowance=None).evaluation["unknown_corrosion"] == pytest.approx(0.3e-3 * 30)


def test_on_springs_the_scour_adds_to_the_embedment():
    """A uniform sand is the same below any scour. The pile is shortened so that the load's lever stays."""
    needed = [
        check({}, top_load="50 kN", scour_depth=f"{S} m", height=f"{12 - S} m", coefficients={"soil_method": "p-y"})
        for S in (0, 2)
    ]
    bare, scoured = (each.checks["embedment"].demand.m_as("m") for each in needed)
    assert scoured == pytest.approx(bare + 2, abs=0.02)


def test_leaving_out_the_material_does_not_win_a_steels_short_term_increase():
    tube = CONCRETE | {"wall_thickness": "0.1 m", "top_load": "30 kN", "embedment": "20 m"}
    assert check({"short_term": True}, **tube).status == "fail"
    assert check({"short_term": True}, **tube | {"material": None}).checks["bending"].status == "not_checked"


@pytest.mark.parametrize(("wall", "passes"), [("10 mm", False), ("25 mm", True)])
@pytest.mark.parametrize("key", ["wave", "sea"])
def test_no_verdict_hangs_on_the_switch_at_90_percent(key, wall, passes):
    steady = float(check(BREAKER).evaluation["highest_steady_wave"])
    for share in (0.82, 0.899, 0.901):
        wave = {"height": f"{share * steady} m", "period": "10 s"}
        sea = {"significant_height": f"{share * steady / 1.8} m", "significant_period": "10 s"}
        result = check({key: wave if key == "wave" else sea, "short_term": True}, wall_thickness=wall)
        assert result.evaluation["near_breaking"] == (share > 0.9)
        assert (result.status == "pass") == passes


@pytest.mark.parametrize(
    ("depth", "case"),
    [
        ("6 m", BREAKER),
        ("60 m", {"wave": {"height": "1 m", "period": "3 s", "theory": "linear"}}),
        (
            "9 m",
            {
                "wave": {"height": "3 m", "period": "7 s", "direction": "0 deg"},
                "current": {"speed": "1 m/s", "direction": "60 deg", "profile": "power"},
            },
        ),
    ],
)
def test_the_table_of_the_waves_load_can_be_worked_by_hand(depth, case):
    result = check(case, depth=depth, height="70 m")
    for name, table in zip(("shear", "moment"), result.subject.step_tables(result), strict=False):
        column = dict(zip((each.symbol for each in table.columns), np.transpose(table.rows), strict=True))
        u, speed = column["u"], np.hypot(column["u"], column.get("v", 0))
        load = 0.5 * 1030 * 0.8 * u * speed + 2 * 1030 * np.pi * 0.16 * column["du/dt"]
        summed = (load * column["Δz"] * (column["z"] if name == "moment" else 1)).sum()
        assert len(table.rows) == 10 and summed == pytest.approx(table.total[-1])
        assert summed == pytest.approx(
            result.evaluation[f"{name}_drag"] + result.evaluation[f"{name}_inertia"], rel=0.005
        )
