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
from designcheck.reading.kinds import ANGLE, LENGTH, NUMBER, kind_of
from designcheck.reading.numerals import fold
from designcheck.rules.case import LEVEL, OTHER_DIRECTION, Case
from designcheck.rules.flags import holds
from designcheck.rules.model import Model
from designcheck.rules.notices import digits_to_decide, explain, filled
from designcheck.rules.results import CheckResult, Notice, Result
from designcheck.rules.tide import without_solvers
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
    return list(_Judge(Assessment(without_solvers(model, case.stage), case, checks=False)).refusals())


class _Judge:
    def __init__(self, assessment: Assessment) -> None:
        self.assessment, self.model, self.case = assessment, assessment.model, assessment.case
        self.rows: dict[int, Evaluation] = {}
        self.calm = _Judge(assessment.calm) if assessment.calm else None

    def facing(self, row: int) -> Evaluation:
        """The calculation in one of the directions, at one of the levels."""
        found = self.assessment
        if found.shape[0] > 1 and row not in self.rows:
            level = {} if found.level is None else {LEVEL: found.level[row, 0]}
            self.rows[row] = found.evaluation.changed({"direction": found.directions[row], **level})
        return self.rows.get(row, found.evaluation)

    def where(self, mask: Mask) -> Evaluation:
        """The calculation in a row in which the mask holds, the main one if it can."""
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
        checks = {name: self.check(outcome) for name, outcome in found.checks.items()}
        calm = [check for check in checks.values() if check.calm]
        return Result(
            ruleset,
            Status(int(found.status[0])).word,
            {name: amount for name, amount in shown.items() if amount},
            checks,
            tuple(attrs.evolve(each, **where) for each in self.warnings()),
            (*self.remarks("notes"), *self.calm_day(calm)),
            tuple(notice.text for notice in self.remarks("not_covered")),
            self.case,
            self.model,
            evaluation,
            frozenset((*used, *self.numbers_when_calm(calm))),
            subject,
        )

    def calm_day(self, checks: list[CheckResult]) -> Iterator[Notice]:
        if checks:
            text = msg("site.calm_day", checks=joined(check.rule.title for check in checks))
            yield Notice("calm-day", text, checks[0].rule.part("demand"), tuple(check.name for check in checks))

    def numbers_when_calm(self, checks: list[CheckResult]) -> Iterator[str]:
        """The inputs and coefficients of the checks that a calm day governs, and the overrides that it consulted."""
        if self.calm:
            found, graph, entries = self.calm.assessment, self.model.graph, self.model.coefficients
            needed = (name for check in checks for name in found.reaches[check.name])
            yield from (name for name in needed if graph[name].role in ("input", "coefficient"))
            yield from (name for name in found.reach if name in entries and entries[name].override)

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
        found = self.assessment
        if self.calm and outcome.calm.any():
            return attrs.evolve(self.calm.check(self.calm.assessment.checks[rule.name]), status=status.word, calm=True)
        evaluation, utilisation = self.facing(row), float(outcome.utilisation[0])
        demand, capacity, factor = (_amount(evaluation, rule.part(part)) for part in ("demand", "capacity", "factor"))
        kinds = [self.model.graph[rule.part(part)].kind for part in ("demand", "capacity")]
        kind = max(filter(None, kinds), key=lambda each: (each is not NUMBER, each != kind_of(each.dim)))
        if rule.part("demand") not in found.reaches[rule.name] and any(
            rule.name in own for own in found.doubted.values()
        ):
            demand = capacity = factor = None  # it applies only in another direction, or at another level
        forced = status == Status.FAIL and holds(evaluation, rule.part("fails_when"))
        return CheckResult(
            rule,
            status.word,
            (demand and Amount(demand.value, kind), capacity and Amount(capacity.value, kind)),
            factor.value if factor else None,
            None if math.isnan(utilisation) else utilisation,
            Amount(found.directions[row], ANGLE) if self.case.searched else None,
            self.missing(outcome) if status == Status.NOT_CHECKED else (),
            filled(rule.failure, evaluation) if forced else None,
            evaluation,
            bool(found.essential(rule)[0]),
            None if found.level is None else Amount(float(found.level[row, 0]) + 0.0, LENGTH),
        )

    def doubts(self) -> Iterator[Notice]:
        found = self.assessment
        for flag in found.flags:
            if flag.id in found.raised:
                made = (name for name, outcome in found.checks.items() if outcome.status[0] > Status.NOT_CHECKED)
                affects = tuple(name for name in made if np.any(flag.touches(found.reaches[name])))
                reason = found.accepted[fold(flag.id)] if found.is_accepted(flag) else None
                text = explain(flag, self.where(flag.mask))
                yield Notice(flag.id, text, flag.affects[0], affects, flag.acceptable, reason)

    def elsewhere(self, id: str, names: tuple[str, ...]) -> Notice:
        """The worst of the checks that would not pass in another direction, or at another level."""
        other = _Judge(self.assessment.others[id])
        worst = max((other.check(other.assessment.checks[name]) for name in names), key=lambda check: check.severity)
        ratio = Amount(worst.utilisation, NUMBER, 3) if worst.utilisation is not None else None
        outcome = msg("site.would_fail", utilisation=ratio) if ratio else msg("site.would_fail_outright")
        if worst.status == "unverified":
            doubts = (each for judge in (other.calm if worst.calm else other,) if judge for each in judge.doubts())
            open_ = (each.text for each in doubts if worst.name in each.affects and not each.accepted)
            outcome = msg("site.would_be_unverified", reason=next(open_, ""))
        about = {"check": worst.rule.title, "outcome": outcome, "direction": worst.angle, "level": worst.level}
        text = msg("site.other_direction" if id == OTHER_DIRECTION else "site.other_level", **about)
        return Notice(id, text, worst.rule.part("demand"), names, True, self.assessment.accepted.get(id))

    def warnings(self) -> Iterator[Notice]:
        found, own = self.assessment, list(self.doubts())
        calm = {name for name, outcome in found.checks.items() if outcome.calm.any()}
        for notice in self.calm.doubts() if self.calm and calm else ():
            if (affects := calm.intersection(notice.affects)) and notice.id not in (each.id for each in own):
                own.append(attrs.evolve(notice, affects=tuple(name for name in notice.affects if name in affects)))
        yield from own
        yield from (self.elsewhere(id, tuple(names)) for id, names in found.doubted.items())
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
