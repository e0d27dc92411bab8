"""The design chart of a sweep: where the design passes."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from designcheck.elements.base.models import section_of
from designcheck.figures import marks as m
from designcheck.messages import Text, joined, msg, refuse, verbatim
from designcheck.reading.kinds import MASS, Kind
from designcheck.reports import document as d
from designcheck.reports.formats import write_document
from designcheck.rules.verdicts import Status
from designcheck.studies.results_table import ERROR, STATUS, STATUS_WORDS, Array, distinct
from designcheck.studies.sweep.cases import Cases
from designcheck.studies.variables import Variable

if TYPE_CHECKING:
    from designcheck.studies.sweep.sweep import Sweep

_FILLS: dict[int, Any] = {Status.PASS: "pass", Status.UNVERIFIED: "unverified", Status.FAIL: "fail", ERROR: "soil"}
_TONNES = Kind("mass", MASS.dim, "kg", ("t", "t", "lb"))
_NOT_DONE = ERROR + 1
_STRIP = -0.12  # the verdicts stand under the curves
_UTILISATION = m.Axis(msg("study.utilisation"), limits=(_STRIP, 2))
_LINES, _PANELS, _POINTS, _CELLS, _COARSE = 5, 3, 20_000, 500, 200


def axes_of(cases: Cases) -> list[int]:
    """The first two variables that take several numbers."""
    values = [own for factor in cases.factors for own in factor.values]
    found = [i for i, each in enumerate(cases.variables) if not each.options and _levels(values[i]).size > 1]
    if not found:
        raise refuse("study.chart_needs_numbers")
    return found[:2]


def _levels(values: Array) -> Array:
    return np.unique(values[~np.isnan(values)])


def render(sweep: "Sweep", suffix: str) -> bytes:
    project, figure = sweep.project, design_chart(sweep)
    if suffix in (".png", ".svg"):
        from designcheck.reports.figures.drawing import draw

        return draw(figure, suffix[1:], project.language, project.units)
    title, caption, counts = (
        text.render(project.language, project.units) for text in (project.title, figure.caption, count_line(sweep))
    )
    blocks = (d.Picture(figure, caption), d.Paragraph(counts))
    return write_document(d.Document(title, blocks, project.language, project.units, project.paper), suffix)


def count_line(sweep: "Sweep") -> Text:
    counts = {word: f"{count:,}" for word, count in sweep.counts().items()}
    return msg("study.counts", count=f"{len(sweep):,}", ruleset=sweep.project.rulesets[0].name, **counts)


def design_chart(sweep: "Sweep") -> m.Figure:
    """Against one input, each check's utilisation. Against two, a map. Of any others the worst case is shown."""
    cases, axes = sweep.cases, axes_of(sweep.cases)
    values, variables = cases.values(np.arange(cases.count)), cases.variables
    status = np.full(cases.count, _NOT_DONE, np.int8)
    status[sweep.rows] = sweep.table[STATUS]
    others = [index for index in range(len(variables)) if index not in axes and _levels(values[index]).size > 1]
    sound = np.asarray(~np.isnan(values).any(axis=0))
    parts: list[tuple[Array, list[Text]]] = [(sound, [])]
    if others and (levels := _levels(values[others[0]])).size <= _PANELS:
        index = others.pop(0)
        parts = [(sound & (values[index] == each), [_setting(variables[index], each)]) for each in levels]
    worst = [msg("study.worst_over", names=joined(variables[index].name for index in others))] if others else []
    scattered = len(axes) > 1 and cases.factors[0].tabled and axes[1] < len(cases.factors[0].variables)
    x, y, *_ = *(_axis(variables[i], values[i], 0.05 * scattered) for i in axes), _UTILISATION
    panels = []
    for rows, title in parts:
        if len(axes) == 1:
            marks = _curves(sweep, rows, values[axes[0]], status)
        else:
            marks = (_scatter if scattered else _map)(values[axes[0], rows], values[axes[1], rows], status[rows])
        title += [msg("study.worst")] if worst and len(parts) > 1 else worst
        panels.append(m.Panel(tuple(marks), x, y, joined(title)))
    caption = joined([msg("study.chart", ruleset=sweep.project.rulesets[0].name), *worst])
    return m.Figure("design-chart", caption, tuple(panels), 0.62 if len(panels) == 1 else 0.55)


def _setting(variable: Variable, value: float) -> Text:
    return msg("study.setting", label=variable.label, value=variable.text(value))


def _axis(variable: Variable, values: Array, margin: float) -> m.Axis:
    levels = _levels(values)
    low, high = float(levels[0]), float(levels[-1])
    log = not margin and levels.size > 2 and high > 20 * low > 0 and np.ptp(np.diff(np.log(levels))) < 1e-6
    kind = _TONNES if variable.kind.dim == MASS.dim and high > 5000 else variable.kind
    label = msg("study.axis", label=variable.label, path=variable.name)
    return m.Axis(label, kind, bool(log), (low - margin * (high - low), high + margin * (high - low)))


def _between(x: Array, y: Array, status: Array) -> tuple[Array, Array, Array]:
    """The worst status at the corners of each cell of a grid, and the cells' edges. A fine grid is drawn coarser."""
    (xs, column), (ys, row) = np.unique(x, return_inverse=True), np.unique(y, return_inverse=True)
    grid, edges = np.zeros((len(xs), len(ys)), np.int8), []
    np.maximum.at(grid, (column, row), status)
    grid[grid == 0] = _NOT_DONE
    for levels in (xs, ys):
        if len(levels) > 1:
            starts = np.arange(0, len(levels) - 1, len(levels) // _CELLS + 1)
            grid = np.maximum.reduceat(np.maximum(grid[:-1], grid[1:]), starts)
            levels = np.append(levels[starts], levels[-1])
        edges.append(np.repeat(levels, 2) if len(levels) == 1 else levels)
        grid = grid.T
    return grid, edges[0], edges[1]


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


def _map(x: Array, y: Array, status: Array) -> Iterator[m.Mark]:
    grid, xs, ys = _between(x, y, status)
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


def _scatter(x: Array, y: Array, status: Array) -> Iterator[m.Mark]:
    passes, every = status == Status.PASS, max(len(x) // _POINTS, 1)
    others = ~passes & (status != _NOT_DONE)
    yield m.Points(x[passes][::every], y[passes][::every], _word(Status.PASS), "data")
    yield m.Points(x[others][::every], y[others][::every], msg("study.does_not_pass"), "design")


def _interest(curve: Array) -> tuple[bool, float]:
    """A check that passes and does not change comes after all others."""
    known = np.nan_to_num(curve, nan=0)
    peak = float(known.max(initial=0))
    return bool(peak > 1 or peak - known.min(initial=peak) > 1e-9), peak


def _curves(sweep: "Sweep", rows: Array, x: Array, status: Array) -> Iterator[m.Mark]:
    """Each check of each element in its worst load case. Those that come nearest to failing are drawn."""
    grid, edges, _ = _between(x[rows], np.zeros(rows.sum()), status[rows])
    yield from _areas(grid, edges, np.array([_STRIP, 0.0]))
    rows = rows[sweep.rows]
    levels, level = np.unique(x[sweep.rows][rows], return_inverse=True)
    curves: dict[tuple[str, str], Array] = {}
    for column, values in sweep.table.checks("utilisation"):
        curve = curves.setdefault((column.element, column.name), np.full(len(levels), np.nan))
        np.fmax.at(curve, level, values[rows])
    project = sweep.project
    for element, name in sorted(curves, key=lambda key: _interest(curves[key]), reverse=True)[:_LINES]:
        own = project.elements[element]
        entry = next(e for e in section_of(type(own), project.rulesets[0], own.place)["checks"] if e.name == name)
        title = entry["title"] or verbatim(name)
        label = msg("report.where", element=element, load_case=title) if len(project.elements) > 1 else title
        yield m.Line(levels, curves[element, name], label)
    yield m.Line(edges, np.ones_like(edges), style="thin")
