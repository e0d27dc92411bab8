"""Headings, lines and tables on the terminal."""

import re
from collections.abc import Iterable
from itertools import starmap, zip_longest
from typing import Any

from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text as Rich

from designcheck.messages.text import printable
from designcheck.reports import summary
from designcheck.reports.options import Options

_COLOURS = {"pass": "green", "fail": "bold red", "unverified": "bold yellow", "not_checked": "dim"}


class Printer:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.console = Console(markup=False, highlight=False, emoji=False)
        if not self.console.is_terminal:
            self.console.width = 160

    def print(self, content: RenderableType = "") -> None:
        """The classic Windows console takes no escape codes, so rich must write to a terminal itself."""
        if self.console.is_terminal:
            self.console.print(content)
            return
        with self.console.capture() as captured:
            self.console.print(content)
        self.console.file.write(re.sub(r" +\n", "\n", captured.get()))
        self.console.file.flush()

    def words(self, text: Any) -> str:
        """A string, a Text or an Amount. None is a dash."""
        if text is None:
            return summary.NONE
        return printable(text if isinstance(text, str) else text.render(self.options.language, self.options.units))

    def status(self, status: str) -> Rich:
        return Rich(self.words(summary.status_word(status)), _COLOURS[status])

    def title(self, text: Any) -> None:
        self.print(Rich(self.words(text), "bold"))

    def heading(self, text: Any) -> None:
        self.title("\n" + self.words(text))

    def item(self, text: Any, indent: int = 2) -> None:
        if not self._plainly([" " * indent + self.words(text)]):
            self.print(Padding(Rich(self.words(text)), (0, 0, 0, indent), expand=False))

    def _plainly(self, lines: list[str]) -> bool:
        """Write lines that need no colour and no wrapping. rich takes a millisecond over each row of a table."""
        width = self.console.width
        if self.console.is_terminal or any(cell_len(line) > width or re.search("[\n\t]", line) for line in lines):
            return False
        self.console.file.write("".join(f"{line.rstrip(' ')}\n" for line in lines))
        self.console.file.flush()
        return True

    def table(self, titles: Iterable[Any], rows: Iterable[Iterable[Any]], right: Iterable[int] = ()) -> None:
        titles, rows = list(titles), [list(row) for row in rows]
        cells = [
            [cell.plain if isinstance(cell, Rich) else self.words(cell) for cell in row] for row in (titles, *rows)
        ]
        if self._plainly(_aligned(cells, set(right := tuple(right)))):
            return
        table = Table(box=None, pad_edge=False, header_style="dim")
        for index, title in enumerate(titles):
            table.add_column(Rich(self.words(title)), justify="right" if index in right else "left", overflow="fold")
        for row in rows:
            table.add_row(*(cell if isinstance(cell, Rich) else Rich(self.words(cell)) for cell in row))
        self.print(table)


def _aligned(rows: list[list[str]], right: set[int]) -> list[str]:
    widths = [max(map(cell_len, column)) for column in zip_longest(*rows, fillvalue="")]

    def padded(index: int, cell: str) -> str:
        space = " " * (widths[index] - cell_len(cell))
        return space + cell if index in right else cell + space

    return ["  ".join(starmap(padded, enumerate(row))) for row in rows]
