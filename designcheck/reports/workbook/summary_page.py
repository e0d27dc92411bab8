"""The first sheet: the cover, the overall verdict, and every check."""

from collections.abc import Sequence

from designcheck.messages import Text, msg
from designcheck.project.running import Run
from designcheck.reading.kinds import NUMBER, kind_of
from designcheck.records.record import fields_of, label_of
from designcheck.reports import scope
from designcheck.reports.options import Options
from designcheck.reports.summary import where
from designcheck.reports.workbook.case_page import CasePage
from designcheck.reports.workbook.conditions import Conditions
from designcheck.reports.workbook.entries import Keys
from designcheck.reports.workbook.file import WorkbookFile
from designcheck.reports.workbook.page import Item
from designcheck.reports.workbook.terms import BLANK, Term, any_of, choose, constant, count
from designcheck.reports.workbook.verdicts import LiveCase, overall
from designcheck.reports.workbook.wording import RUN_AGAIN, filled, say, status_key, status_text
from designcheck.reports.workbook.worst import ABSENT, FAIL, NOT_CHECKED, PASS, UNVERIFIED, LiveCheck
from designcheck.rules.case import OTHER_LEVEL

_WIDTHS = (30, 11, 11, 8, 11, 11, 11, 14, 15, 14, 40)


class SummaryPage:
    def __init__(self, file: WorkbookFile, run: Run, options: Options) -> None:
        self.page = file.page(say("sheet.summary", options), _WIDTHS, len(_WIDTHS) - 2)
        self.run, self.options = run, options

    def write(self, pages: Sequence[CasePage], conditions: Conditions, status: Term) -> None:
        page, project = self.page, self.run.project
        conditions.pool.row = (page.name, "text")
        page.across(self._text(project.title), "title", height=22)
        for key in fields_of(type(project.document)):
            if isinstance(text := project.document.raw(key), str):
                page.add(
                    self._text(label_of(type(project.document), key)), Item(text, span=page.printed - 1), style="row"
                )
        for ruleset in project.rulesets:
            own = [each for each in pages if each.case.result.ruleset == ruleset.name]
            if ruleset.name == self.run.ruleset:
                self._verdict("summary.verdict", ruleset.name, status, ("result",))
                page.across(self._text(scope.sentences(self.run.under())), "small")
                page.across(self._notice(conditions, status), "alert", say("notice.run_again", self.options))
            else:
                found = overall(each.case for each in own)
                self._verdict("summary.compared", ruleset.name, found, ("compare", ruleset.name))
            self._counts([check for each in own for check in each.case.checks])
            self._table(own)
        if self.run.project_warnings:
            page.heading(say("summary.warnings", self.options))
        for warning in self.run.project_warnings:
            page.across(f"[{warning.id}] {self._text(warning.text)}", "row")
        page.heading(say("summary.how", self.options))
        tidal = ("tide",) * any(each.case.result.case.tide or OTHER_LEVEL in each.case.others for each in pages)
        for key in ("edit", "fixed", *tidal, "fresh", "names"):
            page.across(say(f"how.{key}", self.options))

    def _verdict(self, title: str, ruleset: str, status: Term, keys: Keys) -> None:
        self.page.add()
        label = Item(say(title, self.options, ruleset=ruleset), "heading", self.page.printed - 2)
        name = (*keys, "status")
        verdict = Item(status_text(status, self.options), "verdict large", 2)
        self.page.add(label, verdict, Item(status_key(status), name=name), Item(name_of=name), height=22)

    def _notice(self, conditions: Conditions, status: Term) -> Term:
        changed = any_of(entry.changed for entry in (*conditions.inputs.values(), *conditions.numbers.values()))
        bad, stale, edited = (say(f"notice.{key}", self.options) for key in ("bad_input", "run_again", "edited"))
        return choose(status > RUN_AGAIN, bad, status.equals(RUN_AGAIN), stale, changed, edited, "")

    def _counts(self, checks: Sequence[LiveCheck]) -> None:
        statuses = {"pass": PASS, "fail": FAIL, "unverified": UNVERIFIED, "not_checked": NOT_CHECKED}
        counts = {word: count(check.status.equals(status) for check in checks) for word, status in statuses.items()}
        self.page.across(filled(msg("report.counts"), counts, self.options))

    def _table(self, pages: Sequence[CasePage]) -> None:
        keys = ("demand", "capacity", "unit", "safety", "factor", "utilisation", "condition")
        titles = (Item(say(f"check.{key}", self.options), "unit" if key == "unit" else "right") for key in keys)
        first, last = (self._text(msg(f"report.column.{key}")) for key in ("check", "verdict"))
        self.page.add(first, *titles, Item(last, "centre"), style="columns")
        for each in pages:
            case, raised = each.case, each.remarks.count
            warnings = choose(raised > 0, filled(msg("workbook.summary.raised"), {"count": raised}, self.options), "")
            title = Item(self._text(where(case.result)), span=3)
            sheet = Item(say("summary.sheet", self.options, name=case.title), "small", 3)
            verdict = Item(status_text(case.status, self.options), "verdict")
            self.page.add(title, sheet, Item(warnings, "alert right", 2), verdict, style="group")
            for check in case.checks:
                self._check(case, check)

    def _check(self, case: LiveCase, check: LiveCheck) -> None:
        hidden = (check.status >= RUN_AGAIN) | check.status.equals(ABSENT)
        kinds = (case.result.model.graph[check.rule.part(part)].kind for part in ("demand", "capacity"))
        kind = max(filter(None, kinds), key=lambda each: (each is not NUMBER, each != kind_of(each.dim)))
        demand, capacity, factor = (choose(hidden, BLANK, check.parts[key]) for key in ("demand", "capacity", "factor"))
        size, searched = kind.factor(self.options.units), bool(case.result.case.searched or case.result.case.tide)
        self.page.add(
            self._text(check.rule.title),
            Item(demand / size, "figure"),
            Item(capacity / size, "figure"),
            Item(kind.label(self.options.units), "unit"),
            Item(factor / check.utilisation, "figure"),
            Item(factor, "figure"),
            Item(check.utilisation, "ratio"),
            Item(choose(hidden | ~(check.calm | constant(searched)), "", check.condition), "right"),
            Item(status_text(check.status, self.options), "verdict"),
            style="row",
        )

    def _text(self, text: Text) -> str:
        return text.render(self.options.language, self.options.units)
