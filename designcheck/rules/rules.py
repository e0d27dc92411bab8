"""Checks, ranges and remarks, each by the names of its steps in a model's graph."""

import attrs

from designcheck.messages import Text

SWITCHED_OFF = "-switched-off"  # ends the id of the warning about a check that a ruleset drops


@attrs.frozen(eq=False)
class CheckRule:
    """Its parts are the steps `name.demand`, `.capacity`, `.factor`, `.applies`, `.essential` and `.fails_when`."""

    name: str
    title: Text
    stage: str
    source: Text | None
    basis: str
    failure: Text
    group: str = ""  # the kind of check, by which a verdict says what it covers

    def part(self, part: str) -> str:
        return f"{self.name}.{part}"


@attrs.frozen(eq=False)
class AtBound:
    """The steps that say whether a check holds as it stands, its utilisation, and its utilisation at a bound."""

    holds: str
    utilisation: str
    bounded: str
    members: tuple[tuple[str, str], ...] = ()  # of bounds together: each id, and the step that says if it is tried


@attrs.frozen(eq=False)
class RangeRule:
    """Where the step `applies` holds and `valid` does not, what rests on `affects` is unverified.

    With `bound`, it is about one check, and `valid` says whether that check holds at an unfavourable bound.
    """

    id: str
    valid: str
    applies: str
    affects: tuple[str, ...]
    subject: Text
    typed: str
    message: Text | None
    source: Text | None
    bound: AtBound | None = None


@attrs.frozen(eq=False)
class RemarkRule:
    """`group` is warnings, notes or not_covered. `about` is a step, a check or nothing."""

    id: str
    group: str
    when: str
    about: str
    message: Text
