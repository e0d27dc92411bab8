"""A reef's sliding, overturning and bearing, on a level bed or with the force acting downhill."""

from typing import NamedTuple

from designcheck.elements.shared.reef.body import ReefBody
from designcheck.formula import Expr, Sheet, atan, cited, cos, maximum, sin, undefined, where
from designcheck.reading.kinds import PRESSURE
from designcheck.sea.site import Site


class AsBuilt(NamedTuple):
    """The weight of a reef before it corrodes, which presses harder on the bed where `applies` holds."""

    applies: Expr
    weight: Expr


def declare_stability(
    s: Sheet, body: ReefBody, F: Expr, Mf: Expr, *, lift: Expr | None = None, as_built: AsBuilt | None = None
) -> Expr:
    """Under a horizontal force F and its moment Mf. Returns the angle of the bed.

    Bearing is also checked with no lift, or with the weight as built.
    """
    slope, mu = Site.seabed.slope, Site.seabed.friction
    s.section("reef.stability", source=cited("manual", "15-2-2 – 15-2-7"), basis="second-hand")
    sloping = s.step("sloping", slope > 0)
    beta = s.step("slope_angle", atan(slope), "β", source="geometry", basis="")

    def reaction(W: Expr, suffix: str = "", mark: str = "") -> tuple[Expr, Expr]:
        R = s.step(f"normal_force{suffix}", where(sloping, W * cos(beta) - F * sin(beta), W), f"R_{mark}")
        downhill = Mf * cos(beta) + W * body.weight_height * sin(beta)
        return R, s.step(f"tipping_moment{suffix}", where(sloping, downhill, Mf), f"M_t{mark}")

    W = s.step("effective_weight", body.weight - lift, "W") if lift is not None else body.weight
    R, M = reaction(W)
    s.step("sliding_force", where(sloping, F * cos(beta) + W * sin(beta), F), "F_s")
    s.step("sliding_resistance", mu * R, "F_r")
    s.step("resisting_moment", R * body.tipping_arm, "M_r")

    s.section("reef.bearing", source=cited("manual", "15-2-2 – 15-2-7"), basis="second-hand")
    seated, q = _edge_pressure(s, body, R, M, "", "")
    if lift is not None:
        s.variant("_without_lift", "without_lift")
        also_seated, q0 = _edge_pressure(s, body, *reaction(body.weight, "_without_lift", "0"), "_without_lift", "0")
        seated, q = seated & also_seated, maximum(q, q0)
    elif as_built is not None:
        s.variant("_as_built", "as_built")
        also_seated, q0 = _edge_pressure(s, body, *reaction(as_built.weight, "_as_built", "0"), "_as_built", "0")
        seated, q = seated & (~as_built.applies | also_seated), where(as_built.applies, maximum(q, q0), q)
    s.step("bearing_pressure", where(s.step("standing", seated), q, undefined), "q", kind=PRESSURE)
    return beta


def _edge_pressure(s: Sheet, body: ReefBody, R: Expr, M: Expr, suffix: str, mark: str) -> tuple[Expr, Expr]:
    """Whether the reef is seated on the bed, and the pressure at its edge."""
    e = s.step(f"eccentricity{suffix}", abs(M) / R, f"e_{mark}")
    inside, ratio = body.base(s, e, suffix, mark)
    seated = s.step(f"seated{suffix}", (R > 0) & inside)
    return seated, s.step(f"edge_pressure{suffix}", ratio * (R / body.bearing_area), f"q_e{mark}", kind=PRESSURE)
