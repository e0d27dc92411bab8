"""A pile's checks in a breaking wave, in one process and as a whole command."""

from designcheck import run
from tests.benchmarks.timing import best_time, startups
from tests.support import PROJECTS, example

if __name__ == "__main__":
    project = example("pile", {"compare": None, "load_cases.swell": None})
    print(f"one breaking load case: {1e3 * best_time(lambda: run(project), 20):.0f} ms")
    count, megabytes = startups("run", PROJECTS / "pile.yaml")
    print(f"the example under three rulesets: {count:.2f} start-ups, {megabytes:.0f} MB")
