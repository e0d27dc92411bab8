"""A silt curtain that hangs from floats or stands on the bed (Yasui et al.)."""

from collections.abc import Iterator
from pathlib import Path
from typing import ClassVar, Literal

from designcheck.elements.pollution_membrane.force import ARC_FORCE, LOAD, declare_curtain_force
from designcheck.elements.shared.mooring.float_line import (
    FloatLine,
    Floats,
    declare_buoyancy,
    declare_float,
    declare_span,
    declare_wind,
    surface_level,
)
from designcheck.figures.marks import Figure
from designcheck.formula import Expr, Sheet, cited, given, maximum, minimum, pi, root, sin, where
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, quantity
from designcheck.records.record import record
from designcheck.records.types import MaybeQuantity, Plain, Quantity
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water


@record
class PollutionMembrane(FloatLine):
    """A standing curtain is held up by its floats, and its sinkers keep its foot on the bed."""

    topic: ClassVar[str] = "membrane"
    title: ClassVar[Text] = msg("element.type.PollutionMembrane")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    position: Plain[Literal["hanging", "standing"]] = choice(default="hanging")
    fabric_strength: MaybeQuantity = quantity(k.FORCE_PER_LENGTH, "S_c", usual=(500, 2e6))
    fabric_weight: Quantity = quantity(k.PRESSURE, "q_c", zero=True, usual=(0.001, 100), default="0 N/m^2")
    belt_strength: MaybeQuantity = quantity(k.FORCE, "S_b", usual=(200, 5e6))

    def problems(self) -> Iterator[Problem]:
        if self.position == "hanging" and self.raw("sinker_weight") is None:
            yield Problem(msg("field.missing", key="sinker_weight", example="100 N/m"), self.place)
        if self.position == "standing" and not (self.float and (self.float.mass, self.float.buoyancy) != (None, None)):
            yield Problem(msg("membrane.standing_needs_float"), self.place_of("float" if self.float else "position"))

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.pollution_membrane.figures import figures

        return figures(result)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        s.results("effective_height curtain_force horizontal_force horizontal_force_held")
        floats = declare_float(s, cls)
        _declare_weights(s, cls, floats)
        _declare_deflection(s, cls)
        W, d = cls.sinker_weight, cls.height
        hangs = s["hangs"]
        wind = declare_wind(s, cls, floats, hangs)
        force = declare_curtain_force(s, cls, floats, wind)
        span = declare_span(s, cls, force, height=where(hangs, surface_level(), 0))
        sheet = s["sheet_weight"]
        declare_buoyancy(s, cls, floats, span, where(hangs, W + sheet, sheet), afloat=hangs)

        s.section("membrane.fabric", source="mechanics", basis="assumed")
        upright = s.step("upright_tension", where(hangs, W + sheet, s["clean_lift"]), "t_v", **LOAD)
        level = s.step("level_tension", span.end_tension / d, "t_h", **LOAD)
        s.step("fabric_tension", where(given(cls.belt_strength), upright, maximum(level, upright)), "t_c", **LOAD)


def _declare_weights(s: Sheet, curtain: type[PollutionMembrane], floats: Floats) -> None:
    d, q = curtain.height, curtain.fabric_weight
    growth, deepest = floats.growth.weight, floats.growth.depth
    s.section("membrane.weights", source="mechanics", basis="assumed")
    hangs = s.step("hangs", curtain.position.is_("hanging"))
    fouled = s.coefficient("fouled_faces", "n_f") * growth * minimum(d, deepest)
    sheet = s.step("sheet_weight", where(given(curtain.fouling), q * d + fouled, q * d), "w_c", **LOAD)
    clean = s.step("clean_lift", floats.buoyancy - floats.weight, "b_c", **LOAD)
    lift = where(given(curtain.fouling), clean - floats.fouling - sheet, clean - sheet)
    # Fouling would help a hanging curtain to hang, but it is not there on the first day.
    s.step("restoring_weight", where(hangs, curtain.sinker_weight, maximum(lift, 0)), "W", **LOAD)


def _declare_deflection(s: Sheet, curtain: type[PollutionMembrane]) -> None:
    h = Water.depth
    d = curtain.height
    s.section("membrane.deflection", source=cited("yasui", "(1), (2)"), basis="published")
    s.require(d < h, "no_gap", at=curtain.height)
    U = s.step(
        "flow_speed", where(given(LoadCase.current), LoadCase.current.speed, 0), "U", source="practice", basis="assumed"
    )
    s.step("flows", U > 0)
    s.coefficient("beta", "β", usual=(0.5, 5))
    de, sigma = _declare_arc(s, curtain, s["restoring_weight"], "", "")
    s.step("least_arc_height", 2 * d / pi, "d_q", **ARC_FORCE)
    s.step("covered_height", de, "d_e")
    # Before it fouls, a standing curtain stands taller and so takes more of the flow.
    s.variant("_clean", "clean")
    lift = s.step(
        "restoring_weight_clean",
        maximum(s["clean_lift"] - curtain.fabric_weight * d, 0),
        "W_0",
        source="mechanics",
        basis="assumed",
        **LOAD,
    )
    clean_height, clean_pressure = _declare_arc(s, curtain, lift, "_clean", "0")
    worst = where(given(curtain.fouling) & ~s["hangs"], clean_pressure * clean_height, sigma * de)
    load = s.step("arc_load", worst, "w_σ", **ARC_FORCE, **LOAD)
    s.step("curtain_force", load * curtain.width, "F_σ", **ARC_FORCE)


def _declare_arc(s: Sheet, curtain: type[PollutionMembrane], W: Expr, suffix: str, mark: str) -> tuple[Expr, Expr]:
    """The effective height and the pressure, where W keeps the curtain upright."""
    h = Water.depth
    d = curtain.height
    U, flows, hangs, beta = s.take("flow_speed flows hangs beta")
    de, sigma = s[f"effective_height{suffix}"], s[f"curtain_pressure{suffix}"]
    arc = root(de, de, W / sigma * sin(minimum(sigma * d / W, pi / 2)), between=(0 * d, d))
    held = s.step(f"is_weighted{suffix}", W > 0)
    height = where(flows & held, arc, flows | ~(held | hangs), 0, d)
    s.step(f"effective_height{suffix}", height, f"d_e{mark}", kind=k.LENGTH)
    gap = s.step(f"gap_speed{suffix}", U * h / (h - de), f"U′_{mark}" if mark else "U′")
    s.step(f"curtain_pressure{suffix}", beta * 0.5 * Site.water_density * gap**2, f"σ_{mark}" if mark else "σ")
    return de, sigma
