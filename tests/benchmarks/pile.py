"""A pile's checks in a breaking wave, in one process and as a whole command."""

from designcheck import run
from tests.benchmarks.timing import best_time, show, startups
from tests.support import PROJECTS, example

if __name__ == "__main__":
    project = example("pile", {"compare": None, "load_cases.swell": None})
    print(f"one breaking load case: {1e3 * best_time(lambda: run(project), 20):.0f} ms")
    show(
        "the example under three rulesets, in start-ups",
        startups("run", PROJECTS / "pile.yaml", repeats=9)[0],
        at_most=2,
    )
