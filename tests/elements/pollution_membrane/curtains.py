"""The example's curtain with no anchor buoy, changed for a test."""

from functools import reduce

from designcheck import run
from tests.support import example


def changed(project, changes):
    """The project, changed at dotted paths. None deletes a key."""
    for path, value in changes.items():
        *outer, key = path.split(".")
        holder = reduce(lambda each, name: each.setdefault(name, {}), outer, project)
        holder.pop(key) if value is None else holder.update({key: value})
    return project


def checked(case=None, ruleset="jp-guideline", *, site=None, top=None, **changes):
    """Its result in one load case. A keyword is a path in the curtain, with `__` for each dot."""
    paths = {f"elements.curtain.{key.replace('__', '.')}": value for key, value in changes.items()}
    paths |= {f"site.{key}": value for key, value in (site or {}).items()}
    only = {"load_cases": {"working": case or {"current": "0.1 m/s"}}, "elements.curtain.load_cases": None}
    project = example("silt-curtain", {"ruleset": ruleset, "compare": None, **only})
    project["elements"]["curtain"]["required_height"] = "3.5 m"
    del project["elements"]["curtain"]["anchor_buoy"]
    return run(changed(project, paths | (top or {}))).results[0]


def si(result, name):
    return result.amounts[name].value


def sides(result, check):
    """A check's demand and capacity in SI units."""
    return tuple(amount.value for amount in result.checks[check].amounts)
