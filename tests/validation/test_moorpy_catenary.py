"""The catenary against MoorPy 1.3.0: slack, grounded, lifted, taut, nearly weightless and buoyant lines."""

import pytest

from designcheck.mechanics.catenary import Catenary
from tests.support import reference


@pytest.mark.parametrize("row", reference("catenary.csv"), ids=lambda row: f"{row['case']}-{row['kind']}")
def test_forces_and_grounded_length(row):
    line = Catenary(row["length_m"], row["weight_N_m"], row["ea_N"])
    expected = [row[key] for key in ("fairlead_h_N", "fairlead_v_N", "anchor_v_N", "grounded_m")]
    for found in (line.held(row["span_x_m"], row["span_z_m"]), line.pulled(row["fairlead_h_N"], row["span_z_m"])):
        assert [found.H, found.V, found.Va, found.grounded] == pytest.approx(expected, rel=1e-4)
        assert row["kind"] == "slack" or found.offset == pytest.approx(row["span_x_m"], rel=1e-4)
