"""A submerged buoy's steady surge against the wave period."""

import math
from typing import NamedTuple

import numpy as np

from designcheck.formula import Solution
from designcheck.mechanics.buoy_response import steady_surge
from designcheck.rules.results import Result
from designcheck.sea.spectra import Array

_MOST_POINTS = 36
_MOST_STEPS = 2000  # in a period. A buoy that needs more would take minutes over its curve.


class Curve(NamedTuple):
    """In SI units, for linear waves of one height. The surge is NaN where such a wave breaks or nothing is steady."""

    height: float
    periods: Array
    surges: Array


def response_curve(result: Result) -> Curve | None:
    """At round periods, the waves' own and the natural one. There is none where no motion was solved."""
    found = result.evaluation
    response = found["response"] if "response" in result.used else None
    if not (isinstance(response, Solution) and response.values and found["waves"]):
        return None
    buoy, T = response.values["buoy"], float(found["regular_period"])
    natural = buoy.natural_period
    if max(T, natural) >= _MOST_STEPS * response.values["step"]:
        return None
    H = float(found["site_significant_height" if found.is_given("sea") else "regular_height"])
    low, high = 0.5 * min(T, natural), 1.7 * max(T, min(natural, 3 * T))
    periods = np.unique([*_round_steps(low, high), T, *[natural] * bool(natural < high)])
    water = [float(found[name]) for name in ("depth", "gravity", "current_velocity")]
    return Curve(H, periods, np.array([steady_surge(buoy, H, period, *water) for period in periods.tolist()]))


def _round_steps(low: float, high: float) -> Array:
    """The multiples between two numbers of 1, 2 or 5 times a power of ten, whichever is the finest allowed."""
    least = (high - low) / _MOST_POINTS
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(each * decade for each in (1, 2, 5, 10) if each * decade >= least)
    return np.array([round(step * n, 9) for n in range(math.ceil(low / step), math.floor(high / step) + 1)])
