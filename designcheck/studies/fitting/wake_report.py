"""The table and plots of a wake fit."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from designcheck.figures import marks as m
from designcheck.messages import joined, msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import DENSITY, THICKNESS
from designcheck.reports import document as d
from designcheck.studies.fitting.tank_report import cell
from designcheck.studies.fitting.wake_survey import Survey

if TYPE_CHECKING:
    from designcheck.studies.fitting.wake import WakeFit

_PLOTTED, _LINES = 12, 5


def survey_table(fit: "WakeFit") -> d.Table:
    titles = ("θ [mm]", "B [mm]", "A [m²]", "U1 [m/s]", f"{fit.words('column.drag')} [N]", "CD", "±")
    named = (d.Column(fit.words("column.test"), 1.5), d.Column(f"{fit.words('column.slices')} θ [mm]", 2.2))
    rows: list[list[d.Inline | d.Line]] = []
    for s in fit.surveys:
        slices = ", ".join(cell(1e3 * each.thickness) for each in s.slices)
        sizes = (cell(value, 4) for value in (1e3 * s.thickness, 1e3 * s.width, s.area, s.speed, s.drag))
        rows.append([s.name, slices, *sizes, cell(s.CD, 4), cell(s.CD_error, 2)])
    return d.Table((*named, *(d.Column(title, 1, "right") for title in titles)), rows)


def details(fit: "WakeFit") -> Iterator[d.Block]:
    yield d.Heading(1, fit.words("plots"), "2")
    panels = [_panel(survey) for survey in fit.surveys[:_PLOTTED]]
    caption = joined([msg("fit.wake.figure"), *([msg("fit.synthetic_mark")] * fit.synthetic)], "space")
    for start in range(0, len(panels), 2):
        yield d.Picture(m.Figure("wake", caption, tuple(panels[start : start + 2])), caption.render(fit.language))
    yield d.Heading(1, fit.words("method"), "3")
    densities = joined(Amount(value, DENSITY) for value in sorted({survey.density for survey in fit.surveys}))
    steps = ("thickness", "drag", "ruleset")
    yield d.Bullets(tuple((fit.words(f"wake.step.{id}", density=densities, CD=cell(fit.CD, 4)),) for id in steps))
    yield d.Paragraph(msg("reference.osaka").render(fit.language), "note")


def _panel(survey: Survey) -> m.Panel:
    """The profiles, or where only their thicknesses are known, those about their mean."""
    if survey.slices[0].ratio is not None:
        few = len(survey.slices) <= _LINES
        lines = (m.Line(s.ratio, s.position, s.name if few else "", "auto" if few else "thin") for s in survey.slices)
        return m.Panel(tuple(lines), m.Axis("U/U1"), m.Axis("y", THICKNESS), survey.name[:40])
    count, values = len(survey.slices), [each.thickness for each in survey.slices]
    mean = m.Line((0, count + 1), (survey.thickness,) * 2, msg("fit.mean"), "dashed")
    points = m.Points(range(1, count + 1), values, msg("fit.measured"), "data")
    axes = (
        m.Axis(msg("fit.column.slices"), limits=(0, count + 1)),
        m.Axis("θ", THICKNESS, limits=(0, 1.3 * max(values))),
    )
    return m.Panel((points, mean), *axes, survey.name[:40])
