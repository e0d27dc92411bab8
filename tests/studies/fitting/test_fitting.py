"""Records as laboratories save them, and the report and the ruleset that a fit writes. Tank records are synthetic."""

import json
import math

import numpy as np
import openpyxl
import pytest

from designcheck import InputError, run
from designcheck.studies.fitting.power_law import fit_power_law
from designcheck.studies.fitting.tank import fit_tank
from designcheck.studies.fitting.wake import fit_wake
from tests.studies.fitting import synthetic
from tests.support import PROJECTS, example

EXAMPLES = PROJECTS / "model-tests"
MODEL = {"diameter": "0.1 m", "depth": "0.6 m"}
COLUMNS, TRUE = synthetic.record(0.1, 0.6, 2.0, 0.09, duration=8, step=0.02)
ROWS, PLAIN = synthetic.rows(COLUMNS), synthetic.as_text(COLUMNS)


def numbers(fit):
    return [value for test in fit.tests for value in (test.KC, test.CD, test.CM, test.CL, test.accuracy)]


def text(header, delimiter=",", rows=ROWS, mark="."):
    return header + "\n" + "".join(delimiter.join(row).replace(".", mark) + "\n" for row in rows)


JAPANESE = "時間（秒）,水位 η（ｃｍ）,水平波力 Fx（N）,鉛直波力（N）"
SAVED = {
    "title and blank rows": (
        text("Lab 3, run 12\n\n,,,\nt (s),eta (cm),Fx (N),Fz (N)\n", rows=[*ROWS[:9], (), *ROWS[9:]]),
    ),
    "semicolons": (text("Essai 1;;\ntime [s];surface [cm];force [N];lift [N]", ";", mark=","),),
    "Shift-JIS": (text(f"造波水槽 実験記録\n{JAPANESE}").replace("\n", "\r\n"), "cp932"),
    "UTF-16 and tabs": (text("time_s\teta_cm\tFx_N\tFz_N", "\t"), "utf-16"),
    "a row of units": (text("Time,Surface elevation,Force Fx,Force Fz\n(s),(cm),(N),(N)"), "utf-8-sig"),
    "spaces": (text("# time [s]  eta [cm]  Fx [N]  Fz [N]", "   "),),
    "a footer and other columns": (
        text("No,t/s,eta/cm,Fx/N,Fz/N,Force Fy [N]", rows=[(str(i), *row, "0") for i, row in enumerate(ROWS)])
        + "end\n",
    ),
    "conditions above": (text(f"水深：60 cm,wave height: 9 cm\ndiameter [mm],100\nρ,1000,kg/m3\n{JAPANESE}"),),
}


@pytest.mark.parametrize("name", SAVED)
def test_records_as_laboratories_save_them_give_the_same_result(write, name):
    content, *encoding = SAVED[name]
    found = fit_tank(write(content, "saved.csv", *encoding), **({} if name == "conditions above" else MODEL))
    assert numbers(found) == pytest.approx(numbers(fit_tank(write(PLAIN, "plain.csv"), **MODEL)), rel=1e-12)


def test_each_sheet_of_a_workbook_and_each_test_of_a_long_table_is_a_record(write, tmp_path):
    book = openpyxl.Workbook()
    for name in ("A", "B"):
        sheet = book.create_sheet(name)
        for row in (["Run", name], [], [None, *synthetic.HEADER], *([None, *map(float, row)] for row in ROWS)):
            sheet.append(row)
    book.save(tmp_path / "runs.xlsx")
    rows = [(name, "10", *row) for name in "AB" for row in ROWS]
    long = write(text(",".join(("test", "D [cm]", *synthetic.HEADER)), rows=rows), "long.csv")
    expected = numbers(fit_tank(write(PLAIN, "plain.csv"), **MODEL)) * 2
    for found in (fit_tank(tmp_path / "runs.xlsx", **MODEL), fit_tank(long, depth="0.6 m")):
        assert [test.name for test in found.tests] == ["A", "B"]
        assert numbers(found) == pytest.approx(expected, rel=1e-9)


def test_columns_of_any_name_are_named_on_the_command_line(cli, write):
    columns = ("time=CH0 [s]", "surface=CH1 [cm]", "force=CH2 [N]")
    options = [part for column in columns for part in ("--column", column)]
    path = write(text("CH0,CH1,CH2,CH3"), "a.csv")
    done = cli("fit", "tank", path, *options, "--diameter", "10 cm", "--depth", "60 cm", "--format", "json")
    [test] = json.loads(done.stdout)["tests"]
    assert (test["CM"], test["CL"]) == (pytest.approx(1.7, rel=0.01), None)


def test_a_lift_that_is_upside_down_or_absent_is_warned_of(write):
    def warnings(lift):
        path = write(synthetic.as_text([*COLUMNS[:3], lift, COLUMNS[4]]), "a.csv")
        return " ".join(fit_tank(path, **MODEL).to_dict()["warnings"])

    suction = COLUMNS[4] ** 2
    assert "lift is mostly" not in warnings(suction) + warnings(COLUMNS[3])
    assert "lift is mostly downwards" in warnings(-suction)
    assert "keeps the CL that it inherits" in warnings(suction * np.nan)


def test_a_measured_velocity_takes_the_place_of_the_theory(write):
    rows = [(f"{t:.2f}", str(u), str(F)) for t, _, F, _, u in zip(*COLUMNS, strict=True)]
    [test] = fit_tank(write(text("t [s],u [m/s],F [N]", rows=rows), "a.csv"), diameter="0.1 m").tests
    assert pytest.approx((TRUE["KC"], TRUE["CD"], TRUE["CM"]), rel=0.05) == (test.KC, test.CD, test.CM)


@pytest.mark.parametrize("samples", [1, 11, 30, 60, 95])
def test_less_than_one_wave(cli, write, samples):
    path = write(text(",".join(synthetic.HEADER), rows=ROWS[:samples]), "short.csv")
    done = cli("fit", "tank", path, "--diameter", "0.1 m", "--depth", "0.6 m")
    assert done.exit_code == 2
    assert "short.csv: The record" in done.stderr
    assert "less than one whole wave" in done.stderr


@pytest.mark.parametrize("start", range(0, 100, 17))
def test_two_periods_are_enough_wherever_they_start(write, start):
    [test] = fit_tank(write(text(",".join(synthetic.HEADER), rows=ROWS[start : start + 204]), "a.csv"), **MODEL).tests
    assert (test.period, test.CM) == pytest.approx((2, 1.7), rel=0.03)


def changed(column, change):
    columns = [change(own) if index == column else own for index, own in enumerate(COLUMNS)]
    return synthetic.as_text(columns)


@pytest.mark.parametrize(
    ("content", "settings", "words"),
    [
        (PLAIN.replace("Fx [N]", "CH2"), {}, "No header"),
        (PLAIN.replace("Fx [N]", "Fx"), {}, "a.csv:2:3.*no unit"),
        (PLAIN.replace("Fx [N]", "Fx [kg]"), {}, "a.csv:2:3"),
        (PLAIN.replace("Fz [N]", "force [N]"), {}, "Two columns"),
        (PLAIN.replace("\n0.20,", "\nOVER,"), {}, "a.csv:13:1.*is not a number"),
        (PLAIN.replace(f",{ROWS[10][2]},", ",OVER,"), {}, "a.csv:13:3.*'OVER' is not a number"),
        (PLAIN.replace("\n0.20,", "\n0.10,"), {}, "a.csv:13:1.*does not increase"),
        (text(",".join(synthetic.HEADER), mark=","), {}, "more than the header"),
        (text(",".join(synthetic.HEADER), rows=ROWS[:150] + ROWS[170:]), {}, "missing before this line"),
        (text(",".join(synthetic.HEADER), rows=ROWS[::12]), {}, "only 8 samples"),
        (PLAIN.replace("[cm]", "[m]"), {}, "Stokes theory has no wave"),
        (changed(1, lambda own: np.random.default_rng(0).normal(0, 0.01, len(own))), {}, "no regular wave"),
        (changed(2, lambda own: 0 * own), {}, "does not vary"),
        (changed(2, lambda own: -own), {}, "Check their signs"),
        (PLAIN, {"depth": None}, "--depth"),
        (PLAIN, {"diameter": "10 m"}, "not under water"),
        (PLAIN, {"area": "0.01 m^2"}, "--volume"),
        ("depth: 40 cm\n" + PLAIN, {}, "0.4 m here, and 0.6 m"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 50 else "",
)
def test_a_faulty_record_says_where_and_what(write, content, settings, words):
    with pytest.raises(InputError, match=words):
        fit_tank(write(content, "a.csv"), **MODEL | settings)


def test_doubts_about_a_record_are_warnings_and_a_window_avoids_them(write):
    ramped = changed(1, lambda own: own * np.where(COLUMNS[0] < 3.4, 0.6, 1))
    assert "differ by more" in str(fit_tank(write(ramped, "a.csv"), **MODEL).to_dict()["warnings"])
    assert fit_tank(write(ramped, "a.csv"), start="3.6 s", **MODEL).tests[0].warnings == ()
    assert "gauge's zero" in str(
        fit_tank(write(changed(2, lambda F: F + 0.03), "a.csv"), **MODEL).to_dict()["warnings"]
    )
    assert fit_tank(write(changed(2, lambda F: F + 0.3), "a.csv"), **MODEL).tests[0].accuracy is None


def test_a_power_law_agrees_with_scipy():
    from scipy.stats import linregress

    KC, values = [0.3, 1, 2, 5, 7], [4.0, 2.4, 1.3, 1.0, 0.7]
    law, line = fit_power_law([*KC, 0.2], [*values, -1]), linregress(np.log(KC), np.log(values))
    assert (law.a, law.b, law.b_error) == pytest.approx((math.exp(line.intercept), line.slope, line.stderr))
    assert (law.count, law.low, law.high) == (5, 0.3, 7)
    assert math.log(law.scatter) == pytest.approx(line.stderr * np.std(np.log(KC)) * 5**0.5)


def test_the_tank_ruleset_works_at_once_and_carries_its_range_and_source(cli, tmp_path):
    rules, report = tmp_path / "dome.yaml", tmp_path / "dome.html"
    done = cli("fit", "tank", EXAMPLES / "synthetic-tests.csv", "--source", "Report {7}: A", "-o", rules, "-o", report)
    assert all("are synthetic" in each for each in (done.stdout, rules.read_text("utf-8"), report.read_text("utf-8")))
    inside = run(PROJECTS / "hemisphere-reef.yaml", ruleset=rules, compare=[]).result("dome", "storm")
    assert inside.horizontal_force.m_as("kN") == pytest.approx(27.4, rel=0.02)
    assert "Report {7}: A" in inside.model.graph["CD"].source.render()
    assert any("synthetic" in note.message for note in inside.notes)
    calm = run(example("hemisphere-reef", {"load_cases.storm.wave.height": "0.1 m"}), ruleset=rules, compare=[])
    assert calm.status == "unverified"
    assert "CD-out-of-range" in [warning.id for warning in calm.result("dome", "storm").warnings]


def test_a_shape_of_ones_own_is_a_frame_whose_coefficients_hold_only_in_waves(tmp_path):
    shape = {"area": f"{math.pi * 0.1**2 / 8} m^2", "volume": f"{math.pi * 0.1**3 / 12} m^3", "height": "5 cm"}
    paths = [EXAMPLES / f"synthetic-{number}.csv" for number in (4, 5)]
    fit = fit_tank(paths, product="Great-Reef 225A", extends=str(PROJECTS / "office-rules.yaml"), **MODEL, **shape)
    assert numbers(fit) == pytest.approx(numbers(fit_tank(paths, **MODEL)))
    project = example("great-reef", {"load_cases.face-on.wave": {"height": "10 m", "period": "16 s"}})
    report = run(project, ruleset=fit.save(tmp_path / "frame.yaml"), compare=[])
    in_waves = report.result("reef", "face-on")
    assert in_waves.CD.magnitude == pytest.approx(synthetic.laws(in_waves.KC_tested.magnitude)["CD"], rel=0.05)
    warned = [
        "CD-out-of-range" in [w.id for w in report.result("reef", case).warnings] for case in project["load_cases"]
    ]
    assert warned == [False, True]


def test_the_wake_ruleset_works_at_once_for_its_product_in_a_current(cli, tmp_path):
    rules, report = tmp_path / "wake.yaml", tmp_path / "wake.md"
    options = ("--product", "Great-Reef 225A", "--language", "ja", "-o", rules, "-o", report)
    assert cli("fit", "wake", EXAMPLES / "great-reef-wake.csv", *options).exit_code == 0
    assert "0.9176" in report.read_text("utf-8")
    found = run(example("great-reef"), ruleset=rules, compare=[])
    assert (found.status, found.result("reef", "face-on").CD.magnitude) == ("pass", 0.9247)
    assert run(example("great-reef", {"elements.reef.product": "Other"}), ruleset=rules).status == "unverified"


def test_a_ruleset_that_would_not_load_is_not_written(tmp_path):
    with pytest.raises(InputError, match="not a shipped ruleset"):
        fit_wake(EXAMPLES / "great-reef-wake.csv", extends="jp").save(tmp_path / "a.yaml")
    assert list(tmp_path.iterdir()) == []


def test_a_full_size_area_without_its_scale_is_refused():
    with pytest.raises(InputError, match="give the scale"):
        fit_wake(thickness=["47 mm"], width="332 mm", area="85.21 m^2")


def test_between_semicolons_a_comma_before_three_digits_is_a_decimal_mark(write):
    path = write("slice;theta [mm]\n1;44,700\n2;50,300\n3;46,300\n", "wake.csv")
    assert round(fit_wake(path, width="332 mm", area="85.21 m^2", scale="1/50").CD, 3) == 0.918


def test_a_row_of_totals_is_no_measurement(write):
    table = "slice,momentum thickness [cm]\nupper,3\nlower,5\n"
    fits = (fit_wake(write(text, "w.csv"), width="20 cm", area="300 cm2") for text in (table, table + "Total,8\n"))
    assert next(fits).CD == next(fits).CD
