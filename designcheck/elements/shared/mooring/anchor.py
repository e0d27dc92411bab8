"""A block, a drag anchor or a rated anchor, and what it holds."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from designcheck.formula import Expr, Sheet, constant, given, given_or, maximum, sqrt, where
from designcheck.formula.sheet import Wording
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.reading.specs import WordingSpec
from designcheck.records.fields import choice, field, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Maybe, MaybeQuantity, Plain, Typed
from designcheck.sea.site import Site

_RATED = {"holding": "50 kN", "uplift": "", "source": "Pull test of 12 May 2025"}


@record
class Anchor(Record):
    """`mass` is in air and `weight` in water. `soil` is what a drag anchor digs into.

    A rated anchor has a maker's or a tested ultimate capacity: `holding` sideways and `uplift` upward, from `source`.
    """

    topic: ClassVar[str] = "mooring"
    type: Plain[Literal["block", "drag", "rated"]] = required(choice())
    mass: MaybeQuantity = quantity(k.MASS, "M_a", usual=(10, 9e5))
    density: MaybeQuantity = quantity(k.DENSITY, "ρ_a", within=(10, 23_000), usual=(1200, 12_000))
    weight: MaybeQuantity = quantity(k.FORCE, "W_a", usual=(3, 9e6))
    soil: Maybe[Literal["soft_mud", "hard_mud", "sand", "rock"]] = choice()
    holding: MaybeQuantity = quantity(k.FORCE, "R_h", within=(0, 1e9), usual=(100, 3e7))
    uplift: MaybeQuantity = quantity(k.FORCE, "R_v", zero=True, within=(0, 1e9), usual=(100, 3e7))
    source: Typed[Text | None, Wording | None] = field(WordingSpec())

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("mass", "weight", required=False)
        yield from self.one_of("weight", "density", required=False)
        if self.soil and self.type != "drag":
            yield Problem(msg("mooring.only_drag"), self.place_of("soil"))
        for key, example in _RATED.items():
            if self.type != "rated" and self.raw(key) is not None:
                yield Problem(msg("mooring.only_rated", key=key), self.place_of(key))
            elif self.type == "rated" and example and self.raw(key) is None:
                yield Problem(msg("field.missing", key=key, example=example), self.place)


def declare_anchor(s: Sheet, anchor: type[Anchor], uplift: Expr) -> None:
    """`anchor_holding` and `uplift_capacity`, for the ruleset's checks."""
    mass, density, weight, soil = anchor.mass, anchor.density, anchor.weight, anchor.soil
    rho, g = Site.water_density, Site.gravity
    s.section("mooring.anchor", source="mechanics")
    digs, rated = s.step("is_drag_anchor", anchor.type.is_("drag")), s.step("is_rated_anchor", anchor.type.is_("rated"))
    steel = s.coefficient("drag_anchor_density", "ρ_s", k.DENSITY, zero=False, usual=(2000, 8100))
    solid = s.step("anchor_density", where(digs, given_or(density, steel), density), "ρ_a")
    W = s.step("anchor_weight", where(given(weight), weight, mass * g * (1 - rho / solid)), "W_a")

    kN, c = constant("1 kN"), s.coefficient("holding_constant", "c_H", usual=(0.1, 25))
    dug_in = where(soil.is_("soft_mud", "hard_mud"), c * (maximum(W, 0) / kN) ** (2 / 3) * kN, c * W)
    by_drag = s.step("drag_holding", dug_in, "R_a", source="mooring.holding", basis="second-hand")
    s.coefficient("lightest_drag_anchor", "W_min", k.FORCE, usual=(100, 1e5))
    s.coefficient("heaviest_drag_anchor", "W_max", k.FORCE, usual=(1e4, 1e6))
    s.coefficient("plain_holding_ratio", "r_H", usual=(0.4, 10))

    s.coefficient("steepest_unstated_slope", "m_max", k.SLOPE, usual=(0.02, 0.75))
    mu, slope = s.step("anchor_friction", Site.seabed.friction, "μ"), s.step("anchor_slope", Site.seabed.slope, "m")
    # On a slope the pull is downhill. This is the horizontal force at which the block starts to slide.
    sloping = s.step("anchor_on_slope", slope > 0)
    by_block = where(sloping, (mu - slope) / (1 + mu * slope) * (W - uplift), mu * (W - uplift))
    # With no density, the block is as small as one of steel.
    s.step("anchor_base", (maximum(W, 0) / (g * (given_or(density, steel) - rho))) ** (2 / 3), "A_a", basis="assumed")

    held = where(rated, anchor.holding, digs, by_drag, sloping & (uplift > W), W - uplift, by_block)
    H = s.step("anchor_holding", held, "R_a")
    V = s.step("uplift_capacity", where(rated, given_or(anchor.uplift, 0), digs, 0, W), "R_v", kind=k.FORCE)
    sideways, upward = s["anchor_sliding_factor"] * s["line_pull"] / H, s["anchor_lifting_factor"] * uplift / V
    s.step("anchor_interaction", sqrt(sideways**2 + upward**2), "I_a", source="practice", basis="assumed")
