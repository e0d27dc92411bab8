"""A report's table on the terminal."""

from designcheck.reports.document import Table, words_of
from designcheck.reports.printer import Printer


def print_table(out: Printer, table: Table) -> None:
    right = [index for index, column in enumerate(table.columns) if column.align == "right"]
    out.print()
    out.table((column.title for column in table.columns), (map(words_of, row) for row in table.rows), right)
