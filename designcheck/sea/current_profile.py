"""The current's speed at each height."""

from designcheck.formula import Expr, Sheet, given, where
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import Water


def declare_current(s: Sheet) -> None:
    s.section("site.current", source="manual", basis="second-hand")
    s.coefficient(Water.current_exponent, "n")


def current_at(s: Sheet, height: Expr) -> Expr:
    """The current's speed at a height above the bed, which is zero where the load case has none."""
    U0, h, n = LoadCase.current.speed, Water.depth, Water.current_exponent
    return where(~given(LoadCase.current), 0, LoadCase.current.profile.is_("power"), U0 * (height / h) ** n, U0)
