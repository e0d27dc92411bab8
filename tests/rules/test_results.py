import copy
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from designcheck import run
from designcheck.formula import Sheet
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.graph import Graph
from tests.support import PROJECTS, example


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda report: pickle.loads(pickle.dumps(report))])
def test_a_copy_of_a_report_writes_the_same_file(duplicate, tmp_path):
    report = run(PROJECTS / "hemisphere-reef.yaml")
    twin = duplicate(report)
    assert twin.save(tmp_path / "twin.md").read_bytes() == report.save(tmp_path / "report.md").read_bytes()
    with pytest.raises(TypeError):
        twin.results[0].checks["sliding"] = None


def test_a_value_that_is_no_number_is_not_handed_out(write):
    rules = write("extends: model-tests\nelements: {FrameReef: {coefficients: {CD: sqrt(0 - 1)}}}", "firm.yaml")
    result = run(example("great-reef"), ruleset=rules).results[0]
    with pytest.raises(AttributeError, match="has no value for these inputs"):
        _ = result.horizontal_force
    with pytest.raises(AttributeError, match="Did you mean submerged_weight"):
        _ = result.submerged_wieght


def test_threads_share_an_evaluation():
    s = Sheet()
    last = s.step("x0", 0)
    for index in range(1, 90):
        last = s.step(f"x{index}", abs(abs(abs(last + 1))))
    graph, interval = Graph(s.steps.values()), sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            for _ in range(10):
                shared = Evaluation(graph, {})
                found = pool.map(shared.reach, ({f"x{index}": True} for index in (89, 60, 88, 30)))
                assert list(map(len, found)) == [90, 61, 89, 31]
    finally:
        sys.setswitchinterval(interval)
