"""A project that has been read."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import attrs

from designcheck.elements.base.element import Element
from designcheck.messages import Location, Problems, Text
from designcheck.project.file import DocumentInfo
from designcheck.reading.nodes import Map
from designcheck.reading.numerals import fold
from designcheck.rules.ruleset import Ruleset
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site


@attrs.frozen
class Source:
    """A project before it is read: its tree, the files behind that, and what was wrong with them.

    In the tree, an input from a workbook is already its cell's value. `origins` says which cell, by its place.
    """

    tree: Map
    path: Path | None = None
    files: Mapping[Path, bytes] = attrs.Factory(dict)
    problems: Problems = attrs.Factory(Problems)
    origins: Mapping[Location, Text | None] = attrs.Factory(dict)


@attrs.frozen(eq=False, repr=False)
class Project:
    """The first of `rulesets` decides the verdict. `files` holds the project file and every file that it names."""

    title: Text
    site: Site
    load_cases: Mapping[str, LoadCase]
    elements: Mapping[str, Element]
    rulesets: tuple[Ruleset, ...]
    document: DocumentInfo
    language: str = "en"
    units: str = "kN"
    paper: str = "A4"
    strict: bool = False
    path: Path | None = None
    files: Mapping[Path, bytes] = attrs.Factory(dict)
    source: Source = attrs.Factory(lambda: Source(Map((), Location())))

    def __repr__(self) -> str:
        return f"<Project {self.title.render(self.language)!r}: {', '.join(self.elements)}>"

    def cases_of(self, element: Element) -> Iterator[tuple[str, LoadCase]]:
        """The load cases that act on an element, in the file's order."""
        named = None if element.load_cases is None else set(map(fold, element.load_cases))
        return ((name, case) for name, case in self.load_cases.items() if named is None or fold(name) in named)
