"""A pile's figures: its drawing, its load through the wave, its diagrams, and its impact."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from designcheck.elements.cylinder_pile.diagrams import diagrams
from designcheck.elements.cylinder_pile.drawing import drawing, is_struck, solved
from designcheck.figures.marks import Axis, Band, Figure, Line, Mark, Panel, Points
from designcheck.figures.scenery import axis_of, known
from designcheck.formula.evaluation import Evaluation
from designcheck.mechanics.impact import pulse_of
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.rules.results import Result

_STYLES: dict[str, Any] = {"goda": "dashed", "sawaragi": "solid", "wienke": "dotted"}


def figures(result: Result) -> Iterator[Figure]:
    e = result.evaluation
    yield from drawing(e)
    if e["waves"] and solved(e, "morison_load"):
        yield _through_the_wave(e)
        if "KC" in result.used:
            yield from _coefficients(e)
    if is_struck(e):
        yield _impact_history(e)
    yield from diagrams(e)


def _through_the_wave(e: Evaluation) -> Figure:
    phases, panels = np.linspace(-np.pi, np.pi, 181), []
    resultants = solved(e, "morison_load")["cylinder"].resultants(phases)[:2]
    for name, (drag, inertia) in zip(("shear", "moment"), resultants, strict=True):
        together = drag + inertia
        worst = e[f"{name}_drag"] + e[f"{name}_inertia"]
        crossing = e.is_given("crossing_angle")
        marks = (
            Line(phases, np.abs(together) if crossing else together.real, msg("pile.figure.total")),
            Line(phases, drag.real, msg("pile.figure.drag")),
            Line(phases, inertia.real, msg("pile.figure.inertia")),
            Points([e[f"{name}_phase"]], [e[f"wave_{name}"] if crossing else worst]),
        )
        phase = Axis(msg("pile.figure.phase"), k.ANGLE, limits=(-np.pi, np.pi))
        panels.append(Panel(marks, phase, axis_of(e, "water_force" if name == "shear" else "overturning_moment")))
    return Figure("phase", msg("pile.figure.through_the_wave"), panels, 0.3, "wave_moment")


def _coefficients(e: Evaluation) -> Iterator[Figure]:
    """Where the ruleset's coefficients depend on KC."""
    if known(e, "KC", "CD", "CM"):
        KC = np.linspace(0, max(70, 1.2 * e["KC"]), 281)[1:]
        curves, panels = e.changed({"KC": KC}), []
        for name in ("CD", "CM"):
            here = Points([e["KC"]], [e[name]], msg("figure.this_design"))
            curve = Line(KC, np.broadcast_to(curves[name], KC.shape))
            panels.append(Panel((curve, here), axis_of(e, "KC"), axis_of(e, name)))
        yield Figure("coefficients", msg("pile.figure.coefficients"), panels, 0.3, "KC")


def _impact_history(e: Evaluation) -> Figure:
    """The ruleset's pulse beside the other models', and the pile's answer to it."""
    marks: list[Mark] = []
    inclined = bool(e.changed({"impact_model": "sawaragi"})["inclined"])
    for model, style in _STYLES.items():
        other, used = e.changed({"impact_model": model}), e["impact_model"] == model
        if model != "sawaragi" or inclined or used:
            pulse = pulse_of(model, float(other["beta"]) if other["inclined"] else None)
            times = np.concatenate(([0], pulse.times, pulse.times[-1:])) * e["impact_time"]
            forces = np.concatenate(([0], pulse.forces, [0])) * other["impact_force"]
            marks.append(Line(times, forces, msg(f"pile.option.{model}"), "heavy" if used else style))
    time = Axis(msg("pile.figure.time"), k.TIME)
    panels = [Panel(marks, time, Axis(msg("pile.impact_title"), k.FORCE))]
    if response := solved(e, "impact_response"):
        during = Band(0, float(e["impact_duration"]), msg("pile.figure.during"))
        line = Line(response["times"], response["history"], msg("pile.figure.fixed_moment"))
        panels.append(Panel((during, line), time, Axis(msg("pile.figure.over_static"))))
    return Figure(
        "impact", msg("pile.figure.impact"), panels, 0.32, "equivalent_impact" if response else "impact_force"
    )
