"""Putting texts and numbers into a report's language and units, and keeping count of what it cites."""

import re
from typing import Any

import attrs

from designcheck.formula.evaluation import Evaluation
from designcheck.formula.layout import symbol
from designcheck.formula.steps import Step
from designcheck.messages import Text, is_known, msg
from designcheck.reading.digits import Amount
from designcheck.reports import summary
from designcheck.reports.document import Bar, Column, Heading, Inline, Line, Math, Styled, Verdict
from designcheck.reports.options import Options
from designcheck.rules.notices import shown
from designcheck.rules.results import CheckResult, Notice, Result

_SELF_EVIDENT = ("source.geometry", "source.mechanics")  # statics needs no source


class Localiser:
    """With `numbering`, a source is cited by its number in `references`."""

    def __init__(self, options: Options, *, numbering: bool = False) -> None:
        self.options, self.numbering = options, numbering
        self.references: dict[str, int] = {}

    def __call__(self, text: Any) -> str:
        """A Text or an Amount. None is a dash."""
        if text is None or isinstance(text, str):
            return summary.NONE if text is None else text
        return str(text.render(self.options.language, self.options.units))

    def words(self, key: str, /, **parameters: Any) -> Text:
        return msg(f"report.{key}", **parameters)

    def text(self, key: str, /, **parameters: Any) -> str:
        return self(self.words(key, **parameters))

    def notice(self, notice: Notice) -> Line:
        """A note or a warning, with its `keys` set as code."""
        parts = re.split(r"`([^`]+)`", self(notice.text))
        return tuple(Styled(part, "code") if index % 2 else part for index, part in enumerate(parts))

    def label(self, step: Step) -> Line:
        """A step's label, with its symbol if it has one."""
        return (f"{self(step.label)} ", Math(symbol(step.symbol))) if step.symbol else (self(step.label),)

    def value(self, evaluation: Evaluation, name: str) -> str:
        found = shown(evaluation, name)
        return self(attrs.evolve(found, digits=5) if isinstance(found, Amount) else found)

    def heading(self, level: int, key: str, /, **parameters: Any) -> Heading:
        return Heading(level, self.text(key, **parameters))

    def columns(self, **widths: float) -> tuple[Column, ...]:
        """Columns by the keys of their titles."""
        return tuple(self.column(msg(f"report.column.{key}"), width) for key, width in widths.items())

    def column(self, title: Text | str, width: float) -> Column:
        """A negative width aligns to the right."""
        return Column(self(title), abs(width), "right" if width < 0 else "left")

    def verdict(self, status: str) -> Verdict:
        return Verdict(status, self(summary.status_word(status)))

    def bar(self, check: CheckResult) -> Inline:
        if check.utilisation is None:
            return summary.NONE
        return Bar(check.utilisation, check.status, summary.utilisation(check))

    def rated(self, check: CheckResult | None) -> Line:
        """A check's utilisation and verdict, for a cell."""
        if check is None or check.status == "not_checked":
            return (summary.NONE,)
        return "" if check.utilisation is None else f"{summary.utilisation(check)}\xa0\xa0", self.verdict(check.status)

    def basis(self, basis: str) -> str:
        return self(msg(f"common.basis.{basis}")) if basis else ""

    def mark(self, source: Text | None) -> str:
        """A source's number in the references, which it is added to. A method that is only named has none."""
        if source is None:
            return ""
        inner = _work(source)
        id, is_own = inner.id.replace("source.", "reference.", 1), not (inner.id or inner.parameters)
        if id != inner.id and is_known(id):
            full = self(msg(id))
        elif is_own and len(self(inner)) < 200 and inner.template("en") == inner.template("ja"):
            full = self(inner)  # a firm's own document
        else:
            return ""
        number = self.references.setdefault(full, len(self.references) + 1)
        return f"\xa0[{number}]" if self.numbering else ""

    def cite(self, source: Text | None) -> str:
        return self(source) + self.mark(source) if source else ""

    def sourced(self, source: Text | None, basis: str) -> str:
        """A formula's source. It is not credited with what was only assumed after it."""
        if source is None or _work(source).id in _SELF_EVIDENT:
            return ""
        is_adapted = basis == "assumed" and _work(source).id != "source.practice"
        return self.text("after_source", source=self.cite(source)) if is_adapted else self.cite(source)

    def origin(self, result: Result, step: Step) -> str:
        """Where a coefficient's value comes from."""
        entry, named = result.model.coefficients.get(step.name), self.sourced(step.source, step.basis)
        if entry and entry.override:
            return self.text("override_from", source=named) if named else self.text("override")
        is_assumed = entry and (step.basis == "assumed" or step.source is None)
        return named or (self.text("assumed") if is_assumed else "")


def _work(source: Text) -> Text:
    """A source without its clause."""
    found: Text = dict(source.parameters).get("source", source)
    return found
