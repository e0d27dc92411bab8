"""A regular wave, as it is given."""

from typing import ClassVar

from designcheck.reading import kinds as k
from designcheck.records.fields import Given, choice, quantity
from designcheck.records.record import Record, record
from designcheck.sea.current import TURN

THEORIES = ("linear", "stokes3", "stokes5", "stream", "auto")


@record
class Wave(Record):
    """With no theory, the ruleset chooses one for each element. `auto` takes the simplest that suits the wave."""

    topic: ClassVar[str] = "wave"
    height: Given = quantity(k.LENGTH, "H", required=True, zero=True, usual=(0.01, 35))
    period: Given = quantity(k.TIME, "T", required=True, within=(0.01, 1e5), usual=(0.4, 40))
    theory: Given = choice(*THEORIES)
    direction: Given = quantity(k.ANGLE, "θ_w", signed=True, within=TURN)
