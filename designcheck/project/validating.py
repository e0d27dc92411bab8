"""The input errors of a project or a ruleset, found with no solver run."""

from pathlib import Path

from designcheck.elements.base.models import load_ruleset
from designcheck.messages import InputError, Problems
from designcheck.project.loading import load_project
from designcheck.project.running import refusals
from designcheck.reading.files import read_bytes
from designcheck.reading.nodes import Map
from designcheck.reading.yaml_tree import parse_yaml

_OF_PROJECTS = ("site", "sites", "load_cases", "include")
_OF_RULESETS = ("extends", "name", "sources", "other_elements")
_OF_SECTIONS = ("checks", "ranges")


def is_ruleset(path: Path) -> bool:
    """Judged by its keys. A file that cannot be read is taken for a project, which then says why."""
    try:
        tree = parse_yaml(read_bytes(path), str(path), Problems())
    except InputError:
        return False
    if not isinstance(tree, Map) or any(map(tree.get, _OF_PROJECTS)):
        return False
    entries = [pair.node for pair in getattr(tree.get("elements"), "pairs", ()) if isinstance(pair.node, Map)]
    return any(map(tree.get, _OF_RULESETS)) or any(entry.get(key) for entry in entries for key in _OF_SECTIONS)


def validate(path: Path) -> None:
    """Raises InputError with every fault that is found."""
    if is_ruleset(path):
        load_ruleset(path)
        return
    project = load_project(path)
    if problems := refusals(project):
        raise InputError(problems, project.language)
