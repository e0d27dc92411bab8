"""One case in one direction as live cells: each step's value, and whether it lacks an input or is out of date."""

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import Any

import attrs
import numpy as np

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.steps import Step
from designcheck.formula.value_types import OBJECT, TRUTH
from designcheck.reports.options import Options
from designcheck.reports.workbook.conditions import Conditions
from designcheck.reports.workbook.entries import InputCell
from designcheck.reports.workbook.operations import moved
from designcheck.reports.workbook.terms import BLANK, FALSE, TRUE, Term, any_of, choose, concatenated, constant
from designcheck.reports.workbook.translation import Translation
from designcheck.reports.workbook.wording import in_words, say
from designcheck.rules.bounds import BoundedGraph
from designcheck.rules.case import LEVEL
from designcheck.rules.results import Result
from designcheck.rules.verdicts import Assessment


@attrs.frozen(eq=False)
class LiveStep:
    """`value` is in SI units, and `cell` is the same in the report's. `flaws` are those of a Value."""

    value: Term
    lacking: Term = FALSE
    stale: Term = FALSE
    uses: Mapping[str, Term] = attrs.Factory(dict)
    flaws: Mapping[str, Term] = attrs.Factory(dict)
    cell: Term | None = None
    fixed: bool = False
    formula: Translation | None = None

    @property
    def holds(self) -> Term:
        """Where a condition is known to be true."""
        return self.value & ~self.lacking


@attrs.define(eq=False, slots=False)
class Setting:
    """What the rows of one case share. `typed` is the result as it was typed, if this is its calm day or a doubt.

    `rising` are the steps that may change with the water level, and `turning` those that may from row to row.
    """

    result: Result
    assessment: Assessment
    conditions: Conditions
    options: Options
    title: str
    inputs: Mapping[str, InputCell]
    typed: Result
    numbers: dict[str, InputCell] = attrs.Factory(dict)
    typed_over: list[Term] = attrs.Factory(list)  # for each coefficient's cell, whether it has lost its formula
    lines: dict[tuple[str, int, int], LiveStep] = attrs.Factory(dict)  # by the step, its level and its direction

    @cached_property
    def facing(self) -> set[str]:
        return resting_on(self.result.model.graph, {"direction"})

    @cached_property
    def rising(self) -> set[str]:
        return resting_on(self.result.model.graph, {LEVEL}) if self.result.case.tide else set()

    @cached_property
    def turning(self) -> set[str]:
        return self.facing | self.rising

    @property
    def evaluation(self) -> Evaluation:
        """What the program needed, and nothing more."""
        return self.assessment.evaluation

    def level(self, row: int) -> Term:
        """A row's water level, which keeps its share of the range when an end of that is changed."""
        tide, levels = self.result.case.tide, self.assessment.levels
        assert tide
        assert levels
        share = float(levels.shares[row // len(self.result.case.directions), 0])
        high, low = (self.inputs[name].value if name else constant(0.0) for name in (tide.high, tide.low))
        return high if share == 0 else low if share == 1 else (high + (low - high) * share).kept()

    def caption(self, row: int) -> Term:
        """A row's direction and level, where there are several."""
        case, parts = self.result.case, list[Term | str]()
        if case.searched or not case.tide:
            parts.append(f"{math.degrees(self.assessment.directions[row]):.6g}°")
        if case.tide:
            parts += [" " * len(parts), in_words(self.result.model.graph[LEVEL], self.level(row), self.options)]
        return concatenated(parts).kept()


def resting_on(graph: BoundedGraph, names: Iterable[str]) -> set[str]:
    """These steps and all that may need them."""
    found = set(names)
    for name in graph.with_copies():
        if not found.isdisjoint(graph.needs(name)):
            found.add(name)
    return found


class StepCells:
    def __init__(self, setting: Setting, row: int) -> None:
        self.setting, self.row = setting, row
        self.graph, self.case = setting.result.model.graph, setting.result.case
        self.pool = setting.conditions.pool
        self.turning = setting.turning
        self.level, self.direction = divmod(row, len(self.case.directions))

    def __getitem__(self, name: str) -> LiveStep:
        setting, lines = self.setting, self.setting.lines
        key = (name, self.level if name in setting.rising else 0, self.direction if name in setting.facing else 0)
        if key not in lines:
            with self.about(name):
                step = self.graph[name]
                lines[key] = self._input(step) if step.formula is None else self._step(step, step.formula)
        return lines[key]

    @contextmanager
    def about(self, name: str) -> Iterator[None]:
        """Caption the working cells that are made meanwhile."""
        turned = name in self.setting.facing and len(self.case.directions) > 1
        caption = f"{name} {math.degrees(self.case.directions[self.direction]):.6g}°" if turned else name
        caption += f" #{self.level + 1}" if name in self.setting.rising else ""
        row, self.pool.row = self.pool.row, (self.setting.title, caption)
        yield
        self.pool.row = row

    def _input(self, step: Step) -> LiveStep:
        conditions, result = self.setting.conditions, self.setting.typed
        if step.name == LEVEL and self.case.tide:
            return LiveStep(self.setting.level(self.row))
        if step.name == "direction" and not self.case.searched and (heading := conditions.heading(result)):
            return LiveStep(heading.value)
        if step.name == "direction":
            return LiveStep(constant(float(self.case.directions[self.direction])), stale=conditions.turned(result))
        if step.name not in self.case.inputs:
            return LiveStep(_blank(step), TRUE)
        if step.value_type == OBJECT:
            return LiveStep(FALSE)
        if step.name in self.setting.inputs:
            return LiveStep(self.setting.inputs[step.name].value)
        return LiveStep(constant(self.case.inputs[step.name].value), stale=conditions.turned(result))

    def _step(self, step: Step, formula: n.Expr) -> LiveStep:
        found = Translation(self.pool, lambda name: self[name].value, self.setting.evaluation.is_given)
        found.trace(formula)
        lacking = any_of(mask & self[name].lacking for name, mask in found.needs.items()).kept()
        stale = any_of(mask & self[name].stale for name, mask in found.uses.items())
        if lacking.always(True):
            return LiveStep(_blank(step), TRUE, stale.kept(), found.uses)
        blocked = TRUE if step.value_type == OBJECT else found.blocked
        needed = step.name in self.setting.evaluation.values
        known = not stale.value and (needed or step.role != "solved")
        if (blocked.value and known) or (needed and stale.value):
            return self._fixed(step)
        if blocked.always(True):
            return self._line(step, self.pool.loose(_blank(step).value), LiveStep(FALSE, lacking, TRUE, found.uses))
        value = found.term(formula)
        if value.pool is None and _is_setting(step) and math.isfinite(value.value):
            self.setting.numbers[step.name] = self.setting.conditions.number(self.setting.result, step, value.value)
            value = self.setting.numbers[step.name].value
        unsound, outside, unsettled = found.flaws()
        if needed and not lacking.value and (unsettled.value or self._is_lost(step, value)):
            return self._fixed(step)
        flaws = {"not-finite": unsound, "outside-table": outside}
        stale = any_of((stale, blocked, unsettled)).kept()
        return self._line(step, value, LiveStep(FALSE, lacking, stale, found.uses, flaws, formula=found))

    def _is_lost(self, step: Step, value: Term) -> bool:
        """Whether the program has a number where a spreadsheet, which knows no infinity, has none."""
        return (
            bool(step.kind)
            and math.isnan(value.value)
            and math.isfinite(self._here(self.setting.evaluation[step.name]))
        )

    def _fixed(self, step: Step) -> LiveStep:
        """The program's own value, which stands only while all that it used stays as it was."""
        solved = self.setting.evaluation.of(step.name)
        uses = {name: TRUE for name, mask in solved.uses.items() if self._here(mask)}
        stale = any_of(part for name in uses for part in (self[name].stale, self._changed(name))).kept()
        lacking = self.pool.loose(True) if self._here(solved.lacking) else FALSE
        flaws = {cause: constant(bool(self._here(mask))) for cause, mask in solved.flaws.items()}
        value = False if step.value_type == OBJECT else self._here(solved.value)
        value = self.pool.loose(value == 1 if step.value_type == TRUTH else value)
        return self._line(step, value, LiveStep(FALSE, lacking, stale, uses, flaws, fixed=True))

    def _line(self, step: Step, value: Term, line: LiveStep) -> LiveStep:
        if not step.kind:
            return attrs.evolve(line, value=value.kept())
        size = step.kind.factor(self.setting.options.units)
        # A step that is out of date from the start lies in a branch that is not taken.
        notice = BLANK if line.stale.value else say("status.run_again", self.setting.options)
        shown = choose(line.stale, notice, line.lacking, BLANK, value / size)
        cell = self.pool.cell(shown, step.name)
        if step.role == "coefficient" and not self.case.derived:
            self.setting.typed_over.append(_differs(cell, shown.kept()))
        settled = shown.pool is None and step.role != "coefficient"
        return attrs.evolve(line, value=value if settled else cell * size, cell=cell)

    def _changed(self, name: str) -> Term:
        step, value = self.graph[name], self[name].value
        if step.role == "input" and step.value_type == OBJECT:
            held = (key for key, given in self.case.inputs.items() if name in (key, *given.within))
            return any_of(self.setting.inputs[key].changed for key in held if key in self.setting.inputs).kept()
        if name in self.setting.inputs and name not in self.setting.rising:
            return self.setting.inputs[name].changed
        return moved(value)

    def _here(self, value: Any) -> Any:
        """What the program found in this row."""
        found = np.asarray(value)
        return found.flat[self.row if found.size > 1 else 0].item()


def _differs(cell: Term, twin: Term) -> Term:
    return choose(~cell.is_number(), FALSE, twin.is_number(), ~cell.equals(twin), TRUE)


def _blank(step: Step) -> Term:
    return BLANK if step.kind else FALSE if step.value_type in (TRUTH, OBJECT) else constant("")


def _is_setting(step: Step) -> bool:
    """Whether a step is a plain number of the ruleset's, which an engineer may change."""
    chosen = step.role == "coefficient" or (step.role == "rule" and step.spec is not None)
    return chosen and step.kind is not None and step.formula is not None and not n.names_in(step.formula)
