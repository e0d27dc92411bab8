"""A pile to scale: its elevation under the crest with the soil's log beside it, and its section."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from designcheck.elements.cylinder_pile.soil_log import soil_log
from designcheck.figures.marks import Arc, Area, Arrow, Dimension, Figure, Label, Level, Line, Mark, Panel
from designcheck.figures.scenery import box, circle, equated, known
from designcheck.formula import Solution
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg


def solved(e: Evaluation, name: str) -> Mapping[str, Any]:
    """A solved step's values, which are empty where it lacks an input or failed."""
    return e[name].values if e.has(name) and isinstance(e[name], Solution) else {}


def is_struck(e: Evaluation) -> bool:
    return bool(e["struck"]) and known(e, "impact_force")


def drawing(e: Evaluation) -> Iterator[Figure]:
    elevation = Panel(_elevation(e), title=msg("figure.elevation"), width=3.6)
    yield Figure(
        "drawing", msg("pile.figure.drawing"), [elevation, Panel(_section(e), title=msg("figure.section"))], 0.38
    )


def _elevation(e: Evaluation) -> Iterator[Mark]:
    D, h = float(e["diameter"]), float(e["depth"])
    wave = solved(e, "steady_wave").get("wave") if e["waves"] else None
    crest = h + (float(wave.surface(0.0)) if wave else 0)
    top = float(e["height"]) if e.has("height") else 1.1 * crest
    foot = float(e["embedment"]) if e.has("embedment") else 0.0
    tall = max(top, crest) + foot
    left, right, below = -max(0.6 * tall, 3 * D), max(0.42 * tall, 2 * D), foot + 0.08 * tall
    yield Area(*box(left, right, 0, h), "water")
    yield Line([left, right], [h, h], style="water")
    yield Level((0.8 * right, h), msg("figure.water_level"))
    yield Dimension((0.95 * right, 0), (0.95 * right, h), side="right")
    S = float(e["scour"]) if known(e, "scour") else 0.0
    edge = min(D / 2 + 1.7 * S, 0.3 * right + D / 2)
    yield Area([-edge, -D / 2, D / 2, edge], [0, -S, -S, 0], "water")
    yield Line([left, -edge, -D / 2, D / 2, edge, right], [0, 0, -S, -S, 0, 0], style="solid")
    if S > 0:
        yield Label((-edge, -S / 2 - 0.025 * tall), equated(e, "scour"), "left")
    if wave:
        x = np.linspace(left, right, 201)
        yield Line(x, h + wave.surface(wave.wavenumber * x), style="dashed")
    yield from soil_log(e, right, 0.04 * tall, below, 0.05 * tall)
    yield Area(*box(-D / 2, D / 2, -foot, top))
    for name, end in (("height", top), ("embedment", -foot)):
        if e.has(name):
            yield Dimension((D / 2, 0), (D / 2, end), side="right", offset=0.1 * tall)
    if known(e, "moment_depth", "design_moment") and S + e["moment_depth"] < foot:
        yield Line([-D / 2, D / 2], [-float(S + e["moment_depth"])] * 2, style="heavy")
    yield from _forces(e, top, tall)
    yield from _at_the_head(e, top, tall)


def _forces(e: Evaluation, top: float, tall: float) -> Iterator[Mark]:
    """The load without the impact stands at its resultant's height, which is its lever arm."""
    face, reach, taken = -float(e["diameter"]) / 2, 0.1 * tall, np.inf
    if is_struck(e):
        taken = float(e["impact_height"])
        yield Arrow((face - reach, taken), (face, taken), equated(e, "impact_force"))
    if known(e, "horizontal_force", "overturning_moment") and e["horizontal_force"] > 0:
        level = min(float((e["overturning_moment"] - e["head_couple"]) / e["horizontal_force"]), top)
        crowded = min(abs(level - taken), abs(level - e["depth"])) < 0.04 * tall
        yield Arrow((face - reach, level), (face, level), "" if crowded else equated(e, "horizontal_force"))
        if crowded:
            yield Label(
                (face - reach, min(level, taken, e["depth"]) - 0.04 * tall), equated(e, "horizontal_force"), "left"
            )
        yield Dimension((face, 0), (face, level), offset=0.04 * tall)


def _at_the_head(e: Evaluation, top: float, tall: float) -> Iterator[Mark]:
    D = float(e["diameter"])
    if e["fixed_head"]:
        half = D / 2 + 0.06 * tall
        yield Area(*box(-half, half, top, top + 0.025 * tall), "light")
        yield Label((-half, top + 0.05 * tall), msg("pile.figure.fixed_head"), "left")
        top += 0.025 * tall
    if known(e, "top_force") and e["top_force"]:
        near, far = (0.0, top), (0.0, top + 0.09 * tall)
        down = bool(e["top_force"] > 0)
        yield Arrow(*((far, near) if down else (near, far)), equated(e, "top_force"), "tail" if down else "head")
        yield Label((0, top + 0.15 * tall), " ")  # room for its text under the panel's title
    if e["head_couple"] > 0:
        yield Arc((0, top), D / 2 + 0.04 * tall, 0.45 * np.pi, -0.15 * np.pi, equated(e, "head_couple"), "moment")


def _section(e: Evaluation) -> Iterator[Mark]:
    R = float(e["diameter"]) / 2
    yield Area(*circle(0, 0, R))
    if known(e, "inner_diameter") and e["inner_diameter"] > 0:
        yield Area(*circle(0, 0, float(e["inner_diameter"]) / 2), "hole")
        yield Label((0, 1.25 * R), equated(e, "wall_thickness"), "above")
    if e["loaded_diameter"] > e["diameter"]:
        yield Line(*circle(0, 0, float(e["loaded_diameter"]) / 2), style="dashed")
    yield Line([-1.2 * R, 1.2 * R, np.nan, 0, 0], [0, 0, np.nan, -1.2 * R, 1.2 * R], style="centre")
    yield Dimension((-R, 0), (R, 0), equated(e, "diameter"), "below", 1.5 * R)
