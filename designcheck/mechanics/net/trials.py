"""The net solved on one mesh: at rest in a current, or through as many waves as it takes to settle."""

import math
from typing import NamedTuple

import attrs
import numpy as np

from designcheck.mechanics.net.balance import State
from designcheck.mechanics.net.grouping import grouped
from designcheck.mechanics.net.measures import Measures, measure, worst
from designcheck.mechanics.net.netting import Floats, KnotMesh, Netting
from designcheck.mechanics.net.steady import Hanging
from designcheck.mechanics.net.stepping import Stepper
from designcheck.mechanics.net.water import Water, Waves

MOST_WAVES = 20
SETTLED = 0.01  # the most that one more wave may add to the worst values


@attrs.frozen(eq=False)
class Trial:
    """`places` is the shape when the foot is highest, and `at_rest` holds the measures in the current alone.

    In waves, `history` has the time and the measures at each step, and `shapes` the shapes in the last wave.
    `failure` is the key of the reason why there is no answer.
    """

    mesh: KnotMesh
    measures: Measures
    at_rest: Measures
    places: Floats
    iterations: int
    residual: float
    failure: str = ""
    history: tuple[tuple[float, Measures], ...] = ()
    shapes: tuple[Floats, ...] = ()

    @property
    def work(self) -> float:
        return self.iterations * self.mesh.effort


class Changes(NamedTuple):
    """Relative changes: the greater of the two heights', the force's, and that of the twine's tension."""

    height: float
    force: float
    twine: float


def changes(net: Netting, old: Measures, new: Measures) -> Changes:
    """A height counts as at least a tenth of the net's, and a force as at least a thousandth of its weight."""

    def change(name: str, least: float) -> float:
        a, b = getattr(old, name), getattr(new, name)
        return float(abs(a - b) / max(abs(b), least, 1e-6))

    weight = (net.sinker_weight + abs(net.twine_weight) * net.height / net.bar_length) * net.width
    heights = (change(name, net.height / 10) for name in ("effective_height", "shallowest_foot"))
    return Changes(max(heights), change("net_force", weight / 1000), change("twine_tension", 0))


def in_current(net: Netting, water: Water, fineness: float, work: float = math.inf) -> Trial:
    return _at_rest(Hanging(net, grouped(net, fineness), water, water.speed), work)[0]


def _at_rest(hanging: Hanging, work: float) -> tuple[Trial, State]:
    state = hanging.settle(work)
    found = measure(hanging, state, hanging.loads(state.places).forces)
    failure = "" if state.converged else "too_long" if state.iterations * hanging.mesh.effort >= work else "no_balance"
    return Trial(hanging.mesh, found, found, state.places, state.iterations, state.residual, failure), state


def in_waves(net: Netting, water: Water, waves: Waves, fineness: float, work: float = math.inf) -> Trial:
    """A finer mesh has shorter time steps too. The first wave, which grows from nothing, is not counted."""
    along = waves.wave.length / max(abs(math.sin(waves.direction)), 1e-9)
    hanging = Hanging(net, grouped(net, fineness, along / (2 * fineness)), water, water.speed + waves.fastest)
    start, state = _at_rest(hanging, work)
    if start.failure:
        return start

    at_rest, allowed = start.measures, work / hanging.mesh.effort - state.iterations
    stepper, steps = Stepper(hanging, state, waves), 4 * round(2 * fineness)
    history, shapes, failure, residual = [(0.0, at_rest)], [state.places], "unsettled", 0.0
    found = at_rest
    for count in range(1, MOST_WAVES * steps + 1):
        if not stepper.advance(waves.wave.period / steps, allowed):
            failure = "too_long" if stepper.iterations > allowed else "step_failed"
            break
        now = stepper.now
        history.append((now.time, measure(hanging, now.state, now.loads)))
        shapes.append(now.state.places)
        residual = max(residual, now.state.residual)
        if count % steps == 0 and count > steps:
            last, found = found, worst([measures for _, measures in history[steps:]])
            if count > 2 * steps and max(changes(net, last, found)) <= SETTLED:
                failure = ""
                break
    highest = int(np.argmin([measures.shallowest_foot for _, measures in history]))
    iterations = state.iterations + stepper.iterations
    return Trial(
        hanging.mesh, found, at_rest, shapes[highest], iterations, residual, failure, (*history,), (*shapes[-steps:],)
    )
