"""An irregular sea, as it is given."""

from typing import ClassVar

from designcheck.formula import Sheet
from designcheck.reading import kinds as k
from designcheck.reading.fields import Given, flag, quantity
from designcheck.reading.records import Record, record
from designcheck.sea.current import TURN


@record
class Sea(Record):
    """With `offshore`, the height is the equivalent deep-water height H0′."""

    topic: ClassVar[str] = "sea"
    significant_height: Given = quantity(k.LENGTH, "H_1/3", required=True, usual=(0.01, 20))
    significant_period: Given = quantity(k.TIME, "T_1/3", required=True, within=(0.01, 1e5), usual=(0.4, 30))
    offshore: Given = flag(default=False)
    direction: Given = quantity(k.ANGLE, "θ_w", signed=True, within=TURN)


def declare_sea(s: Sheet) -> None:
    """`sea_height` and `sea_period` are the significant height and period, typed or measured."""
    s.section("sea.title")
    s.step("sea_height", s["sea_significant_height"], "H_1/3")
    s.step("sea_period", s["sea_significant_period"], "T_1/3")
