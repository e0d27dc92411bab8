"""A floating buoy, quasi-statically, with the wind, the current and the wave's crest acting together.

In waves each force is the worse of that and of the motion in time.
"""

from typing import TYPE_CHECKING, Any

from designcheck.elements.moored_buoy.resting import solve_afloat
from designcheck.elements.shared.mooring.entry import entries_of
from designcheck.elements.shared.mooring.in_current import declare_hanging
from designcheck.elements.shared.mooring.mooring import declare_catenary, solve_line
from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.formula import (
    Expr,
    Sheet,
    acos,
    asin,
    given,
    maximum,
    minimum,
    pi,
    radians,
    root,
    sin,
    sqrt,
    undefined,
    where,
)
from designcheck.formula.nodes import Operand
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.moored_buoy.element import MooredBuoy

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_afloat(s: Sheet, buoy: "type[MooredBuoy]", line_weight: Expr) -> LineForces:
    """The quasi-static working, down to the line's forces."""
    h = Water.depth
    D, length = buoy.diameter, Line.length
    H, W, full = s.take("hull_height buoy_weight full_buoyancy")
    rho, g, waves = Site.water_density, Site.gravity, Waves.present
    cylinder = s["upright"]
    s.section("buoy.afloat", **_OURS)
    d0 = s.step("free_draft", draft_at(s, W / full), "d_0")
    s.require(~s["floating"] | (d0 < h), "aground", at=(buoy.mass, Site.depth))
    waterline = s.step("waterline_diameter", where(cylinder, D, 2 * sqrt(d0 * (D - d0))), "D_w", source="geometry")
    heaving = s.step("heaving_mass", W / g + rho * waterline**3 / 6, "M′")
    plane = s.step("waterplane_area", pi * waterline**2 / 4, "A_w", source="geometry")
    s.step("heave_period", 2 * pi * sqrt(heaving / (rho * g * plane)), "T_n")
    crest = s.step("crest_reach", where(waves, h + Waves.crest, h) - d0, "z_c", source="geometry")
    reaches = s.step("line_reaches", length > crest)
    z = s.step("line_top", where(reaches, crest, h - d0), "z_m", source="geometry")

    s.section("buoy.wind", **_OURS)
    dry = s["side_area"] * (1 - s.step("free_area_share", _area_share(s, d0), "r_0", source="geometry"))
    exposed = s.step("exposed_area", where(given(buoy.wind_area), dry + buoy.wind_area, dry), "A_a")
    air, CD = (
        s.coefficient("air_density", "ρ_air", k.DENSITY, usual=(1, 1.5)),
        s.coefficient("CD_wind", "C_Da", usual=(0.4, 3)),
    )
    wind = s.step("wind_force", 0.5 * air * CD * exposed * LoadCase.wind**2, "F_a")

    # The line's pull sinks the buoy, which then meets more of the flow.
    s.section("buoy.loaded", **_OURS)
    d, w = s["loaded_draft"], maximum(line_weight, 0)
    moored = given(buoy.mooring.line)
    solved = s.solve("crest_balance", solve_afloat, balance_inputs(s, z + d0, s["water_force"]))
    by_solver = s.output("balanced_draft", solved, k.LENGTH, "d", key="draft")
    closed = root(d, d, _pulled_down(s), between=(0.99 * d0, 1.01 * H))
    s.step("loaded_draft", where(~moored, d0, s["spread_line"], by_solver, closed), "d")
    wet = minimum(d, H)
    by_volume = (wet / H) ** 2 * (3 - 2 * wet / H)
    share = s.step("immersion", where(cylinder, wet / H, maximum(_area_share(s, wet), by_volume)), "r_i")
    in_water = s.step("wet_force", share * s["water_force"], "F_w")
    force = s.step("afloat_force", where(given(LoadCase.wind), in_water + wind, in_water), "F_H")
    pull = s.step("afloat_pull", force + s["line_drag"], "H_q")
    touching = s.step("touching_load", sqrt(w * z * (w * z + 2 * pull)), "V_t")
    lifted = w * length / 2 + z / 2 * sqrt(w**2 + 4 * pull**2 / (length**2 - z**2))
    s.step("rigid_line_load", where((touching <= w * length) & (w > 0) | (pull <= 0), touching, lifted), "V_l")

    line = _declare_line_forces(s, buoy, line_weight)
    s.section("buoy.excursion", source="mechanics")
    along = s.step("top_pull", where(s["spread_line"], force, pull), "H_q", auxiliary=True)
    down = s.step("top_downward", line.downward, "T_Vd", auxiliary=True)
    s.step("static_top_tension", sqrt(along**2 + down**2), "T_qs")
    return line._replace(downward=down)


def declare_worse(s: Sheet, buoy: "type[MooredBuoy]", line: LineForces) -> dict[str, Expr]:
    """The formulas of the buoy's main values, by name, and of the line's `tension`, `uplift` and `shape`."""
    d, pull, full = s.take("loaded_draft afloat_pull full_buoyancy")
    moored = given(buoy.mooring.line)
    s.section("buoy.reserve", source="mechanics")
    s.step("carried_load", s["buoy_weight"] + _worse(s, line.downward, "downward"), "W_t")
    clear = s.step("static_clearance", Water.depth - s["lowest_trough"] - d, "z_b", source="geometry")
    s.step("keel_clearance", where(s["by_line"] & moored, minimum(clear, s["design_low"]), clear), "z_min")
    return {
        "horizontal_force": s["afloat_force"],
        "natural_period": s["heave_period"],
        "surge": where(Waves.present, s["ride_range"], 0),
        "least_tension": where(Waves.present, s["design_least"], undefined),
        "draft": where(moored & ~s["spread_line"], _pulled_down(s), minimum(d, s["hull_height"])),
        "reserve_buoyancy": full - s["carried_load"],
        "watch_circle": _worse(s, line.offset, "offset"),
        "line_pull": where(moored, _worse(s, line.anchor_pull, "pull"), pull),
        "tension": _worse(s, line.tension, "tension"),
        "uplift": _worse(s, line.uplift, "uplift"),
        "shape": line.solved,
    }


def _pulled_down(s: Sheet) -> Expr:
    """The draft that carries the buoy and the downward pull of a uniform line."""
    return draft_at(s, minimum((s["buoy_weight"] + s["rigid_line_load"]) / s["full_buoyancy"], 1))


def _worse(s: Sheet, static: Expr, extreme: str) -> Expr:
    return where(s["by_line"], maximum(static, s[f"design_{extreme}"]), static)


def _declare_line_forces(s: Sheet, buoy: "type[MooredBuoy]", weight: Expr) -> LineForces:
    """The quasi-static forces at the crest, with the offset at the trough, where the line has most to spare."""
    h, spread = Water.depth, s["spread_line"]
    force, pull, top, floating = s.take("afloat_force afloat_pull line_top floating")
    listed = bool(entries_of(s))
    closed = declare_catenary(s, buoy.mooring.line, weight, force if listed else pull, top, applies=floating)
    crest = closed if listed else declare_hanging(s, "high_water", force, top)
    s.section("buoy.excursion", source="mooring.elastic_catenary")
    low = maximum(h - s["lowest_trough"] - s["loaded_draft"], h / 100)
    low = s.step("trough_reach", low, "z_l", source="geometry")
    inputs = {"pull": pull, "height": low, "depth": h, "length": Line.length, "weight": weight}
    solved = s.solve("trough_line", solve_line, inputs | {"stiffness": Line.softest})
    offset = s.output("trough_offset", solved, k.LENGTH, "x_t", key="line_offset")
    return crest._replace(
        tension=where(spread, crest.tension, closed.tension),
        uplift=where(spread, crest.uplift, closed.uplift),
        downward=where(spread, crest.downward, closed.downward),
        anchor_pull=where(spread, crest.anchor_pull, pull),
        offset=where(spread, declare_hanging(s, "low_water", force, low).offset, offset),
    )


def hull_inputs(s: Sheet) -> dict[str, Operand]:
    """What `solve_afloat` needs of the hull and the line."""
    hull = {"upright": s["upright"], "height": s["hull_height"], "full": s["full_buoyancy"], "weight": s["buoy_weight"]}
    return {"line": Line.parts, "depth": Water.depth, "density": Site.water_density, **hull}


def balance_inputs(s: Sheet, level: Expr, water_force: Expr) -> dict[str, Operand]:
    """The same, at a water level, in the wind and the current."""
    wind = where(given(LoadCase.wind), s["wind_force"], 0)
    return hull_inputs(s) | {"level": level, "water_force": water_force, "wind": wind, "current": Line.current}


def draft_at(s: Sheet, share: Expr) -> Expr:
    """At which this share of the hull's volume is under water."""
    H = s["hull_height"]
    return where(s["upright"], H * share, H * (0.5 - sin(asin(1 - 2 * share) / 3)))


def _area_share(s: Sheet, draft: Expr) -> Expr:
    """Of the side area, under water."""
    H = s["hull_height"]
    angle = 2 * acos(1 - 2 * draft / H)
    return where(s["upright"], draft / H, (radians(angle) - sin(angle)) / (2 * pi))
