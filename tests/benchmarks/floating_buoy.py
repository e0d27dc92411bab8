"""The second row of floating-buoys.csv, beside MoorDyn coupled to the same buoy, and as a whole process."""

import tempfile
import time
from pathlib import Path

import yaml

from designcheck import run
from designcheck.mechanics.riding import motion
from tests.benchmarks.chain_moordyn import coupled
from tests.benchmarks.timing import show, startups
from tests.chains import floating_buoy
from tests.support import reference

# Waves, segments, the buoy's step and the line's. Cheapest first.
SETTINGS = [(waves, *own) for own in ((10, 0.005, 5e-4), (15, 0.004, 2.5e-4), (20, 0.002, 2e-4)) for waves in (6, 10)]
FINEST, ACCURACY = (15, 40, 0.001, 1e-4), 0.03


def timed(function):
    start = time.perf_counter()
    return function(), time.perf_counter() - start


def against_moordyn(row):
    """Each at its cheapest setting that is within 3 % of its own finest."""
    finest = coupled(row, *FINEST)
    tried = ((setting, *timed(lambda setting=setting: coupled(row, *setting))) for setting in SETTINGS)
    setting, _, theirs = next(each for each in tried if abs(each[1] / finest - 1) < ACCURACY)

    project = floating_buoy(row)
    found = run(project).results[0].evaluation
    rig, wave = found["rigs"].values["rigs"][0], motion.SteadyWave.linear(3, 7, row["depth_m"], 9.81)
    motion._in_regular_wave.cache_clear()
    _, ours = timed(lambda: motion.in_regular_wave(rig, wave))
    project["elements"]["buoy"]["coefficients"] = {"line_bars": 48, "line_steps_per_period": 336}
    assert abs(found["design_tension"] / run(project).results[0].evaluation["design_tension"] - 1) < ACCURACY
    print(f"ours {ours:.2f} s, MoorDyn {theirs:.2f} s with {setting}")
    show("times as fast as MoorDyn", theirs / ours, at_least=3)


def main():
    row = reference("floating-buoys.csv")[1]
    against_moordyn(row)
    project = floating_buoy(row)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "buoy.yaml"
        path.write_text(yaml.safe_dump(project))
        show("in a regular wave, in start-ups", startups("run", path, repeats=3)[0], at_most=8)
        storm = project["load_cases"]["storm"]
        storm["sea"] = {"significant_height": "1.7 m", "significant_period": storm.pop("wave")["period"]}
        path.write_text(yaml.safe_dump(project))
        ratio, megabytes = startups("run", path, repeats=2)
        show("in a sea, in start-ups", ratio, at_most=30)
        show("in a sea, in MB", megabytes, at_most=300)


if __name__ == "__main__":
    main()
