"""A submerged buoy under the greatest forces of the water, taken as steady."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.shared.mooring.in_current import declare_standing
from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.elements.shared.morison import drag, inertia
from designcheck.formula import Sheet, atan, cos, given, sin, sinh_ratio, where
from designcheck.mechanics.buoy_response import vertical_wave_force
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_static(s: Sheet, buoy: "type[MooredBuoy]") -> LineForces:
    """The manual's rule for a uniform line. The forces that it returns are those of a line in several parts."""
    _declare_taut_line(s, buoy)
    _declare_vertical_force(s)
    _declare_static_rule(s)
    return _declare_string(s)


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


def _declare_string(s: Sheet) -> LineForces:
    """A line of several parts in the current, with the waves' greatest lift. Their surge is followed in time."""
    s.section("buoy.static_rule", **_OURS)
    B = s["net_buoyancy"]
    lift = s.step("greatest_lift", where(Waves.present, B + s["vertical_force"], B), "B_max")
    declare_standing(s, "leaning", s["current_drag"], B)
    return declare_standing(s, "lifted", s["current_drag"], lift)
