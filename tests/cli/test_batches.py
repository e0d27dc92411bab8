"""Many projects in one command, `validate`, and the command line on Windows."""

import errno
import io
import json
import sys

import pytest
import yaml

from designcheck import InputError, Site, run
from designcheck.cli import main
from designcheck.reports import terminal
from tests.support import PROJECTS, example

FRICTIONS = {"pass": "0.6", "fail": "0.1", "bad_input": "much", "unverified": None}


@pytest.fixture
def reefs(write):
    """A project for each verdict."""
    projects = {key: example("great-reef", {"site.seabed.friction": each}) for key, each in FRICTIONS.items()}
    return {key: write(yaml.dump(project), f"{key}.yaml") for key, project in projects.items()}


@pytest.mark.parametrize(
    ("names", "status"),
    [("pass unverified", 3), ("unverified fail pass", 1), ("bad_input fail pass", 2)],
)
def test_the_worst_status_is_the_exit_status_and_a_bad_file_stops_nothing(cli, reefs, names, status):
    done = cli("run", *(reefs[name] for name in names.split()), "--format", "json")
    assert done.exit_code == status
    assert [each["status"] for each in json.loads(done.stdout)["projects"]] == names.split()


def test_one_table_and_a_report_for_each(cli, reefs, write, tmp_path):
    write("extends: jp-guideline\n", "rules.yaml")
    done = cli("run", tmp_path / "*.yaml", "-o", tmp_path / "{project}.json")
    assert "4 projects: 1 pass, 1 fail, 1 unverified, 1 with bad input" in done.stdout
    assert "rules.yaml is a ruleset" in done.stderr
    assert sorted(path.stem for path in tmp_path.glob("*.json")) == ["fail", "pass", "unverified"]


def test_reports_that_would_overwrite_one_another_are_refused(cli, reefs, tmp_path):
    done = cli("run", reefs["pass"], reefs["fail"], "-o", tmp_path / "all.json")
    assert (done.exit_code, "{project}.json" in done.stderr, (tmp_path / "all.json").exists()) == (2, True, False)


def test_validate_finds_input_errors_in_projects_and_rulesets(cli, reefs, write):
    tall = write(yaml.dump(example("great-reef", {"site.depth": "5 m"})), "tall.yaml")
    slip = write("extends: jp-guideline\nelements: {FrameReef: {coefficients: {CD: 2 m}}}", "slip.yaml")
    done = cli("validate", reefs["fail"], tall, PROJECTS / "office-rules.yaml", slip, "--format", "json")
    found = [(each["kind"], each["status"]) for each in json.loads(done.stdout)["files"]]
    assert found == [(kind, status) for kind in ("project", "ruleset") for status in ("valid", "bad_input")]
    assert (done.exit_code, cli("validate", reefs["fail"]).exit_code) == (2, 0)


@pytest.mark.parametrize(
    "args",
    [
        "run a.yaml --ruleset offshore --ruleset jp-guideline",
        "fill a.yaml t.xlsx -o a.xlsx --output b.xlsx",
        "fit tank a.csv --depth 1m --depth 2m",
    ],
)
def test_an_option_that_is_given_twice_is_never_dropped(cli, args):
    done = cli(*args.split())
    assert (done.exit_code, "is given twice" in done.stderr) == (2, True)


def test_a_pass_says_what_it_covers(cli):
    printed = cli("run", PROJECTS / "great-reef.yaml").stdout
    assert "PASS for stability. Strength was not checked." in printed


def test_click_is_not_left_to_expand_names_on_windows(monkeypatch):
    calls = []
    monkeypatch.setattr("designcheck.cli.cli", lambda **options: calls.append(options))
    monkeypatch.setattr(sys, "stdout", io.StringIO())
    monkeypatch.setattr(sys, "stderr", io.StringIO())
    main()
    assert calls[0]["windows_expand_args"] is False


def test_square_brackets_are_part_of_a_name(cli, reefs, tmp_path):
    reefs["pass"].rename(tmp_path / "reef1.yaml")
    assert cli("run", reefs["fail"].rename(tmp_path / "reef[1].yaml")).exit_code == 1


def test_a_closed_pipe_on_windows_keeps_the_verdicts_status(cli, reefs, monkeypatch):
    def closed(*_):
        monkeypatch.setattr(sys.stdout, "fileno", lambda: 1)
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(terminal, "print_summary", closed)
    monkeypatch.setattr("os.dup2", lambda *_: None)
    done = cli("run", reefs["fail"])
    assert (done.exit_code, done.stderr) == (1, "")


def test_rich_writes_to_a_terminal_itself(cli, reefs, monkeypatch):
    """Captured output is raw escape codes in the classic Windows console."""
    monkeypatch.setattr("rich.console.Console.is_terminal", True)
    monkeypatch.delattr("rich.console.Console.capture")
    assert cli("run", reefs["pass"]).exit_code == 0


@pytest.mark.skipif(sys.platform == "win32", reason="Windows allows no such name")
def test_control_characters_in_a_name_do_not_reach_the_terminal(cli, write, tmp_path):
    project = write(yaml.dump(example("great-reef", {"title": None})), "a\x1b]0;b\x07.yaml")
    done = cli("run", project, "-o", tmp_path / "{project}.json")
    assert (done.exit_code, set("\x1b\x07") & set(done.stdout + done.stderr)) == (0, set())


@pytest.mark.parametrize(
    ("changes", "offered", "misleading"),
    [
        ({"elements.beacon.diameter": "508"}, "508 mm", "508 m,"),
        ({"notes": "See the survey"}, "Write one of", "Did you mean units"),
        ({"load_cases.swell.wind": "20 beaufort"}, "m/s, knots", "kg"),
        ({"site.depth": "10 fathoms"}, "m, mm", "week"),
    ],
)
def test_a_hint_offers_only_what_is_plausible(changes, offered, misleading):
    with pytest.raises(InputError) as caught:
        run(example("pile", changes))
    assert (offered in str(caught.value), misleading in f"{caught.value},") == (True, False)


def test_a_bare_number_that_suits_the_usual_unit_is_offered_that():
    with pytest.raises(InputError, match=r"example, 20 m\."):
        Site(depth=20)
