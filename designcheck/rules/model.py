"""An element's sheet and a ruleset's section as one graph, with the rules that stand on it."""

import re
from collections.abc import Container, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.algebra import where
from designcheck.formula.graph import unknown_name
from designcheck.formula.parser import RESERVED
from designcheck.formula.sheet import Requirement, Sheet
from designcheck.formula.stack import with_room
from designcheck.formula.steps import Step
from designcheck.formula.value_types import TRUTH, describe
from designcheck.messages import InputError, Location, Problems, Text, msg, nearest, refuse, verbatim
from designcheck.reading.kinds import NUMBER
from designcheck.reading.nodes import Scalar
from designcheck.reading.numerals import fold
from designcheck.reading.specs import truth_of
from designcheck.rules.angles import misread_angles
from designcheck.rules.bounds import Bound, BoundedGraph, outcome_steps
from designcheck.rules.repeats import repeated
from designcheck.rules.rules import SWITCHED_OFF, CheckRule, RangeRule, RemarkRule
from designcheck.rules.ruleset import SHIPPED
from designcheck.rules.section import Entry, RuleSection
from designcheck.rules.values import FACTOR, FormulaReader

__all__ = ["CheckRule", "Model", "RangeRule", "RemarkRule", "bind"]


@attrs.frozen(eq=False)
class Model:
    graph: BoundedGraph
    checks: tuple[CheckRule, ...]
    ranges: tuple[RangeRule, ...]
    remarks: tuple[RemarkRule, ...]
    requirements: tuple[Requirement, ...]
    wanted: Mapping[str, list[str]]
    coefficients: Mapping[str, Entry]
    order: tuple[str, ...]  # as declared

    def needs_solver(self, name: str) -> bool:
        return any(self.graph[other].role == "solved" for other in self.graph.ancestors([name]))


@with_room
def bind(sheet: Sheet, section: RuleSection, accepted: Container[str] = ()) -> Model:
    """Every unknown name, cycle and mismatch of dimensions is an input error here, before any number is known.

    `accepted` has the ids, in lower case, of the warnings that the engineer accepts.
    """
    return _ModelBuilder(sheet, section).model(accepted)


class _ModelBuilder:
    def __init__(self, sheet: Sheet, section: RuleSection) -> None:
        self.sheet, self.section, self.problems = sheet, section, Problems()
        self.steps = dict(sheet.steps)
        self.reader = FormulaReader([*(entry.name for entry in section["coefficients"]), *sheet.steps])
        self.check_names = {fold(entry.name): entry.name for entry in section["checks"]}
        self.coefficients: dict[str, Entry] = {}
        self.checks: list[CheckRule] = []
        self.ranges: list[RangeRule] = []
        self.bounds: list[Bound] = []
        self.remarks: list[RemarkRule] = []

    def model(self, accepted: Container[str]) -> Model:
        readers = {"coefficients": self.coefficient, "checks": self.check, "ranges": self.range}
        for group in self.section.groups:
            for entry in self.section[group]:
                with self.problems.collect(entry.place):
                    readers[group](entry) if group in readers else self.remark(entry, group)
        for name, place in self.sheet.wanted_at.items():
            if name not in self.steps:
                self.problems.found += unknown_name(name, self.steps, place).problems
        self.steps |= repeated(self.steps)
        order = tuple(self.steps)
        outcomes = [step for check in self.checks for step in outcome_steps(check)] if self.bounds else []
        with self.problems.collect():
            graph = self.graph(outcomes)
            for check in self.checks:
                self.compare(graph[check.part("demand")], graph[check.part("capacity")])
            for name in order:
                if name in self.coefficients or name not in self.sheet.steps:
                    self.problems.found += misread_angles(graph, name)
        self.problems.raise_any()
        self.ranges += (rule for check in self.checks for rule in graph.ranges(check, accepted))
        rules = (tuple(self.checks), tuple(self.ranges), tuple(self.remarks), tuple(self.sheet.requirements))
        return Model(graph, *rules, self.sheet.wanted, self.coefficients, order)

    def graph(self, outcomes: list[Step]) -> BoundedGraph:
        """An outcome has no place in a file, so a fault is told from the steps that were written."""
        if not self.problems.found:
            with suppress(InputError):
                return BoundedGraph([*self.steps.values(), *outcomes], self.bounds)
        return BoundedGraph(self.steps.values(), self.bounds)

    def compare(self, demand: Step, capacity: Step) -> None:
        zero = any(isinstance(step.formula, n.Number) and step.formula.value == 0 for step in (demand, capacity))
        if not demand.kind or not capacity.kind or (demand.value_type != capacity.value_type and not zero):
            value_types = {"demand": describe(demand.value_type or ""), "capacity": describe(capacity.value_type or "")}
            self.problems.add("rules.check_mismatch", _latest(demand.place, capacity.place), **value_types)

    def coefficient(self, entry: Entry) -> None:
        name = self.reader.name(entry.name)
        slot = self.sheet.steps.get(name)
        if slot and slot.role != "coefficient":
            raise refuse("rules.name_of_element", entry.place, name=entry.name)
        if not re.fullmatch(r"[^\W\d]\w*", name) or name.lower() in RESERVED:
            raise refuse("rules.bad_name", entry.place, name=name[:60])
        step = slot or Step(name, "coefficient", verbatim(name), value_type=None)
        # Until it is read it is a zero, which fits any dimension and so causes no further errors.
        self.steps[name] = step if slot else attrs.evolve(step, formula=n.Number(0.0))
        formula = self.reader.coefficient(entry, slot)
        if formula is None and not slot:
            raise refuse("field.missing", entry.place, key="value", example="1.2")
        self.coefficients[name] = entry
        self.steps[name] = attrs.evolve(
            step,
            formula=formula,
            kind=step.kind or getattr(formula, "kind", None),
            label=entry["title"] or step.label,
            symbol=entry["symbol"] or step.symbol,
            source=entry.source,
            basis=entry["basis"] or "",
            place=getattr(entry["value"], "place", entry.place),
        )
        self.own_range(entry, name, self.steps[name].label, (name,))

    def check(self, entry: Entry) -> None:
        for key in ("demand", "capacity"):
            if entry[key] is None:
                raise refuse("rules.check_needs", entry.place, key=key, name=entry.name, hint=self.other_checks(entry))
        rule = CheckRule(
            entry.name,
            entry["title"] or verbatim(entry.name),
            entry["stage"] or "service",
            entry.source,
            entry["basis"] or "",
            entry["failure"] or msg("rules.fails_when", condition=getattr(entry["fails_when"], "value", "")),
            entry["group"] or "",
        )
        for key in ("demand", "capacity", "factor"):
            node = entry[key] or Scalar("1", entry.place)
            spec = FACTOR if key == "factor" else None
            formula = self.reader.number(node, spec)
            kind = NUMBER if spec else getattr(formula, "kind", None)
            about: dict[str, Any] = {"source": rule.source, "basis": rule.basis, "place": node.place}
            self.steps[rule.part(key)] = Step(
                rule.part(key), "rule", rule.title, formula, kind=kind, spec=spec, **about
            )
        self.condition(rule.part("applies"), entry["applies"], True)
        self.condition(rule.part("fails_when"), entry["fails_when"], False)
        self.condition(rule.part("essential"), entry["essential"], False)
        if _is_narrowed(entry):
            when = self.condition(f"warnings.check.{rule.name}", None, True)
            if truth_of(entry["applies"]) is None:
                self.steps[when] = attrs.evolve(self.steps[when], formula=~n.Name(rule.part("applies")))
            text = msg("rules.switched_off", title=rule.title)
            self.remarks.append(RemarkRule(f"{rule.name}{SWITCHED_OFF}", "warnings", when, "", text))
        self.checks.append(rule)
        self.own_range(entry, rule.name, rule.title, (rule.part("demand"),), "check.")

    def other_checks(self, entry: Entry) -> Text:
        return nearest(entry.name, (name for name in self.check_names.values() if name != entry.name))

    def own_range(self, entry: Entry, name: str, subject: Text, affects: tuple[str, ...], prefix: str = "") -> None:
        """The range and the notes that are written inside a coefficient or a check."""
        if entry["valid"] is not None:
            self.add_range(f"{name}-out-of-range", f"{prefix}{name}", entry, subject, affects, None)
        for index, note in enumerate(entry["notes"] or (), 1):
            when = self.condition(f"notes.{prefix}{name}.{index}", None, True)
            self.remarks.append(RemarkRule(f"{name}-{index}", "notes", when, affects[0], self.text(note, entry.place)))

    def range(self, entry: Entry) -> None:
        if entry["bound"]:
            self.bound(entry)
            return
        for key, example in (("valid", "KC <= 7"), ("affects", "[horizontal_force]")):
            if not entry[key]:
                raise refuse("field.missing", entry.place, key=key, example=example)
        affects = tuple(step for name in entry["affects"] for step in self.subjects(name, entry.place))
        self.add_range(entry.name, f"own.{entry.name}", entry, verbatim(entry.name), affects, entry["applies"])

    def bound(self, entry: Entry) -> None:
        key = f"range.own.{entry.name}"
        applies = n.Name(self.condition(f"{key}.applies", entry["applies"], True))
        valid = n.Name(self.condition(f"{key}.valid", entry["valid"], False))
        tried = self.condition(f"{key}.tried", None, True)
        self.steps[tried] = attrs.evolve(self.steps[tried], formula=applies & ~valid)
        message = self.text(entry["message"], entry.place) if entry["message"] else None
        for index, end in enumerate(entry["bound"]):
            values = {self.reader.name(name, node.place): node for name, node in end.items()}
            typed = ", ".join(f"{name} = {' '.join(str(node.value).split())}" for name, node in values.items())
            replacing = {name: f"{key}.{index}.{name}" for name in values}
            for name, node in values.items():
                # The branch that is never taken makes the graph check the dimension.
                formula = where(True, self.reader.replacement(node, self.steps[name]), n.Name(name))
                self.steps[replacing[name]] = Step(replacing[name], "rule", verbatim(name), formula, place=node.place)
            said = message or msg("rules.bound.fails", values=typed)
            self.bounds.append(Bound(entry.name, tried, replacing, typed, said, entry.source))
        if entry["note"]:
            self.remarks.append(RemarkRule(entry.name, "notes", tried, "", self.text(entry["note"], entry.place)))

    def add_range(
        self, id: str, key: str, entry: Entry, subject: Text, affects: tuple[str, ...], applies: Scalar | None
    ) -> None:
        valid = self.condition(f"range.{key}.valid", entry["valid"], True)
        message = self.text(entry["message"], entry.place) if entry["message"] else None
        applying = self.condition(f"range.{key}.applies", applies, True)
        typed = " ".join(str(entry["valid"].value).split())
        self.ranges.append(RangeRule(id, valid, applying, affects, subject, typed, message, entry.source))

    def remark(self, entry: Entry, group: str) -> None:
        if not entry["message"]:
            raise refuse("field.missing", entry.place, key="message", example="…")
        about = self.subjects(entry["about"], entry.place)[0] if entry["about"] else ""
        when = self.condition(f"{group}.own.{entry.name}", entry["when"], True)
        self.remarks.append(RemarkRule(entry.name, group, when, about, self.text(entry["message"], entry.place)))

    def subjects(self, typed: str, place: Location) -> list[str]:
        """The steps that a name stands for: a value, then the demand of a check of that name."""
        check = [f"{self.check_names[fold(typed)]}.demand"] if fold(typed) in self.check_names else []
        return check if check and fold(typed) not in self.reader.names else [self.reader.name(typed, place), *check]

    def text(self, message: Text, place: Location) -> Text:
        for name in message.blanks():
            if name not in self.reader.names.values() and not name.isdigit():
                raise refuse("rules.unknown_blank", place, name=name[:60])
        return message

    def condition(self, name: str, node: Scalar | None, default: bool) -> str:
        formula = n.Word(default) if node is None else self.reader.condition(node)
        self.steps[name] = Step(
            name, "rule", verbatim(name), formula, value_type=TRUTH, place=node.place if node else Location()
        )
        return name


def _is_narrowed(check: Entry) -> bool:
    """Whether a check is switched off, or a firm has put a condition on one that it inherits."""
    applies = check["applies"]
    if applies is None or truth_of(applies) is not None:
        return applies is not None and not truth_of(applies)
    return applies.place.file != check["demand"].place.file and not Path(applies.place.file).is_relative_to(SHIPPED)


def _latest(first: Location, second: Location) -> Location:
    """Of two places, the one that is more likely to be the user's own."""
    return first if first.file != second.file and "rulesets" in second.file else second
