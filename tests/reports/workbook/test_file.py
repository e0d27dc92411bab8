"""The workbook as a file: its texts, names, stored values, limits and printed pages."""

import io
import json
import re
import zipfile
from functools import cache

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText
from pypdf import PdfReader

from designcheck import InputError, run
from designcheck.reports import workbook
from designcheck.reports.workbook.names import defined_names
from tests.reports.workbook.engines import addresses, agree, differences, engine, recalculated, stored, texts, written
from tests.support import PROJECTS, example

DOME = example("hemisphere-reef")["elements"]["dome"]


def domes(names, changes=None):
    return run(example("hemisphere-reef", {"load_cases.storm": None, "elements": names, **(changes or {})}), compare=[])


@cache
def plain_reef():
    return written(run(example("great-reef", {"load_cases.corner-on": None}), compare=[]))


def formulas(data):
    book = openpyxl.load_workbook(io.BytesIO(data))
    return [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]


def test_the_command_writes_the_same_file_each_time_with_no_macros(cli, tmp_path):
    for name in ("a.xlsx", "b.xlsx"):
        assert cli("run", PROJECTS / "net-fence.yaml", "-o", tmp_path / name).exit_code == 0
    assert (tmp_path / "a.xlsx").read_bytes() == (tmp_path / "b.xlsx").read_bytes()
    assert all(name.endswith((".xml", ".rels")) for name in zipfile.ZipFile(tmp_path / "a.xlsx").namelist())


@pytest.mark.parametrize(("language", "units"), [("en", "us"), ("ja", "tf")])
def test_every_formula_holds_what_an_engine_gives(language, units):
    report = run(example("great-reef", {"load_cases.face-on": None}), compare=[])
    data = written(report, language=language, units=units)
    book, held = engine(data), openpyxl.load_workbook(io.BytesIO(data), data_only=True)
    for cell in formulas(data):
        value = held[cell.parent.title][cell.coordinate].value
        assert agree(
            book.get_value(cell.parent.title, cell.row, cell.column), "" if value is None else value, 1e-9, 1e-12
        )
    assert differences(stored(data), report) == ({}, set())  # names are in SI units whatever is shown
    assert stored(data)["input.elements.reef.mass"] == 30_000


def test_a_users_text_stays_text():
    formula, markup = '=1+"&A1&"', "<r>a&b</r>"
    cover = {"number": "+1+1", "client": "-1+1", "location": "@SUM(1)", "firm": markup, "revision": formula}
    changes = {"title": formula, "document": cover, "elements.reef.product": formula}
    changes |= {
        "load_cases": {formula: {"current": "1 m/s"}},
        "elements.reef.accept": {"CD-out-of-range": formula + markup},
    }
    data = written(run(example("great-reef", changes), compare=[]))
    book = openpyxl.load_workbook(io.BytesIO(data))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value in cover.values()]
    assert {cell.value for cell in cells} == set(cover.values())
    assert sum(cell.value == formula for cell in cells) >= 3
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}
    assert any(shown.endswith(f"Accepted by the engineer: {formula}{markup}") for shown in texts(data))


def test_names_in_japanese_and_names_that_collide():
    masses = {"a-b": 2300, "a_b": 2400, "a b": 2500, "魚礁①": 2600, "O'Neil's [reef]/?": 2700}
    report = domes({name: {**DOME, "density": f"{value} kg/m^3"} for name, value in masses.items()})
    values = recalculated(written(report, language="ja"))
    for name, tidied in zip(masses, ("a_b_2", "a_b", "a_b_3", "魚礁1", "O_Neil_s__reef___"), strict=True):
        assert values[f"input.elements.{tidied}.density"] == masses[name]
        weight = report.result(name, "tide").amounts["submerged_weight"].value
        assert values[f"result.{tidied}.tide.submerged_weight"] == pytest.approx(weight)


def test_an_input_is_also_under_the_keys_that_were_typed():
    cells = addresses(plain_reef())
    assert cells["input.load_cases.face_on.current"] == cells["input.load_cases.face_on.current.speed"]
    assert cells["input.elements.reef.tiers.lower.area.45_deg"] == cells["input.elements.reef.tiers.lower.area.45_"]


def test_symbols_and_formulas_have_subscripts():
    book = openpyxl.load_workbook(io.BytesIO(plain_reef()), rich_text=True)
    rich = [value for sheet in book for row in sheet.values for value in row if isinstance(value, CellRichText)]
    runs = [[(run.text, run.font.vertAlign) for run in value] for value in rich]
    assert [("A", None), ("lower,45°", "subscript")] in runs
    assert [("0.5·ρ·C", None), ("D", "subscript"), ("·A·U", None), ("2", "superscript")] in runs


def test_names_stay_apart_as_excel_compares_them():
    paths = [
        ("r", "あ", "x"),
        ("r", "ア", "x"),
        ("r", "a.b"),
        ("r", "a", "b"),
        ("r", "a", "b"),
        *[("r", *["y" * 99] * 5)] * 2,
    ]
    names = defined_names(paths)
    assert names[:5] == ["r.あ.x", "r.ア_2.x", "r.a_b", "r.a.b", "r.a.b_2"]
    assert len(set(names)) == len(names)
    assert max(map(len, names)) <= 255


def test_long_formulas_and_texts_keep_within_excels_limits():
    points = {str(1 + at / 10): str(0.5 + at % 3 / 10) for at in range(200)}
    own = {
        "CD_current": {"of": "depth / diameter", "table": points},
        "CL_current": "abs(" * 25 + "depth / depth" + ")" * 25,
    }
    element = {**DOME, "coefficients": own, "accept": {"unusual-seabed_friction": "長い理由。" * 3000}}
    report = domes({"x" * 200: element})
    data = written(report)
    for cell in formulas(data):
        assert len(cell.value) <= 8192
        assert all(len(literal) <= 255 for literal in re.findall(r'"([^"]*)"', cell.value))
    assert all(len(sheet) <= 31 and len(name) <= 255 for name, (sheet, _, _) in addresses(data).items())
    force = recalculated(data, {"input.site.depth": 21.1})[f"result.{'x' * 64}.tide.horizontal_force"]
    deeper = domes({"x": element}, {"site.depth": "21.1 m"})
    assert force == pytest.approx(deeper.results[0].amounts["horizontal_force"].value)


def chained(folder, formula):
    """A dome whose drag coefficient is the last of a long chain, in which each link is a formula of the one before."""
    chain = {"c0": "depth / diameter"} | {f"c{at}": formula.format(f"c{at - 1}") for at in range(1, 76)}
    section = {"coefficients": chain | {"CD_current": "c75 / 10"}}
    rules = {"name": "chain", "extends": "jp-guideline", "elements": {"HemisphereReef": section}}
    (folder / "chain.yaml").write_text(json.dumps(rules))
    return domes({"dome": DOME}, {"ruleset": str(folder / "chain.yaml")})


def test_a_long_chain_of_formulas(tmp_path):
    report = chained(tmp_path, "if({0} > 0, {0}, 1)")
    assert differences(recalculated(written(report)), report) == ({}, set())


def test_a_long_chain_of_deep_formulas_is_refused_in_words(tmp_path):
    report = chained(tmp_path, "abs(" * 20 + "{0}" + ")" * 20)
    with pytest.raises(InputError, match="for a workbook"):
        written(report)


def test_a_project_too_large_for_a_workbook_is_refused(monkeypatch):
    monkeypatch.setattr(workbook, "SHEETS", 1)
    with pytest.raises(InputError, match="fewer elements"):
        written(run(PROJECTS / "great-reef.yaml"))


def test_libreoffice_prints_every_value_in_both_languages(libreoffice, tmp_path):
    report = run(example("great-reef", {"load_cases.corner-on": None}), compare=[])
    paths = [report.save(tmp_path / f"{language}.xlsx", language=language) for language in ("en", "ja")]
    for path, words in zip(libreoffice("pdf", *paths), (("PASS", "Sliding"), ("OK", "滑動")), strict=True):
        pages = PdfReader(path).pages
        text = "".join(page.extract_text() for page in pages)
        assert all(word in text for word in (*words, "42.74"))
        assert not re.search(r"###|#[A-Z]{3}|Err:|cannot be this|取り得ない|result\.reef", text)
        assert len(pages) < 10
