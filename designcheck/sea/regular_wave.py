"""The regular wave's length, its limits, and the water's motion under it.

The phase is ωt at a fixed point, with the crest at zero.
"""

from designcheck.formula import Expr, Sheet, cos, cosh_ratio, exp, given, given_or, maximum, pi, root, sin, sqrt, tanh
from designcheck.sea.wave import THEORIES


def declare_regular_wave(s: Sheet) -> None:
    H, T, h, g, m = s.take("regular_height regular_period depth gravity seabed_slope")
    s.section("wave.title", source="linear")
    theory = s.step("theory", given_or(s["wave_theory"], s.method("default_theory", *THEORIES)))
    s.step("linear", theory.is_("linear"))
    s.require(~s["waves"] | s["linear"], "only_linear", at="wave_theory")
    omega = s.step("angular_frequency", 2 * pi / T, "ω")
    L0 = s.step("deep_wavelength", g * T**2 / (2 * pi), "L_0")
    k, deep, shallow = s["wavenumber"], omega**2 / g, omega / sqrt(g * h)
    s.step(
        "wavenumber",
        root(k, omega**2, g * k * tanh(k * h), between=(0.999 * maximum(deep, shallow), deep + shallow)),
        "k",
    )
    L = s.step("wavelength", 2 * pi / k, "L")
    s.step("crest_height", H / 2, "η_c")
    s.step("trough_depth", H / 2, "η_t")

    ratio = L / h
    above = 0.141063 * ratio + 0.0095721 * ratio**2 + 0.0077829 * ratio**3
    below = 1 + 0.0788340 * ratio + 0.0317567 * ratio**2 + 0.0093407 * ratio**3
    steady = s.step("highest_steady_wave", h * (above / below), "H_s", source="fenton", basis="second-hand")
    goda = 0.17 * L0 * (1 - exp(-(1.5 * pi * (h / L0) * (1 + 15 * m ** (4 / 3)))))
    on_slope = s.step("goda_breaking_height", goda, "H_b", source="goda", basis="assumed")
    limit = s.step("breaking_limit", maximum(steady, on_slope), "H_lim", source="goda", basis="assumed")
    s.require(~given("wave") | (1.5 * limit >= H), "cannot_exist", at="wave_height")


def crest_velocity(s: Sheet, height: Expr) -> Expr:
    """The horizontal velocity under the crest at a height above the bed, which is the greatest."""
    H, T, h, k = s.take("regular_height regular_period depth wavenumber")
    return pi * H / T * cosh_ratio(k * height, k * h)


def orbit(s: Sheet, height: Expr, greatest: Expr, phase: Expr) -> tuple[Expr, Expr]:
    """The horizontal velocity and acceleration at a height, where `greatest` is the crest velocity there."""
    return greatest * cos(phase), -(s["angular_frequency"] * greatest * sin(phase))
