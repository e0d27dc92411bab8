"""A wave of any theory as a solved step, and its motion as functions that a formula can call."""

import math
from collections.abc import Callable
from typing import Any

import attrs
import numpy as np

from designcheck.formula import Solution
from designcheck.formula.functions import Function
from designcheck.messages import msg
from designcheck.reading.kinds import ACCELERATION, SPEED
from designcheck.sea.steady_wave import NotConvergedError, SteadyWave
from designcheck.sea.stokes import stokes_wave
from designcheck.sea.stream_function import stream_wave

_STOKES_ORDERS = {"stokes3": 3, "stokes5": 5}


def solve_wave(
    theory: str, height: float, solved_height: float, period: float, depth: float, gravity: float, current: float
) -> Solution:
    """A stream function is solved at `solved_height`, in `current`, and scaled to `height`."""
    try:
        if theory == "linear" or height == 0:
            return _solution(SteadyWave.linear(height, period, depth, gravity), remark=msg("wave.solved_linear"))
        if theory in _STOKES_ORDERS:
            order = _STOKES_ORDERS[theory]
            wave = stokes_wave(height, period, depth, gravity, order)
            return _solution(wave, remark=msg("wave.solved_stokes", order=order))
        wave, iterations, residual = stream_wave(solved_height, period, depth, gravity, current)
    except NotConvergedError:
        return Solution({}, False, remark=msg("wave.no_stokes" if theory in _STOKES_ORDERS else "wave.no_stream"))
    scaled, remark = attrs.evolve(wave, scale=height / solved_height), msg("wave.solved_stream", terms=wave.a.size)
    return _solution(scaled, iterations=iterations, residual=residual, remark=remark)


def _solution(wave: SteadyWave, **about: Any) -> Solution:
    crest, trough = wave.surface([0, math.pi])
    return Solution({"wave": wave, "length": wave.length, "crest": crest, "trough": -trough}, **about)


def _of_each(part: str) -> Callable[..., Any]:
    """One part of the flow, for a solved wave or an array of them. NaN where there is no wave."""

    def of_one(solved: Any, height: Any, phase: Any) -> Any:
        if isinstance(solved, Solution) and solved.values:
            return getattr(solved.values["wave"].flow(height, phase), part)[()]
        return np.full(np.broadcast(height, phase).shape, np.nan)[()]

    def evaluate(solved: Any, height: Any, phase: Any = 0.0) -> Any:
        if not isinstance(solved, np.ndarray):
            return of_one(solved, height, phase)
        keys = np.array([id(each) for each in solved.flat]).reshape(solved.shape)
        keys, height, phase = np.broadcast_arrays(keys, height, phase)
        found = np.empty(keys.shape)
        for key, each in {id(each): each for each in solved.flat}.items():
            cases = keys == key
            found[cases] = of_one(each, height[cases], phase[cases])
        return found[()]

    return evaluate


VELOCITY = Function("u", SPEED.dim, _of_each("velocity"), arity=(2, 3))
LOCAL_ACCELERATION = Function("∂u/∂t", ACCELERATION.dim, _of_each("acceleration"), arity=(3, 3))
