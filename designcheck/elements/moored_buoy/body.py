"""A buoy's shape and buoyancy, and the water's force on it while it is held still."""

from typing import TYPE_CHECKING

from designcheck.elements.moored_buoy.resting import solve_still
from designcheck.elements.shared.mooring.fouling import Growth
from designcheck.elements.shared.mooring.terms import Line
from designcheck.elements.shared.morison import drag, inertia, signed_drag
from designcheck.formula import Expr, Sheet, constant, given, maximum, peak, pi, where
from designcheck.reading import kinds as k
from designcheck.sea.current_profile import current_at
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import crest_velocity, orbit
from designcheck.sea.site import Site
from designcheck.sea.steps import SeaState, Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy


def declare_body(s: Sheet, buoy: "type[MooredBuoy]", fouling: Growth) -> None:
    """Fouling enlarges what meets the flow, and adds its weight in water."""
    h, rho, g = Water.depth, Site.water_density, Site.gravity
    D0, M, length = buoy.diameter, buoy.mass, Line.length
    s.section("buoy.body", source="geometry")
    floating, cylinder = (
        s.step("floating", buoy.position.is_("floating")),
        s.step("upright", buoy.shape.is_("cylinder")),
    )
    H0 = s.step("hull_height", where(cylinder, buoy.height, D0), "H_B")
    V0 = s.step("hull_volume", where(cylinder, pi * D0**2 * H0 / 4, pi * D0**3 / 6), "V")
    fouled = s.step("fouled", given(buoy.fouling) & (floating | (h - length - H0 / 2 <= fouling.depth)))
    D = s.step("outer_diameter", where(fouled, D0 + 2 * fouling.thickness, D0), "D_e")
    H = s.step("outer_height", where(fouled, H0 + 2 * fouling.thickness, H0), "H_e")
    s.step("volume", where(~fouled, V0, cylinder, pi * D**2 * H / 4, pi * D**3 / 6), "V_e")
    s.step("side_area", where(cylinder, D * H, pi * D**2 / 4), "A")
    s.step("plan_area", where(cylinder, pi * D**2 / 4, s["side_area"]), "A_z")

    s.section("buoy.buoyancy", source="mechanics")
    skin = where(cylinder, pi * D0 * (H0 + D0 / 2), pi * D0**2)
    growth = s.step("growth_load", fouling.weight * skin, "W_f", basis="assumed")
    W = s.step("buoy_weight", where(fouled, M * g + growth, M * g), "W")
    full = s.step("full_buoyancy", rho * g * V0, "B_0")
    s.require(full > W, "sinks", at=buoy.mass)
    B, EA = s.step("net_buoyancy", full - W, "B"), buoy.mooring.line.stiffness
    lost = s.step("lost_buoyancy", where(fouled, growth, 0), "W_f", kind=k.FORCE, auxiliary=True)
    still = s.solve("still_line", solve_still, {"line": Line.parts, "lift": B, "growth": lost})
    standing = s.output("standing_height", still, k.LENGTH, "s_0", key="height")
    s.step("taut_length", where(~Line.uniform, standing, given(EA), length * (1 + B / EA), length), "s")


def declare_water_force(s: Sheet, buoy: "type[MooredBuoy]") -> None:
    """`water_force` is the greatest on the whole body, with the current along the waves. `line_drag` is steady."""
    h, waves = Water.depth, Waves.present
    A, V, length, phase = s.take("side_area volume taut_length phase")
    floating = s["floating"]
    s.section("buoy.force", source="morison")
    CD, CM = s.coefficient("CD", "C_D", usual=(0.3, 5)), s.coefficient("CM", "C_M", usual=(1, 5))
    z = s.step("flow_height", where(floating, h, length), "s", source="geometry")
    U = s.step("current_velocity", current_at(s, z), "U", kind=k.SPEED, source="manual", basis="second-hand")
    steady = s.step("current_drag", drag(s, CD, A, U), "F_c")
    # A nonlinear wave is fastest at its own surface, where a floating buoy rides.
    riding = s.step("orbit_height", where(floating & ~Waves.linear, h + Waves.crest, z), "s", source="geometry")
    um = s.step("orbital_velocity", crest_velocity(s, riding), "u_m", source="wave.own_theory")
    s.step("KC", um * Waves.period / s["outer_diameter"], "KC")
    turn = (constant("-180 deg"), constant("180 deg"))
    s.step("phase", peak(phase, s["wave_force"], between=turn, points=25), "ωt")
    orbital, acceleration = orbit(s, riding, um, phase)
    u = s.step("velocity", where(given(LoadCase.current), orbital + U, orbital), "u")
    a = s.step("acceleration", acceleration, "a")
    in_waves = s.step("wave_force", signed_drag(s, CD, A, u) + inertia(s, CM, V, a), "F_h")
    s.step("water_force", where(waves, in_waves, steady), "F_h")
    _declare_line_drag(s, buoy, where(floating, h, length))
    deepest = maximum(Waves.trough, SeaState.record_trough)
    trough = where(given(LoadCase.sea.record), deepest, waves, Waves.trough, 0)
    s.step("lowest_trough", trough, "η_t", kind=k.LENGTH, source="geometry")


def _declare_line_drag(s: Sheet, buoy: "type[MooredBuoy]", height: Expr) -> None:
    """`spread_line` says whether the line is solved with its drag along it, in place of a closed form."""
    s.section("buoy.force", source="morison")
    CD, d = s.coefficient("CD_line", "C_Dl", usual=(0.7, 5)), buoy.mooring.line.diameter
    bare = CD * s.step("line_area", height * d, "A_l", source="geometry")
    plain = Line.uniform & given(d) & ~given(buoy.fouling)
    # A guessed diameter would damp a pendulum's swing, so the ruleset tries that case both with it and without.
    dragged = s.step("line_dragged", s["floating"] | ~Line.uniform | given(d))
    area = where(plain, bare, dragged, Line.drag_width * height, 0)
    area = s.step("line_drag_area", area, "A_D", kind=k.AREA, source="geometry")
    on_line = 0.5 * Site.water_density * area * s["current_velocity"] ** 2
    s.step("line_drag", where(given(LoadCase.current), on_line, 0), "F_l", kind=k.FORCE, basis="assumed")
    # The closed form puts all of the line's drag at the buoy, which in deep water doubles the tension.
    s.step("spread_line", ~Line.uniform | (s["floating"] & (area > s["CD"] * s["side_area"])), source="mechanics")
