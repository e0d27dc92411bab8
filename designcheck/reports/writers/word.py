"""A document as a Word file, with native equations, heading styles and tables."""

import datetime
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Emu, Mm, Pt
from PIL import Image

from designcheck.reports import document as d
from designcheck.reports.figures.artist import Artist
from designcheck.reports.writers.word_blocks import Scribe, bookmark, boxed
from designcheck.reports.writers.word_styles import blank, from_template, xml


def write(document: d.Document, artist: Artist, template: Path | None = None) -> bytes:
    word = from_template(template) if template else blank(document.paper)
    scribe = Scribe(word, word._body, artist)
    if document.cover and document.cover.signatures:
        _cover(scribe, document, document.cover)
    else:
        if document.cover:
            scribe.paragraph((d.Styled(document.cover.kind, "strong"),))
        scribe.paragraph((document.title,), "Title")
    if document.contents:
        _contents(scribe, document)
        scribe.blocks(document.notation)
    start = len(scribe.made)
    scribe.blocks(document.blocks)
    if document.contents and scribe.made[start].tag == qn("w:p"):
        scribe.made[start].get_or_add_pPr().pageBreakBefore_val = True
    for element in scribe.made:
        word.element.body.sectPr.addprevious(element)
    _title_block(word, scribe, document, own=template is None)
    about = word.core_properties
    about.title, about.author, about.last_modified_by, about.comments = document.title[:255], "", "", ""
    about.created = about.modified = datetime.datetime(2000, 1, 1)
    stream = io.BytesIO()
    word.save(stream)
    return stream.getvalue()


def insert_blocks(word: Any, after: Any, blocks: Sequence[d.Block], language: str, units: str) -> None:
    """Put blocks after a paragraph of a firm's own document."""
    scribe = Scribe(word, after._parent, Artist(d.Document("", tuple(blocks), language, units)))
    cell = next(after._p.iterancestors(qn("w:tc")), None)
    if cell is not None and cell.width:
        scribe.width = min(scribe.width, cell.width - Mm(4))
    scribe.blocks(blocks)
    for element in reversed(scribe.made):
        after._p.addnext(element)


def _field(paragraph: Any, code: str) -> None:
    marks = [f'<w:fldChar w:fldCharType="{kind}"/>' for kind in ("begin", "separate", "end")]
    instruction = f'<w:instrText xml:space="preserve"> {code} </w:instrText>'
    for part in (marks[0], instruction, marks[1], '<w:t xml:space="preserve"> </w:t>', marks[2]):
        paragraph.add_run()._r.append(xml(part))


def _logo(holder: Any, data: bytes, room: tuple[float, float], id: int) -> None:
    width, height = Image.open(io.BytesIO(data)).size
    holder.alignment = 2
    shape = holder.add_run().add_picture(io.BytesIO(data), width=Mm(min(room[0], room[1] * width / height)))
    shape._inline.docPr.set("id", str(4000 + id))


def _cover(scribe: Scribe, document: d.Document, cover: d.Cover) -> None:
    if cover.logo:
        _logo(scribe.paragraph(), cover.logo, (50, 22), 1)
    scribe.paragraph((cover.kind,), "Subtitle")
    scribe.paragraph((document.title,), "Title")
    if cover.fields:
        grid = scribe.grid((0.22, 0.78), "")
        for field in cover.fields:
            for cell, text in zip(grid.row(), field, strict=True):
                scribe.paragraph((text,), cell=cell)
    scribe.paragraph().paragraph_format.space_after = Pt(30 if cover.revisions else 130)
    if cover.revisions:
        scribe.table(cover.revisions)
    grid = scribe.grid([1 / len(cover.signatures)] * len(cover.signatures), boxed())
    for cell, (role, name) in zip(grid.row(), cover.signatures, strict=True):
        scribe.paragraph((d.Styled(role, "strong"), f"   {name}"), "Check Note", cell)
    for words, room in zip(cover.boxes, (44, 14), strict=True):
        for cell in grid.row():
            scribe.paragraph((d.Styled(words, "small"),), "Check Table", cell).paragraph_format.space_after = Pt(room)
    scribe.paragraph((d.Styled(document.footer, "small"),), "Check Note")


def _contents(scribe: Scribe, document: d.Document) -> None:
    """Word is asked to fill in the page numbers when it opens the file.

    Each is a field of its own, because LibreOffice leaves those inside a TOC field blank.
    """
    scribe.paragraph((document.contents,), "TOC Heading").paragraph_format.page_break_before = True
    for heading in document.outline():
        paragraph = scribe.paragraph((), f"toc {heading.level}")
        paragraph.paragraph_format.left_indent = Mm(5 * (heading.level - 1))
        paragraph.paragraph_format.tab_stops.add_tab_stop(Emu(scribe.width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
        link = xml(f'<w:hyperlink w:anchor="{bookmark(heading)}"/>')
        link.append(paragraph.add_run(f"{heading.title}\t")._r)
        paragraph._p.append(link)
        _field(paragraph, rf"PAGEREF {bookmark(heading)} \h")
    settings = scribe.word.settings.element
    if not settings.xpath("w:updateFields"):
        later = "w:hdrShapeDefaults w:footnotePr w:endnotePr w:compat w:docVars w:rsids m:mathPr w:themeFontLang"
        settings.insert_element_before(xml('<w:updateFields w:val="true"/>'), *later.split())


def _title_block(word: Any, scribe: Scribe, document: d.Document, *, own: bool) -> None:
    """A firm's own header and footer are kept. Where it has none, it gets ours."""
    section = word.sections[-1]
    if own:
        section.different_first_page_header_footer = bool(document.cover and document.cover.signatures)
    for part in (section.header, section.footer):
        if part._element.xpath(".//w:t | .//w:drawing | .//w:pict | .//w:instrText | .//w:fldSimple"):
            continue
        scribe.made, scribe.parent = [], part
        if part._element is section.footer._element:
            scribe.paragraph((d.Styled(document.footer, "small"),), "Check Table")
        else:
            logo = document.cover.logo if document.cover else None
            fixed = (*[0.3] * bool(document.stamp), 0.12)
            shares = (*[0.12] * bool(logo), 1 - sum(fixed) - 0.12 * bool(logo), *fixed)
            cells = scribe.grid(shares, boxed(2)).row(centred=True)
            if logo:
                _logo(scribe.paragraph((), "Check Table", cells.pop(0)), logo, (16, 5), 2)
            for cell, text in zip(cells[:-1], (document.title[:110], document.stamp), strict=False):
                scribe.paragraph((d.Styled(text, "small"),), "Check Table", cell)
            pages = scribe.paragraph((), "Check Table", cells[-1])
            _field(pages, "PAGE")
            pages.add_run(" / ")
            _field(pages, "NUMPAGES")
        for element in reversed(scribe.made):
            part._element.insert(0, element)
