"""One step's formula in the spreadsheet: its value, and when it uses each other step."""

from collections import Counter
from collections.abc import Callable

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import varying
from designcheck.reports.workbook.operations import applied, at_most, interpolated
from designcheck.reports.workbook.searches import Trials
from designcheck.reports.workbook.terms import (
    BLANK,
    FALSE,
    TRUE,
    CellPool,
    Term,
    all_of,
    any_of,
    choose,
    constant,
    function,
)


def is_opaque(node: n.Expr) -> bool:
    """Whether only the program can work this node out."""
    return isinstance(node, n.Solve | n.Output) or (isinstance(node, n.Call) and node.function.excel is None)


class Translation:
    """A mask is a condition in the sheet, as it is an array of cases in an Evaluation.

    `uses` holds where each name is needed, and `needs` the same without a solver's optional inputs.
    `blocked` is where the formula comes to something that only the program can work out.
    """

    def __init__(self, pool: CellPool, value_of: Callable[[str], Term], is_given: Callable[[str], bool]) -> None:
        self.pool, self.value_of, self.is_given = pool, value_of, is_given
        self.uses: dict[str, Term] = {}
        self.needs: dict[str, Term] = {}
        self.blocked = FALSE
        self._terms: dict[int, Term] = {}
        self._shared: set[int] = set()
        self._unsettled: dict[int, Term] = {}
        self._traced: dict[tuple[int, str, bool], tuple[n.Expr, Term]] = {}
        self._within_searches: set[int] = set()
        self._variables: set[str] = set()

    def trace(self, node: n.Expr, mask: Term = TRUE, optional: bool = False) -> None:
        """Note what the formula uses. Only its conditions are translated for that."""
        key = (id(node), mask.text, optional)
        if mask.always(False) or key in self._traced:
            return
        self._traced[key] = (node, mask)
        if is_opaque(node):
            self.blocked |= mask
        match node:
            case n.Name() if node.name not in self._variables:
                self.value_of(node.name)  # here the stack is shallowest, which a long chain of steps needs
                for masks in (self.uses,) if optional else (self.uses, self.needs):
                    masks[node.name] = masks.get(node.name, FALSE) | mask
            case n.Solve():
                for name, arg in zip(node.keys, node.args, strict=True):
                    self.trace(arg, mask, name in node.optional)
            case n.Search():
                self._variables.add(node.variable)
                self._within_searches |= varying(node.args[-1], node.variable)
                for arg in (*node.args[:2], node.args[-1]):
                    self.trace(arg, mask, optional)
            case n.If() if id(node.args[0]) not in self._within_searches:
                self.trace(node.args[0], mask, optional)
                condition = self.condition(node.args[0])
                self.trace(node.args[1], mask & condition, optional)
                self.trace(node.args[2], mask & ~condition, optional)
            case n.Logic():
                for at, arg in enumerate(node.args, 1):
                    self.trace(arg, mask, optional)
                    if at < len(node.args) and id(arg) not in self._within_searches and not mask.always(False):
                        mask &= self.term(arg) if node.word == "and" else ~self.term(arg)
            case _:
                for part in node.parts():
                    self.trace(part, mask, optional)

    def flaws(self) -> tuple[Term, Term, Term]:
        """Where it compares what is no number, reads beyond a table, and has a root that its trials missed."""
        unsound, outside, unsettled = [], [], []
        for node, mask in list(self._traced.values()):
            if id(node) in self._within_searches or id(node) not in self._terms:
                continue
            if isinstance(node, n.Call) and node.function.rule in ("order", "equality"):
                sides = [self.term(arg) for arg in node.args]
                unsound.append(mask & ~all_of(side.is_number() for side in sides if isinstance(side.value, float)))
            elif isinstance(node, n.Interpolation):
                x, first, last = (self.term(node.args[at]) for at in (0, 1, -2))
                outside.append(mask & ~(at_most(first, x) & at_most(x, last)))
            elif isinstance(node, n.Root):
                unsettled.append(mask & self._unsettled[id(node)])
        return any_of(unsound), any_of(outside), any_of(unsettled)

    def condition(self, node: n.Expr) -> Term:
        return self.term(node).kept()

    def known_condition(self, node: n.Expr) -> Term | None:
        """None for one that no edit can come to."""
        return self.condition(node) if id(node) in self._terms else None

    def term(self, node: n.Expr) -> Term:
        if id(node) not in self._terms:
            found = self._term(node)
            self._terms[id(node)] = found.kept() if id(node) in self._shared else found
        return self._terms[id(node)]

    def _term(self, node: n.Expr) -> Term:
        match node:
            case n.Name():
                return self.value_of(node.name)
            case n.Number():
                return constant(float(node.value))
            case n.Word():
                return constant(node.value)
            case n.IsGiven():
                return constant(self.is_given(node.name))
            case n.Call() if not is_opaque(node):
                found = applied(node.function, [self.term(arg) for arg in node.args])
                circular = node.function.name in ("sin", "cos") and id(node) not in self._within_searches
                return function("ROUND", round, found, 15) if circular else found  # cos 90° is 0, as in the program
            case n.If():
                condition = self.condition(node.args[0])
                if condition.pool is None:
                    return self.term(node.args[1 if condition.value else 2])
                return choose(condition, self.term(node.args[1]), self.term(node.args[2]))
            case n.Logic():
                return self._logic(node)
            case n.Interpolation():
                x, *points = map(self.term, node.args)
                return interpolated(x, points[::2], points[1::2])
            case n.Search():
                return self._search(node)
        return self.pool.loose(BLANK.value)

    def _logic(self, node: n.Logic) -> Term:
        found = []
        for arg in node.args:
            found.append(self.term(arg))
            if found[-1].always(node.word == "or"):
                break
        return all_of(found) if node.word == "and" else any_of(found)

    def _search(self, node: n.Search) -> Term:
        body = node.args[-1]
        changing = varying(body, node.variable)
        nodes = [part for part in n.walk(body) if id(part) in changing]
        variables = [id(part) for part in nodes if isinstance(part, n.Name)]
        # What is the same in every trial, or is needed twice in one, is worked out once.
        needed = Counter(id(arg) for part in nodes for arg in part.parts())
        self._shared |= {key for key, times in needed.items() if times > 1 or key not in changing}

        def at(x: Term) -> Term:
            for key in changing:
                self._terms.pop(key, None)
            self._terms.update(dict.fromkeys(variables, x))
            return self.term(body)

        low, high = self.term(node.args[0]), self.term(node.args[1])
        trials = Trials(self.pool, at)
        if isinstance(node, n.Peak):
            return trials.peak(low, high, node.points)
        found, self._unsettled[id(node)] = trials.root(low, high)
        return found
