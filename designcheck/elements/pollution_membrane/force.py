"""The force on one span of a curtain, from current, waves and wind together."""

from typing import TYPE_CHECKING, Any

import numpy as np

from designcheck.elements.pollution_membrane.crest import declare_crest_bound
from designcheck.elements.shared.mooring.float_line import Floats
from designcheck.elements.shared.morison import drag
from designcheck.formula import (
    Expr,
    Sheet,
    Solution,
    cited,
    constant,
    cos,
    cosh_ratio,
    given_or,
    maximum,
    minimum,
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
MOST_SPANS = 30  # in a longer run, the flow along it could pull harder than the flow across


def declare_curtain_force(s: Sheet, curtain: "type[PollutionMembrane]", floats: Floats, wind: Expr) -> Expr:
    """`horizontal_force`, and `horizontal_force_held` for a curtain that does not move with the waves."""
    h, waves = Water.depth, Waves.present
    U, hangs, by_arc = s.take("flow_speed hangs arc_load")
    s.section("membrane.force", source="morison", basis="assumed")
    CD, kappa = s.coefficient("CD", "C_D", usual=(0.5, 10)), s.coefficient("kappa", "κ", usual=(0.3, 1.5))
    method = s.method("curtain_method", "undeflected", "deflected")
    d = s.step("wet_height", minimum(curtain.height, h), "d′", source="geometry", basis="")
    top = s.step("curtain_top", where(hangs, h, d), "s_2", source="geometry", basis="")
    foot = s.step("curtain_foot", where(hangs, h - d, 0), "s_1", kind=k.LENGTH, source="geometry", basis="")
    first, second = _declare_orbital_integrals(s, d, foot, top)
    um = s.step("float_orbital_velocity", crest_velocity(s, top), "u_m", source="wave.own_theory", basis="")
    across = s["wave_angle"] > constant("0 deg")
    share = s.step("wave_share", where(across, cos(s["wave_angle"]), 1), "r_θ")

    def meeting(ratio: Expr) -> tuple[Expr, Expr]:
        """The velocity at the floats and the integral over the sheet, where it meets this share of the orbits."""
        return ratio * um, U**2 * d + 2 * ratio * U * first + ratio**2 * second

    def loads(suffix: str, mark: str, u: Expr, integral: Expr) -> tuple[Expr, Expr]:
        on_sheet = where(waves, 0.5 * Site.water_density * CD * integral, drag(s, CD, d, U))
        on_float = where(waves, floats.drag(s, U + u), floats.drag(s, U))
        return (
            s.step(f"flat_load{suffix}", on_sheet, f"w_0{mark}", **LOAD),
            s.step(f"float_drag{suffix}", on_float, f"w_fd{mark}", **LOAD),
        )

    flat, on_float = loads("", "", *meeting(s.step("wave_ratio", where(across, kappa * share, kappa), "κ′")))
    # A step of its own, so that the formula's range reaches only the forces that rest on it.
    published = s.step("published_load", by_arc, "w_σ", **ARC_FORCE, **LOAD)
    chosen = where(method.is_("deflected") & ~waves, published, maximum(flat, published))
    load = s.step("curtain_load", chosen, "w_s", source="practice", basis="assumed", **LOAD)
    force = s.step("horizontal_force", (load + on_float + wind) * curtain.width, "F", source="mechanics", basis="")

    # The water rubs along both faces and the floats, over the whole run.
    wetted = where(floats.given, 2 * d + pi * floats.depth, 2 * d) * curtain.width * given_or(curtain.spans, MOST_SPANS)
    Cf = s.coefficient("skin_friction", "C_f", usual=(0.003, 0.2))
    along = drag(s, Cf, wetted, s["along_speed"])
    s.step("lengthwise_force", where(s["along_speed"] > 0, along, 0), "F_y", kind=k.FORCE)

    s.variant("_held", "held")
    flat, on_float = loads("_held", "1", *meeting(share))
    held = where(waves, (maximum(flat, by_arc) + on_float + wind) * curtain.width, undefined)
    s.step("horizontal_force_held", held, "F_1", source="mechanics", basis="")
    declare_crest_bound(s, hangs, d)
    return force


def _declare_orbital_integrals(s: Sheet, d: Expr, foot: Expr, top: Expr) -> tuple[Expr, Expr]:
    """The integrals of the velocity under the crest, and of its square, over the undeflected curtain."""
    H, T, h, wavenumber, linear = Waves.height, Waves.period, Water.depth, Waves.wavenumber, Waves.linear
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
