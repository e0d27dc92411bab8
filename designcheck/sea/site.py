"""The site: its water and its seabed."""

from typing import ClassVar

from designcheck.reading import kinds as k
from designcheck.records.fields import part, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import MaybePart, MaybeQuantity, Part, Quantity
from designcheck.sea.soil import Soil


@record
class Seabed(Record):
    topic: ClassVar[str] = "site"
    friction: MaybeQuantity = quantity(k.NUMBER, "μ", zero=True, within=(0, 3), usual=(0.05, 1.2))
    allowable_pressure: MaybeQuantity = quantity(k.PRESSURE, "q_a", zero=True, usual=(2e3, 1e7))
    slope: Quantity = quantity(k.SLOPE, "m", zero=True, within=(0, 2), usual=(0, 0.75), default="0")
    soil: MaybePart[Soil] = part(Soil)


@record
class Site(Record):
    """The water and the seabed. `depth` is below the level that a load case's `water_level` is measured from."""

    topic: ClassVar[str] = "site"
    holds_inputs: ClassVar[bool] = True
    depth: Quantity = required(
        quantity(k.LENGTH, "h_0", within=(0, 11_000), usual=(0.1, 3000), input_name="site_depth")
    )
    water_density: Quantity = quantity(k.DENSITY, "ρ", within=(500, 2000), usual=(990, 1100), default="1030 kg/m^3")
    gravity: Quantity = quantity(k.ACCELERATION, "g", within=(9, 11), default="9.81 m/s^2")
    seabed: Part[Seabed] = part(Seabed, default={})
