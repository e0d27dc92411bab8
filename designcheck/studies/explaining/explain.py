"""explain(): one check's working, and the numbers that move it most."""

import math
import time
from collections.abc import Iterator, Sequence

import attrs
import numpy as np

from designcheck.elements.base.models import RulesetLike
from designcheck.messages import InputError, Location, refuse
from designcheck.project.loading import ProjectLike
from designcheck.project.running import Progress
from designcheck.reports import summary
from designcheck.rules import break_even
from designcheck.rules.break_even import Crossing, Search
from designcheck.rules.influences import Influence, numbers_in, search
from designcheck.studies.explaining.choosing import chosen_check
from designcheck.studies.explaining.results import Explanation
from designcheck.studies.explaining.trials import Trials
from designcheck.studies.study import open_study

TOP = 10
PATIENCE = 20.0  # seconds of solving, after which no further break-even is searched for
_SLOW = 0.2  # seconds for a solution, above which an elasticity is taken from one side


def explain(
    project: ProjectLike,
    target: str | None = None,
    *,
    site: str | None = None,
    top: int = TOP,
    ruleset: RulesetLike | None = None,
    language: str | None = None,
    units: str | None = None,
    strict: bool = False,
    progress: Progress | None = None,
) -> Explanation:
    """The check that governs a project, or the part of it that `target` names as ELEMENT[.CASE[.CHECK]].

    Every input and coefficient that it rests on gets an elasticity. Of those that feed a solver, only the `top`
    strongest get a break-even value.
    """
    loaded, source = open_study(project, ruleset, [], language=language, units=units, strict=strict)
    try:
        if top < 1:
            raise refuse("quantity.not_positive", Location(path=("top",)), text=str(top))
        found = chosen_check(loaded, target, site, progress)
        numbers = _typable(found)
        trials = Trials(loaded, source, found.result, numbers)
    except InputError as error:
        raise InputError(error.problems, loaded.language) from None
    plain = [each for each in numbers if not each.solved and each.name not in trials.edited]
    scans = search(plain, [break_even.scan(each.present) for each in plain], trials.whole)
    done = [
        attrs.evolve(each, elasticity=e, crossing=c, searched=True) for each, (e, c) in zip(plain, scans, strict=True)
    ]
    costly = [attrs.evolve(each, solved=True) for each in numbers if each not in plain]
    ranked = sorted((*done, *_with_elasticities(costly, trials, progress)), key=_strength)
    ranked = sorted(_with_break_evens(ranked, top, trials, progress), key=_strength)
    moving = (each for each in ranked if each.elasticity or each.crossing or not each.searched)
    return Explanation(loaded, found.result, found.check, tuple(moving), top)


def _typable(found: summary.Found) -> list[Influence]:
    """Those that a project can set. A check's factor is the ruleset's, and a value with no path is worked out."""
    inputs = found.result.case.inputs
    numbers = numbers_in(found.result, found.check)
    return [
        each for each in numbers if each.step.role == "coefficient" or (each.name in inputs and inputs[each.name].path)
    ]


def _strength(influence: Influence) -> tuple[float, float]:
    return -round(abs(influence.elasticity or 0), 4), influence.distance


def _with_elasticities(numbers: Sequence[Influence], trials: Trials, progress: Progress | None) -> Iterator[Influence]:
    start, central = time.process_time(), True
    for done, each in enumerate(numbers, 1):
        [slope] = search([each], [break_even.elasticity(each.present, central=central)], trials.held)
        central = central and time.process_time() - start < 2 * _SLOW * (done + 1)
        if progress:
            progress(done, 2 * len(numbers))
        yield attrs.evolve(each, elasticity=slope, searched=slope == 0)


def _with_break_evens(
    ranked: list[Influence], top: int, trials: Trials, progress: Progress | None
) -> Iterator[Influence]:
    """A check that fails outright has no elasticities to rank by, so each number is searched."""
    start, chosen = time.process_time(), ranked if ranked and math.isinf(ranked[0].present) else ranked[:top]
    for done, each in enumerate(ranked, 1):
        if each.searched or each not in chosen or time.process_time() - start > PATIENCE:
            yield each
            continue
        [crossing] = search([each], [break_even.follow(each.present, each.elasticity)], trials.held)
        if each.name not in trials.edited and (each.check.angle or each.check.level or each.check.calm):
            [crossing] = search([each], [_in_every_condition(each, crossing)], trials.whole)
        if progress:
            progress(len(chosen) + done, 2 * len(chosen))
        yield attrs.evolve(each, crossing=crossing, searched=True)


def _in_every_condition(influence: Influence, held: Crossing | None) -> Search[Crossing | None]:
    """Another direction or water level may govern at the value that was found for the present one."""
    if held and not held.jump and abs((yield np.array([held.shift]))[0] - 1) < 3e-4:
        return held
    return (yield from break_even.follow(influence.present, influence.elasticity))
