"""A run as the calculation report that is submitted. What stays in the office is in review.py."""

import attrs

from designcheck.project.running import Run
from designcheck.reports import summary
from designcheck.reports.content import closing, conditions, opening
from designcheck.reports.content.all_cases import all_cases
from designcheck.reports.content.comparing import compared
from designcheck.reports.content.design_waves import design_waves
from designcheck.reports.content.element import chapter
from designcheck.reports.content.files import attachments
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.prose import prose_blocks
from designcheck.reports.document import Block, Document, Glossary, Heading, Line, numbered
from designcheck.reports.options import Options
from designcheck.version import __version__

CHAPTERS = (
    "summary",
    "changes",
    "conditions",
    "design_waves",
    "calculation",
    "conclusion",
    "references",
    "all_cases",
    "comparison",
    "appendix",
)


def build(run: Run, options: Options) -> Document:
    local = Localiser(options, numbering=True)
    chapters, notation = _chapters(local, run), tuple[Block, ...]()
    if len(run.project.elements) == 1 and isinstance(symbols := chapters["calculation"][-1], Glossary):
        del chapters["calculation"][-2:]  # the one chapter's symbols are the whole report's
        notation = (local.heading(4, "symbols"), symbols)
    document = framed(local, run, [block for own in chapters.values() for block in own])
    return attrs.evolve(document, contents=local.text("contents"), attachments=attachments(run), notation=notation)


def chapter_blocks(run: Run, name: str, options: Options) -> list[Block]:
    """One of CHAPTERS, to stand in a firm's own document under the firm's own heading. It may be empty.

    `calculation` keeps a heading for each element. Equations and references keep the numbers that the report has.
    """
    chapters = _chapters(Localiser(options, numbering=True), run)
    whole = iter(numbered((block for own in chapters.values() for block in own), options.language))
    pairs = {key: list(zip(own, whole, strict=False)) for key, own in chapters.items()}[name]
    blocks = [each if hasattr(each, "key") else own for own, each in pairs]
    return blocks if name in ("calculation", "appendix") else blocks[1:]


def framed(local: Localiser, run: Run, blocks: list[Block]) -> Document:
    """The blocks, numbered, under the project's title and with its cover."""
    fields, options = run.project.document, local.options
    revision = fields.revision and local.text("revision", revision=fields.revision)
    return Document(
        local(run.project.title),
        numbered(blocks, options.language),
        options.language,
        options.units,
        options.paper,
        opening.cover(local, run),
        stamp="  ".join(filter(None, (fields.number, revision, fields.date))),
        footer=f"designcheck {__version__} · {run.fingerprint()[:12]}",
    )


def _chapters(local: Localiser, run: Run) -> dict[str, list[Block]]:
    """The working is written first, since it decides which coefficients and references are listed."""
    shared = conditions.notation_for(run.under(), own=False)
    found: dict[str, list[Block]] = {name: [] for name in CHAPTERS}
    for results in summary.by_element(run.under()).values():
        notation, constants = conditions.notation_for(results, shared), dict[str, list[Line]]()
        found["calculation"] += chapter(local, run, results, notation, constants)
        found["conditions"] += conditions.element_conditions(local, run, results, notation, constants)
    found["conditions"][:0] = (local.heading(1, "conditions"), *conditions.shared_conditions(local, run, shared))
    found["design_waves"] += design_waves(local, run)
    found["summary"] += opening.overview(local, run)
    found["changes"] += (local.heading(1, "changes"), *local.options.changes) if local.options.changes else ()
    found["conclusion"] += closing.conclusion(local, run)
    found["all_cases"] += all_cases(local, run)
    found["comparison"] += compared(local, run)
    found["appendix"] += _appendix(local, run)
    found["references"] += closing.references(local)
    return found


def _appendix(local: Localiser, run: Run) -> list[Block]:
    """Each of the engineer's highest headings starts an appendix."""
    blocks = prose_blocks(run.project.document.appendix, run.project.files, local.options.language, 1)
    if blocks and not (isinstance(blocks[0], Heading) and blocks[0].level == 1):
        blocks.insert(0, local.heading(1, "appendix"))
    return [attrs.evolve(block, appendix=True) if isinstance(block, Heading) else block for block in blocks]
