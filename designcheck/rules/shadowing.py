"""A coefficient that a user typed, and that an inherited one cuts off from the value it was meant for.

A project may type `CD_angular` under a firm's ruleset that sets `CD` outright. The checks are then made again with
`CD` as it follows from `CD_angular`.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path

import attrs

from designcheck.messages import msg
from designcheck.reading.numerals import fold
from designcheck.rules.ruleset import SHIPPED
from designcheck.rules.section import Entry, RuleSection


def with_shadows(section: RuleSection) -> RuleSection:
    """The section, with a warning and a bound for each coefficient that cuts off another."""
    ranges, warnings = dict(section.groups["ranges"]), dict(section.groups["warnings"])
    for entry, former, typed in _shadows(section.groups["coefficients"]):
        id, words = f"{entry.name}-is-inherited", {"name": entry.name, "typed": typed.name}
        message = msg("rules.shadowed", file=Path(entry.place.file).name, **words)
        bound = {"bound": ({entry.name: former["value"]},), "message": msg("rules.shadow_fails", **words)}
        ranges[fold(id)] = Entry(id, entry.place, bound)
        warnings[fold(id)] = Entry("unused-override", entry.place, {"about": entry.name, "message": message})
    return attrs.evolve(section, groups={**section.groups, "ranges": ranges, "warnings": warnings})


def _shadows(entries: Mapping[str, Entry]) -> Iterator[tuple[Entry, Entry, Entry]]:
    """Each such coefficient, what it was before, and the one that it cuts off."""
    for entry in entries.values():
        former = entry.former
        while former:
            named = (entries.get(fold(name)) for name in former.names()) if former["value"] else ()
            later = [each for each in named if each and _is_typed_later(each, entry)]
            if cut := next((each for each in later if fold(each.name) not in _sources(entry, entries)), None):
                yield entry, former, cut
                break
            former = former.former


def _is_typed_later(typed: Entry, other: Entry) -> bool:
    if typed.layer < other.layer or typed.place.file == other.place.file:
        return False
    return not Path(typed.place.file).is_relative_to(SHIPPED)


def _sources(entry: Entry, entries: Mapping[str, Entry]) -> list[str]:
    """The coefficients that one rests on."""
    found = [fold(entry.name)]
    for key in found:
        found += (name for name in map(fold, entries[key].names()) if name in entries and name not in found)
    return found
