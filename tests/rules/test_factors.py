"""Every shipped safety factor and allowable stress, typed again from its source.

The fisheries manual is the source for jp-guideline, and API RP 2SK for offshore's moorings. The other numbers are
those that the element's page in the manual gives as assumed.
"""

from functools import cache

import pytest

from designcheck import run
from designcheck.reading.kinds import STRESS
from tests.support import example

REEF = {"sliding": 1.2, "overturning": 1.2, "bearing": 1}
OFFSHORE_REEF = {"sliding": 1.35 * 1.15, "overturning": 1.35 / 0.9}
MOORING = {"line": 3, "line_ageing": 3, "anchor_sliding": 1.2, "anchor_lifting": 1.2}
QUASI_STATIC = {"line": 2.0, "line_ageing": 2.0, "anchor_sliding": 1.6, "anchor_lifting": 2.0}
FLOAT_LINE = MOORING | {"buoyancy": 1.2, "local_buoyancy": 1.2}
BUOY = MOORING | {"buoyancy": 1.2, "stability": 1.1}
# By example: the factors that are not 1, and what offshore changes.
FACTORS = {
    "great-reef": (REEF, OFFSHORE_REEF),
    "cube-reef": (REEF, OFFSHORE_REEF),
    "hemisphere-reef": (REEF | {"uplift": 1.2}, OFFSHORE_REEF | {"uplift": 1.35 / 0.9}),
    "pile": ({"axial_bearing": 2.5}, dict.fromkeys(("bending", "shear", "local_impact"), 1.35)),
    "silt-curtain": (FLOAT_LINE | {"fabric": 3, "belt": 3, "ballast": 1.2}, QUASI_STATIC),
    "net-fence": (FLOAT_LINE | {"twine": 3}, QUASI_STATIC),
    "marker-buoy": (BUOY, QUASI_STATIC),
    "wave-gauge-buoy": (BUOY, QUASI_STATIC | {"line": 1.67, "line_ageing": 1.67}),
}
RULESETS = ("jp-guideline", "jp-max-force", "model-tests", "offshore")
GENTLE = {"load_cases": {"swell": {"wave": {"height": "0.2 m", "period": "6 s", "theory": "stream"}, "wind": "5 m/s"}}}
QUICK = dict.fromkeys(("marker-buoy", "wave-gauge-buoy"), GENTLE)  # a storm's motion takes seconds


@cache
def results(name):
    return run(example(name, QUICK.get(name)), ruleset=RULESETS[0], compare=RULESETS[1:]).results


def first_in_waves(name, ruleset):
    own = [result for result in results(name) if result.ruleset == ruleset]
    return next((result for result in own if result.evaluation["waves"]), own[0])


@pytest.mark.parametrize("ruleset", RULESETS)
@pytest.mark.parametrize("name", FACTORS)
def test_the_factor_of_every_check(name, ruleset):
    result, (guideline, offshore) = first_in_waves(name, ruleset), FACTORS[name]
    wanted = guideline | (offshore if ruleset == "offshore" else {})
    found = {rule.name: float(result.evaluation[rule.part("factor")]) for rule in result.model.checks}
    assert found == pytest.approx(dict.fromkeys(found, 1) | wanted)


@pytest.mark.parametrize("ruleset", RULESETS)
@pytest.mark.parametrize(
    ("name", "coefficients"),
    [
        ("pile", {"steel_short_term": 1.5, "other_short_term": 1, "chang_factor": 3, "scour_ratio": 1.3}),
        ("pile", {"broms_factor": 2.5, "buckling_factor": 3, "buckling_length_factor": 2}),
        ("pile", {"fixed_buckling_factor": 1.2, "bearing_factor": 2.5, "pull_out_factor": 3, "blow_count_limit": 50}),
        ("pile", {"tip_per_blow": 300e3, "clay_bearing_factor": 8, "shaft_per_blow": 2e3, "adhesion_limit": 100e3}),
        ("cube-reef", {"concrete_short_term": 2, "bar_short_term": 1.65, "modular_ratio": 15, "lifting_factor": 1.3}),
        ("cube-reef", {"steel_short_term": 1.5, "combined_stress_limit": 1.2, "sway_factor": 2, "braced_factor": 1}),
        ("marker-buoy", {"rope_ageing": 0.9, "rope_end_efficiency": 0.6, "chain_wear": 0.001 / (365.25 * 86400)}),
    ],
)
def test_factors_inside_a_formula(name, coefficients, ruleset):
    found = first_in_waves(name, ruleset).evaluation
    assert {key: found[key] for key in coefficients} == pytest.approx(coefficients, abs=0)


def stresses(evaluation, names):
    return [evaluation[name] / STRESS.factor() for name in names.split()]


@pytest.mark.parametrize(
    ("grades", "allowables", "column"),
    [
        ("SKK400 SS400 SM400", [140, 80, 235], {10: 140, 50: 140 - 0.82 * 32, 120: 1.2e6 / (6700 + 120**2)}),
        ("SKK490 SM490", [185, 105, 315], {10: 185, 50: 185 - 1.2 * 34, 120: 1.2e6 / (5000 + 120**2)}),
    ],
)
@pytest.mark.parametrize("ruleset", RULESETS)
def test_steel(grades, allowables, column, ruleset):
    for grade in grades.split():
        found = first_in_waves("pile", ruleset).evaluation.changed({"material": grade})
        assert stresses(found, "steel_bending steel_shear steel_yield") == pytest.approx(allowables)
        for slenderness, allowed in column.items():
            assert stresses(found.changed({"slenderness": slenderness}), "steel_compression") == pytest.approx(
                [allowed]
            )


@pytest.mark.parametrize(
    ("ruleset", "bending", "shear"),
    [("jp-guideline", [140, 1.5 * 140], [80, 1.5 * 80]), ("offshore", [235 / 1.15] * 2, [235 / 1.15 / 3**0.5] * 2)],
)
def test_a_piles_capacity_in_an_ordinary_case_and_a_short_term_one(ruleset, bending, shear):
    own = [result for result in results("pile") if result.ruleset == ruleset]
    assert [result.checks["bending"].capacity.m_as("MPa") for result in own] == pytest.approx(bending)
    assert [result.checks["shear"].capacity.m_as("MPa") for result in own] == pytest.approx(shear)
    assert own[1].checks["local_impact"].capacity.m_as("MPa") == pytest.approx(bending[1])
    assert [result.evaluation["broms_factor"] for result in own] == [2.5, 2]


@pytest.mark.parametrize(
    ("strength", "compression", "shear", "web_shear"),
    [(18, 7, 0.40, 1.8), (21, 8, 0.42, 1.9), (24, 9, 0.45, 2.0), (30, 11, 0.50, 2.2), (40, 14, 0.55, 2.4)],
)
@pytest.mark.parametrize("ruleset", RULESETS)
def test_concrete(strength, compression, shear, web_shear, ruleset):
    found = first_in_waves("cube-reef", ruleset).evaluation.changed({"concrete_strength": strength * 1e6})
    wanted = [compression, shear, web_shear, min(strength / 4, 5.4)]
    assert stresses(found, "concrete_compression concrete_shear web_shear plain_compression") == pytest.approx(wanted)
    # The table is this formula to two decimals.
    assert stresses(found, "plain_tension") == pytest.approx([min(0.23 * strength ** (2 / 3) / 7, 0.29)], abs=0.01)


@pytest.mark.parametrize(("grade", "tension"), [("SR235", 137), ("SD295", 176), ("SD345", 196)])
def test_bars(grade, tension):
    found = first_in_waves("cube-reef", "jp-guideline").evaluation.changed({"concrete_bar_grade": grade})
    assert stresses(found, "bar_tension") == pytest.approx([tension])


def test_the_mass_at_a_piles_top_adds_its_weight_to_the_axial_force():
    light, heavy = (
        run(example("pile", {"elements.beacon.top_mass": mass}), compare=[]).results[0] for mass in ("1 t", "11 t")
    )
    assert (heavy.axial_force - light.axial_force).m_as("kN") == pytest.approx(10 * 9.81)


@pytest.mark.parametrize(("first_mode", "all_modes"), [(0.3, 0.5), (0.5, 0.3)])
def test_an_impact_takes_the_greater_of_the_first_modes_factor_and_that_of_all_modes(first_mode, all_modes):
    given = {"impact_force": 1000, "dynamic_factor": first_mode, "modal_moment_factor": all_modes}
    assert results("pile")[1].evaluation.changed(given)["equivalent_impact"] == pytest.approx(500)


def test_a_domes_bearing_is_also_checked_with_no_lift():
    """With half the weight lifted and no moment, the pressure is that of the whole weight on the ring."""
    given = {"submerged_weight": 100e3, "lift_force": 50e3, "horizontal_force": 0, "bearing_area": 5}
    found = first_in_waves("hemisphere-reef", "jp-guideline").evaluation.changed(given)
    assert found["bearing_pressure"] == pytest.approx(20e3)
