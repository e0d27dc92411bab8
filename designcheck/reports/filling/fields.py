"""Fields in a text, which an editor may have cut into runs at any letter."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import accumulate
from typing import Any, cast

import attrs

from designcheck.messages import InputError, Location, Problem, Problems, Text, joined, msg, refuse
from designcheck.messages.errors import KeyPath
from designcheck.project.running import Run
from designcheck.reading.archive import Xml, tag_of
from designcheck.reading.numerals import fold
from designcheck.reports import summary
from designcheck.reports.filling.filters import Filters, Shown
from designcheck.reports.filling.names import names_of
from designcheck.reports.filling.rows import MARKER, rows_for
from designcheck.reports.filling.values import Blank, BySite, Chapter, FieldWorking, Insert
from designcheck.reports.options import Options
from designcheck.reports.paths import PathEntry, keys_of, look_up

FIELDS = 50_000
FIELD_CHARACTERS = 300
FILLED_CHARACTERS = 20_000_000
ERRORS = 200
FIELD = re.compile(rf"[{{｛]{{2}}([^{{}}｛｝]{{1,{FIELD_CHARACTERS}}})[}}｝]{{2}}")
_UNCLOSED = re.compile(r"[{｛]{2}\s*[^\W\d][^{}｛｝]{0,60}|[^\s{}｛｝]{0,60}[^\W\d][.．|][^{}｛｝]{1,60}[}｝]{2}")
_TAG = re.compile(r"[{｛][%％](?![}｝])[^{}｛｝]{0,300}[}｝]?|[{｛][#＃][^{}｛｝]{0,300}[#＃][}｝]")
_WITH_VERDICT = ("summary", "calculation", "conclusion")
_BAR = re.compile(r'[|｜](?=[^"“”＂]*$)')
_INVISIBLE = dict.fromkeys((0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF))
_PRESERVE = "{http://www.w3.org/XML/1998/namespace}space"


@attrs.frozen(eq=False)
class Row:
    """One copy of a row that repeats, with its own names and those of all the copies. With nothing to list, None."""

    names: PathEntry | None
    copies: Sequence[PathEntry] = ()


class Filler:
    """Gives each field's value, and keeps the errors until all of the template has been read.

    `blanks` are the fields that have no value in this run. `row` is the repeated row that is being filled.
    """

    def __init__(self, run: Run, options: Options, file: str) -> None:
        self.run, self.options, self.file = run, options, file
        self.count = self._characters = 0
        self.blanks: list[Problem] = []
        self.problems = Problems()
        self.row: Row | None = None
        self._names = names_of(run)
        self._verdicts: set[str] = set()
        self._faults: set[tuple[int, str, str]] = set()

    @property
    def warning(self) -> Text | None:
        """Where a reader of the filled copy could not tell that the project does not pass."""
        status = self.run.status
        if status == "pass" or not self.count or self._verdicts & {"fail", status}:
            return None
        found = summary.governing(self.run.under())
        if found is None or found.check.status != status:
            return msg("fill.hides_verdict")
        return msg(f"fill.hides.{status}", check=found.check.rule.title, where=summary.where(found.result))

    def _about(self, field: str, where: Text, message: Text) -> Problem:
        return Problem(msg("fill.at", where=where, field=field.strip()[:120], problem=message), Location(self.file))

    def object_to(self, field: str, where: Text, message: Text) -> None:
        if self.row:  # each of its copies has the same fault
            if (fault := (id(self.row.copies), field, message.id)) in self._faults:
                return
            self._faults.add(fault)
        self.problems.found.append(self._about(field, where, message))
        if len(self.problems.found) >= ERRORS:
            self.problems.add("fill.more_errors", Location(self.file), count=ERRORS)
            self.problems.raise_any()

    def note_blank(self, field: str, where: Text) -> None:
        self.blanks.append(self._about(field, where, msg("fill.blank")))

    def markers(self, text: str) -> list[re.Match[str]]:
        """The fields in a text that mark its row as one that repeats."""
        return [field for field in FIELD.finditer(text) if MARKER.fullmatch(_parts(field)[0])]

    def only_field(self, text: str) -> re.Match[str] | None:
        """The field that is all of a text, but for the mark of a repeated row."""
        for marker in reversed(self.markers(text)) if self.row else ():
            text = text[: marker.start()] + text[marker.end() :]
        return FIELD.fullmatch(text.strip())

    def rows(self, marker: re.Match[str], where: Text) -> list[Row]:
        """The copies that a marker asks for. There is always one, if only to be left empty."""
        asked, *filters = _parts(marker)
        try:
            copies = rows_for(self.run, cast(re.Match[str], MARKER.fullmatch(asked)), filters)
        except InputError as error:
            self.object_to(marker[0], where, error.problems[0].message)
            copies = []
        self._count(len(copies))
        return [Row(names, copies) for names in copies] or [Row(None)]

    def _count(self, fields: int) -> None:
        self.count += fields
        if self.count > FIELDS or self._characters > FILLED_CHARACTERS:
            raise refuse("fill.too_many", Location(self.file), fields=FIELDS, characters=FILLED_CHARACTERS)

    def _look_up(self, keys: KeyPath) -> Any:
        """A row's own names come first. One that only some of its copies have is blank in the rest."""
        row = self.row
        if row is None or row.names is None or fold(keys[0]) not in row.names.entries:
            return look_up(self._names, keys)
        try:
            return look_up(row.names, keys)
        except InputError:
            for other in row.copies:
                with suppress(InputError):
                    return Blank(getattr(getattr(look_up(other, keys), "amount", None), "kind", None))
            raise

    def is_block(self, field: re.Match[str]) -> bool:
        """Whether a field stands for a chapter, a working or figures."""
        with suppress(InputError):
            return isinstance(self._look_up(keys_of(_parts(field)[0])), Insert)
        return False

    def value(self, field: re.Match[str], where: Text) -> Shown | Insert:
        self._count(1)
        path, *typed = _parts(field)
        try:
            if self.row and (self.row.names is None or MARKER.fullmatch(path)):
                return Shown("")
            if MARKER.fullmatch(path):
                raise refuse("fill.each_needs_row")
            value = self._look_up(keys := keys_of(path))
            if isinstance(value, BySite):
                raise refuse("fill.by_site", sites=joined(value.sites), site=value.sites[0])
            self._verdicts.add(self._verdict_in(keys, value))
            if isinstance(value, Insert):
                if typed:
                    raise refuse("fill.not_a_number")
                return value
            shown = Filters.read(typed).show(value, self.options)
        except InputError as error:
            self.object_to(field[0], where, error.problems[0].message)
            return Shown("")
        if isinstance(value, Blank) and not self.row:
            self.note_blank(field[0], where)
        self._characters += len(shown.text)
        return shown

    def _verdict_in(self, keys: KeyPath, value: Any) -> str:
        """The status, under the ruleset that decides, that a reader can tell from a field."""
        if fold(keys[0]) == "rulesets" and fold(self.run.ruleset) not in map(fold, keys[1:2]):
            return ""
        if isinstance(value, FieldWorking):
            return self.run.status_under(self.run.ruleset, value.element)
        is_whole = value.name in _WITH_VERDICT if isinstance(value, Chapter) else fold(keys[-1]) == "summary"
        return self.run.status if is_whole else str(getattr(value, "verdict", ""))

    def shown(self, field: re.Match[str], where: Text) -> Shown:
        """A field's value where there is no room for paragraphs."""
        value = self.value(field, where)
        if isinstance(value, Shown):
            return value
        self.object_to(field[0], where, msg("fill.needs_paragraph"))
        return Shown("")

    def fields(self, text: str, where: Text) -> list[re.Match[str]]:
        """A text's fields. Half of one, or another program's tag, is an error, since it would stay in the output."""
        for tag in _TAG.finditer(FIELD.sub(" ", text).translate(_INVISIBLE)):
            self.object_to(tag[0], where, msg("fill.unknown_tag"))
        if re.search("[{}｛｝]{2}", text) and (half := _UNCLOSED.search(FIELD.sub(" ", text))):
            self.object_to(half[0], where, msg("fill.unclosed"))
        return list(FIELD.finditer(text))

    def fill_runs(self, pieces: list[Xml], where: Text, escape: Callable[[str], str] = str) -> bool:
        """Fill the fields in these elements' text. A value takes the style of the run in which its field starts."""
        texts = [piece.text or "" for piece in pieces]
        fields = self.fields("".join(texts), where)
        ends = list(accumulate(map(len, texts)))
        values = [escape(self.shown(field, where).text) for field in fields]
        index = len(pieces) - 1
        for field, value in zip(reversed(fields), reversed(values), strict=True):
            while True:
                start = ends[index - 1] if index else 0
                if start < field.end():
                    text, first = texts[index], start <= field.start()
                    texts[index] = text[: max(field.start() - start, 0)] + value * first + text[field.end() - start :]
                    set_text(pieces[index], texts[index])
                    if first:
                        break
                index -= 1
        return bool(fields)


def _parts(field: re.Match[str]) -> list[str]:
    """A field's path, then its filters."""
    return _BAR.split(field[1].translate(_INVISIBLE))


def set_text(piece: Xml, text: str) -> None:
    piece.text = text
    if "drawingml" not in piece.tag:  # whose schema has no such attribute, and keeps spaces anyway
        piece.set(_PRESERVE, "preserve")


@attrs.frozen
class TemplateParagraph:
    """A paragraph of Word or of a drawing, with the elements that hold its own text."""

    element: Xml
    pieces: list[Xml]

    @property
    def text(self) -> str:
        return "".join(piece.text or "" for piece in self.pieces)


def paragraphs_of(root: Xml) -> Iterator[TemplateParagraph]:
    """A text box's paragraphs lie inside the paragraph that it is anchored to, and are no part of its text."""
    found: dict[Xml, list[Xml]] = {element: [] for element in root.iter("{*}p")}
    for piece in root.iter("{*}t"):
        owner = next(piece.iterancestors("{*}p", "{*}moveFrom"), None)
        if owner is not None and tag_of(owner) == "p":
            found[owner].append(piece)
    return (TemplateParagraph(*each) for each in found.items())
