"""The verdicts of rules/verdicts.py as formulas, with two more that only a workbook can have."""

import math
from collections.abc import Iterable, Sequence

import attrs

from designcheck.reading.numerals import fold
from designcheck.reports.options import Options
from designcheck.reports.workbook.conditions import Conditions
from designcheck.reports.workbook.flags import ACCEPTABLE, STALE, ValidityFlags
from designcheck.reports.workbook.operations import at_most, first_greatest
from designcheck.reports.workbook.step_cells import Setting, StepCells
from designcheck.reports.workbook.terms import BLANK, FALSE, TRUE, Term, any_of, choose, constant, function, pick, worst
from designcheck.reports.workbook.wording import BAD_INPUT, RUN_AGAIN
from designcheck.rules.model import CheckRule
from designcheck.rules.results import Result
from designcheck.rules.verdicts import Assessment, Status

ABSENT, NOT_CHECKED, PASS, UNVERIFIED, FAIL = map(int, Status)
_PARTS = ("demand", "capacity", "factor", "fails_when")


@attrs.frozen(eq=False)
class LiveVerdict:
    """One check in one direction. `active` is where it applies, and `forced` where it fails outright."""

    status: Term
    utilisation: Term = BLANK
    active: Term = FALSE
    forced: Term = FALSE


class DirectionCase:
    """One case in one direction. `reach` is where a check or a main value rests on each step."""

    def __init__(self, setting: Setting, row: int, first: "DirectionCase | None" = None) -> None:
        model, stage = setting.result.model, setting.result.case.stage
        self.lines = lines = StepCells(setting, row)
        self.flags: ValidityFlags = ValidityFlags(lines, first.flags if first else None)
        self.verdicts = {rule.name: self._verdict(rule) for rule in model.checks if rule.stage == stage}
        self.reach = {name: ~lines[name].lacking for name in model.wanted[stage]}
        for rule in model.checks:
            if rule.name in self.verdicts:
                self.reach[rule.part("applies")] = TRUE
                self.reach |= dict.fromkeys(map(rule.part, _PARTS), self.verdicts[rule.name].active)
        for name in reversed(list(model.graph)):
            if not self.uses(name).always(False):
                with lines.about(name):
                    self.reach[name] = self.reach[name].kept()
                    for other, mask in lines[name].uses.items():
                        self.reach[other] = self.uses(other) | (self.reach[name] & mask)
        required = [lines[each.step] for each in model.requirements]
        self.unmet = [~any_of((line.value, line.lacking, line.stale, *line.flaws.values())) for line in required]
        main = (lines[name].stale & ~lines[name].lacking for name in model.wanted[stage])
        self.stale = any_of((*main, *(line.stale & ~line.lacking for line in required)))

    def uses(self, name: str) -> Term:
        return self.reach.get(name, FALSE)

    def part(self, rule: CheckRule, part: str) -> Term:
        """A check's demand, capacity or factor."""
        return BLANK if self.verdicts[rule.name].active.always(False) else self.lines[rule.part(part)].value

    def missing(self, check: str) -> list[str]:
        """The inputs that a check lacks now, or else those that it may come to lack."""
        parts = ("applies",) if self.verdicts[check].active.always(False) else ("applies", *_PARTS)
        found = dict.fromkeys(f"{check}.{part}" for part in parts)
        lacks_now = any(self.lines[name].lacking.value for name in found)
        waiting = list(found)
        for name in waiting:
            for other, mask in self.lines[name].uses.items():
                if other not in found and (mask.value or not lacks_now) and not self.lines[other].lacking.always(False):
                    found[other] = None
                    waiting.append(other)
        return [name for name in found if self.lines.graph[name].formula is None]

    def _verdict(self, rule: CheckRule) -> LiveVerdict:
        applies = self.lines[rule.part("applies")]
        with self.lines.about(rule.part("demand")):
            active, deciding = (applies.value | applies.lacking).kept(), self.flags.level(rule.part("applies"))
            dropped = choose(applies.stale | (deciding >= STALE), RUN_AGAIN, deciding >= ACCEPTABLE, UNVERIFIED, ABSENT)
            if active.always(False):
                return LiveVerdict(dropped.kept())
            parts = demand, capacity, factor, fails = [self.lines[rule.part(part)] for part in _PARTS]
            flag = worst((deciding, *(self.flags.level(rule.part(part)) for part in _PARTS))).kept()
            acting = (factor.value * demand.value).kept()
            finite = (acting.is_number() & capacity.value.is_number()).kept()
            passes = (at_most(acting, capacity.value) & (capacity.value >= 0.0)).kept()
            untold = fails.lacking & (passes | ~finite)  # numbers that fail do so whatever `fails_when` says
            lacking = any_of((*(line.lacking for line in (applies, demand, capacity, factor)), untold)).kept()
            stale = any_of((*(line.stale for line in parts), flag >= STALE)) & ~_surely(lacking)
            status = choose(
                *(~active | applies.stale, dropped),
                *(stale | fails.stale, RUN_AGAIN),
                *(fails.holds, FAIL),
                *(lacking, NOT_CHECKED),
                *(finite & ~passes, FAIL),
                *(~finite | (flag >= ACCEPTABLE), UNVERIFIED),
                PASS,
            )
            shown = active & ~lacking & (capacity.value > 0.0) & ~(fails.holds & passes)
            return LiveVerdict(status.kept(), choose(shown, acting / capacity.value, BLANK).kept(), active, fails.holds)


def _surely(condition: Term) -> Term:
    return constant(condition.always(True))


@attrs.frozen(eq=False)
class LiveCheck:
    """One check in its worst direction, which is `row`."""

    rule: CheckRule
    row: Term
    status: Term
    utilisation: Term
    essential: Term


class LiveCase:
    """One result as formulas. `halt` is BAD_INPUT or RUN_AGAIN where none of it can be relied on, else 0."""

    def __init__(self, result: Result, conditions: Conditions, options: Options, title: str, strict: bool) -> None:
        self.result, self.title, self.options, self.pool = result, title, options, conditions.pool
        assessment = Assessment(result.model, result.case, strict=strict, memo=result.evaluation.memo)
        for group in ("warnings", "notes", "not_covered"):
            assessment.remarks(group)
        self.setting = Setting(result, assessment.evaluation, conditions, options, title, conditions.of(result))
        self.pool.row = (title, "status")
        first = DirectionCase(self.setting, 0)
        self.direction_cases = [
            first,
            *(DirectionCase(self.setting, row, first) for row in range(1, len(result.case.directions))),
        ]
        entries = [*self.setting.inputs.values(), *self.setting.numbers.values()]
        guards = conditions.guards_of(result)
        unmet = (mask for one in self.direction_cases for mask in one.unmet)
        bad = any_of((*(entry.bad for entry in entries), *(guard.bad for guard in guards), *unmet))
        beyond = (*(entry.changed for entry in entries if not entry.is_live), *(guard.crossed for guard in guards))
        self.beyond = any_of((*beyond, conditions.turned(result))).kept()
        self.halt = choose(bad, BAD_INPUT, self.beyond, RUN_AGAIN, 0).kept()
        rules = (rule for rule in result.model.checks if rule.name in self.direction_cases[0].verdicts)
        self.checks = [self._check(rule, strict) for rule in rules if self._may_apply(rule)]
        self.row = self._main_direction()
        stale = any_of(one.stale for one in self.direction_cases)
        levels = (self.halt, choose(stale, RUN_AGAIN, NOT_CHECKED), *map(self._left_out, self.checks))
        self.status = worst((*levels, *(check.status for check in self.checks))).kept()

    def _left_out(self, check: LiveCheck) -> Term:
        """What a check that was not made does to the case's status."""
        if fold(f"{check.rule.name}-not-checked") in self.direction_cases[0].flags.accepted:
            return constant(0)
        stale = any_of(one.lines[check.rule.part("essential")].stale for one in self.direction_cases)
        return choose(check.status.equals(NOT_CHECKED), choose(stale, RUN_AGAIN, check.essential, UNVERIFIED, 0), 0)

    def _may_apply(self, rule: CheckRule) -> bool:
        return not all(one.verdicts[rule.name].status.always(ABSENT) for one in self.direction_cases)

    def _check(self, rule: CheckRule, strict: bool) -> LiveCheck:
        verdicts = [one.verdicts[rule.name] for one in self.direction_cases]
        row = first_greatest([_severity(verdict) for verdict in verdicts]) if verdicts[1:] else constant(0)
        status = worst((self.halt, pick(row, (verdict.status for verdict in verdicts)))).kept()
        utilisation = choose(status >= RUN_AGAIN, BLANK, pick(row, (verdict.utilisation for verdict in verdicts)))
        essential = any_of(
            (constant(strict), *(f.flags.may_hold(rule.part("essential")) for f in self.direction_cases))
        )
        return LiveCheck(rule, row, status, utilisation.kept(), essential)

    def _main_direction(self) -> Term:
        """The direction with the greatest horizontal force."""
        if not self.direction_cases[1:] or "horizontal_force" not in self.direction_cases[0].reach:
            return constant(0)
        forces = (one.lines["horizontal_force"].value for one in self.direction_cases)
        return first_greatest([choose(force.is_number(), force, 0.0) for force in forces])


def _severity(verdict: LiveVerdict) -> Term:
    rank = choose(verdict.status.equals(NOT_CHECKED), 2.5, verdict.status)  # worse than a pass
    size = choose(verdict.utilisation.is_number(), function("ATAN", math.atan, verdict.utilisation), math.pi / 2)
    return rank + size / 8.0


def overall(cases: Iterable[LiveCase]) -> Term:
    """The worst element. One of which nothing was checked is never a pass."""
    elements: dict[str, list[Term]] = {}
    for case in cases:
        elements.setdefault(case.result.element, []).append(case.status)
    return worst(_of_element(statuses) for statuses in elements.values()).kept()


def _of_element(statuses: Sequence[Term]) -> Term:
    found = worst(statuses).kept()
    return choose(found < PASS, UNVERIFIED, found)
