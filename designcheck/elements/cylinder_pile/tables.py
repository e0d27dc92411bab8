"""The numbers behind a pile's solved steps, from which a reviewer can check each by hand."""

from collections.abc import Iterator

import numpy as np

from designcheck.elements.cylinder_pile.drawing import solved
from designcheck.figures.tables import StepColumn, StepTable
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.reading.kinds import Kind
from designcheck.sea.steady_wave import Array

_DECAY = 4  # kz over which most of a deep wave's load lies


def tables(e: Evaluation) -> Iterator[StepTable]:
    if e["waves"] and solved(e, "morison_load"):
        yield from (_morison(e, name) for name in ("shear", "moment"))
    if solved(e, "bending_modes"):
        yield _first_mode(e)
    if e["on_springs"] and "moments" in solved(e, "pile_on_springs"):
        yield _along_the_pile(e)
    if (e["on_springs"] or not e["uniform_soil"]) and solved(e, "holding"):
        yield _limit(e)


def _columns(*columns: tuple[str, Kind | None, str]) -> list[StepColumn]:
    return [StepColumn(msg(f"pile.table.{name}"), kind, symbol) for name, kind, symbol in columns]


def _strips(wet: float, wavenumber: float) -> tuple[Array, Array]:
    """Ten heights from the top down, and the length that each stands for. They are Gauss's, so their sum is close."""
    split = wet - _DECAY / wavenumber
    zones = ((0, split, 4), (split, wet, 6)) if split > 0.2 * wet else ((0, wet, 10),)
    heights, lengths = [], []
    for low, high, count in zones:
        x, w = np.polynomial.legendre.leggauss(count)
        heights.append(low + (high - low) * (x + 1) / 2)
        lengths.append((high - low) * w / 2)
    return np.concatenate(heights)[::-1], np.concatenate(lengths)[::-1]


def _morison(e: Evaluation, name: str) -> StepTable:
    cylinder, phase = solved(e, "morison_load")["cylinder"], np.array([e[f"{name}_phase"]])
    z, length = _strips(float(cylinder.wet_height(phase)[0]), cylinder.wave.wavenumber)
    velocity, acceleration = cylinder.motion(z, phase)
    drag, inertia = cylinder.per_metre(z, phase)
    across = {("across", k.SPEED, "v"): velocity.imag} if e.is_given("crossing_angle") else {}
    part = (drag + inertia).real * length
    summed = ("force", k.FORCE, "ΔF") if name == "shear" else ("moment", k.MOMENT, "z·ΔF")
    cells = {
        ("height", k.LENGTH, "z"): z,
        ("strip", k.LENGTH, "Δz"): length,
        ("velocity", k.SPEED, "u"): velocity.real,
        **across,
        ("acceleration", k.ACCELERATION, "du/dt"): acceleration,
        ("drag", k.FORCE_PER_LENGTH, "f_D"): drag.real,
        ("inertia", k.FORCE_PER_LENGTH, "f_M"): inertia,
        summed: part if name == "shear" else part * z,
    }
    total = [msg("pile.table.total"), length.sum(), *[None] * (len(cells) - 3), cells[summed].sum()]
    rows = np.column_stack(list(cells.values())).tolist()
    return StepTable(f"{name}_drag", msg(f"pile.table.morison_{name}"), _columns(*cells), rows, total)


def _first_mode(e: Evaluation) -> StepTable:
    modes = solved(e, "bending_modes")
    shape = modes["shapes"][:, 0] / modes["shapes"][-1, 0]
    # The mass at the head has a row of its own.
    starts = np.append(np.arange(0, shape.size - 1, 10), shape.size - 1)
    mass, moment, modal = (np.add.reduceat(modes["mass"] * each, starts) for each in (1, modes["heights"], shape**2))
    rows = np.column_stack((moment / mass, mass, np.sqrt(modal / mass), modal))[::-1].tolist()
    columns = _columns(
        ("above_fixed", k.LENGTH, ""), ("mass", k.MASS, "m"), ("shape", k.NUMBER, "ψ"), ("modal_mass", k.MASS, "m·ψ²")
    )
    caption = msg("pile.table.first_mode", factor=12 if e["fixed_head"] else 3)
    return StepTable("bending_modes", caption, columns, rows, [msg("pile.table.total"), mass.sum(), None, modal.sum()])


def _along_the_pile(e: Evaluation) -> StepTable:
    found = solved(e, "pile_on_springs")
    depths = found["depths"]
    chosen = np.union1d(np.linspace(0, depths.size - 1, 10).astype(int), np.searchsorted(depths, found["moment_depth"]))
    z, y = depths[chosen], found["movements"][chosen]
    springs = solved(e, "soil_springs")["ground"].springs(np.maximum(z, 1e-12))
    cells = {
        ("depth", k.LENGTH, "z"): z,
        ("stress", k.PRESSURE, "σ′"): springs.stress.round(6),
        ("ultimate", k.FORCE_PER_LENGTH, "p_u"): springs.ultimate.round(6),
        ("movement", k.THICKNESS, "y"): y.round(6),
        ("reaction", k.FORCE_PER_LENGTH, "p"): (np.sign(y) * springs(np.abs(y))).round(),
        ("shear", k.FORCE, "Q"): found["shears"][chosen].round(),
        ("moment", k.MOMENT, "M"): found["moments"][chosen].round(),
    }
    rows = (np.column_stack(list(cells.values())) + 0.0).tolist()
    return StepTable("pile_on_springs", msg("pile.table.along_the_pile"), _columns(*cells), rows)


def _limit(e: Evaluation) -> StepTable:
    found = solved(e, "holding")
    edges, forces, moments = (0.0, found["pivot"], found["length"]), found["forces"], -found["moments"]
    faces = ("front",) if e["fixed_head"] else ("front", "back")
    sign = -1 if e["fixed_head"] else 1  # the head takes a sliding pile's moment
    moments = sign * moments
    rows = [[msg(f"pile.table.{face}"), *edges[n : n + 2], forces[n], moments[n]] for n, face in enumerate(faces)]
    columns = _columns(
        ("face", None, ""), ("from", k.LENGTH, ""), ("to", k.LENGTH, ""), ("force", k.FORCE, ""), ("held", k.MOMENT, "")
    )
    total = [msg("pile.table.total"), None, None, forces.sum(), moments.sum()]
    return StepTable("holding", msg("pile.table.limit"), columns, rows, total)
