"""The record of worked example 5.3 of the JSCE's Committee on Hydroscience and Hydraulic Engineering."""

import pytest

from designcheck import run
from tests.support import ROOT, example

RECORD = ROOT.parent / "shared/data/surface-record.txt"


@pytest.mark.skipif(not RECORD.exists(), reason="the public record is not part of the project")
def test_the_record_gives_the_published_statistics_and_drives_the_buoy():
    changes = {"load_cases": {"measured": {"sea": {"record": str(RECORD)}}}, "compare": None}
    (result,) = run(example("wave-gauge-buoy", changes)).results
    found = result.evaluation
    assert found["record_waves"] == 210
    assert found["record_period"] == pytest.approx(7.613, abs=0.001)
    # The published heights are 1 % above those of crests interpolated by a parabola.
    assert (found["record_height"], found["record_maximum_height"]) == pytest.approx((2.659, 4.399), rel=0.03)
    assert found["true_height"] == pytest.approx(2.659, rel=0.03)
    assert 1 < found["surge"] / found["record_height"] < 2
    assert result.status == "pass"
