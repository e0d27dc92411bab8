"""The engineer's remarks on inputs, and confirmations of values. One that names nothing gets a warning."""

from collections.abc import Iterator, Mapping

from designcheck.messages import Text, msg, nearest
from designcheck.project.project import Project
from designcheck.reading.numerals import fold
from designcheck.rules.case import Input
from designcheck.rules.results import Notice, Result


def _paths(given: Input) -> list[str]:
    """The paths that a remark on an input may have, nearest first. One on a group is about what was typed in it."""
    own = [given.path, *([("site", *given.path[2:])] if given.path[:1] == ("sites",) else [])]
    own += [("service_life",)] if own[-1] == ("site", "service_life") else []
    groups = [] if given.default else [path[:end] for path in own for end in range(len(path) - 1, 0, -1)]
    return [".".join(path) for path in (*own, *groups)]


def remark_on(given: Input, remarks: Mapping[str, Text]) -> Text | None:
    known = {fold(path): text for path, text in remarks.items()}
    return next((known[key] for key in map(fold, _paths(given)) if key in known), None) if known else None


def strays(project: Project, results: list[Result]) -> Iterator[Notice]:
    inputs = (given for result in results for given in result.case.inputs.values()) if project.remarks else ()
    paths = {fold(path): path for given in inputs for path in _paths(given)}
    for path in project.remarks:
        if fold(path) not in paths:
            yield Notice("unused-remark", msg("document.unused_remark", path=path, hint=nearest(path, paths.values())))
    for element, result in {each.element: each for each in reversed(results) if each.subject.confirmed}.items():
        model = result.model
        names = [*model.coefficients, *(name for rule in model.checks for name in (rule.name, rule.part("factor")))]
        names += (name for step in model.graph.values() if step.key for name in (step.key, step.name))
        for name in result.subject.confirmed:
            if fold(name) not in map(fold, names):
                text = msg("document.unused_confirmed", element=element, name=name, hint=nearest(name, names))
                yield Notice("unused-confirmed", text)
