"""A frame's sections, nodes and members as tables for a report's design conditions."""

from collections.abc import Iterable
from typing import Any

from designcheck.elements.base.element import InputTable
from designcheck.elements.frame_reef.layout import Layout
from designcheck.elements.frame_reef.sections import SIZES, Section
from designcheck.mechanics.frame.profiles import Profile
from designcheck.messages import Text, joined, msg
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount
from designcheck.records.record import fields_of

_LISTED_SINGLY = 24


def tables_of(layout: Layout, language: str, units: str) -> list[InputTable]:
    def words(cell: Any) -> str:
        if isinstance(cell, Amount):
            return cell.number(units)
        return str(cell.render(language, units) if isinstance(cell, Text) else cell)

    def table(title: str, columns: dict[str, k.Kind | None], rows: Iterable[Iterable[Any]]) -> InputTable:
        header = [
            words(msg(f"frame.column.{key}")) + (f" [{kind.label(units)}]" if kind else "")
            for key, kind in columns.items()
        ]
        amounts = (
            [Amount(float(cell), kind) if kind else cell for cell, kind in zip(row, columns.values(), strict=True)]
            for row in rows
        )
        return words(msg(f"frame.table.{title}")), header, [list(map(words, row)) for row in amounts]

    properties = {"area": k.SECTION_AREA, "Iy": k.SECOND_MOMENT, "Iz": k.SECOND_MOMENT, "J": k.SECOND_MOMENT}
    sections = zip(layout.sections.items(), layout.solid.profiles, strict=True)
    place = {"x": k.LENGTH, "y": k.LENGTH, "z": k.LENGTH}
    lengths = {"length": k.LENGTH, "net_length": k.LENGTH}
    members = "braced_members" if layout.braced else "members"
    return [
        table("sections", {"section": None, "shape": None, **properties}, (_section(*a, b) for a, b in sections)),
        table("nodes", {"node": None, **place, "foot": None}, _nodes(layout)),
        table(members, {"member": None, "section": None, "ends": None, **lengths}, _members(layout)),
    ]


def section_name(name: str) -> Text | str:
    return name or msg("frame.common_section")


def _section(name: str, section: Section, profile: Profile) -> list[Any]:
    parts: list[Any] = [msg(f"frame.option.{section.material}"), msg(f"frame.option.{section.shape}")]
    sizes = (key for key in (*SIZES, "cover") if section.raw(key))
    parts += (f"{fields_of(Section)[key].symbol} = {section.raw(key).text}" for key in sizes)
    parts += [msg(f"frame.option.{section.inside}")] if section.inside else []
    parts += [f"{section.bars} × {section.raw('bar').text}"] if section.bars else []
    if hoops := section.stirrups:
        parts.append(msg("frame.stirrups", bar=hoops.raw("bar").text, spacing=hoops.raw("spacing").text))
    return [section_name(name), joined(parts), profile.area, *profile.inertia, profile.torsion]


def _nodes(layout: Layout) -> Iterable[list[Any]]:
    for index, (name, point) in enumerate(zip(layout.node_names, layout.points, strict=True)):
        yield [name, *point, msg("common.yes") if index in layout.solid.footprint.nodes else ""]


def _members(layout: Layout) -> Iterable[list[Any]]:
    """In a large frame, members that differ only in their place share a row."""
    rows = list(_each_member(layout))
    if len(rows) <= _LISTED_SINGLY:
        return rows
    alike: dict[tuple[Any, ...], list[list[Any]]] = {}
    for row, piece in zip(rows, layout.pieces, strict=True):
        key = (piece.kind, piece.pinned, piece.rotation, piece.buckling_length, *(round(each, 4) for each in row[3:]))
        alike.setdefault(key, []).append(["–".join(layout.node_names[end] for end in piece.ends), *row[1:]])
    return [[joined(row[0] for row in group), *group[0][1:]] for group in alike.values()]


def _each_member(layout: Layout) -> Iterable[list[Any]]:
    solid, names = layout.solid, list(layout.sections)
    for index, piece in enumerate(layout.pieces):
        ends = [msg("frame.option.pinned" if piece.pinned else "frame.option.rigid")]
        ends += [msg("frame.turned", angle=Amount(piece.rotation, k.ANGLE))] if piece.rotation else []
        ends += [msg("frame.buckles_over", length=Amount(piece.buckling_length, k.LENGTH))] * bool(
            piece.buckling_length
        )
        section = section_name(names[solid.kinds[index]])
        yield [layout.member_name(index), section, joined(ends), solid.lengths[index], solid.net_lengths[index]]
