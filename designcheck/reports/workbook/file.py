"""The workbook's file: it gives every cell its address, and writes each formula with its value."""

import datetime
import io
import math
from collections.abc import Sequence
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from designcheck.reports.options import Options
from designcheck.reports.summary import NONE
from designcheck.reports.workbook.entries import Keys
from designcheck.reports.workbook.names import defined_names
from designcheck.reports.workbook.page import Page, Placed
from designcheck.reports.workbook.styles import FONTS, SCRIPT_SIZE, STYLES
from designcheck.reports.workbook.terms import REFERENCE, CellPool, guarded, printable
from designcheck.reports.workbook.wording import say

_CAPTIONS, _ACROSS = 3, 200  # columns of the working sheet


class WorkbookFile:
    def __init__(self, pool: CellPool, options: Options) -> None:
        self.pool, self.options, self.stream = pool, options, io.BytesIO()
        font = {"font_name": FONTS[options.language], "font_size": 9}
        self.workbook = xlsxwriter.Workbook(self.stream, {"in_memory": True, "default_format_properties": font})
        self.pages: list[Page] = []
        self._formats: dict[Any, Any] = {}
        self._homes: dict[int, tuple[str, str]] = {}

    def page(self, name: str, widths: Sequence[float], printed: int) -> Page:
        self.pages.append(Page(self.workbook.add_worksheet(name), widths, printed, self.format_of))
        return self.pages[-1]

    def format_of(self, *styles: str, digits: str = "", **look: Any) -> Any:
        """The format of some styles, or else of a conditional `look`."""
        key = (styles, digits, *look.items())
        if key not in self._formats:
            found = look or {"valign": "vcenter", "text_wrap": True}
            for style in styles:
                found |= STYLES.get(style, {})
            self._formats[key] = self.workbook.add_format(
                found | ({"num_format": digits, "align": "right"} if digits else {})
            )
        return self._formats[key]

    def close(self, title: str) -> bytes:
        placed = [each for page in self.pages for each in page.placed]
        shown = self._define_names(placed)
        contents = [self._content(each, shown.get(each.item.name_of)) for each in placed]
        self._write_working([formula for formula, _ in contents if formula])
        for each, content in zip(placed, contents, strict=True):
            if each.item.runs[1:]:
                self._write_runs(each)
            else:
                self._write(each.page.sheet, (each.row, each.column), *content, each.format)
        # A fixed date makes the same project give the same file.
        self.workbook.set_properties({"title": printable(title)[:255], "created": datetime.datetime(2000, 1, 1)})
        self.workbook.close()
        return self.stream.getvalue()

    def _define_names(self, placed: Sequence[Placed]) -> dict[Keys, str]:
        named = [(each.item.name, each) for each in placed if each.item.name]
        named += [(each.item.alias, each) for each in placed if each.item.alias]
        found: dict[Keys, str] = {}
        for (keys, each), name in zip(named, defined_names([keys for keys, _ in named]), strict=True):
            self.workbook.define_name(
                name, f"='{each.page.name}'!{xl_rowcol_to_cell(each.row, each.column, True, True)}"
            )
            found.setdefault(keys, name)
        return found

    def _write_runs(self, placed: Placed) -> None:
        parts = []
        for level, text in placed.item.runs:
            parts += [self.format_of(font_script=level, font_size=SCRIPT_SIZE) if level else self.format_of()]
            parts += [printable(text)]
        placed.page.sheet.write_rich_string(placed.row, placed.column, *parts, placed.format)

    def _content(self, placed: Placed, name: str | None) -> tuple[str | None, Any]:
        """A formula, if there is one, and a value."""
        content = placed.item.content
        if isinstance(content, str):
            return None, name or content
        if placed.item.home and (index := int(content.text[1:-1])) not in self._homes:
            self._homes[index] = (placed.page.name, xl_rowcol_to_cell(placed.row, placed.column))
            return self.pool.cells[index].formula, self.pool.cells[index].value
        return guarded(content) if content.pool else None, content.value

    def _write_working(self, formulas: list[str]) -> None:
        """Every cell that is needed and has no place on a printed page."""
        cells, needed = self.pool.cells, set[int]()
        while formulas:
            for index in map(int, REFERENCE.findall(formulas.pop())):
                if index not in needed and index not in self._homes:
                    needed.add(index)
                    formulas.append(cells[index].formula or "")
        rows: dict[tuple[str, ...], list[int]] = {}
        for index in sorted(needed):
            rows.setdefault(cells[index].row, []).append(index)
        lines = [(row, found[at : at + _ACROSS]) for row, found in rows.items() for at in range(0, len(found), _ACROSS)]
        sheet = self.workbook.add_worksheet(say("sheet.working", self.options))
        sheet.write_string(0, 0, say("working.about", self.options))
        sheet.write_row(1, 0, [say(f"working.{key}", self.options) for key in ("case", "step", "trial", "cells")])
        sheet.set_row(1, None, self.format_of("columns"))
        sheet.set_column(0, 1, 30)
        sheet.freeze_panes(2, _CAPTIONS)
        sheet.print_area(0, 0, 0, 12)
        sheet.fit_to_pages(1, 1)
        for row, (_, indices) in enumerate(lines, 2):
            for column, index in enumerate(indices, _CAPTIONS):
                self._homes[index] = (sheet.name, xl_rowcol_to_cell(row, column))
        for row, (captions, indices) in enumerate(lines, 2):
            for column, caption in enumerate(captions):
                self._write(sheet, (row, column), None, int(caption) if column == 2 else caption)
            for column, index in enumerate(indices, _CAPTIONS):
                self._write(sheet, (row, column), cells[index].formula, cells[index].value)

    def _write(self, sheet: Any, at: tuple[int, int], formula: str | None, value: Any, shape: Any = None) -> None:
        def address(match: Any) -> str:
            name, cell = self._homes[int(match[1])]
            return (
                cell
                if name == sheet.name
                else f"{name}!{cell}"
                if name.isascii() and name.isalpha()
                else f"'{name}'!{cell}"
            )

        if isinstance(value, float) and not math.isfinite(value):
            value = NONE
        if formula is not None:
            sheet.write_formula(*at, "=" + REFERENCE.sub(address, formula), shape, value)
        elif not isinstance(value, str) or not value:
            sheet.write(*at, value, shape)
        elif value.startswith("<r>"):  # XlsxWriter would take it for its own markup
            sheet.write_rich_string(*at, value[0], self.format_of(), printable(value[1:]), shape or self.format_of())
        else:
            sheet.write_string(*at, printable(value), shape)
