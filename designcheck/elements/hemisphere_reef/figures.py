"""A dome's figures."""

import math
from collections.abc import Iterator

import numpy as np

from designcheck.elements.shared.reef.drawing import Elevation, Plan, drawing
from designcheck.elements.shared.reef.figures import coefficient_curves, force_against_phase
from designcheck.figures.marks import Area, Figure, Line, Mark
from designcheck.figures.scenery import circle, known
from designcheck.rules.results import Result


def figures(result: Result) -> Iterator[Figure]:
    found, arc = result.evaluation, np.linspace(0, np.pi, 91)
    if result.case.stage != "service":
        return
    R, angle = float(found["outer_radius"]), float(found["direction"])
    section: list[Mark] = [Area(R * np.cos(arc), found["outer_height"] * np.sin(arc))]
    plan: list[Mark] = [Area(*circle(0, 0, R), "light")]
    if known(found, "inner_radius") and (inner := float(found["inner_radius"])) > 0:
        section.append(Area(inner * np.cos(arc), found["inner_height"] * np.sin(arc), "hole"))
        plan.append(Line(*circle(0, 0, inner), style="hidden"))
    toe = (R * math.cos(angle), R * math.sin(angle))
    yield drawing(result, Elevation(section, -R, R), Plan(plan, (-R, -R), (R, R), (0, 0), toe))
    yield from force_against_phase(result)
    yield from coefficient_curves(result, ("CD", "CM", "CL", "CFmax"))
