"""What the drawings of all elements share: the water, the bed, and labels with values."""

import math
from collections.abc import Iterator

from designcheck.figures.marks import Area, Axis, Dimension, Level, Line, Mark
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import Text, msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import NUMBER


def known(evaluation: Evaluation, *names: str) -> bool:
    """Whether each of these steps has a number to draw."""
    return all(evaluation.has(name) and math.isfinite(evaluation[name]) for name in names)


def amount(evaluation: Evaluation, name: str) -> Amount:
    return Amount(float(evaluation[name]), evaluation.graph[name].kind or NUMBER)


def named(evaluation: Evaluation, name: str) -> Text:
    """A step's label and value, for an arrow."""
    return msg("figure.named", label=evaluation.graph[name].label, value=amount(evaluation, name))


def equated(evaluation: Evaluation, name: str) -> Text:
    """A step's symbol and value, for a dimension or an arrow where the label is too long."""
    return msg("figure.equated", symbol=evaluation.graph[name].symbol, value=amount(evaluation, name))


def axis_of(evaluation: Evaluation, name: str, *, log: bool = False) -> Axis:
    step = evaluation.graph[name]
    return Axis(step.label, step.kind or NUMBER, log)


def box(left: float, right: float, bottom: float, top: float) -> tuple[list[float], list[float]]:
    """A rectangle's x and y, for an Area."""
    return [left, right, right, left], [bottom, bottom, top, top]


def circle(x: float, y: float, radius: float) -> tuple[list[float], list[float]]:
    """A circle's x and y, for an Area or a Line."""
    angles = [math.tau * index / 72 for index in range(73)]
    return [x + radius * math.cos(each) for each in angles], [y + radius * math.sin(each) for each in angles]


def seabed(left: float, right: float, below: float) -> Iterator[Mark]:
    """The bed at y = 0, with this much soil under it."""
    yield Area(*box(left, right, -below, 0), "soil")
    yield Line([left, right], [0, 0], style="solid")


def water(left: float, right: float, depth: float) -> Iterator[Mark]:
    """Still water, with its level marked at the left and its depth at the right."""
    yield Area(*box(left, right, 0, depth), "water")
    yield Line([left, right], [depth, depth], style="water")
    yield Level((left + 0.12 * (right - left), depth), msg("figure.water_level"))
    edge = right - 0.03 * (right - left)
    yield Dimension((edge, 0), (edge, depth))
