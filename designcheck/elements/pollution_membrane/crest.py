"""How much higher and faster the real crest is than a linear one, in closed form, so that a workbook stays live."""

from typing import Any

from designcheck.formula import Expr, Sheet
from designcheck.sea.steps import Water, Waves

_FITTED: dict[str, Any] = {"source": "reef.fitted", "basis": "assumed", "auxiliary": True}
_SHALLOWEST = 0.14  # the least kh of the fits


def declare_crest_bound(s: Sheet, hangs: Expr, d: Expr) -> None:
    """Our fits to 442 stream-function waves, up to 90 % of the highest. They lie above every one, by 3 % on average.

    The velocities are at the surface, and over a skirt of height d that hangs from it.
    """
    s.section("membrane.real_crest")
    ursell, t = s.take("ursell_number relative_depth")
    s.step("crest_is_fitted", hangs & (Waves.wavenumber * Water.depth >= _SHALLOWEST), **_FITTED)
    x = s.step("crest_steepness", Waves.height / Waves.highest_steady, "x_N", **_FITTED)
    u = s.step("crest_ursell", ursell / (40 + ursell), "s_N", **_FITTED)
    velocity = 1.007 + u * (0.4655 + 0.5441 * t + u * (0.3788 - 0.0717 * x)) - x**2 * (0.5385 - 0.5195 * t)
    top = s.step("crest_velocity_ratio", velocity, "r_u", **_FITTED)
    s.step("skirt_velocity_ratio", top - 1.13 * t * u**2 * d / Water.depth, "r_d", **_FITTED)
    height = 1.007 + u * (0.4481 + 0.8729 * t**2 + 0.4413 * u) + x * (0.2529 * t + 0.0485 * x**2)
    s.step("crest_height_ratio", height, "r_η", **_FITTED)
