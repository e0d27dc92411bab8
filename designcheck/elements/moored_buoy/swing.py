"""A submerged buoy's motion in time, as a pendulum on a rigid line."""

from typing import TYPE_CHECKING

from designcheck.elements.moored_buoy.extremes import PAPER
from designcheck.elements.shared.mooring.terms import Line
from designcheck.formula import Expr, Sheet, given, pi, sqrt, where
from designcheck.mechanics.buoy_response import respond_to_sea, respond_to_wave
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy


def declare_swing(s: Sheet, buoy: "type[MooredBuoy]", sea: dict[str, Expr]) -> Expr:
    """`response`, which is the solved motion, with its `x_range` and `set_down_range`."""
    pendulum = _declare_pendulum(s, buoy)
    s.section("buoy.motion", **PAPER)
    h, g = Water.depth, Site.gravity
    wave = {"height": Waves.height, "period": Waves.period, "depth": h, "gravity": g}
    regular = where(
        Waves.linear,
        s.solve("wave_response", respond_to_wave, wave | pendulum),
        s.solve(
            "nonlinear_response",
            respond_to_wave,
            wave | pendulum | {"solved": Waves.solved},
            source="mechanics",
            basis="assumed",
        ),
    )
    response = s.step(
        "response", where(given(LoadCase.sea), s.solve("sea_response", respond_to_sea, sea | pendulum), regular)
    )
    s.output("x_range", response, k.LENGTH, "X")
    s.output("set_down_range", response, k.LENGTH, "Z")
    return response


def _declare_pendulum(s: Sheet, buoy: "type[MooredBuoy]") -> dict[str, Expr]:
    rho = Site.water_density
    V, A, CD, CM, length = s.take("volume side_area CD CM taut_length")
    s.section("buoy.pendulum", **PAPER)
    CA = s.coefficient("CA", "C_A", usual=(0.25, 4))
    fouled = s["buoy_weight"] / Site.gravity + rho * (V - s["hull_volume"])
    mass = s.step("moving_mass", where(s["fouled"], fouled, buoy.mass) + rho * CA * V, "M′")
    s.step("swing_period", 2 * pi * sqrt(mass * length / s["restoring_force"]), "T_n")
    bouncing = 2 * pi * sqrt(mass * Line.length / Line.softest)
    s.step("stretch_period", bouncing, "T_e", source="mechanics", basis="assumed")
    area = where(s["line_dragged"], CD * A + s["line_drag_area"] / 2, CD * A)
    return {
        "equation": s.method("motion_equation", "small_angle", "pendulum"),
        "length": length,
        "mass": mass,
        "buoyancy": s["net_buoyancy"],
        "restoring": s["restoring_force"],
        "inertia": s.step("inertia_constant", rho * CM * V, "K_M"),
        "drag": s.step("drag_constant", 0.5 * rho * area, "K_D", kind=k.MASS_PER_LENGTH),
        "vertical_inertia": s["vertical_inertia"],
        "vertical_drag": s["vertical_drag"],
        "current": s["current_velocity"],
        "steps_per_period": s.coefficient("steps_per_period", "n_t", within=(16, 4096)),
        "gauge": given(buoy.wave_gauge),
    }
