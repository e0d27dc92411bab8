"""A frame reef's nodes and members, as they are typed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, ClassVar, Literal

import attrs
import numpy as np

from designcheck.elements.frame_reef.layout import Layout, Piece, lay_out
from designcheck.elements.frame_reef.sections import Section
from designcheck.elements.shared.steel import GRADES
from designcheck.messages import InputError, Location, Problem, Problems, msg, nearest, refuse
from designcheck.reading import kinds as k
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.nodes import Items, Map, Node, Pair, Scalar
from designcheck.reading.numerals import fold
from designcheck.reading.specs import QuantitySpec, Schema, Spec, TextSpec
from designcheck.records.fields import choice, field, flag, part, quantity, text
from designcheck.records.record import PartSpec, Record, record, required
from designcheck.records.types import Maybe, MaybePart, MaybeQuantity, NamedParts, Names, Plain, QuantityLike, Typed
from designcheck.sea.current import TURN

MOST_NODES, MOST_MEMBERS, MOST_SECTIONS = 2000, 5000, 100
_NAMES = ListSpec(TextSpec())
_CUBE = {"post": "AE BF CG DH", "bottom": "AB BC CD DA", "top": "EF FG GH HE"}
CUBE_TOP = "EFGH"
_CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))


@attrs.frozen
class TripleSpec(ListSpec):
    """Lengths along x, y and z. With `single`, one may stand for all three."""

    single: bool = False

    def read(self, node: Node) -> tuple[Any, ...]:
        if self.single and isinstance(node, Scalar):
            return super().read(node) * 3
        if not isinstance(node, Items) or len(node.items) != 3:
            raise refuse("frame.needs_three", node.place)
        return super().read(node)

    def example(self) -> str:
        return "[2 m, 2 m, 2 m]"


@record
class Steel(Record):
    """`corrosion` is the thickness lost from each wetted face in the reef's life."""

    topic: ClassVar[str] = "frame"
    grade: Plain[str] = required(choice(*GRADES))
    corrosion: MaybeQuantity = quantity(k.THICKNESS, "Δt", zero=True, within=(0, 0.1), usual=(1e-4, 0.015))


@record
class Member(Record):
    """It runs from node to node, and each stretch is checked as a member. The short form is the list of nodes."""

    topic: ClassVar[str] = "frame"
    nodes: Names = required(field(_NAMES))
    section: Maybe[str] = text()
    ends: Maybe[Literal["rigid", "pinned"]] = choice()
    rotation: MaybeQuantity = quantity(k.ANGLE, signed=True, within=TURN)
    buckling_length: MaybeQuantity = quantity(k.LENGTH, "l_k", within=(0.01, 500))

    @classmethod
    def expand(cls, node: Node) -> Node:
        return Map((Pair("nodes", node.place, node),), node.place)

    def problems(self) -> Iterator[Problem]:
        if len(self.nodes) < 2:
            yield Problem(msg("frame.needs_two_nodes"), self.place_of("nodes"))


@record
class Frame(Record):
    """x lies along 0°, y along 90°, and z is up. `section` is that of every member which names none.

    `cube` gives the outer size of a box of twelve members, with the nodes A to D below and E to H above.
    """

    topic: ClassVar[str] = "frame"
    cube: Typed[Any, QuantityLike | Sequence[QuantityLike] | None] = field(
        TripleSpec(QuantitySpec(k.LENGTH, within=(0.05, 50)), single=True)
    )
    section: MaybePart[Section] = part(Section)
    sections: NamedParts[Section] = field(NamedSpec(PartSpec(Section)))
    nodes: Typed[Any, Mapping[str, Sequence[QuantityLike]] | None] = field(
        NamedSpec(TripleSpec(QuantitySpec(k.LENGTH, signed=True, within=(-200, 200))))
    )
    members: NamedParts[Member] = field(NamedSpec(PartSpec(Member, _NAMES)))
    braced: Plain[bool] = flag(default=False)

    def problems(self) -> Iterator[Problem]:
        try:
            self.layout  # noqa: B018
        except InputError as error:
            yield from error.problems

    def find_nodes(self, names: Iterable[str], place: Location) -> list[int]:
        finder = _Finder(self.layout.node_names, "frame.unknown_node")
        return list(dict.fromkeys(finder.find(name, place) for name in names))

    @cached_property
    def layout(self) -> Layout:
        self._refuse_sizes()
        nodes = self._cube_nodes()
        for name, point in (self.nodes or {}).items():
            if fold(name) in map(fold, "ABCDEFGH" if self.cube else ""):
                raise refuse("frame.node_of_cube", point[0].place, name=name)
            nodes[name] = ([each.value for each in point], self._place_of_node(name))
        sections = {**({"": self.section} if self.section else {}), **(self.sections or {})}
        finder, problems = _Finder(list(nodes), "frame.unknown_node"), Problems()
        kinds = _Finder(list(sections), "frame.unknown_section")
        pieces = [
            Piece(msg(f"frame.cube_{name}"), (finder.known[fold(a)], finder.known[fold(b)]), 0, self.place_of("cube"))
            for name, pairs in (_CUBE.items() if self.cube else ())
            for a, b in map(list, pairs.split())
        ]
        for name, member in (self.members or {}).items():
            with problems.collect():
                if not member.section and not self.section:
                    raise refuse("frame.no_section", member.place, name=name)
                kind = kinds.find(member.section or "", member.place_of("section"))
                run = [finder.find(node, member.place_of("nodes")) for node in member.nodes]
                own = (member.ends == "pinned", member.si("rotation") or 0.0, member.si("buckling_length") or 0.0)
                pieces += (Piece(name, ends, kind, member.place, *own) for ends in pairwise(run))
        problems.raise_any()
        return lay_out(nodes, pieces, sections, self.braced, self.place)

    def _place_of_node(self, name: str) -> Location:
        first: Location = self.nodes[name][0].place
        return attrs.evolve(first, path=first.path[:-1])

    def _refuse_sizes(self) -> None:
        if not self.cube and not (self.nodes and self.members):
            raise refuse("frame.needs_members", self.place)
        if self.cube and not self.section:
            raise refuse("frame.no_section", self.place_of("cube"), name="cube")
        counts = {
            "nodes": (len(self.nodes or ()), MOST_NODES),
            "members": (sum(len(member.nodes) - 1 for member in (self.members or {}).values()), MOST_MEMBERS),
            "sections": (len(self.sections or ()), MOST_SECTIONS),
        }
        for key, (count, limit) in counts.items():
            if count > limit:
                raise refuse("frame.too_many", self.place_of(key), key=key, count=count, limit=limit)

    def _cube_nodes(self) -> dict[str, tuple[list[float], Location]]:
        if not self.cube:
            return {}
        width, depth = self.raw("section").profile().size
        outer, inset = np.array([each.value for each in self.cube]), np.array([depth, width, depth])
        if (outer <= 2 * inset).any():
            raise refuse("frame.cube_too_small", self.place_of("cube"))
        x, y, z = outer - inset
        points = ([i * x / 2, j * y / 2, depth / 2 + level] for level in (0, z) for i, j in _CORNERS)
        return {name: (point, self.place_of("cube")) for name, point in zip("ABCDEFGH", points, strict=True)}


class _Finder:
    """Finds a name's position in any letter case."""

    def __init__(self, names: list[str], message: str) -> None:
        self.names, self.message = names, message
        self.known = {fold(name): index for index, name in enumerate(names)}

    def find(self, name: str, place: Location) -> int:
        if fold(name) not in self.known:
            raise refuse(self.message, place, name=name[:60], hint=nearest(name, filter(None, self.names)))
        return self.known[fold(name)]


class FrameSpec(Spec):
    """A Frame as one input, which only solvers look into."""

    _part = PartSpec(Frame)

    def read(self, node: Node) -> Any:
        return self._part.read(node)

    def schema(self) -> Schema:
        return self._part.schema()

    def example(self) -> str:
        return "{cube: 2 m, section: {material: concrete, shape: bar, width: 250 mm}}"
