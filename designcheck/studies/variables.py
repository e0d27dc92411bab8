"""An input that a study varies: finding it by its path, and reading values for it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext, suppress
from typing import Any

import attrs

from designcheck.elements.base.element import Element, prepare
from designcheck.elements.base.inputs import SETTINGS
from designcheck.messages import InputError, Location, Text, joined, msg, nearest, refuse
from designcheck.messages.errors import dotted
from designcheck.project.file import ProjectFile
from designcheck.project.project import Project
from designcheck.project.sites import is_overruled
from designcheck.reading import groups, specs
from designcheck.reading.kinds import ANGLE, NUMBER, SLOPE, Kind
from designcheck.reading.nodes import Items, Map, Scalar, as_items, fold_key
from designcheck.reading.numerals import fold
from designcheck.reading.quantities import Measure
from designcheck.records.record import PartSpec, Record, fields_of, label_of
from designcheck.records.series import SeriesSpec
from designcheck.reports.paths import keys_of
from designcheck.rules.case import Input
from designcheck.sea.compass import BearingSpec
from designcheck.sea.load_case import LoadCase
from designcheck.studies.edits import Hop, opened

ROOTS = ("site", "sites", "load_cases", "elements", "service_life")


@attrs.frozen
class Variable:
    """A value is a float in SI units. Of a choice, it is the number of the option.

    NaN leaves the input as the project has it. `current` is the project's own value, if it has one.
    """

    hops: tuple[Hop, ...]
    name: str  # the path as it was typed, in its proper spelling
    label: Text
    spec: specs.Spec
    kind: Kind = NUMBER
    options: tuple[str, ...] = ()
    current: float | None = None

    @property
    def path(self) -> tuple[str, ...]:
        return tuple(hop.key for hop in self.hops)

    @property
    def is_coefficient(self) -> bool:
        return self.path[0] == "elements" and self.path[2] == "coefficients"

    @property
    def whole(self) -> bool:
        return isinstance(self.spec, specs.IntegerSpec)

    @property
    def place(self) -> Location:
        return Location(path=self.path)

    def read(self, given: Any, place: Location | None = None) -> float:
        """A typed value. Whether the input may take it is for each case to find."""
        node = Scalar(given, place or self.place)
        if self.options:
            return float(
                self.options.index(str(self.spec.read(node)).lower() if self._is_flag else self.spec.read(node))
            )
        if self.whole:
            return float(specs.IntegerSpec(-(2**32)).read(node))
        if isinstance(self.spec, BearingSpec):
            with suppress(InputError):
                return self.spec.read(node).value
        usual = getattr(self.spec, "usual", (-math.inf, math.inf))
        return specs.QuantitySpec(self.kind, signed=True, usual=usual).read(node).value

    def is_inclination(self, given: Any) -> bool:
        """Whether this is a slope that was typed as an angle. Even steps of it are not even steps of the slope."""
        with suppress(InputError):
            return self.kind is SLOPE and bool(specs.QuantitySpec(ANGLE, signed=True).read(Scalar(given, self.place)))
        return False

    def node(self, value: float) -> Scalar:
        """A value as if it stood in the project file."""
        plain = self.options or self.whole
        return Scalar(self.text(value) if plain else Measure(float(value), self.kind, self.text(value)), self.place)

    def text(self, value: float) -> str:
        if self.options:
            return self.options[int(value)]
        return f"{value / self.kind.factor('si'):.12g} {self.kind.si}".strip()

    @property
    def _is_flag(self) -> bool:
        return isinstance(self.spec, specs.FlagSpec)


def find_variable(project: Project, tree: Map, path: str) -> Variable:
    """The input at a path, whether or not the file gives it."""
    try:
        keys = keys_of(path.strip())
    except InputError:
        raise refuse("study.bad_path", path=path[:100]) from None
    root = _known(keys[0], ROOTS, [])
    hops, label = [Hop(root, root, ProjectFile)], label_of(ProjectFile, root)
    spec, value, node = fields_of(ProjectFile)[root].spec, getattr(project, root, None), tree.get(root)
    if root == "sites" and not project.sites:
        raise refuse("study.no_sites")
    shared = root == "site" and bool(project.sites)
    if shared and keys[1:] and is_overruled(tree, keys[1:]):
        raise refuse("project.overruled_by_sites", path=".".join(keys[1:]))
    for index, key in enumerate(keys[1:], 1):
        cls = type(value) if isinstance(value, Record) else spec.cls if isinstance(spec, PartSpec) else None
        if shared and isinstance(spec, SeriesSpec):  # the first site may have a soil of its own
            value = spec.read(node) if isinstance(node, Items) else None
            cls = spec.cls
        if isinstance(spec, SeriesSpec) and isinstance(value, tuple):
            cls, spec = None, groups.ListSpec(PartSpec(spec.entry))
        if isinstance(value, Element) and fold_key(key) == "coefficients":
            return _coefficient(project, value, hops, keys[index + 1 :])
        inside = opened(node, cls)
        if cls:
            own = [name for name in fields_of(cls) if not (cls.holds_inputs and name in SETTINGS)]
            name = _known(key, own, hops)
            hops.append(Hop(name, name, cls))
            spec, label = fields_of(cls)[name].spec, label_of(cls, name)
            value, node = value.raw(name) if value else None, inside.get(name) if isinstance(inside, Map) else None
        elif isinstance(spec, groups.NamedSpec) and isinstance(value, Mapping) and isinstance(inside, Map):
            pair, name = _entry(key, inside, value, hops)
            hops.append(Hop(name, pair.key))
            spec, value, node = spec.item, value[name], pair.node
        elif isinstance(spec, groups.ListSpec) and value and node:
            items = as_items(node)
            number = _known(key, [str(count + 1) for count in range(len(items))], hops)
            hops.append(Hop(number, number, listed=True))
            spec, value, node = spec.item, value[int(number) - 1], items[int(number) - 1]
        else:
            raise refuse("study.no_keys_inside", path=_dotted(hops), key=key[:60])
    found = _leaf(hops, label, spec, value)
    return attrs.evolve(found, current=None) if shared else found


def path_of(given: Input) -> str:
    """The path at which a project has an input. Its service life reaches the results through the site."""
    is_life = given.path[-1] == "service_life" and len(given.place.path) == 1
    return dotted(given.path[-1:] if is_life else given.path)


def _dotted(hops: list[Hop]) -> str:
    return dotted(tuple(hop.typed for hop in hops))


def _known(key: str, names: Sequence[str], hops: list[Hop]) -> str:
    for name in names:
        if fold_key(name) == fold_key(key):
            return name
    raise _unknown(key, names, hops)


def _unknown(key: str, names: Sequence[str], hops: list[Hop]) -> InputError:
    place = Location(path=tuple(hop.typed for hop in hops))
    return refuse("study.unknown_key", place, key=key[:60], hint=nearest(key, names))


def _entry(key: str, node: Map, value: Mapping[str, Any], hops: list[Hop]) -> tuple[Any, str]:
    """An entry by the name that the file gives it or that it is read as, such as `45 deg` or `45°`."""
    for pair, name in zip(node.pairs, value, strict=True):
        if fold(key) in (fold(pair.key), fold(pair.key).replace(" ", ""), fold(name)):
            return pair, name
    raise _unknown(key, [pair.key for pair in node.pairs], hops)


def _leaf(hops: list[Hop], label: Text, spec: specs.Spec, value: Any) -> Variable:
    name = _dotted(hops)
    if isinstance(spec, groups.NamedSpec) and spec.single and not isinstance(value, Mapping):
        spec = spec.item
    if isinstance(spec, groups.ListSpec) and getattr(spec, "single", False) and len(set(value or ())) < 2:
        spec = spec.item
    if isinstance(spec, PartSpec) and isinstance(spec.short, specs.QuantitySpec):
        short = spec.cls.expand(Scalar("", Location()))
        assert isinstance(short, Map)
        key = short.pairs[0].key
        hops, spec, value = [*hops, Hop(key, key, spec.cls)], fields_of(spec.cls)[key].spec, value and value.raw(key)
    if isinstance(spec, specs.QuantitySpec | specs.IntegerSpec):
        current = value.value if isinstance(value, Measure) else float(value) if isinstance(value, int) else None
        return Variable(tuple(hops), name, label, spec, getattr(spec, "kind", None) or NUMBER, current=current)
    if isinstance(spec, specs.ChoiceSpec | specs.FlagSpec):
        options, word = getattr(spec, "options", ("false", "true")), str(value).lower()
        current = next((float(index) for index, each in enumerate(options) if each.lower() == word), None)
        return Variable(tuple(hops), name, label, spec, options=options, current=None if value is None else current)
    inner = [dotted((key,)) for key in _keys_inside(spec, value)][:12]
    hint = msg("study.add_a_key", keys=joined(inner)) if inner else ""
    raise refuse("study.not_a_number", path=name, hint=hint)


def _keys_inside(spec: specs.Spec, value: Any) -> Iterator[str]:
    if isinstance(value, Mapping):
        yield from value
    elif isinstance(value, tuple):
        yield from (str(count + 1) for count in range(len(value)))
    elif isinstance(value, Record):
        yield from fields_of(type(value))
    elif isinstance(spec, PartSpec):
        yield from fields_of(spec.cls)


def _coefficient(project: Project, element: Element, hops: list[Hop], keys: tuple[str, ...]) -> Variable:
    """A coefficient of any of the rulesets, which the study overrides."""
    models = []
    for ruleset in project.rulesets[::-1]:
        with nullcontext() if ruleset is project.rulesets[0] else suppress(InputError):
            models.append(prepare(element, project.site, LoadCase(), ruleset, ("", ""))[0])
    steps = {name: step for model in models for name, step in model.graph.items() if step.role == "coefficient"}
    numbers = [name for name, step in steps.items() if step.kind]
    hops = [*hops, Hop("coefficients", "coefficients", type(element))]
    if not keys or list(map(fold, keys[1:])) not in ([], ["value"]):
        raise refuse("study.not_a_number", path=_dotted(hops), hint=msg("study.add_a_key", keys=joined(numbers[:12])))
    step = steps[_known(keys[0], numbers, hops)]
    hops.append(Hop(step.name, step.name))
    spec = step.spec or specs.QuantitySpec(step.kind, signed=True)
    return Variable(tuple(hops), _dotted(hops), step.label, spec, step.kind or NUMBER)
