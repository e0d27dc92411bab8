"""A clump weight, a float or an instrument on a line. What is left out of its size follows from its weight."""

from typing import TYPE_CHECKING, NamedTuple

from designcheck.elements.shared.mooring.entry import Entry
from designcheck.formula import Expr, Sheet, given, given_or, maximum, pi, sqrt, where
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.shared.mooring.line import LineBody


class BodyTerms(NamedTuple):
    """`weight` is in water, and negative for a float. The drag areas include the coefficient."""

    weight: Expr
    fouling: Expr
    volume: Expr
    drag_area: Expr
    fouled_drag_area: Expr


def declare_body_coefficients(s: Sheet) -> None:
    s.section("mooring.bodies")
    s.coefficient("CD_body", "C_Db", usual=(0.3, 5))
    s.coefficient("line_float_density", "ρ_fl", k.DENSITY, within=(0, 950), usual=(20, 950))
    s.coefficient("line_weight_density", "ρ_cl", k.DENSITY, within=(1150, 23_000), usual=(1150, 8000))
    s.coefficient("body_area_ratio", "r_A", usual=(1, 5))


def declare_body(e: Entry, body: "type[LineBody]") -> BodyTerms:
    s, rho, g = e.s, Site.water_density, Site.gravity
    CD, light, heavy, t, q = s.take("CD_body line_float_density line_weight_density growth_thickness growth_weight")
    s.section("mooring.bodies", source="practice", basis="assumed")
    floats = given(body.buoyancy)
    W = e.step("body_weight", where(floats, -body.buoyancy, body.weight), "W_b", kind=k.FORCE)
    usual = where(floats, body.buoyancy / (g * (rho - light)), W / (g * (heavy - rho)))
    V = e.step("body_volume", where(given(body.mass), maximum(body.mass - W / g, 0) / rho, usual), "V_b", kind=k.VOLUME)
    A = e.step("body_area", given_or(body.area, s["body_area_ratio"] * V ** (2 / 3)), "A_b", kind=k.AREA)
    # It fouls as a sphere that shows this area would.
    fouling = e.step("body_fouling", 4 * A * q, "W_bf", kind=k.FORCE)
    fouled = e.step("body_fouled_area", (sqrt(A) + t * sqrt(pi)) ** 2, "A_bf", kind=k.AREA)
    return BodyTerms(W, fouling, V, CD * A, CD * where(given("fouling"), fouled, A))
