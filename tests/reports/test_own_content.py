"""The engineer's own text and pictures."""

import io

import pytest
from PIL import Image, PngImagePlugin

from designcheck import InputError, run
from designcheck.reports import document as d
from designcheck.reports.content.report import CHAPTERS, build, chapter_blocks
from tests.reports.test_documents import FORMATS, squeezed, text_of
from tests.support import PROJECTS

OWN = """
remarks: {site.depth: Survey of May 2025, elements.reef.tiers: Maker's drawing}
document:
  approved_by: Head of design
  logo: map.png
  purpose: |
    A **reef** of 4.2*4.2*2.8 m for <script>rockfish</script> #eval[1] at [the bay](javascript:go).

    ![Location map](map.png)
  conclusion: It may be built.
  appendix: notes/appendix.md
  standards: [Office manual, {title: Reef guide, edition: 2015, clause: "3.2"}]
  revisions: [{revision: A, date: 2025-05-01, description: First issue}]
"""
APPENDIX = """# Survey
1. Sounding
   - by lead line

| Point | Depth |
|---|--:|
| P1 | 39.8 m |

![Sonar](写真 1.jpg)

# Drawings
"""


@pytest.fixture
def project(tmp_path):
    about = PngImagePlugin.PngInfo()
    about.add_text("Author", "SECRET")
    Image.new("RGB", (300, 200), "teal").save(tmp_path / "map.png", pnginfo=about)
    (tmp_path / "notes").mkdir()
    Image.new("RGB", (50, 900)).save(tmp_path / "notes/写真 1.jpg")
    (tmp_path / "notes/appendix.md").write_text(APPENDIX, "cp932")
    text = (PROJECTS / "great-reef.yaml").read_text("utf-8").replace("compare:", "#")
    text = text.replace("type: FrameReef", "type: FrameReef\n    description: Precast in three tiers.")
    (tmp_path / "p.yaml").write_text(text + OWN, "utf-8")
    return tmp_path / "p.yaml"


@pytest.mark.parametrize("suffix", FORMATS)
def test_it_is_all_there_and_stays_text(project, suffix):
    text = text_of(run(project).save(project.with_name(f"r.{suffix}")))
    expected = (
        "<script>rockfish</script> #eval[1]",
        "the bay (javascript:go)",
        "Survey of May 2025",
        "Maker's drawing",
    )
    expected += (
        "It may be built.",
        "4.2*4.2*2.8 m",
        "Office manual",
        "Reef guide",
        "First issue",
        "Head of design",
        "39.8 m",
    )
    assert [words for words in (*expected, "by lead line", "Precast in three") if squeezed(words) not in text] == []


def test_a_row_with_a_cell_too_many_is_refused(project):
    (project.parent / "notes/appendix.md").write_text("| a | b |\n|---|---|\n| 1 | 2 \\| 3 |\n| 4 | 5 | 6 |\n", "utf-8")
    with pytest.raises(InputError, match=r"4 . 5 . 6"):
        run(project)


def test_pictures_are_numbered_and_bare_and_appendices_lettered(project):
    report = run(project)
    blocks = build(report, report.options()).blocks
    photos = [block for block in blocks if isinstance(block, d.Photo)]
    assert photos[0].caption == "Figure 1. Location map"
    assert b"SECRET" not in photos[0].data
    assert Image.open(io.BytesIO(photos[1].data)).size == (50, 900)
    assert [block.title for block in blocks if isinstance(block, d.Heading)][-2:] == ["B  Survey", "C  Drawings"]


@pytest.mark.parametrize("name", ["map.png", "notes/appendix.md", "notes/写真 1.jpg"])
def test_each_file_is_an_input(project, name):
    before = run(project).fingerprint()
    with (project.parent / name).open("ab") as stream:
        stream.write(b"more")
    assert run(project).fingerprint() != before


@pytest.mark.parametrize(
    ("picture", "words"),
    [("absent.png", "There is no file"), ("p.yaml", ".png"), ("https://example.invalid/a.png", "is not a file")],
)
def test_a_picture_obeys_the_logos_rules(project, picture, words):
    project.write_text(project.read_text("utf-8").replace("(map.png)", f"({picture})"), "utf-8")
    with pytest.raises(InputError, match=words):
        run(project)


def test_a_remark_on_no_input_is_warned_of(project):
    assert [each.id for each in run(project).project_warnings] == []
    project.write_text(project.read_text("utf-8").replace("site.depth:", "site.dept:"), "utf-8")
    assert "Did you mean site.depth?" in run(project).project_warnings[0].message


def test_each_chapter_can_stand_in_a_firms_document(project):
    report = run(project)
    found = {name: chapter_blocks(report, name, report.options()) for name in CHAPTERS}
    assert d.Paragraph("It may be built.") == found["conclusion"][0]
    assert found["changes"] == found["comparison"] == []
    assert "(3.1)" in [block.number for block in found["calculation"] if isinstance(block, d.Equation)]
