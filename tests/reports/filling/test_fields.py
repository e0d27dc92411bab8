"""What fields stand for. The dome's force is Mizuno's 27.41 kN under model-tests."""

import math

import pytest

from designcheck import InputError, run
from tests.support import example

SIDES = ("demand", "capacity")


def test_a_field_alone_in_a_cell_is_a_number(cells, report):
    force = report.result("dome", "storm").horizontal_force.to("N").magnitude
    found = cells(*(f"{{{{ dome.storm.horizontal_force {unit} }}}}" for unit in ("| kN", "|N", "| tf", "")))
    assert found == pytest.approx([force / 1000, force, force / 9806.65, force / 1000], rel=1e-14)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("{{ rulesets.model-tests.dome.storm.horizontal_force | kN | round(2) }}", 27.41),
        ("F = {{ rulesets.model-tests.dome.storm.horizontal_force }}", "F = 27.41 kN"),
        ("{{ rulesets.model-tests.dome.storm.horizontal_force | kN | 1 }} kN", "27.4 kN"),
        ("{{ rulesets.model-tests.dome.storm.horizontal_force | N | digits(2) | with_unit }}", "27000 N"),
        ("{{ dome.storm.overturning_moment | unit }}", "kN·m"),
        ("{{ dome.storm.frontal_area | m2 }}", pytest.approx(2 * math.pi)),
        ("{{dome.storm.sliding.status}}", "PASS"),
        ("{{ DOME.Storm.Sliding.Status | ja }}", "OK"),
        ("｛｛ｄｏｍｅ．storm．sliding．status｜code｝｝", "pass"),
        ("{{ dome.sliding.load_case }} {{ dome.sliding.factor | .2f }}", "storm 1.20"),
        ("{{ status }} under {{ ruleset }}: {{ governing }}", "PASS under jp-guideline: Sliding"),
        ("{{ document.client }}, {{ project.document.number }}{{ document.firm }}", "A & B <Ltd>, C-101"),
        ("{{ site.depth | mm | ,.0f }} mm", "20,000 mm"),
        ("{{ input.site.water_density }}", 1030),
        ("{{ load_cases.storm.wave.period }}", 11),
        ("{{ elements.dome.underside | code }}", "vented"),
        ("{{ dome.wall_thickness | round(0) }}", 1),
        ("{{ site.seabed.friction | % }}", pytest.approx(60)),
        ("{{ dome.storm.theory | code }}", "linear"),
        ("{not a field} {{1, 2}, {3, 4}}", "{not a field} {{1, 2}, {3, 4}}"),
    ],
)
def test_fields(cells, text, expected):
    assert cells(text) == [expected]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "{{ status }}", "007"])
def test_text_stays_text(cells, text):
    assert cells("{{ title }}", report=run(example("hemisphere-reef", {"title": text}))) == [text]


def test_every_number_of_the_json_has_its_field(cells):
    reef = run(example("great-reef"))
    expected = {}
    for result in reef.to_dict()["results"]:
        start = "rulesets.{ruleset}.{element}.{load_case}".format(**result)
        found = dict(result["values"])
        found |= {f"{name}.{side}": check[side] for name, check in result["checks"].items() for side in SIDES}
        for name, each in found.items():
            if each and "-" not in each["unit"]:
                expected[f"{{{{ {start}.{name} | {each['unit'] or 'number'} }}}}"] = each["value"]
    assert cells(*expected, report=reef) == pytest.approx(list(expected.values()))


def test_names_in_japanese_and_with_dots(cells):
    project = example("hemisphere-reef")
    project["elements"] = {"魚礁 A": project["elements"]["dome"]}
    project["load_cases"] = {"U = 0.5": {"current": "0.5 m/s"}}
    texts = [f"{{{{ 魚礁 A.{case}.current_speed }}}}" for case in ('"U = 0.5"', "“u = 0.5”", "U = 0.5")]
    assert cells(*texts, report=run(project)) == [0.5] * 3


def test_rounding_never_turns_a_failure_into_its_limit(cells, report):
    """Sliding resistance is proportional to the friction, so this utilisation is 1.0004."""
    friction = 0.6 * report.result("dome", "storm").checks["sliding"].utilisation / 1.0004
    close = run(example("hemisphere-reef", {"site.seabed.friction": friction}))
    fields = ("{{ dome.sliding.status }}", "{{ dome.sliding.utilisation | 2 }}", "{{ dome.sliding.safety_factor | 1 }}")
    assert cells(*fields, "U = {{ utilisation }}", report=close) == ["FAIL", 1.0004, 1.1995, "U = 1.0004"]


def test_a_missing_number_is_an_error_value_that_no_comparison_passes(cells):
    lacking = run(example("hemisphere-reef", {"site.seabed.friction": None}))
    fields = ("{{ dome.sliding.status }}", "{{ dome.sliding.safety_factor }}", "({{ dome.tide.wavelength | m }})")
    assert cells(*fields, "{{ status }}", report=lacking) == ["NOT CHECKED", "#N/A", "(—)", "UNVERIFIED"]


def test_a_load_case_with_the_name_of_a_check(cells):
    changes = {"load_cases.bearing": {"current": "0.1 m/s"}}
    clashing = run(example("hemisphere-reef", changes))
    with pytest.raises(InputError, match="two things"):
        cells("{{ dome.bearing.utilisation }}", report=clashing)
    assert cells("{{ dome.checks.bearing.title }} {{ dome.cases.bearing.status }}", report=clashing) == ["Bearing PASS"]


def test_every_wrong_field_is_reported_with_its_place(cells, tmp_path):
    wrong = {
        "{{ dome.storm.horizontal_forse | kN }}": "Did you mean dome.storm.horizontal_force?",
        "{{ dom.storm.sliding.status }}": "Did you mean dome.storm.sliding.status?",
        "{{ dome.storm.sliding }}": "one more name",
        "{{ dome.storm.horizontal_force | m }}": "such as kN",
        "{{ dome.storm.horizontal_force | kn }}": "such as kN",
        "{{ dome.storm.horizontal_force | kN | tf }}": "contradicts",
        "{{ dome.storm.horizontal_force | rond(2) }}": "Did you mean round(2)?",
        "{{ dome.storm.horizontal_force | ton }}": "ton",
        "{{ status | kN }}": "not a number",
        "{{ dome..status }}": "joined by dots",
        "{{ dome.storm.status }": "two closing",
        "{ dome.storm.status }}": "two opening",
        "{{ dome.working }}": "Word document",
        "{{ dome.__class__ }}": "There is no",
    }
    with pytest.raises(InputError) as error:
        cells(*wrong)
    lines = str(error.value).splitlines()
    for row, (line, expected) in enumerate(zip(lines, wrong.values(), strict=True), 1):
        assert f"t.xlsx: 計算!A{row}: " in line
        assert expected in line
    assert not (tmp_path / "out.xlsx").exists()
