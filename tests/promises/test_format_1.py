"""The two promises, against the release of format 1 (commit db34b4c). Nothing in format-1/ is ever edited."""

import json
import runpy
import shutil
from functools import cache
from pathlib import Path

import docx
import openpyxl
import pytest
import yaml

from designcheck import LoadCase, Site, load_ruleset, run
from designcheck.mechanics.net import refining
from tests.promises import surface

RELEASE = Path(__file__).with_name("format-1")
NAMES = json.loads((RELEASE / "names.json").read_text("utf-8"))
FIELDS = (RELEASE / "template-fields.txt").read_text("utf-8").splitlines()
WORD_FIELDS = ["{{ dome.working }}", "{{ dome.drawing }}", "{{ dome.figures }}"]


@cache
def dome():
    return run(RELEASE / "projects/hemisphere-reef.yaml")


def lost(released, present):
    """The released names that are gone, each with those of its arguments that are."""
    gone = {name: [each for each in own if each not in present.get(name, ())] for name, own in released.items()}
    return {name: own for name, own in gone.items() if own or name not in present}


def test_exported_names_and_their_arguments_remain():
    assert lost(NAMES["python"], surface.python_names(RELEASE)) == {}


def test_commands_and_flags_remain():
    assert lost(NAMES["flags"], surface.flags()) == {}


# Each of the release's examples is also among its projects, byte for byte.
DISTINCT = {path.read_bytes(): path for path in reversed(surface.projects(RELEASE))}


@pytest.mark.parametrize("path", sorted(DISTINCT.values()), ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_released_project_runs_and_keeps_its_names_in_the_json_and_the_workbook(path, monkeypatch):
    monkeypatch.setattr(refining, "IN_WAVES", (2.5, 3))  # no name hangs on how finely a net is solved
    monkeypatch.setattr(refining, "IN_CURRENT", (2, 4))
    for kind, names in surface.result_names(path).items():
        assert sorted(set(NAMES[f"{path.parent.name}/{path.name} {kind}"]) - set(names)) == []


def not_checked(report):
    return {name for result in report.results for name, check in result.checks.items() if check.status == "not_checked"}


OF_EACH_KIND = ("great-reef", "hemisphere-reef", "pile", "silt-curtain", "marker-buoy")
EXTENDING = ("jp-max-force", "model-tests", "offshore", "model-tests", "offshore")


@pytest.mark.parametrize(
    ("name", "project"),
    [*(("jp-guideline", each) for each in OF_EACH_KIND), *zip(EXTENDING, OF_EACH_KIND, strict=True)],
)
def test_a_firms_copy_of_a_released_ruleset_still_makes_its_checks(name, project, tmp_path):
    """A copy of jp-guideline extends nothing, so it lacks every later coefficient."""
    copy = Path(shutil.copytree(RELEASE / "rulesets", tmp_path / "rules")) / f"{name}.yaml"
    copy.write_text(copy.read_text("utf-8").replace(f"name: {name}", "name: office"), "utf-8")
    own, shipped = (run(RELEASE / f"projects/{project}.yaml", ruleset=rules, compare=[]) for rules in (copy, name))
    assert own.ruleset == "office"
    assert not_checked(own) <= not_checked(shipped)


@pytest.mark.parametrize("folder", ["projects", "examples"])
def test_a_released_ruleset_of_a_firms_own_opens(folder):
    assert load_ruleset(RELEASE / folder / "office-rules.yaml").parent


def test_a_released_element_of_a_firms_own_runs():
    folder = RELEASE / "projects/own-element"
    project = yaml.safe_load((folder / "outfall.yaml").read_text("utf-8"))
    (fields,) = project["elements"].values()
    pipe = runpy.run_path(folder / "seabed_pipe.py")[fields.pop("type")](**fields)
    for case in project["load_cases"].values():
        result = pipe.check(Site(**project["site"]), LoadCase(**case), ruleset=folder / "pipe-rules.yaml")
        assert result.status == "pass"
        assert "<math" in result._repr_html_()


def test_a_released_excel_template_is_filled(tmp_path):
    template = openpyxl.Workbook()
    for field in FIELDS:
        template.active.append([field])
    template.save(tmp_path / "template.xlsx")
    filled = openpyxl.load_workbook(dome().fill(tmp_path / "template.xlsx", tmp_path / "filled.xlsx"))
    cells = dict(zip(FIELDS, (row[0] for row in filled.active.iter_rows(values_only=True)), strict=True))
    assert [field for field, value in cells.items() if "{{" in str(value) or value == "#N/A"] == []
    assert cells["{{ site.depth | m | round(1) }}"] == 20


def test_a_released_word_template_is_filled(tmp_path):
    template = docx.Document()
    for field in FIELDS + WORD_FIELDS:
        template.add_paragraph(field)
    template.save(tmp_path / "template.docx")
    filled = docx.Document(dome().fill(tmp_path / "template.docx", tmp_path / "filled.docx"))
    assert [each.text for each in filled.paragraphs if "{{" in each.text] == []
    assert filled.inline_shapes


@pytest.mark.parametrize(
    ("friction", "status"), [("friction: 0.6,", 0), ("friction: 0.1,", 1), ("friction: much,", 2), ("", 3)]
)
def test_exit_statuses_remain(cli, write, friction, status):
    text = (RELEASE / "projects/great-reef.yaml").read_text("utf-8")
    seabed = f"site:\n  depth: 30 m\n  seabed: {{{friction} allowable_pressure: 500 kPa}}\n"
    project = text[: text.index("site:")] + seabed + text[text.index("load_cases:") :]
    assert cli("run", write(project)).exit_code == status
