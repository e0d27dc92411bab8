"""A submerged buoy on a taut line: the static rule, and the choice between it and the motion in time."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.moored_buoy.swing import declare_swing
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


def declare_submerged(s: Sheet, buoy: "type[MooredBuoy]", line_weight: Expr) -> dict[str, Expr]:
    """The formulas of the buoy's main values, by name, and of the line's `tension` and `uplift`."""
    _declare_taut_line(s, buoy, line_weight)
    _declare_vertical_force(s)
    _declare_static_rule(s, buoy)
    declare_swing(s, buoy)
    waves = Waves.present
    B, length, hanging, Fl = s.take("net_buoyancy taut_length line_load line_drag")

    s.section("buoy.excursion", source="geometry")
    rule = s.method("tension_rule", "dynamic", "static", "both")
    moving = s.step("by_motion", waves & ~rule.is_("static"))
    both = s.step("by_both", waves & rule.is_("both"))

    def design(static: Expr, dynamic: Expr) -> Expr:
        return where(both, maximum(static, dynamic), moving, dynamic, static)

    greatest = where(waves, minimum(s["design_tilt"], constant("90 deg")), s["static_tilt"])
    tilt = s.step("greatest_tilt", greatest, "θ_max")
    x = s.step("greatest_excursion", length * sin(tilt), "x_max")
    lowest = s.step("greatest_set_down", length * (1 - cos(tilt)), "z_max")
    y = s.step("sideways_excursion", s.coefficient("sideways_ratio", "r_y") * x, "y_max", **_OURS)
    s.step("cover", Water.depth - length - s["outer_height"] / 2, "c_0")

    s.section("buoy.slack", source="mechanics")
    heavy = s.step("line_sinks", hanging > 0)
    s.step("resting_tension", where(heavy, B - hanging, B), "T_0")
    drop = design(s["static_drop"], maximum(B - s["design_least"], 0))
    s.step("tension_drop", where(waves, drop, 0), "ΔT", kind=k.FORCE)
    least = where(moving, s["design_least"], waves, B - s["static_drop"], s["static_tension"])
    tension, uplift = design(s["static_tension"], s["design_tension"]), design(s["static_uplift"], s["design_uplift"])
    # Fouling relieves the line and the anchor of its own weight, but it is not there on the first day.
    fouled, growth = s.take("fouled growth_load")
    tension = where(fouled, s.step("clean_tension", tension + growth, "T_c", basis="assumed"), tension)
    uplift = where(fouled, s.step("clean_uplift", uplift + growth, "T_Vc", basis="assumed"), uplift)
    # Half of the line's drag reaches the anchor without passing through the buoy.
    swinging = where(
        given(buoy.mooring.line.diameter) & given(LoadCase.current), s["design_pull"] + Fl / 2, s["design_pull"]
    )
    leaning = s["static_tension"] * sin(s["static_tilt"])
    return {
        "horizontal_force": s["water_force"],
        "natural_period": s["swing_period"],
        "surge": where(waves, s["x_range"], 0),
        "set_down": where(given(LoadCase.sea), s["set_down_range"], lowest),
        "tilt": tilt,
        "watch_circle": where(waves, sqrt(x**2 + y**2), x),
        "least_tension": where(heavy, least - hanging, least),
        "line_pull": where(both, maximum(leaning, swinging), moving, swinging, s["water_force"] + Fl),
        "tension": where(s.step("line_floats", hanging < 0), tension - hanging, tension),
        "uplift": where(s["line_weighed"], maximum(uplift - hanging, 0), uplift),
    }


def _declare_taut_line(s: Sheet, buoy: "type[MooredBuoy]", line_weight: Expr) -> None:
    length = buoy.mooring.line.length
    B, floating = s["net_buoyancy"], s["floating"]
    line = buoy.mooring.line
    material, d, weight, mass = line.material, line.diameter, line.weight, line.mass
    s.section("buoy.taut_line", **_OURS)
    s.require(floating | (s["taut_length"] < Water.depth), "line_too_long", at=buoy.mooring.line.length)
    s.require(floating | (length >= s["hull_height"] / 2), "line_inside_buoy", at=buoy.mooring.line.length)
    # A rope's weight in water is slight, but steel's cannot be left out.
    known = given(weight) | (given(material) & (given(d) | given(mass) | material.is_("chain", "wire")))
    weighed = s.step("line_weighed", known)
    hanging = s.step("line_load", where(weighed, line_weight * length, 0), "W_l", kind=k.FORCE)
    s.require(floating | (B <= 0) | (hanging < B), "line_too_heavy", at=buoy.mooring.line.length)
    s.step("restoring_force", where(weighed, B - hanging / 2, B), "B′")


def _declare_vertical_force(s: Sheet) -> None:
    H, h, wavenumber, omega = Waves.height, Water.depth, Waves.wavenumber, Waves.angular_frequency
    length = s["taut_length"]
    rho = Site.water_density
    A, V = s["plan_area"], s["volume"]
    s.section("buoy.vertical", source="morison")
    CD = s.coefficient("CD_vertical", "C_Dz", usual=(0.1, 5))
    CM = s.coefficient("CM_vertical", "C_Mz", usual=(0.5, 50))
    depthwise = sinh_ratio(wavenumber * length, wavenumber * h)
    w = s.step("vertical_velocity", omega * H / 2 * depthwise, "v_m", source="linear")
    FD = s.step("vertical_drag_force", drag(s, CD, A, w), "F_Dz")
    FM = s.step("vertical_inertia_force", inertia(s, CM, V, omega * w), "F_Mz")
    Kd = s.step("vertical_drag", 0.5 * rho * CD * A, "K_Dz", kind=k.MASS_PER_LENGTH)
    Km = s.step("vertical_inertia", rho * CM * V, "K_Mz")
    inputs = {"solved": Waves.solved, "height": length, "inertia": Km, "drag": Kd}
    nonlinear = s.output("solved_vertical_force", s.solve("vertical_peak", vertical_wave_force, inputs), k.FORCE, "F_v")
    s.step("vertical_force", where(~Waves.linear, nonlinear, FM >= 2 * FD, FM, FD + FM**2 / (4 * FD)), "F_v")


def _declare_static_rule(s: Sheet, buoy: "type[MooredBuoy]") -> None:
    waves = Waves.present
    B, Fc, Fl, Fh, Fv = s.take("net_buoyancy current_drag line_drag water_force vertical_force")
    s.section("buoy.static_rule", source="buoy.static_source", basis="second-hand")
    dragged = given(buoy.mooring.line.diameter) & given(LoadCase.current)
    phi = s.step("static_tilt", atan(where(dragged, Fc + Fl / 2, Fc) / s["restoring_force"]), "φ")
    s.step("static_drop", Fv / cos(phi), "ΔT_s")
    T = s.step("static_tension", where(waves, B + Fv, B) * cos(phi) + where(dragged, Fl + Fh, Fh) * sin(phi), "T_s")
    s.step("static_uplift", T * cos(phi), "T_Vs", **_OURS)
