"""YAML as a tree of raw texts.

The tree is built from the parser's events. So no value is ever converted (`1:40`, `045` and `no`
stay as typed), no tag runs code, and depth and aliases are counted before they cost anything.
"""

import re
from collections.abc import Iterator
from typing import Any

import attrs
import yaml

from designcheck.messages import InputError, Location, Problems, refuse
from designcheck.reading import limits
from designcheck.reading.files import decode
from designcheck.reading.nodes import Items, Map, Node, Pair, Scalar
from designcheck.reading.numerals import fold
from designcheck.reading.yaml_text import mend

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NOTHING = ("", "~", "null", "Null", "NULL")
_IN_JAPANESE = re.compile(r"^language ?[:：][^\w\n]*(ja|ｊａ)\b", re.IGNORECASE | re.MULTILINE)
_NUMBERED = re.compile(r" (#\d\S{0,20})")


def parse_yaml(data: bytes, file: str, problems: Problems) -> Node:
    """A file's tree. Repeated keys go to `problems`; what stops the reading is raised."""
    text = decode(data, file)
    try:
        if text.count("\n") + text.count(",") > limits.NODES:
            raise refuse("yaml.too_many", Location(file, 1, 1), limit=limits.NODES)
        return _tree(mend(text, file), file, problems)
    except InputError as error:
        raise InputError(error.problems, "ja" if _IN_JAPANESE.search(text) else "en") from None


def _tree(text: str, file: str, problems: Problems) -> Node:
    try:
        return _Builder(text, file, problems).document()
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, file) from None
    except (yaml.reader.ReaderError, UnicodeError):
        odd = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        before = text[: odd.start() if odd else 0]
        place = Location(file, before.count("\n") + 1, len(before) - before.rfind("\n"))
        raise refuse("yaml.control_character", place) from None


def _syntax_error(error: yaml.MarkedYAMLError, file: str) -> InputError:
    words = f"{error.context} {error.problem}"
    unclosed = "flow" in words or "quoted" in words
    mark = (error.context_mark if unclosed or "simple key" in words else None) or error.problem_mark
    place = Location(file, mark.line + 1, mark.column + 1) if mark else Location(file, 1, 1)
    if "nesting" in words:
        return refuse("yaml.too_deep", place, limit=limits.NESTING)
    cause = "unclosed" if unclosed else "colon" if "mapping values" in words else "syntax"
    return refuse(f"yaml.{cause}", place, detail=error.problem)


class _Builder:
    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.lines, self.file, self.problems = re.split("[\n\x85\u2028\u2029]", text), file, problems
        self.anchors: dict[str, Node] = {}
        self.nodes = self.characters = 0

    def document(self) -> Node:
        found: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), ())
                if not (isinstance(node, Scalar) and node.value is None):
                    found.append(node)
                if len(found) > 1:
                    raise refuse("yaml.two_documents", self.place(event, ()))
        if not found:
            raise refuse("yaml.empty", Location(self.file, 1, 1))
        return found[0]

    def place(self, event: Any, path: tuple[str, ...]) -> Location:
        return Location(self.file, event.start_mark.line + 1, event.start_mark.column + 1, path)

    def count(self, place: Location, text: Any = None) -> None:
        self.nodes += 1
        self.characters += len(text or "")
        if len(place.path) > limits.NESTING:
            raise refuse("yaml.too_deep", attrs.evolve(place, path=()), limit=limits.NESTING)
        if self.nodes > limits.NODES or self.characters > limits.TEXT_CHARACTERS:
            raise refuse("yaml.too_many", attrs.evolve(place, path=()), limit=limits.NODES)

    def node(self, event: Any, path: tuple[str, ...]) -> Node:
        place = self.place(event, path)
        self.count(place, getattr(event, "value", None))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refuse("yaml.unknown_alias", place, name=event.anchor)
            return self.moved(self.anchors[event.anchor], path)
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|map|seq)", event.tag):
            raise refuse("yaml.tag", place, tag=event.tag)
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            items: list[Node] = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                items.append(self.node(item, (*path, str(len(items) + 1))))
            node = Items(tuple(items), place)
        else:
            node = self.mapping(place, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def scalar(self, event: Any, place: Location) -> Scalar:
        if event.style or event.value in _NOTHING:
            return Scalar(event.value if event.style else None, place)
        comment = _NUMBERED.match(self.lines[event.end_mark.line], event.end_mark.column)
        return Scalar(event.value, place, comment=comment[1] if comment else "")

    def mapping(self, place: Location, flow: bool) -> Map:
        pairs: list[Pair] = []
        merged: list[Pair] = []
        last_end, merge_line = None, 0
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise refuse("yaml.odd_key", self.place(event, place.path))
            key = event.value.strip()
            value: Any = next(self.events)
            at = self.place(event, (*place.path, key))
            if key == "<<":
                if merge_line:
                    self.problems.add("yaml.duplicate_key", at, key=key, line=merge_line)
                merge_line = at.line
                merged += self.merged(self.node(value, place.path), place.path)
                continue
            node = self.node(value, at.path)
            if isinstance(node, Map | Items) and not getattr(value, "flow_style", True):
                node = attrs.evolve(node, place=at)
            keyless = flow and isinstance(value, yaml.ScalarEvent) and not value.value and not value.style
            if keyless and last_end is not None and (whole := _rejoined(pairs[-1], key, event, last_end)):
                pairs[-1], last_end = whole, _end(event)
                continue
            pairs.append(Pair(key, at, node))
            last_end = _end(value) if isinstance(value, yaml.ScalarEvent) and not value.style else None
        own: dict[str, Pair] = {}
        for pair in pairs:
            first = own.setdefault(fold(pair.key), pair)
            if first is not pair:
                self.problems.add("yaml.duplicate_key", pair.place, key=pair.key[:60], line=first.place.line)
        inherited: dict[str, Pair] = {}
        for pair in merged:
            inherited.setdefault(fold(pair.key), pair)
        return Map(tuple((inherited | own).values()), place)

    def merged(self, node: Node, path: tuple[str, ...]) -> list[Pair]:
        sources = [self.moved(item, path) for item in node.items] if isinstance(node, Items) else [node]
        if not all(isinstance(source, Map) for source in sources):
            raise refuse("yaml.merge", node.place)
        return [pair for source in sources if isinstance(source, Map) for pair in source.pairs]

    def moved(self, node: Node, path: tuple[str, ...]) -> Node:
        """An anchored node under the keys of its alias."""
        place = attrs.evolve(node.place, path=path)
        self.count(place, node.value if isinstance(node, Scalar) else None)
        if isinstance(node, Scalar):
            return attrs.evolve(node, place=place)
        if isinstance(node, Items):
            return Items(tuple(self.moved(n, (*path, str(i + 1))) for i, n in enumerate(node.items)), place)
        pairs = (
            Pair(p.key, attrs.evolve(p.place, path=(*path, p.key)), self.moved(p.node, (*path, p.key)))
            for p in node.pairs
        )
        return Map(tuple(pairs), place)


def _end(event: Any) -> int:
    return int(event.end_mark.index)


def _rejoined(before: Pair, key: str, event: Any, last_end: int) -> Pair | None:
    """Inside {…}, YAML cuts `1,200 mm` and `max(3, x)` at the comma. Put them together again."""
    if not isinstance(before.node, Scalar) or not before.node.value or len(before.node.value) > 4000:
        return None
    text = before.node.value
    touching = event.start_mark.index == last_end + 1
    if (touching and text[-1].isdigit() and key[:1].isdigit()) or text.count("(") > text.count(")"):
        return attrs.evolve(before, node=Scalar(f"{text},{'' if touching else ' '}{key}", before.node.place))
    return None
