"""The force on one span of a curtain, from current, waves and wind together."""

from typing import TYPE_CHECKING, Any

import numpy as np

from designcheck.elements.shared.mooring.float_line import Floats
from designcheck.elements.shared.morison import drag
from designcheck.formula import (
    Expr,
    Sheet,
    Solution,
    cited,
    cosh_ratio,
    maximum,
    pi,
    sinh,
    sinh_ratio,
    undefined,
    where,
)
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.reading.kinds import kind_of
from designcheck.sea.regular_wave import crest_velocity
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.pollution_membrane.element import PollutionMembrane

LOAD: dict[str, Any] = {"kind": k.FORCE_PER_LENGTH}
ARC_FORCE: dict[str, Any] = {"source": cited("yasui", "(4)"), "basis": "published"}
GAUSS_POINTS = 48


def declare_curtain_force(s: Sheet, curtain: "type[PollutionMembrane]", floats: Floats, wind: Expr) -> Expr:
    """`horizontal_force`, and `horizontal_force_held` for a curtain that does not move with the waves."""
    h, waves = Water.depth, Waves.present
    d = curtain.height
    U, hangs, by_arc = s.take("flow_speed hangs arc_load")
    s.section("membrane.force", source="morison", basis="assumed")
    CD, kappa = s.coefficient("CD", "C_D", usual=(0.5, 10)), s.coefficient("kappa", "κ", usual=(0.3, 1.5))
    method = s.method("curtain_method", "undeflected", "deflected")
    top = s.step("curtain_top", where(hangs, h, d), "s_2", source="geometry", basis="")
    foot = s.step("curtain_foot", where(hangs, h - d, 0), "s_1", kind=k.LENGTH, source="geometry", basis="")
    first, second = _declare_orbital_integrals(s, curtain, foot, top)
    um = s.step("float_orbital_velocity", crest_velocity(s, top), "u_m", source="wave.own_theory", basis="")

    def loads(suffix: str, mark: str, u: Expr, integral: Expr) -> tuple[Expr, Expr]:
        on_sheet = where(waves, 0.5 * Site.water_density * CD * integral, drag(s, CD, d, U))
        on_float = where(waves, floats.drag(s, U + u), floats.drag(s, U))
        return (
            s.step(f"flat_load{suffix}", on_sheet, f"w_0{mark}", **LOAD),
            s.step(f"float_drag{suffix}", on_float, f"w_fd{mark}", **LOAD),
        )

    flat, on_float = loads("", "", kappa * um, U**2 * d + 2 * kappa * U * first + kappa**2 * second)
    # A step of its own, so that the formula's range reaches only the forces that rest on it.
    published = s.step("published_load", by_arc, "w_σ", **ARC_FORCE, **LOAD)
    chosen = where(method.is_("deflected") & ~waves, published, by_arc > flat, published, flat)
    load = s.step("curtain_load", chosen, "w_s", source="practice", basis="assumed", **LOAD)
    force = s.step("horizontal_force", (load + on_float + wind) * curtain.width, "F", source="mechanics", basis="")

    s.variant("_held", "held")
    flat, on_float = loads("_held", "1", um, U**2 * d + 2 * U * first + second)
    held = where(waves, (maximum(flat, by_arc) + on_float + wind) * curtain.width, undefined)
    s.step("horizontal_force_held", held, "F_1", source="mechanics", basis="")
    return force


def _declare_orbital_integrals(
    s: Sheet, curtain: "type[PollutionMembrane]", foot: Expr, top: Expr
) -> tuple[Expr, Expr]:
    """The integrals of the velocity under the crest, and of its square, over the undeflected curtain."""
    H, T, h, wavenumber, linear = Waves.height, Waves.period, Water.depth, Waves.wavenumber, Waves.linear
    d = curtain.height
    kh = wavenumber * h
    about: dict[str, Any] = {"source": "mechanics", "basis": ""}
    u0 = s.step("orbital_scale", pi * H / T, "u_0", source="linear", basis="")
    S1, C1, S2, C2 = (
        s.step(f"{end}_{name}", ratio(wavenumber * level, kh), f"{letter}_{index}", source="linear", basis="")
        for index, (end, level) in enumerate((("foot", foot), ("top", top)), 1)
        for name, letter, ratio in (("sinh", "S", sinh_ratio), ("cosh", "C", cosh_ratio))
    )
    first = u0 * (S2 - S1) / wavenumber
    second = u0**2 / 2 * ((S2 * C2 - S1 * C1) / wavenumber + d / sinh(kh) ** 2)

    inputs = {"wave": Waves.solved, "foot": foot, "top": top}
    solved = s.solve("orbital_sums", integrate_orbital_velocity, inputs, **about)
    flux, square = kind_of(k.SPEED.dim * k.LENGTH.dim), kind_of(k.SPEED.dim * k.SPEED.dim * k.LENGTH.dim)
    summed = s.output("orbital_sum", solved, flux, "I_1", label="orbital_integral", **about)
    squared = s.output("orbital_square_sum", solved, square, "I_2", label="orbital_square_integral", **about)
    return (
        s.step("orbital_integral", where(linear, first, summed), "I_1", **about),
        s.step("orbital_square_integral", where(linear, second, squared), "I_2", **about),
    )


def integrate_orbital_velocity(wave: Solution, foot: float, top: float) -> Solution:
    """The same integrals under a wave that is not linear."""
    points, weights = np.polynomial.legendre.leggauss(GAUSS_POINTS)
    half = (top - foot) / 2
    u = wave.values["wave"].flow(foot + half * (1 + points), 0.0).velocity
    values = {"orbital_sum": half * weights @ np.abs(u), "orbital_square_sum": half * weights @ u**2}
    return Solution(values, remark=msg("membrane.by_quadrature", points=GAUSS_POINTS))
