"""One uniform line as an elastic catenary, in formulas that can be followed by hand.

H is the horizontal tension. V is the vertical tension at the top and Va at the anchor. With no typed stiffness
the line does not stretch, which gives the greatest forces.
"""

import math
from typing import TYPE_CHECKING, Any

from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.formula import Expr, Sheet, Solution, given, ln, maximum, minimum, root, sqrt, where
from designcheck.mechanics.catenary import Catenary
from designcheck.reading import kinds as k
from designcheck.sea.steps import Water

if TYPE_CHECKING:
    from designcheck.elements.shared.mooring.line import MooringLine

_FORCE: dict[str, Any] = {"kind": k.FORCE}


def declare_uniform(s: Sheet, line: "type[MooringLine]", H: Expr, z: Expr, applies: Expr) -> LineForces:
    """Fouling weighs the line down, but it is not there on the first day, when the anchor's uplift is greatest."""
    L, EA, w = Line.length, line.stiffness, Line.weight
    s.section("mooring.catenary_title", source="mooring.elastic_catenary")
    s.require(~applies | given(EA) | (z < L) | (z > L) | (H <= 0), "upright", at=line.length)
    V = _declare_top(s, EA, H, z, w, "", "")
    s.variant("_clean", "clean")
    clean = _declare_top(s, EA, H, z, Line.clean_weight, "_clean", "0")
    lifting = where(given("fouling"), clean - Line.clean_weight * L, V - w * L)
    Va = s.step("catenary_uplift", maximum(lifting, 0), "T_Va", **_FORCE)
    lying = s.step("grounded_length", where(s["line_touches"], L - V / w, 0), "L_g", kind=k.LENGTH)

    foot = maximum(V - w * L, 0)
    T, Ta = sqrt(H**2 + V**2), sqrt(H**2 + foot**2)
    run = where(H <= 0, 0, H / w * ln((V + T) / (foot + Ta)))
    sinking = where(given(EA), lying + run + H * L / EA, lying + run)
    inputs = {"pull": H, "height": z, "length": L, "weight": w, "stiffness": EA, "depth": Water.depth}
    solved = s.solve("catenary", solve_line, inputs, optional=["stiffness"])
    afloat = s.output("floating_offset", solved, k.LENGTH, "x_m", key="line_offset", label="line_offset")
    straight = sqrt(maximum(where(given(EA), L * (1 + T / EA), L) ** 2 - z**2, 0))
    offset = s.step("line_offset", where(w > 0, sinking, w < 0, afloat, straight), "x_m", kind=k.LENGTH)
    # A line that floats is tightest at the anchor, and it is not counted on to hold the body up.
    tension = s.step("catenary_tension", sqrt(H**2 + where(Line.clean_weight < 0, maximum(V, Va), V) ** 2), "T_m")
    return LineForces(tension, Va, s.step("downward_pull", maximum(V, 0), "T_Vd"), offset, H, z, solved)


def _declare_top(s: Sheet, EA: Expr, H: Expr, z: Expr, w: Expr, suffix: str, mark: str) -> Expr:
    """V, of a line that leaves the bed level or is lifted clear of it."""
    L, stretches = Line.length, given(EA)
    b = 1 + H / EA
    elastic = 2 * w * z / (b + sqrt(b**2 + 2 * w * z / EA))
    rise = s.step(f"tension_rise{suffix}", where(stretches, elastic, w * z), f"ΔT_{mark or 'z'}", **_FORCE)
    level = s.step(f"touchdown_vertical{suffix}", sqrt(rise * (rise + 2 * H)), f"V_g{mark}", **_FORCE)
    touches = s.step(f"line_touches{suffix}", (w > 0) & (level <= w * L))

    mean, half = s[f"mean_vertical{suffix}"], w * L / 2
    rigid = z * sqrt(where(H > 0, H**2 / (L**2 - z**2), 0) + w**2 / 4)
    reach = L * mean * (2 / (sqrt(H**2 + (mean + half) ** 2) + sqrt(H**2 + (mean - half) ** 2)) + 1 / EA)
    most = where(z < L, minimum(rigid, EA * z / L), EA * z / L)
    stretched = root(mean, reach, z, between=(0 * H, most))
    s.step(f"mean_vertical{suffix}", where(stretches & (most > 0), stretched, rigid), f"V_m{mark}", **_FORCE)
    return s.step(f"top_vertical{suffix}", where(touches, level, mean + half), f"T_V{mark}", **_FORCE)


def solve_line(
    pull: float, height: float, length: float, weight: float, stiffness: float | None, depth: float
) -> Solution:
    """The offset of a line that floats, whose shape the surface limits."""
    line = Catenary(length, weight, stiffness or math.inf)
    height = min(height, length) if stiffness is None else height
    found = line.pulled(abs(pull), height)
    offset = line.under_surface(found, height, max(depth, height), points=2)[0][-1] if found.V < 0 else found.offset
    return Solution({"line_offset": offset, "line": line, "equilibrium": found})
