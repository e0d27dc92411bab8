"""A field that holds one record, or a list of them in order, such as a soil's layers."""

from typing import Any, TypeVar, cast

import attrs

from designcheck.formula.sheet import Sheet
from designcheck.messages import Problems, Text, msg, refuse
from designcheck.reading.nodes import Items, Node
from designcheck.reading.specs import Schema
from designcheck.records.access import PartName
from designcheck.records.fields import field
from designcheck.records.record import PartSpec, Record

T = TypeVar("T")


@attrs.frozen(kw_only=True)
class SeriesSpec(PartSpec):
    """One record is read as any part is. A list becomes a tuple, and its second entry is `name.2` in formulas.

    `entry` is the class of a list's entries. `noun` is the id of a text with a `{number}`, which names an entry.
    With `first_stands_in`, the first entry's inputs have the names of the single form. Without it those are missing.
    """

    entry: type[Record]
    noun: str
    most: int
    first_stands_in: bool = False

    def read(self, node: Node) -> Any:
        if not isinstance(node, Items):
            return super().read(node)
        if not node.items:
            raise refuse("field.empty", node.place)
        if len(node.items) > self.most:
            raise refuse("series.too_many", node.place, count=len(node.items), limit=self.most)
        problems, found = Problems(), []
        for item in node.items:
            with problems.collect():
                found.append(PartSpec(self.entry).read(item))
        problems.raise_any()
        problems.found += self.entry.problems_in_series(found)
        problems.raise_any()
        return tuple(found)

    def schema(self) -> Schema:
        listed = {"type": "array", "items": PartSpec(self.entry).schema(), "minItems": 1, "maxItems": self.most}
        return {"anyOf": [super().schema(), listed]}

    def entry_name(self, number: int) -> Text:
        return msg(self.noun, number=number)

    def prefix(self, name: str, number: int) -> str:
        """What the names of an entry's inputs start with."""
        return name if number == 1 and self.first_stands_in else f"{name}.{number}"


def series(
    cls: type[Record],
    *,
    most: int,
    noun: str = "series.entry",
    entry: type[Record] | None = None,
    first_stands_in: bool = False,
    **options: Any,
) -> Any:
    """A field for one record or a list. It takes the options of `field` and of SeriesSpec."""
    return field(SeriesSpec(cls, entry=entry or cls, noun=noun, most=most, first_stands_in=first_stands_in), **options)


def each_of(s: Sheet, part: type[T]) -> tuple[type[T], ...]:
    """A series' entries as terms, in order. The single form, given or not, is its one entry."""
    term = cast(PartName, part)
    spec = term.spec
    assert isinstance(spec, SeriesSpec)
    numbers = map(int, s.entries(term.name))
    listed = tuple(cast(type[T], PartName(spec.prefix(term.name, n), spec.entry)) for n in numbers)
    return listed or (part,)
