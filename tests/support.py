"""Paths and small helpers for the tests."""

import csv
from functools import cache
from pathlib import Path

import yaml

from designcheck import run

ROOT = Path(__file__).parents[1]
PROJECTS = ROOT / "projects"


def reference(name, numbers=True):
    """The rows of a file of independent values, with numbers as floats."""
    with (ROOT / "tests/validation/reference" / name).open(encoding="utf-8", newline="") as stream:
        return [
            {key: _number(value) if numbers else value for key, value in row.items()} for row in csv.DictReader(stream)
        ]


def _number(text):
    try:
        return float(text)
    except (TypeError, ValueError):
        return text


def example(name, changes=None):
    """An example project as a mapping for `run`, changed at dotted paths. None deletes a key."""
    project = yaml.load((PROJECTS / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)
    for path, value in (changes or {}).items():
        *outer, key = path.split(".")
        holder = project
        for each in outer:
            holder = holder.setdefault(each, {})
        if value is None:
            holder.pop(key)
        else:
            holder[key] = value
    return project


@cache
def example_run(name):
    """An example under its own ruleset alone, which several tests read."""
    return run(PROJECTS / f"{name}.yaml", compare=[])


def statuses(result):
    return {name: check.status for name, check in result.checks.items()}


def figures_of(result):
    return list(result.subject.figures(result))
