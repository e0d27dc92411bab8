"""What a reef's shape gives to its force, its stability and its installation."""

from collections.abc import Callable
from typing import NamedTuple

from designcheck.elements.shared.reef.ground import Footing
from designcheck.formula import Expr, Sheet
from designcheck.sea.site import Site


class Contact(NamedTuple):
    """Whether the resultant falls inside the base, and the edge pressure over the mean pressure."""

    inside: Expr
    ratio: Expr


# Declares a base's steps for one eccentricity. The two strings end the steps' names and their symbols.
BaseShape = Callable[[Sheet, Expr, str, str], Contact]


class ReefBody(NamedTuple):
    height: Expr
    frontal_area: Expr
    force_height: Expr
    displaced_volume: Expr  # what the inertia force acts on
    material_volume: Expr
    mass: Expr
    weight: Expr  # in water
    weight_height: Expr
    tipping_arm: Expr
    footing: Footing
    landing_area: Expr
    base: BaseShape
    has_base: Expr  # whether the tipping arm is known
    has_contact_area: Expr


def declare_weight(s: Sheet, mass: Expr, volume: Expr, name: str = "submerged_weight", symbol: str = "W_s") -> Expr:
    return s.step(name, (mass - Site.water_density * volume) * Site.gravity, symbol, source="mechanics")
