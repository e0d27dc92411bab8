"""What a PASS means, over seeded random piles. DESIGNCHECK_DESIGNS raises their number."""

import copy
import os

import pytest

from designcheck import InputError, run
from tests.piles import random_design
from tests.support import statuses

COUNT = int(os.environ.get("DESIGNCHECK_DESIGNS", "2"))
# A load that is left out is not there, and a free head is another structure.
NO_DOUBT = {"type", "diameter", "top_load", "head", "kind", "thickness"}


def result_of(project, **options):
    return run(project, **options).results[0]


def without_each_input(project):
    def holders(each):
        seabed = each["site"]["seabed"]
        return [each["elements"]["pile"], seabed, *seabed["soil"]]

    for index, holder in enumerate(holders(project)):
        for key in sorted(set(holder) - NO_DOUBT):
            changed = copy.deepcopy(project)
            del holders(changed)[index][key]
            yield key, changed


@pytest.mark.parametrize("seed", range(COUNT))
def test_deleting_an_input_never_makes_a_check_pass(seed):
    project = random_design(seed) | {"ruleset": ("jp-guideline", "offshore")[seed % 2]}
    before = statuses(result_of(project))
    for key, changed in without_each_input(project):
        after = statuses(result_of(changed))
        assert [(key, name) for name, status in after.items() if status == "pass" != before.get(name, "pass")] == []


@pytest.mark.parametrize("seed", range(2 * COUNT))
def test_what_passes_by_a_simple_method_passes_by_the_better_one(seed):
    project = random_design(seed)
    simple, better = copy.deepcopy(project), copy.deepcopy(project)
    simple["load_cases"]["case"].get("wave", {})["theory"] = "linear"
    better["elements"]["pile"]["coefficients"] = {"soil_method": "p-y"}
    found = statuses(result_of(better))
    assert {found.get(name, "pass") for name, status in statuses(result_of(simple)).items() if status == "pass"} <= {
        "pass"
    }


def scaled(text, factor):
    number, unit = text.split()
    return f"{float(number) * factor} {unit}"


@pytest.mark.parametrize("seed", range(COUNT))
def test_more_load_never_turns_a_fail_into_a_pass(seed):
    project = random_design(seed) | {"ruleset": ("jp-guideline", "offshore")[seed % 2]}
    project["elements"]["pile"]["wall_thickness"] = "9 mm"  # so that some checks fail
    failing = {name for name, status in statuses(result_of(project)).items() if status == "fail"}
    for key in ("current", "wind", "height", "significant_height"):
        heavier = copy.deepcopy(project)
        case = heavier["load_cases"]["case"]
        for holder in (case, case.get("wave", {}), case.get("sea", {})):
            if key in holder:
                holder[key] = scaled(holder[key], 1.25)
                try:
                    after = statuses(result_of(heavier))
                except InputError:  # the wave cannot exist
                    continue
                assert [name for name in failing if after[name] == "pass"] == []


def test_a_design_with_every_input_and_ample_margins_passes():
    """Chang's length alone is rarely under half of a pile, so every other pile is made longer."""
    verdicts = []
    for seed in range(10 * COUNT):
        project = random_design(seed)
        pile = project["elements"]["pile"]
        pile["embedment"] = scaled(pile["embedment"], 1 + 0.4 * (seed % 2))
        result = result_of(project, ruleset=("jp-guideline", "jp-guideline", "offshore")[seed % 3])
        if all((check.utilisation or 0) < 0.5 and check.status != "fail" for check in result.checks.values()):
            verdicts.append(result.status == "pass")
    print(f"{sum(verdicts)} of {len(verdicts)} pass")
    assert len(verdicts) >= COUNT and sum(verdicts) >= 0.95 * len(verdicts)
