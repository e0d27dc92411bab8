"""What sizing over several inputs found, as objects, as JSON and in words."""

from collections.abc import Iterator, Mapping
from typing import Any

import attrs

from designcheck.messages import Text, joined, msg
from designcheck.project.project import Project
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reading.quantities import as_pint
from designcheck.reading.specs import FORMAT
from designcheck.reports import data, summary
from designcheck.studies.sizing.objective import Objective
from designcheck.studies.sizing.ranges import SizeRange
from designcheck.studies.sizing.results import Point, check_data


@attrs.frozen(eq=False)
class Design:
    """One combination, and its run as a whole project. `amounts` are the inputs by their paths."""

    amounts: Mapping[str, Amount]
    amount: Amount | None
    point: Point

    @property
    def values(self) -> dict[str, Any]:
        return {path: as_pint(amount.value, amount.kind) for path, amount in self.amounts.items()}

    @property
    def objective(self) -> Any:
        return self.amount and as_pint(self.amount.value, self.amount.kind)

    @property
    def run(self) -> Run | None:
        return self.point.run

    def to_dict(self) -> dict[str, Any]:
        values = {path: data.quantity(amount) for path, amount in self.amounts.items()}
        return {"values": values, "objective": data.quantity(self.amount), **check_data(self.point.governing)}


@attrs.frozen(eq=False)
class Ranking:
    """Under one ruleset: the designs that pass, best first, or else the `nearest`.

    It is `level` where the objective is the same in every combination.
    """

    designs: tuple[Design, ...]
    nearest: Design | None = None
    level: bool = False


@attrs.frozen(eq=False, repr=False)
class Optimum:
    """`values`, `objective`, `governing` and `run` are those of the best design, and None if nothing passes."""

    project: Project
    ranges: tuple[SizeRange, ...]
    minimised: Objective
    combinations: int
    answers: Mapping[str, Ranking]

    @property
    def answer(self) -> Ranking:
        return self.answers[self.project.rulesets[0].name]

    @property
    def designs(self) -> tuple[Design, ...]:
        """The best design and the next best, under the ruleset that decides."""
        return self.answer.designs

    @property
    def values(self) -> dict[str, Any] | None:
        """Each input by its path, as a pint quantity."""
        return self.designs[0].values if self.designs else None

    @property
    def objective(self) -> Any:
        return self.designs[0].objective if self.designs else None

    @property
    def governing(self) -> str | None:
        found = self.designs[0].point.governing if self.designs else None
        return found.check.name if found else None

    @property
    def run(self) -> Run | None:
        return self.designs[0].run if self.designs else None

    def to_dict(self) -> dict[str, Any]:
        """The JSON's contents."""
        answers = {name: self._answer_data(name, answer) for name, answer in self.answers.items()}
        asked = {"minimise": self.minimised.name, "vary": list(map(_range_data, self.ranges))}
        own = answers[self.project.rulesets[0].name]
        return {"format": FORMAT, **own, **asked, "combinations": self.combinations, "rulesets": answers}

    def _answer_data(self, ruleset: str, answer: Ranking) -> dict[str, Any]:
        designs, nearest = [each.to_dict() for each in answer.designs], None
        best = designs[0] if designs else {"values": None, "objective": None, **check_data(None)}
        if answer.nearest:
            point = answer.nearest.point
            why = {"warnings": point.flags(), "message": point.reason().render(self.project.language)}
            nearest = {**answer.nearest.to_dict(), "status": point.status, **why}
        alone = (
            {"value": best["values"] and best["values"][self.ranges[0].variable.name]} if len(self.ranges) == 1 else {}
        )
        return {**alone, **best, "ruleset": ruleset, "next_best": designs[1:], "nearest": nearest}

    def remarks(self, answer: Ranking) -> Iterator[Text]:
        """What to know beside the table of designs."""
        if answer.nearest:
            settings = (
                msg("study.size.setting", path=path, value=each) for path, each in answer.nearest.amounts.items()
            )
            yield msg("study.size.nearest", value=joined(settings), reason=answer.nearest.point.reason())
            if (found := answer.nearest.point.governing) and found.check.status == "fail" and found.check.utilisation:
                yield msg("study.size.utilisation", utilisation=summary.utilisation(found.check))
        elif answer.level:
            yield msg("study.size.level", label=self.minimised.label)
        for each in self.ranges if answer.designs else ():
            if (value := answer.designs[0].amounts[each.variable.name]).value in (ends := each.ends()) and ends[
                0
            ] != ends[1]:
                yield msg("study.size.at_end", path=each.variable.name, value=value)

    def __repr__(self) -> str:
        amounts = self.designs[0].amounts if self.designs else {}
        found = ", ".join(f"{path} = {amount.render()}" for path, amount in amounts.items())
        return f"<Optimum for {self.minimised.name}: {found or None}>"


def _range_data(each: SizeRange) -> dict[str, Any]:
    low, high, step = (data.quantity(Amount(value, each.kind)) for value in (*each.between, each.step or 0))
    return {"path": each.variable.name, "between": [low, high], "step": step}
