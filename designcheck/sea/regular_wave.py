"""The regular wave's theory, its length, its limits, and the water's motion under it.

The phase is ωt at a fixed point, with the crest at zero. `wavenumber` is the linear wave's under every theory.
"""

from typing import Any

from designcheck.formula import (
    Expr,
    Sheet,
    cos,
    cosh_ratio,
    exp,
    given,
    given_or,
    maximum,
    minimum,
    pi,
    root,
    sin,
    sqrt,
    tanh,
    where,
)
from designcheck.formula.nodes import Name, Operand, call
from designcheck.reading.kinds import LENGTH, SPEED
from designcheck.sea.current_profile import current_at
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import SeaState, Water, Waves
from designcheck.sea.wave import THEORIES
from designcheck.sea.wave_solver import LOCAL_ACCELERATION, VELOCITY, solve_wave

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_wave_period(s: Sheet) -> None:
    """What follows from the period and the depth alone, which a sea's design wave needs."""
    h, g = Water.depth, Site.gravity
    s.section("wave.title")
    period = where(given(LoadCase.sea), SeaState.period, LoadCase.wave.period)
    T = s.step(Waves.period, period, "T")
    s.section("wave.title", source="linear")
    omega = s.step(Waves.angular_frequency, 2 * pi / T, "ω")
    s.step(Waves.deep_length, g * T**2 / (2 * pi), "L_0")
    k, deep, shallow = Waves.wavenumber, omega**2 / g, omega / sqrt(g * h)
    s.step(
        Waves.wavenumber,
        root(k, omega**2, g * k * tanh(k * h), between=(0.999 * maximum(deep, shallow), deep + shallow)),
        "k",
    )
    s.step(Waves.linear_length, 2 * pi / k, "L_A")
    _declare_limits(s)


def declare_regular_wave(s: Sheet) -> None:
    H, T, h, k, steady = Waves.height, Waves.period, Water.depth, Waves.wavenumber, Waves.highest_steady
    s.section("wave.title", source="linear")
    s.require(~given(LoadCase.wave) | (1.5 * Waves.breaking_limit >= H), "cannot_exist", at=LoadCase.wave.height)
    share = s.coefficient("steady_share", "r_s", zero=False, within=(0, 1), usual=(0.7, 0.95))
    s.step(Waves.near_breaking, share * steady < H, **_OURS)
    # An element that is checked with a sea's significant wave still meets its highest.
    too_high = where(given(LoadCase.sea), share * steady < SeaState.maximum_height, Waves.near_breaking)
    s.step(Waves.breaks, Waves.present & (given(LoadCase.breaking) | too_high), **_OURS)
    s.step("solved_height", minimum(H, share * steady), "H_sol", **_OURS)
    s.step("ursell_number", H * Waves.linear_length**2 / h**3, "U_r", source="stokes")
    _declare_theory(s)

    linear = Waves.linear
    fenton: dict[str, Any] = {"source": "fenton", "basis": "second-hand"}
    s.step("current_inside", given(LoadCase.current) & s.method("current_in_wave"), source="wave.own_theory")
    along = where(given(Water.crossing_angle), cos(Water.crossing_angle), 1) * current_at(s, h)
    s.step("wave_current", along, "U_w", kind=SPEED, **_OURS)
    solved = declare_solved_wave(s, Waves.solved, Waves.theory)
    length = s.output("solved_wavelength", solved, LENGTH, "L", key="length", **fenton)
    crest = s.output("solved_crest", solved, LENGTH, "η_c", key="crest", **fenton)
    trough = s.output("solved_trough", solved, LENGTH, "η_t", key="trough", **fenton)
    L = s.step(Waves.length, where(linear, 2 * pi / k, length), "L", source="wave.own_theory")
    s.step(Waves.crest, where(linear, H / 2, crest), "η_c", source="wave.own_theory")
    s.step(Waves.trough, where(linear, H / 2, trough), "η_t", source="wave.own_theory")
    s.step(Waves.celerity, L / T, "c", source="wave.own_theory")


def declare_solved_wave(s: Sheet, name: str | Name, theory: Operand) -> Expr:
    """The load case's wave by a theory. Its Solution holds a SteadyWave under `wave`."""
    stream = Waves.theory.is_("stream") if isinstance(theory, Expr) else None
    H = Waves.height
    solved_height = s["solved_height"]
    current = where(s["current_inside"], s["wave_current"], 0)
    inputs = {
        "theory": theory,
        "height": H,
        "solved_height": solved_height if stream is None else where(stream, solved_height, H),
        "period": Waves.period,
        "depth": Water.depth,
        "gravity": Site.gravity,
        "current": current if stream is None else where(stream, current, 0),
    }
    return s.solve(name, solve_wave, inputs, symbol="wave", source="fenton", basis="second-hand")


def _declare_limits(s: Sheet) -> None:
    h, m, k, L0 = Water.depth, Water.wave_slope, Waves.wavenumber, Waves.deep_length
    # Our fit to stream-function waves at 90 % of the highest, within 0.2 %. It spares a linear case the solver.
    x = s.step("relative_depth", tanh(k * h / 2), "ξ", auxiliary=True, **_OURS)
    stretch = 1.2906 - 0.7802 * x + 1.0959 * x**2 - 0.4348 * x**3
    ratio = s.step("steep_length_ratio", Waves.linear_length / h * stretch, "Λ", auxiliary=True, **_OURS)
    above = 0.141063 * ratio + 0.0095721 * ratio**2 + 0.0077829 * ratio**3
    below = 1 + 0.0788340 * ratio + 0.0317567 * ratio**2 + 0.0093407 * ratio**3
    steady = s.step(Waves.highest_steady, h * (above / below), "H_st", source="fenton", basis="second-hand")
    goda = 0.17 * L0 * (1 - exp(-(1.5 * pi * (h / L0) * (1 + 15 * m ** (4 / 3)))))
    on_slope = s.step("goda_breaking_height", goda, "H_b", source="goda", basis="assumed")
    s.step(Waves.breaking_limit, maximum(steady, on_slope), "H_lim", source="goda", basis="assumed")


def _declare_theory(s: Sheet) -> None:
    H, steady = Waves.height, Waves.highest_steady
    ursell = s["ursell_number"]
    typed = given_or(LoadCase.wave.theory, given_or(LoadCase.sea.theory, s.method("default_theory", *THEORIES)))
    asked = s.step("asked_theory", typed, source="wave.own_theory")
    # The simplest theory whose velocity under the crest is within 2 % of the stream function's.
    low = s.step("wave_is_low", (ursell <= 1) & (0.1 * steady >= H), **_OURS)
    moderate = (ursell <= 15) & (0.6 * steady >= H)
    theory = s.step(
        Waves.theory, where(~asked.is_("auto"), asked, low, "linear", moderate, "stokes5", "stream"), **_OURS
    )
    s.step(Waves.linear, theory.is_("linear"), source="wave.own_theory")


def crest_velocity(s: Sheet, height: Expr) -> Expr:
    """The horizontal velocity under the crest at a height above the bed, which is the greatest."""
    return where(Waves.linear, linear_crest_velocity(height), call(VELOCITY, Waves.solved, height))


def linear_crest_velocity(height: Expr) -> Expr:
    H, T, h, k = Waves.height, Waves.period, Water.depth, Waves.wavenumber
    return pi * H / T * cosh_ratio(k * height, k * h)


def orbit(s: Sheet, height: Expr, greatest: Expr, phase: Expr) -> tuple[Expr, Expr]:
    """The horizontal velocity and acceleration at a height, where `greatest` is the crest velocity there."""
    linear, wave, omega = Waves.linear, Waves.solved, Waves.angular_frequency
    return (
        where(linear, greatest * cos(phase), call(VELOCITY, wave, height, phase)),
        where(linear, -(omega * greatest * sin(phase)), call(LOCAL_ACCELERATION, wave, height, phase)),
    )
