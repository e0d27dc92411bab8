"""A real net, solved on finer and finer groupings of its meshes until the answer stays still."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import attrs

from designcheck.formula import Solution
from designcheck.mechanics.net.grouping import grouped
from designcheck.mechanics.net.netting import Netting
from designcheck.mechanics.net.trials import Trial, changes, in_current, in_waves
from designcheck.mechanics.net.water import Water, Waves
from designcheck.messages import msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import FORCE, LENGTH

# About the number of rows of bars in each trial.
IN_CURRENT = (6, 12, 24, 48)
IN_WAVES = (4, 6, 9, 13)
FEW_KNOTS = 600  # in a current, a net with no more is solved whole
# The most work on all the trials of one net, as Mesh.effort counts it. That bounds the memory too.
WORK_IN_CURRENT = 15
WORK_IN_WAVES = 25


def solve_net(
    *,
    depth: float,
    density: float,
    speed: float,
    current_direction: float,
    exponent: float,
    target: float,
    panels: float,
    wave: Solution | None = None,
    wave_direction: float = 0.0,
    **netting: Any,
) -> Solution:
    """The values are the Measures of the finest trial. Refining stops once they change by `target` or less."""
    net, water = Netting(panels=round(panels), **netting), Water(depth, density, speed, current_direction, exponent)
    if wave is not None and wave.values["crest"] > 0:
        solve = partial(in_waves, net, water, Waves(wave.values["wave"], wave_direction))
        return _solution(net, refine(net, solve, IN_WAVES, target, WORK_IN_WAVES))
    if not (speed or net.sinker_weight or net.twine_weight):
        return Solution({}, converged=False, remark=msg("net.solver.no_load"))
    levels = (FEW_KNOTS, *IN_CURRENT) if net.knots * net.modelled_panels <= FEW_KNOTS else IN_CURRENT
    return _solution(net, refine(net, partial(in_current, net, water), levels, target, WORK_IN_CURRENT))


def refine(
    net: Netting, solve: Callable[[float, float], Trial], levels: Sequence[float], target: float, work: float
) -> list[Trial]:
    """The trials that converged, from coarse to fine. If they are too few to judge by, one that failed follows."""
    trials: list[Trial] = []
    failed: list[Trial] = []
    for fineness in levels:
        if len(trials) > 1 and 1.5 * trials[-1].iterations * grouped(net, fineness).effort > work:
            break
        trial = solve(fineness, work)
        work -= trial.work
        if trial.failure:
            failed.append(trial)
            if len(failed) > 1 or work <= 0:
                break
            continue
        trials.append(_with_one_twine(net, trials[-1] if trials else trial, trial))
        if _is_exact(trial):
            return trials
        if len(trials) > 1:
            height, force, twine = changes(net, trials[-2].measures, trials[-1].measures)
            if max(height, force) <= target and (twine <= 5 * target or len(trials) > 2):
                break
    return trials if len(trials) > 1 else trials + failed[-1:]


def _is_exact(trial: Trial) -> bool:
    return trial.mesh.whole and not trial.history


def _with_one_twine(net: Netting, coarse: Trial, fine: Trial) -> Trial:
    """In a diamond mesh the load of a side or a corner gathers in a single twine, however fine the mesh is.

    So a bar's tension is a fixed part and a part for each twine, and the two trials are extrapolated to one twine.
    With one grouping only, all of it is taken as fixed.
    """
    many, few = float(coarse.mesh.twines[0]), float(fine.mesh.twines[0])
    if net.shape != "diamond" or fine.mesh.whole:
        return fine
    high, low = coarse.measures.bar_tension, fine.measures.bar_tension
    each = (high - low) / (many - few) if many > few else 0
    one = min(max(low - each * (few - 1), low / few), low)
    return attrs.evolve(fine, measures=fine.measures._replace(twine_tension=one))


def _solution(net: Netting, trials: Sequence[Trial]) -> Solution:
    last = trials[-1]
    compared = len(trials) > 1 and not _is_exact(last)
    coarse, tension = trials[-2 if compared else -1].measures, last.measures.twine_tension
    rise, moved = max(tension - coarse.twine_tension, 0), changes(net, coarse, last.measures)
    values = {
        **last.measures._asdict(),
        # A long bar has the tension of its middle, short of that at its top. What refining added is added again.
        # From the third trial on, one that fell may rise again, so the one before is kept.
        "twine_tension": max(tension + rise, coarse.twine_tension if len(trials) > 2 else 0),
        "steady_force": last.at_rest.normal_force,
        "refinement_change": max(moved.height, moved.force),
        "force_change": moved.force,
        "foot_shift": abs(coarse.shallowest_foot - last.measures.shallowest_foot),
        "twine_rise": rise / tension if rise else 0.0,
        "real_knots": net.knots * net.panels,
        "model_knots": last.mesh.size,
        "net": net,
        "trials": trials,
    }
    knots = {"real": f"{net.knots * net.panels:,}", "model": f"{last.mesh.size:,}"}
    if last.failure:
        remark = msg(f"net.solver.{last.failure}", waves=len(last.history) // max(len(last.shapes), 1), **knots)
    elif last.history:
        steps = len(last.shapes)
        remark = msg("net.solver.stepped", steps=steps, waves=len(last.history) // steps, **knots)
    else:
        remark = msg("net.solver.grouped" if compared else "net.solver.whole", **knots)
    if compared and not last.failure:
        size = f"{trials[-2].mesh.size:,}"
        height, force = Amount(coarse.effective_height, LENGTH), Amount(coarse.net_force, FORCE)
        remark = msg("net.solver.coarser", method=remark, coarse=size, height=height, force=force)
    return Solution(values, not last.failure, last.iterations, last.residual, remark)
