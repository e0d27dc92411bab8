"""A commented project to start from, for each type of element."""

import re
from pathlib import Path

from designcheck.elements.base.inputs import SETTINGS
from designcheck.elements.base.registry import BUILT_IN, element_type
from designcheck.messages import LANGUAGES
from designcheck.records.record import fields_of, label_of

ELEMENTS = Path(__file__).parents[1] / "elements"
# A template's comment is `# English | 日本語`.
_COMMENT = re.compile(r"(?<=# )(.*) \| (.*)$", re.MULTILINE)


def starting_project(type_name: str, language: str = "en") -> str:
    """A firm's element may have a class attribute `example`: a project's text. Without one, its fields are listed."""
    cls = element_type(type_name)
    if cls.__name__ in BUILT_IN:
        text = (ELEMENTS / BUILT_IN[cls.__name__] / "example.yaml").read_text("utf-8")
    else:
        text = getattr(cls, "example", None) or _from_fields(cls, language)
    text = _COMMENT.sub(lambda match: match[1 + LANGUAGES.index(language)], text)
    return re.sub(r"(?m)^language: en", f"language: {language}", text)


def _from_fields(cls: type, language: str) -> str:
    lines = [
        f"    {'' if field.required else '# '}{name}: {field.spec.example()}  # {label_of(cls, name).render(language)}"
        for name, field in fields_of(cls).items()
        if name not in SETTINGS
    ]
    head = [
        "format: 1",
        "language: en",
        "# ruleset: rules.yaml",
        "site: {depth: 10 m}",
        "load_cases:",
        "  tide: {current: 0.5 m/s}",
        "elements:",
    ]
    return "\n".join([*head, "  first:", f"    type: {cls.__name__}", *lines, ""])
