"""Elements, loads, checks and reports as they show themselves in Jupyter."""

from collections.abc import Iterator

from designcheck.elements.base.element import Element
from designcheck.elements.base.inputs import slots_of
from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.conditions import input_rows, input_table
from designcheck.reports.content.equations import check_equation, step_equation
from designcheck.reports.content.localiser import Voice
from designcheck.reports.content.report import build
from designcheck.reports.content.tables import check_table, value_table
from designcheck.reports.content.working import WorkingPages, warning_paragraph
from designcheck.reports.document import Block, Document, Paragraph, Picture
from designcheck.reports.figures.catalogue import figures_of
from designcheck.reports.options import Options
from designcheck.reports.writers.html import fragment
from designcheck.rules.results import CheckResult, Result


def display(thing: Run | Result | CheckResult | Element) -> str:
    if isinstance(thing, Run):
        return fragment(build(thing, Options(thing.project.language, thing.project.units)))
    say = Voice(Options())
    if isinstance(thing, Result):
        return fragment(Document(f"{say(thing.subject.type_title())}, {thing.ruleset}", tuple(_result(say, thing))))
    if isinstance(thing, CheckResult):
        return fragment(Document(say(thing.rule.title), tuple(_check(say, thing))))
    rows = input_rows(say, slots_of(type(thing), thing, ("elements", "")), None)
    return fragment(Document(say(thing.type_title()), (input_table(say, rows, ""),)))


def _result(say: Voice, result: Result) -> Iterator[Block]:
    made = summary.made([result])
    if result.checks:
        yield Paragraph(say.verdict(result.status))
    yield value_table(say, [result], "")
    if made:
        yield check_table(say, made, "")
    for found in summary.left_out([result]):
        yield Paragraph(
            say.say("needs", element=result.element, check=found.check.rule.title, keys=summary.missing_inputs(found))
        )
    pages = WorkingPages(say)
    yield from pages.fresh(warning_paragraph(say, warning) for warning in result.warnings)
    yield from pages.of(result, [found.check for found in made], values=True)
    yield from (Picture(figure, say(figure.caption)) for figure in figures_of(result))


def _check(say: Voice, check: CheckResult) -> Iterator[Block]:
    """The check, after the steps that it compares."""
    found = check.evaluation
    for part in ("demand", "capacity"):
        for name in found.of(check.rule.part(part)).uses:
            if found.has(name) and found.graph[name].kind:
                yield step_equation(say, found, name)
    yield check_equation(say, check)
