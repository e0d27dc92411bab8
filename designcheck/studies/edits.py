"""A project's tree with one value changed, as if the file had been edited."""

import attrs

from designcheck.messages import Location
from designcheck.reading.nodes import Items, Map, Node, Pair, Scalar, as_items, fold_key, wrap
from designcheck.reading.numerals import fold
from designcheck.records.record import Record


@attrs.frozen
class Hop:
    """One key on the way to an input: as it is read, and as the file has it. `cls` is the record that it is in."""

    key: str
    typed: str
    cls: type[Record] | None = None
    listed: bool = False  # the key is the number of an item


def opened(node: Node | None, cls: type[Record] | None) -> Node | None:
    """A record's short form, or a record from Python, as its keys."""
    if not isinstance(node, Scalar) or node.value is None:
        return None if isinstance(node, Scalar) else node
    if isinstance(record := node.value, Record):
        return wrap({key: record.raw(key) for key in record.places if record.raw(key) is not None}, node.place)
    return cls.expand(node) if cls else node


def with_value(node: Node | None, hops: tuple[Hop, ...], value: Scalar) -> Node:
    """The tree with `value` at the end of the hops. Keys that it lacks are added."""
    if not hops:
        return value
    hop, rest = hops[0], hops[1:]
    if hop.listed and node:
        items = list(as_items(node))
        items[int(hop.key) - 1] = with_value(items[int(hop.key) - 1], rest, value)
        return Items(tuple(items), node.place)
    place = node.place if node else Location(path=value.place.path[: -len(hops)])
    pairs: tuple[Pair, ...] = getattr(opened(node, hop.cls), "pairs", ())
    same = fold_key if hop.cls else fold
    old = next((pair for pair in pairs if same(pair.key) == same(hop.typed)), None)
    new = Pair(hop.typed, old.place if old else place, with_value(old.node if old else None, rest, value))
    changed = Map(tuple(new if pair is old else pair for pair in pairs) if old else (*pairs, new), place)
    if isinstance(node, Scalar) and isinstance(node.value, Record):
        return Scalar(type(node.value).read(changed), place)
    return changed
