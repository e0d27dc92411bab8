"""What a curtain and a net share: a sheet that hangs from a line of floats, in spans between anchor lines.

Loads are per length of span. An element's `declare` calls `declare_float`, works out its sheet's load,
and calls those of span.py. It declares `horizontal_force`, `effective_height` and
`covered_height`, which the check `coverage` takes. Its ruleset includes float-line.yaml and mooring.yaml.
"""

import math
from collections.abc import Iterator
from typing import ClassVar, Literal, NamedTuple

from designcheck.elements.shared.mooring.fouling import Growth, declare_fouling
from designcheck.elements.shared.mooring.mooring import Moored
from designcheck.elements.shared.morison import drag
from designcheck.formula import (
    Expr,
    Sheet,
    constant,
    cos,
    given,
    minimum,
    pi,
    radians,
    root,
    sin,
    where,
)
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.reading.nodes import Map, Node, Pair
from designcheck.reading.specs import QuantitySpec
from designcheck.records.fields import choice, integer, part, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import MaybePart, MaybeQuantity, PerCase, Plain, Quantity, QuantityLike, ShortPart
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water

DENSEST_WATER = 1100 * 9.81  # N/m³
MOST_END_LINES = 6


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
class AnchorBuoy(Record):
    """A buoy at the top of each anchor line, which takes its downward pull. `buoyancy` is net of its own weight."""

    topic: ClassVar[str] = "float"
    buoyancy: Quantity = required(quantity(k.FORCE, "B_B0", within=(0, 1e8), usual=(20, 5e5)))
    area: MaybeQuantity = quantity(k.AREA, "A_B", within=(0, 1e4), usual=(0.01, 50))

    @classmethod
    def expand(cls, node: Node) -> Node:
        return Map((Pair("buoyancy", node.place, node),), node.place)


@record
class FloatLine(Moored):
    """`width` is one span, between anchor lines. `sinker_weight` is in water, per length of span.

    `end_lines` share the pull at each end of the run. With none, the ends are fixed to a structure.
    """

    topic: ClassVar[str] = "float"
    height: Quantity = required(quantity(k.LENGTH, "d", within=(0, 1000), usual=(0.05, 100)))
    width: Quantity = required(quantity(k.LENGTH, "l", within=(0, 1e5), usual=(0.1, 5000)))
    sinker_weight: MaybeQuantity = quantity(k.FORCE_PER_LENGTH, "W", zero=True, within=(0, 1e6), usual=(0.1, 5000))
    required_height: PerCase = quantity(k.LENGTH, "d_r", per_case=True, zero=True, usual=(0.01, 100))
    sag: MaybeQuantity = quantity(k.LENGTH, "f", usual=(0.005, 1000))
    float: MaybePart[Float] = part(Float)
    anchor_buoy: ShortPart[AnchorBuoy, QuantityLike] = part(AnchorBuoy, short=QuantitySpec(k.FORCE))
    lines: Plain[Literal["both_sides", "one_side"]] = choice(default="both_sides")
    end_lines: Plain[int] = integer("n_e", most=MOST_END_LINES, default=1)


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


def declare_directions(s: Sheet, element: type[FloatLine]) -> tuple[Expr, Expr]:
    """The directions of the current and of the waves from the normal, and whether each is known.

    One is known if it was typed for that load or for its load case. A bearing needs a `heading`.
    """
    theta, delta = Water.direction, Water.crossing_angle
    current, wave, sea = LoadCase.current, LoadCase.wave, LoadCase.sea
    s.section("float.directions", source="geometry")
    bearings = given(current.flows_to) | given(wave.comes_from) | given(sea.comes_from)
    placed = s.step("is_placed", given(element.heading) | ~bearings)
    of_current = given(current.direction) | given(current.flows_to)
    of_waves = given(wave.direction) | given(sea.direction) | given(wave.comes_from) | given(sea.comes_from)
    s.step("flow_is_directed", placed & (of_current | given(LoadCase.direction)))
    s.step("wave_is_directed", placed & (of_waves | given(LoadCase.direction)))
    return where(given(delta), theta + delta, theta), theta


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
    air, CD = (
        s.coefficient("air_density", "ρ_air", k.DENSITY, usual=(1, 1.5)),
        s.coefficient("CD_wind", "C_Da", usual=(0.3, 5)),
    )
    blows = given(V) & floats.given if afloat is None else given(V) & floats.given & afloat
    return s.step("wind_load", where(blows, 0.5 * air * CD * freeboard * V**2, 0), "w_a", kind=k.FORCE_PER_LENGTH)
