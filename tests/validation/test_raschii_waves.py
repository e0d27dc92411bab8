"""Every theory against raschii, and the pile's loads against the same kinematics."""

import math

import pytest
import raschii

from designcheck import CylinderPile, Site, Wave
from designcheck.sea.stokes import stokes_wave
from tests.support import reference

THEORIES = {"airy": "linear", "stokes5": "stokes5", "fenton": "stream"}


def load(row, theory, diameter=0.1):
    wave = Wave(height=f"{row['height_m']} m", period=f"{row['period_s']} s", theory=theory)
    return CylinderPile(diameter=f"{diameter} m").wave_load(Site(depth=f"{row['depth_m']} m"), wave).evaluation


@pytest.mark.parametrize("row", reference("waves.csv"), ids=lambda row: f"{row['case']}-{row['theory']}")
def test_wave(row):
    found, h = load(row, THEORIES[row["theory"]]), row["depth_m"]
    assert found["wavelength"] == pytest.approx(row["wavelength_m"], rel=1e-4)
    assert found["crest_height"] == pytest.approx(row["crest_m"], rel=1e-4)
    assert -found["trough_depth"] == pytest.approx(row["trough_m"], rel=1e-4)
    assert found["bed_velocity"] == pytest.approx(row["u_bed_m_s"], rel=1e-4)
    assert found.changed({"wet_length": h / 2})["orbital_velocity"] == pytest.approx(row["u_mid_m_s"], rel=1e-4)
    at_crest = found.changed({"wet_length": h + row["crest_m"]})["orbital_velocity"]
    assert at_crest == pytest.approx(row["u_crest_m_s"], rel=1e-3)


@pytest.mark.parametrize("row", reference("piles.csv"), ids=lambda row: row["case"])
@pytest.mark.parametrize("theory", ["airy", "fenton"])
def test_pile(row, theory):
    found = load(row, THEORIES[theory], row["diameter_m"])
    assert found["horizontal_force"] == pytest.approx(row[f"{theory}_shear_N"], rel=2e-3)
    assert found["overturning_moment"] == pytest.approx(row[f"{theory}_moment_Nm"], rel=2e-3)


@pytest.mark.parametrize(("height", "period", "depth"), [(6, 11, 20), (0.1, 1.2, 0.5), (3, 5, 200)])
def test_third_order_stokes(height, period, depth):
    ours = stokes_wave(height, period, depth, 9.81, 3)
    theirs = raschii.StokesWave(height, depth, ours.length, N=3)
    assert theirs.period == pytest.approx(period, rel=1e-9)
    x, z = ours.length / 7, depth - height
    assert depth + ours.surface(2 * math.pi / 7) == pytest.approx(theirs.surface_elevation(x), rel=1e-9)
    assert ours.flow(z, -2 * math.pi / 7).velocity == pytest.approx(theirs.velocity(x, z).ravel()[0], rel=1e-6)


def test_total_acceleration_with_the_current_in_the_wave():
    """A public program's output, to its printed digits."""
    choices = {"CD": 1.3, "acceleration_term": "total", "current_in_wave": True}
    site = Site(depth="5 m", water_density="1025 kg/m^3", gravity="9.8066 m/s^2")
    pile = CylinderPile(diameter="1.6 m", coefficients=choices)
    found = pile.wave_load(site, Wave(height="3 m", period="9 s"), current="1 m/s").evaluation
    assert found["wavelength"] == pytest.approx(78.83, abs=0.005)
    assert found["horizontal_force"] == pytest.approx(126.1e3, rel=2e-3)
    assert found["overturning_moment"] == pytest.approx(550e3, rel=2e-3)
