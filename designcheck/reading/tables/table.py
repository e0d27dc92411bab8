"""A table's cells, as text, column by column."""

from typing import Any

import attrs
import numpy as np
from numpy.typing import NDArray

from designcheck.messages import Location, refuse
from designcheck.reading.numerals import fold
from designcheck.reading.tables.cells import is_number

Array = NDArray[Any]
Row = tuple[int, list[str]]  # a line's number and its cells
TEXT = np.dtypes.StringDType()  # 16 bytes for a short cell, where a Python string takes 60
CHUNK = 20_000  # rows that are Python objects at any one time
SAMPLE = 60  # rows that show what a column holds


@attrs.frozen
class Header:
    """What stands over the data. `line` is 0 where the columns have no headings.

    A unit from a row of units is in its column's title, in brackets. `aliases` are a logger's second names for
    its channels, and `interval` is the sampling interval that it states.
    """

    above: list[Row]
    line: int = 0
    titles: list[str] = attrs.Factory(list)
    aliases: list[str] = attrs.Factory(list)
    interval: float | None = None
    decimal_comma: bool | None = None


@attrs.frozen(eq=False)
class Table:
    """No row is blank. `lines` has each row's line, and `widths` its count of cells. A workbook has no delimiter."""

    file: str
    header: Header
    columns: list[Array]
    lines: Array
    widths: Array
    delimiter: str = ""

    def __len__(self) -> int:
        return len(self.lines)

    def title(self, column: int) -> str:
        return self.header.titles[column] if column < len(self.header.titles) else ""

    def place(self, row: int, column: int = 0) -> Location:
        return Location(self.file, int(self.lines[row]), column + 1)

    def title_place(self, column: int = 0) -> Location:
        return Location(self.file, self.header.line or (int(self.lines[0]) if len(self) else 1), column + 1)

    def text_above(self) -> list[str]:
        """Each line over the header, in one spelling."""
        return [fold(" ".join(cells)) for _, cells in self.header.above]

    def sample(self, column: int) -> list[str]:
        """Filled cells from all along a column."""
        filled = np.flatnonzero(self.columns[column] != "")
        return list(self.columns[column][filled[:: len(filled) // SAMPLE + 1]])

    def holds_numbers(self, column: int) -> bool:
        cells = self.sample(column)
        return 5 * sum(map(is_number, cells)) > len(cells)

    def rows(self, kept: Array | slice) -> "Table":
        columns = [cells[kept] for cells in self.columns]
        return attrs.evolve(self, columns=columns, lines=self.lines[kept], widths=self.widths[kept])

    def check_widths(self) -> None:
        """Decimal commas between commas, or a gap between spaces, would shift numbers into other columns."""
        if (long := self.widths > len(self.columns)).any():
            raise refuse("table.extra_cells", self.place(int(long.argmax())), count=int(self.widths[long.argmax()]))
        if self.delimiter == " ":
            needed = max((index + 1 for index in range(len(self.columns)) if self.holds_numbers(index)), default=0)
            if (short := self.widths < needed).any():
                raise refuse("table.too_few_cells", self.place(int(short.argmax())))
