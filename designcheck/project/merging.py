"""One part of a project laid over another, key by key: a file over those it includes, a site over what sites share."""

import re
from collections.abc import Sequence

import attrs

from designcheck.elements.base.element import Element
from designcheck.elements.base.registry import element_type
from designcheck.messages import LANGUAGES, refuse
from designcheck.reading.nodes import Map, Node, Pair, Scalar, fold_key, wrap
from designcheck.reading.numerals import fold
from designcheck.reading.specs import QuantitySpec, Spec, truth_of
from designcheck.records.record import PartSpec, Record, fields_of
from designcheck.sea.load_case import LoadCase

_SORT = ("type", "kind")  # a clay takes nothing from a sand, nor a pile from a reef
_NAMED = ("sites", "load_cases", "elements")  # their keys are the user's own names


def laid_over(own: Node, shared: Node | None, sort: Node | None = None) -> Node:
    """`own` with the keys that only `shared` has. A list, a value or a text in two languages is replaced whole.

    `sort` is the `type` of the element that they are in.
    """
    if shared is None:
        return own
    over, under = as_keys(own), as_keys(shared)
    if isinstance(over, Map) != isinstance(under, Map):
        over, under = _spelt_out(over, own.place.path, sort), _spelt_out(under, own.place.path, sort)
    if _is_coefficient(own.place.path) and (not isinstance(own, Map) or own.get("value") or own.get("table")):
        return own  # the shared source is not that of this value
    if not isinstance(over, Map) or not isinstance(under, Map) or not _same_sort(over, under):
        return own
    if under.get("table") and over.get("speed") and not over.get("table"):
        raise refuse("project.speed_over_table", own.place)
    if isinstance(retyped := over.get("coefficients"), Map):
        under = unconfirmed(under, [pair.key for pair in retyped.pairs])
    same = fold if len(over.place.path) == 1 and fold_key(over.place.path[0]) in _NAMED else _fold_angle
    sort = sort or over.get("type") or under.get("type")
    inherited = {same(pair.key): pair.node for pair in under.pairs}
    order = {key: index for index, key in enumerate(inherited)}
    typed = {same(pair.key) for pair in over.pairs}
    pairs = [
        *(pair for pair in under.pairs if same(pair.key) not in typed),
        *(attrs.evolve(pair, node=laid_over(pair.node, inherited.get(same(pair.key)), sort)) for pair in over.pairs),
    ]
    return Map(tuple(sorted(pairs, key=lambda pair: order.get(same(pair.key), len(order)))), over.place)


def unconfirmed(element: Map, names: Sequence[str]) -> Map:
    """An element's keys with no confirmation of these coefficients, which have other values now."""
    confirmed = element.get("confirmed")
    if not isinstance(confirmed, Map):
        return element
    kept = Map(tuple(pair for pair in confirmed.pairs if fold(pair.key) not in map(fold, names)), confirmed.place)
    pairs = (attrs.evolve(pair, node=kept) if pair.node is confirmed else pair for pair in element.pairs)
    return Map(tuple(pairs), element.place)


def _is_coefficient(path: Sequence[str]) -> bool:
    return len(path) == 4 and (fold_key(path[0]), fold_key(path[2])) == ("elements", "coefficients")


def _spelt_out(node: Node, path: Sequence[str], sort: Node | None) -> Node:
    """A short form as its keys, so that `current: 0.5 m/s` changes the speed alone, and `fouling: true` nothing."""
    if not isinstance(node, Scalar) or node.value is None or len(path) < 3:
        return node
    if _is_coefficient(path):
        return Map((Pair("value", node.place, node),), node.place)
    spec = _spec_at(path, sort)
    if isinstance(spec, PartSpec) and isinstance(spec.short, QuantitySpec):
        return spec.cls.expand(node) or node
    return Map((), node.place) if truth_of(node) else node


def _spec_at(path: Sequence[str], sort: Node | None) -> Spec | None:
    """What reads the key at this path in a load case or an element."""
    spec: Spec | None = PartSpec(LoadCase) if fold_key(path[0]) == "load_cases" else None
    if fold_key(path[0]) == "elements" and isinstance(sort, Scalar):
        spec = PartSpec(element_type(str(sort.value), sort.place))
    for key in path[2:]:
        fields = fields_of(spec.cls) if isinstance(spec, PartSpec) else {}
        spec = next((field.spec for name, field in fields.items() if fold_key(name) == fold_key(key)), None)
    return spec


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
