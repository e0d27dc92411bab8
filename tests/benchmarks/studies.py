"""Explaining and sizing, as whole processes."""

import tempfile
from pathlib import Path

import yaml

from designcheck import size
from tests.benchmarks.timing import show, startups
from tests.support import PROJECTS, example


def vary(path, low, high, step=None):
    return ("--vary", path, "--between", low, high, *(("--step", step) if step else ()))


PILE = (  # 10 × 10 × 20 combinations
    *vary("elements.beacon.diameter", "0.6 m", "1.5 m", "0.1 m"),
    *vary("elements.beacon.wall_thickness", "10 mm", "28 mm", "2 mm"),
    *vary("elements.beacon.embedment", "6 m", "25 m", "1 m"),
)
BUOY = vary("elements.gauge.mooring.anchor.mass", "0.2 t", "20 t"), vary("elements.gauge.diameter", "0.6 m", "1.5 m")
DEEPER = {"site.depth": "26 m", "compare": [], "elements.gauge.wave_gauge": None}  # so that some sizes pass

if __name__ == "__main__":
    for name, most in (("great-reef", 2), ("hemisphere-reef", 2), ("pile", 6), ("jetty-pile", 6)):
        show(f"explain on {name}, in start-ups", startups("explain", PROJECTS / f"{name}.yaml")[0], at_most=most)
    found = startups("size", PROJECTS / "pile.yaml", *PILE, repeats=3)[0]
    show("a pile sized over 2,000 combinations, in start-ups", found, at_most=20)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "buoy.yaml"
        path.write_text(yaml.safe_dump(example("wave-gauge-buoy", DEEPER)))
        for asked in BUOY:
            assert size(path, asked[1], asked[3:5]).value
            found = startups("size", path, *asked, repeats=3)[0]
            show(f"a submerged buoy in a sea sized by {asked[1]}, in start-ups", found, at_most=30)
