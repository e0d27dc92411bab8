"""The manual's examples run, and its links lead somewhere."""

import re
import shutil

import pytest

from designcheck import load_ruleset, run
from tests.support import PROJECTS, ROOT

PAGES = sorted((*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")))


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """A folder that examples may write in."""
    shutil.copytree(PROJECTS, tmp_path / "projects")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name)
def test_python_examples_print_what_their_comments_say(page, checkout, capsys):
    names = {"__name__": "example"}
    for code in blocks(page, "python"):
        exec(compile(code, page.name, "exec"), names)
        printed = capsys.readouterr().out
        assert all(line in printed for line in re.findall(r"# prints (.*)", code))


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "yaml")], ids=lambda page: page.name)
def test_whole_projects_and_rulesets_load(page, checkout, write):
    for text in blocks(page, "yaml"):
        if re.search("^extends:", text, re.MULTILINE):
            assert load_ruleset(write(text, "rules.yaml")).parent
        elif re.search("^site:", text, re.MULTILINE) and re.search("^elements:", text, re.MULTILINE):
            assert run(write(text)).results


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
