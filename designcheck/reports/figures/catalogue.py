"""Which figures a result has."""

from importlib import import_module

from designcheck.elements.base.registry import BUILT_IN
from designcheck.figures.marks import Figure
from designcheck.rules.results import Result


def figures_of(result: Result) -> list[Figure]:
    """Each of our elements has a module of its own name here. A firm's element may have a method `figures`."""
    if hasattr(result.subject, "figures"):
        return list(result.subject.figures(result))
    for owner in type(result.subject).__mro__:
        if owner.__name__ in BUILT_IN and owner.__module__.startswith("designcheck."):
            return list(import_module(f"designcheck.elements.{BUILT_IN[owner.__name__]}.figures").figures(result))
    return []
