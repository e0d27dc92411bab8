"""Formulas as an engineer would write them for one case: no guards, no steps that only rename, no side algebra."""

from collections.abc import Iterable

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.layout import Fenced, Piece, Sign, Words, row
from designcheck.formula.notation import Notation
from designcheck.formula.printing import Printed, Working
from designcheck.formula.steps import Step
from designcheck.formula.value_types import OBJECT
from designcheck.reading.digits import DIGITS

_SHORT = 13  # the most nodes in an auxiliary step that is written out where it is used
_NEGLIGIBLE = 1e-6  # a constant below this only keeps a formula from dividing by zero or changing sign


@attrs.frozen
class _Unguarded(Working):
    """Leaves out what keeps a formula safe in other cases, and does nothing in this one."""

    def taken(self, node: n.Expr, because: list[n.Expr] | None = None) -> n.Expr:
        while isinstance(node, n.Call) and (inner := self._guarded(node)) is not None:
            node = inner
        if isinstance(node, n.Call) and node.function.name == "*" and _is_abs(node.args[1]):  # u·|u| is no guard
            left, right = node.args
            return self.taken(left, because) * abs(self.taken(right.parts()[0], because))
        found = super().taken(node, because)
        if isinstance(found, n.Call) and found.function.name in ("*", "/"):
            ones = [isinstance(arg, n.Number) and arg.value == 1 and not arg.kind.label() for arg in found.args]
            return found.args[0] if ones[1] else found.args[1] if ones[0] and found.function.name == "*" else found
        return found

    def _guarded(self, node: n.Call) -> n.Expr | None:
        if node.function.name not in ("min", "max", "abs"):
            return None
        kept = [arg for arg in node.args if not _is_nothing(arg)]
        if len(kept) == 1 and self.evaluation.formula(kept[0]) == self.evaluation.formula(node):
            return kept[0]
        return None

    def deciding(self, condition: n.Expr, holds: bool) -> list[n.Expr]:
        if isinstance(condition, n.Call) and any(map(_is_nothing, condition.args)):
            return []
        return super().deciding(condition, holds)


def _is_abs(node: n.Expr) -> bool:
    return isinstance(node, n.Call) and node.function.name == "abs"


def _is_nothing(node: n.Expr) -> bool:
    return isinstance(node, n.Number) and abs(node.value) <= _NEGLIGIBLE


@attrs.frozen
class TidyWorking(Working):
    """With `full`, auxiliary steps are printed like any other. The steps in `kept` are never taken for renames."""

    notation: Notation = attrs.Factory(Notation)
    full: bool = False
    kept: frozenset[str] = frozenset()
    _stand_ins: dict[str, n.Expr | None] = attrs.field(factory=dict, init=False)

    def symbol(self, step: Step) -> Piece:
        return self.notation(step) if step.symbol else super().symbol(step)

    def taken(self, node: n.Expr, because: list[n.Expr] | None = None) -> n.Expr:
        reasons: list[n.Expr] = []
        found = self.resolved(_Unguarded(self.evaluation).taken(node, reasons))
        if because is not None:
            because += (each for each in map(self.resolved, reasons) if not self.is_opaque(each))
        return found

    def resolved(self, node: n.Expr) -> n.Expr:
        stand_ins = {name: self.stand_in(name) for name in n.names_in(node)}
        found = n.replaced(node, {name: each for name, each in stand_ins.items() if each is not None})
        is_extreme = isinstance(found, n.Call) and found.function.name in ("min", "max")
        if is_extreme and all(isinstance(arg, n.Name) for arg in found.parts()) and len(n.names_in(found)) == 1:
            return found.parts()[0]  # the greater side of a square
        return found

    def stand_in(self, name: str) -> n.Expr | None:
        """What is printed in place of a step: the one that it renames, or a short auxiliary step's formula."""
        if name not in self._stand_ins:
            self._stand_ins[name] = self._find_stand_in(self.evaluation.graph[name])
        return self._stand_ins[name]

    def _find_stand_in(self, step: Step) -> n.Expr | None:
        found, reasons = self.evaluation, list[n.Expr]()
        if step.formula is None or step.name in found.inputs or step.name in self.kept or not found.has(step.name):
            return None
        bare = _Unguarded(found).taken(step.formula, reasons)
        if any(isinstance(part, n.Search | n.Solve | n.Output) for part in n.walk(bare)):
            return None
        if self.is_hidden(step.name):
            written = self.resolved(bare)
            return written if len(list(n.walk(written))) <= _SHORT and not self.is_opaque(written) else None
        if not isinstance(source := self.resolved(bare), n.Name):
            return None
        other = found.graph[source.name]
        if self.is_hidden(other.name) or (step.symbol and not other.symbol and step.kind):
            return None
        return None if reasons and step.kind and other.symbol != step.symbol else source

    def is_hidden(self, name: str) -> bool:
        return self.evaluation.graph[name].auxiliary and not self.full and name not in self.kept

    def is_opaque(self, node: n.Expr) -> bool:
        """Whether a formula names an auxiliary step that is too long to write out."""
        return any(map(self.is_hidden, n.names_in(node)))

    def visible(self, names: Iterable[str]) -> list[str]:
        """These steps, with each that is not printed replaced by those that it rests on."""
        found, waiting, seen = [], list(names), set()
        for name in waiting:
            if name not in seen and self.evaluation.has(name):
                seen.add(name)
                if (stand_in := self.stand_in(name)) is not None:
                    waiting += n.names_in(stand_in)
                elif self.is_hidden(name):
                    waiting += self.evaluation.of(name).uses
                else:
                    found.append(name)
        return found

    def needs(self, name: str) -> list[str]:
        """The steps that a reader needs, to follow this one as it is printed."""
        step, because = self.evaluation.graph[name], list[n.Expr]()
        if step.formula is None or name in self.evaluation.inputs:
            return []
        node = self.taken(step.formula, because)
        if not step.kind and step.value_type != OBJECT:
            return []
        parts = node.args[2:] if isinstance(node, n.Search) else (node,)
        return self.visible(other for part in (*parts, *because) for other in n.names_in(part) if other != name)

    def step(self, name: str, digits: int = DIGITS) -> Printed:
        step = self.evaluation.graph[name]
        if step.formula is None or not step.kind or name in self.evaluation.inputs:
            return super().step(name, digits)
        node = self.taken(step.formula)
        if isinstance(node, n.Output) or not self.is_opaque(node):
            return super().step(name, digits)
        others = (self.evaluation.graph[other] for other in self.needs(name) if other != name)
        listed = [part for other in others if other.kind for part in (Sign(",", False), self.symbol(other))][1:]
        function = row(Words("f"), Fenced(row(*listed))) if listed else None
        return Printed(self.symbol(step), function, None, self.value(name, digits))
