"""One step as an equation."""

from collections.abc import Iterable, Iterator

from designcheck.formula import nodes as n
from designcheck.formula.layout import Piece, Sign, lines, plain, row
from designcheck.formula.steps import Solution, Step
from designcheck.formula.tidying import TidyWorking
from designcheck.formula.value_types import Choice
from designcheck.messages import msg
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.statements import without_advice
from designcheck.reports.document import ROOM, Equation, Inline, Line, Math

EQUALS = Sign("=")


def chain(first: Piece, *rest: Piece | None) -> Piece:
    """a = b = c."""
    return row(first, *(part for piece in rest if piece is not None for part in (EQUALS, piece)))


def because(local: Localiser, conditions: Iterable[Piece]) -> Iterator[Line]:
    """The conditions that chose a formula, on one line where they are short."""
    pieces = [line for condition in dict.fromkeys(conditions) for line in lines(condition, ROOM)]
    if pieces and sum(len(plain(piece)) for piece in pieces) < 1.3 * ROOM:
        yield local.text("because"), *[part for each in pieces for part in (local(msg("common.comma")), Math(each))][1:]
    else:
        yield from ((local.text("because") * (index == 0), Math(piece)) for index, piece in enumerate(pieces))


def step_equation(local: Localiser, working: TidyWorking, name: str, *, again: bool = False) -> Equation:
    """With no source yet. A formula that is used `again` is not repeated, since its number leads to it."""
    step, value = working.evaluation.graph[name], working.evaluation[name]
    label = local(step.label)
    if isinstance(value, Solution) and step.role == "solved":
        return Equation(label, (), remarks=tuple(_solved(local, working, step, value)))
    printed = working.step(name)
    if not step.kind:
        return Equation(label, (printed.result,))
    left = [printed.symbol] if step.symbol else []
    formula = None if again and printed.substitution else printed.formula
    first, *rest = (piece for piece in (*left, formula, printed.substitution, printed.result) if piece is not None)
    defining = printed.equation[0] if printed.equation else printed.formula
    shown = (*printed.equation[again:], chain(first, *rest))
    return Equation(label, shown, "", tuple(because(local, printed.because)), key=defining and (name, defining))


def found_by_search(local: Localiser, working: TidyWorking, name: str, search: n.Search) -> Equation:
    """The value of a root or a peak whose condition names steps that come later."""
    step = working.evaluation.graph[name]
    remark = local.text("by_iteration")
    if isinstance(search, n.Peak) and isinstance(objective := search.args[2], n.Name):
        remark = local.text("by_peak", label=working.evaluation.graph[objective.name].label)
    return Equation(local(step.label), (chain(working.symbol(step), working.value(name)),), remarks=((remark,),))


def root_condition(local: Localiser, working: TidyWorking, name: str) -> Equation:
    equation = working.step(name).equation
    label = local.text("condition_for", label=working.evaluation.graph[name].label)
    return Equation(label, equation, key=(name, *equation[:1]))


def _solved(local: Localiser, working: TidyWorking, step: Step, solution: Solution) -> Iterator[Line]:
    """What the method is, and the numbers that it took."""
    graph, comma = working.evaluation.graph, local(msg("common.comma"))
    given, chosen = list[Inline](), list[Inline]()
    for other in (graph[name] for name in working.needs(step.name)):
        if other.kind and other.symbol:
            given += comma, Math(working.symbol(other)), f" = {plain(working.value(other.name))}".replace(" ", "\xa0")
        elif isinstance(other.value_type, Choice):
            chosen += comma, plain(working.value(other.name))
        elif other.kind:
            given += comma, local.text("named", label=other.label, value=plain(working.value(other.name)))
    given += chosen
    if solution.remark:
        yield (without_advice(local(solution.remark)),)
    if given or not solution.remark:
        yield (local.text("solved_from"), *given[1:]) if given else (local.text("solved"),)
    if not solution.converged:
        yield (local.text("sentence", text=msg("report.not_converged")),)
