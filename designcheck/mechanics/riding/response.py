"""The solved steps of a buoy in time on its line: the rigs to try, and their extremes in a wave and in a storm."""

import math
from typing import Any

import numpy as np

from designcheck.formula import Solution
from designcheck.mechanics.buoy_motion import UnsettledError
from designcheck.mechanics.line.parts import Part, Segment
from designcheck.mechanics.riding.gauge import LEAST, NAMES
from designcheck.mechanics.riding.hull import Hull
from designcheck.mechanics.riding.motion import Motion, in_regular_wave, in_storm
from designcheck.mechanics.riding.nodes import Mooring
from designcheck.mechanics.riding.rig import Rig, sampled
from designcheck.messages import Text, msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import PERCENT, TIME
from designcheck.sea.steady_wave import Array, SteadyWave

_LONGEST_STEP = 0.1  # s
_SIGNS = np.array([-1 if name in LEAST else 1 for name in NAMES])


def rig_up(
    line: Solution,
    current: Solution,
    depth: float,
    density: float,
    added_across: float,
    added_along: float,
    sliding: float,
    period: float,
    steps: float,
    bars: float,
    averaging: float,
    **hull: Any,
) -> Solution:
    """One rig for each way that the line may be: first stiff, then soft, clean, or in tune with the waves."""
    body, states = Hull(**hull), [line.values[key] for key in ("stiff", "soft", "clean")]
    if body.eye:  # only its line holds a submerged buoy in heave
        states.append(_in_tune(states[0], states[1], body.mass + body.heave_added, period))
    lines = dict.fromkeys(states)
    others = (sampled(current.values["speed"], depth), depth, min(period / steps, _LONGEST_STEP), bars, averaging)
    moorings = (Mooring(parts, density, added_across, added_along, sliding) for parts in lines)
    return Solution({"rigs": [Rig(body, mooring, *others) for mooring in moorings]})


def _in_tune(stiff: tuple[Part, ...], soft: tuple[Part, ...], mass: float, period: float) -> tuple[Part, ...]:
    """The line between these two on which a mass bounces with this period, or else the nearer of them."""
    moving = mass + sum(part.mass * part.length for part in stiff if isinstance(part, Segment)) / 3
    least, most = (
        sum(part.length / part.stiffness for part in parts if isinstance(part, Segment)) for parts in (stiff, soft)
    )
    wanted = (period / math.tau) ** 2 / moving
    if not least < wanted < most:
        return stiff if wanted <= least else soft
    share = (wanted - least) / (most - least)
    return tuple(
        a._replace(stiffness=1 / ((1 - share) / a.stiffness + share / b.stiffness))
        if isinstance(a, Segment) and isinstance(b, Segment) and a != b
        else a
        for a, b in zip(stiff, soft, strict=True)
    )


def ride_wave(rigs: Solution, height: float, period: float, gravity: float, solved: Solution | None = None) -> Solution:
    """`…_seen` is the worst of the rigs' extremes in a linear wave, or in the `solved` one of another theory."""
    depth = rigs.values["rigs"][0].depth
    wave = solved.values["wave"] if solved else SteadyWave.linear(height, period, depth, gravity)
    try:
        motions = [in_regular_wave(rig, wave) for rig in rigs.values["rigs"]]
    except UnsettledError as error:
        return Solution({}, converged=False, remark=msg(f"buoy.{error}"))
    worst, readings = max(motions, key=lambda each: each.readings[0]), np.array([each.readings for each in motions])
    values = _named(readings.max(axis=0), "seen") | {
        "tensions": _tensions(worst, readings.max(axis=0)),
        "x_range": (readings[:, NAMES.index("offset")] + readings[:, NAMES.index("near")]).max(),
        "history": worst.history,
    }
    if flaw := max(each.flaw for each in motions):
        return Solution(values, converged=False, remark=msg(f"buoy.{flaw}"))
    return Solution(values, residual=worst.change, remark=_method("wave_ride_method", worst))


def ride_storm(rigs: Solution, sea: Solution, height: float, storm: float, blocks: float) -> Solution:
    """`…_mean` and `…_deviation` are of the blocks' extremes, and `…_seen` is the worst within the `storm`'s duration.

    A regular wave of `height` shows which rig pulls hardest, and how fine a step and a line that one needs.
    """
    train, tried = sea.values["train"], rigs.values["rigs"]
    wave = SteadyWave.linear(height, train.period, train.depth, tried[0].hull.gravity)
    try:
        rig, proof = max(((rig, in_regular_wave(rig, wave)) for rig in tried), key=lambda each: each[1].readings[0])
        motion = in_storm(rig, train, int(blocks), proof.splits)
    except UnsettledError as error:
        return Solution({}, converged=False, remark=msg(f"buoy.{error}"))
    readings = motion.readings
    deviations = {f"{name}_deviation": each for name, each in zip(NAMES, readings.std(axis=0, ddof=1), strict=False)}
    within, mean = readings[: math.ceil(blocks * storm / train.duration - 1e-9)], readings.mean(axis=0)
    values = _named(within.max(axis=0), "seen") | _named(mean, "mean") | deviations
    values |= {"tensions": _tensions(motion, mean), "history": motion.history, "peaks": readings[:, 0]}
    return Solution(values, residual=proof.change, remark=_method("storm_ride_method", motion))


def _named(reading: Array, role: str) -> dict[str, Any]:
    return {f"{name}_{role}": value + 0.0 for name, value in zip(NAMES, _SIGNS * reading[: len(NAMES)], strict=True)}


def _tensions(motion: Motion, reading: Array) -> dict[int, float]:
    return dict(zip(motion.entries, reading[len(NAMES) :].tolist(), strict=True))


def _method(key: str, motion: Motion) -> Text:
    return msg(
        f"buoy.{key}",
        bars=motion.bars,
        step=Amount(motion.step, TIME),
        waves=motion.waves,
        change=Amount(motion.change, PERCENT),
    )
