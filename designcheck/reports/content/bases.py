"""The review sheet's list to confirm, and its tables of the basis of every number and formula."""

import math
from collections.abc import Iterator

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.printing import Working
from designcheck.formula.steps import Step
from designcheck.messages import Text, joined, msg
from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.checks import ranges_on
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.order import parts_of
from designcheck.reports.content.premises import Premise, premises
from designcheck.reports.content.tables import Row, Rows, element_title
from designcheck.reports.document import Block, Heading, Line, Paragraph, Styled, Table
from designcheck.rules.influences import Influence, to_confirm
from designcheck.rules.results import Result


def heading(local: Localiser, key: str) -> Heading:
    return Heading(1, local(msg(f"review.{key}")))


def ranked(local: Localiser, run: Run) -> Iterator[Block]:
    yield heading(local, "to_confirm")
    yield Paragraph(local(msg("review.confirm_intro")))
    rows: Rows = []
    for results in summary.by_element(run.under()).values():
        own = premises(results)
        tried = {each.name: each for each in to_confirm(results, [p.name for p in own], solvers=True)} if own else {}
        own.sort(key=lambda premise: _rank(tried.get(premise.name)))
        rows += (
            [[element_title(local, results[0])], *(_to_tick(local, p, tried.get(p.name)) for p in own)] if own else []
        )
    columns = local.columns(item=31, value=14, break_even=19, source=24, confirmed=12)
    yield Table(columns, rows) if rows else Paragraph(local(msg("review.none")))


def _rank(influence: Influence | None) -> tuple[float, bool]:
    """What was not tried comes after each break-even, but before what is known to have none."""
    return (influence.distance, influence.searched) if influence else (math.inf, False)


def _to_tick(local: Localiser, premise: Premise, influence: Influence | None) -> Row:
    key = Styled(f"\n{premise.step.key or premise.name}", "code")
    turn: Line = (local(msg("review.no_break_even" if influence and influence.searched else "review.not_tried")),)
    if influence and influence.change is not None:
        id = "review.break_even_about" if influence.estimated else "review.break_even"
        value = msg(id, value=influence.break_even, change=f"{100 * influence.change:+.0f}".replace("-", "−"))
        turn = (Styled(local(value), "strong"), Styled(f"\n{local(influence.check.rule.title)}", "small"))
    source = (local.cite(premise.step.source), Styled(f"\n{_basis(local, premise.basis)}", "small"))
    tick = f"☑ {local(premise.confirmed)}" if premise.confirmed else "☐"
    value_now = local.value(premise.evaluation, premise.name)
    return [(local(premise.label), key), value_now, turn, source if source[0] else _basis(local, premise.basis), tick]


def _basis(local: Localiser, basis: str) -> str:
    return local(msg(f"review.basis.{basis or 'none'}"))


def _consulted(results: list[Result]) -> Iterator[tuple[Result, Evaluation, Step]]:
    """Every step that a main value, a check or a range rests on."""
    for result in results:
        checks = [found.check for found in summary.made([result])]
        for evaluation in dict.fromkeys((result.evaluation, *(check.evaluation for check in checks))):
            roots = [part for check in checks if check.evaluation is evaluation for part in parts_of(check)]
            reached = set(evaluation.reach(dict.fromkeys((*roots, *result.model.wanted[result.case.stage]), True)))
            ranges = ranges_on(summary.facing(result, evaluation), reached)
            reached.update(evaluation.reach({rule.valid: True for rule in ranges}), result.used)
            names = (name for name in result.model.order if name in reached and evaluation.has(name))
            yield from ((result, evaluation, evaluation.graph[name]) for name in names)


def of_numbers(local: Localiser, run: Run) -> Iterator[Block]:
    """Those that the list to confirm lacks: the published ones, and those that no check rests on."""
    rows: Rows = []
    for results in summary.by_element(run.under()).values():
        above, found = {premise.name for premise in premises(results)}, dict[str, Row]()
        for result, evaluation, step in _consulted(results):
            if (entry := result.model.coefficients.get(step.name)) and step.name not in above:
                basis = _basis(local, "override" if entry.override else step.basis)
                found.setdefault(
                    step.name, [local.label(step), local.value(evaluation, step.name), local.cite(step.source), basis]
                )
        for each in summary.worst_of_each(results):
            rule = each.check.rule
            if rule.part("factor") not in above and each.check.factor is not None:
                label, value = local.text("factor_of", check=rule.title), f"{each.check.factor:g}"
                found[rule.name] = [label, value, local.cite(rule.source), _basis(local, rule.basis)]
        rows += [[element_title(local, results[0])], *found.values()] if found else []
    if rows:
        yield heading(local, "other_numbers")
        yield Table(local.columns(item=40, value=16, source=26, basis=18), rows)


def of_formulas(local: Localiser, run: Run) -> Iterator[Block]:
    rows: Rows = []
    for results in summary.by_element(run.under()).values():
        labels: dict[tuple[Text | None, str], dict[str, None]] = {}
        for _, evaluation, step in _consulted(results):
            if step.role in ("step", "solved") and step.formula is not None and (step.kind or step.role == "solved"):
                node = step.formula if step.role == "solved" else Working(evaluation).taken(step.formula)
                if (step.source or step.basis) and not isinstance(node, n.Name | n.Output):
                    labels.setdefault((step.source, step.basis), {})[local(step.label)] = None
        own: Rows = [
            [
                Styled(local(joined(names, "semicolon")), "small"),
                local.cite(source),
                _basis(local, basis) if basis else "",
            ]
            for (source, basis), names in labels.items()
        ]
        rows += [[element_title(local, results[0])], *own] if own else []
    if rows:
        yield heading(local, "formulas")
        yield Table(local.columns(item=58, source=24, basis=18), rows)
