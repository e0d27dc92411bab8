"""An element's sheet under a ruleset. Each is built and checked once."""

import os
from collections.abc import Iterable
from typing import Any
from weakref import WeakKeyDictionary

from designcheck.elements.inputs import Slot, direction_slots, slots_of
from designcheck.elements.registry import element_type
from designcheck.formula import Sheet
from designcheck.messages import Place, Problems, refuse
from designcheck.reading.numerals import fold
from designcheck.rules.book import Book, bind
from designcheck.rules.ruleset import Ruleset, read_ruleset
from designcheck.rules.section import Section
from designcheck.sea.conditions import declare_conditions
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site

RulesetLike = str | os.PathLike[str] | Ruleset
_BOOKS: WeakKeyDictionary[Ruleset, dict[Any, Book]] = WeakKeyDictionary()


def all_slots(
    cls: Any,
    element: Any = None,
    site: Site | None = None,
    case: LoadCase | None = None,
    names: tuple[str, str] = ("", ""),
) -> list[Slot]:
    """The inputs of the site, the load case and the element. `names` are the element's and the load case's."""
    return [
        *slots_of(Site, site, ("site",)),
        *slots_of(LoadCase, case, ("load_cases", names[1])),
        *direction_slots(case),
        *slots_of(cls, element, ("elements", names[0]), names[1]),
    ]


def sheet_of(cls: Any, slots: Iterable[Slot]) -> Sheet:
    slots = list(slots)
    sheet = Sheet((slot.step for slot in slots), {slot.step.name: slot.entries for slot in slots})
    if len(sheet.steps) < len(slots):
        raise TypeError(f"{cls.__name__} has an input with the name of another, or of the site's or a load case's")
    declare_conditions(sheet)
    cls.declare(sheet)
    return sheet


def section_of(cls: Any, ruleset: Ruleset, place: Place) -> Section:
    """The ruleset's rules for a class, over those for its bases."""
    types = {fold(name) for name in ruleset.types()}
    owners = [owner.__name__ for owner in reversed(cls.__mro__) if fold(owner.__name__) in types]
    if not owners:
        raise refuse("rules.no_section", place, name=ruleset.name, type=cls.__name__)
    return ruleset.section(*owners)


def book_of(element: Any, slots: list[Slot], ruleset: Ruleset) -> Book:
    cls, overrides = type(element), element.raw("coefficients") or {}
    key = (cls, tuple(slot.step.name for slot in slots), tuple((k, v, v.place) for k, v in overrides.items()))
    books = _BOOKS.setdefault(ruleset, {})
    if key not in books:
        sheet, section = sheet_of(cls, slots), section_of(cls, ruleset, element.place)
        known = {fold(name) for name in coefficient_names(sheet, section)}
        own = {name: entry for name, entry in overrides.items() if fold(name) in known}
        if len(books) >= 64:
            books.pop(next(iter(books)), None)
        books[key] = bind(sheet, section.merged("coefficients", own, ruleset.sources, override=True))
    return books[key]


def coefficient_names(sheet: Sheet, section: Section) -> list[str]:
    slots = (name for name, step in sheet.steps.items() if step.role == "coefficient")
    return [*slots, *(entry.name for entry in section["coefficients"])]


def plain_book(cls: Any, ruleset: Ruleset) -> Book:
    """A type's book with no element in hand."""
    return bind(sheet_of(cls, all_slots(cls)), section_of(cls, ruleset, Place()))


def load_ruleset(ruleset: RulesetLike, *, place: Place | None = None, elements: Iterable[type] = ()) -> Ruleset:
    """A shipped ruleset by its name, or a file by its path, with every formula checked.

    `elements` are classes of your own that are not installed under the entry point.
    """
    if isinstance(ruleset, Ruleset):
        return ruleset
    if not isinstance(ruleset, str | os.PathLike):
        raise refuse("element.needs_ruleset", place)
    found, problems = read_ruleset(ruleset, place), Problems()
    own = {fold(cls.__name__): cls for cls in elements}
    for each in found.lineage():
        for name, node in () if each.shipped else each.typed.items():
            with problems.collect():
                cls = own.get(fold(name)) or element_type(name, node.place)
                if fold(cls.__name__) != fold(name):
                    raise refuse("element.spell_type", node.place, name=cls.__name__)
                plain_book(cls, found)
    problems.raise_any()
    return found
