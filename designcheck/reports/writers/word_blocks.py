"""The document model's blocks as Word paragraphs and tables."""

import io
from collections.abc import Iterable, Sequence
from itertools import groupby, zip_longest
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Emu, Mm, Pt, RGBColor
from docx.table import Table, _Cell
from docx.text.paragraph import Paragraph

from designcheck.formula.layout import Piece, Row, Symbol, is_continued, plain
from designcheck.reports import document as d
from designcheck.reports.figures.artist import Artist
from designcheck.reports.writers import omml
from designcheck.reports.writers.word_styles import ACCENT, INK, QUIET, STYLES, add_missing_styles, xml

_COLOURS = {"pass": "1C6B32", "fail": "B3261E", "unverified": "7A5C00", "not_checked": QUIET}
_ALIGN = {"left": WD_ALIGN_PARAGRAPH.LEFT, "right": WD_ALIGN_PARAGRAPH.RIGHT, "center": WD_ALIGN_PARAGRAPH.CENTER}
_TWIP = 635
_DIGIT = Mm(2.95)  # LibreOffice sets every formula at 12 points, perhaps in a wide font


def _shading(colour: str) -> Any:
    return xml(f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>')


def _borders(tag: str, sides: str, size: int, colour: str, line: str = "single") -> str:
    each = "".join(f'<w:{side} w:val="{line}" w:sz="{size}" w:space="4" w:color="{colour}"/>' for side in sides.split())
    return f"<w:{tag}>{each}</w:{tag}>"


def _as_text(paragraph: Any, piece: Piece) -> None:
    """A formula inside a sentence, which LibreOffice would set too large as an equation."""
    if isinstance(piece, Symbol):
        paragraph.add_run(piece.base).italic = True
        paragraph.add_run(piece.below).font.subscript = True
    elif isinstance(piece, Row):
        for item in piece.items:
            _as_text(paragraph, item)
    else:
        paragraph.add_run(plain(piece))


class Scribe:
    """Makes elements for one Word file. `made` collects them in order, for the caller to place."""

    def __init__(self, word: Any, parent: Any, artist: Artist) -> None:
        add_missing_styles(word)
        self.word, self.parent, self.artist = word, parent, artist
        self.made: list[Any] = []
        self.styles = {name: word.styles[name if name in word.styles else name.lower()] for name in STYLES}
        self.style_ids = {name: style.style_id for name, style in self.styles.items()}
        page = word.sections[-1]
        self.width = int((page.page_width or Mm(210)) - (page.left_margin or Mm(25)) - (page.right_margin or Mm(25)))

    def paragraph(self, content: d.Line = (), style: str = "", cell: Any = None) -> Any:
        paragraph = Paragraph(xml("<w:p/>"), self.parent)
        (self.made if cell is None else cell._tc).append(paragraph._p)
        if style:
            paragraph._p.style = self.style_ids[style]
        for item in content:
            self.inline(paragraph, item)
        return paragraph

    def inline(self, paragraph: Any, item: d.Inline) -> None:
        if isinstance(item, d.Math):
            _as_text(paragraph, item.piece)
        elif isinstance(item, d.Bar):
            filled = round(9 * item.share)
            for count, colour in ((filled, _COLOURS[item.status]), (9 - filled, "E4E7EB")):
                font = paragraph.add_run("█" * count).font
                font.size, font.color.rgb, font.name = Pt(3.5), RGBColor.from_string(colour), "Arial"
            paragraph.add_run(f" {item.text}")
        elif isinstance(item, d.Verdict):
            run = paragraph.add_run(item.text.replace(" ", "\xa0"))
            run.bold, run.font.size = True, Pt(8)
            run.font.color.rgb = RGBColor.from_string("FFFFFF" if item.status == "fail" else _COLOURS[item.status])
            if item.status == "fail":
                run._r.rPr.append(_shading(_COLOURS["fail"]))
        elif isinstance(item, d.Styled):
            font = paragraph.add_run(item.text).font
            if item.style == "strong":
                font.bold = True
            elif item.style == "em":
                font.italic = True
            elif item.style == "code":
                font.size, font.name = Pt(7.5), "Consolas"
            else:
                font.size, font.color.rgb = Pt(7.5), RGBColor.from_string(QUIET)
        else:
            paragraph.add_run(item)

    def grid(self, shares: Sequence[float], borders: str) -> "Grid":
        widths = [round(self.width * share / _TWIP) for share in shares]
        columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        margins = '<w:tblCellMar><w:left w:w="70" w:type="dxa"/><w:right w:w="70" w:type="dxa"/></w:tblCellMar>'
        settings = f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/>{borders}<w:tblLayout w:type="fixed"/>{margins}'
        self.made.append(xml(f"<w:tbl><w:tblPr>{settings}</w:tblPr><w:tblGrid>{columns}</w:tblGrid></w:tbl>"))
        return Grid(Table(self.made[-1], self.parent), widths)

    def gap(self) -> None:
        """Word joins two tables that touch."""
        layout = self.paragraph().paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(0), Pt(0), Pt(6)

    def blocks(self, blocks: Iterable[d.Block]) -> None:
        for kind, run in groupby(blocks, type):
            if kind is d.Equation:
                self.equations([block for block in run if isinstance(block, d.Equation)])
            else:
                for block in run:
                    self.block(block)

    def block(self, block: d.Block) -> None:
        match block:
            case d.Heading():
                self.heading(block)
            case d.Paragraph() if block.style == "plain":
                self.paragraph(block.content).paragraph_format.keep_with_next = block.leads or None
            case d.Paragraph():
                edge = (ACCENT, "single") if block.style == "note" else (_COLOURS["unverified"], "dashed")
                self.paragraph(block.content, "Check Note")._p.pPr.append(xml(_borders("pBdr", "left", 18, *edge)))
            case d.Bullets():
                for depth, mark, item in block.entries():
                    layout = self.paragraph((f"{mark}\t", *item)).paragraph_format
                    layout.left_indent, layout.first_line_indent, layout.space_after = Mm(7 + 5 * depth), Mm(-7), Pt(2)
            case d.Glossary():
                self.glossary(block)
            case d.Banner():
                self.banner(block)
            case d.Picture():
                self.picture(self.artist.draw(block, "png"), block.caption, 0.95)
            case d.Photo():
                self.picture(block.data, block.caption, block.share)
            case d.Table():
                self.table(block)

    def picture(self, data: bytes, caption: str, share: float) -> None:
        holder = self.paragraph()
        holder.paragraph_format.keep_with_next, holder.alignment = True, _ALIGN["center"]
        shape = holder.add_run().add_picture(io.BytesIO(data), width=Emu(round(share * self.width)))
        shape._inline.docPr.set("descr", caption)
        shape._inline.docPr.set("id", str(self.word.part.next_id + 5000 + len(self.made)))
        self.paragraph((caption,), "Caption").alignment = _ALIGN["center"]

    def glossary(self, glossary: d.Glossary) -> None:
        grid = self.grid((0.08, 0.253) * 3, "")
        for entries in glossary.rows():
            items = [item for entry in entries for item in entry]
            for cell, item in zip_longest(grid.row(), items, fillvalue=""):
                self.paragraph((item,), "Check Table", cell)
        self.gap()

    def heading(self, heading: d.Heading) -> None:
        name = f"Heading {heading.level}"
        numbers_itself = bool(self.styles[name].element.xpath("w:pPr/w:numPr"))
        paragraph = self.paragraph((heading.text if numbers_itself else heading.title,), name)
        if heading.number:
            id = 90_000 + len(self.made)
            paragraph._p.insert(1, xml(f'<w:bookmarkStart w:id="{id}" w:name="{bookmark(heading)}"/>'))
            paragraph._p.append(xml(f'<w:bookmarkEnd w:id="{id}"/>'))

    def banner(self, banner: d.Banner) -> None:
        colour = _COLOURS[banner.verdict.status]
        word, text = self.grid((0.3, 0.7), _borders("tblBorders", "top left bottom right", 14, colour)).row(
            centred=True
        )
        font = self.paragraph((), "Check Note", word).add_run(banner.verdict.text).font
        font.size, font.bold, font.color.rgb = Pt(15), True, RGBColor.from_string(colour)
        self.paragraph((banner.text,), "Check Note", text)
        self.gap()

    def table(self, table: d.Table) -> None:
        if table.caption:
            self.paragraph((table.caption,), "Caption").paragraph_format.keep_with_next = True
        grid = self.grid(table.shares(), _borders("tblBorders", "top bottom insideH", 4, "B9BEC5"))
        titles = tuple(column.heading for column in table.columns)
        for index, row in enumerate((titles, *table.rows)):
            across = table.is_heading(row)
            cells = grid.row(
                header=index == 0, across=across, fill="DDE3EA" if index == 0 else "EEF1F5" if across else ""
            )
            for cell, content, column in zip(cells, row, table.columns, strict=False):
                paragraph = self.paragraph(
                    (d.Styled(d.words_of(content), "strong"),) if across else content, "Check Table", cell
                )
                if column.align != "left":
                    paragraph.alignment = _ALIGN[column.align]
        self.gap()

    def equations(self, equations: list[d.Equation]) -> None:
        grid = self.grid((0.22, 0.7, 0.08), _borders("tblBorders", "bottom insideH", 2, "D5D9DE"))
        for equation in equations:
            label, body, number = grid.row(centred=True, fill="F6F8FA" if equation.verdict else "")
            source = (d.Styled(f"\n{equation.source}", "small"),) if equation.source else ()
            title = d.Styled(equation.label, "strong") if equation.verdict else equation.label
            self.paragraph((title, *source), "Check Table", label)
            self.paragraph((equation.number,), "Check Table", number).alignment = _ALIGN["right"]
            for piece in equation.fitted(0.7 * self.width / _DIGIT):
                paragraph = self.paragraph((), "Check Equation", body)
                if is_continued(piece):
                    paragraph.paragraph_format.left_indent = Mm(4)
                paragraph._p.append(omml.equation(piece))
            verdict: list[d.Line] = [(equation.verdict,)] if equation.verdict else []
            for remark in (*equation.remarks, *verdict) or [()] * (not equation.lines):
                self.paragraph(remark, "Check Table", body)
        self.gap()


class Grid:
    """A table whose rows never split between pages. Its cells start with no paragraph."""

    def __init__(self, table: Any, widths: list[int]) -> None:
        self.table, self.widths = table, widths

    def row(self, *, header: bool = False, across: bool = False, fill: str = "", centred: bool = False) -> list[Any]:
        settings = f'<w:gridSpan w:val="{len(self.widths)}"/>' if across else ""
        settings += f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>' if fill else ""
        settings += '<w:vAlign w:val="center"/>' if centred else ""
        widths = [sum(self.widths)] if across else self.widths
        cells = "".join(f'<w:tc><w:tcPr><w:tcW w:w="{w}" w:type="dxa"/>{settings}</w:tcPr></w:tc>' for w in widths)
        row = xml(f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' if header else ''}</w:trPr>{cells}</w:tr>")
        self.table._tbl.append(row)
        return [_Cell(cell, self.table) for cell in row.tc_lst]


def bookmark(heading: d.Heading) -> str:
    return "_Toc" + "".join(
        f"{int(part, 36 if part.isalpha() else 10) + 900 * part.isalpha():03}" for part in heading.number.split(".")
    )


def boxed(size: int = 4) -> str:
    return _borders("tblBorders", "top left bottom right insideH insideV", size, INK)
