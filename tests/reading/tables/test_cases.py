"""Files that were once misread. Each sea-* holds the sea of sea-00, and each tank-* the test of tank-00."""

from pathlib import Path

import openpyxl
import pytest

from designcheck import InputError, fit_tank, fit_wake, run, sweep

CASES = Path(__file__).with_name("cases")
MODEL = {"diameter": "20 cm", "depth": "80 cm"}


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("sea-*.yaml") if "volts" not in path.stem))
def test_every_spelling_of_one_sea_gives_that_sea(name):
    found = run(CASES / f"{name}.yaml")
    result = found.result("dome", "storm")
    close = 0.005 if "rounded" in name else 2e-4  # that one is sampled eight times as finely
    assert (result.sea_height.m_as("m"), result.sea_period.m_as("s")) == pytest.approx((5.594, 9.645), rel=close)
    assert found.status == "fail"


def test_volts_are_refused():
    with pytest.raises(InputError, match=r"volts.csv:1:2: .*not that of a length"):
        run(CASES / "sea-11-volts.yaml")


def test_a_case_named_with_a_hash_is_a_case():
    found = sweep(CASES / "dome.yaml", cases=CASES / "sweep-01-hash-name.csv")
    assert (list(found["name"]), found.status[1]) == (["A", "#2"], "fail")


def test_a_cell_that_shows_a_percentage_is_that_percentage():
    [(title, cell)] = [
        c for c in openpyxl.load_workbook(CASES / "sweep-03-percent.xlsx").active.columns if "%" in c[0].value
    ]
    found = sweep(CASES / "dome.yaml", cases=CASES / "sweep-03-percent.xlsx")
    assert found[title.value.split()[0]][0] == pytest.approx(0.2) == cell.value


def test_a_row_of_units_is_no_case():
    found = sweep(CASES / "dome.yaml", cases=CASES / "sweep-04-units-row.csv")
    assert (list(found["name"]), list(found["site.depth"])) == (["A"], [20])


def test_a_survey_named_with_a_hash_is_a_survey():
    """CD = 2θB/A."""
    found = fit_wake(CASES / "wake-01-hash-name.csv", product="X")
    assert pytest.approx(2 * 0.06 * 0.3 / (80 / 50**2)) == found.CD


@pytest.mark.parametrize("path", sorted(CASES.glob("tank-0[1-4]*")), ids=lambda path: path.stem)
def test_every_spelling_of_one_tank_test_gives_that_test(path):
    [test], [reference] = (fit_tank(each, **MODEL).tests for each in (path, CASES / "tank-00-reference.csv"))
    bridged = "gap" in path.stem
    assert pytest.approx((reference.CM, 220.5), rel=0.005 if bridged else 3e-4) == (test.CM, test.CL)
    assert bridged or pytest.approx(reference.CD) == test.CD
    assert any("interpolated: 1" in str(warning) for warning in test.warnings) == bridged
