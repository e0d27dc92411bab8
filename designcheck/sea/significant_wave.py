"""A sea's significant height and period, typed, measured or raised by the wind."""

from designcheck.formula import Sheet, constant, given, where
from designcheck.reading import kinds as k
from designcheck.records.record import fields_of
from designcheck.sea.extremes.declaring import declare_observed_sea
from designcheck.sea.load_case import LoadCase
from designcheck.sea.measured_sea import measure_record
from designcheck.sea.sea_state import Sea
from designcheck.sea.site import Site
from designcheck.sea.steps import SeaState, Water
from designcheck.sea.wind_sea import declare_wind_sea


def declare_sea(s: Sheet) -> None:
    """`sea_height` and `sea_period` are the significant height and period, however the sea was given."""
    _declare_record(s)
    measured, Tp, gamma = given(LoadCase.sea.record), LoadCase.sea.peak_period, LoadCase.sea.peak_enhancement
    from_wind, raised = given(LoadCase.sea.fetch), declare_wind_sea(s)
    observed, returned = given(LoadCase.sea.observations), declare_observed_sea(s)
    s.section("sea.title")
    ratio = s.step("period_ratio", 1 - 0.132 * (gamma + 0.2) ** -0.559, "r_T", source="goda", basis="assumed")
    height = where(
        measured,
        s["record_height"],
        from_wind,
        raised.height,
        observed,
        returned.height,
        LoadCase.sea.significant_height,
    )
    s.step(SeaState.height, height, "H_1/3")
    typed = where(observed, returned.period, given(Tp), ratio * Tp, LoadCase.sea.significant_period)
    T = s.step(SeaState.period, where(measured, s["record_period"], from_wind, raised.period, typed), "T_1/3")
    s.step(SeaState.peak_period, where(given(Tp), Tp, T / ratio), "T_p", source="goda", basis="assumed")
    s.results((SeaState.height, SeaState.period))
    _declare_encounter(s)


def _declare_encounter(s: Sheet) -> None:
    """The chance that the sea is met or exceeded at least once in the service life."""
    s.section("site.design_sea", source="manual", basis="second-hand")
    year = constant("1 year", k.LIFE)
    chance = 1 - (1 - year / LoadCase.sea.return_period) ** (Site.service_life / year)
    s.step(SeaState.encounter, chance, "E")
    s.results((SeaState.encounter,))


def _declare_record(s: Sheet) -> None:
    s.section("sea.measured", source="sea.up_crossing")
    path, unit, column = LoadCase.sea.record, LoadCase.sea.unit, LoadCase.sea.column
    step = LoadCase.sea.sampling_interval
    options = {"unit": unit, "column": column, "step": step}
    found = s.solve(SeaState.record, measure_record, {"path": path, **options}, optional=options)
    s.output(SeaState.record_duration, found, k.TIME, "t_r", key="duration")
    s.output("record_waves", found, k.NUMBER, "N_r", key="waves")
    height, period = (fields_of(Sea)[key].spec for key in ("significant_height", "significant_period"))
    H = s.output("record_height", found, k.LENGTH, "H_1/3", key="significant_height", spec=height)
    s.output("record_period", found, k.TIME, "T_1/3", key="significant_period", spec=period)
    s.output(SeaState.record_maximum_height, found, k.LENGTH, "H_max,r", key="maximum_height")
    s.output(SeaState.record_trough, found, k.LENGTH, "η_t,r", key="trough")
    s.output("record_skewness", found, k.NUMBER, "√β_1", key="skewness")
    s.output("record_kurtosis", found, k.NUMBER, "β_2", key="kurtosis")
    s.require(~given(path) | (Water.depth >= H), "record_too_high", at=LoadCase.sea.record)
    s.results("record_waves record_height record_period record_maximum_height record_skewness record_kurtosis")
