"""A sea that is the return value of observations, as steps of the working."""

from pathlib import Path
from typing import NamedTuple

import attrs

from designcheck.formula import Expr, Sheet, Solution, given
from designcheck.messages import InputError, Location, msg
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount
from designcheck.records.record import fields_of
from designcheck.sea.extremes.analysis import analyse
from designcheck.sea.extremes.storms import YEAR
from designcheck.sea.load_case import LoadCase
from designcheck.sea.sea_state import Sea

STATISTICS, RETURN_VALUE = "wave_statistics", "return_wave"


class ObservedSea(NamedTuple):
    height: Expr
    period: Expr


def declare_observed_sea(s: Sheet) -> ObservedSea:
    sea = LoadCase.sea
    s.section("extremes.title", source="extremes.method", basis="second-hand")
    options = {"threshold": sea.threshold, "keep_above": sea.keep_above, "observed": sea.years}
    options |= {"column": sea.column, "unit": sea.unit}
    fitted = s.solve(STATISTICS, fit_observations, {"paths": sea.observations, **options}, optional=options)
    s.output("observed_time", fitted, k.LIFE, "K")
    s.output("observed_share", fitted, k.PERCENT, auxiliary=True)
    s.output("observed_season", fitted, k.PERCENT, auxiliary=True)
    s.output("extreme_law_fits", fitted, None, auxiliary=True)
    A, B = s.output("extreme_scale", fitted, k.LENGTH, "A_e"), s.output("extreme_location", fitted, k.LENGTH, "B_e")
    found = s.solve(RETURN_VALUE, return_wave, {"fitted": fitted, "return_period": sea.return_period})
    y = s.output("reduced_variate", found, k.NUMBER, "y_R", key="reduced")
    typed = fields_of(Sea)
    H = s.step("return_height", A * y + B, "H_R", kind=k.LENGTH, spec=typed["significant_height"].spec)
    T = s.output("return_wave_period", found, k.TIME, "T_R", key="period", spec=typed["significant_period"].spec)
    s.output("return_height_error", found, k.LENGTH, "σ_R", key="standard_error")
    s.results("return_height return_height_error")
    # A ruleset that lacks this coefficient lacks the ranges too, and would pass a sea from any sample.
    limit = s.coefficient("extrapolation_ratio", usual=(1, 100))
    s.require(~given(sea.observations) | given(limit), "needs_rules", at=sea.observations)
    return ObservedSea(H, T)


def fit_observations(
    paths: tuple[Path, ...],
    threshold: float | None,
    keep_above: float | None,
    observed: float | None,
    column: float | None,
    unit: str | None,
) -> Solution:
    found = analyse(paths, threshold, keep_above, observed and observed / YEAR, int(column) if column else None, unit)
    values = {
        "analysis": found,
        "observed_time": found.years * YEAR,
        "observed_share": found.peaks.share,
        "observed_season": found.peaks.season,
        "extreme_law_fits": found.best.accepted,
        "extreme_scale": found.best.A,
        "extreme_location": found.best.B,
    }
    remark = msg("extremes.fitted", law=found.best.law.title, count=len(found.kept))
    return Solution(values, remark=remark)


def return_wave(fitted: Solution, return_period: float) -> Solution:
    try:
        found = fitted.values["analysis"].return_value(round(return_period / YEAR, 9))
    except InputError as error:
        raise InputError(attrs.evolve(p, place=Location(path=("sea_return_period",))) for p in error.problems) from None
    height, error_of, period = Amount(found.height, k.LENGTH), Amount(found.standard_error, k.LENGTH, 2), found.period
    remark = msg("extremes.returned", years=found.years, height=height, error=error_of, period=Amount(period, k.TIME))
    return Solution(attrs.asdict(found), remark=remark)
