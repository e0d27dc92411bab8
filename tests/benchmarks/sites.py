"""A commission at three sites as a PDF, and a project of 1,000 domes, each as a whole process."""

import tempfile
from pathlib import Path

import yaml

from tests.benchmarks.timing import show, startups
from tests.support import PROJECTS, example


def many_domes(path, count=1000):
    """Each is of its own size, in a current and in a storm. Some of them fail."""
    project = example("hemisphere-reef")
    dome = project["elements"]["dome"]
    del project["compare"]
    project["elements"] = {
        f"dome {i}": dome | {"diameter": f"{3 + i / 500} m", "wall_thickness": f"{0.2 + i % 40 / 100:.2f} m"}
        for i in range(count)
    }
    path.write_text(yaml.safe_dump(project, sort_keys=False))
    return path


def main():
    with tempfile.TemporaryDirectory() as folder:
        time, _ = startups("run", PROJECTS / "reef-commission-ja.yaml", "-o", Path(folder, "report.pdf"), repeats=3)
        show("the commission to a PDF, start-ups", time, at_most=10)
        time, _ = startups("run", many_domes(Path(folder, "domes.yaml")), repeats=3)
        show("1,000 domes, start-ups", time, at_most=10)


if __name__ == "__main__":
    main()
