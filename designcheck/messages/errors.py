"""Input errors: what was wrong, where, and what to write instead."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

import attrs

from designcheck.messages.text import Text, msg, printable

KeyPath = tuple[str, ...]
MOST_PROBLEMS = 100  # past this many, reading stops


def dotted(path: KeyPath) -> str:
    """Keys joined by dots, with a key in double quotes if it holds a dot."""
    return ".".join(f'"{key}"' if "." in key else key for key in path)


@attrs.frozen
class Location:
    """Where something was typed. A value that came from Python has only its keys."""

    file: str = ""
    line: int = 0
    column: int = 0
    path: KeyPath = ()

    def inside(self, key: str) -> "Location":
        return Location(self.file, self.line, self.column, (*self.path, key))

    def __str__(self) -> str:
        position = f"{self.file}:{self.line}:{self.column}" if self.line else self.file
        keys = dotted(tuple(key[:60] for key in self.path[:12]))
        return ": ".join(part for part in (position, keys) if part)


@attrs.frozen
class Problem:
    message: Text
    place: Location = Location()

    def render(self, language: str = "en") -> str:
        line = ": ".join(part for part in (str(self.place), self.message.render(language)) if part)
        return printable(line).rstrip()


class InputError(ValueError):
    """Bad input. `problems` holds every fault that was found, each with its place."""

    def __init__(self, problems: Iterable[Problem], language: str = "en") -> None:
        self.problems = tuple(dict.fromkeys(problems))
        self.language = language
        super().__init__(self.problems)

    def render(self, language: str | None = None) -> str:
        ordered = sorted(self.problems, key=lambda p: (p.place.file, p.place.line, p.place.column))
        more = [Problem(msg("common.more_problems"))] if len(ordered) > MOST_PROBLEMS else []
        return "\n".join(problem.render(language or self.language) for problem in (*ordered[:MOST_PROBLEMS], *more))

    def __str__(self) -> str:
        return self.render()


def refuse(id: str, place: Location | None = None, /, **parameters: Any) -> InputError:
    """An error with one problem, for `raise refuse(...)`."""
    return InputError([Problem(msg(id, **parameters), place or Location())])


class Problems:
    """Collects errors, so that all of a file's faults come in one run."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, id: str, place: Location, /, **parameters: Any) -> None:
        self.found.append(Problem(msg(id, **parameters), place))
        self._stop_if_many()

    def _stop_if_many(self) -> None:
        if len(self.found) > MOST_PROBLEMS:
            raise InputError(self.found)

    @contextmanager
    def collect(self, place: Location | None = None) -> Iterator[None]:
        """Keep an InputError for later. A problem with no place of its own gets `place`."""
        try:
            yield
        except InputError as error:
            self.found += (Problem(p.message, place) if place and p.place == Location() else p for p in error.problems)
            self.found[:] = dict.fromkeys(self.found)
            self._stop_if_many()

    def raise_any(self, language: str = "en") -> None:
        if self.found:
            raise InputError(self.found, language)
