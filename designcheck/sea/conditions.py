"""The steps that every element starts from."""

from designcheck.formula import Sheet
from designcheck.sea.current import declare_current
from designcheck.sea.design_wave import declare_design_wave
from designcheck.sea.regular_wave import declare_regular_wave, declare_wave_period
from designcheck.sea.sea_state import declare_sea
from designcheck.sea.site import declare_depth


def declare_conditions(s: Sheet) -> None:
    declare_depth(s)
    declare_current(s)
    declare_sea(s)
    declare_wave_period(s)
    declare_design_wave(s)
    declare_regular_wave(s)
