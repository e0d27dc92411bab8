"""A run's inputs and coefficients by their paths in a project file, as the JSON has them and `diff` compares them."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.steps import Step
from designcheck.messages import Text, msg
from designcheck.messages.errors import KeyPath, dotted
from designcheck.project.running import Run
from designcheck.reading.digits import Amount
from designcheck.reading.nodes import Scalar
from designcheck.reading.quantities import Measure
from designcheck.records.record import Record, label_of
from designcheck.rules.case import INSTALLATION
from designcheck.rules.results import Result

_SETTINGS = ("load_cases", "sites", "accept")


@attrs.frozen
class Setting:
    """One input or coefficient. `value` is an Amount, or a text, a flag or a count."""

    value: Any
    label: Text
    default: bool = False
    owner: str = ""  # the site, load case or element that it belongs to


def by_path(settings: Mapping[KeyPath, Setting]) -> dict[str, Setting]:
    owners = ("sites", "load_cases", "elements")
    return {dotted(keys): attrs.evolve(s, owner=keys[1] if keys[0] in owners else "") for keys, s in settings.items()}


def inputs_of(run: Run) -> dict[KeyPath, Setting]:
    """Every input that the governing ruleset was given, with the defaults."""
    found: dict[KeyPath, Setting] = {("ruleset",): Setting(run.ruleset, msg("changes.ruleset"))}
    for result in run.under():
        inputs, graph = result.case.inputs, result.model.graph
        groups = {name for given in inputs.values() for name in given.within}
        for name, given in inputs.items():
            if given.path and given.path not in found and name not in groups and given.path[1:2] != (INSTALLATION,):
                kind = graph[name].kind
                value = Amount(float(given.value), kind) if kind else given.value
                found |= _flattened(run, given.path, value, graph[name].label, given.default)
    for name, element in run.project.elements.items():
        found["elements", name, "type"] = Setting(type(element).__name__, msg("project.type"))
        for key in _SETTINGS:
            found |= _flattened(run, ("elements", name, key), element.raw(key), label_of(type(element), key))
    return found


def _flattened(run: Run, path: KeyPath, value: Any, label: Text, default: bool = False) -> dict[KeyPath, Setting]:
    inside: list[tuple[str, Any, Text]] = []
    if isinstance(value, Record) and value.places:
        inside = [(key, value.raw(key), label_of(type(value), key)) for key in value.places]
    elif isinstance(value, Mapping):
        inside = [(key, each, msg("element.of_entry", label=label, name=key)) for key, each in value.items()]
    elif isinstance(value, tuple):
        inside = [(str(i), each, msg("element.of_entry", label=label, name=i)) for i, each in enumerate(value, 1)]
    elif value is not None:
        return {path: Setting(_plain(run, value), label, default)}
    return {p: s for key, each, own in inside for p, s in _flattened(run, (*path, key), each, own, default).items()}


def _plain(run: Run, value: Any) -> Any:
    if isinstance(value, Measure):
        return Amount(value.value, value.kind)
    if isinstance(value, Path):  # a file has changed when its contents have
        data = run.project.files.get(value, b"").replace(b"\r\n", b"\n")
        return f"{value.name} ({hashlib.sha256(data).hexdigest()[:8]})"
    if isinstance(value, Record):
        return True
    return value if isinstance(value, Amount | str | bool | int) else str(value)


def coefficients_of(run: Run) -> dict[KeyPath, Setting]:
    """The coefficients that were used and the required factors, as the ruleset or an override defines them."""
    found: dict[KeyPath, Setting] = {}
    for result in run.under():
        for path, step in numbers_of(result):
            if path not in found and (step.name in result.used or step.role == "rule"):
                label = step.label if step.role != "rule" else msg("workbook.inputs.factor", check=step.label)
                found[path] = Setting(_definition(result, step), label)
    return found


def numbers_of(result: Result) -> Iterator[tuple[KeyPath, Step]]:
    """Each coefficient and each required factor of a result, under its path."""
    graph, element = result.model.graph, ("elements", result.element)
    yield from (((*element, "coefficients", name), graph[name]) for name in result.model.coefficients)
    yield from (((*element, "checks", rule.name, "factor"), graph[rule.part("factor")]) for rule in result.model.checks)


def _definition(result: Result, step: Step) -> Any:
    """A number or a choice. One that depends on the case is its formula, so that it changes only when that does."""
    if step.formula is None or not n.names_in(step.formula) or step.role == "rule":
        if not result.evaluation.has(step.name):
            return ""
        value = result.evaluation[step.name]
        if step.kind and not math.isfinite(value):
            return ""
        return Amount(float(value), step.kind) if step.kind else getattr(value, "item", lambda: value)()
    entry = result.model.coefficients[step.name]
    typed = [entry["value"]] if entry["value"] else [entry["of"], *(each for point in entry["table"] for each in point)]
    return ", ".join(" ".join(str(each.value).split()) for each in typed if isinstance(each, Scalar))
