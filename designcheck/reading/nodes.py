"""The tree that every reader walks: raw texts, lists and maps, each with its place.

YAML files and Python arguments both become this tree, so both are read by the same code.
"""

from collections.abc import Iterable, Mapping
from typing import Any

import attrs

from designcheck.messages import Location, Problems, Text, joined, msg, nearest, refuse
from designcheck.reading import limits
from designcheck.reading.numerals import fold


@attrs.frozen
class Scalar:
    """A raw text, None where nothing was typed, or an object from Python.

    `origin` says where a value came from, if it was not typed here. `comment` is a `#3` just after it,
    which may have been meant as a part of it.
    """

    value: Any
    place: Location
    origin: Text | None = None
    comment: str = ""


@attrs.frozen
class Items:
    items: tuple["Node", ...]
    place: Location


@attrs.frozen
class Pair:
    key: str
    place: Location
    node: "Node"


@attrs.frozen
class Map:
    pairs: tuple[Pair, ...]
    place: Location

    def get(self, key: str) -> "Node | None":
        return next((pair.node for pair in self.pairs if fold_key(pair.key) == fold_key(key)), None)

    def without(self, *keys: str) -> "Map":
        return Map(tuple(pair for pair in self.pairs if fold_key(pair.key) not in keys), self.place)


Node = Scalar | Items | Map


def fold_key(key: str) -> str:
    """`Water Density` and `water-density` are the key `water_density`."""
    return "_".join(fold(key).replace("-", " ").split())


def wrap(value: Any, place: Location) -> Node:
    """A Python value as a node."""
    if isinstance(value, Scalar | Items | Map):
        return value
    if len(place.path) > limits.NESTING:
        raise refuse("yaml.too_deep", place, limit=limits.NESTING)
    if isinstance(value, Mapping):
        places = {key: place.inside(str(getattr(key, "text", key))) for key in value}
        pairs = (Pair(at.path[-1], at, wrap(value[key], at)) for key, at in places.items())
        return Map(tuple(pairs), place)
    if isinstance(value, list | tuple):
        return Items(tuple(wrap(item, place.inside(str(i + 1))) for i, item in enumerate(value)), place)
    return Scalar(value, place)


def as_map(node: Node) -> Map:
    if not isinstance(node, Map):
        raise refuse("field.needs_keys", node.place)
    return node


def as_items(node: Node) -> tuple[Node, ...]:
    """A list's items. One item may be written without brackets."""
    return node.items if isinstance(node, Items) else (node,)


def as_value(node: Node) -> Any:
    if not isinstance(node, Scalar):
        raise refuse("field.needs_one_value", node.place)
    if node.value is None:
        raise refuse("field.empty", node.place)
    return node.value


def known_keys(node: Node, keys: Iterable[str], problems: Problems) -> dict[str, Node]:
    """A map's entries under their proper keys. An unknown or repeated key is a problem."""
    proper = {fold_key(key): key for key in keys}
    found: dict[str, Node] = {}
    for pair in as_map(node).pairs:
        key = proper.get(fold_key(pair.key))
        if key is None:
            hint = nearest(pair.key, proper.values())
            if found and hint.id != "common.did_you_mean" and getattr(pair.node, "value", "") is None:
                hint = joined((hint, msg("field.cut_at_comma")), "space")
            problems.add("field.unknown_key", pair.place, key=pair.key[:60], hint=hint)
        elif key in found:
            problems.add("yaml.duplicate_key", pair.place, key=pair.key, line=found[key].place.line)
        else:
            found[key] = pair.node
    return found
