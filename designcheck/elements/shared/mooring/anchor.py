"""A block or a drag anchor, and what it holds."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from designcheck.formula import Expr, Sheet, constant, given, given_or, maximum, where
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Maybe, MaybeQuantity, Plain
from designcheck.sea.site import Site


@record
class Anchor(Record):
    """`mass` is in air and `weight` in water. `soil` is what a drag anchor digs into."""

    topic: ClassVar[str] = "mooring"
    type: Plain[Literal["block", "drag"]] = required(choice())
    mass: MaybeQuantity = quantity(k.MASS, "M_a", usual=(10, 9e5))
    density: MaybeQuantity = quantity(k.DENSITY, "ρ_a", within=(10, 23_000), usual=(1200, 12_000))
    weight: MaybeQuantity = quantity(k.FORCE, "W_a", usual=(3, 9e6))
    soil: Maybe[Literal["soft_mud", "hard_mud", "sand", "rock"]] = choice()

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("mass", "weight", required=False)
        yield from self.one_of("weight", "density", required=False)
        if self.soil and self.type == "block":
            yield Problem(msg("mooring.only_drag"), self.place_of("soil"))


def declare_anchor(s: Sheet, anchor: type[Anchor], uplift: Expr) -> None:
    """`anchor_holding` and `uplift_capacity`, for the ruleset's checks."""
    mass, density, weight, soil = anchor.mass, anchor.density, anchor.weight, anchor.soil
    s.section("mooring.anchor", source="mechanics")
    digs = s.step("is_drag_anchor", anchor.type.is_("drag"))
    steel = s.coefficient("drag_anchor_density", "ρ_a", k.DENSITY, zero=False)
    solid = s.step("anchor_density", where(digs, given_or(density, steel), density), "ρ_a")
    in_water = mass * Site.gravity * (1 - Site.water_density / solid)
    W = s.step("anchor_weight", where(given(weight), weight, in_water), "W_a")
    kN, c = constant("1 kN"), s.coefficient("holding_constant", "c_H")
    dug_in = where(soil.is_("soft_mud", "hard_mud"), c * (maximum(W, 0) / kN) ** (2 / 3) * kN, c * W)
    by_drag = s.step("drag_holding", dug_in, "R_a", source="mooring.holding", basis="second-hand")
    mu, slope = Site.seabed.friction, Site.seabed.slope
    # On a slope the pull is downhill. This is the horizontal force at which the block starts to slide.
    sloping = s.step("anchor_on_slope", slope > 0)
    by_block = where(sloping, (mu - slope) / (1 + mu * slope) * (W - uplift), mu * (W - uplift))
    s.step("anchor_holding", where(digs, by_drag, sloping & (uplift > W), W - uplift, by_block), "R_a")
    s.step("uplift_capacity", where(digs, 0, W), "R_v", kind=k.FORCE)
