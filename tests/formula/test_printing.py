"""A printed substitution, worked out again by pint, gives the printed result."""

import math
import re

import numpy as np
import pint
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from designcheck.formula import Sheet, layout, maximum, nodes, sqrt
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.graph import Graph
from designcheck.formula.printing import Working
from designcheck.reading.kinds import NUMBER
from tests.support import example_run

UNITS = pint.UnitRegistry()
UNITS.define("tonforce = 1000 * kgf")
NAMES = {"Q": UNITS.Quantity, "pi": math.pi, "sqrt": lambda x: x**0.5, "max": max, "min": min, "abs": abs}
NAMES |= {name: getattr(np, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "log10")}
NAMES |= {"floor": np.floor, "ceil": np.ceil}
NAMES |= {"ln": np.log, "asin": np.arcsin, "acos": np.arccos, "atan": np.arctan, "radians": lambda x: x.m_as("rad")}
UNIT = r"(?:°|(?: [A-Za-z]+[⁻²³⁴¹]*(?:[·/][A-Za-z]+[⁻²³⁴¹]*)*(?![\w(]))?)"


def again(text):
    """Python's own reading of a printed line. Each number with its unit is one quantity."""

    def quantity(match):
        unit = match[2].strip().replace("°", "deg").replace("tf", "tonforce").replace("psf", "lbf/ft²")
        return f"Q({match[1]}, '{unit}')" if unit else f"{float(match[1])!r}"

    text = re.sub(rf"(?<![\w.])(\d+\.?\d*(?:e-?\d+)?)({UNIT})", quantity, text)
    text = re.sub(r"(?<![\w)])\|", "abs(", text).replace("|", ")")
    for sign, spelt in {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi"}.items():
        text = text.replace(sign, spelt)
    return eval(text, dict(NAMES))


def assert_reproduced(printed):
    result = again(layout.plain(printed.result))
    found = again(layout.plain(printed.substitution))
    found = found and UNITS.Quantity(found).m_as(UNITS.Quantity(result).units)  # a zero fits any unit
    assert found == pytest.approx(UNITS.Quantity(result).magnitude, rel=1.001e-3, abs=0 if result else 1e-15)  # cos 90°


LEAVES = st.sampled_from([nodes.Name(name) for name in "abc"]) | st.sampled_from([2, -3, 0.5, 1 / 3]).map(nodes.node_of)
FORMULAS = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds(nodes.call, st.sampled_from("+-*/"), inner, inner)
        | st.builds(lambda base, power: base**power, inner, st.sampled_from([2, 3, -1, -2]))
        | inner.map(lambda x: -x)
        | inner.map(lambda x: sqrt(abs(x)))
        | st.builds(maximum, inner, inner)
    ),
    max_leaves=8,
)
VALUES = st.floats(1e-6, 1e8) | st.floats(-1e3, -1e-3)


@settings(max_examples=400)
@given(FORMULAS, VALUES, VALUES, VALUES)
def test_random_formulas(formula, a, b, c):
    sheet = Sheet()
    for name in "abc":
        sheet.coefficient(name, name, NUMBER)
    sheet.step("y", formula)
    evaluation = Evaluation(Graph(sheet.steps.values()), {"a": a, "b": b, "c": c})
    printed = Working(evaluation).step("y")
    parts = [evaluation.formula(part) for part in nodes.walk(formula)]
    # A difference that cancels to rounding has no digits to print.
    assume(printed.substitution and np.isfinite(parts).all() and min(map(abs, parts)) > 1e-9 * max(map(abs, parts)))
    assert_reproduced(printed)
    for line in layout.lines(printed.substitution, 30):
        assert layout.width(line) <= 36


@pytest.mark.parametrize(
    ("name", "units"), [("great-reef", "tf"), ("hemisphere-reef", "us"), ("harbour", "kN"), ("pile", "kN")]
)
def test_every_step_of_the_examples(name, units):
    count = 0
    for result in example_run(name).results:
        working = Working(result.evaluation, units=units)
        for step in result.amounts:
            printed, uses = working.step(step), result.evaluation.of(step).uses
            # A function of a solved wave is not one that a reader can work out.
            if printed.substitution and all(result.model.graph[other].role != "solved" for other in uses):
                assert_reproduced(printed)
                count += 1
    assert count > 30


def test_a_power_of_ten_stays_under_the_bar_in_an_exponent():
    exponent = layout.Fraction(layout.Symbol("a"), layout.Numeral("1e-7"))
    assert isinstance(layout.for_setting(exponent, small=True), layout.Fraction)
