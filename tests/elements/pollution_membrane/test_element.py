"""The curtain's loads, checks and figures, against hand calculations."""

import math

import numpy as np
import pytest
import raschii
from scipy.integrate import quad
from scipy.optimize import brentq

from designcheck import InputError, run
from designcheck.reports.figures.drawing import draw
from tests.elements.pollution_membrane.curtains import checked, si, sides
from tests.support import PROJECTS

Q = 0.5 * 1030 * 1.2
DISPLACED = 1030 * 9.81 * math.pi * 0.04
MOORING = ("line", "anchor_sliding", "anchor_lifting")


def test_the_example_and_the_template_pass(cli, write):
    assert run(PROJECTS / "silt-curtain.yaml").status == "pass"
    for language in ("en", "ja"):
        template = cli("init", "PollutionMembrane", "--language", language).stdout
        assert cli("run", write(template), "--strict").exit_code == 0


@pytest.mark.parametrize(
    ("ruleset", "speed", "load"),
    [
        ("jp-guideline", 0.5, Q * 5 * 0.25),
        ("jp-guideline", 0.1, 88.874),
        ("model-tests", 0.1, 88.874),
        ("model-tests", 0.5, 100),
    ],
)
def test_the_force_in_a_current(ruleset, speed, load):
    result = checked({"current": f"{speed} m/s"}, ruleset)
    assert si(result, "horizontal_force") == pytest.approx(20 * (load + Q * 0.4 * speed**2), rel=1e-5)
    on_line = Q * math.sqrt(180 / 0.08) / 1000 * 35 * speed**2  # as thick as the weakest rope of 180 kN
    assert si(result, "line_pull") == pytest.approx(1.3463 * si(result, "horizontal_force") + on_line, rel=1e-4)


@pytest.mark.parametrize(("mass", "status"), [("2 t", "unverified"), ("20 t", "pass")])
def test_in_a_fast_flow_a_mooring_must_also_hold_the_drag_on_the_undeflected_curtain(mass, status):
    result = checked({"current": "0.4 m/s"}, "model-tests", mooring__anchor__mass=mass)
    assert result.checks["anchor_sliding"].status == status
    assert "curtain-force-out-of-range" in [warning.id for warning in result.warnings]


@pytest.mark.parametrize(("ruleset", "kappa"), [("jp-guideline", 2 / 3), ("model-tests", 2 / 3), ("offshore", 1)])
@pytest.mark.parametrize(("position", "foot"), [("hanging", 5), ("standing", 0)])
def test_the_force_in_waves(ruleset, kappa, position, foot):
    k = brentq(lambda k: 9.81 * k * math.tanh(10 * k) - (math.pi / 3) ** 2, 0.01, 2)

    def force(kappa):
        def squared(s):
            return (0.2 + kappa * math.pi * 2 / 6 * math.cosh(k * s) / math.sinh(10 * k)) ** 2

        return 20 * Q * (quad(squared, foot, foot + 5)[0] + 0.4 * squared(foot + 5))

    current = {"current": "0.2 m/s"}
    result = checked({**current, "wave": {"height": "2 m", "period": "6 s"}}, ruleset, position=position)
    assert (si(result, "horizontal_force"), si(result, "horizontal_force_held")) == pytest.approx(
        (force(kappa), force(1))
    )
    assert si(result, "effective_height") == si(checked(current, position=position), "effective_height")


def test_the_force_under_a_wave_that_is_not_linear():
    wave = raschii.StokesWave(height=2, depth=10, period=6, N=5)
    heights = np.linspace(5, 10, 201)
    u = wave.velocity(np.zeros(201), heights)[:, 0]
    result = checked({"wave": {"height": "2 m", "period": "6 s", "theory": "stokes5"}}, "offshore")
    assert si(result, "flat_load") == pytest.approx(Q * np.trapezoid(u**2, heights), rel=1e-3)


def test_a_short_wave_in_deep_water_does_not_overflow():
    case = {"wave": {"height": "0.3 m", "period": "2 s"}}
    result = checked(case, "offshore", site={"depth": "900 m"}, mooring__line__length="2700 m")
    k = math.pi**2 / 9.81
    assert si(result, "flat_load") == pytest.approx(Q * (0.15 * math.pi) ** 2 * -math.expm1(-10 * k) / (2 * k))


def test_wind_acts_on_the_freeboard():
    half_sunk = {"float__mass": "0 kg/m", "sinker_weight": f"{DISPLACED / 2} N/m"}
    result = checked({"wind": "20 m/s"}, **half_sunk)
    assert si(result, "horizontal_force") == pytest.approx(20 * 0.5 * 1.25 * 1.2 * 0.2 * 400)


def test_with_a_deep_sag_the_line_between_two_spans_is_the_worse():
    result = checked(sag="5 m")
    assert si(result, "end_tension") == pytest.approx(si(result, "horizontal_force") / math.sqrt(2))
    assert si(result, "span_pull") == si(result, "horizontal_force")


def test_a_belt_takes_the_end_tension_from_the_fabric():
    plain, belted = checked(), checked(belt_strength="5 kN")
    end = si(plain, "end_tension")
    assert (sides(plain, "fabric"), "belt" in plain.checks) == (pytest.approx((end / 5, 1e5)), False)
    assert (*sides(belted, "fabric"), *sides(belted, "belt")) == pytest.approx((100, 1e5, end, 5000))
    assert belted.status == "fail"


def test_the_floats_carry_the_sinkers_the_fabric_the_fouling_and_the_lines():
    line = {"length": "100 m", "weight": "15 N/m", "diameter": "21 mm"}
    result = checked({"current": "0 m/s"}, fouling=True, fabric_weight="2 N/m^2", mooring__line=line)
    fouled_line = 15 + 80 * math.pi * (0.021 + 0.07)  # on both sides, at both ends
    load = 5 * 9.81 + 100 + 2 * 5 + 80 * (2 * 5 + math.pi * 0.4) + 2 * 2 * 10 * fouled_line / 20
    assert sides(result, "buoyancy") == pytest.approx((load, DISPLACED))
    assert si(checked(fouling={"weight": "10 N/m^2"}), "effective_height") == si(checked(), "effective_height")


@pytest.mark.parametrize("floats", [{"mass": "200 kg/m"}, {"buoyancy": "90 N/m"}, {"diameter": "0.1 m"}])
def test_a_float_that_sinks_fails_even_with_no_mooring(floats):
    result = checked({"wind": "10 m/s"}, float={"diameter": "0.4 m", **floats}, mooring=None)
    assert result.checks["buoyancy"].status == "fail"
    assert math.isfinite(si(result, "horizontal_force"))


def test_a_standing_curtain_obeys_the_same_equations():
    result = checked(position="standing", float={"diameter": "0.2 m", "buoyancy": "100 N/m"}, sinker_weight="110 N/m")
    assert si(result, "effective_height") == pytest.approx(4.0597, rel=1e-4)
    assert (si(result, "line_tension"), si(result, "anchor_uplift")) == (si(result, "line_pull"), 0)
    assert (sides(result, "ballast"), result.status) == ((100, 110), "fail")


@pytest.mark.parametrize(
    ("case", "changes", "height"),
    [
        ({"current": "0 m/s"}, {}, 5),
        ({"short_term": False}, {}, 5),
        ({"current": "1e-9 m/s"}, {}, 5),
        ({"current": "0 m/s"}, {"sinker_weight": "0 N/m"}, 5),
        ({"current": "0.3 m/s"}, {"sinker_weight": "0 N/m"}, 0),
        ({"current": "0 m/s"}, {"position": "standing", "float__mass": "200 kg/m"}, 0),
    ],
)
def test_no_current_and_no_sinker(case, changes, height):
    result = checked(case, **changes)
    assert si(result, "effective_height") == pytest.approx(height)
    assert all(np.isfinite(sides(result, name)).all() for name in (*MOORING, "coverage", "fabric", "buoyancy"))
    assert next(result.subject.figures(result)).name == "drawing"


@pytest.mark.parametrize(
    ("case", "changes", "words"),
    [
        (None, {"end_lines": 0}, "a single span has none"),
        (None, {"position": "standing", "anchor_buoy": "1 kN"}, "lie on the bed"),
        (None, {"sinker_weight": None}, "sinker_weight"),
        (None, {"position": "standing", "float__mass": None}, "held up by its floats"),
        (None, {"float": {"diameter": "0.3 m", "buoyancy": "2352 N/m"}}, "does not displace"),
    ],
)
def test_a_bad_curtain_is_refused(case, changes, words):
    with pytest.raises(InputError, match=words):
        checked(case, **changes)


@pytest.mark.parametrize("speed", [0.1, 0.5])
def test_the_drawn_curtain_has_its_length_and_its_effective_height(speed):
    result = checked({"current": f"{speed} m/s"})
    figures = {figure.name: figure for figure in result.subject.figures(result)}
    curve = figures["shape"].panels[0].marks[1]
    assert np.hypot(np.diff(curve.x), np.diff(curve.y)).sum() == pytest.approx(5, rel=1e-4)
    assert 10 - curve.y[-1] == pytest.approx(si(result, "effective_height"))
    assert b"<svg" in draw(figures["mooring" if speed > 0.2 else "drawing"], "svg", "ja")


@pytest.mark.parametrize("ruleset", ["jp-guideline", "model-tests", "offshore"])
def test_a_sea_acts_as_its_significant_wave(ruleset):
    sea = checked({"sea": {"significant_height": "0.5 m", "significant_period": "4 s"}}, ruleset)
    wave = checked({"wave": {"height": "0.5 m", "period": "4 s"}}, ruleset)
    assert (si(sea, "design_wave_height"), si(sea, "line_pull")) == pytest.approx((0.5, si(wave, "line_pull")))


def test_fouling_lowers_a_standing_curtain_but_not_the_load_on_its_mooring():
    clean, fouled = (checked({"current": "0.3 m/s"}, position="standing", fouling=each) for each in (False, True))
    assert si(fouled, "effective_height") < si(clean, "effective_height")
    assert si(fouled, "curtain_force") == pytest.approx(si(clean, "curtain_force"))


def test_floats_that_the_lines_pull_under_do_not_pass_for_want_of_a_mass():
    strong = {"mooring__line__length": "14 m", "mooring__line__breaking_load": "1 MN", "mooring__anchor__mass": "90 t"}
    floats = ({"diameter": "0.4 m", "mass": "5 kg/m"}, {"diameter": "0.4 m"})
    found = [checked({"current": "0.5 m/s"}, float=each, required_height="0 m", **strong) for each in floats]
    assert [each.status for each in found] == ["fail", "unverified"]
