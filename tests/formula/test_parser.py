import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from designcheck import InputError
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.graph import Graph
from designcheck.formula.parser import parse
from designcheck.formula.steps import Step
from designcheck.messages import verbatim
from designcheck.reading.kinds import LENGTH, NUMBER


def worked(text, **inputs):
    kinds = {"x": NUMBER, "D": LENGTH}
    steps = [Step(name, "input", verbatim(name), value_type=kind.dim, kind=kind) for name, kind in kinds.items()]
    return Evaluation(Graph([*steps, Step("y", "step", verbatim("y"), parse(text))]), inputs).of("y")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("8 / 4 / 2", 1),
        ("1 - 2 - 3", -4),
        ("2.15 * x^-0.538", 2.15 * 4**-0.538),
        ("max(3, 6 - x / 2)", 4),
        ("２ × π", 2 * math.pi),
        ("if(x < 2, 1, x < 5, 2, 3)", 2),
        ("table(x, 2, 10, 6, 30)", 20),
        ("0.19 ≤ x ≤ 7.35", True),
        ("1 < x < 3", False),
        ("not x > 5 and x = 4 or false", True),
        ("given(D)", False),
    ],
)
def test_values(text, value):
    assert worked(text, x=4).value == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("D + x", "a length, and a pure number"),
        ("exp(D)", "pure number"),
        ("D^x", "exponent"),
        ("9^9^9", "limit of 100"),
        ("D > 2 m", "coefficient of its own"),
        ("log(x)", "ln or log10"),
        ("max(1,200)", "thousands"),
        ("__import__('os')", "not a function"),
        ("x.real", "not expected"),
        ("(" * 100 + "1" + ")" * 100, "limit of 60"),
        ("1+" * 2000, "limit of 2000"),
        ("y + 1", "y → y"),
        ("z", "not an input"),
    ],
)
def test_refusals(text, words):
    with pytest.raises(InputError, match=words):
        worked(text)


def test_a_table_holds_its_end_and_says_so():
    found = worked("table(x, 2, 10, 6, 30)", x=[1, 2, 7])
    assert list(found.value) == [10, 10, 30]
    assert list(found.flaws["outside-table"]) == [True, False, True]


def test_only_the_branch_that_is_taken_can_lack_an_input():
    assert list(worked("if(x > 0, D / D, 1)", x=[-1, 1]).missing["D"]) == [False, True]


def test_a_comparison_with_no_number_is_a_flaw_and_not_just_false():
    assert worked("if(sqrt(x) > 1, 2, 3)", x=-1).flaws["not-finite"]


TOKENS = "x D 1 0 2.5 1e29 + - * / ^ ( ) ( ) , < = and not if( max( table( sqrt( sin( given( 'a' true".split()


@settings(max_examples=600)
@given(st.lists(st.sampled_from(TOKENS), max_size=9).map(" ".join) | st.text(max_size=10))
def test_any_text_is_a_formula_or_an_input_error(text):
    try:
        assert worked(text, x=2, D=3).value is not None
    except InputError as error:
        assert error.render("ja")
