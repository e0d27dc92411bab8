"""A worksheet that is written row by row, and set up to print."""

import math
import unicodedata
from collections.abc import Callable, Sequence
from typing import Any

import attrs
from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from designcheck.formula.layout import Piece
from designcheck.reports.workbook import styles
from designcheck.reports.workbook.entries import Keys
from designcheck.reports.workbook.scripts import Runs, runs_of
from designcheck.reports.workbook.terms import Term, printable

_LINE, _TALLEST = 12.5, 409  # points
_PORTRAIT = 130  # the most digits across a page that can still be read
_PAPERS = {"A4": 9, "Letter": 1}


@attrs.frozen(eq=False)
class Item:
    """What stands in a cell, or in `span` merged ones.

    With `home`, the content is a pool's cell and this is where it lives. `longest` is the longest text
    that an edit may bring. `name` is its defined name, and `name_of` shows that name as text. `alias` is a
    second name. `runs` set the text with subscripts.
    """

    content: Term | str = ""
    style: str = ""
    span: int = 1
    home: bool = False
    longest: str = ""
    name: Keys = ()
    name_of: Keys = ()
    alias: Keys = ()
    runs: Runs = ()


def typeset(piece: Piece) -> Item:
    runs = runs_of(piece)
    return Item("".join(text for _, text in runs), runs=runs)


@attrs.frozen(eq=False)
class Placed:
    page: "Page"
    row: int
    column: int
    item: Item
    format: Any


def text_width(text: str) -> float:
    """In widths of a digit."""
    return (
        len(text)
        if text.isascii()
        else sum(2.0 if unicodedata.east_asian_width(letter) in "WF" else 1.0 for letter in text)
    )


class Page:
    """The first `printed` columns are printed. Those beyond them are for linking and tracing."""

    def __init__(self, sheet: Any, widths: Sequence[float], printed: int, format_of: Callable[..., Any]) -> None:
        self.sheet, self.widths, self.printed, self.format_of = sheet, widths, printed, format_of
        self.name: str = sheet.name
        self.row = 0
        self.last_printed: int | None = None  # the rows below it are for the screen
        self.placed: list[Placed] = []
        self._marked: dict[str, list[tuple[int, int]]] = {"figure": [], "ratio": [], "verdict": []}
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)

    def add(self, *items: Item | str, style: str = "", folded: bool = False, height: float = 0) -> None:
        """One row. Besides those of STYLES, the styles `figure` and `ratio` show four digits."""
        column, lines = 0, 1
        for each in items:
            item = Item(each) if isinstance(each, str) else each
            names = f"{style if column < self.printed else 'small unwrapped'} {item.style}".split()
            value = item.content if isinstance(item.content, str) else item.content.value
            numeric = "figure" in names or "ratio" in names
            shape = self.format_of(*names, digits=styles.digits_of(value) if numeric else "")
            if item.span > 1:
                self.sheet.merge_range(self.row, column, self.row, column + item.span - 1, "", shape)
            if column < self.printed or item.content != "" or item.name_of:
                self.placed.append(Placed(self, self.row, column, item, shape))
            for name in self._marked.keys() & names:
                self._marked[name].append((self.row, column))
            if "unwrapped" not in names:
                texts = (item.longest, value if isinstance(value, str) else "")
                room = sum(self.widths[column : column + item.span]) * (0.6 if "title" in names else 1)
                lines = max(lines, *(_lines(text, room) for text in texts))
            column += item.span
        options = {"hidden": True, "level": 1} if folded else {}
        self.sheet.set_row(self.row, min(max(height, _LINE) * lines + 3, _TALLEST), None, options)
        self.row += 1

    def across(self, content: Term | str, style: str = "", longest: str = "", **options: Any) -> None:
        self.add(Item(content, style, self.printed, longest=longest), **options)

    def heading(self, text: str, folded: bool = False) -> None:
        self.across(text, "heading", height=23, folded=folded)

    def finish(self, words: Sequence[str], header: str, footer: str, paper: str) -> None:
        """Set the colours and digits that follow the values, and the printed page."""
        for word, look in zip(words[2:], styles.VERDICTS, strict=True):
            self._when("verdict", f'{{0}}="{word}"', look)
        self._when("ratio", "AND(ABS({0}-1)<0.0006,{0}<>1)", {"num_format": styles.NEAR_LIMIT})
        for marked in ("figure", "ratio"):
            for least, pattern in styles.DECIMALS:
                self._when(marked, f"ABS({{0}})>={least:G}", {"num_format": pattern})
        sheet = self.sheet
        sheet.hide_gridlines(2)
        sheet.set_paper(_PAPERS[paper])
        if sum(self.widths[: self.printed]) > _PORTRAIT:
            sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(0.7, 0.5, 0.8, 0.8)
        sheet.print_area(0, 0, self.last_printed or self.row - 1, self.printed - 1)
        sheet.set_header(f"&L&8 {_margin_text(header)}&R&8 &A")
        sheet.set_footer(f"&L&8 {_margin_text(footer)}&R&8 &P / &N")

    def _when(self, marked: str, test: str, look: dict[str, Any]) -> None:
        if cells := self._marked[marked]:
            top, left = min(row for row, _ in cells), min(column for _, column in cells)
            area = (top, left, max(row for row, _ in cells), max(column for _, column in cells))
            rule = {"type": "formula", "format": self.format_of(**look), "stop_if_true": True}
            rule["criteria"] = "=" + test.format(xl_rowcol_to_cell(top, left))
            self.sheet.conditional_format(xl_range(*area), rule)


def _lines(text: str, room: float) -> int:
    return sum(math.ceil(text_width(line) * 1.02 / room) or 1 for line in text.split("\n"))


def _margin_text(text: str) -> str:
    """A header takes 255 characters, and `&` starts a code."""
    return " ".join(printable(text).split())[:110].replace("&", "&&")
