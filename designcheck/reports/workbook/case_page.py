"""The calculation sheet of one element in one load case under one ruleset."""

from collections.abc import Sequence
from itertools import groupby

import attrs

from designcheck.formula.layout import symbol
from designcheck.formula.printing import Working
from designcheck.formula.steps import Step
from designcheck.formula.value_types import OBJECT, TRUTH
from designcheck.messages import Text, msg
from designcheck.reports.summary import where
from designcheck.reports.workbook.case_table import CaseLink, CaseTable
from designcheck.reports.workbook.entries import Keys
from designcheck.reports.workbook.file import WorkbookFile
from designcheck.reports.workbook.formulas import FormulaText
from designcheck.reports.workbook.page import Item, typeset
from designcheck.reports.workbook.remarks import Remarks
from designcheck.reports.workbook.step_cells import LiveStep
from designcheck.reports.workbook.terms import BLANK, Term, any_of, choose, concatenated, constant, pick, worst
from designcheck.reports.workbook.verdicts import LiveCase, LiveCheck
from designcheck.reports.workbook.wording import RUN_AGAIN, STATUS_KEYS, in_words, say, status_key, status_text
from designcheck.rules.verdicts import Status


class CasePage:
    """A step that only an edit would bring in has its row too, folded away."""

    def __init__(self, file: WorkbookFile, case: LiveCase, keys: Keys) -> None:
        self.case, self.options, self.graph = case, case.options, case.result.model.graph
        self.table = CaseTable(file, case, keys)
        self.working = Working(case.result.evaluation, self.options.language, self.options.units)
        self.sources: dict[str, int] = {}
        self.remarks = Remarks(case, self.working)
        case.pool.row = (case.title, "text")
        self.halted = status_key(case.halt).kept()
        self.steps = {name: used for name in case.result.model.order if (used := self._used(self.graph[name]))}

    def write(self) -> None:
        case, page = self.case, self.table.page
        name = self._text(where(case.result))
        name = say("case.calm_of", self.options, name=name) if case.result.case.derived else name
        title = Item(name, "title", page.printed - 3)
        verdict = Item(status_text(case.status, self.options), "verdict large", 3)
        page.add(title, verdict, *self.table.linked(CaseLink(("status",), status_key(case.status))), height=22)
        kind = type(case.result.subject).type_title()
        page.across(say("case.about", self.options, type=kind, ruleset=case.result.ruleset), "small")
        notice = concatenated((self._notice(), " ", self.remarks.first_folded()))
        page.across(notice, "alert", 2 * say("notice.bad_input", self.options))
        self.table.head()
        for section, group in groupby(self.steps, lambda name: self.graph[name].section):
            names = list(group)
            folded = not any(self.steps[name].value for name in names)
            page.across(self._text(section or msg("workbook.case.coefficients")), "group", folded=folded)
            for name in names:
                self._step(self.graph[name], self.steps[name])
        if case.checks:
            page.heading(say("case.checks", self.options))
        for check in case.checks:
            self._check(check)
        self.remarks.write(page)
        if self.sources:
            page.heading(say("case.sources", self.options))
        for text, number in self.sources.items():
            page.across(f"[{number}] {text}", "small")

    def _used(self, step: Step) -> Term | None:
        """Where a step is needed, or None for one that has no row."""
        if step.role in ("input", "rule") or (step.value_type == TRUTH and step.role == "step"):
            return None
        lines = (
            (f.uses(step.name), f.lines[step.name])
            for f in self.case.direction_cases
            if not f.uses(step.name).always(False)
        )
        used = any_of(mask & ~line.lacking for mask, line in lines if line.value.pool or line.value.text != BLANK.text)
        return None if used.always(False) else used.kept()

    def _notice(self) -> Term:
        folded = any_of(used for used in (*self.steps.values(), *self.remarks.folded()) if not used.value)
        return choose(
            *(self.case.status > RUN_AGAIN, say("notice.bad_input", self.options)),
            *(self.case.typed_over, say("notice.typed_over", self.options)),
            *(self.case.beyond, say("notice.beyond", self.options)),
            *(self.case.status.equals(RUN_AGAIN), say("notice.run_again", self.options)),
            *(folded, say("notice.folded", self.options)),
            "",
        )

    def _lines(self, step: Step) -> tuple[list[LiveStep], Term]:
        """A step in each direction, and whether it is out of date in one that needs it."""
        lines = [one.lines[step.name] for one in self.case.direction_cases]
        return lines, any_of(f.uses(step.name) & f.lines[step.name].stale for f in self.case.direction_cases).kept()

    def _step(self, step: Step, used: Term) -> None:
        lines, stale = self._lines(step)
        states = [say(key, self.options) for key in ("note.unused", "status.run_again", "note.fixed")]
        self.table.add(
            (self._text(step.label), typeset(symbol(step.symbol)), self._formula(step, lines)),
            [self._value(step, line) for line in lines],
            self.case.row,
            unit=step.kind.label(self.options.units) if step.kind else "",
            source=self._source(step.source, step.basis),
            note=choose(~used, states[0], stale, states[1], states[2] if any(line.fixed for line in lines) else ""),
            link=self._link(step, lines, stale, self.case.row),
            folded=not used.value,
        )

    def _formula(self, step: Step, lines: Sequence[LiveStep]) -> Item:
        if step.role == "solved" or step.value_type == OBJECT:
            return Item(say("case.solved", self.options), "small")
        if step.name in self.case.setting.numbers:
            return Item(say("case.from_inputs", self.options), "small")
        return FormulaText(self.working, step.name, lines).item

    def _value(self, step: Step, line: LiveStep) -> Item:
        fixed = "fixed" if line.fixed else ""
        if line.cell:
            return Item(line.cell, f"figure {fixed}", home=True)
        shown = BLANK if step.kind else "" if step.value_type == OBJECT else in_words(step, line.value, self.options)
        return Item(choose(line.stale | line.lacking, BLANK, shown), f"right {fixed}")

    def _link(self, step: Step, lines: Sequence[LiveStep], stale: Term, row: Term) -> CaseLink | None:
        """The value in the JSON's units. What cannot be relied on is no number."""
        if step.kind is None:
            return None
        unknown = pick(row, (line.stale for line in lines))
        value = choose(unknown, BLANK, pick(row, (line.value for line in lines)) / step.kind.factor("si"))
        # Once anything is out of date, so may be the choice of the branch and of the direction.
        turning = constant(len({line.value.text for line in lines}) > 1)
        flagged = stale | ((turning | unknown) & self.case.status.equals(RUN_AGAIN))
        content = choose(self.case.halt > 0, self.halted, flagged, STATUS_KEYS[RUN_AGAIN], value)
        return CaseLink(tuple(step.name.split(".")), content, step.kind.label("si"))

    def _check(self, check: LiveCheck) -> None:
        rule, options = check.rule, self.options
        verdicts = [one.verdicts[rule.name] for one in self.case.direction_cases]
        statuses = [worst((self.case.halt, verdict.status)).kept() for verdict in verdicts]
        keys = tuple(rule.name.split("."))
        self.table.add(
            [Item(self._text(rule.title), span=3)],
            [Item(status_text(status, options), "verdict") for status in statuses],
            check.row,
            source=self._source(rule.source, rule.basis),
            note=check.condition if verdicts[1:] else "",
            link=CaseLink((*keys, "status"), status_key(check.status)),
            style="group",
        )
        if not all(verdict.active.always(False) for verdict in verdicts):
            self._numbers(check, statuses)
        self._conditions(check)

    def _conditions(self, check: LiveCheck) -> None:
        """The check in the conditions that have no column, and the verdict over them all."""
        case, page, options = self.case, self.table.page, self.options
        derived = {"calm": case.calm, **case.others}
        rows = [(key, each.check_of(check.rule)) for key, each in derived.items() if each]
        rows = [(key, found) for key, found in rows if not found.status.always(Status.ABSENT)]
        for key, found in (*rows, *([("all", check)] if rows or case.result.case.tide else ())):
            status = worst((case.halt, found.status))
            # A calm day that is less than the load case has no verdict of its own.
            silent = constant(key == "calm") & ~check.calm & (status < RUN_AGAIN)
            page.add(
                Item(say(f"condition.{key}", options), span=page.printed - 5),
                Item(choose(status >= RUN_AGAIN, "", found.condition) if key != "calm" else "", "small right"),
                Item(choose(status >= RUN_AGAIN, BLANK, found.utilisation), "ratio"),
                Item(choose(silent, "", status_text(status, options)), "verdict", 3),
                style="row",
            )

    def _numbers(self, check: LiveCheck, statuses: Sequence[Term]) -> None:
        rule, options, keys = check.rule, self.options, tuple(check.rule.name.split("."))
        verdicts = [one.verdicts[rule.name] for one in self.case.direction_cases]
        for part in ("demand", "capacity", "factor"):
            step = self.graph[rule.part(part)]
            lines, stale = self._lines(step)
            link = self._link(step, lines, stale, check.row)
            if link and step.kind:
                link = attrs.evolve(
                    link,
                    content=choose(
                        check.calm & (check.status < RUN_AGAIN),
                        check.parts[part] / step.kind.factor("si"),
                        link.content,
                    ),
                )
            self.table.add(
                (say(f"check.{part}", options), "", self._formula(step, lines)),
                [self._value(step, line) for line in lines],
                check.row,
                unit=step.kind.label(options.units) if step.kind else "",
                link=link,
            )
        pairs = zip(statuses, verdicts, strict=True)
        self.table.add(
            (say("check.utilisation", options), "", say("check.utilisation_is", options)),
            [Item(choose(status >= RUN_AGAIN, BLANK, verdict.utilisation), "ratio") for status, verdict in pairs],
            check.row,
            link=CaseLink(
                (*keys, "utilisation"), choose(check.status >= RUN_AGAIN, status_key(check.status), check.utilisation)
            ),
        )

    def _source(self, source: Text | None, basis: str) -> str:
        if source is None:
            return ""
        cited = msg("workbook.inputs.from", value=source, origin=msg(f"common.basis.{basis}")) if basis else source
        return f"[{self.sources.setdefault(self._text(cited), len(self.sources) + 1)}]"

    def _text(self, text: Text) -> str:
        return text.render(self.options.language, self.options.units)
