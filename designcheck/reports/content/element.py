"""An element's chapter: its drawings, the working of each governing case, and its symbols."""

import unicodedata
from collections.abc import Iterator

from designcheck.formula.layout import Symbol, symbols_in
from designcheck.formula.notation import Notation
from designcheck.project.document import description_of
from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content.conditions import notation_for
from designcheck.reports.content.exhibits import Exhibits
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.order import parts_of
from designcheck.reports.content.prose import prose_blocks
from designcheck.reports.content.tables import element_title
from designcheck.reports.content.working import WorkingPages, conditions_of
from designcheck.reports.document import Block, Equation, Glossary, Heading, Line, Math, Paragraph, Styled, numbered
from designcheck.reports.options import Options
from designcheck.rules.results import CheckResult, Result


def element_blocks(run: Run, element: str, options: Options) -> list[Block]:
    """One element's working without its title, to stand in a firm's own document."""
    local, results = Localiser(options, numbering=False), run.under(element=element)
    blocks = list(chapter(local, run, results, notation_for(results)))[1:]
    return [
        each if isinstance(each, Equation) else own
        for own, each in zip(blocks, numbered(blocks, options.language), strict=True)
    ]


def chapter(
    local: Localiser,
    run: Run,
    results: list[Result],
    notation: Notation,
    constants: dict[str, list[Line]] | None = None,
) -> Iterator[Block]:
    yield Heading(1, element_title(local, results[0]))
    yield from prose_blocks(description_of(results[0].subject), run.project.files, local.options.language, 4)
    full, pages = local.options.full, WorkingPages(local, notation, constants)
    shown = [(r, [f.check for f in summary.made([r])]) for r in results] if full else _governing(results)
    parts = [(index == 0, *part) for each in shown for index, part in enumerate(conditions_of(*each))]
    reaches = [
        result.evaluation.reach({part: True for check in checks for part in parts_of(check)})
        for _, result, checks in parts
    ]
    said, body = False, list[Block]()
    for index, (is_main, result, checks) in enumerate(parts):
        if full and is_main:
            pages = WorkingPages(local, notation, constants)
        where = local(summary.case_and_condition(result, checks))
        place = summary.where(result) if len(run.project.elements) > 1 else summary.case_name(result)
        exhibits = Exhibits(local, result, local(place))
        drawings = [exhibits.picture(figure) for figure in exhibits.drawings() if pages.is_new(figure.name)]
        values = is_main and (full or index == 0 or result.case.stage != "service")
        later = {name for reach in reaches[index + 1 :] for name in reach} if not full else set()
        if blocks := pages.part(result, checks, values=values, exhibits=exhibits, later=later):
            body.append(local.heading(2, "load_case", name=where))
            if index and not (said or (full and is_main)):
                said = True
                body.append(Paragraph(Styled(local.text("not_repeated"), "small"), leads=True))
        body += (*drawings, *blocks)
    yield from (*body, *_symbols(local, notation, body))


def _governing(results: list[Result]) -> list[tuple[Result, list[CheckResult]]]:
    """The results that govern a check, with those checks. That with the greatest force comes first."""
    checks: dict[Result, list[CheckResult]] = {}
    for found in summary.deciding(results):
        checks.setdefault(found.result, []).append(found.check)
    service = [result for result in results if result.case.stage == "service"]
    first = max(service or results, key=lambda result: (result in checks, summary.force_of(result)))
    return [
        (result, checks.get(result, [])) for result in (first, *(r for r in results if r in checks and r is not first))
    ]


def _symbols(local: Localiser, notation: Notation, blocks: list[Block]) -> Iterator[Block]:
    def alphabetical(symbol: Symbol) -> tuple[str, bool, str]:
        return unicodedata.normalize("NFKD", symbol.base).casefold(), symbol.base.islower(), symbol.below

    equations = [block for block in blocks if isinstance(block, Equation)]
    pieces = [item.piece for each in equations for remark in each.remarks for item in remark if isinstance(item, Math)]
    used = {
        symbol for piece in (*pieces, *(p for each in equations for p in each.lines)) for symbol in symbols_in(piece)
    }
    if listed := sorted(used & notation.meanings.keys(), key=alphabetical):
        yield local.heading(2, "symbols")
        yield Glossary(tuple((Math(symbol), local(notation.meanings[symbol].label)) for symbol in listed))
