"""The engineer's own text: Markdown that is typed in the project or kept in a .md file, with its pictures."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

import attrs

from designcheck.messages import LANGUAGES, Location, Text, refuse
from designcheck.reading import limits
from designcheck.reading.files import decode, named_file, read_bytes
from designcheck.reading.nodes import Node, Scalar
from designcheck.reading.specs import Schema, Spec, TextSpec, WordingSpec

if TYPE_CHECKING:
    from markdown_it.rules_inline import StateInline
    from markdown_it.token import Token

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg")
_MOST_PICTURES = 50  # in one text
_TIMES = re.compile(r"(?<=[A-Za-z\d)²³])\*(?=[A-Za-z\d(])")
_SPACED_PICTURE = re.compile(r'(!\[[^][\n]*\]\()([^<>"\n]{1,300}?\.(?:png|jpe?g))\)', re.IGNORECASE)


@attrs.frozen
class Prose:
    """`words` is the Markdown, or the path of a file of it."""

    words: Text
    place: Location = attrs.field(default=Location(), eq=False)

    def path(self, language: str) -> Path | None:
        typed = self.words.template(language)
        return named_file(typed, self.place, (".md",)) if re.fullmatch(r".+\.md", typed, re.IGNORECASE) else None

    def read(self, language: str, files: Mapping[Path, bytes]) -> tuple[str, Location]:
        """The Markdown, and the place that its pictures' paths start from."""
        if (path := self.path(language)) is None:
            return self.words.render(language), self.place
        text, place = decode(files[path], str(path)), Location(str(path))
        return TextSpec().read(Scalar(text, place)), place

    def files(self) -> dict[Path, bytes]:
        """Its own files and its pictures, in every language."""
        found: dict[Path, bytes] = {}
        for language in LANGUAGES:
            if path := self.path(language):
                found[path] = read_bytes(path, self.place)
            text, place = self.read(language, found)
            _check_tables(text, place)
            pictures = {picture_path(token, place) for token in _pictures(text)}
            if len(pictures) > _MOST_PICTURES:
                raise refuse("document.many_pictures", place, limit=_MOST_PICTURES)
            found |= {path: read_bytes(path, place, limits.DATA_BYTES) for path in sorted(pictures - found.keys())}
        return found


class ProseSpec(Spec):
    def read(self, node: Node) -> Prose:
        if isinstance(node, Scalar) and isinstance(node.value, Prose):
            return node.value
        return Prose(WordingSpec().read(node), node.place)

    def schema(self) -> Schema:
        return WordingSpec().schema()


def tokens(text: str) -> "list[Token]":
    """HTML is not read, so it stays text, and a path stays as it was typed."""
    from markdown_it import MarkdownIt

    parser = MarkdownIt("commonmark", {"html": False}).enable("table")
    vars(parser).update(normalizeLink=str, validateLink=lambda _: True)  # no link is ever followed
    parser.inline.ruler.before("emphasis", "times", _times)
    return parser.parse(_SPACED_PICTURE.sub(r"\1<\2>)", text))


def _times(state: "StateInline", silent: bool) -> bool:
    """The asterisks of 4.2*4.2*2.8 m multiply, and are not emphasis."""
    if not _TIMES.match(state.src, state.pos):
        return False
    state.pending += "" if silent else "*"
    state.pos += 1
    return True


def _check_tables(text: str, place: Location) -> None:
    """Markdown would drop the cells of a row that has more than the heading."""
    lines = text.split("\n")
    for token in tokens(text) if "|" in text else ():
        if token.type == "table_open" and token.map:
            heading, *rows = (line.strip().lstrip("> ") for line in lines[slice(*token.map)])
            if long := [row for row in rows if _cells(row.rstrip("| ")) > _cells(heading)]:
                raise refuse("document.long_row", place, row=long[0][:60], count=_cells(heading))


def _cells(row: str) -> int:
    return len(re.split(r"(?<!\\)\|", row.removeprefix("|").removesuffix("|")))


def _pictures(text: str) -> "Iterator[Token]":
    for token in tokens(text) if "![" in text else ():
        yield from (child for child in token.children or () if child.type == "image")


def picture_path(token: "Token", place: Location) -> Path:
    typed = str(token.attrs["src"])
    if re.match(r"\w{2,}:", typed):
        raise refuse("document.remote_picture", place, address=typed[:60])
    return named_file(typed, place, PICTURE_SUFFIXES)
