"""What a curtain and a net share: a sheet that hangs from a line of floats, in spans between anchor lines.

Loads are per length of span. An element's `declare` calls `declare_float`, works out its sheet's load,
and calls `declare_span` and `declare_buoyancy`. It declares `horizontal_force`, `effective_height` and
`covered_height`, which the check `coverage` takes. Its ruleset includes float-line.yaml and mooring.yaml.
"""

import math
from collections.abc import Iterator
from typing import ClassVar, NamedTuple

from designcheck.elements.shared.mooring.fouling import Growth, declare_fouling
from designcheck.elements.shared.mooring.mooring import LineForces, Moored, declare_mooring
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
from designcheck.records.fields import part, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import MaybePart, MaybeQuantity, PerCase, Quantity
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

DENSEST_WATER = 1100 * 9.81  # N/m³


@record
class Float(Record):
    """A row of round floats. `mass` is in air. `buoyancy` is a maker's figure, net of the floats' own weight."""

    topic: ClassVar[str] = "float"
    diameter: Quantity = required(quantity(k.LENGTH, "D_f", within=(0, 20), usual=(0.01, 3)))
    mass: MaybeQuantity = quantity(k.MASS_PER_LENGTH, "m_f", zero=True, usual=(0.001, 900))
    buoyancy: MaybeQuantity = quantity(k.FORCE_PER_LENGTH, "b_f", usual=(0.5, 7e4))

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
    height: Quantity = required(quantity(k.LENGTH, "d", within=(0, 1000), usual=(0.05, 100)))
    width: Quantity = required(quantity(k.LENGTH, "l", within=(0, 1e5), usual=(0.1, 5000)))
    sinker_weight: MaybeQuantity = quantity(k.FORCE_PER_LENGTH, "W", zero=True, within=(0, 1e6), usual=(0.1, 5000))
    required_height: PerCase = quantity(k.LENGTH, "d_r", per_case=True, zero=True, usual=(0.01, 100))
    sag: MaybeQuantity = quantity(k.LENGTH, "f", usual=(0.005, 1000))
    float: MaybePart[Float] = part(Float)


class Floats(NamedTuple):
    """The floats, per length of span. `depth` is what meets the flow."""

    growth: Growth
    displacement: Expr
    buoyancy: Expr
    weight: Expr
    fouling: Expr
    depth: Expr
    CD: Expr
    given: Expr

    def drag(self, s: Sheet, speed: Expr) -> Expr:
        """The drag at a speed across the floats. They may be pulled under, so it acts on all their depth."""
        return where(self.given, drag(s, self.CD, self.depth, speed), 0)


class Span(NamedTuple):
    end_tension: Expr
    line: LineForces


def declare_float(s: Sheet, element: type[FloatLine]) -> Floats:
    growth = declare_fouling(s, element.fouling)
    D, mass, net = element.float.diameter, element.float.mass, element.float.buoyancy
    t, q = growth.thickness, growth.weight
    rho, g = Site.water_density, Site.gravity
    s.section("float.title", source="mechanics")
    displaced = s.step("float_displacement", rho * g * pi * D**2 / 4, "b_0", kind=k.FORCE_PER_LENGTH)
    buoyancy = s.step("float_buoyancy_full", where(given(net), net, displaced), "b_f", kind=k.FORCE_PER_LENGTH)
    weight = s.step("float_weight", where(given(net), 0, mass * g), "w_f", kind=k.FORCE_PER_LENGTH)
    fouling = s.step("float_fouling", q * pi * D, "w_ff", kind=k.FORCE_PER_LENGTH, basis="assumed")
    depth = s.step("float_depth", where(given(element.fouling), D + 2 * t, D), "D_d", basis="assumed")
    CD = s.coefficient("CD_float", "C_Df", usual=(0.3, 5))
    return Floats(growth, displaced, buoyancy, weight, fouling, depth, CD, given(element.float))


def declare_wind(s: Sheet, element: type[FloatLine], floats: Floats, afloat: Expr | None = None) -> Expr:
    """The wind's load per length, square on to the freeboard that the floats have with only their sinkers to carry."""
    D, mass, W, V = element.float.diameter, element.float.mass, element.sinker_weight, LoadCase.wind
    alpha = s["float_wet_angle"]
    s.section("float.wind", source="mechanics", basis="assumed")
    carried = where(given(mass), W + floats.weight, W)
    share = s.step("float_immersion", minimum(carried / floats.displacement, 1), "r_i")
    segment = (radians(alpha) - sin(alpha) * cos(alpha)) / pi
    s.step("float_wet_angle", root(alpha, segment, share, between=(constant("0 deg"), constant("180 deg"))), "α")
    freeboard = s.step("freeboard", D * (1 + cos(alpha)) / 2, "h_f", source="geometry", basis="")
    air, CD = s.coefficient("air_density", "ρ_air", k.DENSITY, usual=(1, 1.5)), s.coefficient("CD_wind", "C_Da")
    blows = given(V) & floats.given if afloat is None else given(V) & floats.given & afloat
    return s.step("wind_load", where(blows, 0.5 * air * CD * freeboard * V**2, 0), "w_a", kind=k.FORCE_PER_LENGTH)


def surface_level() -> Expr:
    """The floats' greatest height above the bed: they ride on the crest."""
    return where(Waves.present, Water.depth + Waves.crest, Water.depth)


def declare_span(
    s: Sheet, element: type[FloatLine], force: Expr, *, along: Expr | None = None, height: Expr | None = None
) -> Span:
    """The tension at a span's end, and the whole mooring, from the force across one span.

    `along` is a force along the span, which one end takes. The lines' tops are at the surface, or at `height`.
    """
    span = element.width
    s.section("float.span", source="mechanics", basis="assumed")
    f = s.step("span_sag", given_or(element.sag, s.coefficient("sag_ratio", "r_f", zero=False) * span), "f")
    parabola = force / 2 * sqrt(1 + (span / (4 * f)) ** 2)
    end = s.step("end_tension", parabola if along is None else parabola + along, "T_e", kind=k.FORCE)
    between = s.step("middle_pull", force if along is None else sqrt(force**2 + along**2), "T_i", kind=k.FORCE)
    top = surface_level() if height is None else height
    return Span(end, declare_mooring(s, element.mooring, maximum(end, between), top))


def declare_buoyancy(
    s: Sheet, element: type[FloatLine], floats: Floats, span: Span, hanging: Expr, *, afloat: Expr | None = None
) -> None:
    """`float_load`, where `hanging` is all that hangs from the floats in water, per length: sinkers, sheet, fouling."""
    s.section("float.buoyancy", source="mechanics", basis="assumed")
    lines = s.coefficient("lines_per_span", "n_m") * span.line.downward / element.width
    by_lines = lines if afloat is None else where(afloat, lines, 0)
    pulled = s.step("line_load", by_lines, "w_l", kind=k.FORCE_PER_LENGTH)
    own = where(given(element.fouling), floats.weight + floats.fouling, floats.weight)
    suspended = s.step("suspended_weight", hanging, "w_h", kind=k.FORCE_PER_LENGTH)
    dead = s.step("dead_load", own + suspended, "w_d", kind=k.FORCE_PER_LENGTH)
    load = s.step("float_load", dead + pulled, "w_t", kind=k.FORCE_PER_LENGTH)
    s.step("reserve_buoyancy", floats.buoyancy - load, "b_r", kind=k.FORCE_PER_LENGTH)
    s.results("reserve_buoyancy")
