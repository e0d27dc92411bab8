import math

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from designcheck import Current, CylinderPile, InputError, LoadCase, Sea, Site, Wave, run
from designcheck.mechanics.impact import pulse_of
from designcheck.reports.figures.drawing import draw
from tests.support import PROJECTS, example

SAND = {"kind": "sand", "submerged_unit_weight": "10 kN/m^3", "friction_angle": "35 deg", "spt_n": 20}
SITE = Site(depth="6 m", seabed={"soil": SAND})
SWELL, BREAKER = Wave(height="3 m", period="9 s"), Wave(height="4.2 m", period="10 s")
FRONT = {"celerity": "8.5 m/s", "crest_height": "3.4 m", "curling_factor": 0.4}
STEEL = {
    "diameter": "1.2 m",
    "wall_thickness": "19 mm",
    "corrosion_allowance": "2 mm",
    "marine_growth": "0 mm",
    "material": "SKK400",
    "height": "12 m",
    "embedment": "14 m",
}
TIMBER = {
    "diameter": "0.4 m",
    "wall_thickness": None,
    "corrosion_allowance": None,
    "material": "timber",
    "height": "8 m",
    "elastic_modulus": "9 GPa",
    "density": "700 kg/m^3",
    "allowable_bending": "10 MPa",
    "allowable_shear": "0.8 MPa",
    "allowable_compression": "7 MPa",
}


def pile(**changes):
    return CylinderPile(**STEEL | changes)


def check(case, site=SITE, ruleset="jp-guideline", **changes):
    return pile(**changes).check(site, LoadCase(**case), ruleset=ruleset)


def ids(notices):
    return {notice.id for notice in notices}


def test_the_example_compares_the_three_impact_models(cli):
    done = cli("run", PROJECTS / "pile.yaml")
    assert done.exit_code == 0
    assert all(name in done.stdout for name in ("Sawaragi and Nochino", "Goda", "Wienke and Oumeraci"))
    results = run(PROJECTS / "pile.yaml").results
    peaks = [each.amounts["impact_force"].value for each in results if each.load_case == "breaker"]
    assert peaks == pytest.approx([90245.4, 190772, 2 * 190772], rel=1e-5)
    assert "impact_force" not in results[0].amounts and "local_impact" not in results[0].checks


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_starting_project_passes(cli, write, language):
    assert cli("run", write(cli("init", "CylinderPile", "--language", language).stdout), "--strict").exit_code == 0


def test_a_current_in_closed_form():
    uniform = pile(marine_growth="50 mm").current_load(SITE, "2 m/s").evaluation
    force = 0.5 * 1030 * 1.3 * 6 * 4
    assert (uniform["horizontal_force"], uniform["overturning_moment"]) == pytest.approx((force, 3 * force))
    power = pile(height="3 m").current_load(SITE, Current(speed="2 m/s", profile="power")).evaluation
    per_metre = 0.5 * 1030 * 1.2 * 4 / 6 ** (2 / 7)
    assert power["horizontal_force"] == pytest.approx(per_metre * 3 ** (9 / 7) * 7 / 9)
    assert power["overturning_moment"] == pytest.approx(per_metre * 3 ** (16 / 7) * 7 / 16)


@pytest.mark.parametrize("ruleset", ["jp-guideline", "offshore"])
@pytest.mark.parametrize("direction", [0, 70, 180])
def test_a_ripple_leaves_the_currents_load(ruleset, direction):
    current = Current(speed="2 m/s", profile="power", direction=f"{direction} deg")
    ripple = Wave(height="0.1 mm", period="9 s", direction="0 deg")
    alone = pile().current_load(SITE, current, ruleset=ruleset).horizontal_force.m
    together = pile().wave_load(SITE, ripple, current=current, ruleset=ruleset).horizontal_force.m
    assert alone * (1 - 1e-4) < together < alone * (1.001 if ruleset == "jp-guideline" else 2.1)


def test_wind_and_the_load_at_the_top():
    found = check({"wind": "40 m/s"}, top_area="2 m^2", top_load="5 kN").evaluation
    q = 0.5 * 1.23 * 1600
    on_pile, on_top = q * 1.2 * 1.2 * 6, q * 2 * 2 + 5000
    assert found["horizontal_force"] == pytest.approx(on_pile + on_top)
    assert found["overturning_moment"] == pytest.approx(9 * on_pile + 12 * on_top)


def test_a_pile_shorter_than_the_water_is_loaded_to_its_top():
    short = pile(height="3 m", coefficients={"CD": 0}).wave_load(
        SITE, Wave(height="1 m", period="9 s", theory="linear")
    )
    k = short.evaluation["wavenumber"]
    exact = 1030 * 2 * math.pi * 0.36 * 0.5 * (2 * math.pi / 9) ** 2 * math.sinh(3 * k) / (k * math.sinh(6 * k))
    assert short.horizontal_force.m == pytest.approx(exact, rel=1e-6)
    assert "pile-under-water" in ids(short.warnings)


def test_the_impact_stops_at_the_piles_top():
    missed, cut = (check({"wave": BREAKER, "breaking": FRONT}, height=height) for height in ("7 m", "8.72 m"))
    assert missed.impact_force.m == 0 and "typed-breaker" in ids(missed.warnings)
    assert cut.impact_force.m == pytest.approx(190772 / 2, rel=1e-5)
    assert "front-over-the-top" in ids(missed.warnings) & ids(cut.warnings)


def test_a_higher_breaker_never_spares_a_low_pile():
    found = [check({"wave": {"height": f"{H} m", "period": "10 s"}, "breaking": True}, height="8 m") for H in (3, 4, 5)]
    assert [each.evaluation["impact_band"] for each in found] == pytest.approx([0.4 * 2] * 3)
    for name in ("bending", "shear", "local_impact"):
        low, middle, high = (each.checks[name].utilisation for each in found)
        assert low <= middle <= high
    assert check({"wave": BREAKER, "breaking": True}, height="5 m").impact_force.m == 0


def test_a_linear_waves_front_is_doubted_though_its_moment_is_good():
    wave = Wave(height="3 m", period="4 s", theory="linear")
    site, wide = Site(depth="20 m"), pile(diameter="2 m", height="25 m")
    assert ids(wide.impact_load(site, wave).warnings) == {"linear-understates-impact"}
    assert not wide.impact_load(site, wave, breaking=FRONT).warnings


def test_the_front_comes_from_the_wave_unless_it_is_given():
    for ruleset, factor in (("jp-guideline", 0.4 * math.pi / 2), ("offshore", 0.5 * math.pi)):
        found = pile().impact_load(SITE, BREAKER, ruleset=ruleset).evaluation
        exact = factor * 1030 * (found["wavelength"] / 10) ** 2 * 1.2 * found["crest_height"]
        assert found["impact_force"] == pytest.approx(exact)


def test_a_breaking_sea_gets_the_impact_unasked():
    rough, calm = (Sea(significant_height=height, significant_period="10 s") for height in ("3 m", "1 m"))
    assert "local_impact" in check({"sea": rough}).checks
    assert "local_impact" not in check({"sea": calm}).checks


@pytest.mark.parametrize(
    ("case", "changes", "id"),
    [
        ({"wave": BREAKER}, {"top_load": "100 kN"}, "impact-left-out"),
        ({"wave": {"height": "0.3 m", "period": "1.8 s"}}, {}, "pile-too-wide"),
        ({"wave": SWELL}, {"height": "7 m", "top_area": "3 m^2"}, "top-in-the-water"),
        ({"wave": SWELL}, {"wall_thickness": "7 mm"}, "wall-too-slender"),
        ({"wave": {"height": "0.9 m", "period": "4 s"}}, {"top_mass": "100 t"}, "pile-too-flexible"),
    ],
)
def test_ranges(case, changes, id):
    flagged = check(case, **changes)
    assert flagged.checks["bending"].status == "unverified" and id in ids(flagged.warnings)
    assert check(case, **changes, accept={id: "Looked into."}).status == "pass"


def test_linear_theory_serves_for_a_low_wave():
    assert check({"wave": {"height": "0.3 m", "period": "5 s", "theory": "linear"}}).status == "pass"


@pytest.mark.parametrize("key", ["wall_thickness", "material", "height", "embedment"])
def test_leaving_out_an_input_is_never_a_pass(key):
    result = check({"wave": SWELL}, **{key: None})
    assert result.status == "unverified"
    assert key in result.checks["embedment" if key == "embedment" else "bending"].missing


def test_without_the_soils_strength_a_short_pile_still_fails():
    site = Site(depth="6 m", seabed={"soil": {"kind": "sand", "spt_n": 20}})
    assert [check({"wave": SWELL}, site, embedment=each).status for each in ("5 m", "20 m")] == ["fail", "unverified"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wall_thickness": "0.7 m"}, "thicker than the radius, 600 mm"),
        ({"corrosion_allowance": "19 mm"}, "leaves nothing"),
        ({"corrosion_allowance": None, "corrosion_rate": "0.2 mm/year"}, "design_life"),
        ({"material": "SKK40"}, "SKK400"),
    ],
)
def test_bad_input(changes, words):
    with pytest.raises(InputError, match=words):
        check({"current": "1 m/s"}, **changes)


def test_a_comma_in_the_diameter():
    assert pile(diameter="1,200 mm").si("diameter") == pytest.approx(1.2)


def test_corrosion_by_its_rate():
    found = check({"current": "1 m/s"}, corrosion_allowance=None, corrosion_rate="0.1 mm/year", design_life="30 years")
    assert found.evaluation["section_area"] == pytest.approx(math.pi * (0.597**2 - 0.581**2))


def test_chang_against_a_beam_on_springs():
    found = check({}, top_load="100 kN", scour_depth="0 m").evaluation
    EI, spring, P = 2e11 * math.pi * (1.196**4 - 1.162**4) / 64, 1500e3 * 20 * 1.2, 1e5
    x = np.linspace(0, 60, 601)
    beam = solve_bvp(
        lambda _, y: np.array([y[1], y[2], y[3], -spring / EI * y[0]]),
        lambda a, b: np.array([a[2] - 12 * P / EI, a[3] - P / EI, b[2], b[3]]),
        x,
        np.zeros((4, x.size)),
        tol=1e-9,
    ).sol(np.linspace(0, 20, 4001))
    assert found["design_moment"] == pytest.approx(EI * beam[2].max(), rel=1e-4)
    assert found["design_shear"] == pytest.approx(EI * np.abs(beam[3]).max(), rel=1e-3)
    assert found["top_deflection"] == pytest.approx(beam[0, 0] - 12 * beam[1, 0] + P * 12**3 / (3 * EI), rel=1e-4)


@pytest.mark.parametrize(("short_term", "factor"), [(False, 2.5), (True, 2)])
def test_broms(short_term, factor):
    case, changes = {"short_term": short_term}, {"top_load": "900 kN", "scour_depth": "1 m"}
    P, e, D = factor * 9e5, 13, 1.2
    l = check(case, **changes).evaluation["required_embedment"] - 1
    assert 0.5 * 1e4 * D * l**3 * math.tan(math.radians(62.5)) ** 2 / (e + l) == pytest.approx(P)
    clay = Site(depth="6 m", seabed={"soil": {"kind": "clay", "cohesion": "30 kPa", "spt_n": 5}})
    l, f = check(case, clay, **changes).evaluation["required_embedment"] - 1, P / (9 * 3e4 * D)
    assert P * (e + 1.5 * D + f / 2) == pytest.approx(2.25 * 3e4 * D * (l - 1.5 * D - f) ** 2)


def test_the_scour_of_a_load_case_alone():
    own = {"coefficients": {"scour_method": "load_case"}}
    assert check({"current": "1 m/s"}, **own).scour.m == pytest.approx(1.56)
    found = check({"wave": SWELL}, **own).evaluation
    assert found["scour"] == pytest.approx(1.56 * (1 - math.exp(-0.03 * (found["bed_velocity"] * 9 / 1.2 - 6))))
    assert check({"wave": {"height": "0.5 m", "period": "6 s"}}, **own).scour.m == 0


def test_a_tides_scour_is_still_there_in_a_storm():
    def storm(scour):
        changes = {"compare": None, "elements.beacon.deflection_limit": "95 mm"}
        return run(example("pile", changes | scour)).results[1]

    assert storm({"elements.beacon.coefficients": {"scour_method": "load_case"}}).checks["deflection"].utilisation < 1
    assert storm({"elements.beacon.scour_depth": "1.56 m"}).status == "fail"
    assert storm({}).status == "fail" and storm({}).scour.m == pytest.approx(1.56)


@pytest.mark.parametrize(
    ("material", "height", "bending", "column"),
    [
        ("SKK400", "12 m", 140, lambda x: 140 - 0.82 * (x - 18)),
        ("SKK400", "20 m", 140, lambda x: 1.2e6 / (6700 + x**2)),
        ("SKK490", "12 m", 185, lambda x: 185 - 1.2 * (x - 16)),
        ("SM490", "20 m", 185, lambda x: 1.2e6 / (5000 + x**2)),
    ],
)
def test_the_axial_and_bending_ratios_add(material, height, bending, column):
    result = check(
        {"short_term": True}, material=material, height=height, top_load="50 kN", axial_load="1 MN", scour_depth="0 m"
    )
    found = result.evaluation
    x = 2 * (float(height[:2]) + 1 / found["soil_beta"]) / (math.hypot(1.196, 1.162) / 4)
    ratios = found["axial_stress"] / column(x) + found["bending_stress"] / bending
    assert result.checks["bending"].utilisation == pytest.approx(ratios / 1.5e6)
    assert found["shear_shape"] == pytest.approx(2, rel=1e-3)


def test_offshore_checks_yield_with_partial_factors():
    bending = check({"wave": SWELL, "short_term": True}, ruleset="offshore").checks["bending"]
    assert (bending.factor, bending.amounts[1].value) == pytest.approx((1.35, 235e6 / 1.15))


@pytest.mark.parametrize(
    ("roughness", "KC", "CD", "CM"),
    [
        (1e-5, 1, 0.65 * 0.2969, 2),
        (1e-5, 12, 0.65 * 1.2969, 1.604),
        (1e-3, 0.85 * 40, 0.85 * 1.10, 1.4),
        (0.02, 7, 1.05 * 0.9657, 1.824),
        (0.02, 90, 1.05, 1.2),
    ],
)
def test_offshore_coefficients(roughness, KC, CD, CM):
    found = pile().wave_load(SITE, SWELL, ruleset="offshore").evaluation
    found = found.changed({"relative_roughness": roughness, "KC": KC})
    assert (found["CD"], found["CM"]) == pytest.approx((CD, CM), rel=2e-4)


def test_a_solid_pile_by_its_properties():
    result = check({"current": "0.5 m/s", "wave": {"height": "1 m", "period": "9 s"}, "breaking": True}, **TIMBER)
    assert result.evaluation["section_modulus"] == pytest.approx(math.pi * 0.4**3 / 32)
    assert result.evaluation["shear_shape"] == pytest.approx(4 / 3)
    assert result.checks["bending"].amounts[1].value == 1e7 and "local_impact" not in result.checks
    lacking = check({"current": "0.5 m/s"}, **TIMBER | {"allowable_bending": None})
    assert lacking.checks["bending"].missing == ("allowable_bending",)


def test_vortex_shedding():
    period = check({"current": "1 m/s"}, **TIMBER).natural_period.m
    calm, in_line, locked = (check({"current": f"{Vr * 0.4 / period} m/s"}, **TIMBER) for Vr in (0.9, 2, 3))
    assert [each.checks["vortex_shedding"].status for each in (calm, in_line, locked)] == ["pass", "pass", "fail"]
    assert "in-line-vibration" in ids(in_line.warnings) - ids(calm.warnings)


def test_the_impact_raises_the_moment_by_its_dynamic_share():
    struck = check({"wave": BREAKER, "breaking": FRONT}).evaluation
    least = struck["overturning_moment"] + struck["dynamic_factor"] * 190772 * (6 + 3.4 - 0.68)
    assert least < struck["ground_moment"] < struck["design_moment"]


def shell_moment(R, t, C, band, model):
    """The peak hoop moment of a long thin shell under a pulse on the wetted arc, over the peak line load."""
    n, k = np.arange(2, 25)[:, None], (np.arange(150) + 0.5) * 0.05 / R
    plate, times = 2e11 * t**3 / 10.92, (np.arange(240) + 0.5) * 1.2 / 240
    stiffness = plate * ((n**2 - 1) / R**2 + k**2) ** 2 + 2e11 * t * R**2 * k**4 / (n**2 + (k * R) ** 2) ** 2
    turn = np.exp((1j - 0.01) * 1.2 * R / C / 240 * np.sqrt(stiffness / (7850 * t * (1 + n**-2.0))))
    moment = 0.1 / R * np.sin(k * band / 2) / (k * math.pi) * plate * ((n**2 - 1) / R**2 + 0.3 * k**2) / stiffness
    # Wagner's wetted width for Wienke's pulse, and the undisturbed front's for Goda's.
    wagner = np.arcsin(np.sqrt(np.minimum(np.minimum(4 * times, times + 3 / 8), 1)))
    arcs = wagner if model == "wienke" else np.arccos(np.maximum(1 - times, 0))
    state, greatest = 0 * turn, 0
    for force, arc in zip(pulse_of(model).at(times), arcs, strict=True):
        pressure = force * np.sin(n * arc) / (n * math.pi * R * math.sin(arc))
        state = (state - pressure) * turn + pressure
        greatest = max(greatest, abs((state.real * moment).sum()))
    return greatest


@pytest.mark.parametrize(("ruleset", "model"), [("jp-guideline", "goda"), ("offshore", "wienke")])
@pytest.mark.parametrize(
    ("D", "t", "C", "band"),
    [
        (0.4, 0.009, 8.5, 1.36),
        (1.2, 0.012, 8.5, 1.36),
        (1.2, 0.019, 15, 4),
        (2.5, 0.03, 8.5, 1.36),
        (1.2, 0.017, 4, 0.3),
        (2.5, 0.022, 5, 0.5),
    ],
)
def test_the_ring_errs_on_the_safe_side_of_a_shell(ruleset, model, D, t, C, band):
    changes = {"diameter": f"{D} m", "wall_thickness": f"{t} m", "corrosion_allowance": "0 mm", "height": "30 m"}
    front = {"celerity": f"{C} m/s", "crest_height": f"{2 * band} m", "curling_factor": 0.5}
    found = check({"wave": BREAKER, "breaking": front}, ruleset=ruleset, **changes).evaluation
    R = (D - t) / 2
    shell = 6 * found["local_line_load"] * shell_moment(R, t, C, band, model) / t**2
    assert shell < found["ring_stress"] < (1.7 if band > R else 2.9) * shell
    oval = math.sqrt(36 / 5 * 2e11 * t**2 / (12 * 0.91 * 7850 * R**4))
    assert found["ring_period"] == pytest.approx(2 * math.pi / oval, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "names"),
    [
        ({"ruleset": "offshore"}, "drawing phase coefficients impact diagrams"),
        ({"site.seabed": None, "elements.beacon.height": None}, "drawing phase impact diagrams"),
        ({"load_cases.breaker": {"current": "1 m/s", "wind": "30 m/s"}}, "drawing diagrams"),
        ({"site.depth": "0.8 m", "load_cases.breaker": {"wave": {"height": "0.5 m", "period": "39 s"}}}, "drawing"),
    ],
)
def test_figures(changes, names):
    (result,) = run(example("pile", {"compare": None, "load_cases.swell": None} | changes)).results
    figures = list(result.subject.figures(result))
    assert [figure.name for figure in figures] == names.split()
    assert draw(figures[-1], "svg", "ja")


@pytest.mark.parametrize("name", ["great-reef", "hemisphere-reef"])
def test_offshore_checks_reefs_with_partial_factors(name):
    checks = run(example(name, {"ruleset": "offshore", "compare": None})).results[0].checks
    assert (checks["sliding"].factor, checks["overturning"].factor) == pytest.approx((1.35 * 1.15, 1.5))
