"""A model cut down to some of its checks and values, so that no other solver is run."""

from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from typing import Literal

import attrs

from designcheck.rules.case import Case
from designcheck.rules.model import CheckRule, Model

Doubts = Literal["none", "ranges", "all"]  # a bound works the checks again, so it costs more than a range


def may_need(model: Model, rules: Iterable[CheckRule]) -> set[str]:
    """Every step that these checks could rest on, in any branch."""
    parts = ("demand", "capacity", "factor", "fails_when", "applies")
    return model.graph.ancestors(rule.part(part) for rule in rules for part in parts)


def pared(model: Model, checks: Collection[str], values: Sequence[str] = (), *, doubts: Doubts = "none") -> Model:
    """`doubts` are those that are still applied. With fewer than all a pass says nothing, but a failure stands."""
    return _pared(model, frozenset(checks), tuple(values), doubts)


def undoubted(case: Case) -> Case:
    """The case without the other directions and levels that are tried beside typed ones."""
    return attrs.evolve(case, derived=True)


@lru_cache(maxsize=64)
def _pared(model: Model, checks: frozenset[str], values: tuple[str, ...], doubts: Doubts) -> Model:
    graph, rules = model.graph, tuple(rule for rule in model.checks if rule.name in checks)
    spared = {name for name, step in graph.items() if step.role == "solved"}
    spared -= may_need(model, rules) | graph.ancestors(values)
    return attrs.evolve(
        model,
        checks=rules,
        ranges=tuple(rule for rule in model.ranges if doubts == "all" or (doubts == "ranges" and not rule.bound)),
        remarks=(),
        requirements=tuple(each for each in model.requirements if spared.isdisjoint(graph.ancestors([each.step]))),
        wanted={stage: list(values) for stage in model.wanted},
    )
