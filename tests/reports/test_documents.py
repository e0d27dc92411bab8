"""The four document formats."""

import html
import io
import re
import zipfile

import docx
import pypdf
import pytest
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from PIL import Image

from designcheck import HemisphereReef, InputError, LoadCase, Site, Wave, run
from tests.support import PROJECTS, example

AWKWARD = "Smith & Sons <Phase 2> #1 $x$ 髙﨑 *b* _i_ `c` \\d | {e} #eval[1]"
FORMATS = ("html", "md", "pdf", "docx")


def text_of(path):
    """A report's words, without the white space that differs between formats."""
    if path.suffix == ".pdf":
        text = "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    elif path.suffix == ".md":
        text = re.sub(r"\\(.)", r"\1", path.read_text("utf-8"))
    else:
        markup = path.read_bytes() if path.suffix == ".html" else zipfile.ZipFile(path).read("word/document.xml")
        text = html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", markup.decode(), flags=re.DOTALL))
    return squeezed(text)


def squeezed(text):
    return re.sub(r"\s", "", text)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """The dome's example with awkward names, in each format."""
    project = example("hemisphere-reef", {"title": AWKWARD, "document": {"number": "DC-7", "prepared_by": AWKWARD}})
    project["elements"] = {"<b>$dome$": project["elements"]["dome"]}
    folder, report = tmp_path_factory.mktemp("reports"), run(project)
    return report, {suffix: report.save(folder / f"report.{suffix}") for suffix in FORMATS}


@pytest.mark.parametrize("suffix", FORMATS)
def test_every_format_has_the_same_numbers_and_the_text_as_typed(saved, suffix):
    text = text_of(saved[1][suffix])
    for words in (
        AWKWARD,
        "<b>$dome$",
        "DC-7",
        "27.41 kN",
        "361.5 kN",
        "4.498",
        "sealed base",
        "Conclusion",
    ):
        assert squeezed(words) in text
    assert saved[0].fingerprint()[:12] in text


@pytest.mark.parametrize("suffix", ["html", "pdf"])
def test_the_same_input_gives_the_same_bytes(saved, tmp_path, suffix):
    assert saved[0].save(tmp_path / f"again.{suffix}").read_bytes() == saved[1][suffix].read_bytes()


def test_the_html_needs_nothing_else(saved):
    page = saved[1]["html"].read_text("utf-8")
    assert {link[0] for link in re.findall(r'(?:src|href)="(#|data:|[^"]*)', page)} == {"#", "d"}
    assert "<script" not in page
    assert "<mfrac>" in page


def test_word_has_native_equations_headings_and_figures(saved):
    word = docx.Document(saved[1]["docx"])
    assert [p.text for p in word.paragraphs if p.style.name == "Heading 1"][:2] == [
        "1  Summary",
        "2  Design conditions",
    ]
    assert len(word.element.xpath("//m:f")) > 10
    assert len(word.inline_shapes) >= 3


def test_the_pdf_is_archival_and_carries_what_repeats_the_run(tmp_path):
    report = run(PROJECTS / "great-reef.yaml", ruleset=PROJECTS / "office-rules.yaml", compare=[], language="ja")
    reader = pypdf.PdfReader(report.save(tmp_path / "r.pdf", paper="Letter", units="tf"))
    assert b"pdfaid:part" in reader.trailer["/Root"]["/Metadata"].get_data()
    assert list(reader.pages[0].mediabox)[2:] == [612, 792]
    for name in ("great-reef.yaml", "office-rules.yaml"):
        assert reader.attachments[name] == [(PROJECTS / name).read_bytes()]
    text = text_of(tmp_path / "r.pdf")
    assert all(
        word in text for word in ("設計条件", "流体力の算定", "安定計算", "滑動", "安全率", "底面幅あたりの水平力")
    )
    assert f"{0.5 * 1030 * 1.4 * 85.21 * (2 * 1852 / 3600) ** 2 / 9806.65:.3f}tf" in text


def test_a_letter_that_no_font_has_is_named(tmp_path):
    with pytest.raises(InputError, match="No installed font"):
        run(example("great-reef", {"title": "Reef \U00013000"}), compare=[]).save(tmp_path / "r.pdf")


def test_a_failure_by_a_hair_reads_as_one(tmp_path):
    friction = 1.2 * 42738.8 / 170400 / 1.0004
    report = run(example("great-reef", {"site.seabed.friction": str(friction), "load_cases.corner-on": None}))
    text = report.save(tmp_path / "r.md").read_text("utf-8")
    assert "utilisation of 1.0004" in text
    assert "1.1995 < 1.2" in text


def test_only_governing_cases_are_worked_unless_all_are_asked_for(tmp_path):
    report = run(PROJECTS / "great-reef.yaml")
    short, full = (report.save(tmp_path / "r.md", full=full).read_text("utf-8") for full in (False, True))
    assert "Load case: face-on" not in short
    assert "Load case: face-on" in full
    assert "42.74 kN" in short


def test_a_firms_template_keeps_its_header_and_styles(saved, tmp_path):
    template = docx.Document()
    template.sections[0].header.paragraphs[0].text = "Our own header"
    template.styles["Heading 1"].font.name = "Georgia"
    template.styles["Caption"].delete()
    template.add_paragraph("Sample text")
    template.save(tmp_path / "firm.docx")
    word = docx.Document(saved[0].save(tmp_path / "r.docx", template=tmp_path / "firm.docx"))
    assert word.sections[0].header.paragraphs[0].text == "Our own header"
    assert word.styles["Heading 1"].font.name == "Georgia"
    assert "Sampletext" not in text_of(tmp_path / "r.docx")


def test_a_template_brings_nothing_of_its_old_text(saved, tmp_path):
    def picture(colour):
        Image.new("RGB", (9, 9), colour).save(stream := io.BytesIO(), "PNG")
        return stream

    old = docx.Document()
    old.sections[0].header.paragraphs[0].add_run().add_picture(logo := picture("blue"))
    old.add_picture(photo := picture("red"))
    old.add_comment(old.add_paragraph("Other client").runs, "SECRET comment")
    old.core_properties.subject = "SECRET subject"
    for name, kind in (("embeddings/prices.xlsx", "package"), ("charts/chart1.xml", "chart")):
        part = Part(PackURI(f"/word/{name}"), "application/xml", b"<SECRET/>", old.part.package)
        old.part.relate_to(part, f"http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}")
    old.save(tmp_path / "old.docx")
    with zipfile.ZipFile(saved[0].save(tmp_path / "r.docx", template=tmp_path / "old.docx")) as new:
        parts = {name: new.read(name) for name in new.namelist()}
    assert [name for name, data in parts.items() if b"SECRET" in data or "thumbnail" in name] == []
    assert logo.getvalue() in parts.values()
    assert photo.getvalue() not in parts.values()


def test_drawing_leaves_a_notebooks_backend_alone(saved):
    import matplotlib as mpl

    before = mpl.rcParams._get("backend")
    try:
        mpl.rcParams["backend"] = "svg"
        assert "<img" in saved[0]._repr_html_()
        assert mpl.rcParams["backend"] == "svg"
    finally:
        mpl.rcParams._set("backend", before)


def test_a_logo_is_shown_and_a_bad_one_leaves_the_old_report(cli, write, tmp_path):
    project = write((PROJECTS / "great-reef.yaml").read_text("utf-8") + "document: {logo: ロゴ.png}\n")
    old = write("old", "r.html")
    assert "There is no file" in cli("run", project, "-o", old).stderr
    write("not a picture", "ロゴ.png")
    assert "cannot be read as a picture" in cli("run", project, "-o", old).stderr
    assert old.read_text() == "old"
    Image.new("RGB", (40, 20)).save(stream := io.BytesIO(), "JPEG")
    (tmp_path / "ロゴ.png").write_bytes(stream.getvalue())
    assert cli("run", project, "-o", old).exit_code == 0
    assert 'class="logo"' in old.read_text("utf-8")


def test_a_file_that_cannot_be_replaced_stays_whole(saved, write, tmp_path, monkeypatch):
    def held_open(*_):
        raise PermissionError(13, "Permission denied")

    old = write("old", "r.md")
    monkeypatch.setattr("os.replace", held_open)
    with pytest.raises(InputError, match="open elsewhere"):
        saved[0].save(old)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(("name", "words"), [("r.txt", "format"), ("absent/r.md", "folder")])
def test_an_output_that_cannot_be_written(saved, tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        saved[0].save(tmp_path / name)


def test_things_show_their_working_in_a_notebook(saved):
    dome, site = (
        HemisphereReef(diameter="4 m", mass="20 t", density="2.3 t/m3"),
        Site(depth="20 m", seabed={"friction": 1}),
    )
    wave = Wave(height="6 m", period="11 s", theory="linear")
    assert "2300 kg/m³" in dome._repr_html_()
    for thing in (dome.wave_load(site, wave), dome.check(site, LoadCase(wave=wave)).checks["sliding"], saved[0]):
        assert "<mn>27.41</mn>" in thing._repr_html_()
    assert "<img" in dome.wave_load(site, wave)._repr_html_()


def test_records_are_flat(saved):
    record = next(r for r in saved[0].records("values") if (r["name"], r["load_case"]) == ("horizontal_force", "storm"))
    assert (record["value"], record["unit"]) == (pytest.approx(27410.3, abs=0.1), "N")
    assert {type(value) for record in saved[0].records() for value in record.values()} <= {str, float, type(None)}
