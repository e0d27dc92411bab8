"""A firm's Word document, with its fields wherever Word lets them stand."""

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from pypdf import PdfReader

from designcheck import InputError, run
from tests.office import parts
from tests.support import example

TEXT_BOX = (
    f'<w:r {nsdecls("w")} xmlns:v="urn:schemas-microsoft-com:vml"><w:pict><v:shape style="width:200pt;height:40pt">'
    "<v:textbox><w:txbxContent><w:p><w:r><w:t>{}</w:t></w:r></w:p></w:txbxContent></v:textbox></v:shape></w:pict></w:r>"
)


@pytest.fixture
def filled(report, tmp_path):
    def filled(document, report=report):
        document.save(tmp_path / "t.docx")
        return docx.Document(report.fill(tmp_path / "t.docx", tmp_path / "out.docx"))

    return filled


def test_a_field_may_be_cut_at_any_letter(filled):
    text, document = "h = {{ site.depth | m | 1 }} m, {{ status }}{{ document.number }}.", docx.Document()
    for pieces in (*((text[:cut], text[cut:]) for cut in range(len(text))), ("", *text, "")):
        paragraph = document.add_paragraph()
        for piece in pieces:
            paragraph.add_run(piece)
    assert {paragraph.text for paragraph in filled(document).paragraphs} == {"h = 20.0 m, PASSC-101."}


def test_a_value_has_the_style_of_its_first_brace(filled):
    document = docx.Document()
    paragraph = document.add_paragraph("For ")
    paragraph.add_run("{{ docu").bold = True
    paragraph.add_run("ment.client }} only").italic = True
    runs = [(each.text, each.bold, each.italic) for each in filled(document).paragraphs[0].runs]
    assert runs == [("For ", None, None), ("A & B <Ltd>", True, None), (" only", None, True)]


def test_tables_headers_footers_and_text_boxes(filled, tmp_path):
    document = docx.Document()
    document.add_table(1, 1).cell(0, 0).add_table(1, 1).cell(0, 0).text = "{{ dome.diameter }}"
    document.sections[0].header.paragraphs[0].text = "{{ document.number }}"
    document.sections[0].footer.paragraphs[0].text = "{{ status }}"
    anchor = document.add_paragraph("{{ rule")
    anchor._p.append(parse_xml(TEXT_BOX.format("{{ dome.storm.sliding.title }}")))
    anchor.add_run("set }}")
    found = filled(document)
    assert found.tables[0].cell(0, 0).tables[0].cell(0, 0).text == "4 m"
    assert [each.paragraphs[0].text for each in (found.sections[0].header, found.sections[0].footer)] == [
        "C-101",
        "PASS",
    ]
    assert found.paragraphs[0].text == "jp-guideline"
    before, after = parts(tmp_path / "t.docx"), parts(tmp_path / "out.docx")
    assert b">Sliding<" in after["word/document.xml"]
    changed = {name for name in before if before[name] != after[name]}
    assert changed == {"word/document.xml", "word/header1.xml", "word/footer1.xml"}


def test_a_text_of_several_lines(filled):
    document = docx.Document()
    document.add_paragraph("({{ title }})")
    assert filled(document, run(example("hemisphere-reef", {"title": "a\nb\nc"}))).paragraphs[0].text == "(a\nb\nc)"


def test_a_working_and_a_figure(filled, tmp_path, libreoffice):
    document = docx.Document()
    for text in ("Before {{ status }}", "{{ dome.working }}", "After"):
        document.add_paragraph(text)
    document.add_table(1, 2).cell(0, 1).text = "{{ dome.storm.figures.drawing }}"
    found = filled(document)
    assert (found.paragraphs[0].text, found.paragraphs[-1].text) == ("Before PASS", "After")
    assert found.element.xpath("//m:oMath")
    assert found.tables[-1].cell(0, 1)._tc.xpath(".//w:drawing")
    printed = "".join(page.extract_text() for page in PdfReader(libreoffice("pdf", tmp_path / "out.docx")[0]).pages)
    assert "{{" not in printed
    assert printed.index("Before") < printed.index("Sliding") < printed.index("After")


def test_errors_say_where(filled):
    document = docx.Document()
    document.add_paragraph("See {{ dome.working }}")
    document.add_table(1, 1).cell(0, 0).text = "{{ site.dept }}"
    document.add_paragraph()._p.append(parse_xml(TEXT_BOX.format("{{ dome.drawing }}")))
    document.sections[0].footer.paragraphs[0].text = "{{ statsu }}"
    with pytest.raises(InputError) as error:
        filled(document)
    expected = [
        ("paragraph 1:", "of its own"),
        ("in a table", "Did you mean site.depth?"),
        ("text box", "of its own"),
        ("footer", "Did you mean status?"),
    ]
    for line, (place, cause) in zip(str(error.value).splitlines(), expected, strict=True):
        assert place in line
        assert cause in line


def test_a_field_stands_for_a_whole_chapter_of_the_report(filled, report):
    document = docx.Document()
    for text in ("Our conditions", "{{ report.conditions }}", "Our conclusion", "{{ report.conclusion }}", "Signed"):
        document.add_paragraph(text)
    found = filled(document)
    text = "".join(found.element.body.itertext())
    order = [
        text.index(words) for words in ("Our conditions", "Friction coefficient", "Our conclusion", "Scour", "Signed")
    ]
    assert order == sorted(order) and "{{" not in text and found.tables
