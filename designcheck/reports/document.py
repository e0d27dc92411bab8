"""The document model. Its words are already in one language, and a plain string is always just text."""

from collections.abc import Iterable, Mapping
from typing import Literal

import attrs

from designcheck.figures.marks import Figure
from designcheck.formula.layout import Piece, lines, plain
from designcheck.messages import msg

ROOM = 60  # digits across the equations' column
# Verdicts differ in shape and word as well as colour, so that they can be told apart in black and white.
MARKS = {"pass": "✓", "fail": "×", "unverified": "△", "not_checked": "–"}


@attrs.frozen
class Styled:
    text: str
    style: Literal["strong", "code", "small"]


@attrs.frozen
class Math:
    piece: Piece


@attrs.frozen
class Verdict:
    status: str
    word: str

    @property
    def text(self) -> str:
        return f"{MARKS[self.status]} {self.word}"


@attrs.frozen
class Bar:
    """A utilisation, drawn against the limit of 1, with its figure."""

    value: float
    status: str
    text: str

    FULL = 1.5  # the utilisation that fills the bar

    @property
    def share(self) -> float:
        return min(max(self.value, 0.0), self.FULL) / self.FULL


Inline = str | Styled | Math | Verdict | Bar
Line = tuple[Inline, ...]


def line(content: Inline | Line) -> Line:
    return content if isinstance(content, tuple) else (content,)


def words_of(content: Line) -> str:
    return "".join(
        item if isinstance(item, str) else plain(item.piece) if isinstance(item, Math) else item.text
        for item in content
    )


@attrs.frozen
class Heading:
    """Levels 1 to 3 are numbered by the document. Level 4 is not."""

    level: int
    text: str
    number: str = ""

    @property
    def title(self) -> str:
        return f"{self.number}  {self.text}" if self.number else self.text


@attrs.frozen
class Paragraph:
    content: Line = attrs.field(converter=line)
    style: Literal["plain", "note", "warning"] = "plain"


@attrs.frozen
class Bullets:
    items: tuple[Line, ...]


@attrs.frozen
class Column:
    """`width` is its share of the table, against the other columns'."""

    title: str
    width: float = 1.0
    align: Literal["left", "right", "center"] = "left"


def _rows(rows: "list[list[Inline | Line]] | tuple[tuple[Line, ...], ...]") -> tuple[tuple[Line, ...], ...]:
    return tuple(tuple(map(line, row)) for row in rows)


@attrs.frozen
class Table:
    """A row of one cell is a heading across the table."""

    columns: tuple[Column, ...]
    rows: tuple[tuple[Line, ...], ...] = attrs.field(converter=_rows)
    caption: str = ""

    def is_heading(self, row: tuple[Line, ...]) -> bool:
        return len(row) == 1 < len(self.columns)

    def shares(self) -> list[float]:
        return [column.width / sum(each.width for each in self.columns) for column in self.columns]


@attrs.frozen
class Equation:
    """One step of the working. `remarks` say why, or how it was solved."""

    label: str
    lines: tuple[Piece, ...]
    source: str = ""
    remarks: tuple[Line, ...] = ()
    verdict: Verdict | None = None

    def fitted(self, room: float = ROOM) -> tuple[Piece, ...]:
        """Its lines, broken to a width in digits."""
        return tuple(line for piece in self.lines for line in lines(piece, room))


@attrs.frozen
class Picture:
    figure: Figure
    caption: str


@attrs.frozen
class Banner:
    verdict: Verdict
    text: str


Block = Heading | Paragraph | Bullets | Table | Equation | Picture | Banner


@attrs.frozen
class Cover:
    """`signatures` are each a role and a name, which may be empty. `boxes` are the words for signature and date."""

    kind: str
    fields: tuple[tuple[str, str], ...]
    signatures: tuple[tuple[str, str], ...]
    boxes: tuple[str, str]
    logo: bytes | None = None


@attrs.frozen
class Document:
    """`stamp` stands in the title block of each page, and `footer` at its foot."""

    title: str
    blocks: tuple[Block, ...]
    language: str = "en"
    units: str = "kN"
    paper: str = "A4"
    cover: Cover | None = None
    stamp: str = ""
    footer: str = ""
    contents: str = ""  # the heading of the table of contents, if there is to be one
    attachments: Mapping[str, bytes] = attrs.Factory(dict)

    def outline(self) -> list[Heading]:
        """The headings of the table of contents."""
        return [block for block in self.blocks if isinstance(block, Heading) and block.number and block.level <= 2]


def numbered(blocks: Iterable[Block], language: str) -> tuple[Block, ...]:
    """The blocks with numbers on their headings, tables and figures."""
    found: list[Block] = []
    levels, counts = [0, 0, 0], {"table": 0, "figure": 0}
    for block in blocks:
        if isinstance(block, Heading) and block.level <= 3:
            levels[block.level - 1 :] = [levels[block.level - 1] + 1, *[0] * (3 - block.level)]
            block = attrs.evolve(block, number=".".join(map(str, levels[: block.level])))
        elif isinstance(block, Table | Picture) and block.caption:
            key = "table" if isinstance(block, Table) else "figure"
            counts[key] += 1
            caption = msg(f"report.{key}_caption", number=counts[key], caption=block.caption).render(language)
            block = attrs.evolve(block, caption=caption)
        found.append(block)
    return tuple(found)
