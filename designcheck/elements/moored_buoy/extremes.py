"""The extremes of a submerged buoy's motion.

In a sea an extreme is not read off one record. The record is cut into blocks, and Gumbel's distribution is fitted to
the blocks' extremes by moments. A design value is the storm's expected extreme, with a margin of standard errors.
About one storm in three exceeds it, so each extreme has a rare value too, which no safety factor is applied to.
"""

from typing import Any

from designcheck.formula import Expr, Sheet, given, ln, maximum, minimum, pi, sqrt, where
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase

PAPER: dict[str, Any] = {"source": "onaka", "basis": "published"}
GUMBEL: dict[str, Any] = {"source": "buoy.gumbel", "basis": "assumed"}
_EULER = 0.5772
_EXTREMES = {
    "tilt": ("θ", k.ANGLE),
    "tension": ("T", k.FORCE),
    "least": ("T′", k.FORCE),
    "pull": ("P", k.FORCE),
    "uplift": ("Q", k.FORCE),
}


def declare_extremes(s: Sheet, response: Expr) -> None:
    """`design_…` and `rare_…` for each extreme."""
    n, storm, span = s.take("blocks storm_duration simulated_duration")
    s.section("buoy.extremes", **GUMBEL)
    K = s.step("gumbel_factor", sqrt(6) / pi * ln(maximum(n * storm / span, 1)), "K")
    E = s.step("gumbel_error", _standard_error(K, n), "K_e")
    z = s.coefficient("extreme_margin", "z", usual=(0, 5))
    p = s.coefficient("storm_fractile", "p", within=(0.5, 0.9999))
    Kp = s.step("fractile_factor", K - sqrt(6) / pi * (_EULER + ln(-ln(p))), "K_p")
    rare = s.step("rare_factor", Kp + z * _standard_error(Kp, n), "K_r")
    for name, (letter, kind) in _EXTREMES.items():
        seen = s.output(f"{name}_seen", response, kind, f"{letter}_sim", **_label("seen", name), **PAPER)
        mean = s.output(f"{name}_mean", response, kind, f"{letter}_av", **_label("block_mean", name))
        sigma = s.output(f"{name}_deviation", response, kind, f"σ_{letter}", **_label("block_deviation", name))
        if name == "tension":
            expected = s.step("expected_tension", mean + K * sigma, "T_exp")
            estimate = expected + z * s.step("tension_uncertainty", E * sigma, "e_T")
        else:
            estimate = mean - (K + z * E) * sigma if name == "least" else mean + (K + z * E) * sigma
        worse, fractile = (minimum, mean - rare * sigma) if name == "least" else (maximum, mean + rare * sigma)
        # A measured storm did happen, whereas a seeded one's own extreme is a matter of luck.
        design = where(given(LoadCase.sea.record), worse(estimate, seen), given(LoadCase.sea), estimate, seen)
        s.step(f"design_{name}", design, f"{letter}_d", **_label("design", name))
        s.step(f"rare_{name}", worse(fractile, seen), f"{letter}_r", **_label("rare", name))


def _standard_error(factor: Expr, blocks: Expr) -> Expr:
    """Of mean + factor·σ, in standard deviations."""
    return sqrt((1 + 1.14 * factor + 1.1 * factor**2) / blocks)


def _label(role: str, name: str) -> dict[str, Any]:
    return {"label": msg(f"buoy.{role}", what=msg(f"buoy.extreme.{name}"))}
