"""What the figures of both reefs share: the scene, the force through a wave, and a coefficient's curve."""

from collections.abc import Iterable, Iterator

import numpy as np

from designcheck.figures.marks import Arrow, Axis, Band, Dimension, Figure, Label, Line, Mark, Panel, Points
from designcheck.figures.scenery import amount, axis_of, named, seabed, water
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import Text, msg
from designcheck.rules.results import Result


def drawing(result: Result, body: Iterable[Mark], width: float) -> Figure:
    """The reef in the whole depth of water, and beside it, larger, with its dimensions and forces."""
    found, body = result.evaluation, list(body)
    top, depth = float(found["reef_height"]), float(found["depth"])
    reach, size = max(0.6 * depth, 0.9 * width), max(width, top)
    overview = [*water(-reach, reach, depth), *seabed(-reach, reach, 0.05 * depth), *body]
    if found["waves"] and found.has("trough_depth"):
        overview.append(Label((0, 0.8 * depth), named(found, "regular_height")))
    if found["seabed_slope"] > 0:
        overview.append(Label((0, -0.05 * depth), msg("figure.downhill", slope=amount(found, "seabed_slope")), "below"))
    left, right = -width / 2 - 0.75 * size, width / 2 + 0.35 * size
    detail = [
        *seabed(left, right, 0.06 * size),
        *body,
        Dimension((-width / 2, -0.13 * size), (width / 2, -0.13 * size), side="below"),
        Dimension((width / 2 + 0.08 * size, 0), (width / 2 + 0.08 * size, top), side="right"),
        *_forces(result, width, top, size),
    ]
    return Figure("drawing", msg("figure.reef"), [Panel(overview), Panel(detail)], 0.42)


def _forces(result: Result, width: float, top: float, size: float) -> Iterator[Mark]:
    found, low, high = result.evaluation, top + 0.02 * size, top + 0.3 * size

    def words(name: str) -> Text:
        return msg("figure.stacked", label=found.graph[name].label, value=amount(found, name))

    if "horizontal_force" in result.amounts and found.has("force_height") and found["horizontal_force"] > 0:
        level, edge = float(found["force_height"]), -width / 2 - 0.02 * size
        yield Arrow((edge - 0.5 * size, level), (edge, level))
        yield Label((edge - 0.38 * size, level + 0.01 * size), words("horizontal_force"), "above")
    if "submerged_weight" in result.amounts:
        yield Arrow((-0.06 * width, high), (-0.06 * width, low))
        yield Label((-0.06 * width, high), words("submerged_weight"), "left")
    if "lift_force" in result.amounts:
        yield Arrow((0.06 * width, low), (0.06 * width, high))
        yield Label((0.06 * width, high), words("lift_force"), "right")
    yield Label((0, high + 0.12 * size), "")  # room for the words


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
        "force", msg("figure.force_against_phase"), [Panel(marks, phase, axis_of(found, "horizontal_force"))], 0.36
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
        yield Figure("coefficients", msg("figure.coefficients"), panels[:3], 0.36)
