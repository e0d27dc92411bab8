"""A slip in a firm's ruleset or in an override is refused or reported, and never passes in silence."""

import pytest

from designcheck import InputError, load_ruleset, run
from tests.support import example, statuses

NAN = "sqrt(0 - 1) > 0"


@pytest.fixture
def rules(write):
    def rules(section, type="FrameReef", extends="extends: model-tests"):
        return write(f"{extends}\nelements:\n  {type}: {{{section}}}\n", "firm.yaml")

    return rules


def reef(ruleset, changes=None):
    return run(example("great-reef", changes), ruleset=ruleset, compare=[])


def ids(found):
    return [warning.id for warning in getattr(found, "project_warnings", found.warnings)]


@pytest.mark.parametrize(("demand", "status"), [(3, "fail"), (1, "not_checked")])
def test_numbers_that_fail_do_so_though_fails_when_lacks_an_input(rules, demand, status):
    report = reef(rules(f"checks: {{own: {{demand: {demand}, capacity: 2, fails_when: wind > 0}}}}"))
    assert statuses(report.results[0])["own"] == status


def test_a_check_does_not_vanish_on_a_value_in_doubt(rules):
    table = "coefficients: {k: {of: depth, table: {1 m: 0, 2 m: 1}}}"
    path = rules(table + ", checks: {own: {demand: 3, capacity: 2, applies: k > 1}}")
    result = reef(path).results[0]
    assert (statuses(result)["own"], ids(result)) == ("unverified", ["k-outside-table"])
    accepted = reef(path, {"elements.reef.accept": {"k-outside-table": "It is level beyond"}})
    assert (accepted.status, "own" in accepted.results[0].checks) == ("pass", False)


@pytest.mark.parametrize(
    "section",
    [
        f"checks: {{own: {{demand: wind, capacity: 9 m/s, essential: {NAN}}}}}",
        f"checks: {{sliding: {{valid: not {NAN}}}}}",
        f"ranges: {{own: {{applies: {NAN}, valid: false, affects: [sliding]}}}}",
        f"coefficients: {{wide: {NAN}}}, ranges: {{own: {{valid: not wide, affects: [sliding]}}}}",
    ],
)
def test_a_condition_on_what_is_no_number_falls_on_the_safe_side(rules, section):
    assert reef(rules(section)).status == "unverified"


def test_a_range_reaches_a_check_that_has_a_value_s_name(rules):
    path = rules("checks: {mass: {demand: 1, capacity: 2}}, ranges: {own: {valid: false, affects: [mass]}}")
    assert statuses(reef(path).results[0])["mass"] == "unverified"


def test_a_check_that_is_switched_off_is_reported(rules):
    result = reef(rules("checks: {sliding: {applies: false}}")).results[0]
    assert ("sliding" in result.checks, ids(result)) == (False, ["sliding-switched-off"])


def test_a_coefficient_that_nothing_uses_is_reported(rules):
    (warning,) = reef(rules("coefficients: {office_allowance: 3}")).warnings
    assert (warning.id, "office_allowance" in warning.message) == ("unused-coefficient", True)
    assert not reef(rules("coefficients: {k: 3, CM: k, j: 1}, notes: {own: {message: 'It is {j}.'}}")).warnings


@pytest.mark.parametrize(
    ("coefficients", "words"),
    [
        ("k: tan(30)", "read as radians"),
        ("phi: 30, k: tan(45 + phi / 2)", "read as radians"),
        ("k: tan(radians(30))", "radians turns an angle"),
        ("phi: 30 deg, k: tan(phi * pi / 180)", "converted twice"),
    ],
)
def test_degrees_are_never_read_as_radians(rules, coefficients, words):
    with pytest.raises(InputError, match=rf"firm\.yaml:3:\d+: .*{words}"):
        load_ruleset(rules(f"coefficients: {{{coefficients}}}"))


def test_an_angle_keeps_its_unit_in_an_override(rules):
    path = rules("coefficients: {phi: 45 deg, CD: tan(phi) * sin(90 * pi / 180)}")
    assert reef(path).results[0].CD.magnitude == pytest.approx(1)
    with pytest.raises(InputError, match="read as radians"):
        reef(path, {"elements.reef.coefficients.phi": "45"})


def test_a_value_of_a_reef_by_members_is_missing_for_a_reef_by_tiers(rules):
    path = rules("checks: {sling: {demand: sling_tension, capacity: 900 kN, essential: true}}")
    report = reef(path)
    assert (report.status, report.results[0].checks["sling"].missing) == ("unverified", ("sling_tension",))


def test_an_override_cannot_lift_a_range_without_a_value():
    with pytest.raises(InputError, match="no `value`"):
        reef("model-tests", {"elements.reef.coefficients.CD": {"valid": "true"}})


def test_an_override_that_only_a_range_reads_counts_as_used():
    short = {"short": {"wave": {"height": "0.5 m", "period": "3 s"}}}
    report = run(example("hemisphere-reef", {"load_cases": short, "elements.dome.coefficients.diffraction_limit": 5}))
    assert (ids(report), report.results[0].amounts["diffraction_limit"].value) == ([], 5)


def test_an_override_that_only_a_compared_ruleset_uses_is_reported():
    (warning,) = run(example("hemisphere-reef", {"elements.dome.coefficients.CL_measured": 9})).warnings
    assert "no effect under the governing ruleset" in warning.message


def test_a_compared_ruleset_with_no_rules_for_an_element_is_left_out(rules):
    project = example("great-reef", {"elements.reef.coefficients.CD": 0.9})
    report = run(project, compare=[rules("coefficients: {CD: 1}", "HemisphereReef", ""), "jp-guideline"])
    assert (report.status, ids(report)) == ("pass", ["not-compared"])
    assert list(report.to_dict()["rulesets"]) == ["model-tests", "jp-guideline"]


def test_a_compared_ruleset_that_refuses_an_override_is_left_out(rules):
    project = example("great-reef", {"elements.reef.coefficients.CD": "10 * k"})
    report = run(project, ruleset=rules("coefficients: {k: 1, CM: 2 * k}"), compare=["jp-guideline"])
    assert (report.status, ids(report)) == ("fail", ["not-compared"])
    assert "elements.reef.coefficients.CD: 'k' is not" in report.warnings[0].message
