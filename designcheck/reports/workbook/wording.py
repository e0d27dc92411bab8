"""Texts whose words and numbers follow the cells."""

import math
from collections.abc import Mapping
from typing import Any

from designcheck.formula.steps import Step
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import TRUTH, Choice
from designcheck.messages import Text, msg
from designcheck.reading.digits import DIGITS
from designcheck.reports.options import Options
from designcheck.reports.summary import NONE, status_word
from designcheck.reports.workbook.terms import (
    ATOM,
    Operand,
    Term,
    choose,
    concatenated,
    function,
    made,
    pick,
    whole_part,
)
from designcheck.rules.verdicts import Status

RUN_AGAIN, BAD_INPUT = len(Status), len(Status) + 1
# What a defined name holds, in any language: the words of the JSON, and the workbook's own.
STATUS_KEYS = (*(status.word for status in Status), "run_again", "bad_input")
_MARK = "\uffff"  # no character, so no typed text can hold it


def say(id: str, options: Options, **parameters: Any) -> str:
    return msg(f"workbook.{id}", **parameters).render(options.language, options.units)


def status_words(options: Options) -> list[str]:
    own = ("absent", "run_again", "bad_input")
    texts = (msg(f"workbook.status.{key}") if key in own else status_word(key) for key in STATUS_KEYS)
    return [text.render(options.language) for text in texts]


def status_text(status: Term, options: Options) -> Term:
    return _listed(status, status_words(options))


def status_key(status: Term) -> Term:
    return _listed(status, list(STATUS_KEYS))


def _listed(index: Term, words: list[str]) -> Term:
    """A fault in a cell must not read as a verdict."""
    found = pick(index, words)
    return made(f'IFERROR({found.text},"{words[BAD_INPUT]}")', found.value, ATOM, found)


def filled(message: Text, blanks: Mapping[str, Operand], options: Options) -> Term:
    """A message with formulas in place of its `{names}`."""
    marked = message.fill({name: f"{_MARK}{name}{_MARK}" for name in blanks}).render(options.language, options.units)
    return concatenated(blanks[part] if at % 2 else part for at, part in enumerate(marked.split(_MARK)))


def in_words(step: Step, value: Term, options: Options) -> Term:
    """A step's value with its unit, or its choice in the reader's language."""

    def named(option: str | bool) -> str:
        return option_name(option, step).render(options.language)

    if step.kind:
        shown, unit = (value / step.kind.factor(options.units)).kept(), step.kind.label(options.units)
        power = whole_part(function("LOG10", math.log10, abs(shown)))
        rounded = function("ROUND", lambda x, places: round(x, int(places)), shown, power * -1 + (DIGITS - 1))
        number = choose(shown.equals(0.0), 0, shown.is_number(), rounded, NONE)
        return concatenated((number, unit if unit in ("", "°") else f" {unit}"))
    if step.value_type == TRUTH:
        return choose(value, named(True), named(False))
    if isinstance(step.value_type, Choice):
        return choose(*(part for each in step.value_type.options for part in (value.equals(each), named(each))), NONE)
    return value if isinstance(value.value, str) else concatenated((step.label.render(options.language),))
