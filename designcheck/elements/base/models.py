"""An element's sheet under a ruleset. Each is built and checked once."""

import os
from collections.abc import Iterable
from typing import Any
from weakref import WeakKeyDictionary

import attrs

from designcheck.elements.base.inputs import Slot, direction_slots, slots_of
from designcheck.elements.base.registry import element_type
from designcheck.formula import Sheet
from designcheck.messages import InputError, Place, Problems, refuse
from designcheck.reading.numerals import fold
from designcheck.rules.model import Book, bind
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


def _owners(cls: Any, ruleset: Ruleset) -> list[str]:
    types = {fold(name) for name in ruleset.types()}
    return [owner.__name__ for owner in reversed(cls.__mro__) if fold(owner.__name__) in types]


def section_of(cls: Any, ruleset: Ruleset, place: Place) -> Section:
    """The ruleset's rules for a class, over those for its bases."""
    owners = _owners(cls, ruleset)
    if not owners:
        raise refuse("rules.no_section", place, name=ruleset.name, type=cls.__name__)
    return ruleset.section(*owners)


def book_of(element: Any, slots: list[Slot], ruleset: Ruleset) -> Book:
    cls, overrides = type(element), element.raw("coefficients") or {}
    key = (cls, tuple(slot.step.name for slot in slots), tuple((k, v, v.place) for k, v in overrides.items()))
    books = _BOOKS.setdefault(ruleset, {})
    book = books.get(key)
    if book is None:
        sheet, section = sheet_of(cls, slots), section_of(cls, ruleset, element.place)
        known = {fold(name) for name in coefficient_names(sheet, section)}
        own = {name: entry for name, entry in overrides.items() if fold(name) in known}
        if len(books) >= 64:
            books.clear()
        section = section.merged("coefficients", own, ruleset.sources, override=True)
        try:
            book = bind(sheet, section)
        except InputError:
            book = bind(_with_other_forms(sheet, cls, ruleset), section)
        books[key] = book
    return book


def _with_other_forms(sheet: Sheet, cls: Any, ruleset: Ruleset) -> Sheet:
    """The sheet, with the values that its type has only in another form as missing inputs.

    A rule may name a sling's tension, which a reef has by members and not by tiers.
    """
    for name, step in plain_book(cls, ruleset).graph.items():
        if step.role == "step":
            sheet.steps.setdefault(name, attrs.evolve(step, formula=None))
    return sheet


def idle_coefficients(cls: Any, book: Book, ruleset: Ruleset) -> list[str]:
    """A firm's new coefficients that nothing names. Each may be a misspelling of the one that was meant."""
    if ruleset.shipped:
        return []
    shipped = next((each for each in ruleset.lineage() if each.shipped), None)
    inherited = shipped.section(*_owners(cls, ruleset)).groups["coefficients"] if shipped else {}
    messages = [*filter(None, (rule.message for rule in book.ranges)), *(rule.message for rule in book.remarks)]
    messages += (rule.failure for rule in book.checks)
    named = book.graph.named().union(*(message.blanks() for message in messages))
    return [name for name in book.coefficients if name not in named and fold(name) not in inherited]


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
