"""A steady current, the same at every depth or falling towards the bed."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from designcheck.messages import Problem
from designcheck.reading import kinds as k
from designcheck.reading.nodes import Map, Node, Pair
from designcheck.records.fields import choice, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import MaybeQuantity, Plain, Quantity
from designcheck.sea.compass import bearing

TURN = (-6.2832, 6.2832)


@record
class Current(Record):
    """With `profile="power"` the speed is the surface's."""

    topic: ClassVar[str] = "site"
    speed: Quantity = required(quantity(k.SPEED, "U_0", zero=True, within=(0, 100), usual=(0.005, 8)))
    profile: Plain[Literal["uniform", "power"]] = choice(default="uniform")
    direction: MaybeQuantity = quantity(k.ANGLE, "θ_c", signed=True, within=TURN)
    flows_to: MaybeQuantity = bearing("β_c")

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("direction", "flows_to", required=False)

    @classmethod
    def expand(cls, node: Node) -> Node:
        return Map((Pair("speed", node.place, node),), node.place)
