"""An element's mass in air, as a sweep shows it and as sizing counts it."""

from typing import Any

import numpy as np

from designcheck.formula.evaluation import Evaluation
from designcheck.reading.kinds import MASS

_OWN = ("reef_mass", "steel_mass", "mass")  # the first that an element has


def mass_of(evaluation: Evaluation) -> Any:
    """The element's own mass with that of one anchor, in kg. None where it has neither."""
    graph = evaluation.graph
    own = [name for name in _OWN if name in graph and graph[name].value_type == MASS.dim and evaluation.has(name)]
    parts = [evaluation[name] for name in own[:1]]
    if "mooring_anchor_mass" in evaluation.inputs:
        parts.append(evaluation["mooring_anchor_mass"])
    return np.asarray(sum(parts)) if parts else None
