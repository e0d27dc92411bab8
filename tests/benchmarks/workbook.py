"""The reef examples' workbooks, each as a whole process."""

import tempfile
from pathlib import Path

from tests.benchmarks.timing import show, startups
from tests.support import PROJECTS


def main():
    with tempfile.TemporaryDirectory() as folder:
        for name in ("great-reef", "hemisphere-reef"):
            time, _ = startups("run", PROJECTS / f"{name}.yaml", "-o", Path(folder, "calc.xlsx"))
            show(f"{name} to a workbook, start-ups", time, at_most=3)


if __name__ == "__main__":
    main()
