"""A pile's cross-section, as built and corroded, and its material."""

from typing import TYPE_CHECKING

from designcheck.elements.shared.steel import SteelTerms
from designcheck.formula import Expr, Sheet, given, given_or, maximum, pi, undefined, where
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


def declare_section(s: Sheet, pile: "type[CylinderPile]") -> None:
    """Steel is a tube. Another material is solid unless it has a wall. Corrosion takes from the outside."""
    D, t, material, growth = pile.diameter, pile.wall_thickness, pile.material, pile.marine_growth
    s.section("pile.section", source="geometry")
    s.step("loaded_diameter", where(given(growth), D + 2 * growth, D), "D_e")
    s.coefficient("unknown_growth", "t_g0", k.THICKNESS, usual=(0.02, 0.5))
    other = s.step("other_material", given(material) & ~SteelTerms.applies)
    solid = s.step("solid", where(given(t), t >= D / 2, other))
    rate, life = pile.corrosion_rate, given_or(pile.design_life, Site.service_life)
    s.require(~given(rate) | given(pile.design_life) | given(Site.service_life), "rate_needs_life", at=rate)
    worn = where(given(rate), rate * life, 0)
    c = s.step("corrosion", given_or(pile.corrosion_allowance, worn), "Δt", kind=k.THICKNESS)
    corroded = (pile.corrosion_allowance, pile.corrosion_rate)
    s.require(c < given_or(t, D / 2), "corroded_through", at=corroded)
    Do = s.step("corroded_diameter", D - 2 * c, "D_o")
    Di = s.step("inner_diameter", where(solid, 0, maximum(D - 2 * t, 0)), "D_i", kind=k.LENGTH)
    s.step("corroded_wall", t - c, "t_c", kind=k.THICKNESS)
    s.step("built_area", pi * (D**2 - Di**2) / 4, "A_0", kind=k.SECTION_AREA)
    s.step("built_inertia", pi * (D**4 - Di**4) / 64, "I_0")
    s.step("section_area", pi * (Do**2 - Di**2) / 4, "A", kind=k.SECTION_AREA)
    I = s.step("section_inertia", pi * (Do**4 - Di**4) / 64, "I")
    s.step("section_modulus", 2 * I / Do, "Z", kind=k.SECTION_MODULUS)

    s.section("pile.material")
    E = s.step("pile_modulus", own_or_steel(s, pile.elastic_modulus, SteelTerms.modulus), "E", kind=k.STRESS)
    density = s.step("pile_density", own_or_steel(s, pile.density, SteelTerms.density), "ρ_s")
    s.step("rigidity", E * I, "EI", source="mechanics")
    s.step("pile_mass", density * s["built_area"], "m_p", source="mechanics")


def own_or_steel(s: Sheet, own: Expr, of_steel: Expr) -> Expr:
    """A property as it was given, which another material must have, or else the steel grade's."""
    return where(given(own) | s["other_material"], own, SteelTerms.applies, of_steel, undefined)
