"""A reef's sliding, overturning and bearing, on a level bed or with the force acting downhill."""

from typing import NamedTuple

from designcheck.elements.shared.reef.body import ReefBody
from designcheck.elements.shared.reef.ground import declare_allowable_pressure, declare_resistance
from designcheck.elements.shared.reef.nonlinear import Reserve, declare_stream_needed
from designcheck.formula import Expr, Sheet, atan, cited, cos, maximum, sin, undefined, where
from designcheck.reading.kinds import PRESSURE
from designcheck.sea.site import Site


class Heaviest(NamedTuple):
    """The weight of a reef with its growth and before it corrodes, which presses harder where `applies` holds."""

    applies: Expr
    weight: Expr


def declare_stability(
    s: Sheet, body: ReefBody, F: Expr, Mf: Expr, heaviest: Heaviest, lift: Expr | None = None
) -> Expr:
    """Under a horizontal force F and its moment Mf. Returns the angle of the bed.

    Bearing is also checked with the reef at its heaviest, and with no lift.
    """
    s.section("reef.stability", source=cited("manual", "15-2-2 – 15-2-7"), basis="second-hand")
    slope = s.step("bed_slope", Site.seabed.slope, "m")  # a step, so that a bound on it leaves the wave alone
    sloping = s.step("sloping", slope > 0)
    beta = s.step("slope_angle", atan(slope), "β", source="geometry", basis="")

    def reaction(W: Expr, suffix: str = "", mark: str = "") -> tuple[Expr, Expr]:
        R = s.step(f"normal_force{suffix}", where(sloping, W * cos(beta) - F * sin(beta), W), f"R_{mark}")
        downhill = Mf * cos(beta) + W * body.weight_height * sin(beta)
        return R, s.step(f"tipping_moment{suffix}", where(sloping, downhill, Mf), f"M_t{mark}")

    W = s.step("effective_weight", body.weight - lift, "W") if lift is not None else body.weight
    R, M = reaction(W)
    driving = s.step("sliding_force", where(sloping, F * cos(beta) + W * sin(beta), F), "F_t")
    resistance = declare_resistance(s, R, body.footing, body.has_contact_area)
    resisting = s.step("resisting_moment", R * body.tipping_arm, "M_r")
    reserves = (
        Reserve(resistance.known, driving, resistance.force, s.coefficient("sliding_reserve", "r_sl", zero=False)),
        Reserve(body.has_base, M, resisting, s.coefficient("overturning_reserve", "r_ot", zero=False)),
    )
    declare_stream_needed(s, F, R, lift, reserves)

    s.section("reef.bearing", source=cited("manual", "15-2-2 – 15-2-7"), basis="second-hand")
    seated, q = _edge_pressure(s, body, R, M, "", "")
    if lift is not None:
        s.variant("_without_lift", "without_lift")
        weight = where(heaviest.applies, heaviest.weight, body.weight)
        also_seated, q0 = _edge_pressure(s, body, *reaction(weight, "_without_lift", "0"), "_without_lift", "0")
        seated, q = seated & also_seated, maximum(q, q0)
    else:
        s.variant("_as_built", "as_built")
        also_seated, q0 = _edge_pressure(s, body, *reaction(heaviest.weight, "_as_built", "0"), "_as_built", "0")
        seated, q = seated & (~heaviest.applies | also_seated), where(heaviest.applies, maximum(q, q0), q)
    s.step("bearing_pressure", where(s.step("standing", seated), q, undefined), "q", kind=PRESSURE)
    declare_allowable_pressure(s, body.footing)
    return beta


def _edge_pressure(s: Sheet, body: ReefBody, R: Expr, M: Expr, suffix: str, mark: str) -> tuple[Expr, Expr]:
    """Whether the reef is seated on the bed, and the pressure at its edge."""
    e = s.step(f"eccentricity{suffix}", abs(M) / R, f"e_{mark}")
    inside, ratio = body.base(s, e, suffix, mark)
    seated = s.step(f"seated{suffix}", (R > 0) & inside)
    return seated, s.step(f"edge_pressure{suffix}", ratio * (R / body.footing.area), f"q_e{mark}", kind=PRESSURE)
