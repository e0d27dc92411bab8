"""Sweeps of reefs in linear waves: against pint and numpy, as a whole process, and in memory."""

import tempfile
from pathlib import Path

import numpy as np
import pint

from designcheck.studies.sweep.sweep import plan_sweep
from tests.benchmarks.plain_reef import utilisations
from tests.benchmarks.timing import best_time, process, show, startups
from tests.support import PROJECTS

PROJECT = PROJECTS / "hemisphere-reef.yaml"
PINT_CASES = 300


def grid(depths):
    wave = "load_cases.storm.wave"
    return [f"site.depth=20 m..60 m:{depths}", f"{wave}.height=1 m..8 m:50", f"{wave}.period=7 s..16 s:20"]


def arguments(depths, path):
    return ["sweep", PROJECT, *(part for setting in grid(depths) for part in ("--vary", setting)), "-o", path]


def in_process():
    plan = plan_sweep(PROJECT, grid(100))
    found, values = plan.run(), plan.cases.values(np.arange(plan.cases.count))
    plain, Q = utilisations(*values), pint.UnitRegistry().Quantity
    assert np.allclose(found["dome.storm.horizontal_force"], plain["force"], rtol=1e-9)
    assert np.allclose(found["dome.storm.sliding.utilisation"], plain["storm.sliding"], rtol=1e-9)
    assert (np.array(["pass", "unverified", "fail"])[plain["status"]] == found.status).all()

    def with_pint():
        for h, H, T in values[:, :PINT_CASES].T.tolist():
            utilisations(Q(h, "m"), Q(H, "m"), Q(T, "s"), Q, lambda value: value.m_as(""))

    ours = best_time(lambda: plan_sweep(PROJECT, grid(100)).run(), 15)
    by_hand = best_time(lambda: utilisations(*values, guarded=True), 15)
    linear = best_time(lambda: utilisations(*values), 15)
    looped = best_time(with_pint, 3) * len(found) / PINT_CASES
    print(f"100,000 cases: {1e3 * ours:.0f} ms; by hand in numpy {1e3 * by_hand:.1f} ms; over pint {looped:.0f} s")
    show("times as fast as a loop over pint scalars", looped / ours, at_least=100)
    show("times as long as hand-written numpy", ours / by_hand, at_most=5)
    print(f"times as long as numpy that leaves out the nonlinear wave: {ours / linear:.3g}")
    shuffled = values[:, np.random.default_rng(0).permutation(len(found))]
    table = plan_sweep(
        PROJECT,
        cases={each.name: Q(own, each.kind.si) for each, own in zip(plan.cases.variables, shuffled, strict=True)},
    )
    show("the same as a table in random order, times as long", best_time(table.run, 15) / by_hand, at_most=5)


def as_processes():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "sweep.csv"
        show("100,000 cases to CSV, in start-ups", startups(*arguments(100, path), repeats=3)[0], at_most=10)
        seconds, megabytes = process("-m", "designcheck", *arguments(1000, path))
        show(f"a million cases to CSV in {seconds:.0f} s, in MB", megabytes, at_most=1000)


if __name__ == "__main__":
    as_processes()  # first, since a child's peak memory starts from its parent's
    in_process()
