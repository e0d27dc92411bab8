"""A sweep's files."""

import csv

import numpy as np
import openpyxl
import pytest
from matplotlib.path import Path as Outline

from designcheck import sweep
from designcheck.figures import marks
from designcheck.studies.sweep.chart import design_chart
from tests.support import PROJECTS, example

DOME, HEIGHT = PROJECTS / "hemisphere-reef.yaml", "load_cases.storm.wave.height"


def test_the_command_writes_csv_and_excel_with_the_same_cells(cli, tmp_path):
    done = cli(
        "sweep", DOME, "--vary", "site.depth=1 m, 10 m, 20 m", "-o", tmp_path / "a.csv", "-o", tmp_path / "a.xlsx"
    )
    assert done.exit_code == 0
    assert "1 pass, 1 fail, 0 unverified, 1 with bad input" in done.stdout
    with (tmp_path / "a.csv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert [(row["site.depth [m]"], row["status"]) for row in rows] == [("1", "error"), ("10", "fail"), ("20", "pass")]
    assert float(rows[2]["dome.storm.horizontal_force [N]"]) == pytest.approx(27.41e3, rel=1e-3)
    headers, *cells = openpyxl.load_workbook(tmp_path / "a.xlsx").active.values
    assert list(headers) == list(rows[0])
    for row, own in zip(rows, cells, strict=True):
        for text, cell in zip(row.values(), own, strict=True):
            assert float(text) == pytest.approx(cell) if isinstance(cell, int | float) else text == (cell or "")


def test_text_that_looks_like_a_formula_stays_text(tmp_path):
    project = example("hemisphere-reef")
    project["elements"] = {"=魚礁": project["elements"]["dome"]}
    labels = ["=1+1", "+A1", "-2", "@x"]
    found = sweep(project, cases={"name": labels, "load_cases.tide.water_level [m]": [-1] * 4})
    with found.save(tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as stream:
        headers, *rows = csv.reader(stream)
    assert [row[:2] for row in rows] == [[f"'{label}", "-1"] for label in labels]
    assert not any(cell.startswith("=") for row in (headers, *rows) for cell in row)
    assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    sheet = openpyxl.load_workbook(found.save(tmp_path / "a.xlsx")).active
    assert [cell.value for cell in sheet["A"][1:]] == labels
    assert not any(cell.data_type == "f" for row in sheet for cell in row)


@pytest.mark.parametrize(
    ("vary", "name", "words"),
    [
        ("site.depth=20 m", "a.txt", ".csv"),
        ("site.depth=20 m", "no/a.csv", "folder"),
        ("site.depth=20 m..60 m:1100000", "a.xlsx", "Excel sheet holds"),
        ("elements.dome.underside=sealed, vented", "a.png", "several numbers"),
    ],
)
def test_an_output_that_cannot_be_written_is_refused_first(cli, tmp_path, vary, name, words):
    done = cli("sweep", DOME, "--vary", vary, "-o", tmp_path / name)
    assert (done.exit_code, words in done.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_the_table_of_cases_is_never_overwritten(cli, write):
    path = write("site.depth [m]\n20\n", "cases.csv")
    assert cli("sweep", DOME, "--cases", path, "-o", path).exit_code == 2
    assert path.read_text() == "site.depth [m]\n20\n"


def passing_area(panel):
    area = next(mark for mark in panel.marks if isinstance(mark, marks.Area) and mark.fill == "pass")
    return Outline(np.stack([area.x, area.y], axis=1))


def test_the_map_shows_a_pass_only_where_every_case_passes():
    found = sweep(DOME, {"site.depth": "1 m..41 m:9", HEIGHT: "1 m..13 m:7", "site.seabed.friction": "0.3..0.7:5"})
    panel, _ = design_chart(found).panels
    passes = (found.status == "pass").reshape(9, 7, 5).all(axis=2)
    corners = passes[1:, 1:] & passes[1:, :-1] & passes[:-1, 1:] & passes[:-1, :-1]
    centres = [(depth + 2.5, height + 1) for depth in range(1, 41, 5) for height in range(1, 13, 2)]
    assert 0 < corners.sum() < corners.size
    assert list(passing_area(panel).contains_points(centres)) == list(corners.ravel())


def test_the_map_can_show_where_some_value_of_a_third_input_passes():
    """A pass needs one wall that holds at all four corners of a cell, under every friction."""
    wall, frictions = "elements.dome.wall_thickness", {"site.seabed.friction": "0.5..0.7:4"}
    found = sweep(DOME, {"site.depth": "15 m..35 m:5", HEIGHT: "2 m..10 m:5", wall: "0.05 m..0.65 m:4", **frictions})
    passes = (found.status == "pass").reshape(5, 5, 4, 4).all(axis=3)
    corners = (passes[1:, 1:] & passes[1:, :-1] & passes[:-1, 1:] & passes[:-1, :-1]).any(axis=2)
    centres = [(depth + 2.5, height + 1) for depth in range(15, 35, 5) for height in range(2, 10, 2)]
    assert 0 < corners.sum() < corners.size
    for panel in (design_chart(found).panels[1], *design_chart(found, [wall]).panels):
        assert list(passing_area(panel).contains_points(centres)) == list(corners.ravel())


@pytest.mark.parametrize(
    ("settings", "name", "start"),
    [
        ({"vary": {"site.depth": "1 m..60 m:30", "elements.dome.underside": "sealed, vented"}}, "a.png", b"\x89PNG"),
        ({"cases": {"site.depth [m]": [10, 20, "x"], f"{HEIGHT} [m]": [6, 2, 3]}, "language": "ja"}, "a.svg", b"<?xml"),
        ({"vary": {"site.depth": "10 m..60 m:3", HEIGHT: "1 m..9 m:3"}}, "a.html", b"<!"),
    ],
)
def test_charts_are_drawn(tmp_path, settings, name, start):
    assert sweep(DOME, **settings).save(tmp_path / name).read_bytes().startswith(start)
