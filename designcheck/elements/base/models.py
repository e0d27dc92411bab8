"""An element's sheet under a ruleset. Each is built and checked once."""

import difflib
import os
from collections.abc import Iterable, Iterator
from typing import Any
from weakref import WeakKeyDictionary

import attrs

from designcheck.elements.base.inputs import InputSlot, direction_slots, slots_of
from designcheck.elements.base.registry import element_type
from designcheck.formula import Sheet
from designcheck.messages import InputError, Location, Problem, Problems, msg, refuse
from designcheck.reading.numerals import fold
from designcheck.rules.borrowing import with_borrowed
from designcheck.rules.model import Model, bind
from designcheck.rules.ruleset import Ruleset, read_ruleset
from designcheck.rules.section import RuleSection
from designcheck.rules.shadowing import with_shadows
from designcheck.sea.conditions import declare_conditions
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site

DEFAULT_RULESET = "jp-guideline"
RulesetLike = str | os.PathLike[str] | Ruleset
_MODELS: WeakKeyDictionary[Ruleset, dict[Any, Model]] = WeakKeyDictionary()


def all_slots(
    cls: Any,
    element: Any = None,
    site: Site | None = None,
    case: LoadCase | None = None,
    names: tuple[str, str] = ("", ""),
) -> list[InputSlot]:
    """The inputs of the site, the load case and the element. `names` are the element's and the load case's."""
    return [
        *slots_of(Site, site, ("site",)),
        *slots_of(LoadCase, case, ("load_cases", names[1])),
        *direction_slots(case),
        *slots_of(cls, element, ("elements", names[0]), names[1]),
    ]


def sheet_of(cls: Any, slots: Iterable[InputSlot]) -> Sheet:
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


def section_of(cls: Any, ruleset: Ruleset, place: Location) -> RuleSection:
    """The ruleset's rules for a class, over those for its bases."""
    owners = _owners(cls, ruleset)
    if not owners:
        raise refuse("rules.no_section", place, name=ruleset.name, type=cls.__name__)
    return ruleset.section(*owners)


def stands_alone(cls: Any, ruleset: Ruleset) -> bool:
    """Whether a ruleset extends no shipped one, though they have rules for this class."""
    return not any(each.shipped for each in ruleset.lineage()) and bool(_owners(cls, read_ruleset(DEFAULT_RULESET)))


def _rules_for(sheet: Sheet, cls: Any, ruleset: Ruleset, place: Location) -> RuleSection:
    section = section_of(cls, ruleset, place)
    if not stands_alone(cls, ruleset):
        return section
    return with_borrowed(section, sheet, section_of(cls, read_ruleset(DEFAULT_RULESET), place), DEFAULT_RULESET)


def model_of(element: Any, slots: list[InputSlot], ruleset: Ruleset) -> Model:
    cls, overrides = type(element), element.raw("coefficients") or {}
    accepted = frozenset(map(fold, element.raw("accept") or ()))
    key = (cls, tuple(slot.step.name for slot in slots), tuple((k, v, v.place) for k, v in overrides.items()), accepted)
    models = _MODELS.setdefault(ruleset, {})
    model = models.get(key)
    if model is None:
        sheet = sheet_of(cls, slots)
        section = _rules_for(sheet, cls, ruleset, element.place)
        known = {fold(name) for name in coefficient_names(sheet, section)}
        own = {name: entry for name, entry in overrides.items() if fold(name) in known}
        if len(models) >= 64:
            models.clear()
        section = with_shadows(section.merged("coefficients", own, ruleset.sources, override=True))
        try:
            model = bind(sheet, section, accepted)
        except InputError:
            model = bind(_with_other_forms(sheet, cls, ruleset), section, accepted)
        models[key] = model
    return model


def _with_other_forms(sheet: Sheet, cls: Any, ruleset: Ruleset) -> Sheet:
    """The sheet, with the values that its type has only in another form as missing inputs.

    A rule may name a sling's tension, which a reef has by members and not by tiers.
    """
    for name, step in plain_model(cls, ruleset).graph.items():
        if step.role == "step":
            sheet.steps.setdefault(name, attrs.evolve(step, formula=None))
    return sheet


def idle_coefficients(cls: Any, model: Model, ruleset: Ruleset) -> list[str]:
    """A firm's new coefficients that nothing names. Each may be a misspelling of the one that was meant."""
    if ruleset.shipped:
        return []
    shipped = next((each for each in ruleset.lineage() if each.shipped), read_ruleset(DEFAULT_RULESET))
    inherited = shipped.section(*_owners(cls, ruleset)).groups["coefficients"]
    messages = [*filter(None, (rule.message for rule in model.ranges)), *(rule.message for rule in model.remarks)]
    messages += (rule.failure for rule in model.checks)
    named = model.graph.named().union(*(message.blanks() for message in messages))
    return [name for name in model.coefficients if name not in named and fold(name) not in inherited]


def _misspelt_coefficients(cls: Any, model: Model, ruleset: Ruleset) -> Iterator[Problem]:
    """An idle coefficient that is nearly a real one's name. The value that the firm meant would be ignored."""
    idle = idle_coefficients(cls, model, ruleset)
    real = {_bare(name): name for name, step in model.graph.items() if step.role == "coefficient" and name not in idle}
    for name in idle:
        if model.graph[name].declared == Location():  # an element's own coefficient is spelt right, used or not
            for near in difflib.get_close_matches(_bare(name), real, n=1, cutoff=0.75):
                text = msg("rules.misspelt_coefficient", name=name, near=real[near])
                yield Problem(text, model.coefficients[name].place)


def _bare(name: str) -> str:
    return fold(name).replace("_", "")


def coefficient_names(sheet: Sheet, section: RuleSection) -> list[str]:
    slots = (name for name, step in sheet.steps.items() if step.role == "coefficient")
    return [*slots, *(entry.name for entry in section["coefficients"])]


def plain_model(cls: Any, ruleset: Ruleset) -> Model:
    """A type's model with no element in hand."""
    models = _MODELS.setdefault(ruleset, {})
    if cls not in models:
        sheet = sheet_of(cls, all_slots(cls))
        models[cls] = bind(sheet, _rules_for(sheet, cls, ruleset, Location()))
    return models[cls]


def load_ruleset(ruleset: RulesetLike, *, place: Location | None = None, elements: Iterable[type] = ()) -> Ruleset:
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
                problems.found += _misspelt_coefficients(cls, plain_model(cls, found), found)
    problems.raise_any()
    return found
