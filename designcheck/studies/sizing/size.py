"""size(): the value of an input at which every check passes, or the best combination of several."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, overload

import numpy as np

from designcheck.elements.base.models import RulesetLike
from designcheck.messages import InputError, Location, refuse
from designcheck.project.loading import ProjectLike
from designcheck.project.running import Progress, run_project
from designcheck.studies.batches import count_workers
from designcheck.studies.results_table import ERROR, FAULT, STATUS, Array, ResultColumn, ResultsTable
from designcheck.studies.scope import Scope
from designcheck.studies.sizing import several
from designcheck.studies.sizing.optimum import Optimum
from designcheck.studies.sizing.ranges import read_range
from designcheck.studies.sizing.results import Answer, Point, Sizing, point_at
from designcheck.studies.sizing.search import PassSearch, Samples, sizing_study
from designcheck.studies.study import Study, open_study
from designcheck.studies.variables import find_variable

Several = Mapping[str, Sequence[Any]] | list[Any] | tuple[Any, ...]


@overload
def size(
    project: ProjectLike, vary: str, between: Sequence[Any], *, minimise: None = None, **settings: Any
) -> Sizing: ...
@overload
def size(project: ProjectLike, vary: str, between: Sequence[Any], *, minimise: str, **settings: Any) -> Optimum: ...
@overload
def size(project: ProjectLike, vary: Several, between: Sequence[Any] | None = None, **settings: Any) -> Optimum: ...
def size(  # type: ignore[misc]
    project: ProjectLike,
    vary: str | Several,
    between: Sequence[Any] | None = None,
    *,
    step: Any = None,
    greatest: bool = False,
    minimise: str | None = None,
    designs: int = several.DESIGNS,
    ruleset: RulesetLike | None = None,
    compare: Iterable[RulesetLike] | None = None,
    language: str | None = None,
    units: str | None = None,
    strict: bool = False,
    workers: int | None = None,
    progress: Progress | None = None,
) -> Sizing | Optimum:
    """The least value of the input at the path `vary` at which the project passes, under each of its rulesets.

    With `step` the answer is a multiple of it. Unverified is not a pass.

    For several inputs, `vary` maps each path to (low, high) or (low, high, step). The answer is then the combination
    with the least mass, or the least of the value that `minimise` names, with the next best `designs`. Only the
    rulesets that are named in `compare` are sized beside the one that decides.
    """
    loaded, source = open_study(project, ruleset, compare, language=language, units=units, strict=strict)
    names, answers = [each.name for each in loaded.rulesets], dict[str, Answer]()
    try:
        ranges = [
            read_range(find_variable(loaded, source.tree, path), *rest) for path, *rest in _asked(vary, between, step)
        ]
        cores = count_workers(workers)
        if minimise is not None or not isinstance(vary, str):
            if greatest:
                raise refuse("study.size.greatest_of_one", Location(path=("greatest",)))
            chosen: dict[str, Any] = {"designs": designs, "workers": cores, "progress": progress}
            shown = names if compare else names[:1]
            return several.minimise(loaded, source, ranges, "mass" if minimise is None else minimise, shown, **chosen)
        [only] = ranges
        start, end = only.ends()[:: -1 if greatest else 1]
        for name in names:
            study = sizing_study(loaded, source, name, (only.variable,))
            samples = PassSearch(study, only, start, end, cores, progress).run()
            answers[name] = _answer(study, samples, decides=not answers)
    except InputError as error:
        raise InputError(error.problems, loaded.language) from None
    return Sizing(loaded, only, greatest, answers)


def _asked(vary: str | Several, between: Any, step: Any) -> Iterator[tuple[str, Any, Any]]:
    """Each path with its range and its step. They come together, or as lists of the same length."""
    if isinstance(vary, str):
        yield vary, between, step
    elif between is None and step is None:
        for each in ((path, *own) for path, own in vary.items()) if isinstance(vary, Mapping) else vary:
            if isinstance(each, str) or len(each) not in (3, 4):
                raise refuse("study.needs_two_ends", Location(path=("vary",)))
            yield each[0], each[1:3], each[3] if len(each) == 4 else None
    else:
        lists = (list(vary), between, [None] * len(vary) if step is None else step)
        if not all(isinstance(each, list | tuple) and len(each) == len(vary) for each in lists):
            raise refuse("study.size.one_range_each")
        yield from zip(*lists, strict=True)


def _answer(study: Study, samples: Samples, *, decides: bool) -> Answer:
    status, ruleset = samples.table[STATUS], study.shown[0]

    def point(index: int) -> Point | None:
        inside = 0 <= index < len(status)
        return point_at(study, [float(samples.values[index])], samples.table[FAULT][index]) if inside else None

    if run := samples.first_run():
        found = point(run[0])
        if not (found and found.status == "pass"):
            raise RuntimeError(f"{study.variables[0].name} passes on arrays and not in a run")
        last = float(samples.values[run[1]])
        return Answer(ruleset, found, point(run[0] - 1), last, point(run[1] + 1), idle=samples.idle)
    if decides and (status == ERROR).all():
        run_project(study.project_at([samples.values[len(status) // 2]]))  # raises the error, with its place
    return Answer(ruleset, nearest=point(_nearest(study, samples)), idle=samples.idle and not study.stages)


def _nearest(study: Study, samples: Samples) -> int:
    """The sample with the mildest verdict. Of those that were stopped early, a few are first worked out whole."""
    rows, table = np.arange(len(samples.values)), samples.table
    if study.stages:
        ranked = _ranked(table)
        tied = np.flatnonzero(_utilisation(table) == _utilisation(table)[ranked[0]])
        rows = np.unique([ranked[0], tied[len(tied) // 2], tied[-1]])
        table = study.assess(samples.values[None, rows], Scope(doubts="ranges"))
    return int(rows[_ranked(table)[0]])


def _utilisation(table: ResultsTable) -> Array:
    return np.nan_to_num(table[ResultColumn("utilisation")], nan=np.inf)


def _ranked(table: ResultsTable) -> Array:
    return np.lexsort((_utilisation(table), table[STATUS]))
