"""Every name that a template may use, as a tree over one run."""

from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from designcheck.formula.steps import Step
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import TRUTH, Choice
from designcheck.messages import Text, joined, msg, verbatim
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reading.groups import NamedSpec
from designcheck.reading.kinds import ANGLE, NUMBER, Kind
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import ChoiceSpec, Spec
from designcheck.records.record import PartSpec, Record, fields_of, label_of
from designcheck.reports import summary
from designcheck.reports.filling.values import Blank, FieldNumber, FieldWord, FieldWorking, Figures
from designcheck.reports.paths import Entries, PathEntry
from designcheck.rules.model import CheckRule
from designcheck.rules.results import Result
from designcheck.version import __version__

_WORSE = ("pass", "not_checked", "unverified", "fail")


def names_of(run: Run) -> PathEntry:
    """`project`, `input` and `result` are needed only where a user's name is the same as one of ours."""

    def everything() -> Entries:
        groups = {"result": partial(_elements, run, run.ruleset), "input": partial(_inputs, run)}
        for name, group in (groups | {"project": partial(_project, run)}).items():
            yield from group()
            yield name, PathEntry(None, group)
        each = [(one.name, PathEntry(None, partial(_ruleset, run, one.name))) for one in run.project.rulesets]
        yield "rulesets", PathEntry(None, lambda: each)

    return PathEntry(None, everything)


def _leaves(**values: Any) -> Entries:
    return [(name, PathEntry(Blank() if value is None else value)) for name, value in values.items()]


def _status(status: str) -> FieldWord:
    return FieldWord(status, summary.status_word(status))


def _number(amount: Amount | None, kind: Kind | None, limit: float | None = None) -> FieldNumber | Blank:
    return Blank(kind) if amount is None else FieldNumber(amount, limit)


def _ratio(value: float | None, limit: float | None) -> FieldNumber | Blank:
    return Blank(NUMBER) if value is None else FieldNumber(Amount(value, NUMBER), limit, ratio=True)


def _project(run: Run) -> Entries:
    project, cover = run.project, run.project.document
    yield from _verdict(run.status, run.under(), [notice.text for notice in run.project_warnings])
    yield from _leaves(title=project.title, ruleset=verbatim(run.ruleset), version=verbatim(__version__))
    yield from _leaves(input_hash=verbatim(run.fingerprint()), summary=joined(summary.verdict_lines(run), "space"))
    texts = {key: verbatim(cover.raw(key) or "") for key in fields_of(type(cover)) if key != "logo"}
    yield "document", PathEntry(None, lambda: _leaves(**texts))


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
    yield from _leaves(status=_status(status), warnings=listed.fill({str(i): line for i, line in enumerate(lines)}))
    yield from _leaves(utilisation=_ratio(worst.check.utilisation if worst else None, 1))
    yield from _leaves(not_checked=FieldNumber(Amount(len(summary.left_out(results)), NUMBER)))
    if worst:
        yield "governing", PathEntry(worst.check.rule.title, partial(_check, worst.check.rule, [worst.result]))
    else:
        yield "governing", PathEntry(Blank())


def _elements(run: Run, ruleset: str) -> Entries:
    return [(name, PathEntry(None, partial(_element, run, ruleset, name))) for name in run.project.elements]


def _element(run: Run, ruleset: str, name: str) -> Entries:
    results, element = run.under(ruleset, name), run.project.elements[name]
    cases = [(result.load_case, PathEntry(None, partial(_result, result))) for result in results]
    yield from cases
    yield "cases", PathEntry(None, lambda: cases)
    yield from _verdict(run.status_under(ruleset, name), results)
    yield from _checks(results)
    yield from _leaves(type=FieldWord(type(element).__name__, element.type_title()))
    service = [result for result in results if result.case.stage == "service"]
    found = summary.governing(service)
    yield from _figures(found.result if found else results[0])
    if ruleset == run.ruleset:
        yield "working", PathEntry(FieldWorking(name))
    yield from _record(type(element), element)


def _result(result: Result) -> Entries:
    steps = {name: step for name, step in result.model.graph.items() if step.role not in ("rule", "solved")}
    values = [
        (name, PathEntry(_step(result, name)))
        for name in sorted(steps, key=lambda name: name not in result.amounts)
        if steps[name].kind or steps[name].value_type == TRUTH or isinstance(steps[name].value_type, Choice)
    ]
    yield from values
    yield "values", PathEntry(None, lambda: values)
    yield from _verdict(result.status, [result])
    yield from _checks([result])
    yield from _figures(result)


def _step(result: Result, name: str) -> Any:
    """A step that the calculation did not use has no value: nothing has checked that its formula applies."""
    step, evaluation = result.model.graph[name], result.evaluation
    if name in result.amounts:
        return FieldNumber(result.amounts[name])
    if name not in evaluation.inputs and (step.kind or name not in result.used or not evaluation.has(name)):
        return Blank(step.kind)
    return FieldNumber(Amount(float(evaluation[name]), step.kind)) if step.kind else _option(evaluation[name], step)


def _option(value: Any, step: Step) -> FieldWord:
    truth = step.value_type == TRUTH or isinstance(value, bool)
    return FieldWord(
        str(bool(value)).lower() if truth else str(value), option_name(bool(value) if truth else str(value), step)
    )


def _figures(result: Result) -> Entries:
    def each() -> Entries:

        return [(figure.name, PathEntry(Figures(result, figure.name))) for figure in result.subject.figures(result)]

    yield "figures", PathEntry(Figures(result), each)
    yield "drawing", PathEntry(Figures(result, "drawing"))


def _checks(results: list[Result]) -> Entries:
    checks = [(rule.name, PathEntry(None, partial(_check, rule, results))) for rule in results[0].model.checks]
    yield from checks
    yield "checks", PathEntry(None, lambda: checks)


def _check(rule: CheckRule, results: list[Result]) -> Entries:
    """A check in the worst of these results. Where one of them left it out, it has not passed."""
    found = [each for each in summary.all_checks(results) if each.check.name == rule.name]
    worst = max(found, key=lambda each: (_WORSE.index(each.check.status), each.check.severity), default=None)
    basis = FieldWord(rule.basis, msg(f"common.basis.{rule.basis}")) if rule.basis else verbatim("")
    yield from _leaves(title=rule.title, source=rule.source or verbatim(""), basis=basis)
    if worst is None:
        numbers = ("demand", "capacity", "factor", "utilisation", "safety_factor", "direction")
        yield from _leaves(**dict.fromkeys(("status", "load_case", "missing", *numbers)))
        return
    check, (demand, capacity) = worst.check, summary.amounts(worst.check)
    kind = next((amount.kind for amount in check.amounts if amount), None)
    yield from _leaves(
        status=_status(check.status),
        demand=_number(demand, kind, capacity.value / check.factor if capacity and check.factor else None),
        capacity=_number(capacity, kind, demand.value * check.factor if demand and check.factor else None),
        factor=_number(Amount(check.factor, NUMBER) if check.factor else None, NUMBER),
        utilisation=_ratio(check.utilisation, 1),
        safety_factor=_ratio(check.safety_factor, check.factor),
        direction=_number(check.angle or Amount(worst.result.case.directions[0], ANGLE), ANGLE),
        load_case=FieldWord(worst.result.load_case, summary.case_name(worst.result)),
        missing=summary.missing_inputs(worst),
    )


def _inputs(run: Run) -> Entries:
    for name in ("site", "load_cases", "elements"):
        yield name, _input(Spec(), getattr(run.project, name), Step(name, "input", verbatim(name)))


def _record(cls: type[Record], record: Record | None) -> Entries:
    for key, field in fields_of(cls).items():
        value, origin = (record.raw(key), record.origins.get(key)) if record else (None, None)
        yield key, _input(field.spec, value, Step(key, "input", label_of(cls, key)), origin)


def _input(spec: Spec, value: Any, step: Step, origin: Text | None = None) -> PathEntry:
    """An input under its keys in the project file."""
    inner = spec.item if isinstance(spec, NamedSpec) else spec
    if isinstance(value, Record):
        return PathEntry(None, partial(_record, type(value), value))
    if value is None and isinstance(spec, PartSpec):
        return PathEntry(None, partial(_record, spec.cls, None))
    if isinstance(value, Mapping | tuple):
        items = value.items() if isinstance(value, Mapping) else enumerate(value, 1)
        entries = [(str(getattr(key, "text", key)), _input(inner, item, step)) for key, item in items]
        return PathEntry(None, lambda: entries)
    origin = origin or getattr(value, "origin", None) or verbatim("")
    return PathEntry(_single(inner, value, step), lambda: _leaves(origin=origin))


def _single(spec: Spec, value: Any, step: Step) -> FieldNumber | FieldWord | Blank | Text:
    if value is None:
        return Blank(getattr(spec, "kind", None))
    if isinstance(value, Measure):
        return FieldNumber(Amount(value.value, value.kind))
    if isinstance(value, bool) or isinstance(spec, ChoiceSpec):
        return _option(value, step)
    if isinstance(value, int):
        return FieldNumber(Amount(value, NUMBER))
    if isinstance(value, Text):
        return value
    return verbatim(value.name if isinstance(value, Path) else str(getattr(value, "value", value)))
