"""A mooring line's profile."""

from collections.abc import Iterator

import numpy as np

from designcheck.figures.marks import Area, Arrow, Dimension, Figure, Line, Mark, Panel, Points
from designcheck.figures.scenery import amount, box, named, seabed, water
from designcheck.formula import Solution
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg
from designcheck.rules.results import Result


def line_figures(result: Result) -> Iterator[Figure]:
    """The figure `mooring`, where the result rests on a catenary that was solved."""
    found = result.evaluation
    if "catenary" not in result.used or not isinstance(found["catenary"], Solution) or not found["catenary"].values:
        return
    values = found["catenary"].values
    top = float(found["fairlead_height"])
    x, z = values["line"].under_surface(values["equilibrium"], top, max(top, float(found["depth"])))
    z[-1] = top
    size = max(float(x.max()), 1.5 * float(found["depth"]), 1.5 * float(z.max()))
    marks = list(_marks(found, x, z, size))
    tall = max(float(found["depth"]), float(z.max())) + 0.25 * size
    yield Figure(
        "mooring", msg("mooring.figure.caption"), [Panel(marks)], float(np.clip(tall / (1.6 * size), 0.22, 0.55))
    )


def _marks(found: Evaluation, x: np.ndarray, z: np.ndarray, size: float) -> Iterator[Mark]:
    left, right, unit = -0.22 * size, x[-1] + 0.36 * size, size / 50
    yield from water(left, right, float(found["depth"]))
    yield from seabed(left, right, unit)
    yield Area(*box(-2 * unit, 0, 0, 1.2 * unit))
    yield Line(x, z, named(found, "catenary_tension"), "solid")
    yield Points([x[-1]], [z[-1]])
    if x[-1] > unit:
        text = msg("figure.named", label=found.graph["line_offset"].label, value=amount(found, "line_offset"))
        yield Dimension((0, -2 * unit), (x[-1], -2 * unit), text, "below")
    if found["grounded_length"] > 0:
        yield Line([0, x[1]], [0, 0], named(found, "grounded_length"), "heavy")
    pull = found["catenary"].values["equilibrium"].H
    if pull > 0:
        level = z[-1] + 2 * unit
        yield Arrow((x[-1], level), (x[-1] + 4 * unit, level), amount(found, "line_pull"), "head")
    if found["catenary_uplift"] > 0:
        yield Arrow((-unit, 1.2 * unit), (-unit, 4 * unit), amount(found, "catenary_uplift"), "head")
