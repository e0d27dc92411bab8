"""One case's assessment as a Result, or as the input error that it turns out to be."""

import math
from collections.abc import Iterator
from typing import Any

import attrs
import numpy as np

from designcheck.formula.evaluation import Evaluation
from designcheck.formula.masks import Mask
from designcheck.formula.solving import Memo
from designcheck.messages import InputError, Location, Problem, joined, msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import ANGLE, NUMBER, kind_of
from designcheck.reading.numerals import fold
from designcheck.rules.case import Case
from designcheck.rules.flags import holds
from designcheck.rules.model import Model
from designcheck.rules.notices import digits_to_decide, explain, filled
from designcheck.rules.results import CheckResult, Notice, Result
from designcheck.rules.verdicts import Assessment, Outcome, Status


def judge(
    model: Model,
    case: Case,
    ruleset: str,
    subject: Any,
    *,
    strict: bool = False,
    checks: bool = True,
    memo: Memo | None = None,
) -> Result:
    found = _Judge(Assessment(model, case, strict=strict, checks=checks, memo=memo))
    if found.assessment.refused.any():
        raise InputError(found.refusals())
    return found.result(ruleset, subject)


def unmet_requirements(model: Model, case: Case) -> list[Problem]:
    """The input errors that show without solving anything."""
    plain = tuple(each for each in model.requirements if not model.needs_solver(each.step))
    bare = attrs.evolve(model, requirements=plain, wanted={case.stage: []})
    return list(_Judge(Assessment(bare, case, checks=False)).refusals())


class _Judge:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.model, self.case = assessment, assessment.model, assessment.case
        self.rows: dict[int, Evaluation] = {}

    def facing(self, row: int) -> Evaluation:
        """The calculation in one of the directions."""
        whole = self.assessment.evaluation
        if len(self.case.directions) > 1 and row not in self.rows:
            self.rows[row] = whole.changed({"direction": self.case.directions[row]})
        return self.rows.get(row, whole)

    def where(self, mask: Mask) -> Evaluation:
        """The calculation in a direction in which the mask holds, the main one if it can."""
        rows, main = np.broadcast_to(mask, self.assessment.shape)[:, 0], int(self.assessment.row[0])
        return self.facing(main if rows[main] else int(np.argmax(rows)))

    def place_of(self, names: tuple[str, ...]) -> Location:
        given = (self.case.inputs[name] for name in names if name in self.case.inputs)
        return next((each.place for each in given if not each.default), self.case.place)

    def refusals(self) -> Iterator[Problem]:
        for requirement in self.model.requirements:
            if requirement.step in self.assessment.unmet:
                evaluation = self.where(self.assessment.unmet[requirement.step])
                message = filled(requirement.message, evaluation, digits_to_decide(evaluation, requirement.step))
                yield Problem(message, self.place_of(requirement.at))
        for flag in self.assessment.flags:
            if flag.cause == "refused":
                for problem in self.where(flag.mask)[flag.affects[0]].problems:
                    # A solver may give an input's name in place of a place.
                    named = not problem.place.file and set(problem.place.path) & set(self.case.inputs)
                    placed = problem.place != Location() and not named
                    yield problem if placed else Problem(problem.message, self.place_of(problem.place.path))

    def result(self, ruleset: str, subject: Any) -> Result:
        found, graph = self.assessment, self.model.graph
        evaluation = self.facing(int(found.row[0]))
        needed = {*found.reach, *self.overrides_in_rules()}
        used = [name for name in self.model.order if name in needed]
        shown = {name: _amount(evaluation, name) for name in used if graph[name].role in ("step", "coefficient")}
        where: dict[str, Any] = {key: getattr(self.case, key) for key in ("element", "load_case", "site")}
        return Result(
            ruleset,
            Status(int(found.status[0])).word,
            {name: amount for name, amount in shown.items() if amount},
            {name: self.check(outcome) for name, outcome in found.checks.items()},
            tuple(attrs.evolve(each, **where) for each in self.warnings()),
            tuple(self.remarks("notes")),
            tuple(notice.text for notice in self.remarks("not_covered")),
            self.case,
            self.model,
            evaluation,
            frozenset(used),
            subject,
        )

    def overrides_in_rules(self) -> list[str]:
        """The overrides that were consulted, if only by a range. One of those can change a verdict too."""
        overrides = [name for name, entry in self.model.coefficients.items() if entry.override]
        if not overrides:
            return []
        whole = self.assessment.evaluation
        reach = whole.reach({name: np.True_ for name in whole.values if whole.graph[name].role == "rule"})
        return [name for name in overrides if name in reach]

    def missing(self, outcome: Outcome) -> tuple[str, ...]:
        evaluation = self.facing(int(outcome.row[0]))
        parts = map(outcome.rule.part, ("applies", "demand", "capacity", "factor", "fails_when"))
        return tuple(dict.fromkeys(name for part in parts for name in evaluation.of(part).missing))

    def check(self, outcome: Outcome) -> CheckResult:
        rule, row, status = outcome.rule, int(outcome.row[0]), Status(int(outcome.status[0]))
        evaluation, utilisation = self.facing(row), float(outcome.utilisation[0])
        demand, capacity, factor = (_amount(evaluation, rule.part(part)) for part in ("demand", "capacity", "factor"))
        kinds = [self.model.graph[rule.part(part)].kind for part in ("demand", "capacity")]
        kind = max(filter(None, kinds), key=lambda each: (each is not NUMBER, each != kind_of(each.dim)))
        forced = status == Status.FAIL and holds(evaluation, rule.part("fails_when"))
        return CheckResult(
            rule,
            status.word,
            (demand and Amount(demand.value, kind), capacity and Amount(capacity.value, kind)),
            factor.value if factor else None,
            None if math.isnan(utilisation) else utilisation,
            Amount(self.case.directions[row], ANGLE) if self.case.searched else None,
            self.missing(outcome) if status == Status.NOT_CHECKED else (),
            filled(rule.failure, evaluation) if forced else None,
            evaluation,
            bool(self.assessment.essential(rule)[0]),
        )

    def warnings(self) -> Iterator[Notice]:
        found = self.assessment
        for flag in found.flags:
            if flag.id in found.raised:
                made = (name for name, outcome in found.checks.items() if outcome.status[0] > Status.NOT_CHECKED)
                affects = tuple(name for name in made if np.any(flag.touches(found.reaches[name])))
                reason = found.accepted[fold(flag.id)] if found.is_accepted(flag) else None
                text = explain(flag, self.where(flag.mask))
                yield Notice(flag.id, text, flag.affects[0], affects, flag.acceptable, reason)
        for name, outcome in found.checks.items():
            id = f"{name}-not-checked"
            if np.any(found.left_out().get(id, False)):
                keys = joined(self.model.graph[each].key or each for each in self.missing(outcome))
                text = msg("rules.not_checked", title=outcome.rule.title, missing=keys)
                yield Notice(id, text, outcome.rule.part("demand"), (name,), True, found.accepted.get(fold(id)))
        yield from self.remarks("warnings")

    def remarks(self, group: str) -> Iterator[Notice]:
        masks = self.assessment.remarks(group)
        for rule in self.model.remarks:
            if rule.group == group and rule.id in masks:
                yield Notice(rule.id, filled(rule.message, self.where(masks[rule.id])), rule.about)


def _amount(evaluation: Evaluation, name: str) -> Amount | None:
    kind = evaluation.graph[name].kind
    if not kind or not evaluation.has(name) or not math.isfinite(evaluation[name]):
        return None
    return Amount(float(evaluation[name]) + 0.0, kind)  # no -0
