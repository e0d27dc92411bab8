"""A fence of 100 × 10 m with 50 mm bars in a current, as a whole process, and one ten times as long."""

import tempfile
from pathlib import Path

import yaml

from designcheck import run
from designcheck.mechanics.net.trials import in_current
from designcheck.mechanics.net.water import Water
from tests.benchmarks.timing import show, startups
from tests.support import example

DEPTH, SPEED, FINENESS = 12, 0.5, 48


def fence(folder, shape, width):
    changes = {
        "site.depth": f"{DEPTH} m",
        "load_cases": {"ebb": {"current": f"{SPEED} m/s", "direction": "0 deg"}},
        "elements.net.height": "10 m",
        "elements.net.width": f"{width} m",
        "elements.net.mesh.shape": shape,
        "elements.net.mesh.hanging_ratio": 1 if shape == "square" else 0.707,
        "elements.net.mesh.bar_length": "50 mm",
        "elements.net.mooring.line.length": "60 m",
    }
    path = Path(folder) / f"{shape}-{width}.yaml"
    path.write_text(yaml.safe_dump(example("net-fence", changes)))
    return path


def error(path):
    """The greatest difference from a much finer grouping, in per cent."""
    found = run(path).results[0].evaluation
    values = found["net_shape"].values
    fine = in_current(values["net"], Water(DEPTH, 1030, SPEED), FINENESS)
    print(f"  {values['real_knots']:,} knots as {values['model_knots']:,}, and refined to {fine.mesh.size:,}")
    names = ("effective_height", "shallowest_foot", "net_force")
    return 100 * max(abs(found[name] / getattr(fine.measures, name) - 1) for name in names)


def main():
    with tempfile.TemporaryDirectory() as folder:
        # A child starts with its parent's memory, so the processes are measured before anything is solved here.
        paths = {shape: [fence(folder, shape, width) for width in (100, 1000)] for shape in ("square", "diamond")}
        for shape, (short, long) in paths.items():
            (cost, megabytes), (long_cost, _) = startups("run", short, repeats=3), startups("run", long, repeats=3)
            show(f"{shape} mesh, 100 m: start-ups", cost, at_most=5)
            show(f"{shape} mesh, 100 m: megabytes", megabytes, at_most=500)
            show(f"{shape} mesh, 1000 m: times the cost of 100 m", long_cost / cost, at_most=10)
        for shape, (short, _) in paths.items():
            show(f"{shape} mesh, 100 m: per cent from the refined answer", error(short), at_most=2)


if __name__ == "__main__":
    main()
