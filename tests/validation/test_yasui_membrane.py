"""Yasui et al.'s equations (1), (2) and (4), against independent root finding."""

import pytest

from designcheck import PollutionMembrane, Site
from tests.support import reference


@pytest.mark.parametrize("ruleset", ["jp-guideline", "model-tests", "offshore"])
@pytest.mark.parametrize("row", reference("membranes.csv"))
def test_effective_height_and_force(row, ruleset):
    curtain = PollutionMembrane(
        height=f"{row['height_m']} m",
        width="2 m",
        sinker_weight=f"{row['sinker_N_m']} N/m",
        coefficients=None if row["beta"] == 1.5 else {"beta": row["beta"]},
    )
    site = Site(depth=f"{row['depth_m']} m", water_density=f"{row['rho_kg_m3']} kg/m^3")
    load = curtain.current_load(site, f"{row['current_m_s']} m/s", ruleset=ruleset)
    assert load.effective_height.m_as("m") == pytest.approx(row["effective_height_m"], rel=1e-3)
    assert load.curtain_force.m_as("N") == pytest.approx(2 * row["force_N_m"], rel=1e-3)
