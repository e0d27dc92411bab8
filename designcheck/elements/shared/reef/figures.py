"""The graphs of both reefs: the force through a wave, and a coefficient's curve."""

from collections.abc import Iterable, Iterator

import numpy as np

from designcheck.figures.marks import Axis, Band, Figure, Line, Mark, Panel, Points
from designcheck.figures.scenery import axis_of, named
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg
from designcheck.rules.results import Result


def force_against_phase(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    if not {"wave_force", "drag_force", "inertia_force", "phase"} <= result.amounts.keys():
        return
    phases = np.linspace(-np.pi, np.pi, 145)
    curve = found.changed({"phase": phases})
    marks: list[Mark] = [
        Line(
            phases,
            np.broadcast_to(curve[name], phases.shape),
            msg("figure.total") if name == "wave_force" else found.graph[name].label,
        )
        for name in ("wave_force", "drag_force", "inertia_force")
    ]
    marks.append(Points([found["phase"]], [found["wave_force"]], named(found, "wave_force")))
    phase = Axis(msg("figure.phase"), axis_of(found, "phase").kind, limits=(-np.pi, np.pi))
    yield Figure(
        "force",
        msg("figure.force_against_phase"),
        [Panel(marks, phase, axis_of(found, "horizontal_force"))],
        0.26,
        "wave_force",
    )


def coefficient_panel(result: Result, name: str) -> Panel | None:
    """A coefficient against KC, where it depends on that, with the range in which nothing warns of it."""
    found = result.evaluation
    if name not in result.amounts or "KC" not in found.reach({name: True}) or not (found["KC"] > 0 and found[name] > 0):
        return None
    KC = np.geomspace(min(0.1, found["KC"] / 1.5), max(20, 1.5 * found["KC"]), 400)
    curve = found.changed({"KC": KC})
    marks: list[Mark] = [
        *_tested(result, curve, name, KC),
        Line(KC, np.where(curve[name] > 0, curve[name], np.nan), style="solid"),
    ]
    marks.append(Points([found["KC"]], [found[name]], msg("figure.this_design")))
    return Panel(marks, axis_of(found, "KC", log=True), axis_of(found, name, log=True))


def _tested(result: Result, curve: Evaluation, name: str, KC: np.ndarray) -> Iterator[Mark]:
    used, inside = curve.reach({name: True}), np.ones(KC.shape, bool)
    for rule in result.model.ranges:
        inside = inside & (curve[rule.valid] if used.keys() & set(rule.affects) else True)
    for remark in result.model.remarks:
        inside = inside & (~curve[remark.when] if remark.group == "warnings" and remark.about in used else True)
    for each in used:
        inside = inside & ~curve.of(each).flaws.get("outside-table", np.False_)
    if inside.any() and not inside.all():
        yield Band(KC[inside].min(), KC[inside].max(), msg("figure.tested_range"))


def coefficient_curves(result: Result, names: Iterable[str]) -> Iterator[Figure]:
    if panels := [panel for name in names if (panel := coefficient_panel(result, name))]:
        yield Figure("coefficients", msg("figure.coefficients"), panels[:3], 0.26, "horizontal_force")
