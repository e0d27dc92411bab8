import datetime
import math
import pickle
from decimal import Decimal

import numpy as np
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


Q = pint.get_application_registry().Quantity


@pytest.mark.parametrize(
    ("kind", "value", "spellings"),
    [
        ("LENGTH", -1.5, ["ー1.5 m", "-1.5（ｍ）", "-1.5 [m]", "-1.5 m.", "-1.5 m\u200b", Q(np.array(-1.5), "m")]),
        ("LENGTH", 1.6891, ["5'-6 1/2\"", "5 ft - 6-1/2 in.", Q(Decimal("66.5"), "inch")]),
        ("LENGTH", 0, ["±0 m", "±0.00 m"]),
        ("SLOPE", 0.025, ["1 in 40", "1V:40H", "40分の1", "25‰", "1:40,0", Decimal("0.025"), np.float32(0.025)]),
        ("ANGLE", math.radians(45.5), ["45.5゜", "45度30分", "45°30′"]),
        ("TIME", 10800, ["3 hrs.", "180分間", datetime.timedelta(hours=3), np.timedelta64(3, "h")]),
        ("SPEED", 2, ["2 ms-1", "2 ms⁻¹", "7.2 kph"]),
        ("PRESSURE", 24e3, ["24 kNm⁻²", "0.024 Nmm-2"]),
        ("RIGIDITY", 5e3, ["5 kNm²"]),
        ("DENSITY", 2300, ["2.3 g/cc", "22.563 KN/M3", "2.3 tf/m3", Q(2.3, "tf/m^3")]),
    ],
)
def test_spellings_of_one_value(kind, value, spellings):
    for spelling in spellings:
        assert [each.value for each in readings(spelling, getattr(kinds, kind))] == [pytest.approx(value)], spelling


@pytest.mark.parametrize(
    ("kind", "given", "advice"),
    [
        ("MASS", Q(30, "ton"), "907 kg"),
        ("STRESS", Q(235, "mPa"), "0.001 Pa"),
        ("FORCE_PER_LENGTH", "15 kg/m", "kgf/m or"),
        ("FORCE", "15 lb", "lbf or"),
        *(("LENGTH", each, "") for each in ("0 500 m", "1m-50mm", Q(1j, "m"), Q(10**400, "m"), Q(20, "degC"))),
        *(("SLOPE", each, "") for each in ("1:40 %", "1:0", "1-1/7", 10**400)),
    ],
    ids=lambda value: str(value)[:12],
)
def test_what_could_be_misread_is_refused(kind, given, advice):
    with pytest.raises(dc.InputError) as error:
        readings(given, getattr(kinds, kind))
    assert advice in str(error.value)


def test_a_difference_in_a_ruleset_is_not_a_mixed_number():
    reef = dc.FrameReef(tiers={"one": {"height": "1 m", "area": "1 m2"}}, coefficients={"CD": "2-1/4"})
    assert pytest.approx(1.75) == reef.current_load(dc.Site(depth="9 m"), "1 m/s").CD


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
