"""Mizuno et al.: known coefficients come back from synthetic, noisy records over the range of their tests."""

import itertools

import numpy as np
import pytest

from designcheck.studies.fitting.tank import fit_tank
from tests.studies.fitting import synthetic

# Their Table 1: two diameters, three depths and five periods, here each with two of their heights.
TESTS = list(itertools.product((0.1, 0.2), (0.4, 0.6, 0.8), (1.2, 1.6, 2.0, 2.4, 2.8), (0.06, 0.09)))


@pytest.fixture(scope="module")
def fitted(tmp_path_factory):
    """30 s at 0.01 s, as theirs, with noise of 5 % of each signal."""
    folder, truths, listed = tmp_path_factory.mktemp("synthetic"), [], ["file,diameter [m],depth [m]"]
    for seed, conditions in enumerate([*TESTS, (0.2, 0.4, 1.2, 0.03), (0.1, 0.6, 2.8, 0.12)]):
        columns, true = synthetic.record(*conditions, noise=0.05, seed=seed, duration=30)
        (folder / f"{seed}.csv").write_text(synthetic.as_text(columns))
        listed.append(f"{seed}.csv,{conditions[0]},{conditions[1]}")
        truths.append(true)
    (folder / "tests.csv").write_text("\n".join(listed))
    return fit_tank(folder / "tests.csv"), truths


def test_each_record_gives_its_coefficients(fitted):
    """The weights hold the noise too, which raises CM by about 2·(5 %)²."""
    fit, truths = fitted
    for test, true in zip(fit.tests, truths, strict=True):
        assert pytest.approx((true["KC"], true["CM"], true["CL"]), rel=0.02) == (test.KC, test.CM, test.CL)
        assert test.accuracy == pytest.approx(np.sqrt(1 - 0.05**2), abs=5e-4)


def test_the_standard_error_of_the_drag_coefficient_describes_its_scatter(fitted):
    """It counts the force's noise only. The surface's noise adds about as much again, through the phase."""
    fit, truths = fitted
    errors = np.array([(test.CD - true["CD"]) / test.CD_error for test, true in zip(fit.tests, truths, strict=True)])
    assert 0.8 < np.sqrt(np.mean(errors**2)) < 2


def test_the_power_laws_are_the_papers(fitted):
    laws = fitted[0].laws
    assert (laws["CD"].low < 0.25, laws["CD"].high > 6.5) == (True, True)
    for name, a, b in (("CD", 2.15, -0.538), ("CM", 1.70, 0), ("CL", 93.9, -0.539)):
        assert (laws[name].a, laws[name].b) == (pytest.approx(a, rel=0.02), pytest.approx(b, abs=0.02))
