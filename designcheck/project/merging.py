"""One part of a project laid over another, key by key: a file over those it includes, a site over what sites share."""

import re

import attrs

from designcheck.elements.base.element import Element
from designcheck.messages import LANGUAGES
from designcheck.reading.nodes import Map, Node, Scalar, fold_key, wrap
from designcheck.reading.numerals import fold
from designcheck.records.record import Record

_SORT = ("type", "kind")  # a clay takes nothing from a sand, nor a pile from a reef
_NAMED = ("sites", "load_cases", "elements")  # their keys are the user's own names


def laid_over(own: Node, shared: Node | None) -> Node:
    """`own` with the keys that only `shared` has. A list, a value or a text in two languages is replaced whole."""
    if shared is None:
        return own
    over, under = as_keys(own), as_keys(shared)
    if not isinstance(over, Map) or not isinstance(under, Map) or not _same_sort(over, under):
        return own
    same = fold if len(over.place.path) == 1 and fold_key(over.place.path[0]) in _NAMED else _fold_angle
    inherited = {same(pair.key): pair.node for pair in under.pairs}
    order = {key: index for index, key in enumerate(inherited)}
    typed = {same(pair.key) for pair in over.pairs}
    pairs = [
        *(pair for pair in under.pairs if same(pair.key) not in typed),
        *(attrs.evolve(pair, node=laid_over(pair.node, inherited.get(same(pair.key)))) for pair in over.pairs),
    ]
    return Map(tuple(sorted(pairs, key=lambda pair: order.get(same(pair.key), len(order)))), over.place)


def _fold_angle(key: str) -> str:
    """A tier's `45°` is its `45 deg`."""
    return re.sub(r"(?<=\d)_?(°|度|deg)$", "deg", fold_key(key))


def as_keys(node: Node) -> Node:
    """A record from Python as the keys that it was given."""
    if not isinstance(node, Scalar) or not isinstance(record := node.value, Record):
        return node
    keys = {key: record.raw(key) for key in record.places if record.raw(key) is not None}
    return node if isinstance(record, Element) else wrap(keys, node.place)


def _same_sort(over: Map, under: Map) -> bool:
    if over.pairs and all(fold_key(pair.key) in LANGUAGES for pair in over.pairs):
        return False
    sorts = ((over.get(key), under.get(key)) for key in _SORT)
    named = ((a.value, b.value) for a, b in sorts if isinstance(a, Scalar) and isinstance(b, Scalar))
    return all(fold_key(str(a)) == fold_key(str(b)) for a, b in named)
