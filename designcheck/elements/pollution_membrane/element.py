"""A silt curtain that hangs from floats or stands on the bed (Yasui et al.)."""

from collections.abc import Iterator
from pathlib import Path
from typing import ClassVar, Literal

from designcheck.elements.pollution_membrane.force import LOAD, MOST_SPANS, declare_curtain_force
from designcheck.elements.pollution_membrane.shape import declare_cover, declare_deflection, declare_flow
from designcheck.elements.shared.mooring.float_line import FloatLine, Floats, declare_float, declare_wind
from designcheck.elements.shared.mooring.span import declare_buoyancy, declare_least_cover, declare_span, surface_level
from designcheck.figures.marks import Figure
from designcheck.formula import Sheet, given, maximum, minimum, where
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, integer, quantity
from designcheck.records.record import record
from designcheck.records.types import Maybe, MaybeQuantity, Plain, Quantity
from designcheck.rules.results import Result


@record
class PollutionMembrane(FloatLine):
    """A standing curtain is held up by its floats, and its sinkers keep its foot on the bed.

    `spans` is the number in a run, between the lines that hold it lengthwise.
    """

    topic: ClassVar[str] = "membrane"
    title: ClassVar[Text] = msg("element.type.PollutionMembrane")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    squares_undirected_loads: ClassVar[bool] = True
    position: Plain[Literal["hanging", "standing"]] = choice(default="hanging")
    fabric_strength: MaybeQuantity = quantity(k.FORCE_PER_LENGTH, "S_c", usual=(500, 2e6))
    fabric_weight: Quantity = quantity(k.PRESSURE, "q_c", zero=True, usual=(0.001, 100), default="0 N/m^2")
    belt_strength: MaybeQuantity = quantity(k.FORCE, "S_b", usual=(200, 5e6))
    spans: Maybe[int] = integer("n_s", least=1, most=MOST_SPANS)

    def problems(self) -> Iterator[Problem]:
        if self.position == "hanging" and self.raw("sinker_weight") is None:
            yield Problem(msg("field.missing", key="sinker_weight", example="100 N/m"), self.place)
        if self.position == "standing" and not (self.float and (self.float.mass, self.float.buoyancy) != (None, None)):
            yield Problem(msg("membrane.standing_needs_float"), self.place_of("float" if self.float else "position"))
        if self.position == "standing" and self.raw("anchor_buoy") is not None:
            yield Problem(msg("membrane.standing_has_no_buoy"), self.place_of("anchor_buoy"))

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.pollution_membrane.figures import figures

        return figures(result)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        s.results("effective_height curtain_force horizontal_force horizontal_force_held")
        floats = declare_float(s, cls)
        _declare_weights(s, cls, floats)
        declare_flow(s, cls)
        declare_deflection(s, cls)
        W, d = cls.sinker_weight, cls.height
        hangs = s["hangs"]
        wind = declare_wind(s, cls, floats, hangs)
        force = declare_curtain_force(s, cls, floats, wind)
        declare_cover(s, cls)
        declare_least_cover(s, cls)
        in_run, top = given(cls.spans) & (cls.spans > 1), where(hangs, surface_level(), 0)
        alone = given(cls.spans) & ~in_run
        span = declare_span(s, cls, force, along=s["lengthwise_force"], in_run=in_run, alone=alone, height=top)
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
    s.coefficient("heaviest_fabric", "q_cmax", k.PRESSURE, usual=(1, 50))
    hangs = s.step("hangs", curtain.position.is_("hanging"))
    fouled = s.coefficient("fouled_faces", "n_f", usual=(1, 2)) * growth * minimum(d, deepest)
    sheet = s.step("sheet_weight", where(given(curtain.fouling), q * d + fouled, q * d), "w_c", **LOAD)
    clean = s.step("clean_lift", floats.buoyancy - floats.weight, "b_c", **LOAD)
    lift = where(given(curtain.fouling), clean - floats.fouling - sheet, clean - sheet)
    # Fouling would help a hanging curtain to hang, but it is not there on the first day.
    s.step("restoring_weight", where(hangs, curtain.sinker_weight, maximum(lift, 0)), "W", **LOAD)
