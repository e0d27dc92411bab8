"""The tables from which a reviewer checks a frame's solved steps: quantities, areas, reactions and member forces."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from designcheck.elements.frame_reef.body import Body
from designcheck.elements.frame_reef.layout import Layout
from designcheck.elements.frame_reef.member_figures import SITUATIONS, governing
from designcheck.elements.frame_reef.member_rating import FORCES
from designcheck.elements.frame_reef.tables import section_name
from designcheck.elements.shared.reef.member_stress import FACTS
from designcheck.figures.tables import StepColumn, StepTable
from designcheck.formula.steps import Solution
from designcheck.mechanics.frame.polygons import Array
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.rules.results import Result

_MOST_SUPPORTS, _MOST_MEMBERS = 8, 3


def step_tables(result: Result) -> Iterator[StepTable]:
    layout = result.subject.frame.layout
    if result.case.stage == "service" and (built := _solved(result, "frame_built")):
        corroded = _solved(result, "frame_corroded")
        yield _quantities(built["body"], corroded["body"] if corroded else None)
    if face := _solved(result, "frame_face"):
        yield _areas(layout, face["areas"])
    for situation in SITUATIONS.values():
        if worst := governing(result, result.evaluation, situation):
            yield _reactions(layout, *worst, situation)
            yield _member_forces(layout, *worst)


def _solved(result: Result, name: str) -> dict[str, Any]:
    found = result.evaluation[name] if name in result.used else None
    return dict(found.values) if isinstance(found, Solution) else {}


def _column(name: str, kind: k.Kind | None = None, symbol: str = "") -> StepColumn:
    return StepColumn(msg(f"frame.column.{name}"), kind, symbol)


def _by_section(layout: Layout) -> Iterator[tuple[int, list[Any], Array]]:
    """Each section that is used: its index, the first cells of its row, and which members have it."""
    for kind, name in enumerate(layout.sections):
        if (own := layout.solid.kinds == kind).any():
            yield kind, [section_name(name), str(own.sum()), layout.solid.net_lengths[own].sum()], own


_LEADING = (_column("section"), _column("count"), _column("total_length", k.LENGTH, "Σl"))


def _totals(layout: Layout) -> list[Any]:
    return [msg("frame.column.total"), str(len(layout.pieces)), layout.solid.net_lengths.sum()]


def _quantities(built: Body, corroded: Body | None) -> StepTable:
    bodies = {"built": built, **({"corroded": corroded} if corroded else {})}
    columns = [
        each
        for state in bodies
        for each in (_column(f"area_{state}", k.SECTION_AREA), _column(f"mass_{state}", k.MASS))
    ]
    rows = [
        [*cells, *(cell for body in bodies.values() for cell in (body.profiles[kind].area, body.masses[own].sum()))]
        for kind, cells, own in _by_section(built.layout)
    ]
    total = [*_totals(built.layout), *(cell for body in bodies.values() for cell in (None, body.masses.sum()))]
    return StepTable("frame_built", msg("frame.table.quantities"), (*_LEADING, *columns), rows, total)


def _areas(layout: Layout, areas: Array) -> StepTable:
    moments, rows = areas * layout.solid.centres[:, 2], []
    for _, cells, own in _by_section(layout):
        area, moment = areas[own].sum(), moments[own].sum()
        rows.append([*cells, area / cells[2], area, moment / area if area > 0 else None])
    columns = (_column("breadth", k.LENGTH), _column("projected_area", k.AREA), _column("centroid", k.LENGTH))
    total = [*_totals(layout), None, areas.sum(), moments.sum() / areas.sum()]
    return StepTable("frame_face", msg("frame.table.areas"), (*_LEADING, *columns), rows, total)


def _reactions(layout: Layout, step: str, rated: dict[str, Any], situation: str) -> StepTable:
    state = rated["state"]
    sizes = np.linalg.norm(state.reactions, axis=1)
    supports = np.flatnonzero(sizes > 1e-6 * sizes.max())
    shown = np.sort(supports[np.argsort(-sizes[supports], kind="stable")[:_MOST_SUPPORTS]])
    forces = np.where(np.abs(state.reactions) > 1e-6 * sizes.max(), state.reactions, 0)
    rows: list[list[Any]] = [[layout.node_names[node], *forces[node], sizes[node]] for node in shown]
    if rest := np.setdiff1d(supports, shown).tolist():
        rows.append([msg("frame.column.others", count=len(rest)), *forces[rest].sum(axis=0), None])
    sums = np.where(np.abs(forces.sum(axis=0)) > 1e-5 * sizes.max(), forces.sum(axis=0), 0)
    columns = (_column("node"), *(StepColumn("", k.FORCE, f"R_{axis}") for axis in "xyz"), _column("size", k.FORCE))
    caption = msg("frame.table.pulls" if situation == "lifting" else "frame.table.reactions", state=state.title)
    return StepTable(step, caption, columns, rows, [msg("frame.column.total"), *sums, float(np.linalg.norm(sums))])


def _member_forces(layout: Layout, step: str, rated: dict[str, Any]) -> StepTable:
    ratios, forces = rated["state_ratios"], rated["state_forces"]
    forces = np.where(np.abs(forces) > 1e-6 * np.abs(forces).max(), forces, 0)
    order = np.argsort(-np.round(ratios / ratios.max(), 8), kind="stable")[:_MOST_MEMBERS]
    rows = [[layout.member_name(int(rated["members"][at])), *forces[:, at], ratios[at]] for at in order]
    columns = [StepColumn("", *FACTS["steel"][name]) for name in FORCES]
    caption = msg("frame.table.member_forces", state=rated["state"].title)
    return StepTable(
        step, caption, (_column("member"), *columns, StepColumn(msg("member.stress_ratio"), k.NUMBER)), rows
    )
