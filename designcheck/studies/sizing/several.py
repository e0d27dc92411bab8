"""Sizing over several inputs: the combination that passes with the least mass, or the least of any value."""

import math
from collections.abc import Sequence

import numpy as np

from designcheck.messages import Location, refuse
from designcheck.project.project import Project, Source
from designcheck.project.running import Progress, run_project
from designcheck.reading.digits import Amount
from designcheck.studies.results_table import ERROR, FAULT, STATUS, Array
from designcheck.studies.sizing.grid_search import GridSearch
from designcheck.studies.sizing.objective import Objective, find_objective
from designcheck.studies.sizing.optimum import Design, Optimum, Ranking
from designcheck.studies.sizing.ranges import SizeRange
from designcheck.studies.sizing.results import point_at
from designcheck.studies.sizing.search import sizing_study
from designcheck.studies.study import jobs_under
from designcheck.studies.sweep.cases import Cases, Factor
from designcheck.studies.vectorising import prepared

DESIGNS = 5
_COMBINATIONS, _FEWEST, _MOST = 2000, 8, 200  # aimed at, and values of an input, where a step was left out


def minimise(
    project: Project,
    source: Source,
    ranges: Sequence[SizeRange],
    name: str,
    rulesets: Sequence[str],
    *,
    designs: int,
    workers: int,
    progress: Progress | None,
) -> Optimum:
    if designs < 1:
        raise refuse("quantity.not_positive", Location(path=("designs",)), text=str(designs))
    ranges = _with_steps(ranges)
    cases = Cases(tuple(Factor((each.variable,), each.values()[None]) for each in ranges))
    results = [prepared(project, job) for job in jobs_under(project, rulesets[:1])]
    objective, answers = find_objective(project, results, ranges, name), dict[str, Ranking]()
    for ruleset in rulesets:
        study = sizing_study(project, source, ruleset, cases.variables)
        search = GridSearch(study, cases, workers, progress)
        answers[ruleset] = _ranking(search, ranges, objective, designs, decides=not answers)
    return Optimum(project, ranges, objective, cases.count, answers)


def _with_steps(ranges: Sequence[SizeRange]) -> tuple[SizeRange, ...]:
    """The inputs with no step share what the others leave of the combinations."""
    free = sum(each.step is None for each in ranges)
    left = _COMBINATIONS / math.prod(len(each.values()) for each in ranges if each.step)
    return tuple(each.in_round_steps(min(max(left ** (1 / (free or 1)), _FEWEST), _MOST)) for each in ranges)


def _ranking(
    search: GridSearch, ranges: Sequence[SizeRange], objective: Objective, count: int, *, decides: bool
) -> Ranking:
    cases, study, rows = search.cases, search.study, np.arange(search.cases.count)
    if objective.input is None:
        table = search.table(rows, objective.scope, search.progress)
        amounts, sound = objective.of(table), rows[table[STATUS] != ERROR]
    else:
        amounts, sound = cases.values(rows)[objective.input], rows
    if sound.size and np.isnan(amounts[sound]).all():
        id = "study.objective_missing" if objective.value else "study.no_mass"
        raise refuse(id, Location(path=("minimise",)), name=objective.name)

    def design(row: int, fault: str = "") -> Design:
        values = cases.values(np.array([row]))[:, 0].tolist()
        shown = {each.variable.name: each.shown(value) for each, value in zip(ranges, values, strict=True)}
        amount = None if np.isnan(amounts[row]) else Amount(float(amounts[row]), objective.kind)
        return Design(shown, amount, point_at(study, values, fault))

    ranked = sound[np.argsort(_rounded(amounts[sound]), kind="stable")]
    if best := list(map(design, search.passing(ranked, count))):
        if any(each.point.status != "pass" for each in best):
            raise RuntimeError("a design passes on arrays and not in a run")
        return Ranking(tuple(best), level=sound.size > 1 and not np.ptp(_rounded(amounts[sound])))
    row = search.nearest(ranked) if sound.size else cases.count // 2
    nearest = design(row, search.table(np.array([row]))[FAULT][0])
    if decides and nearest.run is None:
        run_project(study.project_at(cases.values(np.array([row]))[:, 0]))  # raises the error, with its place
    return Ranking((), nearest)


def _rounded(amounts: Array) -> Array:
    """So that a tie goes to the smaller inputs, and does not hang on the last bit."""
    mantissas, exponents = np.frexp(amounts)
    return np.asarray(np.ldexp(np.round(mantissas, 11), exponents))
