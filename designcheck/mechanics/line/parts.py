"""A mooring line as plain numbers in SI units, from the anchor up."""

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

Flow = Callable[[float], float]
"""The current's speed at a height above the bed."""


class Segment(NamedTuple):
    """A uniform length of line, with its fouling. All but `length` and `stiffness` is per unstretched length.

    `weight` is in water, and negative for a line that floats. `stiffness` is EA. `mass` is in air, and `volume`
    is what it displaces. `drag_across` and `drag_along` are the drag coefficient times the diameter.
    `entry` is its place in the user's list, from 1. Where fouling begins part of the way up, two segments share it.
    """

    length: float
    weight: float
    stiffness: float = inf
    mass: float = 0.0
    volume: float = 0.0
    drag_across: float = 0.0
    drag_along: float = 0.0
    entry: int = 1


class Body(NamedTuple):
    """A clump weight, a float or an instrument. `weight` is in water, and `drag_area` includes the coefficient."""

    weight: float
    mass: float = 0.0
    volume: float = 0.0
    drag_area: float = 0.0
    entry: int = 1


Part = Segment | Body


def length_of(parts: Sequence[Part]) -> float:
    return sum(part.length for part in parts if isinstance(part, Segment))


def weight_of(parts: Sequence[Part]) -> float:
    """In water."""
    return sum(part.weight * part.length if isinstance(part, Segment) else part.weight for part in parts)
