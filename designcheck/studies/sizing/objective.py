"""What sizing over several inputs makes least: the mass, a named value, or one of the inputs."""

from collections.abc import Sequence

import attrs
import numpy as np

from designcheck.messages import InputError, Location, Text, msg, nearest, refuse
from designcheck.project.project import Project
from designcheck.reading.kinds import MASS, Kind
from designcheck.reading.numerals import fold
from designcheck.reports.paths import keys_of, taken_name
from designcheck.studies.results_table import Array, ResultsTable
from designcheck.studies.scope import Scope
from designcheck.studies.sizing.ranges import SizeRange
from designcheck.studies.variables import ROOTS, find_variable
from designcheck.studies.vectorising import Prepared

_PLACE = Location(path=("minimise",))


@attrs.frozen
class Objective:
    """A value counts at its greatest over the sites and load cases, and is summed over `elements`."""

    name: str
    label: Text
    kind: Kind
    elements: tuple[str, ...] = ()
    value: str = ""  # a step's name. With neither this nor `input`, it is the mass
    results: frozenset[tuple[str, str, str]] = frozenset()
    input: int | None = None
    scope: Scope = Scope(checks=())  # what must be worked out to find it

    def of(self, table: ResultsTable) -> Array:
        """For each case, in SI units. NaN where it is missing."""
        own = {element: np.full(table.count, np.nan) for element in self.elements}
        for column, values in table.columns.items():
            is_mass = column.part == "mass" and not self.value and column.element in own
            if is_mass or (column.part == "value" and column.name == self.value and column.result in self.results):
                own[column.element] = np.fmax(own[column.element], values)
        known = [values for values in own.values() if not np.isnan(values).all()]
        return np.asarray(np.sum(known or [np.full(table.count, np.nan)], axis=0) * self.kind.factor("si"))


def find_objective(project: Project, results: Sequence[Prepared], ranges: Sequence[SizeRange], name: str) -> Objective:
    """With no element named, it is that of the elements whose inputs are varied, or else of all."""
    try:
        keys = list(keys_of(name))
    except InputError:
        raise refuse("study.bad_path", _PLACE, path=name[:100]) from None
    if len(keys) > 1 and fold(keys[0]) in ROOTS and fold(keys[0]) not in map(fold, project.elements):
        return _of_input(project, ranges, name)
    varied = [each.variable.path[1] for each in ranges if each.variable.path[0] == "elements"]
    element = taken_name(keys, project.elements) if len(keys) > 1 else None
    elements = (element,) if element else tuple(dict.fromkeys(varied or project.elements))
    results = [each for each in results if each.job.element in elements]
    for part in ("site", "load_case") if element else ():
        if len(keys) > 1 and (chosen := taken_name(keys, (getattr(each.job, part) for each in results))):
            results = [each for each in results if getattr(each.job, part) == chosen]
    if fold(typed := ".".join(keys)) == "mass":
        return Objective(name, msg("study.mass"), _unit_of_mass(ranges), elements)
    steps = {step.name: step for each in results for step in map(each.model.graph.__getitem__, each.model.order)}
    steps = {key: step for key, step in steps.items() if step.kind and step.role != "rule"}
    if not (step := steps.get(taken_name([typed], steps) or "")):
        hint = nearest(keys[-1], ["mass", *(key for key, step in steps.items() if step.role == "step")])
        raise refuse("study.unknown_objective", _PLACE, name=name[:60], hint=hint)
    if step.role == "step":  # a load has no value in lifting, nor a sling's tension in a storm
        results = [each for each in results if step.name in each.model.wanted[each.case.stage]] or results
    # A value that changes with the direction is given in that of the greatest horizontal force.
    turns = any("direction" in each.model.graph.ancestors([step.name]) for each in results)
    scope = Scope(checks=(), values=(step.name, "horizontal_force") if turns else (step.name,))
    chosen_results = frozenset((each.job.element, each.job.site, each.job.load_case) for each in results)
    return Objective(name, step.label, step.kind or MASS, elements, step.name, chosen_results, scope=scope)


def _of_input(project: Project, ranges: Sequence[SizeRange], name: str) -> Objective:
    variable = find_variable(project, project.source.tree, name)
    for index, each in enumerate(ranges):
        if each.variable.path == variable.path:
            return Objective(variable.name, variable.label, each.kind, input=index)
    raise refuse("study.objective_not_varied", _PLACE, path=variable.name)


def _unit_of_mass(ranges: Sequence[SizeRange]) -> Kind:
    return next((each.kind for each in ranges if each.kind.dim == MASS.dim), MASS)
