"""A reef given by its members: the frame coloured by stress ratio, its loads, its elevation and its plan."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from designcheck.elements.frame_reef.body import Body, heading
from designcheck.elements.frame_reef.layout import Layout
from designcheck.elements.frame_reef.sections import GROUPS
from designcheck.elements.frame_reef.strength import rating_name
from designcheck.elements.shared.reef.drawing import Elevation, Plan
from designcheck.figures.marks import Area, Arrow, Figure, Label, Line, Mark, Panel, Points, Segments
from designcheck.formula.evaluation import Evaluation
from designcheck.mechanics.frame.polygons import Array, hull
from designcheck.mechanics.frame.solid import Solid
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount
from designcheck.rules.results import Result

SITUATIONS = {"member_stress": "service", "lifting": "lifting", "landing": "landing"}
_TURN, _TILT = math.radians(27), math.radians(17)  # so that no member of a cube hides another
_ACROSS = np.array([math.cos(_TURN), -math.sin(_TURN), 0])
_UP = np.array([math.sin(_TURN) * math.sin(_TILT), math.cos(_TURN) * math.sin(_TILT), math.cos(_TILT)])
_LABELLED_SUPPORTS = 6
_NAMED_NODES = 24  # a larger frame has only the governing member's nodes named


def figures(result: Result) -> Iterator[Figure]:
    """One for each strength check that was made, in its own worst direction."""
    for name, situation in SITUATIONS.items():
        check = result.checks.get(name)
        if check and (worst := governing(result, check.evaluation, situation)):
            layout = result.subject.frame.layout
            ratios = np.full(len(layout.pieces), np.nan)
            for rated in _ratings(result, check.evaluation, situation).values():
                ratios[rated["members"]] = rated["ratios"]
            if not np.isnan(ratios).any():
                yield _utilisation(layout, ratios, *worst, situation)


def _ratings(result: Result, found: Evaluation, situation: str) -> dict[str, dict[str, Any]]:
    names = (name for group in GROUPS if (name := rating_name(group, situation)) in result.used)
    return {name: dict(values) for name in names if (values := getattr(found[name], "values", None))}


def governing(result: Result, found: Evaluation, situation: str) -> tuple[str, dict[str, Any]] | None:
    """The step that rates the governing member's group, and what it found."""
    return max(_ratings(result, found, situation).items(), key=lambda each: each[1]["ratios"].max(), default=None)


def _utilisation(layout: Layout, ratios: Array, step: str, rated: dict[str, Any], situation: str) -> Figure:
    solid, worst, view = layout.solid, rated["member"], np.column_stack([_ACROSS, _UP])
    points = solid.nodes @ view
    middle = points[solid.ends[worst]].mean(axis=0)
    marks: list[Mark] = [Segments(points[solid.ends], ratios, msg("member.stress_ratio")), Points(*middle[:, None])]
    for node in range(len(points)) if len(points) <= _NAMED_NODES else solid.ends[worst]:
        x, y = points[node]
        marks.append(Label((x, y), layout.node_names[node], "left" if x < points[:, 0].mean() else "right"))
    caption = msg("member.figure", situation=msg(f"member.situation.{situation}"), member=layout.member_name(worst))
    name = "utilisation" if situation == "service" else f"utilisation_{situation}"
    loads = Panel(_load_diagram(layout, rated, view, pulled=situation == "lifting"), title=rated["state"].title)
    return Figure(name, caption, [Panel(marks), loads], 0.3, step)


def _load_diagram(layout: Layout, rated: dict[str, Any], view: Array, *, pulled: bool) -> Iterator[Mark]:
    """The supports' forces, and the resultant of the loads, drawn at the centre of gravity."""
    solid, reactions = layout.solid, rated["state"].reactions
    points, sizes = solid.nodes @ view, np.linalg.norm(reactions, axis=1)
    x, y = np.insert(points[solid.ends], 2, np.nan, axis=1).reshape(-1, 2).T
    yield Line(x, y, style="thin")
    if not sizes.max() > 0:
        return
    reach, supports = 0.22 * np.ptp(points, axis=0).max(), np.flatnonzero(sizes > 1e-3 * sizes.max())
    for node in supports:
        arrow = reach * max(sizes[node] / sizes.max(), 0.4) * reactions[node] @ view / sizes[node]
        # Slings meet over the frame, where only the tightest has room for its figure.
        labelled = node == sizes.argmax() if pulled else len(supports) <= _LABELLED_SUPPORTS
        words = Amount(float(sizes[node]), k.FORCE) if labelled else ""
        ends = (points[node], points[node] + arrow) if pulled else (points[node] - arrow, points[node])
        yield Arrow(tuple(ends[0]), tuple(ends[1]), words, "head" if pulled else "tail", "reaction")
    load, centre = -reactions.sum(axis=0), rated["centre"] @ view
    size = float(np.linalg.norm(load))
    if size > 1e-3 * sizes.max():
        yield Arrow(tuple(centre), tuple(centre + 1.2 * reach * load @ view / size))
        yield Label(tuple(centre), Amount(size, k.FORCE), "above")


def elevation(result: Result) -> Elevation:
    """The weight's lever arm is square to an edge and not to the flow, so it is left to the plan."""
    areas = list(outline(result))
    found, half = result.evaluation, float(max(np.max(area.x) for area in areas))
    solid, along = result.subject.frame.layout.solid, heading(float(found["direction"]))
    seen = _corners(solid) @ along
    return Elevation(areas, -half, half, _in_service(found).weight_centre @ along - seen.max() + half, shows_arm=False)


def plan(result: Result) -> Plan:
    """The members from above, with what touches the seabed shaded."""
    found, solid = result.evaluation, result.subject.frame.layout.solid
    corners, centre = _corners(solid)[..., :2], _in_service(found).weight_centre[:2]
    marks = []
    for member in np.argsort(solid.centres[:, 2], kind="stable"):
        x, y = corners[member, hull(corners[member])].T
        marks.append(Area(x, y, "body" if solid.footprint.areas[member] else "hole"))
    toe = centre + found["tipping_arm"] * found["frame_tipping"].values.get("normal", np.zeros(2))
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    return Plan(marks, tuple(low), tuple(high), tuple(centre), tuple(toe))


def _in_service(found: Evaluation) -> Body:
    body: Body = found["frame_corroded" if found["has_steel"] else "frame_built"].values["body"]
    return body


def _corners(solid: Solid) -> Array:
    return np.asarray((solid.tips[:, :, None] + solid.rims[:, None]).reshape(len(solid.tips), -1, 3))


def outline(result: Result) -> Iterator[Area]:
    """The members as seen across the flow, the farthest first, centred on x = 0 with the seabed at y = 0."""
    solid, direction = result.subject.frame.layout.solid, float(result.evaluation["direction"])
    along, away = (np.array([math.cos(angle), math.sin(angle), 0]) for angle in (direction, direction + math.pi / 2))
    corners = _corners(solid)
    seen = np.stack([corners @ along, np.maximum(corners[..., 2], 0)], axis=-1)
    seen[..., 0] -= (seen[..., 0].min() + seen[..., 0].max()) / 2
    for member in np.argsort(-np.round(solid.centres @ away, 6), kind="stable"):
        yield Area(*seen[member, hull(seen[member])].T)
