"""Limits on what a file may hold, well above real use. docs/limits.md lists them."""

FILE_BYTES = 2_000_000
DATA_BYTES = 50_000_000  # a record, a workbook, a template or a logo
TABLE_LINES = 2_000_000
TABLE_COLUMNS = 1_000
TABLE_CELLS = 20_000_000
NESTING = 32
NODES = 200_000  # after aliases are expanded
TEXT_CHARACTERS = 4_000_000  # after aliases are expanded
QUANTITY_CHARACTERS = 100
DECIMAL_EXPONENT = 30
EXPRESSION_CHARACTERS = 2_000
EXPRESSION_DEPTH = 60
EXPRESSION_EXPONENT = 100
FORMULA_CHAIN = 100  # formulas that rest on one another
EXTENDS_DEPTH = 10
RULESET_FILES = 100
RULES = 1_000  # coefficients, checks, ranges or notes, in one section; an element's overrides or accepted warnings
RESULTS = 20_000  # elements × load cases × rulesets
