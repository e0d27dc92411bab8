"""Worked example 5.4 of the JSCE's Committee on Hydroscience and Hydraulic Engineering, and public stations' files.

The example's program prints three decimals and works in single precision, so its figures are held to 0.001.
"""

import re

import pytest

from designcheck import InputError, extremes
from tests.support import ROOT

WAVES = ROOT.parent / "shared/data/waves"
pytestmark = pytest.mark.skipif(not WAVES.exists(), reason="the public observations are not part of the project")


@pytest.mark.parametrize(
    ("data", "options", "output", "period_law"),
    [("storms", {"threshold": "3 m", "keep_above": "8 m"}, 1, (4.346, 0.460)), ("annual", {}, 2, (4.608, 0.432))],
)
def test_every_figure_of_the_example(data, options, output, period_law):
    found = extremes(WAVES / f"jsce54_{data}_height_period.csv", [10, 20, 30, 50, 100], **options)
    printed = (
        (WAVES / f"jsce54_output{output}.txt").read_text("cp932").partition("－－－")[0].split("極値分布関数：")[1:]
    )
    for each, text in zip(found.candidates, printed, strict=True):
        values = (found.analysis.return_value(years, each) for years in found.periods)
        ours = [each.A, each.B, each.r, each.MIR, *(x for v in values for x in (v.reduced, v.height, v.standard_error))]
        assert ours == pytest.approx(list(map(float, re.findall(r"\d+\.\d{3,}", text))), abs=0.001)
        assert [each.DOL_low, each.DOL_high, each.REC] == [mark == "○" for mark in re.findall("[○×]", text)]
    assert (found.law, found.analysis.period_law) == ("Weibull k=2", pytest.approx(period_law, abs=0.001))


def test_the_daily_maxima_of_ndbc_44007():
    """An independent program found 112 storms over 4 m, and 12.21 m with the whole span of 21.75 years for K."""
    path = WAVES / "ndbc_44007_daily_max.csv"
    found = extremes(path, 50, threshold="4 m", years=21.75)
    assert (found.analysis.storms, found.law) == (112, "FT-II k=3.33")
    assert found.return_values[0].height.m_as("m") == pytest.approx(12.21, abs=0.005)
    hours = sum(int(line.rpartition(",")[2]) for line in path.read_text().splitlines()[1:])
    assert extremes(path).analysis.years == pytest.approx(hours / 8766)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("nowphas_h306e019_aug.txt", "997 observations over 14 days, the highest of them 2.17 m"),
        ("ndbc_tplm2_2020_stdmet.txt", "No wave heights"),
        ("ndbc_tplm2_realtime_stdmet.txt", "No wave heights"),
    ],
)
def test_a_stations_own_file_is_read_and_found_wanting(name, words):
    with pytest.raises(InputError, match=words):
        extremes(WAVES / name)
