"""Onaka and Horisawa's field case. Their figures come from one random record, so they are matched loosely."""

from functools import cache

import pytest

from designcheck import MooredBuoy, Sea, Site, Wave
from tests.support import example_run, reference


@cache
def field(depth, length):
    gauge, line = {"tolerance": "5 %"}, {"length": f"{length} m"}
    keys = {"wave_gauge": gauge, "mooring": {"line": line}, "coefficients": {"least_waves": 1000}}
    buoy = MooredBuoy(position="submerged", shape="sphere", diameter="0.74 m", mass="90 kg", **keys)
    sea = Sea(significant_height="4.6 m", significant_period="9.4 s", duration="1 h")
    return buoy.wave_load(Site(depth=f"{depth} m"), sea).evaluation


@pytest.mark.parametrize("row", reference("buoys.csv"))
def test_reference_responses(row):
    height = f"{row['body_height_m']} m" if row["body_height_m"] else None
    size = {"diameter": f"{row['diameter_m']} m", "height": height, "mass": f"{row['mass_kg']} kg"}
    line = {"length": f"{row['line_m']} m"}
    buoy = MooredBuoy(position="submerged", shape=row["shape"], mooring={"line": line}, **size)
    site = Site(depth=f"{row['depth_m']} m", water_density=f"{row['rho_kg_m3']} kg/m^3")
    load = buoy.wave_load(site, Wave(height=f"{row['height_m']} m", period=f"{row['period_s']} s"))
    assert load.natural_period.m_as("s") == pytest.approx(row["natural_period_s"], rel=1e-5)
    assert load.surge.m_as("m") == pytest.approx(row["surge_m"], rel=0.002)


def test_the_example_has_the_papers_surge_and_fails_on_submergence():
    report = example_run("wave-gauge-buoy")
    swell, storm = report.results
    assert (report.status, swell.status) == ("fail", "pass")
    assert [name for name, check in storm.checks.items() if check.status == "fail"] == ["submergence"]
    assert storm.surge.m_as("m") == pytest.approx(7.5, rel=0.15)
    assert storm.set_down.m_as("m") == pytest.approx(0.58, rel=0.15)
    assert {"resonance", "buoy-breaks-surface"} <= {warning.id for warning in storm.warnings}


def test_resonance_falls_between_14_and_15_m_of_line():
    lengths = field(20, 14).changed({"mooring_line_length": 15.0})
    assert field(20, 14)["natural_period"] < 9.4 < lengths["swing_period"]


@pytest.mark.parametrize("depth", [20, 40])
def test_the_surge_grows_with_the_line_and_in_shallow_water_the_error_too(depth):
    cases = [field(depth, round(share * depth)) for share in (0.5, 0.7, 0.9)]
    for name in ("surge", "raw_height_error") if depth == 20 else ("surge",):
        assert cases[0][name] < cases[1][name] < cases[2][name]


def test_the_shallower_site_moves_more_and_measures_worse():
    shallow, deep = field(20, 18), field(40, 36)
    assert shallow["surge"] > deep["surge"]
    assert shallow["set_down"] > 2 * deep["set_down"]
    assert 0.03 < shallow["raw_height_error"] < 0.087
    assert abs(deep["raw_height_error"]) < 0.03


def test_the_tilt_correction_restores_the_statistics():
    found = field(20, 18)
    assert abs(found["corrected_height_error"]) < 0.02
    assert found["raw_period"] == pytest.approx(found["true_period"], rel=0.03)
    for name in ("skewness", "kurtosis"):
        true = found[f"true_{name}"]
        assert abs(found[f"corrected_{name}"] - true) < abs(found[f"raw_{name}"] - true) / 3
    assert found["corrected_skewness"] < found["true_skewness"]
