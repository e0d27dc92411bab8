import math

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from designcheck import CylinderPile, HemisphereReef, InputError, LoadCase, Sea, Site, Wave, run
from designcheck.sea.stream_function import stream_wave
from tests import support

DOME = HemisphereReef(diameter="4 m", wall_thickness="0.5 m", density="2300 kg/m^3")
PILE = CylinderPile(diameter="0.5 m")


def wave(height, period, theory=None):
    return Wave(height=f"{height} m", period=f"{period} s", theory=theory)


def fentons_limit(length, depth):
    x = length / depth
    above = 0.141063 * x + 0.0095721 * x**2 + 0.0077829 * x**3
    return depth * above / (1 + 0.0788340 * x + 0.0317567 * x**2 + 0.0093407 * x**3)


def steepest(period, depth):
    """The wave at 90 % of the highest, on its own length."""
    length = min(9.81 * period**2 / (2 * math.pi), period * math.sqrt(9.81 * depth)) * 0.8
    for _ in range(6):
        height = 0.9 * fentons_limit(length, depth)
        length = stream_wave(height, period, depth, 9.81).wave.length
    return height


def ids(notices):
    return {notice.id for notice in notices}


@settings(max_examples=40)
@given(st.floats(2, 100), st.floats(3, 20), st.floats(1e-3, 1) | st.just(1))
@example(2, 20, 1)
@example(2, 20, 0.02)
@example(2, 3, 1)
@example(100, 3, 1)
@example(100, 20, 1)
def test_the_stream_function_converges_with_one_crest(depth, period, share):
    height = share * steepest(period, depth)
    found = stream_wave(height, period, depth, 9.81).wave
    phases = np.linspace(0, math.pi, 601)
    surface = found.surface(phases)
    assert surface[0] - surface[-1] == pytest.approx(height, rel=1e-8)
    assert np.all(surface - np.minimum.accumulate(surface) < 1e-3 * height)
    # The flux under the surface, seen from the moving wave, is the same between the solver's points too.
    x, w = np.polynomial.legendre.leggauss(60)
    wet = depth + surface[::20, None]
    flux = ((found.flow(wet * (x + 1) / 2, phases[::20, None]).velocity - found.celerity) * wet / 2) @ w
    assert np.ptp(flux) < 2e-3 * found.celerity * height


@pytest.mark.parametrize(("period", "depth"), [(20, 2), (10, 6), (8, 10), (8, 40), (3, 100)])
def test_the_limit_is_on_the_waves_own_length(period, depth):
    found = PILE.wave_load(Site(depth=f"{depth} m"), wave(0.1, period)).evaluation
    assert 0.9 * found["highest_steady_wave"] == pytest.approx(steepest(period, depth), rel=2e-3)


def test_above_the_share_the_wave_is_scaled():
    load = PILE.wave_load(Site(depth="6 m"), wave(4.4, 10))
    found = load.evaluation
    solved = stream_wave(found["solved_height"], 10, 6, 9.81).wave
    ratio, scaled = 4.4 / found["solved_height"], found["steady_wave"].values["wave"]
    assert ratio > 1.05 and "wave-scaled" in ids(load.notes)
    assert found["wavelength"] == pytest.approx(solved.length)
    assert found["crest_height"] == pytest.approx(ratio * solved.surface(0))
    for height in (0, 99):
        assert scaled.flow(height, -0.2)[:2] == pytest.approx(ratio * np.array(solved.flow(height, -0.2)[:2]))


def test_the_acceleration_is_the_velocitys_rate():
    found = stream_wave(3, 9, 6, 9.81).wave
    before, now, after = (found.flow(4.0, phase) for phase in (-0.5001, -0.5, -0.4999))
    assert now.acceleration == pytest.approx((after.velocity - before.velocity) / 2e-4 * 2 * math.pi / 9, rel=1e-6)


@pytest.mark.parametrize(("theory", "height", "period"), [("stream", 0.5, 39), ("stokes5", 0.55, 20)])
def test_no_solution_is_never_a_pass(theory, height, period):
    cases = {"long": {"wave": {"height": f"{height} m", "period": f"{period} s", "theory": theory}}}
    accept = {"steady_wave-not-converged": "no", "stokes-out-of-range": "no"}
    changes = {"site.depth": "0.8 m", "load_cases": cases, "compare": None, "elements.beacon.accept": accept}
    (result,) = run(support.example("pile", changes)).results
    assert result.status == "unverified" and "steady_wave-not-converged" in ids(result.warnings)
    assert {name for name, check in result.checks.items() if check.status == "pass"} <= {"axial_bearing"}


def test_a_stokes_theory_outside_its_range_is_unverified():
    site = Site(depth="10 m", seabed={"friction": 0.6})
    heavy = HemisphereReef(diameter="4 m", wall_thickness="2 m", density="7000 kg/m^3", underside="vented")
    inside, outside = (heavy.check(site, LoadCase(wave=wave(2, period, "stokes5"))) for period in (8, 13.5))
    assert (inside.status, outside.status) == ("pass", "unverified")
    assert "stokes-out-of-range" in ids(outside.warnings)


def test_each_element_gets_its_rulesets_theory():
    site, sea = Site(depth="20 m"), wave(6, 11)
    loads = [DOME.wave_load(site, sea), DOME.wave_load(site, sea, ruleset="model-tests"), PILE.wave_load(site, sea)]
    assert [load.theory for load in loads] == ["linear", "stokes3", "stream"]
    assert "theory-of-ruleset" in ids(loads[2].notes)
    assert not loads[0].evaluation.memo


@pytest.mark.parametrize(("height", "period", "chosen"), [(0.3, 7, "linear"), (6, 11, "stokes5"), (9, 14, "stream")])
def test_the_automatic_choice_is_explained_and_close_to_the_stream_function(height, period, chosen):
    auto, stream = (DOME.wave_load(Site(depth="20 m"), wave(height, period, theory)) for theory in ("auto", "stream"))
    assert auto.theory == chosen and "theory-automatic" in ids(auto.notes)
    assert auto.orbital_velocity.m == pytest.approx(stream.orbital_velocity.m, rel=0.02)


@pytest.mark.parametrize("theory", ["stokes3", "stokes5", "stream"])
def test_a_low_wave_loads_a_reef_as_a_linear_one_does(theory):
    site = Site(depth="20 m")
    ours, linear = (DOME.wave_load(site, wave(0.02, 8, each), current="0.01 m/s") for each in (theory, "linear"))
    assert ours.horizontal_force.m == pytest.approx(linear.horizontal_force.m, rel=1e-3)


def test_an_array_of_waves_gives_what_each_gives_alone():
    heights, site = [2.0, 5.0, 2.0], Site(depth="20 m")
    alone = [DOME.wave_load(site, wave(height, 11, "stream")).evaluation for height in heights]
    periods = np.array([11, 11, 11, 900])
    together = alone[0].changed({"wave_height": np.array([*heights, 9]), "wave_period": periods})["horizontal_force"]
    assert together[:3] == pytest.approx([each["horizontal_force"] for each in alone], rel=1e-9)
    assert np.isnan(together[3])


def test_a_wave_that_cannot_exist():
    assert "wave-above-breaking-limit" in ids(PILE.wave_load(Site(depth="6 m"), wave(5.5, 10)).warnings)
    with pytest.raises(InputError, match=r"cannot exist here.* breaks at 4\.\d+ m"):
        PILE.wave_load(Site(depth="6 m"), wave(7.5, 10))


def sea_at(depth, height, period, slope=0, **more):
    sea = Sea(significant_height=f"{height} m", significant_period=f"{period} s", **more)
    return PILE.wave_load(Site(depth=f"{depth} m", seabed={"slope": slope}), sea).evaluation


def test_godas_surf_zone():
    found = sea_at(10.1, 6.3, 11.4, "1/100", offshore=True)
    assert found["site_significant_height"] == pytest.approx(5.796, abs=5e-4)
    assert found["design_wave_height"] == pytest.approx(7.860, abs=5e-4)


def test_the_highest_wave_of_a_sea():
    assert sea_at(500, 3, 8, offshore=True)["design_wave_height"] == pytest.approx(5.4, rel=1e-6)
    assert sea_at(30, 3, 8)["design_wave_height"] == pytest.approx(5.4)
    limited = sea_at(6, 3.5, 10)
    assert limited["design_wave_height"] == limited["breaking_limit"] < 6.3


def test_a_sloping_seabed_raises_a_breaking_sea():
    sea = Sea(significant_height="3.5 m", significant_period="10 s")
    level, sloping = (PILE.wave_load(Site(depth="6 m", seabed={"slope": m}), sea) for m in (0, "1/30"))
    assert sloping.design_wave_height > level.design_wave_height


def test_a_height_from_a_sea_is_never_refused():
    assert np.isfinite(sea_at(2, 9, 14, "1/10", offshore=True)["horizontal_force"])
