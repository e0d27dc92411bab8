"""Sections of the working, and mistakes in an element's own code."""

import pickle

import pytest

from designcheck import HemisphereReef, InputError, LoadCase, Site, Wave
from designcheck import extend as x


def helper(s):
    s.section("Inner", source="The manual", basis="second-hand")
    s.step("inner", 1)


def test_a_section_ends_with_the_function_that_opened_it():
    s = x.Sheet()
    helper(s)
    s.step("first", 1)
    s.section("Outer", source="Our memo")
    (lambda: s.section("Another", source="The manual"))()
    (lambda: s.step("second", 1))()
    cited = {name: (step.source and str(step.source), step.basis) for name, step in s.steps.items()}
    assert cited == {"inner": ("The manual", "second-hand"), "first": (None, ""), "second": ("Our memo", "")}
    assert list(pickle.loads(pickle.dumps(s)).steps) == list(cited)


def checked(declare):

    @x.record
    class Dome(HemisphereReef):
        @classmethod
        def declare(cls, s):
            super().declare(s)
            declare(s)

    return Dome(diameter="2 m").check(Site(depth="9 m"), LoadCase(current="1 m/s"))


@pytest.mark.parametrize(
    "declare",
    [
        lambda s: s.step("own", s["frontal_aera"]),
        lambda s: s.results("frontal_aera"),
    ],
)
def test_a_misspelt_step_is_named_with_its_line(declare):
    line = declare.__code__.co_firstlineno
    with pytest.raises(InputError, match=rf"test_declaring.py:{line}:.*'frontal_aera'.*Did you mean frontal_area"):
        checked(declare)


def test_so_is_one_that_a_figure_asks_for():
    with pytest.raises(InputError, match=r"test_declaring.py:\d+:.*Did you mean frontal_area"):
        checked(lambda s: None).evaluation.has("frontal_aera")


def test_a_parts_field_cannot_pass_for_an_elements_own():
    with pytest.raises(InputError, match=r"'Wave\.height'"):
        checked(lambda s: s.step("own", Wave.height))
