"""A mooring line's profile, with its parts and the forces at its ends."""

from collections.abc import Iterator
from math import hypot
from typing import NamedTuple

import numpy as np

from designcheck.elements.shared.mooring.tables import kind_of_part, solved_shapes
from designcheck.figures.marks import Area, Arrow, Dimension, Figure, Label, Line, Mark, Panel
from designcheck.figures.scenery import box, circle, seabed, water
from designcheck.formula import Solution
from designcheck.formula.evaluation import Evaluation
from designcheck.mechanics.line.parts import Body
from designcheck.mechanics.line.shape import Shape
from designcheck.messages import Text, msg
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import FORCE, LENGTH, Kind
from designcheck.rules.results import Result


class _Profile(NamedTuple):
    """`top` and `foot` are the horizontal and the vertical tension there."""

    x: np.ndarray
    z: np.ndarray
    top: tuple[float, float]
    foot: tuple[float, float]
    grounded: float


def line_figures(result: Result) -> Iterator[Figure]:
    """The figure `mooring`, of the line that the result rests on. Of several solved lines it is the tightest."""
    found = result.evaluation
    shapes = sorted(solved_shapes(result), key=lambda each: -max(each[1].tensions.values()))
    if shapes:
        step, shape = shapes[0]
        top, foot = shape.pieces[-1], (shape.anchor_pull, shape.anchor_uplift)
        profile = _Profile(shape.x, shape.z, (top.upper_H, top.upper_V), foot, shape.grounded)
        yield _figure(found, step, profile, shape)
    elif "top_vertical" in result.used and isinstance(found["catenary"], Solution) and found["catenary"].values:
        line, state = found["catenary"].values["line"], found["catenary"].values["equilibrium"]
        height = float(found["fairlead_height"])
        x, z = line.under_surface(state, height, max(height, float(found["depth"])))
        z[-1] = height
        yield _figure(found, "catenary_tension", _Profile(x, z, state[:2], (state.H, state.Va), state.grounded))


def _figure(found: Evaluation, step: str, profile: _Profile, shape: Shape | None = None) -> Figure:
    depth = float(found["depth"])
    size = max(float(profile.x.max()), 1.5 * depth, 1.5 * float(profile.z.max()))
    marks = [*_marks(profile, depth, size), *(_parts(found, shape, size / 50) if shape else ())]
    tall = max(depth, float(profile.z.max())) + 0.25 * size
    height = float(np.clip(tall / (1.6 * size), 0.22, 0.36))
    return Figure("mooring", msg("mooring.figure.caption"), [Panel(marks)], height, step)


def _equated(symbol: str, value: float, kind: Kind) -> Text:
    return msg("figure.equated", symbol=symbol, value=Amount(float(value), kind))


def _marks(profile: _Profile, depth: float, size: float) -> Iterator[Mark]:
    x, z, top, foot, grounded = profile
    left, right, unit = -0.3 * size, max(x[-1], 0.3 * size) + 0.4 * size, size / 50
    yield from water(left, right, depth)
    yield from seabed(left, right, unit)
    yield Area(*box(-2 * unit, 0, 0, 1.2 * unit))
    yield Line(x, z, style="solid")
    if x[-1] > unit:
        yield Dimension((0, -unit), (x[-1], -unit), _equated("x_m", x[-1], LENGTH), "below", 2 * unit)
    lying = x[: max(int(np.argmax(z > 1e-3 * unit)), 1)][-1]
    if grounded > 8 * unit and lying > 0.99 * grounded:
        yield Dimension((0, 0), (lying, 0), _equated("L_g", grounded, LENGTH), "above", 3 * unit)
    if (tension := hypot(*top)) > 1e-3:
        head = (x[-1] + 5 * unit * top[0] / tension, z[-1] + 5 * unit * top[1] / tension)
        yield Arrow((x[-1], z[-1]), head, _equated("T", tension, FORCE), "head")
    if foot[0] > 1e-3:
        yield Arrow((-6 * unit, 0.6 * unit), (-2 * unit, 0.6 * unit), _equated("T_Ha", foot[0], FORCE), "tail")
    if foot[1] > 1e-3:
        yield Arrow((-unit, 1.2 * unit), (-unit, 6 * unit), _equated("T_Va", foot[1], FORCE), "head")


def _parts(found: Evaluation, shape: Shape, unit: float) -> Iterator[Mark]:
    """Each entry with its number. Chain is drawn heavy, a float is open, and a weight is solid."""
    parts = {piece.part.entry: piece.part for piece in shape.pieces}
    for entry, part in parts.items() if len(parts) > 1 else ():
        own = np.flatnonzero(shape.entry == entry)
        x, z = (values[max(own[0] - 1, 0) : own[-1] + 1] for values in (shape.x, shape.z))
        text = (
            msg("mooring.figure.numbered", number=entry, kind=kind_of_part(found, part))
            if len(parts) < 8
            else str(entry)
        )
        if isinstance(part, Body):
            yield Area(*circle(x[-1], z[-1], 0.5 * unit), "hole" if part.weight < 0 else "body")
            yield Label((x[-1] - unit, z[-1] + unit), text, "above")
            continue
        if found[f"has_links.{entry}"]:
            yield Line(x, z, style="heavy")
        middle = (float(np.interp(0.5, np.linspace(0, 1, x.size), each)) for each in (x, z))
        yield Label((next(middle) + unit, max(next(middle) - unit, 1.5 * unit)), text, "right")
