"""The review sheet, and what the report says in its place."""

import re

import pytest

from designcheck import run
from tests.support import example

CHANGES = {
    "compare": [],
    "site.water_density": None,
    "elements.reef.product": "Other",
    "elements.reef.coefficients.CD": {"value": "1.5", "source": "Tank test 4"},
    "elements.reef.confirmed": {"sliding": "Checker, 1 May, against the manual", "slidding": "x"},
}


@pytest.fixture(scope="module")
def both(tmp_path_factory):
    report, folder = run(example("great-reef", CHANGES)), tmp_path_factory.mktemp("review")
    return report, *(
        path.read_text("utf-8") for path in (report.save(folder / "r.md"), report.save_review(folder / "v.md"))
    )


def test_the_list_to_confirm_starts_with_what_may_move_least(both):
    report, _, review = both
    rows = [row for row in review.partition("## 2")[0].splitlines() if "☐" in row or "☑" in row]
    changes = [abs(int(each.replace("−", "-"))) for row in rows for each in re.findall(r"\((\S+) %\)", row)]
    assert len(changes) >= 3
    assert changes[0] == min(changes)
    # Sliding is in proportion to CD.
    break_even = float(re.search(r"\*\*([\d.]+) \(", next(row for row in rows if "Tank test 4" in row))[1])
    assert break_even == pytest.approx(1.5 / report.result("reef", "corner-on").checks["sliding"].utilisation, rel=2e-3)
    assert "☑ Checker, 1 May" in next(row for row in rows if "Sliding: required factor" in row)
    assert "Speed of lowering" not in "".join(rows)  # no check of landing was made


def test_the_report_counts_what_is_not_confirmed_and_names_what_could_decide(both):
    _, text, review = both
    total, left = map(int, re.search(r"rest on (\d+) values .* of which (\d+) are not yet confirmed", text).groups())
    assert (total, left) == (review.count("☐") + 1, review.count("☐"))
    assert "Drag coefficient 1.5" in text.partition("Assumptions")[2]
    assert "| 1.5 | Set by the engineer: Tank test 4" in text


def test_what_the_report_leaves_out_is_on_the_review_sheet(both):
    report, text, review = both
    for words in ("2 knots", "**default** | 1030 kg/m³", "the original was not read", report.fingerprint(), "`frame`"):
        assert words in review
        assert words not in text
    assert "'slidding' under `confirmed`" in review


def test_every_coefficient_that_was_used_has_its_basis_stated(both):
    report, _, review = both
    steps = {r.model.graph[name] for r in report.results for name in r.used if name in r.model.coefficients}
    assert len(steps) > 5
    assert [step.name for step in steps if step.formula is not None and step.label.render() not in review] == []


@pytest.mark.parametrize("accept", [False, True])
def test_a_doubt_is_in_the_report_without_its_id(tmp_path, accept):
    changes = {"compare": [], "elements.reef.product": "Other"}
    report = run(
        example(
            "great-reef",
            changes | {"elements.reef.accept": {"CD-out-of-range": "Same solidity"}} if accept else changes,
        )
    )
    text = report.save(tmp_path / "r.md").read_text("utf-8")
    assert ("Accepted by the engineer: Same solidity" if accept else "Not verified: Sliding") in text
    assert "CD-out-of-range" not in text
    assert "CD-out-of-range" in report.save_review(tmp_path / "v.md").read_text("utf-8")
