"""A frame reef's figures."""

from collections.abc import Iterator

import numpy as np

from designcheck.elements.frame_reef import member_figures
from designcheck.elements.shared.reef.drawing import Elevation, Plan, drawing
from designcheck.elements.shared.reef.figures import coefficient_curves, force_against_phase
from designcheck.figures.marks import Area, Figure, Label, Mark
from designcheck.figures.scenery import amount, box, known
from designcheck.rules.results import Result

_LABELLED_TIERS = 5


def figures(result: Result) -> Iterator[Figure]:
    found = result.evaluation
    if result.case.stage == "service":
        if result.subject.frame and known(found, "reef_width", "tipping_arm"):
            yield drawing(result, member_figures.elevation(result), member_figures.plan(result))
        elif result.subject.tiers and found.has("base_along"):
            yield drawing(result, *_tiers(result))
        yield from force_against_phase(result)
        yield from coefficient_curves(result, ("CD", "CM", "CFmax"))
    if result.subject.frame:
        yield from member_figures.figures(result)


def _tiers(result: Result) -> tuple[Elevation, Plan]:
    """Only the tiers' heights and the base are known, so each is drawn as its outline, along the tipping edge."""
    found, tiers = result.evaluation, result.subject.tiers
    x, y, arm = float(found["base_along"]) / 2, float(found["base_across"]) / 2, float(found["tipping_arm"])
    marks: list[Mark] = []
    level = 0.0
    for name, tier in tiers.items():
        marks.append(Area(*box(-arm, arm, level, level + tier.si("height")), "light"))
        force = f"tiers.{name}.force"
        if 1 < len(tiers) <= _LABELLED_TIERS and force in result.amounts and known(found, force):
            marks.append(Label((-arm / 2, level + tier.si("height") / 2), amount(found, force)))
        level += tier.si("height")
    angle = float(found["direction"])
    toe = (np.copysign(x, np.cos(angle)), 0.0) if found["tips_along"] else (0.0, np.copysign(y, np.sin(angle)))
    return Elevation(marks, -arm, arm), Plan([Area(*box(-x, x, -y, y), "light")], (-x, -y), (x, y), (0, 0), toe)
