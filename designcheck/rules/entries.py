"""What a ruleset's section may hold, as it is typed."""

from collections.abc import Iterator
from typing import ClassVar

import attrs

from designcheck.formula.steps import BASES
from designcheck.messages import Problem, msg, refuse
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.nodes import Items, Map, Node, Pair, Scalar, as_value
from designcheck.reading.specs import FileSpec, Schema, Spec, TextSpec, WordingSpec
from designcheck.records.fields import Given, choice, field, text
from designcheck.records.record import PartSpec, Record, record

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
    source: Given = field(WordingSpec())
    clause: Given = text()
    basis: Given = choice(*BASES)


@record
class Coefficient(Sourced):
    value: Given = field(FormulaSpec())
    of: Given = field(FormulaSpec())
    table: Given = field(PointsSpec())
    valid: Given = field(FormulaSpec())
    message: Given = field(WordingSpec())
    title: Given = field(WordingSpec())
    symbol: Given = text()
    notes: Given = field(ListSpec(WordingSpec()))

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("value", "table", required=False)
        if (self.of is None) != (self.table is None):
            yield Problem(msg("rules.table_needs_of"), self.place)


@record
class Check(Sourced):
    title: Given = field(WordingSpec())
    demand: Given = field(FormulaSpec())
    capacity: Given = field(FormulaSpec())
    factor: Given = field(FormulaSpec())
    essential: Given = field(FormulaSpec())
    stage: Given = choice("service", "installation")
    applies: Given = field(FormulaSpec())
    fails_when: Given = field(FormulaSpec())
    failure: Given = field(WordingSpec())
    valid: Given = field(FormulaSpec())
    message: Given = field(WordingSpec())
    notes: Given = field(ListSpec(WordingSpec()))


@record
class Range(Sourced):
    """Outside `valid`, what rests on the values in `affects` is unverified."""

    valid: Given = field(FormulaSpec())
    applies: Given = field(FormulaSpec())
    affects: Given = field(ListSpec(TextSpec()))
    message: Given = field(WordingSpec())


@record
class Remark(Record):
    """A note, or a warning that changes no verdict. It is shown where the value `about` is used and `when` holds."""

    topic: ClassVar[str] = "rules"
    about: Given = text()
    when: Given = field(FormulaSpec())
    message: Given = field(WordingSpec())


COEFFICIENTS = NamedSpec(ShortSpec(Coefficient, FormulaSpec()))


@record
class SectionEntry(Record):
    topic: ClassVar[str] = "rules"
    include: Given = field(ListSpec(FileSpec(YAML_SUFFIXES)))
    coefficients: Given = field(COEFFICIENTS)
    checks: Given = field(NamedSpec(PartSpec(Check)))
    ranges: Given = field(NamedSpec(PartSpec(Range)))
    warnings: Given = field(NamedSpec(PartSpec(Remark)))
    notes: Given = field(NamedSpec(PartSpec(Remark)))
    not_covered: Given = field(NamedSpec(ShortSpec(Remark, TextSpec(), "message")))
