"""What a PASS means, as questions to ask of any random design. DESIGNCHECK_DESIGNS raises their number."""

import copy
import os
import random

from designcheck import InputError, run

MORE = int(os.environ.get("DESIGNCHECK_DESIGNS", "0"))
LOADS = ("current", "speed", "wind", "height", "significant_height")


def seeds(usual):
    return range(MORE or usual)


def verdicts(project):
    """Each check's status, by load case and name. A project that is refused has none."""
    try:
        results = run(project).results
    except InputError:
        return {}
    return {(each.load_case, name): check.status for each in results for name, check in each.checks.items()}


def paths_in(node, kept=(), path=()):
    """Of every key, but those in `kept` and what they hold."""
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if key not in kept:
            if isinstance(key, str):
                yield (*path, key)
            yield from paths_in(value, kept, (*path, key))


def edited(project, path, change=None):
    """With the value at `path` deleted, or changed by a function."""
    holder = project = copy.deepcopy(project)
    for key in path[:-1]:
        holder = holder[key]
    value = holder.pop(path[-1])
    if change:
        holder[path[-1]] = change(value)
    return project


def scaled(text, factor):
    number, unit = text.split()
    return f"{float(number) * factor} {unit}"


def passes_gained_by_deleting(project, another_design, at_most):
    """Leaving out a load, or a key in `another_design`, describes another structure."""
    stopped = {key for key, status in verdicts(project).items() if status in ("fail", "unverified")}
    paths = [path for path in paths_in(project, another_design) if path[0] != "load_cases" or path[-1] == "direction"]
    paths = paths if MORE else random.Random(0).sample(paths, min(at_most, len(paths)))
    after = {path: verdicts(edited(project, path)) for path in paths if stopped}
    return [(path, key) for path, found in after.items() for key in stopped if found.get(key) == "pass"]


def passes_gained_by_more_load(project, factor=1.3):
    failing = {key for key, status in verdicts(project).items() if status == "fail"}
    gained = []
    for path in paths_in(project["load_cases"], path=("load_cases",)) if failing else ():
        if path[-1] in LOADS:
            heavier = edited(project, path, lambda value: scaled(value, factor) if isinstance(value, str) else value)
            gained += [(path, key) for key, status in verdicts(heavier).items() if key in failing and status == "pass"]
    return gained


def share_that_passes(projects, at_least):
    """Of the designs whose utilisations are all under 0.5, of which there must be so many."""
    easy = []
    for report in map(run, projects):
        checks = [check for result in report.results for check in result.checks.values()]
        if all(check.status != "fail" and (check.utilisation or 0) < 0.5 for check in checks):
            easy.append(report)
    doubts = [
        {each.id for one in report.results for each in one.warnings} for report in easy if report.status != "pass"
    ]
    print(f"{len(easy) - len(doubts)} of {len(easy)} pass", doubts)
    assert len(easy) >= at_least
    return 1 - len(doubts) / len(easy)
