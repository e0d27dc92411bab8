"""Significant waves as a file lists them."""

import attrs

from designcheck.messages import Text
from designcheck.reading.tables.table import Array

HIGHEST = 30.0  # m: no significant wave has come near it


@attrs.frozen(eq=False)
class Heights:
    """H1/3 and T1/3 in SI units, with NaN where one is missing. `times` are seconds since 1970.

    `dating` is clock, year or none. `observed` has the seconds that each row stands for, where the file gives them.
    """

    file: str
    dating: str
    times: Array
    heights: Array
    periods: Array
    reading: Text
    observed: Array | None = None
    station: str = ""
