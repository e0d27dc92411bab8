"""An element's chapter: its figures, the working of each governing case, and tables for the others."""

from collections.abc import Iterator

import attrs

from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.tables import check_table, element_title, value_table
from designcheck.reports.content.working import WorkingPages
from designcheck.reports.document import Block, Equation, Heading, Paragraph, Picture
from designcheck.reports.options import Options
from designcheck.rules.results import CheckResult, Result

_SIDE_BY_SIDE = 4


def element_blocks(run: Run, element: str, options: Options) -> list[Block]:
    """One element's working without its title, to stand in a firm's own document."""
    return list(chapter(Localiser(options), run.under(element=element)))[1:]


def chapter(local: Localiser, results: list[Result]) -> Iterator[Block]:
    yield Heading(1, element_title(local, results[0]))
    full, pages, drawn = local.options.full, WorkingPages(local), set[str]()
    shown = [(r, [f.check for f in summary.made([r])]) for r in results] if full else _governing(results)
    for index, (result, checks) in enumerate(shown):
        if full:
            pages, drawn = WorkingPages(local), set()
        blocks = list(pages.of(result, checks, values=full or index == 0 or result.case.stage != "service"))
        if not blocks:
            continue
        figures = [figure for figure in result.subject.figures(result) if figure.name not in drawn]
        drawn.update(figure.name for figure in figures)
        pictures = [
            Picture(f, local.text("figure_of", caption=f.caption, where=summary.where(result))) for f in figures
        ]
        yield local.heading(2, "load_case", name=summary.case_name(result))
        if index and not full:
            yield Paragraph(local.text("not_repeated"))
        yield from (picture for picture in pictures if picture.figure.name == "drawing")
        yield from _with_dittos(local, blocks)
        yield from (picture for picture in pictures if picture.figure.name != "drawing")
    if len([result for result in results if result.case.stage == "service"]) > 1:
        yield from _all_cases(local, results)


def _with_dittos(local: Localiser, blocks: list[Block]) -> Iterator[Block]:
    for before, block in zip([None, *blocks], blocks, strict=False):
        if isinstance(before, Equation) and isinstance(block, Equation) and block.source == before.source != "":
            yield attrs.evolve(block, source=local.text("ditto"))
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


def _all_cases(local: Localiser, results: list[Result]) -> Iterator[Block]:
    yield local.heading(2, "all_cases")
    service, name = [result for result in results if result.case.stage == "service"], results[0].element
    for start in range(0, len(service), _SIDE_BY_SIDE):
        table = value_table(local, service[start : start + _SIDE_BY_SIDE], local.text("main_values", element=name))
        yield from [table] if table.rows else []
    if made := summary.made(results):
        yield check_table(local, made, local.text("checks_of", element=name))
