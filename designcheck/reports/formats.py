"""The formats of report, by a file's extension. A writer is loaded only when it is used."""

from importlib import import_module
from pathlib import Path

from designcheck.formula.stack import with_room
from designcheck.messages import joined, refuse
from designcheck.project.running import Progress, Run
from designcheck.reports.data import as_json
from designcheck.reports.document import Document
from designcheck.reports.figures.artist import Artist
from designcheck.reports.options import Options

DOCUMENT_WRITERS = {".html": "html", ".pdf": "pdf", ".docx": "word", ".md": "markdown"}
SUFFIXES = (".html", ".pdf", ".docx", ".xlsx", ".md", ".json")


def suffix_of(path: Path, known: tuple[str, ...] = SUFFIXES) -> str:
    suffix = ".html" if path.suffix.lower() == ".htm" else path.suffix.lower()
    if suffix not in known:
        raise refuse("file.unknown_format", file=str(path), suffixes=joined(known, "or"))
    return suffix


def write_document(
    document: Document, suffix: str, template: Path | None = None, progress: Progress | None = None
) -> bytes:
    """Any document in one of DOCUMENT_WRITERS' formats. The figures take the time, so they mark the progress."""
    writer = import_module(f"designcheck.reports.writers.{DOCUMENT_WRITERS[suffix]}")
    artist = Artist(document, progress)
    return bytes(writer.write(document, artist, template) if suffix == ".docx" else writer.write(document, artist))


def render_review(run: Run, suffix: str, options: Options, progress: Progress | None = None) -> bytes:
    """The review sheet, in one of DOCUMENT_WRITERS' formats."""
    from designcheck.reports.content.review import build_review

    return write_document(build_review(run, options), suffix, options.template, progress)


@with_room
def render(run: Run, suffix: str, options: Options, progress: Progress | None = None) -> bytes:
    if suffix == ".json":
        return as_json(run, options.language).encode()
    if suffix == ".xlsx":
        from designcheck.reports.workbook import write

        return write(run, options)
    from designcheck.reports.content.report import build

    return write_document(build(run, options), suffix, options.template, progress)
