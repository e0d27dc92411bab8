"""Fields in a text, which an editor may have cut into runs at any letter."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import accumulate
from typing import Any

import attrs

from designcheck.messages import InputError, Location, Problem, Problems, Text, msg, refuse
from designcheck.project.running import Run
from designcheck.reading.archive import Xml, tag_of
from designcheck.reports.filling.filters import Filters, Shown
from designcheck.reports.filling.names import names_of
from designcheck.reports.filling.values import Blank, FieldWorking, Figures
from designcheck.reports.options import Options
from designcheck.reports.paths import keys_of, look_up

FIELDS = 50_000
FIELD_CHARACTERS = 300
FILLED_CHARACTERS = 20_000_000
ERRORS = 200
FIELD = re.compile(rf"[{{｛]{{2}}([^{{}}｛｝]{{1,{FIELD_CHARACTERS}}})[}}｝]{{2}}")
_UNCLOSED = re.compile(r"[{｛]{2}\s*[^\W\d][^{}｛｝]{0,60}|[^\s{}｛｝]{0,60}[^\W\d][.．|][^{}｛｝]{1,60}[}｝]{2}")
_BAR = re.compile(r'[|｜](?=[^"“”＂]*$)')
_INVISIBLE = dict.fromkeys((0xAD, 0x200B, 0x200E, 0x200F, 0x2060, 0xFEFF))
_PRESERVE = "{http://www.w3.org/XML/1998/namespace}space"


class Filler:
    """Gives each field's value, and keeps the errors until all of the template has been read.

    `blanks` are the fields that have no value in this run.
    """

    def __init__(self, run: Run, options: Options, file: str) -> None:
        self.run, self.options, self.file = run, options, file
        self.count = self._characters = 0
        self.blanks: list[Problem] = []
        self.problems = Problems()
        self._names = names_of(run)

    def _about(self, field: str, where: Text, message: Text) -> Problem:
        return Problem(msg("fill.at", where=where, field=field.strip()[:120], problem=message), Location(self.file))

    def object_to(self, field: str, where: Text, message: Text) -> None:
        self.problems.found.append(self._about(field, where, message))
        if len(self.problems.found) >= ERRORS:
            self.problems.add("fill.more_errors", Location(self.file), count=ERRORS)
            self.problems.raise_any()

    def note_blank(self, field: str, where: Text) -> None:
        self.blanks.append(self._about(field, where, msg("fill.blank")))

    def _read(self, field: re.Match[str]) -> tuple[Any, list[str]]:
        path, *filters = _BAR.split(field[1].translate(_INVISIBLE))
        return look_up(self._names, keys_of(path)), filters

    def is_block(self, field: re.Match[str]) -> bool:
        """Whether a field stands for a working or for figures."""
        with suppress(InputError):
            return isinstance(self._read(field)[0], FieldWorking | Figures)
        return False

    def value(self, field: re.Match[str], where: Text) -> Shown | FieldWorking | Figures:
        self.count += 1
        if self.count > FIELDS or self._characters > FILLED_CHARACTERS:
            raise refuse("fill.too_many", Location(self.file), fields=FIELDS, characters=FILLED_CHARACTERS)
        try:
            value, typed = self._read(field)
            if isinstance(value, FieldWorking | Figures):
                if typed:
                    raise refuse("fill.not_a_number")
                return value
            shown = Filters.read(typed).show(value, self.options)
        except InputError as error:
            self.object_to(field[0], where, error.problems[0].message)
            return Shown("")
        if isinstance(value, Blank):
            self.note_blank(field[0], where)
        self._characters += len(shown.text)
        return shown

    def shown(self, field: re.Match[str], where: Text) -> Shown:
        """A field's value where there is no room for paragraphs."""
        value = self.value(field, where)
        if isinstance(value, Shown):
            return value
        self.object_to(field[0], where, msg("fill.needs_paragraph"))
        return Shown("")

    def fields(self, text: str, where: Text) -> list[re.Match[str]]:
        """A text's fields. Half of one is an error, since it would stay in the output."""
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
