"""A project that has been read."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import attrs

from designcheck.elements.base.element import Element
from designcheck.messages import Location, Problems, Text
from designcheck.project.document import DocumentInfo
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
    edited_in: Path | None = None  # the workbook whose edits were read back


@attrs.frozen(eq=False, repr=False)
class Project:
    """The first of `rulesets` decides the verdict. `files` holds the project file and every file that it names.

    `sites` is empty unless the file has that key. Then each is whole, with what they share, and `site` is the first.
    """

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
    sites: Mapping[str, Site] = attrs.Factory(dict)
    remarks: Mapping[str, Text] = attrs.Factory(dict)  # by the input's path, as it was typed

    def __repr__(self) -> str:
        return f"<Project {self.title.render(self.language)!r}: {', '.join(self.elements)}>"

    def site_named(self, name: str) -> Site:
        """The site of a job or a result. In a project with no `sites` its name is empty."""
        return self.sites[name] if name else self.site

    def sites_of(self, element: Element) -> list[str]:
        """The names of the sites where an element stands, in the file's order."""
        return [name for name in self.sites if _is_among(name, element.sites)] if self.sites else [""]

    def cases_of(self, element: Element, site: str = "") -> Iterator[tuple[str, LoadCase]]:
        """The load cases that act on an element, at one site or at any, in the file's order."""
        sites = [site] if site else self.sites_of(element)
        for name, case in self.load_cases.items():
            if _is_among(name, element.load_cases) and any(_is_among(each, case.sites) for each in sites):
                yield name, case


def _is_among(name: str, listed: tuple[str, ...] | None) -> bool:
    """A list that is left out holds every name."""
    return listed is None or fold(name) in map(fold, listed)
