"""A steady current: the same at every depth, falling towards the bed, or as a table."""

from collections.abc import Iterator
from itertools import pairwise
from typing import ClassVar, Literal

from designcheck.messages import Problem, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.nodes import Items, Map, Node, Pair
from designcheck.reading.specs import ChoiceSpec
from designcheck.records.fields import field, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.series import series
from designcheck.records.types import MaybeQuantity, MaybeSeries, Plain, Quantity
from designcheck.sea.compass import bearing

TURN = (-6.2832, 6.2832)
MOST_POINTS = 30


class ProfileSpec(ChoiceSpec):
    """A table that is typed here is sent to its own key."""

    def read(self, node: Node) -> str:
        if isinstance(node, Map | Items):
            raise refuse("current.profile_is_a_word", node.place)
        return super().read(node)


@record
class CurrentPoint(Record):
    """The speed at a depth below the surface."""

    topic: ClassVar[str] = "current"
    depth: Quantity = required(quantity(k.LENGTH, "z", within=(0, 11_000), usual=(0.1, 6000)))
    speed: Quantity = required(quantity(k.SPEED, "U", zero=True, within=(0, 100), usual=(0.005, 8)))


@record
class Current(Record):
    """With `profile="power"` or a `table` the speed is the surface's. A table's points go down from there."""

    topic: ClassVar[str] = "site"
    speed: Quantity = required(quantity(k.SPEED, "U_0", zero=True, within=(0, 100), usual=(0.005, 8)))
    profile: Plain[Literal["uniform", "power"]] = field(ProfileSpec(("uniform", "power")), default="uniform")
    table: MaybeSeries[CurrentPoint] = series(
        CurrentPoint,
        most=MOST_POINTS,
        noun="current.point",
        label={"en": "Current at depth", "ja": "深さ方向の流速分布"},
    )
    direction: MaybeQuantity = quantity(k.ANGLE, "θ_c", signed=True, within=TURN)
    flows_to: MaybeQuantity = bearing("β_c")

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("direction", "flows_to", required=False)
        points = self.raw("table")
        if points is not None and "profile" in self.places:
            yield Problem(
                msg("field.not_both", first=f"profile: {self.profile}", second="table"), self.place_of("table")
            )
        for upper, lower in pairwise(points if isinstance(points, tuple) else ()):
            if lower.si("depth") <= upper.si("depth"):
                yield Problem(msg("current.out_of_order"), lower.place_of("depth"))

    @classmethod
    def expand(cls, node: Node) -> Node:
        return Map((Pair("speed", node.place, node),), node.place)
