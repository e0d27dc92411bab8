"""The net solved on one mesh: at rest in a current, or through as many waves as it takes to settle."""

import math

import attrs
import numpy as np

from designcheck.mechanics.net.grouping import grouped
from designcheck.mechanics.net.measures import Measures, measure, worst
from designcheck.mechanics.net.netting import Floats, Mesh, Netting
from designcheck.mechanics.net.steady import Hanging
from designcheck.mechanics.net.stepping import Stepper
from designcheck.mechanics.net.water import Water, Waves

MOST_WAVES = 20
MOST_ITERATIONS = 15_000
SETTLED = 0.01  # the most that one more wave may add to the worst values


@attrs.frozen(eq=False)
class Trial:
    """`places` is the shape when the foot is highest, and `at_rest` holds the measures in the current alone.

    In waves, `history` has the time and the measures at each step, and `shapes` the shapes in the last wave.
    `failure` is the key of the reason why there is no answer.
    """

    mesh: Mesh
    measures: Measures
    at_rest: Measures
    places: Floats
    iterations: int
    residual: float
    failure: str = ""
    history: tuple[tuple[float, Measures], ...] = ()
    shapes: tuple[Floats, ...] = ()


def changes(net: Netting, old: Measures, new: Measures) -> tuple[float, float]:
    """The greatest relative change in the heights and the force, and that in the twine's tension.

    A height counts as at least a tenth of the net's, and a force as at least a thousandth of the sinkers' weight.
    """

    def change(name: str, least: float) -> float:
        a, b = getattr(old, name), getattr(new, name)
        return float(abs(a - b) / max(abs(b), least, 1e-6))

    weight = (net.sinker_weight + abs(net.twine_weight) * net.height / net.bar_length) * net.width
    heights = (change(name, net.height / 10) for name in ("effective_height", "shallowest_foot"))
    return max(*heights, change("net_force", weight / 1000)), change("twine_tension", 0)


def in_current(net: Netting, water: Water, fineness: float) -> Trial:
    hanging = Hanging(net, grouped(net, fineness), water, water.speed)
    state = hanging.settle()
    found = measure(hanging, state, hanging.loads(state.places).forces)
    failure = "" if state.converged else "no_balance"
    return Trial(hanging.mesh, found, found, state.places, state.iterations, state.residual, failure)


def in_waves(net: Netting, water: Water, waves: Waves, fineness: float) -> Trial:
    """A finer mesh has shorter time steps too. The first wave, which grows from nothing, is not counted."""
    along = waves.wave.length / max(abs(math.sin(waves.direction)), 1e-9)
    hanging = Hanging(net, grouped(net, fineness, along / (2 * fineness)), water, water.speed + waves.fastest)
    state = hanging.settle()
    at_rest = measure(hanging, state, hanging.loads(state.places).forces)
    if not state.converged:
        return Trial(hanging.mesh, at_rest, at_rest, state.places, state.iterations, state.residual, "no_balance")

    stepper, steps = Stepper(hanging, state, waves), 4 * round(2 * fineness)
    history, shapes, failure, residual = [(0.0, at_rest)], [state.places], "unsettled", 0.0
    found = at_rest
    for count in range(1, MOST_WAVES * steps + 1):
        if stepper.iterations > MOST_ITERATIONS or not stepper.advance(waves.wave.period / steps):
            failure = "step_failed"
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
