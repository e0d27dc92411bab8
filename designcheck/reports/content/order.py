"""The order of a hand calculation: each step after those that it uses, and each check under its last step."""

from collections.abc import Iterable, Iterator

from designcheck.formula import nodes as n
from designcheck.formula.tidying import TidyWorking
from designcheck.rules.results import CheckResult, Result

_PARTS = ("demand", "capacity", "factor", "fails_when")


def parts_of(check: CheckResult) -> list[str]:
    return [check.rule.part(part) for part in _PARTS]


def to_print(working: TidyWorking, names: Iterable[str]) -> list[str]:
    """These steps, and all that a reader needs to follow them."""
    found = working.visible(names)
    seen = set(found)
    for name in found:
        fresh = [other for other in working.needs(name) if other not in seen]
        seen.update(fresh)
        found += fresh
    return found


def compared_in(working: TidyWorking, check: CheckResult) -> list[str]:
    """The steps that a check's own lines name."""
    because: list[n.Expr] = []
    formulas = (working.evaluation.graph[name].formula for name in parts_of(check)[:3])
    nodes = [working.taken(formula, because) for formula in formulas if formula is not None]
    return [name for node in (*nodes, *because, *failing(working, check)) for name in n.names_in(node)]


def failing(working: TidyWorking, check: CheckResult) -> list[n.Expr]:
    """The comparisons by which a check fails outright."""
    formula = working.evaluation.graph[check.rule.part("fails_when")].formula
    found = working.deciding(formula, True) if check.failure and formula is not None else []
    return [each for each in found if not working.is_opaque(each)]


def in_order(result: Result, names: Iterable[str], checks: Iterable[CheckResult] = ()) -> Iterator[str | CheckResult]:
    """All that these rest on, as it was declared, but with a coefficient just before its first use."""
    evaluation, graph = result.evaluation, result.model.graph
    position, done = {name: index for index, name in enumerate(result.model.order)}, set[str]()

    def reach(roots: Iterable[str]) -> list[str]:
        return sorted(evaluation.reach(dict.fromkeys(roots, True)), key=lambda name: position.get(name, 0))

    def is_step(name: str) -> bool:
        return graph[name].role in ("step", "solved")

    def visit(name: str) -> Iterator[str]:
        if name not in done:
            done.add(name)
            for other in sorted(evaluation.of(name).uses, key=lambda other: position.get(other, 0)):
                yield from visit(other)
            yield name

    def close(check: CheckResult) -> Iterator[str | CheckResult]:
        del waiting[check]
        for part in parts_of(check):
            yield from visit(part)
        yield check

    waiting = {check: set(filter(is_step, reach(parts_of(check)))) for check in checks}
    reached = reach([*names, *(part for check in waiting for part in parts_of(check))])
    for name in filter(is_step, reached):
        yield from visit(name)
        for check in [check for check, steps in waiting.items() if steps and steps <= done]:
            yield from close(check)
    for check in list(waiting):
        yield from close(check)
    for name in reached:
        yield from visit(name)
