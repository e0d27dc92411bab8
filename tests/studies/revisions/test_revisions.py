"""diff, run --previous, and a workbook's edits read back."""

import io
import json

import openpyxl
import pytest
import yaml

from designcheck import InputError, diff, run
from designcheck.reading.archive import Archive
from designcheck.reading.spreadsheet import Spreadsheet
from designcheck.studies.revisions.edited_workbook import _cells
from tests.reports.workbook.engines import addresses, engine, written
from tests.support import PROJECTS, example, example_run


def reef(changes=None):
    return example("great-reef", {"compare": None, "ruleset": "jp-guideline", **(changes or {})})


def test_the_same_value_in_another_unit_is_no_change():
    found = diff(reef(), reef({"elements.reef.mass": "30000 kg", "site.depth": "4000 cm"})).to_dict()
    assert (found["inputs"], found["checks"]) == ([], [])


def test_a_changed_input_and_what_each_check_did():
    """Friction halves, so sliding's utilisation doubles and no other check moves."""
    found = diff(reef(), reef({"site.seabed.friction": "0.3"})).to_dict()
    assert found["inputs"] == [
        {"path": "site.seabed.friction", "old": {"value": 0.6, "unit": ""}, "new": {"value": 0.3, "unit": ""}}
    ]
    assert [(each["load_case"], each["check"]) for each in found["checks"]] == [
        ("face-on", "sliding"),
        ("corner-on", "sliding"),
    ]
    assert all(c["new"]["utilisation"] == pytest.approx(2 * c["old"]["utilisation"]) for c in found["checks"])


def test_coefficients_factors_and_cases_that_come_and_go(write):
    rules = "extends: jp-guideline\nelements: {FrameReef: {coefficients: {CD: 1.4}, checks: {sliding: {factor: 1.5}}}}"
    found = diff(reef(), reef({"ruleset": str(write(rules, "firm.yaml")), "load_cases.face-on": None}))
    assert {each.path for each in found.coefficients} == {
        "elements.reef.coefficients.CD",
        "elements.reef.checks.sliding.factor",
    }
    gone = {each.path for each in found.inputs if each.new is None}
    assert gone == {"load_cases.face-on.current.speed", "load_cases.face-on.direction"}
    assert all(each.new is None for each in found.checks if each.key.load_case == "face-on")


@pytest.mark.parametrize("name", ["great-reef", "steel-reef", "pile", "silt-curtain"])
def test_a_project_equals_its_own_json(name, tmp_path):
    report = example_run(name)
    found = diff(report.save(tmp_path / "old.json"), report).to_dict()
    assert (found["inputs"], found["checks"]) == ([], [])


def test_a_moved_node_of_a_frame_is_a_change():
    old = example("cube-reef")
    (name,) = old["elements"]
    found = diff(old, example("cube-reef", {f"elements.{name}.frame.cube": "2.1 m"}))
    assert {each.path.rpartition(".")[0] for each in found.inputs} == {f"elements.{name}.frame.cube"}


def test_the_json_of_an_earlier_version_gives_its_checks_and_says_that_it_has_no_inputs(cli, write):
    old = {key: value for key, value in run(reef()).to_dict().items() if key != "inputs"} | {"version": "0.1.0"}
    new = write(yaml.dump(reef({"elements.reef.mass": "50 t"})))
    printed = cli("diff", write(json.dumps(old), "old.json"), new).stdout
    assert all(words in printed for words in ("from FAIL to PASS", "from 0.1.0", "inputs were not compared"))
    assert cli("diff", write("[1]", "other.json"), new).exit_code == 2


def test_the_report_lists_the_changes_since_the_previous_revision(tmp_path):
    report = run(reef({"elements.reef.mass": "50 t"}), previous=reef())
    text = report.save(tmp_path / "report.md").read_text("utf-8")
    assert all(words in text for words in ("from FAIL to PASS", "30000 kg", "50000 kg"))
    assert report.to_dict()["changes"]["inputs"][0]["path"] == "elements.reef.mass"


def edited(report, cells, path):
    data = written(report)
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    for name, value in cells.items():
        sheet, row, column = addresses(data)[f"input.{name}"]
        workbook[sheet].cell(row, column).value = value
    workbook.save(path)
    return path


@pytest.fixture
def pile(write):
    return write(yaml.dump(example("pile", {"compare": None, "load_cases.breaker": None})))


def test_an_edited_workbook_read_back_equals_the_project_with_those_values_typed_in(pile, tmp_path):
    edits = {
        "load_cases.swell.wave.height": (3.3, "3.3 m"),
        "load_cases.swell.short_term": (True, "true"),
        "elements.beacon.material": ("SKK490", "SKK490"),
        "elements.beacon.coefficients.CD": (1.3, "1.3"),
        "site.seabed.soil.friction_angle": (33, "33 deg"),
    }
    workbook = edited(run(pile), {path: cell for path, (cell, _) in edits.items()}, tmp_path / "calc.xlsx")
    back = run(pile, inputs=workbook)
    typed = {"compare": None, "load_cases.breaker": None} | {path: text for path, (_, text) in edits.items()}
    assert back.records() == run(example("pile", typed)).records()
    assert {each["path"] for each in back.to_dict()["edits"]["inputs"]} == set(edits)
    assert back.fingerprint() != run(pile).fingerprint()
    # The workbook of the edited run goes back too.
    assert run(pile, inputs=back.save(tmp_path / "again.xlsx")).records() == back.records()


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        ({"elements.beacon.checks.bending.factor": 1.5}, "ruleset of your own"),
        ({"site.depth": None}, "empty"),
        ({"site.depth": "deep"}, "number"),
        ({"site.depth": -3}, "not positive"),
    ],
)
def test_an_edit_that_cannot_be_taken_is_refused(pile, tmp_path, cells, words):
    with pytest.raises(InputError, match=words):
        run(pile, inputs=edited(run(pile), cells, tmp_path / "calc.xlsx"))


def test_a_coefficient_typed_over_on_a_cases_sheet_gives_no_verdict(pile, tmp_path):
    data = written(run(pile))
    sheet, row, _ = addresses(data)["result.beacon.swell.CD"]
    book = engine(data)
    book.set_value(sheet, row, 4, 5.0)
    book.evaluate_all()
    assert book.get_value(*addresses(data)["result.status"]) == "run_again"
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    workbook[sheet].cell(row, 4).value = 5
    workbook.save(tmp_path / "calc.xlsx")
    with pytest.raises(InputError, match=f"D{row} has been typed over"):
        run(pile, inputs=tmp_path / "calc.xlsx")


def test_a_workbook_of_another_project_is_refused(cli, pile, tmp_path):
    done = cli("run", pile, "--inputs", run(PROJECTS / "great-reef.yaml").save(tmp_path / "reef.xlsx"))
    assert (done.exit_code, "another project" in done.stderr) == (2, True)


@pytest.mark.parametrize("name", ["great-reef", "pile", "silt-curtain"])
def test_every_cell_that_can_be_typed_in_is_read_and_none_is_an_edit_at_first(name, tmp_path):
    compare = None if name == "great-reef" else []
    report = run(PROJECTS / f"{name}.yaml", compare=compare)
    data = written(report)
    cells, stored = addresses(data), openpyxl.load_workbook(io.BytesIO(data))
    read = {cells[each] for each, _, _ in _cells(report, Spreadsheet(Archive(data, name)))}
    unread = {each: at for each, at in cells.items() if each.startswith("input.") and at not in read}
    assert [each for each, (sheet, *at) in unread.items() if not isinstance(stored[sheet].cell(*at).value, str)] == []
    (tmp_path / "calc.xlsx").write_bytes(data)
    assert (
        run(PROJECTS / f"{name}.yaml", compare=compare, inputs=tmp_path / "calc.xlsx").edits.to_dict()["inputs"] == []
    )
