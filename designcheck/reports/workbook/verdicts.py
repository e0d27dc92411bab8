"""The verdicts of rules/verdicts.py as formulas, with two more that only a workbook can have."""

from collections.abc import Iterable, Sequence

import attrs

from designcheck.elements.base.inputs import STRUCTURAL
from designcheck.formula.value_types import TRUTH
from designcheck.reading.numerals import fold
from designcheck.reports.options import Options
from designcheck.reports.workbook.conditions import Conditions
from designcheck.reports.workbook.entries import InputCell
from designcheck.reports.workbook.flags import ACCEPTABLE, STALE, ValidityFlags
from designcheck.reports.workbook.names import calm_sheet_name
from designcheck.reports.workbook.operations import at_most, first_greatest
from designcheck.reports.workbook.step_cells import Setting, StepCells
from designcheck.reports.workbook.terms import BLANK, FALSE, TRUE, Term, all_of, any_of, choose, constant, pick, worst
from designcheck.reports.workbook.wording import BAD_INPUT, RUN_AGAIN, say
from designcheck.reports.workbook.worst import (
    ABSENT,
    FAIL,
    NOT_CHECKED,
    PASS,
    UNVERIFIED,
    LiveCheck,
    absent,
    has_room,
    with_calm,
    with_doubt,
    worst_row,
)
from designcheck.rules.case import LEVEL
from designcheck.rules.judging import judge
from designcheck.rules.model import CheckRule
from designcheck.rules.results import Result
from designcheck.rules.verdicts import Assessment

__all__ = ["FAIL", "NOT_CHECKED", "DirectionCase", "LiveCase", "LiveCheck", "overall"]

_PARTS = ("demand", "capacity", "factor", "fails_when")


@attrs.frozen(eq=False)
class LiveVerdict:
    """One check in one direction. `active` is where it applies, and `forced` where it fails outright."""

    status: Term
    utilisation: Term = BLANK
    active: Term = FALSE
    forced: Term = FALSE


class DirectionCase:
    """One case in one direction, at one level. `reach` is where a check or a main value rests on each step."""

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


class LiveCase:
    """One result as formulas. `halt` is BAD_INPUT or RUN_AGAIN where none of it can be relied on, else 0.

    `calm` and `others` are those of an Assessment, and `typed` is the result that such a case comes from.
    """

    def __init__(
        self,
        result: Result,
        conditions: Conditions,
        options: Options,
        title: str,
        assessment: Assessment,
        typed: Result | None = None,
    ) -> None:
        self.result, self.title, self.options, self.pool = result, title, options, conditions.pool
        self.assessment, typed = assessment, typed or result
        for group in ("warnings", "notes", "not_covered"):
            assessment.remarks(group)
        self.calm_governs = any(outcome.calm.any() for outcome in assessment.checks.values())
        self.calm = self._derived(assessment.calm, conditions, typed) if assessment.calm else None
        self.others = {id: self._derived(other, conditions, typed) for id, other in assessment.others.items()}
        self.setting = Setting(result, assessment, conditions, options, title, conditions.of(result), typed)
        self.pool.row = (title, "status")
        first = DirectionCase(self.setting, 0)
        self.direction_cases = [
            first,
            *(DirectionCase(self.setting, row, first) for row in range(1, assessment.shape[0])),
        ]
        self.captions = [self.setting.caption(row) for row in range(assessment.shape[0])]
        self.unmet = any_of(mask for one in self.direction_cases for mask in one.unmet).kept()
        self.typed_over = any_of(self.setting.typed_over).kept()
        self.beyond, self.halt = (FALSE, constant(0)) if result.case.derived else self._halt(conditions)
        rules = (rule for rule in result.model.checks if rule.name in first.verdicts)
        self.checks = [check for rule in rules if not (check := self._check(rule)).status.always(ABSENT)]
        self.checks = [self._halted(check) for check in self.checks]
        self.row = self._main_direction()
        stale = any_of(one.stale for one in self.direction_cases)
        levels = (self.halt, choose(stale, RUN_AGAIN, NOT_CHECKED), *map(self._left_out, self.checks))
        self.status = worst((*levels, *(check.status for check in self.checks))).kept()

    def _derived(self, found: Assessment, conditions: Conditions, typed: Result) -> "LiveCase":
        """A calm day that governs has a sheet of its own. The cells of the others stand with the working.

        One that does not govern has its loads but not its ranges, whose bounds would double the workbook.
        """
        result = attrs.evolve(self.result, case=found.case, evaluation=found.evaluation)
        title = self.title
        if found is self.assessment.calm and not self.calm_governs:
            result = attrs.evolve(result, model=attrs.evolve(result.model, ranges=()))
        elif found is self.assessment.calm and self.result is typed:
            result = judge(result.model, found.case, result.ruleset, result.subject, memo=found.evaluation.memo)
            title = calm_sheet_name(title, say("sheet.calm", self.options))
        return LiveCase(result, conditions, self.options, title, found, typed)

    def check_of(self, rule: CheckRule) -> LiveCheck:
        return next((check for check in self.checks if check.rule is rule), absent(rule))

    def _numbers(self) -> dict[str, InputCell]:
        """The ruleset's numbers that it uses in any condition."""
        derived = (*self.others.values(), *filter(None, [self.calm]))
        return {name: cell for each in derived for name, cell in each._numbers().items()} | self.setting.numbers

    def _halt(self, conditions: Conditions) -> tuple[Term, Term]:
        entries, guards = [*self.setting.inputs.values(), *self._numbers().values()], conditions.guards_of(self.result)
        bad = any_of((*(entry.bad for entry in entries), *(guard.bad for guard in guards), self.unmet))
        changes = (*(entry.changed for entry in entries if not entry.is_live), *(guard.crossed for guard in guards))
        beyond = any_of((*changes, conditions.turned(self.result), self.typed_over)).kept()
        return beyond, choose(bad, BAD_INPUT, beyond, RUN_AGAIN, 0).kept()

    def _left_out(self, check: LiveCheck) -> Term:
        """What a check that was not made does to the case's status."""
        if fold(f"{check.rule.name}-not-checked") in self.direction_cases[0].flags.accepted:
            return constant(0)
        stale = any_of(one.lines[check.rule.part("essential")].stale for one in self.direction_cases)
        return choose(check.status.equals(NOT_CHECKED), choose(stale, RUN_AGAIN, check.essential, UNVERIFIED, 0), 0)

    def _check(self, rule: CheckRule) -> LiveCheck:
        found = self._in_rows(rule)
        if self.calm and not (calm := self.calm.check_of(rule)).status.always(ABSENT):
            found = with_calm(found, calm, ~self.calm.unmet, say("case.calm", self.options), whole=self.calm_governs)
        for id, other in self.others.items():
            if id not in self.assessment.accepted and not (check := other.check_of(rule)).status.always(ABSENT):
                found = with_doubt(found, check, TRUE if other.result.case.tide else ~other.unmet)
        return found

    def _halted(self, check: LiveCheck) -> LiveCheck:
        status = worst((self.halt, check.status)).kept()
        utilisation = choose(status >= RUN_AGAIN, BLANK, check.utilisation).kept()
        return attrs.evolve(check, status=status, utilisation=utilisation)

    def _in_rows(self, rule: CheckRule) -> LiveCheck:
        rows, tidal = self.direction_cases, bool(self.result.case.tide)
        verdicts = [one.verdicts[rule.name] for one in rows]
        if all(verdict.status.always(ABSENT) for verdict in verdicts):
            return absent(rule)
        row, status = worst_row(
            [each.status for each in verdicts], [each.utilisation for each in verdicts], tidal=tidal
        )
        status = status.kept()
        if tidal:
            may_apply = TRUE if rule.part("applies") in self.setting.rising else status > ABSENT
            status = choose((status < FAIL) & may_apply & self._between_unknown(rule), RUN_AGAIN, status).kept()
        essential = any_of(
            (constant(self.assessment.strict), *(f.flags.may_hold(rule.part("essential")) for f in rows))
        )
        parts = {key: pick(row, (one.part(rule, key) for one in rows)) for key in _PARTS[:3]}
        utilisation = pick(row, (verdict.utilisation for verdict in verdicts)).kept()
        return LiveCheck(rule, row, status, utilisation, essential, parts, pick(row, self.captions))

    def _between_unknown(self, rule: CheckRule) -> Term:
        """Whether an edit may have put a check's worst level between the levels that the sheet has."""
        model, case = self.result.model, self.result.case
        assert case.tide
        assert self.assessment.levels
        names = set(model.graph.ancestors(map(rule.part, ("applies", *_PARTS))))
        ranges = [each for each in model.ranges if not names.isdisjoint(each.affects)]
        wider = names.union(model.graph.ancestors(name for each in ranges for name in (each.valid, each.applies)))
        if LEVEL not in wider:
            return FALSE
        cells = {**self.setting.inputs, **self.setting.numbers}.items()
        ends = (case.tide.high, case.tide.low)
        held = ((name, *(cell.given.within if cell.given else ())) for name, cell in cells)
        edited = any_of(
            cell.changed
            for (name, cell), own in zip(cells, held, strict=True)
            if name in ends or name in STRUCTURAL or not wider.isdisjoint(own)
        )
        count, settled = len(case.directions), [~self.unmet, constant(bool(self.assessment.levels.shares.max() == 1))]
        for column in (self.direction_cases[at::count] for at in range(count)):
            verdicts = [one.verdicts[rule.name] for one in column]
            settled += (verdict.status.equals(verdicts[0].status) for verdict in verdicts[1:])
            settled += (_same_branches(column, sorted(names & self.setting.rising)),)
            series = [[verdict.utilisation for verdict in verdicts]]
            for each in ranges:
                due = [one.flags.applies(each) for one in column] if each.bound else []
                if each.bound and not all(term.always(False) for term in due):
                    bounded = (one.lines[each.bound.bounded].value for one in column)
                    series.append([choose(term, value, 0.0) for term, value in zip(due, bounded, strict=True)])
            settled += map(has_room, series)
        return edited & ~all_of(settled).kept()

    def _main_direction(self) -> Term:
        """The row with the greatest horizontal force."""
        if not self.direction_cases[1:] or "horizontal_force" not in self.direction_cases[0].reach:
            return constant(0)
        forces = (one.lines["horizontal_force"].value for one in self.direction_cases)
        return first_greatest([choose(force.is_number(), force, 0.0) for force in forces])


def _same_branches(levels: Sequence[DirectionCase], names: Iterable[str]) -> Term:
    """Whether each of these steps takes the same branch at every level."""
    same, (first, *others) = list[Term](), levels
    for name in (name for name in names if not first.uses(name).always(False)):
        own = first.lines[name]
        for line in (one.lines[name] for one in others):
            pairs = [(mask, line.uses.get(other, FALSE)) for other, mask in own.uses.items()]
            pairs += [(own.value, line.value)] if first.lines.graph[name].value_type == TRUTH else []
            same += (~first.uses(name) | a.equals(b) for a, b in pairs if a.text != b.text)
    return all_of(same).kept()


def overall(cases: Iterable[LiveCase]) -> Term:
    """The worst element. One of which nothing was checked is never a pass."""
    elements: dict[tuple[str, str], list[Term]] = {}
    for case in cases:
        elements.setdefault((case.result.element, case.result.site), []).append(case.status)
    return worst(_of_element(statuses) for statuses in elements.values()).kept()


def _of_element(statuses: Sequence[Term]) -> Term:
    found = worst(statuses).kept()
    return choose(found < PASS, UNVERIFIED, found)
