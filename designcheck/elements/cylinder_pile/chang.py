"""Chang's method: a long elastic pile on linear springs, with a free head or a fixed one."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.elements.cylinder_pile.strata import Stratum
from designcheck.formula import Expr, Sheet, atan, exp, given, maximum, minimum, radians, root, sqrt, total, where
from designcheck.reading import kinds as k

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile

CHANG: dict[str, Any] = {"source": "chang", "basis": "second-hand"}


class PileForces(NamedTuple):
    """What a method finds: the moment at a fixed head, the maxima in the ground, and the head's deflection."""

    head_moment: Expr
    moment: Expr
    moment_depth: Expr
    shear: Expr
    deflection: Expr


def declare_subgrade(s: Sheet, pile: "type[CylinderPile]", strata: Sequence[Stratum]) -> Expr:
    """β and the length that the method needs. It returns whether the ground is too soft to have them."""
    D, S, EI = pile.diameter, s["scour"], s["rigidity"]
    s.section("ground.subgrade_title", **CHANG)
    moduli = _declare_moduli(s, strata)
    # The pile as built is stiffer than the corroded one, and so needs more length.
    EI0 = s["pile_modulus"] * s["built_inertia"]
    betas = [
        layer.step(s, "built_beta", (kh * D / (4 * EI0)) ** (1 / 4), "β_s0")
        for layer, kh in zip(strata, moduli, strict=True)
    ]
    wanted, lengths = s.coefficient("chang_factor", "r_C", usual=(2, 5)), []
    for layer, beta in zip(strata[:-1], betas, strict=False):
        assert layer.bottom is not None
        within = maximum(layer.bottom - (S if layer.top is None else maximum(S, layer.top)), 0)
        whole = layer.step(s, "layer_length", within, "l_d", kind=k.LENGTH)
        needed = where(wanted <= 0, 0, beta * whole <= wanted, whole, minimum(wanted / beta, whole))
        lengths.append(layer.step(s, "chang_part", needed, "l_C", kind=k.LENGTH))
        wanted = layer.step(s, "chang_rest", maximum(wanted - beta * whole, 0), "r_C", auxiliary=True)
    if lengths:
        rest = strata[-1].step(s, "chang_part", where(wanted > 0, wanted / betas[-1], 0), "l_C", kind=k.LENGTH)
        length, x = s.step("chang_length", total([*lengths, rest]), "l_C"), s["reaction_depth"]
        summed = total(kh * layer.between(S, S + x) for layer, kh in zip(strata, moduli, strict=True))
        s.step("reaction_depth", root(x, x**3 * summed * D, 4 * EI, between=(0, length)), "z_β", kind=k.LENGTH)
        s.step("subgrade_reaction", summed / x, "k_h", label="mean_subgrade", kind=k.UNIT_WEIGHT)
    else:
        s.step("chang_length", wanted / betas[0], "l_C")
    s.step("soil_beta", (s["subgrade_reaction"] * D / (4 * EI)) ** (1 / 4), "β_s")
    last = strata[-1].soil
    return s.step("no_subgrade", ~given(last.subgrade_reaction) & given(last.spt_n) & (last.spt_n <= 0) & (wanted > 0))


def _declare_moduli(s: Sheet, strata: Sequence[Stratum]) -> list[Expr]:
    """A layer below the tip that has no stiffness of its own continues the one above."""
    s.section("ground.subgrade_title", source="practice", basis="assumed")
    per_blow = s.coefficient("subgrade_per_blow", "k_N", k.UNIT_WEIGHT, zero=False, usual=(2e5, 5e6))
    moduli, overrules = list[Expr](), []
    for layer in strata:
        typed, N = layer.soil.subgrade_reaction, layer.soil.spt_n
        overrules.append(given(typed) & given(N) & (N > 0) & (typed > per_blow * N))
        kh = where(given(typed) & (s["subgrade_as_typed"] | ~overrules[-1]), typed, per_blow * N)
        kh = where(layer.reached | given(typed) | given(N), kh, moduli[-1]) if moduli else kh
        moduli.append(layer.step(s, "subgrade_reaction", kh, "k_h"))
    s.step("subgrade_as_typed", True)
    s.step("subgrade_overrules", total(where(each, 1, 0) for each in overrules) > 0)
    return moduli


def declare_chang(s: Sheet, pile: "type[CylinderPile]") -> PileForces:
    """The standing length bends as if its whole moment came from one force, which errs on the safe side."""
    P, M0, J0, beta, EI, l = s.take(
        "ground_force ground_moment ground_second_moment soil_beta rigidity standing_length"
    )
    fixed, Mt = s["fixed_head"], s["head_couple"]
    s.section("ground.chang_title", **CHANG)
    Mh = s.step("chang_head_moment", (P / (2 * beta**2) + M0 / beta + J0 / 2) / (l + 1 / beta), "M_h", kind=k.MOMENT)
    M = s.step("bed_moment", where(fixed, M0 - Mh, M0), "M_g")
    unloaded = s.step("unloaded", P <= 0)
    e = s.step("load_height", where(unloaded, 0, M / P), "e", source="mechanics", basis="")
    a = s.step("chang_ratio", 1 + 2 * beta * e, "a")
    zm = s.step("chang_depth", where(unloaded, 0, radians(atan(1 / a)) / beta), "z_m", label="moment_depth")
    peak = where(unloaded, M, P / (2 * beta) * sqrt(a**2 + 1) * exp(-(beta * zm)))
    Mm = s.step("chang_moment", peak, "M_m", label="moment_below")
    # Below its peak the moment is Mm·exp(−βx)·(cos βx + sin βx), whose slope is steepest at βx = π/4.
    shear = s.step("chang_shear", 0.6448 * beta * Mm, "Q_s", label="shear_below", **ASSUMED)

    s.section("ground.deflection_title", **CHANG)
    y0 = s.step("ground_movement", (P + beta * M) / (2 * EI * beta**3), "y_0", kind=k.THICKNESS)
    turn = s.step("ground_rotation", (P + 2 * beta * M) / (2 * EI * beta**2), "θ_0")
    lever = where(given(pile.top_moment), J0 / (M0 - Mt), J0 / M0)
    x = s.step("loaded_length", where(unloaded, 0, minimum(lever, l)), "l_q", kind=k.LENGTH, **ASSUMED)
    by_forces, unit = J0 * (3 * l - x) / (6 * EI), l**2 / (2 * EI)
    bending = where(fixed, by_forces - Mh * unit, given(pile.top_moment), by_forces + Mt * unit, by_forces)
    bent = s.step("bending_movement", bending, "y_b", kind=k.THICKNESS, **ASSUMED)
    y = s.step("chang_deflection", y0 + turn * l + bent, "y", label="top_deflection", kind=k.THICKNESS, **ASSUMED)
    return PileForces(Mh, Mm, zm, shear, y)
