"""Where the rulesets of one run differ: in their coefficients, and in their verdicts."""

from collections.abc import Iterator

import attrs

from designcheck.formula.steps import Step
from designcheck.messages import Text, verbatim
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.rules.notices import shown
from designcheck.rules.results import CheckResult, Result


@attrs.frozen
class ComparisonRow:
    """One element in one load case, with its result under each ruleset."""

    results: tuple[Result | None, ...]

    @property
    def first(self) -> Result:
        return next(result for result in self.results if result)

    def checks(self) -> Iterator[tuple[Text, tuple[CheckResult | None, ...]]]:
        titles: dict[str, Text] = {}
        for result in filter(None, self.results):
            for name, check in result.checks.items():
                if check.status != "not_checked":
                    titles.setdefault(name, check.rule.title)
        for name, title in titles.items():
            yield title, tuple(result.checks.get(name) if result else None for result in self.results)

    def coefficients(self) -> Iterator[tuple[Step, tuple[Text | Amount | None, ...]]]:
        """The coefficients and choices of method that are used, and whose values differ."""
        steps: dict[str, Step] = {}
        for result in filter(None, self.results):
            for name in result.model.coefficients:
                if name in result.used:
                    steps.setdefault(name, result.model.graph[name])
        for name, step in steps.items():
            values = tuple(_value(result, name) for result in self.results)
            declared = all(result is None or name in result.model.graph for result in self.results)
            distinct = {value.render() for value in values if value}
            if len(distinct) > 1 or (distinct and not declared):
                yield step, values

    def factors(self) -> Iterator[tuple[Text, tuple[float | None, ...]]]:
        for title, checks in self.checks():
            factors = tuple(check.factor if check else None for check in checks)
            if len(set(factors) - {None}) > 1:
                yield title, factors

    def values(self) -> Iterator[tuple[Step, tuple[Amount | None, ...]]]:
        """The main values that differ."""
        first = self.first
        for name in first.model.wanted[first.case.stage]:
            amounts = tuple(result.amounts.get(name) if result else None for result in self.results)
            if "." not in name and len({amount.render() for amount in amounts if amount}) > 1:
                yield first.model.graph[name], amounts


def _value(result: Result | None, name: str) -> Text | Amount | None:
    if result is None or name not in result.used or not result.evaluation.has(name):
        return None
    value = shown(result.evaluation, name)
    return value if isinstance(value, Amount) else verbatim(value)


def rows_of(run: Run) -> list[ComparisonRow]:
    names = [ruleset.name for ruleset in run.project.rulesets]
    found: dict[tuple[str, str, str], dict[str, Result]] = {}
    for result in run.results:
        found.setdefault((result.element, result.site, result.load_case), {})[result.ruleset] = result
    return [ComparisonRow(tuple(results.get(name) for name in names)) for results in found.values()]


def changes_verdict(checks: tuple[CheckResult | None, ...]) -> bool:
    return len({check.status for check in checks if check}) > 1
