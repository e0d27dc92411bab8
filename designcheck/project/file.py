"""The keys of a project file."""

from collections.abc import Mapping
from pathlib import Path
from typing import ClassVar

from designcheck.elements.base.element import DEFAULT_RULESET, Element
from designcheck.elements.base.registry import element_type, type_names
from designcheck.formula.sheet import Wording
from designcheck.messages import LANGUAGES, Text, msg, refuse
from designcheck.project.document import DocumentInfo
from designcheck.project.sites import SiteSpec
from designcheck.reading import kinds as k
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.kinds import UNIT_SYSTEMS
from designcheck.reading.nodes import Node, Scalar, as_map
from designcheck.reading.specs import FileSpec, FormatSpec, LaterSpec, Schema, Spec, TextSpec, WordingSpec
from designcheck.records.fields import choice, field, part, quantity
from designcheck.records.record import PartSpec, Record, record, required
from designcheck.records.types import Keys, Maybe, MaybePart, MaybeQuantity, NamedParts, Part, Plain, Typed
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import LIFE, Site

PAPERS = ("A4", "Letter")
INCLUDE = FileSpec((".yaml", ".yml"))


class ElementSpec(Spec):
    """An element of the class that its `type` names."""

    def read(self, node: Node) -> Element:
        if isinstance(node, Scalar) and isinstance(node.value, Element):
            return node.value
        named = as_map(node).get("type")
        if named is None:
            raise refuse("field.missing", node.place, key="type", example=" | ".join(type_names()))
        found: Element = element_type(TextSpec().read(named), named.place).read(as_map(node).without("type"))
        return found

    def schema(self) -> Schema:
        """One branch for each type, so that an editor offers just that type's keys."""
        branches = []
        for name in type_names():
            own = PartSpec(element_type(name)).schema()
            own["properties"]["type"] = {"const": name}
            branches.append({"if": {"properties": {"type": {"const": name}}, "required": ["type"]}, "then": own})
        return {
            "type": "object",
            "required": ["type"],
            "properties": {
                "type": {"description": " / ".join(map(msg("project.type").render, LANGUAGES)), "enum": type_names()}
            },
            "allOf": branches,
        }

    def example(self) -> str:
        return "{type: FrameReef, …}"


@record
class ProjectFile(Record):
    """Each part is read on its own, so that an error in one does not hide those in the others."""

    topic: ClassVar[str] = "project"
    format: Maybe[int] = field(FormatSpec())
    include: Typed[tuple[Path, ...] | None, list[str] | str | None] = field(ListSpec(INCLUDE))  # merged on opening
    title: Typed[Text | None, Wording | None] = field(WordingSpec())
    language: Plain[str] = choice(*LANGUAGES, default="en")
    units: Plain[str] = choice(*UNIT_SYSTEMS, default="kN")
    paper: Plain[str] = choice(*PAPERS, default="A4")
    ruleset: Typed[Node, str] = field(LaterSpec(TextSpec()), default=DEFAULT_RULESET)
    compare: Typed[tuple[Node, ...] | None, list[str] | None] = field(ListSpec(LaterSpec(TextSpec())))
    document: Part[DocumentInfo] = part(DocumentInfo, default={})
    remarks: Typed[Mapping[str, Text] | None, Keys | None] = field(NamedSpec(WordingSpec()))
    service_life: MaybeQuantity = quantity(k.LIFE, **LIFE)
    site: MaybePart[Site] = field(SiteSpec())
    sites: NamedParts[Site] = field(NamedSpec(SiteSpec()))
    load_cases: Typed[Mapping[str, LoadCase], Keys] = required(field(NamedSpec(PartSpec(LoadCase))))
    elements: Typed[Mapping[str, Element], Keys] = required(field(NamedSpec(ElementSpec())))
