"""What a PASS means, over seeded random piles."""

import copy

import pytest

from tests import passing
from tests.piles import random_design

# A load that is left out is not there, and a free head is another structure.
ANOTHER_DESIGN = ("ruleset", "top_load", "head", "thickness", "tide")


def design(seed):
    return random_design(seed) | {"ruleset": ("jp-guideline", "offshore")[seed % 2]}


@pytest.mark.parametrize("seed", passing.seeds(2))
def test_deleting_an_input_never_makes_a_check_pass(seed):
    assert passing.passes_gained_by_deleting(design(seed), ANOTHER_DESIGN, 25) == []


@pytest.mark.parametrize("seed", passing.seeds(4))
def test_what_passes_by_a_simple_method_passes_by_the_better_one(seed):
    project = random_design(seed)
    simple, better = copy.deepcopy(project), copy.deepcopy(project)
    simple["load_cases"]["case"].get("wave", {})["theory"] = "linear"
    better["elements"]["pile"]["coefficients"] = {"soil_method": "p-y"}
    found = passing.verdicts(better)
    assert {found.get(key, "pass") for key, status in passing.verdicts(simple).items() if status == "pass"} <= {"pass"}


@pytest.mark.parametrize("seed", passing.seeds(2))
def test_more_load_never_turns_a_fail_into_a_pass(seed):
    project = design(seed)
    project["elements"]["pile"]["wall_thickness"] = "9 mm"  # so that some checks fail
    assert passing.passes_gained_by_more_load(project) == []


def test_a_design_with_every_input_and_ample_margins_passes():
    """Chang's length alone is rarely under half of a pile, so every other pile is made longer."""

    def generous(seed):
        project = random_design(seed) | {"ruleset": ("jp-guideline", "jp-guideline", "offshore")[seed % 3]}
        pile = project["elements"]["pile"]
        pile["embedment"] = passing.scaled(pile["embedment"], 1 + 0.4 * (seed % 2))
        return project

    assert passing.share_that_passes(map(generous, passing.seeds(20)), 2) >= 0.95
