"""An open frame reef (Osaka and Yamada)."""

import math
from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_
from pathlib import Path
from typing import ClassVar, Literal

from designcheck.elements.base.element import Element, InputTable
from designcheck.elements.frame_reef.body import widest_direction
from designcheck.elements.frame_reef.frame import Frame, FrameSpec, Steel
from designcheck.elements.frame_reef.maximum_force import Layer, declare_maximum_force
from designcheck.elements.frame_reef.shape import declare_members
from designcheck.elements.frame_reef.strength import SLING_ANGLES, declare_no_members, declare_strength
from designcheck.elements.frame_reef.tables import tables_of
from designcheck.elements.frame_reef.tier_shape import declare_by_tiers
from designcheck.elements.frame_reef.tiers import (
    Tier,
    declare_tier_forces,
    listed_directions,
    look_inverted,
    tier_problems,
)
from designcheck.elements.shared.concrete import Concrete
from designcheck.elements.shared.mooring.fouling import Fouling, declare_fouling
from designcheck.elements.shared.reef.body import ReefBody
from designcheck.elements.shared.reef.force import declare_flow, morison_force
from designcheck.elements.shared.reef.installation import declare_installation_loads
from designcheck.elements.shared.reef.stability import declare_stability
from designcheck.figures.marks import Figure
from designcheck.figures.tables import StepTable
from designcheck.formula import Expr, Sheet, given, where
from designcheck.messages import Problem, Problems, Text, msg
from designcheck.reading import kinds as k
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.specs import FlagSpec, TextSpec
from designcheck.records.fields import choice, field, part, quantity, text
from designcheck.records.record import PartSpec, Record, record, required
from designcheck.records.types import (
    Keys,
    Maybe,
    MaybeNames,
    MaybePart,
    MaybeQuantity,
    NamedParts,
    Plain,
    Quantity,
    ShortPart,
    Typed,
)
from designcheck.rules.results import Result
from designcheck.sea.load_case import LoadCase
from designcheck.sea.steps import Water

MOST_LIFTING_POINTS = 64
_DIRECTIONS = tuple(math.radians(degrees) for degrees in range(0, 360, 15))
_OF_TIERS = ("member_shape", "mass", "density", "centre_of_gravity", "base", "plan_area")
_OF_MEMBERS = ("steel", "concrete", "lifting_points", "sling_angle")


@record
class Base(Record):
    """A rectangle: `width` lies along the direction 0°, and `length` along 90°. With no length it is square."""

    topic: ClassVar[str] = "reef"
    width: Quantity = required(quantity(k.LENGTH, "b", usual=(0.05, 100)))
    length: MaybeQuantity = quantity(k.LENGTH, "l", usual=(0.05, 100))
    contact_area: MaybeQuantity = quantity(k.AREA, "A_b", usual=(1e-4, 1e4))

    def problems(self) -> Iterator[Problem]:
        outline = self.si("width") * (self.si("length") or self.si("width"))
        if (self.si("contact_area") or 0) > outline * (1 + 1e-9):
            yield Problem(msg("reef.contact_too_large", outline=outline), self.place_of("contact_area"))


@record
class FrameReef(Element):
    """A reef of bars or plates, given by its `tiers` from the seabed up, or by the nodes and members of its `frame`."""

    topic: ClassVar[str] = "reef"
    title: ClassVar[Text] = msg("element.type.FrameReef")
    example: ClassVar[Path] = Path(__file__).with_name("example.yaml")
    product: Maybe[str] = text()
    member_shape: Plain[Literal["square", "plate", "round"]] = choice(default="square")
    member_width: MaybeQuantity = quantity(k.LENGTH, "D", usual=(0.005, 10))
    mass: MaybeQuantity = quantity(k.MASS, "M", usual=(0.05, 2e6))
    density: MaybeQuantity = quantity(k.DENSITY, "ρ_s", within=(10, 23_000), usual=(300, 9000))
    centre_of_gravity: MaybeQuantity = quantity(k.LENGTH, "d_W")
    base: MaybePart[Base] = part(Base)
    plan_area: MaybeQuantity = quantity(k.AREA, "A_p", usual=(1e-4, 3000))
    enclosed_volume: MaybeQuantity = quantity(k.VOLUME, "V_e", zero=True, within=(0, 1e6), usual=(0, 5e4))
    fouling: ShortPart[Fouling, bool] = part(Fouling, short=FlagSpec())
    tiers: NamedParts[Tier] = field(NamedSpec(PartSpec(Tier)))
    frame: Typed[Frame | None, Frame | Keys | str | None] = field(FrameSpec())
    steel: MaybePart[Steel] = part(Steel)
    concrete: MaybePart[Concrete] = part(Concrete)
    lifting_points: MaybeNames = field(ListSpec(TextSpec()))
    sling_angle: MaybeQuantity = quantity(k.ANGLE, "α", within=SLING_ANGLES)

    def problems(self) -> Iterator[Problem]:
        if found := list(self.one_of("tiers", "frame")):
            yield from found
            return
        others, message = (_OF_TIERS, "frame.follows") if self.frame else (_OF_MEMBERS, "frame.needs_frame")
        yield from (Problem(msg(message, key=key), self.places[key]) for key in others if key in self.places)
        yield from (
            self._frame_problems(self.frame) if self.frame else tier_problems(self.tiers or {}, self.place_of("tiers"))
        )

    def _frame_problems(self, frame: Frame) -> Iterator[Problem]:
        sections, problems = frame.layout.sections.values(), Problems()
        for material in ("steel", "concrete"):
            used = any(section.material == material for section in sections)
            if used != bool(self.raw(material)):
                problems.add(
                    f"frame.needs_{material}" if used else "frame.unused", self.place_of(material), key=material
                )
        if self.concrete and not self.concrete.bar_grade and any(section.bars for section in sections):
            problems.add("concrete.needs_bar_grade", self.place_of("concrete"))
        points, place = self.lifting_points, self.place_of("lifting_points")
        if points is not None and not 0 < len(points) <= MOST_LIFTING_POINTS:
            problems.add("frame.point_count", place, limit=MOST_LIFTING_POINTS)
        with problems.collect():
            frame.find_nodes(points or (), place)
        yield from problems.found

    def is_plausible(self) -> bool:
        if not (self.raw("mass") and self.raw("density") and self.base and self.tiers):
            return True
        outline = self.base.si("width") ** 2 * sum(tier.si("height") for tier in self.tiers.values())
        return bool(3e-4 < self.si("mass") / self.si("density") / outline < 1.5)

    def directions(self) -> tuple[float, ...]:
        if self.frame:
            return _DIRECTIONS + widest_direction(self.frame.layout, _DIRECTIONS)
        # A square base is worst face-on or corner-on. An oblong one is worst in between.
        quarter = _DIRECTIONS[:7] if self.base and self.base.raw("length") else _DIRECTIONS[:7:3]
        return listed_directions(self.tiers or {}) or quarter

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.frame_reef.figures import figures

        return figures(result)

    def step_tables(self, result: Result) -> Iterable[StepTable]:
        from designcheck.elements.frame_reef.step_tables import step_tables

        return step_tables(result) if self.frame else ()

    def tables(self, language: str, units: str) -> list[InputTable]:
        return tables_of(self.frame.layout, language, units) if self.frame else []

    @classmethod
    def declare(cls, s: Sheet) -> None:
        """A reef given by tiers has no solved step, so that it sweeps on arrays and is live in a workbook."""
        by_tiers, growth = bool(s.entries("tiers")), declare_fouling(s, cls.fouling)
        s.step("tiers_look_inverted", look_inverted(s.entries("tiers")), label="reef.tiers_look_inverted")
        s.step("unlisted_side_margin", 1, "r_s", label="reef.unlisted_side_margin", auxiliary=True)
        shape = (declare_by_tiers if by_tiers else declare_members)(s, cls, growth)
        F, M = _declare_force(s, cls, shape.body, shape.layers)
        slope = declare_stability(s, shape.body, F, M, shape.heaviest)
        loads = declare_installation_loads(s, shape.body, shape.water)
        if by_tiers:
            declare_no_members(s, cls)
        else:
            declare_strength(s, cls, shape.layers, slope, loads, where(given(cls.fouling), growth.weight, 0))


def _declare_force(s: Sheet, reef: type[FrameReef], body: ReefBody, layers: list[Layer]) -> tuple[Expr, Expr]:
    """The horizontal force and its moment."""
    flow = declare_flow(s, body.height, at=(reef.tiers, reef.frame))
    s.section("reef.force", source="morison")
    by_maximum = s.step("uses_maximum_force", s.method("force_method", "morison", "maximum_force").is_("maximum_force"))
    s.step("by_morison", ~by_maximum, auxiliary=True)
    greatest, layered_moment = declare_maximum_force(s, layers)
    for shape, mark in (("angular", "a"), ("round", "r")):
        s.coefficient(f"CD_{shape}", f"C_D{mark}", usual=(0.1, 10))
        s.coefficient(f"CM_{shape}", f"C_M{mark}", usual=(0.5, 10))
    CD = s.coefficient("CD", "C_D", usual=(0.3, 10))
    CM = s.coefficient("CM", "C_M", usual=(0.5, 10))
    by_morison = morison_force(s, body, flow, CD, CM, CD)
    F = s.step("horizontal_force", where(by_maximum, greatest, by_morison), "F", source="mechanics")
    M = s.step(
        "overturning_moment", where(s["layered"], layered_moment, F * body.force_height), "M_F", source="mechanics"
    )
    directed = (LoadCase.direction, LoadCase.wave.direction, LoadCase.sea.direction, LoadCase.current.direction)
    bearings = (LoadCase.wave.comes_from, LoadCase.sea.comes_from, LoadCase.current.flows_to)
    fixed = given(reef.heading) & reduce(or_, map(given, (*directed, *bearings))) & ~given(Water.crossing_angle)
    s.step("direction_is_known", fixed, auxiliary=True)
    s.results("horizontal_force overturning_moment submerged_weight")
    s.results(declare_tier_forces(s))
    return F, M
