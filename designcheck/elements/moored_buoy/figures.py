"""A buoy's figures."""

from collections.abc import Iterator, Mapping
from typing import Any

import attrs
import numpy as np

from designcheck.elements.moored_buoy.curve import Curve, response_curve
from designcheck.elements.moored_buoy.drawing import drawing
from designcheck.elements.moored_buoy.tables import RIDES, SWINGS, solved
from designcheck.elements.shared.mooring.figures import line_figures
from designcheck.figures.marks import Axis, Band, Figure, Line, Mark, Panel, Points
from designcheck.formula.evaluation import Evaluation
from designcheck.mechanics.hydrostatics import ANGLES
from designcheck.messages import Text, joined, msg
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount
from designcheck.rules.results import Result

_MOVING = {"x": "surge", "true": "surface", "set_down": "set_down"}
_RIDING = {"x": "surge", "z": "heave"}
_MOST_LISTED = 8


def figures(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    yield from drawing(found)
    yield from line_figures(result)
    for step, values in solved(result, *SWINGS) if found["waves"] else ():
        yield attrs.evolve(_motion(values["history"], found.is_given("sea")), step=step)
        if "raw" in values["history"]:
            yield _gauge(values["history"])
        if curve := response_curve(result):
            yield _response(found, curve)
        if "spectra" in values:
            yield _spectra(values["spectra"], float(found["regular_period"]))
    for step, values in solved(result, *RIDES):
        yield _ride(step, values["history"])
    for step, values in solved(result, "slack_curve"):
        yield _stability(step, values)


def _words(key: str, **parameters: Any) -> Text:
    return msg(f"buoy.figure.{key}", **parameters)


def _motion(history: Mapping[str, Any], in_sea: bool) -> Figure:
    t, time = history["time"], Axis(_words("time"), k.TIME)
    moving = [Line(t, history[name], _words(label)) for name, label in _MOVING.items()]
    tension = [Line(t, history["tension"]), Line(t[[0, -1]], [0, 0], style="thin")]
    panels = [
        Panel(moving, time, Axis(_words("displacement"), k.LENGTH)),
        Panel(tension, time, Axis(_words("tension"), k.FORCE)),
    ]
    return Figure("motion", _words("motion_in_sea" if in_sea else "motion"), panels, 0.34)


def _ride(step: str, history: Mapping[str, Any]) -> Figure:
    t, time = history["time"], Axis(_words("time"), k.TIME)
    moving = [Line(t, history[name] - history[name].mean(), _words(label)) for name, label in _RIDING.items()]
    panels = [
        Panel(moving, time, Axis(_words("about_mean"), k.LENGTH)),
        Panel([Line(t, history["tension"])], time, Axis(_words("tension"), k.FORCE)),
    ]
    name, caption = ("motion_in_sea", "ride_in_sea") if step == "storm_ride" else ("motion", "motion")
    return Figure(name, _words(caption), panels, 0.32, step)


def _stability(step: str, values: Mapping[str, Any]) -> Figure:
    curves = [Line(ANGLES, values[name], msg(f"buoy.table.{name}")) for name in ("righting", "heeling")]
    marks: list[Mark] = [Band(0, values["limit"], _words("areas")), *curves]
    panel = Panel(marks, Axis(msg("buoy.table.heel"), k.ANGLE), Axis(_words("moment"), k.MOMENT))
    return Figure("stability", _words("stability"), [panel], 0.32, step)


def _gauge(history: Mapping[str, Any]) -> Figure:
    lines = [Line(history["time"], history[name], _words(name)) for name in ("true", "raw", "corrected")]
    panel = Panel(lines, Axis(_words("time"), k.TIME), Axis(_words("level"), k.LENGTH))
    return Figure("gauge", _words("gauge"), [panel], 0.34, "gauge_reading")


def _response(found: Evaluation, curve: Curve) -> Figure:
    H, periods, surges = curve
    T, natural = float(found["regular_period"]), float(found["swing_period"])
    marks: list[Mark] = [
        Line(periods, surges / H),
        Line([natural] * 2, [0, 1.05 * np.nanmax([0, *surges]) / H], _words("natural"), "dashed"),
        Points([T], [found["x_range"] / H], msg("figure.this_design")),
    ]
    caption = _words("response", height=Amount(H, k.LENGTH))
    solved = np.flatnonzero(np.isfinite(surges) & (periods != T) & (periods != natural))
    if listed := solved[:: solved.size // _MOST_LISTED + 1].tolist():
        points = (_words("point", period=Amount(periods[i], k.TIME), surge=Amount(surges[i], k.LENGTH)) for i in listed)
        caption = _words("tabulated", caption=caption, values=joined(points))
    return Figure("response", caption, [Panel(marks, Axis(_words("period"), k.TIME), Axis(_words("ratio")))], 0.36)


def _spectra(spectra: Mapping[str, Any], period: float) -> Figure:
    frequency = Axis(_words("frequency"), k.FREQUENCY, limits=(0, 3 / period))
    density = Axis(_words("density"), k.kind_of(k.AREA.dim * k.TIME.dim))
    lines = {name: Line(f, S, _words("surge" if name == "x" else name)) for name, (f, S) in spectra.items()}
    surfaces = [lines[name] for name in ("true", "raw", "corrected") if name in lines]
    panels = [Panel(surfaces, frequency, density), Panel([lines["x"]], frequency, density)]
    return Figure("spectra", _words("spectra"), panels, 0.34)
