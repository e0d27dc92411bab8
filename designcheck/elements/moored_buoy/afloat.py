"""A floating buoy, checked quasi-statically with the wind, the current and the wave's crest acting together."""

from typing import TYPE_CHECKING, Any

from designcheck.elements.shared.mooring.mooring import solve_line
from designcheck.formula import Expr, Sheet, acos, asin, given, maximum, minimum, pi, radians, root, sin, sqrt, where
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_afloat(s: Sheet, buoy: "type[MooredBuoy]", line_weight: Expr) -> dict[str, Expr]:
    """The formulas of the buoy's main values, by name. The line's top is at `line_top`."""
    h = Water.depth
    D, length = buoy.diameter, buoy.mooring.line.length
    H, W, full = s.take("hull_height buoy_weight full_buoyancy")
    rho, g, waves = Site.water_density, Site.gravity, Waves.present
    cylinder = s["upright"]
    s.section("buoy.afloat", **_OURS)
    d0 = s.step("free_draft", _draft(s, W / full), "d_0")
    s.require(~s["floating"] | (d0 < h), "aground", at=(buoy.mass, Site.depth))
    waterline = s.step("waterline_diameter", where(cylinder, D, 2 * sqrt(d0 * (D - d0))), "D_w", source="geometry")
    heaving = s.step("heaving_mass", W / g + rho * waterline**3 / 6, "M′")
    plane = s.step("waterplane_area", pi * waterline**2 / 4, "A_w", source="geometry")
    period = s.step("heave_period", 2 * pi * sqrt(heaving / (rho * g * plane)), "T_n")
    crest = s.step("crest_reach", where(waves, h + Waves.crest, h) - d0, "z_c", source="geometry")
    reaches = s.step("line_reaches", length > crest)
    z = s.step("line_top", where(reaches, crest, h - d0), "z_m", source="geometry")

    s.section("buoy.wind", **_OURS)
    dry = s["side_area"] * (1 - s.step("free_area_share", _area_share(s, d0), "r_0", source="geometry"))
    exposed = s.step("exposed_area", where(given(buoy.wind_area), dry + buoy.wind_area, dry), "A_a")
    air, CD = s.coefficient("air_density", "ρ_air", k.DENSITY, usual=(1, 1.5)), s.coefficient("CD_wind", "C_Da")
    wind = s.step("wind_force", 0.5 * air * CD * exposed * LoadCase.wind**2, "F_a")

    # The line's pull sinks the buoy, which then meets more of the flow.
    s.section("buoy.loaded", **_OURS)
    d, w = s["loaded_draft"], maximum(line_weight, 0)
    moored, pulled_down = given(buoy.mooring.line), _draft(s, minimum((W + s["rigid_line_load"]) / full, 1))
    s.step("loaded_draft", where(moored, root(d, d, pulled_down, between=(0.99 * d0, 1.01 * H)), d0), "d")
    wet = minimum(d, H)
    by_volume = (wet / H) ** 2 * (3 - 2 * wet / H)
    share = s.step("immersion", where(cylinder, wet / H, maximum(_area_share(s, wet), by_volume)), "r_i")
    in_water = s.step("wet_force", share * s["water_force"], "F_w")
    force = s.step("afloat_force", where(given(LoadCase.wind), in_water + wind, in_water), "F_H")
    pull = s.step("afloat_pull", force + s["line_drag"], "T_H")
    touching = s.step("touching_load", sqrt(w * z * (w * z + 2 * pull)), "V_g")
    lifted = w * length / 2 + z / 2 * sqrt(w**2 + 4 * pull**2 / (length**2 - z**2))
    s.step("rigid_line_load", where((touching <= w * length) & (w > 0) | (pull <= 0), touching, lifted), "V_l")

    # The buoy strays farthest at the trough, where its line has most to spare.
    s.section("buoy.excursion", source="mooring.elastic_catenary")
    low = s.step("trough_reach", maximum(h - s["lowest_trough"] - d, h / 100), "z_t", source="geometry")
    line = {"length": length, "weight": line_weight, "stiffness": buoy.mooring.line.stiffness}
    solved = s.solve(
        "trough_line", solve_line, {"pull": pull, "height": low, "depth": h, **line}, optional=["stiffness"]
    )
    return {
        "horizontal_force": force,
        "natural_period": period,
        "draft": where(moored, pulled_down, d0),
        "reserve_buoyancy": full - s["carried_load"],
        "watch_circle": s.output("trough_offset", solved, k.LENGTH, "R_w", key="line_offset"),
        "line_pull": pull,
    }


def declare_reserve(s: Sheet, downward: Expr) -> None:
    s.section("buoy.reserve", source="mechanics")
    s.step("carried_load", s["buoy_weight"] + downward, "W_t")


def _draft(s: Sheet, share: Expr) -> Expr:
    """At which this share of the hull's volume is under water."""
    H = s["hull_height"]
    return where(s["upright"], H * share, H * (0.5 - sin(asin(1 - 2 * share) / 3)))


def _area_share(s: Sheet, draft: Expr) -> Expr:
    """Of the side area, under water."""
    H = s["hull_height"]
    angle = 2 * acos(1 - 2 * draft / H)
    return where(s["upright"], draft / H, (radians(angle) - sin(angle)) / (2 * pi))
