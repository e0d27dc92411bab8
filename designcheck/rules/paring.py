"""A model cut down to some of its checks and values, so that no other solver is run."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache

import attrs

from designcheck.rules.case import Case
from designcheck.rules.model import CheckRule, Model


def may_need(model: Model, rules: Iterable[CheckRule]) -> set[str]:
    """Every step that these checks could rest on, in any branch."""
    parts = ("demand", "capacity", "factor", "fails_when", "applies")
    return model.graph.ancestors(rule.part(part) for rule in rules for part in parts)


def pared(model: Model, checks: Collection[str], values: Sequence[str] = (), *, doubts: bool = False) -> Model:
    """Without `doubts` no range or bound is applied, so a pass in it says nothing. A failure is a failure."""
    return _pared(model, frozenset(checks), tuple(values), doubts)


def undoubted(case: Case) -> Case:
    """The case without the other directions and levels that are tried beside typed ones."""
    return attrs.evolve(case, derived=True)


@lru_cache(maxsize=64)
def _pared(model: Model, checks: frozenset[str], values: tuple[str, ...], doubts: bool) -> Model:
    graph, rules = model.graph, tuple(rule for rule in model.checks if rule.name in checks)
    spared = {name for name, step in graph.items() if step.role == "solved"}
    spared -= may_need(model, rules) | graph.ancestors(values)
    return attrs.evolve(
        model,
        checks=rules,
        ranges=model.ranges if doubts else (),
        remarks=(),
        requirements=tuple(each for each in model.requirements if spared.isdisjoint(graph.ancestors([each.step]))),
        wanted={stage: list(values) for stage in model.wanted},
    )
