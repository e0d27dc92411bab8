"""A sweep as CSV or Excel, or as its design chart."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from designcheck.messages import msg, refuse
from designcheck.project.running import Progress
from designcheck.reports.formats import DOCUMENT_WRITERS, suffix_of
from designcheck.reports.saving import check_output, replacing, write_file
from designcheck.studies.results_table import Array
from designcheck.studies.sweep.cases import Cases

if TYPE_CHECKING:
    from designcheck.studies.sweep.sweep import Sweep

TABLES = (".csv", ".xlsx")
SUFFIXES = (*TABLES, ".png", ".svg", *DOCUMENT_WRITERS)
EXCEL_ROWS, EXCEL_COLUMNS = 1_048_575, 16_384
_CHUNK_CELLS = 400_000
_SHADES = {"fail": "#F3C7C3", "unverified": "#FBEEC1", "error": "#D9D9D9"}


def check_target(path: Path, cases: Cases, inputs: tuple[Path, ...], any_of: Sequence[str] = ()) -> str:
    """The path's format. What cannot be written is refused before the cases are worked out."""
    suffix = suffix_of(path, SUFFIXES)
    check_output(path, inputs)
    if suffix == ".xlsx" and cases.count > EXCEL_ROWS:
        raise refuse("study.too_large_for_excel", rows=f"{EXCEL_ROWS:,}", columns=f"{EXCEL_COLUMNS:,}")
    if suffix not in TABLES:
        from designcheck.studies.sweep.chart import axes_of, chosen_of

        axes_of(cases, chosen_of(cases, any_of))
    return suffix


def save(sweep: "Sweep", path: Path, progress: Progress | None = None, any_of: Sequence[str] = ()) -> None:
    suffix = check_target(path, sweep.cases, sweep.inputs, any_of)
    if suffix not in TABLES:
        from designcheck.studies.sweep.chart import render

        write_file(path, render(sweep, suffix, any_of), sweep.inputs)
        return
    with replacing(path, sweep.inputs) as draft:
        (_write_csv if suffix == ".csv" else _write_excel)(sweep, draft, progress)


def _chunks(sweep: "Sweep", progress: Progress | None) -> Iterator[list[Array]]:
    size = max(_CHUNK_CELLS // len(sweep.headers()), 1)
    for start in range(0, len(sweep), size):
        yield list(sweep.to_dict(slice(start, start + size)).values())
        if progress:
            progress(min(start + size, len(sweep)), len(sweep))


def _csv_text(text: str) -> str:
    """A spreadsheet would run text that starts like a formula, so that gets an apostrophe."""
    text = f"'{text}" if re.match(r"\s*[=+\-@＝＋－＠]|[\t\r]", text) else text
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n]', text) else text


def _csv_cells(values: Array) -> list[str]:
    """Each distinct value is formatted once."""
    if values.dtype == object:
        cells = values.tolist()
        changed = {text: safe for text in set(cells) if (safe := _csv_text(text)) != text}
        return list(map(changed.get, cells, cells)) if changed else list(cells)
    numbers, which = np.unique(values + 0.0, return_inverse=True)
    texts = ("%.13g\n" * len(numbers) % tuple(numbers.tolist())).replace("nan", "").split("\n")
    return list(np.array(texts, dtype=object)[which].tolist())


def _write_csv(sweep: "Sweep", path: Path, progress: Progress | None) -> None:
    headers = sweep.headers()
    labels = (text for factor in sweep.cases.factors for texts in factor.labels.values() for text in texts)
    # Excel takes UTF-8 without its mark for the local code page.
    marked = sweep.project.language != "en" or not all(text.isascii() for text in (*headers, *labels))
    with path.open("w", encoding="utf-8-sig" if marked else "utf-8", newline="\r\n") as stream:
        stream.write(",".join(map(_csv_text, headers)) + "\n")
        for columns in _chunks(sweep, progress):
            stream.write("\n".join(map(",".join, zip(*map(_csv_cells, columns), strict=True))) + "\n")


def _write_excel(sweep: "Sweep", path: Path, progress: Progress | None) -> None:
    import xlsxwriter

    headers, row = sweep.headers(), 0
    if len(headers) > EXCEL_COLUMNS:
        raise refuse("study.too_large_for_excel", rows=f"{EXCEL_ROWS:,}", columns=f"{EXCEL_COLUMNS:,}")
    with path.open("wb") as stream, xlsxwriter.Workbook(stream, {"constant_memory": True}) as workbook:
        sheet = workbook.add_worksheet(msg("study.sheet").render(sweep.project.language))
        _lay_out(workbook, sheet, headers, len(sweep))
        for columns in _chunks(sweep, progress):
            writers = [sheet.write_string if values.dtype == object else sheet.write_number for values in columns]
            for cells in zip(*(values.tolist() for values in columns), strict=True):
                row += 1
                for index, cell in enumerate(cells):
                    if cell != "" and cell == cell:  # neither blank nor NaN
                        writers[index](row, index, cell)


def _lay_out(workbook: Any, sheet: Any, headers: list[str], count: int) -> None:
    heading = workbook.add_format(
        {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#E4E7EB", "bottom": 1}
    )
    ratio = workbook.add_format({"num_format": "0.000"})
    shades = {word: workbook.add_format({"bg_color": colour}) for word, colour in _SHADES.items()}
    sheet.set_row(0, 48)
    for index, header in enumerate(headers):
        part = header.rpartition(".")[2]
        width = 30 if part in ("governing", "warnings", "error") else 17
        sheet.set_column(index, index, width, ratio if part == "utilisation" else None)
        sheet.write_string(0, index, header, heading)
        for word, shade in shades.items() if part == "status" and count else ():
            rule = {"type": "cell", "criteria": "==", "value": f'"{word}"', "format": shade}
            sheet.conditional_format(1, index, count, index, rule)
    sheet.freeze_panes(1, min(headers.index("status") + 1, 5))
    sheet.autofilter(0, 0, count, len(headers) - 1)
