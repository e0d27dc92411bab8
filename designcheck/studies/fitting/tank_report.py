"""The tables and plots of a tank fit."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from designcheck.figures import marks as m
from designcheck.messages import joined, msg
from designcheck.reading.digits import Amount, figure
from designcheck.reading.kinds import DENSITY, FORCE, TIME, Kind
from designcheck.reports import document as d
from designcheck.reports.summary import NONE
from designcheck.studies.fitting.fit import outwards
from designcheck.studies.fitting.power_law import PowerLaw
from designcheck.studies.fitting.tank_test import TankTest

if TYPE_CHECKING:
    from designcheck.studies.fitting.tank import TankFit

NEWTONS = Kind("force", FORCE.dim, "N", ("N", "N", "lbf"))


def cell(value: float | None, digits: int = 3) -> str:
    return NONE if value is None else figure(value, digits)


def law_table(fit: "TankFit") -> d.Table:
    titles = (("law", 2.4), ("exponent_error", 1.3), ("scatter", 1), ("count", 0.8), ("range", 1.5))
    columns = tuple(
        d.Column(fit.words(f"column.{id}"), width, "left" if id == "law" else "right") for id, width in titles
    )
    rows: list[list[d.Inline | d.Line]] = []
    for name, law in fit.laws.items():
        scatter = f"×/÷ {law.scatter:.3f}" if law.scatter else NONE
        formula = f"{name} = {law.formula()}".replace(" * ", "·")
        rows.append([formula, cell(law.b_error, 2), scatter, str(law.count), " – ".join(outwards(law.low, law.high))])
    return d.Table(columns, rows)


def test_table(fit: "TankFit") -> d.Table:
    titles = ("D [m]", "h [m]", "H [m]", "T [s]", "KC", "CD", "±", "CM", "CL", "Crx")
    columns = (d.Column(fit.words("column.test"), 2), *(d.Column(title, 1, "right") for title in titles))
    rows: list[list[d.Inline | d.Line]] = []
    for t in fit.tests:
        sizes = map(cell, (t.model.diameter, t.depth, t.wave_height, t.period, t.KC, t.CD))
        accuracy = NONE if t.accuracy is None else f"{t.accuracy:.3f}"
        rows.append([t.name, *sizes, f"{t.CD_error:.3f}", cell(t.CM), cell(t.CL), accuracy])
    return d.Table(columns, rows)


def details(fit: "TankFit") -> Iterator[d.Block]:
    yield d.Heading(1, fit.words("plots"), "2")
    ranked = sorted(fit.tests, key=lambda test: -(test.accuracy or 0))
    traces = [_trace(test) for test in dict.fromkeys((ranked[0], ranked[-1]))]
    laws = [_law(name, law, fit.tests) for name, law in fit.laws.items()]
    for name, panels in (("laws", laws), ("traces", traces)):
        caption = joined([msg(f"fit.tank.figure.{name}"), *([msg("fit.synthetic_mark")] * fit.synthetic)], "space")
        yield d.Picture(m.Figure(name, caption, tuple(panels), 0.4), caption.render(fit.language))
    yield d.Heading(1, fit.words("method"), "3")
    measured = {test.measured_velocity for test in fit.tests}
    densities = joined(Amount(value, DENSITY) for value in sorted({test.density for test in fit.tests}))
    steps = ["waves", *(["theory"] * (False in measured)), *(["measured"] * (True in measured))]
    steps += ["hemisphere" if fit.tests[0].model.hemisphere else "frame", "squares", *(["lift"] * ("CL" in fit.laws))]
    yield d.Bullets(tuple((fit.words(f"tank.step.{id}", density=densities),) for id in (*steps, "accuracy", "laws")))
    yield d.Paragraph(msg("reference.mizuno").render(fit.language), "note")


def _law(name: str, law: PowerLaw, tests: tuple[TankTest, ...]) -> m.Panel:
    points = np.array([(test.KC, value) for test in tests if (value := getattr(test, name)) and value > 0]).T
    KC = np.array([law.low, law.high])
    marks: list[m.Mark] = [m.Points(points[0], points[1], style="data"), m.Line(KC, law(KC), style="solid")]
    for factor in (law.scatter, 1 / law.scatter) if law.scatter else ():
        marks.append(m.Line(KC, factor * law(KC), style="dashed"))
    x, y = (
        m.Axis(title, log=True, limits=(own.min() / 2.3, own.max() * 2.3))
        for title, own in zip(("KC", name), points, strict=True)
    )
    return m.Panel(tuple(marks), x, y, f"{name} = {law.formula()}".replace(" * ", "·"))


def _trace(test: TankTest) -> m.Panel:
    time, measured, fitted = test.trace
    lines = (m.Line(time, measured, msg("fit.measured"), "thin"), m.Line(time, fitted, msg("fit.fitted"), "dashed"))
    axes = m.Axis(msg("fit.axis.time"), TIME), m.Axis(msg("fit.axis.force"), NEWTONS)
    return m.Panel(lines, *axes, f"{test.name[:30]}, Crx = {cell(test.accuracy)}")
