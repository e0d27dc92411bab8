"""A project that has been read."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import attrs

from designcheck.elements.base.element import Element
from designcheck.messages import Text
from designcheck.project.file import DocumentInfo
from designcheck.reading.numerals import fold
from designcheck.rules.ruleset import Ruleset
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site


@attrs.frozen(eq=False)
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

    def cases_of(self, element: Element) -> Iterator[tuple[str, LoadCase]]:
        """The load cases that act on an element, in the file's order."""
        named = None if element.load_cases is None else set(map(fold, element.load_cases))
        return ((name, case) for name, case in self.load_cases.items() if named is None or fold(name) in named)
