"""A stand-alone sheet of a firm's own steps, with no element, site or ruleset."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import attrs

from designcheck.elements.base.inputs import InputSlot
from designcheck.formula.nodes import Expr, Name
from designcheck.formula.sheet import Sheet, Wording, wording
from designcheck.messages import LANGUAGES, Location, Text, refuse
from designcheck.reading.groups import find_name
from designcheck.reading.kinds import UNIT_SYSTEMS, Kind
from designcheck.reading.nodes import wrap
from designcheck.reading.numerals import fold
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import QuantitySpec
from designcheck.reports import summary
from designcheck.reports.content.conditions import input_table
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.working import WorkingPages, warning_paragraph
from designcheck.reports.document import Block, Document, Paragraph, numbered
from designcheck.reports.formats import DOCUMENT_WRITERS, suffix_of, write_document
from designcheck.reports.options import Options
from designcheck.reports.saving import write_file
from designcheck.reports.writers.html import fragment
from designcheck.rules.case import Case, Input
from designcheck.rules.entries import Check
from designcheck.rules.judging import judge
from designcheck.rules.model import bind
from designcheck.rules.results import Result
from designcheck.rules.section import RuleSection


class Calculation(Sheet):
    """Declare inputs, steps and checks, then `evaluate`. In a notebook it shows its working."""

    def __init__(self, title: Wording, *, language: str = "en", units: str = "kN") -> None:
        super().__init__()
        self.title = wording(title)
        self.options = Options(
            find_name(language, LANGUAGES, Location(path=("language",)), "report.unknown_name"),
            find_name(units, UNIT_SYSTEMS, Location(path=("units",)), "report.unknown_name"),
        )
        self._given: dict[str, Measure] = {}
        self._checks: dict[str, Check] = {}

    def input(
        self, name: str, value: Any, symbol: str = "", *, label: Wording | None = None, kind: Kind | None = None
    ) -> Expr:
        """A text such as "2 m/s", a pint quantity, or a number with no dimension."""
        measure = QuantitySpec(kind, signed=True).read(wrap(value, Location(path=(name,))))
        found = self._add(
            name, "input", {"label": label}, symbol=symbol, kind=measure.kind, value_type=measure.kind.dim
        )
        self._given[name] = measure
        return found

    def check(self, name: str, demand: Expr | str, capacity: Expr | str, **about: Any) -> None:
        """It passes when factor × demand ≤ capacity. Each side is a step, an input or a ruleset's expression.

        It takes a ruleset's keys for a check: `factor`, `title`, `source`, `valid` and the rest.
        """
        if name in self._checks:
            raise ValueError(f"{name} is declared twice")
        typed = {
            key: _by_name(name, key, value) for key, value in dict(about, demand=demand, capacity=capacity).items()
        }
        self._checks[name] = Check.read(wrap({"essential": True} | typed, Location(path=(name,))))

    def evaluate(self, **changes: Any) -> "Worked":
        """Work it out, with these inputs in place of the declared ones."""
        self._refuse_clashes()
        given = dict(self._given)
        for typed, value in changes.items():
            place = Location(path=(typed,))
            name = typed if typed in given else find_name(typed, given, place, "report.unknown_name")
            given[name] = QuantitySpec(given[name].kind, signed=True).read(wrap(value, place))
        inputs = {name: Input(each.value, (name,), each.place, each.text) for name, each in given.items()}
        model = bind(self, RuleSection().merged("checks", self._checks, {}))
        # Only the last steps are asked for, so that a branch that is not taken is neither shown nor an error.
        steps = [name for name, step in self.steps.items() if step.role == "step"]
        inner = {other for name in steps for other in model.graph.needs(name)}
        model = attrs.evolve(model, wanted={"service": [name for name in steps if name not in inner]})
        result = judge(model, Case("", "", inputs), "", None)
        for name in filter(result.used.__contains__, model.graph):
            if name in steps and model.graph[name].kind and name not in result.amounts:
                raise refuse("calculation.no_number", Location(path=(name,)))
        return Worked(self.title, result, self.options)

    def _refuse_clashes(self) -> None:
        """A check reads names in any letter case. A result has attributes of its own, and sets `direction` itself."""
        seen: set[str] = set()
        for name in self.steps:
            if fold(name) in seen:
                raise refuse("field.same_name", Location(path=(name,)), name=name)
            if name == "direction" or hasattr(Result, name) or hasattr(Worked, name):
                raise refuse("calculation.name_taken", Location(path=(name,)), name=name)
            seen.add(fold(name))

    def _repr_html_(self) -> str:
        return self.evaluate()._repr_html_()


def _by_name(check: str, key: str, value: Any) -> Any:
    if isinstance(value, Expr) and not isinstance(value, Name):
        raise refuse("calculation.needs_step", Location(path=(check, key)))
    return value.name if isinstance(value, Name) else value


@attrs.frozen(eq=False, repr=False)
class Worked:
    """Each input and step is an attribute, as a pint quantity. `status`, `checks` and `warnings` are a Result's."""

    _title: Text
    _result: Result
    _options: Options

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self._result, name)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the working as html, pdf, docx or md."""
        path = Path(path)
        write_file(path, write_document(self._document(), suffix_of(path, tuple(DOCUMENT_WRITERS))))
        return path

    def _document(self) -> Document:
        local = Localiser(self._options)
        return Document(
            local(self._title),
            numbered(self._blocks(local), self._options.language),
            self._options.language,
            self._options.units,
        )

    def _blocks(self, local: Localiser) -> Iterator[Block]:
        result, pages = self._result, WorkingPages(local)
        slots = (InputSlot(result.model.graph[name], given) for name, given in result.case.inputs.items())
        if result.checks:
            yield Paragraph(local.verdict(result.status))
        yield input_table(local, slots, pages.notation)
        yield from pages.of(result, [found.check for found in summary.made([result])], values=True)
        yield from (warning_paragraph(local, warning) for warning in result.warnings)

    def _repr_html_(self) -> str:
        return fragment(self._document())

    def __repr__(self) -> str:
        values = ", ".join(f"{name} = {amount.render()}" for name, amount in self._result.amounts.items())
        return f"<{self._title}{f', {self._result.status}' if self._result.checks else ''}: {values}>"
