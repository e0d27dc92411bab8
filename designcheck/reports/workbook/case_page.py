"""The calculation sheet of one element in one load case under one ruleset."""

import math
from collections.abc import Iterable, Sequence

from designcheck.formula.layout import plain, symbol
from designcheck.formula.printing import Working
from designcheck.formula.sorts import OBJECT, TRUTH
from designcheck.formula.steps import Step
from designcheck.messages import Text, msg
from designcheck.reading.kinds import NUMBER, Kind
from designcheck.reports.summary import where
from designcheck.reports.workbook.binder import Binder
from designcheck.reports.workbook.calculation import Line
from designcheck.reports.workbook.entries import Keys
from designcheck.reports.workbook.formulas import FormulaText
from designcheck.reports.workbook.page import Item
from designcheck.reports.workbook.remarks import Remarks
from designcheck.reports.workbook.terms import BLANK, Term, any_of, choose, constant, pick, worst
from designcheck.reports.workbook.verdicts import Check, LiveCase
from designcheck.reports.workbook.wording import RUN_AGAIN, STATUS_KEYS, in_words, say, status_key, status_text


class CasePage:
    """`keys` start its defined names."""

    def __init__(self, binder: Binder, case: LiveCase, keys: Keys) -> None:
        self.case, self.keys, self.options, self.graph = case, keys, case.options, case.result.book.graph
        self.columns = len(case.facings)
        widths = (32, 8, 38, *[14 if self.columns == 1 else 12] * self.columns, 8, 5, 11, 14, 8, 50)
        self.page = binder.page(case.title, widths, len(widths) - 3)
        self.working = Working(case.result.evaluation, self.options.language, self.options.units)
        self.sources: dict[str, int] = {}
        self.remarks = Remarks(case)
        self.halted = status_key(case.halt).kept()
        names = (name for name in case.result.book.order if self.graph[name].role in ("step", "solved", "coefficient"))
        self.steps = {name: used for name in names if (used := self._used(name))}

    def write(self) -> None:
        case, page = self.case, self.page
        case.ledger.row = (case.title, "text")
        title = Item(self._text(where(case.result)), "title", page.printed - 3)
        page.add(
            title,
            Item(status_text(case.status, self.options), "verdict large", 3),
            *self._status(case.status),
            height=22,
        )
        kind = type(case.result.subject).type_title()
        page.across(say("case.about", self.options, type=kind, ruleset=case.result.ruleset), "small")
        page.across(self._notice(), "alert")
        self._columns()
        section = None
        for name, used in self.steps.items():
            if self.graph[name].section != section:
                section = self.graph[name].section
                shown = any(mask.value for key, mask in self.steps.items() if self.graph[key].section == section)
                page.across(self._text(section or msg("workbook.case.coefficients")), "group", folded=not shown)
            self._step(self.graph[name], used)
        if case.checks:
            page.heading(say("case.checks", self.options))
        for check in case.checks:
            self._check(check)
        self.remarks.write(page)
        if self.sources:
            page.heading(say("case.sources", self.options))
            page.across("\n".join(f"[{number}] {text}" for text, number in self.sources.items()), "small")

    def _used(self, name: str) -> Term | None:
        """Where a step is needed, or None for one that no edit can bring in."""
        used = any_of(
            f.uses(name) & ~f.lines[name].lacking for f in self.case.facings if not f.uses(name).always(False)
        )
        step = self.graph[name]
        return None if used.always(False) or (step.sort == TRUTH and step.role == "step") else used

    def _notice(self) -> Term:
        folded = any_of(used for used in (*self.steps.values(), *self.remarks.folded()) if not used.value)
        return choose(
            *(self.case.status > RUN_AGAIN, say("notice.bad_input", self.options)),
            *(self.case.beyond, say("notice.beyond", self.options)),
            *(self.case.status.equals(RUN_AGAIN), say("notice.run_again", self.options)),
            *(folded, say("notice.folded", self.options)),
            "",
        )

    def _columns(self) -> None:
        label, symbol, formula, value, unit, source, note, si, name = (
            say(f"column.{key}", self.options)
            for key in ("item", "symbol", "formula", "value", "unit", "reference", "note", "si", "name")
        )
        angles = [f"{math.degrees(angle):.6g}°" for angle in self.case.result.case.directions]
        values = (Item(text, "right") for text in (angles if angles[1:] else [value]))
        self.page.add(
            label,
            symbol,
            formula,
            *values,
            Item(unit, "unit"),
            source,
            note,
            Item(si, "right"),
            "",
            name,
            style="columns",
        )
        self.page.sheet.repeat_rows(self.page.row - 1)
        self.page.sheet.freeze_panes(self.page.row, 0)

    def _step(self, step: Step, used: Term) -> None:
        lines = [facing.lines[step.name] for facing in self.case.facings]
        fixed, stale = any(line.fixed for line in lines), any_of(line.stale for line in lines)
        states = [say(key, self.options) for key in ("note.unused", "status.run_again", "note.fixed")]
        note = Item(choose(~used, states[0], stale, states[1], states[2] if fixed else ""), "small")
        cells: list[Item | str] = [
            self._text(step.label),
            plain(symbol(step.symbol)),
            self._formula(step, lines),
            *self._values(step, lines, step.kind),
        ]
        linked = self._linked(tuple(step.name.split(".")), step.kind, lines, self.case.row, used) if step.kind else ()
        self.page.add(*cells, self._source(step.source, step.basis), note, *linked, style="row", folded=not used.value)

    def _formula(self, step: Step, lines: Sequence[Line]) -> Item:
        if step.role == "solved":
            return Item(say("case.solved", self.options), "small")
        if step.name in self.case.setting.numbers:
            return Item(say("case.from_inputs", self.options), "small")
        found = FormulaText(self.working, step.name, lines)
        return Item(found.text, longest=found.longest)

    def _values(self, step: Step, lines: Sequence[Line], kind: Kind | None) -> Iterable[Item]:
        for line in lines:
            fixed = " fixed" if line.fixed else ""
            if line.cell:
                yield Item(line.cell, f"figure{fixed}", home=True)
            else:
                shown = BLANK if kind or step.sort == OBJECT else in_words(step, line.value, self.options)
                yield Item(choose(line.stale | line.lacking, BLANK, shown), f"right{fixed}")
        yield Item(kind.label(self.options.units) if kind else "", "unit")

    def _linked(self, keys: Keys, kind: Kind, lines: Sequence[Line], row: Term, used: Term) -> list[Item]:
        """The value in the JSON's units under its defined name. What cannot be relied on is no number."""
        stale = any_of(line.stale for line in lines)
        value = choose(stale, BLANK, pick(row, (line.value for line in lines)) / kind.factor("si"))
        # Once anything is out of date, so may be the choice of the branch and of the direction.
        turning = constant(len({line.value.text for line in lines}) > 1)
        doubtful = (stale & used) | ((stale | turning) & self.case.status.equals(RUN_AGAIN))
        content = choose(self.case.halt > 0, self.halted, doubtful, STATUS_KEYS[RUN_AGAIN], value)
        return self._named(keys, content, kind.label("si"))

    def _status(self, status: Term, *keys: str) -> list[Item]:
        return self._named((*keys, "status"), status_key(status))

    def _named(self, keys: Keys, content: Term, unit: str = "") -> list[Item]:
        name = (*self.keys, *keys)
        return [Item(content, "right", name=name), Item(unit, "unit"), Item(name_of=name)]

    def _check(self, check: Check) -> None:
        rule, page, options = check.rule, self.page, self.options
        verdicts = [facing.verdicts[rule.name] for facing in self.case.facings]
        each = (Item(status_text(worst((self.case.halt, v.status)).kept(), options), "verdict") for v in verdicts)
        source = self._source(rule.source, rule.basis)
        page.add(
            Item(self._text(rule.title), span=3),
            *each,
            "",
            source,
            "",
            *self._status(check.status, rule.name),
            style="group",
        )
        active = any_of(verdict.active for verdict in verdicts)
        if active.always(False):
            return
        for part in ("demand", "capacity", "factor"):
            step, kind = self.graph[rule.part(part)], self.graph[rule.part(part)].kind or NUMBER
            lines = [facing.lines[step.name] for facing in self.case.facings]
            cells = (self._formula(step, lines), *self._values(step, lines, kind))
            page.add(
                say(f"check.{part}", options),
                "",
                *cells,
                "",
                "",
                *self._linked((rule.name, part), kind, lines, check.row, active),
                style="row",
            )
        sound = (choose(worst((self.case.halt, v.status)) >= RUN_AGAIN, BLANK, v.utilisation) for v in verdicts)
        label, formula = say("check.utilisation", options), say("check.utilisation_is", options)
        value = choose(check.status >= RUN_AGAIN, status_key(check.status), check.utilisation)
        linked = self._named((rule.name, "utilisation"), value)
        page.add(label, "", formula, *(Item(each, "ratio") for each in sound), "", "", "", *linked, style="row")

    def _source(self, source: Text | None, basis: str) -> Item:
        if source is None:
            return Item()
        cited = msg("workbook.inputs.from", value=source, origin=msg(f"common.basis.{basis}")) if basis else source
        return Item(f"[{self.sources.setdefault(self._text(cited), len(self.sources) + 1)}]", "small")

    def _text(self, text: Text) -> str:
        return text.render(self.options.language, self.options.units)
