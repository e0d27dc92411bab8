"""A buoy to scale: in the water, in plan, and close up with its forces and their lever arms."""

import math
from collections.abc import Iterator

from designcheck.elements.shared.mooring.terms import Line as Rode
from designcheck.figures.marks import Area, Arrow, Dimension, Figure, Label, Level, Line, Mark, Numbers, Panel, Points
from designcheck.figures.scenery import box, circle, equated, known, seabed, water
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.nodes import name_of
from designcheck.messages import msg


def drawing(found: Evaluation) -> Iterator[Figure]:
    """A floating buoy's place in the water is in the figure of its line, and so is that of a line in several parts."""
    floating = found["floating"]
    panels = [Panel(_afloat(found) if floating else _submerged(found), title=msg("figure.elevation"), width=1.6)]
    if not floating and known(found, "cover") and found[name_of(Rode.uniform)]:
        panels.insert(0, Panel(_in_water(found), width=1.3))
    if known(found, "watch_circle") and found["watch_circle"] > found["diameter"]:
        panels.append(Panel(_plan(found), title=msg("figure.plan"), width=0.8))
    yield Figure("drawing", msg("buoy.figure.drawing"), panels, 0.36)


def _outline(found: Evaluation, x: float, z: float) -> tuple[Numbers, Numbers]:
    """Of the hull, with its centre here."""
    radius, half = float(found["diameter"]) / 2, float(found["hull_height"]) / 2
    return box(x - radius, x + radius, z - half, z + half) if found["upright"] else circle(x, z, radius)


def _in_water(found: Evaluation) -> Iterator[Mark]:
    h, length, tilt = float(found["depth"]), float(found["taut_length"]), _tilt(found)
    x, z, unit = length * math.sin(tilt), length * math.cos(tilt), h / 40
    left, right = -0.45 * h, max(x + 0.35 * h, 0.6 * h)
    yield from water(left, right, h)
    yield from seabed(left, right, unit)
    yield Area(*box(-unit, unit, 0, unit))
    if known(found, "lowest_trough") and found["lowest_trough"] > 0:
        yield Line([left, right], [h - found["lowest_trough"]] * 2, msg("buoy.figure.trough"), "dashed")
    yield Line([0, 0], [0, length], style="thin")
    yield Area(*_outline(found, 0, length), "hole")
    yield Dimension((0, 0), (0, length), offset=4 * unit)
    yield Line([0, x], [0, z], equated(found, "greatest_tilt") if tilt else "", "solid")
    yield Area(*_outline(found, x, z))
    if tilt:
        yield Dimension((0, -2 * unit), (x, -2 * unit), side="below")


def _tilt(found: Evaluation) -> float:
    return float(found["greatest_tilt"]) if known(found, "greatest_tilt") else 0.0


def _plan(found: Evaluation) -> Iterator[Mark]:
    reach = float(found["watch_circle"])
    yield Line(*circle(0, 0, reach), style="hidden")
    yield Area(*circle(reach, 0, max(float(found["diameter"]) / 2, reach / 40)))
    yield Points([0], [0], style="pivot")
    yield Dimension((0, 0), (0, reach), equated(found, "watch_circle"), "left")
    yield Line([0, reach], [0, 0], style="solid")


def _submerged(found: Evaluation) -> Iterator[Mark]:
    radius, half = float(found["diameter"]) / 2, float(found["hull_height"]) / 2
    unit = max(radius, half) / 4
    yield from (Label((side * (radius + 11 * unit), -half - 7 * unit), "") for side in (-1, 1))
    yield Area(*_outline(found, 0, 0))
    yield Dimension((-radius, 0), (radius, 0), side="above")
    if found["upright"]:
        yield Dimension((radius, -half), (radius, half), side="right", offset=unit)
    yield Arrow((0, half), (0, half + 3 * unit), equated(found, "net_buoyancy"), "head")
    if known(found, "water_force") and found["water_force"] > 0:
        yield Arrow((-radius - 3 * unit, 0), (-radius, 0), equated(found, "water_force"))
    if known(found, "line_tension"):
        x, z, reach = -math.sin(_tilt(found)), -math.cos(_tilt(found)), half + 4 * unit
        yield Arrow((0, 0), (reach * x, reach * z), equated(found, "line_tension"), "head", "reaction")


def _afloat(found: Evaluation) -> Iterator[Mark]:
    """Upright, with the keel at z = 0, under the quasi-static forces at the crest."""
    radius, height = float(found["diameter"]) / 2, float(found["hull_height"])
    mast = float(found["wind_height"]) if found.is_given("wind_height") else height
    unit = max(2 * radius, height, mast) / 8
    left, right = -radius - 11 * unit, radius + 10 * unit
    draft = min(float(found["loaded_draft" if known(found, "loaded_draft") else "free_draft"]), height)
    centre = float(found["centre_of_gravity"]) if found.is_given("centre_of_gravity") else None
    yield Area(*box(left, right, min(centre or 0, 0) - 4.5 * unit, draft), "water")
    yield Line([left, right], [draft] * 2, style="water")
    yield Level((right - unit, draft))
    yield Area(*_outline(found, 0, height / 2))
    yield Line([0, 0], [min(centre or 0, 0), mast], style="centre")
    yield Dimension((-radius, height), (radius, height), side="above", offset=unit / 2)
    for index, level in enumerate(dict.fromkeys((draft, height, mast))):
        yield Dimension((radius, 0), (radius, level), side="right", offset=(1 + 2.2 * index) * unit)
    if centre is not None:
        yield Points([0], [centre], equated(found, "centre_of_gravity"), "gravity")
    if known(found, "wet_force") and found["wet_force"] > 0:
        level = draft / 2 if found["upright"] else min(0.6 * draft, radius)
        yield Arrow((-radius - 2.5 * unit, level), (-radius, level), equated(found, "wet_force"))
    if known(found, "wind_force", "wind_moment") and found["wind_force"] > 0:
        level = float(found["wind_moment"] / found["wind_force"])
        yield Arrow((-radius - 2.5 * unit, level), (-radius, level), equated(found, "wind_force"))
    if known(found, "static_top_tension") and found["static_top_tension"] > 0:
        x, z = (-4 * unit * float(found[name] / found["static_top_tension"]) for name in ("top_pull", "top_downward"))
        yield Arrow((0, 0), (x, z), equated(found, "static_top_tension"), "head", "reaction")
