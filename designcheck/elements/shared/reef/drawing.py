"""A reef drawn in the water, in elevation with its forces and lever arms, and in plan."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from designcheck.figures.marks import Arrow, Dimension, Figure, Label, Line, Mark, Panel, Point, Points
from designcheck.figures.scenery import amount, equated, known, seabed, water
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg
from designcheck.rules.results import Result


class Elevation(NamedTuple):
    """Seen across the flow, which runs to the right, with the seabed at y = 0. The reef tips about `right`."""

    marks: Sequence[Mark]
    left: float
    right: float
    weight_at: float = 0.0
    shows_arm: bool = True  # whether the tipping edge is seen end-on


class Plan(NamedTuple):
    """x lies along 0°. The weight's lever arm runs from `centre` to `toe`, on the edge that the reef tips about."""

    marks: Sequence[Mark]
    low: Point
    high: Point
    centre: Point
    toe: Point


def drawing(result: Result, elevation: Elevation, plan: Plan | None) -> Figure:
    found = result.evaluation
    panels = [
        Panel(_in_the_water(found, elevation), width=0.45),
        Panel(_elevation(result, elevation), title=msg("figure.elevation"), width=1.5),
    ]
    panels += [Panel(_plan(found, plan), title=msg("figure.plan"), width=0.9)] if plan else []
    return Figure("drawing", msg("reef.figure"), panels, 0.3)


def _in_the_water(found: Evaluation, elevation: Elevation) -> Iterator[Mark]:
    depth = float(found["depth"])
    reach = max(0.3 * depth, 0.8 * (elevation.right - elevation.left))
    yield from (*water(-reach, reach, depth), *seabed(-reach, reach, 0.04 * depth))
    yield from (mark for mark in elevation.marks if not isinstance(mark, Label))
    if found["seabed_slope"] > 0:
        yield Label((0, -0.04 * depth), equated(found, "seabed_slope"), "below")


def _elevation(result: Result, elevation: Elevation) -> Iterator[Mark]:
    found, (marks, left, right, middle, shows_arm) = result.evaluation, elevation
    top = float(found["reef_height"])
    size = max(right - left, top)
    yield from (*seabed(left - 0.65 * size, right + 0.3 * size, 0.04 * size), *marks)
    yield Dimension((right, 0), (right, top), side="right", offset=0.12 * size)
    yield Points([right], [0], style="pivot")
    if "horizontal_force" in result.amounts and known(found, "force_height") and found["horizontal_force"] > 0:
        level = float(found["overturning_moment"] / found["horizontal_force"])
        tail = left - 0.6 * size
        yield Arrow((tail, level), (left - 0.02 * size, level), style="force")
        yield Label((left - 0.33 * size, level + 0.02 * size), equated(found, "horizontal_force"), "above")
        yield Dimension((tail + 0.1 * size, 0), (tail + 0.1 * size, level), side="right")
    high = top + 0.2 * size
    if "submerged_weight" in result.amounts:
        level = float(found["weight_height"]) if known(found, "weight_height") else top / 2
        yield Line([middle, middle], [0, high], style="centre")
        yield Points([middle], [level], style="gravity")
        yield Arrow((middle, high), (middle, level + 0.04 * size))
        yield Label((middle - 0.02 * size, high), equated(found, "submerged_weight"), "left")
    if "lift_force" in result.amounts and found["lift_force"] > 0:
        yield Arrow((middle + 0.06 * size, top), (middle + 0.06 * size, high))
        yield Label((middle + 0.08 * size, high), equated(found, "lift_force"), "right")
    if shows_arm and known(found, "tipping_arm"):
        yield Dimension((middle, 0), (right, 0), equated(found, "tipping_arm"), "below", 0.12 * size)
    yield Label((middle, high + 0.08 * size), "")  # room for the words


def _plan(found: Evaluation, plan: Plan) -> Iterator[Mark]:
    low, high, centre, toe = (np.array(each, float) for each in plan[1:])
    size, angle = float((high - low).max()), float(found["direction"])
    yield from plan.marks
    yield Dimension((low[0], high[1]), (high[0], high[1]), side="above", offset=0.1 * size)
    if not math.isclose(*(high - low), rel_tol=1e-6):
        yield Dimension((high[0], low[1]), (high[0], high[1]), side="right", offset=0.1 * size)
    yield Points(centre[:1], centre[1:], style="gravity")
    yield Label((centre[0], high[1] + 0.3 * size), "")  # room under the title
    if known(found, "tipping_arm") and (arm := float(np.hypot(*(toe - centre)))) > 0:
        along = np.array([[0, -1], [1, 0]]) @ (toe - centre) / arm
        x, y = np.column_stack([toe - 0.6 * size * along, toe + 0.6 * size * along])
        yield Line(x, y, style="centre")
        level = abs(along[1]) > abs(along[0])
        yield Dimension(_point(centre), _point(toe), equated(found, "tipping_arm"), "above" if level else "left")
    towards = np.array([math.cos(angle), math.sin(angle)])
    head = centre - towards * (np.abs(towards) @ (high - low) / 2 + 0.03 * size)
    yield Arrow(_point(head - 0.3 * size * towards), _point(head), amount(found, "direction"), style="flow")


def _point(values: Iterable[float]) -> Point:
    x, y = values
    return float(x), float(y)
