"""The files that a project includes: what several projects share, with any of a project's keys."""

import os
from pathlib import Path

from designcheck.messages import Location, Problems, refuse
from designcheck.project.file import INCLUDE, ProjectFile
from designcheck.project.links import Links
from designcheck.project.merging import laid_over
from designcheck.reading import limits
from designcheck.reading.files import read_bytes
from designcheck.reading.nodes import Map, Node, as_items, as_map, fold_key, known_keys
from designcheck.reading.specs import FormatSpec
from designcheck.reading.yaml_tree import parse_yaml
from designcheck.records.record import fields_of

FILES, DEPTH = 50, 10


class Includes:
    """A file's own keys win over those that it includes, and a later include over an earlier one.

    A file that is named twice counts where it is first named. `files` holds each one's contents.
    """

    def __init__(self, links: Links, problems: Problems) -> None:
        self.links, self.problems = links, problems
        self.files: dict[Path, bytes] = {}
        self._seen: set[str] = set()

    def whole(self, tree: Node) -> Map:
        """The project with its links followed and its includes merged."""
        own = as_map(tree)
        first, *later = self._layers(own, (os.path.realpath(own.place.file),) if own.place.file else ())
        for layer in later:
            first = as_map(laid_over(layer, first))
        return first

    def _layers(self, tree: Map, chain: tuple[str, ...]) -> list[Map]:
        """From the one that gives way first. `chain` is this file and those that led to it."""
        found: list[Map] = []
        for pair in (pair for pair in tree.pairs if fold_key(pair.key) == "include"):
            for item in as_items(pair.node):
                with self.problems.collect(item.place):
                    found += self._opened(INCLUDE.read(item), item.place, chain)
        return [*found, as_map(self.links.followed(tree.without("include")))]

    def _opened(self, path: Path, place: Location, chain: tuple[str, ...]) -> list[Map]:
        real = os.path.realpath(path)
        if real in chain:
            raise refuse("project.include_cycle", place, file=path.name)
        if real in self._seen:
            return []
        if len(self._seen) >= FILES or len(chain) > DEPTH:
            raise refuse("project.too_many_includes", place, files=FILES, depth=DEPTH)
        self._seen.add(real)
        data = read_bytes(path, place)
        if len(data) + sum(map(len, self.files.values())) > limits.FILE_BYTES:
            raise refuse("project.includes_too_large", place, limit=limits.FILE_BYTES / 1e6)
        self.files[path] = data
        tree = parse_yaml(data, str(path), self.problems)
        if not isinstance(tree, Map) or tree.get("extends"):
            raise refuse("project.not_includable", place, file=path.name)
        own = Problems()
        if stated := known_keys(tree, fields_of(ProjectFile), own).get("format"):
            FormatSpec().read(stated)
        own.raise_any()
        return self._layers(tree, (*chain, real))
