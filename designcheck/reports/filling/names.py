"""Every name that a template may use, as a tree over one run."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from designcheck.formula.value_types import TRUTH, Choice
from designcheck.messages import Text, joined, msg, verbatim
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import ANGLE, LENGTH, NUMBER, Kind
from designcheck.records.record import fields_of
from designcheck.reports import scope, summary
from designcheck.reports.filling.inputs import across_sites, input_entries, leaves, option_word, record_entries
from designcheck.reports.filling.values import Blank, Chapter, FieldNumber, FieldWord, FieldWorking, Figures
from designcheck.reports.paths import Entries, PathEntry
from designcheck.rules.model import CheckRule
from designcheck.rules.results import Result
from designcheck.rules.verdicts import Status, overall
from designcheck.sea.load_case import LoadCase
from designcheck.version import __version__

Listing = Callable[[], Entries]
_WORSE = ("pass", "not_checked", "unverified", "fail")


def names_of(run: Run) -> PathEntry:
    """`project`, `input` and `result` are needed only where a user's name is the same as one of ours."""

    def everything() -> Entries:
        groups = {"result": partial(_elements, run, run.ruleset), "input": partial(input_entries, run.project)}
        for name, group in (groups | {"project": partial(_project, run)}).items():
            yield from group()
            yield name, PathEntry(None, group)
        each = [(one.name, PathEntry(None, partial(_ruleset, run, one.name))) for one in run.project.rulesets]
        yield "rulesets", PathEntry(None, lambda: each)
        yield "report", PathEntry(None, _chapters)

    return PathEntry(None, everything)


def _status(status: str) -> FieldWord:
    return FieldWord(status, summary.status_word(status), status)


def _number(amount: Amount | None, kind: Kind | None, limit: float | None = None) -> FieldNumber | Blank:
    return Blank(kind) if amount is None else FieldNumber(amount, limit)


def _ratio(value: float | None, limit: float | None, status: str) -> FieldNumber | Blank:
    """A ratio past its limit shows a failure. One inside it does not show that the check is unverified."""
    verdict = status if status == "fail" else ""
    return Blank(NUMBER) if value is None else FieldNumber(Amount(value, NUMBER), limit, True, verdict)


def _chapters() -> Entries:
    from designcheck.reports.content.report import CHAPTERS

    return [(name, PathEntry(Chapter(name))) for name in CHAPTERS]


def grouped_by(results: Iterable[Result], part: str) -> dict[str, list[Result]]:
    """By `element`, `site` or `load_case`, in the order in which they come."""
    found: dict[str, list[Result]] = {}
    for result in results:
        found.setdefault(getattr(result, part), []).append(result)
    return found


def status_of(results: list[Result]) -> str:
    """As a run judges them: an element with nothing checked at a site is unverified."""
    placed = (own for each in grouped_by(results, "element").values() for own in grouped_by(each, "site").values())
    return Status(max(int(overall([Status[result.status.upper()] for result in own])) for own in placed)).word


def _project(run: Run) -> Entries:
    project, cover = run.project, run.project.document
    yield from _verdict(run.status, run.under(), [notice.text for notice in run.project_warnings])
    yield from leaves(title=project.title, ruleset=verbatim(run.ruleset), version=verbatim(__version__))
    yield from leaves(input_hash=verbatim(run.fingerprint()), scope=scope.sentences(run.under()))
    yield from leaves(summary=joined((*summary.verdict_lines(run), scope.sentences(run.under())), "space"))
    given = {key: cover.raw(key) for key in fields_of(type(cover)) if key != "logo"}
    texts = {key: verbatim(value or "") for key, value in given.items() if isinstance(value, str | Text | None)}
    yield "document", PathEntry(None, lambda: leaves(**texts))


def _ruleset(run: Run, ruleset: str) -> Entries:
    yield from _verdict(run.status_under(ruleset), run.under(ruleset))
    yield from _elements(run, ruleset)


def _verdict(status: str, results: list[Result], warnings: Iterable[Text] = ()) -> Entries:
    """What the project, an element and a result all have."""
    worst = max(summary.made(results), key=lambda found: found.check.severity, default=None)
    lines = list(warnings)
    for where, notice in summary.grouped(results):
        reason = [msg("report.accepted", reason=notice.accepted)] if notice.accepted else []
        lines.append(msg("fill.warning", where=where, text=joined([notice.text, *reason], "space")))
    listed = verbatim("\n".join(f"{{{index}}}" for index in range(len(lines))))
    yield from leaves(status=_status(status), warnings=listed.fill({str(i): line for i, line in enumerate(lines)}))
    yield from leaves(utilisation=_ratio(worst.check.utilisation, 1, worst.check.status) if worst else Blank(NUMBER))
    yield from leaves(not_checked=FieldNumber(Amount(len(summary.left_out(results)), NUMBER)))
    if worst:
        yield "governing", PathEntry(worst.check.rule.title, partial(check_entries, worst.check.rule, [worst.result]))
    else:
        yield "governing", PathEntry(Blank())


def _elements(run: Run, ruleset: str) -> Entries:
    for name, own in grouped_by(run.under(ruleset), "element").items():
        yield name, PathEntry(None, partial(element_entries, run, own))
    if run.project.sites:
        sites = grouped_by(run.under(ruleset), "site")
        each = [(name, PathEntry(None, partial(_verdict, status_of(own), own))) for name, own in sites.items()]
        yield "sites", PathEntry(None, lambda: each)


def element_entries(run: Run, results: list[Result]) -> Entries:
    first = results[0]
    if first.site:
        sites = [(name, PathEntry(None, partial(_cases, own))) for name, own in grouped_by(results, "site").items()]
        yield from sites
        yield "sites", PathEntry(None, lambda: sites)
    yield from _cases(results)
    yield from leaves(type=FieldWord(type(first.subject).__name__, first.subject.type_title()))
    if first.ruleset == run.ruleset:
        yield "working", PathEntry(FieldWorking(first.element))
    yield from record_entries(first.subject)


def site_entries(run: Run, results: list[Result]) -> Entries:
    yield from _verdict(status_of(results), results)
    yield from record_entries(run.project.site_named(results[0].site))


def load_case_entries(run: Run, name: str) -> Entries:
    """A load case's inputs. Those that a result has as values too are left to it."""
    inputs = record_entries(run.project.load_cases.get(name) or LoadCase())
    return [(key, entry) for key, entry in inputs if entry.value is None or key == "description"]


def _cases(results: list[Result]) -> Entries:
    """What an element has, at one site or at all of its sites."""
    cases = [(name, PathEntry(None, partial(_at_sites, own))) for name, own in grouped_by(results, "load_case").items()]
    yield from cases
    yield "cases", PathEntry(None, lambda: cases)
    yield from _verdict(status_of(results), results)
    yield from _checks(results)
    found = summary.governing(result for result in results if result.case.stage == "service")
    yield from _figures(found.result if found else results[0])


def _at_sites(results: list[Result]) -> Entries:
    """One load case. Its checks are those of the site that governs them, and its values must be the same at all."""
    if len(results) == 1:
        yield from result_entries(results[0])
        return
    values = across_sites({result.site: PathEntry(None, partial(_values, result)) for result in results})
    yield from (named[0] for named in values.entries.values())
    yield "values", values
    yield from _verdict(max((result.status for result in results), key=_WORSE.index), results)
    yield from _checks(results)
    found = summary.governing(results)
    yield from _figures(found.result if found else results[0])


def result_entries(result: Result) -> Entries:
    values = list(_values(result))
    yield from values
    yield "values", PathEntry(None, lambda: values)
    yield from _verdict(result.status, [result])
    yield from _checks([result])
    yield from _figures(result)


def _values(result: Result) -> Entries:
    for name in sorted(result.model.order, key=lambda name: name not in result.amounts):
        step = result.model.graph[name]
        is_plain = step.kind or step.value_type == TRUTH or isinstance(step.value_type, Choice)
        if is_plain and step.role not in ("rule", "solved"):
            yield name, PathEntry(_step(result, name))


def _step(result: Result, name: str) -> Any:
    """A step that the calculation did not use has no value: nothing has checked that its formula applies."""
    step, evaluation = result.model.graph[name], result.evaluation
    if name in result.amounts:
        return FieldNumber(result.amounts[name])
    if name not in evaluation.inputs and (step.kind or name not in result.used or not evaluation.has(name)):
        return Blank(step.kind)
    return FieldNumber(Amount(float(evaluation[name]), step.kind)) if step.kind else option_word(evaluation[name], step)


def _figures(result: Result) -> Entries:
    def each() -> Entries:
        return [(figure.name, PathEntry(Figures(result, figure.name))) for figure in result.subject.figures(result)]

    yield "figures", PathEntry(Figures(result), each)
    yield "drawing", PathEntry(Figures(result, "drawing"))


def _checks(results: list[Result]) -> Entries:
    checks = [(rule.name, PathEntry(None, partial(check_entries, rule, results))) for rule in results[0].model.checks]
    yield from checks
    yield "checks", PathEntry(None, lambda: checks)


def worst_check(name: str, results: list[Result]) -> summary.Found | None:
    """A check in the worst of these results. Where one of them left it out, it has not passed."""
    found = (each for each in summary.all_checks(results) if each.check.name == name)
    return max(found, key=lambda each: (_WORSE.index(each.check.status), each.check.severity), default=None)


def check_entries(rule: CheckRule, results: list[Result]) -> Entries:
    worst = worst_check(rule.name, results)
    basis = FieldWord(rule.basis, msg(f"common.basis.{rule.basis}")) if rule.basis else verbatim("")
    yield from leaves(name=verbatim(rule.name), title=rule.title, source=rule.source or verbatim(""), basis=basis)
    if worst is None:
        numbers = ("demand", "capacity", "factor", "utilisation", "safety_factor", "direction", "water_level")
        yield from leaves(**dict.fromkeys(("status", "element", "site", "load_case", "missing", *numbers)))
        return
    check, (demand, capacity) = worst.check, summary.amounts(worst.check)
    kind = next((amount.kind for amount in check.amounts if amount), None)
    yield from leaves(
        status=_status(check.status),
        demand=_number(demand, kind, capacity.value / check.factor if capacity and check.factor else None),
        capacity=_number(capacity, kind, demand.value * check.factor if demand and check.factor else None),
        factor=_number(Amount(check.factor, NUMBER) if check.factor else None, NUMBER),
        utilisation=_ratio(check.utilisation, 1, check.status),
        safety_factor=_ratio(check.safety_factor, check.factor, check.status),
        direction=_number(check.angle or Amount(worst.result.case.directions[0], ANGLE), ANGLE),
        water_level=_number(check.level, LENGTH),
        element=verbatim(worst.result.element),
        site=verbatim(worst.result.site),
        load_case=FieldWord(worst.result.load_case, summary.load_case_name(worst.result)),
        missing=summary.missing_inputs(worst),
    )
