"""The soil that a pile stands in."""

from typing import ClassVar, Literal

from designcheck.reading import kinds as k
from designcheck.records.fields import choice, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import MaybeQuantity, Plain


@record
class Soil(Record):
    """One uniform layer. `cohesion` is a clay's undrained shear strength."""

    topic: ClassVar[str] = "soil"
    kind: Plain[Literal["sand", "clay"]] = required(choice())
    submerged_unit_weight: MaybeQuantity = quantity(k.UNIT_WEIGHT, "γ′", usual=(3e3, 14e3))
    friction_angle: MaybeQuantity = quantity(k.ANGLE, "φ", within=(0, 1.05), usual=(0.3, 0.88))
    spt_n: MaybeQuantity = quantity(k.NUMBER, "N", usual=(0.5, 100))
    cohesion: MaybeQuantity = quantity(k.PRESSURE, "c_u", usual=(1e3, 1e6))
    subgrade_reaction: MaybeQuantity = quantity(k.UNIT_WEIGHT, "k_h", usual=(2e5, 1e9))
