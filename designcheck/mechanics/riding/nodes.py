"""A line as masses at nodes, joined by bars that take tension only."""

from math import ceil
from typing import NamedTuple

import numpy as np

from designcheck.mechanics.line.parts import Body, Part, Segment, length_of
from designcheck.sea.steady_wave import Array


class Mooring(NamedTuple):
    """A line's parts from the anchor up, with its added-mass coefficients, in water of this density.

    `sliding` is the bed's friction on a line that moves over it. One that lies still meets none.
    """

    parts: tuple[Part, ...]
    density: float
    added_across: float
    added_along: float
    sliding: float = 0.0


class Nodes(NamedTuple):
    """Bar i lies under node i, and the first starts at the anchor. The last node is the buoy's eye.

    `mass`, `inertia` and `drag` have a column along the line and one across it. `mass` includes the added mass,
    `inertia` multiplies the water's acceleration, and `drag` the square of its speed past the node.
    """

    arc: Array
    length: Array
    stiffness: Array
    bar_weight: Array
    entry: Array
    weight: Array
    mass: Array
    inertia: Array
    drag: Array
    friction: Array


def lumped(line: Mooring, bars: float, splits: int = 1) -> Nodes:
    """About so many bars, shared among the segments by length and by weight, and each then cut into `splits`."""
    segments = [part for part in line.parts if isinstance(part, Segment) and part.length > 0]
    length, heavy = length_of(line.parts), sum(abs(each.weight) * each.length for each in segments)
    rho, added = line.density, np.array([line.added_along, line.added_across])
    rows: list[tuple[float, float, float, int]] = []
    nodes = [np.zeros(7)]  # the anchor's, which is dropped
    for part in line.parts:
        if isinstance(part, Body):
            mass, carried = part.mass + rho * part.volume * added[1], rho * part.volume * (1 + added[1])
            nodes[-1] += np.r_[part.weight, np.repeat([mass, carried, rho * part.drag_area / 2], 2)]
        elif part.length > 0:
            share = part.length * (1 / length + (abs(part.weight) / heavy if heavy else 1 / length)) / 2
            count = splits * max(2, ceil(bars * share - 1e-9))
            bar, displaced = part.length / count, rho * part.volume
            drag = rho / 2 * np.array([part.drag_along, part.drag_across])
            half = bar / 2 * np.r_[part.weight, part.mass + displaced * added, displaced * (1 + added), drag]
            for _ in range(count):
                rows.append((bar, part.stiffness / bar, part.weight * bar, part.entry))
                nodes[-1] += half
                nodes.append(half.copy())
    lengths, stiffness, weights, entries = np.array(rows).T.copy()
    table = np.array(nodes[1:])
    masses, inertia, drag = (table[:, first : first + 2].copy() for first in (1, 3, 5))
    weight = table[:, 0].copy()
    friction = line.sliding * np.maximum(weight, 0)
    bars_of = (np.cumsum(lengths), lengths, stiffness, weights, entries.astype(int))
    return Nodes(*bars_of, weight, masses, inertia, drag, friction)
