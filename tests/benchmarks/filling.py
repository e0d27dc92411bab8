"""Filling a firm's workbook and Word document from the reef example, as whole processes."""

import tempfile
from pathlib import Path

import docx
import xlsxwriter

from tests.benchmarks.timing import startups
from tests.support import PROJECTS

FIELD = "{{ dome.storm.horizontal_force | kN }}"


def workbook(path, rows):
    """Each row has nine values and two formulas, and every fifth has a field."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        for row in range(rows):
            sheet.write_row(
                row, 0, [row if row % 5 else FIELD, *range(8), f"=SUM(A{row + 1}:I{row + 1})", f"=2*J{row + 1}"]
            )
    return path


def document(path):
    word = docx.Document()
    word.add_paragraph(FIELD)
    word.add_paragraph("{{ dome.working }}")
    word.save(path)
    return path


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        templates = {
            "workbook of 100 rows": workbook(folder / "small.xlsx", 100),
            "workbook of 110,000 cells and 20,000 formulas": workbook(folder / "large.xlsx", 10_000),
            "Word document with the working": document(folder / "working.docx"),
        }
        for title, path in templates.items():
            time, memory = startups(
                "fill", PROJECTS / "hemisphere-reef.yaml", path, "-o", path.with_stem("out"), repeats=3
            )
            print(f"{title}: {time:.2g} start-ups, {memory:.0f} MB")


if __name__ == "__main__":
    main()
