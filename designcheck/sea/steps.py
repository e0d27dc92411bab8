"""The steps that every element starts from, as terms for its formulas. `declare_conditions` declares them.

The inputs are terms too: `Site.water_density`, `LoadCase.current.speed`.
"""

from designcheck.formula.nodes import Name


class Water:
    """The water and its current, in one load case."""

    depth = Name("depth")  # the site's, with the water level
    direction = Name("direction")  # the one that is being checked
    crossing_angle = Name("crossing_angle")  # the current's direction less the waves', given where they differ
    current_exponent = Name("current_exponent")
    wave_slope = Name("wave_slope")  # the seabed's, as the breaking of waves takes it


class Waves:
    """The regular wave that an element is checked with. Its steps lack an input unless `present` holds."""

    present = Name("waves")
    height = Name("regular_height")
    period = Name("regular_period")
    angular_frequency = Name("angular_frequency")
    wavenumber = Name("wavenumber")  # the linear wave's, under every theory
    length = Name("wavelength")
    linear_length = Name("linear_wavelength")
    deep_length = Name("deep_wavelength")
    crest = Name("crest_height")
    trough = Name("trough_depth")
    celerity = Name("celerity")
    theory = Name("theory")
    linear = Name("linear")
    solved = Name("steady_wave")
    near_breaking = Name("near_breaking")
    breaks = Name("wave_breaks")  # `breaking` is given, or the highest wave is near breaking. False with no waves.
    highest_steady = Name("highest_steady_wave")
    breaking_limit = Name("breaking_limit")


class SeaState:
    """An irregular sea, typed or measured."""

    height = Name("sea_height")  # H1/3 as it was given, which may be offshore
    period = Name("sea_period")
    encounter = Name("encounter_probability")
    peak_period = Name("jonswap_period")
    site_height = Name("site_significant_height")
    maximum_height = Name("maximum_wave_height")
    maximum_ratio = Name("maximum_wave_ratio")
    record = Name("surface_record")
    record_duration = Name("record_duration")
    record_trough = Name("record_trough")
    record_maximum_height = Name("record_maximum_height")
