"""One check of a project, tried with other values of its inputs. A value that the file would refuse gives NaN."""

from collections.abc import Collection, Mapping, Sequence

import attrs
import numpy as np

from designcheck.messages import InputError
from designcheck.project.project import Project, Source
from designcheck.project.running import jobs_of, prepare_job
from designcheck.rules.influences import Influence, Trial, on_arrays, utilisations
from designcheck.rules.results import Result
from designcheck.studies.results_table import Array
from designcheck.studies.study import Study
from designcheck.studies.variables import Variable, find_variable, path_of
from designcheck.studies.vectorising import Prepared, refused_values, takes_arrays


class Trials:
    """Most numbers go in as arrays. For the rest, such as a soil layer's, the project is edited and read again."""

    def __init__(self, project: Project, source: Source, result: Result, influences: Sequence[Influence]) -> None:
        self.project, self.source, self.result = project, source, result
        own = (result.element, result.site, result.load_case)
        self.job = next(job for job in jobs_of(project) if (job.element, job.site, job.load_case) == own)
        self.prepared = [Prepared(self.job, result.model, result.case)]
        inputs = ((each.name, result.case.inputs[each.name]) for each in influences if each.step.role == "input")
        self.variables = {name: find_variable(project, source.tree, path_of(given)) for name, given in inputs}
        self.edited = {name for name, each in self.variables.items() if not takes_arrays(project, self.prepared, each)}
        self._whole, self._held = on_arrays(result), on_arrays(result, held=True)

    def whole(self, arrays: Mapping[str, Array], checks: Collection[str]) -> Mapping[str, Array]:
        """In the worst direction and at the worst water level for each value."""
        return self._tried(self._whole, arrays, checks)

    def held(self, arrays: Mapping[str, Array], checks: Collection[str]) -> Mapping[str, Array]:
        """In the condition that governs now."""
        return self._tried(self._held, arrays, checks)

    def _tried(self, trial: Trial, arrays: Mapping[str, Array], checks: Collection[str]) -> dict[str, Array]:
        count = len(next(iter(arrays.values())))
        found, left = {check: np.full(count, np.nan) for check in checks}, np.ones(count, bool)
        for name in self.edited.intersection(arrays):
            for case in np.flatnonzero(arrays[name] != self.result.case.inputs[name].value):
                left[case] = False
                for check, own in self._reread(self.variables[name], arrays[name][case], checks).items():
                    found[check][case] = own[0]
        arrays = {name: values for name, values in arrays.items() if name not in self.edited}
        for name in self.variables.keys() & arrays.keys():
            for refused, _, _ in refused_values(self.project, self.prepared, [self.variables[name]], [arrays[name]]):
                left[refused] = False
        if arrays and left.any():
            for check, own in trial({name: values[left] for name, values in arrays.items()}, checks).items():
                found[check][left] = own
        return found

    def _reread(self, variable: Variable, value: float, checks: Collection[str]) -> dict[str, Array]:
        try:
            project = Study(self.source, self.project.rulesets, (), (variable,)).project_at([value])
            model, case = prepare_job(project, attrs.evolve(self.job, ruleset=project.rulesets[0]))
        except InputError:
            return {}
        return utilisations(model, case, checks, memo=dict(self.result.evaluation.memo))
