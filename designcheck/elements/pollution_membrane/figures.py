"""A curtain's figures: its drawing, its deflected shape and its line."""

from collections.abc import Iterator
from typing import Any

import attrs
import numpy as np

from designcheck.elements.shared.mooring.figures import line_figures
from designcheck.figures.marks import Area, Arrow, Axis, Dimension, Figure, Label, Line, Mark, Panel, Points
from designcheck.figures.scenery import amount, axis_of, seabed, water
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import Text, msg
from designcheck.reading.kinds import LENGTH
from designcheck.rules.results import Result


def figures(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    if not (found.has("effective_height") and np.isfinite(found["effective_height"])):
        return
    section, plan = Panel(_section(found), title=_words("section")), Panel(_plan(found), title=_words("plan"))
    yield Figure("drawing", _words("drawing"), (section, plan), 0.42)
    if found["flows"] and found["is_weighted"]:
        yield Figure("shape", _words("shape"), (_shape(found), _height_curve(found)), 0.46)
    if found["hangs"]:
        yield from line_figures(result)


def _words(key: str) -> Text:
    return msg(f"membrane.figure.{key}")


def _valued(found: Evaluation, name: str) -> Text:
    return msg("mooring.figure.valued", symbol=found.graph[name].symbol.replace("_", ""), value=amount(found, name))


def _outline(found: Evaluation) -> tuple[Any, Any]:
    """The curtain from its held edge to its free one: a circular arc, after a level part where it is bent that far."""
    d, along = float(found["height"]), np.linspace(0, 1, 60)
    if found["effective_height"] == 0:
        x, z = d * along, 0 * along
    elif not found["flows"]:
        x, z = 0 * along, d * along
    else:
        radius = float(found["restoring_weight"] / found["curtain_pressure"])
        turn = min(d / radius, np.pi / 2)
        angle = turn * (1 - along)
        x = np.r_[0, d - radius * turn + radius * (np.cos(angle) - np.cos(turn))]
        z = np.r_[0, radius * (np.sin(turn) - np.sin(angle))]
    return x, found["depth"] - z if found["hangs"] else z


def _disc(x: float, y: float, radius: float) -> tuple[Any, Any]:
    angle = np.linspace(0, 2 * np.pi, 40)
    return x + radius * np.cos(angle), y + radius * np.sin(angle)


def _section(found: Evaluation) -> Iterator[Mark]:
    h, d, hangs = float(found["depth"]), float(found["height"]), bool(found["hangs"])
    x, z = _outline(found)
    left, right = -0.95 * h, x[-1] + 0.75 * h
    yield from water(left, right, h)
    yield from seabed(left, right, 0.05 * h)
    yield Line(x, z, style="heavy")
    floats, sinkers = (0, -1) if hangs else (-1, 0)
    if found.has("float_diameter"):
        yield Area(*_disc(x[floats], z[floats], found["float_diameter"] / 2))
    yield Points([x[sinkers]], [z[sinkers]])
    free = h - d if hangs else d
    yield Line([0, 0], [z[0], free], style="thin")
    yield Dimension((-0.06 * h, z[0]), (-0.06 * h, free), _valued(found, "height"))
    if 0 < found["effective_height"] < d:
        at = x[-1] + 0.06 * h
        yield Dimension((at, z[0]), (at, z[-1]), _valued(found, "effective_height"), "right")
    if found["flows"]:
        level = (0.12 if hangs else 0.88) * h
        yield Arrow((-0.4 * h, level), (-0.15 * h, level), _valued(found, "flow_speed"))


def _plan(found: Evaluation) -> Iterator[Mark]:
    span, sag = float(found["width"]), float(found["span_sag"])
    x = np.linspace(0, span, 41)
    yield Line(x, -4 * sag * x * (span - x) / span**2, style="heavy")
    yield Line([0, span], [0, 0], style="thin")
    yield Dimension((0, -sag - 0.1 * span), (span, -sag - 0.1 * span), _valued(found, "width"), "below")
    yield Dimension((span / 2, 0), (span / 2, -sag), _valued(found, "span_sag"), "right")
    if found.has("end_tension") and found["end_tension"] > 0:
        yield Arrow((span / 2, 0.3 * span), (span / 2, 0.04 * span), _valued(found, "horizontal_force"))
        run, rise = 0.18 * span * np.array([span, 4 * sag]) / np.hypot(span, 4 * sag)
        yield Arrow((0, 0), (-run, rise))
        yield Arrow((span, 0), (span + run, rise))
        for end in (-run / 2, span + run / 2):
            yield Label((end, rise), _valued(found, "end_tension"), "above")


def _shape(found: Evaluation) -> Panel:
    x, z = _outline(found)
    d, sign = float(found["height"]), -1 if found["hangs"] else 1
    marks: list[Mark] = [
        Line([0, 0], [z[0], z[0] + sign * d], _words("still"), "dashed"),
        Line(x, z, _words("deflected"), "heavy"),
    ]
    if found.has("required_height"):
        marks.append(
            Line([0, max(x[-1], d / 2)], [z[0] + sign * found["required_height"]] * 2, _words("required"), "dotted")
        )
    return Panel(marks, Axis(_words("downstream"), LENGTH), Axis(_words("level"), LENGTH), to_scale=True)


def _height_curve(found: Evaluation) -> Panel:
    U = float(found["flow_speed"])
    speeds = np.linspace(0, 2.5 * U, 201)
    heights = found.changed({"flow_speed": speeds})["effective_height"]
    within = heights >= found["least_arc_height"]
    marks: list[Mark] = [Line(speeds, np.where(within, heights, np.nan), _words("arc"), "solid")]
    if not within.all():
        joined = ~within | np.r_[~within[1:], False]
        marks.append(Line(speeds, np.where(joined, heights, np.nan), _words("beyond"), "dashed"))
    if found.has("required_height"):
        marks.append(Line(speeds[[0, -1]], [found["required_height"]] * 2, _words("required"), "dotted"))
    marks.append(Points([U], [found["effective_height"]], _words("this_case")))
    upright = attrs.evolve(
        axis_of(found, "effective_height"), limits=(0, 1.08 * max(heights[0], np.nan_to_num(found["required_height"])))
    )
    return Panel(marks, axis_of(found, "flow_speed"), upright)
