"""One check in its worst condition, as formulas: the rows, the calm day and the doubts of rules/verdicts.py."""

import math
from collections.abc import Mapping, Sequence

import attrs

from designcheck.reports.workbook.operations import first_greatest
from designcheck.reports.workbook.terms import (
    BLANK,
    FALSE,
    Term,
    all_of,
    choose,
    constant,
    function,
    greatest,
    least,
    pick,
)
from designcheck.reports.workbook.wording import RUN_AGAIN
from designcheck.rules.model import CheckRule
from designcheck.rules.verdicts import CALM_MARGIN, Status

ABSENT, NOT_CHECKED, PASS, UNVERIFIED, FAIL = map(int, Status)


@attrs.frozen(eq=False)
class LiveCheck:
    """One check in its worst row. Where `calm` holds, its numbers are those with no waves.

    `parts` has its demand, capacity and factor, and `condition` names its direction and level.
    """

    rule: CheckRule
    row: Term
    status: Term
    utilisation: Term
    essential: Term
    parts: Mapping[str, Term]
    condition: Term
    calm: Term = FALSE


def absent(rule: CheckRule) -> LiveCheck:
    parts = dict.fromkeys(("demand", "capacity", "factor"), BLANK)
    return LiveCheck(rule, constant(0), constant(ABSENT), BLANK, FALSE, parts, constant(""))


def severity(status: Term, utilisation: Term) -> Term:
    rank = choose(status.equals(NOT_CHECKED), 2.5, status)  # worse than a pass
    return rank + choose(utilisation.is_number(), function("ATAN", math.atan, utilisation), math.pi / 2) / 8.0


def worst_row(statuses: Sequence[Term], utilisations: Sequence[Term], *, tidal: bool) -> tuple[Term, Term]:
    """The row whose numbers are shown, and the status."""
    if not statuses[1:]:
        return constant(0), statuses[0]
    worst = first_greatest(list(map(severity, statuses, utilisations)))
    if not tidal:
        return worst, pick(worst, statuses)
    sure = [choose(status.equals(UNVERIFIED), PASS, status).kept() for status in statuses]
    row = first_greatest(list(map(severity, sure, utilisations)))
    return choose(pick(row, statuses).equals(NOT_CHECKED), worst, row).kept(), pick(worst, statuses)


def has_room(utilisations: Sequence[Term]) -> Term:
    """Whether a check's limit is further above its greatest value at these levels than those are apart.

    Between levels that take the same branches it can then only peak below the limit.
    """
    sizes = [choose(each.is_number(), each, 0.0).kept() for each in utilisations]
    return greatest(sizes) * 2.0 - least(sizes) <= 1.0


def with_calm(own: LiveCheck, calm: LiveCheck, sound: Term, words: str, *, whole: bool) -> LiveCheck:
    """`sound` is where the calm day is not refused. Unless it is `whole`, with its ranges, it can only fail."""
    made = (calm.status >= PASS) & (calm.status <= FAIL)
    greater = all_of((calm.utilisation > own.utilisation * CALM_MARGIN, made, own.status > ABSENT))
    counts = greater | (calm.status.equals(FAIL) & ~own.status.equals(FAIL))
    worse = severity(calm.status, calm.utilisation) > severity(own.status, own.utilisation)
    counts = all_of((sound, counts, worse)).kept()
    unknown = calm.status.equals(RUN_AGAIN) & (own.status < FAIL)
    unknown = unknown if whole else unknown | (counts & (calm.status < FAIL))
    return attrs.evolve(
        own,
        status=choose(unknown, RUN_AGAIN, counts, calm.status, own.status).kept(),
        utilisation=choose(counts, calm.utilisation, own.utilisation).kept(),
        parts={key: choose(counts, calm.parts[key], part) for key, part in own.parts.items()},
        condition=choose(counts, words, own.condition),
        calm=counts,
    )


def with_doubt(own: LiveCheck, other: LiveCheck, sound: Term) -> LiveCheck:
    """`other` is the same check in the directions or at the levels that were not typed."""
    open_ = sound & (own.status.equals(PASS) | own.status.equals(ABSENT))
    status = choose(~open_, own.status, other.status > FAIL, RUN_AGAIN, other.status > PASS, UNVERIFIED, own.status)
    return attrs.evolve(own, status=status.kept())
