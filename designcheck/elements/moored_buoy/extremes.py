"""The extremes of a buoy's motion.

In a sea an extreme is not read off one record. The record is cut into blocks, and Gumbel's distribution is fitted to
the blocks' extremes by moments. A design value is the storm's expected extreme, with a margin of standard errors.
About one storm in three exceeds it, so each extreme has a rare value too, which no safety factor is applied to.
"""

from typing import Any

from designcheck.elements.moored_buoy.riding import Ride
from designcheck.formula import Expr, Sheet, given, ln, maximum, minimum, pi, sqrt, where
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import Waves

PAPER: dict[str, Any] = {"source": "onaka", "basis": "published"}
GUMBEL: dict[str, Any] = {"source": "buoy.gumbel", "basis": "assumed"}
_EULER = 0.5772
_EXTREMES = {
    "tilt": ("θ", k.ANGLE),
    "tension": ("T", k.FORCE),
    "least": ("T′", k.FORCE),
    "pull": ("P", k.FORCE),
    "uplift": ("Q", k.FORCE),
    "downward": ("N", k.FORCE),
    "offset": ("x", k.LENGTH),
    "low": ("z", k.LENGTH),
}
_LEAST = ("least", "low")


def declare_extremes(s: Sheet, swing: Expr, ride: Ride) -> None:
    """`design_…` and `rare_…` for each extreme, from the pendulum's swing or from the ride on a line of masses."""
    n, storm, span, by_line = s.take("blocks storm_duration simulated_duration by_line")
    in_sea = given(LoadCase.sea)
    s.section("buoy.extremes", **GUMBEL)
    motion = s.step("time_history", where(~by_line, swing, in_sea, ride.storm, ride.wave), source="mechanics")
    K = s.step("gumbel_factor", sqrt(6) / pi * ln(maximum(n * storm / span, 1)), "K")
    E = s.step("gumbel_error", _standard_error(K, n), "K_e")
    z = s.coefficient("extreme_margin", "z_e", usual=(1, 5))
    p = s.coefficient("storm_fractile", "p", within=(0.5, 0.9999), usual=(0.8, 0.9999))
    Kp = s.step("fractile_factor", K - sqrt(6) / pi * (_EULER + ln(-ln(p))), "K_p")
    rare = s.step("rare_factor", Kp + z * _standard_error(Kp, n), "K_r")
    s.step("storm_ratio", maximum(s["storm_tension"] / s["linear_tension"], 1), "r_st", source="mechanics")
    for name, (letter, kind) in _EXTREMES.items():
        seen = s.output(f"{name}_seen", motion, kind, f"{letter}_sim", **_read("seen", name))
        mean = s.output(f"{name}_mean", motion, kind, f"{letter}_av", **_label("block_mean", name))
        sigma = s.output(f"{name}_deviation", motion, kind, f"σ_{letter}", **_label("block_deviation", name))
        if name == "tension":
            expected = s.step("expected_tension", mean + K * sigma, "T_exp")
            estimate = expected + z * s.step("tension_uncertainty", E * sigma, "e_T")
        else:
            estimate = mean - (K + z * E) * sigma if name in _LEAST else mean + (K + z * E) * sigma
        worse, fractile = (minimum, mean - rare * sigma) if name in _LEAST else (maximum, mean + rare * sigma)
        # A measured storm did happen, whereas a seeded one's own extreme is a matter of luck.
        estimate = where(given(LoadCase.sea.record), worse(estimate, seen), estimate)
        stormy = s.step(f"storm_{name}", estimate, f"{letter}_st", **_label("in_storm", name))
        wave = s.output(f"wave_{name}", ride.wave, kind, f"{letter}_w", key=f"{name}_seen", **_read("in_wave", name))
        # The sea is linear, so it takes on what a higher theory adds to its design wave, in proportion to its forces.
        linear = s.output(
            f"linear_{name}", ride.linear, kind, f"{letter}_A", key=f"{name}_seen", **_read("linear", name)
        )
        added = (wave - linear) * s["storm_ratio"] if kind is k.FORCE and name != "least" else wave - linear
        riding = where(Waves.linear, worse(stormy, wave), worse(stormy, wave, stormy + added))
        design = where(~in_sea, seen, by_line, riding, stormy)
        s.step(f"design_{name}", design, f"{letter}_d", **_read("design", name))
        s.step(f"rare_{name}", worse(fractile, seen), f"{letter}_r", **_label("rare", name))


def _standard_error(factor: Expr, blocks: Expr) -> Expr:
    """Of mean + factor·σ, in standard deviations."""
    return sqrt((1 + 1.14 * factor + 1.1 * factor**2) / blocks)


def _label(role: str, name: str) -> dict[str, Any]:
    return {"label": msg(f"buoy.{role}", what=msg(f"buoy.extreme.{name}"))}


def _read(role: str, name: str) -> dict[str, Any]:
    """Of a value that owes nothing to Gumbel."""
    return _label(role, name) | {"source": "mechanics"}
