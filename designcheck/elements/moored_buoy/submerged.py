"""A submerged buoy's excursion and its line's forces: the worse of the static rule and the motion in time."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.formula import Expr, Sheet, atan, constant, cos, given, maximum, minimum, sin, sqrt, where
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import crest_velocity
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
_SLACK = 0.02  # of the tension at rest


def declare_submerged(s: Sheet, buoy: "type[MooredBuoy]", standing: LineForces) -> dict[str, Expr]:
    """The formulas of the buoy's main values, by name, and of the line's `tension`, `uplift` and `shape`."""
    waves, string, by_line = Waves.present, ~Line.uniform, s["by_line"]
    B, hanging, Fl = s.take("net_buoyancy line_load line_drag")
    s.section("buoy.excursion", source="geometry")
    rule = s.method("tension_rule", "dynamic", "static", "both")
    moving = s.step("by_motion", by_line | (waves & ~rule.is_("static")))
    both = s.step("by_both", waves & ~rule.is_("dynamic") & moving)

    def design(static: Expr, dynamic: Expr) -> Expr:
        return where(both, maximum(static, dynamic), moving, dynamic, static)

    def along_string(static: Expr, extreme: str) -> Expr:
        return where(waves, maximum(static, s[f"design_{extreme}"]), static)

    excursion = _declare_excursion(s, buoy.mooring.line.stiffness)
    s.section("buoy.slack", source="mechanics")
    heavy = s.step("line_sinks", hanging > 0)
    s.step("line_weighed", True, auxiliary=True)  # rulesets of version 0.1 ask for it
    lowest = s.output("string_tension", s["still_line"], k.FORCE, "T_0", key="least")
    resting = s.step("resting_tension", where(string, lowest, heavy, B - hanging, B), "T_0")
    # A pendulum's tension is that at the buoy. A line of masses gives the least along it.
    at_rest = where(by_line, resting, B)
    drop = maximum(at_rest - s["design_least"], 0)
    s.step("tension_drop", where(~waves, 0, string, drop, design(s["static_drop"], drop)), "ΔT", kind=k.FORCE)
    # A line of masses cannot push, so its tension stops at nothing however far the load would take it.
    s.step("line_slackens", waves & by_line & (s["design_least"] <= _SLACK * resting))
    s.step("rare_drop", at_rest - s["rare_least"], "ΔT_r")
    least = where(moving, s["design_least"], waves, B - s["static_drop"], s["static_tension"])
    tension = where(string, along_string(standing.tension, "tension"), design(s["static_tension"], s["design_tension"]))
    uplift = where(string, along_string(standing.uplift, "uplift"), design(s["static_uplift"], s["design_uplift"]))
    # Fouling relieves the line and the anchor of its own weight, but it is not there on the first day.
    fouled, growth = s.take("fouled growth_load")
    tension = where(fouled, s.step("clean_tension", tension + growth, "T_c", basis="assumed"), tension)
    uplift = where(fouled, s.step("clean_uplift", uplift + growth, "T_Vc", basis="assumed"), uplift)
    clean = s.step("clean_line_load", where(given(buoy.fouling), Line.clean_weight * Line.length, hanging), "W_lc")
    # Half of the line's drag reaches the anchor without passing through the buoy.
    lower = where(waves, _declare_lower_drag(s), Fl / 2)
    swinging = where(s["line_dragged"] & ~by_line, s["design_pull"] + lower, s["design_pull"])
    leaning = s["static_tension"] * sin(s["static_tilt"])
    pull = where(both, maximum(leaning, swinging), moving, swinging, s["water_force"] + Fl)
    return excursion | {
        "horizontal_force": s["water_force"],
        "natural_period": s["swing_period"],
        "least_tension": where(string & ~waves, resting, heavy & ~by_line, least - hanging, least),
        "line_pull": where(string, along_string(standing.anchor_pull, "pull"), pull),
        "tension": where(s.step("line_floats", ~string & ~by_line & (clean < 0)), tension - clean, tension),
        "uplift": where(string | by_line, uplift, maximum(uplift - clean, 0)),
        "shape": standing.solved,
    }


def _declare_lower_drag(s: Sheet) -> Expr:
    """The anchor's half of the line's drag in waves, with the water's speed at a third of the line's height."""
    um = s.step("lower_velocity", crest_velocity(s, s["taut_length"] / 3), "u_l", source="wave.own_theory")
    on_line = 0.5 * Site.water_density * s["line_drag_area"] * (s["current_velocity"] + um) ** 2
    return s.step("lower_line_drag", on_line / 2, "F_la", kind=k.FORCE, **_OURS)


def _declare_excursion(s: Sheet, EA: Expr) -> dict[str, Expr]:
    """The buoy stands highest when it is clean."""
    waves, string, length, by_line = Waves.present, ~Line.uniform, s["taut_length"], s["by_line"]
    s.section("buoy.excursion", source="geometry")
    steady = where(string, atan(s["leaning_offset"] / maximum(s["leaning_lowest"], length / 1e6)), s["static_tilt"])
    tilt = s.step("greatest_tilt", where(waves, minimum(s["design_tilt"], constant("90 deg")), steady), "θ_max")
    x = where(by_line, s["design_offset"], string, s["leaning_offset"], length * sin(tilt))
    x = s.step("greatest_excursion", x, "x_max")
    sunk = where(by_line, length - s["design_low"], string, length - s["leaning_lowest"], length * (1 - cos(tilt)))
    lowest = s.step("greatest_set_down", sunk, "z_max")
    y = s.step("sideways_excursion", s.coefficient("sideways_ratio", "r_y", usual=(0.05, 1)) * x, "y_max", **_OURS)
    solved = s.output("string_top", s["still_line"], k.LENGTH, "s_max", key="highest")
    clean = length + Line.length * s["lost_buoyancy"] / EA
    highest = s.step("highest_reach", where(string, solved, given(EA) & s["fouled"], clean, length), "s_max")
    s.step("cover", Water.depth - highest - s["outer_height"] / 2, "c_0")
    return {
        "surge": where(by_line, s["ride_range"], waves, s["x_range"], 0),
        "set_down": where(given(LoadCase.sea) & ~by_line, s["set_down_range"], lowest),
        "tilt": tilt,
        "watch_circle": where(waves, sqrt(x**2 + y**2), x),
    }
