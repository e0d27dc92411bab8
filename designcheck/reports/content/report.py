"""A run as a calculation report."""

from collections.abc import Iterator
from pathlib import Path

from designcheck.messages import joined, refuse
from designcheck.project.file import DocumentInfo
from designcheck.project.running import Run
from designcheck.records.record import label_of
from designcheck.reports import summary
from designcheck.reports.content import closing
from designcheck.reports.content.comparing import compared
from designcheck.reports.content.conditions import conditions
from designcheck.reports.content.element import chapter
from designcheck.reports.content.localiser import Localiser
from designcheck.reports.content.tables import check_table
from designcheck.reports.document import Banner, Block, Cover, Document, Paragraph, Styled, numbered
from designcheck.reports.options import Options
from designcheck.version import __version__


def build(run: Run, options: Options) -> Document:
    local, fields = Localiser(options), run.project.document
    blocks = [*verdict(local, run), *conditions(local, run)]
    for name in run.project.elements:
        blocks += chapter(local, run.under(element=name))
    if len(run.project.rulesets) > 1:
        blocks += compared(local, run)
    for part in (closing.warnings, closing.not_checked, closing.to_confirm, closing.record_of_run):
        blocks += part(local, run)
    revision = fields.revision and local.text("revision", revision=fields.revision)
    return Document(
        local(run.project.title),
        numbered(blocks, options.language),
        options.language,
        options.units,
        options.paper,
        _cover(local, run),
        stamp="  ".join(filter(None, (fields.number, revision, fields.date))),
        footer=f"designcheck {__version__} · {run.fingerprint()[:12]}",
        contents=local.text("contents"),
        attachments=closing.attachments(run),
    )


def verdict(local: Localiser, run: Run) -> Iterator[Block]:
    yield local.heading(1, "verdict")
    lines = joined(summary.verdict_lines(run), "space")
    yield Banner(local.verdict(run.status), local.text("banner", ruleset=run.ruleset, lines=lines))
    if shown := summary.at_a_glance(run.under()):
        whole = len(shown) == len(summary.made(run.under()))
        yield check_table(local, shown, local.text("checks" if whole else "governing_checks"), by_element=True)
    yield Paragraph(Styled(local.text("legend"), "small"))
    for ruleset in run.project.rulesets[1:]:
        yield Paragraph((local.text("beside", ruleset=ruleset.name), local.verdict(run.status_under(ruleset.name))))


def _cover(local: Localiser, run: Run) -> Cover:
    fields = run.project.document
    keys = ("number", "revision", "date", "client", "location", "firm")
    return Cover(
        local.text("kind"),
        tuple((local(label_of(DocumentInfo, key)), fields.raw(key)) for key in keys if fields.raw(key)),
        tuple((local(label_of(DocumentInfo, key)), fields.raw(key) or "") for key in ("prepared_by", "checked_by")),
        (local.text("signature"), local(label_of(DocumentInfo, "date"))),
        _logo(run, fields.logo) if fields.logo else None,
    )


def _logo(run: Run, path: Path) -> bytes:
    """The picture alone, as a PNG: whatever else its file holds stays out of the report."""
    import io

    from PIL import Image, ImageOps

    stream = io.BytesIO()
    try:
        with Image.open(io.BytesIO(run.project.files[path]), formats=("PNG", "JPEG")) as image:
            if image.width * image.height > 50_000_000:
                raise ValueError
            picture = (ImageOps.exif_transpose(image) or image).convert("RGBA")
        picture.thumbnail((1600, 1600))
        Image.frombytes("RGBA", picture.size, picture.tobytes()).save(stream, "PNG")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise refuse("report.bad_logo", run.project.document.place_of("logo"), file=path.name) from None
    return stream.getvalue()
