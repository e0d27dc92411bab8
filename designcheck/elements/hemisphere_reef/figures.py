"""A dome's figures."""

from collections.abc import Iterator

import numpy as np

from designcheck.elements.shared.reef.figures import coefficient_curves, drawing, force_against_phase
from designcheck.figures.marks import Area, Figure
from designcheck.rules.results import Result


def figures(result: Result) -> Iterator[Figure]:
    found, arc = result.evaluation, np.linspace(0, np.pi, 91)
    if result.case.stage != "service":
        return
    outer = float(found["outer_radius"])
    body = [Area(outer * np.cos(arc), outer * np.sin(arc))]
    if found.has("inner_radius") and found["inner_radius"] > 0:
        body.append(Area(found["inner_radius"] * np.cos(arc), found["inner_radius"] * np.sin(arc), "hole"))
    yield drawing(result, body, 2 * outer)
    yield from force_against_phase(result)
    yield from coefficient_curves(result, ("CD", "CM", "CL", "CFmax"))
