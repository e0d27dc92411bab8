"""Each broken input, with the line and the advice expected of its message."""

import re

import pytest

from tests.support import PROJECTS

REEF = (PROJECTS / "great-reef.yaml").read_text("utf-8")
BROKEN = [
    ("  depth: 40 m\n", "", "site:", "'depth' is missing"),
    ("mass: 30 t", "mas: 30 t", "mas:", "Did you mean mass"),
    ("mass: 30 t", "mass: 30 m", "mass:", "a mass"),
    ("mass: 30 t", "mass: -30 t", "mass:", "-30 t"),
    ("mass: 30 t", "mass: 30 t\n    mass: 31 t", "31 t", "line"),
    ("mass: 30 t", "mass:", "mass:", "Give a value"),
    ("2450 kg/m^3", "2.3 kg/m^3", "2.3 kg", "kg/m"),
    ("depth: 40 m", "depth: 20 mm", "tiers:", "7.5 m tall"),
    ("type: FrameReef", "type: FramReef", "type:", "Did you mean FrameReef"),
    ("ruleset: model-tests", "ruleset: model-test", "ruleset:", "Did you mean model-tests"),
    ("format: 1", "format: 2", "format:", "newer"),
    ("mass: 30 t", "load_cases: [faceon]", "faceon", "Did you mean face-on"),
    ("mass: 30 t", "coefficients: {CDD: 1}", "CDD", "Did you mean CD"),
    ("mass: 30 t", "load_cases: face-on, corner-on", "load_cases: face", "[first, second]"),
    ("mass: 30 t", "coefficients: {CD: {value: 1, source: Test 4, page 3}}", "page 3", "in quotes"),
    ("225A in a", "#225 in a", "title:", "'#225' for a comment"),
    ("depth: 40 m", "depth: 4,000 m", "depth:", "4000 m or 4 m"),
    ("mass: 30 t", "<<: {mass: 30 t}\n    <<: {mass: 31 t}", "31 t", "duplicate"),
    ("225A\n    mass: 30 t", "225A\n      mass：30 t", "mass：", "Indent this line"),
    ("corner-on:", "Face-On:", "Face-On", "Face-On"),
    ("corner-on:", "installation:", "installation", "another name"),
    ("45 deg}", "45 deg", "corner-on", "}"),
    ("direction: 0 deg", "wave: {height: 45 m, period: 9 s}", "45 m", "breaks at"),
    ("direction: 0 deg", "water_level: -50 m", "-50 m", "leaves water"),
]


@pytest.mark.parametrize(("old", "new", "on_line", "advice"), BROKEN, ids=[case[1] or "no depth" for case in BROKEN])
def test_a_message_gives_the_line_and_what_to_write(cli, write, old, new, on_line, advice):
    text = REEF.replace(old, new, 1)
    line = next(number for number, each in enumerate(text.splitlines(), 1) if on_line in each)
    result = cli("run", write(text))
    assert (result.exit_code, result.stdout) == (2, "")
    assert re.search(rf"project\.yaml:{line}:\d+: .*{re.escape(advice)}", result.stderr), result.stderr
    assert re.search("[ぁ-ん]", cli("run", write(text), "--language", "ja").stderr)


def test_all_of_a_files_errors_come_in_one_run(cli, write):
    text = (
        REEF.replace("40 m", "5 m")
        .replace("title:", "titel:")
        .replace("2 knots", "2", 1)
        .replace("[jp-guideline]", "[jp]")
    )
    text += "  second: {type: HemisphereReef, diameter: 4, underside: open}\n"
    errors = cli("run", write(text)).stderr.splitlines()
    keys = ["titel", "compare.1", "load_cases.face-on.current", "elements.reef.tiers", *["elements.second."] * 2]
    assert [error.split(": ")[1][: len(key)] for error, key in zip(errors, keys, strict=True)] == keys


def test_the_files_own_language_is_used_for_its_errors(cli, write):
    assert "単位" in cli("run", write("language: ja\n" + REEF.replace("30 t", "30"))).stderr
    assert "括弧" in cli("run", write("language: ja\n" + REEF.replace("30 t", "[30 t"))).stderr
