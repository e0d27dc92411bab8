"""A net to scale, its deflected shape, its history in waves, and its mooring line."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from designcheck.elements.shared.mooring.figures import line_figures
from designcheck.figures.marks import Area, Arrow, Axis, Dimension, Figure, Line, Mark, Panel, Points
from designcheck.figures.scenery import amount, named, seabed, water
from designcheck.formula import Solution
from designcheck.formula.evaluation import Evaluation
from designcheck.mechanics.net.netting import Floats, Indices, Netting
from designcheck.mechanics.net.trials import Trial
from designcheck.messages import Text, msg
from designcheck.reading.kinds import FORCE, LENGTH, TIME
from designcheck.rules.results import Result

_MOST_BARS = 2500  # more than this print as a solid grey


def figures(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    solved = found["net_shape"]
    if isinstance(solved, Solution) and solved.converged:
        net, trials = solved.values["net"], solved.values["trials"]
        shown = next((trial for trial in reversed(trials) if trial.mesh.lengths.size <= _MOST_BARS), trials[0])
        yield _drawing(found, net, trials[-1])
        yield _shape(found, net, shown)
        if trials[-1].history:
            yield _history(found, trials[-1])
    yield from line_figures(result)


def _say(key: str, **parameters: object) -> Text:
    return msg(f"net.figure.{key}", **parameters)


def _broken(values: Floats, ends: Indices) -> Floats:
    """One coordinate of each bar's ends, with NaN between the bars."""
    return np.vstack((values[ends], np.full(ends.shape[1], np.nan))).T.ravel()


def _middle(trial: Trial, places: Floats) -> Floats:
    """The knots down the middle of the net, from its head to its foot."""
    y, z = trial.mesh.hung[1:]
    lines = np.unique(y)
    middle = lines.size // 2
    both = lines[middle - 1 : middle + 1]
    knots = np.flatnonzero(y == lines[middle] if np.sum(y == lines[middle]) == np.unique(z).size else np.isin(y, both))
    return places[:, knots[np.argsort(-z[knots])]]


def _section(trial: Trial, places: Floats, style: Literal["thin", "heavy"]) -> Line:
    x, _, z = _middle(trial, places)
    return Line(x, z, style=style)


def _drawing(found: Evaluation, net: Netting, trial: Trial) -> Figure:
    """A section through the middle. The flow comes from the left."""
    h, d = float(found["depth"]), net.height
    x, _, z = _middle(trial, trial.places)
    x, z, size = x * (-1 if np.cos(found["flow_direction"]) < 0 else 1), z + h, max(h, d)
    left, right = min(x.min(), 0) - 1.1 * size, max(x.max(), 0) + 1.2 * size
    marks: list[Mark] = [*water(left, right, h), *seabed(left, right, size / 25)]
    marks += [Line([0, 0], [h, max(h - d, 0)], _say("hung"), "dashed"), Line(x, z, named(found, "height"), "heavy")]
    marks.append(Points(x[-1:], z[-1:], style="data"))
    if found.has("float_diameter"):
        turn, radius = np.linspace(0, 2 * np.pi, 40), found["float_diameter"] / 2
        marks.append(Area(radius * np.cos(turn), z[0] + radius * np.sin(turn)))
    beside = min(x.min(), 0) - 0.1 * size
    if d <= h:
        marks.append(Dimension((beside, h), (beside, h - d)))
    if found["effective_height"] > size / 50:
        beyond, text = max(x.max(), 0) + 0.1 * size, _say("effective", value=amount(found, "effective_height"))
        marks.append(Dimension((beyond, h), (beyond, h - found["effective_height"]), text, "right"))
    if found["flow_speed"] > 0:
        text = _say("current", value=amount(found, "flow_speed"))
        marks.append(Arrow((beside - 0.5 * size, 0.3 * h), (beside - 0.25 * size, 0.3 * h), text))
    if found.has("horizontal_force") and found["horizontal_force"] > 1e-6:
        text, level = _say("force", value=amount(found, "horizontal_force")), max(z[0], h) + 0.1 * size
        marks.append(Arrow((0, level), (0.25 * size, level), text, "head"))
    return Figure("drawing", _say("drawing"), [Panel(marks)], float(np.clip(1.4 * size / (right - left), 0.3, 0.55)))


def _shape(found: Evaluation, net: Netting, trial: Trial) -> Figure:
    mesh, (x, y, z) = trial.mesh, trial.places
    # Where the model leaves out the middle of a wide panel, the figure has a gap of that width.
    modelled = float(np.ptp(mesh.hung[1])) / net.modelled_panels
    passed = np.floor(mesh.hung[1] / modelled + 0.5 + 1e-9)
    y = y + passed * (net.width - modelled)
    ends = mesh.ends[:, (mesh.spans(passed) == 0) | (net.width < 1.1 * modelled)]
    level, span = Axis(_say("level"), LENGTH), [0, net.width * net.modelled_panels]

    front: list[Mark] = [Line(_broken(y, ends), _broken(z, ends), style="thin")]
    front.append(Line(y[mesh.foot], z[mesh.foot], _say("foot"), "heavy"))
    lowest = -min(net.height, float(found["depth"]))
    front.append(Line(np.repeat(span, 2), [0, lowest, lowest, 0], _say("hung"), "dashed"))
    if found.has("required_height"):
        front.append(Line(span, [-found["required_height"]] * 2, _say("required"), "dotted"))

    side: list[Mark] = [Line(_broken(x, ends), _broken(z, ends), style="thin")]
    if trial.shapes:
        side = [_section(trial, shape, "thin") for shape in trial.shapes[:: len(trial.shapes) // 12]]
    side += [Line([0, 0], [0, lowest], style="dashed"), _section(trial, trial.places, "heavy")]
    panels = [
        Panel(side, Axis(_say("downstream"), LENGTH), level, _say("side"), to_scale=True),
        Panel(front, Axis(_say("along"), LENGTH), level, _say("front")),
    ]
    caption = _say("shape_in_waves" if trial.shapes else "shape")
    if ends.size < mesh.ends.size or net.modelled_panels < net.panels:
        caption = _say("in_part", caption=caption)
    return Figure("shape", caption, panels)


def _history(found: Evaluation, trial: Trial) -> Figure:
    times, measures = zip(*trial.history, strict=True)
    depths: list[Mark] = [
        Line(times, [each.effective_height for each in measures], _say("mean"), "solid"),
        Line(times, [each.shallowest_foot for each in measures], _say("shallowest"), "dashed"),
    ]
    if found.has("required_height"):
        depths.append(Line([0, times[-1]], [found["required_height"]] * 2, _say("required"), "dotted"))
    time, force = Axis(_say("time"), TIME), Line(times, [each.net_force for each in measures], style="solid")
    panels = [
        Panel([force], time, Axis(_say("net_force"), FORCE)),
        Panel(depths, time, Axis(_say("foot_depth"), LENGTH)),
    ]
    return Figure("history", _say("history"), panels, 0.4)
