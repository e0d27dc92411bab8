"""What an editor, mypy and `help` show of the public classes."""

import inspect
import pydoc
import subprocess
import sys
from typing import Any

import attrs
import pytest

import designcheck
from designcheck import CylinderPile, InputError, Site, load, run
from tests.support import PROJECTS, ROOT, example

RECORDS = [each for each in map(designcheck.__getattr__, set(designcheck.__all__) - {"__version__"}) if attrs.has(each)]
RECORDS = sorted((each for each in RECORDS if hasattr(each, "problems")), key=lambda each: each.__name__)
SCRIPT = """\
from designcheck import CylinderPile, HemisphereReef, NetFence, Site, Wave
from designcheck import CylindrePile  # wrong
pile = CylinderPile(diameter="1 m", material="SKK400", top_load={"storm": "1 kN"})
pile.diameter.to("mm")
Site(depth=pile.diameter, seabed={"friction": 0.6}).seabed.friction
CylinderPile.diameter / NetFence.mooring.line.length
CylinderPile(diameter="1 m", wall_thicknes="9 mm")  # wrong
pile.embedmant  # wrong
Site()  # wrong
Wave(height="1 m", period="9 s", theory="airy")  # wrong
HemisphereReef(diameter="4 m", lifting_points="four")  # wrong
NetFence.mooring.line.lenght  # wrong
"""


def test_mypy_finds_just_the_mistakes_in_a_users_script(write):
    pytest.importorskip("mypy")
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", write(SCRIPT, "script.py")]
    printed = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    flagged = {int(line.split("script.py:")[1].split(":")[0]) for line in printed.splitlines() if ": error:" in line}
    assert flagged == {number for number, line in enumerate(SCRIPT.splitlines(), 1) if line.endswith("# wrong")}


@pytest.mark.parametrize("cls", RECORDS, ids=lambda each: each.__name__)
def test_every_field_has_a_type(cls):
    assert [name for name, each in inspect.signature(cls).parameters.items() if each.annotation is Any] == []


def test_a_required_field_has_no_default_and_is_still_an_input_error():
    assert inspect.signature(Site).parameters["depth"].default is inspect.Parameter.empty
    with pytest.raises(InputError, match="'depth' is missing"):
        Site()


def test_help_explains_each_field_with_its_unit():
    shown = " ".join(pydoc.plain(pydoc.render_doc(CylinderPile)).replace("|", " ").split())
    assert "wall_thickness: Wall thickness, t. In mm or a like unit" in shown
    assert [name for name in attrs.fields_dict(CylinderPile) if f" {name}: " not in CylinderPile.__doc__] == []


def test_a_copy_changes_one_field_and_is_checked_again():
    project = load(PROJECTS / "great-reef.yaml")
    reef = project.elements["reef"]
    heavier = reef.replace(mass="40 t")
    assert (reef.mass.m_as("t"), heavier.mass.m_as("t"), heavier.tiers) == (30, 40, reef.tiers)
    assert reef.replace(base=None).base is None
    with pytest.raises(InputError):
        reef.replace(mass="-1 t")
    assert run(project).to_dict() == run(PROJECTS / "great-reef.yaml").to_dict()


def test_a_report_has_its_greatest_utilisation():
    """The paper's 47.77 kN, against friction on 30 t of concrete in water."""
    holding = 0.6 * 30 * (1 - 1030 / 2450) * 9.8
    assert run(PROJECTS / "great-reef.yaml").utilisation == pytest.approx(1.2 * 47.77 / holding, rel=1e-3)
    assert run(example("great-reef", {"elements.reef.density": "900 kg/m^3"})).utilisation == float("inf")


def test_an_unverified_report_says_why_in_its_warnings():
    report = run(example("great-reef", {"site.seabed.friction": None}))
    assert report.status == "unverified"
    assert ("sliding-not-checked", "reef", "face-on") in [(w.id, w.element, w.load_case) for w in report.warnings]
