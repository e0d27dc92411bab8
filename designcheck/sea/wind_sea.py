"""The deep-water sea that a wind raises over a fetch, by Wilson's formula."""

import math
from typing import NamedTuple

from designcheck.formula import Expr, Sheet, constant, cos, given, maximum, minimum, pi, sqrt, total, where
from designcheck.messages import msg
from designcheck.reading.kinds import DURATION, LENGTH
from designcheck.sea.compass import bearing_of
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site

_SECTOR = 0.7071  # cos 45°, just under it so that a bearing on the sector's edge counts
_AHEAD = 0.98  # the cosine of half a point of the compass


class WindSea(NamedTuple):
    height: Expr
    period: Expr


def declare_wind_sea(s: Sheet) -> WindSea:
    """A wind with no `wind_duration` blows until the fetch limits its sea."""
    s.section("wind.title", source="wind.wilson", basis="second-hand")
    U, g, t = LoadCase.wind, Site.gravity, LoadCase.sea.wind_duration
    F = _effective_fetch(s) if s.entries("sea_fetch") else LoadCase.sea.fetch
    s.require(~given(LoadCase.sea.fetch) | (U > 0), "no_wind", at=LoadCase.wind)
    whole = s.step("relative_fetch", g * F / U**2, "X_F")
    s.step("minimum_wind_duration", 43 * whole**0.73 * U / g, "t_min", kind=DURATION)
    reached = s.step("duration_fetch", (g * t / (43 * U)) ** (1 / 0.73), "X_t")
    X = s.step("governing_fetch", where(given(t), minimum(whole, reached), whole), "X")
    height = s.step("wind_sea_height", 0.30 * U**2 / g * (1 - (1 + 0.004 * sqrt(X)) ** -2), "H_0", kind=LENGTH)
    period = s.step("wind_sea_period", 1.37 * 2 * pi * U / g * (1 - (1 + 0.008 * X ** (1 / 3)) ** -5), "T_0")
    s.results("minimum_wind_duration")
    return WindSea(height, period)


def _effective_fetch(s: Sheet) -> Expr:
    """From the fetches within 45° of the wind, by their bearings."""
    fetches = []
    for name in s.entries("sea_fetch"):
        off = cos(constant(f"{math.degrees(bearing_of(name)):.10g} deg") - LoadCase.sea.comes_from)
        label = msg("wind.fetch_weight", name=name)
        weight = s.step(f"fetch_weight.{name}", where(off >= _SECTOR, off, 0), f"w_{name}", label=label)
        fetches.append((s[f"sea_fetch.{name}"], weight))
    s.require(maximum(0, *(weight for _, weight in fetches)) >= _AHEAD, "no_fetch_ahead", at=LoadCase.sea.fetch)
    weighted = total(fetch * weight**2 for fetch, weight in fetches) / total(weight for _, weight in fetches)
    return s.step("effective_fetch", weighted, "F_e", kind=LENGTH, source="wind.effective", basis="second-hand")
