"""A submerged buoy on a taut line: the static rule, and the choice between it and the motion in time."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.shared.mooring.in_current import declare_standing
from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.elements.shared.morison import drag, inertia
from designcheck.formula import Expr, Sheet, atan, constant, cos, given, maximum, minimum, sin, sinh_ratio, sqrt, where
from designcheck.mechanics.buoy_response import vertical_wave_force
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_submerged(s: Sheet, buoy: "type[MooredBuoy]") -> dict[str, Expr]:
    """The formulas of the buoy's main values, by name, and of the line's `tension`, `uplift` and `shape`."""
    _declare_taut_line(s, buoy)
    _declare_vertical_force(s)
    _declare_static_rule(s)
    standing = _declare_string(s)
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
    lowest = s.output("string_tension", s["still_line"], k.FORCE, "T_0", key="least")
    resting = s.step("resting_tension", where(string, lowest, heavy, B - hanging, B), "T_0")
    # A pendulum's tension is that at the buoy. A line of masses gives the least along it.
    at_rest = where(by_line, resting, B)
    drop = maximum(at_rest - s["design_least"], 0)
    s.step("tension_drop", where(~waves, 0, string, drop, design(s["static_drop"], drop)), "ΔT", kind=k.FORCE)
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
    swinging = where(given(LoadCase.current) & ~by_line, s["design_pull"] + Fl / 2, s["design_pull"])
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


def _declare_string(s: Sheet) -> LineForces:
    """A line of several parts under the greatest water forces on the buoy, taken as steady."""
    s.section("buoy.static_rule", **_OURS)
    B = s["net_buoyancy"]
    lift = s.step("greatest_lift", where(Waves.present, B + s["vertical_force"], B), "B_max")
    declare_standing(s, "leaning", s["current_drag"], B)
    return declare_standing(s, "lifted", s["water_force"], lift)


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


def _declare_taut_line(s: Sheet, buoy: "type[MooredBuoy]") -> None:
    length = Line.length
    B, floating = s["net_buoyancy"], s["floating"]
    line = buoy.mooring.line
    s.section("buoy.taut_line", **_OURS)
    s.require(floating | (s["taut_length"] < Water.depth), "line_too_long", at=(line.length, line))
    s.require(floating | (length >= s["hull_height"] / 2), "line_inside_buoy", at=(line.length, line))
    hanging = s.step("line_load", Line.weight * length, "W_l", kind=k.FORCE)
    s.require(floating | (B <= 0) | ~Line.uniform | (hanging < B), "line_too_heavy", at=(line.length, line))
    s.step("restoring_force", B - hanging / 2, "B′")


def _declare_vertical_force(s: Sheet) -> None:
    H, h, wavenumber, omega = Waves.height, Water.depth, Waves.wavenumber, Waves.angular_frequency
    length = s["taut_length"]
    rho = Site.water_density
    A, V = s["plan_area"], s["volume"]
    s.section("buoy.vertical", source="morison")
    CD = s.coefficient("CD_vertical", "C_Dz", usual=(0.3, 5))
    CM = s.coefficient("CM_vertical", "C_Mz", usual=(1, 50))
    depthwise = sinh_ratio(wavenumber * length, wavenumber * h)
    w = s.step("vertical_velocity", omega * H / 2 * depthwise, "v_m", source="linear")
    FD = s.step("vertical_drag_force", drag(s, CD, A, w), "F_Dz")
    FM = s.step("vertical_inertia_force", inertia(s, CM, V, omega * w), "F_Mz")
    Kd = s.step("vertical_drag", 0.5 * rho * CD * A, "K_Dz", kind=k.MASS_PER_LENGTH)
    Km = s.step("vertical_inertia", rho * CM * V, "K_Mz")
    inputs = {"solved": Waves.solved, "height": length, "inertia": Km, "drag": Kd}
    nonlinear = s.output("solved_vertical_force", s.solve("vertical_peak", vertical_wave_force, inputs), k.FORCE, "F_v")
    s.step("vertical_force", where(~Waves.linear, nonlinear, FM >= 2 * FD, FM, FD + FM**2 / (4 * FD)), "F_v")


def _declare_static_rule(s: Sheet) -> None:
    waves = Waves.present
    B, Fc, Fl, Fh, Fv = s.take("net_buoyancy current_drag line_drag water_force vertical_force")
    s.section("buoy.static_rule", source="buoy.static_source", basis="second-hand")
    dragged = s["line_dragged"] & given(LoadCase.current)
    phi = s.step("static_tilt", atan(where(dragged, Fc + Fl / 2, Fc) / s["restoring_force"]), "φ")
    s.step("static_drop", Fv / cos(phi), "ΔT_s")
    T = s.step("static_tension", where(waves, B + Fv, B) * cos(phi) + where(dragged, Fl + Fh, Fh) * sin(phi), "T_s")
    s.step("static_uplift", T * cos(phi), "T_Vs", **_OURS)
