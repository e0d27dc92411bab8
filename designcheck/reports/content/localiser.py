"""Putting texts and numbers into a report's language and units, and keeping count of what it cites."""

import re
from typing import Any

from designcheck.formula.evaluation import Evaluation
from designcheck.formula.layout import symbol
from designcheck.formula.printing import Working
from designcheck.formula.steps import Step
from designcheck.messages import Text, is_known, msg
from designcheck.reports import summary
from designcheck.reports.document import Bar, Column, Heading, Inline, Line, Math, Styled, Verdict
from designcheck.reports.options import Options
from designcheck.rules.results import CheckResult, Notice


class Localiser:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.references: dict[str, None] = {}

    def __call__(self, text: Any) -> str:
        """A Text or an Amount. None is a dash."""
        if text is None or isinstance(text, str):
            return summary.NONE if text is None else text
        return str(text.render(self.options.language, self.options.units))

    def text(self, key: str, /, **parameters: Any) -> str:
        return self(msg(f"report.{key}", **parameters))

    def notice(self, notice: Notice) -> Line:
        """A note or a warning, with its `keys` set as code."""
        parts = re.split(r"`([^`]+)`", self(notice.text))
        return tuple(Styled(part, "code") if index % 2 else part for index, part in enumerate(parts))

    def label(self, step: Step) -> Line:
        """A step's label, with its symbol if it has one."""
        return (f"{self(step.label)} ", Math(symbol(step.symbol))) if step.symbol else (self(step.label),)

    def heading(self, level: int, key: str, /, **parameters: Any) -> Heading:
        return Heading(level, self.text(key, **parameters))

    def columns(self, **widths: float) -> tuple[Column, ...]:
        """Columns by the keys of their titles."""
        return tuple(self.column(msg(f"report.column.{key}"), width) for key, width in widths.items())

    def column(self, title: Text | str, width: float) -> Column:
        """A negative width aligns to the right."""
        return Column(self(title), abs(width), "right" if width < 0 else "left")

    def working(self, evaluation: Evaluation) -> Working:
        return Working(evaluation, self.options.language, self.options.units)

    def verdict(self, status: str) -> Verdict:
        return Verdict(status, self(summary.status_word(status)))

    def bar(self, check: CheckResult) -> Inline:
        if check.utilisation is None:
            return summary.NONE
        return Bar(check.utilisation, check.status, summary.utilisation(check))

    def basis(self, basis: str) -> str:
        return self(msg(f"common.basis.{basis}")) if basis else ""

    def cite(self, source: Text | None) -> str:
        """A source's short name. Its full one goes into the references."""
        if source is None:
            return ""
        inner = dict(source.parameters).get("source", source)
        full = inner.id.replace("source.", "reference.", 1)
        if full.startswith("reference.") and is_known(full):
            self.references[self(msg(full))] = None
        elif (
            not (inner.id or inner.parameters)
            and len(self(inner)) < 200
            and inner.template("en") == inner.template("ja")
        ):
            self.references[self(inner)] = None  # a firm's own document
        return self(source)

    def sourced(self, source: Text | None, basis: str) -> str:
        named = self.cite(source)
        return (
            self.text("with_basis", source=named, basis=self.basis(basis))
            if named and basis
            else named or self.basis(basis)
        )
