"""A check as an equation with its verdict, and the range of validity of a method."""

import math
from collections.abc import Iterator

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.layout import Fenced, Fraction, Numeral, Piece, Sign, Words, row
from designcheck.formula.tidying import TidyWorking
from designcheck.formula.typesetting import is_sum, numeral
from designcheck.messages import Text, joined, msg
from designcheck.reading.digits import Amount, figure, ratio_figure
from designcheck.reports import summary
from designcheck.reports.content.equations import because, chain
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.order import failing
from designcheck.reports.content.statements import without_advice
from designcheck.reports.document import Equation, Line
from designcheck.rules.bounds import TOGETHER
from designcheck.rules.flags import holds
from designcheck.rules.model import RangeRule
from designcheck.rules.results import CheckResult, Result


@attrs.frozen
class _Side:
    """The demand or the capacity. `formula` is None where it is a bare number, and `numbers` where it is one step."""

    formula: Piece | None
    numbers: Piece | None
    value: Piece
    is_sum: bool = False

    @property
    def worked(self) -> list[Piece]:
        return [piece for piece in (self.formula, self.numbers, self.value) if piece is not None]


def _side(working: TidyWorking, name: str, amount: Amount, reasons: list[n.Expr]) -> _Side:
    formula, value = (
        working.evaluation.graph[name].formula,
        numeral(amount.value, amount.kind, amount.digits, working.units, working.language)[0],
    )
    assert formula is not None
    node = working.taken(formula, reasons)
    if not n.names_in(node) or working.is_opaque(node):
        return _Side(None, None, value)
    if isinstance(node, n.Name):
        return _Side(working.symbolic(node), None, value)
    numbers = working.substituted(node, working.digits_for(node, amount.kind, amount.digits))
    return _Side(working.symbolic(node), numbers, value, is_sum(node))


def check_equation(local: Localiser, working: TidyWorking, check: CheckResult, bounds: Text | None = None) -> Equation:
    """A force or a moment is set against its required safety factor. A stress or a length, against its limit."""
    rule, reasons = check.rule, list[n.Expr]()
    parts = zip(("demand", "capacity"), summary.amounts(check), strict=True)
    sides = [_side(working, rule.part(part), amount, reasons) for part, amount in parts if amount]
    if len(sides) == 2 and check.factor is not None and not check.failure:
        shown = list(_comparison(local, check, check.factor, *sides))
    else:
        shown = [chain(*side.worked) for side in sides if side.formula]
    remarks: list[Line] = list(because(local, map(working.condition, (*reasons, *failing(working, check)))))
    said = [without_advice(local(check.failure))] if check.failure else []
    if check.utilisation is not None:
        said.append(local.text("utilisation_is", value=summary.utilisation(check)))
    said += [local(bounds)] if bounds else []
    if said:
        remarks.append((local(joined(said, "space")),))
    return Equation(local(rule.title), tuple(shown), "", tuple(remarks), local.verdict(check.status))


def _comparison(
    local: Localiser, check: CheckResult, required: float, demand: _Side, capacity: _Side
) -> Iterator[Piece]:
    factor, fails, amount = Numeral(figure(required, 8)), check.status == "fail", summary.amounts(check)[0]
    assert amount is not None
    if summary.has_safety_factor(check) and check.safety_factor is not None:
        yield from (chain(*side.worked) for side in (demand, capacity) if side.numbers)
        symbols = Fraction(capacity.formula, demand.formula) if capacity.formula and demand.formula else None
        ratio = row(Numeral(summary.safety_figure(check.safety_factor, required)), Sign("<" if fails else "≥"), factor)
        yield chain(Words(local.text("safety_factor")), symbols, Fraction(capacity.value, demand.value), ratio)
        return
    left = demand.worked
    if required != 1:
        yield from [chain(*left)] if demand.numbers else []
        symbol = demand.formula and (Fenced(demand.formula) if demand.is_sum else demand.formula)
        left = [
            *([row(factor, Sign("·", False), symbol)] if symbol else []),
            row(factor, Sign("×"), demand.value if amount.value >= 0 else Fenced(demand.value)),
            numeral(required * amount.value, amount.kind, amount.digits, local.options.units)[0],
        ]
    if capacity.numbers:
        yield chain(*capacity.worked)
    right = capacity.value if capacity.numbers else chain(*capacity.worked)
    yield row(chain(*left), Sign(">" if fails else "≤"), right)


def at_bounds(result: Result, check: CheckResult) -> Text | None:
    """The check's utilisation at each unfavourable bound that raises it. All at once count if they raise it further."""
    evaluation, worst = check.evaluation, dict[Text, float]()
    for rule in result.model.ranges:
        if rule.bound and rule.affects == (check.rule.part("applies"),) and holds(evaluation, rule.applies):
            value = float(evaluation[rule.bound.bounded]) if evaluation.has(rule.bound.bounded) else math.nan
            subject = msg("report.bounds_together") if rule.id == TOGETHER else _bounded(evaluation, rule)
            rivals = worst.values() if rule.id == TOGETHER else [worst.get(subject, 0.0)]
            if math.isfinite(value) and (
                value > max([check.utilisation or 0, *rivals]) + 0.005 or not evaluation[rule.valid]
            ):
                worst[subject] = max(value, worst.get(subject, value))
    listed = [
        msg("report.bound_of", subject=subject, value=ratio_figure(value))
        for subject, value in worst.items()
        if value > 0
    ]
    return msg("report.at_bounds", bounds=joined(listed)) if listed else None


def _bounded(evaluation: Evaluation, rule: RangeRule) -> Text:
    """The label of the first value that a bound replaces."""
    name = rule.typed.partition(" = ")[0]
    return evaluation.graph[name].label if name in evaluation.graph else rule.subject


def ranges_on(result: Result, reached: set[str]) -> list[RangeRule]:
    """The ranges of validity that apply to any of these steps, and could be tested."""
    found, plain = result.evaluation, (rule for rule in result.model.ranges if not rule.bound)
    return [r for r in plain if not reached.isdisjoint(r.affects) and holds(found, r.applies) and found.has(r.valid)]


def range_tests(working: TidyWorking, rule: RangeRule) -> list[n.Expr]:
    """The comparisons that decide a range, with its limits as numbers."""
    evaluation, formula = working.evaluation, working.evaluation.graph[rule.valid].formula
    tests = working.deciding(formula, bool(evaluation[rule.valid])) if formula is not None else []
    steps = [evaluation.graph[name] for test in tests for name in n.names_in(test)]
    limits = {s.name: s.formula for s in steps if s.role == "coefficient" and isinstance(s.formula, n.Number)}
    found = (n.replaced(test, limits) if set(n.names_in(test)) - set(limits) else test for test in tests)
    return [test for test in found if not working.is_opaque(test)]


def range_equation(local: Localiser, working: TidyWorking, rule: RangeRule) -> Equation:
    evaluation = working.evaluation
    tests = range_tests(working, rule)
    *shown, last = map(working.condition, tests)
    tested = next((name for test in tests for name in n.names_in(test)), rule.affects[0])
    word = Words(f"  {local.text('inside_range' if evaluation[rule.valid] else 'outside_range')}")
    return Equation(local(evaluation.graph[tested].label), (*shown, row(last, word)))
