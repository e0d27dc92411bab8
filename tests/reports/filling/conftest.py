"""The example reef, and templates filled from it."""

import openpyxl
import pytest

from designcheck import run
from tests.office import workbook
from tests.support import example


@pytest.fixture(scope="module")
def report():
    return run(example("hemisphere-reef", {"document": {"number": "C-101", "client": "A & B <Ltd>"}}))


@pytest.fixture
def cells(report, tmp_path):
    """Fills a column of cells that hold these texts, and returns their values."""

    def cells(*texts, report=report):
        with workbook(tmp_path / "t.xlsx") as book:
            sheet = book.add_worksheet("計算")
            for row, text in enumerate(texts):
                sheet.write_string(row, 0, text)
        filled = openpyxl.load_workbook(report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")).active
        assert not any(cell.data_type == "f" for cell in filled["A"])
        return [cell.value for cell in filled["A"]]

    return cells
