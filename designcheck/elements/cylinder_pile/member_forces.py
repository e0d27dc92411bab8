"""The load on a pile at the scoured bed, and its member forces by Chang's method or on p-y springs."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.elements.cylinder_pile.chang import PileForces
from designcheck.formula import Expr, Sheet, given, maximum, where
from designcheck.reading import kinds as k

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile

_IN_USE: dict[str, Any] = {"source": "ground.own_method", "basis": ""}


def declare_method(s: Sheet, pile: "type[CylinderPile]", no_subgrade: Expr) -> None:
    """Ground with no blow count has no β, so it is worked on p-y springs under either method."""
    s.section("ground.static_title", source="mechanics")
    method = s.method("soil_method", "chang", "p-y")
    s.step("on_springs", method.is_("p-y") | no_subgrade)
    s.step("fixed_head", pile.head.is_("fixed"))
    F, M, J, S, Mt = s.take("horizontal_force overturning_moment second_moment scour head_couple")
    s.step("static_moment", M + F * S, "M_s", auxiliary=True)
    lowered = J + 2 * S * where(given(pile.top_moment), M - Mt, M) + S**2 * F
    s.step("static_second_moment", lowered, "B_s", kind=k.RIGIDITY, auxiliary=True)


def declare_ground_load(s: Sheet) -> None:
    """The maximum shear and the maximum moment are taken together, and the impact with both."""
    F, M, J, FI, struck = s.take("horizontal_force static_moment static_second_moment equivalent_impact struck")
    lever = s["impact_height"] + s["scour"]
    s.section("ground.load_title", **ASSUMED)
    s.step("ground_force", where(struck, F + FI, F), "P")
    s.step("ground_moment", where(struck, M + FI * lever, M), "M_0")
    s.step("ground_second_moment", where(struck, J + FI * lever**2, J), "B_0", kind=k.RIGIDITY)
    s.step("shear_above", where(struck, F + s["impact_shear"], F), "Q_0")


def declare_member_forces(s: Sheet, by_chang: PileForces, on_springs: PileForces) -> None:
    """Above the ground the moment is greatest at one end, since all the loads act one way."""
    found = PileForces(*(where(s["on_springs"], *pair) for pair in zip(on_springs, by_chang, strict=True)))
    s.section("ground.member_forces", **_IN_USE)
    head = s.step("head_moment", found.head_moment, "M_h", label="chang_head_moment")
    s.step("moment_depth", found.moment_depth, "z_m")
    s.step("design_moment", where(s["fixed_head"], maximum(head, found.moment), found.moment), "M_max")
    below = s.step("shear_below", found.shear, "Q_s")
    s.step("design_shear", maximum(s["shear_above"], below), "Q_max", **ASSUMED)
    s.step("top_deflection", found.deflection, "y", kind=k.THICKNESS)
