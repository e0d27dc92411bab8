"""Osaka and Yamada's Great-Reef 225A, and independent values for linear waves on both reefs."""

import pytest

from designcheck import FrameReef, HemisphereReef, Site, Wave, run
from tests.support import PROJECTS, reference

TONNE_FORCE = 9.8e3  # with the paper's gravity


@pytest.mark.parametrize(
    ("ruleset", "case", "kN", "sliding"),
    [
        ("model-tests", "face-on", 42.74, "pass"),
        ("model-tests", "corner-on", 47.77, "pass"),
        ("jp-guideline", "face-on", 92.91, "fail"),
        ("jp-guideline", "corner-on", 103.86, "fail"),
    ],
)
def test_great_reef(ruleset, case, kN, sliding):
    report = run(PROJECTS / "great-reef.yaml")
    result = report.result("reef", case, ruleset)
    assert result.horizontal_force.m_as("kN") == pytest.approx(kN, abs=0.005)
    assert result.checks["sliding"].status == sliding
    assert report.status == "pass"


@pytest.mark.parametrize(("case", "from_the_top"), [("face-on", (1.33, 1.79, 1.24)), ("corner-on", (1.79, 1.33, 1.75))])
def test_the_papers_table_of_tier_forces(case, from_the_top):
    values = run(PROJECTS / "great-reef.yaml").result("reef", case).values
    found = [values[f"tiers.{tier}.force"].m_as("N") / TONNE_FORCE for tier in ("upper", "middle", "lower")]
    assert found == pytest.approx(from_the_top, abs=0.01)  # the table's last digit


def site_and_wave(row):
    return Site(depth=f"{row['depth_m']} m"), Wave(
        height=f"{row['height_m']} m", period=f"{row['period_s']} s", theory="linear"
    )


@pytest.mark.parametrize("row", reference("hemispheres.csv"))
def test_hemispheres(row):
    load = HemisphereReef(diameter=f"{row['diameter_m']} m").wave_load(*site_and_wave(row), ruleset="model-tests")
    found = (load.KC.magnitude, load.horizontal_force.m_as("N"), load.lift_force.m_as("N"))
    assert found == pytest.approx((row["KC"], row["horizontal_force_N"], row["lift_force_N"]), rel=1e-3)


@pytest.mark.parametrize("row", reference("frames.csv"))
def test_frames(row):
    reef = FrameReef(
        mass=f"{2000 * row['volume_m3']} kg",
        density="2000 kg/m^3",
        tiers={"all": {"height": f"{row['top_m']} m", "area": f"{row['area_m2']} m^2"}},
        coefficients={"CD": row["CD"], "CM": row["CM"]},
    )
    load = reef.wave_load(*site_and_wave(row), current=f"{row['current_m_s']} m/s")
    assert load.horizontal_force.m_as("N") == pytest.approx(row["horizontal_force_N"], rel=1e-3)


@pytest.mark.parametrize(
    "row", [row for row in reference("waves.csv") if row["theory"] == "airy"], ids=lambda row: row["case"]
)
def test_linear_waves(row):
    load = HemisphereReef(diameter=f"{row['depth_m']} m").wave_load(*site_and_wave(row))  # its top is at mid-depth
    assert load.wavelength.m_as("m") == pytest.approx(row["wavelength_m"], rel=1e-4)
    assert load.orbital_velocity.m_as("m/s") == pytest.approx(row["u_mid_m_s"], rel=1e-4)
