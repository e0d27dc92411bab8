"""The fields of a record, as a class declares them."""

from collections.abc import Mapping
from typing import Any

import attrs

from designcheck.messages import verbatim
from designcheck.reading.groups import PerCaseSpec
from designcheck.reading.kinds import Kind
from designcheck.reading.specs import ChoiceSpec, FlagSpec, IntegerSpec, QuantitySpec, Spec, TextSpec
from designcheck.records.record import Field, PartSpec, Record

Given = Any
"""The annotation of a field with no type. records/types.py has those that mypy can check."""


def field(
    spec: Spec,
    *,
    required: bool = False,
    default: Any = None,
    symbol: str = "",
    label: str | Mapping[str, str] | None = None,
    input_name: str = "",
) -> Any:
    """A field of any kind. A default is written as a user would type it."""
    about = Field(spec, required, default, symbol, verbatim(label) if label else None, input_name)
    return attrs.field(default=None, metadata={"field": about})


def quantity(kind: Kind, symbol: str = "", *, per_case: bool = False, **options: Any) -> Any:
    """A quantity. It takes the options of `field` and of QuantitySpec."""
    spec = QuantitySpec(
        kind, **{key: options.pop(key) for key in ("zero", "signed", "within", "usual") if key in options}
    )
    return field(PerCaseSpec(spec, single=True) if per_case else spec, symbol=symbol, **options)


def integer(symbol: str = "", *, least: int = 0, most: int = 2**32, **options: Any) -> Any:
    return field(IntegerSpec(least, most), symbol=symbol, **options)


def choice(*choices: str, **options: Any) -> Any:
    return field(ChoiceSpec(choices), **options)


def flag(**options: Any) -> Any:
    return field(FlagSpec(), **options)


def text(**options: Any) -> Any:
    return field(TextSpec(), **options)


def part(cls: type[Record], *, short: Spec | None = None, **options: Any) -> Any:
    return field(PartSpec(cls, short), **options)
