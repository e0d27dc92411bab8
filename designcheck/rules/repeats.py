"""A coefficient's formula, applied to each entry of a list."""

from collections.abc import Mapping

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.steps import Step


@attrs.frozen(eq=False)
class Repeated(n.Name):
    """As a step's formula: the ruleset's formula for the coefficient `name`, with `renames` in place of its names."""

    renames: Mapping[str, str]


def repeated(steps: Mapping[str, Step]) -> dict[str, Step]:
    """The steps that repeat a coefficient which depends on their entry, each with its own formula."""
    found = {}
    for name, step in steps.items():
        if isinstance(step.formula, Repeated):
            original = steps[step.formula.name]
            own = _renamed(step.formula, step.formula.renames, steps)
            formula = n.Name(original.name) if own is None else own
            found[name] = attrs.evolve(step, formula=formula, source=original.source, basis=original.basis)
    return found


def _renamed(node: n.Expr, renames: Mapping[str, str], steps: Mapping[str, Step]) -> n.Expr | None:
    """None where nothing in it depends on the entry. A coefficient that does is written out."""
    if isinstance(node, n.Name | n.IsGiven) and node.name in renames:
        return n.Name(renames[node.name]) if isinstance(node, n.Name) else n.IsGiven(renames[node.name])
    if isinstance(node, n.Name):
        step = steps.get(node.name)
        if step is None or step.role != "coefficient" or step.formula is None:
            return None
        # A coefficient that names itself is a cycle, which the graph reports.
        return _renamed(step.formula, renames, {key: each for key, each in steps.items() if each is not step})
    parts = [_renamed(part, renames, steps) for part in node.parts()]
    if all(part is None for part in parts):
        return None
    return node.with_parts(tuple(old if new is None else new for old, new in zip(node.parts(), parts, strict=True)))
