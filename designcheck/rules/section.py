"""A ruleset's rules for one type of element, merged over those that it extends."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import attrs

from designcheck.formula.sheet import cited
from designcheck.messages import Location, Text, is_known, joined, msg, refuse
from designcheck.reading import limits
from designcheck.reading.nodes import Scalar
from designcheck.reading.numerals import fold
from designcheck.records.record import Record

GROUPS = ("coefficients", "checks", "ranges", "warnings", "notes", "not_covered")
_ORIGIN = ("source", "clause", "basis")
# What belonged to the old value of a field, and goes when that is replaced.
_DROPS = {
    **dict.fromkeys(("value", "table"), ("value", "table", "of", *_ORIGIN, "valid", "message", "notes", "confirmed")),
    **dict.fromkeys(("demand", "capacity"), (*_ORIGIN, "valid", "message", "notes")),
    "factor": _ORIGIN,
    "source": _ORIGIN,
    "valid": ("message",),
    "affects": ("bound", "note"),
    "bound": ("affects", "message", "note"),
    "fails_when": ("failure",),
}


@attrs.frozen(eq=False)
class Entry:
    """A coefficient, check, range or note with all its fields. `override` marks a value from a project.

    `former` is the entry whose value it replaced. A `layer` is greater than those that it was laid over.
    """

    name: str
    place: Location
    fields: Mapping[str, Any]
    override: bool = False
    former: "Entry | None" = None
    layer: int = 0

    def __getitem__(self, key: str) -> Any:
        return self.fields.get(key)

    def names(self) -> list[str]:
        """The words in a coefficient's formulas and messages."""
        nodes = [self["value"], self["of"], self["valid"], *(each for point in self["table"] or () for each in point)]
        texts = [str(node.value) for node in nodes if isinstance(node, Scalar)]
        texts += (each.template() for each in (self["message"], *(self["notes"] or ())) if each)
        return re.findall(r"\w+", " ".join(texts))

    @property
    def source(self) -> Text | None:
        source: Text | None = self["source"]
        if origin := getattr(self["value"], "origin", None):
            source = joined(filter(None, (source, origin)))
        return cited(source, self["clause"]) if source and self["clause"] else source


@attrs.frozen(eq=False)
class RuleSection:
    groups: Mapping[str, Mapping[str, Entry]] = attrs.Factory(lambda: {group: {} for group in GROUPS})
    files: Mapping[Path, bytes] = attrs.Factory(dict)

    def __getitem__(self, group: str) -> list[Entry]:
        return list(self.groups[group].values())

    def merged(
        self, group: str, typed: Mapping[str, Record], sources: Mapping[str, Text], *, override: bool = False
    ) -> "RuleSection":
        """This section with these entries over its own, field by field."""
        entries = dict(self.groups[group])
        layer = 1 + max((entry.layer for entry in entries.values()), default=0) if typed else 0
        for name, record in typed.items():
            new = {key: record.raw(key) for key in record.places}
            if "source" in new:
                new["source"] = _source(new["source"], sources)
            old = entries.get(fold(name), Entry(name, record.place, {}))
            dropped = {gone for key in new for gone in _DROPS.get(key, ())}
            kept = {key: value for key, value in old.fields.items() if key not in dropped}
            history = (old, layer) if "value" in dropped else (old.former, old.layer)
            entries[fold(name)] = Entry(old.name, record.place, kept | new, override, *history)
            if len(entries) > limits.RULES:
                raise refuse("rules.too_many", record.place, group=group, limit=limits.RULES)
        return attrs.evolve(self, groups={**self.groups, group: entries})


def _source(typed: Text, sources: Mapping[str, Text]) -> Text:
    """A key of the ruleset's `sources` or of the built-in ones, or else the words themselves."""
    key = fold(typed.template())
    return sources.get(key) or (msg(f"source.{key}") if is_known(f"source.{key}") else typed)
