"""Fields that hold several entries: a list, or entries under names of the user's own."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import attrs

from designcheck.messages import Location, Problems, msg, nearest, refuse
from designcheck.reading.nodes import Items, Map, Node, Scalar, as_items, as_map
from designcheck.reading.numerals import fold
from designcheck.reading.specs import Schema, Spec, TextSpec


@attrs.frozen
class ListSpec(Spec):
    item: Spec

    def read(self, node: Node) -> tuple[Any, ...]:
        problems, found = Problems(), []
        for item in as_items(node):
            with problems.collect():
                found.append(self.item.read(item))
        problems.raise_any()
        return tuple(found)

    def schema(self) -> Schema:
        return {"anyOf": [{"type": "array", "items": self.item.schema()}, self.item.schema()]}

    def example(self) -> str:
        return f"[{self.item.example()}]"


class Named(Mapping[Any, Any]):
    """A mapping that cannot change, so that a record which holds one can be hashed."""

    def __init__(self, items: Mapping[Any, Any]) -> None:
        self._items = dict(items)

    def __getitem__(self, key: Any) -> Any:
        return self._items[key]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(tuple(self._items))

    def __repr__(self) -> str:
        return repr(self._items)


@attrs.frozen
class NamedSpec(Spec):
    """Entries under names of the user's own. With `single`, one entry may stand for them all."""

    item: Spec
    single: bool = False

    def read(self, node: Node) -> Any:
        if self.single and not isinstance(node, Map):
            return self.item.read(node)
        if isinstance(node, Items):
            raise refuse("field.needs_names", node.place)
        problems, found, seen = Problems(), {}, set()
        for pair in as_map(node).pairs:
            with problems.collect():
                name = TextSpec().read(Scalar(pair.key, pair.place))
                if fold(name) in seen:
                    raise refuse("field.same_name", pair.place, name=name)
                seen.add(fold(name))
                found[name] = self.item.read(pair.node)
        problems.raise_any()
        return Named(found)

    def schema(self) -> Schema:
        each = {"type": "object", "additionalProperties": self.item.schema()}
        return {"anyOf": [self.item.schema(), each]} if self.single else each

    def example(self) -> str:
        return self.item.example() if self.single else f"{{name: {self.item.example()}}}"


class PerCaseSpec(NamedSpec):
    """One value, or one for each load case that is named."""


def find_name(name: str, known: Mapping[str, Any] | tuple[str, ...], place: Location, message: str) -> str:
    """The known name that `name` spells in any letter case, or an error that offers the nearest."""
    for other in known:
        if fold(other) == fold(name):
            return other
    hint = msg("field.write_a_list") if re.search("[,，、]", name) else nearest(name, known)
    raise refuse(message, place, name=name[:60], hint=hint)
