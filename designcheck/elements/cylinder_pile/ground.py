"""A pile in the ground: scour, Chang's elastic pile, and Broms's short pile."""

from typing import TYPE_CHECKING

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.formula import (
    Sheet,
    atan,
    constant,
    exp,
    given,
    given_or,
    maximum,
    minimum,
    radians,
    root,
    sin,
    sqrt,
    where,
)
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import crest_velocity
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


def declare_ground(s: Sheet, pile: "type[CylinderPile]") -> None:
    T, U, waves = Waves.period, LoadCase.current.speed, Waves.present
    D = pile.diameter
    s.section("pile.ground", source="practice", basis="assumed")
    full = s.coefficient("scour_ratio", "r_S", usual=(0.5, 3)) * D
    ub = s.step("bed_velocity", crest_velocity(s, constant("0 m")), "u_b", source="mechanics", basis="")
    KC = s.step("bed_KC", ub * T / D, "KC_b", source="morison", basis="")
    flowing = s.step("flowing", given(LoadCase.current) & (U > 0))
    # A hole outlasts the flow that dug it, so a tide's scour is still there in a storm with no current.
    deepest = s.method("scour_method", "deepest", "load_case").is_("deepest")
    worked_out = where(deepest | flowing, full, ~waves, 0, KC <= 6, 0, full * (1 - exp(-(0.03 * (KC - 6)))))
    s.step("scour", given_or(pile.scour_depth, worked_out), "S", kind=k.LENGTH)

    per_blow = s.coefficient("subgrade_per_blow", "k_N", k.UNIT_WEIGHT, zero=False)
    from_blows = per_blow * Site.seabed.soil.spt_n
    kh = s.step("subgrade_reaction", given_or(Site.seabed.soil.subgrade_reaction, from_blows), "k_h")
    s.step("soil_beta", (kh * D / (4 * s["rigidity"])) ** (1 / 4), "β_s", source="chang", basis="second-hand")


def declare_member_forces(s: Sheet) -> None:
    """The greatest shear and the greatest moment are taken together, and the impact with both."""
    F, M, S, beta, FI, struck = s.take("horizontal_force overturning_moment scour soil_beta equivalent_impact struck")
    s.section("pile.member_forces", source="chang", basis="second-hand")
    P = s.step("ground_force", F + where(struck, FI, 0), "P", **ASSUMED)
    M0 = s.step("ground_moment", M + where(struck, FI * s["impact_height"], 0) + P * S, "M_0", **ASSUMED)
    unloaded = s.step("unloaded", P <= 0)
    e = s.step("load_height", where(unloaded, 0, M0 / P), "e", source="mechanics", basis="")
    a = s.step("chang_ratio", 1 + 2 * beta * e, "a")
    zm = s.step("moment_depth", radians(atan(1 / a)) / beta, "z_m")
    greatest = s.step("design_moment", P / (2 * beta) * sqrt(a**2 + 1) * exp(-(beta * zm)), "M_max")
    above = s.step("shear_above", F + where(struck, s["impact_shear"], 0), "Q_0", **ASSUMED)
    # Below its peak the moment is Mmax·exp(−βx)·(cos βx + sin βx), whose slope is steepest at βx = π/4.
    below = s.step("shear_below", 0.6448 * beta * greatest, "Q_s", **ASSUMED)
    s.step("design_shear", maximum(above, below), "Q_max", **ASSUMED)


def declare_embedment(s: Sheet, pile: "type[CylinderPile]") -> None:
    D = pile.diameter
    S, P, e = s.take("scour ground_force load_height")
    soil = Site.seabed.soil
    weight, phi, cu = soil.submerged_unit_weight, soil.friction_angle, soil.cohesion
    s.section("pile.embedment_title", source="chang", basis="second-hand")
    # The pile as built is stiffer than the corroded one, and so needs more length.
    EI0 = s["pile_modulus"] * s["built_inertia"]
    beta = s.step("built_beta", (s["subgrade_reaction"] * D / (4 * EI0)) ** (1 / 4), "β_s0")
    chang = s.step("chang_length", s.coefficient("chang_factor", "r_C", usual=(2, 5)) / beta, "l_C")

    s.section("pile.embedment_title", source="broms", basis="assumed")
    Pu = s.step("broms_force", s.coefficient("broms_factor", "F_s", zero=False, usual=(1, 6)) * P, "P_u")
    Kp = s.step("passive_coefficient", (1 + sin(phi)) / (1 - sin(phi)), "K_p")
    l, area = s["sand_length"], 4 * Pu / (weight * D * Kp)
    longest = maximum(sqrt(area), (area * e) ** (1 / 3)) + D
    s.step("sand_length", root(l, 0.5 * weight * D * l**3 * Kp, Pu * (e + l), between=(0, longest)), "l_B")
    f = s.step("clay_depth", Pu / (9 * cu * D), "f")
    clay = s.step("clay_length", 1.5 * D + f + sqrt(Pu * (e + 1.5 * D + f / 2) / (2.25 * cu * D)), "l_B")
    broms = s.step("broms_length", where(Site.seabed.soil.kind.is_("clay"), clay, l), "l_B")
    s.step("required_embedment", maximum(chang, broms) + S, "l_req", **ASSUMED)


def declare_deflection(s: Sheet, pile: "type[CylinderPile]") -> None:
    """Each load bends the pile as if its moment came from a force at its upper end, which errs on the safe side."""
    top = pile.height
    P, e, beta, EI, S = s.take("ground_force load_height soil_beta rigidity scour")
    s.section("pile.deflection_title", source="chang", basis="second-hand")
    y0 = s.step("ground_movement", P * (1 + beta * e) / (2 * EI * beta**3), "y_0", kind=k.THICKNESS)
    turn = s.step("ground_rotation", P * (1 + 2 * beta * e) / (2 * EI * beta**2), "θ_0")
    l = s.step("standing_length", top + S, "l_s", source="geometry", basis="")
    crest = Water.depth + where(Waves.present, Waves.crest, 0)
    wet = minimum(where(s["struck"], maximum(crest, s["impact_top"]), crest), top) + S
    x = s.step("loaded_length", where(given(LoadCase.wind) | given(pile.top_load), l, wet), "l_q", **ASSUMED)
    bent = s.step(
        "bending_movement", s["ground_moment"] * x * (3 * l - x) / (6 * EI), "y_b", kind=k.THICKNESS, **ASSUMED
    )
    s.step("top_deflection", y0 + turn * l + bent, "y", kind=k.THICKNESS, **ASSUMED)
