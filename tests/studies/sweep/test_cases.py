"""Paths, ranges and tables of cases, as people type them."""

import math

import openpyxl
import pytest

from designcheck import InputError, run, sweep
from designcheck.studies.sweep.sweep import plan_sweep
from tests.support import PROJECTS, example

DOME, REEF = PROJECTS / "hemisphere-reef.yaml", PROJECTS / "great-reef.yaml"


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ("site.depth=20 m..60 m:3", [20, 40, 60]),
        ("Site.Depth = 20..60 m : 3", [20, 40, 60]),
        ("site.depth＝２０ｍ〜６０ｍ：３", [20, 40, 60]),
        ("site.depth=60 m..20 m by 15 m", [60, 45, 30]),
        ("site.depth=0.1..0.3 m by 0.1", [0.1, 0.2, 0.3]),
        ("site.depth=1 m..100 m:3 log", [1, 10, 100]),
        ("site.depth=20 m,3000 cm, 100 ft", [20, 30, 30.48]),
        ("site.depth=20,30,40 m", [20, 30, 40]),
        ("site.depth=20,5 m; 30,5 m", [20.5, 30.5]),
        ("site.seabed.friction=0.5,0.6", [0.5, 0.6]),
        ("site.seabed.slope=1:100..1:10:2", [0.01, 0.1]),
        ("load_cases.face-on.water_level=-0.3 m..0.1 m:5", [-0.3, -0.2, -0.1, 0, 0.1]),
        ("load_cases.face-on.current=1 knot", [1852 / 3600]),
        ("load_cases.face-on.direction=0, 45 deg", [0, math.pi / 4]),
        ("elements.reef.tiers.lower.area.45 deg=30 m2", [30]),
    ],
)
def test_values(setting, expected):
    assert list(plan_sweep(REEF, setting).cases.factors[0].values[0]) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ([], "Nothing is varied"),
        (["site.depth"], "PATH=VALUES"),
        (["site.dept=1 m"], "Did you mean depth"),
        (["elements.dom.mass=1 t"], "Did you mean dome"),
        (["site.seabed=1"], "friction"),
        (["site.depth.x=1"], "no 'x' inside"),
        (["site..depth=1 m"], "not a path"),
        (["elements.dome.coefficients.CDD=1"], "Did you mean CD"),
        (["site.depth="], "site.depth"),
        (["site.depth=20 m..60 m"], "how many values"),
        (["site.depth=20..60:5"], "unit"),
        (["site.depth=20 s..60 s:5"], "length"),
        (["site.depth=20,30 m"], "one number or two"),
        (["elements.dome.density=1,200,000 g/m3"], "one number or two"),
        (["site.depth=0 m..60 m:5 log"], "above zero"),
        (["site.depth=1 m..60 m by 0 m"], "not positive"),
        (["site.depth=1 m..60 m:999999999999"], "limit"),
        (["site.depth=1 m..60 m:9999", "site.seabed.friction=0.1..1:9999"], "limit"),
        (["load_cases.tide.current=1 m/s", "load_cases.tide.current.speed=2 m/s"], "twice"),
        (["elements.dome.underside=open"], "sealed"),
    ],
)
def test_what_cannot_be_swept_says_what_to_write(settings, words):
    with pytest.raises(InputError, match=words):
        plan_sweep(DOME, settings)


def test_a_key_with_a_dot_is_quoted():
    project = example("hemisphere-reef")
    project["elements"] = {"No.1": project["elements"]["dome"]}
    found = sweep(project, {'elements."No.1".diameter': "4 m, 5 m"})
    assert {'elements."No.1".diameter [m]', '"No.1".storm.horizontal_force [N]'} <= set(found.headers())


def test_an_area_by_direction_changes_only_that_direction():
    found = sweep(REEF, {"elements.reef.tiers.lower.area.45°": "34.29 m^2, 129.54 m^2"})
    face_on, corner_on = (found[f"reef.{case}.horizontal_force"] for case in ("face-on", "corner-on"))
    assert (face_on[1] / face_on[0], corner_on[1] / corner_on[0]) == pytest.approx((1, 2))


TABLE = "Sites\n\nケース;site.depth (m);elements.dome.underside\n"
TABLE += "北;20,5;vented\n\n南;3000 cm;sealed\n東;deep;vented\n西;;x\n"


def test_a_table_of_cases_keeps_its_labels_and_records_its_bad_cells(write):
    found = sweep(DOME, "site.seabed.friction=0.5, 0.6", cases=write(TABLE, "cases.csv", "cp932"))
    assert list(found["ケース"]) == list("北北南南東東西西")
    assert list(found["site.depth"][:4]) == [20.5, 20.5, 30, 30]
    assert list(found.status) == ["pass", "pass", "fail", "fail", *["error"] * 4]
    assert "'deep'" in found["error"][4]


def test_a_blank_cell_is_the_projects_value(write):
    """Or the input stays left out. Each site keeps a value of its own."""
    sites = {"far": {"depth": "30 m", "seabed": {"friction": "0.5"}}, "near": {"depth": "20 m"}}
    project = example("hemisphere-reef", {"site.depth": None, "sites": sites, "load_cases.tide": None})
    header = "name,sites.near.depth [m],site.seabed.friction,elements.dome.mass [t],elements.dome.coefficients.CM"
    table = f"{header},elements.dome.underside\nnone,,,,,\nsame,20,0.6,,1.7,vented\nother,,0.3,,,\n"
    found, report = sweep(project, cases=write(table, "cases.csv")), run(project, compare=[])
    for site, grown in (("far", 1), ("near", 2)):
        plain = report.result("dome", "storm", site=site).checks["sliding"].utilisation
        assert found[f"dome.{site}.storm.sliding.utilisation"] == pytest.approx([plain, plain, grown * plain])


def test_a_table_from_excel_or_python_gives_the_same(tmp_path):
    book = openpyxl.Workbook()
    for row in (["title"], [None, "site.depth [ft]", "elements.dome.mass"], [None, 100, "20 t"], [None, 50.5, "9 t"]):
        book.active.append(row)
    book.save(tmp_path / "cases.xlsx")
    columns = {"site.depth [ft]": [100, 50.5], "elements.dome.mass": ["20 t", "9 t"]}
    rows = [
        {"site.depth": "100 ft", "elements.dome.mass [t]": 20},
        {"site.depth": "50.5 ft", "elements.dome.mass [t]": 9},
    ]
    for cases in (tmp_path / "cases.xlsx", columns, rows):
        found = sweep(DOME, cases=cases)
        assert [*found["site.depth"], *found["elements.dome.mass"]] == pytest.approx([30.48, 15.3924, 20e3, 9e3])


def test_a_thousands_point_beside_decimal_commas_is_not_misread(write):
    found = sweep(DOME, cases=write("site.depth [m];elements.dome.mass [kg]\n20,5;20.000\n", "cases.csv"))
    assert "thousands" in found["error"][0]


def test_a_decimal_comma_in_a_comma_separated_table_is_not_misread(write):
    found = sweep(DOME, cases=write("site.depth [m]\n20\n20,5\n", "cases.csv"))
    assert found.status[0] == "pass"
    assert found.status[1] == "error" or found["site.depth"][1] == 20.5


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("depth [m]\n20\n", "No header"),
        ("site.depth [m],period [s]\n20,8\n", "'period \\[s\\]' is not an input"),
        ("site.depth [kg]\n20\n", "cases.csv:1:1"),
        ("site.depth [m]\n", "no cases"),
    ],
)
def test_a_table_that_cannot_be_used(write, text, words):
    with pytest.raises(InputError, match=words):
        sweep(DOME, cases=write(text, "cases.csv"))
