"""What a ruleset's section may hold, as it is typed."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, ClassVar, Literal

import attrs

from designcheck.formula.sheet import Wording
from designcheck.formula.steps import BASES
from designcheck.messages import Problem, Text, msg, refuse
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.nodes import Items, Map, Node, Pair, Scalar, as_value
from designcheck.reading.specs import FileSpec, Schema, Spec, TextSpec, WordingSpec
from designcheck.records.fields import choice, field, text
from designcheck.records.record import PartSpec, Record, record
from designcheck.records.types import Maybe, MaybeNames, NamedParts, Typed

MOST_BOUNDS = 8
YAML_SUFFIXES = (".yaml", ".yml")


class FormulaSpec(Spec):
    """A quantity, a choice or an expression. It is read when the element's names are known."""

    def read(self, node: Node) -> Scalar:
        as_value(node)
        assert isinstance(node, Scalar)
        return node

    def schema(self) -> Schema:
        return {"type": ["string", "number", "boolean"]}


class PointsSpec(Spec):
    """A table's points: `{2: 3.1, 5: 2.4}` or `[[2, 3.1], [5, 2.4]]`."""

    def read(self, node: Node) -> tuple[tuple[Node, ...], ...]:
        if isinstance(node, Map):
            points: list[tuple[Node, ...]] = [(Scalar(pair.key, pair.place), pair.node) for pair in node.pairs]
        else:
            points = [getattr(item, "items", ()) for item in node.items] if isinstance(node, Items) else []
        if not 2 <= len(points) <= 200 or any(len(point) != 2 for point in points):
            raise refuse("rules.table_points", node.place)
        return tuple(points)

    def schema(self) -> Schema:
        return {"type": ["object", "array"]}


@attrs.frozen
class ShortSpec(PartSpec):
    """A record, or just the value of its main key."""

    key: str = "value"

    def read(self, node: Node) -> object:
        if isinstance(node, Map) or isinstance(getattr(node, "value", None), self.cls):
            return super().read(node)
        return self.cls.read(Map((Pair(self.key, node.place, node),), node.place))


@record
class Sourced(Record):
    topic: ClassVar[str] = "rules"
    source: Typed[Text | None, Wording | None] = field(WordingSpec())
    clause: Maybe[str] = text()
    basis: Maybe[str] = choice(*BASES)


@record
class Coefficient(Sourced):
    value: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    of: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    table: Typed[tuple[tuple[Node, ...], ...] | None, Mapping[Any, Any] | list[Any] | None] = field(PointsSpec())
    valid: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    message: Typed[Text | None, Wording | None] = field(WordingSpec())
    title: Typed[Text | None, Wording | None] = field(WordingSpec())
    symbol: Maybe[str] = text()
    confirmed: Typed[Text | None, Wording | None] = field(WordingSpec())
    notes: Typed[tuple[Text, ...] | None, list[Wording] | None] = field(ListSpec(WordingSpec()))

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("value", "table", required=False)
        if (self.of is None) != (self.table is None):
            yield Problem(msg("rules.table_needs_of"), self.place)


@record
class Check(Sourced):
    title: Typed[Text | None, Wording | None] = field(WordingSpec())
    demand: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    capacity: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    factor: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    essential: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    group: Maybe[Literal["stability", "strength", "foundation", "mooring", "buoyancy", "serviceability"]] = choice()
    stage: Maybe[Literal["service", "installation"]] = choice()
    applies: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    fails_when: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    failure: Typed[Text | None, Wording | None] = field(WordingSpec())
    valid: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    message: Typed[Text | None, Wording | None] = field(WordingSpec())
    notes: Typed[tuple[Text, ...] | None, list[Wording] | None] = field(ListSpec(WordingSpec()))


@record
class Range(Sourced):
    """Outside `valid`, what rests on the values in `affects` is unverified.

    With `bound`, a check is unverified only if it fails with those values in place of its own.
    """

    bound: Typed[tuple[Mapping[str, Scalar], ...] | None, Any] = field(ListSpec(NamedSpec(FormulaSpec())))
    note: Typed[Text | None, Wording | None] = field(WordingSpec())
    valid: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    applies: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    affects: MaybeNames = field(ListSpec(TextSpec()))
    message: Typed[Text | None, Wording | None] = field(WordingSpec())

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("affects", "bound", required=False)
        if self.bound is not None and not (0 < len(self.bound) <= MOST_BOUNDS and all(self.bound)):
            yield Problem(msg("rules.bound.count", limit=MOST_BOUNDS), self.place_of("bound"))


@record
class Remark(Record):
    """A note, or a warning that changes no verdict. It is shown where the value `about` is used and `when` holds."""

    topic: ClassVar[str] = "rules"
    about: Maybe[str] = text()
    when: Typed[Scalar | None, str | float | None] = field(FormulaSpec())
    message: Typed[Text | None, Wording | None] = field(WordingSpec())


COEFFICIENTS = NamedSpec(ShortSpec(Coefficient, FormulaSpec()))


@record
class SectionEntry(Record):
    topic: ClassVar[str] = "rules"
    include: Typed[tuple[Path, ...] | None, list[str] | None] = field(ListSpec(FileSpec(YAML_SUFFIXES)))
    coefficients: NamedParts[Coefficient] = field(COEFFICIENTS)
    checks: NamedParts[Check] = field(NamedSpec(PartSpec(Check)))
    ranges: NamedParts[Range] = field(NamedSpec(PartSpec(Range)))
    warnings: NamedParts[Remark] = field(NamedSpec(PartSpec(Remark)))
    notes: NamedParts[Remark] = field(NamedSpec(PartSpec(Remark)))
    not_covered: NamedParts[Remark] = field(NamedSpec(ShortSpec(Remark, TextSpec(), "message")))
