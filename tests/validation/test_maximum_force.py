"""The fisheries manual's maximum-force method: H1/3 3 m, T 10 s, h 20 m, and a centroid 1.5 m above the bed."""

import math

import pytest

from designcheck import run
from tests.support import PROJECTS, example

UA, TPP, HALF_RHO_A = 1.2889, 4.921, 0.5 * 1030 * 6
SEA = {"significant_height": "3 m", "significant_period": "10 s"}


def result(case=None, coefficients=None, **reef):
    reef = {
        "type": "FrameReef",
        "mass": "20 t",
        "density": "2450 kg/m^3",
        "member_width": "0.25 m",
        "base": {"width": "4 m", "contact_area": "3 m^2"},
        "tiers": {"only": {"height": "3 m", "area": "6 m^2"}},
        "coefficients": {"CFmax": 2.5, "CDS": 1.8} if coefficients is None else coefficients,
    } | reef
    site = {"depth": "20 m", "seabed": {"friction": 0.6, "allowable_pressure": "200 kPa"}}
    cases = {"case": {"sea": SEA} if case is None else case}
    return run({"ruleset": "jp-max-force", "site": site, "load_cases": cases, "elements": {"reef": reef}}).results[0]


def test_the_test_figures():
    found = result().evaluation
    assert found["reference_height"] == pytest.approx(5.4)
    assert found["linear_wavelength"] == pytest.approx(121.237, abs=5e-4)
    assert found["velocity_correction"] == pytest.approx(0.9335, abs=5e-5)
    assert found["velocity_amplitude"] == pytest.approx(UA, abs=5e-5)
    assert found["peak_interval"] == pytest.approx(TPP, abs=5e-4)
    assert found["KC"] == pytest.approx(2 * UA * TPP / 0.25, rel=2e-4)


def blended(Uc, cosine=1.0):
    root = math.sqrt(Uc / (Uc + UA))
    return ((1 - root) * 2.5 + root * 1.8) * (UA**2 + Uc**2 + 2 * UA * Uc * cosine)


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ({"sea": SEA}, 2.5 * UA**2),
        ({"sea": SEA, "current": "0 m/s"}, 2.5 * UA**2),
        ({"sea": SEA, "current": "0.14 m/s"}, 2.5 * UA**2),
        ({"sea": SEA, "current": "0.5 m/s"}, blended(0.5)),
        (
            {"sea": SEA | {"direction": "0 deg"}, "current": {"speed": "0.5 m/s", "direction": "60 deg"}},
            blended(0.5, 0.5),
        ),
        ({"sea": SEA | {"direction": "0 deg"}, "current": {"speed": "0.5 m/s", "direction": "180 deg"}}, blended(0.5)),
        ({"sea": SEA, "current": "7.5 m/s"}, 1.8 * (1.58 * 7.5) ** 2),
        ({"current": "0.5 m/s"}, 1.8 * (1.58 * 0.5) ** 2),
        ({}, 0),
    ],
)
def test_waves_and_tide(case, expected):
    assert result(case).evaluation["horizontal_force"] == pytest.approx(HALF_RHO_A * expected, rel=1e-4)


@pytest.mark.parametrize("CFmax", ["2 + 20 / KC", {"of": "KC", "table": {40: 2.5, 50.742: 2 + 20 / 50.742, 60: 2.3}}])
def test_CFmax_as_a_formula_or_a_table(CFmax):
    found = result(coefficients={"CFmax": CFmax})
    assert found.status == "pass"
    assert found.evaluation["horizontal_force"] == pytest.approx(HALF_RHO_A * (2 + 20 / 50.742) * UA**2, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"coefficients": {"CDS": 2}}, "sliding-not-checked"),
        ({"coefficients": {"CFmax": {"of": "KC", "table": {1: 4, 20: 2.5}}}}, "CFmax-outside-table"),
        ({"case": {"wave": {"height": "5.4 m", "period": "10 s"}}}, "needs-a-sea"),
    ],
)
def test_what_leaves_it_unverified(changes, warning):
    found = result(**changes)
    assert found.status == "unverified"
    assert warning in [each.id for each in found.warnings]


def test_a_tall_reef_is_summed_tier_by_tier():
    found = result(tiers={"low": {"height": "3 m", "area": "6 m^2"}, "high": {"height": "4 m", "area": "6 m^2"}})
    k = 2 * math.pi / 121.237
    low, high = (HALF_RHO_A * 2.5 * (UA * math.cosh(k * z) / math.cosh(k * 1.5)) ** 2 for z in (1.5, 5))
    values = [found.evaluation[name] for name in ("tiers.high.force", "horizontal_force", "overturning_moment")]
    assert values == pytest.approx([high, low + high, 1.5 * low + 5 * high], rel=1e-4)


def test_a_tall_frame_carries_its_layers_forces():
    changes = {"ruleset": "jp-max-force", "site.depth": "40 m", "load_cases.storm.direction": "30 deg"}
    changes |= {"load_cases.tide": None, "elements.tower.coefficients": {"CFmax": 2, "CDS": 1.5}}
    found = run(example("steel-reef", changes)).results[0].evaluation
    solved = found["layered_loading"].values
    solid, loads = solved["body"].layout.solid, solved["states"][0].loads
    pushes = (loads.spread * solid.lengths[:, None]) @ (math.cos(math.pi / 6), 0.5, 0)
    assert found["layered"]
    assert pushes.sum() == pytest.approx(found["horizontal_force"])
    assert pushes @ solid.centres[:, 2] == pytest.approx(found["overturning_moment"], rel=0.03)


def test_compare_puts_it_beside_morison(cli):
    shown = cli("run", PROJECTS / "cube-reef.yaml").stdout
    assert "jp-guideline" in shown.partition("Comparison")[2].partition("jp-max-force")[0]
    assert "UNVERIFIED" not in shown


def test_a_dome_keeps_its_measured_coefficients():
    ours, theirs = (run(example("hemisphere-reef", {"ruleset": name})) for name in ("jp-max-force", "jp-guideline"))
    assert ours.results[1].horizontal_force == theirs.results[1].horizontal_force
