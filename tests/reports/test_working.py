"""The working as an engineer would write it, on an element that no ruleset ships."""

import pytest

from designcheck.calculation import Calculation
from designcheck.formula import maximum, root, sqrt, where
from designcheck.formula.layout import Fenced, Numeral, Row, Sign, Symbol, lines, plain
from designcheck.reports.content.statements import facts, without_advice


@pytest.fixture
def printed(tmp_path):
    return lambda sheet: sheet.evaluate().save(tmp_path / "c.md").read_text("utf-8")


def test_renames_and_guards_are_left_out_but_keep_their_values(printed):
    sheet = Calculation("Tube")
    D, t = sheet.input("outer", "1 m", "D"), sheet.input("wall", "0.1 m", "t")
    same = sheet.step("loaded", D, "D_e", label="Loaded diameter")
    bore = sheet.step("bore", maximum(same - 2 * t, 0), "d")
    sheet.step("ratio", where(bore > 0, abs(bore) / D, 0), "r")
    text = printed(sheet)
    assert "d = D − 2·t = 1 m − 2 × 0.1 m = 0.8 m" in text
    assert "r = d/D" in text
    assert not any(word in text for word in ("Loaded diameter", "D_e", "max", "since"))
    assert sheet.evaluate().loaded.m_as("m") == 1


def test_a_guard_that_governs_is_printed(printed):
    sheet = Calculation("Bar")
    sheet.step("bore", maximum(sheet.input("outer", "1 m", "D") - 2 * sheet.input("wall", "0.6 m", "t"), 0), "d")
    assert "d = max(D − 2·t, 0)" in printed(sheet)


def test_an_auxiliary_step_is_written_out_if_short_and_else_stands_as_a_function(printed):
    sheet = Calculation("Algebra")
    x = sheet.input("x", 4, "x")
    short = sheet.step("short", sqrt(x), "u", auxiliary=True)
    long = sheet.step("long", 1 + x + x**2 + x**3 + x**4 + x**5, "v", auxiliary=True)
    sheet.step("y", 3 * short, "y")
    sheet.step("z", 2 * long, "z")
    text = printed(sheet)
    assert "y = 3·√(x) = 3 × √(4) = 6" in text
    assert "z = f(x) = 2730" in text
    assert "v =" not in text


def test_two_steps_never_share_a_symbol_or_its_lookalike(printed):
    sheet = Calculation("Forces")
    first = sheet.step("sliding", 2 * sheet.input("load", "1 kN", "F_I"), "F_s")
    sheet.step("local", sheet.step("netting", 2 * first, "F_s") * 2, "F_l")
    text = printed(sheet)
    assert "F_s,2 = 2·F_s" in text
    assert "F_l,2 = F_s,2·2" in text


def test_a_root_is_stated_before_the_steps_that_rest_on_it_and_proved_after_them(printed):
    sheet = Calculation("Root")
    target, x = sheet.input("target", 9, "a"), sheet["x"]
    sheet.step("x", root(x, sheet["square"], target, between=(0, 10)), "x")
    sheet.step("twice", 2 * sheet.step("square", x * x, "s"), "w")
    text = printed(sheet)
    assert text.index("x = 3") < text.index("s = x·x") < text.index("s = a")


def test_each_verdict_stands_under_its_own_working(printed):
    sheet = Calculation("Two checks")
    load, limit = sheet.input("load", "1 kN", "P"), sheet.input("limit", "10 kN", "R")
    sheet.check("First check", sheet.step("shear", 2 * load, "Q"), limit, factor=1.2)
    sheet.check("Second check", sheet.step("pull", 3 * load, "T"), limit)
    text = printed(sheet)
    assert text.index("Q = 2·P") < text.index("First check") < text.index("T = 3·P") < text.index("Second check")
    assert "Safety factor = R/Q = (10 kN)/(2 kN) = 5.00 ≥ 1.2" in text
    assert "T = 3 kN ≤ R = 10 kN" in text


def test_a_long_bracket_starts_its_own_line():
    terms = [part for _ in range(9) for part in (Sign("+"), Numeral("1.2345"))]
    product = Row(
        (Symbol("y"), Sign("="), Numeral("12345678901234567890"), Sign("×"), Fenced(Row((Numeral("1"), *terms))))
    )
    assert plain(lines(product, 40)[0]) == "y = 12345678901234567890"


@pytest.mark.parametrize(
    ("warning", "stated"),
    [
        ("KC is 9.1, above 7. Give `CD` from a test.", "KC is 9.1, above 7."),
        ("The line may go slack. Give the buoy more buoyancy.", "The line may go slack."),
        ("KC 数は 9.1 で、7 を超えています。`CD` を入力してください。", "KC 数は 9.1 で、7 を超えている。"),
        ("式は適用できません。流速が大きいです。", "式は適用できない。流速が大きい。"),
    ],
)
def test_a_warning_keeps_its_facts_and_loses_its_advice(warning, stated):
    assert facts(warning) == stated


def test_a_note_says_nothing_of_a_value_that_there_is_not():
    assert without_advice("期待値は 未入力、標準誤差は 未入力 である。") == ""
    assert without_advice("The mean is not given. The sea is regular.") == "The sea is regular."
