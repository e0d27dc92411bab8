"""What a verdict covers, in the sentences that stand beside it."""

from collections.abc import Iterable

from designcheck.messages import Text, joined, msg
from designcheck.reports import summary
from designcheck.rules.results import Result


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


def not_covered(results: list[Result]) -> Text | None:
    """A sentence on what was left out. It names a whole kind of check where an element had none of that kind."""
    made = {(found.result.element, _subject(found)) for found in summary.made(results)}
    elements: dict[Text, dict[str, None]] = {}
    for found in summary.left_out(results):
        whole = found.check.rule.group and (found.result.element, _subject(found)) not in made
        subject = msg(f"scope.title.{found.check.rule.group}") if whole else found.check.rule.title
        elements.setdefault(subject, {})[found.result.element] = None
    everyone = len({result.element for result in results})
    named = [
        subject if len(names) == everyone else msg("scope.of", subject=subject, elements=joined(names))
        for subject, names in elements.items()
    ]
    return msg(f"scope.left_out.{'several' if named[1:] else 'one'}", subjects=_listed(named)) if named else None
