"""The design sea: from the wind, through refraction and diffraction, and from a bearing."""

import math

import pytest

from designcheck import Current, FrameReef, HemisphereReef, InputError, LoadCase, Sea, Site, Wave
from designcheck.sea.compass import bearing_of
from designcheck.sea.facing import facing_of
from tests.support import statuses

DOME = HemisphereReef(diameter="1 m", wall_thickness="0.2 m", density="2300 kg/m^3")
SITE = Site(depth="40 m", service_life="30 year", seabed={"slope": 0})


def loaded(wind=None, **sea):
    return DOME.check(SITE, LoadCase(wind=wind, sea=sea))


@pytest.mark.parametrize(
    ("wind", "fetch", "height", "period", "hours"),
    [("10 m/s", "5 km", 0.4775, 2.3125, 1.121), ("20 m/s", "50 km", 2.8211, 5.9120, 4.377)],
)
def test_wilsons_formula(wind, fetch, height, period, hours):
    found = loaded(wind, fetch=fetch)
    assert (found.sea_height.m, found.sea_period.m) == pytest.approx((height, period), abs=5e-5)
    assert found.minimum_wind_duration.to("h").m == pytest.approx(hours, abs=5e-4)


def test_a_short_wind_raises_the_sea_of_the_fetch_that_it_can_fill():
    assert loaded("10 m/s", fetch="500 km", wind_duration="1.12115 h").sea_height.m == pytest.approx(0.4775, abs=1e-4)
    assert loaded("10 m/s", fetch="5 km", wind_duration="9 h").sea_height.m == pytest.approx(0.4775, abs=1e-4)


def test_the_effective_fetch_weighs_the_bearings_within_45_degrees():
    fetches = {"NW": "0 km", "N": "10 km", "北北東": "20 km", "E": "900 km"}
    near, edge = math.cos(math.pi / 8), math.cos(math.pi / 4)
    found = loaded("20 m/s", fetch=fetches, comes_from="N").effective_fetch.to("km").m
    assert found == pytest.approx((10 + 20 * near**2) / (edge + 1 + near))


def test_refraction_diffraction_and_the_encounter_probability():
    sea = {"significant_height": "6 m", "significant_period": "12 s", "offshore": True, "return_period": "30 year"}
    found = loaded(**sea, refraction=0.9, diffraction=0.5)
    assert (found.sea_height.m, found.offshore_height.m) == pytest.approx((6, 2.7))
    assert found.encounter_probability.m == pytest.approx(0.638, abs=5e-4)


@pytest.mark.parametrize(
    ("wind", "sea", "words"),
    [
        (None, {"fetch": "5 km"}, "needs a wind"),
        ("0 m/s", {"fetch": "5 km"}, "needs a wind"),
        ("9 m/s", {"fetch": "5 km", "significant_height": "1 m"}, "has no effect"),
        ("9 m/s", {"fetch": {"N": "5 km"}}, "comes_from"),
        ("9 m/s", {"fetch": {"N": "5 km"}, "comes_from": "NE"}, "No fetch is listed"),
        ("9 m/s", {"fetch": {"N": "5 km", "360": "1 km"}, "comes_from": "N"}, "a bearing of its own"),
        (None, {"significant_height": "1 m", "significant_period": "5 s", "refraction": 0.8}, "offshore: true"),
        (None, {"significant_height": "1 m", "significant_period": "5 s", "comes_from": "NNNE"}, "compass bearing"),
    ],
)
def test_a_sea_that_could_be_misread_is_refused(wind, sea, words):
    with pytest.raises(InputError, match=words):
        loaded(wind, **sea)


@pytest.mark.parametrize("text", ["SSE", "sse", "南南東", "ＳＳＥ", "south-southeast", "157.5", "157.5 deg", "157.5°"])
def test_a_bearing_is_read_in_either_language(text):
    assert math.degrees(bearing_of(text)) == pytest.approx(157.5)


def test_bearings_become_angles_to_the_elements_axes():
    """Waves from the south travel north, which is a quarter turn to the left of an axis that points east."""
    wave = Wave(height="1 m", period="8 s", comes_from="S")
    case = LoadCase(wave=wave, current=Current(speed="1 m/s", flows_to="NE"))
    assert facing_of(case, math.pi / 2) == pytest.approx((math.pi / 2, -math.pi / 4, False, ""))
    assert facing_of(case, None) == (None, pytest.approx(-math.pi / 4), True, "")
    assert (
        facing_of(LoadCase(sea=Sea(significant_height="1 m", significant_period="8 s", comes_from="W")), math.pi / 2)[0]
        == 0
    )


def test_with_no_heading_a_reef_may_face_any_way():
    """The drag is ½ρ·C_D·A·U², so sliding is twice as near corner-on, where the area is twice as large."""
    tiers = {"all": {"height": "2 m", "area": {"0 deg": "2 m^2", "45 deg": "4 m^2"}}}
    reef = FrameReef(mass="3 t", density="2450 kg/m^3", base={"width": "2 m"}, tiers=tiers, enclosed_volume="0 m^3")
    site = Site(depth="30 m", seabed={"friction": 0.6, "slope": 0})
    east, typed = (
        LoadCase(current={"speed": "1.7 m/s", "flows_to": "E"}),
        LoadCase(current="1.7 m/s", direction="0 deg"),
    )
    placed, landed, doubted = (
        reef.replace(heading="E").check(site, east),
        reef.check(site, east),
        reef.check(site, typed),
    )
    assert [statuses(each)["sliding"] for each in (placed, landed, doubted)] == ["pass", "fail", "unverified"]
    assert landed.checks["sliding"].utilisation == pytest.approx(2 * placed.checks["sliding"].utilisation)
    assert doubted.checks["sliding"].utilisation == pytest.approx(placed.checks["sliding"].utilisation)
    assert any(each.id == "other-direction" and "45°" in each.message for each in doubted.warnings)
    assert statuses(reef.replace(heading="N").check(site, typed))["sliding"] == "pass"
