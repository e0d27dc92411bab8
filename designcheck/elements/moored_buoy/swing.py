"""A submerged buoy's motion in time."""

from typing import TYPE_CHECKING

from designcheck.elements.moored_buoy.extremes import GUMBEL, PAPER, declare_extremes
from designcheck.formula import Expr, Sheet, floor, given, given_or, maximum, pi, sqrt, where
from designcheck.mechanics.buoy_response import respond_to_sea, respond_to_wave
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import SeaState, Water, Waves
from designcheck.sea.wave_train import measured_sea, seeded_sea

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_LEAST_BLOCKS = 10


def declare_swing(s: Sheet, buoy: "type[MooredBuoy]") -> None:
    """`response`, `x_range`, `set_down_range`, and `design_…` for each extreme."""
    pendulum = _declare_pendulum(s, buoy)
    sea = _declare_sea(s)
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
    declare_extremes(s, response)


def _declare_pendulum(s: Sheet, buoy: "type[MooredBuoy]") -> dict[str, Expr]:
    rho = Site.water_density
    V, A, CD, CM, length = s.take("volume side_area CD CM taut_length")
    s.section("buoy.pendulum", **PAPER)
    CA = s.coefficient("CA", "C_A", usual=(0.05, 4))
    fouled = s["buoy_weight"] / Site.gravity + rho * (V - s["hull_volume"])
    mass = s.step("moving_mass", where(s["fouled"], fouled, buoy.mass) + rho * CA * V, "M′")
    s.step("swing_period", 2 * pi * sqrt(mass * length / s["restoring_force"]), "T_n")
    bouncing = 2 * pi * sqrt(mass * buoy.mooring.line.length / buoy.mooring.line.stiffness)
    s.step("stretch_period", bouncing, "T_e", source="mechanics", basis="assumed")
    area = where(given(buoy.mooring.line.diameter), CD * A + s["CD_line"] * s["line_area"] / 2, CD * A)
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


def _declare_sea(s: Sheet) -> dict[str, Expr]:
    T, typed, recorded = SeaState.period, LoadCase.sea.duration, SeaState.record_duration
    spectrum = LoadCase.sea.spectrum
    measured, water = given(LoadCase.sea.record), {"depth": Water.depth, "gravity": Site.gravity}
    s.section("buoy.sea", source="linear")
    usual = s.coefficient("usual_duration", "t_s", k.DURATION, zero=False)
    lasting = where(measured & given(typed), maximum(typed, recorded), measured, recorded, given_or(typed, usual))
    storm = s.step("storm_duration", lasting, "t_s", kind=k.DURATION, source="practice", basis="assumed")
    enough = s.coefficient("least_waves", "N_min", within=(100, 1e5)) * T
    run = where(measured, recorded, maximum(storm, enough))
    span = s.step("simulated_duration", run, "t_r", kind=k.DURATION, **GUMBEL)
    block = s.coefficient("block_waves", "N_b", within=(5, 1e4)) * T
    blocks = s.step("blocks", maximum(floor(span / block + 0.5), _LEAST_BLOCKS), "n_b", **GUMBEL)
    jonswap = s.step("is_jonswap", spectrum.is_("jonswap"))
    inputs = {
        "spectrum": spectrum,
        "height": SeaState.site_height,
        "period": T,
        "peak_period": where(jonswap, SeaState.peak_period, 0),
        "peak_enhancement": where(jonswap, LoadCase.sea.peak_enhancement, 0),
        "seed": LoadCase.sea.seed,
        "duration": span,
    }
    seeded = s.solve("seeded_waves", seeded_sea, inputs | water)
    from_record = s.solve("measured_waves", measured_sea, {"record": SeaState.record, **water})
    return {"sea": s.step("wave_train", where(measured, from_record, seeded)), "storm": storm, "blocks": blocks}
