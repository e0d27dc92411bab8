"""All that can be typed in a workbook, each in one cell however many cases use it."""

from designcheck.elements.base.inputs import STRUCTURAL
from designcheck.formula.steps import Step
from designcheck.project.running import Run
from designcheck.reading.numerals import fold
from designcheck.reports.workbook.entries import InputCell, Keys, new_entry
from designcheck.reports.workbook.guards import Guard
from designcheck.reports.workbook.terms import CellPool, Term, any_of
from designcheck.rules.case import INSTALLATION
from designcheck.rules.results import Result


class Conditions:
    """`inputs` are under their keys in the project file, and `numbers` under their ruleset, element and step."""

    def __init__(self, run: Run, pool: CellPool, caption: str) -> None:
        self.pool, self.caption = pool, caption
        self.inputs: dict[Keys, InputCell] = {}
        self.numbers: dict[Keys, InputCell] = {}
        self.governing = run.ruleset
        for result in run.results:
            groups = {name for given in result.case.inputs.values() for name in given.within}
            for name, given in result.case.inputs.items():
                step = result.model.graph[name]
                typed = given.path and given.path[:2] != ("load_cases", INSTALLATION)
                if typed and given.path not in self.inputs and name not in groups and given.value != {}:
                    pool.row = (caption, ".".join(given.path))
                    self.inputs[given.path] = new_entry(pool, step, given.value, given)
        project = run.project
        records = ({} if project.sites else {("sites", ""): project.site}) | {
            (group, name): record
            for group in ("sites", "load_cases", "elements")
            for name, record in getattr(project, group).items()
        }
        self.guards: dict[Keys, Guard] = {}
        for keys, record in records.items():
            pool.row = (caption, ".".join(keys))
            # What a site does not have of its own is in the cells that the sites share.
            shared = {(*keys, *path[1:]): cell for path, cell in self.inputs.items() if path[0] == "site"}
            self.guards[keys] = Guard(record, keys, shared | self.inputs if keys[0] == "sites" else self.inputs)

    def of(self, result: Result) -> dict[str, InputCell]:
        """One case's inputs, by their names in its graph."""
        return {
            name: self.inputs[given.path] for name, given in result.case.inputs.items() if given.path in self.inputs
        }

    def number(self, result: Result, step: Step, value: float) -> InputCell:
        """A coefficient or a required factor. One that the project overrides is the same under every ruleset."""
        overridden = fold(step.name) in map(fold, result.subject.coefficients or ())
        key = (self.governing if overridden else result.ruleset, result.element, step.name)
        if key not in self.numbers:
            row, self.pool.row = self.pool.row, (self.caption, ".".join(key))
            self.numbers[key] = new_entry(self.pool, step, value)
            self.pool.row = row
        return self.numbers[key]

    def heading(self, result: Result) -> InputCell | None:
        """The one direction that a load case gives. Two may part, which changes what is worked out."""
        given = [entry for name, entry in self.of(result).items() if name in STRUCTURAL]
        return given[0] if len(given) == 1 and given[0].step.name.endswith("_direction") else None

    def turned(self, result: Result) -> Term:
        """Whether a direction has been changed that the formulas cannot follow."""
        given = [entry.changed for name, entry in self.of(result).items() if name in STRUCTURAL]
        return any_of(given if given[1:] else ())

    def guards_of(self, result: Result) -> list[Guard]:
        keys = (("sites", result.site), ("load_cases", result.load_case), ("elements", result.element))
        return [self.guards[each] for each in keys if each in self.guards]
