"""explain: elasticities against closed forms, and break-even values against runs with those values typed in."""

import json
from functools import cache

import pytest
import yaml

from designcheck import InputError, explain, run
from designcheck.reports.paths import keys_of
from designcheck.rules.influences import to_confirm
from tests.support import PROJECTS, example

REEF = PROJECTS / "great-reef.yaml"
SITES = {
    "site.depth": None,
    "site.tide": {"high": "2 m", "low": "0 m"},
    "sites": {"far": {"depth": "30 m"}, "near": {"depth": "20 m"}},
}
CASES = {
    "tiers": ("great-reef", {}, None),
    "failing": ("great-reef", {"elements.reef.mass": "12 t"}, None),
    "sites and tide": ("hemisphere-reef", SITES | {"load_cases.tide": None}, "dome.storm.overturning"),
    "soil layers": ("jetty-pile", {"site.tide": None, "load_cases.storm": None}, "pile.berthing.embedment"),
    "anchor": ("silt-curtain", {"load_cases.working": None, "elements.curtain.load_cases": None}, None),
}


def project(case):
    name, changes, _ = CASES[case]
    found = example(name, changes)
    for element in found["elements"].values():  # what was given for a load case that is gone
        for key, value in element.items():
            if isinstance(value, dict) and not value.keys().isdisjoint(found["load_cases"]):
                element[key] = {name: value[name] for name in found["load_cases"]}
    return found


@cache
def explained(case):
    return explain(project(case), CASES[case][2], top=4)


def with_typed(found, path, text):
    *outer, last = (key.replace("°", " deg") for key in keys_of(path))
    holder = found
    for key in outer:
        if isinstance(holder, dict) and isinstance(holder.get(key), str):
            holder[key] = {"speed": holder[key]}
        holder = holder[int(key) - 1] if isinstance(holder, list) else holder.setdefault(key, {})
    holder[last] = text
    return found


def test_elasticities_of_sliding_in_a_current_match_the_closed_form():
    """The utilisation is 1.2·½ρ·CD·ΣA·U² / (μ·M·g·(1 − ρ/ρs))."""
    buoyed = 1030 / (2450 - 1030)
    areas = {"lower": 34.29, "middle": 25.94, "upper": 35.02}
    wanted = {
        "load_cases.corner-on.current.speed": 2,
        "site.water_density": 1 + buoyed,
        "site.seabed.friction": -1,
        "elements.reef.mass": -1,
        "elements.reef.coefficients.CD": 1,
        "elements.reef.density": -buoyed,
        **{f"elements.reef.tiers.{tier}.area.45°": area / 95.25 for tier, area in areas.items()},
    }
    found = {each.path: each.elasticity for each in explained("tiers").influences}
    assert found == pytest.approx(wanted, rel=1e-6)
    strengths = [round(abs(each), 4) for each in found.values()]
    assert strengths == sorted(strengths, reverse=True)


def test_elasticities_of_changs_embedment_match_the_closed_form():
    """In one soil with no scour the pile needs 3/β, with β = (k·D / 4EI)^¼ and k in proportion to N."""
    changes = {
        "site.seabed.soil": {"kind": "sand", "submerged_unit_weight": "10 kN/m^3", "friction_angle": "35 deg"}
        | {"spt_n": "20"},
        "load_cases": {"still": {}},
        "elements.beacon.scour_depth": "0 m",
        "elements.beacon.top_load": "20 kN",
    }
    found = {each.path: each.elasticity for each in explain(example("pile", changes), "beacon.embedment").influences}
    wanted = {"embedment": -1, "coefficients.chang_factor": 1, "coefficients.steel_modulus": 0.25}
    assert {key: found[f"elements.beacon.{key}"] for key in wanted} == pytest.approx(wanted, abs=1e-3)
    assert found["site.seabed.soil.spt_n"] == pytest.approx(-0.25, abs=1e-3)


@pytest.mark.parametrize("case", CASES)
def test_a_break_even_value_typed_into_the_project_gives_a_utilisation_of_one(case):
    found = explained(case).to_dict()
    turning = [each for each in found["influences"] if each["break_even"]]
    assert len(turning) >= 3
    for each in turning if case == "tiers" else turning[:4]:
        text = "{value:.5g} {unit}".format(**each["break_even"])  # the digits that the terminal shows
        report = run(with_typed(project(case), each["path"], text), compare=[])
        result = report.result(found["element"], found["load_case"], site=found.get("site"))
        assert result.checks[found["check"]].utilisation == pytest.approx(1, rel=1e-3), each["path"]


def test_the_great_reef_slides_once_cd_passes_1_64(cli):
    done = cli("explain", REEF)
    assert done.exit_code == 0
    assert "F_r = μ·W_s = 0.6 × 170.4 kN = 102.2 kN" in done.stdout
    assert "Sliding fails once elements.reef.coefficients.CD rises above 1.64" in done.stdout
    found = json.loads(cli("explain", REEF, "reef.face-on.overturning", "--format", "json").stdout)
    check = run(REEF, compare=[]).result("reef", "face-on").checks["overturning"]
    assert (found["check"], found["load_case"], found["utilisation"]) == ("overturning", "face-on", check.utilisation)


def test_a_failing_check_is_told_from_the_other_side(cli, write):
    done = cli("explain", write(yaml.safe_dump(project("failing"), sort_keys=False)), "--language", "ja")
    assert "elements.reef.coefficients.CD が 0.656" in done.stdout  # 1.6407 × 12/30
    assert "を下回ると" in done.stdout


def test_the_site_is_the_one_that_governs_unless_one_is_named():
    assert explained("sites and tide").result.site == "near"
    named = explain(project("sites and tide"), "dome.far.storm.sliding", top=1)
    assert (named.result.site, named.check) == ("far", "sliding")
    assert "sites.far.depth" in [each.path for each in named.influences]


def test_the_review_sheet_has_the_same_break_even_values():
    levers = {each.influence.name: each.influence for each in explained("tiers").influences}
    listed = to_confirm(run(REEF, compare=[]).under(), ["CD", "seabed_friction", "water_density"])
    assert (len(listed), listed[0].name) == (3, "water_density")
    for each in listed:
        assert each.break_even.value == pytest.approx(levers[each.name].break_even.value, rel=1e-4)
    assert [each.distance for each in listed] == sorted(each.distance for each in listed)


@pytest.mark.parametrize(
    ("target", "changes", "words"),
    [
        ("ref", {}, "Did you mean reef"),
        ("reef.corner-on.slidng", {}, "Did you mean sliding"),
        ("reef..sliding", {}, "does not name a check"),
        ("reef.bearing", {"site.seabed.allowable_pressure": None}, "allowable_pressure"),
    ],
)
def test_a_check_that_cannot_be_explained(target, changes, words):
    with pytest.raises(InputError, match=words):
        explain(example("great-reef", changes), target)
