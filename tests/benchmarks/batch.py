"""Twenty reef projects in one run, as a whole process."""

import tempfile
from pathlib import Path

import yaml

from tests.benchmarks.timing import show, startups
from tests.support import example

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        paths = [Path(name) / f"reef-{number}.yaml" for number in range(20)]
        for number, path in enumerate(paths):
            path.write_text(yaml.safe_dump(example("great-reef", {"elements.reef.mass": f"{25 + number} t"})))
        show("twenty reef projects in one run, in start-ups", startups("run", *paths)[0], at_most=4)
