"""The horizontal force on a reef by Morison's formula, with the velocity at its top acting on all of it."""

from typing import NamedTuple

from designcheck.elements.shared.morison import drag, inertia, signed_drag
from designcheck.elements.shared.reef.body import ReefBody
from designcheck.elements.shared.reef.nonlinear import (
    NonlinearFlow,
    Trial,
    declare_nonlinear_flow,
    declare_nonlinear_force,
)
from designcheck.formula import Expr, Sheet, asin, constant, cos, given, peak, sin, sqrt, where
from designcheck.reading.kinds import FORCE, SPEED
from designcheck.sea.current_profile import current_at
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import crest_velocity, orbit
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves


class TopFlow(NamedTuple):
    """The current and the greatest orbital velocity at the top of a reef."""

    current: Expr
    orbital: Expr
    nonlinear: NonlinearFlow


def declare_flow(s: Sheet, top: Expr, *, at: tuple[Expr, ...]) -> TopFlow:
    """`at` are the inputs that set the height of the top, for the error about a reef that is too tall."""
    s.section("reef.flow", source="wave.own_theory")
    s.require(top <= Water.depth, "taller_than_water", at=(*at, Site.depth))
    U = s.step("current_velocity", current_at(s, top), "U", kind=SPEED, source="manual", basis="second-hand")
    nonlinear = declare_nonlinear_flow(s, top)
    um = s.step("orbital_velocity", where(Trial.tried, nonlinear.crest_velocity, crest_velocity(s, top)), "u_m")
    return TopFlow(U, um, nonlinear)


def morison_force(s: Sheet, body: ReefBody, flow: TopFlow, CD: Expr, CM: Expr, CD_current: Expr) -> Expr:
    """The greatest force over the wave's phase, or the drag of a current alone."""
    A, V, top, (U, um, nonlinear) = body.frontal_area, body.displaced_volume, body.height, flow
    omega, delta, phase = Waves.angular_frequency, Water.crossing_angle, s["phase"]
    crossing = given(delta)

    FD = s.step("drag_amplitude", drag(s, CD, A, um), "F_D0")
    FM = s.step("inertia_amplitude", inertia(s, CM, V, omega * um), "F_M0")
    waves_alone = where(FM >= 2 * FD, constant("-90 deg"), -asin(FM / (2 * FD)))
    searched = peak(phase, s["wave_force"], between=(constant("-180 deg"), constant("180 deg")), points=25)
    s.step("phase", where(Waves.linear & ~given(LoadCase.current), waves_alone, searched), "ωt")

    orbital, acceleration = orbit(s, top, um, phase)
    u = s.step("velocity", orbital + where(crossing, U * cos(delta), given(LoadCase.current), U, 0), "u")
    a = s.step("acceleration", acceleration, "a")
    across = s.step("cross_velocity", U * sin(delta), "v")
    speed = s.step("water_speed", sqrt(u**2 + across**2), "q")
    along = s.step("drag_force", where(crossing, signed_drag(s, CD, A, u, speed), signed_drag(s, CD, A, u)), "F_D")
    sideways = s.step("cross_force", signed_drag(s, CD, A, across, speed), "F_y")
    in_line = along + s.step("inertia_force", inertia(s, CM, V, a), "F_M")
    in_waves = s.step("wave_force", where(crossing, sqrt(in_line**2 + sideways**2), in_line), "F", kind=FORCE)
    tried = declare_nonlinear_force(s, nonlinear, U, CD, A, CM, V)
    return where(Waves.present, where(Trial.tried, tried, in_waves), drag(s, CD_current, A, U))
