"""Seeded properties of whole projects."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from designcheck import InputError, run

RULESETS = st.sampled_from(["jp-guideline", "model-tests", "offshore"])
SI = {"m": (1, "m"), "m2": (1, "m2"), "kg": (1, "kg"), "m/s": (1, "m/s"), "Pa": (1, "Pa"), "kg/m3": (1, "kg/m3")}
OTHER = {
    "m": (0.3048, "ft"),
    "m2": (1e-4, "cm²"),
    "kg": (0.45359237, "lb"),
    "m/s": (1852 / 3600, "knots"),
    "Pa": (9806.65, "tf/m^2"),
    "kg/m3": (1000, "t/m³"),
}
DESIGNS = st.fixed_dictionaries(
    {
        "depth": st.floats(6, 300),
        "size": st.floats(0.3, 5),
        "mass": st.floats(100, 1e5),
        "density": st.floats(500, 8000),
        "current": st.just(0) | st.floats(0.01, 4),
        "height": st.just(0) | st.floats(0.05, 3),
        "period": st.floats(4, 20),
        "friction": st.just(0) | st.floats(0.1, 1),
        "slope": st.just(0) | st.floats(0.001, 0.7),
        "underside": st.sampled_from(["sealed", "vented"]),
    }
)


def project(d, units=SI):
    def q(value, unit):
        return f"{value / units[unit][0]!r} {units[unit][1]}"

    wave = {"height": q(d["height"], "m"), "period": f"{d['period']!r} s", "theory": "linear"}
    bed = {"friction": d["friction"], "slope": d["slope"], "allowable_pressure": q(1e5, "Pa")}
    size, density = q(d["size"], "m"), q(d["density"], "kg/m3")
    return {
        "site": {"depth": q(d["depth"], "m"), "seabed": bed},
        "load_cases": {"storm": {"current": q(d["current"], "m/s"), "wave": wave}},
        "elements": {
            "frame": {
                "type": "FrameReef",
                "mass": q(d["mass"], "kg"),
                "density": density,
                "base": {"width": size, "contact_area": q(d["size"] ** 2 / 4, "m2")},
                "tiers": {"all": {"height": size, "area": q(d["size"] ** 2 / 2, "m2")}},
            },
            "dome": {
                "type": "HemisphereReef",
                "diameter": size,
                "wall_thickness": q(d["size"] / 8, "m"),
                "density": density,
                "underside": d["underside"],
            },
        },
    }


@settings(max_examples=40)
@given(DESIGNS, RULESETS)
def test_any_project_has_a_verdict_and_its_units_change_nothing(design, ruleset):
    first, second = (run(project(design, units), ruleset=ruleset).to_dict() for units in (SI, OTHER))
    json.dumps(first, allow_nan=False)
    assert first["status"] == second["status"] in ("pass", "fail", "unverified")
    for a, b in zip(first["results"], second["results"], strict=True):
        assert not [warning for warning in a["warnings"] if warning["id"].endswith("not-finite")]
        for name, check in a["checks"].items():
            assert check["status"] == b["checks"][name]["status"]
            assert (check["utilisation"] or 0) == pytest.approx(b["checks"][name]["utilisation"] or 0, rel=1e-6)


@settings(max_examples=30)
@given(DESIGNS, st.floats(1.01, 2))
def test_a_heavier_reef_of_the_same_size_never_slides_more_easily(design, factor):
    heavier = design | {"mass": design["mass"] * factor, "density": design["density"] * factor}
    before, after = (run(project(each)) for each in (design, heavier))
    for name in ("frame", "dome"):
        light, heavy = (report.result(name, "storm").checks["sliding"] for report in (before, after))
        assert heavy.status != "fail" or light.status == "fail"
        if light.utilisation is not None:
            assert heavy.utilisation <= light.utilisation * (1 + 1e-9)


JUNK = st.recursive(
    st.sampled_from([None, "", "x", "1", "-1 m", "1e30 m", True, 3.5, "2 m", "FrameReef"]),
    lambda inner: (
        st.lists(inner, max_size=2)
        | st.dictionaries(st.sampled_from(["type", "value", "a", "0 deg"]), inner, max_size=2)
    ),
    max_leaves=3,
)


def holders(tree):
    for key, value in tree.items():
        yield tree, key
        if isinstance(value, dict):
            yield from holders(value)


@settings(max_examples=150)
@given(st.data(), JUNK)
def test_junk_anywhere_is_a_verdict_or_an_input_error(data, junk):
    sizes = {"depth": 20, "size": 2, "mass": 2e3, "density": 2e3, "current": 1, "height": 1, "period": 9}
    tree = project(sizes | {"friction": 0.6, "slope": 0, "underside": "vented"}) | {
        "ruleset": "offshore",
        "compare": [],
    }
    tree["elements"]["dome"] |= {"coefficients": {"CD": 1}, "accept": {"a": "b"}, "load_cases": ["storm"]}
    places = list(holders(tree))
    holder, key = places[data.draw(st.integers(0, len(places) - 1))]
    holder[key] = junk
    try:
        assert run(tree).status in ("pass", "fail", "unverified")
    except InputError as error:
        assert error.render("ja")
