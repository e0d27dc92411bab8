"""JSON Schemas for editors, drawn from the records' fields."""

from designcheck.project.file import ProjectFile
from designcheck.reading.records import PartSpec
from designcheck.reading.specs import Schema
from designcheck.rules.ruleset import RulesetFile, shipped_names

_DRAFT = "http://json-schema.org/draft-07/schema#"


def project_schema() -> Schema:
    schema = PartSpec(ProjectFile).schema()
    schema["properties"]["ruleset"]["examples"] = shipped_names()
    return {"$schema": _DRAFT, "title": "designcheck project", **schema}


def ruleset_schema() -> Schema:
    schema = PartSpec(RulesetFile).schema()
    schema["properties"]["extends"]["examples"] = shipped_names()
    return {"$schema": _DRAFT, "title": "designcheck ruleset", **schema}
