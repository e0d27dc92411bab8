"""A silt curtain that hangs from floats or stands on the bed (Yasui et al.)."""

from collections.abc import Iterator
from typing import Any, ClassVar

from designcheck.elements.float_line import (
    FloatLine,
    declare_buoyancy,
    declare_float,
    declare_span,
    declare_wind,
    float_drag,
    surface_level,
)
from designcheck.formula import (
    Expr,
    Sheet,
    cited,
    cosh_ratio,
    given,
    maximum,
    minimum,
    pi,
    root,
    sin,
    sinh,
    sinh_ratio,
    where,
)
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.reading.fields import Given, choice, quantity
from designcheck.reading.records import record
from designcheck.sea.regular_wave import crest_velocity

LOAD: dict[str, Any] = {"kind": k.FORCE_PER_LENGTH}


@record
class PollutionMembrane(FloatLine):
    """A standing curtain is held up by its floats, and its sinkers keep its foot on the bed."""

    topic: ClassVar[str] = "membrane"
    position: Given = choice("hanging", "standing", default="hanging")
    fabric_strength: Given = quantity(k.FORCE_PER_LENGTH, "S_c", usual=(500, 2e6))
    fabric_weight: Given = quantity(k.PRESSURE, "q_c", zero=True, usual=(0.001, 100), default="0 N/m^2")
    belt_strength: Given = quantity(k.FORCE, "S_b", usual=(200, 5e6))

    def problems(self) -> Iterator[Problem]:
        if self.position == "hanging" and self.raw("sinker_weight") is None:
            yield Problem(msg("field.missing", key="sinker_weight", example="100 N/m"), self.place)
        if self.position == "standing" and not (self.float and (self.float.mass, self.float.buoyancy) != (None, None)):
            yield Problem(msg("membrane.standing_needs_float"), self.place_of("float" if self.float else "position"))

    @classmethod
    def declare(cls, s: Sheet) -> None:
        declare_float(s)
        _declare_weights(s)
        _declare_deflection(s)
        hangs, W, d = s.take("hangs sinker_weight height")
        wind = declare_wind(s, hangs)
        force = _declare_force(s, wind)
        declare_span(s, force, height=where(hangs, surface_level(s), 0))
        sheet = s["sheet_weight"]
        declare_buoyancy(s, where(hangs, W + sheet, sheet), afloat=hangs)

        s.section("membrane.fabric", source="mechanics", basis="assumed")
        upright = s.step("upright_tension", where(hangs, W + sheet, s["clean_lift"]), "t_v", **LOAD)
        level = s.step("level_tension", s["end_tension"] / d, "t_h", **LOAD)
        s.step("fabric_tension", where(given("belt_strength"), upright, maximum(level, upright)), "t_c", **LOAD)
        s.results("effective_height curtain_force horizontal_force")


def _declare_weights(s: Sheet) -> None:
    d, q, growth, deepest = s.take("height fabric_weight growth_weight growth_depth")
    s.section("membrane.weights", source="mechanics", basis="assumed")
    hangs = s.step("hangs", s["position"].is_("hanging"))
    fouled = s.coefficient("fouled_faces", "n_f") * growth * minimum(d, deepest)
    sheet = s.step("sheet_weight", where(given("fouling"), q * d + fouled, q * d), "w_c", **LOAD)
    clean = s.step("clean_lift", s["float_buoyancy_full"] - s["float_weight"], "b_c", **LOAD)
    lift = where(given("fouling"), clean - s["float_fouling"] - sheet, clean - sheet)
    # Fouling would help a hanging curtain to hang, but it is not there on the first day.
    s.step("restoring_weight", where(hangs, s["sinker_weight"], maximum(lift, 0)), "W", **LOAD)


def _declare_deflection(s: Sheet) -> None:
    d, h, W, de, sigma = s.take("height depth restoring_weight effective_height curtain_pressure")
    s.section("membrane.deflection", source=cited("yasui", "(1), (2)"), basis="published")
    s.require(d < h, "no_gap", at="height")
    U = s.step("flow_speed", where(given("current"), s["current_speed"], 0), "U", kind=k.SPEED, basis="assumed")
    arc = root(de, de, W / sigma * sin(minimum(sigma * d / W, pi / 2)), between=(0 * d, d))
    flows, held = s.step("flows", U > 0), s.step("is_weighted", W > 0)
    s.step("effective_height", where(flows & held, arc, flows | ~(held | s["hangs"]), 0, d), "d_e", kind=k.LENGTH)
    gap = s.step("gap_speed", U * h / (h - de), "U′")
    s.step("curtain_pressure", s.coefficient("beta", "β", usual=(0.5, 5)) * 0.5 * s["water_density"] * gap**2, "σ")
    s.step("least_arc_height", 2 * d / pi, "d_q", source=cited("yasui", "(4)"))
    s.step("covered_height", de, "d_e")
    load = s.step("arc_load", sigma * de, "w_σ", source=cited("yasui", "(4)"), **LOAD)
    s.step("curtain_force", load * s["width"], "F_σ", source=cited("yasui", "(4)"))


def _declare_force(s: Sheet, wind: Expr) -> Expr:
    d, h, U, waves, hangs, by_arc = s.take("height depth flow_speed waves hangs arc_load")
    s.section("membrane.force", source="morison", basis="assumed")
    CD, kappa = s.coefficient("CD", "C_D", usual=(0.5, 10)), s.coefficient("kappa", "κ", usual=(0.3, 1.5))
    method = s.method("curtain_method", "undeflected", "deflected")
    top = s.step("curtain_top", where(hangs, h, d), "s_2", source="geometry", basis="")
    foot = s.step("curtain_foot", where(hangs, h - d, 0), "s_1", kind=k.LENGTH, source="geometry", basis="")
    first, second = _declare_orbital_integrals(s, foot, top)
    um = s.step("float_orbital_velocity", crest_velocity(s, top), "u_m", source="linear", basis="")
    rho = s["water_density"]

    def loads(suffix: str, mark: str, u: Expr, integral: Expr) -> tuple[Expr, Expr]:
        on_sheet = where(waves, 0.5 * rho * CD * integral, 0.5 * rho * CD * d * U**2)
        on_float = where(waves, float_drag(s, U + u), float_drag(s, U))
        return (
            s.step(f"flat_load{suffix}", on_sheet, f"w_0{mark}", **LOAD),
            s.step(f"float_drag{suffix}", on_float, f"w_fd{mark}", **LOAD),
        )

    flat, on_float = loads("", "", kappa * um, U**2 * d + 2 * kappa * U * first + kappa**2 * second)
    published = s.step("published_load", by_arc, "w_σ", source=cited("yasui", "(4)"), basis="published", **LOAD)
    chosen = where(method.is_("deflected") & ~waves, published, by_arc > flat, published, flat)
    load = s.step("curtain_load", chosen, "w_s", **LOAD)
    force = s.step("horizontal_force", (load + on_float + wind) * s["width"], "F", source="mechanics", basis="")

    s.variant("_held", "held")
    flat, on_float = loads("_held", "1", um, U**2 * d + 2 * U * first + second)
    held = where(waves, (maximum(flat, by_arc) + on_float + wind) * s["width"], force)
    s.step("horizontal_force_held", held, "F_1", source="mechanics", basis="")
    s.results("horizontal_force_held")
    return force


def _declare_orbital_integrals(s: Sheet, foot: Expr, top: Expr) -> tuple[Expr, Expr]:
    """The integrals of the orbital velocity's amplitude, and of its square, over the undeflected curtain."""
    H, T, h, wavenumber, d = s.take("regular_height regular_period depth wavenumber height")
    kh, ks1, ks2 = wavenumber * h, wavenumber * foot, wavenumber * top
    linear: dict[str, Any] = {"source": "linear", "basis": ""}
    u0 = s.step("orbital_scale", pi * H / T, "u_0", **linear)
    first = u0 / wavenumber * (sinh_ratio(ks2, kh) - sinh_ratio(ks1, kh))
    ends = sinh_ratio(ks2, kh) * cosh_ratio(ks2, kh) - sinh_ratio(ks1, kh) * cosh_ratio(ks1, kh)
    second = u0**2 / 2 * (ends / wavenumber + d / sinh(kh) ** 2)
    return s.step("orbital_integral", first, "I_1", **linear), s.step(
        "orbital_square_integral", second, "I_2", **linear
    )
