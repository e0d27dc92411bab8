"""The site: its water and its seabed."""

from typing import ClassVar

from designcheck.formula import Sheet, given, where
from designcheck.reading import kinds as k
from designcheck.records.fields import Given, part, quantity
from designcheck.records.record import Record, record
from designcheck.sea.soil import Soil


@record
class Seabed(Record):
    topic: ClassVar[str] = "site"
    friction: Given = quantity(k.NUMBER, "μ", zero=True, within=(0, 3), usual=(0.05, 1.2))
    allowable_pressure: Given = quantity(k.PRESSURE, "q_a", zero=True, usual=(2e3, 1e7))
    slope: Given = quantity(k.SLOPE, "m", zero=True, within=(0, 2), usual=(0, 0.75), default="0")
    soil: Given = part(Soil)


@record
class Site(Record):
    topic: ClassVar[str] = "site"
    depth: Given = quantity(k.LENGTH, "h_0", required=True, within=(0, 11_000), usual=(0.1, 3000))
    water_density: Given = quantity(k.DENSITY, "ρ", within=(500, 2000), usual=(990, 1100), default="1030 kg/m^3")
    gravity: Given = quantity(k.ACCELERATION, "g", within=(9, 11), default="9.81 m/s^2")
    seabed: Given = part(Seabed, default={})


def declare_depth(s: Sheet) -> None:
    """`depth` is the load case's own: the site's, with the water level."""
    h0, level = s.take("site_depth water_level")
    s.section("site.water", source="geometry")
    h = s.step("depth", where(given(level), h0 + level, h0), "h")
    s.require(h > 0, "dry", at="water_level")
