"""What a field can stand for."""

import attrs

from designcheck.messages import Text
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import Kind
from designcheck.rules.results import Result


@attrs.frozen
class FieldNumber:
    """`limit` is the value at which a verdict turns, which rounding must not reach or cross."""

    amount: Amount
    limit: float | None = None
    ratio: bool = False  # a utilisation or a safety factor
    verdict: str = attrs.field(default="", eq=False)  # the status that a reader can tell from it


@attrs.frozen
class FieldWord:
    """A status or a choice: `code` as in JSON, and `text` as a report prints it."""

    code: str
    text: Text
    verdict: str = attrs.field(default="", eq=False)


@attrs.frozen
class Blank:
    """A proper name that has no value in this run, such as the utilisation of a check that was not made."""

    kind: Kind | None = None


@attrs.frozen
class BySite:
    """A name whose value differs from one of these sites to another."""

    sites: tuple[str, ...]


@attrs.frozen
class Chapter:
    """A whole chapter of the report."""

    name: str


@attrs.frozen
class FieldWorking:
    """An element's whole working, under the governing ruleset."""

    element: str


@attrs.frozen
class Figures:
    """A result's figure of this name, or all of them."""

    result: Result
    name: str = ""


Insert = Chapter | FieldWorking | Figures
