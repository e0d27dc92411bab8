"""The directions of a load case's waves and current, in an element's own axes."""

import math
from typing import NamedTuple

from designcheck.records.record import Record
from designcheck.sea.load_case import LoadCase


class Facing(NamedTuple):
    """In radians, anticlockwise from the element's 0° axis as seen from above."""

    direction: float | None  # of the waves, or of the current alone. None where it is not known.
    crossing: float | None  # the current's direction less the waves'. None where they act the same way.
    any_way: bool = False  # whether there are bearings and no heading, so that the element may face any way
    undirected: str = ""  # the key of a load that has no direction, and so takes the other's


def facing_of(case: LoadCase, heading: float | None) -> Facing:
    """`heading` is the bearing of the element's 0° axis."""
    moving = case.wave or case.sea
    bearings = (_bearing(moving, "comes_from", math.pi), _bearing(case.current, "flows_to", 0))
    if heading is None and bearings != (None, None):
        waves, current = bearings
        return Facing(None, None if waves is None or current is None else _between(-waves, -current), True)
    own = [
        math.radians(round(math.degrees(heading - bearing), 9) % 360)
        if heading is not None and bearing is not None
        else None
        for bearing in bearings
    ]
    waves, current = case.headings(*own)
    crossing = None if waves is None or current is None else _between(waves, current)
    return Facing(waves, crossing, undirected="" if waves is None else _undirected(case))


def _undirected(case: LoadCase) -> str:
    for key, bearing in (("wave", "comes_from"), ("sea", "comes_from"), ("current", "flows_to")):
        load = case.raw(key)
        if load and all(each is None for each in (case.raw("direction"), load.raw("direction"), load.raw(bearing))):
            return key
    return ""


def _bearing(part: Record | None, key: str, turn: float) -> float | None:
    """The bearing that it travels towards."""
    typed: float | None = part.si(key) if part else None
    return None if typed is None else typed + turn


def _between(waves: float, current: float) -> float | None:
    angle = math.remainder(current - waves, math.tau)
    return angle if abs(angle) > 1e-9 else None
