"""Sizing over several inputs, against a full sweep of the same grid and against whole runs."""

import json
import os

import numpy as np
import pytest

from designcheck import InputError, run, size, sweep
from tests.support import PROJECTS, example

SEEDS = range(int(os.environ.get("SIZING_SEEDS", "2")))
DIAMETER, WALL = "elements.dome.diameter", "elements.dome.wall_thickness"
STORM = {"load_cases.tide": None, "compare": None}
SITES = {
    "site.depth": None,
    "site.tide": {"high": "2 m", "low": "0 m"},
    "sites": {"far": {"depth": "30 m"}, "near": {"depth": "19 m"}},
}


def assert_as_a_full_sweep(name, changes, grid, column, **settings):
    """`grid` has each path's first value, step, count and unit. Returns what size found."""
    ranges = {p: (f"{a} {u}", f"{a + step * (n - 1)} {u}", f"{step} {u}") for p, (a, step, n, u) in grid.items()}
    found = size(example(name, changes), ranges, designs=3, workers=1, **settings)
    swept = sweep(
        example(name, changes), {path: "{}..{} by {}".format(*own) for path, own in ranges.items()}, workers=1
    )
    assert found.combinations == len(swept)
    best = np.sort(swept[column][swept.status == "pass"])[:3]
    assert [each.amount.value for each in found.designs] == pytest.approx(best.tolist(), rel=1e-9)
    if best.size:
        typed = {path: "{value} {unit}".format(**own) for path, own in found.to_dict()["values"].items()}
        assert run(example(name, changes | typed)).status == "pass"
    return found


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("changes", [STORM, STORM | SITES], ids=["one site", "sites and tide"])
def test_the_lightest_dome_is_that_of_a_full_sweep(seed, changes):
    random = np.random.default_rng(seed)
    changes = changes | {"load_cases.storm.wave.height": f"{random.uniform(4, 6.5):.2f} m"}
    grid = {
        DIAMETER: (500 * int(random.integers(4, 8)), 500, 4, "mm"),
        WALL: (100 * int(random.integers(1, 4)), 100, 5, "mm"),
        "elements.dome.density": (2200, 200, 2, "kg/m^3"),
    }
    assert assert_as_a_full_sweep("hemisphere-reef", changes, grid, "dome.mass").designs


@pytest.mark.parametrize("seed", SEEDS)
def test_the_pile_of_least_steel_is_that_of_a_full_sweep(seed):
    load = f"{np.random.default_rng(seed).uniform(40, 120):.0f} kN"
    changes = {"site.tide": None, "load_cases.storm": None, "elements.pile.top_load": load}
    changes["elements.pile.axial_load"] = "200 kN"
    grid = {
        "elements.pile.diameter": (600, 200, 3, "mm"),
        "elements.pile.wall_thickness": (8, 8, 2, "mm"),
        "elements.pile.embedment": (12, 4, 2, "m"),
    }
    assert assert_as_a_full_sweep("jetty-pile", changes, grid, "pile.mass", minimise="steel_mass").designs


def test_any_named_value_or_input_can_be_made_least():
    grid = {DIAMETER: (3000, 500, 4, "mm"), WALL: (300, 100, 4, "mm")}
    for name, column in (("horizontal_force", "dome.storm.horizontal_force"), (WALL, WALL)):
        assert assert_as_a_full_sweep("hemisphere-reef", STORM, grid, column, minimise=name).designs


def test_a_design_that_holds_only_in_the_linear_wave_is_not_taken():
    """Between the walls that the linear and the nonlinear wave need, a dome is unverified."""
    project = example("hemisphere-reef", STORM)
    swept = sweep(project, {WALL: "200 mm..500 mm by 10 mm"}, workers=1)
    doubted = swept[WALL][swept.status == "unverified"]
    found = size(project, {WALL: ("200 mm", "500 mm", "10 mm")}, designs=1, workers=1)
    assert doubted.size and found.values[WALL].m_as("m") == pytest.approx(doubted.max() + 0.01)


def test_the_command_takes_each_step_with_the_input_before_it(cli):
    first, second = ("--vary", DIAMETER, "--between", "3 m", "4 m"), ("--vary", WALL, "--between", "0.2 m", "0.6 m")
    arguments = ("size", PROJECTS / "hemisphere-reef.yaml", *first, *second, "--step", "0.2 m", "--designs", 2)
    found = json.loads(cli(*arguments, "--format", "json").stdout)
    assert [each["path"] for each in found["vary"]] == list(found["values"]) == [DIAMETER, WALL]
    assert found["vary"][1]["step"] == {"value": pytest.approx(0.2), "unit": "m"}
    D, t = (each["value"] for each in found["values"].values())
    assert found["objective"]["value"] == pytest.approx(2300 * np.pi / 12 * (D**3 - (D - 2 * t) ** 3))
    assert found["next_best"][0]["objective"]["value"] >= found["objective"]["value"]
    assert cli(*arguments, "--step", "0.1 m", "--step", "0.1 m").exit_code == 2


def test_where_nothing_passes_the_nearest_design_is_given(cli):
    ranges = ("--vary", DIAMETER, "--between", "4 m", "5 m", "--step", "1 m")
    ranges += ("--vary", WALL, "--between", "0.05 m", "0.1 m", "--step", "0.05 m")
    done = cli("size", PROJECTS / "hemisphere-reef.yaml", *ranges)
    assert done.exit_code == 1
    assert "no combination passes" in done.stdout and f"{WALL} = 0.1 m" in done.stdout


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"minimise": "horizontal_forse"}, "Did you mean horizontal_force"),
        ({"minimise": "site.depth"}, "is not varied"),
        ({"greatest": True}, "one input alone"),
        ({"designs": 0}, "not positive"),
        ({"vary": [(WALL, "0.3 m", "0.5 m"), (WALL, "0.2 m", "0.6 m")]}, "varied twice"),
    ],
)
def test_bad_requests(settings, words):
    asked = {"vary": {DIAMETER: ("3 m", "4 m"), WALL: ("0.3 m", "0.5 m")}} | settings
    with pytest.raises(InputError, match=words):
        size(example("hemisphere-reef", STORM), **asked)
