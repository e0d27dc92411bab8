"""A sweep's rows against single runs of the edited project."""

import signal
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pint
import pytest

from designcheck import HemisphereReef, InputError, Site, run, sweep
from designcheck.messages.errors import dotted
from designcheck.project.running import jobs_of
from designcheck.studies import batches, tabulating
from designcheck.studies.study import Study, open_study
from designcheck.studies.variables import find_variable
from designcheck.studies.vectorising import prepared, takes_arrays
from tests.support import PROJECTS, example

DOME = PROJECTS / "hemisphere-reef.yaml"
HEIGHT, PERIOD = "load_cases.storm.wave.height", "load_cases.storm.wave.period"


def assert_rows_equal_runs(name, vary, count=6, changes=None, **settings):
    found = sweep(example(name, changes), vary, workers=1, **settings)
    columns = {header.partition(" [")[0]: (values, header) for header, values in found.to_dict().items()}
    random = np.random.default_rng(1)
    of_each_status = [random.choice(np.flatnonzero(found.status == status)) for status in sorted(set(found.status))]
    for row in {*of_each_status, *random.permutation(len(found))[:count]}:
        cells = {key: values[row] for key, (values, _) in columns.items()}
        typed = {path: f"{cells[path]} {columns[path][1].partition(' [')[2].rstrip(']')}".strip() for path in vary}
        try:
            report = run(example(name, (changes or {}) | typed), **{"compare": [], **settings})
        except InputError:
            assert (cells["status"], bool(cells["error"])) == ("error", True), typed
            continue
        assert (cells["status"], cells["error"]) == (report.status, ""), typed
        for result in report.to_dict()["results"]:
            ruleset = "" if result["ruleset"] == report.ruleset else f"{result['ruleset']}."
            place = ".".join(result[key] for key in ("element", "site", "load_case") if key in result)
            assert_result_equal(cells, ruleset + place + ".", result)
    return found


def assert_result_equal(cells, prefix, result):
    own = {key.removeprefix(prefix): cell for key, cell in cells.items() if key.startswith(prefix)}
    assert own.pop("status") == result["status"]
    assert set(filter(None, own.pop("warnings", "").split("; "))) == {each["id"] for each in result["warnings"]}
    for name, check in result["checks"].items():
        assert own.pop(f"{name}.status") == check["status"]
        expected = np.nan if check["utilisation"] is None else check["utilisation"]
        assert own.pop(f"{name}.utilisation", np.nan) == pytest.approx(expected, rel=1e-7, nan_ok=True)
    for name, cell in own.items():
        expected = "" if name.endswith(".status") else result["values"].get(name, {"value": np.nan})["value"]
        assert cell == (expected and pytest.approx(expected, rel=1e-7, nan_ok=True)), name


def test_rows_equal_runs_with_range_warnings_and_bad_cases():
    vary = {"site.depth": "1, 3, 6, 12, 20, 30, 60 m", HEIGHT: "0 m..14 m:8", PERIOD: "4 s..16 s:4"}
    found = assert_rows_equal_runs("hemisphere-reef", vary, 6, compare=["model-tests"])
    assert {*found.status, *found["model-tests.status"]} - {""} == {"pass", "fail", "unverified", "error"}
    assert any("CD-out-of-range" in ids for ids in found["model-tests.warnings"])


def test_rows_equal_runs_where_directions_are_searched_and_a_current_meets_waves():
    cases = {"load_cases": {"storm": {"current": "1 knot", "wave": {"height": "4 m", "period": "10 s"}}}}
    vary = {"elements.reef.mass": "5 t..200 t:9", "load_cases.storm.current": "0, 1, 3 m/s", HEIGHT: "1 m, 5 m"}
    cases["elements.reef.member_shape"] = None
    assert_rows_equal_runs("great-reef", vary, changes=cases, ruleset="jp-guideline")


def test_rows_equal_runs_where_fields_contradict_each_other_or_are_impossible():
    vary = {"elements.dome.diameter": "-1 m..5 m:7", "elements.dome.wall_thickness": "0 m..2 m:5"}
    found = assert_rows_equal_runs("hemisphere-reef", vary, 14)
    assert "not positive" in found["error"][0]


def test_rows_equal_runs_for_choices_directions_and_inputs_that_the_file_leaves_out():
    vary = {
        "site.seabed.slope": "0, 0.1",
        "load_cases.storm.current.direction": "0 deg, 60 deg",
        "elements.dome.underside": "sealed, vented",
        "load_cases.storm.wave.direction": "0 deg, 20 deg",
        "load_cases.storm.water_level": "-25 m, 1 m",
    }
    assert_rows_equal_runs("hemisphere-reef", vary, changes={"load_cases.storm.current": {"speed": "1 m/s"}})


def test_rows_equal_runs_with_an_overridden_coefficient_and_an_unusual_input():
    vary = {"elements.reef.coefficients.CD": "-1, 0.5, 30", "site.seabed.friction": "0.6, 2"}
    assert_rows_equal_runs("great-reef", vary, 0)


def test_rows_equal_runs_at_several_sites_over_the_tide_and_at_a_typed_level():
    changes = {
        "site.depth": None,
        "site.tide": {"high": "2 m", "low": "-1 m"},
        "sites": {"far": {"depth": "30 m"}, "near": {"depth": "20 m"}},
        "load_cases.tide.water_level": "1 m",
    }
    vary = {"sites.near.depth": "1, 16, 24 m", "site.tide.low": "-3 m, 0 m", HEIGHT: "3, 6.5, 7, 11 m"}
    found = assert_rows_equal_runs("hemisphere-reef", vary, 0, changes)
    assert set(found.status) == {"pass", "fail", "unverified", "error"}


def test_the_table_has_the_elements_mass():
    found = sweep(DOME, {"elements.dome.wall_thickness": "0.2 m, 0.5 m"})
    assert found["dome.mass"] == pytest.approx([2300 * 2 * np.pi / 3 * (2**3 - inner**3) for inner in (1.8, 1.5)])


def test_rows_equal_runs_where_only_some_cases_need_a_solver():
    vary = {"load_cases.storm.wave.theory": "linear, auto", HEIGHT: "0.2 m, 6 m, 40 m", "site.depth": "20 m, 200 m"}
    assert_rows_equal_runs("hemisphere-reef", vary)


@pytest.mark.parametrize(
    ("name", "vary"),
    [
        ("pile", {"site.depth": "2 m, 8 m", "elements.beacon.diameter": "0.03, 0.4, 1.2 m"}),
        ("silt-curtain", {"site.depth": "4, 12, 40 m", "load_cases.rough.current": "0.1, 1.5 m/s"}),
        ("marker-buoy", {"elements.marker.mass": "0.6, 3 t", "elements.marker.mooring.anchor.mass": "0.3, 4 t"}),
        ("net-fence", {"elements.net.sinker_weight": "30 N/m, 90 N/m", "elements.net.mesh.bar_length": "80 mm"}),
        (
            "cube-reef",
            {"elements.cube.frame.section.bars": "2..4 by 2", "elements.cube.concrete.strength": "21, 30 MPa"},
        ),
    ],
)
def test_rows_equal_runs_of_other_elements(name, vary):
    assert_rows_equal_runs(name, vary, 0)


def test_a_check_that_is_essential_in_one_row_is_not_so_in_the_others():
    changes = {"elements.curtain.float.mass": None, "elements.curtain.mooring.line.service_life": "1 month"}
    found = assert_rows_equal_runs("silt-curtain", {"elements.curtain.float.diameter": "0.2, 0.6 m"}, 2, changes)
    assert found.status[0] != found.status[1] == "pass"


@pytest.mark.parametrize("name", ["pile", "silt-curtain", "wave-gauge-buoy", "net-in-waves", "cube-reef"])
def test_an_input_that_goes_in_as_an_array_changes_nothing_else_that_is_read(name):
    project, source = open_study(PROJECTS / f"{name}.yaml", None, [])
    before = [prepared(project, job) for job in jobs_of(project)]
    numbers = {
        own.path: own.value for each in before for own in each.case.inputs.values() if not own.default and own.path
    }
    found = {find_variable(project, source.tree, dotted(p)): v for p, v in numbers.items() if type(v) is float}
    arrayed = {variable: 0.99 * value for variable, value in found.items() if takes_arrays(project, before, variable)}
    edited = Study(source, project.rulesets, (), tuple(arrayed)).project_at(list(arrayed.values()))
    assert len(arrayed) > 3
    for old, job in zip(before, jobs_of(edited), strict=True):
        new = prepared(edited, job)
        expected = {key: own.value for key, own in old.case.inputs.items()}
        expected |= {old.input_of(variable): value for variable, value in arrayed.items()}
        assert (new.model, new.case.directions) == (old.model, old.case.directions)
        used = {name for step in new.model.graph for name in new.model.graph.needs(step)}
        read = {key: own.value for key, own in new.case.inputs.items() if type(own.value) is float and key in used}
        assert read == {key: expected[key] for key in read}


def test_a_compared_ruleset_that_refuses_a_case_leaves_its_verdict(monkeypatch):
    original = tabulating.Tabulator.add

    def refusing(self, job, found):
        original(self, job, found)
        if job.ruleset.name == "model-tests":
            self._refused.append((np.array([1]), np.array(["no"], dtype=object), job.ruleset.name))

    monkeypatch.setattr(tabulating.Tabulator, "add", refusing)
    found = sweep(DOME, "site.depth=20 m, 30 m", compare=["model-tests"])
    assert (list(found.status), list(found["model-tests.error"])) == (["pass", "pass"], ["", "no"])
    assert found["model-tests.status"][1] == "error"


def test_a_slope_in_degrees_goes_in_even_steps_of_the_angle():
    for values in ("0 deg..30 deg by 10 deg", "0..30 deg:4"):
        found = sweep(DOME, {"site.seabed.slope": values})["site.seabed.slope"]
        assert found == pytest.approx(np.tan(np.radians([0, 10, 20, 30])))
    assert sweep(DOME, {"site.seabed.slope": "0..0.4:3"})["site.seabed.slope"] == pytest.approx([0, 0.2, 0.4])


def test_reefs_in_linear_waves_are_worked_out_in_one_pass_over_arrays(monkeypatch):
    passes, original = [], Study._tabulated
    monkeypatch.setattr(Study, "_tabulated", lambda *args: passes.append(1) or original(*args))
    sweep(DOME, {"site.depth": "20 m, 30 m", HEIGHT: "1 m, 2 m", "elements.dome.diameter": "3 m..5 m:5"})
    sweep(PROJECTS / "great-reef.yaml", {"elements.reef.mass": "5 t..50 t:5", "elements.reef.base.width": "7 m, 8 m"})
    assert len(passes) == 2


def test_batches_need_not_hold_whole_blocks_of_the_grid(monkeypatch):
    vary = {"site.depth": "1 m..60 m:7", HEIGHT: "1 m..9 m:5", PERIOD: "8 s, 12 s"}
    whole = sweep(DOME, vary).to_dict()
    monkeypatch.setattr("designcheck.studies.sweep.sweep.BATCH", 24)
    assert_same(sweep(DOME, vary).to_dict(), whole)


def assert_same(found, expected):
    assert list(found) == list(expected)
    for header, values in expected.items():
        if values.dtype == object:
            assert list(found[header]) == list(values), header
        else:
            assert found[header] == pytest.approx(values, rel=1e-9, nan_ok=True), header


def test_the_headers_name_inputs_and_results_with_their_units():
    found = sweep(DOME, "site.depth=20 m..60 m:41")
    assert found.headers()[:2] == ["site.depth [m]", "status"]
    assert {"dome.storm.horizontal_force [N]", "dome.storm.sliding.utilisation"} <= set(found.headers())
    assert list(found["site.depth"]) == list(range(20, 61))
    with pytest.raises(KeyError, match="Did you mean status"):
        found["staus"]


def test_the_governing_check_is_the_most_utilised():
    found = sweep(PROJECTS / "great-reef.yaml", {"elements.reef.mass": "10 t, 300 t"})
    assert list(found["governing"]) == ["reef.corner-on.sliding", "reef.corner-on.bearing"]
    assert found["utilisation"][0] == found["reef.corner-on.sliding.utilisation"][0]


def test_a_project_of_python_objects_and_pint_arrays():
    dome = HemisphereReef(diameter="4 m", wall_thickness="0.5 m", density="2300 kg/m^3", underside="vented")
    site = Site(depth="20 m", seabed={"friction": 0.6, "allowable_pressure": "100 kPa"})
    project = example("hemisphere-reef", {"elements.dome": dome, "site": site})
    walls = pint.UnitRegistry().Quantity(np.array([30, 300]), "cm")
    found = sweep(project, {"elements.dome.wall_thickness": walls, "site.seabed.friction": np.array([0.5, 0.6])})
    expected = sweep(DOME, {"elements.dome.wall_thickness": "0.3 m, 3 m", "site.seabed.friction": [0.5, 0.6]})
    assert_same(found.to_dict(), expected.to_dict())


def test_a_comma_keeps_its_reading_whatever_is_varied_beside_it():
    project = example("hemisphere-reef", {"elements.dome.wall_thickness": None, "elements.dome.mass": "20,000 kg"})
    found = sweep(project, {"elements.dome.diameter": "0.4 m, 4 m"})
    assert list(found.status) == ["error", "pass"]


def test_a_case_that_breaks_a_solver_does_not_stop_the_rest(monkeypatch):
    original = Study._tabulated

    def breaking(self, edition, values, *rest):
        if 30 in values:
            raise ValueError("singular")
        return original(self, edition, values, *rest)

    monkeypatch.setattr(Study, "_tabulated", breaking)
    found = sweep(DOME, "site.depth=20 m..40 m:5")
    assert list(found.status) == ["pass", "pass", "error", "pass", "pass"]
    assert "singular" in found["error"][2]


SOLVED = {"load_cases.storm.wave.theory": "stokes5", "site.depth": "1 m, 20 m, 30 m", HEIGHT: "1 m..6 m:6"}


def test_an_interrupt_keeps_the_rows_that_are_done(cli, tmp_path, monkeypatch):
    keep = batches.Batches._keep

    def interrupting(self, *args):
        keep(self, *args)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(batches.Batches, "_keep", interrupting)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a job in the background starts with it ignored
    vary = [part for setting in SOLVED.items() for part in ("--vary", "=".join(setting))]
    done = cli("sweep", DOME, *vary, "-o", tmp_path / "out.csv", "-o", tmp_path / "out.xlsx")
    assert done.exit_code == 130
    assert "1 of 18 cases were done" in done.stderr
    assert len((tmp_path / "out.csv").read_text().splitlines()) == 2


def test_any_executor_gives_the_same_rows_and_tells_the_progress():
    seen = []
    with ThreadPoolExecutor(3) as executor:
        found = sweep(DOME, SOLVED, executor=executor, progress=lambda *counts: seen.append(counts))
    assert_same(found.to_dict(), sweep(DOME, SOLVED, workers=1).to_dict())
    assert seen == sorted(seen)
    assert seen[-1] == (18, 18)


@pytest.mark.skipif(batches.count_workers(None) < 2, reason="one core")
def test_slow_cases_are_shared_between_processes(monkeypatch):
    expected, here, assess = sweep(DOME, SOLVED, workers=1).to_dict(), [], Study.assess

    def counting(self, values, scope=None, quick=False):
        here.append(0 if quick else values.shape[1])
        return assess(self, values, scope, quick=quick)

    monkeypatch.setattr(batches, "_WORTH_SHARING", 0)
    monkeypatch.setattr(batches, "_BATCH_SECONDS", 1e-9)
    monkeypatch.setattr(Study, "assess", counting)
    assert_same(sweep(DOME, SOLVED).to_dict(), expected)
    assert sum(here) < 18


def test_a_local_dask_cluster_gives_the_same_rows():
    distributed = pytest.importorskip("distributed")
    local = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    settings = {"ruleset": PROJECTS / "office-rules.yaml"}
    with (
        distributed.LocalCluster(n_workers=1, threads_per_worker=2, **local) as cluster,
        cluster.get_client() as client,
    ):
        found = sweep(DOME, SOLVED, executor=client.get_executor(pure=False), **settings)
    assert_same(found.to_dict(), sweep(DOME, SOLVED, workers=1, **settings).to_dict())


def test_rows_equal_runs_where_few_of_many_cases_need_a_root():
    vary = {"site.depth": "8 m..40 m:30", HEIGHT: "1 m..12 m:30", "site.seabed.friction": "0.5, 0.6"}
    found = sweep(DOME, vary)
    for row in np.argsort(-np.nan_to_num(found["dome.storm.bearing.utilisation"]))[[0, 20, 60]]:
        changes = {"site.depth": f"{found['site.depth'][row]} m", HEIGHT: f"{found[HEIGHT][row]} m"}
        storm = run(example("hemisphere-reef", changes), compare=[]).result("dome", "storm")
        assert storm.eccentricity > storm.kern
        assert found["dome.storm.bearing.utilisation"][row] == pytest.approx(
            storm.checks["bearing"].utilisation, rel=1e-7
        )


def test_a_bearing_is_varied_by_the_points_of_the_compass():
    path = "load_cases.storm.wave.comes_from"
    found = sweep(example("hemisphere-reef"), {path: "N, 東"}, workers=1).to_dict()
    assert list(next(values for header, values in found.items() if header.startswith(path))) == pytest.approx([0, 90])
