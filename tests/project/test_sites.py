"""Several sites in one project, and the files that a project includes."""

import json
import math

import jsonschema
import pytest

from designcheck import InputError, Site, load, run
from designcheck.project.batches import FEWEST
from designcheck.project.running import jobs_of, prepare_job
from designcheck.project.schema import project_schema

DOME = {"type": "HemisphereReef", "diameter": "4 m", "wall_thickness": "0.5 m", "density": "2300 kg/m^3"}
DOME["underside"] = "vented"
SEABED = {"friction": 0.6, "allowable_pressure": "100 kPa", "slope": 0}
SEA = {"significant_height": "2 m", "significant_period": "9 s"}
SITES = {"A": {"depth": "18 m"}, "B": {"depth": "25 m", "seabed": {"friction": 0.4}}}


def project(**keys):
    cases = {"storm": {"sea": SEA}, "tide": {"current": "1 m/s", "sites": ["b"]}}
    return {"site": {"seabed": SEABED}, "sites": SITES, "load_cases": cases, "elements": {"dome": DOME}} | keys


def refusal(given):
    with pytest.raises(InputError) as error:
        run(given)
    return str(error.value)


def test_each_sites_results_are_those_of_a_project_with_that_site_alone():
    whole = run(project())
    alone = {
        "A": ({"depth": "18 m", "seabed": SEABED}, {"storm": {"sea": SEA}}),
        "B": (
            {"depth": "25 m", "seabed": SEABED | {"friction": 0.4}},
            {"storm": {"sea": SEA}, "tide": {"current": "1 m/s"}},
        ),
    }
    for name, (site, cases) in alone.items():
        own = run({"site": site, "load_cases": cases, "elements": {"dome": DOME}}).to_dict()["results"]
        assert [each for each in whole.to_dict()["results"] if each["site"] == name] == [
            {"site": name} | each for each in own
        ]
    assert whole.result("dome", "storm", site="b").depth.m == 25
    with pytest.raises(InputError, match="A, B"):
        whole.result("dome", "storm")


def test_an_input_is_under_the_site_that_gives_it():
    """Sweeps and the workbook find an input by its path, so two sites must not share one by chance."""
    loaded = load(project(sites=SITES | {"C": Site(depth="30 m", seabed={"friction": 0.5})}))
    paths = {job.site: prepare_job(loaded, job)[1].inputs["seabed_friction"].path[:2] for job in jobs_of(loaded)}
    assert paths == {"A": ("site", "seabed"), "B": ("sites", "B"), "C": ("sites", "C")}


def test_a_clay_takes_nothing_from_the_sand_that_the_sites_share():
    site = {"depth": "9 m", "seabed": {"soil": {"kind": "sand", "spt_n": 30}}}
    sites = {"A": {"seabed": {"soil": {"kind": "clay", "cohesion": "20 kPa"}}}, "B": {"seabed": {"soil": {"spt_n": 5}}}}
    soils = {name: each.seabed.soil for name, each in load(project(site=site, sites=sites)).sites.items()}
    assert (soils["A"].spt_n, soils["B"].kind, soils["B"].si("spt_n")) == (None, "sand", 5)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"elements": {"dome": DOME | {"sites": ["C"]}}}, "'C' is not one of the sites"),
        ({"sites": {"A": {}, "B": SITES["B"]}}, "sites.A: .*depth"),
        ({"sites": {}}, "sites"),
        (
            {"load_cases": {"tide": {"current": "1 m/s", "sites": "B"}}},
            "No load case acts on this element at the site A",
        ),
        ({"sites": {"A": {"depth": "1.5 m"}, "B": SITES["B"]}}, "At the site A"),
        ({"site": {"tide": {"high": "0 m", "low": "1 m"}}}, "High water is below low water"),
        ({"site": {"tide": {"high": "0 m", "low": "-19 m"}}}, "At the site A: .*leaves water"),
    ],
)
def test_a_slip_about_sites_is_refused(keys, words):
    with pytest.raises(InputError, match=words):
        run(project(**keys))


def test_the_schema_takes_sites_and_includes_and_still_asks_for_a_depth():
    valid = jsonschema.Draft7Validator(project_schema()).is_valid
    tide = {"tide": {"high": "2 m", "low": "0 m"}}
    assert valid(project(service_life="30 year", site=tide, remarks={"site.tide": "Tide tables"}))
    assert valid({"include": ["common.yaml"], "site": tide})
    assert valid(project(site={"depth": "9 m"}, sites={"A": tide}))
    assert not valid({"site": tide, "load_cases": {}, "elements": {}})
    for sites in ({"A": tide}, {"A": tide, "B": {"depth": "9 m"}}, {}):
        assert not valid(project(sites=sites))


def test_like_elements_that_are_worked_together_have_the_results_that_each_has_alone():
    sizes = [{"diameter": f"{2.6 + i / 3} m", "wall_thickness": f"{0.12 + i / 16} m"} for i in range(FEWEST)]
    elements = {f"dome {i}": DOME | size for i, size in enumerate(sizes)}
    cases = {"storm": {"wave": {"height": "3 m", "period": "9 s"}, "current": "0.3 m/s"}}
    keys = {"site": {"depth": "16 m", "seabed": SEABED}, "load_cases": cases}
    together = run(keys | {"elements": elements})
    assert {"pass", "fail"} <= {result.status for result in together.results}
    for name in list(elements)[::3]:
        for own, alone in zip(
            together.under(element=name), run(keys | {"elements": {name: elements[name]}}).results, strict=True
        ):
            assert {k: v.value for k, v in own.amounts.items()} == pytest.approx(
                {k: v.value for k, v in alone.amounts.items()}
            )
            assert [(k, c.status, c.missing) for k, c in own.checks.items()] == [
                (k, c.status, c.missing) for k, c in alone.checks.items()
            ]
            assert [each.message for each in (*own.warnings, *own.notes)] == [
                each.message for each in (*alone.warnings, *alone.notes)
            ]
            assert (own.used, own.evaluation["diameter"]) == (alone.used, alone.evaluation["diameter"])


COMMON = "site: {depth: 20 m, seabed: {friction: 0.6, slope: 0}}\nload_cases:\n  tide: {current: 1 m/s}\n"
OWN = "elements:\n  dome: {type: HemisphereReef, diameter: 4 m, wall_thickness: 0.5 m, density: 2300 kg/m^3}\n"


def test_a_projects_own_keys_win_over_an_included_files_which_is_hashed(write):
    common = write(COMMON, "common/sea.yaml")
    path = write("include: [common/sea.yaml]\nsite: {seabed: {friction: 0.5}}\n" + OWN)
    report = run(path)
    assert (report.project.site.si("depth"), report.project.site.seabed.si("friction")) == (20, 0.5)
    assert report.files()[common] == COMMON.encode()
    write(COMMON + "# checked\n", "common/sea.yaml")
    assert run(path).fingerprint() != report.fingerprint()


@pytest.mark.parametrize(
    ("shared", "own"), [("{speed: 0.4 m/s, flows_to: E}", "0.5 m/s"), ("0.5 m/s", "{flows_to: E}")]
)
def test_a_short_form_and_an_included_files_keys_are_merged(write, shared, own):
    write(COMMON.partition("load_cases")[0] + f"load_cases: {{ebb: {{current: {shared}}}}}\n", "sea.yaml")
    text = f"include: sea.yaml\nload_cases: {{ebb: {{current: {own}}}}}\nelements: {{dome: {json.dumps(DOME)}}}"
    current = load(write(text)).load_cases["ebb"].current
    assert (current.si("speed"), current.si("flows_to")) == pytest.approx((0.5, math.pi / 2))


@pytest.mark.parametrize(
    ("own", "words"), [("2 m/s", "surface alone"), ("{speed: 2 m/s}", "surface alone"), ("{profile: uniform}", "both")]
)
def test_an_included_table_does_not_outlast_a_retyped_current(write, own, words):
    current = "{speed: 1 m/s, table: [{depth: 5 m, speed: 0.3 m/s}]}"
    write(COMMON.partition("load_cases")[0] + f"load_cases: {{ebb: {{current: {current}}}}}\n", "sea.yaml")
    text = f"include: sea.yaml\nload_cases: {{ebb: {{current: {own}}}}}\nelements: {{dome: {json.dumps(DOME)}}}"
    with pytest.raises(InputError, match=words):
        load(write(text))


def test_a_retyped_coefficient_loses_the_included_source_and_confirmation(write):
    tested = {"coefficients": {"CM": {"value": 2.2, "source": "Tank 4"}}, "confirmed": {"CM": "Seen in Tank 4"}}
    write(json.dumps(project(elements={"dome": DOME | tested})), "shared.yaml")
    report = run(write("include: shared.yaml\nelements: {dome: {coefficients: {CM: {value: 1.8}}}}"))
    assert report.results[0].evaluation["CM"] == 1.8
    assert not report.project.elements["dome"].confirmed
    assert "Tank 4" not in json.dumps(report.to_dict())


def test_a_file_that_is_included_twice_does_not_undo_what_was_laid_over_it(write):
    write(COMMON, "sea.yaml")
    write("include: sea.yaml\nsite: {depth: 12 m}\n", "a.yaml")
    write("include: sea.yaml\ntitle: B\n", "b.yaml")
    assert load(write("include: [a.yaml, b.yaml]\n" + OWN)).site.si("depth") == 12


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("sea.yaml", COMMON.replace("20 m", "20 kg"), "sea.yaml:1:15: site.depth"),
        ("sea.yaml", "include: project.yaml\n", "project.yaml includes itself"),
        ("sea.yaml", "services: {}\n", "sea.yaml:1:1: services"),
        ("sea.yaml", "- a list\n", "does not hold a project's keys"),
        ("sea.yaml", "extends: jp-guideline\n", "A ruleset is named in `ruleset`"),
        ("sea.yaml", "format: 2\n" + COMMON, "sea.yaml:1:9"),
        ("notes.txt", COMMON, ".yaml or .yml"),
    ],
)
def test_a_fault_of_an_included_file_names_it(write, name, text, words):
    write(text, name)
    assert words in refusal(write(f"include: {name}\n" + OWN))


def test_includes_are_limited_in_depth(write):
    for number in range(12):
        write(f"include: part{number + 1}.yaml\n", f"part{number}.yaml")
    assert "10 deep" in refusal(write("include: part0.yaml\n" + COMMON + OWN))
