"""The working of a result, step by step, as an engineer would write it."""

import math
from collections.abc import Collection, Hashable, Iterator

import attrs

from designcheck.formula import nodes as n
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.notation import Notation
from designcheck.formula.steps import Solution, Step
from designcheck.formula.tidying import TidyWorking
from designcheck.formula.value_types import Choice
from designcheck.messages import Text
from designcheck.reports import summary
from designcheck.reports.content import checks as c
from designcheck.reports.content.equations import found_by_search, root_condition, step_equation
from designcheck.reports.content.exhibits import Exhibits
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.order import compared_in, in_order, parts_of, to_print
from designcheck.reports.content.statements import without_advice
from designcheck.reports.document import Block, Equation, Heading, Line, Math, Paragraph, Styled
from designcheck.rules.results import CheckResult, Notice, Result


class WorkingPages:
    """Writes the working of one element's results. A step is printed again only where its value has changed.

    With `constants`, a coefficient that is a plain value is not printed, but put there for a table of them.
    """

    def __init__(
        self, local: Localiser, notation: Notation | None = None, constants: dict[str, list[Line]] | None = None
    ) -> None:
        self.local, self.notation, self.constants = local, notation or Notation(), constants
        self.values: dict[Hashable, object] = {}  # what each symbol last stood for
        self.printed: set[Hashable] = set()  # formulas, notes and tables, and the names of figures

    def of(self, result: Result, checks: list[CheckResult], *, values: bool) -> Iterator[Block]:
        """These checks, each in its own worst condition, and with `values` the main values too."""
        for index, (facing, own) in enumerate(conditions_of(result, checks)):
            if condition := summary.condition(facing, own):
                yield Paragraph(self.local.text("worst_condition", condition=condition))
            yield from self.part(facing, own, values=values and index == 0)

    def part(
        self,
        result: Result,
        checks: list[CheckResult],
        *,
        values: bool,
        exhibits: Exhibits | None = None,
        later: Collection[str] = (),
    ) -> list[Block]:
        """The working in the result's own `evaluation`. A figure waits if its step is among those printed `later`."""
        return _Part(self, result, exhibits).write(checks, values, later)

    def tidy(self, result: Result) -> TidyWorking:
        options, entries = self.local.options, result.model.coefficients
        overrides = frozenset(name for name, entry in entries.items() if entry.override)
        return TidyWorking(result.evaluation, options.language, options.units, self.notation, options.full, overrides)

    def is_new(self, key: Hashable) -> bool:
        new = key not in self.printed
        self.printed.add(key)
        return new


def warning_paragraph(local: Localiser, warning: Notice) -> Paragraph:
    """A warning in full, for the user's own eyes."""
    reason = f" {local.text('accepted', reason=warning.accepted)}" if warning.accepted else ""
    return Paragraph((Styled(warning.id, "code"), " ", *local.notice(warning), reason), "warning")


def conditions_of(result: Result, checks: list[CheckResult]) -> list[tuple[Result, list[CheckResult]]]:
    """The result as it is in each direction and at each level that governs any of these checks."""
    groups: dict[Evaluation, list[CheckResult]] = {}
    for check in sorted(checks, key=lambda check: check.evaluation is not result.evaluation):
        groups.setdefault(check.evaluation, []).append(check)
    return [(summary.facing(result, each), own) for each, own in (groups or {result.evaluation: []}).items()]


class _Part:
    def __init__(self, pages: WorkingPages, result: Result, exhibits: Exhibits | None) -> None:
        self.pages, self.local, self.result, self.exhibits = pages, pages.local, result, exhibits
        self.evaluation, self.working = result.evaluation, pages.tidy(result)
        self.blocks: list[Block] = []
        self.waiting: list[Block] = []  # coefficients and notes, which go under the heading of the next step
        self.passed: set[str] = set()
        self.roots: list[str] = []  # those whose equations name steps that are still to come
        self.section: Text | None = None
        self.sections: set[Text | None] = {None}  # those that have been opened
        self.source = ""

    def write(self, checks: list[CheckResult], values: bool, later: Collection[str]) -> list[Block]:
        wanted = list(filter(self.evaluation.has, self.result.model.wanted[self.result.case.stage])) if values else []
        roots = [*wanted, *(part for check in checks for part in parts_of(check))]
        reached = set(self.evaluation.reach(dict.fromkeys(roots, True)))
        named = [*wanted, *(name for check in checks for name in compared_in(self.working, check))]
        needed = set(to_print(self.working, [*named, *(reached if self.local.options.full else ())]))
        for item in in_order(self.result, [*wanted, *needed], checks):
            if isinstance(item, str):
                self.step(item, item in needed)
            else:
                self.check(item)
        self.note("")
        self.add()
        for figure in self.exhibits.figures if self.exhibits and values else ():
            if self.exhibits and figure.step not in later and self.pages.is_new(figure.name):
                self.add(self.exhibits.picture(figure))
        self.ranges(reached, needed)
        return self.blocks

    def add(self, *blocks: Block, section: Text | None = None) -> None:
        if section and section != self.section:
            self.section, self.source = section, ""
            self.sections.add(section)
            self.blocks.append(Heading(3, self.local(section)))
        self.blocks += (*self.waiting, *blocks)
        self.waiting = []

    def step(self, name: str, needed: bool, section: Text | None = None) -> None:
        step = self.evaluation.graph[name]
        self.passed.add(name)
        if equation := self.equation(step) if needed else None:
            if step.role in ("step", "solved"):
                self.add(section=section or step.section)
                self.add(self.sourced(equation, step.source, step.basis))
            else:
                self.waiting.append(attrs.evolve(equation, source=self.local.origin(self.result, step)))
        if step.role != "rule":
            self.note(name, at_once=step.section in self.sections and step.role != "coefficient")
        for root in [each for each in self.roots if self.passed.issuperset(self.working.needs(each))]:
            self.roots.remove(root)
            self.add(root_condition(self.local, self.working, root))
        if self.exhibits:
            shown: list[Block] = [table for table in self.exhibits.tables_of(name) if self.pages.is_new(table)]
            figures = (each for each in self.exhibits.figures if each.step == name and self.pages.is_new(each.name))
            if shown := [*shown, *map(self.exhibits.picture, figures)]:
                self.add(*shown, section=section or (step.section if step.role != "coefficient" else None))

    def equation(self, step: Step) -> Equation | None:
        name, value, pages = step.name, self.evaluation[step.name], self.pages
        if step.role == "solved" and isinstance(value, Solution):
            return step_equation(self.local, self.working, name) if self.has_changed(name, value) else None
        is_choice = isinstance(step.value_type, Choice) and step.role == "coefficient"
        if step.role == "rule" or not (math.isfinite(value) if step.kind else is_choice or name in self.working.kept):
            return None
        key, shown = pages.notation(step) if step.symbol else name, self.working.value(name)
        is_first = key not in pages.values
        if not self.has_changed(key, shown) or (step.role == "input" and self.is_listed(step)):
            return None
        because: list[n.Expr] = []
        node = None if step.formula is None else self.working.taken(step.formula, because)
        is_constant = step.role == "coefficient" and isinstance(node, n.Number | n.Word) and not because
        if is_constant and is_first and pages.constants is not None and name not in pages.constants:
            symbol: Line = (Math(pages.notation(step)),) if step.symbol else ()
            origin = self.local.origin(self.result, step)
            pages.constants[name] = [
                (self.local(step.label),),
                symbol,
                (self.local.value(self.evaluation, name),),
                (origin,),
            ]
            return None
        if isinstance(node, n.Search) and name not in self.evaluation.inputs:
            is_plain = isinstance(node, n.Root) and not self.working.is_opaque(node)
            if not (is_plain and self.passed.issuperset(self.working.needs(name))):
                self.roots += [name] * is_plain
                return found_by_search(self.local, self.working, name, node)
        found = step_equation(self.local, self.working, name)
        again = found.key is not None and not pages.is_new(found.key)
        return step_equation(self.local, self.working, name, again=True) if again else found

    def is_listed(self, step: Step) -> bool:
        """Whether the design conditions have this input, with the value that it has here."""
        inputs, symbols = self.result.case.inputs, self.pages.notation.symbols
        names = [
            name for name in inputs if name == step.name or (step.symbol and symbols.get(name) == symbols[step.name])
        ]
        return any(inputs[name].path and inputs[name].value == self.evaluation[step.name] for name in names)

    def has_changed(self, key: Hashable, value: object) -> bool:
        before, self.pages.values[key] = self.pages.values.get(key), value
        return before != value

    def sourced(self, equation: Equation, source: Text | None, basis: str) -> Equation:
        """A source is named where it starts to apply. After that its number is enough."""
        named, before = self.local.sourced(source, basis), self.source
        self.source = named or before
        if named == before:
            return attrs.evolve(equation, label=equation.label + self.local.mark(source))
        return attrs.evolve(equation, source=named)

    def check(self, check: CheckResult) -> None:
        found = c.check_equation(self.local, self.working, check, c.at_bounds(self.result, check))
        self.add(self.sourced(found, check.rule.source, check.rule.basis))
        self.note(check.rule.part("demand"), at_once=True)

    def note(self, about: str, *, at_once: bool = False) -> None:
        said = (without_advice(self.local(each.text)) for each in self.result.notes if each.about == about)
        self.waiting += (Paragraph(words, "note") for words in said if words and self.pages.is_new(words))
        if at_once:
            self.add()

    def ranges(self, reached: set[str], needed: set[str]) -> None:
        """One that holds is left to the review sheet, if it would take a working of its own."""
        section = self.local.words("ranges")
        for rule in c.ranges_on(self.result, reached):
            names = [name for test in c.range_tests(self.working, rule) for name in n.names_in(test)]
            extra = {name for name in to_print(self.working, names) if name not in needed}
            is_long = sum(self.evaluation.graph[name].role != "input" for name in extra) > 1
            if not names or (is_long and self.evaluation[rule.valid] and not self.local.options.full):
                continue
            for name in in_order(self.result, extra):
                if isinstance(name, str) and name in extra:
                    self.step(name, True, section)
            needed |= extra
            equation = c.range_equation(self.local, self.working, rule)
            if self.pages.is_new(equation.lines):
                self.add(section=section)
                self.add(self.sourced(equation, rule.source, ""))
        self.add()
