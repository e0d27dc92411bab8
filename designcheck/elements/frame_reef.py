"""An open frame reef (Osaka and Yamada)."""

import math
from collections.abc import Iterator
from typing import ClassVar

from designcheck.elements import bases
from designcheck.elements.element import Element
from designcheck.elements.reef_force import declare_flow, morison_force
from designcheck.elements.reef_stability import declare_stability, declare_weight
from designcheck.elements.tiers import Tier, declare_tier_forces, declare_tiers, listed_directions, tier_problems
from designcheck.formula import Sheet, cos, given_or, maximum, sin, where
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.reading.fields import Given, choice, field, part, quantity, text
from designcheck.reading.records import PartSpec, Record, record
from designcheck.reading.specs import NamedSpec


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
    """A reef of bars or plates, given by its tiers from the seabed up."""

    topic: ClassVar[str] = "reef"
    product: Given = text()
    member_shape: Given = choice("square", "plate", "round", default="square")
    mass: Given = quantity(k.MASS, "M", usual=(0.05, 2e6))
    density: Given = quantity(k.DENSITY, "ρ_s", within=(10, 23_000), usual=(300, 9000))
    centre_of_gravity: Given = quantity(k.LENGTH, "d_W")
    base: Given = part(Base)
    tiers: Given = field(NamedSpec(PartSpec(Tier)), required=True)

    def problems(self) -> Iterator[Problem]:
        yield from tier_problems(self.tiers, self.place_of("tiers"))

    def is_plausible(self) -> bool:
        if not (self.raw("mass") and self.raw("density") and self.raw("base")):
            return True
        outline = self.base.si("width") ** 2 * sum(tier.si("height") for tier in self.tiers.values())
        return bool(3e-4 < self.si("mass") / self.si("density") / outline < 1.5)

    def directions(self) -> tuple[float, ...]:
        return listed_directions(self.tiers) or (0.0, math.pi / 4, math.pi / 2)

    @classmethod
    def declare(cls, s: Sheet) -> None:
        mass, density, theta = s.take("mass density direction")
        s.section("reef.shape", source="osaka", basis="published")
        height, area, centroid = declare_tiers(s)
        top = s.step("reef_height", height, "H_r", kind=k.LENGTH, source="geometry", basis="")
        s.step("frontal_area", area, "A", kind=k.AREA)
        dF = s.step("force_height", centroid, "d_F", kind=k.LENGTH)
        V = s.step("displaced_volume", mass / density, "V", source="geometry", basis="")
        declare_weight(s, mass, V)
        dW = given_or(s["centre_of_gravity"], maximum(top / 2, dF))
        s.step("weight_height", dW, "d_W", source="mechanics", basis="assumed")
        s.require(s["centre_of_gravity"] <= top, "centre_above_top", at="centre_of_gravity")

        b = s.step("base_along", s["base_width"], "b", source="geometry", basis="")
        l = s.step("base_across", given_or(s["base_length"], b), "l", source="geometry", basis="")
        s.step("reef_width", maximum(b, l), "B", source="geometry", basis="")
        s.step("bearing_area", s["base_contact_area"], "A_b")
        along = s.step("tips_along", abs(cos(theta)) / b >= abs(sin(theta)) / l)
        s.step("tipping_arm", where(along, b, l) / 2, "l_a", source="manual", basis="second-hand")

        declare_flow(s)
        s.section("reef.force", source="morison")
        CD = s.coefficient("CD", "C_D", usual=(0.1, 10))
        s.coefficient("CM", "C_M", usual=(0.5, 10))
        F = s.step("horizontal_force", morison_force(s, CD), "F")
        tier_forces = declare_tier_forces(s)
        s.step("overturning_moment", F * dF, "M_F", source="mechanics")
        declare_stability(s, bases.rectangle)
        s.results(["horizontal_force", "overturning_moment", "submerged_weight", *tier_forces])
