"""Return values from observations. The files are synthetic, in the layouts of NOWPHAS and NDBC."""

import datetime as dt
import gzip
import itertools
import json
import math
import zipfile

import numpy as np
import openpyxl
import pytest

from designcheck import InputError, extremes, load_ruleset, run
from designcheck.elements.base.models import plain_model
from designcheck.elements.hemisphere_reef.element import HemisphereReef
from designcheck.studies.extremes import LIMITS
from tests.support import example

A, B = 1.1, 5.0
FIRST, YEARS, A_YEAR = 2001, 4, 5


def gumbel(count):
    """Heights that lie exactly on H = A·y + B at Gringorten's plotting positions, in a mixed order."""
    heights = [B - A * math.log(-math.log(1 - (m - 0.44) / (count + 0.12))) for m in range(1, count + 1)]
    return np.random.default_rng(1).permutation(heights).tolist()


def exact(years, rate=1.0):
    return B - A * math.log(-math.log(1 - 1 / (rate * years)))


ANNUAL = "year,Hs [m],T1/3 [s]\n" + "".join(f"{1990 + n},{H},{4 * H**0.5}\n" for n, H in enumerate(gumbel(30)))


def series(hours):
    """Each time and height of a calm sea with five storms a year, whose peaks are `gumbel`'s. Each lasts two days."""
    t = np.arange(0, 1461 * 24, hours)
    H = np.full(len(t), 0.5)
    for number, peak in enumerate(gumbel(YEARS * A_YEAR)):
        H = np.maximum(H, peak * (1 - np.abs(t - 24 * (30 + 73 * number)) / 24))
    return [
        (dt.datetime(FIRST, 1, 1) + dt.timedelta(hours=float(hour)), h) for hour, h in zip(t, H.tolist(), strict=True)
    ]


SERIES = series(6)


def nowphas(rows, minutes=True, station=306):
    lines = [f"{station}  神戸"]
    for t, H in rows:
        date = f"{t.year}{t.month:2}{t.day:2}{t.hour:2}{f'{t.minute:2}' * minutes}"
        flag, count, H, T = (9999, 9999, 99.99, 999.9) if H is None else (4 * (H > 6), 120, H, 4 * H**0.5)
        lines.append(f"{date}{flag:6}{count:6}{0.3:6.2f}{3:6.1f}{H:6.2f}{T:6.1f}{f'{19:6.2f}{20:6.1f}' * 2}{180:6}")
    return "\r\n".join([*lines, ""]).encode("cp932")


def ndbc(rows, header, date):
    cells = (f"{t:{date}} 99  6.1 {H:5.2f} {4 * H**0.5 / 0.93:5.2f}  4.00 999 1006.1" for t, H in rows)
    return "\n".join([header, *cells, ""]).encode()


def of_year(number, rows=SERIES):
    return [row for row in rows if row[0].year == FIRST + number]


def assert_is_the_series(found):
    [value] = found.return_values
    assert (found.law, found.status, found.analysis.storms) == ("FT-I", "pass", YEARS * A_YEAR)
    assert found.analysis.years == pytest.approx(YEARS, rel=1e-3)
    assert value.height.m_as("m") == pytest.approx(exact(10, A_YEAR), abs=0.01)
    assert value.period.m_as("s") == pytest.approx(4 * exact(10, A_YEAR) ** 0.5, abs=0.1)


def test_annual_maxima_on_a_gumbel_line_give_that_line(cli, write):
    done = cli(
        "extremes", write(ANNUAL, "a.csv"), "--return-period", 50, "--return-period", "30 year", "--format", "json"
    )
    found = json.loads(done.stdout)
    assert (done.exit_code, found["law"], len(found["candidates"])) == (0, "FT-I", 9)
    for value, years in zip(found["return_values"], (30, 50), strict=True):
        assert (value["years"], value["height"]) == (years, {"value": pytest.approx(exact(years)), "unit": "m"})
        assert value["period"] == {"value": pytest.approx(4 * exact(years) ** 0.5), "unit": "s"}


def test_the_standard_error_is_the_scatter_of_many_samples(write):
    """Goda's formula is a fit to simulations, so it is held to one."""
    y = -np.log(-np.log(1 - (np.arange(1, 31) - 0.44) / 30.12))
    samples = -np.sort(-np.random.default_rng(0).gumbel(B, A, (4000, 30)))
    slope, intercept = np.polyfit(y, samples.T, 1)
    scatter = np.std(slope * (exact(50) - B) / A + intercept)
    [value] = extremes(write(ANNUAL, "a.csv"), 50).return_values
    assert value.standard_error.m_as("m") == pytest.approx(scatter, rel=0.1)


def test_nowphas_files_are_read_as_they_are_downloaded(tmp_path):
    (tmp_path / "h3060001.txt").write_bytes(nowphas(of_year(0), minutes=False))
    (tmp_path / "h306e.002.txt").write_bytes(nowphas(of_year(1)))
    with zipfile.ZipFile(tmp_path / "h306e.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for year in (1, 2, 3):  # one of them comes twice
            archive.writestr(f"306/h306e00{year + 1}.txt", nowphas(of_year(year)))
        archive.writestr("format.pdf", b"%PDF")
    assert_is_the_series(extremes(tmp_path / "h306*", 10))


def test_ndbc_files_of_every_age_are_read_as_they_are_downloaded(tmp_path):
    names = "WSPD  WVHT   DPD   APD MWD"
    modern = f"#YY  MM DD hh mm WDIR {names}   PRES\n#yr  mo dy hr mn degT m/s     m   sec   sec degT  hPa"
    files = (
        ndbc(of_year(0), f"YY MM DD hh WD {names} BAR", "%y %m %d %H"),
        ndbc(of_year(1), f"YYYY MM DD hh WD {names} BAR TIDE", "%Y %m %d %H"),
        ndbc(of_year(2), modern, "%Y %m %d %H %M") + b"2003 12 31 23 10 99  6.1 99.00 99.00 99.00 999 1006.1\n",
        ndbc(of_year(3)[::-1], modern, "%Y %m %d %H %M") + b"2004 01 01 00 10 MM  6.1 MM MM MM MM 1006.1\n",
        ndbc([(t.replace(year=2005), 99) for t, _ in of_year(0)[:50]], modern, "%Y %m %d %H %M"),
    )
    for number, data in enumerate(files):
        (tmp_path / f"44007h{number}.txt.gz").write_bytes(gzip.compress(data))
    found = extremes(tmp_path / "*.gz", 10)
    assert_is_the_series(found)
    assert "left out: 44007h4.txt" in str(found.to_dict()["warnings"])


@pytest.mark.parametrize(
    ("header", "pattern"),
    [
        ("日時,最高波高(cm),有義波高(cm),有義波周期(秒)", "{t:%Y/%m/%d %H:%M},1500,{cm:.0f},{T:.1f}"),
        ("date;Hm0 [ft];Ts", "{t:%d.%m.%Y %H:%M};{ft:.2f};{T:.1f}"),
        ("time\tswh\tperiod", "{t:%Y%m%d%H}\t{H:.2f}\t{T:.1f}"),
    ],
)
def test_anyones_table_of_dates_and_heights(write, header, pattern):
    rows = (pattern.format(t=t, H=H, cm=100 * H, ft=H / 0.3048, T=4 * H**0.5) for t, H in SERIES)
    assert_is_the_series(extremes(write("\n".join([header, *rows]), "a.csv", "cp932"), 10))


def test_a_list_of_storms_with_no_periods_takes_godas_relation(write):
    rows = [f"{t:%Y-%m-%d},{H:.3f}" for (t, H), (_, after) in itertools.pairwise(SERIES) if t.hour == 0 and after < H]
    [value] = extremes(write("\n".join(rows), "a.csv"), 10).return_values
    assert value.height.m_as("m") == pytest.approx(exact(10, A_YEAR), abs=0.002)
    assert value.period.m_as("s") == pytest.approx(3.3 * exact(10, A_YEAR) ** 0.63, abs=0.01)


def test_only_the_time_observed_counts_and_large_gaps_are_unverified(cli, tmp_path):
    (tmp_path / "a.txt").write_bytes(nowphas([(t, None if t.month in (8, 9, 10) else H) for t, H in SERIES]))
    done = cli("extremes", tmp_path / "a.txt", "--threshold", "2 m", "--return-period", 5, "--format", "json")
    found = json.loads(done.stdout)
    assert found["years"] == pytest.approx(YEARS * (1 - 92 / 365.25), rel=1e-3)
    assert (done.exit_code, found["status"]) == (3, "unverified")
    assert "large gaps" in found["warnings"][0]


def test_a_long_return_period_from_a_short_record_is_unverified(write):
    path = write(ANNUAL, "a.csv")
    assert [extremes(path, years).status for years in (90, 91, None)] == ["pass", "unverified", "pass"]
    assert [value["extrapolated"] for value in extremes(path).to_dict()["return_values"]] == [False] * 4 + [True]


TWO_SEAS = "year,height\n" + "".join(f"{1980 + n},{3 + 6 * (n % 2) + n / 1000}\n" for n in range(40))


def test_a_sample_that_every_law_rejects_is_unverified(cli, write):
    done = cli("extremes", write(TWO_SEAS, "a.csv"), "--language", "ja")
    assert done.exit_code == 3
    assert "すべての分布関数が棄却されました" in done.stdout


@pytest.mark.parametrize(
    ("files", "options", "words"),
    [
        ({"a.txt": nowphas([(t, None) for t, _ in SERIES[:99]])}, {}, "No wave heights"),
        ({"a.csv": b"year,wind\n2001,20\n2002,22\n"}, {}, "which column has the significant heights"),
        ({"a.csv": b"year,Hmax [m]\n2001,9\n2002,8\n"}, {}, "which column has the significant heights"),
        ({"a.txt": nowphas(SERIES[:200])}, {}, "too short.*200 observations over 50 days"),
        ({"a.txt": nowphas(SERIES[:9]) + b"2001 1 4 0 0  0 120 0.3"}, {}, "a.txt:11:1: .*fixed widths"),
        ({"a.txt": nowphas(SERIES[:9]), "b.txt": nowphas(SERIES[9:19], station=307)}, {}, "different stations"),
        ({"a.csv": ANNUAL.encode(), "b.csv": TWO_SEAS.encode()}, {}, "different stations"),
        ({"a.csv": ANNUAL.encode()}, {"keep_above": "8 m"}, "the method needs 10"),
        ({"a.csv": ANNUAL.encode()}, {"return_periods": 1}, "too short for these storms"),
        ({"a.csv": ANNUAL.encode()}, {"threshold": "3 s"}, "threshold: .*length"),
        ({"a.csv": ANNUAL.encode() + b"2020,812,9\n"}, {}, "a.csv:32:2: .*over 30 m"),
        ({"a.csv": ANNUAL.encode() + b"2020,8.1*,9\n"}, {}, "a.csv:32:2: .*not a number"),
        ({"a.csv": b"height\n" + b"5\n6\n7\n" * 5}, {}, "no dates"),
        ({"a.csv": b"date,height\n01/02/2020,5\n03/09/2020,6\n05/11/2020,7\n"}, {}, "day and the month"),
        ({"a.zip": b"PK\x03\x04 cut short"}, {}, "cannot be unpacked"),
        ({"a.pdf": b"%PDF"}, {}, "cannot be used here"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_gives_no_return_value_says_why(tmp_path, files, options, words):
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    with pytest.raises(InputError, match=words):
        extremes([tmp_path / name for name in files], **options)


def dome(**sea):
    return example("hemisphere-reef", {"load_cases.storm": {"sea": sea}, "site.depth": "60 m", "compare": []})


def test_a_project_takes_its_sea_from_observations_and_reports_how(write, tmp_path):
    path = write(ANNUAL, "waves/a.csv")
    report = run(dome(observations=[str(tmp_path / "waves/*.csv")], return_period="30 year"))
    typed = run(dome(significant_height=f"{exact(30)} m", significant_period=f"{4 * exact(30) ** 0.5} s"))
    assert (report.status, report.utilisation) == (typed.status, pytest.approx(typed.utilisation))
    report.save(tmp_path / "a.md")
    text = (tmp_path / "a.md").read_text("utf-8")
    assert all(words in text for words in ("Design waves from observations", "Weibull, k = 0.75", f"{exact(30):.2f}"))
    assert path in report.files()


@pytest.mark.parametrize(
    ("text", "years", "id"),
    [(ANNUAL, 100, "observations-too-short"), (TWO_SEAS, 30, "no-law-fits")],
    ids=("short", "no law"),
)
def test_a_project_on_doubtful_observations_does_not_pass(write, text, years, id):
    result = run(dome(observations=str(write(text, "a.csv")), return_period=f"{years} year")).result("dome", "storm")
    assert "sliding" in next(warning.affects for warning in result.warnings if warning.id == id)


def test_the_commands_limits_are_the_rulesets():
    graph = plain_model(HemisphereReef, load_ruleset("jp-guideline")).graph
    assert {name: graph[name].formula.value for name in LIMITS} == LIMITS


@pytest.mark.parametrize(
    ("sea", "words"),
    [
        ({"observations": "a.csv"}, "'return_period' is missing"),
        ({"observations": "a.csv", "return_period": "30 year", "significant_height": "3 m"}, "no effect beside"),
        ({"significant_height": "3 m", "significant_period": "9 s", "threshold": "2 m"}, "Add `observations"),
        ({"observations": "none/*.txt", "return_period": "30 year"}, "There is no file"),
    ],
)
def test_a_sea_of_observations_that_contradicts_itself_is_refused(sea, words):
    with pytest.raises(InputError, match=words):
        run(dome(**sea))


@pytest.mark.parametrize(
    ("heading", "row"),
    [
        ("年,有義波高(m)\n", "平成{era}年,{H}\n"),
        ("年度,有義波高(m)\n", "H{era},{H}\n"),
        ("年,平均波,,有義波,\n,波高(m),周期(s),波高(m),周期(s)\n", "{year},1,5,{H},9\n"),
    ],
)
def test_japanese_years_and_headings(write, heading, row):
    rows = (row.format(era=n, year=1988 + n, H=H) for n, H in enumerate(gumbel(30), 1))
    found = extremes(write(heading + "".join(rows), "a.csv"), 30)
    assert found.return_values[0].height.m_as("m") == pytest.approx(exact(30))


def test_one_reading_a_month_is_no_list_of_storms(write):
    rows = "".join(f"{2000 + n // 12}-{n % 12 + 1:02}-01,{H}\n" for n, H in enumerate(gumbel(120)))
    with pytest.raises(InputError, match="not storms"):
        run(dome(observations=str(write(f"date,height [m]\n{rows}", "a.csv")), return_period="30 year"))
    assert extremes(write(f"date,peak height [m]\n{rows}", "b.csv"), 30).return_values


@pytest.mark.parametrize(
    "heading",
    [
        "年,平均波高(m),周期(s),有義波高(m),周期(s)",
        "year,Hmean [m],T [s],H1/3 [m],T [s]",
        "年,有義波高(m),,,周期(s)\n,平均,最小,最大,",
        ",年平均,,年最大,\n年,有義波高(m),周期(s),波高(m),周期(s)",
    ],
)
def test_the_height_and_the_period_of_another_wave_are_passed_over(write, heading):
    rows = [f"{1990 + n},{H / 4:.4f},6,{H:.4f},{4 * H**0.5:.4f}" for n, H in enumerate(gumbel(30))]
    [value] = extremes(write("\n".join([heading, *rows]), "a.csv"), 30).return_values
    assert (value.height.m_as("m"), value.period.m_as("s")) == pytest.approx(
        (exact(30), 4 * exact(30) ** 0.5), abs=0.01
    )


@pytest.mark.parametrize(
    "heading",
    [
        "年,有義波高(m),最大有義波高(m),周期(s)",
        "年,波高(m),年最大値(m),周期(s)",
        "Year,Hs (m),Annual max (m),T1/3 (s)",
        "year,Hs (m),Hs corrected,T1/3 (s)",
    ],
)
def test_a_plain_heading_does_not_hide_a_column_of_greater_heights(write, heading):
    rows = [f"{1990 + n},{H / 2:.4f},{H:.4f},9" for n, H in enumerate(gumbel(30))]
    table = write("\n".join([heading, *rows]), "a.csv")
    with pytest.raises(InputError, match="which column"):
        extremes(table, 30)
    assert extremes(table, 30, column=3).return_values[0].height.m_as("m") == pytest.approx(exact(30), abs=0.01)


@pytest.mark.parametrize("other", ["Hmax (m)", "最大波高(m)", "H1/10 (m)", "depth (m)", "Tp (s)", "rank of storm"])
def test_a_greater_number_of_another_kind_is_no_rival(write, other):
    rows = [f"{1990 + n},{H:.4f},{1.3 * H:.4f}" for n, H in enumerate(gumbel(30))]
    [value] = extremes(write("\n".join([f"year,Hs (m),{other}", *rows]), "a.csv"), 30).return_values
    assert value.height.m_as("m") == pytest.approx(exact(30), abs=0.01)


@pytest.mark.parametrize(
    ("heading", "row", "words"),
    [
        ("年,有義波高(m),周期(s)\n,年平均,年平均", "{},{},7", "mean"),
        ("year,Hs (m),station", "{},{},S{}", "one station"),
    ],
)
def test_annual_means_and_several_stations_are_refused(write, heading, row, words):
    rows = [row.format(1990 + n, round(H, 2), n % 2) for n, H in enumerate(gumbel(30))]
    with pytest.raises(InputError, match=words):
        extremes(write("\n".join([heading, *rows]), "a.csv"), 30)


@pytest.mark.parametrize(
    ("heading", "ratio"),
    [
        ("Peak period Tp (s)", 0.93),
        ("Associated Tp (s)", 0.93),
        ("Period T1/3 (s)", 1),
        ("周期T(s)", 1),
        ("Period Tz (s)", 1.2),
    ],
)
def test_a_period_is_known_by_its_symbol_among_words(write, heading, ratio):
    rows = [f"{1990 + n},{H:.4f},{6 * H**0.5:.4f}" for n, H in enumerate(gumbel(30))]
    [value] = extremes(write("\n".join([f"year,Hs (m),{heading}", *rows]), "a.csv"), 30).return_values
    assert value.period.m_as("s") == pytest.approx(ratio * 6 * exact(30) ** 0.5, abs=0.02)


def test_a_column_of_remarks_beside_a_heading_in_two_rows(write):
    heading = "Year,Significant wave,,Maximum wave,,Cause\n,Height (m),Period (s),Height (m),Period (s),"
    rows = [f"{1990 + n},{H:.4f},{6 * H**0.5:.4f},{1.7 * H:.2f},9,typhoon" for n, H in enumerate(gumbel(30))]
    [value] = extremes(write("\n".join([heading, *rows]), "a.csv"), 30).return_values
    assert value.period.m_as("s") == pytest.approx(6 * exact(30) ** 0.5, abs=0.02)


def test_a_last_row_of_the_maximum_is_dropped_only_if_it_sums_up_the_rest(write):
    rows = ["年,波高(m)", *(f"{1990 + n},{H:.4f}" for n, H in enumerate(gumbel(30)))]
    [value] = extremes(write("\n".join([*rows, f"既往最大,{max(gumbel(30)):.2f}"]), "a.csv"), 30).return_values
    assert value.height.m_as("m") == pytest.approx(exact(30), abs=0.01)
    with pytest.raises(InputError, match=":32:"):
        extremes(write("\n".join([*rows, f"既往最大,{1.1 * max(gumbel(30)):.2f}"]), "a.csv"), 30)


@pytest.mark.parametrize("mark", ["※30", "#30", "参考"])
def test_a_last_row_with_a_mark_is_still_data(write, mark):
    rows = [f"{n + 1 if n < 29 else mark},T{n},{1990 + n},{H:.4f},9" for n, H in enumerate(gumbel(30))]
    [value] = extremes(write("\n".join(["No.,台風,年,有義波高(m),周期(s)", *rows]), "a.csv"), 30).return_values
    assert value.height.m_as("m") == pytest.approx(exact(30), abs=0.01)


def test_a_last_year_with_a_mark_is_refused_and_not_dropped(write):
    rows = [f"{'※' * (n == 29)}{1990 + n},{H:.4f}" for n, H in enumerate(gumbel(30))]
    with pytest.raises(InputError, match=":31:"):
        extremes(write("\n".join(["年,有義波高(m)", *rows]), "a.csv"), 30)


def test_a_period_of_no_known_sort_is_refused(write):
    rows = [f"{1990 + n},{H:.4f},12" for n, H in enumerate(gumbel(30))]
    with pytest.raises(InputError, match="which period"):
        extremes(write("\n".join(["year,Hs (m),Te (s)", *rows]), "a.csv"), 30)


@pytest.mark.parametrize(("first", "refused"), [(2020, True), (1990, False)])
def test_a_sheet_of_other_years_is_not_dropped(tmp_path, first, refused):
    book = openpyxl.Workbook()
    for sheet, start, heading in ((book.active, 1990, "Hs (m)"), (book.create_sheet(), first, "Level (m)")):
        for row in [("year", heading), *((start + n, float(H)) for n, H in enumerate(gumbel(30)))]:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    if refused:
        with pytest.raises(InputError, match="same headings"):
            extremes(tmp_path / "a.xlsx", 30)
    else:
        assert extremes(tmp_path / "a.xlsx", 30).return_values[0].height.m_as("m") == pytest.approx(exact(30), abs=0.01)


def test_blocks_side_by_side_are_refused(write):
    rows = [f"{1990 + n},{H:.2f},{2005 + n},{H + 1:.2f}" for n, H in enumerate(gumbel(15))]
    with pytest.raises(InputError, match="side by side"):
        extremes(write("\n".join(["年,波高(m),年,波高(m)", *rows]), "a.csv"), 30)


def test_a_year_with_a_mark_for_thousands_is_refused(write):
    rows = [f"1.{970 + n};" + f"{H:.2f}".replace(".", ",") for n, H in enumerate(gumbel(30))]
    with pytest.raises(InputError):
        extremes(write("\n".join(["year;height [m]", *rows]), "a.csv"), 30)
