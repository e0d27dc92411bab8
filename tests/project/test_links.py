"""Inputs from a workbook's cells."""

import datetime

import jsonschema
import openpyxl
import pytest
import xlsxwriter
import yaml

from designcheck import InputError, run
from designcheck.project.links import TRUSTED_FOLDERS
from designcheck.project.schema import project_schema
from tests.office import rewrite, workbook
from tests.support import PROJECTS, example

REEF = (PROJECTS / "hemisphere-reef.yaml").read_text("utf-8")
FORMATTED = {
    "C1": (0.6, "0%"),
    "C2": (2000, '0.0" cm"'),
    "C3": (20_000, "#,##0,"),
    "C4": (datetime.date(2026, 1, 20), "yyyy-mm-dd"),
    "C5": (20, 31),  # the built-in 1900年1月20日
    "C6": (20, "[h]:mm"),
    "C7": (20, "0.00E+00;[Red]-0.00E+00"),
    "C8": (40, '"1/"0'),
    "C9": (20, "0.0\\m_ "),
    "C10": (20, '"D.L.-"0.00'),
}


@pytest.fixture
def survey(tmp_path):
    with workbook(tmp_path / "survey.xlsx") as book:
        sheet, other = book.add_worksheet("Site"), book.add_worksheet("設計 条件")
        sheet.write_column("A1", [20, "20 m", "２０", "(m)", "vented", True, "about twenty", -20])
        sheet.write_formula("B1", "=A1*1000", None, 20_000)
        sheet.write_formula("B2", "=A1", None, 555)
        sheet.write("B4", 777)
        sheet.write_formula("B3", "=1/0", None, "#DIV/0!")
        for cell, (value, code) in FORMATTED.items():
            sheet.write(cell, value, book.add_format({"num_format": code}))
        sheet.merge_range("E1:F1", 20, book.add_format())
        other.write("A1", 20)
        names = {"水深": "'設計 条件'!$A$1", "block": "Site!$A$1:$A$2", "wide": "Site!$E$1:$F$1", "moving": "Site!A1"}
        for name, target in (names | {"Site!own": "Site!$A$1", "'設計 条件'!own": "Site!$A$8"}).items():
            book.define_name(name, f"={target}")
    rewrite(tmp_path / "survey.xlsx", "xl/worksheets/sheet1.xml", b"<v>555</v>", b"")
    rewrite(tmp_path / "survey.xlsx", "xl/worksheets/sheet1.xml", b"<v>777</v>", b"<v>2E+001</v>")  # as LibreOffice
    return tmp_path / "survey.xlsx"


@pytest.fixture
def linked(survey, write):
    """The reef's project file, with one value taken from the survey."""
    return lambda link, key="depth: 20 m", file="survey.xlsx", name="project.yaml": write(
        REEF.replace(key, f"{key.partition(':')[0]}: {{workbook: {file}, {link}}}"), name
    )


@pytest.mark.parametrize(
    "link",
    [
        "cell: Site!A1, unit: m",
        "cell: site!$a$1, unit_cell: Site!A4",
        "cell: Site!A2",
        "cell: Site!A2, unit: metres",
        "cell: Site!A3, unit: m",
        "cell: Site!B1, unit: mm",
        "cell: Site!B4, unit: m",
        "cell: Site!C2",
        "cell: Site!C7, unit: m",
        "cell: Site!C9",
        "cell: 設計 条件!A1, unit: m",
        "cell: \"'設計 条件'!A1\", unit: m",
        "name: 水深, unit: m",
        "name: WIDE, unit: m",
        "name: Site!own, unit: m",
    ],
)
def test_a_depth_of_20_m(linked, link):
    assert run(linked(link)).project.site.si("depth") == 20


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("cell: Site!A1", "from survey.xlsx, Site!A1 has no unit. Add"),
        ("cell: Site!A1, unit: kg", "comes from survey.xlsx, Site!A1"),
        ("cell: Site!A8, unit: m", "comes from survey.xlsx, Site!A8"),
        ("cell: Site!A1, unit: 000 m", "unit"),
        ("cell: Site!A2, unit: mm", "shows its value in m"),
        ("cell: Site!C2, unit: m", "shows its value in cm"),
        ("cell: Site!C1, unit: m", "shows its value in %"),
        ("cell: Site!C10, unit: m", "shows another number"),
        ("cell: Site!A7, unit: m", "does not hold a number"),
        ("cell: Site!A6, unit: m", "Site!A6"),
        ("cell: Site!A20, unit: m", "is empty"),
        ("cell: Site!B2, unit: m", "not calculated"),
        ("cell: Site!B3, unit: m", "#DIV/0!"),
        ("cell: Site!C3, unit: m", "another number"),
        ("cell: Site!C8", "another number"),
        ("cell: Site!C4, unit: m", "a date"),
        ("cell: Site!C5, unit: m", "a date"),
        ("cell: Site!C6, unit: m", "a date"),
        ("cell: Site!F1, unit: m", "is in E1"),
        ("cell: Site!A1:A2, unit: m", "several cells"),
        ("name: block, unit: m", "several cells"),
        ("name: moving, unit: m", "fixed cell"),
        ("name: own, unit: m", "Several sheets"),
        ("name: wid, unit: m", "Did you mean wide?"),
        ("cell: Sit!A1, unit: m", "Did you mean Site?"),
        ("cell: A1, unit: m", "Site!A1"),
        ("cell: Site!A1, units: m", "Did you mean unit?"),
        ("unit: m", "cell | name"),
    ],
)
def test_what_could_be_misread_is_one_error_at_its_place(linked, link, cause):
    with pytest.raises(InputError) as error:
        run(linked(link))
    (problem,) = error.value.problems
    assert cause in problem.render()
    assert (problem.place.line, problem.place.path[:2]) == (7, ("site", "depth"))


def test_an_old_value_left_by_a_program_that_cannot_calculate(linked, survey):
    rewrite(survey, "xl/workbook.xml", b'calcId="124519"', b'calcId="191029" fullCalcOnLoad="1"')
    with pytest.raises(InputError, match="not calculated"):
        run(linked("cell: Site!B1, unit: mm"))


def test_a_script_may_give_a_formula_its_value_but_its_zero_is_none(linked, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "script.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_formula("A1", "=4*5", None, 20)
        sheet.write_formula("A2", "=4*5")
    assert run(linked("cell: A1, unit: m", file="script.xlsx")).project.site.si("depth") == 20
    with pytest.raises(InputError, match="not calculated"):
        run(linked("cell: A2, unit: m", file="script.xlsx"))


def test_percentages_choices_coefficients_and_the_date(survey, tmp_path):
    links = {
        "site.seabed.friction": "C1",
        "elements.dome.underside": "A5",
        "elements.dome.coefficients.CD": "C1",
        "load_cases.storm.short_term": "A6",
        "document.date": "C4",
    }
    changes = {path: {"workbook": survey, "cell": f"Site!{cell}"} for path, cell in links.items()}
    report = run(example("hemisphere-reef", changes))
    result = report.result("dome", "storm")
    assert (result.seabed_friction, result.CD, result.underside, result.short_term) == (0.6, 0.6, "vented", True)
    assert report.project.document.date == "2026-01-20"
    with workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet().write("A1", "{{ dome.underside.origin }}; {{ site.seabed.friction.origin }}")
    filled = openpyxl.load_workbook(report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")).active
    assert filled["A1"].value == "survey.xlsx, Site!A5; survey.xlsx, Site!C1"


def test_the_report_says_where_and_the_fingerprint_follows(linked, survey, tmp_path):
    project = linked("name: 水深, unit: m")
    report = run(project)
    assert "水深 (設計 条件!A1)" in report.save(tmp_path / "calc.md").read_text("utf-8").replace("\\", "")
    with pytest.raises(InputError, match="inputs"):
        report.save(survey)
    book = openpyxl.load_workbook(survey)
    book["設計 条件"]["A1"] = 25
    book.save(survey)
    again = run(project)
    assert (again.project.site.si("depth"), again.fingerprint() != report.fingerprint()) == (25, True)


def test_a_project_reads_only_workbooks_in_its_own_folder(linked, survey, write, monkeypatch):
    def refusal(file):
        with pytest.raises(InputError) as error:
            run(linked("cell: Site!A7", file=file, name="received/project.yaml"))
        assert "twenty" not in str(error.value)
        return str(error.value)

    write("about twenty", "received/notes.txt")
    write("about twenty", "received/notes.xlsx")
    assert "ends in .xlsx" in refusal("notes.txt")
    assert "damaged" in refusal("notes.xlsx")
    for file in ("../survey.xlsx", "../absent.xlsx", survey):
        assert "outside" in refusal(file)
    monkeypatch.setenv(TRUSTED_FOLDERS, str(survey.parent))
    assert run(linked("cell: Site!A2", file="../survey.xlsx", name="received/project.yaml")).status == "pass"


def test_a_symbolic_link_does_not_lead_out_of_the_folder(linked, survey):
    project = linked("cell: Site!A2", name="received/project.yaml")
    try:
        project.with_name("survey.xlsx").symlink_to(survey)
    except OSError:
        pytest.skip("this user cannot make symbolic links")
    with pytest.raises(InputError, match="outside"):
        run(project)


def test_the_schema_takes_a_link(linked):
    validator = jsonschema.Draft7Validator(project_schema())
    for key in ("depth: 20 m", "current: 0.5 m/s", "underside: vented", "diameter: 4 m"):
        assert validator.is_valid(yaml.safe_load(linked("cell: Site!A1, unit: m", key).read_text("utf-8")))
        assert not validator.is_valid(yaml.safe_load(linked("unit: m", key).read_text("utf-8")))
