"""A buoy in time on a line that has mass and drag, and may go slack.

Every floating buoy in waves is worked so. A submerged one is, where its line is no rigid pendulum.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from designcheck.elements.shared.mooring.terms import Line
from designcheck.formula import Expr, Sheet, given, sqrt, where
from designcheck.mechanics.riding.response import ride_storm, ride_wave, rig_up
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
_DAMPING = k.kind_of(k.MASS.dim / k.TIME.dim)


class Ride(NamedTuple):
    """The motion in the regular wave or a sea's design wave, in that wave as a linear one, and in the sea."""

    wave: Expr
    linear: Expr
    storm: Expr


def declare_riding(s: Sheet, sea: Mapping[str, Expr]) -> Ride:
    s.section("buoy.riding", **_OURS)
    inputs = {
        "line": Line.parts,
        "current": Line.current,
        "depth": Water.depth,
        "density": Site.water_density,
        "added_across": s.coefficient("CA_line", "C_Al", usual=(0.5, 3)),
        "added_along": s.coefficient("CA_line_along", "C_At", usual=(0, 2)),
        "sliding": s.coefficient("line_sliding_friction", "μ_l", within=(0, 2), usual=(0, 0.3)),
        "period": Waves.period,
        "steps": s.coefficient("line_steps_per_period", "n_s", within=(48, 2048), auxiliary=True),
        "bars": s.coefficient("line_bars", "n_e", within=(8, 200), auxiliary=True),
        "averaging": s.coefficient("averaging_time", "t_a", k.TIME, within=(0, 5), usual=(0.05, 0.3)),
    }
    rigs = s.solve("rigs", rig_up, inputs | _declare_hull(s), auxiliary=True)
    wave = {"rigs": rigs, "height": Waves.height, "period": Waves.period, "gravity": Site.gravity}
    linear = s.solve("linear_ride", ride_wave, wave)
    steep = s.solve("nonlinear_ride", ride_wave, wave | {"solved": Waves.solved})
    storm = s.solve("storm_ride", ride_storm, {"rigs": rigs, "height": Waves.height, **sea})
    regular = s.step("wave_ride", where(Waves.linear, linear, steep))
    s.output("ride_range", regular, k.LENGTH, "X", key="x_range")
    s.output("deepest_draft", regular, k.LENGTH, "d_max", key="draft_seen")
    return Ride(regular, linear, storm)


def _declare_hull(s: Sheet) -> dict[str, Expr]:
    """The terms of the equations of surge and heave, for the whole hull under water."""
    rho, g, floating = Site.water_density, Site.gravity, s["floating"]
    V, V0, H, W = s.take("volume hull_volume hull_height buoy_weight")
    CA = where(floating, s.coefficient("CA_afloat", "C_Af", usual=(0.45, 4)), s["CA"])
    # Fouling moves with the hull, and its bulk weighs as much as the water that it displaces.
    surge = s.step("surge_added_mass", where(s["fouled"], rho * (CA * V + V - V0), rho * CA * V), "m_x")
    afloat = rho * s["waterline_diameter"] ** 3 / 6
    heave = s.step("heave_added_mass", where(floating, afloat, rho * (s["CM_vertical"] * V - V0)), "m_z")
    ratio = s.coefficient("heave_damping", "ζ", usual=(0.005, 0.2))
    critical = 2 * sqrt(s["heaving_mass"] * rho * g * s["waterplane_area"])
    return {
        "upright": s["upright"],
        "height": H,
        "eye": where(floating, 0, H / 2),
        "weight": W,
        "mass": W / g,
        "displacement": rho * V0,
        "surge_added": surge,
        "heave_added": heave,
        "surge_drag": s.step("surge_drag", 0.5 * rho * s["CD"] * s["side_area"], "K_Dx", kind=k.MASS_PER_LENGTH),
        "heave_drag": s["vertical_drag"],
        "heave_damping": s.step("heave_damping_constant", where(floating, ratio * critical, 0), "c_z", kind=_DAMPING),
        "wind": where(floating & given(LoadCase.wind), s["wind_force"], 0),
        "gravity": g,
    }
