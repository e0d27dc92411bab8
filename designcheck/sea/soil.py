"""The soil that a pile stands in."""

from typing import ClassVar

from designcheck.reading import kinds as k
from designcheck.records.fields import Given, choice, quantity
from designcheck.records.record import Record, record


@record
class Soil(Record):
    """One uniform layer. `cohesion` is a clay's undrained shear strength."""

    topic: ClassVar[str] = "soil"
    kind: Given = choice("sand", "clay", required=True)
    submerged_unit_weight: Given = quantity(k.UNIT_WEIGHT, "γ′", usual=(3e3, 14e3))
    friction_angle: Given = quantity(k.ANGLE, "φ", within=(0, 1.05), usual=(0.3, 0.88))
    spt_n: Given = quantity(k.NUMBER, "N", usual=(0.5, 100))
    cohesion: Given = quantity(k.PRESSURE, "c_u", usual=(1e3, 1e6))
    subgrade_reaction: Given = quantity(k.UNIT_WEIGHT, "k_h", usual=(2e5, 1e9))
