"""The project with all six elements, as a browser and LibreOffice lay it out."""

import re

import pypdf
import pytest

from designcheck import run
from tests.support import PROJECTS

MEASURE = """<script>
const wide = [...document.querySelectorAll(".lines, .table, td")].filter(e => e.scrollWidth > e.clientWidth + 2);
const count = document.querySelectorAll(".lines").length;
document.body.textContent = `too wide: [${wide.map(e => e.textContent).join(" // ")}] of ${count}`;
</script>"""


@pytest.fixture(scope="module")
def report():
    return run(PROJECTS / "harbour-ja.yaml")


def test_nothing_is_cut_off_in_chromium(report, chromium, tmp_path):
    page = report.save(tmp_path / "r.html")
    page.write_text(re.sub("<meta http-equiv.*?>", "", page.read_text("utf-8")) + MEASURE, "utf-8")
    found = re.search(
        r"too wide: \[(.*)\] of (\d+)", chromium("--dump-dom", "--window-size=900,900", page.as_uri()), re.DOTALL
    )
    assert found[1] == ""
    assert int(found[2]) > 200


def test_the_japanese_pdf_has_its_terms_and_no_missing_glyph(report, tmp_path):
    pages = pypdf.PdfReader(report.save(tmp_path / "r.pdf")).pages
    assert len(pages) <= 36
    text = "".join(page.extract_text() for page in pages)
    assert all(term in text for term in ("設計条件", "判定", "転倒", "ふかれ", "有効高さ", "係留力"))


@pytest.mark.parametrize(("name", "most"), [("great-reef", 8), ("pile", 13), ("steel-reef", 14)])
def test_a_report_keeps_to_its_length(name, most, tmp_path):
    assert len(pypdf.PdfReader(run(PROJECTS / f"{name}.yaml").save(tmp_path / "r.pdf")).pages) <= most


def test_libreoffice_shows_the_word_report_to_its_last_row(libreoffice, tmp_path):
    report = run(PROJECTS / "hemisphere-reef.yaml")
    (pdf,) = libreoffice("pdf", report.save(tmp_path / "r.docx"))
    text = "".join(page.extract_text() for page in pypdf.PdfReader(pdf).pages)
    assert "¿" not in text  # its mark for a formula that it could not read
    assert re.search(r"Summary\W+3", text)
    assert "comparison of design bases" in text.rpartition("References")[2]
