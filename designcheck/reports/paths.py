"""Dotted paths such as `dome."T = 8.5 s".sliding.status`, looked up in a tree in any letter case."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import Any

from designcheck.messages import InputError, msg, nearest, refuse
from designcheck.messages.errors import KeyPath, dotted
from designcheck.reading.numerals import fold

_KEY = re.compile(r'\s*(?:["“”＂]([^"“”＂]*)["“”＂]\s*|([^."“”＂．]+))(?:([.．])|$)')

Entries = Iterable[tuple[str, "PathEntry"]]


class PathEntry:
    """A place in the tree. It may have a value, entries of its own, or both. They are listed only when asked for."""

    def __init__(self, value: Any = None, entries: Callable[[], Entries] = tuple) -> None:
        self.value, self._entries = value, entries

    @cached_property
    def entries(self) -> dict[str, list[tuple[str, "PathEntry"]]]:
        found: dict[str, list[tuple[str, PathEntry]]] = {}
        for name, entry in self._entries():
            found.setdefault(fold(name), []).append((name, entry))
        return found

    def names(self) -> list[str]:
        return [named[0][0] for named in self.entries.values()]


def keys_of(path: str) -> KeyPath:
    """A path's keys. Word's curly quotes count as straight ones."""
    keys, position = [], 0
    while found := _KEY.match(path, position):
        keys.append((found[2] if found[1] is None else found[1]).strip())
        position = found.end()
        if not found[3]:
            return tuple(keys)
    raise refuse("fill.bad_path")


def taken_name(keys: list[str], names: Iterable[str]) -> str | None:
    """The name that the first keys spell, which are then removed. A name may itself hold dots."""
    known = {fold(name): name for name in names}
    for end in range(len(keys), 0, -1):
        if name := known.get(fold(".".join(keys[:end]))):
            del keys[:end]
            return name
    return None


def look_up(root: PathEntry, keys: KeyPath) -> Any:
    """The one value at these keys."""
    reached = list(_reached(root, keys, 0))
    values = [entry.value for depth, entry in reached if depth == len(keys) and entry.value is not None]
    if not values:
        raise _unknown(keys, reached)
    if any(value != values[0] for value in values):
        raise refuse("fill.two_meanings")
    return values[0]


def _reached(entry: PathEntry, keys: KeyPath, depth: int) -> Iterator[tuple[int, PathEntry]]:
    """Every entry on the way, with the number of keys that lead to it. A name may itself hold dots."""
    yield depth, entry
    for end in range(depth + 1, len(keys) + 1):
        for _, inner in entry.entries.get(fold(".".join(keys[depth:end])), ()):
            yield from _reached(inner, keys, end)


def _unknown(keys: KeyPath, reached: list[tuple[int, PathEntry]]) -> InputError:
    depth = max(depth for depth, _ in reached)
    names = [name for at, entry in reached if at == depth for name in entry.names()]
    if depth == len(keys):
        return refuse("fill.incomplete", hint=nearest("", names))
    hint = nearest(keys[depth], names) if names else msg("common.did_you_mean", name=dotted(keys[:depth]))
    if names and hint.id == "common.did_you_mean":
        hint = msg(hint.id, name=dotted((*keys[:depth], dict(hint.parameters)["name"], *keys[depth + 1 :])))
    return refuse("fill.unknown_name", name=keys[depth][:60], hint=hint)
