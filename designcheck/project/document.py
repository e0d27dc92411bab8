"""What a project says about its report: the cover, and the engineer's own chapters."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, ClassVar

from designcheck.formula.sheet import Wording
from designcheck.messages import Problems, Text
from designcheck.project.prose import PICTURE_SUFFIXES, Prose, ProseSpec
from designcheck.reading.groups import ListSpec
from designcheck.reading.specs import FileSpec, TextSpec, WordingSpec
from designcheck.records.fields import field, text
from designcheck.records.record import PartSpec, Record, record, required
from designcheck.records.types import Keys, Maybe, Plain, Typed
from designcheck.rules.entries import ShortSpec


@record
class Standard(Record):
    topic: ClassVar[str] = "document"
    title: Typed[Text, Wording] = required(field(WordingSpec()))
    publisher: Typed[Text | None, Wording | None] = field(WordingSpec())
    edition: Typed[Text | None, Wording | None] = field(WordingSpec())
    clause: Typed[Text | None, Wording | None] = field(WordingSpec())


@record
class Revision(Record):
    topic: ClassVar[str] = "document"
    revision: Plain[str] = required(text())
    date: Maybe[str] = text()
    description: Typed[Text | None, Wording | None] = field(WordingSpec())
    by: Maybe[str] = text()


@record
class DocumentInfo(Record):
    topic: ClassVar[str] = "document"
    number: Maybe[str] = text()
    revision: Maybe[str] = text()
    date: Maybe[str] = text()
    client: Maybe[str] = text()
    location: Maybe[str] = text()
    firm: Maybe[str] = text()
    logo: Typed[Path | None, str | Path | None] = field(FileSpec(PICTURE_SUFFIXES))
    prepared_by: Maybe[str] = text()
    checked_by: Maybe[str] = text()
    approved_by: Maybe[str] = text()
    purpose: Typed[Prose | None, Wording | None] = field(ProseSpec())
    conclusion: Typed[Prose | None, Wording | None] = field(ProseSpec())
    appendix: Typed[Prose | None, Wording | None] = field(ProseSpec())
    standards: Typed[tuple[Standard, ...] | None, list[str | Keys] | None] = field(
        ListSpec(ShortSpec(Standard, TextSpec(), "title"))
    )
    revisions: Typed[tuple[Revision, ...] | None, list[Keys] | None] = field(ListSpec(PartSpec(Revision)))


def description_of(described: Any) -> Prose | None:
    """That of a site, a load case or an element."""
    return described.description and Prose(described.description, described.place_of("description"))


def prose_files(document: DocumentInfo, described: Iterable[Record | None], problems: Problems) -> dict[Path, bytes]:
    """The .md files and the pictures that the engineer's texts name."""
    found: dict[Path, bytes] = {}
    own = (document.purpose, document.conclusion, document.appendix)
    for prose in filter(None, (*own, *map(description_of, filter(None, described)))):
        with problems.collect():
            found |= prose.files()
    return found
