"""A breaking wave's impact on a pile, by Goda, by Sawaragi and Nochino, or by Wienke and Oumeraci."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.formula import Expr, Sheet, constant, given, given_or, maximum, pi, tan, undefined, where
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile

_PAPER: dict[str, Any] = {"source": "sawaragi", "basis": "published"}
_GODA: dict[str, Any] = {"source": "pile.source.goda", "basis": "published"}
_MODEL: dict[str, Any] = {"source": "pile.own_model", "basis": ""}
_WIENKE: dict[str, Any] = {"source": "wienke", "basis": "second-hand"}


def declare_impact(s: Sheet, pile: "type[CylinderPile]") -> None:
    """`impact` says whether a wave breaks on the pile, and `struck` whether the pile reaches up to its front."""
    h, rho, theta = Water.depth, Site.water_density, LoadCase.breaking.front_angle
    top = pile.height
    s.section("pile.impact_title", **_GODA)
    D = s.step("struck_diameter", s["loaded_diameter"], "D_e", label="loaded_diameter", source="geometry", basis="")
    impact = s.step(
        "impact", Waves.present & (given(LoadCase.breaking) | (given(LoadCase.sea) & Waves.near_breaking)), **ASSUMED
    )
    model = s.method("impact_model", "goda", "sawaragi", "wienke")
    C = s.step("front_speed", given_or(LoadCase.breaking.celerity, Waves.celerity), "C", **ASSUMED)
    eta = s.step("front_height", given_or(LoadCase.breaking.crest_height, Waves.crest), "η", **ASSUMED)
    solved = where(Waves.theory.is_("stream"), Waves.crest, maximum(Waves.crest, s["stream_crest"]))
    s.step(
        "highest_crest", where(given(LoadCase.breaking.crest_height), maximum(solved, eta), solved), "η_max", **ASSUMED
    )
    default = s.coefficient("curling_factor", "λ", zero=False, within=(0, 1), usual=(0.1, 1))
    curl = s.step("curling", given_or(LoadCase.breaking.curling_factor, default), "λ", **ASSUMED)
    clear = s.step("clears_crest", ~given(top) | (top >= h + eta), **ASSUMED)
    upper = s.step("impact_top", where(clear, h + eta, top), "z_t", source="geometry", basis="")
    # A crest that passes over the pile is not its worst: a lower one strikes the top in full.
    lower = s.step("lower_band", curl * maximum(top - h, 0), "δ_I", label="impact_band", **ASSUMED)
    reached = maximum(top - (h + eta - curl * eta), 0)
    typed = s.step("crest_as_typed", given(LoadCase.breaking.crest_height))
    delta = s.step("impact_band", where(clear, curl * eta, typed, reached, lower), "δ_I")
    s.step("impact_height", upper - delta / 2, "z_I", source="geometry", basis="")
    # A front whose height could not be worked out is not taken to miss.
    struck = s.step("struck", impact & ~(delta <= 0), **ASSUMED)
    tau = s.step("impact_time", D / (2 * C), "τ")
    qG = s.step("goda_line_load", pi / 2 * rho * C**2 * D, "q_G")
    FG = s.step("goda_force", qG * delta, "F_G")

    wienke = model.is_("wienke")
    Cs = s.coefficient("slamming_coefficient", "C_s", usual=(1, 10))
    qW = s.step("wienke_line_load", 0.5 * rho * Cs * C**2 * D, "q_W", **_WIENKE)
    FW = s.step("wienke_force", qW * delta, "F_I", label="impact_force", **_WIENKE)
    TW = s.step("wienke_duration", 13 * tau / 32, "T_I", label="impact_duration", **_WIENKE)

    inclined = s.step("inclined", model.is_("sawaragi") & given(theta) & (theta < constant("90 deg")), **_PAPER)
    beta = s.step("beta", C * tau * tan(theta) / delta, "β", **_PAPER)
    FS = s.step("sawaragi_force", _peak(beta) * FG, "F_I", label="impact_force", **_PAPER)
    rise = s.step("sawaragi_rise", where(beta >= 1, tau / beta, tau), "t_r", label="rise_time", **_PAPER)
    TS = s.step("sawaragi_duration", tau * (1 + 1 / beta), "T_I", label="impact_duration", **_PAPER)

    s.step("impact_force", where(~impact, undefined, ~struck, 0, wienke, FW, inclined, FS, FG), "F_I", **_MODEL)
    s.step("rise_time", where(~struck, undefined, inclined, rise, 0), "t_r", kind=k.TIME, **_MODEL)
    s.step("impact_duration", where(~struck, undefined, wienke, TW, inclined, TS, tau), "T_I", **_MODEL)

    strip = s.step("strip", given_or(pile.strip_height, pile.diameter / 6), "δ_loc", **_PAPER)
    local_beta = s.step("local_beta", C * tau * tan(theta) / strip, "β_loc", **_PAPER)
    qS = s.step("sawaragi_line_load", _peak(local_beta) * qG, "q_loc", **_PAPER)
    q = s.step("local_line_load", where(wienke, qW, inclined, qS, qG), "q_loc", **_MODEL)
    s.step("local_force", where(struck, q * strip, undefined), "F_loc", **_PAPER)
    s.step(
        "measured_local_force",
        s.coefficient("measured_peak_ratio", "r_m", usual=(0.1, 2)) * qG * strip,
        "F_meas",
        **_PAPER,
    )


def _peak(beta: Expr) -> Expr:
    """Sawaragi and Nochino's peak over Goda's."""
    return where(beta >= 1, 1 - 1 / (2 * beta), beta / 2)
