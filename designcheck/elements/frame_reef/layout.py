"""A frame's nodes and members as arrays, with the faults that show in its geometry alone."""

from collections.abc import Iterable, Iterator, Mapping

import attrs
import numpy as np

from designcheck.elements.frame_reef.sections import Section
from designcheck.mechanics.frame.polygons import Array, hull
from designcheck.mechanics.frame.solid import TOUCHING, Solid
from designcheck.messages import InputError, Location, Problem, Text, joined, msg, refuse

MOST_FEET = 400
_SAME_POINT = 0.001  # m
_NAMED = 8  # parts in one message
_REPORTED = 20  # faults of one sort

Nodes = Mapping[str, tuple[list[float], Location]]


@attrs.frozen
class Piece:
    """A member from one node to the next. `kind` is its section's position. With no buckling length it has 0."""

    name: Text | str
    ends: tuple[int, int]
    kind: int
    place: Location
    pinned: bool = False
    rotation: float = 0.0
    buckling_length: float = 0.0


@attrs.frozen(eq=False)
class Layout:
    """`sections` are those that a member has, in the order of the solid's profiles."""

    node_names: list[str]
    points: Array  # as typed
    pieces: list[Piece]
    sections: dict[str, Section]
    braced: bool
    solid: Solid

    @property
    def has_braces(self) -> bool:
        """Whether raking members, or the faces of upright plates, lie in two directions in plan."""
        along, width = self.solid.axes[:, 0], self.solid.axes[:, 1]
        rise = np.abs(along[:, 2])
        walls = np.where(rise[:, None] > 0.98, width, along)[
            self.solid.is_plate & (np.abs(self.solid.axes[:, 2, 2]) < 0.2)
        ]
        in_plan = np.vstack([along[(rise > 0.2) & (rise < 0.98)], walls])[:, :2]
        return bool(np.linalg.eigvalsh(in_plan.T @ in_plan)[0] > 0.02)

    def member_name(self, index: int) -> Text:
        return _title(self.pieces[index], self.node_names)

    def names_of(self, nodes: Iterable[int]) -> Text:
        return some(self.node_names[node] for node in nodes)

    def of_members(self, values: Iterable[object]) -> Array:
        """A value for each section as one for each member."""
        return np.asarray(np.array(list(values))[self.solid.kinds])


def some(names: Iterable[Text | str]) -> Text:
    """The first few of a list."""
    found = list(names)
    return joined([*found[:_NAMED], *(["…"] if len(found) > _NAMED else [])])


def lay_out(
    nodes: Nodes, pieces: list[Piece], sections: Mapping[str, Section], braced: bool, place: Location
) -> Layout:
    names, points = list(nodes), np.array([point for point, _ in nodes.values()])
    ends = np.array([piece.ends for piece in pieces])
    for faults in (_lone_faults, _overlaps, _loose_parts):
        if found := [fault for fault, _ in zip(faults(nodes, pieces, points, ends), range(_REPORTED), strict=False)]:
            raise InputError(found)
    used, kinds = np.unique([piece.kind for piece in pieces], return_inverse=True)
    own = dict(list(sections.items())[kind] for kind in used)
    profiles = [profile for section in own.values() if (profile := section.profile())]
    is_plate = np.array([section.shape == "plate" for section in own.values()])[kinds]
    solid = Solid(points, ends, np.array([piece.rotation for piece in pieces]), kinds, profiles, is_plate)
    layout = Layout(names, points, pieces, own, braced, solid)
    if buried := np.flatnonzero(solid.net_lengths <= 0)[:_REPORTED].tolist():
        raise InputError(Problem(msg("frame.buried", name=layout.member_name(i)), pieces[i].place) for i in buried)
    feet = solid.footprint.nodes
    if len(hull(points[feet, :2], TOUCHING)) < 3:
        raise refuse("frame.no_base", place, names=layout.names_of(feet))
    if len(feet) > MOST_FEET:
        raise refuse("frame.too_many_feet", place, count=len(feet), limit=MOST_FEET)
    return layout


def _title(piece: Piece, names: list[str]) -> Text:
    return msg("frame.member_between", name=piece.name, start=names[piece.ends[0]], end=names[piece.ends[1]])


def _lone_faults(nodes: Nodes, pieces: list[Piece], points: Array, ends: Array) -> Iterator[Problem]:
    names = list(nodes)
    for index in np.flatnonzero(np.linalg.norm(np.diff(points[ends], axis=1)[:, 0], axis=1) < _SAME_POINT):
        yield Problem(msg("frame.no_length", name=_title(pieces[index], names)), pieces[index].place)
    for index in np.setdiff1d(np.arange(len(names)), ends):
        yield Problem(msg("frame.loose_node", name=names[index]), nodes[names[index]][1])
    seen: dict[frozenset[int], Piece] = {}
    for piece in pieces:
        other = seen.setdefault(frozenset(piece.ends), piece)
        if other is not piece:
            yield Problem(msg("frame.same_member", name=_title(piece, names), other=other.name), piece.place)


def _overlaps(nodes: Nodes, pieces: list[Piece], points: Array, ends: Array) -> Iterator[Problem]:
    """A node on a member that does not name it looks joined, and is not."""
    names, twins = list(nodes), set()
    for piece, (start, end) in zip(pieces, points[ends], strict=True):
        offsets, span = points - start, end - start
        share = np.clip(offsets @ span / (span @ span), 0, 1)
        for node in np.flatnonzero(((offsets - share[:, None] * span) ** 2).sum(axis=1) < _SAME_POINT**2):
            nearer = piece.ends[round(share[node])]
            if node in piece.ends or frozenset((node, nearer)) in twins:
                continue
            if np.linalg.norm(points[node] - points[nearer]) < 2 * _SAME_POINT:
                twins.add(frozenset((node, nearer)))
                yield Problem(msg("frame.same_node", name=names[node], other=names[nearer]), nodes[names[node]][1])
            else:
                run = ", ".join(names[each] for each in (piece.ends[0], node, piece.ends[1]))
                message = msg("frame.node_on_member", node=names[node], name=_title(piece, names), run=run)
                yield Problem(message, piece.place)


def _loose_parts(nodes: Nodes, pieces: list[Piece], points: Array, ends: Array) -> Iterator[Problem]:
    names, part = list(nodes), np.arange(len(points))
    for first, second in ends:
        part[part == part[second]] = part[first]
    of_pieces = part[ends[:, 0]]
    for loose in np.setdiff1d(of_pieces, np.bincount(of_pieces).argmax()):
        own = [pieces[index] for index in np.flatnonzero(of_pieces == loose)]
        yield Problem(msg("frame.loose_part", names=some(_title(piece, names) for piece in own)), own[0].place)
