"""One wave of 2 m and 7.7 s, as loggers and people save it. The loggers' layouts are written here from their form."""

import datetime as dt
import math

import numpy as np
import openpyxl
import pytest

from designcheck import InputError, fit_tank, fit_wake, run, sweep
from designcheck.sea.measured_sea import measure_record
from tests.studies.fitting import synthetic
from tests.support import PROJECTS, example

START = dt.datetime(2024, 3, 5, 23, 59)  # so that each record passes midnight
TIMES = 0.5 * np.arange(200)
LEVELS = np.sin(2 * math.pi * TIMES / 7.7 + 1)


def body(pattern, comma=False):
    rows = (
        pattern.format(i=i, t=t, y=y, cm=100 * y, mm=1000 * y, at=START + dt.timedelta(seconds=t), ms=i % 2 * 500)
        for i, (t, y) in enumerate(zip(TIMES.tolist(), LEVELS.tolist(), strict=True))
    )
    return "".join(f"{row.replace('.', ',') if comma else row}\n" for row in rows)


def toa5(names, units, rows):
    return f'"TOA5","Pier","CR1000","1","CR1000.Std.32","CPU:w.CR1","2","Fast"\n"TIMESTAMP","RECORD",{names}\n' + (
        f'"TS","RN",{units}\n"",""' + ',"Smp"' * len(units.split(",")) + f"\n{rows}"
    )


def graphtec(channels, rows):
    settings = "".join(f'CH{n},"{name}",DC,1V,Off,5,-5,{unit}\n' for n, (name, unit) in enumerate(channels, 1))
    return (
        "Vendor,GRAPHTEC Corporation\nModel,GL240\nStart time,2024/03/05,23:59:00\n"
        f"AMP settings\nCH,Signal name,Input,Range,Filter,Span\n{settings}Data\n"
        f"Number,Date&Time,ms,{','.join(f'CH{n + 1}' for n in range(len(channels)))},Alarm1-10,AlarmOut\n"
        f"NO.,Time,ms,{','.join(unit for _, unit in channels)},A1234567890,A1234\n{rows}"
    )


def kyowa(names, units, rate, rows):
    ones = ",1" * len(units.split(","))
    return (
        f'"ID番号","EDX-100A"\n"タイトル",""\n"試験日時","2024/03/05","23:59:00"\n"サンプリング周波数(Hz)",{rate}\n'
        f'"CH名称",{names}\n"レンジ"{ones}\n"校正係数"{ones}\n"単位",{units}\n{rows}'
    )


def segment(names, units, step, mark="."):
    return (
        f"\t\nChannels\t2\t\nSamples\t100\t100\nY_Unit_Label\t{units}\t\nX_Dimension\tTime\tTime\n"
        f"Delta_X\t{str(step).replace('.', mark)}\t\n***End_of_Header***\t\nX_Value\t{names}\tComment\n"
    )


def labview(names, units, step, rows, mark="."):
    first = f"LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t{mark}\nTime\t23:59:00\n***End_of_Header***\t\n"
    return first + segment(names, units, step, mark) + rows


SEGMENT = segment("WG1\tBattery", "cm\tVolts", 0.5)
RECORDS = {
    "TOA5": toa5('"Level","BattV"', '"cm","Volts"', body('"{at}",{i},{cm:.1f},"NAN"')),
    "Graphtec": graphtec([("CH 1", "cm"), ("CH 2", "V")], body("{i},{at:%Y/%m/%d %X},{ms},{cm:+.1f},+++++++,LLLL,LL")),
    "Kyowa": kyowa('"水位"', '"mm"', 2, body("{t:.3f},{mm:.0f}")),
    "Kyowa with no times": kyowa('"水位"', '"mm"', 2, body(",{mm:.0f}")),
    "LabVIEW": labview("WG1\tBattery", "cm\tVolts", 0.5, body("{t:.6f}\t{cm:.4f}\t12.1")),
    "LabVIEW with no times": labview("WG1\tBattery", "m\tVolts", 0.5, body("\t{y:.3f}\t12.1", comma=True), ","),
    "LabVIEW in segments": labview(
        "WG1\tBattery", "cm\tVolts", 0.5, body("{t:.1f}\t{cm:.4f}\t12.1").replace("\n50.0\t", f"\n{SEGMENT}50.0\t")
    ),
    "month first": "Date,Time,Level (m)\n" + body("{at:%m/%d/%Y},{at:%I:%M:%S.%f %p},{y:.3f}"),
    "day first": "time;level\n" + body("{at:%d/%m/%y %X.%f};{y:.3f}", comma=True),
    "month's name": "time\tlevel\n" + body("{at:%d-%b-%Y %X.%f}\t{y:.3f}"),
    "Japanese date": "日時,水位（ｃｍ）\n" + body("{at:%Y年%m月%d日 %H時%M分%S.%f秒},{cm:.1f}"),
    "ISO with a zone": "timestamp,eta_m\n" + body("{at:%Y-%m-%dT%X.%f}+09:00,{y:.3f}"),
    "spaces": "date time level[cm]\n" + body("{at:%Y-%m-%d %X.%f}  {cm:.1f}"),
    "whole seconds": "time,level\n" + body("{at:%X},{y:.3f}"),
    "Excel's minutes": "time,level\n" + body("{at:%M:%S.%f},{y:.3f}"),
    "parts of a date": "year,month,day,hour,min,sec,level\n" + body("{at:%Y,%m,%d,%H,%M,%S.%f},{y:.3f}"),
    "a counter and no heading": body("{i} {t} {y:.3f}"),
    "a unit in the title": "Unit: cm\n\n" + body("{t} {cm:.1f}"),
    "another's unit in the title": "Depth [ft],60\ntime [s],level [m]\n" + body("{t},{y:.3f}"),
    "units for names": "ms,mm\n" + body("{t}e3,{mm:.0f}"),
    "other names": "Hora,Nivel\n" + body("{t},{y:.3f}"),
    "a unit after each level": body("{t} {cm:.1f} cm"),
    "a datum": "time (s),level (T.P. cm)\n" + body("{t},{cm:.1f}"),
    "a spaced heading": "Elapsed time (s) Water level (cm)\n" + body("{t} {cm:.1f}"),
    "thousands": "time [s],level [mm]\n" + body('{t},"{mm:,.0f}"'),
    "statistics below": "time,level\n" + body("{t},{y:.3f}") + "\nMax,1\nMean,0\nPrinted,2024/03/06\n",
    "comments": "time,level\n# zeroed\n" + body("{t},{y:.3f}").replace("\n9.0", "\n# rain, wind\ntime,level\n9.0"),
    "full-width": "時間，水位\n"
    + body("{t}，{y:.3f}").translate(str.maketrans("0123456789.-", "０１２３４５６７８９．－")),
}


@pytest.mark.parametrize("name", RECORDS)
def test_a_sea_record_as_it_is_saved(write, name):
    found = measure_record(write(RECORDS[name], "a.lvm" if "Lab" in name else "a.csv"), None, None, None).values
    assert len(found["surface"]) == len(TIMES)
    assert (found["significant_height"], found["significant_period"]) == pytest.approx((2, 7.7), rel=0.005)


def test_a_sea_record_in_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["time", "level [cm]"],
        *zip((START + dt.timedelta(seconds=t) for t in TIMES), 100 * LEVELS, strict=True),
    ):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    found = measure_record(tmp_path / "a.xlsx", None, None, None)
    assert found.values["significant_height"] == pytest.approx(2, rel=0.005)
    assert "time in column 1, level in column 2 (cm): 200 samples, 0.5 s apart" in str(found.remark)


PLAIN = "time [s],level [m]\n" + body("{t},{y:.3f}")


@pytest.mark.parametrize(
    ("text", "step", "words"),
    [
        (PLAIN.replace("[m]", "[furlong]"), None, "a.csv:1:2: .*not known"),
        (PLAIN.replace("[s]", "[Hz]"), None, "a.csv:1:1: .*not that of a time"),
        (PLAIN.replace("level [m]", "CH1_mV"), None, "not that of a length"),
        (PLAIN.replace("[m]\n", "[m]\ns,cm\n"), None, "given twice"),
        ("time,level\ns,ftH2O\n" + body("{t},{y:.3f}"), None, "not known"),
        ("Depth [ft],60\n\n" + body("{t} {y:.3f}"), None, "unit of the levels or heights is in doubt"),
        (body("{i},{y:.3f}"), None, "a counter is not one"),
        ("No,level\n" + body("{i},{y:.3f}").replace("\n50,", "\n#lost\n51,").replace("\n51,", "\n52,"), 0.5, "gap"),
        ("time,level\n" + body("{t},{y:.3f}", comma=True), None, "Commas seem to stand both"),
        ("time,level\n" + body("{i},{t},{y:.3f}"), None, "more than the header"),
        ("time,level,note\n" + body("{t},{y:.3f},").replace(",\n9.0", ',"5 inch\n9.0'), None, "never closed"),
        (RECORDS["whole seconds"].replace("23:59:20,", "#", 1), None, "gap|uneven"),
        (RECORDS["TOA5"].replace(f",{100 * LEVELS[9]:.1f},", ",-7999,"), None, "a.csv:14:1: .*gap"),
        (RECORDS["Graphtec"].replace(f",{100 * LEVELS[9]:+.1f},", ",-------,"), None, "gap"),
        (RECORDS["Kyowa with no times"], 0.25, "own times are 0.5 s apart"),
        (PLAIN.replace("\n0.0,", "\nERR,"), None, "a.csv:2:1"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_what_could_be_misread_is_refused(write, text, step, words):
    with pytest.raises(InputError, match=words):
        measure_record(write(text, "a.csv"), None, None, step)


def test_a_level_that_looks_like_a_mark_for_a_gap_may_be_real(write):
    text = body("{t},{mm:.0f}")
    assert ",-999\n" in text
    assert measure_record(write(text, "a.csv"), "mm", None, None).values["significant_height"] == pytest.approx(
        2, rel=0.005
    )


@pytest.mark.parametrize(("step", "digits"), [(0.0625, 2), (0.125, 1), (1 / 3, 0), (0.78125, 1)])
def test_rounded_times_give_their_interval_and_do_not_hide_a_lost_second(write, step, digits):
    rows = [f"{t:.{digits}f},{math.sin(t):.3f}" for t in np.arange(0, 150, step)]
    read = lambda kept: measure_record(write("\n".join(["time,level", *kept]), "a.csv"), None, None, None)  # noqa: E731
    assert read(rows).values["step"] == pytest.approx(step, rel=1e-3)
    with pytest.raises(InputError, match=r"gap|uneven"):
        read(rows[:100] + rows[101:])


COLUMNS, _ = synthetic.record(0.1, 0.6, 2.0, 0.09, duration=8, step=0.02)
ROWS, MODEL = synthetic.rows(COLUMNS), {"diameter": "0.1 m", "depth": "0.6 m"}


def signals(pattern, delimiter=","):
    moments = (START + dt.timedelta(seconds=float(row[0])) for row in ROWS)
    return "".join(
        pattern.format(i=i, t=row[0], at=at, ms=at.microsecond // 1000, own=delimiter.join(row[1:3])) + "\n"
        for i, (row, at) in enumerate(zip(ROWS, moments, strict=True))
    )


TESTS = {
    "TOA5": (toa5('"eta","Fx"', '"cm","N"', signals('"{at}",{i},{own}')), {}),
    "Graphtec": (graphtec([("eta", "cm"), ("Fx", "N")], signals("{i},{at:%Y/%m/%d %X},{ms},{own},LL,LL")), {}),
    "Kyowa": (kyowa('"水位","波力"', '"cm","N"', 50, signals("{t},{own}")), {}),
    "LabVIEW": (labview("eta\tFx", "cm\tN", 0.02, signals("\t{own}", "\t")), {}),
    "no times": ("No.,eta [cm],Fx [N]\n" + signals("{i},{own}"), {"sampling_interval": "20 ms"}),
    "whole seconds": ("time,eta [cm],Fx [N]\n" + signals("{at:%X},{own}"), {}),
}


@pytest.mark.parametrize("name", TESTS)
def test_a_tank_record_as_it_is_saved(write, name):
    found = fit_tank(write(TESTS[name][0], "a.csv"), **MODEL, **TESTS[name][1])
    [test], [plain] = (
        found.tests,
        fit_tank(write("t [s],eta [cm],Fx [N]\n" + signals("{t},{own}"), "b.csv"), **MODEL).tests,
    )
    assert pytest.approx((plain.period, plain.CD, plain.CM), rel=0.02 if "whole" in name else 1e-4) == (
        test.period,
        test.CD,
        test.CM,
    )
    assert "(cm), force in column" in found.to_dict()["readings"][0]


def test_a_tank_record_with_only_a_counter_needs_its_interval(cli, write):
    command = ("fit", "tank", write(TESTS["no times"][0], "a.csv"), "--diameter", "0.1 m", "--depth", "0.6 m")
    assert "--sampling-interval" in cli(*command).stderr
    assert "The samples are 0.02 s apart" in cli(*command, "--sampling-interval", "0.02 s").stdout


def test_a_survey_says_how_many_rows_it_left_out(write):
    found = fit_wake(write("slice,theta [mm]\n1,40\n2,-9999\n3,50\n4,\n", "a.csv"), width="0.3 m", area="0.03 m^2")
    assert pytest.approx(2 * 0.045 * 0.3 / 0.03) == found.CD
    assert "left out: 2" in str(found.to_dict()["warnings"])


DOME = PROJECTS / "hemisphere-reef.yaml"


def test_a_blank_cell_of_a_case_is_the_projects_value(write):
    table = (
        "name,site.depth [m],elements.dome.coefficients.CD,elements.dome.underside\nbase\ndeep,40,,\ndrag,,3,sealed\n"
    )
    found = sweep(DOME, cases=write(table, "a.csv"))
    typed = [{"site.seabed.slope": "0"}, {"site.depth": "40 m"}, {"elements.dome.coefficients.CD": "3"}]
    force = "dome.storm.horizontal_force"
    assert list(found[force]) == pytest.approx([sweep(DOME, each)[force][0] for each in typed])


def test_a_merged_cell_and_an_uncalculated_formula_are_not_blank(tmp_path):
    book = openpyxl.Workbook()
    for row in (["name", "site.depth [m]"], ["A", 15], ["B"], ["C", "=2*7"]):
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    book.save(tmp_path / "a.xlsx")
    found = sweep(DOME, cases=tmp_path / "a.xlsx")
    assert (list(found["site.depth"][:2]), found.status[2]) == ([15, 15], "error")


@pytest.mark.parametrize(
    ("cells", "masses"),
    [
        (("20,500", "9,5"), (20.5, 9.5)),
        (("20,500", "1,200.5"), (20_500, 1200.5)),
        (("20,500", "1,250,000"), (20_500, 1.25e6)),
    ],
)
def test_the_commas_of_a_column_of_cases_are_decided_together(write, cells, masses):
    found = sweep(DOME, cases=write("\n".join(["elements.dome.mass [kg]", *cells]), "a.tsv"))
    assert list(found["elements.dome.mass"]) == pytest.approx(masses)


def irregular(seconds, heading="level [m]", limit=9.0):
    t = np.arange(0, seconds, 0.5)
    levels = np.clip(np.sin(0.7 * t) + 0.8 * np.sin(0.61 * t + 1) + 0.5 * np.sin(0.93 * t), -limit, limit)
    return f"time [s],{heading}\n" + "".join(f"{a},{b:.3f}\n" for a, b in zip(t, levels, strict=True))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (irregular(1200, limit=1.5), "end of its range"),
        (irregular(1200, "pressure head [m]"), "not the water level"),
        (irregular(1200, "水圧(m)"), "not the water level"),
    ],
    ids=("clipped", "pressure", "水圧"),
)
def test_a_record_that_understates_the_waves_is_refused(write, text, words):
    with pytest.raises(InputError, match=words):
        measure_record(write(text, "sea.csv"), None, None, None)


@pytest.mark.parametrize(("seconds", "status"), [(200, "unverified"), (1200, "pass")])
def test_a_short_record_proves_nothing_of_a_reef(write, seconds, status):
    case = {"storm": {"sea": {"record": str(write(irregular(seconds), "sea.csv"))}}}
    assert run(example("hemisphere-reef", {"load_cases": case, "compare": []})).status == status


def test_a_cell_of_a_case_has_the_unit_that_it_shows(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["site.depth [m]"])
    book.active.append([100])
    book.active["A2"].number_format = '0" ft"'
    book.save(tmp_path / "cases.xlsx")
    assert sweep(PROJECTS / "great-reef.yaml", cases=tmp_path / "cases.xlsx")["site.depth"] == pytest.approx([30.48])
