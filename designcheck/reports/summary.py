"""What the summary on the terminal and the report's first page both say."""

import math
from collections.abc import Iterable, Iterator

import attrs

from designcheck.formula.evaluation import Evaluation
from designcheck.messages import Text, joined, msg, verbatim
from designcheck.project.running import Run
from designcheck.reading.digits import DIGITS, Amount, digits_apart, figure, ratio_figure
from designcheck.reading.kinds import ANGLE, LENGTH, STRESS
from designcheck.rules.case import INSTALLATION
from designcheck.rules.notices import is_of_a_bound
from designcheck.rules.results import CheckResult, Notice, Result

NONE = "—"
_AT_A_GLANCE = 20


@attrs.frozen
class Found:
    """A check, and the result that it belongs to."""

    result: Result
    check: CheckResult

    @property
    def severity(self) -> tuple[int, float, float]:
        """Of two load cases that tie in a check, the one with the greater force governs."""
        return *self.check.severity, force_of(self.result)


def force_of(result: Result) -> float:
    return getattr(result.amounts.get("horizontal_force"), "value", 0.0)


def status_word(status: str) -> Text:
    return msg(f"common.status.{status}")


def load_case_name(result: Result) -> Text:
    return msg("common.installation") if result.load_case == INSTALLATION else verbatim(result.load_case)


def case_name(result: Result) -> Text:
    """The load case, with the site where the project has sites."""
    name = load_case_name(result)
    return msg("report.at_site", site=result.site, load_case=name) if result.site else name


def condition(result: Result, checks: list[CheckResult]) -> Text | None:
    """The direction and the water level that were found to govern these checks, which share them."""
    check = checks[0] if checks else None
    angle = Amount(float((check or result).evaluation["direction"]), ANGLE) if result.case.searched else None
    said = [
        *([msg("report.direction", angle=angle)] if angle else []),
        *([msg("report.level", level=check.level)] if check and check.level else []),
        *([msg("report.calm")] if check and check.calm else []),
    ]
    return joined(said) if said else None


def case_and_condition(result: Result, checks: list[CheckResult]) -> Text:
    found = condition(result, checks)
    return msg("report.figure_of", caption=case_name(result), where=found) if found else case_name(result)


def facing(result: Result, evaluation: Evaluation) -> Result:
    """The result with its values as they are in another direction or at another level."""
    if evaluation is result.evaluation:
        return result
    known = (name for name in result.amounts if evaluation.has(name) and math.isfinite(evaluation[name]))
    amounts = {name: attrs.evolve(result.amounts[name], value=float(evaluation[name])) for name in known}
    return attrs.evolve(result, evaluation=evaluation, amounts=amounts)


def by_element(results: Iterable[Result]) -> dict[str, list[Result]]:
    found: dict[str, list[Result]] = {}
    for result in results:
        found.setdefault(result.element, []).append(result)
    return found


def where(result: Result) -> Text:
    return msg("report.where", element=result.element, load_case=case_name(result))


def all_checks(results: Iterable[Result]) -> list[Found]:
    return [Found(result, check) for result in results for check in result.checks.values()]


def made(results: Iterable[Result]) -> list[Found]:
    return [found for found in all_checks(results) if found.check.status != "not_checked"]


def left_out(results: Iterable[Result]) -> list[Found]:
    return [found for found in all_checks(results) if found.check.status == "not_checked"]


def governing(results: Iterable[Result]) -> Found | None:
    """The most serious check. Of those that fail, one with a number says more than one without."""
    found = worst_of_each(results)
    return max(found, key=lambda each: (each.check.severity[0], each.check.utilisation or 0), default=None)


def worst_of_each(results: Iterable[Result]) -> list[Found]:
    """Each check of each element, in the load case that governs it."""
    worst: dict[tuple[str, str], Found] = {}
    for found in made(results):
        key = (found.result.element, found.check.name)
        if key not in worst or found.severity > worst[key].severity:
            worst[key] = found
    return list(worst.values())


def deciding(results: list[Result]) -> list[Found]:
    """`worst_of_each`, and before an unverified check the same one where it passes with a greater utilisation."""
    passed = sorted((each for each in made(results) if each.check.status == "pass"), key=lambda each: each.severity)
    passing = {(each.result.element, each.check.name): each for each in passed}
    found = []
    for worst in worst_of_each(results):
        other = passing.get((worst.result.element, worst.check.name))
        if other and worst.check.status == "unverified" and other.severity[1] > worst.severity[1] + 0.005:
            found.append(other)
        found.append(worst)
    return found


def at_a_glance(results: list[Result]) -> list[Found]:
    """Every check that was made, or, where they are many, each in its governing load case."""
    found = made(results)
    worst = {each.check for each in worst_of_each(results)}
    return found if len(found) <= _AT_A_GLANCE else [each for each in found if each.check in worst]


def amounts(check: CheckResult) -> tuple[Amount | None, Amount | None]:
    """The demand and the capacity, with digits enough to show which side of the limit they are on."""
    demand, capacity = check.amounts
    if demand is None or capacity is None or check.factor is None:
        return demand, capacity
    digits = digits_apart(check.factor * demand.value, capacity.value)
    close = abs(check.factor * demand.value - capacity.value) < 2e-3 * abs(capacity.value)
    digits = digits + 2 if close and digits < 12 else DIGITS
    return attrs.evolve(demand, digits=digits), attrs.evolve(capacity, digits=digits)


def utilisation(check: CheckResult) -> str:
    return NONE if check.utilisation is None else ratio_figure(check.utilisation)


def has_safety_factor(check: CheckResult) -> bool:
    """A stress or a length is set against its limit, and so is whatever needs no factor."""
    demand = check.amounts[0]
    return check.factor not in (1, None) and demand is not None and demand.kind.dim not in (STRESS.dim, LENGTH.dim)


def safety_figure(value: float, required: float) -> str:
    """Decimals mean nothing far above what is required."""
    return figure(value, 3) if value > 10 * required else ratio_figure(value, required)


def safety(check: CheckResult) -> str:
    """Capacity over demand against the required factor, where there is one."""
    if check.safety_factor is None or check.factor is None or check.factor == 1:
        return NONE
    sign = "<" if check.status == "fail" else "≥"
    return f"{safety_figure(check.safety_factor, check.factor)} {sign} {figure(check.factor, 8)}"


def governing_line(results: list[Result], key: str = "governs", *, named: bool = True) -> Text | None:
    """`key` is `governs` for the terminal, or `stated` for a report's plain style. `named` names the element."""
    if not (found := governing(results)):
        return None
    if key == "stated" and found.check.status != "fail":  # a report states its reservations apart
        found = max(made(results), key=lambda each: each.severity[1:])
    id = f"report.{key}" if found.check.utilisation is not None else f"report.{key}_outright"
    place = where(found.result) if named else case_name(found.result)
    return msg(id, check=found.check.rule.title, where=place, utilisation=utilisation(found.check))


def verdict_lines(run: Run) -> Iterator[Text]:
    """What governs, and how many checks were made and left out."""
    results = run.under()
    yield from filter(None, [governing_line(results)])
    counts = dict.fromkeys(("pass", "fail", "unverified", "not_checked"), 0)
    for each in all_checks(results):
        counts[each.check.status] += 1
    yield msg("report.counts", **counts)
    if reasons := [
        w for result in results for w in result.warnings if w.id.endswith("-not-checked") and not w.accepted
    ]:
        yield msg("report.essential_left_out", count=len(reasons))
    if accepted := {(result.element, w.id) for result in results for w in result.warnings if w.accepted}:
        yield msg("report.accepted_count", count=len(accepted))


def grouped(results: Iterable[Result], group: str = "warnings") -> Iterator[tuple[Text, Notice]]:
    """Each distinct warning or note of an element, with the load cases that have it."""
    cases: dict[tuple[str, str, str], list[tuple[Result, Notice]]] = {}
    for result in results:
        for notice in getattr(result, group):
            if not _is_overtaken(notice, result):
                cases.setdefault((result.element, notice.id, notice.message), []).append((result, notice))
    for (element, _, _), found in cases.items():
        yield msg("report.where", element=element, load_case=joined(case_name(r) for r, _ in found)), found[0][1]


def _is_overtaken(notice: Notice, result: Result) -> bool:
    """Whether it only says that checks would fail at a bound, and they fail as calculated in another condition."""
    return is_of_a_bound(notice) and {result.checks[name].status for name in notice.affects} == {"fail"}


def missing_inputs(found: Found) -> Text:
    """The keys to add, as a project file has them."""
    graph = found.result.model.graph
    return joined(graph[name].key or name for name in found.check.missing)
