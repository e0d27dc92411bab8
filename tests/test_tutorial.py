"""The tutorials and the READMEs are followed as a reader would follow them, and the terminal says what they show."""

import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest

from tests.support import PROJECTS, ROOT

STEP = re.compile(r"^```(yaml|diff|console)\n(.*?)^```|^\| \| A \| B.*?\n.*?\n(.*?)\n\n", re.DOTALL | re.MULTILINE)


def edit(path, patch):
    lines = patch.splitlines(keepends=True)
    old, new = ("".join(line[1:] for line in lines if line[0] != other) for other in "+-")
    text = path.read_text("utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), "utf-8")


def type_into_excel(table):
    book = openpyxl.Workbook()
    for row in table.splitlines():
        book.active.append([cell.replace("\\|", "|") for cell in re.findall("`(.*?)`", row)])
    book.save("sheet.xlsx")


def squeezed(text):
    return " ".join(text.split())


def type_commands(cli, listing):
    for command, shown in re.findall(r"^\$ designcheck (.*)\n((?:[^$].*\n|\n)*)", listing, re.MULTILINE):
        arguments = shlex.split(command)
        result = cli(*arguments)
        fails = arguments[0] == "run" and re.search(r"^(FAIL|NG)\b", shown, re.MULTILINE)
        assert result.exit_code == (1 if fails else 0)
        assert all(Path(name).exists() for name in re.findall(r"(?:-o|--review) (\S+)", command))
        printed = squeezed(result.stdout)
        for part in shown.split("...\n"):
            assert squeezed(part) in printed


def follow(page, cli):
    project = None
    for kind, block, table in STEP.findall((ROOT / page).read_text("utf-8")):
        if named := kind == "yaml" and re.match(r"# (\S+\.yaml)\n", block):
            project = Path(named[1])
            project.write_text(block, "utf-8")
        elif kind == "diff":
            edit(project, block)
        elif kind == "console":
            type_commands(cli, block)
        elif table:
            type_into_excel(table)


@pytest.mark.parametrize(("page", "verdict"), [("docs/tutorial.md", "PASS"), ("docs/ja/tutorial.md", "OK")])
def test_the_tutorial_ends_with_revision_b_on_the_firms_sheet(page, verdict, cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow(page, cli)
    cover, mass, *checks = openpyxl.load_workbook("filled.xlsx").active.values
    assert (cover, mass[1]) == (("DC-0417", "B", verdict), 31)
    assert [check[2] for check in checks[:3]] == [verdict] * 3


@pytest.mark.parametrize("page", ["README.md", "README.ja.md"])
def test_the_readme_shows_the_terminals_answer(page, cli, tmp_path, monkeypatch):
    shutil.copytree(PROJECTS, tmp_path / "projects")
    monkeypatch.chdir(tmp_path)
    follow(page, cli)
    assert list(tmp_path.glob("*.pdf"))


@pytest.mark.parametrize(
    "page",
    [
        "frame-reef",
        "hemisphere-reef",
        "cylinder-pile",
        "pollution-membrane",
        "net-fence",
        "moored-buoy",
        "moorings",
        "explain",
        "studies",
    ],
)
def test_a_page_opens_with_its_examples_answer(page, cli, monkeypatch):
    monkeypatch.chdir(ROOT)
    listing, *_ = (
        block for kind, block, _ in STEP.findall(Path(f"docs/{page}.md").read_text("utf-8")) if kind == "console"
    )
    type_commands(cli, listing)
