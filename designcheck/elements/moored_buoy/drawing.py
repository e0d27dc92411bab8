"""A buoy to scale: in the water, and close up with its forces."""

import math
from collections.abc import Iterator

import numpy as np

from designcheck.figures.marks import Area, Arrow, Dimension, Figure, Label, Line, Mark, Numbers, Panel, Words
from designcheck.figures.scenery import amount, box, known, named, seabed, water
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg


def drawing(found: Evaluation) -> Iterator[Figure]:
    """A floating buoy's place in the water is in the figure of its line."""
    panels = [Panel(_close_up(found))]
    if not found["floating"] and known(found, "cover"):
        panels.insert(0, Panel(_in_water(found)))
    yield Figure("drawing", msg("buoy.figure.drawing"), panels, 0.5 if len(panels) > 1 else 0.36)


def _outline(found: Evaluation, x: float, z: float) -> tuple[Numbers, Numbers]:
    """Of the hull, with its centre here."""
    radius, half = found["diameter"] / 2, found["hull_height"] / 2
    if found["upright"]:
        return box(x - radius, x + radius, z - half, z + half)
    angle = np.linspace(0, 2 * np.pi, 73)
    return x + radius * np.cos(angle), z + radius * np.sin(angle)


def _in_water(found: Evaluation) -> Iterator[Mark]:
    h, length = float(found["depth"]), float(found["taut_length"])
    tilt = float(found["greatest_tilt"]) if known(found, "greatest_tilt") else 0.0
    x, z, unit = length * math.sin(tilt), length * math.cos(tilt), h / 40
    left, right = -0.45 * h, max(x + 0.35 * h, 0.6 * h)
    yield from water(left, right, h)
    yield from seabed(left, right, unit)
    yield Area(*box(-unit, unit, 0, unit))
    if known(found, "lowest_trough") and found["lowest_trough"] > 0:
        yield Line([left, right], [h - found["lowest_trough"]] * 2, named(found, "lowest_trough"), "dashed")
    yield Line([0, 0], [0, length], style="thin")
    yield Area(*_outline(found, 0, length), "hole")
    yield Dimension((-4 * unit, 0), (-4 * unit, length))
    yield Line([0, x], [0, z], named(found, "greatest_tilt") if tilt else "", "solid")
    yield Area(*_outline(found, x, z))
    if tilt:
        yield Dimension((0, -2 * unit), (x, -2 * unit), side="below")


def _close_up(found: Evaluation) -> Iterator[Mark]:
    radius, half = float(found["diameter"]) / 2, float(found["hull_height"]) / 2
    unit = max(radius, half) / 4
    left, right = -radius - 9 * unit, radius + 9 * unit
    yield Label((left, 0), "")
    yield Label((right, 0), "")
    if found["floating"]:
        draft = min(float(found["loaded_draft" if known(found, "loaded_draft") else "free_draft"]), 2 * half)
        yield Area(*box(left, right, -half - 6 * unit, draft - half), "water")
        yield Line([left, right], [draft - half] * 2, style="water")
        yield Dimension((radius + 5 * unit, -half), (radius + 5 * unit, draft - half), side="right")
        forces = {"wet_force": (draft / 2 - half) - unit / 2, "wind_force": max(draft / 2, draft - half + unit)}
        downward = "downward_pull"
    else:
        forces, downward = {"water_force": 0.0}, "line_tension"
        yield Arrow((0, half), (0, half + 3 * unit), _stacked(found, "net_buoyancy"), "head")
    yield Area(*_outline(found, 0, 0))
    yield Dimension((-radius, 0), (radius, 0), side="above")
    if found["upright"]:
        yield Dimension((radius + unit, -half), (radius + unit, half), side="right")
    for name, level in forces.items():
        if known(found, name) and found[name] > 0:
            yield Arrow((-radius - 3 * unit, level), (-radius, level), _stacked(found, name))
    if known(found, downward):
        yield Arrow((0, -half), (0, -half - 3 * unit), _stacked(found, downward), "head")
    yield Label((0, -half - 6 * unit), "")


def _stacked(found: Evaluation, name: str) -> Words:
    return msg("figure.stacked", label=msg(f"buoy.force_on.{name}"), value=amount(found, name))
