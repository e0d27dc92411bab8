"""The current's speed at each height."""

from typing import Any

import attrs
import numpy as np

from designcheck.formula import Expr, Sheet, Solution, given, maximum, minimum, table, where
from designcheck.records.series import each_of
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import Water


def declare_current(s: Sheet) -> None:
    s.section("site.current", source="manual", basis="second-hand")
    s.coefficient(Water.current_exponent, "n")


def current_at(s: Sheet, height: Expr) -> Expr:
    """The current's speed at a height above the bed, which is zero where the load case has none.

    Of a table it is the greatest at or below that height, so that it bounds the flow on what stands on the bed.
    """
    current, h, n = LoadCase.current, Water.depth, Water.current_exponent
    U0, points = current.speed, each_of(s, current.table)
    z = minimum(maximum(h - height, 0), points[-1].depth)
    there = table(z, [(0 * h, U0), *((point.depth, point.speed) for point in points)])
    tabled = maximum(there, *(where(point.depth > z, point.speed, 0) for point in points))
    return where(
        ~given(current), 0, given(current.table), tabled, current.profile.is_("power"), U0 * (height / h) ** n, U0
    )


def fastest_current(s: Sheet) -> Expr:
    """The greatest speed at any depth, which is zero where the load case has no current."""
    current = LoadCase.current
    tabled = maximum(current.speed, *(point.speed for point in each_of(s, current.table)))
    return where(~given(current), 0, given(current.table), tabled, current.speed)


@attrs.frozen
class Profile:
    """The speed at heights above the bed. `speeds` are at `depths` below the surface, with straight lines between."""

    water_depth: float
    depths: tuple[float, ...]
    speeds: tuple[float, ...]
    exponent: float = 0.0

    def __call__(self, height: Any) -> Any:
        if len(self.speeds) > 1:
            return np.interp(self.water_depth - height, self.depths, self.speeds)
        if isinstance(height, float):  # a line asks thousands of times
            return self.speeds[0] * min(max(height / self.water_depth, 0.0), 1.0) ** self.exponent
        return self.speeds[0] * np.clip(height / self.water_depth, 0.0, 1.0) ** self.exponent


def declare_profile(s: Sheet) -> Expr:
    """A solved step for other solvers. Its `speed` is a Profile, and `flows` says whether there is any current."""
    current = LoadCase.current
    s.section("current.title", source="geometry")
    power = given(current) & ~given(current.table) & current.profile.is_("power")
    points = {
        f"{key}_{number}": getattr(point, key)
        for number, point in enumerate(each_of(s, current.table))
        for key in ("depth", "speed")
    }
    inputs = {
        "water_depth": Water.depth,
        "surface_speed": where(given(current), current.speed, 0),
        "exponent": where(power, Water.current_exponent, 0),
    }
    return s.solve("current_flow", profile_of, inputs | points, optional=points, auxiliary=True)


def profile_of(water_depth: float, surface_speed: float, exponent: float, **points: float | None) -> Solution:
    typed = [value for value in points.values() if value is not None]
    profile = Profile(water_depth, (0.0, *typed[::2]), (surface_speed, *typed[1::2]), exponent)
    return Solution({"speed": profile, "flows": any(profile.speeds)})
