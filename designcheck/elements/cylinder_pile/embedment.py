"""The embedment that a pile needs: Chang's length, and the length at which the soil gives way."""

from typing import TYPE_CHECKING

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.elements.cylinder_pile.springs import CURVES
from designcheck.formula import Expr, Sheet, maximum, root, sin, sqrt, undefined, where
from designcheck.mechanics.soil_springs import holding_length
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


def declare_embedment(s: Sheet, pile: "type[CylinderPile]") -> None:
    """Broms's formulas are for one soil. In layers, the p-y curves' lasting resistance takes their place."""
    P, M0, on_springs = s.take("ground_force ground_moment on_springs")
    s.section("ground.embedment_title", source="broms", basis="assumed")
    factor = s.coefficient("broms_factor", "F_s", zero=False, usual=(1, 6))
    Pu = s.step("broms_force", factor * P, "P_u")
    broms = _declare_broms(
        s,
        pile.diameter,
        Pu,
        s.step("broms_moment", factor * maximum(s["bed_moment"], 0), "M_B", label="holding_moment"),
    )

    s.section("ground.embedment_title", **CURVES)
    fixed, leaning = s["fixed_head"], s["leaning_force"] * s["top_deflection"]
    Mu = s.step("holding_moment", factor * where(s["soil_gives_way"], M0, M0 + leaning), "M_u")
    inputs = {"springs": s["soil_springs"], "force": Pu, "moment": where(fixed, 0, Mu), "fixed": fixed}
    held = s.output("holding_length", s.solve("holding", holding_length, inputs), k.LENGTH, "l_u", key="length")
    chang, S = s.take("chang_length scour")
    needed = where(on_springs, held + S, s["uniform_soil"], maximum(chang, broms) + S, maximum(chang, held) + S)
    s.step("required_embedment", needed, "l_req", **ASSUMED)


def _declare_broms(s: Sheet, D: Expr, Pu: Expr, Mu: Expr) -> Expr:
    soil = Site.seabed.soil
    weight, phi, cu = soil.submerged_unit_weight, soil.friction_angle, soil.cohesion
    Kp = s.step("passive_coefficient", (1 + sin(phi)) / (1 - sin(phi)), "K_p")
    l, passive = s["sand_length"], weight * D * Kp
    longest = maximum(sqrt(4 * Pu / passive), (4 * Mu / passive) ** (1 / 3)) + D
    s.step("sand_length", root(l, 0.5 * weight * D * l**3 * Kp, Mu + Pu * l, between=(0, longest)), "l_B")
    f = s.step("clay_depth", Pu / (9 * cu * D), "f")
    clay = s.step("clay_length", 1.5 * D + f + sqrt((Mu + Pu * (1.5 * D + f / 2)) / (2.25 * cu * D)), "l_B")
    return s.step("broms_length", where(~s["uniform_soil"], undefined, soil.kind.is_("clay"), clay, l), "l_B")
