"""Which of a workbook's formulas may depend on some cells. In any doubt, a formula does."""

import bisect
from collections.abc import Iterable, Iterator, Mapping

import attrs
from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.formula.translate import Translator, TranslatorError
from openpyxl.utils import FORMULAE

from designcheck.reading.archive import Xml
from designcheck.reading.spreadsheet import (
    CellRange,
    Position,
    Spreadsheet,
    address,
    area_of,
    is_absolute,
    split_reference,
)

# Past these, every formula that is still undecided counts as dependent.
TRACED_FORMULAS = 20_000
PASSES = 30
# These read cells that their arguments do not spell out, as a macro's function may.
_OPAQUE = {"INDIRECT", "OFFSET", "SUMIF", "AVERAGEIF", "LOOKUP", "CELL", "GETPIVOTDATA"}

Reads = list[tuple[str, CellRange]] | None  # None where a formula could read any cell


@attrs.frozen
class _Formula:
    sheet: str
    cells: list[Position]  # an array formula has several
    reads: Reads


class Dependents:
    """`formula_cells` are those whose values may follow from the changed cells, however indirectly."""

    def __init__(self, spreadsheet: Spreadsheet, changed: Mapping[str, Iterable[Position]]) -> None:
        self.spreadsheet = spreadsheet
        self.formula_cells: list[tuple[str, Position]] = []
        self._cells: dict[str, dict[int, list[int]]] = {
            sheet: {} for sheet in spreadsheet.sheets
        }  # sorted rows, by column
        self._sheets = {sheet.casefold(): sheet for sheet in spreadsheet.sheets}
        self._names = {(sheet, name.casefold()): text for (sheet, name), text in spreadsheet.names.items()}
        self._named: dict[tuple[str, str], Reads] = {}
        for sheet, positions in changed.items():
            self._add(sheet, positions)
        waiting = list(self._formulas())
        for number in range(PASSES + 1):
            undecided = []
            for formula in waiting:
                if number == PASSES or self._touches(formula.reads):
                    self._add(formula.sheet, formula.cells)
                    self.formula_cells += ((formula.sheet, position) for position in formula.cells)
                else:
                    undecided.append(formula)
            if len(undecided) == len(waiting):
                break
            waiting = undecided

    def affect(self, formula: str, sheet: str = "") -> bool:
        """Whether a formula, such as a chart's reference, may have another value now."""
        return self._touches(self._reads(formula, sheet))

    def _add(self, sheet: str, positions: Iterable[Position]) -> None:
        for row, column in positions:
            bisect.insort(self._cells[sheet].setdefault(column, []), row)

    def _touches(self, reads: Reads) -> bool:
        return reads is None or any(
            bisect.bisect_left(rows, area.top) < bisect.bisect_right(rows, area.bottom)
            for sheet, area in reads
            for column, rows in self._cells[sheet].items()
            if area.left <= column <= area.right
        )

    def _formulas(self) -> Iterator[_Formula]:
        count = 0
        for sheet in self.spreadsheet.sheets:
            cells, shared = self.spreadsheet.cells(sheet), dict[str, tuple[str, Position]]()
            for position, cell in cells.items():
                if (formula := cell.find("{*}f")) is not None:
                    count += 1
                    text = formula_text(formula, position, shared) if count <= TRACED_FORMULAS else ""
                    area = area_of(formula.get("ref", "")) if formula.get("t") != "shared" else None
                    yield _Formula(sheet, _within(area, cells) if area else [position], self._reads(text, sheet))

    def _reads(self, formula: str, sheet: str, depth: int = 0) -> Reads:
        try:
            tokens = Tokenizer(f"={formula}").items
        except (TokenizerError, IndexError, AssertionError):
            return None
        found: list[tuple[str, CellRange]] = []
        for token in tokens:
            if token.type == Token.FUNC and token.subtype == Token.OPEN:
                name = token.value[:-1].upper()
                if name in _OPAQUE or not (name in FORMULAE or name.startswith("_XLFN.")):
                    return None
            elif token.type == Token.OPERAND and token.subtype == Token.RANGE:
                if (reads := self._operand(token.value, sheet, depth)) is None:
                    return None
                found += reads
        return list(dict.fromkeys(found)) if formula else None

    def _operand(self, text: str, sheet: str, depth: int) -> Reads:
        named, rest = split_reference(text)
        if named.startswith("[") and not named.startswith("[0]"):  # another workbook
            return []
        sheet = self._sheets.get(named.casefold(), "") if named else sheet
        if area := area_of(rest):
            return [(sheet, area)] if sheet and (not depth or (named and is_absolute(rest))) else None
        key = (sheet, rest.casefold())
        if key not in self._named:
            self._named[key] = None  # for a name that leads back to itself
            if depth < 20 and (target := self._names.get(key) or self._names.get(("", key[1]))):
                self._named[key] = self._reads(target, sheet, depth + 1)
        return self._named[key]


def _within(area: CellRange, cells: Mapping[Position, Xml]) -> list[Position]:
    rows, columns = range(area.top, area.bottom + 1), range(area.left, area.right + 1)
    if len(rows) * len(columns) > len(cells):
        return [position for position in cells if position in area]
    return [(row, column) for row in rows for column in columns if (row, column) in cells]


def formula_text(formula: Xml, position: Position, shared: dict[str, tuple[str, Position]]) -> str:
    """A cell's formula. One that was filled down is stored only in its first cell. A data table has none."""
    if formula.get("t") != "shared" or formula.text:
        shared[formula.get("si")] = formula.text or "", position
        return formula.text or ""
    try:
        text, first = shared[formula.get("si")]
        return str(Translator(f"={text}", address(first)).translate_formula(address(position)))[1:]
    except (KeyError, IndexError, ValueError, AssertionError, TokenizerError, TranslatorError):
        return ""
