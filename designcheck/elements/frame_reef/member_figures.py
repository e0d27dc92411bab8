"""A reef given by its members: the frame coloured by stress ratio, and its elevation."""

import math
from collections.abc import Iterator

import numpy as np

from designcheck.elements.frame_reef.layout import Layout
from designcheck.elements.frame_reef.sections import GROUPS
from designcheck.elements.frame_reef.strength import rating_name
from designcheck.figures.marks import Area, Figure, Label, Mark, Panel, Points, Segments
from designcheck.mechanics.frame.polygons import Array, hull
from designcheck.messages import msg
from designcheck.rules.results import CheckResult, Result

_SITUATIONS = {"member_stress": "service", "lifting": "lifting", "landing": "landing"}
_TURN, _TILT = math.radians(27), math.radians(17)  # so that no member of a cube hides another
_ACROSS = np.array([math.cos(_TURN), -math.sin(_TURN), 0])
_UP = np.array([math.sin(_TURN) * math.sin(_TILT), math.cos(_TURN) * math.sin(_TILT), math.cos(_TILT)])
_NAMED_NODES = 24  # a larger frame has only the governing member's nodes named


def figures(result: Result) -> Iterator[Figure]:
    """One for each strength check that was made, in its own worst direction."""
    for name, situation in _SITUATIONS.items():
        check = result.checks.get(name)
        if check and result.subject.frame and (rated := _ratios(result, check, situation)):
            yield _utilisation(result.subject.frame.layout, *rated, situation)


def _ratios(result: Result, check: CheckResult, situation: str) -> tuple[Array, int] | None:
    """Each member's ratio, and which member the working shows as the worst."""
    ratios, shown = np.full(len(result.subject.frame.layout.pieces), np.nan), []
    for name in (rating_name(group, situation) for group in GROUPS):
        if name in result.used and (values := getattr(check.evaluation[name], "values", None)):
            ratios[values["members"]] = values["ratios"]
            shown.append(values["member"])
    return None if np.isnan(ratios).any() else (ratios, max(shown, key=ratios.__getitem__))


def _utilisation(layout: Layout, ratios: Array, worst: int, situation: str) -> Figure:
    solid = layout.solid
    points = solid.nodes @ np.column_stack([_ACROSS, _UP])
    middle = points[solid.ends[worst]].mean(axis=0)
    marks: list[Mark] = [Segments(points[solid.ends], ratios, msg("member.stress_ratio")), Points(*middle[:, None])]
    for node in range(len(points)) if len(points) <= _NAMED_NODES else solid.ends[worst]:
        x, y = points[node]
        marks.append(Label((x, y), layout.node_names[node], "left" if x < points[:, 0].mean() else "right"))
    caption = msg("member.figure", situation=msg(f"member.situation.{situation}"), member=layout.member_name(worst))
    width, height = np.ptp(points, axis=0)
    name = "utilisation" if situation == "service" else f"utilisation_{situation}"
    return Figure(name, caption, [Panel(marks)], float(np.clip(0.32 * height / width, 0.3, 0.55)))


def outline(result: Result) -> Iterator[Mark]:
    """The members as seen across the flow, the farthest first, centred on x = 0 with the seabed at y = 0."""
    solid, direction = result.subject.frame.layout.solid, float(result.evaluation["direction"])
    along, away = (np.array([math.cos(angle), math.sin(angle), 0]) for angle in (direction, direction + math.pi / 2))
    corners = (solid.tips[:, :, None] + solid.rims[:, None]).reshape(len(solid.tips), -1, 3)
    seen = np.stack([corners @ along, np.maximum(corners[..., 2], 0)], axis=-1)
    seen[..., 0] -= (seen[..., 0].min() + seen[..., 0].max()) / 2
    for member in np.argsort(-np.round(solid.centres @ away, 6), kind="stable"):
        yield Area(*seen[member, hull(seen[member])].T)
