"""A firm's workbook keeps everything but its stale values."""

import io

import formualizer
import openpyxl
import pytest
import xlsxwriter
from PIL import Image

from designcheck import InputError
from designcheck.reading import archive
from designcheck.reports.filling import dependents
from tests.office import parts, repack, rewrite, workbook
from tests.support import PROJECTS

pytestmark = pytest.mark.filterwarnings("ignore:Sparkline Group")  # openpyxl, which only reads here
OLD = 777
DEPENDENT = {
    "B1": "=A1*2",
    "B2": "=B3+1",
    "B3": "=SUM(A:A)",
    "B4": "=depth+1",
    "B5": '=INDIRECT("A1")',
    "B6": "='It''s 2'!A1",
    "B7": '=IF(A2="PASS",1,0)',
}


@pytest.fixture
def template(tmp_path):
    path, picture = tmp_path / "sheet.xlsm", io.BytesIO()
    Image.new("RGB", (8, 8), "navy").save(picture, "png")
    with workbook(path) as book:
        sheet, other, bold = book.add_worksheet("Calc"), book.add_worksheet("It's 2"), book.add_format({"bold": True})
        sheet.write("A1", "{{ site.depth | m }}", book.add_format({"num_format": "0.0", "bg_color": "yellow"}))
        sheet.write("A2", "{{ status }}")
        sheet.write_rich_string("A3", "h = {{ site.", bold, "depth }}", bold, " deep")
        for cell, formula in DEPENDENT.items():
            sheet.write_formula(cell, formula, None, OLD)
        sheet.write_column("D1", [3, 4])
        sheet.write_formula("E1", "=SUM(D1:D2)", None, 7)
        sheet.write_array_formula("F1:F2", "{=D1:D2*A1}", None, OLD)
        other.write_formula("A1", "=Calc!B1+1", None, OLD)
        other.write("A2", "{{ site.depth | m }}")
        book.define_name("depth", "=Calc!$A$1")
        chart = book.add_chart({"type": "column"})
        chart.add_series({"values": "=Calc!$B$1:$B$2", "values_data": [OLD, OLD]})
        chart.add_series({"values": "=Calc!$D$1:$D$2"})
        chart.set_title({"name": "{{ document.number }}"})
        sheet.insert_chart("H1", chart)
        sheet.insert_image("H20", "logo.png", {"image_data": picture})
        sheet.insert_textbox("H25", "For {{ document.client }}")
        sheet.write_comment("D1", "{{ ruleset }}")
        sheet.set_header("&L{{ document.client }}&R&9{{ site.depth }}")
        sheet.add_sparkline("G1", {"range": "D1:D2"})
        book.add_vba_project(io.BytesIO(b"macros"), is_stream=True)
    return path


def test_everything_else_survives(report, template):
    original = template.read_bytes()
    before, after = parts(template), parts(report.fill(template, template.with_stem("out")))
    assert template.read_bytes() == original
    assert list(before) == list(after)
    changed = {name.rpartition("/")[2].removesuffix(".xml") for name in before if before[name] != after[name]}
    assert changed == {"sheet1", "sheet2", "sharedStrings", "workbook", "chart1", "drawing1", "comments1"}
    assert b"sparklineGroup" in after["xl/worksheets/sheet1.xml"]
    assert not any(b"{{" in data for data in after.values())
    assert b"For A &amp; B &lt;Ltd&gt;" in after["xl/drawings/drawing1.xml"]
    book = openpyxl.load_workbook(template.with_stem("out"), rich_text=True)
    sheet = book["Calc"]
    assert (sheet["A1"].value, sheet["A1"].number_format, book["It's 2"]["A2"].value) == (20, "0.0", 20)
    assert (str(sheet["A3"].value), sheet["A3"].value[-1].font.b) == ("h = 20 m deep", True)
    assert {cell: sheet[cell].value for cell in DEPENDENT} == DEPENDENT
    assert b"&amp;LA &amp;&amp; B &lt;Ltd&gt;&amp;R&amp;9 20 m" in after["xl/worksheets/sheet1.xml"]


def test_no_old_value_is_left_for_a_program_that_does_not_calculate(report, template):
    output = report.fill(template, template.with_stem("out"))
    assert not any(f">{OLD}<".encode() in data for data in parts(output).values())
    book = openpyxl.load_workbook(output, data_only=True)
    assert [book["Calc"][cell].value for cell in ("F2", "E1")] == [None, 7]
    assert book.calculation.fullCalcOnLoad
    assert b"<c:v>4</c:v>" in parts(output)["xl/charts/chart1.xml"]


def test_the_formulas_follow_in_other_engines(report, template, libreoffice):
    output = report.fill(template, template.with_stem("out"))
    expected = [40, 21, 20, 21, 20, 41, 1]
    sheet = openpyxl.load_workbook(libreoffice("xlsx", output)[0], data_only=True)["Calc"]
    assert [sheet[cell].value for cell in DEPENDENT] == expected
    engine = formualizer.load_workbook(str(output))
    assert [engine.evaluate_cell("Calc", row, 2) for row in range(1, 8)] == expected


def test_formulas_that_were_filled_down(report, tmp_path):
    path = tmp_path / "t.xlsx"
    with workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", [1, "{{ site.depth }}", 3])
        for row in range(3):
            sheet.write_formula(row, 1, "=NEXT" if row else "=A1", None, OLD)
    rewrite(path, "xl/worksheets/sheet1.xml", b"<f>A1</f>", b'<f t="shared" ref="B1:B3" si="0">A1</f>')
    rewrite(path, "xl/worksheets/sheet1.xml", b"<f>NEXT</f>", b'<f t="shared" si="0"/>')
    filled = openpyxl.load_workbook(report.fill(path, tmp_path / "out.xlsx"), data_only=True).active
    assert [cell.value for cell in filled["B"]] == [OLD, None, OLD]


@pytest.mark.parametrize(
    "formula", ["=Firm(1)", "=SUM(Sheet1:Sheet1!A1)", "=SUM(T[a])", "=loop", "=SUMIF(C1:C2,1,A2)", "=)"]
)
def test_a_formula_that_cannot_be_traced_counts_as_dependent(report, tmp_path, formula):
    with workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write("A3", "{{ site.depth }}")
        sheet.write_formula("B1", formula, None, OLD)
        book.define_name("loop", "=loop")
    assert b"777" not in parts(report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx"))["xl/worksheets/sheet1.xml"]


@pytest.mark.parametrize("limit", ["PASSES", "TRACED_FORMULAS"])
def test_past_the_limits_of_tracing_nothing_is_kept(report, template, monkeypatch, limit):
    monkeypatch.setattr(dependents, limit, 1)
    assert b">777<" not in parts(report.fill(template, template.with_stem("out")))["xl/worksheets/sheet1.xml"]


def test_strings_written_in_their_cells(report, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "t.xlsx", {"constant_memory": True}) as book:
        book.add_worksheet().write_row("A1", ["{{ site.depth }}", "is {{ status }}"])
    filled = openpyxl.load_workbook(report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")).active
    assert [cell.value for cell in filled[1]] == [20, "is PASS"]


def test_fields_where_none_can_stand(report, tmp_path):
    with workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.add_table("A1:A3", {"columns": [{"header": "{{ status }}"}]})
        sheet.write_formula("C1", '="{{ status }}"')
    with pytest.raises(InputError, match=r"(?s)A1: .*heading.*C1: .*inside a formula"):
        report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")


def test_command(cli, template, write):
    failing = write((PROJECTS / "hemisphere-reef.yaml").read_text("utf-8").replace("friction: 0.6", "friction: 0.1"))
    done = cli("fill", failing, template, "-o", template.with_stem("out"), "--language", "ja")
    assert (done.exit_code, "NG" in done.stdout) == (0, True)
    assert openpyxl.load_workbook(template.with_stem("out"))["Calc"]["A2"].value == "NG"


def test_files_that_are_refused(cli, template, tmp_path, monkeypatch):
    def refusal(source, output="out.xlsm"):
        done = cli("fill", PROJECTS / "hemisphere-reef.yaml", source, "-o", tmp_path / output)
        assert done.exit_code == 2
        assert not (tmp_path / "out.xlsm").exists()
        return done.stderr

    bad, good = tmp_path / "bad.xlsm", parts(template)
    assert "inputs" in refusal(template, template.name)
    assert "in .xlsm" in refusal(template, "out.xlsx")
    assert ".docx" in refusal(tmp_path / "old.xls", "out.xls")
    assert "no file" in refusal(bad)
    for data, cause in (
        (b"text", "damaged"),
        (b"\xd0\xcf\x11\xe0", "password"),
        (template.read_bytes()[:-99], "damaged"),
    ):
        bad.write_bytes(data)
        assert cause in refusal(bad)
    for data in (b"<sst", b'<!DOCTYPE sst [<!ENTITY a "b">]><sst>&a;</sst>', b"<sst/>"):
        repack(bad, good | {"xl/sharedStrings.xml": data})
        assert "damaged" in refusal(bad)
    for limit in ("PARTS", "UNPACKED_BYTES", "XML_BYTES"):
        with monkeypatch.context() as patch:
            patch.setattr(archive, limit, 10)
            assert "too large" in refusal(template)


def test_a_percentage_is_not_multiplied_twice_in_a_cell_that_is_formatted_as_one(report, tmp_path):
    with workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        for row, code in enumerate(("0%", "0.0 %", '0" %"', "0.0")):
            sheet.write(row, 0, "{{ dome.storm.sliding.utilisation | % }}", book.add_format({"num_format": code}))
    filled = openpyxl.load_workbook(report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")).active
    ratio = report.result("dome", "storm").checks["sliding"].utilisation
    assert [cell.value for cell in filled["A"]] == pytest.approx([ratio, ratio, 100 * ratio, 100 * ratio])


def test_a_footer_that_excel_could_not_open_is_an_error(report, tmp_path):
    with workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet("Calc").set_footer("&C" + "{{ input_hash }}" * 4)
    with pytest.raises(InputError, match=r"Calc, header or footer.*258 characters.*255"):
        report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")


@pytest.mark.parametrize(
    ("field", "warned"),
    [
        ("dome.tide.bearing.status", True),
        ("rulesets.model-tests.status", True),
        ("dome.storm.sliding.status", False),
        ("dome.sliding.safety_factor", False),
        ("status", False),
    ],
)
def test_a_template_that_shows_no_failure_of_a_failing_project_gets_a_warning(cli, write, tmp_path, field, warned):
    project = write((PROJECTS / "hemisphere-reef.yaml").read_text("utf-8").replace("friction: 0.6", "friction: 0.2"))
    with workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet().write("A1", f"{{{{ {field} }}}}")
    found = cli("fill", project, tmp_path / "t.xlsx", "-o", tmp_path / "out.xlsx")
    assert (found.exit_code, "fails in Sliding (dome, storm)" in found.stderr) == (0, warned)
