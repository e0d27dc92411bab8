"""An element's own figures and tables, each handed out beside the step that it belongs to."""

import math
from collections.abc import Iterator, Sequence

from designcheck.figures.marks import Figure, Words
from designcheck.figures.tables import StepColumn, StepTable
from designcheck.formula.layout import symbol
from designcheck.reading.digits import Amount
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.document import Column, Inline, Line, Math, Picture, Styled, Table
from designcheck.rules.results import Result


class Exhibits:
    """Those of one result, in the direction and at the level of its `evaluation`."""

    def __init__(self, local: Localiser, result: Result, where: str = "") -> None:
        self.local, self.result, self.where = local, result, where
        self.figures: list[Figure] = list(result.subject.figures(result)) if result.subject else []
        self.tables: list[StepTable] = list(result.subject.step_tables(result)) if result.subject else []

    def drawings(self) -> list[Figure]:
        return [figure for figure in self.figures if figure.name.startswith("drawing") and not figure.step]

    def picture(self, figure: Figure) -> Picture:
        return Picture(figure, self.caption(figure.caption), floats=figure not in self.drawings())

    def caption(self, words: Words) -> str:
        caption = self.local(words).rstrip(".。")
        return self.local.text("figure_of", caption=caption, where=self.where) if self.where else caption

    def tables_of(self, name: str) -> Iterator[Table]:
        return (self.table(table) for table in self.tables if table.step == name and table.rows)

    def table(self, table: StepTable) -> Table:
        rows: list[list[Inline | Line]] = [[*self.cells(table.columns, row)] for row in table.rows]
        if table.total:
            rows.append([Styled(cell, "strong") if cell else "" for cell in self.cells(table.columns, table.total)])
        columns = []
        for index, column in enumerate(table.columns):
            title, options = self.local(column.title), self.local.options
            unit = column.kind.label(options.units, options.language) if column.kind else ""
            detail: Line = (Math(symbol(column.symbol)),) if column.symbol else ()
            detail += (f"{' ' * bool(detail)}[{unit}]",) if unit else ()
            longest = max(_width(getattr(row[index], "text", row[index])) for row in rows)
            share = max(9, min(_width(title) / 1.7, 16), min(longest + 2, 40))
            lead: Line = ("\n",) if title and detail else ()
            columns.append(Column(title, share, "right" if column.kind else "left", lead + detail))
        return Table(tuple(columns), rows, self.local(table.caption))

    def cells(self, columns: Sequence[StepColumn], row: Sequence[Words | float | None]) -> Iterator[str]:
        for column, cell in zip(columns, row, strict=True):
            if cell is None or hasattr(cell, "render") or isinstance(cell, str):
                yield self.local(cell or "")
            elif column.kind and math.isfinite(cell):
                yield Amount(float(cell) + 0.0, column.kind).number(self.local.options.units).replace("-", "−")
            else:
                yield f"{cell:g}" if math.isfinite(cell) else self.local(None)


def _width(text: object) -> int:
    return sum(2 if ord(letter) > 0x2E7F else 1 for letter in str(text))
