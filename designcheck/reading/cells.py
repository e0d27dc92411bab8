"""A workbook's cell as the text that would have been typed for it. Whatever could be misread is refused."""

import datetime
import re
from decimal import Decimal
from functools import lru_cache

import attrs

from designcheck.messages import InputError, Location, joined, nearest, refuse
from designcheck.reading.archive import Xml
from designcheck.reading.groups import find_name
from designcheck.reading.numerals import fold, take_number, tidy
from designcheck.reading.spreadsheet import (
    Position,
    Spreadsheet,
    address,
    area_of,
    is_absolute,
    split_reference,
    text_of,
)
from designcheck.reading.units import Unit, parse_unit

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]|General|G/標準|E[-+]|([^\x00-\x7f])', re.I)
_YES = ("1", "true")
_SCRIPTED = "124519"  # the version of Excel's calculation that XlsxWriter and openpyxl name


@attrs.frozen
class SheetCell:
    spreadsheet: Spreadsheet
    sheet: str
    position: Position

    def __str__(self) -> str:
        return f"{self.sheet}!{address(self.position)}"

    def refuse(self, id: str, **parameters: object) -> InputError:
        return refuse(f"link.{id}", None, cell=str(self), **parameters)

    def typed(self, unit: str = "", *, date: bool = False) -> str:
        """The value with its unit. `date` says that a date is wanted."""
        element = self.spreadsheet.cells(self.sheet).get(self.position)
        if element is None:
            raise self.refuse("empty")
        string, sort = self.spreadsheet.string(element), element.get("t", "n")
        raw = (text_of(string) if string is not None else element.findtext("{*}v") or "").strip()
        if self._is_calculated(element) and (self._awaits_calculation(raw) or (not raw and sort != "str")):
            raise self.refuse("not_calculated")
        if not raw:
            raise self.refuse("empty")
        if sort == "e":
            raise self.refuse("error", error=raw[:20])
        if sort == "b":
            return str(raw in _YES).lower()
        if sort == "d":
            if not date:
                raise self.refuse("date")
            return raw[:10]
        return (
            self._number(raw, self.spreadsheet.number_format(element), unit, date)
            if sort == "n"
            else self._text(raw, unit)
        )

    def _is_calculated(self, element: Xml) -> bool:
        spills = self.spreadsheet.areas(self.sheet, "{*}sheetData/{*}row/{*}c/{*}f[@ref]")
        return element.find("{*}f") is not None or any(self.position in area for area in spills)

    def _awaits_calculation(self, raw: str) -> bool:
        """Programs that cannot calculate store a zero or an old value, and ask Excel to do it."""
        settings = next((dict(each.items()) for each in self.spreadsheet.root.iterfind("{*}calcPr")), {})
        skipped = settings.get("calcMode") == "manual" and settings.get("calcOnSave", "1") not in _YES
        # XlsxWriter and openpyxl always ask. They keep no old value, so what is not their zero was given to them.
        given = settings.get("calcId") == _SCRIPTED and raw != "0"
        asked = settings.get("fullCalcOnLoad") in _YES and not given
        return skipped or asked or settings.get("calcCompleted", "1") not in _YES

    def _text(self, text: str, unit: str) -> str:
        if not unit:
            return text
        found = take_number(tidy(text)) if len(text) < 100 else None
        if not found:
            raise self.refuse("not_a_number")
        if found[1] and _unit(found[1]) != _unit(unit):
            raise self.refuse("other_unit", shown=found[1], unit=unit)
        return text if found[1] else f"{text} {unit}"

    def _number(self, raw: str, code: str, unit: str, date: bool) -> str:
        if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?0?\d{1,2})?", raw):
            raise self.refuse("not_a_number")
        value = Decimal(f"{float(raw):.15g}")  # Excel's own precision, so that 0.1 + 0.2 is 0.3
        code = _for_positives(code)
        pattern = _LITERAL.sub("", code)
        if re.search("[ymdhsge]", pattern, re.I):
            if not date or not 61 <= value < 2_900_000:
                raise self.refuse("date")
            late = any(each.get("date1904") in _YES for each in self.spreadsheet.root.iterfind("{*}workbookPr"))
            return (datetime.date(1899, 12, 30) + datetime.timedelta(int(value) + 1462 * late)).isoformat()
        if value and shows_another_number(code, positive=value > 0):
            raise self.refuse("scaled")
        shown = unit_shown(code)
        if shown and unit and _unit(shown) != _unit(unit):
            raise self.refuse("other_unit", shown=shown, unit=unit)
        unit = unit or shown
        return f"{(value * 100 if '%' in pattern else value).normalize():f} {unit}".strip()


def _for_positives(code: str) -> str:
    return re.match(r'(?:"[^"]*"|\\.|[^;])*', code)[0]  # type: ignore[index]


def _words(code: str) -> str:
    return tidy("".join("".join(found) for found in _LITERAL.findall(code)))


@lru_cache(maxsize=256)
def shows_another_number(code: str, *, positive: bool) -> bool:
    """Whether a number format shows thousands, or 1/n, or a minus sign before a positive number."""
    code = _for_positives(code)
    pattern = _LITERAL.sub("", code)
    before = re.split("[0#?]", _LITERAL.sub(lambda word: re.sub("[0#?]", "", "".join(word.groups(""))), code))[0]
    negated = positive and tidy(before).rstrip().endswith(("-", "▲", "△"))
    return negated or bool(re.search(r"[0#?],+(?![0#?,])", pattern) or re.fullmatch(r"1 ?[/:]", _words(code)))


@lru_cache(maxsize=256)
def unit_shown(code: str) -> str:
    """The unit that a number format writes beside its number, if any."""
    code = _for_positives(code)
    shown = "%" if "%" in _LITERAL.sub("", code) else re.sub(r"^.*=|^[φΦ]", "", _words(code)).strip("()[] ")
    return shown if _unit(shown) else ""


def _unit(text: str) -> Unit | None:
    try:
        return parse_unit(tidy(text)) if text else None
    except InputError:
        return None


def find_cell(spreadsheet: Spreadsheet, reference: str) -> tuple[SheetCell, str]:
    """The cell at `Sheet!B4` or under a defined name, and that name."""
    sheet, rest = split_reference(reference.replace("！", "!").removeprefix("="))
    name = ""
    sheet = _sheet(spreadsheet, sheet) if sheet else ""
    if not area_of(tidy(rest)):
        name, target = _defined(spreadsheet, sheet, rest)
        sheet, rest = split_reference(target)
        if sheet not in spreadsheet.sheets or not area_of(rest) or not is_absolute(rest):
            raise refuse("link.name_is_no_cell", None, name=name)
    if not sheet and len(spreadsheet.sheets) != 1:
        raise refuse("link.needs_sheet", None, example=f"{next(iter(spreadsheet.sheets), 'Sheet1')}!{rest}")
    sheet, area = sheet or next(iter(spreadsheet.sheets)), area_of(tidy(rest))
    assert area is not None
    cell, merged = SheetCell(spreadsheet, sheet, area.first), spreadsheet.areas(sheet, "{*}mergeCells/{*}mergeCell")
    if not area.is_cell and area not in merged:
        raise refuse("link.several_cells", None, cell=f"{sheet}!{rest.replace('$', '')}")
    for each in merged:
        if cell.position in each and cell.position != each.first:
            raise cell.refuse("merged", first=address(each.first))
    return cell, name


def _sheet(spreadsheet: Spreadsheet, name: str) -> str:
    return name if name in spreadsheet.sheets else find_name(name, spreadsheet.sheets, Location(), "link.unknown_sheet")


def _defined(spreadsheet: Spreadsheet, sheet: str, typed: str) -> tuple[str, str]:
    """A name as the workbook spells it, and what it refers to."""
    found = [key for key in spreadsheet.names if fold(key[1]) == fold(typed)]
    if sheet:
        found = [key for key in found if key[0] == sheet] or [key for key in found if not key[0]]
    else:
        found = [key for key in found if not key[0]] or found
    if not found:
        known = (name for _, name in spreadsheet.names if not name.startswith("_xl"))
        raise refuse("link.unknown_name", None, name=typed[:60], hint=nearest(typed, known))
    if len(found) > 1:
        raise refuse("link.name_on_sheets", None, name=typed, names=joined(("!".join(key) for key in found), "or"))
    return found[0][1], spreadsheet.names[found[0]]
