"""The steps that every element starts from."""

from designcheck.formula import Sheet, given, where
from designcheck.reading.kinds import SLOPE
from designcheck.sea.current_profile import declare_current
from designcheck.sea.design_wave import declare_design_wave
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import declare_regular_wave, declare_wave_period
from designcheck.sea.significant_wave import declare_sea
from designcheck.sea.site import Site
from designcheck.sea.steps import Water


def declare_conditions(s: Sheet) -> None:
    s.typed(Site.seabed.slope)
    declare_depth(s)
    declare_current(s)
    declare_sea(s)
    declare_wave_period(s)
    declare_design_wave(s)
    declare_regular_wave(s)


def declare_depth(s: Sheet) -> None:
    """`depth` is the load case's own: the site's, with the water level."""
    h0, level = Site.depth, LoadCase.water_level
    s.section("site.water", source="geometry")
    h = s.step(Water.depth, where(given(level), h0 + level, h0), "h")
    s.step(Water.wave_slope, Site.seabed.slope, "m", kind=SLOPE)
    s.require(h > 0, "dry", at=(LoadCase.water_level, Site.tide.low))
