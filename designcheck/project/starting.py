"""A commented project to start from, for each type of element."""

import re
from pathlib import Path

from designcheck.elements.base.inputs import SETTINGS
from designcheck.elements.base.registry import element_type
from designcheck.messages import LANGUAGES
from designcheck.records.record import fields_of, label_of

# An example's comment is `# English | 日本語`.
_COMMENT = re.compile(r"(?<=# )(.*) \| (.*)$", re.MULTILINE)


def starting_project(type_name: str, language: str = "en") -> str:
    """The element's own `example`. Without one, its fields are listed."""
    cls = element_type(type_name)
    example = vars(cls).get("example")  # a base class's would name the wrong type
    text = example.read_text("utf-8") if isinstance(example, Path) else example or _from_fields(cls, language)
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
