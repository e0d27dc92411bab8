"""The files that a run rests on, by the names that a report gives them."""

from designcheck.project.running import Run
from designcheck.rules.entries import YAML_SUFFIXES
from designcheck.rules.ruleset import SHIPPED


def named_files(run: Run) -> dict[str, bytes]:
    """The shipped rulesets keep their folders."""
    found: dict[str, bytes] = {}
    for path, data in run.files().items():
        name = "/".join(("rulesets", *path.relative_to(SHIPPED).parts)) if path.is_relative_to(SHIPPED) else path.name
        found[name if found.get(name, data) == data else f"{len(found)}-{name}"] = data
    return found


def attachments(run: Run) -> dict[str, bytes]:
    """The project, what it includes, and its rulesets. A workbook or a record may hold more than should be sent."""
    own = run.project.path.name if run.project.path else ""
    return {
        name: data for name, data in named_files(run).items() if name == own or name.lower().endswith(YAML_SUFFIXES)
    }
