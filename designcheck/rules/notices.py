"""The words of a warning, with this case's numbers in them."""

import math
from collections.abc import Hashable, Iterable
from typing import Any

import attrs

from designcheck.formula.evaluation import Evaluation
from designcheck.formula.printing import Working
from designcheck.formula.steps import Solution
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import OBJECT, TEXT
from designcheck.messages import Text, joined, msg, verbatim
from designcheck.reading.digits import DIGITS, Amount, ratio_figure
from designcheck.rules.flags import ValidityFlag, holds
from designcheck.rules.model import RangeRule
from designcheck.rules.results import Notice

_TOLD = "rules.bound.told"


def shown(evaluation: Evaluation, name: str, digits: int = DIGITS) -> Any:
    """A step's value as a message's parameter."""
    step, value = evaluation.graph[name], evaluation[name]
    if not evaluation.has(name):
        return msg("common.not_given")
    if step.kind:
        return Amount(float(value), step.kind, digits)
    if step.value_type == OBJECT:
        return step.label
    return (
        verbatim(str(value))
        if step.value_type == TEXT
        else option_name(value if isinstance(value, str) else bool(value), step)
    )


def filled(message: Text, evaluation: Evaluation, digits: int = DIGITS) -> Text:
    """A message with each `{name}` as that step's value."""
    names = [name for name in message.blanks() if name in evaluation.graph]
    return message.fill({name: shown(evaluation, name, digits) for name in names})


def digits_to_decide(evaluation: Evaluation, condition: str) -> int:
    """Digits enough that a value just outside a limit is not printed on it."""
    formula = evaluation.graph[condition].formula
    return Working(evaluation).digits_for(formula, None) if formula is not None else DIGITS


def explain(flag: ValidityFlag, evaluation: Evaluation) -> Text:
    if flag.rule:
        return _out_of_range(flag.rule, evaluation)
    name = flag.affects[0]
    step, value = evaluation.graph[name], evaluation[name]
    subject = msg("rules.subject", label=step.label, name=name)
    if step.spec and flag.cause == "unusual":
        low, high = (Amount(limit, step.spec.kind) for limit in step.spec.usual if step.spec.kind)
        side, limit = ("low", low) if value < low.value else ("high", high)
        return msg(f"rules.doubt.unusually_{side}", subject=subject, value=shown(evaluation, name, 6), limit=limit)
    remark = value.remark if isinstance(value, Solution) and value.remark else ""
    return msg(f"rules.doubt.{flag.cause}", subject=subject, value=shown(evaluation, name), remark=remark)


def is_of_a_bound(notice: Notice) -> bool:
    return notice.text.id == _TOLD


def merged(notices: Iterable[Notice]) -> list[Notice]:
    """A bound's warning once, with the numbers of each check that fails there."""
    found: dict[Hashable, Notice] = {}
    notices = list(notices)
    bounded = {each.id for each in notices if is_of_a_bound(each)}
    for index, notice in enumerate(notices):
        if notice.id in bounded and not is_of_a_bound(notice):
            continue  # the bound's warning says the same, with its numbers
        key = notice.id if is_of_a_bound(notice) else index
        first = found.setdefault(key, notice)
        if first is not notice:
            own, added = dict(first.text.parameters), dict(notice.text.parameters)
            text = msg(
                first.text.id, message=own["message"], numbers=joined((own["numbers"], added["numbers"]), "space")
            )
            found[key] = attrs.evolve(first, text=text, affects=tuple(dict.fromkeys((*first.affects, *notice.affects))))
    return list(found.values())


def _ratio(evaluation: Evaluation, name: str) -> str | None:
    return ratio_figure(float(evaluation[name])) if evaluation.has(name) and math.isfinite(evaluation[name]) else None


def _out_of_range(rule: RangeRule, evaluation: Evaluation) -> Text:
    if rule.bound and rule.message:
        plain, bounded = (_ratio(evaluation, name) for name in (rule.bound.utilisation, rule.bound.bounded))
        known = bounded is not None and float(evaluation[rule.bound.bounded]) > 1
        plain = plain if holds(evaluation, rule.affects[0]) else None  # the check may apply only at the bound
        id = "numbers" if plain and known else "only_there" if known else "no_number"
        numbers = msg(f"rules.bound.{id}", title=rule.subject, plain=plain, bounded=bounded)
        ids = joined(id for id, tried in rule.bound.members if holds(evaluation, tried))
        message = filled(rule.message.fill({"ids": ids}), evaluation)
        return msg(_TOLD, message=message, numbers=numbers)
    digits = digits_to_decide(evaluation, rule.valid)
    lacking = [*evaluation.of(rule.applies).missing, *evaluation.of(rule.valid).missing]
    if rule.message and not lacking:
        return filled(rule.message, evaluation, digits)
    names = dict.fromkeys((*evaluation.of(rule.valid).uses, *lacking))
    values = [msg("rules.equals", name=name, value=shown(evaluation, name, digits)) for name in names]
    here = msg("rules.here", values=joined(values)) if values else ""
    return msg("rules.doubt.range", subject=rule.subject, condition=rule.typed, here=here)
