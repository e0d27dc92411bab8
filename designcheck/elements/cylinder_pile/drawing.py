"""A pile to scale, under the crest."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from designcheck.figures.marks import Area, Arrow, Dimension, Figure, Label, Line, Mark, Panel
from designcheck.figures.scenery import amount, box, known, named, seabed, water
from designcheck.formula import Solution
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg


def solved(e: Evaluation, name: str) -> Mapping[str, Any]:
    """A solved step's values, which are empty where it lacks an input or failed."""
    return e[name].values if e.has(name) and isinstance(e[name], Solution) else {}


def is_struck(e: Evaluation) -> bool:
    return bool(e["struck"]) and known(e, "impact_force")


def drawing(e: Evaluation) -> Iterator[Figure]:
    D, h = float(e["diameter"]), float(e["depth"])
    wave = solved(e, "steady_wave").get("wave") if e["waves"] else None
    crest = h + (float(wave.surface(0.0)) if wave else 0)
    top = float(e["height"]) if e.has("height") else 1.1 * crest
    foot = float(e["embedment"]) if e.has("embedment") else 0.0
    tall = max(top, crest) + foot
    half = max(0.9 * tall, 4 * D)
    marks = [*water(-half, half, h), *seabed(-half, half, foot + 0.05 * tall)]
    if wave:
        x = np.linspace(-half, half, 201)
        marks.append(Line(x, h + wave.surface(wave.wavenumber * x), style="dashed"))
    if known(e, "scour") and e["scour"] > 0:
        S = float(e["scour"])
        edge = min(D / 2 + 1.7 * S, 0.5 * half)
        marks.append(Area([-edge, -D / 2, D / 2, edge], [0, -S, -S, 0], "hole"))
        marks.append(Label((-edge, -S / 2 - 0.03 * tall), named(e, "scour"), "left"))
    marks += [Area(*box(-D / 2, D / 2, -foot, top)), *_dimensions(e, top, foot, half), *_forces(e, top, tall)]
    yield Figure("drawing", msg("pile.figure.drawing"), [Panel(marks)], 0.57)


def _dimensions(e: Evaluation, top: float, foot: float, half: float) -> Iterator[Mark]:
    x, radius = 0.3 * half, float(e["diameter"]) / 2
    for name, end in (("height", top), ("embedment", -foot)):
        if e.has(name):
            yield Line([radius, 1.05 * x], [end, end], style="thin")
            yield Dimension((x, 0), (x, end), side="right")
    if e.has("wall_thickness"):
        size = msg("pile.figure.tube", diameter=amount(e, "diameter"), wall=amount(e, "wall_thickness"))
    else:
        size = msg("pile.figure.bar", diameter=amount(e, "diameter"))
    yield Label((0, top), size, "above")
    if known(e, "moment_depth", "design_moment") and e["scour"] + e["moment_depth"] < foot:
        level = -float(e["scour"] + e["moment_depth"])
        yield Line([-radius, radius], [level, level], style="heavy")


def _forces(e: Evaluation, top: float, tall: float) -> Iterator[Mark]:
    """The load without the impact stands at its resultant's height, kept clear of the water line and the impact."""
    face, reach, highest = -float(e["diameter"]) / 2, 0.09 * tall, top
    if is_struck(e):
        level = float(e["impact_height"])
        yield Arrow((face - reach, level), (face, level), named(e, "impact_force"))
        highest = level - 0.04 * tall
    if known(e, "horizontal_force", "overturning_moment") and e["horizontal_force"] > 0:
        level = min(float(e["overturning_moment"] / e["horizontal_force"]), highest)
        if abs(level - e["depth"]) < 0.03 * tall and e["depth"] > 0.06 * tall:
            level = float(e["depth"]) - 0.03 * tall
        yield Arrow((face - reach, level), (face, level), named(e, "horizontal_force"))
