"""What was typed and has no effect, or was left out, is said to be."""

import json

import pytest

from designcheck import InputError, run, sweep
from tests.support import PROJECTS, example

SITES = {"sites": {"A": {"depth": "30 m"}, "B": {"depth": "50 m"}}, "compare": []}


def ids(report):
    return [each.id for each in report.warnings]


def test_a_direction_that_every_load_overrules():
    case = {"direction": "45 deg", "current": {"speed": "1 knot", "direction": "0 deg"}}
    assert ids(run(example("great-reef", {"load_cases": {"tide": case}}))) == ["unused-direction"]


@pytest.mark.parametrize(("typed", "status"), [(2.6, "unverified"), (1.0, "pass")])
def test_a_coefficient_that_the_firms_ruleset_cuts_off(write, typed, status):
    rules = write("extends: jp-guideline\nelements: {FrameReef: {coefficients: {CD: 1.2}}}", "firm.yaml")
    report = run(example("great-reef", {"elements.reef.coefficients": {"CD_angular": typed}}), ruleset=rules)
    assert report.status == status
    assert any(each.id == "unused-override" and "firm.yaml" in each.message for each in report.warnings)


def test_a_projects_own_coefficient_may_cut_off_the_firms(write):
    rules = write("extends: jp-guideline\nelements: {FrameReef: {coefficients: {CD_angular: 2.6}}}", "firm.yaml")
    report = run(example("great-reef", {"elements.reef.coefficients": {"CD": 1.2}}), ruleset=rules)
    assert (report.status, ids(report)) == ("pass", [])


def test_a_load_that_names_only_some_load_cases():
    report = run(example("jetty-pile", {"elements.pile.axial_load.storm": None, "site.tide": None}))
    assert ids(report) == ["load-left-out"] and "storm" in report.warnings[0].message


def test_a_load_for_a_case_that_does_not_act():
    report = run(example("jetty-pile", {"elements.pile.load_cases": ["storm"], "site.tide": None}))
    assert ids(report).count("unused-load") == 2


def test_a_shared_value_that_no_site_takes():
    assert ids(run(example("great-reef", SITES))) == ["unused-site-value"]
    with pytest.raises(InputError, match="every site has its own"):
        sweep(example("great-reef", SITES), {"site.depth": "10 m, 20 m"})


def test_a_shared_value_that_an_included_site_overrules(write):
    project = example("great-reef", {"site.depth": None, "compare": []})
    project["sites"] = {"A": {"depth": "30 m", "seabed": {"friction": 0.7}}, "B": {"depth": "50 m"}}
    write(json.dumps(project), "shared.yaml")
    report = run(write("include: shared.yaml\nsite: {seabed: {friction: 0.5}}"))
    assert ids(report) == ["unused-site-value"] and "sites.A.seabed.friction" in report.warnings[0].message


def test_a_retyped_sea_that_keeps_an_included_refraction(write):
    sea = {"significant_height": "1 m", "significant_period": "8 s", "offshore": True, "refraction": 0.5}
    shared = write(json.dumps(example("hemisphere-reef", {"load_cases": {"it": {"sea": sea}}})), "shared.yaml")
    retyped = write("include: shared.yaml\nload_cases: {it: {sea: {significant_height: 2 m}}}")
    assert ["inherited-shelter" in ids(run(each, compare=[])) for each in (shared, retyped)] == [False, True]


@pytest.mark.parametrize(("life", "warned"), [("10 year", True), ("50 year", False)])
def test_a_pile_with_a_shorter_life_than_its_project(life, warned):
    project = example("pile", {"service_life": "50 year", "load_cases": {"it": {"current": "1 m/s"}}, "compare": []})
    pile = project["elements"]["beacon"]
    pile.pop("corrosion_allowance", None)
    pile |= {"corrosion_rate": "0.05 mm/year", "design_life": life}
    assert ("shorter-life" in ids(run(project))) == warned


def test_a_direction_overrides_an_included_one_in_another_spelling(write):
    shared = write((PROJECTS / "great-reef.yaml").read_text("utf-8"), "reef.yaml")
    report = run(
        write(f"include: [{shared.name}]\nelements: {{reef: {{tiers: {{lower: {{area: {{0°: 14.25 m^2}}}}}}}}}}")
    )
    assert report.results[0].evaluation["frontal_area"] == pytest.approx(14.25 + 35.02 + 25.94)


@pytest.mark.parametrize("applies", ["false", "depth > 2 * depth"])
def test_a_check_that_a_firm_switches_off_is_named_beside_every_pass(applies, cli, write, tmp_path):
    rules = write(
        f"extends: model-tests\nelements: {{FrameReef: {{checks: {{sliding: {{applies: {applies}}}}}}}}}", "firm.yaml"
    )
    done = cli("run", PROJECTS / "great-reef.yaml", "--ruleset", rules, "-o", tmp_path / "r.md")
    assert "Strength and Sliding were not checked" in done.stdout
    assert (tmp_path / "r.md").read_text("utf-8").split("# A")[0].count("Sliding") >= 2
