"""A breaking wave's front, as it is given."""

from typing import ClassVar

from designcheck.reading import kinds as k
from designcheck.records.fields import quantity
from designcheck.records.record import Switch, record
from designcheck.records.types import MaybeQuantity


@record
class Breaking(Switch):
    """What is left out is worked out from the wave, or taken from the ruleset."""

    topic: ClassVar[str] = "breaking"
    celerity: MaybeQuantity = quantity(k.SPEED, "C", usual=(0.3, 40))
    crest_height: MaybeQuantity = quantity(k.LENGTH, "η", usual=(0.01, 30))
    curling_factor: MaybeQuantity = quantity(k.NUMBER, "λ", within=(0, 1))
    front_angle: MaybeQuantity = quantity(k.ANGLE, "θ_f", within=(0, 1.5708))
