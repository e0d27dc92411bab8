"""Ruleset files: finding them, `extends` and `include`."""

import os
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import ClassVar

import attrs

from designcheck.formula.sheet import Wording
from designcheck.messages import Location, Problems, Text, nearest, refuse, verbatim
from designcheck.reading import limits
from designcheck.reading.files import named_file, read_bytes
from designcheck.reading.groups import NamedSpec
from designcheck.reading.nodes import Node, as_map, fold_key
from designcheck.reading.numerals import fold
from designcheck.reading.specs import FormatSpec, LaterSpec, WordingSpec
from designcheck.reading.yaml_tree import parse_yaml
from designcheck.records.fields import field, text
from designcheck.records.record import PartSpec, Record, record
from designcheck.records.types import Keys, Maybe, Typed
from designcheck.rules.entries import YAML_SUFFIXES, SectionEntry
from designcheck.rules.section import GROUPS, RuleSection

_PACKAGE = Path(__file__).parents[1]
# A wheel has them inside the package, and a checkout beside it.
SHIPPED = next(folder for folder in (_PACKAGE / "rulesets", _PACKAGE.parent / "rulesets") if folder.is_dir())


@record
class RulesetFile(Record):
    topic: ClassVar[str] = "rules"
    format: Maybe[int] = field(FormatSpec())
    name: Maybe[str] = text()
    title: Typed[Text | None, Wording | None] = field(WordingSpec())
    extends: Maybe[str] = text()
    sources: Typed[Mapping[str, Text] | None, Mapping[str, Wording] | None] = field(NamedSpec(WordingSpec()))
    elements: Typed[Mapping[str, Node] | None, Keys | None] = field(NamedSpec(LaterSpec(PartSpec(SectionEntry))))
    other_elements: Typed[Node | None, Keys | None] = field(LaterSpec(PartSpec(SectionEntry)))


@attrs.frozen(eq=False, repr=False)
class Ruleset:
    """A loaded ruleset. A shipped one reads a section when it is first needed."""

    name: str
    title: Text
    path: Path
    data: bytes
    parent: "Ruleset | None"
    sources: Mapping[str, Text]
    typed: Mapping[str, Node]
    others: Node | None  # what a type starts from, where this ruleset has no section for it
    _sections: dict[tuple[str, ...], RuleSection] = attrs.field(factory=dict, init=False)

    @property
    def shipped(self) -> bool:
        return self.path.parent == SHIPPED

    def lineage(self) -> list["Ruleset"]:
        """This ruleset, then those that it extends."""
        return [self, *(self.parent.lineage() if self.parent else ())]

    def types(self) -> list[str]:
        """The types of element that have a section."""
        return list({fold(name): name for each in reversed(self.lineage()) for name in each.typed}.values())

    def section(self, *type_names: str) -> RuleSection:
        """The rules for a type. A class of a firm's own names its bases first, and inherits their rules."""
        keys = tuple(map(fold, type_names))
        if keys not in self._sections:
            found = self.parent.section(*keys) if self.parent else RuleSection()
            found = attrs.evolve(found, files={**found.files, self.path: self.data})
            own = [node for key in keys for name, node in self.typed.items() if fold(name) == key]
            for node in own or filter(None, [self.others]):
                found = self._merged(found, node, [])
            self._sections[keys] = found
        return self._sections[keys]

    def _merged(self, section: RuleSection, node: Node, included: list[str]) -> RuleSection:
        entry = SectionEntry.read(node)
        for path in entry.include or ():
            place = entry.place_of("include")
            if os.path.realpath(path) in included or len(included) >= limits.RULESET_FILES:
                raise refuse("rules.included_twice", place, file=path.name, limit=limits.RULESET_FILES)
            included.append(os.path.realpath(path))
            data = read_bytes(path, place)
            section = attrs.evolve(section, files={**section.files, path: data})
            section = self._merged(section, _tree(data, path, place, SectionEntry), included)
        for group in GROUPS:
            section = section.merged(group, entry.raw(group) or {}, self.sources)
        return section

    def __repr__(self) -> str:
        return f"<Ruleset {self.name}>"


def shipped_names() -> list[str]:
    return sorted(path.stem for path in SHIPPED.glob("*.yaml"))


def read_ruleset(name: str | os.PathLike[str], place: Location | None = None, chain: tuple[str, ...] = ()) -> Ruleset:
    """A shipped ruleset by its name, or a file by its path from `place`. Its formulas are not checked yet."""
    typed, place = os.fspath(name).strip(), place or Location()
    for known in shipped_names():
        if fold_key(known) == fold_key(typed):
            return _shipped(known)
    if not typed.lower().endswith(YAML_SUFFIXES):
        raise refuse("rules.unknown_ruleset", place, name=typed[:80], hint=nearest(typed, shipped_names()))
    return _read(named_file(typed, place, YAML_SUFFIXES), place, chain)


@cache
def _shipped(name: str) -> Ruleset:
    return _read(SHIPPED / f"{name}.yaml", Location(), ())


def _read(path: Path, place: Location, chain: tuple[str, ...]) -> Ruleset:
    real = os.path.realpath(path)
    if real in chain:
        names = " → ".join(Path(each).name for each in (*chain[chain.index(real) :], real))
        raise refuse("rules.extends_cycle", place, names=names)
    if len(chain) > limits.EXTENDS_DEPTH:
        raise refuse("rules.extends_deep", place, limit=limits.EXTENDS_DEPTH)
    data = read_bytes(path, place)
    file = RulesetFile.read(_tree(data, path, place, RulesetFile))
    name = file.name or path.stem
    if path.parent != SHIPPED and fold_key(name) in map(fold_key, shipped_names()):
        raise refuse("rules.name_taken", file.place_of("name"), name=name)
    parent = read_ruleset(file.extends, file.place_of("extends"), (*chain, real)) if file.extends else None
    sources = {**(parent.sources if parent else {}), **{fold(k): v for k, v in (file.sources or {}).items()}}
    return Ruleset(
        name, file.title or verbatim(name), path, data, parent, sources, file.elements or {}, file.other_elements
    )


def _tree(data: bytes, path: Path, place: Location, expected: type[Record]) -> Node:
    """A file's tree. One of another sort is refused whole, so that no message quotes from it."""
    problems = Problems()
    tree = parse_yaml(data, str(path), problems)
    keys = {field.name for field in attrs.fields(expected)}  # type: ignore[arg-type]
    if not any(fold_key(pair.key) in keys for pair in getattr(tree, "pairs", ())):
        raise refuse("rules.not_a_ruleset", place, file=str(path))
    problems.raise_any()
    return as_map(tree)
