"""What a design chart draws: areas of one verdict, points and curves."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from designcheck.elements.base.models import section_of
from designcheck.figures import marks as m
from designcheck.messages import Text, msg, verbatim
from designcheck.rules.verdicts import Status
from designcheck.studies.results_table import ERROR, STATUS_WORDS, Array, distinct

if TYPE_CHECKING:
    from designcheck.studies.sweep.sweep import Sweep

_FILLS: dict[int, Any] = {Status.PASS: "pass", Status.UNVERIFIED: "unverified", Status.FAIL: "fail", ERROR: "soil"}
NOT_DONE = ERROR + 1
STRIP = -0.12  # the verdicts stand under the curves
_LINES, _POINTS, _CELLS, _COARSE = 5, 20_000, 500, 200


class Grid(NamedTuple):
    status: Array
    xs: Array
    ys: Array


def cells_of(x: Array, y: Array, status: Array, choice: Array) -> Grid:
    """The worst status at the corners of each cell of a grid, and the cells' edges. A fine grid is drawn coarser.

    Of several choices a cell takes the best, so that it passes only where one and the same choice passes all round.
    """
    (xs, column), (ys, row) = np.unique(x, return_inverse=True), np.unique(y, return_inverse=True)
    choices, layer = np.unique(choice, return_inverse=True)
    grid, edges = np.zeros((len(xs), len(ys), len(choices)), np.int8), []
    np.maximum.at(grid, (column, row, layer), status)
    grid[grid == 0] = NOT_DONE
    for levels in (xs, ys):
        if len(levels) > 1:
            starts = np.arange(0, len(levels) - 1, len(levels) // _CELLS + 1)
            grid = np.maximum.reduceat(np.maximum(grid[:-1], grid[1:]), starts)
            levels = np.append(levels[starts], levels[-1])
        edges.append(np.repeat(levels, 2) if len(levels) == 1 else levels)
        grid = grid.swapaxes(0, 1)
    return Grid(grid.min(axis=2), *edges)


def _areas(grid: Array, xs: Array, ys: Array) -> Iterator[m.Area]:
    """For each status one outline round all its runs of cells, which goes back to its start between them."""
    for status, fill in _FILLS.items():
        steps = np.diff(np.pad(grid == status, ((0, 0), (1, 1))).astype(int), axis=1)
        (column, start), (_, end) = np.nonzero(steps == 1), np.nonzero(steps == -1)
        if column.size:
            x0, x1, y0, y1 = xs[column], xs[column + 1], ys[start], ys[end]
            x = np.stack([x0, x1, x1, x0, x0, x0, np.full_like(x0, xs[0])], axis=1)
            y = np.stack([y0, y0, y1, y1, y0, *[np.full_like(y0, ys[0])] * 2], axis=1)
            x, y = np.insert(x, 0, x0, axis=1), np.insert(y, 0, ys[0], axis=1)
            yield m.Area(x.ravel(), y.ravel(), fill, _word(status))


def _word(status: int) -> Text:
    return msg("study.bad_input" if status == ERROR else f"common.status.{STATUS_WORDS[status]}")


def verdict_map(cells: Grid, x: Array, y: Array, status: Array) -> Iterator[m.Mark]:
    grid, xs, ys = cells
    yield from _areas(grid, xs, ys)
    passes = grid == Status.PASS
    (i, j), (k, l) = np.nonzero(passes[1:] != passes[:-1]), np.nonzero(passes[:, 1:] != passes[:, :-1])
    ends = [(xs[i + 1], xs[i + 1], ys[j], ys[j + 1]), (xs[k], xs[k + 1], ys[l + 1], ys[l + 1])]
    x0, x1, y0, y1 = np.concatenate(ends, axis=1)
    gap = np.full_like(x0, np.nan)
    yield m.Line(np.stack([x0, x1, gap], axis=1).ravel(), np.stack([y0, y1, gap], axis=1).ravel(), style="solid")
    if grid.size <= _COARSE:  # a case that passes may have no passing cell beside it
        first, which = distinct([x, y])
        sound = first[np.bincount(which, status != Status.PASS) == 0]
        yield m.Points(x[sound], y[sound], msg("study.passing_case"), "data")


def scatter(x: Array, y: Array, status: Array) -> Iterator[m.Mark]:
    passes, every = status == Status.PASS, max(len(x) // _POINTS, 1)
    others = ~passes & (status != NOT_DONE)
    yield m.Points(x[passes][::every], y[passes][::every], _word(Status.PASS), "data")
    yield m.Points(x[others][::every], y[others][::every], msg("study.does_not_pass"), "design")


def _interest(curve: Array) -> tuple[bool, float]:
    """A check that passes and does not change comes after all others."""
    known = np.nan_to_num(curve, nan=0)
    peak = float(known.max(initial=0))
    return bool(peak > 1 or peak - known.min(initial=peak) > 1e-9), peak


def curves(sweep: "Sweep", rows: Array, x: Array, cells: Grid) -> Iterator[m.Mark]:
    """Each check of each element in its worst load case. Those that come nearest to failing are drawn."""
    grid, edges, _ = cells
    yield from _areas(grid, edges, np.array([STRIP, 0.0]))
    rows = rows[sweep.rows]
    levels, level = np.unique(x[sweep.rows][rows], return_inverse=True)
    lines: dict[tuple[str, str], Array] = {}
    for column, values in sweep.table.checks("utilisation"):
        curve = lines.setdefault((column.element, column.name), np.full(len(levels), np.nan))
        np.fmax.at(curve, level, values[rows])
    project = sweep.project
    for element, name in sorted(lines, key=lambda key: _interest(lines[key]), reverse=True)[:_LINES]:
        own = project.elements[element]
        entry = next(e for e in section_of(type(own), project.rulesets[0], own.place)["checks"] if e.name == name)
        title = entry["title"] or verbatim(name)
        label = msg("report.where", element=element, load_case=title) if len(project.elements) > 1 else title
        yield m.Line(levels, lines[element, name], label)
    yield m.Line(edges, np.ones_like(edges), style="thin")
