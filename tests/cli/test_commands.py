import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml

from designcheck.elements.base.registry import BUILT_IN
from designcheck.rules.ruleset import SHIPPED
from tests.support import PROJECTS

REEF = PROJECTS / "great-reef.yaml"


def test_exit_statuses(cli, write):
    assert cli("run", REEF).exit_code == 0
    assert cli("run", REEF, "--ruleset", "jp-guideline").exit_code == 1
    assert cli("run", "absent.yaml").exit_code == 2
    assert cli("run", REEF, "--strict").exit_code == 3


def test_a_fault_of_the_program_is_not_taken_for_a_failed_check(cli, monkeypatch):
    monkeypatch.setattr("designcheck.api.run_project", lambda *_: 1 / 0)
    result = cli("run", REEF)
    assert result.exit_code == 4
    assert "fault of designcheck" in result.stderr


def test_the_summary_shows_what_governs_and_what_differs(cli):
    lines = [" ".join(line.split()) for line in cli("run", REEF).stdout.splitlines()]
    assert "reef, face-on CD 0.92 2" in lines
    assert "Sliding 0.56 PASS 1.22 FAIL" in lines
    assert "Sliding governs (reef, corner-on), with a utilisation of 0.56." in lines
    assert lines[-1].endswith("not checked.")


def test_json_has_the_contracts_shape_and_order(run_json):
    found = run_json(REEF)
    assert (found["format"], found["status"], found["ruleset"]) == (1, "pass", "model-tests")
    cases = ("face-on", "corner-on", "installation")
    expected = [(ruleset, case) for ruleset in ("model-tests", "jp-guideline") for case in cases]
    assert [(result["ruleset"], result["load_case"]) for result in found["results"]] == expected
    sliding = found["results"][0]["checks"]["sliding"]
    assert sliding["demand"] == {"value": pytest.approx(42738.8, abs=0.1), "unit": "N"}
    assert sliding["capacity"] == {"value": pytest.approx(102240.0, abs=0.1), "unit": "N"}
    assert (sliding["factor"], round(sliding["utilisation"], 4), sliding["basis"]) == (1.2, 0.5016, "second-hand")


@pytest.mark.parametrize("encoding", ["cp932", "cp1252"])
def test_a_windows_console_takes_the_summary_and_the_json(encoding):
    command = [sys.executable, "-m", "designcheck", "run", REEF, "--language", "ja"]
    options = {"env": os.environ | {"PYTHONIOENCODING": encoding}, "capture_output": True, "check": True}
    assert "42.74 kN" in subprocess.run(command, **options).stdout.decode(encoding)
    data = json.loads(subprocess.run([*command, "--format", "json"], **options).stdout)
    assert data["results"][0]["checks"]["sliding"]["title"] == "滑動"


def test_a_plain_run_loads_nothing_heavy():
    code = "import sys, designcheck; designcheck.run(sys.argv[1]); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code, REEF], capture_output=True, text=True, check=True
    ).stdout.split()
    assert not {"pint", "scipy", "matplotlib", "docx", "typst", "jinja2"} & set(loaded)


@pytest.mark.parametrize("type_name", BUILT_IN)
def test_init_gives_a_commented_project_that_passes(cli, tmp_path, type_name):
    path = tmp_path / "新規.yaml"
    assert cli("init", type_name.lower(), "-o", path, "--language", "ja").exit_code == 0
    assert cli("run", path).exit_code == 0
    english = cli("init", type_name).stdout
    assert "# " in english
    assert not any("ぁ" <= letter <= "ん" for letter in english)
    assert yaml.safe_load(english) | {"language": "ja"} == yaml.safe_load(path.read_text("utf-8"))
    assert cli("init", type_name, "-o", path).exit_code == 2


def test_rulesets_are_listed_and_shown_with_their_sources(cli):
    listed = [line.split()[0] for line in cli("rulesets").stdout.splitlines()]
    assert listed == ["jp-guideline", "jp-max-force", "model-tests", "offshore"]
    shown = cli("rulesets", "model-tests").stdout
    assert "CD = 0.92" in shown
    assert "Osaka and Yamada (1979) (published)" in shown
    assert "Office design memo" in cli("rulesets", PROJECTS / "office-rules.yaml", "--element", "FrameReef").stdout
    assert "base_width" in cli("rulesets", "--element", "FrameReef", "--names").stdout


def test_the_schemas_accept_every_example_and_refuse_slips(cli):
    project, ruleset = (
        jsonschema.Draft7Validator(json.loads(cli("schema", kind).stdout)) for kind in ("project", "ruleset")
    )
    project.check_schema(project.schema)
    # The schema lists a firm's own element only where its package is installed.
    paths = [path for path in (*PROJECTS.rglob("*.yaml"), *SHIPPED.glob("*.yaml")) if path.name != "outfall.yaml"]
    texts = [path.read_text("utf-8") for path in paths]
    for text in (*texts, *(cli("init", name).stdout for name in BUILT_IN)):
        data = json.loads(json.dumps(yaml.safe_load(text), default=str))
        (project if "site" in data else ruleset).validate(data)
    for old, new in (("mass:", "mas:"), ("30 t", "30"), ("30 t", "heavy"), ("0.6", "-1"), ("depth: 40 m", "")):
        assert not project.is_valid(yaml.safe_load(REEF.read_text("utf-8").replace(old, new))), new
    assert "Water depth" in json.dumps(project.schema["properties"]["site"])


@pytest.mark.parametrize(
    ("args", "english", "japanese"),
    [
        (["run"], "'PROJECT...' is missing", "指定してください"),
        (["rnu", REEF], "Did you mean run?", "run の誤り"),
        (["reef.yaml"], "Did you mean run reef.yaml?", "run reef.yaml の誤り"),
        (["run", REEF, "--fomat", "json"], "Did you mean --format?", "--format の誤り"),
        (["run", REEF, "--format", "pdf"], "text or json", "text または json"),
        (["size", REEF, "--vary", "site.depth", "--between", "5", "m", "9", "m"], "double quotes", "二重引用符"),
        (["run", REEF.with_suffix("")], "great-reef.yaml?", "great-reef.yaml の誤り"),
        (["run", PROJECTS / "office-rules.yaml"], "is a ruleset", "ルールセットです"),
        (["init", "FrameReef", "-o", "x" * 300], "cannot be written", "書き込めません"),
    ],
)
def test_a_slip_on_the_command_line_is_explained_in_both_languages(cli, args, english, japanese):
    for language, words in (("en", english), ("ja", japanese)):
        result = cli(*args, "--language", language)
        assert result.exit_code == 2
        assert words in result.stderr


def test_the_schema_is_never_written_over_a_project(cli, write):
    path = write("title: mine\n")
    assert cli("schema", "-o", path).exit_code == 2
    assert path.read_text() == "title: mine\n"
