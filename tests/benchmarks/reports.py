"""The reef example as a whole process, and how a report grows with the number of elements."""

import tempfile
from pathlib import Path

import yaml

from tests.benchmarks.timing import process, show, startups
from tests.support import PROJECTS, example


def many_reefs(folder, count):
    project = example("great-reef")
    project["elements"] = {
        f"reef {i}": project["elements"]["reef"] | {"mass": f"{30 + i / 10} t"} for i in range(count)
    }
    (folder / "many.yaml").write_text(yaml.safe_dump(project, sort_keys=False))
    return process("-m", "designcheck", "run", folder / "many.yaml", "-o", folder / "many.pdf")[0]


if __name__ == "__main__":
    ratio, megabytes = startups("run", PROJECTS / "great-reef.yaml")
    show("reef example with a summary, in start-ups", ratio, at_most=1.5)
    show("its memory, MB", megabytes, at_most=150)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        to_pdf = ("run", PROJECTS / "great-reef.yaml", "-o", folder / "r.pdf")
        show("its PDF, in start-ups", startups(*to_pdf)[0], at_most=4)
        show("with its review sheet, in start-ups", startups(*to_pdf, "--review", folder / "v.pdf")[0], at_most=7)
        show("PDF of 100 elements over 10", many_reefs(folder, 100) / many_reefs(folder, 10), at_most=10)
