"""Osaka and Yamada (1979): the drag coefficient of Great-Reef 225A from its wake."""

import json
import math

import numpy as np
import pytest

from designcheck.studies.fitting.wake import fit_wake
from tests.support import PROJECTS


def test_the_momentum_thicknesses_give_the_papers_drag_and_coefficients():
    """To one in the last printed digit: the paper's 0.924 comes from a drag that it cut to 0.886 kgf."""
    surveys = fit_wake(PROJECTS / "model-tests/great-reef-wake.csv").surveys
    assert [survey.CD for survey in surveys] == pytest.approx([0.918, 0.924], abs=0.001)
    assert [survey.drag / 9.80665 for survey in surveys] == pytest.approx([0.787, 0.886], abs=0.001)


def test_the_thicknesses_may_be_typed(cli):
    slices = [part for value in (44.7, 50.3, 46.3) for part in ("--thickness", f"{value} mm")]
    done = cli(
        "fit", "wake", *slices, "--width", "332 mm", "--area", "85.21 m^2", "--scale", "1/50", "--format", "json"
    )
    assert round(json.loads(done.stdout)["CD"], 3) == 0.918


Y, DEFICITS, B = np.linspace(-0.3, 0.3, 61), (0.3, 0.6), 0.05
LAYOUTS = {
    "one under another": (
        "slice,y [m],U [m/s]",
        [(a, y, 20 * (1 - a * math.exp(-((y / B) ** 2)))) for a in DEFICITS for y in Y],
    ),
    "side by side": (
        "y [mm],z=0 [m/s],z=50 [m/s]",
        [(1e3 * y, *(20 * (1 - a * math.exp(-((y / B) ** 2))) for a in DEFICITS)) for y in Y[::-1]],
    ),
    "as ratios": ("断面,位置 (m),U/U1", [(a, y, 1 - a * math.exp(-((y / B) ** 2))) for a in DEFICITS for y in Y]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("speed", ["20 m/s", None])
def test_a_gaussian_wake_has_its_closed_form_thickness(write, layout, speed):
    """For U/U1 = 1 − a·exp(−y²/b²), θ = a·b·√π·(1 − a/√2). Without the factor U/U1 it would be a·b·√π."""
    header, rows = LAYOUTS[layout]
    path = write("\n".join([header, *(",".join(map(str, row)) for row in rows)]), "wake.csv")
    [survey] = fit_wake(path, width="0.3 m", area="0.02 m^2", speed=speed).surveys
    expected = [a * B * math.sqrt(math.pi) * (1 - a / math.sqrt(2)) for a in DEFICITS]
    assert [each.thickness for each in survey.slices] == pytest.approx(expected, rel=1e-9)


def test_a_profile_that_stops_inside_the_wake_is_pointed_out(write):
    path = write("y [m],U/U1\n" + "".join(f"{y},{1 - 0.5 * math.exp(-((y / B) ** 2))}\n" for y in Y[:35]), "wake.csv")
    assert "does not end in the free stream" in fit_wake(path, width="1 m", area="0.05 m^2").to_dict()["warnings"][-1]
