"""Workbooks of projects with sites, a tide, open directions and bounds, under random edits."""

import os
from copy import deepcopy
from functools import cache

import numpy as np
import pytest

from designcheck import InputError, run
from tests.reports.workbook.engines import differences, recalculated, stored, texts, written
from tests.support import example

EDITS = int(os.environ.get("WORKBOOK_EDITS", "3"))
HEIGHT, PERIOD = "load_cases.storm.wave.height", "load_cases.storm.wave.period"
STORM = {"load_cases.tide": None}
TIDE = {"site.tide": {"high": "2 m", "low": "0 m"}}
SITES = {"site.depth": None, "sites": {"far": {"depth": "30 m"}, "near": {"depth": "20 m"}}}
# An example, its changes, and the range and unit of each input that is edited.
PROJECTS = {
    "sites and tide": (
        "hemisphere-reef",
        STORM | TIDE | SITES,
        {HEIGHT: (2, 9, "m"), "sites.near.depth": (14, 25, "m"), "site.tide.high": (0.5, 4, "m")},
    ),
    "typed level and calm day": (
        "hemisphere-reef",
        STORM | TIDE | {"load_cases.storm.water_level": "1.5 m", "load_cases.storm.current": "1 m/s"},
        {HEIGHT: (0.1, 6, "m"), "load_cases.storm.current": (0.5, 2.5, "m/s"), PERIOD: (6, 14, "s")},
    ),
    "typed direction": (
        "great-reef",
        {"load_cases.corner-on": None},
        {"elements.reef.mass": (14_000, 19_000, "kg"), "site.seabed.friction": (0.55, 0.65, "")},
    ),
    "curtain": (
        "silt-curtain",
        {
            "elements.curtain.load_cases": ["rough"],
            "elements.curtain.required_height": "0 m",
            "load_cases.working": None,
        },
        {
            "load_cases.rough.current": (0.1, 0.4, "m/s"),
            "load_cases.rough.wave.height": (0.3, 1, "m"),
            "elements.curtain.mooring.line.length": (30, 45, "m"),
            "elements.curtain.mooring.anchor.mass": (3000, 9000, "kg"),
        },
    ),
}


def report(case, values=None):
    name, changes, ranges = PROJECTS[case]
    typed = {path: f"{value!r} {ranges[path][2]}" for path, value in (values or {}).items()}
    return run(example(name, deepcopy(changes) | typed), compare=[])


@cache
def workbook(case):
    return written(report(case))


def after(case, values):
    return recalculated(workbook(case), {f"input.{path}": value for path, value in values.items()})


@pytest.mark.parametrize("case", PROJECTS)
def test_random_edits_give_the_programs_verdicts_or_none(case):
    assert differences(stored(workbook(case)), report(case)) == ({}, set())
    random, live = np.random.default_rng(4), 0
    for _ in range(EDITS):
        edits = {path: round(random.uniform(low, high), 2) for path, (low, high, _) in PROJECTS[case][2].items()}
        values = after(case, edits)
        try:
            wrong, stale = differences(values, report(case, edits))
        except InputError:
            assert values["result.status"] in ("bad_input", "run_again"), edits
            continue
        assert not wrong, edits
        assert case in ("sites and tide", "typed level and calm day") or not stale, edits
        live += not stale
    assert live


def test_a_typed_direction_is_unverified_where_another_would_fail():
    """Face-on, the Great-Reef holds at 16.3 t. Corner-on it needs 16.8 t."""
    values = after("typed direction", {"elements.reef.mass": 16_300})
    assert values["result.reef.face_on.sliding.utilisation"] < 1
    assert values["result.reef.face_on.sliding.status"] == values["result.status"] == "unverified"


def test_a_check_near_its_limit_in_a_tide_says_how_to_run_again():
    near = report("sites and tide").result("dome", "storm", site="near").checks["sliding"].utilisation
    edits = {"input.site.seabed.friction": 0.6 * near / 0.99}
    assert recalculated(workbook("sites and tide"), edits)["result.dome.near.storm.sliding.status"] == "run_again"
    assert any("designcheck run PROJECT --inputs" in text for text in texts(workbook("sites and tide"), edits))
