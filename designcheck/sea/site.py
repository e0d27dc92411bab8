"""The site: its water, its tide and its seabed."""

from collections.abc import Iterator
from typing import Any, ClassVar

from designcheck.formula.sheet import Wording
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.reading.specs import WordingSpec
from designcheck.records.fields import field, part, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.series import series
from designcheck.records.types import MaybePart, MaybeQuantity, MaybeSeries, Part, Quantity, Typed
from designcheck.sea.soil import MOST_LAYERS, Soil

LIFE: dict[str, Any] = {"zero": True, "within": (0, 3.2e10), "usual": (8e4, 3.2e9)}


@record
class Seabed(Record):
    """A slope that is left out is worked as level. `typed_seabed_slope` tells the two apart."""

    topic: ClassVar[str] = "site"
    friction: MaybeQuantity = quantity(k.NUMBER, "μ", zero=True, within=(0, 3), usual=(0.05, 1.2))
    allowable_pressure: MaybeQuantity = quantity(k.PRESSURE, "q_a", zero=True, usual=(2e3, 1e7))
    slope: Quantity = quantity(k.SLOPE, "m", zero=True, within=(0, 2), usual=(0, 0.75), default="0")
    soil: MaybeSeries[Soil] = series(Soil, noun="soil.layer", most=MOST_LAYERS, first_stands_in=True)


@record
class Tide(Record):
    """The highest and the lowest water level, above the datum of the site's `depth`."""

    topic: ClassVar[str] = "site"
    high: Quantity = required(quantity(k.LENGTH, "HWL", signed=True, within=(-100, 100), usual=(-20, 20)))
    low: Quantity = required(quantity(k.LENGTH, "LWL", signed=True, within=(-100, 100), usual=(-20, 20)))

    def problems(self) -> Iterator[Problem]:
        if self.si("high") < self.si("low"):
            yield Problem(msg("site.tide_order"), self.place_of("high"))


@record
class Site(Record):
    """The water and the seabed. `depth` is below the datum that `tide` and `water_level` are measured from."""

    topic: ClassVar[str] = "site"
    holds_inputs: ClassVar[bool] = True
    description: Typed[Text | None, Wording | None] = field(WordingSpec())
    depth: Quantity = required(
        quantity(k.LENGTH, "h_0", within=(0, 11_000), usual=(0.1, 3000), input_name="site_depth")
    )
    tide: MaybePart[Tide] = part(Tide, input_name="site_tide")
    water_density: Quantity = quantity(k.DENSITY, "ρ", within=(500, 2000), usual=(990, 1100), default="1030 kg/m^3")
    gravity: Quantity = quantity(k.ACCELERATION, "g", within=(9, 11), default="9.81 m/s^2")
    seabed: Part[Seabed] = part(Seabed, default={})
    service_life: MaybeQuantity = quantity(k.LIFE, "t_L", input_name="project_service_life", **LIFE)
