"""What a curtain and a net share: a sheet that hangs from a line of floats, in spans between anchor lines.

Loads are per length of span. An element's `declare` calls `declare_float`, works out its sheet's load,
and calls `declare_span` and `declare_buoyancy`. It declares `horizontal_force`, `effective_height` and
`covered_height`, which the check `coverage` takes. Its ruleset includes float-line.yaml and mooring.yaml.
"""

import math
from collections.abc import Iterator
from typing import ClassVar

from designcheck.elements.shared.mooring.fouling import declare_fouling
from designcheck.elements.shared.mooring.mooring import Moored, declare_mooring
from designcheck.elements.shared.morison import drag
from designcheck.formula import (
    Expr,
    Sheet,
    constant,
    cos,
    given,
    given_or,
    maximum,
    minimum,
    pi,
    radians,
    root,
    sin,
    sqrt,
    where,
)
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import Given, part, quantity
from designcheck.records.record import Record, record

DENSEST_WATER = 1100 * 9.81  # N/m³


@record
class Float(Record):
    """A row of round floats. `mass` is in air. `buoyancy` is a maker's figure, net of the floats' own weight."""

    topic: ClassVar[str] = "float"
    diameter: Given = quantity(k.LENGTH, "D_f", required=True, within=(0, 20), usual=(0.01, 3))
    mass: Given = quantity(k.MASS_PER_LENGTH, "m_f", zero=True, usual=(0.001, 900))
    buoyancy: Given = quantity(k.FORCE_PER_LENGTH, "b_f", usual=(0.5, 7e4))

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("mass", "buoyancy", required=False)
        if (self.si("buoyancy") or 0) > self._most_buoyancy():
            yield Problem(msg("float.too_buoyant"), self.place_of("buoyancy"))

    def is_plausible(self) -> bool:
        return self.raw("buoyancy") is None or bool(self.si("buoyancy") > 0.02 * self._most_buoyancy())

    def _most_buoyancy(self) -> float:
        diameter: float = self.si("diameter")
        return DENSEST_WATER * math.pi * diameter**2 / 4


@record
class FloatLine(Moored):
    """`width` is one span, between anchor lines. `sinker_weight` is in water, per length of span."""

    topic: ClassVar[str] = "float"
    height: Given = quantity(k.LENGTH, "d", required=True, within=(0, 1000), usual=(0.05, 100))
    width: Given = quantity(k.LENGTH, "l", required=True, within=(0, 1e5), usual=(0.1, 5000))
    sinker_weight: Given = quantity(k.FORCE_PER_LENGTH, "W", zero=True, within=(0, 1e6), usual=(0.1, 5000))
    required_height: Given = quantity(k.LENGTH, "d_r", per_case=True, zero=True, usual=(0.01, 100))
    sag: Given = quantity(k.LENGTH, "f", usual=(0.005, 1000))
    float: Given = part(Float)


def declare_float(s: Sheet) -> None:
    """The fouling, `float_buoyancy_full`, `float_weight`, `float_fouling`, and `float_depth`, which meets the flow."""
    declare_fouling(s)
    D, mass, net, t, q = s.take("float_diameter float_mass float_buoyancy growth_thickness growth_weight")
    rho, g = s.take("water_density gravity")
    s.section("float.title", source="mechanics")
    displaced = s.step("float_displacement", rho * g * pi * D**2 / 4, "b_0", kind=k.FORCE_PER_LENGTH)
    s.step("float_buoyancy_full", where(given(net), net, displaced), "b_f", kind=k.FORCE_PER_LENGTH)
    s.step("float_weight", where(given(net), 0, mass * g), "w_f", kind=k.FORCE_PER_LENGTH)
    s.step("float_fouling", q * pi * D, "w_ff", kind=k.FORCE_PER_LENGTH, basis="assumed")
    s.step("float_depth", where(given("fouling"), D + 2 * t, D), "D_d", basis="assumed")
    s.coefficient("CD_float", "C_Df", usual=(0.3, 5))


def float_drag(s: Sheet, speed: Expr) -> Expr:
    """The drag per length at a speed across the floats. They may be pulled under, so it acts on all their depth."""
    return where(given("float"), drag(s, s["CD_float"], s["float_depth"], speed), 0)


def declare_wind(s: Sheet, afloat: Expr | None = None) -> Expr:
    """`wind_load` per length, square on to the freeboard that the floats have with only their sinkers to carry."""
    D, mass, W, alpha, V = s.take("float_diameter float_mass sinker_weight float_wet_angle wind")
    s.section("float.wind", source="mechanics", basis="assumed")
    carried = where(given(mass), W + s["float_weight"], W)
    share = s.step("float_immersion", minimum(carried / s["float_displacement"], 1), "r_i")
    segment = (radians(alpha) - sin(alpha) * cos(alpha)) / pi
    s.step("float_wet_angle", root(alpha, segment, share, between=(constant("0 deg"), constant("180 deg"))), "α")
    freeboard = s.step("freeboard", D * (1 + cos(alpha)) / 2, "h_f", source="geometry", basis="")
    air, CD = s.coefficient("air_density", "ρ_air", k.DENSITY, usual=(1, 1.5)), s.coefficient("CD_wind", "C_Da")
    blows = given(V) & given("float") if afloat is None else given(V) & given("float") & afloat
    return s.step("wind_load", where(blows, 0.5 * air * CD * freeboard * V**2, 0), "w_a", kind=k.FORCE_PER_LENGTH)


def surface_level(s: Sheet) -> Expr:
    """The floats' greatest height above the bed: they ride on the crest."""
    return where(s["waves"], s["depth"] + s["crest_height"], s["depth"])


def declare_span(s: Sheet, force: Expr, *, along: Expr | None = None, height: Expr | None = None) -> None:
    """`end_tension`, and the whole mooring, from the force across one span.

    `along` is a force along the span, which one end takes. The lines' tops are at the surface, or at `height`.
    """
    span = s["width"]
    s.section("float.span", source="mechanics", basis="assumed")
    f = s.step("span_sag", given_or(s["sag"], s.coefficient("sag_ratio", "r_f", zero=False) * span), "f")
    parabola = force / 2 * sqrt(1 + (span / (4 * f)) ** 2)
    end = s.step("end_tension", parabola if along is None else parabola + along, "T_e", kind=k.FORCE)
    between = s.step("middle_pull", force if along is None else sqrt(force**2 + along**2), "T_i", kind=k.FORCE)
    declare_mooring(s, maximum(end, between), surface_level(s) if height is None else height)


def declare_buoyancy(s: Sheet, hanging: Expr, *, afloat: Expr | None = None) -> None:
    """`float_load`, where `hanging` is all that hangs from the floats in water, per length: sinkers, sheet, fouling."""
    s.section("float.buoyancy", source="mechanics", basis="assumed")
    lines = s.coefficient("lines_per_span", "n_m") * s["downward_pull"] / s["width"]
    by_lines = lines if afloat is None else where(afloat, lines, 0)
    pulled = s.step("line_load", by_lines, "w_l", kind=k.FORCE_PER_LENGTH)
    own = where(given("fouling"), s["float_weight"] + s["float_fouling"], s["float_weight"])
    suspended = s.step("suspended_weight", hanging, "w_h", kind=k.FORCE_PER_LENGTH)
    dead = s.step("dead_load", own + suspended, "w_d", kind=k.FORCE_PER_LENGTH)
    load = s.step("float_load", dead + pulled, "w_t", kind=k.FORCE_PER_LENGTH)
    s.step("reserve_buoyancy", s["float_buoyancy_full"] - load, "b_r", kind=k.FORCE_PER_LENGTH)
    s.results("reserve_buoyancy")
