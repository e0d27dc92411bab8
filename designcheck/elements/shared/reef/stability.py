"""A reef's sliding, overturning and bearing, on a level bed or with the force acting downhill."""

from collections.abc import Callable

from designcheck.formula import Expr, Sheet, atan, cited, cos, maximum, sin, undefined, where
from designcheck.reading.kinds import PRESSURE

# Declares the steps from an eccentricity to whether the base is seated and its edge pressure over the mean.
Base = Callable[[Sheet, Expr, str, str], tuple[Expr, Expr]]


def declare_weight(s: Sheet, mass: Expr, volume: Expr, name: str = "submerged_weight", symbol: str = "W_s") -> Expr:
    return s.step(name, (mass - s["water_density"] * volume) * s["gravity"], symbol, source="mechanics")


def declare_stability(s: Sheet, base: Base, lift: Expr | None = None, as_built: Expr | None = None) -> None:
    """It needs `horizontal_force`, `overturning_moment`, `weight_height`, `tipping_arm` and `bearing_area`.

    Bearing is also checked with no lift, or with the weight `as_built` where `has_steel` holds.
    """
    F, Ws, slope, mu, arm = s.take("horizontal_force submerged_weight seabed_slope seabed_friction tipping_arm")
    s.section("reef.stability", source=cited("manual", "15-2-2 – 15-2-7"), basis="second-hand")
    sloping = s.step("sloping", slope > 0)
    beta = s.step("slope_angle", atan(slope), "β", source="geometry", basis="")
    W = s.step("effective_weight", Ws - lift, "W") if lift is not None else Ws
    R, M = _reaction(s, W, "", "")
    s.step("sliding_force", where(sloping, F * cos(beta) + W * sin(beta), F), "F_s")
    s.step("sliding_resistance", mu * R, "F_r")
    s.step("resisting_moment", R * arm, "M_r")

    s.section("reef.bearing", source=cited("manual", "15-2-2 – 15-2-7"), basis="second-hand")
    seated, q = _edge_pressure(s, base, R, M, "", "")
    if lift is not None:
        s.variant("_without_lift", "without_lift")
        also_seated, q0 = _edge_pressure(s, base, *_reaction(s, Ws, "_without_lift", "0"), "_without_lift", "0")
        seated, q = seated & also_seated, maximum(q, q0)
    elif as_built is not None:
        s.variant("_as_built", "as_built")
        also_seated, q0 = _edge_pressure(s, base, *_reaction(s, as_built, "_as_built", "0"), "_as_built", "0")
        corrodes = s["has_steel"]
        seated, q = seated & (~corrodes | also_seated), where(corrodes, maximum(q, q0), q)
    s.step("bearing_pressure", where(s.step("standing", seated), q, undefined), "q", kind=PRESSURE)


def _reaction(s: Sheet, W: Expr, suffix: str, mark: str) -> tuple[Expr, Expr]:
    F, Mf, dW, beta, sloping = s.take("horizontal_force overturning_moment weight_height slope_angle sloping")
    R = s.step(f"normal_force{suffix}", where(sloping, W * cos(beta) - F * sin(beta), W), f"R_{mark}")
    M = s.step(f"tipping_moment{suffix}", where(sloping, Mf * cos(beta) + W * dW * sin(beta), Mf), f"M_t{mark}")
    return R, M


def _edge_pressure(s: Sheet, base: Base, R: Expr, M: Expr, suffix: str, mark: str) -> tuple[Expr, Expr]:
    e = s.step(f"eccentricity{suffix}", abs(M) / R, f"e_{mark}")
    inside, ratio = base(s, e, suffix, mark)
    seated = s.step(f"seated{suffix}", (R > 0) & inside)
    return seated, s.step(f"edge_pressure{suffix}", ratio * (R / s["bearing_area"]), f"q_e{mark}", kind=PRESSURE)
