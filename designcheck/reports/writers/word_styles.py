"""The Word file that a report starts from: a blank one, or a firm's own, with every style that it needs."""

import io
import zipfile
from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from designcheck.messages import refuse
from designcheck.reading import limits
from designcheck.reading.archive import Archive
from designcheck.reading.files import read_bytes

INK, QUIET, ACCENT = "1B1F24", "59616B", "33506E"
PAPER_MM = {"A4": (210, 297), "Letter": (215.9, 279.4)}
# name: points, bold, colour, space before, space after
STYLES = {
    "Title": (22, True, INK, 6, 18),
    "Subtitle": (14, False, ACCENT, 120, 6),
    "Heading 1": (13, True, ACCENT, 18, 6),
    "Heading 2": (11, True, INK, 12, 4),
    "Heading 3": (9.5, True, ACCENT, 9, 3),
    "Heading 4": (9.5, True, INK, 6, 3),
    "Caption": (8.5, True, INK, 6, 4),
    "toc 1": (10, False, INK, 5, 0),
    "toc 2": (9.5, False, INK, 1, 0),
    "TOC Heading": (13, True, ACCENT, 0, 6),
    "Check Table": (8.5, False, INK, 1.5, 1.5),
    "Check Equation": (10.5, False, INK, 2, 2),
    "Check Note": (8.5, False, INK, 4, 4),
}
_LOOK = ("styles", "stylesWithEffects", "numbering", "theme", "fontTable", "settings")  # the parts that are kept
_OLD_SETTINGS = ("w:docVars", "w:mailMerge", "w:attachedTemplate", "w:saveThroughXslt", "*[.//@r:id]")
_TEMPLATE_TYPE = b"application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"


def xml(text: str) -> Any:
    """An element whose first tag is in the namespace `w`."""
    cut = min(index for index in map(text.find, " />") if index > 0)
    return parse_xml(f"{text[:cut]} {nsdecls('w')}{text[cut:]}")


def blank(paper: str) -> Any:
    word = docx.Document()
    section = word.sections[0]
    section.page_width, section.page_height = map(Mm, PAPER_MM[paper])
    section.left_margin = section.right_margin = section.bottom_margin = Mm(20)
    section.top_margin = Mm(25)
    defaults = word.styles.element.xpath("w:docDefaults/w:rPrDefault/w:rPr")[0]
    defaults.clear()
    defaults.append(xml('<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial" w:eastAsia="Yu Gothic"/>'))
    # Latin text marked as Japanese may be broken between any two digits.
    defaults.append(xml('<w:lang w:val="en-GB" w:eastAsia="ja-JP"/>'))
    normal = word.styles["Normal"]
    normal.font.size = Pt(9.5)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(6), 1.0
    for name in STYLES:
        if name in word.styles:
            word.styles[name].delete()
    for setting in word.settings.element.xpath("w:compat/w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")
    return word


def from_template(path: Path) -> Any:
    """The firm's styles, page, header and footer, without its text."""
    data, opened = read_bytes(path, None, limits.DATA_BYTES), io.BytesIO()
    Archive(data, str(path))  # refuses one that is locked, or that unpacks to too much
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(opened, "w") as copy:
            for name in dict.fromkeys(source.namelist()):  # python-docx refuses a .dotx by its type alone
                part = source.read(name)
                as_document = _TEMPLATE_TYPE.replace(b"template", b"document")
                copy.writestr(
                    name, part.replace(_TEMPLATE_TYPE, as_document) if name == "[Content_Types].xml" else part
                )
        word = docx.Document(opened)
        first = word.sections[0]._sectPr if word.sections else None
    except Exception:  # a damaged file fails in any of several libraries
        raise refuse("report.bad_template", file=str(path)) from None
    body = word.element.body
    last = body.get_or_add_sectPr()
    for reference in [] if first is None or first is last else first.xpath("w:headerReference | w:footerReference"):
        if not any(own.tag == reference.tag and own.get(qn("w:type")) == reference.get(qn("w:type")) for own in last):
            last.insert(0, reference)
    body.clear_content()
    _drop_old_content(word)
    return word


def _drop_old_content(word: Any) -> None:
    """The old text's pictures, charts, workbooks, comments and notes are parts of their own, and would be saved."""
    part, package = word.part, word.part.package
    named = set(part.element.xpath("//@r:id"))  # only the page's header and footer are left to name any
    for id, relation in list(part.rels.items()):
        if id not in named and relation.reltype.rpartition("/")[2] not in _LOOK:
            del part.rels[id]
    quotes_properties = any(b"DOCPROPERTY" in part.rels[id].target_part.blob for id in named if id in part.rels)
    for id, relation in list(package.rels.items()):  # the thumbnail shows the old first page
        if relation.reltype.rpartition("/")[2] not in ("officeDocument", *["custom-properties"] * quotes_properties):
            del package.rels[id]
    settings = word.settings
    for each in settings.element.xpath(
        " | ".join((*_OLD_SETTINGS, "w:footnotePr/w:footnote", "w:endnotePr/w:endnote"))
    ):
        each.getparent().remove(each)
    part.part_related_by(RELATIONSHIP_TYPE.SETTINGS).rels.clear()


def add_missing_styles(word: Any) -> None:
    for name, (size, bold, colour, before, after) in STYLES.items():
        if name in word.styles or name.lower() in word.styles:
            continue
        style = word.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, builtin=not name.startswith("Check"))
        style.base_style = word.styles.default(WD_STYLE_TYPE.PARAGRAPH)
        style.font.size, style.font.bold, style.font.color.rgb = Pt(size), bold, RGBColor.from_string(colour)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
        if name.startswith("Heading"):
            layout.keep_with_next = True
            style.element.pPr.append(xml(f'<w:outlineLvl w:val="{int(name[-1]) - 1}"/>'))
