"""Rows that repeat, in Word and in Excel."""

import docx
import formualizer
import openpyxl
import pytest

from designcheck import InputError, run
from tests.office import parts, rewrite, workbook
from tests.support import example

SITES = {"site.depth": None, "sites": {"A": {"depth": "20 m"}, "B": {"depth": "30 m"}}, "compare": None}


@pytest.fixture(scope="module")
def two_sites():
    project = example("hemisphere-reef", SITES)
    project["elements"]["light"] = project["elements"]["dome"] | {"wall_thickness": "0.1 m", "sites": ["A"]}
    return run(project)


@pytest.fixture
def table(two_sites, tmp_path):
    """Fills a Word table of a heading, a row of these cells and a last row, and returns the rows between."""

    def table(*texts):
        document = docx.Document()
        rows = document.add_table(3, len(texts)).rows
        rows[0].cells[0].text, rows[2].cells[0].text = "{{ status }}", "end"
        for cell, text in zip(rows[1].cells, texts, strict=True):
            for letter in text:
                cell.paragraphs[0].add_run(letter)
        document.save(tmp_path / "t.docx")
        [filled] = docx.Document(two_sites.fill(tmp_path / "t.docx", tmp_path / "out.docx")).tables
        first, *middle, last = ([cell.text for cell in row.cells] for row in filled.rows)
        assert (first[0], last[0]) == ("FAIL", "end")
        return middle

    return table


def test_a_word_row_repeats_for_each_check_of_the_json(table, two_sites):
    rows = table(
        "{{ each check }}{{ element }}",
        "{{ site }}",
        "{{ case | code }}",
        "{{ check | code }}",
        "{{ check.status | code }}",
    )
    results = two_sites.to_dict()["results"]
    assert rows == [
        [each["element"], each["site"], each["load_case"], name, check["status"]]
        for each in results
        for name, check in each["checks"].items()
    ]


def test_rows_for_elements_sites_and_load_cases(table):
    assert table(
        "{{each element}}{{ row }}", "{{ element.name }}", "{{ element.wall_thickness | mm }}", "{{ element.status }}"
    ) == [
        ["1", "dome", "500", "PASS"],
        ["2", "light", "100", "FAIL"],
    ]
    assert table("{{ each site }}{{ site }}", "{{ site.depth }}", "{{ site.status }}") == [
        ["A", "20 m", "FAIL"],
        ["B", "30 m", "PASS"],
    ]
    assert table("{{ each load_case in dome.B }}{{ case }}", "{{ case.wave.height }}") == [
        ["tide", "—"],
        ["storm", "6 m"],
    ]


def test_rows_may_be_only_the_governing_or_the_failing_checks(table, two_sites):
    rows = table("{{ each check in dome | governing }}{{ check.name }}", "{{ site }}.{{ case | code }}")
    assert ["sliding", "A.storm"] in rows and len(rows) == len({name for name, _ in rows})
    failing = table("{{ each check | failing }}{{ element }}", "{{ check.status }}")
    assert ["light", "FAIL"] in failing and all(status != "PASS" for _, status in failing)
    assert table("{{ each check in dome.B | failing }}{{ check }}") == []


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{%tr for check in checks %}", "tag is not understood"),
        ("｛％ endfor ％｝", "tag is not understood"),
        ("{# a remark #}", "tag is not understood"),
        ("{{ each elment }}", "Did you mean element"),
        ("{{ each check in dom }}", "Did you mean dome"),
        ("{{ each check | worst }}", "governing or failing"),
        ("{{ each check }}{{ each site }}", "already repeats"),
        ("{{ each check }}{{ check.statos }}", "Did you mean check.status"),
        ("{{ site.depth }}", "differs between the sites A, B"),
        ("{{ dome.storm.horizontal_force }}", "differs between the sites A, B"),
    ],
)
def test_what_is_not_understood_is_an_error_and_is_listed_once(table, tmp_path, text, words):
    with pytest.raises(InputError, match=words) as raised:
        table(text, "")
    assert len(raised.value.problems) == 1 and not (tmp_path / "out.docx").exists()


def test_a_field_names_a_site_or_takes_the_one_that_governs(cells, two_sites):
    alone = run(example("hemisphere-reef", {"site.depth": "30 m"}), compare=[]).result("dome", "storm")
    fields = "dome.B.storm.horizontal_force|N sites.B.depth|m site.seabed.friction"
    fields += " dome.storm.sliding.site light.storm.depth|m sites.A.status"
    found = cells(*(f"{{{{ {field} }}}}" for field in fields.split()), report=two_sites)
    assert found == [pytest.approx(alone.horizontal_force.m_as("N")), 30, 0.6, "A", 20, "FAIL"]


@pytest.mark.parametrize(
    ("formula", "refused"), [('=IF(util<=1,"OK","NG")', True), ('=IF(MAX(util)<=1,"util","")', False)]
)
def test_the_name_of_a_repeated_cell_is_not_taken_for_one_value(tmp_path, formula, refused):
    with workbook(tmp_path / "t.xlsx") as book:
        book.add_worksheet("Calc").write_row("A1", ["{{ each check in dome.storm }}", "{{ check.utilisation }}"])
        book.add_worksheet("Cover").write_formula("A1", formula)
        book.define_name("util", "=Calc!$B$1")
    report = run(example("hemisphere-reef"), compare=[])
    if refused:
        with pytest.raises(InputError, match="MAX"):
            report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")
    else:
        assert report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx").exists()


@pytest.fixture
def sheet_of_checks(tmp_path):
    with workbook(tmp_path / "t.xlsx") as book:
        sheet, other = book.add_worksheet("Calc 1"), book.add_worksheet("Cover")
        sheet.write_row("A1", ["limit", 0.5])
        sheet.merge_range("A2:B2", "{{ each check in dome.storm }}{{ check }}")
        sheet.write("C2", "{{ check.utilisation }}")
        sheet.write_formula("D2", '=IF(C2>$B$1,"C2 high",B5)', None, 777)
        sheet.write_formula("E2", "=SUM(C$2:C2)", None, 777)
        sheet.write_formula("C3", "=MAX(C2:C2)", None, 777)
        sheet.merge_range("A5:B6", "{{ status }}")
        sheet.write_comment("A5", "signed")
        sheet.conditional_format("C2", {"type": "formula", "criteria": "=C2>$C$3/2", "format": book.add_format()})
        sheet.print_area("A1:E6")
        sheet.set_h_pagebreaks([4])
        other.write_formula("A1", "='Calc 1'!C3+LOG10(100)+SUM(C3)", None, 777)
        chart = book.add_chart({"type": "column"})
        chart.add_series({"values": "='Calc 1'!$C$2"})
        sheet.insert_chart("A8", chart)
    return tmp_path / "t.xlsx"


def test_an_excel_row_repeats_and_the_rest_of_the_workbook_moves_with_it(report, sheet_of_checks, tmp_path):
    checks = report.result("dome", "storm").checks.values()
    ratios, last = [check.utilisation for check in checks], 1 + len(checks)
    path = report.fill(sheet_of_checks, tmp_path / "out.xlsx")
    book = openpyxl.load_workbook(path)
    sheet = book["Calc 1"]
    assert [row[0].value for row in sheet[f"A2:A{last}"]] == [str(check.rule.title) for check in checks]
    assert sheet[f"D{last}"].value == f'=IF(C{last}>$B$1,"C2 high",B{2 * last + 1})'
    assert book["Cover"]["A1"].value == f"='Calc 1'!C{last + 1}+LOG10(100)+SUM(C3)"
    merged = {*(f"A{row}:B{row}" for row in range(2, last + 1)), f"A{last + 3}:B{last + 4}"}
    assert set(map(str, sheet.merged_cells.ranges)) == merged
    assert (sheet[f"A{last + 3}"].value, sheet[f"A{last + 3}"].comment.text) == ("PASS", "signed")
    [formats] = sheet.conditional_formatting
    assert (str(formats.sqref), formats.rules[0].formula) == (f"C2:C{last}", [f"C2>$C${last + 1}/2"])
    assert sheet.print_area.endswith(f"$E${last + 4}") and sheet.row_breaks.brk[0].id == last + 2
    contents = parts(path)
    assert f"$C$2:$C${last}<".encode() in contents["xl/charts/chart1.xml"]
    assert f"<xdr:row>{last + 5}<".encode() in contents["xl/drawings/drawing1.xml"]
    assert not any(b">777<" in data for data in contents.values())
    worked = formualizer.load_workbook(str(path))
    assert worked.evaluate_cell("Calc 1", last, 5) == pytest.approx(sum(ratios))
    assert worked.evaluate_cell("Cover", 1, 1) == pytest.approx(max(ratios) + 2)


def test_a_formula_that_would_see_only_the_first_copy_is_an_error(report, sheet_of_checks, tmp_path):
    rewrite(sheet_of_checks, "xl/worksheets/sheet1.xml", b"MAX(C2:C2)", b"MAX(C2)")
    with pytest.raises(InputError, match=r"Calc 1!C3.*Write the range C2:C2"):
        report.fill(sheet_of_checks, tmp_path / "out.xlsx")


def test_a_formula_that_was_filled_down_across_the_row_is_written_out(report, tmp_path):
    with workbook(tmp_path / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", [1, "{{ each case }}{{ row }}", 7, "{{ each element }}{{ row }}"])
        sheet.write_column("B1", ["=A1*2", "=A2*2", "=A3*2"])
    part = "xl/worksheets/sheet1.xml"
    rewrite(tmp_path / "t.xlsx", part, b"<f>A1*2</f>", b'<f t="shared" ref="B1:B3" si="0">A1*2</f>')
    for text in (b"A2*2", b"A3*2"):
        rewrite(tmp_path / "t.xlsx", part, b"<f>" + text + b"</f>", b'<f t="shared" si="0"/>')
    rows = openpyxl.load_workbook(report.fill(tmp_path / "t.xlsx", tmp_path / "out.xlsx")).active.values
    assert list(rows) == [(1, "=A1*2"), (1, "=A2*2"), (2, "=A3*2"), (7, "=A4*2"), (1, None)]


@pytest.mark.parametrize(
    ("field", "hidden"),
    [
        ("{{ dome.storm.sliding.status }}", True),
        ("{{ light.storm.horizontal_force }}", True),
        ("{{ each check in dome }}{{ check.status }}", True),
        ("{{ each check | failing }}{{ check.status }}", False),
        ("{{ light.sliding.utilisation }}", False),
        ("{{ status }}", False),
    ],
)
def test_a_template_that_shows_no_failing_check_is_warned_of(cells, two_sites, recwarn, field, hidden):
    cells(field, report=two_sites)
    assert [each for each in recwarn if "fails in Sliding (light, A" in str(each.message)] == list(recwarn)[:hidden]
    assert len(recwarn) == hidden
