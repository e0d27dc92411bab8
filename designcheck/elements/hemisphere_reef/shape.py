"""The shape, weight and base of a dome: a hemisphere, or half a spheroid, with holes and marine growth."""

from functools import partial
from typing import TYPE_CHECKING, Any

from designcheck.elements.shared.mooring.fouling import Growth
from designcheck.elements.shared.reef import base_pressure
from designcheck.elements.shared.reef.body import ReefBody, declare_weight
from designcheck.elements.shared.reef.ground import ring_footing
from designcheck.elements.shared.reef.stability import Heaviest
from designcheck.formula import Expr, Sheet, given, given_or, maximum, minimum, pi, root, where
from designcheck.reading import kinds as k

if TYPE_CHECKING:
    from designcheck.elements.hemisphere_reef.element import HemisphereReef

_PAPER: dict[str, Any] = {"source": "mizuno", "basis": "published"}
_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_shape(s: Sheet, dome: "type[HemisphereReef]", growth: Growth) -> tuple[ReefBody, Heaviest]:
    t, mass, density = dome.wall_thickness, dome.mass, dome.density
    s.section("reef.shape", source="geometry")
    Ro = s.step("outer_radius", dome.diameter / 2, "R_o")
    Ho = s.step("outer_height", given_or(dome.height, Ro), "H_o")
    spheroid = s.step("is_spheroid", given(dome.height) & (abs(Ho - Ro) > 0.001 * Ro))
    holed = s.step("has_holes", given(dome.open_fraction) & (dome.open_fraction > 0))

    def less_holes(whole: Expr) -> Expr:
        return where(holed, (1 - dome.open_fraction) * whole, whole)

    # A mass with no wall gives the wall. The hollow is a spheroid whose radius and height are each less by that.
    wall, solid = s["wall_from_mass"], less_holes(2 * pi * Ro**2 * Ho / 3)
    hollow = s.step("hollow_share", maximum(1 - mass / (density * solid), 0), "r_v")
    found = root(wall, (1 - wall / Ro) ** 2 * (1 - wall / Ho), hollow, between=(0 * Ro, minimum(Ro, Ho)))
    s.step("wall_from_mass", found, "t", kind=k.LENGTH)
    from_mass = where(spheroid, Ro - wall, Ro * hollow ** (1 / 3))
    Ri = s.step("inner_radius", where(given(mass) & ~given(t), from_mass, maximum(Ro - t, 0)), "R_i")
    Hi = s.step("inner_height", where(spheroid, maximum(Ho - (Ro - Ri), 0), Ri), "H_i")
    shell = where(spheroid, 2 * pi * (Ro**2 * Ho - Ri**2 * Hi) / 3, 2 * pi * (Ro**3 - Ri**3) / 3)
    s.step("implied_holes", 1 - mass / (density * shell), "r_o′", auxiliary=True)
    shell = s.step("shell_volume", less_holes(shell), "V_s")
    volume = s.step("material_volume", where(given(mass), mass / density, shell), "V_s")
    M = s.step("reef_mass", where(given(mass), mass, density * volume), "M")
    W = declare_weight(s, M, volume)
    of_spheroid = 3 * ((Ro * Ho) ** 2 - (Ri * Hi) ** 2) / (8 * (Ro**2 * Ho - Ri**2 * Hi))
    dW = s.step("weight_height", where(spheroid, of_spheroid, 3 * (Ro**4 - Ri**4) / (8 * (Ro**3 - Ri**3))), "d_W")
    s.require(mass <= 1.02 * density * where(given(t), shell, solid), "heavier_than_shell", at=dome.mass)

    ring = pi * (Ro**2 - Ri**2)
    Ab = s.step("bearing_area", less_holes(ring), "A_b")
    arm, Ap = s.step("tipping_arm", Ro, "l_a"), s.step("landing_area", pi * Ro**2, "A_p")
    fouled = given(dome.fouling)
    # Both faces, each at most that of the sphere round it.
    surface = s.step("member_surface", 2 * pi * (Ro * maximum(Ro, Ho) + Ri * maximum(Ri, Hi)), "A_f", **_OURS)
    heaviest = s.step("heaviest_weight", W + growth.weight * surface, "W_max", kind=k.FORCE, **_OURS)

    D = s.step("reef_width", where(fouled, dome.diameter + 2 * growth.thickness, dome.diameter), "D")
    top = s.step("reef_height", where(fouled, Ho + growth.thickness, Ho), "H_r")
    A = s.step("frontal_area", where(spheroid, pi * D * top / 4, pi * D**2 / 8), "A", **_PAPER)
    V = s.step("displaced_volume", where(spheroid, pi * D**2 * top / 6, pi * D**3 / 12), "V", **_PAPER)
    dF = s.step("force_height", where(spheroid, 4 * top / (3 * pi), 2 * D / (3 * pi)), "d_F")
    # Lift acts on the plan, which a lower dome keeps.
    s.step("lift_area", where(spheroid & (Ho < Ro), pi * D**2 / 8, A), "A_L", **_OURS)

    base, footing, known = partial(base_pressure.ring, Ro, Ri, ring), ring_footing(s, Ro, Ri, Ab), given(dome.diameter)
    return ReefBody(top, A, dF, V, volume, M, W, dW, arm, footing, Ap, base, known, known), Heaviest(fouled, heaviest)
