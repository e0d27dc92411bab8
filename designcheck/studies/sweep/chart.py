"""The design chart of a sweep: where the design passes."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from designcheck.figures import marks as m
from designcheck.messages import Text, joined, msg, nearest, refuse
from designcheck.messages.errors import dotted
from designcheck.reading.kinds import MASS, Kind
from designcheck.reading.numerals import fold
from designcheck.reports import document as d
from designcheck.reports.formats import write_document
from designcheck.studies.results_table import STATUS, Array, ResultColumn, distinct
from designcheck.studies.sweep.cases import Cases
from designcheck.studies.sweep.chart_marks import NOT_DONE, STRIP, cells_of, curves, scatter, verdict_map
from designcheck.studies.variables import Variable

if TYPE_CHECKING:
    from designcheck.studies.sweep.sweep import Sweep

_TONNES = Kind("mass", MASS.dim, "kg", ("t", "t", "lb"))
_UTILISATION = m.Axis(msg("study.utilisation"), limits=(STRIP, 2))
_PANELS = 3


def chosen_of(cases: Cases, paths: Sequence[str]) -> list[int]:
    """The variables at these paths, of which the designer may choose any value."""
    names = {fold(name): index for index, each in enumerate(cases.variables) for name in (dotted(each.path), each.name)}
    for path in paths:
        if fold(path) not in names:
            hint = nearest(path, (each.name for each in cases.variables))
            raise refuse("study.any_not_varied", path=path[:100], hint=hint)
    return sorted({names[fold(path)] for path in paths})


def axes_of(cases: Cases, chosen: Sequence[int] = ()) -> list[int]:
    """The first two variables that take several numbers, other than those that are chosen."""
    values = [own for factor in cases.factors for own in factor.values]
    found = [i for i, each in enumerate(cases.variables) if not each.options and _levels(values[i]).size > 1]
    if not (found := [index for index in found if index not in chosen]):
        raise refuse("study.chart_needs_numbers")
    return found[:2]


def _levels(values: Array) -> Array:
    return np.unique(values[~np.isnan(values)])


def render(sweep: "Sweep", suffix: str, any_of: Sequence[str] = ()) -> bytes:
    project, figure = sweep.project, design_chart(sweep, any_of)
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


class _Part(NamedTuple):
    """One panel's cases. It shows the best over the variables in `some`, of the worst over those in `every`."""

    rows: Array
    some: list[int]
    every: list[int]
    title: tuple[Text, ...] = ()


def design_chart(sweep: "Sweep", any_of: Sequence[str] = ()) -> m.Figure:
    """Against one input, each check's utilisation. Against two, a map."""
    cases, chosen = sweep.cases, chosen_of(sweep.cases, any_of)
    values, variables, axes = cases.values(np.arange(cases.count)), cases.variables, axes_of(cases, chosen)
    status = np.full(cases.count, NOT_DONE, np.int8)
    status[sweep.rows] = sweep.table[STATUS]
    scattered = len(axes) > 1 and cases.factors[0].tabled and axes[1] < len(cases.factors[0].variables)
    x, y, *_ = *(_axis(variables[i], values[i], 0.05 * scattered) for i in axes), _UTILISATION
    parts, panels = _parts(variables, values, axes, chosen), []
    across, up = values[axes[0]], values[axes[1]] if len(axes) > 1 else np.zeros(cases.count)
    for rows, some, every, title in parts:
        choice = distinct([np.zeros(cases.count), *values[some]])[1]
        best = rows.copy()
        best[rows] = _best(across[rows], up[rows], choice[rows], _severity(sweep, status)[rows])
        if scattered:
            marks = scatter(across[best], up[best], status[best])
        elif len(axes) > 1:
            marks = verdict_map(
                cells_of(across[rows], up[rows], status[rows], choice[rows]), across[best], up[best], status[best]
            )
        else:
            marks = curves(sweep, best, across, cells_of(across[rows], up[rows], status[rows], choice[rows]))
        said = _said(variables, some, every, short=len(parts) > 1)
        panels.append(m.Panel(tuple(marks), x, y, joined((*title, *said))))
    remarks = dict.fromkeys(text for part in parts for text in _said(variables, part.some, part.every, short=False))
    caption = joined([msg("study.chart", ruleset=sweep.project.rulesets[0].name), *remarks])
    return m.Figure("design-chart", caption, tuple(panels), 0.62 if len(panels) == 1 else 0.55)


def _parts(variables: Sequence[Variable], values: Array, axes: list[int], chosen: list[int]) -> list[_Part]:
    """A panel for each value of a third input that has few. Otherwise its worst case, beside its best."""
    others = [i for i in range(len(variables)) if i not in (*axes, *chosen) and _levels(values[i]).size > 1]
    sound = np.asarray(~np.isnan(values).any(axis=0))
    if others and (levels := _levels(values[index := others[0]])).size <= _PANELS:
        return [
            _Part(sound & (values[index] == each), chosen, others[1:], (_setting(variables[index], each),))
            for each in levels
        ]
    if chosen or not others:
        return [_Part(sound, chosen, others)]
    some = [index for index in others if variables[index].path[0] == "elements"] or others
    return [_Part(sound, [], others), _Part(sound, some, [index for index in others if index not in some])]


def _said(variables: Sequence[Variable], some: list[int], every: list[int], *, short: bool) -> Iterator[Text]:
    for id, own in (("best_over", some), ("worst_over", every)):
        if own:
            names = (variables[i].path[-1] if short else variables[i].name for i in own)
            yield msg(f"study.{id}", names=joined(names))


def _severity(sweep: "Sweep", status: Array) -> Array:
    """The status, with the utilisation to part equal ones."""
    found = status.astype(float)
    found[sweep.rows] += np.arctan(np.nan_to_num(sweep.table[ResultColumn("utilisation")], nan=np.inf)) / 2
    return found


def _best(x: Array, y: Array, choice: Array, severity: Array) -> Array:
    """Which cases have, at their point of the chart, the choice whose worst case is the mildest."""
    if not choice.any():
        return np.ones(len(x), bool)
    first, group = distinct([x, y, choice])
    worst = np.zeros(len(first))
    np.maximum.at(worst, group, severity)
    point = distinct([x[first], y[first]])[1]
    order = np.lexsort((worst, point))
    return np.isin(group, order[np.diff(point[order], prepend=-1) > 0])


def _setting(variable: Variable, value: float) -> Text:
    return msg("study.setting", label=variable.label, value=variable.text(value))


def _axis(variable: Variable, values: Array, margin: float) -> m.Axis:
    levels = _levels(values)
    low, high = float(levels[0]), float(levels[-1])
    log = not margin and levels.size > 2 and high > 20 * low > 0 and np.ptp(np.diff(np.log(levels))) < 1e-6
    kind = _TONNES if variable.kind.dim == MASS.dim and high > 5000 else variable.kind
    label = msg("study.axis", label=variable.label, path=variable.name)
    return m.Axis(label, kind, bool(log), (low - margin * (high - low), high + margin * (high - low)))
