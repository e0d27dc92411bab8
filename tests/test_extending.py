"""A firm's own steps, and its own element in its own package."""

import math
import tomllib

import numpy as np
import pint
import pytest
from scipy.optimize import brentq

from designcheck import InputError, Site, run
from designcheck import extend as x
from tests.reports.workbook.engines import differences, recalculated, written
from tests.support import PROJECTS, example

PACKAGE = PROJECTS / "own-element"
OUTFALL = PACKAGE / "outfall.yaml"


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """The example package as pip would leave it: importable, with the entry points of its pyproject.toml."""
    project = tomllib.loads((PACKAGE / "pyproject.toml").read_text("utf-8"))["project"]
    record = tmp_path / "site" / "seabed_pipe-1.0.dist-info"
    record.mkdir(parents=True)
    (record / "METADATA").write_text(f"Name: {project['name']}\nVersion: {project['version']}\n")
    ((group, points),) = project["entry-points"].items()
    (record / "entry_points.txt").write_text(f"[{group}]\n" + "".join(f"{k} = {v}\n" for k, v in points.items()))
    monkeypatch.syspath_prepend(PACKAGE)
    monkeypatch.syspath_prepend(record.parent)


def test_the_pipe_against_morisons_formula_written_out(installed):
    rho, g, D, h, H, T, U = 1030, 9.81, 0.8, 15, 3, 9, 0.3
    omega, area, phase = 2 * math.pi / T, math.pi * D**2 / 4, np.linspace(-math.pi, math.pi, 20_001)
    k = brentq(lambda k: g * k * math.tanh(k * h) - omega**2, 1e-3, 1)
    um = omega * H / 2 * math.cosh(k * D / 2) / math.sinh(k * h)
    u = um * np.cos(phase) + U
    force = rho * (0.7 * D * u * abs(u) / 2 - 3.29 * area * omega * um * np.sin(phase))
    check = run(OUTFALL).result("outfall", "storm").checks["stability"]
    assert check.demand.to("N/m").magnitude == pytest.approx(max(abs(force) / 0.6 + rho * 0.9 * D * u**2 / 2), rel=1e-6)
    assert check.capacity.to("N/m").magnitude == pytest.approx((900 - rho * area) * g)


def test_the_commands_know_the_element(installed, cli, tmp_path):
    done = cli("run", OUTFALL, "--language", "ja", "-o", tmp_path / "calc.html")
    page = (tmp_path / "calc.html").read_text("utf-8")
    assert done.exit_code == 0
    assert all(words in page for words in ("（海底管）", "海底面上の安定", "所要重量", "1 波の間の所要重量", "洗掘"))
    assert "SeabedPipe" in cli("schema").stdout
    assert "diameter" in cli("init", "SeabedPipe").stdout


def test_the_pipes_workbook_is_live(installed):
    shallower = example("own-element/outfall", {"site.depth": "11 m", "ruleset": str(PACKAGE / "pipe-rules.yaml")})
    values = recalculated(written(run(OUTFALL)), {"input.site.depth": 11})
    assert differences(values, run(shallower)) == ({}, set())


def test_a_missing_input_or_a_pipe_that_floats_does_not_pass(installed):
    from seabed_pipe import SeabedPipe

    site, rules = Site(depth="15 m", seabed={"friction": 0.6}), PACKAGE / "pipe-rules.yaml"
    pipes = (SeabedPipe(diameter="0.8 m", mass=mass) for mass in (None, "300 kg/m"))
    assert [pipe.check(site, {"current": "1 m/s"}, ruleset=rules).status for pipe in pipes] == ["unverified", "fail"]


def test_the_element_has_the_shared_rules_for_waves(installed):
    from seabed_pipe import SeabedPipe

    pipe, site = SeabedPipe(diameter="0.8 m", mass="9000 kg/m"), Site(depth="5 m", seabed={"friction": 0.6})
    shallow = {"wave": {"height": "1 m", "period": "10 s", "theory": "stokes5"}}  # an Ursell number of 37
    result = pipe.check(site, shallow, ruleset=PACKAGE / "pipe-rules.yaml")
    assert result.status == "unverified"
    assert "stokes-out-of-range" in [warning.id for warning in result.warnings]


def test_without_its_package_the_type_is_unknown():
    with pytest.raises(InputError, match="SeabedPipe"):
        run(OUTFALL)


@pytest.fixture
def sign():
    calc = x.Calculation({"en": "Sign <board>", "ja": "標識"})
    rho, u = calc.input("density", "1030 kg/m3", "ρ"), calc.input("speed", pint.UnitRegistry()("2 m/s"), "u")
    force = calc.step("force", rho * calc.input("CD", 1.2) * calc.input("area", "2 m2", "A") * u**2 / 2, "F")
    calc.check("bolts", force, calc.input("strength", "10 kN", "R"), factor=1.5, valid="CD <= 2")
    return calc


def test_own_steps_give_quantities_and_verdicts(sign):
    assert sign.evaluate().force.to("N").magnitude == pytest.approx(4944)
    assert sign.evaluate().checks["bolts"].utilisation == pytest.approx(0.7416)
    changes = ({}, {"speed": "6 knots"}, {"cd": 2.1, "area": "1 m2"})
    assert [sign.evaluate(**each).status for each in changes] == ["pass", "fail", "unverified"]


def test_own_steps_show_their_working(sign, tmp_path):
    page = sign._repr_html_()
    assert all(part in page for part in ("<math", "4.944", "PASS", "Sign &lt;board&gt;"))
    assert sign.evaluate().save(tmp_path / "sign.pdf").read_bytes().startswith(b"%PDF")


def test_a_branch_that_is_not_taken_may_have_no_number(sign):
    spare = sign.step("spare", x.sqrt(1 - sign["CD"]))
    sign.step("margin", x.where(sign["CD"] < 1, spare, 0))
    assert (sign.evaluate().margin, sign.evaluate(CD=0.75).margin) == (0, 0.5)


def test_a_root():
    calc = x.Calculation("Deep water")
    k, g, T, h = calc["k"], calc.input("g", "9.81 m/s2"), calc.input("T", "4 s"), calc.input("h", "500 m")
    calc.step("k", x.root(k, (2 * x.pi / T) ** 2, g * k * x.tanh(k * h), between=(0.01 / h, 1000 / h)))
    assert calc.evaluate().k.to("1/m").magnitude == pytest.approx((math.pi / 2) ** 2 / 9.81)


@pytest.mark.parametrize(
    ("slip", "cause"),
    [
        (lambda c: c.evaluate(speed=2), "unit"),
        (lambda c: c.evaluate(sped="2 m/s"), "Did you mean speed"),
        (lambda c: c.step("sum", c["force"] + c["area"]), "sum"),
        (lambda c: c.step("ratio", c["force"] / (c["CD"] - 1.2)), "ratio: .*division by zero"),
        (lambda c: c.step("twice", 2 * c["forse"]), "Did you mean force"),
        (lambda c: c.check("odd", c["force"], c["area"]), "odd"),
        (lambda c: c.check("odd", 2 * c["force"], c["strength"]), "a step"),
        (lambda c: c.input("Area", "1 m2"), "Area"),
        (lambda c: c.input("status", 1), "another name"),
        (lambda c: c.input("direction", "30 deg"), "another name"),
    ],
)
def test_slips_are_input_errors(sign, slip, cause):
    with pytest.raises(InputError, match=cause):
        slip(sign)
        sign.evaluate()
