"""The summary on the terminal: what governs, at a glance."""

from collections.abc import Iterable
from typing import Any

from rich.text import Text as Rich

from designcheck.messages import Text, joined, msg
from designcheck.project.running import Run
from designcheck.reports import comparison, scope, summary
from designcheck.reports.files_read import files_read
from designcheck.reports.options import Options
from designcheck.reports.printer import Printer
from designcheck.rules.results import CheckResult


def print_summary(run: Run, options: Options) -> None:
    _Summary(run, options).show()


def _in_two(values: Iterable[Any]) -> bool:
    """A coefficient that only one ruleset has is left to the report."""
    return sum(value is not None for value in values) > 1


class _Summary(Printer):
    def __init__(self, run: Run, options: Options) -> None:
        super().__init__(options)
        self.run = run

    def show(self) -> None:
        run = self.run
        self.title(run.project.title)
        self.checks()
        if len(run.project.rulesets) > 1:
            self.compared()
        if readings := files_read(run):
            self.heading(msg("table.how_read"))
            for reading in readings:
                self.item(reading)
        self.left_out()
        self.warnings()
        under = " " + self.words(msg("report.under", ruleset=run.ruleset))
        if run.status == "pass":
            covered = msg("scope.passes", subjects=scope.covered(run.under()))
            under = self.words(joined(filter(None, (covered, scope.not_covered(run.under()))), "space"))
        self.print(Rich.assemble("\n", self.status(run.status), under))
        if run.status == "pass":
            self.item(msg("scope.ruleset", ruleset=run.ruleset))
        for line in summary.verdict_lines(run):
            self.item(self.words(line))

    def checks(self) -> None:
        results, rows = self.run.under(), []
        worst = summary.governing(results)
        shown = summary.at_a_glance(results)
        for before, found in zip([None, *shown], shown, strict=False):
            result, check = found.result, found.check
            first = before is None or before.result is not result
            mark = "<" if worst and check is worst.check else ""
            numbers = (*summary.amounts(check), summary.safety(check), summary.utilisation(check))
            verdict = Rich.assemble(self.status(check.status), f" {mark}".rstrip())
            rows.append((summary.where(result) if first else "", check.rule.title, *numbers, verdict))
        if rows:
            titles = ("", "check", "demand", "capacity", "safety", "utilisation_short", "verdict")
            self.print()
            if len(shown) < len(summary.made(results)):
                self.item(self.words(msg("report.governing_checks")), 0)
            self.table((title and msg(f"report.column.{title}") for title in titles), rows, (2, 3, 4, 5))
            for failure in dict.fromkeys(self.words(found.check.failure) for found in shown if found.check.failure):
                self.item(failure)

    def verdict(self, check: CheckResult | None) -> Rich | None:
        return Rich.assemble(summary.utilisation(check), " ", self.status(check.status)) if check else None

    def compared(self) -> None:
        names, rows = [ruleset.name for ruleset in self.run.project.rulesets], list[tuple[Any, ...]]()
        for row in comparison.rows_of(self.run):
            own: list[tuple[Any, ...]] = [
                (step.name, *values) for step, values in row.coefficients() if _in_two(values)
            ]
            own += ((step.label, *values) for step, values in row.values() if "force" in step.name)
            changed = ((title, checks) for title, checks in row.checks() if comparison.changes_verdict(checks))
            own += ((title, *map(self.verdict, checks)) for title, checks in changed)
            rows += ((summary.where(row.first) if index == 0 else "", *cells) for index, cells in enumerate(own))
        rows.append((msg("report.whole_project"), "", *(self.status(self.run.status_under(name)) for name in names)))
        self.heading(msg("report.comparison"))
        self.table(("", "", *names), rows, range(2, 2 + len(names)))

    def left_out(self) -> None:
        sites: dict[tuple[str, Text, Text], dict[str, None]] = {}
        for found in summary.left_out(self.run.under()):
            key = (found.result.element, found.check.rule.title, summary.missing_inputs(found))
            sites.setdefault(key, {})[found.result.site] = None
        lines = []
        for (element, check, keys), own in sites.items():
            everywhere = len(own) >= len(self.run.project.sites)
            where = element if everywhere else msg("scope.of", subject=element, elements=joined(own))
            lines.append(self.words(msg("report.needs", element=where, check=check, keys=keys)))
        if lines:
            self.heading(msg("report.not_checked"))
        for line in lines:
            self.item(line)

    def warnings(self) -> None:
        notices = [*((None, notice) for notice in self.run.project_warnings), *summary.grouped(self.run.under())]
        if notices:
            self.heading(msg("report.warnings"))
        for place, notice in notices:
            self.item(f"[{notice.id}] {self.words(place) if place else ''}".rstrip())
            self.item(self.words(notice.text), 4)
            if notice.accepted:
                self.item(self.words(msg("report.accepted", reason=notice.accepted)), 4)
        if any(notice.acceptable and notice.affects and not notice.accepted for _, notice in notices):
            self.item(self.words(msg("report.how_to_accept")))
