"""A frame reef's figures."""

from collections.abc import Iterator

from designcheck.reports.figures.marks import Area, Figure, Mark
from designcheck.reports.figures.reef_force import coefficient_curves, drawing, force_against_phase
from designcheck.reports.figures.scenery import box
from designcheck.rules.results import Result


def figures(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    if result.case.stage == "service" and found.has("reef_height"):
        width = float(found["base_along" if found.has("base_along") else "reef_height"])
        if found.has("base_along"):
            yield drawing(result, _tiers(result, width), width)
        yield from force_against_phase(result)
        yield from coefficient_curves(result, ("CD", "CM", "CFmax"))


def _tiers(result: Result, width: float) -> Iterator[Mark]:
    """Only the tiers' heights and the base are known, so each is drawn as its outline."""
    level = 0.0
    for tier in result.subject.tiers.values():
        yield Area(*box(-width / 2, width / 2, level, level + tier.si("height")))
        level += tier.si("height")
