"""Meshes grouped into fewer, longer bars with the same drag area, weight and shape."""

import math

import numpy as np

from designcheck.mechanics.net.netting import Floats, Indices, KnotMesh, Netting

# A diamond panel's sides are felt for about one height. The middle of a wider one stands for the rest of it.
WIDEST_DIAMOND = 5
MOST_COLUMNS = 12  # in a square panel, for each row


def grouped(net: Netting, fineness: float, longest: float = math.inf) -> KnotMesh:
    """The net with about `fineness` rows of bars, or with all its own if it has no more than that.

    A square mesh's columns are no further apart than `longest`.
    """
    return _diamond(net, fineness) if net.shape == "diamond" else _square(net, fineness, longest)


def _graded(count: int, fineness: float, widest: float) -> Floats:
    """The lines that are kept of `count` spaces: one space apart at the start, and wider further on.

    An edge's twine may carry a whole sinker, and grouping it would spread that over its neighbours.
    """
    if count <= 1.5 * fineness:
        return np.arange(count + 1.0)
    growth, steps = 1 + 8 / fineness, [1.0]
    while sum(steps) < count:
        steps.append(max(min(steps[-1] * growth, widest), 1.0))
    spare = np.array(steps) - 1
    if spare.any():
        spare *= (count - len(steps)) / spare.sum()
    return np.concatenate(([0.0], np.cumsum(1 + spare)))


def _tributary(lines: Floats) -> Floats:
    """Half of the space on each side of a line."""
    return np.convolve(np.diff(lines), (0.5, 0.5))


def _columns(net: Netting, fineness: float, longest: float) -> list[Floats]:
    """The lines that are kept in each panel, counted in meshes from its first side."""
    count, rows = net.counts
    widest = min(max(count, rows) * 1.5 / fineness, max(longest / net.pitch[0], count / (MOST_COLUMNS * fineness)))
    if count <= 3 * fineness and (count <= 1.5 * fineness or rows <= 1.5 * fineness):
        return [np.arange(count + 1.0)] * net.modelled_panels
    half = _graded(count // 2, min(fineness, count / 4), widest) * (count / 2) / (count // 2)
    even = np.linspace(0, count / 2, math.ceil(count / 2 / max(widest, 1)) + 1)
    last, corners = net.modelled_panels - 1, net.sinker_layout == "corners"
    sides = [(half if corners or p == 0 else even, half if corners or p == last else even) for p in range(last + 1)]
    return [np.concatenate((left, count - right[-2::-1])) for left, right in sides]


def _square(net: Netting, fineness: float, longest: float) -> KnotMesh:
    count, rows = net.counts
    panels = _columns(net, fineness, longest)
    across = np.concatenate([[0.0], *(lines[1:] + p * count for p, lines in enumerate(panels))])
    down = rows - _graded(rows, fineness, rows / fineness)[::-1]
    hanging, level = _tributary(across), _tributary(down)
    # An edge has a whole twine on half a space. The head's own twine is the head rope, which is left out.
    hanging[[0, -1]] += 0.5
    level[[0, -1]] += (-0.5, 0.5)
    y, z = across * net.width / count, -down * net.height / rows
    knot = np.arange(y.size * z.size).reshape(y.size, z.size)
    column, row = np.divmod(knot.ravel(), z.size)
    first = np.concatenate((knot[:, :-1].ravel(), knot[:-1].ravel()))
    second = np.concatenate((knot[:, 1:].ravel(), knot[1:].ravel()))
    hangs = column[first] == column[second]
    lengths = np.where(
        hangs, z[row[first]] - z[row[second]], (y[column[second]] - y[column[first]]) / net.hanging_ratio
    )
    # A panel is seldom a whole number of meshes. These keep its length of twine.
    fit = net.width / count / net.pitch[0], net.height / rows / net.pitch[1]
    twines = np.where(hangs, hanging[column[first]] * fit[0], level[row[first]] * fit[1])
    joints = np.cumsum([0, *(lines.size - 1 for lines in panels)])
    bars = twines > 1e-9
    whole = y.size == count * len(panels) + 1 and z.size == rows + 1
    ends = np.array([first[bars], second[bars]])
    return _finish(net, (y, z), (column, row), ends, lengths[bars], twines[bars], joints, whole)


def _diamond(net: Netting, fineness: float) -> KnotMesh:
    count, real_rows = net.counts
    wanted = 1.5 * fineness * max(1.0, min(real_rows / count, 4.0))
    rows = real_rows if real_rows <= 1.5 * wanted else 2 * round(wanted / 2)
    scale = net.height / rows / net.pitch[1]
    step = net.pitch[0] * scale
    fitting = max(2 * round(net.width / step / 2), 4 if net.modelled_panels > 1 else 2)
    columns = min(fitting, 2 * math.ceil(WIDEST_DIAMOND * max(rows, net.height / step) / 2))
    y, z = np.arange(columns * net.modelled_panels + 1, dtype=np.float64) * step, np.linspace(0, -net.height, rows + 1)
    column, row = np.nonzero(np.add.outer(np.arange(y.size), np.arange(z.size)) % 2 == 0)
    knot = np.full((y.size + 1, z.size + 1), -1)
    knot[column, row] = np.arange(column.size)
    ends = np.concatenate([[np.arange(column.size), knot[column + 1, row + way]] for way in (-1, 1)], axis=1)
    ends = ends[:, ends[1] >= 0]
    each = np.full(ends.shape[1], scale)
    joints = np.arange(net.modelled_panels + 1) * columns
    return _finish(net, (y, z), (column, row), ends, each * net.bar_length, each, joints, rows == real_rows)


def _finish(
    net: Netting,
    lines: tuple[Floats, Floats],
    knots: tuple[Indices, Indices],
    ends: Indices,
    lengths: Floats,
    twines: Floats,
    joints: Indices,
    whole: bool,
) -> KnotMesh:
    """The mesh with its sinkers and supports. `knots` are columns and rows, and `joints` the panels' sides."""
    (y, z), (column, row) = lines, knots
    head, foot = row == 0, row == z.size - 1
    sinkers, widths = np.zeros((2, column.size))
    shares = np.zeros((joints.size - 1, column.size))
    for share, left, right in zip(shares, joints, joints[1:], strict=False):
        inside = (column >= left) & (column <= right)
        share[inside] = 1
        share[np.isin(column, joints[1:-1])] /= 2
        # One repeat of the pattern, in the middle, makes up the difference from the real panel's width.
        middle = (left + right) // 2
        if net.shape == "diamond":
            share[(column == middle) | (column == middle - 1)] += (net.width - y[right] + y[left]) / (2 * y[1])
        carriers = np.flatnonzero(inside & foot)
        places = y[column[carriers]]
        widths[carriers] += np.diff([y[left], *(places[1:] + places[:-1]) / 2, y[right]])
        np.add.at(sinkers, carriers[[0, -1]], net.width / 2)
    if net.sinker_layout == "uniform":
        sinkers = widths.copy()
    # The knot at a side counts as a whole knot, on half a mesh.
    widths[foot & np.isin(column, joints[[0, -1]])] += net.pitch[0] * (1 if net.shape == "diamond" else 0.5)
    held = head | (np.isin(column, joints) & (net.sides == "held"))
    hung = np.array([np.zeros(column.size), y[column], z[row]])
    return KnotMesh(
        hung, ends, lengths, twines, head, foot, held, sinkers, widths * (net.repeats @ shares), shares, whole
    )
