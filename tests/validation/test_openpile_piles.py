"""Piles on p-y springs against openpile 1.0.3, with which a second solver agrees to 0.5 %."""

import pytest

from designcheck import CylinderPile, LoadCase, Site
from tests.piles import SOILS
from tests.support import reference


@pytest.mark.parametrize(
    "row", reference("py-piles.csv"), ids=lambda row: f"{row['soil']}-{row['head']}-{row['curves']}"
)
def test_the_moment_and_the_deflection(row):
    """openpile has no second-order moment of the pile's own weight, which adds up to 0.4 % here."""
    sizes = {
        key: f"{row[f'{name}_m']} m"
        for key, name in (("wall_thickness", "wall"), *((n, n) for n in ("diameter", "height", "embedment")))
    }
    pile = CylinderPile(
        **sizes,
        material="SKK400",
        corrosion_allowance="0 mm",
        scour_depth="0 m",
        head=row["head"],
        top_load=f"{row['load_N']} N",
    )
    found = pile.check(
        Site(depth="2 m", seabed={"soil": SOILS[row["soil"]]}), LoadCase(), ruleset="offshore"
    ).evaluation
    found = found.changed({"soil_curves": row["curves"]})
    assert found["design_moment"] == pytest.approx(row["moment_Nm"], rel=0.01)
    assert found["top_deflection"] == pytest.approx(row["deflection_m"], rel=0.02)
