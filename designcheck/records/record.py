"""Frozen attrs classes whose fields read themselves, from Python and from a file alike.

The schema, the input errors, the names in expressions and a report's design conditions all follow
from a record's fields.
"""

import itertools
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, ClassVar, Self, TypeVar, dataclass_transform

import attrs

from designcheck.messages import Location, Problem, Problems, Text, is_known, joined, msg, refuse, verbatim
from designcheck.reading.nodes import Map, Node, Scalar, as_map, known_keys, wrap
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import ChoiceSpec, Schema, Spec, TwoReadingsError, truth_of
from designcheck.records.access import FieldAccess, Help, literals_in, signature, taken_by

R = TypeVar("R", bound="Record")


@attrs.frozen
class Field:
    """What a record knows about one of its fields."""

    spec: Spec
    required: bool = False
    default: Any = None
    symbol: str = ""
    label: Text | None = None
    input_name: str = ""  # its name in formulas, where a step has the field's own


def required(field: Any) -> Any:
    """The same field, which must now be given. mypy and editors see that too."""
    return attrs.field(default=None, metadata={"field": attrs.evolve(field.metadata["field"], required=True)})


def _with_options(cls: type, attributes: list[Any]) -> list[Any]:
    """A `choice()` that lists no options takes those of the `Literal` in its annotation."""

    def completed(attribute: Any) -> Any:
        field = attribute.metadata["field"]
        if field.spec != ChoiceSpec(()):
            return attribute
        spec = ChoiceSpec(literals_in(taken_by(attribute.type)))
        return attribute.evolve(metadata={"field": attrs.evolve(field, spec=spec)})

    return list(map(completed, attributes))


# Not `frozen_default`: with it, mypy gives an inherited field the type that it takes, not the one that it holds.
@dataclass_transform(kw_only_default=True, field_specifiers=(required,))
def record(cls: type[R]) -> type[R]:
    """Class decorator for a Record: attrs, frozen, by keyword."""
    made: Any = attrs.frozen(cls, kw_only=True, slots=False, field_transformer=_with_options)
    for attribute in attrs.fields(made):
        if not attribute.inherited:
            setattr(made, attribute.name, FieldAccess(attribute.name, attribute.metadata["field"]))
    made.__doc__ = Help(cls.__doc__, lambda: ((n, field, label_of(cls, n)) for n, field in fields_of(cls).items()))
    made.__init__.__signature__ = signature(made)
    return cls


class Record:
    """A part of a project. Python callers see its quantities as pint's; `raw` gives the Measure."""

    topic: ClassVar[str] = ""  # the catalogue file with the labels of its fields, under the class's name
    holds_inputs: ClassVar[bool] = False  # whether formulas name its fields directly, as they do an element's
    place: Location
    places: dict[str, Location]  # of the fields that were given
    origins: dict[str, Text]  # of those that came from another file

    def replace(self, **changes: Any) -> Self:
        """A copy with these fields changed, and checked again. None leaves a field out."""
        return type(self)(**{name: self.raw(name) for name in self.places} | changes)

    __replace__ = replace

    def raw(self, name: str) -> Any:
        return vars(self)[name]

    def si(self, name: str) -> Any:
        """A field's value in SI units, or None where it was left out."""
        value = self.raw(name)
        return value.value if isinstance(value, Measure) else value

    def place_of(self, name: str) -> Location:
        return self.places.get(name) or self.place.inside(name)

    def problems(self) -> Iterator[Problem]:
        """Faults between fields. A fault that depends on the site or a load case belongs in `Sheet.require`.

        Sweeps and workbooks trace this method, so it must only read fields and compare them.
        """
        return iter(())

    @classmethod
    def problems_in_series(cls, entries: Sequence[Self]) -> Iterator[Problem]:
        """Faults between the entries of a list. It may ask only what was given: sweeps do not trace it."""
        return iter(())

    def is_plausible(self) -> bool:
        """Whether the fields could belong together. It only decides between a comma's two readings."""
        return True

    def one_of(self, *names: str, required: bool = True) -> Iterator[Problem]:
        """The problem with giving more than one of these fields, or none."""
        given = [name for name in names if self.raw(name) is not None]
        if len(given) > 1:
            yield Problem(msg("field.not_both", first=given[0], second=given[1]), self.place_of(given[1]))
        elif required and not given:
            yield Problem(msg("field.one_of", keys=" | ".join(names)), self.place)

    @classmethod
    def expand(cls, node: Node) -> Node | None:
        """A short form as its keys, or None if it means that there is no such part."""
        return node

    @classmethod
    def read(cls, node: Node) -> Self:
        """The record that a node spells."""
        problems = Problems()
        fields = fields_of(cls)
        given = known_keys(node, fields, problems)
        misspelt = {dict(dict(p.message.parameters).get("hint", Text()).parameters).get("name") for p in problems.found}
        made = cls.__new__(cls)
        made._fill(given, node.place, problems, misspelt)
        return made

    def __attrs_post_init__(self) -> None:
        given = {name: wrap(value, Location(path=(name,))) for name, value in vars(self).items() if value is not None}
        self._fill(given, Location(), Problems(), set())

    def _fill(self, given: dict[str, Node], place: Location, problems: Problems, misspelt: set[Any]) -> None:
        values = vars(self)
        values.update(place=place, places={name: node.place for name, node in given.items()})
        values["origins"] = {name: origin for name, node in given.items() if (origin := getattr(node, "origin", None))}
        undecided: dict[str, TwoReadingsError] = {}
        for name, field in fields_of(type(self)).items():
            values[name] = None
            with problems.collect():
                try:
                    if name in given:
                        values[name] = field.spec.read(given[name])
                    elif field.default is not None:
                        values[name] = field.spec.read(wrap(field.default, place.inside(name)))
                    elif field.required and name not in misspelt:
                        problems.add("field.missing", place, key=name, example=field.spec.example())
                except TwoReadingsError as error:
                    undecided[name] = error
        if undecided and (problems.found or not self._decide(undecided)):
            problems.found += (problem for error in undecided.values() for problem in error.problems)
        problems.raise_any()
        problems.found += self.problems()
        problems.raise_any()

    def _decide(self, undecided: dict[str, TwoReadingsError]) -> bool:
        """Take the readings that fit the other fields, if just one set of them does."""
        fitting = []
        for choice in itertools.product(*(error.measures for error in undecided.values())):
            vars(self).update(zip(undecided, choice, strict=True))
            if self.is_plausible() and not any(self.problems()):
                fitting.append(choice)
        if len(fitting) == 1:
            vars(self).update(zip(undecided, fitting[0], strict=True))
        return len(fitting) == 1


class Switch(Record):
    """A part that may also be `true`, for all its defaults, or `false`."""

    @classmethod
    def expand(cls, node: Node) -> Node | None:
        truth = truth_of(node)
        if truth is None:
            return node
        return Map((), node.place) if truth else None


@cache
def _fields(cls: Any) -> dict[str, Field]:
    def depth(attribute: Any) -> int:
        """A class's own fields come before those of its bases."""
        return -sum(attribute.name not in attrs.fields_dict(owner) for owner in cls.__mro__ if attrs.has(owner))

    ordered = sorted(attrs.fields(cls), key=depth)
    return {attribute.name: attribute.metadata["field"] for attribute in ordered}


def fields_of(cls: type[Record]) -> dict[str, Field]:
    return _fields(cls)  # type: ignore[arg-type,unused-ignore]


def label_of(cls: type[Record], name: str) -> Text:
    """A field's label: its own, or the catalogue's `topic.Class.field`, or else its name."""
    return _label(cls, name)  # type: ignore[arg-type,unused-ignore]


@cache
def _label(cls: type[Record], name: str) -> Text:
    ids = (f"{getattr(owner, 'topic', '')}.{owner.__name__}.{name}" for owner in cls.__mro__)
    return fields_of(cls)[name].label or next((msg(id) for id in ids if is_known(id)), verbatim(name))


@attrs.frozen
class PartSpec(Spec):
    """A record inside another. `short` reads its short form, for the schema."""

    cls: type[Record]
    short: Spec | None = None

    def read(self, node: Node) -> Any:
        if isinstance(node, Scalar) and isinstance(node.value, self.cls):
            return node.value
        expanded = node if isinstance(node, Map) else self.cls.expand(node)
        if isinstance(expanded, Scalar) and expanded.value is not None and self.short:
            raise refuse("field.needs_these_keys", node.place, keys=joined(fields_of(self.cls)))
        return None if expanded is None else self.cls.read(as_map(expanded))

    def schema(self) -> Schema:
        fields = fields_of(self.cls)
        properties = {}
        for name, field in fields.items():
            label = label_of(self.cls, name)
            help_text = " / ".join(dict.fromkeys((label.render("en"), label.render("ja"))))
            default = {} if field.default in (None, {}) else {"default": field.default}
            properties[name] = {"description": help_text, **default, **field.spec.schema()}
        full = {
            "type": "object",
            "properties": properties,
            "required": [name for name, field in fields.items() if field.required],
            "additionalProperties": False,
        }
        return {"anyOf": [full, self.short.schema()]} if self.short else full

    def example(self) -> str:
        needed = (f"{name}: {field.spec.example()}" for name, field in fields_of(self.cls).items() if field.required)
        return "{" + (", ".join(needed) or "…") + "}"
