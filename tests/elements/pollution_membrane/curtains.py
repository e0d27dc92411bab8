"""The example's curtain, changed for a test."""

from designcheck import run
from tests.support import example


def checked(case=None, ruleset="jp-guideline", *, site=None, **changes):
    """Its result in one load case. A keyword is a path in the curtain, with `__` for each dot."""
    paths = {f"elements.curtain.{key.replace('__', '.')}": value for key, value in changes.items()}
    paths |= {f"site.{key}": value for key, value in (site or {}).items()}
    only = {"load_cases": {"working": case or {"current": "0.1 m/s"}}, "elements.curtain.load_cases": None}
    return run(example("silt-curtain", {"ruleset": ruleset, "compare": None, **only, **paths})).results[0]


def si(result, name):
    return result.amounts[name].value


def sides(result, check):
    """A check's demand and capacity in SI units."""
    return tuple(amount.value for amount in result.checks[check].amounts)
