"""A step's printed formula, which follows the branch that the cells take."""

from collections.abc import Sequence

from designcheck.formula import nodes as n
from designcheck.formula.layout import Piece, Words, plain
from designcheck.formula.printing import Working
from designcheck.reports.workbook.page import Item, typeset
from designcheck.reports.workbook.step_cells import LiveStep
from designcheck.reports.workbook.terms import Term, choose, constant
from designcheck.reports.workbook.translation import Translation

_BRANCHES = 4  # conditions that the text of one step follows; any more are printed as if(…)


class FormulaText:
    """`lines` are one step in each direction. A text that no edit can change is set with subscripts."""

    def __init__(self, working: Working, name: str, lines: Sequence[LiveStep]) -> None:
        self.working = working
        self._pieces: dict[str, Piece] = {}
        self.translations: list[Translation] = [line.formula for line in lines if line.formula]
        formula = working.evaluation.graph[name].formula
        assert formula is not None
        if len(self.translations) == len(lines):
            text = self._followed(formula, {}, _BRANCHES)
        else:
            text = self._printed(working.taken(formula) if any(line.fixed for line in lines) else formula)
        longest = max(self._pieces, key=len)
        self.item = Item(text, longest=longest) if text.pool else typeset(self._pieces[text.value])

    def _followed(self, formula: n.Expr, taken: dict[str, bool], room: int) -> Term:
        undecided: list[Term] = []
        pruned = self._pruned(formula, taken, undecided)
        if not undecided or not room:
            return self._printed(pruned)
        either = (self._followed(formula, taken | {undecided[0].text: truth}, room - 1) for truth in (True, False))
        return choose(undecided[0], *either)

    def _pruned(self, node: n.Expr, taken: dict[str, bool], undecided: list[Term]) -> n.Expr:
        if isinstance(node, n.Search):
            return node
        if isinstance(node, n.If):
            found = [each.known_condition(node.args[0]) for each in self.translations]
            conditions = {each.text: each for each in found if each}
            if len(conditions) == 1:
                (condition,) = conditions.values()
                truth = taken.get(condition.text) if condition.pool else condition.value
                if truth is not None:
                    return self._pruned(node.args[1 if truth else 2], taken, undecided)
                undecided.append(condition)
        return node.with_parts(tuple(self._pruned(part, taken, undecided) for part in node.parts()))

    def _printed(self, node: n.Expr) -> Term:
        if not any(isinstance(part, n.If | n.Interpolation | n.Search) for part in n.walk(node)):
            node = self.working.taken(node)  # with no branch left, this only drops an added zero
        piece = Words("") if isinstance(node, n.Solve | n.Output | n.Word) else self.working.symbolic(node)
        text = plain(piece)
        self._pieces[text] = piece
        return constant(text)
