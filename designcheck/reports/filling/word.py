"""Fields in a Word document: in its body, tables, text boxes, headers, footers, notes and charts."""

import copy
import io
from typing import Any

from designcheck.messages import Text, msg
from designcheck.reading.archive import Archive, Xml, child, tag_of
from designcheck.reports import summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.document import Block, Picture
from designcheck.reports.filling.fields import Filler, TemplateParagraph, paragraphs_of, set_text
from designcheck.reports.filling.filters import Shown
from designcheck.reports.filling.values import Chapter, FieldWorking, Insert
from designcheck.reports.filling.word_rows import remove_unused, repeat_rows

INSERTS = 500  # fields that stand for a chapter, a working or figures
_STORIES = {"header", "footer", "footnotes", "endnotes", "comments", "chart", "diagramData", "diagramDrawing"}


def fill_document(archive: Archive, filler: Filler) -> bytes:
    main, inserts = archive.main("document"), dict[Xml, list[Block]]()
    for part, story in ({main: "body"} | archive.reached(main, _STORIES)).items():
        root = archive.xml(part)
        numbers = {paragraph.element: number for number, paragraph in enumerate(paragraphs_of(root))}
        copies, number = repeat_rows(root, filler), 0
        for paragraph in paragraphs_of(root):
            rows = (copies[each] for each in paragraph.element.iterancestors("{*}tr") if each in copies)
            filler.row, number = next(rows, None), numbers.get(paragraph.element, number)
            where, count = _place(paragraph, story, number), filler.count
            field = filler.only_field(paragraph.text)
            if field and story == "body" and not _inside(paragraph.element, "txbxContent") and filler.is_block(field):
                value = filler.value(field, where)
                if len(inserts) >= INSERTS:
                    filler.object_to(field[0], where, msg("fill.too_many_inserts", limit=INSERTS))
                elif not isinstance(value, Shown):
                    inserts[paragraph.element] = _blocks(value, filler)
                    if not inserts[paragraph.element]:
                        filler.note_blank(field[0], where)
                for piece in paragraph.pieces:
                    set_text(piece, "")
            else:
                filler.fill_runs(paragraph.pieces, where)
            if filler.count > count:
                _settle(paragraph)
                archive.touch(part)
        filler.row = None
        remove_unused(copies)
    filler.problems.raise_any()
    return _with_blocks(archive, inserts, filler) if inserts else archive.packed()


def _inside(element: Xml, tag: str) -> bool:
    return next(element.iterancestors(f"{{*}}{tag}"), None) is not None


def _place(paragraph: TemplateParagraph, story: str, index: int) -> Text:
    """Word shows no paragraph numbers, so the field's own text is what a user will search for."""
    if _inside(paragraph.element, "txbxContent"):
        return msg("fill.place.text_box")
    if story != "body":
        return msg(f"fill.place.{'chart' if story.startswith('diagram') else story}")
    return msg("fill.place.table" if _inside(paragraph.element, "tc") else "fill.place.body", number=index + 1)


def _settle(paragraph: TemplateParagraph) -> None:
    """Make Word show the new text as it is."""
    for piece in paragraph.pieces:
        # A content control that is bound to a property would go back to that property's text.
        for control in piece.iterancestors("{*}sdt"):
            for binding in control.findall("{*}sdtPr/{*}dataBinding"):
                binding.getparent().remove(binding)
        first, *others = (piece.text or "").split("\n")
        if others and "wordprocessingml" in piece.tag:
            set_text(piece, first)
            for line in reversed(others):
                following = copy.copy(piece)
                set_text(following, line)
                piece.addnext(following)
                piece.addnext(child(piece.getparent(), "br"))


def _blocks(value: Insert, filler: Filler) -> list[Block]:
    from designcheck.reports.content.element import element_blocks
    from designcheck.reports.content.report import chapter_blocks

    options = filler.options
    if isinstance(value, Chapter):
        return chapter_blocks(filler.run, value.name, options)
    if isinstance(value, FieldWorking):
        return list(element_blocks(filler.run, value.element, options))
    figures = (figure for figure in value.result.subject.figures(value.result) if value.name in ("", figure.name))
    local, where = Localiser(options), summary.where(value.result)
    return [Picture(figure, local.text("figure_of", caption=figure.caption, where=where)) for figure in figures]


def _with_blocks(archive: Archive, inserts: dict[Xml, list[Block]], filler: Filler) -> bytes:
    import docx
    from docx.text.paragraph import Paragraph as WordParagraph

    from designcheck.reports.writers.word import insert_blocks

    archive.check_xml()
    try:
        document: Any = docx.Document(io.BytesIO(archive.packed()))
    except (KeyError, ValueError, SyntaxError):
        raise archive.damaged() from None
    pairs = zip(archive.xml(archive.main("document")).iter("{*}p"), document.element.iter("{*}p"), strict=True)
    for element, blocks in [(element, inserts[own]) for own, element in pairs if own in inserts]:
        insert_blocks(document, WordParagraph(element, document), blocks, filler.options.language, filler.options.units)
        _remove_emptied(element)
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


def _remove_emptied(paragraph: Xml) -> None:
    """The field's own paragraph goes, unless it carries something else. A cell must end in a paragraph."""
    holder = paragraph.getparent()
    carried = ("sectPr", "bookmarkStart", "bookmarkEnd", "drawing", "pict", "br", "fldChar", "commentRangeStart")
    if not any(tag_of(each) in carried for each in paragraph.iter()):
        holder.remove(paragraph)
    if tag_of(holder) == "tc" and tag_of(holder[-1]) != "p":
        child(holder, "p")
