import math

import numpy as np
import pytest

from designcheck import HemisphereReef, InputError, Sea, Site

REEF = HemisphereReef(diameter="2 m", wall_thickness="0.3 m", density="2300 kg/m^3")
TIMES = 0.5 * np.arange(600)
LEVELS = 12 + np.sin(2 * math.pi * TIMES / 7.7)


def lines(pattern="{t:.1f} {y:.4f}", scale=1):
    return [pattern.format(t=t, y=y * scale) for t, y in zip(TIMES, LEVELS, strict=True)]


def clocks(day=""):
    seconds = (86_300 + TIMES) % 86_400
    return [
        f"{day}{s // 3600:02.0f}:{s // 60 % 60:02.0f}:{s % 60:04.1f},{y}" for s, y in zip(seconds, LEVELS, strict=True)
    ]


def changed(index, *new):
    return [*lines()[:index], *new, *lines()[index + 1 :]]


@pytest.fixture
def load(write):
    def load(rows, encoding="utf-8", **keys):
        path = write("\r\n".join(rows), "record.csv", encoding)
        return REEF.wave_load(Site(depth="12 m"), Sea(record=path, **keys))

    return load


@pytest.mark.parametrize(
    ("rows", "keys"),
    [
        (["  Time[s]     1  Ch ", *lines("   {t:.4f}   {y:.4f}"), "", ""], {}),
        (["# station 4", "time,level (m)", *lines("{t},{y}")], {}),
        (["時刻（秒）,水位（ｃｍ）", *lines('"{t}","{y}",', 100)], {"encoding": "cp932"}),
        (["t\teta_mm", *lines("{t}\t{y}", 1000)], {"encoding": "utf-16"}),
        (["depth 12 m", *lines(scale=1 / 0.3048)], {"unit": "ft"}),
        ([line.replace(".", ",") for line in lines("{t};{y}")], {}),
        ([line.replace(".", ",") for line in lines("{t} {y}")], {}),
        (["time [ms], level [m]", *lines("{t:.1f}e3, {y}")], {}),
        (lines("{y}"), {"sampling_interval": "0.5 s"}),
        (lines("{t} 7 {y}"), {"column": 3}),
        (lines("{y},{t}"), {}),
        (lines(), {"sampling_interval": "0.5 s"}),
        (clocks(), {}),
        ([f"2024/3/{4 + line.startswith('00')} {line}" for line in clocks()], {}),
    ],
)
def test_records_as_people_keep_them(load, rows, keys):
    found = load(rows, **keys)
    assert found.sea_height.m_as("m") == pytest.approx(2, rel=0.005)
    assert found.regular_period.m_as("s") == pytest.approx(7.7, rel=0.005)


def test_the_tide_is_no_wave(load):
    t = np.arange(0, 6 * 3600, 1.0)
    levels = 2 * np.sin(2 * math.pi * t / 44_700) + 0.25 * np.sin(2 * math.pi * t / 9.1)
    found = load([f"{y:.4f}" for y in levels], sampling_interval="1 s")
    assert found.record_waves.m == pytest.approx(6 * 3600 / 9.1, abs=2)


@pytest.mark.parametrize(
    ("rows", "keys", "message"),
    [
        (changed(100), {}, r"csv:101:1: The record has a gap"),
        (changed(100, "50.0 NaN"), {}, r"csv:101:1: The record has a gap"),
        (changed(100, "50.0"), {}, r"csv:101:1: The record has a gap"),
        (changed(100, "50.0 secret"), {}, r"csv:101:2: This cell is not a number"),
        (changed(0, "0.0 NaN"), {}, r"csv:1:1: The record has a gap"),
        (changed(100, "50.1 12"), {}, r"csv:101:1: .* uneven"),
        (changed(100, "49.5 12"), {}, r"csv:101:1: .* uneven"),
        (["time level", *lines()[::-1]], {}, "uneven"),
        (changed(100, "50.0 -9999"), {}, r"csv:101:1: The record has a gap"),
        (changed(100, "50.0 0"), {}, r"csv:101:1: .* spike"),
        ([*lines()[:99], *(f"{t} 12" for t in TIMES[99:140]), *lines()[140:]], {}, r"csv:100:1: .* stays the same"),
        ([*lines("{y}")[:50], "", *lines("{y}")[51:]], {"sampling_interval": "0.5 s"}, r"csv:51:1: .* gap"),
        (lines("{y}"), {}, "sampling_interval"),
        (["No.,level", *(f"{n},{y}" for n, y in enumerate(LEVELS))], {}, "sampling_interval"),
        (["t [s],level", *lines("{t},{y}")], {"sampling_interval": "1 s"}, "own times are 0.5 s apart"),
        (lines("{t} {y} {y}"), {}, "`column`: 2 or 3"),
        (lines(), {"column": 3}, "`column`"),
        (lines()[:60], {}, "fewer than 10 waves"),
        (lines("{t} 3"), {}, "fewer than 10 waves"),
        (lines()[::5], {}, "samples in a wave"),
        (lines(scale=100), {}, "unit: cm"),
        (["t [s], level [cm]", *lines()], {"unit": "m"}, "unit of the levels or heights is in doubt"),
        (["secret: words", "and more"], {}, "no columns of numbers"),
        ([], {}, "no columns of numbers"),
    ],
)
def test_a_bad_record_gets_a_clear_message_that_quotes_nothing(load, rows, keys, message):
    with pytest.raises(InputError, match=message) as caught:
        load(rows, **keys)
    assert "secret" not in str(caught.value)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"record": "id_rsa"}, "ends in .txt"),
        ({"record": "a.txt", "significant_height": "2 m"}, "no effect beside `record`"),
        ({"record": "a.txt", "offshore": True}, "no effect beside `record`"),
        ({"significant_height": "2 m"}, "'significant_period' is missing"),
        ({"significant_period": "8 s"}, "'significant_height' is missing"),
        ({"significant_height": "2 m", "peak_period": "8 s"}, "spectrum: jonswap"),
        ({"significant_height": "2 m", "significant_period": "8 s", "unit": "cm"}, "record: FILE"),
        ({"significant_height": "2 m", "significant_period": "8 s", "duration": "1000 h"}, "100 h"),
    ],
)
def test_a_sea_that_contradicts_itself_is_refused(keys, message):
    with pytest.raises(InputError, match=message):
        Sea(**keys)


def test_a_peak_period_gives_the_significant_period():
    """Goda's ratio is 0.93 for γ = 3.3."""
    sea = Sea(significant_height="2 m", peak_period="10 s", spectrum="jonswap")
    assert REEF.wave_load(Site(depth="12 m"), sea).regular_period.m_as("s") == pytest.approx(9.34, abs=0.01)
