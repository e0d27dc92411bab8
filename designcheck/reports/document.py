"""The document model. Its words are already in one language, and a plain string is always just text."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from itertools import zip_longest
from typing import Literal

import attrs

from designcheck.figures.marks import Figure
from designcheck.formula.layout import Piece, lines, plain, width
from designcheck.messages import msg

ROOM = 58  # digits across the equations' column
# Verdicts differ in shape and word as well as colour, so that they can be told apart in black and white.
MARKS = {"pass": "✓", "fail": "×", "unverified": "△", "not_checked": "–"}


@attrs.frozen
class Styled:
    text: str
    style: Literal["strong", "em", "code", "small"]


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
    """Levels 1 to 3 are numbered by the document. Level 4 is not. An `appendix` has a letter."""

    level: int
    text: str
    number: str = ""
    appendix: bool = False

    @property
    def title(self) -> str:
        return f"{self.number}  {self.text}" if self.number else self.text


@attrs.frozen
class Paragraph:
    """One that `leads` stays on the page of what follows it."""

    content: Line = attrs.field(converter=line)
    style: Literal["plain", "note", "warning"] = "plain"
    leads: bool = False


@attrs.frozen
class Bullets:
    """`marks` stand in place of the bullets, and `depths` are the items' indents."""

    items: tuple[Line, ...]
    marks: tuple[str, ...] = ()
    depths: tuple[int, ...] = ()

    def entries(self) -> list[tuple[int, str, Line]]:
        count = len(self.items)
        return list(zip(self.depths or (0,) * count, self.marks or ("•",) * count, self.items, strict=True))


@attrs.frozen
class Column:
    """`width` is its share of the table, against the other columns'. `detail`, such as a unit, follows its title."""

    title: str
    width: float = 1.0
    align: Literal["left", "right", "center"] = "left"
    detail: Line = ()

    @property
    def heading(self) -> Line:
        return Styled(self.title, "strong"), *self.detail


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

    def folded(self) -> "Table":
        """A long table of short cells as two halves side by side. Any other is left as it is."""
        if len(self.rows) < 16 or any(len(row) != len(self.columns) for row in self.rows):
            return self
        longest = [max(len(words_of(cell)) for cell in cells) + 3 for cells in zip(*self.rows, strict=True)]
        widths = [max(width, len(column.title) / 2 + 2) for width, column in zip(longest, self.columns, strict=True)]
        if sum(widths) > 62:
            return self
        half, blank = -(-len(self.rows) // 2), ((),) * len(self.columns)
        columns = tuple(attrs.evolve(column, width=width) for column, width in zip(self.columns, widths, strict=True))
        pairs = zip_longest(self.rows[:half], self.rows[half:], fillvalue=blank)
        return Table(columns * 2, tuple(left + right for left, right in pairs), self.caption)

    def shares(self) -> list[float]:
        return [column.width / sum(each.width for each in self.columns) for column in self.columns]


@attrs.frozen
class Equation:
    """One step of the working. `remarks` say why, or how it was solved.

    One with a `key` is numbered by the document, and those of a chapter with the same key have the same number.
    """

    label: str
    lines: tuple[Piece, ...]
    source: str = ""
    remarks: tuple[Line, ...] = ()
    verdict: Verdict | None = None
    key: Hashable = None
    number: str = ""

    @property
    def is_brief(self) -> bool:
        """Whether there is room for the source beside it, which saves a line."""
        return len(self.lines) == 1 and width(self.lines[0]) < 26 and len(self.source) < 50 and not self.verdict

    def fitted(self, room: float = ROOM) -> tuple[Piece, ...]:
        """Its lines, broken to a width in digits."""
        return tuple(line for piece in self.lines for line in lines(piece, room))


@attrs.frozen
class Picture:
    """One that `floats` may move to the top or the foot of a page, rather than leave a gap."""

    figure: Figure
    caption: str
    floats: bool = False


@attrs.frozen
class Photo:
    """A user's own picture, as a PNG. `share` is its width against the text's."""

    data: bytes
    caption: str
    share: float = 1.0


@attrs.frozen
class Glossary:
    """Symbols and their meanings, set in columns."""

    entries: tuple[tuple[Math, str], ...]

    def rows(self, columns: int = 3) -> list[tuple[tuple[Math, str], ...]]:
        """For a writer that has no columns of text: the entries read down each column of a table."""
        count = -(-len(self.entries) // columns)
        return [self.entries[start::count] for start in range(count)]


@attrs.frozen
class Banner:
    verdict: Verdict
    text: str


Block = Heading | Paragraph | Bullets | Table | Equation | Picture | Photo | Glossary | Banner


@attrs.frozen
class Cover:
    """`signatures` are each a role and a name, which may be empty. `boxes` are the words for signature and date."""

    kind: str
    fields: tuple[tuple[str, str], ...]
    signatures: tuple[tuple[str, str], ...]
    boxes: tuple[str, str]
    logo: bytes | None = None
    revisions: Table | None = None


@attrs.frozen
class Document:
    """`stamp` stands in the title block of each page, and `footer` at its foot.

    `notation` follows the table of contents on paper, and ends the document on a screen.
    """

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
    notation: tuple[Block, ...] = ()

    def outline(self) -> list[Heading]:
        """The headings of the table of contents."""
        return [block for block in self.blocks if isinstance(block, Heading) and block.number and block.level <= 2]


def numbered(blocks: Iterable[Block], language: str) -> tuple[Block, ...]:
    """The blocks with numbers on their headings, equations, tables and figures."""
    found: list[Block] = []
    counts, equations = Counter[str](), dict[Hashable, str]()
    chapter, levels = "", [0, 0]
    for block in blocks:
        if isinstance(block, Heading) and block.level == 1:
            counts[key := "appendix" if block.appendix else "chapter"] += 1
            chapter, levels, equations = _letters(counts[key]) if block.appendix else str(counts[key]), [0, 0], {}
            block = attrs.evolve(block, number=chapter)
        elif isinstance(block, Heading) and block.level <= 3:
            levels = [levels[0] + 1, 0] if block.level == 2 or not levels[0] else [levels[0], levels[1] + 1]
            block = attrs.evolve(block, number=".".join(str(each) for each in (chapter, *levels) if each))
        elif isinstance(block, Equation) and block.key is not None:
            number = f"({chapter}{'.' if chapter else ''}{len(equations) + 1})"
            block = attrs.evolve(block, number=equations.setdefault(block.key, number))
        elif isinstance(block, Table | Picture | Photo) and block.caption:
            counts[key := "table" if isinstance(block, Table) else "figure"] += 1
            caption = msg(f"report.{key}_caption", number=counts[key], caption=block.caption).render(language)
            block = attrs.evolve(block, caption=caption)
        found.append(block)
    return tuple(found)


def _letters(number: int) -> str:
    return (_letters((number - 1) // 26) if number > 26 else "") + chr(ord("A") + (number - 1) % 26)
