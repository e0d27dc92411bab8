"""Elements, loads, checks and reports as they show themselves in Jupyter."""

from collections.abc import Iterator

from designcheck.elements.base.element import Element
from designcheck.elements.base.inputs import slots_of
from designcheck.formula.notation import Notation
from designcheck.formula.tidying import TidyWorking
from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.checks import check_equation
from designcheck.reports.content.conditions import input_table
from designcheck.reports.content.equations import step_equation
from designcheck.reports.content.exhibits import Exhibits
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.order import compared_in
from designcheck.reports.content.report import build
from designcheck.reports.content.tables import check_table, value_table
from designcheck.reports.content.working import WorkingPages, conditions_of, warning_paragraph
from designcheck.reports.document import Block, Document, Paragraph
from designcheck.reports.options import Options
from designcheck.reports.writers.html import fragment
from designcheck.rules.results import CheckResult, Result


def display(thing: Run | Result | CheckResult | Element) -> str:
    if isinstance(thing, Run):
        return fragment(build(thing, Options(thing.project.language, thing.project.units)))
    local = Localiser(Options())
    if isinstance(thing, Result):
        return fragment(Document(f"{local(thing.subject.type_title())}, {thing.ruleset}", tuple(_result(local, thing))))
    if isinstance(thing, CheckResult):
        return fragment(Document(local(thing.rule.title), tuple(_check(local, thing))))
    table = input_table(local, slots_of(type(thing), thing, ("elements", "")), Notation())
    return fragment(Document(local(thing.type_title()), (table,)))


def _result(local: Localiser, result: Result) -> Iterator[Block]:
    made = summary.made([result])
    if result.checks:
        yield Paragraph(local.verdict(result.status))
    yield value_table(local, [result], "")
    if made:
        yield check_table(local, made, "")
    for found in summary.left_out([result]):
        yield Paragraph(
            local.text(
                "needs", element=result.element, check=found.check.rule.title, keys=summary.missing_inputs(found)
            )
        )
    yield from (warning_paragraph(local, warning) for warning in result.warnings)
    pages = WorkingPages(local)
    for index, (facing, checks) in enumerate(conditions_of(result, [found.check for found in made])):
        if condition := summary.condition(facing, checks):
            yield Paragraph(local.text("worst_condition", condition=condition))
        yield from pages.part(facing, checks, values=index == 0, exhibits=Exhibits(local, facing))


def _check(local: Localiser, check: CheckResult) -> Iterator[Block]:
    """The check, after the steps that it compares."""
    working = TidyWorking(check.evaluation)
    for name in working.visible(compared_in(working, check)):
        if check.evaluation.graph[name].kind:
            yield step_equation(local, working, name)
    yield check_equation(local, working, check)
