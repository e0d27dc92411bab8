"""Every example's workbook, edited and recalculated, against the program's own run of the changed project."""

import json
import os
import re
from functools import cache

import pytest

from designcheck import run
from designcheck.formula.value_types import TRUTH
from tests.reports.workbook.engines import differences, edited, printed_texts, recalculated, stored, written
from tests.support import PROJECTS, example, example_run

WITHOUT_SOLVERS = ("great-reef", "hemisphere-reef")
PILES = ("pile", "jetty-pile")
# Comparisons, searches over many directions and repeated load cases are slow. WHOLE_EXAMPLES=1 keeps them in.
WHOLE = bool(os.environ.get("WHOLE_EXAMPLES"))
EXAMPLES = sorted(path.stem for path in PROJECTS.glob("*.yaml") if "depth" in example(path.stem).get("site", {}))
OF_EACH_KIND = (*WITHOUT_SOLVERS, "cube-reef", "pile", "silt-curtain", "net-fence", "marker-buoy", "navigation-buoy")
SOME = EXAMPLES if WHOLE else OF_EACH_KIND
QUICK = {  # the two harbours are one project, so each keeps other elements
    "cube-reef": {"load_cases.tide": None, "load_cases.storm.direction": "30 deg"},
    "steel-reef": {"load_cases.storm": None, "load_cases.tide.direction": "30 deg"},
    "great-reef": {"load_cases.face-on": None},
    "harbour": {"load_cases.storm": None, "elements.reef": None, "elements.curtain": None},
    "harbour-ja": {f"elements.{name}": None for name in ("半球礁", "標識杭", "防護網", "観測ブイ")}
    | {"load_cases.波浪時": None},
    "hemisphere-reef": {"load_cases.tide": None},
    "linked-nets": {"load_cases.intake": None},
    "marker-buoy": {"load_cases.tide": None},
    "net-fence": {"load_cases.ebb": None},
    "pile": {"load_cases.swell": None},
    "wave-gauge-buoy": {"load_cases.swell": None, "load_cases.storm.sea.duration": "20 min"},
}


@cache
def report(name, changes=()):
    if not (WHOLE or changes or name in QUICK):
        return example_run(name)
    project = json.loads(json.dumps(example(name, ({} if WHOLE else QUICK.get(name, {})) | dict(changes))))
    return run(project, compare=None if WHOLE or name == "great-reef" else [])


@cache
def workbook(name):
    return written(report(name))


def other_ground(name):
    """An edit that no solver rests on, as the workbook's cells and as the project's keys."""
    if name in PILES:
        element = next(iter(example(name)["elements"]))
        key = f"elements.{element}.coefficients.bearing_factor"
        return {f"input.{key}": 2.8}, ((key, "2.8"),)
    # With less, a bound that needs a solver comes in.
    friction = 0.5 if name in ("curtain-run", "marker-buoy", "wave-gauge-buoy") else 0.07
    return {"input.site.seabed.friction": friction}, (("site.seabed.friction", str(friction)),)


def other_depth(name):
    depth = round(report(name).project.site.si("depth") * 1.1, 3)
    return {"input.site.depth": depth}, (("site.depth", f"{depth} m"),)


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_stored_values_are_the_programs(name):
    assert differences(stored(workbook(name)), report(name)) == ({}, set())


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_sheet_prints_a_rulesets_raw_condition(name):
    """The ruleset's own names show only in defined names, keys in backticks and the sheet of working."""
    graphs = [result.model.graph for result in report(name).results]
    truths = {step for graph in graphs for step in graph if "_" in step and graph[step].value_type == TRUTH}
    shown = " | ".join(printed_texts(workbook(name)))
    assert not re.findall(r"\b(?:not|or|and) [a-z]+_[a-z_]+|given\(| == ", shown)
    assert not truths.intersection(re.findall(r"(?<![`.\w-])[a-z_]+(?![`.\w:])", shown))


@pytest.mark.parametrize("name", SOME)
def test_an_edit_that_no_solver_rests_on_is_followed(name):
    cells, keys = other_ground(name)
    assert differences(recalculated(workbook(name), cells), report(name, keys)) == ({}, set())


@pytest.mark.parametrize("name", SOME)
def test_another_depth_is_followed_or_says_to_run_again(name):
    cells, keys = other_depth(name)
    values = recalculated(workbook(name), cells)
    wrong, stale = differences(values, report(name, keys))
    assert not wrong
    assert not stale if name in WITHOUT_SOLVERS else not stale or "result.status" in stale


def test_libreoffice_gives_the_same(libreoffice, tmp_path):
    edits = {name: (other_depth if name in (*WITHOUT_SOLVERS, "pile") else other_ground)(name) for name in SOME}
    copies = [edited(workbook(name), cells, tmp_path / f"{name}.xlsx") for name, (cells, _) in edits.items()]
    for (name, (_, keys)), path in zip(edits.items(), libreoffice("xlsx", *copies), strict=True):
        wrong, stale = differences(stored(path.read_bytes()), report(name, keys))
        assert (name, wrong, "result.status" in stale, bool(stale)) == (name, {}, name == "pile", name == "pile")
