"""The solvers for the stream function's motion at a reef's top, and for the peak of Morison's force in it."""

import numpy as np

from designcheck.formula import Solution
from designcheck.sea.wave_solver import solve_wave

# From one trough through the crest to the next. They are closest at the crest, which is narrow in a long wave.
_EVEN = np.linspace(-1, 1, 161)
_PHASES = np.pi * _EVEN * (0.2 + 0.8 * np.abs(_EVEN))


def motion(height: float, solved_height: float, period: float, depth: float, gravity: float, top: float) -> Solution:
    solved = solve_wave("stream", height, solved_height, period, depth, gravity, 0.0)
    if not solved.converged:
        return solved
    flow = solved.values["wave"].flow(top, _PHASES)
    return Solution({"flow": flow, "crest_velocity": flow.velocity[_PHASES.size // 2]}, remark=solved.remark)


def peak(motion: Solution, along: float, across: float, drag: float, inertia: float) -> Solution:
    """`along` and `across` are the current's components. `drag` is ½ρ·CD·A, and `inertia` is ρ·CM·V."""
    flow = motion.values["flow"]
    u = flow.velocity + along
    pull = drag * np.hypot(u, across)
    force = np.hypot(pull * u + inertia * flow.acceleration, pull * across)
    at = int(np.clip(force.argmax(), 1, force.size - 2))
    before, best, after = force[at - 1 : at + 2]
    bend = 2 * best - before - after
    between = best + (after - before) ** 2 / (8 * bend) if bend > 0 and best == force.max() else force.max()
    return Solution({"force": between})
