"""A submerged buoy's motion in time."""

from designcheck.elements.moored_buoy.extremes import GUMBEL, PAPER, declare_extremes
from designcheck.formula import Expr, Sheet, floor, given, given_or, maximum, pi, sqrt, where
from designcheck.mechanics.buoy_response import respond_to_sea, respond_to_wave
from designcheck.reading import kinds as k
from designcheck.sea.wave_train import measured_sea, seeded_sea

_LEAST_BLOCKS = 10


def declare_swing(s: Sheet) -> None:
    """`response`, `x_range`, `set_down_range`, and `design_…` for each extreme."""
    buoy = _declare_pendulum(s)
    sea = _declare_sea(s)
    s.section("buoy.motion", **PAPER)
    h, g = s.take("depth gravity")
    wave = {"height": s["regular_height"], "period": s["regular_period"], "depth": h, "gravity": g}
    regular = where(
        s["linear"],
        s.solve("wave_response", respond_to_wave, wave | buoy),
        s.solve("nonlinear_response", respond_to_wave, wave | buoy | {"solved": s["steady_wave"]}),
    )
    response = s.step("response", where(given("sea"), s.solve("sea_response", respond_to_sea, sea | buoy), regular))
    s.output("x_range", response, k.LENGTH, "X")
    s.output("set_down_range", response, k.LENGTH, "Z")
    declare_extremes(s, response)


def _declare_pendulum(s: Sheet) -> dict[str, Expr]:
    rho, V, A, CD, CM, length = s.take("water_density volume side_area CD CM taut_length")
    s.section("buoy.pendulum", **PAPER)
    CA = s.coefficient("CA", "C_A", usual=(0.05, 4))
    fouled = s["buoy_weight"] / s["gravity"] + rho * (V - s["hull_volume"])
    mass = s.step("moving_mass", where(s["fouled"], fouled, s["mass"]) + rho * CA * V, "M′")
    s.step("swing_period", 2 * pi * sqrt(mass * length / s["restoring_force"]), "T_n")
    bouncing = 2 * pi * sqrt(mass * s["mooring_line_length"] / s["mooring_line_stiffness"])
    s.step("stretch_period", bouncing, "T_e", source="mechanics", basis="assumed")
    area = where(given("mooring_line_diameter"), CD * A + s["CD_line"] * s["line_area"] / 2, CD * A)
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
        "gauge": given("wave_gauge"),
    }


def _declare_sea(s: Sheet) -> dict[str, Expr]:
    T, typed, recorded, spectrum = s.take("sea_period sea_duration record_duration sea_spectrum")
    measured, water = given("sea_record"), {"depth": s["depth"], "gravity": s["gravity"]}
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
        "height": s["site_significant_height"],
        "period": T,
        "peak_period": where(jonswap, s["jonswap_period"], 0),
        "peak_enhancement": where(jonswap, s["sea_peak_enhancement"], 0),
        "seed": s["sea_seed"],
        "duration": span,
    }
    seeded = s.solve("seeded_waves", seeded_sea, inputs | water)
    from_record = s.solve("measured_waves", measured_sea, {"record": s["surface_record"], **water})
    return {"sea": s.step("wave_train", where(measured, from_record, seeded)), "storm": storm, "blocks": blocks}
