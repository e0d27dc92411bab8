import pytest

from designcheck import InputError, load_ruleset, run
from designcheck.elements.base.models import plain_model
from designcheck.elements.base.registry import BUILT_IN, element_type
from designcheck.rules.ruleset import shipped_names
from tests.support import PROJECTS, example


@pytest.fixture
def rules(write):
    return lambda section, extends="jp-guideline": write(
        f"extends: {extends}\nelements:\n  FrameReef: {section}\n", "firm.yaml"
    )


def test_the_office_rules_change_coefficients_and_add_a_check():
    result = run(example("great-reef"), ruleset=PROJECTS / "office-rules.yaml").result("reef", "face-on")
    force = 0.5 * 1030 * 1.4 * 85.21 * (2 * 1852 / 3600) ** 2
    assert result.horizontal_force.m_as("N") == pytest.approx(force)
    assert result.checks["sliding"].factor == 1.5
    assert result.checks["sliding"].essential
    assert result.checks["force_per_width"].utilisation == pytest.approx(force / 8 / 15e3)
    assert str(result.checks["sliding"].rule.source) == "Office design memo, section 3"
    assert result.checks["sliding"].rule.basis == ""


def test_a_new_value_drops_what_belonged_to_the_old_one(rules):
    other = example("great-reef", {"elements.reef.product": "Another"})
    assert run(other).status == "unverified"
    for report in (
        run(other, ruleset=rules("{coefficients: {cd: 0.9}}", "model-tests")),
        run(example("great-reef", {"elements.reef.product": "Another", "elements.reef.coefficients.CD": 0.9})),
    ):
        result = report.results[0]
        assert (report.status, result.warnings) == ("pass", ())
        assert not [note for note in result.notes if note.about == "CD"]
        assert (result.model.graph["CD"].source, result.model.graph["CD"].basis) == (None, "")


def test_a_new_title_keeps_the_range(rules):
    other = example("great-reef", {"elements.reef.product": "Another"})
    assert run(other, ruleset=rules("{coefficients: {CD: {title: Drag}}}", "model-tests")).status == "unverified"


def test_a_table_is_in_doubt_beyond_its_ends(rules):
    table = "{coefficients: {CD: {of: depth, table: {20 m: 0.5, 60 m: 1.5}}}}"
    assert run(example("great-reef"), ruleset=rules(table)).results[0].CD == 1
    report = run(example("great-reef", {"site.depth": "10 m"}), ruleset=rules(table))
    assert (report.status, report.results[0].warnings[0].id) == ("unverified", "CD-outside-table")


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ("{coefficients: {a: b + 1, b: 2 * a}}", "a → b → a"),
        ("{coefficients: {CD: horizontal_force / submerged_weight}}", "depend on one another"),
        ("{coefficients: {CD: 2 * depht}}", "Did you mean depth"),
        ("{coefficients: {CD: 2 * depth}}", "must be a pure number"),
        ("{coefficients: {CD: -1}}", "-1"),
        ("{coefficients: {Mass: 2}}", "element's own"),
        ("{checks: {slidng: {factor: 2}}}", "Did you mean sliding"),
        ("{checks: {sliding: {factor: 0}}}", "'0'"),
        ("{checks: {own: {demand: mass, capacity: 3 kN}}}", "same dimension"),
        ("{checks: {own: {demand: mass, capacity: 3 t, applies: mass}}}", "a condition"),
        ("{coefficients: {CD: \"if(member_shape == 'rund', 1, 2)\"}}", "not one of the choices"),
        ("{notes: {one: {message: 'It is {nothing}.'}}}", "nothing"),
        ("{include: firm.yaml}", "not a ruleset"),
    ],
)
def test_a_fault_is_found_when_the_ruleset_loads(rules, section, words):
    with pytest.raises(InputError, match=rf"firm\.yaml:3:\d+: .*{words}"):
        load_ruleset(rules(section))


def test_rulesets_that_extend_one_another(write):
    write("extends: b.yaml", "a.yaml")
    with pytest.raises(InputError, match=r"a\.yaml:1:10.*b\.yaml → a\.yaml → b\.yaml"):
        load_ruleset(write("extends: a.yaml", "b.yaml"))


def test_a_long_chain_of_deep_formulas_is_worked_out_or_refused(rules):
    def chain(length):
        links = [f"c{i}: {'abs(' * 50}c{i + 1}{')' * 50}" for i in range(length)]
        return rules(f"{{coefficients: {{CD: c0, {', '.join(links)}, c{length}: 0.5}}}}")

    assert run(example("great-reef"), ruleset=chain(30)).results[0].CD == 0.5
    with pytest.raises(InputError, match="More than 100 formulas"):
        load_ruleset(chain(400))


def test_extends_has_a_limit(write):
    paths = [write(f"extends: r{index + 1}.yaml", f"r{index}.yaml") for index in range(15)]
    with pytest.raises(InputError, match="limit of 10"):
        load_ruleset(paths[0])


@pytest.mark.parametrize("key", ["ruleset: secret.yaml", "ruleset: secret.txt", "document: {logo: secret.txt}"])
def test_a_project_cannot_quote_another_file(write, key):
    for name in ("secret.yaml", "secret.txt"):
        write("hunter2: hunter2\nhunter2: x", name)
    with pytest.raises(InputError) as error:
        run(write((PROJECTS / "great-reef.yaml").read_text("utf-8").replace("ruleset: model-tests", key)))
    assert "hunter2" not in str(error.value)


@pytest.mark.parametrize("ruleset", shipped_names())
@pytest.mark.parametrize("type_name", BUILT_IN)
def test_every_shipped_number_has_its_source_and_basis(ruleset, type_name):
    book = plain_model(element_type(type_name), load_ruleset(ruleset))
    steps = [book.graph[name] for name in book.coefficients if book.graph[name].formula is not None]
    assert book.checks
    assert [each.name for each in (*steps, *book.checks) if not (each.source and each.basis)] == []
