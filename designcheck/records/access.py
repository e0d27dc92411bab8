"""What Python finds under a field's name: a value on a record, a term on its class, and help."""

import inspect
import math
from collections.abc import Callable, Iterable
from typing import Any, get_args

import attrs

from designcheck.formula.nodes import Name
from designcheck.messages import Text
from designcheck.reading.digits import Amount
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import ChoiceSpec, QuantitySpec


def inner_name(outer: str, key: str) -> str:
    """A field's name in formulas. It is joined by `_`, or by a dot inside a named or numbered entry."""
    return f"{outer}{'.' if '.' in outer else '_'}{key}"


@attrs.frozen(eq=False)
class PartName(Name):
    """A part as a term. Its attributes are the part's own inputs, so `Site.seabed.slope` is `seabed_slope`."""

    part_type: type
    spec: Any = None

    def __getattr__(self, key: str) -> Name:
        found = None if key == "part_type" else inspect.getattr_static(self.part_type, key, None)
        if not isinstance(found, FieldAccess):
            raise AttributeError(key)
        return found.term(inner_name(self.name, key))


class FieldAccess:
    """The descriptor of one field."""

    def __init__(self, name: str, field: Any) -> None:
        self.name, self.field = name, field

    def __get__(self, record: Any, owner: Any = None) -> Any:
        if record is None:
            # A part's input is named through its holder. `Wave.height` must not pass for an element's height.
            own = self.field.input_name or self.name
            return self.term(own if owner.holds_inputs else f"{owner.__name__}.{own}")
        value = vars(record)[self.name]
        return value.quantity() if type(value) is Measure else value

    def __set__(self, record: Any, value: Any) -> None:
        raise attrs.exceptions.FrozenInstanceError

    def term(self, name: str) -> Name:
        part_type = getattr(self.field.spec, "cls", None)
        return PartName(name, part_type, self.field.spec) if part_type else Name(name)


@attrs.frozen
class Help:
    """A class's docstring with a line for each field. It is put together when it is read, to keep start-up short."""

    text: str | None
    fields: Callable[[], Iterable[tuple[str, Any, Text]]]

    def __get__(self, record: Any, owner: Any = None) -> str:
        lines = (f"    {name}: {described(field, label)}" for name, field, label in self.fields())
        return "\n".join((inspect.cleandoc(self.text or ""), "", "Fields:", *lines)).lstrip()


def described(field: Any, name: Text) -> str:
    """A field's label, its unit and its limits."""
    spec = getattr(field.spec, "item", field.spec)
    label = name.render().rstrip(".")
    lines = [f"{label}, {field.symbol}." if field.symbol else f"{label}."]
    if isinstance(spec, QuantitySpec) and spec.kind:
        unit = spec.kind.unit()
        lines.append(f'In {unit} or a like unit, such as "{spec.example()}".' if unit else "A plain number.")
        if all(map(math.isfinite, spec.usual)):
            lines.append("Usually {} to {}.".format(*(Amount(each, spec.kind).render() for each in spec.usual)))
    elif isinstance(spec, ChoiceSpec):
        lines.append(f"One of {', '.join(spec.options)}.")
    elif part_type := getattr(spec, "cls", None):
        lines.append(f"A {part_type.__name__}, or a mapping of {', '.join(attrs.fields_dict(part_type))}.")
        lines += ["It may be a list."] if hasattr(spec, "entry") else []
    if field.required or field.default not in (None, {}):
        lines.append("Required." if field.required else f"The default is {field.default}.")
    return " ".join(lines)


def taken_by(annotation: Any) -> Any:
    """What a field with this annotation takes."""
    parts = get_args(annotation)
    return parts[1] if len(parts) == 3 else annotation


def literals_in(annotation: Any) -> tuple[str, ...]:
    if isinstance(annotation, str):
        return (annotation,)
    return tuple(each for part in get_args(annotation) for each in literals_in(part))


def signature(cls: Any) -> inspect.Signature:
    """The constructor's, in which a required field has no default."""
    parameters = [inspect.Parameter("self", inspect.Parameter.POSITIONAL_OR_KEYWORD)]
    for attribute in attrs.fields(cls):
        field = attribute.metadata["field"]
        default = inspect.Parameter.empty if field.required else field.default
        kind, takes = inspect.Parameter.KEYWORD_ONLY, taken_by(attribute.type)
        parameters.append(inspect.Parameter(attribute.name, kind, default=default, annotation=takes))
    return inspect.Signature(parameters)
