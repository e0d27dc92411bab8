"""Texts that are put into a language only when they are shown.

The id `reef.frontal_area` is the key `frontal_area` of `catalogue/reef.toml`. An entry is a list
with one text for each of LANGUAGES, and `{name}` in it stands for a parameter.
"""

import difflib
import re
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

import attrs

LANGUAGES = ("en", "ja")
CATALOGUE = Path(__file__).with_name("catalogue")
PARAMETER = re.compile(r"\{(\w+)\}")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """With no control characters, which a terminal would obey."""
    return _CONTROL.sub("\ufffd", text)


@attrs.frozen
class Text:
    """A catalogue entry, or a user's own wording, with its parameters."""

    id: str = ""
    parameters: tuple[tuple[str, Any], ...] = ()
    own: tuple[tuple[str, str], ...] = ()

    def template(self, language: str = "en") -> str:
        if self.id:
            topic, _, key = self.id.partition(".")
            return entries(topic)[key][LANGUAGES.index(language)]
        return dict(self.own).get(language, self.own[0][1])

    def render(self, language: str = "en", units: str = "kN") -> str:
        """The finished text. Braces that name no parameter stay as they were typed."""
        shown = {name: _show(value, language, units) for name, value in self.parameters}
        return printable(PARAMETER.sub(lambda m: shown.get(m[1], m[0]), self.template(language)))

    def blanks(self) -> list[str]:
        """The names in braces that have no parameter yet."""
        names = (name for language in LANGUAGES for name in PARAMETER.findall(self.template(language)))
        return [name for name in dict.fromkeys(names) if name not in dict(self.parameters)]

    def fill(self, parameters: Mapping[str, Any]) -> "Text":
        return attrs.evolve(self, parameters=(*self.parameters, *parameters.items()))

    def __str__(self) -> str:
        return self.render()


@attrs.frozen
class _Joined:
    items: tuple[Any, ...]
    separator: str

    def render(self, language: str, units: str) -> str:
        shown = [_show(item, language, units) for item in self.items]
        if self.separator == "or" and len(shown) > 2:
            shown = [msg("common.comma").render(language).join(shown[:-1]), shown[-1]]
        return msg(f"common.{self.separator}").render(language).join(shown)


def msg(id: str, /, **parameters: Any) -> Text:
    """The catalogue's text. A parameter is a string, a number or anything with `render`."""
    return Text(id, tuple(parameters.items()))


def verbatim(wording: "str | Mapping[str, str] | Text") -> Text:
    """A user's own wording: one string, or one for each language."""
    if isinstance(wording, Text):
        return wording
    return Text(own=(("en", wording),) if isinstance(wording, str) else tuple(wording.items()))


def joined(items: Iterable[Any], separator: str = "comma") -> Text:
    """A list, separated by `comma`, `or` or `space` in the reader's language."""
    return verbatim("{items}").fill({"items": _Joined(tuple(items), separator)})


def nearest(name: str, known: Iterable[str]) -> Text:
    """What to write in place of an unknown name: the nearest one, or else the list."""
    names = {other.casefold(): other for other in known}
    typed = name.casefold()[:80]
    close = difflib.get_close_matches(typed, names, n=3, cutoff=0.6)
    # A loose likeness must at least start alike: `notes` is no slip for `units`.
    close = [each for each in close if each[:2] == typed[:2] or difflib.get_close_matches(typed, [each], cutoff=0.66)]
    if close:
        return msg("common.did_you_mean", name=names[close[0]])
    listed = [*list(names.values())[:24], *(["…"] if len(names) > 24 else [])]
    return msg("common.write_one_of", names=joined(listed)) if names else verbatim("")


def is_known(id: str) -> bool:
    topic, _, key = id.partition(".")
    return topic in topics() and key in entries(topic)


@cache
def topics() -> frozenset[str]:
    return frozenset(path.stem for path in CATALOGUE.glob("*.toml"))


@cache
def entries(topic: str) -> Mapping[str, list[str]]:
    return dict(_flatten(tomllib.loads((CATALOGUE / f"{topic}.toml").read_text("utf-8"))))


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, list[str]]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value


def _show(value: Any, language: str, units: str) -> str:
    if hasattr(value, "render"):
        return str(value.render(language, units))
    return f"{value:.6g}" if isinstance(value, float) else str(value)
