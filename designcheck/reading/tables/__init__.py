"""The one reader of users' tables: sea records, tables of cases, test records and wave statistics."""

from designcheck.reading.tables.column_units import name_and_unit, split_unit, unit_size
from designcheck.reading.tables.numbers import numbers, with_decimal_points
from designcheck.reading.tables.opening import SUFFIXES, read_tables, tables_in
from designcheck.reading.tables.table import Table
from designcheck.reading.tables.times import Times, find_times

__all__ = [
    "SUFFIXES", "Table", "Times", "find_times", "name_and_unit", "numbers", "read_tables", "split_unit", "tables_in",
    "unit_size", "with_decimal_points",
]  # fmt: skip
