"""A driven pile's axial capacity in compression and in tension, by the fisheries manual."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.elements.cylinder_pile.strata import PUNCHING_DEPTH, Stratum
from designcheck.formula import Expr, Sheet, given, given_or, minimum, pi, total, where
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile


def declare_axial(s: Sheet, pile: "type[CylinderPile]", strata: Sequence[Stratum]) -> None:
    """The forces on the soil include the pile's own weight in water."""
    g, A0, N = Site.gravity, s["built_area"], s["top_force"]
    s.section("ground.axial_title", source="mechanics")
    mass = s.step("steel_mass", s["pile_mass"] * (pile.height + pile.embedment), "m_s", kind=k.MASS)
    displaced = Site.water_density * A0 * (s["wet_length"] + pile.embedment)
    W = s.step("pile_weight", (mass - displaced) * g, "W_p")
    s.step("bearing_force", N + W, "N_b")
    s.step("pulled", (N < 0) & (s["bearing_force"] < 0))
    s.step("uplift_force", -N, "T_u")
    s.step("carries_load", given(pile.axial_load) | given(pile.top_mass) & (pile.top_mass > 0.25 * mass), **ASSUMED)

    s.section("ground.axial_title", source="manual", basis="second-hand")
    most = s.coefficient("blow_count_limit", "N_lim", zero=False, usual=(30, 60))
    shaft = _declare_shaft(s, pile, strata, most)
    tip = _declare_tip(s, pile, strata, most, shaft)
    s.step("axial_capacity", tip + shaft, "R_u")
    s.coefficient("bearing_factor", "F_b", zero=False, usual=(1.5, 4))
    factor = s.coefficient("pull_out_factor", "F_p", zero=False, usual=(2, 5))
    s.step("pull_out_capacity", W * s["section_area"] / A0 + shaft / factor, "R_t")


def _declare_shaft(s: Sheet, pile: "type[CylinderPile]", strata: Sequence[Stratum], most_blows: Expr) -> Expr:
    per_blow = s.coefficient("shaft_per_blow", "f_N", k.PRESSURE, usual=(500, 5000))
    most = s.coefficient("adhesion_limit", "f_lim", k.PRESSURE, usual=(2e4, 1.5e5))
    parts = []
    for layer in strata:
        c, N = layer.soil.cohesion, layer.soil.spt_n
        unit = where(layer.is_clay, minimum(c, most), per_blow * minimum(N, most_blows))
        friction = layer.step(s, "shaft_friction", where(layer.reached, unit, 0), "f_s", kind=k.PRESSURE)
        length = layer.step(s, "shaft_length", layer.between(s["scour"], pile.embedment), "l_sh", kind=k.LENGTH)
        parts.append(friction * length)
    return s.step("shaft_resistance", pi * pile.diameter * total(parts), "R_s")


def _declare_tip(s: Sheet, pile: "type[CylinderPile]", strata: Sequence[Stratum], most: Expr, shaft: Expr) -> Expr:
    D, tip, S = pile.diameter, pile.embedment, s["scour"]
    in_sand = s.coefficient("tip_per_blow", "q_N", k.PRESSURE, usual=(5e4, 4e5))
    in_clay = s.coefficient("clay_bearing_factor", "N_c", usual=(5, 9))

    def at_tip(value: Callable[[Stratum], Expr]) -> Expr:
        upper = (each for layer in strata if layer.bottom is not None for each in (tip <= layer.bottom, value(layer)))
        return where(*upper, value(strata[-1]))

    def blows(layer: Stratum) -> Expr:
        """A layer with no blow count adds none."""
        return where(given(layer.soil.spt_n), minimum(layer.soil.spt_n, most), 0)

    N1 = s.step("tip_blows", minimum(at_tip(lambda layer: layer.soil.spt_n), most), "N_tip")
    upper = where(tip - 4 * D > S, tip - 4 * D, S)
    N2 = s.step("mean_blows", total(blows(layer) * layer.between(upper, tip) for layer in strata) / (4 * D), "N_4D")
    pressure = at_tip(lambda layer: where(layer.is_clay, in_clay * layer.soil.cohesion, in_sand * (N1 + N2) / 2))
    q = s.step("tip_pressure", pressure, "q_p", kind=k.PRESSURE)
    closed = s.step("tip_resistance", q * pi * D**2 / 4, "R_p")

    # What the ruleset's bounds put in their place.
    s.section("ground.axial_title", **ASSUMED)
    s.step("open_tip_resistance", minimum(closed, q * s["built_area"] + shaft * s["inner_diameter"] / D), "R_po")

    def alone(layer: Stratum) -> Expr:
        return where(layer.is_clay, in_clay * given_or(layer.soil.cohesion, 0), in_sand * blows(layer))

    weakest = above = q
    for over, layer in pairwise(strata):
        assert layer.top is not None
        near = (tip <= layer.top) & (layer.top < tip + PUNCHING_DEPTH * D)
        weakest = layer.step(s, "weakest_pressure", where(near, minimum(weakest, alone(layer)), weakest), "q_w")
        entered = (layer.top < tip) & (tip < layer.top + D)
        above = layer.step(s, "pressure_above_tip", where(entered, minimum(above, alone(over)), above), "q_u")
    s.step("weakest_pressure", weakest, "q_w", kind=k.PRESSURE)
    s.step("pressure_above_tip", above, "q_u", kind=k.PRESSURE)
    return closed
