"""A run as a calculation report."""

from collections.abc import Iterator
from pathlib import Path

from designcheck.messages import joined, refuse
from designcheck.project.file import Document as CoverFields
from designcheck.project.running import Run
from designcheck.records.record import label_of
from designcheck.reports import summary
from designcheck.reports.content import closing
from designcheck.reports.content.comparing import compared
from designcheck.reports.content.conditions import conditions
from designcheck.reports.content.element import chapter
from designcheck.reports.content.localiser import Voice
from designcheck.reports.content.tables import check_table
from designcheck.reports.document import Banner, Block, Cover, Document, Paragraph, Styled, numbered
from designcheck.reports.options import Options
from designcheck.version import __version__


def build(run: Run, options: Options) -> Document:
    say, fields = Voice(options), run.project.document
    blocks = [*verdict(say, run), *conditions(say, run)]
    for name in run.project.elements:
        blocks += chapter(say, run.under(element=name))
    if len(run.project.rulesets) > 1:
        blocks += compared(say, run)
    for part in (closing.warnings, closing.not_checked, closing.to_confirm, closing.record_of_run):
        blocks += part(say, run)
    revision = fields.revision and say.say("revision", revision=fields.revision)
    return Document(
        say(run.project.title),
        numbered(blocks, options.language),
        options.language,
        options.units,
        options.paper,
        _cover(say, run),
        stamp="  ".join(filter(None, (fields.number, revision, fields.date))),
        footer=f"designcheck {__version__} · {run.fingerprint()[:12]}",
        contents=say.say("contents"),
        attachments=closing.attachments(run),
    )


def verdict(say: Voice, run: Run) -> Iterator[Block]:
    yield say.heading(1, "verdict")
    lines = joined(summary.verdict_lines(run), "space")
    yield Banner(say.verdict(run.status), say.say("banner", ruleset=run.ruleset, lines=lines))
    if shown := summary.at_a_glance(run.under()):
        whole = len(shown) == len(summary.made(run.under()))
        yield check_table(say, shown, say.say("checks" if whole else "governing_checks"), by_element=True)
    yield Paragraph(Styled(say.say("legend"), "small"))
    for ruleset in run.project.rulesets[1:]:
        yield Paragraph((say.say("beside", ruleset=ruleset.name), say.verdict(run.status_under(ruleset.name))))


def _cover(say: Voice, run: Run) -> Cover:
    fields = run.project.document
    keys = ("number", "revision", "date", "client", "location", "firm")
    return Cover(
        say.say("kind"),
        tuple((say(label_of(CoverFields, key)), fields.raw(key)) for key in keys if fields.raw(key)),
        tuple((say(label_of(CoverFields, key)), fields.raw(key) or "") for key in ("prepared_by", "checked_by")),
        (say.say("signature"), say(label_of(CoverFields, "date"))),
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
