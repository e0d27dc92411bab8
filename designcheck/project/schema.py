"""JSON Schemas for editors, drawn from the records' fields."""

from designcheck.project.file import ProjectFile
from designcheck.project.links import Link
from designcheck.reading.specs import Schema
from designcheck.records.record import PartSpec
from designcheck.rules.ruleset import RulesetFile, shipped_names
from designcheck.sea.site import Site

_DRAFT = "http://json-schema.org/draft-07/schema#"
_TARGETS = ("cell", "name")
_NOTES = ("description", "default", "examples")
_WITH_DEPTH = {"type": "object", "required": ["depth"]}
_LINK = {"$ref": "#/definitions/link"}


def project_schema() -> Schema:
    schema = _linkable(PartSpec(ProjectFile).schema())
    schema["definitions"] = {"link": PartSpec(Link).schema() | {"oneOf": [{"required": [key]} for key in _TARGETS]}}
    needed = schema.pop("required")
    alone = {"required": [*needed, "site"], "properties": {"site": _linkable(PartSpec(Site).schema())}}
    shared = {"required": [*needed, "site", "sites"], "properties": {"site": _WITH_DEPTH}}
    apart = {"required": [*needed, "sites"], "properties": {"sites": {"additionalProperties": _WITH_DEPTH}}}
    schema["properties"]["sites"]["minProperties"] = 1
    schema["anyOf"] = [alone, shared, apart, {"required": ["include"]}]
    schema["properties"]["ruleset"]["examples"] = shipped_names()
    return {"$schema": _DRAFT, "title": "designcheck project", **schema}


def ruleset_schema() -> Schema:
    schema = PartSpec(RulesetFile).schema()
    schema["properties"]["extends"]["examples"] = shipped_names()
    return {"$schema": _DRAFT, "title": "designcheck ruleset", **schema}


def _linkable(schema: Schema) -> Schema:
    """The schema, with a link to a workbook allowed wherever a single value is."""
    types = schema.get("type", [])
    if "enum" in schema or {"string", "number", "integer", "boolean"} & set(
        [types] if isinstance(types, str) else types
    ):
        notes = {key: value for key, value in schema.items() if key in _NOTES}
        return notes | {"anyOf": [{key: value for key, value in schema.items() if key not in notes}, _LINK]}
    found = dict(schema)
    for key, inner in schema.items():
        if key in ("anyOf", "allOf"):
            found[key] = list(map(_linkable, inner))
        elif key == "properties":
            found[key] = {name: each if name == "type" else _linkable(each) for name, each in inner.items()}
        elif key in ("items", "additionalProperties", "then") and isinstance(inner, dict):
            found[key] = _linkable(inner)
    return found
