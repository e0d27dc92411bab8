"""The numbers behind a buoy's solved steps, for a reviewer to check by hand."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from designcheck.figures.tables import StepColumn, StepTable
from designcheck.formula import Solution
from designcheck.mechanics.hydrostatics import ANGLES
from designcheck.messages import Text, msg
from designcheck.reading import kinds as k
from designcheck.rules.results import Result

RIDES = ("linear_ride", "nonlinear_ride", "storm_ride")
SWINGS = ("wave_response", "nonlinear_response", "sea_response")
_ROWS = 10
_SERIES = {"x": ("offset", k.LENGTH), "draft": ("draft", k.LENGTH), "set_down": ("set_down", k.LENGTH)}


def solved(result: Result, *names: str) -> Iterator[tuple[str, Mapping[str, Any]]]:
    """Each of these solved steps that the result rests on and that has an answer, with its values."""
    for name in names:
        found = result.evaluation[name] if name in result.used else None
        if isinstance(found, Solution) and found.values:
            yield name, found.values


def step_tables(result: Result) -> Iterator[StepTable]:
    found = result.evaluation
    for name, values in solved(result, *RIDES, *SWINGS):
        if "peaks" in values:
            yield _block_maxima(name, values["peaks"])
        else:
            yield _one_wave(name, values["history"], float(found["regular_period"]), afloat=bool(found["floating"]))
    for name, values in solved(result, "crest_balance", "steady_balance", "slack_balance"):
        titles = (_column(key, k.FORCE) for key in ("weight", "downward", "buoyancy"))
        row = [values[key] for key in ("draft", "weight", "downward", "buoyancy")]
        yield StepTable(name, _words("balance"), [_column("draft", k.LENGTH), *titles], [row])
    for name, values in solved(result, "steady_curve"):
        yield _moments(name, values, [math.floor(math.degrees(values["heel"])) + each for each in (0, 1)])
    for name, values in solved(result, "slack_curve"):
        yield _moments(name, values, list(range(0, math.ceil(math.degrees(values["limit"]) - 1e-6) + 5, 5)))


def _words(key: str) -> Text:
    return msg(f"buoy.table.{key}")


def _column(key: str, kind: k.Kind | None, symbol: str = "") -> StepColumn:
    return StepColumn(_words(key), kind, symbol)


def _one_wave(step: str, history: Mapping[str, Any], period: float, *, afloat: bool) -> StepTable:
    """Even instants through a period, one of which is that of the greatest tension."""
    time, top = history["time"], int(np.argmax(history["tension"]))
    count = min(round(period / (time[1] - time[0])), time.size)
    first = top - top % count
    instants = sorted(min(first + (top + round(row * count / _ROWS)) % count, time.size - 1) for row in range(_ROWS))
    names = [name for name in _SERIES if name in history and (afloat or name != "draft")]
    columns = [_column("time", k.TIME), *(_column(*_SERIES[name]) for name in names), _column("tension", k.FORCE)]
    rows = [[float(history[name][each]) for name in ("time", *names, "tension")] for each in instants]
    return StepTable(step, _words("one_wave"), columns, rows)


def _block_maxima(step: str, peaks: Any) -> StepTable:
    across = max(5, min(math.ceil(len(peaks) / _ROWS), 8))
    parts = [(first, peaks[first : first + across].tolist()) for first in range(0, len(peaks), across)]
    rows = [[f"{first + 1}–{first + len(part)}", *part, *[None] * (across - len(part))] for first, part in parts]
    return StepTable(step, _words("blocks"), [_column("block", None), *[StepColumn("", k.FORCE, "T")] * across], rows)


def _moments(step: str, values: Mapping[str, Any], degrees: list[int]) -> StepTable:
    columns = [_column("heel", k.ANGLE, "φ"), _column("lever", k.LENGTH, "l")]
    columns += [_column("righting", k.MOMENT), _column("heeling", k.MOMENT)]
    series = (ANGLES, values["lever"], values["righting"], values["heeling"])
    rows = [[float(each[index]) for each in series] for index in degrees if index < ANGLES.size]
    return StepTable(step, _words("moments"), columns, rows)
