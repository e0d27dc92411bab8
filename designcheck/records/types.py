"""The annotations of a record's fields, which tell an editor and mypy what each takes and what it gives back.

On a record a field is its value. On the class it is a term for formulas: `cls.diameter / 2`.
"""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, TypeAlias, TypeVar, overload

from designcheck.formula.nodes import Expr

if TYPE_CHECKING:
    from pint.facets.plain import PlainQuantity

    PintQuantity: TypeAlias = PlainQuantity[Any]
else:  # pint is slow to load, and a signature needs only the name
    PintQuantity = type("Quantity", (), {"__module__": "pint"})

Holds = TypeVar("Holds")
Takes = TypeVar("Takes")
OnClass = TypeVar("OnClass")
T = TypeVar("T")
Short = TypeVar("Short")


class FieldType(Generic[Holds, Takes, OnClass]):
    """`Takes` is what may be passed for the field, and `Holds` is what a record gives back."""

    if TYPE_CHECKING:

        @overload
        def __get__(self, record: None, owner: type) -> OnClass: ...
        @overload
        def __get__(self, record: object, owner: type) -> Holds: ...
        def __get__(self, record: object, owner: type) -> Any: ...
        def __set__(self, record: object, value: Takes) -> None: ...


Keys: TypeAlias = Mapping[str, Any]  # a part, with the keys that a project file gives it
QuantityLike: TypeAlias = str | float | PintQuantity
Typed: TypeAlias = FieldType[Holds, Takes, Expr]

# A field that may be left out and has no default is `Maybe…`, and holds None.
Quantity: TypeAlias = Typed[PintQuantity, QuantityLike]
MaybeQuantity: TypeAlias = Typed[PintQuantity | None, QuantityLike | None]
PerCase: TypeAlias = Typed[Any, QuantityLike | Mapping[str, QuantityLike] | None]
Plain: TypeAlias = Typed[T, T]  # an integer, a flag, a text or a choice
Maybe: TypeAlias = Typed[T | None, T | None]
Names: TypeAlias = Typed[tuple[str, ...], str | list[str] | tuple[str, ...]]
MaybeNames: TypeAlias = Typed[tuple[str, ...] | None, str | list[str] | tuple[str, ...] | None]
Part: TypeAlias = FieldType[T, T | Keys, type[T]]
MaybePart: TypeAlias = FieldType[T | None, T | Keys | None, type[T]]
ShortPart: TypeAlias = FieldType[T | None, T | Keys | Short | None, type[T]]  # it has a short form too
Series: TypeAlias = FieldType[T | tuple[T, ...], T | Keys | Sequence[T | Keys], type[T]]  # one part, or a list
MaybeSeries: TypeAlias = FieldType[T | tuple[T, ...] | None, T | Keys | Sequence[T | Keys] | None, type[T]]
NamedParts: TypeAlias = Typed[Mapping[str, T] | None, Mapping[str, Any] | None]
