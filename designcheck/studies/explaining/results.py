"""What explain found, as objects and as JSON."""

from typing import Any

import attrs

from designcheck.messages import Text
from designcheck.messages.errors import dotted
from designcheck.project.project import Project
from designcheck.reading.digits import Amount
from designcheck.reading.quantities import as_pint
from designcheck.reading.specs import FORMAT
from designcheck.reports import data, summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.working import WorkingPages
from designcheck.reports.document import Block
from designcheck.reports.options import Options
from designcheck.rules.influences import Influence
from designcheck.rules.results import CheckResult, Result
from designcheck.studies.variables import path_of


@attrs.frozen
class Lever:
    """An input or a coefficient, by its path in the project, with pint quantities.

    At `break_even` the utilisation is 1. At `jumps_at` the verdict changes with no such value.
    """

    influence: Influence = attrs.field(repr=False)
    path: str
    elasticity: float | None

    @property
    def label(self) -> Text:
        return self.influence.step.label

    @property
    def value(self) -> Any:
        return _pint(self.influence.amount)

    @property
    def break_even(self) -> Any:
        return _pint(self._turn(jump=False))

    @property
    def jumps_at(self) -> Any:
        return _pint(self._turn(jump=True))

    def _turn(self, *, jump: bool) -> Amount | None:
        crossing = self.influence.crossing
        return self.influence.break_even if crossing and crossing.jump == jump else None

    def to_dict(self, language: str) -> dict[str, Any]:
        return {
            "path": self.path,
            "title": self.label.render(language),
            "value": data.quantity(self.influence.amount),
            "elasticity": self.elasticity,
            "break_even": data.quantity(self._turn(jump=False)),
            "jumps_at": data.quantity(self._turn(jump=True)),
            "searched": self.influence.searched,
        }


def _pint(amount: Amount | None) -> Any:
    return amount and as_pint(amount.value, amount.kind)


@attrs.frozen(eq=False, repr=False)
class Explanation:
    """One check of one `result`. `influences` are the numbers that move it, strongest first."""

    project: Project
    result: Result
    outcome: CheckResult
    _found: tuple[Influence, ...]
    top: int

    @property
    def check(self) -> str:
        return self.outcome.name

    @property
    def status(self) -> str:
        return self.outcome.status

    @property
    def utilisation(self) -> float | None:
        return self.outcome.utilisation

    @property
    def influences(self) -> list[Lever]:
        return [Lever(each, self._path(each), each.elasticity) for each in self._found]

    def _path(self, influence: Influence) -> str:
        if influence.step.role == "input":
            return path_of(self.result.case.inputs[influence.name])
        return dotted(("elements", self.result.element, "coefficients", influence.name))

    @property
    def options(self) -> Options:
        return Options(self.project.language, self.project.units)

    def working(self) -> list[Block]:
        """The check's working, as the report has it."""
        return list(WorkingPages(Localiser(self.options)).of(self.result, [self.outcome], values=False))

    def to_dict(self) -> dict[str, Any]:
        """The JSON's contents."""
        result, language = self.result, self.project.language
        whole = data.result_data(result, language)
        return {
            "format": FORMAT,
            **{key: whole[key] for key in ("ruleset", "element", "site", "load_case") if key in whole},
            "check": self.check,
            **whole["checks"][self.check],
            "warnings": [each for each in whole["warnings"] if self.check in each.get("affects", ())],
            "influences": [each.to_dict(language) for each in self.influences],
        }

    def __repr__(self) -> str:
        where = summary.where(self.result).render(self.project.language)
        return f"<Explanation of {self.check} ({where}): {self.status}, {summary.utilisation(self.outcome)}>"
