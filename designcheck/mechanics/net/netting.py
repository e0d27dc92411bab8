"""A real net, and the bars and knots that stand for it."""

import math

import attrs
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

MODELLED_PANELS = 3  # the two at the ends, and one for all that lie between


@attrs.frozen
class Netting:
    """`width` is one panel's. The twine's weight, in water, and its mass are per metre of one twine.

    The sinkers' are per metre of width. `stiffness` is one twine's EA.
    """

    height: float
    width: float
    bar_length: float
    diameter: float
    stiffness: float
    sinker_weight: float
    Cd: float
    tangential_ratio: float
    shape: str = "square"
    hanging_ratio: float = 1.0
    sinker_layout: str = "uniform"
    sides: str = "free"
    panels: int = 1
    twine_weight: float = 0.0
    twine_mass: float = 0.0
    sinker_mass: float = 0.0
    Cm: float = 1.0

    @property
    def modelled_panels(self) -> int:
        """Panels that are held at their sides do not feel each other."""
        return 1 if self.sides == "held" else min(self.panels, MODELLED_PANELS)

    @property
    def repeats(self) -> Floats:
        """The number of real panels that each modelled one stands for."""
        found = np.ones(self.modelled_panels)
        found[found.size // 2] += self.panels - found.size
        return found

    @property
    def pitch(self) -> tuple[float, float]:
        """The distance from one column of knots to the next, and from one row to the next, as the net is hung."""
        rise = math.sqrt(1 - self.hanging_ratio**2) if self.shape == "diamond" else 1.0
        return self.bar_length * self.hanging_ratio, self.bar_length * rise

    @property
    def counts(self) -> tuple[int, int]:
        """The spaces between columns of knots in one panel, and between rows."""
        across, down = self.pitch
        if self.shape == "diamond":
            return max(2 * round(self.width / across / 2), 2), max(round(self.height / down), 1)
        return max(round(self.width / across), 1), max(round(self.height / down), 1)

    @property
    def knots(self) -> int:
        """The real net's, in one panel."""
        columns, rows = self.counts
        return -(-(columns + 1) * (rows + 1) // (2 if self.shape == "diamond" else 1))


@attrs.frozen(eq=False)
class KnotMesh:
    """Knots, numbered down each column in turn, and bars that each stand for a number of `twines`.

    `hung` holds the knots' places in the flat net, `sinkers` the width of sinkers on each, and `foot_widths` the
    width of real foot that each stands for. A row of `shares` sums the knots' loads to those of one real panel.
    `whole` says that no meshes were grouped.
    """

    hung: Floats
    ends: Indices
    lengths: Floats
    twines: Floats
    head: NDArray[np.bool_]
    foot: NDArray[np.bool_]
    held: NDArray[np.bool_]
    sinkers: Floats
    foot_widths: Floats
    shares: Floats
    whole: bool

    @property
    def size(self) -> int:
        return int(self.hung.shape[1])

    @property
    def effort(self) -> float:
        """The work of one Newton iteration, in about seconds. It is counted, so that every machine gives one answer."""
        band = 3 * float(np.abs(self.ends[1] - self.ends[0]).max())
        return 1e-6 * (400 + self.size * (1 + band / 6 + band**2 / 3000))

    def spans(self, places: Floats) -> Floats:
        """Each bar's second end less its first."""
        found: Floats = places.take(self.ends[1], axis=-1) - places.take(self.ends[0], axis=-1)
        return found

    def middles(self, places: Floats) -> Floats:
        found: Floats = places.take(self.ends[0], axis=-1) + self.spans(places) / 2
        return found

    def halves(self, amounts: Floats) -> Floats:
        """Half of each bar's amount, given to each of its knots."""
        return np.bincount(self.ends.ravel(), np.tile(amounts / 2, 2), self.size).astype(float)
