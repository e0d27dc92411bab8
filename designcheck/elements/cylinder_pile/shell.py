"""The wall of a tube under a breaking wave's local load."""

from typing import TYPE_CHECKING

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.formula import Sheet, maximum, minimum, pi, sqrt, where
from designcheck.mechanics.impact import ring_response
from designcheck.reading import kinds as k

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


def declare_shell(s: Sheet, pile: "type[CylinderPile]") -> None:
    """A ring under a sudden line load, held by shear flow. The shell above and below the struck band helps it."""
    top = pile.height
    Do, t, q, model = s.take("corroded_diameter corroded_wall local_line_load impact_model")
    s.section("pile.shell", **ASSUMED)
    R = s.step("ring_radius", (Do - t) / 2, "R")
    band = s.step("ring_band", maximum(s["impact_band"], s["strip"]), "δ_r")
    # A short band dents the wall near itself, so less of the shell helps.
    spread = s.step(
        "ring_spread",
        s.coefficient("ring_spread_factor", "r_b", usual=(0.1, 1)) * minimum(R, band / 1.5) * sqrt(R / t),
        "b",
    )
    width = s.step("ring_width", band + spread + minimum(spread, top - s["impact_top"]), "b_e")

    # A thin ring's oval mode, in plane strain with a Poisson's ratio of 0.3.
    Tr = s.step("ring_period", 7.738 * R**2 / t * sqrt(s["pile_density"] / s["pile_modulus"]), "T_r")
    # An inclined front strikes each slice with Goda's pulse.
    inputs = {"model": where(model.is_("wienke"), model, "goda"), "tau": s["impact_time"], "period": Tr}
    K = s.output("ring_dynamic_factor", s.solve("ring_response", ring_response, inputs), k.NUMBER, "K_r", key="factor")
    M = s.step("ring_moment", 3 * K * q * band * R / (4 * pi), "M_r")
    s.step("ring_stress", 6 * M / (width * t**2), "σ_r", kind=k.STRESS)
