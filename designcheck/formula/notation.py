"""The symbols of one chapter. Each means one thing, however the steps were declared."""

from collections.abc import Iterator
from itertools import count

from designcheck.formula import nodes as n
from designcheck.formula.layout import Symbol, symbol
from designcheck.formula.steps import Step

_LOOKALIKES = str.maketrans("l", "I")  # in a subscript's small type


class Notation:
    """The first step to ask for a symbol keeps it. Another with the same one gets a number in its subscript."""

    def __init__(self, shared: "Notation | None" = None) -> None:
        self.symbols: dict[str, Symbol] = dict(shared.symbols) if shared else {}
        self.meanings: dict[Symbol, Step] = dict(shared.meanings) if shared else {}
        self._holders: dict[Symbol, Step] = dict(shared._holders) if shared else {}

    def __call__(self, step: Step) -> Symbol:
        if step.name not in self.symbols:
            for candidate in _candidates(symbol(step.symbol)):
                holder = self._holders.setdefault(Symbol(candidate.base, candidate.below.translate(_LOOKALIKES)), step)
                if _are_one(step, holder):
                    self.symbols[step.name] = candidate
                    self.meanings.setdefault(candidate, step)
                    break
        return self.symbols[step.name]


def _candidates(declared: Symbol) -> Iterator[Symbol]:
    yield declared
    joint = "," if declared.below else ""
    yield from (Symbol(declared.base, f"{declared.below}{joint}{number}") for number in count(2))


def _are_one(a: Step, b: Step) -> bool:
    """One quantity may have two names, such as a wave's height as it is typed and as it is worked out."""
    if a.symbol != b.symbol:
        return False
    if a.role == b.role == "input" and (a.name.endswith(f"_{b.name}") or b.name.endswith(f"_{a.name}")):
        return True  # the direction that is being checked, and the load case's
    return a.name == b.name or a.label.render() == b.label.render() or _may_be(a.formula, b) or _may_be(b.formula, a)


def _may_be(formula: n.Expr | None, step: Step) -> bool:
    """Whether a branch of the formula is just that step, and none works something else out from it."""
    naming = [branch for branch in _branches(formula) if step.name in n.names_in(branch)]
    return bool(naming) and all(isinstance(branch, n.Name) for branch in naming)


def _branches(formula: n.Expr | None) -> list[n.Expr]:
    if isinstance(formula, n.If):
        return [each for branch in formula.args[1:] for each in _branches(branch)]
    return [] if formula is None else [formula]
