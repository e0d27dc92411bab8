import math

import numpy as np
import pytest
from scipy.optimize import brentq

from designcheck import InputError
from designcheck.formula import Sheet, Solution, constant, cos, peak, root, sin, tanh, where
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.graph import Graph
from designcheck.reading import kinds


def evaluated(sheet, **inputs):
    return Evaluation(Graph(sheet.steps.values()), inputs)


def test_a_dimension_is_checked_before_any_number_is_known():
    sheet = Sheet()
    sheet.step("area", sheet.coefficient("D", kind=kinds.LENGTH) ** 3, kind=kinds.AREA)
    with pytest.raises(InputError, match="must be an area, but this gives a volume"):
        evaluated(sheet)


def test_python_cannot_branch_on_a_formula():
    with pytest.raises(TypeError, match="where"):
        bool(Sheet()["x"] > 0)


def test_a_root_through_a_later_step_agrees_with_brent():
    sheet, targets = Sheet(), np.geomspace(1e-4, 50, 30)
    x = sheet["x"]
    sheet.step("x", root(x, sheet["left"], sheet.coefficient("y"), between=(0, 100)))
    sheet.step("left", x * tanh(x))
    expected = [brentq(lambda x, y=y: x * math.tanh(x) - y, 0, 100, xtol=1e-15) for y in targets]
    assert evaluated(sheet, y=targets)["x"] == pytest.approx(expected, rel=1e-11)
    assert evaluated(sheet, y=500).of("x").flaws["not-finite"]


def test_a_peak_agrees_with_the_closed_form():
    sheet, a = Sheet(), np.linspace(-3, 3, 13)
    phase = sheet.step("phase", peak(sheet["phase"], sheet["f"], between=(constant("-180 deg"), constant("180 deg"))))
    sheet.step("f", sheet.coefficient("a") * cos(phase) + sin(phase))
    assert evaluated(sheet, a=a)["f"] == pytest.approx(np.hypot(a, 1), rel=1e-9)


def halve(x):
    return Solution({"half": x / 2}, converged=x < 5)


def test_a_solvers_failure_reaches_just_the_cases_that_use_it():
    sheet = Sheet()
    x = sheet.coefficient("x")
    half = sheet.output("half", sheet.solve("halving", halve, {"x": x}), kinds.NUMBER)
    sheet.step("y", where(x < 8, half, x))
    found = evaluated(sheet, x=[2, 6, 9])
    assert list(found["y"]) == [1, 3, 9]
    flagged = found.reach({"y": True})["halving"] & found.of("halving").flaws["not-converged"]
    assert list(flagged) == [False, True, False]
