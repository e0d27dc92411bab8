"""The working of a result, step by step, in the order of a hand calculation."""

import math
from collections.abc import Iterable, Iterator

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.steps import Solution
from designcheck.formula.value_types import TRUTH
from designcheck.reports.content.equations import check_equation, step_equation
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.document import Block, Equation, Heading, Line, Paragraph, Styled
from designcheck.rules.flags import holds
from designcheck.rules.model import RangeRule
from designcheck.rules.results import CheckResult, Notice, Result

_PARTS = ("demand", "capacity", "factor", "fails_when")


class WorkingPages:
    """Writes the working of one element's results. What it has printed once, it does not print again."""

    def __init__(self, local: Localiser) -> None:
        self.local = local
        self.printed: set[Block] = set()

    def fresh(self, blocks: Iterable[Block]) -> list[Block]:
        found = [block for block in dict.fromkeys(blocks) if block not in self.printed]
        self.printed.update(found)
        return found

    def of(self, result: Result, checks: list[CheckResult], *, values: bool) -> Iterator[Block]:
        """These checks, each in its own worst direction, and with `values` the main values too."""
        groups: dict[Evaluation, list[CheckResult]] = {result.evaluation: []} if values else {}
        for check in checks:
            groups.setdefault(check.evaluation, []).append(check)
        for evaluation, own in groups.items():
            roots = [check.rule.part(part) for check in own for part in _PARTS]
            if values and evaluation is result.evaluation:
                roots += filter(evaluation.has, result.model.wanted[result.case.stage])
            if result.case.searched:
                yield self._direction(result, evaluation)
            steps, factors = self._steps(result, evaluation, roots)
            yield from (*steps, *self._ranges(result, evaluation, roots))
            if own:
                yield self.local.heading(4, "checks")
            yield from factors
            for check in own:
                yield check_equation(self.local, check)
                yield from self._notices(result, {check.rule.part("demand")})
        yield from self._notices(result, {""})

    def _direction(self, result: Result, evaluation: Evaluation) -> Paragraph:
        angle = f"{math.degrees(evaluation['direction']):.6g}°"
        return Paragraph(self.local.text("worst_direction", direction=angle, count=len(result.case.directions)))

    def _steps(self, result: Result, evaluation: Evaluation, roots: list[str]) -> tuple[list[Block], list[Block]]:
        """The steps under their headings, and the coefficients that only a check uses."""
        section, found, waiting = None, list[Block](), dict[str, list[Block]]()
        for name in _in_order(result, evaluation, evaluation.reach(dict.fromkeys(roots, True))):
            step, own = evaluation.graph[name], self._step(result, evaluation, name)
            notices = self._notices(result, {name}) if step.role != "rule" else []
            if step.role == "coefficient":  # it goes under the heading of the first step that uses it
                waiting[name] = [*own, *notices]
                continue
            if own and step.section and step.section != section:
                section = step.section
                found.append(Heading(4, self.local(section)))
            used = evaluation.reach({name: True}) if own and waiting else {}
            found += (block for other in list(waiting) if other in used for block in waiting.pop(other))
            found += (*own, *notices)
        return found, [block for blocks in waiting.values() for block in blocks]

    def _ranges(self, result: Result, evaluation: Evaluation, roots: list[str]) -> list[Block]:
        reached = evaluation.reach(dict.fromkeys(roots, True))
        ranges = [r for r in result.model.ranges if set(r.affects) & set(reached) and holds(evaluation, r.applies)]
        ranges = [rule for rule in ranges if self._tests(evaluation, rule)]
        limits = _in_order(result, evaluation, evaluation.reach({rule.valid: True for rule in ranges}))
        found = [block for name in limits if name not in reached for block in self._step(result, evaluation, name)]
        found += self.fresh(self._range(evaluation, rule) for rule in ranges)
        return [self.local.heading(4, "ranges"), *found] if found else []

    def _step(self, result: Result, evaluation: Evaluation, name: str) -> list[Block]:
        entry = result.model.coefficients.get(name)
        if not is_worth_a_line(self.local, result, evaluation, name):
            return []
        return self.fresh([step_equation(self.local, evaluation, name, bool(entry and entry.override))])

    def _tests(self, evaluation: Evaluation, rule: RangeRule) -> list[n.Expr]:
        formula = evaluation.graph[rule.valid].formula
        if formula is None or not evaluation.has(rule.valid):
            return []
        return self.local.working(evaluation).deciding(formula, bool(evaluation[rule.valid]))

    def _range(self, evaluation: Evaluation, rule: RangeRule) -> Equation:
        local, working = self.local, self.local.working(evaluation)
        shown = map(working.condition, self._tests(evaluation, rule))
        remarks: tuple[Line, ...] = ((local.text("inside_range" if evaluation[rule.valid] else "outside_range"),),)
        label = evaluation.graph[rule.affects[0]].label
        return Equation(local.text("range_for", label=label), tuple(shown), local.cite(rule.source), remarks)

    def _notices(self, result: Result, about: set[str]) -> list[Block]:
        warnings = (warning_paragraph(self.local, each) for each in result.warnings if each.about in about)
        notes = (Paragraph(self.local.notice(each), "note") for each in result.notes if each.about in about)
        return self.fresh((*warnings, *notes))


def warning_paragraph(local: Localiser, warning: Notice) -> Paragraph:
    reason = f" {local.text('accepted', reason=warning.accepted)}" if warning.accepted else ""
    return Paragraph((Styled(warning.id, "code"), " ", *local.notice(warning), reason), "warning")


def _in_order(result: Result, evaluation: Evaluation, reached: dict[str, object]) -> Iterator[str]:
    """As they were declared, but each after those that it uses, and a coefficient just before its first use."""
    position, done = {name: index for index, name in enumerate(result.model.order)}, set()

    def visit(name: str) -> Iterator[str]:
        if name not in done:
            done.add(name)
            for other in sorted(evaluation.of(name).uses, key=position.__getitem__):
                yield from visit(other)
            yield name

    for name in sorted(reached, key=lambda name: (evaluation.graph[name].role == "coefficient", position[name])):
        yield from visit(name)


def is_worth_a_line(local: Localiser, result: Result, evaluation: Evaluation, name: str) -> bool:
    step, value = evaluation.graph[name], evaluation[name]
    if step.role in ("input", "rule") or not evaluation.has(name) or step.formula is None:
        return False
    if step.role == "solved":
        return isinstance(value, Solution)
    if (step.value_type == TRUTH and step.role != "coefficient") or (step.kind and not math.isfinite(value)):
        return False
    formula = local.working(evaluation).taken(step.formula)
    if isinstance(formula, n.Name) and step.role == "step":
        other, main = evaluation.graph[formula.name], name in result.model.wanted[result.case.stage]
        if not step.kind:
            return other.role == "input"
        return other.symbol != step.symbol or (main and local(other.label) != local(step.label))
    return bool(step.kind) or not isinstance(value, Solution)
