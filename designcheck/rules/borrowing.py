"""Coefficients that a ruleset which extends nothing takes from the default one.

Such a ruleset may be a copy of an earlier release's, and so lack the numbers of a later method.
"""

import attrs

from designcheck.formula.sheet import Sheet
from designcheck.messages import joined, msg
from designcheck.reading.numerals import fold
from designcheck.rules.section import Entry, RuleSection


def with_borrowed(section: RuleSection, sheet: Sheet, lender: RuleSection, name: str) -> RuleSection:
    """The section, with the lender's entry for each coefficient that the sheet declares and the section lacks."""
    own, offered = section.groups["coefficients"], lender.groups["coefficients"]
    wanted = [fold(key) for key, step in sheet.steps.items() if step.role == "coefficient"]
    borrowed: dict[str, Entry] = {}
    for key in wanted:
        if key in offered and key not in own and key not in borrowed:
            entry = offered[key]
            source = joined(filter(None, (entry.source, msg("rules.borrowed", ruleset=name))))
            borrowed[key] = attrs.evolve(entry, fields={**entry.fields, "source": source, "clause": None})
            wanted += map(fold, entry.names())
    return attrs.evolve(section, groups={**section.groups, "coefficients": {**own, **borrowed}})
