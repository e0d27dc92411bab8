"""A pile's natural period, and how much of an impact it feels."""

from typing import TYPE_CHECKING

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.formula import Sheet, given, given_or, maximum, pi, undefined, where
from designcheck.mechanics.cantilever import bending_modes, impact_response, wave_response
from designcheck.reading import kinds as k
from designcheck.sea.site import Site
from designcheck.sea.steps import Waves

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


def declare_response(s: Sheet, pile: "type[CylinderPile]") -> None:
    rho = Site.water_density
    D = pile.diameter
    De, Di, S, struck = s.take("loaded_diameter inner_diameter scour struck")
    s.section("pile.response", **ASSUMED)
    on_springs, EI = s.take("on_springs rigidity")
    virtual = where(on_springs, s["spring_fixity"] - pile.height, S + 1 / s["soil_beta"])
    below = s.step("fixed_depth", virtual, "z_f", source="ground.own_method", basis="")
    length = s.step("free_length", pile.height + below, "l_c")
    added = s.coefficient("CA", "C_A", usual=(0.3, 3)) * rho * pi * De**2 / 4
    growth = s.coefficient("growth_density", "ρ_g", k.DENSITY, usual=(900, 2500)) * pi * (De**2 - D**2) / 4
    inputs = {
        "length": length,
        "rigidity": where(on_springs, s["spring_softening"] * EI, EI),
        "own_mass": s["pile_mass"],
        "inner_mass": s.step("inner_mass", rho * pi * Di**2 / 4, "m_i"),
        "outer_mass": s.step("outer_mass", added + where(given(pile.marine_growth), growth, 0), "m_a"),
        "bed": below - S,
        "water": below + s["wet_length"],
        "top_mass": s.step("swaying_mass", given_or(pile.top_mass, 0), "m_t", kind=k.MASS, auxiliary=True),
        "fixed_head": s["fixed_head"],
    }
    modes = s.solve("bending_modes", bending_modes, inputs)
    Tn = s.output("natural_period", modes, k.TIME, "T_n", key="period")
    U = s["current_velocity"]
    s.step("reduced_velocity", U * Tn / D, "V_r")
    damping = s.coefficient("damping_ratio", "ζ", within=(0, 0.9), usual=(0.001, 0.1))
    inputs = {"load": s["morison_load"], "period_ratio": Tn / Waves.period, "damping": damping}
    s.output("passing_wave_factor", s.solve("wave_response", wave_response, inputs), k.NUMBER, "K_pw", key="factor")

    inputs = {
        "modes": modes,
        "model": where(s["inclined"] | ~s["impact_model"].is_("sawaragi"), s["impact_model"], "goda"),
        "beta": where(s["inclined"], s["beta"], 0),
        "tau": s["impact_time"],
        "top": below + s["impact_top"],
        "thickness": s["impact_band"],
        "damping": damping,
    }
    solved = s.solve("impact_response", impact_response, inputs)
    first = s.output("first_mode_factor", solved, k.NUMBER, "K_1", key="first_mode", label="dynamic_factor")
    K1 = s.step("dynamic_factor", where(struck, first, undefined), "K_1")
    KM = s.output("modal_moment_factor", solved, k.NUMBER, "K_M", key="moment")
    KQ = s.output("modal_shear_factor", solved, k.NUMBER, "K_Q", key="shear")
    F = s["impact_force"]
    s.step("equivalent_impact", maximum(K1, KM) * F, "F_Ie")
    s.step("impact_shear", maximum(K1, KM, KQ) * F, "Q_I")
