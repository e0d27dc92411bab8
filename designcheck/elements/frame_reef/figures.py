"""A frame reef's figures."""

from collections.abc import Iterator

import numpy as np

from designcheck.elements.frame_reef import member_figures as frame_members
from designcheck.elements.shared.reef.figures import coefficient_curves, drawing, force_against_phase
from designcheck.figures.marks import Area, Figure, Line, Mark
from designcheck.figures.scenery import box
from designcheck.rules.results import Result


def figures(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    if result.case.stage == "service":
        if result.subject.frame and found.has("reef_width"):
            body = list(frame_members.outline(result))
            across = np.concatenate([np.ravel(mark.x) for mark in body if isinstance(mark, Area | Line)])
            yield drawing(result, body, float(np.nanmax(across) - np.nanmin(across)))
        elif result.subject.tiers and found.has("base_along"):
            yield drawing(result, _tiers(result, float(found["base_along"])), float(found["base_along"]))
        yield from force_against_phase(result)
        yield from coefficient_curves(result, ("CD", "CM", "CFmax"))
    if result.subject.frame:
        yield from frame_members.figures(result)


def _tiers(result: Result, width: float) -> Iterator[Mark]:
    """Only the tiers' heights and the base are known, so each is drawn as its outline."""
    level = 0.0
    for tier in result.subject.tiers.values():
        yield Area(*box(-width / 2, width / 2, level, level + tier.si("height")))
        level += tier.si("height")
