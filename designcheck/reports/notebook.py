"""Elements, loads, checks and reports as they show themselves in Jupyter."""

from collections.abc import Iterator

from designcheck.elements.base.element import Element
from designcheck.elements.base.inputs import slots_of
from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.conditions import input_rows, input_table
from designcheck.reports.content.equations import check_equation, step_equation
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.report import build
from designcheck.reports.content.tables import check_table, value_table
from designcheck.reports.content.working import WorkingPages, warning_paragraph
from designcheck.reports.document import Block, Document, Paragraph, Picture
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
    rows = input_rows(local, slots_of(type(thing), thing, ("elements", "")), None)
    return fragment(Document(local(thing.type_title()), (input_table(local, rows, ""),)))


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
    pages = WorkingPages(local)
    yield from pages.fresh(warning_paragraph(local, warning) for warning in result.warnings)
    yield from pages.of(result, [found.check for found in made], values=True)
    yield from (Picture(figure, local(figure.caption)) for figure in result.subject.figures(result))


def _check(local: Localiser, check: CheckResult) -> Iterator[Block]:
    """The check, after the steps that it compares."""
    found = check.evaluation
    for part in ("demand", "capacity"):
        for name in found.of(check.rule.part(part)).uses:
            if found.has(name) and found.graph[name].kind:
                yield step_equation(local, found, name)
    yield check_equation(local, check)
