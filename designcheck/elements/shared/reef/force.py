"""The horizontal force on a reef by Morison's formula, with the velocity at its top acting on all of it."""

from designcheck.elements.shared.morison import drag, inertia, signed_drag
from designcheck.formula import Expr, Sheet, asin, constant, cos, given, peak, sin, sqrt, where
from designcheck.reading.kinds import FORCE, SPEED
from designcheck.sea.current import current_at
from designcheck.sea.regular_wave import crest_velocity, orbit


def declare_flow(s: Sheet) -> None:
    """The flow at `reef_height`."""
    top, h = s.take("reef_height depth")
    s.section("reef.flow", source="linear")
    s.require(top <= h, "taller_than_water", at=("tiers", "frame", "diameter", "site_depth"))
    s.step("current_velocity", current_at(s, top), "U", kind=SPEED, source="manual", basis="second-hand")
    s.step("orbital_velocity", crest_velocity(s, top), "u_m")


def morison_force(s: Sheet, CD_current: Expr) -> Expr:
    """The greatest force over the wave's phase, on `frontal_area` and `displaced_volume`."""
    A, V, U, um, CD, CM = s.take("frontal_area displaced_volume current_velocity orbital_velocity CD CM")
    top, omega, phase, delta = s.take("reef_height angular_frequency phase crossing_angle")
    crossing = given(delta)

    FD = s.step("drag_amplitude", drag(s, CD, A, um), "F_D0")
    FM = s.step("inertia_amplitude", inertia(s, CM, V, omega * um), "F_M0")
    waves_alone = where(FM >= 2 * FD, constant("-90 deg"), -asin(FM / (2 * FD)))
    searched = peak(phase, s["wave_force"], between=(constant("-180 deg"), constant("180 deg")), points=25)
    s.step("phase", where(s["linear"] & ~given("current"), waves_alone, searched), "ωt")

    orbital, acceleration = orbit(s, top, um, phase)
    u = s.step("velocity", orbital + where(crossing, U * cos(delta), given("current"), U, 0), "u")
    a = s.step("acceleration", acceleration, "a")
    across = s.step("cross_velocity", U * sin(delta), "v")
    speed = s.step("water_speed", sqrt(u**2 + across**2), "q")
    along = s.step("drag_force", where(crossing, signed_drag(s, CD, A, u, speed), signed_drag(s, CD, A, u)), "F_D")
    sideways = s.step("cross_force", signed_drag(s, CD, A, across, speed), "F_y")
    in_line = along + s.step("inertia_force", inertia(s, CM, V, a), "F_M")
    in_waves = s.step("wave_force", where(crossing, sqrt(in_line**2 + sideways**2), in_line), "F", kind=FORCE)
    return where(s["waves"], in_waves, drag(s, CD_current, A, U))
