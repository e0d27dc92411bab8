"""One step, or one check, as an equation."""

from collections.abc import Iterator

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.layout import Fraction, Numeral, Piece, Row, Sign, Symbol, Words, lines, plain, row
from designcheck.formula.printing import Printed, Working
from designcheck.formula.steps import Solution
from designcheck.formula.typesetting import numeral, symbol_of
from designcheck.formula.value_types import OBJECT
from designcheck.messages import joined, msg
from designcheck.reading.digits import figure, ratio_figure
from designcheck.reports import summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.document import ROOM, Equation, Inline, Line, Math
from designcheck.rules.results import CheckResult

_EQUALS = Sign("=")


def chain(first: Piece, *rest: Piece | None) -> Piece:
    """a = b = c."""
    return row(first, *(part for piece in rest if piece is not None for part in (_EQUALS, piece)))


def _of_printed(printed: Printed, left: Piece | None = None) -> tuple[Piece, ...]:
    return (*printed.equation, chain(left or printed.symbol, printed.formula, printed.substitution, printed.result))


def _because(local: Localiser, printed: Printed) -> Iterator[Line]:
    for condition in dict.fromkeys(printed.because):
        first, *rest = lines(condition, ROOM)
        yield local.text("because"), Math(first)
        yield from ((Math(piece),) for piece in rest)


def step_equation(local: Localiser, evaluation: Evaluation, name: str, override: bool = False) -> Equation:
    step, working = evaluation.graph[name], local.working(evaluation)
    source = local.sourced(step.source, step.basis)
    if override:
        source = local.text("override_from", source=source) if source else local.text("override")
    elif step.role == "coefficient" and not source:
        source = local.text("no_source")
    if isinstance(step.formula, n.Solve):
        return Equation(local(step.label), (), source, tuple(_solved(local, working, step.formula, evaluation[name])))
    printed = working.step(name)
    shown = _of_printed(printed) if step.kind else (printed.result,)
    return Equation(local(step.label), shown, source, tuple(_because(local, printed)))


def _solved(local: Localiser, working: Working, solve: n.Solve, solution: Solution) -> Iterator[Line]:
    """The method's inputs, and how well it converged."""
    evaluation, comma = working.evaluation, local(msg("common.comma"))
    given: list[Inline] = []
    for name in dict.fromkeys(name for arg in solve.args for name in n.names_in(working.taken(arg))):
        step = evaluation.graph[name]
        if evaluation.has(name) and step.value_type != OBJECT:
            given += (
                comma,
                Math(symbol_of(step)) if step.symbol else local(step.label),
                f" = {plain(working.value(name))}",
            )
    yield (local.text("solved_from"), *given[1:]) if given else (local.text("solved"),)
    facts = [local.text("converged" if solution.converged else "not_converged")]
    if solution.iterations:
        facts.append(local.text("iterations", count=solution.iterations))
    if solution.residual is not None:
        facts.append(local.text("residual", residual=figure(solution.residual, 2)))
    if len(facts) > 1 or not solution.converged:
        yield (local.text("sentence", text=joined(facts)),)
    if solution.remark:
        yield (local(solution.remark),)


def check_equation(local: Localiser, check: CheckResult) -> Equation:
    """Factor × demand against the capacity, which decides, then their ratio, which reviewers expect."""
    working, rule, units = local.working(check.evaluation), check.rule, local.options.units
    shown: list[Piece] = []
    remarks: list[Line] = []
    symbols: dict[str, Piece] = {}
    for part, letter, amount in zip(("demand", "capacity"), "SR", summary.amounts(check), strict=True):
        formula = check.evaluation.graph[rule.part(part)].formula
        symbols[part] = Symbol(letter, "d")
        if isinstance(formula, n.Name):
            symbols[part] = symbol_of(check.evaluation.graph[formula.name])
        elif amount and not (isinstance(formula, n.Number) and all(check.amounts)):
            printed = working.step(rule.part(part), amount.digits)
            shown += _of_printed(printed, symbols[part])
            remarks += _because(local, printed)
    demand, capacity = summary.amounts(check)
    if demand and capacity and check.factor is not None:
        S, R = (numeral(amount.value, amount.kind, amount.digits, units)[0] for amount in (demand, capacity))
        factor, fails = Numeral(figure(check.factor, 8)), check.status == "fail"
        factored = numeral(check.factor * demand.value, demand.kind, demand.digits, units)[0]
        if not check.failure:
            against = Row((factored, Sign(">" if fails else "≤"), Row((symbols["capacity"], _EQUALS, R))))
            if check.factor == 1:
                shown.append(chain(symbols["demand"], against))
            else:
                times = row(factor, Sign("×"), S) if demand.value >= 0 else None
                shown.append(chain(row(factor, Sign("·", False), symbols["demand"]), times, against))
        if check.safety_factor is not None and check.factor != 1:
            ratio = row(Numeral(ratio_figure(check.safety_factor, check.factor)), Sign("<" if fails else "≥"), factor)
            shown.append(chain(Words(local.text("safety_factor")), Fraction(R, S), ratio))
    if check.failure:
        remarks.append((local(check.failure),))
    if check.utilisation is not None:
        remarks.append((local.text("utilisation_is", value=summary.utilisation(check)),))
    source = local.sourced(rule.source, rule.basis) or local.text("no_source")
    return Equation(local(rule.title), tuple(shown), source, tuple(remarks), local.verdict(check.status))
