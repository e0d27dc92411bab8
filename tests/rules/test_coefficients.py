"""Slips in a coefficient that would otherwise give a PASS."""

from pathlib import Path

import pytest

from designcheck import InputError, load_ruleset, run

CASES = Path(__file__).with_name("cases")


def test_a_coefficient_of_zero_is_unusual():
    report = run(CASES / "unsafe-zero-coefficient.yaml")
    assert (report.status, "unusual-CD" in [each.id for each in report.warnings]) == ("unverified", True)


def test_a_misspelt_coefficient_is_an_error():
    with pytest.raises(InputError, match=r"firm-rules.yaml:8:.*Did you mean CD_angular"):
        run(CASES / "unsafe-misspelt-coefficient.yaml")


@pytest.mark.parametrize(("typed", "meant"), [("C_D", "CD"), ("cm_", "CM"), ("lift_factor", "lifting_factor")])
def test_so_is_any_unused_name_close_to_a_real_one(write, typed, meant):
    with pytest.raises(InputError, match=f"Did you mean {meant}"):
        load_ruleset(write(f"extends: jp-guideline\nelements: {{FrameReef: {{coefficients: {{{typed}: 2.4}}}}}}"))
