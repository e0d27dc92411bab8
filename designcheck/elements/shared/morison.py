"""The two terms of Morison's formula."""

from designcheck.formula import Expr, Sheet
from designcheck.sea.site import Site


def drag(s: Sheet, CD: Expr, A: Expr, u: Expr) -> Expr:
    """The drag, or a lift, at a speed whose sign does not matter."""
    return 0.5 * Site.water_density * CD * A * u**2


def signed_drag(s: Sheet, CD: Expr, A: Expr, u: Expr, speed: Expr | None = None) -> Expr:
    """The drag along a velocity's component u. `speed` is the whole velocity's, where it has others."""
    return 0.5 * Site.water_density * CD * A * u * (abs(u) if speed is None else speed)


def inertia(s: Sheet, CM: Expr, V: Expr, acceleration: Expr) -> Expr:
    return Site.water_density * CM * V * acceleration
