"""A sweep of nets as a whole process, on one core and on two."""

import tempfile
from pathlib import Path

from tests.benchmarks.timing import process, show
from tests.support import PROJECTS

GRID = ("load_cases.ebb.current=0.1 m/s..0.6 m/s:30", "elements.net.sinker_weight=30 N/m..150 N/m:20")


def seconds(workers, path):
    vary = (part for setting in GRID for part in ("--vary", setting))
    return process("-m", "designcheck", "sweep", PROJECTS / "net-fence.yaml", *vary, "--workers", workers, "-o", path)[
        0
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder) / f"{workers}.csv" for workers in (1, 2)]
        one, two = (seconds(workers, path) for workers, path in enumerate(paths, 1))
        assert paths[0].read_bytes() == paths[1].read_bytes()
    show(f"600 nets in {one:.1f} s on one core and {two:.1f} s on two, times as fast", one / two, at_least=1.6)
