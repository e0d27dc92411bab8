"""An element's chapter: its figures, the working of each governing case, and tables for the others."""

from collections.abc import Iterator

import attrs

from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.localiser import Voice
from designcheck.reports.content.tables import check_table, element_title, value_table
from designcheck.reports.content.working import WorkingPages
from designcheck.reports.document import Block, Equation, Heading, Paragraph, Picture
from designcheck.reports.figures.catalogue import figures_of
from designcheck.reports.options import Options
from designcheck.rules.results import CheckResult, Result

_SIDE_BY_SIDE = 4


def element_blocks(run: Run, element: str, options: Options) -> list[Block]:
    """One element's working without its title, to stand in a firm's own document."""
    return list(chapter(Voice(options), run.under(element=element)))[1:]


def chapter(say: Voice, results: list[Result]) -> Iterator[Block]:
    yield Heading(1, element_title(say, results[0]))
    full, pages, drawn = say.options.full, WorkingPages(say), set[str]()
    shown = [(r, [f.check for f in summary.made([r])]) for r in results] if full else _governing(results)
    for index, (result, checks) in enumerate(shown):
        if full:
            pages, drawn = WorkingPages(say), set()
        blocks = list(pages.of(result, checks, values=full or index == 0 or result.case.stage != "service"))
        if not blocks:
            continue
        figures = [figure for figure in figures_of(result) if figure.name not in drawn]
        drawn.update(figure.name for figure in figures)
        pictures = [Picture(f, say.say("figure_of", caption=f.caption, where=summary.where(result))) for f in figures]
        yield say.heading(2, "load_case", name=summary.case_name(result))
        if index and not full:
            yield Paragraph(say.say("not_repeated"))
        yield from (picture for picture in pictures if picture.figure.name == "drawing")
        yield from _with_dittos(say, blocks)
        yield from (picture for picture in pictures if picture.figure.name != "drawing")
    if len([result for result in results if result.case.stage == "service"]) > 1:
        yield from _all_cases(say, results)


def _with_dittos(say: Voice, blocks: list[Block]) -> Iterator[Block]:
    for before, block in zip([None, *blocks], blocks, strict=False):
        if isinstance(before, Equation) and isinstance(block, Equation) and block.source == before.source != "":
            yield attrs.evolve(block, source=say.say("ditto"))
        else:
            yield block


def _governing(results: list[Result]) -> list[tuple[Result, list[CheckResult]]]:
    """The results that govern a check, with those checks. That with the greatest force comes first."""
    checks: dict[Result, list[CheckResult]] = {}
    for found in summary.worst_of_each(results):
        checks.setdefault(found.result, []).append(found.check)
    service = [result for result in results if result.case.stage == "service"]
    first = max(service, key=lambda result: (result in checks, summary.force_of(result)))
    rest = [r for r in results if r is not first and (r in checks or r.case.stage != "service")]
    return [(result, checks.get(result, [])) for result in (first, *rest)]


def _all_cases(say: Voice, results: list[Result]) -> Iterator[Block]:
    yield say.heading(2, "all_cases")
    service, name = [result for result in results if result.case.stage == "service"], results[0].element
    for start in range(0, len(service), _SIDE_BY_SIDE):
        table = value_table(say, service[start : start + _SIDE_BY_SIDE], say.say("main_values", element=name))
        yield from [table] if table.rows else []
    if made := summary.made(results):
        yield check_table(say, made, say.say("checks_of", element=name))
