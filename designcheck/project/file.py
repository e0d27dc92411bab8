"""The keys of a project file."""

from typing import ClassVar

from designcheck.elements.base.element import DEFAULT_RULESET, Element
from designcheck.elements.base.registry import element_type, type_names
from designcheck.messages import LANGUAGES, msg, refuse
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.kinds import UNIT_SYSTEMS
from designcheck.reading.nodes import Node, Scalar, as_map
from designcheck.reading.specs import FileSpec, FormatSpec, LaterSpec, Schema, Spec, TextSpec, WordingSpec
from designcheck.records.fields import Given, choice, field, part, text
from designcheck.records.record import PartSpec, Record, record
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site

PAPERS = ("A4", "Letter")


@record
class DocumentInfo(Record):
    topic: ClassVar[str] = "project"
    number: Given = text()
    revision: Given = text()
    date: Given = text()
    client: Given = text()
    location: Given = text()
    firm: Given = text()
    logo: Given = field(FileSpec((".png", ".jpg", ".jpeg")))
    prepared_by: Given = text()
    checked_by: Given = text()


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
    format: Given = field(FormatSpec())
    title: Given = field(WordingSpec())
    language: Given = choice(*LANGUAGES, default="en")
    units: Given = choice(*UNIT_SYSTEMS, default="kN")
    paper: Given = choice(*PAPERS, default="A4")
    ruleset: Given = field(LaterSpec(TextSpec()), default=DEFAULT_RULESET)
    compare: Given = field(ListSpec(LaterSpec(TextSpec())))
    document: Given = part(DocumentInfo, default={})
    site: Given = part(Site, required=True)
    load_cases: Given = field(NamedSpec(PartSpec(LoadCase)), required=True)
    elements: Given = field(NamedSpec(ElementSpec()), required=True)
