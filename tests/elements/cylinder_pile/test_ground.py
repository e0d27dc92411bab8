"""Layers, the head's conditions, p-y springs as a method, and axial capacity."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_bvp

from designcheck import CylinderPile, InputError, LoadCase, Site, run, sweep
from tests.piles import SOILS, clay, sand
from tests.support import PROJECTS, example, figures_of

TUBE = {
    "diameter": "0.8 m",
    "wall_thickness": "14 mm",
    "corrosion_allowance": "0 mm",
    "marine_growth": "0 mm",
    "material": "SKK400",
    "height": "8 m",
    "embedment": "18 m",
    "scour_depth": "0 m",
}
EI = 2e11 * math.pi * (0.8**4 - 0.772**4) / 64
STORM = {"wave": {"height": "3 m", "period": "9 s"}, "current": "0.5 m/s", "breaking": True}
ON_SPRINGS = {"coefficients": {"soil_method": "p-y"}}


def check(soil, case=None, **changes):
    site = Site(depth="5 m", seabed={"slope": 0, "soil": SOILS.get(soil, soil) if isinstance(soil, str) else soil})
    return CylinderPile(**TUBE | changes).check(site, LoadCase(**case or {}))


def ids(result):
    return {notice.id for notice in result.warnings}


def test_the_jetty_example_passes_with_its_log_drawn():
    report = run(PROJECTS / "jetty-pile.yaml", strict=True)
    assert report.status == "pass"
    assert {"steel_mass", "axial_capacity", "design_moment", "top_deflection"} <= set(
        report.to_dict()["results"][0]["values"]
    )
    assert report.results[0].steel_mass.m_as("kg") == pytest.approx(7850 * math.pi * 0.786 * 0.014 * 25)
    words = [
        mark.text.render()
        for mark in figures_of(report.results[0])[0].panels[0].marks
        if getattr(getattr(mark, "text", None), "render", None)
    ]
    assert {"clay, N = 0, c_u = 10 kN/m²", "sand, N = 30, φ = 35°"} <= set(words)


def test_changs_fixed_head_in_closed_form():
    found = check("sand", head="fixed", top_load="100 kN").evaluation
    beta = (1500e3 * 15 * 0.8 / (4 * EI)) ** 0.25
    assert found["design_moment"] == pytest.approx(0.5 * (8 + 1 / beta) * 1e5)
    assert found["top_deflection"] == pytest.approx(1e5 * ((1 + 8 * beta) ** 3 + 2) / (12 * EI * beta**3))


@pytest.mark.parametrize(("head", "couple"), [("fixed", None), ("free", "200 kN*m")])
def test_a_spread_load_and_a_moment_at_the_top_against_a_beam_on_springs(head, couple):
    """A uniform current on 5 m of the pile, over 1 m of scour. The standing length and the ground are two beams."""
    found = check("sand", {"current": "3 m/s"}, head=head, top_moment=couple, scour_depth="1 m").evaluation
    q, spring, lengths = 0.5 * 1030 * 0.8 * 9, 1500e3 * 15 * 0.8, np.array([3, 5, 1, 50])

    def slopes(_, y):
        parts, loads = y.reshape(4, 4, -1), (0, q, 0, -spring * y[12])
        return np.concatenate(
            [np.array([*p[1:], 0 * p[0] + f / EI]) * l for p, f, l in zip(parts, loads, lengths, strict=True)]
        )

    def ends(a, b):
        return np.array([a[1] if head == "fixed" else a[2] - 2e5 / EI, a[3], *(b[:12] - a[4:]), b[14], b[15]])

    s = np.linspace(0, 1, 301)
    beam = solve_bvp(slopes, ends, s, np.zeros((16, s.size)), tol=1e-8).sol(np.linspace(0, 1, 4001))
    assert found["design_moment"] == pytest.approx(EI * np.abs(beam[2::4]).max(), rel=1e-4)
    assert beam[0, 0] < found["top_deflection"] < 1.02 * beam[0, 0]


@pytest.mark.parametrize("method", [{}, ON_SPRINGS])
@pytest.mark.parametrize("soil", ["sand", "soft-clay"])
def test_splitting_a_layer_changes_nothing(soil, method):
    whole, split = (
        check(each, STORM, top_load="300 kN" if soil == "sand" else None, scour_depth=None, **method)
        for each in (SOILS[soil], [SOILS[soil] | {"thickness": "2.3 m"}, SOILS[soil]])
    )
    for name in ("design_moment", "top_deflection", "natural_period", "required_embedment", "axial_capacity"):
        assert split.evaluation[name] == pytest.approx(whole.evaluation[name], rel=1e-8)
    assert {n: c.status for n, c in split.checks.items()} == {n: c.status for n, c in whole.checks.items()}


def test_chang_in_layers():
    found = check([clay(15, spt_n=2, thickness="3 m"), sand(35, spt_n=30)], top_load="50 kN").evaluation
    upper, lower = ((1500e3 * blows * 0.8 / (4 * EI)) ** 0.25 for blows in (2, 30))
    assert found["chang_length"] == pytest.approx(3 + (3 - 3 * upper) / lower)
    depth = 1 / found["soil_beta"]
    mean_blows = (2 * 3 + 30 * (depth - 3)) / depth
    assert found["soil_beta"] == pytest.approx((1500e3 * mean_blows * 0.8 / (4 * EI)) ** 0.25)


def test_mud_with_no_blow_count_is_worked_on_springs():
    result = check(clay(15, spt_n=0), top_load="20 kN", embedment="20 m")
    assert result.status == "pass" and "no-blows" in {note.id for note in result.notes}


def test_a_short_pile_passes_on_springs_and_not_by_chang():
    short = {"diameter": "1 m", "height": "7 m", "embedment": "8 m", "scour_depth": None, "marine_growth": None}
    case = {"wave": {"height": "1.2 m", "period": "7 s"}}
    assert check("sand", case, **short).status == "fail"
    assert check("sand", case, **short, **ON_SPRINGS).status == "pass"


@pytest.mark.parametrize(
    ("soil", "changes"),
    [
        ("sand", {"embedment": "3 m", "top_load": "200 kN"}),
        (
            "soft-clay",
            {"embedment": "5 m", "top_load": "150 kN", "head": "fixed", "height": "6 m", "scour_depth": "2 m"},
        ),
        ("soft-clay", {"top_load": "1 kN", "axial_load": "9 MN"}),
        ("sand", {"embedment": "1 m", "scour_depth": "1.5 m"}),
    ],
)
def test_a_pile_whose_soil_gives_way_fails(soil, changes):
    result = check(soil, STORM, **changes, **ON_SPRINGS)
    assert result.checks["bending"].status == result.checks["embedment"].status == "fail"
    assert result.evaluation["soil_gives_way"] and figures_of(result)
    assert not [id for id in ids(result) if "converged" in id or "finite" in id]


def test_the_period_and_the_impact_rest_on_the_springs():
    soft, firm = (check(soil, STORM, **ON_SPRINGS).evaluation for soil in (clay(15), sand(38)))
    assert soft["natural_period"] > 1.3 * firm["natural_period"] and soft["dynamic_factor"] < firm["dynamic_factor"]
    # A heavy deck on a light pile is one oscillator, whose stiffness is the load over the deflection.
    found = check("sand", top_mass="150 t", top_load="30 kN", **ON_SPRINGS).evaluation
    assert found["natural_period"] == pytest.approx(
        2 * math.pi * math.sqrt(152e3 * found["top_deflection"] / 3e4), rel=0.01
    )


def test_axial_capacity_in_layers():
    result = check("mud-on-sand", embedment="6 m", scour_depth="1 m", axial_load="500 kN", top_mass="0 t")
    shaft = math.pi * 0.8 * (10 * 3 + 2 * 30 * 2)
    tip = 300 * (30 + 30 * 2 / 3.2) / 2 * math.pi * 0.16
    assert result.axial_capacity.m_as("kN") == pytest.approx(shaft + tip)
    weight = math.pi * 0.786 * 0.014 * (7850 * 14 - 1030 * 11) * 9.81e-3
    assert result.checks["axial_bearing"].utilisation == pytest.approx(2.5 * (500 + weight) / (shaft + tip))
    pulled = check("mud-on-sand", embedment="6 m", scour_depth="1 m", axial_load="-200 kN")
    assert pulled.checks["axial_bearing"].utilisation == pytest.approx(200 / (weight + shaft / 3))
    assert pulled.checks["axial_bearing"].status == "fail"
    assert pulled.combined_stress.m_as("kPa") == pytest.approx(200 / (math.pi * 0.786 * 0.014))


def test_axial_capacity_in_clay():
    assert check(clay(120, spt_n=15)).axial_capacity.m_as("kN") == pytest.approx(
        math.pi * (8 * 120 * 0.16 + 0.8 * 100 * 18)
    )


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "pass"),
        ({"top_mass": "200 kg"}, "pass"),
        ({"top_mass": "10 t"}, "unverified"),
        ({"axial_load": "50 kN"}, "unverified"),
    ],
)
def test_axial_bearing_is_essential_under_a_load_that_matters(changes, status):
    result = check(sand(33, subgrade_reaction="20 MN/m^3"), **changes)
    assert (result.checks["axial_bearing"].status, result.status) == ("not_checked", status)


@pytest.mark.parametrize(
    ("soil", "words"),
    [
        ([clay(10, thickness="4 m"), sand(35, thickness="6 m")], r"soil\.2\.thickness: .* end 10 m below the seabed"),
        (sand(35, thickness="6 m"), "above the pile's tip at 18 m"),
        ([clay(10, thickness="0 m"), sand(35)], r"soil\.1\.thickness"),
        ([clay(10), sand(35)], r"soil\.1: This layer has no thickness"),
        ([], "Nothing is written"),
        ([clay(10, thickness="1 m")] * 31, "the limit is 30"),
    ],
)
def test_a_bad_log(soil, words):
    with pytest.raises(InputError, match=words):
        check(soil)


def test_a_fixed_head_takes_no_moment():
    with pytest.raises(InputError, match="head: free"):
        check("sand", head="fixed", top_moment="1 kN*m")


@pytest.mark.parametrize("method", [{}, ON_SPRINGS])
def test_a_layer_needs_its_strength_only_where_the_pile_reaches_it(method):
    reached, below = (
        check([sand(33, spt_n=15, thickness=d), {"kind": "clay", "spt_n": 5}], **method) for d in ("5 m", "25 m")
    )
    assert reached.status == "unverified" and "seabed_soil.2.cohesion" in reached.checks["embedment"].missing
    assert below.status == "pass"


def test_a_sweep_names_a_layer():
    project = example("jetty-pile", {"site.tide": None, "load_cases.storm": None})
    project["elements"]["pile"] |= {"top_load": "60 kN", "axial_load": "200 kN"}
    found = sweep(project, {"site.seabed.soil.1.thickness": ["4 m", "14 m"]})
    assert list(found.to_dict()["status"]) == ["pass", "fail"]
