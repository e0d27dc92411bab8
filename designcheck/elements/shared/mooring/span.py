"""A span of a curtain or a net between its anchor lines: their pull, and the floats that carry it."""

from typing import TYPE_CHECKING, Any, NamedTuple

from designcheck.elements.shared.mooring.entry import entries_of
from designcheck.elements.shared.mooring.float_line import Floats
from designcheck.elements.shared.mooring.in_current import declare_hanging
from designcheck.elements.shared.mooring.mooring import declare_mooring
from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.formula import Expr, Sheet, given, given_or, maximum, minimum, sqrt, where
from designcheck.formula.nodes import Operand, node_of
from designcheck.reading import kinds as k
from designcheck.sea.current_profile import fastest_current
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.shared.mooring.float_line import FloatLine

_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}
_FORCE: dict[str, Any] = {"kind": k.FORCE}
_LOAD: dict[str, Any] = {"kind": k.FORCE_PER_LENGTH}


class Span(NamedTuple):
    end_tension: Expr
    line: LineForces


def surface_level() -> Expr:
    """The floats' greatest height above the bed: they ride on the crest."""
    return where(Waves.present, Water.depth + Waves.crest, Water.depth)


def declare_span(
    s: Sheet,
    element: "type[FloatLine]",
    force: Expr,
    *,
    along: Expr,
    in_run: Expr,
    alone: Expr,
    height: Expr | None = None,
) -> Span:
    """The tension at a span's end, and the whole mooring, from the force across one span.

    `along` is a force along the whole run, which one end takes. `in_run` is whether there are several spans,
    and `alone` whether there is known to be only one, so that no line stands at a joint.
    The lines' tops are at the surface, or at `height`.
    """
    span, ends = element.width, element.end_lines
    s.section("float.span", **_OURS)
    s.step("in_run", in_run)
    s.require(in_run | (ends > 0), "no_lines", at=ends)
    s.coefficient("least_sag_ratio", "r_fmin", zero=False, usual=(0.005, 0.1))
    f = s.step(
        "span_sag", given_or(element.sag, s.coefficient("sag_ratio", "r_f", zero=False, usual=(0.01, 0.3)) * span), "f"
    )
    parabola = force / 2 * sqrt(1 + (span / (4 * f)) ** 2)
    end = s.step("end_tension", where(along > 0, parabola + along, parabola), "T_e", **_FORCE)
    between = s.step("middle_pull", where(along > 0, sqrt(force**2 + along**2), force), "T_j", **_FORCE)
    worse = where(ends > 1, maximum(end / ends, between), ends > 0, maximum(end, between), between)
    pull = s.step("span_pull", where(alone & (ends > 1), end / ends, worse), "T_s")
    pull = where(given(element.anchor_buoy), pull + _declare_anchor_buoy(s, element), pull)
    return Span(end, declare_mooring(s, element.mooring, pull, surface_level() if height is None else height))


def _declare_anchor_buoy(s: Sheet, element: "type[FloatLine]") -> Expr:
    """The drag on the buoy. Water and wind each act on the whole of it, since it rises and sinks with the pull."""
    buoy, rho = element.anchor_buoy, Site.water_density
    CD, ratio, density, growth, um = s.take(
        "CD_body body_area_ratio line_float_density growth_weight float_orbital_velocity"
    )
    s.section("float.anchor_buoy_title", **_OURS)
    usual = ratio * (buoy.buoyancy / (Site.gravity * (rho - density))) ** (2 / 3)
    A = s.step("anchor_buoy_projection", given_or(buoy.area, usual), "A_B", kind=k.AREA)
    fouled = where(given(element.fouling), maximum(buoy.buoyancy - 4 * A * growth, 0), buoy.buoyancy)
    s.step("anchor_buoy_lift", where(given(buoy), fouled, 0), "B_B", **_FORCE)
    water = rho * where(Waves.present, fastest_current(s) + um, fastest_current(s)) ** 2
    both = where(given(LoadCase.wind), water + s["air_density"] * LoadCase.wind**2, water)
    return s.step("anchor_buoy_drag", 0.5 * CD * A * both, "F_B", **_FORCE)


def declare_buoyancy(
    s: Sheet, element: "type[FloatLine]", floats: Floats, span: Span, hanging: Expr, *, afloat: Operand = True
) -> None:
    """The floats' load over a span, and beside a line. `hanging` is all that hangs from them in water, per length."""
    s.section("float.buoyancy", **_OURS)
    V, B, buoyed = span.line.downward, s["anchor_buoy_lift"], given(element.anchor_buoy)
    s.step("is_afloat", afloat)

    def beyond_buoy(pull: Expr) -> Expr:
        return where(buoyed, maximum(pull - B, 0), pull)

    if entries_of(s):
        slack = declare_hanging(s, "lee", 0 * V, s["fairlead_height"]).downward
    else:
        slack = maximum(Line.weight, 0) * s["fairlead_height"]
    lee = s.step("lee_line_load", where(element.lines.is_("both_sides"), beyond_buoy(slack), 0), "T_Vl", **_FORCE)
    # The end span of a run has the lines at its end, and half of those at its joint.
    n, single = element.end_lines, s.coefficient("lines_per_span", "n_m", usual=(1, 20))
    count = s.step(
        "lines_on_span", where(s["in_run"], single * maximum(n + 0.5, 1) / 2, n > 1, single * n, single), "n_l"
    )
    lines = count * (beyond_buoy(V) + lee) / element.width
    pulled = s.step("line_load", where(node_of(afloat), lines, 0), "w_l", **_LOAD)
    own = where(given(element.fouling), floats.weight + floats.fouling, floats.weight)
    suspended = s.step("suspended_weight", hanging, "w_h", **_LOAD)
    dead = s.step("dead_load", own + suspended, "w_d", **_LOAD)
    load = s.step("float_load", dead + pulled, "w_t", **_LOAD)
    s.step("reserve_buoyancy", floats.buoyancy - load, "b_r", **_LOAD)
    s.results("reserve_buoyancy")

    s.section("float.at_line", **_OURS)
    reach = s.coefficient("carrying_diameters", "n_c", usual=(1, 20)) * element.float.diameter
    length = s.step("carrying_length", minimum(reach, element.width / 2), "l_c")
    spare = (floats.buoyancy - dead) * length
    at_end = n * (_declare_end_line(s, V, slack, n) + lee)
    joint_has, end_has = where(buoyed, spare + B, spare), where(buoyed, spare + n * B, spare)
    by_end = s.step("end_governs", (n > 1) & (at_end * joint_has >= (V + lee) * end_has))
    s.step("point_load", where(by_end, at_end, V + lee), "P_V", **_FORCE)
    s.step("point_buoyancy", where(by_end, end_has, joint_has), "B_c", **_FORCE)


def _declare_end_line(s: Sheet, V: Expr, slack: Expr, n: Expr) -> Expr:
    """The most that one of several end lines pulls down, where a joint's line, which pulls harder, does so with V.

    The square of a uniform line's downward pull rises with its horizontal pull at least in a straight line.
    """
    if entries_of(s):
        return V
    spared = s["span_pull"] - s["end_tension"] / n
    r = s.step("end_line_share", where(spared > 0, 1 - spared / s["line_pull"], 1), "r_e")
    return s.step("end_line_load", minimum(sqrt(r * V**2 + (1 - r) * slack**2), V), "T_Ve", **_FORCE)


def declare_least_cover(s: Sheet, element: "type[FloatLine]") -> None:
    """What must be covered in a load case for which no height is required."""
    s.section("float.cover", source="practice", basis="assumed")
    share = s.coefficient("least_cover_ratio", "r_c", within=(0, 1), usual=(0.2, 1))
    s.step("least_cover", share * minimum(element.height, Water.depth), "d_r0")
