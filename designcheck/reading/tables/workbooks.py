"""The rows of a workbook's visible sheets, as they are shown."""

import io
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from designcheck.messages import InputError, Location, refuse
from designcheck.reading import limits
from designcheck.reading.archive import Archive
from designcheck.reading.cells import shows_another_number, unit_shown
from designcheck.reading.spreadsheet import Spreadsheet
from designcheck.reading.tables.names import DATE_PARTS
from designcheck.reading.tables.table import Row


def sheets_of(data: bytes, path: Path) -> list[tuple[str, list[Row]]]:
    """Each sheet's name for messages, and its rows."""
    import openpyxl

    archive = Archive(data, str(path))
    archive.check_xml()
    found, left = [], limits.TABLE_CELLS
    try:
        parts = Spreadsheet(archive)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)  # about features that reading does not need
            workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            for sheet in (each for each in workbook.worksheets if each.sheet_state == "visible"):
                sheet.reset_dimensions()
                name, rows = f"{path}[{sheet.title}]" if len(workbook.worksheets) > 1 else str(path), {}
                for number, cells in enumerate(sheet.iter_rows(), 1):
                    if (left := left - len(cells) - 1) < 0:
                        raise refuse("table.too_many_cells", Location(str(path)), limit=f"{limits.TABLE_CELLS:,}")
                    rows[number] = list(map(_shown, cells[: limits.TABLE_COLUMNS]))
                for (number, column), text in _not_blank(parts, sheet.title, rows):
                    rows[number] += [""] * (column - len(rows[number]))
                    rows[number][column - 1] = text
                found.append((name, list(rows.items())))
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise refuse("table.not_a_table", Location(str(path))) from None
    return found


def _shown(cell: Any) -> str:
    """A cell that shows 20% holds 0.2, and one that shows 40 ft holds 40. The heading may have another unit."""
    if cell.value is None:
        return ""
    code = (cell.number_format or "") if cell.data_type == "n" else ""
    if code and cell.value and shows_another_number(code, positive=cell.value > 0):
        return f"{cell.value} shown with the format {code}"  # no number, so that it is refused where it is used
    unit = unit_shown(code)
    if unit and not DATE_PARTS[0].fullmatch(unit):
        return f"{(100 if unit == '%' else 1) * cell.value:.15g} {unit}"
    return str(cell.value)


def _not_blank(parts: Spreadsheet, sheet: str, rows: dict[int, list[str]]) -> Iterator[tuple[tuple[int, int], str]]:
    """Cells that hold no value and yet are not blank: a formula never calculated, or the foot of a merged cell."""
    if parts.sheet(sheet).find(".//{*}f") is not None:
        for (row, column), cell in parts.cells(sheet).items():
            empty = cell.find("{*}f") is not None and not cell.findtext("{*}v") and cell.get("t") != "str"
            if empty and row in rows and column <= limits.TABLE_COLUMNS:
                yield (row, column), f"={cell.findtext('{*}f')}"
    for area in parts.areas(sheet, "{*}mergeCells/{*}mergeCell")[: limits.TABLE_COLUMNS]:
        for text in rows.get(area.top, [])[area.left - 1 : area.left]:
            below = range(area.top + 1, min(area.bottom, len(rows)) + 1)
            yield from (((row, area.left), text) for row in below if any(rows[row]))
