"""The stresses in a pile's corroded section."""

from typing import TYPE_CHECKING

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.elements.cylinder_pile.section import own_or_steel
from designcheck.elements.shared.steel import SteelTerms, allowable_compression, declare_steel
from designcheck.formula import Sheet, given, maximum, pi, sqrt, where
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


def declare_stresses(s: Sheet, pile: "type[CylinderPile]") -> None:
    """`combined_stress` is within the allowable bending stress when the axial and bending ratios add to at most 1."""
    g = Site.gravity
    A, I, Do, Di = s.take("section_area section_inertia corroded_diameter inner_diameter")
    declare_steel(s, pile.material)
    s.section("pile.stresses", source="mechanics")
    s.step("basic_bending", own_or_steel(s, pile.allowable_bending, SteelTerms.bending), "σ_ba", kind=k.STRESS)
    s.step("basic_shear", own_or_steel(s, pile.allowable_shear, SteelTerms.shear), "τ_a", kind=k.STRESS)
    increase = s.coefficient("other_short_term", "r_st", zero=False, usual=(1, 2))
    s.step("short_term_increase", where(SteelTerms.applies, SteelTerms.short_term, increase), "r_st")
    above = s["pile_mass"] * (pile.height + s["scour"] + s["moment_depth"])
    top = s["top_force"]
    N = s.step("axial_force", maximum(above * g + top, 0), "N_d")
    axial = s.step("axial_stress", N / A, "σ_c", kind=k.STRESS)
    bending = s.step("bending_stress", s["design_moment"] / s["section_modulus"], "σ_b", kind=k.STRESS)
    factor = s.coefficient("buckling_length_factor", "K_e", zero=False, usual=(0.5, 3))
    held = s.coefficient("fixed_buckling_factor", "K_ef", zero=False, usual=(1, 3))
    x = s.step("slenderness", where(s["fixed_head"], held, factor) * s["free_length"] / sqrt(I / A), "x", **ASSUMED)

    own, other = pile.allowable_compression, s["other_material"]
    euler = pi**2 * s["pile_modulus"] / (s.coefficient("buckling_factor", "ν_b", zero=False, usual=(1, 10)) * x**2)
    rankine = s.step("rankine_compression", 1 / (1 / own + 1 / euler), "σ_ca", kind=k.STRESS, **ASSUMED)
    curve = s.step(
        "steel_compression", allowable_compression(x), "σ_ca", kind=k.STRESS, source="manual", basis="second-hand"
    )
    allowed = s.step("basic_compression", where(given(own) | other, rankine, curve), "σ_ca", kind=k.STRESS)
    in_proportion = axial * (s["basic_bending"] / allowed)
    tension = s.step("tensile_stress", -top / A, "σ_t", kind=k.STRESS)
    combined = where(top < 0, bending + maximum(in_proportion, tension), bending + in_proportion)
    s.step("combined_stress", combined, "σ", kind=k.STRESS, source="manual", basis="second-hand")

    shape = s.step("shear_shape", 4 * (Do**2 + Do * Di + Di**2) / (3 * (Do**2 + Di**2)), "κ")
    s.step("shear_stress", shape * s["design_shear"] / A, "τ_max", kind=k.STRESS)
    s.step("wall_slenderness", Do / s["corroded_wall"], "D/t", source="geometry")
