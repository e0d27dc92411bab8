"""A member's stresses over the allowable ones.

The same formulas are worked out on arrays to find the governing member, and are then printed for that one.
"""

from collections.abc import Callable
from typing import Any

import attrs

from designcheck.elements.shared.concrete import ConcreteTerms, raised
from designcheck.elements.shared.steel import SteelTerms, allowable_compression
from designcheck.formula import Expr, Sheet, cos, maximum, minimum, sin, sqrt, where
from designcheck.reading import kinds as k

# What the analysis gives for the place that is checked. Tension is positive, and the rest are sizes.
_SHARED = {
    "axial_force": (k.FORCE, "N"),
    "moment_y": (k.MOMENT, "M_y"),
    "moment_z": (k.MOMENT, "M_z"),
    "shear_y": (k.FORCE, "S_y"),
    "shear_z": (k.FORCE, "S_z"),
    "torque": (k.MOMENT, "M_x"),
    "area": (k.SECTION_AREA, "A_m"),
    "modulus_y": (k.SECTION_MODULUS, "Z_y"),
    "modulus_z": (k.SECTION_MODULUS, "Z_z"),
    "shear_area_y": (k.SECTION_AREA, "A_sy"),
    "shear_area_z": (k.SECTION_AREA, "A_sz"),
    "torsion_modulus": (k.SECTION_MODULUS, "Z_t"),
    "is_round": (None, ""),
}
FACTS: dict[str, dict[str, tuple[k.Kind | None, str]]] = {
    "steel": _SHARED
    | {
        "buckling_length": (k.LENGTH, "l_k"),
        "gyration": (k.THICKNESS, "r"),
        "lateral_slenderness": (k.NUMBER, "λ_b"),
    },
    "reinforced": _SHARED
    | {
        "neutral_angle": (k.ANGLE, "ψ"),
        "neutral_offset": (k.THICKNESS, "e_n"),
        "compressed_depth": (k.THICKNESS, "x"),
        "bar_distance": (k.THICKNESS, "d_s"),
        "cracked_inertia": (k.SECOND_MOMENT, "I_n"),
        "has_stirrups": (None, ""),
        "core_width": (k.THICKNESS, "b_0"),
        "core_depth": (k.THICKNESS, "d_0"),
        "bars_area": (k.SECTION_AREA, "A_s"),
        "stirrup_area": (k.SECTION_AREA, "A_w"),
        "stirrup_spacing": (k.THICKNESS, "s"),
    },
    "plain": _SHARED,
}
_MANUAL: dict[str, Any] = {"source": "manual", "basis": "second-hand"}


@attrs.frozen
class MemberSteps:
    """The steps for one member. Their names are `key` between a prefix and a suffix."""

    s: Sheet
    short_term: Expr
    prefix: str = ""
    suffix: str = ""

    def name(self, key: str) -> str:
        return f"{self.prefix}{key}{self.suffix}"

    def take(self, keys: str) -> tuple[Expr, ...]:
        return tuple(self.s[self.name(key)] for key in keys.split())

    def step(self, key: str, formula: Expr, symbol: str = "", **about: Any) -> Expr:
        return self.s.step(self.name(key), formula, symbol, label=f"member.{key}", **about)

    def stress(self, key: str, formula: Expr, symbol: str, **about: Any) -> Expr:
        return self.step(key, formula, symbol, kind=k.STRESS, **about)

    def allowed(self, key: str, allowable: Expr, increase: Expr, symbol: str) -> Expr:
        return self.stress(key, raised(allowable, increase, self.short_term), symbol, **_MANUAL)


def _elastic_stresses(w: MemberSteps) -> tuple[Expr, Expr]:
    N, My, Mz, A, Zy, Zz, is_round = w.take("axial_force moment_y moment_z area modulus_y modulus_z is_round")
    bending = where(is_round, sqrt(My**2 + Mz**2) / Zy, My / Zy + Mz / Zz)
    return w.stress("axial_stress", N / A, "σ_n"), w.stress("bending_stress", bending, "σ_b")


def _shear_stress(w: MemberSteps) -> Expr:
    Sy, Sz, Mt, Ay, Az, Zt = w.take("shear_y shear_z torque shear_area_y shear_area_z torsion_modulus")
    return w.stress("shear_stress", sqrt((Sy / Ay) ** 2 + (Sz / Az) ** 2) + Mt / Zt, "τ")


def steel(w: MemberSteps) -> Expr:
    s, (lk, r, lateral) = w.s, w.take("buckling_length gyration lateral_slenderness")
    (axial, bending), shear = _elastic_stresses(w), _shear_stress(w)
    slenderness = w.step("slenderness", lk / r, "λ")
    tension = w.allowed("allowed_tension", SteelTerms.bending, SteelTerms.short_term, "σ_ta′")
    column = w.allowed("allowed_column", allowable_compression(slenderness), SteelTerms.short_term, "σ_ca′")
    beam = w.allowed("allowed_bending", allowable_compression(lateral), SteelTerms.short_term, "σ_ba′")
    euler = w.allowed("allowed_euler", SteelTerms.euler / slenderness**2, SteelTerms.short_term, "σ_ea′")
    sheared = w.allowed("allowed_shear", SteelTerms.shear, SteelTerms.short_term, "τ_a′")
    # The floor keeps the ratio finite in a member that has already buckled.
    magnifier = w.step("magnifier", 1 / maximum(1 - abs(axial) / euler, 0.01), "δ")
    pushed, pulled = abs(axial) / column + magnifier * bending / beam, axial / tension + bending / beam
    normal = w.step("axial_bending_ratio", where(axial < 0, pushed, pulled), "R_b")
    across = w.step("shear_ratio", shear / sheared, "R_s")
    both = sqrt((((abs(axial) + bending) / tension) ** 2 + across**2) / s["combined_stress_limit"])
    return w.step("ratio", maximum(normal, across, w.step("combined_ratio", both, "R_v")), "R_σ")


def reinforced(w: MemberSteps) -> Expr:
    x, ds, In = w.take("compressed_depth bar_distance cracked_inertia")
    N, My, Mz, angle, offset = w.take("axial_force moment_y moment_z neutral_angle neutral_offset")
    Mn = w.step("neutral_moment", My * cos(angle) + Mz * sin(angle) - N * offset, "M_n")
    concrete = w.stress("concrete_stress", Mn * x / In, "σ_c")
    bars = w.stress("bar_stress", ConcreteTerms.modular_ratio * Mn * ds / In, "σ_s")
    alone = _concrete_shear_ratio(w)
    hooped, pressed, pulled = w.take("has_stirrups concrete_ratio bar_ratio")
    needed = hooped & w.step("shear_may_govern", alone > maximum(pressed, pulled))
    shear = where(needed, w.step("cracked_shear_ratio", minimum(alone, _stirrup_ratio(w)), "R_τ"), alone)
    return reinforced_ratio(w, concrete, bars, shear)


def _stirrup_ratio(w: MemberSteps) -> Expr:
    """A 45° truss through the corner bars that carries all the shear and torque, with no help from the concrete."""
    Sy, Sz, Mt, tau, bending = w.take("shear_y shear_z torque shear_stress bar_stress")
    b0, d0, As, Aw, spacing, allowed = w.take(
        "core_width core_depth bars_area stirrup_area stirrup_spacing allowed_bars"
    )
    hoops = w.stress("stirrup_stress", (maximum(Sy / b0, Sz / d0) + Mt / (b0 * d0)) * spacing / (2 * Aw), "σ_w")
    along = w.stress("twisted_bar_stress", bending + Mt * (b0 + d0) / (b0 * d0 * As), "σ_l")
    crushing = w.allowed("allowed_web_shear", ConcreteTerms.web_shear, ConcreteTerms.short_term, "τ_a2′")
    return w.step("stirrup_ratio", maximum(hoops / allowed, along / allowed, tau / crushing), "R_w")


def reinforced_ratio(w: MemberSteps, concrete: Expr, bars: Expr, *others: Expr) -> Expr:
    pressed = w.allowed("allowed_concrete", ConcreteTerms.compression, ConcreteTerms.short_term, "σ_ca′")
    pulled = w.allowed("allowed_bars", ConcreteTerms.bar_tension, ConcreteTerms.bar_short_term, "σ_sa′")
    ratios = w.step("concrete_ratio", concrete / pressed, "R_c"), w.step("bar_ratio", bars / pulled, "R_t")
    return w.step("ratio", maximum(*ratios, *others), "R_σ")


def plain(w: MemberSteps) -> Expr:
    axial, bending = _elastic_stresses(w)
    return plain_ratio(w, bending - axial, bending + axial, _concrete_shear_ratio(w))


def plain_ratio(w: MemberSteps, compression: Expr, tension: Expr, *others: Expr) -> Expr:
    pressed = w.allowed("allowed_plain", ConcreteTerms.plain_compression, ConcreteTerms.short_term, "σ_ca′")
    pulled = w.allowed("allowed_cracking", ConcreteTerms.plain_tension, ConcreteTerms.short_term, "σ_ta′")
    ratios = w.step("concrete_ratio", compression / pressed, "R_c"), w.step("tension_ratio", tension / pulled, "R_t")
    return w.step("ratio", maximum(*ratios, *others), "R_σ")


def _concrete_shear_ratio(w: MemberSteps) -> Expr:
    shear = _shear_stress(w)
    allowed = w.allowed("allowed_shear", ConcreteTerms.shear, ConcreteTerms.short_term, "τ_a′")
    return w.step("shear_ratio", shear / allowed, "R_s")


RATIOS: dict[str, Callable[[MemberSteps], Expr]] = {"steel": steel, "reinforced": reinforced, "plain": plain}
