import math
import pickle

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import designcheck as dc
from designcheck.reading import kinds
from designcheck.reading.digits import figure, ratio_figure
from designcheck.reading.quantities import readings
from designcheck.reading.units import SPELLINGS, TABLE
from tests.support import reference

ROWS = reference("quantities.csv", numbers=False)
ids = [f"{row['field']}: {row['text']}" for row in ROWS]


def read_in_its_field(field, text):
    """The value in SI units, as the product's own field of that sort reads it."""
    if field == "pile diameter":
        return dc.CylinderPile(diameter=text, height="10 m").si("diameter")
    if field in ("water depth", "water density"):
        key = "depth" if field == "water depth" else "water_density"
        return dc.Site(**{"depth": "9 m", key: text}).si(key)
    if field == "period":
        return dc.Wave(height="1 m", period=text).si("period")
    (measure,) = readings(text, getattr(kinds, field.upper()))
    return math.degrees(measure.value) if field == "angle" else measure.value


@pytest.mark.parametrize("row", ROWS, ids=ids)
def test_each_reference_row_is_read_or_refused(row):
    if row["means"] != "refuse":
        assert read_in_its_field(row["field"], row["text"]) == pytest.approx(float(row["means"]), rel=2e-6)
        return
    with pytest.raises(dc.InputError) as error:
        read_in_its_field(row["field"], row["text"])
    offered = row["message offers"].replace("a unit such as ", "").replace("this is ", "").replace("kn is ", "")
    for words in offered.replace(";", " or").split(" or "):
        assert words in str(error.value)


@pytest.mark.parametrize(
    ("text", "newtons"), [("4.36 tf", 42756.99), ("180 KN", 180e3), ("１．２×１０³ Ｎ", 1200), ("1 200 N", 1200)]
)
def test_a_ruleset_reads_quantities_as_a_project_does(write, text, newtons):
    rules = write(
        f"extends: jp-guideline\nelements:\n  FrameReef:\n    coefficients:\n      limit: {{value: {text}}}\n", "r.yaml"
    )
    tiers = {"one": {"height": "1 m", "area": "1 m2"}}
    load = dc.FrameReef(tiers=tiers).current_load(dc.Site(depth="9 m"), "1 m/s", ruleset=rules)
    assert load.limit.m_as("N") == pytest.approx(newtons)


def test_a_fabrics_strength_on_a_strip():
    assert readings("7800 N/3cm", kinds.FORCE_PER_LENGTH)[0].value == pytest.approx(260e3)


def test_every_unit_agrees_with_pint():
    registry = pint.UnitRegistry()
    for name, (_, _, spellings) in TABLE.items():
        ours = SPELLINGS[spellings.split()[0]]
        assert float(ours.factor) == pytest.approx(registry.Quantity(1, name).to_base_units().magnitude, rel=1e-9), name


def test_pint_quantities_of_any_registry_come_back_in_the_application_registry():
    site = dc.Site(depth=pint.UnitRegistry().Quantity(100, "ft"))
    assert (site.depth + pint.get_application_registry().Quantity(1, "m")).m_as("m") == pytest.approx(31.48)
    assert pickle.loads(pickle.dumps(site)) == site == dc.Site(depth="30.48 m")


@pytest.mark.parametrize("given", [20, 20.0, True, float("nan"), [], "-3 m", "0 m", "2 m 3", "3~4 m"])
def test_a_depth_must_be_one_positive_length(given):
    with pytest.raises(dc.InputError, match="depth"):
        dc.Site(depth=given)


def test_the_other_inputs_decide_between_a_commas_readings():
    assert dc.HemisphereReef(diameter="4 m", mass="22,000 kg", density="2,300 kg/m3").mass.m_as("t") == 22


@given(
    st.text(alphabet="0123456789 .,/*^e-+()×³²'\"°%:mkNgtfsφ１　", max_size=24) | st.text(max_size=12),
    st.sampled_from([None, kinds.LENGTH, kinds.SLOPE, kinds.DENSITY]),
)
def test_any_text_is_a_finite_quantity_or_an_input_error(text, kind):
    try:
        assert all(math.isfinite(measure.value) for measure in readings(text, kind))
    except dc.InputError as error:
        assert error.render("ja")


@pytest.mark.parametrize(
    ("value", "shown"), [(0.000123456, "0.0001235"), (1.5e-7, "1.5e-7"), (123456.7, "123457"), (2.5, "2.5")]
)
def test_small_values_keep_their_digits(value, shown):
    assert figure(value) == shown


@pytest.mark.parametrize(
    ("value", "shown"), [(1.0004, "1.0004"), (0.9996, "0.9996"), (1.0, "1.00"), (0.5016, "0.50"), (0.00123, "0.0012")]
)
def test_a_ratio_never_reads_as_its_limit(value, shown):
    assert ratio_figure(value) == shown
