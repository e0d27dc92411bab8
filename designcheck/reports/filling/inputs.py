"""A project's inputs as names that a template may use."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

from designcheck.formula.steps import Step
from designcheck.formula.typesetting import option_name
from designcheck.formula.value_types import TRUTH
from designcheck.messages import Text, verbatim
from designcheck.project.project import Project
from designcheck.reading.digits import Amount
from designcheck.reading.groups import NamedSpec
from designcheck.reading.kinds import NUMBER
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import ChoiceSpec, Spec
from designcheck.records.record import PartSpec, Record, fields_of, label_of
from designcheck.reports.filling.values import Blank, BySite, FieldNumber, FieldWord
from designcheck.reports.paths import Entries, PathEntry


def leaves(**values: Any) -> Entries:
    return [(name, PathEntry(Blank() if value is None else value)) for name, value in values.items()]


def input_entries(project: Project) -> Entries:
    """In a project with `sites`, `site` has what is the same at all of them."""
    sites = {name: PathEntry(None, partial(record_entries, site)) for name, site in project.sites.items()}
    yield "site", across_sites(sites) if sites else PathEntry(None, partial(record_entries, project.site))
    for name in ("load_cases", "elements", *(["sites"] if sites else [])):
        yield name, _input(Spec(), getattr(project, name), Step(name, "input", verbatim(name)))
    lives = {
        name: dict(record_entries(site))["service_life"] for name, site in (project.sites or {"": project.site}).items()
    }
    yield "service_life", across_sites(lives)


def across_sites(entries: Mapping[str, PathEntry]) -> PathEntry:
    """One tree for those of several sites. A value that they do not share is never taken from just one of them."""

    def inner() -> Entries:
        names = {key: named[0][0] for entry in entries.values() for key, named in entry.entries.items()}
        for key, name in names.items():
            own = {site: entry.entries.get(key, [(name, PathEntry())])[0][1] for site, entry in entries.items()}
            yield name, across_sites(own)

    first, *others = (entry.value for entry in entries.values())
    return PathEntry(first if all(value == first for value in others) else BySite(tuple(entries)), inner)


def record_entries(record: Record) -> Entries:
    return _record(type(record), record)


def _record(cls: type[Record], record: Record | None) -> Entries:
    for key, field in fields_of(cls).items():
        value, origin = (record.raw(key), record.origins.get(key)) if record else (None, None)
        yield key, _input(field.spec, value, Step(key, "input", label_of(cls, key)), origin)


def _input(spec: Spec, value: Any, step: Step, origin: Text | None = None) -> PathEntry:
    """An input under its keys in the project file."""
    inner = spec.item if isinstance(spec, NamedSpec) else spec
    if isinstance(value, Record):
        return PathEntry(None, partial(_record, type(value), value))
    if value is None and isinstance(spec, PartSpec):
        return PathEntry(None, partial(_record, spec.cls, None))
    if isinstance(value, Mapping | tuple):
        items = value.items() if isinstance(value, Mapping) else enumerate(value, 1)
        entries = [(str(getattr(key, "text", key)), _input(inner, item, step)) for key, item in items]
        return PathEntry(None, lambda: entries)
    origin = origin or getattr(value, "origin", None) or verbatim("")
    return PathEntry(_single(inner, value, step), lambda: leaves(origin=origin))


def _single(spec: Spec, value: Any, step: Step) -> FieldNumber | FieldWord | Blank | Text:
    if value is None:
        return Blank(getattr(spec, "kind", None))
    if isinstance(value, Measure):
        return FieldNumber(Amount(value.value, value.kind))
    if isinstance(value, bool) or isinstance(spec, ChoiceSpec):
        return option_word(value, step)
    if isinstance(value, int):
        return FieldNumber(Amount(value, NUMBER))
    if isinstance(value, Text):
        return value
    return verbatim(value.name if isinstance(value, Path) else str(getattr(value, "value", value)))


def option_word(value: Any, step: Step) -> FieldWord:
    truth = step.value_type == TRUTH or isinstance(value, bool)
    return FieldWord(
        str(bool(value)).lower() if truth else str(value), option_name(bool(value) if truth else str(value), step)
    )
