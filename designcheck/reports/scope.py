"""What a verdict covers, in the sentences that stand beside it."""

from collections.abc import Iterable

from designcheck.messages import Text, joined, msg
from designcheck.reports import summary
from designcheck.rules.results import Result
from designcheck.rules.rules import SWITCHED_OFF


def _subject(found: summary.Found) -> Text:
    rule = found.check.rule
    return msg(f"scope.group.{rule.group}") if rule.group else rule.title


def _listed(items: Iterable[Text]) -> Text:
    *first, last = items
    return msg("scope.and", first=joined(first), last=last) if first else last


def covered(results: list[Result]) -> Text | None:
    """The kinds of check that were made: "stability and strength"."""
    subjects = dict.fromkeys(map(_subject, summary.made(results)))
    return _listed(subjects) if subjects else None


def switched_off(results: list[Result]) -> list[tuple[str, Text]]:
    """Each element and check that the ruleset drops."""
    found = (
        (result.element, rule.title)
        for result in results
        for rule in result.model.checks
        if any(each.id == f"{rule.name}{SWITCHED_OFF}" for each in result.warnings)
    )
    return list(dict.fromkeys(found))


def sentences(results: list[Result]) -> Text:
    """What was checked and what was not, for a page that has no other room for it."""
    made = covered(results)
    return joined(filter(None, (made and msg("scope.covers", subjects=made), not_covered(results))), "space")


def not_covered(results: list[Result]) -> Text | None:
    """A sentence on what was left out. It names a whole kind of check where an element had none of that kind."""
    made = {(found.result.element, _subject(found)) for found in summary.made(results)}
    made_somewhere = {(found.result.element, found.check.name) for found in summary.made(results)}
    elements: dict[Text, dict[str, None]] = {}
    for found in summary.left_out(results):
        whole = found.check.rule.group and (found.result.element, _subject(found)) not in made
        subject = msg(f"scope.title.{found.check.rule.group}") if whole else found.check.rule.title
        if (found.result.element, found.check.name) in made_somewhere:
            subject = msg("scope.in_some_cases", title=subject)
        elements.setdefault(subject, {})[found.result.element] = None
    for element, title in switched_off(results):
        elements.setdefault(title, {})[element] = None
    everyone = len({result.element for result in results})
    named = [
        subject if len(names) == everyone else msg("scope.of", subject=subject, elements=joined(names))
        for subject, names in elements.items()
    ]
    return msg(f"scope.left_out.{'several' if named[1:] else 'one'}", subjects=_listed(named)) if named else None
