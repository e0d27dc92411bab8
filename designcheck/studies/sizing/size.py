"""size(): the least or the greatest value of an input at which every check passes."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

import attrs
import numpy as np

from designcheck.elements.base.models import RulesetLike
from designcheck.messages import InputError, Location, refuse
from designcheck.project.loading import ProjectLike
from designcheck.project.running import Progress, run_project
from designcheck.reading.kinds import Kind
from designcheck.reading.numerals import take_number, tidy
from designcheck.reading.units import parse_unit
from designcheck.studies.batches import count_workers
from designcheck.studies.results_table import ERROR, FAULT, STATUS, Array, ResultColumn
from designcheck.studies.sizing.results import Answer, Point, Sizing
from designcheck.studies.sizing.search import PassSearch, Samples
from designcheck.studies.study import Study, open_study
from designcheck.studies.sweep.cases import with_shared_unit
from designcheck.studies.variables import Variable, find_variable

DIGITS = 6  # of an answer with no step


def size(
    project: ProjectLike,
    vary: str,
    between: Sequence[Any],
    *,
    step: Any = None,
    greatest: bool = False,
    ruleset: RulesetLike | None = None,
    compare: Iterable[RulesetLike] | None = None,
    language: str | None = None,
    strict: bool = False,
    workers: int | None = None,
    progress: Progress | None = None,
) -> Sizing:
    """The least value of the input at the path `vary` at which the project passes, under each of its rulesets.

    With `step` the answer is a multiple of it. Unverified is not a pass.
    """
    loaded, source = open_study(project, ruleset, compare, language=language, strict=strict)
    answers: dict[str, Answer] = {}
    try:
        variable = find_variable(loaded, source.tree, vary)
        ends, spacing, kind = _read_range(variable, between, step)
        snap = partial(_snapped, spacing=spacing, unit=kind.factor())
        start, end = _on_steps(ends, spacing, snap)[:: -1 if greatest else 1]
        for each in loaded.rulesets:
            study = Study(source, loaded.rulesets, (each.name,), (variable,), strict, loaded.language)
            samples = PassSearch(study, start, end, snap, count_workers(workers), progress).run()
            answers[each.name] = _answer(study, samples, decides=not answers)
    except InputError as error:
        raise InputError(error.problems, loaded.language) from None
    return Sizing(loaded, variable, kind, ends, spacing, greatest, answers)


def _read_range(variable: Variable, between: Any, step: Any) -> tuple[tuple[float, float], float | None, Kind]:
    """The range, the step, and a kind that shows values in the unit that the range was typed in."""
    if variable.options:
        raise refuse("study.size_needs_number", path=variable.name)
    if isinstance(between, str | Mapping) or not hasattr(between, "__len__") or len(between) != 2:
        raise refuse("study.needs_two_ends", Location(path=("between",)))
    typed = with_shared_unit(list(between))
    low, high = sorted(variable.read(end, Location(path=("between",))) for end in typed)
    if low == high:
        raise refuse("study.needs_two_ends", Location(path=("between",)))
    if step is not None and variable.is_inclination(step):
        raise refuse("study.step_of_slope", Location(path=("step",)))
    spacing = 1.0 if variable.whole else None
    if step is not None and (spacing := variable.read(step, Location(path=("step",)))) <= 0:
        raise refuse("quantity.not_positive", Location(path=("step",)), text=str(step))
    return (low, high), spacing, _as_typed(variable, step if isinstance(step, str) else typed[1])


def _as_typed(variable: Variable, typed: Any) -> Kind:
    number = take_number(tidy(typed)) if isinstance(typed, str) else None
    try:
        plain = number and variable.kind.name and parse_unit(number[1])
    except InputError:
        plain = None
    if not number or not plain or plain.dim != variable.kind.dim:
        return variable.kind
    return attrs.evolve(variable.kind, shown=(number[1],) * len(variable.kind.shown))


def _snapped(values: Array, spacing: float | None, unit: float) -> Array:
    """The nearest multiples of the step, or else values that are printed exactly."""
    digits, values = (13, np.round(values / spacing) * spacing) if spacing else (DIGITS, values)
    return np.array([float(f"{float(f'{value / unit:.{digits}g}') * unit:.15g}") for value in values.tolist()])


def _on_steps(ends: tuple[float, float], spacing: float | None, snap: Callable[[Array], Array]) -> list[float]:
    if spacing is None:
        return list(ends)
    first, last = math.ceil(ends[0] / spacing - 1e-9), math.floor(ends[1] / spacing + 1e-9)
    if first > last:
        raise refuse("study.no_multiple", Location(path=("step",)))
    return list(snap(np.array([first * spacing, last * spacing])).tolist())


def _answer(study: Study, samples: Samples, *, decides: bool) -> Answer:
    """Every value that an answer names is run again as a whole project, so that the answer is a run's verdict."""
    status, ruleset = samples.table[STATUS], study.shown[0]

    def point(index: int) -> Point | None:
        if not 0 <= index < len(status):
            return None
        value = float(samples.values[index])
        try:
            project = study.project_at([value])
            own = tuple(each for each in project.rulesets if each.name == ruleset)
            return Point(value, run_project(attrs.evolve(project, rulesets=own)))
        except InputError:
            return Point(value, None, samples.table[FAULT][index])

    if run := samples.first_run():
        found = point(run[0])
        if not (found and found.status == "pass"):
            raise RuntimeError(f"{study.variables[0].name} passes on arrays and not in a run")
        last = float(samples.values[run[1]])
        return Answer(ruleset, found, point(run[0] - 1), last, point(run[1] + 1), idle=samples.idle)
    if decides and (status == ERROR).all():
        run_project(study.project_at([samples.values[len(status) // 2]]))  # raises the error, with its place
    utilisation = np.nan_to_num(samples.table[ResultColumn("utilisation")], nan=np.inf)
    return Answer(ruleset, nearest=point(int(np.lexsort((utilisation, status))[0])), idle=samples.idle)
