"""A floating buoy's metacentric height, its heel and freeboard in wind and current, and its reserve against capsizing.

Heights are above the keel, where the line is fixed. The buoy is taken clean, since fouling ballasts it.
"""

from typing import TYPE_CHECKING, Any

import numpy as np

from designcheck.elements.moored_buoy.afloat import balance_inputs, draft_at, hull_inputs
from designcheck.elements.moored_buoy.resting import solve_afloat
from designcheck.formula import Expr, Sheet, Solution, constant, given, maximum, minimum, tan, where
from designcheck.mechanics.hydrostatics import ANGLES, balance, buoyancy_lever
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_stability(s: Sheet, buoy: "type[MooredBuoy]") -> dict[str, Expr]:
    """The formulas of `metacentric_height`, `heel` and `freeboard`."""
    steady_pull, slack_pull = _declare_pulls(s, buoy)
    D, H, upright = buoy.diameter, s["hull_height"], s["upright"]
    s.section("buoy.heeling", **_OURS)
    W = s["clean_weight"]
    moment = _declare_heeling_moment(s, buoy)
    hull = {
        "upright": upright,
        "diameter": D,
        "height": H,
        "full": s["full_buoyancy"],
        "weight": W,
        "centre": buoy.centre_of_gravity,
        "moment": moment,
        "most": s.coefficient("stability_range", "φ_max", k.ANGLE, within=(0.1, 1.57), usual=(0.5, 1.1)),
    }

    def upright_state(prefix: str, mark: str, pull: Expr) -> Expr:
        """The displacement, after the steps down to the metacentric height."""
        total = s.step(f"{prefix}_displacement", W + pull, f"Δ{mark}")
        d = s.step(f"{prefix}_clean_draft", draft_at(s, minimum(total / s["full_buoyancy"], 1)), f"d_c{mark}")
        KB = s.step(
            f"{prefix}_buoyancy_height", where(upright, d / 2, d * (4 * D - 3 * d) / (6 * D - 4 * d)), f"KB{mark}"
        )
        BM = s.step(f"{prefix}_metacentric_radius", where(~upright, D / 2 - KB, d < H, D**2 / (16 * d), 0), f"BM{mark}")
        KG = s.step(f"{prefix}_gravity_height", W * buoy.centre_of_gravity / total, f"KG_e{mark}")
        s.step(f"{prefix}_metacentric_height", KB + BM - KG, f"GM{mark}")
        return total

    s.section("buoy.steady_stability", **_OURS)
    steady = s.solve("steady_curve", solve_heel, hull | {"total": upright_state("steady", "", steady_pull)})
    heel = s.output("steady_heel", steady, k.ANGLE, "φ_0", key="heel")
    lowered = s["steady_draft"] + D / 2 * tan(minimum(heel, constant("80 deg")))
    edge = s.step("edge_draft", where(upright, lowered, s["steady_draft"]), "d_e", source="geometry")

    # A line that pulls down at the keel rights the buoy, and in waves it goes slack.
    s.section("buoy.slack_stability", **_OURS)
    slack = s.solve("slack_curve", solve_heel, hull | {"total": upright_state("slack", "′", slack_pull)})
    s.output("area_limit", slack, k.ANGLE, "φ_2")
    s.output("righting_area", slack, k.MOMENT, "A_R")
    s.output("heeling_area", slack, k.MOMENT, "A_H")
    heights = {
        "metacentric_height": s["steady_metacentric_height"],
        "least_metacentric_height": s["slack_metacentric_height"],
    }
    return heights | {"heel": heel, "freeboard": H - edge}


def _declare_pulls(s: Sheet, buoy: "type[MooredBuoy]") -> tuple[Expr, Expr]:
    """The line's downward pull in the wind and the current, and that of the clean line hanging at the trough."""
    s.section("buoy.steady", **_OURS)
    s.step("clean_weight", buoy.mass * Site.gravity, "W_0")
    steady = s.solve("steady_balance", solve_afloat, balance_inputs(s, Water.depth, s["current_drag"]))
    s.output("steady_draft", steady, k.LENGTH, "d_s", key="draft")
    s.output("steady_water_force", steady, k.FORCE, "F_u", key="water")
    downward = s.output("steady_downward", steady, k.FORCE, "N_s", key="downward")
    lowest = maximum(Water.depth - s["lowest_trough"], Water.depth / 100)
    clean: dict[str, Any] = {"level": lowest, "state": "clean", "weight": s["clean_weight"]}
    slack = s.solve("slack_balance", solve_afloat, hull_inputs(s) | clean)
    return (downward, s.output("slack_downward", slack, k.FORCE, "N′", key="downward"))


def _declare_heeling_moment(s: Sheet, buoy: "type[MooredBuoy]") -> Expr:
    """The water's and the wind's forces on a sphere pass through its centre."""
    H, upright, d0, top = s["hull_height"], s["upright"], s["free_draft"], buoy.wind_area
    s.require((buoy.wind_area <= 0) | (buoy.wind_height >= H), "wind_inside_hull", at=buoy.wind_height)
    hull_lever = s.step("hull_wind_height", where(upright, (H + d0) / 2, H / 2), "z_a", source="geometry")
    on_hull = s["wind_force"] * hull_lever
    on_both = s["wind_force"] * (hull_lever + top / s["exposed_area"] * (buoy.wind_height - hull_lever))
    has_top = s.step("has_topmark", given(top) & (top > 0) & (LoadCase.wind > 0))
    wind = s.step("wind_moment", where(has_top, on_both, on_hull), "M_w", kind=k.MOMENT)
    lever = s.step("current_height", where(upright, minimum(s["steady_draft"], H) / 2, H / 2), "z_u", source="geometry")
    current = s.step("current_moment", s["steady_water_force"] * lever, "M_u", kind=k.MOMENT)
    return s.step("heeling_moment", where(given(LoadCase.wind), wind + current, current), "M_H", kind=k.MOMENT)


def solve_heel(
    upright: bool,
    diameter: float,
    height: float,
    full: float,
    weight: float,
    total: float,
    centre: float,
    moment: float,
    most: float,
) -> Solution:
    """`total` is the weight with the line's downward pull, and `full` the buoyancy of the whole hull."""
    lever = buoyancy_lever(upright, diameter, height, total / full)
    lever[0] = 0
    righting, heeling = min(total, full) * lever - weight * centre * np.sin(ANGLES), moment * np.cos(ANGLES)
    found = balance(righting, heeling, most)
    values = {"area_limit": found.limit, "lever": lever, "righting": righting, "heeling": heeling}
    return Solution(found._asdict() | values, remark=msg("buoy.heel_method"))
