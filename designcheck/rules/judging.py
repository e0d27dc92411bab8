"""A case's assessment as a Result, or as the input error that it turns out to be."""

import math
from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from typing import Any

import attrs
import numpy as np

from designcheck.formula.evaluation import Evaluation
from designcheck.formula.masks import Mask
from designcheck.formula.solving import Memo
from designcheck.formula.steps import Step
from designcheck.messages import InputError, Location, Problem, joined, msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import ANGLE, LENGTH, NUMBER, Kind, kind_of
from designcheck.reading.numerals import fold
from designcheck.rules.case import OTHER_DIRECTION, Case
from designcheck.rules.flags import ValidityFlag, holds
from designcheck.rules.model import CheckRule, Model
from designcheck.rules.notices import digits_to_decide, explain, filled, merged
from designcheck.rules.one_case import OneCase
from designcheck.rules.results import CheckResult, Notice, Result
from designcheck.rules.tide import without_solvers
from designcheck.rules.verdicts import Assessment, Outcome, Status

_Steps = tuple[frozenset[str], list[tuple[str, list[Amount | None]]]]
_WORDS = [status.word for status in Status]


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
    found = _Judge(Assessment(model, case, strict=strict, checks=checks, memo=memo), case)
    if found.assessment.refused.any():
        raise InputError(found.refusals())
    return found.result(ruleset, subject)


def judge_together(
    model: Model, cases: Sequence[Case], ruleset: str, subjects: Sequence[Any], *, strict: bool, memo: Memo
) -> list[Result | None]:
    """The results of cases that differ only in their numbers, from one assessment. None where a case is refused."""
    numbers = (name for name in cases[0].inputs if model.graph[name].kind)
    columns = {name: np.array([case.inputs[name].value for case in cases], float) for name in numbers}
    arrays = {name: column for name, column in columns.items() if (column != column[0]).any()}
    found = Assessment(model, cases[0], arrays=arrays, strict=strict, memo=memo)
    places = range(len(cases)) if arrays else [0] * len(cases)
    return [
        None if found.refused[index] else _Judge(found, case, index).result(ruleset, subject)
        for index, case, subject in zip(places, cases, subjects, strict=True)
    ]


def unmet_requirements(model: Model, case: Case) -> list[Problem]:
    """The input errors that show without solving anything."""
    return list(_Judge(Assessment(without_solvers(model, case.stage), case, checks=False), case).refusals())


class _Judge(OneCase):
    def __init__(self, assessment: Assessment, case: Case, index: int = 0) -> None:
        super().__init__(assessment, case, index)
        self.model = assessment.model
        self.outcomes = {name: each for name, each in assessment.checks.items() if each.status[index]}

    @cached_property
    def calm(self) -> "_Judge":
        calm = self.case.calm()
        assert self.assessment.calm
        assert calm
        return _Judge(self.assessment.calm, calm, self.index)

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
        found, case, index = self.assessment, self.case, self.index
        used, shown = self.steps()
        checks = {name: self.check(outcome) for name, outcome in self.outcomes.items()}
        calm = [check for check in checks.values() if check.calm]
        where: dict[str, Any] = {"element": case.element, "load_case": case.load_case, "site": case.site}
        return Result(
            ruleset,
            _WORDS[self.shared("status", lambda: found.status)[self.index]],
            {name: amount for name, column in shown if (amount := column[index])},
            checks,
            tuple(attrs.evolve(each, **where) for each in self.warnings()),
            (*self.remarks("notes"), *self.calm_day(calm)),
            tuple(notice.text for notice in self.remarks("not_covered")),
            case,
            self.model,
            self.evaluation(self.main_row),
            used.union(numbers) if (numbers := list(self.numbers_when_calm(calm))) else used,
            subject,
        )

    def steps(self) -> _Steps:
        """The steps that were used, and the amounts in every case of those that are shown as numbers."""
        found, graph = self.assessment, self.model.graph
        reach = self.shared("reach", lambda: self.overrides_in_rules() | found.reach)
        varying = self.shared("varying", lambda: {name: mask for name, mask in reach.items() if np.ndim(mask)})
        unused = frozenset(name for name, mask in varying.items() if not self.has(mask))

        def listed() -> _Steps:
            used = [graph[name] for name in self.model.order if name in reach and name not in unused]
            shown = [
                (each.name, self.column(each)) for each in used if each.role in ("step", "coefficient") and each.kind
            ]
            return frozenset(step.name for step in used), shown

        return self.shared(unused, listed)

    def column(self, step: Step) -> list[Amount | None]:
        """A step's amount in each case, in that case's main row."""

        def amounts() -> list[Amount | None]:
            found, kind = self.assessment, step.kind
            assert kind
            value = found.evaluation.of(step.name)
            sizes = np.where(value.lacking, np.nan, value.value) if value.missing else value.value
            if not np.ndim(sizes):
                return [Amount(float(sizes) + 0.0, kind) if math.isfinite(sizes) else None] * found.shape[1]
            own = found.at(sizes, self.shared("row", lambda: found.row)).tolist()
            return [Amount(size + 0.0, kind) if math.isfinite(size) else None for size in own]  # no -0

        return self.shared(step, amounts)

    def overrides_in_rules(self) -> dict[str, Mask]:
        """The overrides that were consulted, if only by a range. One of those can change a verdict too."""
        overrides = [name for name, entry in self.model.coefficients.items() if entry.override]
        if not overrides:
            return {}
        whole = self.assessment.evaluation
        reach = whole.reach({name: np.True_ for name in whole.values if whole.graph[name].role == "rule"})
        return {name: reach[name] for name in overrides if name in reach}

    def calm_day(self, checks: list[CheckResult]) -> Iterator[Notice]:
        if checks:
            text = msg("site.calm_day", checks=joined(check.rule.title for check in checks))
            yield Notice("calm-day", text, checks[0].rule.part("demand"), tuple(check.name for check in checks))

    def numbers_when_calm(self, checks: list[CheckResult]) -> Iterator[str]:
        """The inputs and coefficients of the checks that a calm day governs, and the overrides that it consulted."""
        if found := self.assessment.calm:
            graph, entries = self.model.graph, self.model.coefficients
            reached = (each for check in checks for each in found.reaches[check.name].items())
            needed = (name for name, mask in reached if self.calm.has(mask))
            yield from (name for name in needed if graph[name].role in ("input", "coefficient"))
            yield from self.shared("calm", lambda: [n for n in found.reach if n in entries and entries[n].override])

    def missing(self, outcome: Outcome) -> tuple[str, ...]:
        values = self.values(int(outcome.row[self.index]))
        parts = map(outcome.rule.part, ("applies", "demand", "capacity", "factor", "fails_when"))
        return tuple(dict.fromkeys(name for part in parts if not values.has(part) for name in values.of(part).missing))

    def check(self, outcome: Outcome) -> CheckResult:
        found, rule, index = self.assessment, outcome.rule, self.index
        row, status, utilisation = int(outcome.row[index]), _WORDS[outcome.status[index]], outcome.utilisation[index]
        if self.has(outcome.calm):
            return attrs.evolve(self.calm.check(self.calm.outcomes[rule.name]), status=status, calm=True)
        values, level, kind = self.values(row), self.level(row), self.shared(rule, lambda: self.kind_of(rule))
        demand, capacity, factor = (_amount(values, rule.part(part), kind) for part in ("demand", "capacity", "factor"))
        if not self.has(found.reaches[rule.name].get(rule.part("demand"), False)):
            demand = capacity = factor = None  # it applies only at a bound, in another direction or at another level
        forced = status == "fail" and holds(values, rule.part("fails_when"))
        return CheckResult(
            rule,
            status,
            (demand, capacity),
            factor.value if factor else None,
            None if math.isnan(utilisation) else float(utilisation),
            Amount(found.directions[row], ANGLE) if self.case.searched else None,
            self.missing(outcome) if status == "not_checked" else (),
            filled(rule.failure, values) if forced else None,
            self.evaluation(row),
            bool(self.shared((rule, "essential"), lambda: found.essential(rule))[index]),
            None if level is None else Amount(level, LENGTH),
        )

    def kind_of(self, rule: CheckRule) -> Kind:
        """The more particular kind of a check's demand and its capacity."""
        kinds = [self.model.graph[rule.part(part)].kind for part in ("demand", "capacity")]
        return max(filter(None, kinds), key=lambda each: (each is not NUMBER, each != kind_of(each.dim)))

    def raised(self) -> list[ValidityFlag]:
        """Of a bound with several ends, only the end that is worst for each check."""
        found, kept = self.assessment, dict[Hashable, ValidityFlag]()

        def ratio(flag: ValidityFlag) -> float:
            assert flag.rule and flag.rule.bound
            return float(self.where(flag.mask)[flag.rule.bound.bounded])

        for flag in found.flags:
            if flag.id in found.raised and self.has(flag.mask) and self.has(found.raised[flag.id]):
                key = (flag.id, flag.affects) if flag.rule and flag.rule.bound else flag
                if key not in kept or ratio(flag) > ratio(kept[key]):
                    kept[key] = flag
        return list(kept.values())

    def doubts(self) -> Iterator[Notice]:
        found = self.assessment
        for flag in self.raised():
            made = (name for name, each in self.outcomes.items() if each.status[self.index] > Status.NOT_CHECKED)
            affects = tuple(name for name in made if self.has(flag.touches(found.reaches[name])))
            reason = found.accepted[fold(flag.id)] if found.is_accepted(flag) else None
            bounded = affects if flag.rule and flag.rule.bound else ()
            rows = (int(self.outcomes[name].row[self.index]) for name in bounded)
            text = explain(flag, self.where(flag.mask, *rows))
            yield Notice(flag.id, text, flag.affects[0], affects, flag.acceptable, reason)

    def elsewhere(self, id: str, names: tuple[str, ...]) -> Notice:
        """The worst of the checks that would not pass in another direction, or at another level."""
        other = _Judge(self.assessment.others[id], self.case.others()[id], self.index)
        worst = max((other.check(other.outcomes[name]) for name in names), key=lambda check: check.severity)
        ratio = Amount(worst.utilisation, NUMBER, 3) if worst.utilisation is not None else None
        outcome = msg("site.would_fail", utilisation=ratio) if ratio else msg("site.would_fail_outright")
        if worst.status == "unverified":
            doubts = (other.calm if worst.calm else other).doubts()
            reasons = (each.text for each in doubts if worst.name in each.affects and not each.accepted)
            outcome = msg("site.would_be_unverified", reason=next(reasons, ""))
        about = {"check": worst.rule.title, "outcome": outcome, "direction": worst.angle, "level": worst.level}
        words = "undirected" if id == OTHER_DIRECTION and self.case.undirected else id.replace("-", "_")
        text = msg(f"site.{words}", key=self.case.undirected, **about)
        return Notice(id, text, worst.rule.part("demand"), names, True, self.assessment.accepted.get(id))

    def warnings(self) -> Iterator[Notice]:
        found, own = self.assessment, list(self.doubts())
        calm = {name for name, outcome in self.outcomes.items() if self.has(outcome.calm)}
        for notice in self.calm.doubts() if calm else ():
            affects = tuple(name for name in notice.affects if name in calm)
            if affects and not any(each.id == notice.id and set(affects) <= set(each.affects) for each in own):
                own.append(attrs.evolve(notice, affects=affects))
        yield from merged(own)
        for id, masks in found.doubted.items():
            if names := tuple(name for name, mask in masks.items() if self.has(mask)):
                yield self.elsewhere(id, names)
        left_out = self.shared("left_out", found.left_out)
        for name, outcome in self.outcomes.items() if left_out else ():
            if self.has(left_out.get(id := f"{name}-not-checked", False)):
                keys = joined(self.model.graph[each].key or each for each in self.missing(outcome))
                text = msg("rules.not_checked", title=outcome.rule.title, missing=keys)
                yield Notice(id, text, outcome.rule.part("demand"), (name,), True, found.accepted.get(fold(id)))
        yield from self.remarks("warnings")

    def remarks(self, group: str) -> Iterator[Notice]:
        def due() -> list[tuple[Notice, Mask, bool]]:
            masks = self.assessment.remarks(group)
            rules = (rule for rule in self.model.remarks if rule.group == group and rule.id in masks)
            return [(Notice(r.id, r.message, r.about), masks[r.id], bool(r.message.blanks())) for r in rules]

        for notice, mask, has_blanks in self.shared(group, due):
            if self.has(mask):
                yield Notice(notice.id, filled(notice.text, self.where(mask)), notice.about) if has_blanks else notice


def _amount(evaluation: Evaluation, name: str, kind: Kind) -> Amount | None:
    value = float(evaluation[name])
    return Amount(value + 0.0, kind) if math.isfinite(value) and evaluation.has(name) else None  # no -0
