import math

import attrs
import numpy as np
import pytest
from scipy.stats import gumbel_r

from designcheck import InputError, LoadCase, MooredBuoy, Site, run
from designcheck.reports.figures.drawing import draw
from tests.support import example, figures_of, statuses

SITE = Site(depth="20 m", seabed={"friction": 0.6, "slope": 0})
ANCHOR = {"type": "block", "mass": "3 t", "density": "2300 kg/m^3"}
SWELL = {"height": "2 m", "period": "9.4 s"}
STORM = {"significant_height": "3.5 m", "significant_period": "9.4 s", "duration": "1 h"}
V, A = math.pi * 0.74**3 / 6, math.pi * 0.74**2 / 4
B = (1030 * V - 90) * 9.81


LINE = {"length": "16 m", "breaking_load": "30 kN", "weight": "0 N/m", "stiffness": "1e6 MN", "service_life": "0 year"}


def buoy(line=None, **keys):
    mooring = {"line": {key: value for key, value in (LINE | (line or {})).items() if value}, "anchor": ANCHOR}
    usual = {"position": "submerged", "shape": "sphere", "diameter": "0.74 m", "mass": "90 kg", "mooring": mooring}
    return MooredBuoy(**usual | keys)


def marker(length="60 m", **keys):
    return buoy({"length": length, "weight": "20 N/m"}, **{"position": "floating", "diameter": "1.2 m", **keys})


def check(element, ruleset="jp-guideline", **load):
    return element.check(SITE, LoadCase(**load), ruleset=ruleset)


def warnings(result):
    return {warning.id for warning in result.warnings}


@pytest.mark.parametrize("ruleset", ["jp-guideline", "offshore"])
def test_a_current_alone_is_a_triangle_of_forces(ruleset):
    drag, found = 0.25 * 1030 * A * 2**2, check(buoy(), ruleset, current="2 m/s").evaluation
    tilt = math.atan(drag / B)
    expected = {
        "horizontal_force": drag,
        "line_pull": drag,
        "anchor_uplift": B,
        "line_tension": math.hypot(B, drag),
        "set_down": 16 * (1 - math.cos(tilt)),
        "watch_circle": 16 * math.sin(tilt),
        "surge": 0,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_the_static_rule_by_hand():
    omega, k, phase = 2 * math.pi / 9.4, 0.0562655, np.linspace(0, 2 * math.pi, 5000)

    def morison(amplitude, current=0):
        u = amplitude * np.cos(phase) + current
        return np.max(0.25 * 1030 * A * u * np.abs(u) - 1.5 * 1030 * V * omega * amplitude * np.sin(phase))

    um, wm = (omega * f(16 * k) / math.sinh(20 * k) for f in (math.cosh, math.sinh))
    Fh, Fv, tilt = morison(um, 1), morison(wm), math.atan(0.25 * 1030 * A / B)
    result = check(buoy(coefficients={"tension_rule": "static"}), wave=SWELL, current="1 m/s")
    assert result.line_tension.m_as("N") == pytest.approx((B + Fv) * math.cos(tilt) + Fh * math.sin(tilt), rel=1e-4)
    assert result.checks["slack"].demand.m_as("N") == pytest.approx(Fv / math.cos(tilt), rel=1e-4)


def test_each_ruleset_has_its_own_method():
    jp, tests, offshore = (check(buoy(), name, wave=SWELL) for name in ("jp-guideline", "model-tests", "offshore"))
    assert (jp.tension_rule, tests.tension_rule, offshore.motion_equation) == ("both", "dynamic", "pendulum")
    assert tests.natural_period.m_as("s") == pytest.approx(2 * math.pi * math.sqrt((90 + 309 * V) * 16 / B))
    assert [each.checks["line"].factor for each in (jp, offshore)] == [3, 1.67]


def test_a_chain_and_fouling_take_from_the_buoyancy_but_the_mooring_must_hold_the_clean_buoy():
    found = check(buoy({"weight": "20 N/m"}, fouling=True)).evaluation
    net = B - 80 * math.pi * 0.74**2
    assert (found["net_buoyancy"], found["line_tension"]) == pytest.approx((net, B))
    assert found["anchor_uplift"] == pytest.approx(B - 320)
    assert found["least_tension"] < net - 320  # the line is fouled too
    assert found["side_area"] == pytest.approx(math.pi * 0.88**2 / 4)


def test_a_soft_line_stretches_and_is_in_doubt_where_the_buoy_bounces_on_it():
    soft, wave = {"length": "14 m", "stiffness": "10 kN", "diameter": "8 mm"}, {"height": "3 m", "period": "3.9 s"}
    result = check(buoy(soft), wave=SWELL)
    assert (result.cover.m_as("m"), result.status) == (pytest.approx(20 - 14 * (1 + B / 1e4) - 0.37), "pass")
    rigid = check(buoy(soft), wave=wave).line_tension
    assert "line-too-soft" in warnings(check(buoy(soft | {"breaking_load": 5.1 * rigid}), wave=wave))


def test_a_chain_of_unknown_weight_does_not_pass():
    assert (
        check(buoy({"material": "chain", "weight": None, "breaking_load": "600 kN"}), wave=SWELL).status == "unverified"
    )


@pytest.mark.parametrize("ruleset", ["jp-guideline", "offshore"])
def test_halving_the_time_step_changes_nothing_by_half_a_percent(ruleset):
    coarse, fine = (
        check(buoy(wave_gauge={}, coefficients={"steps_per_period": steps, "least_waves": 500}), ruleset, sea=STORM)
        for steps in (64, 128)
    )
    assert fine.response.values["step"] == pytest.approx(coarse.response.values["step"] / 2)
    for name in ("surge", "set_down", "tilt", "line_tension", "least_tension", "line_pull", "wave_height_error"):
        assert fine.amounts[name].value == pytest.approx(coarse.amounts[name].value, rel=0.005)


def test_the_design_tension_hardly_hangs_on_the_seed():
    storms = [check(buoy(), "model-tests", sea=STORM | {"seed": seed}).evaluation for seed in range(1, 7)]
    design, seen, expected = (
        np.array([each[name] for each in storms]) for name in ("line_tension", "tension_seen", "expected_tension")
    )
    assert np.ptp(design) < min(0.04 * design.mean(), np.ptp(seen))
    assert expected.mean() == pytest.approx(seen.mean(), abs=2 * seen.std(ddof=1) / math.sqrt(6))
    assert all(design > expected)
    assert storms[0].changed({"sea_duration": 4 * 3600.0})["line_tension"] > design[0]


@pytest.mark.parametrize("seed", [3, 6])
def test_a_line_that_one_storm_in_three_leaves_slack_does_not_pass_on_a_lucky_seed(seed):
    result = check(buoy(), sea=STORM | {"significant_height": "4.6 m", "seed": seed})
    assert (result.least_seen.m < 0) == (seed == 3)
    assert result.checks["slack"].utilisation < 1
    assert (statuses(result)["slack"], statuses(result)["line"]) == ("unverified", "unverified")
    assert "line-may-go-slack" in warnings(result)


def test_the_rare_value_is_gumbels_fractile():
    found = check(buoy(coefficients={"extreme_margin": 0, "least_waves": 400}), sea=STORM).evaluation
    scale = found["pull_deviation"] * math.sqrt(6) / math.pi
    block = gumbel_r(found["pull_mean"] - np.euler_gamma * scale, scale)
    fractile = block.ppf(0.9 ** (found["simulated_duration"] / found["blocks"] / 3600))
    assert found["rare_pull"] == pytest.approx(max(fractile, found["pull_seen"]), rel=1e-4)


def test_a_mooring_with_no_margin_for_a_rare_storm_does_not_pass():
    quick = {"least_waves": 400, "line_factor": 1, "anchor_sliding_factor": 1}
    ample = check(buoy(coefficients=quick), "offshore", sea=STORM)
    assert ample.status == "pass"
    line = LINE | {"breaking_load": 1.01 * ample.line_tension / 0.6}
    anchor = {"type": "block", "weight": 1.01 * (ample.line_pull / 0.6 + ample.anchor_uplift)}
    keys = {"mooring": {"line": line, "anchor": anchor}, "allowable_radius": 0.999 * ample.taut_length}
    bare = check(buoy(coefficients=quick, **keys), "offshore", sea=STORM)
    assert [statuses(bare)[name] for name in ("line", "anchor_sliding", "watch_radius")] == [
        *["unverified"] * 2,
        "pass",
    ]
    tight = buoy(coefficients=quick | {"sideways_ratio": 0}, allowable_radius=1.01 * ample.greatest_excursion)
    assert statuses(check(tight, "offshore", sea=STORM))["watch_radius"] == "unverified"


def test_a_buoy_that_the_current_lays_on_the_bed_does_not_pass():
    result = check(buoy({"length": "3 m"}, mass="210 kg"), current="3 m/s")
    assert (result.status, "buoy-reaches-bed" in warnings(result)) == ("unverified", True)


def test_the_response_curve_is_in_python_and_in_the_report():
    """The surge is that of reference/buoys.csv."""
    periods, surges = buoy().response_curve(SITE, SWELL)
    curve = dict(zip(periods.m_as("s"), surges.m_as("m"), strict=True))
    assert curve[9.4] == pytest.approx(4.57009, rel=0.005)
    assert curve[5] == pytest.approx(buoy().wave_load(SITE, SWELL | {"period": "5 s"}).surge.m_as("m"), rel=0.005)
    figure = next(each for each in figures_of(check(buoy(), wave=SWELL)) if each.name == "response")
    assert f"{curve[5]:.4g} m at 5 s" in figure.caption.render()
    with pytest.raises(InputError, match="no response curve"):
        marker().response_curve(SITE, SWELL)


def test_the_same_seed_gives_the_same_report(tmp_path):
    project = example("wave-gauge-buoy", {"compare": None, "elements.gauge.coefficients.least_waves": 400})
    for name in "ab":
        run(project).save(tmp_path / f"{name}.json")
    assert (tmp_path / "a.json").read_bytes() == (tmp_path / "b.json").read_bytes()


def test_a_record_of_one_sine_moves_the_buoy_as_the_regular_wave_does(write):
    """The surge is that of reference/buoys.csv."""
    path = write("".join(f"{t / 2} {math.sin(math.pi * t / 9.4):.4f}\n" for t in range(1500)), "record.txt")
    result = check(buoy(), sea={"record": path})
    assert result.surge.m_as("m") == pytest.approx(4.57009, rel=0.01)
    assert "record-too-short" in warnings(result)


@pytest.mark.parametrize("ruleset", ["jp-guideline", "model-tests", "offshore"])
def test_a_line_that_goes_slack_fails_and_its_strength_is_in_doubt(ruleset):
    result = check(buoy(mass="200 kg"), ruleset, wave={"height": "5 m", "period": "7 s"})
    assert (statuses(result)["slack"], statuses(result)["line"]) == ("fail", "unverified")
    assert result.least_tension.m < 0


@pytest.mark.parametrize(("length", "load"), [("19 m", {"wave": SWELL}), ("19.8 m", {})])
def test_a_buoy_that_breaks_the_surface_fails(length, load):
    assert statuses(check(buoy({"length": length}), **load))["submergence"] == "fail"


def test_a_large_tilt_is_unverified_unless_the_full_pendulum_is_used():
    load = {"wave": SWELL, "current": "2.5 m/s"}
    assert "tilt-beyond-small-angles" in warnings(check(buoy(), **load))
    assert [check(buoy(), name, **load).status for name in ("jp-guideline", "offshore")] == ["unverified", "pass"]


@pytest.mark.parametrize(
    ("tolerance", "corrected", "status"),
    [("2 %", True, "pass"), ("1.9 %", True, "unverified"), ("2.5 %", False, "unverified")],
)
def test_a_tolerance_finer_than_the_papers_is_unverified(tolerance, corrected, status):
    gauge = {"tolerance": tolerance, "tilt_correction": corrected}
    assert statuses(check(buoy(wave_gauge=gauge), wave=SWELL | {"period": "5 s"}))["gauge_accuracy"] == status


def test_an_uncorrected_gauge_fails_in_the_storm():
    element = buoy(wave_gauge={"tolerance": "3 %"}, coefficients={"least_waves": 400})
    assert statuses(check(element, sea=STORM | {"significant_height": "4.6 m"}))["gauge_accuracy"] == "fail"


def test_resonance_is_warned_of_only_near_it():
    near, far = (check(buoy(), wave=SWELL | {"period": period}) for period in ("10 s", "5 s"))
    assert ("resonance" in warnings(near), "resonance" in warnings(far)) == (True, False)


def test_a_half_submerged_sphere():
    half = 1030 * math.pi * 1.2**3 / 12
    afloat = attrs.evolve(marker(mass=f"{half} kg"), mooring=None)
    found = afloat.mooring_load(SITE, LoadCase(current="1 m/s", wind="20 m/s")).evaluation
    area = math.pi * 1.2**2 / 8
    assert found["draft"] == pytest.approx(0.6)
    assert found["horizontal_force"] == pytest.approx(0.25 * 1030 * area + 0.75 * area * 400)


def test_a_floating_buoy_that_its_line_pulls_under_fails():
    result = check(marker("22 m", mass="600 kg"), current="3 m/s")
    assert statuses(result)["buoyancy"] == "fail"
    assert result.reserve_buoyancy.m < 0


def test_a_line_too_short_for_the_crest_fails():
    found = statuses(check(marker("20.5 m"), wave=SWELL))
    assert (found["line_reach"], found["line"]) == ("fail", "unverified")
    assert not {"slack", "submergence"} & set(found)


def test_the_watch_circle_is_checked_against_its_allowance():
    assert statuses(check(marker(allowable_radius="30 m"), current="1 m/s"))["watch_radius"] == "fail"


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: buoy(mass="250 kg"), "mass: The buoy is heavier than water"),
        (lambda: marker(mass="1 t"), "heavier than water"),
        (lambda: buoy({"length": "25 m"}), "length: .* `position: floating`"),
        (lambda: marker("16 m"), "length: .* cannot reach"),
        (lambda: buoy({"length": "0.2 m"}), "shorter than half"),
        (lambda: buoy({"weight": "90 N/m"}), "cannot hold its line taut"),
        (lambda: marker(shape="cylinder", height="30 m", mass="30 t"), "cannot float"),
        (lambda: buoy(position=None), "'position' is missing"),
        (lambda: buoy(shape="cylinder"), "'height' is missing"),
        (lambda: buoy(height="1 m"), "only a diameter"),
        (lambda: marker(wave_gauge={"tolerance": "5 %"}), "needs `position: submerged`"),
        (lambda: buoy(wave_gauge={"tolerance": 5}), "tolerance"),
    ],
)
def test_a_buoy_that_cannot_be_is_refused(make, message):
    with pytest.raises(InputError, match=message):
        check(make(), wave=SWELL)


@pytest.mark.parametrize(
    ("element", "load", "names"),
    [
        (
            buoy(wave_gauge={}, coefficients={"least_waves": 400}),
            {"sea": STORM},
            ["drawing", "motion", "gauge", "response", "spectra"],
        ),
        (buoy(shape="cylinder", height="1 m"), {"current": "1 m/s"}, ["drawing"]),
        (buoy(wave_gauge={}), {"wave": SWELL | {"height": "0 m"}}, ["drawing"]),
        (buoy(mooring=None), {"wave": SWELL}, ["drawing"]),
        (marker(), {"wave": SWELL, "wind": "20 m/s"}, ["drawing", "mooring", "motion"]),
    ],
)
def test_figures(element, load, names):
    figures = figures_of(check(element, **load))
    assert [figure.name for figure in figures] == names
    assert all(draw(figure, "svg", "ja") for figure in figures)


def test_a_current_across_the_waves_leaves_a_submerged_buoy_unverified():
    result = check(buoy(), wave=SWELL | {"direction": "0 deg"}, current={"speed": "0.2 m/s", "direction": "90 deg"})
    assert (statuses(result)["line"], "current-crosses-waves" in warnings(result)) == ("unverified", True)


def test_wind_on_a_bare_hull_is_in_doubt():
    assert "bare-hull" in warnings(check(marker(), wind="20 m/s"))
    assert "bare-hull" not in warnings(check(marker(wind_area="0 m^2"), wind="20 m/s"))
