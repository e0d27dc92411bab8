"""An open frame reef (Osaka and Yamada)."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import ClassVar

from designcheck.elements.base.element import Element, InputTable
from designcheck.elements.frame_reef.frame import FrameSpec, Steel
from designcheck.elements.frame_reef.maximum_force import Layer, declare_maximum_force
from designcheck.elements.frame_reef.shape import declare_members, declare_of_members, footprint
from designcheck.elements.frame_reef.strength import SLING_ANGLES, declare_no_members, declare_strength
from designcheck.elements.frame_reef.tables import tables_of
from designcheck.elements.frame_reef.tiers import (
    Tier,
    declare_tier_forces,
    declare_tiers,
    layers_of,
    listed_directions,
    tier_problems,
)
from designcheck.elements.shared.concrete import Concrete
from designcheck.elements.shared.reef import base_pressure as bases
from designcheck.elements.shared.reef.force import declare_flow, morison_force
from designcheck.elements.shared.reef.installation import declare_installation_loads
from designcheck.elements.shared.reef.stability import declare_stability, declare_weight
from designcheck.figures.marks import Figure
from designcheck.formula import Sheet, cos, given_or, maximum, sin, where
from designcheck.messages import Problem, Problems, Text, msg
from designcheck.reading import kinds as k
from designcheck.reading.groups import ListSpec, NamedSpec
from designcheck.reading.specs import TextSpec
from designcheck.records.fields import Given, choice, field, part, quantity, text
from designcheck.records.record import PartSpec, Record, record
from designcheck.rules.results import Result

MOST_LIFTING_POINTS = 64
_DIRECTIONS = tuple(math.radians(degrees) for degrees in range(0, 360, 15))
_OF_TIERS = ("member_shape", "mass", "density", "centre_of_gravity", "base", "plan_area")
_OF_MEMBERS = ("steel", "concrete", "lifting_points", "sling_angle")


@record
class Base(Record):
    """A rectangle: `width` lies along the direction 0°, and `length` along 90°. With no length it is square."""

    topic: ClassVar[str] = "reef"
    width: Given = quantity(k.LENGTH, "b", required=True, usual=(0.05, 100))
    length: Given = quantity(k.LENGTH, "l", usual=(0.05, 100))
    contact_area: Given = quantity(k.AREA, "A_b", usual=(1e-4, 1e4))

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
    product: Given = text()
    member_shape: Given = choice("square", "plate", "round", default="square")
    member_width: Given = quantity(k.LENGTH, "D", usual=(0.005, 10))
    mass: Given = quantity(k.MASS, "M", usual=(0.05, 2e6))
    density: Given = quantity(k.DENSITY, "ρ_s", within=(10, 23_000), usual=(300, 9000))
    centre_of_gravity: Given = quantity(k.LENGTH, "d_W")
    base: Given = part(Base)
    plan_area: Given = quantity(k.AREA, "A_p", usual=(1e-4, 3000))
    tiers: Given = field(NamedSpec(PartSpec(Tier)))
    frame: Given = field(FrameSpec())
    steel: Given = part(Steel)
    concrete: Given = part(Concrete)
    lifting_points: Given = field(ListSpec(TextSpec()))
    sling_angle: Given = quantity(k.ANGLE, "α", within=SLING_ANGLES)

    def problems(self) -> Iterator[Problem]:
        if found := list(self.one_of("tiers", "frame")):
            yield from found
            return
        others, message = (_OF_TIERS, "frame.follows") if self.frame else (_OF_MEMBERS, "frame.needs_frame")
        yield from (Problem(msg(message, key=key), self.places[key]) for key in others if key in self.places)
        yield from self._frame_problems() if self.frame else tier_problems(self.tiers, self.place_of("tiers"))

    def _frame_problems(self) -> Iterator[Problem]:
        sections, problems = self.frame.layout.sections.values(), Problems()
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
            self.frame.find_nodes(points or (), place)
        yield from problems.found

    def is_plausible(self) -> bool:
        if not (self.raw("mass") and self.raw("density") and self.raw("base") and self.tiers):
            return True
        outline = self.base.si("width") ** 2 * sum(tier.si("height") for tier in self.tiers.values())
        return bool(3e-4 < self.si("mass") / self.si("density") / outline < 1.5)

    def directions(self) -> tuple[float, ...]:
        if self.frame:
            return _DIRECTIONS
        # A square base is worst face-on or corner-on. An oblong one is worst in between.
        quarter = _DIRECTIONS[:7] if self.base and self.base.raw("length") else _DIRECTIONS[:7:3]
        return listed_directions(self.tiers) or quarter

    def figures(self, result: Result) -> Iterator[Figure]:
        from designcheck.elements.frame_reef.figures import figures

        return figures(result)

    def tables(self, language: str, units: str) -> list[InputTable]:
        return tables_of(self.frame.layout, language, units) if self.frame else []

    @classmethod
    def declare(cls, s: Sheet) -> None:
        """A reef given by tiers has no solved step, so that it sweeps on arrays and is live in a workbook."""
        if s.entries("tiers"):
            _declare_force(s, _declare_by_tiers(s))
            s.results(declare_tier_forces(s))
            declare_stability(s, bases.rectangle)
            declare_installation_loads(s)
            declare_no_members(s)
        else:
            s.section("frame.shape", source="geometry")
            layers = declare_members(s)
            _declare_force(s, layers)
            declare_stability(s, footprint, as_built=s["weight_as_built"])
            declare_installation_loads(s, by_members=True)
            declare_strength(s, layers)


def _declare_by_tiers(s: Sheet) -> list[Layer]:
    mass, density, theta = s.take("mass density direction")
    s.section("reef.shape", source="osaka", basis="published")
    height, area, centroid = declare_tiers(s)
    top = s.step("reef_height", height, "H_r", kind=k.LENGTH, source="geometry")
    s.step("frontal_area", area, "A", kind=k.AREA)
    dF = s.step("force_height", centroid, "d_F", kind=k.LENGTH)
    s.step("area_height", dF, "z_A")
    s.step("flow_width", s["member_width"], "D", label="frame.flow_width")
    V = s.step("displaced_volume", mass / density, "V", source="geometry")
    s.step("reef_mass", mass, "M")
    s.step("material_volume", V, "V")
    declare_weight(s, mass, V)
    dW = given_or(s["centre_of_gravity"], maximum(top / 2, dF))
    s.step("weight_height", dW, "d_W", source="mechanics", basis="assumed")
    s.require(s["centre_of_gravity"] <= top, "centre_above_top", at="centre_of_gravity")

    b = s.step("base_along", s["base_width"], "b", source="geometry")
    l = s.step("base_across", given_or(s["base_length"], b), "l", source="geometry")
    s.step("reef_width", maximum(b, l), "B", source="geometry")
    s.step("bearing_area", s["base_contact_area"], "A_b")
    along = s.step("tips_along", abs(cos(theta)) / b >= abs(sin(theta)) / l)
    s.step("tipping_arm", where(along, b, l) / 2, "l_a", source="manual", basis="second-hand")
    # Less area means less drag, and so a harder landing.
    least = given_or(s["plan_area"], given_or(s["base_contact_area"], 0))
    s.step("landing_area", least, "A_p", source="mechanics", basis="assumed")
    declare_of_members(s, by_members=False)
    return layers_of(s)


def _declare_force(s: Sheet, layers: list[Layer]) -> None:
    declare_flow(s)
    s.section("reef.force", source="morison")
    by_maximum = s.step("uses_maximum_force", s.method("force_method", "morison", "maximum_force").is_("maximum_force"))
    greatest, layered_moment = declare_maximum_force(s, layers)
    s.section("reef.force", source="morison")
    for shape, mark in (("angular", "a"), ("round", "r")):
        s.coefficient(f"CD_{shape}", f"C_D{mark}", usual=(0.1, 10))
        s.coefficient(f"CM_{shape}", f"C_M{mark}", usual=(0.5, 10))
    CD = s.coefficient("CD", "C_D", usual=(0.1, 10))
    s.coefficient("CM", "C_M", usual=(0.5, 10))
    by_morison = morison_force(s, CD)
    F = s.step("horizontal_force", where(by_maximum, greatest, by_morison), "F", source="mechanics")
    s.step("overturning_moment", where(s["layered"], layered_moment, F * s["force_height"]), "M_F", source="mechanics")
    s.results("horizontal_force overturning_moment submerged_weight")
