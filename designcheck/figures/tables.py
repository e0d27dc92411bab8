"""A table of the working as data, in SI units. It is put into a language and units only when it is printed."""

from collections.abc import Sequence

import attrs

from designcheck.figures.marks import Words
from designcheck.reading.kinds import Kind


@attrs.frozen
class StepColumn:
    """The cells of a column with a `kind` are numbers in SI units. Those of any other are words."""

    title: Words
    kind: Kind | None = None
    symbol: str = ""


@attrs.frozen(eq=False)
class StepTable:
    """It is printed with the step named in `step`. None is an empty cell, and `total` is a last row of sums."""

    step: str
    caption: Words
    columns: Sequence[StepColumn]
    rows: Sequence[Sequence[Words | float | None]]
    total: Sequence[Words | float | None] = ()
