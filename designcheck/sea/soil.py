"""The soil under the seabed."""

from collections.abc import Iterator, Sequence
from typing import ClassVar, Literal, Self

from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import MaybeQuantity, Plain

MOST_LAYERS = 30


@record
class Soil(Record):
    """One uniform layer. With no `thickness` it goes down without end. `cohesion` is a clay's undrained strength."""

    topic: ClassVar[str] = "soil"
    kind: Plain[Literal["sand", "clay"]] = required(choice())
    thickness: MaybeQuantity = quantity(k.LENGTH, "d", within=(0, 1000), usual=(0.05, 200))
    submerged_unit_weight: MaybeQuantity = quantity(k.UNIT_WEIGHT, "γ′", usual=(3e3, 14e3))
    friction_angle: MaybeQuantity = quantity(k.ANGLE, "φ", within=(0, 1.05), usual=(0.3, 0.88))
    spt_n: MaybeQuantity = quantity(k.NUMBER, "N", zero=True, usual=(0.5, 100))
    cohesion: MaybeQuantity = quantity(k.PRESSURE, "c_u", usual=(1e3, 1e6))
    strain_50: MaybeQuantity = quantity(k.NUMBER, "ε_50", within=(0, 0.2), usual=(0.002, 0.04))
    subgrade_reaction: MaybeQuantity = quantity(k.UNIT_WEIGHT, "k_h", usual=(2e5, 1e9))

    @classmethod
    def problems_in_series(cls, entries: Sequence[Self]) -> Iterator[Problem]:
        for layer in entries[:-1]:
            if layer.raw("thickness") is None:
                yield Problem(msg("soil.needs_thickness"), layer.place)
