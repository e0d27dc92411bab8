"""The numbers and choices that an element's checks rest on, and which of them the engineer has confirmed."""

from collections.abc import Iterator

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.printing import Working
from designcheck.formula.steps import Step
from designcheck.messages import Text, msg
from designcheck.reading.numerals import fold
from designcheck.reports import summary
from designcheck.reports.content.order import parts_of
from designcheck.rules.results import Result


@attrs.frozen(eq=False)
class Premise:
    """A coefficient, a required factor or a default. `basis` may also be `default`, `override` or empty."""

    step: Step
    label: Text
    basis: str
    evaluation: Evaluation  # of the most severe check that rests on it
    confirmed: Text | None

    @property
    def name(self) -> str:
        return self.step.name


def premises(results: list[Result]) -> list[Premise]:
    """Those that were not read in a published paper. A check that was not made adds none."""
    found: dict[str, Premise] = {}
    for each in sorted(summary.made(results), key=lambda each: each.severity, reverse=True):
        for premise in _of_check(each):
            found.setdefault(premise.name, premise)
    return [premise for premise in found.values() if premise.basis != "published"]


def _of_check(found: summary.Found) -> Iterator[Premise]:
    result, rule, evaluation = found.result, found.check.rule, found.check.evaluation
    confirmed = {fold(name): text for name, text in (getattr(result.subject, "confirmed", None) or {}).items()}
    reached = evaluation.reach(dict.fromkeys(parts_of(found.check), True))
    for name in (name for name in result.model.order if name in reached and evaluation.has(name)):
        step, entry = evaluation.graph[name], result.model.coefficients.get(name)
        if entry and step.formula is not None:
            if entry.override or not isinstance(Working(evaluation).taken(step.formula), n.Name):
                basis = "override" if entry.override else step.basis
                yield Premise(step, step.label, basis, evaluation, confirmed.get(fold(name), entry["confirmed"]))
        elif name == rule.part("factor") and evaluation[name] != 1:
            said = confirmed.get(fold(name), confirmed.get(fold(rule.name)))
            yield Premise(step, msg("report.factor_of", check=rule.title), rule.basis, evaluation, said)
    for name, given in result.case.inputs.items():
        if given.default and given.text and name != "gravity" and not reached.keys().isdisjoint((name, *given.within)):
            step = evaluation.graph[name]
            yield Premise(
                step, step.label, "default", evaluation, confirmed.get(fold(name), confirmed.get(fold(step.key)))
            )
