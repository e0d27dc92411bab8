"""Every example's report, read as a reviewer would, in each language."""

import pytest

from designcheck.reports import document as d
from designcheck.reports.content.report import build
from tests.reports.proofreading import symbol_faults, wording_faults
from tests.support import PROJECTS, example_run

EXAMPLES = [path.stem for path in sorted(PROJECTS.glob("*.yaml")) if "\nload_cases:" in path.read_text("utf-8")]


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_passes_but_the_gauge_with_no_correction(name):
    assert example_run(name).status == ("fail" if name == "wave-gauge-buoy" else "pass")


@pytest.mark.parametrize("name", EXAMPLES)
def test_symbols_are_defined_and_nothing_of_the_program_shows(name):
    report = example_run(name)
    for language in ("en", "ja"):
        document = build(report, report.options(language=language))
        assert sum(isinstance(block, d.Equation) and bool(block.number) for block in document.blocks) > 5
        assert [*symbol_faults(document), *wording_faults(document, report)] == []


def test_the_proofreading_finds_what_it_looks_for():
    report = example_run("great-reef")
    document = build(report, report.options(language="ja"))
    first = next(block for block in document.blocks if isinstance(block, d.Equation) and block.number)
    faulty = d.Document("", (first, d.Paragraph("`line.service_life` は未入力です。vented")), "ja")
    assert "is not defined" in next(symbol_faults(faulty))
    (found,) = wording_faults(faulty, report)
    assert all(f"'{word}'" in found for word in ("`", "未入力", "です。", "vented"))
