"""A steady current, the same at every depth or falling towards the bed."""

from typing import ClassVar

from designcheck.formula import Expr, Sheet, given, where
from designcheck.reading import kinds as k
from designcheck.reading.nodes import Map, Node, Pair
from designcheck.records.fields import Given, choice, quantity
from designcheck.records.record import Record, record

TURN = (-6.2832, 6.2832)


@record
class Current(Record):
    """With `profile="power"` the speed is the surface's."""

    topic: ClassVar[str] = "site"
    speed: Given = quantity(k.SPEED, "U_0", required=True, zero=True, within=(0, 100), usual=(0.005, 8))
    profile: Given = choice("uniform", "power", default="uniform")
    direction: Given = quantity(k.ANGLE, "θ_c", signed=True, within=TURN)

    @classmethod
    def expand(cls, node: Node) -> Node:
        return Map((Pair("speed", node.place, node),), node.place)


def declare_current(s: Sheet) -> None:
    s.section("site.current", source="manual", basis="second-hand")
    s.coefficient("current_exponent", "n")


def current_at(s: Sheet, height: Expr) -> Expr:
    """The current's speed at a height above the bed, which is zero where the load case has none."""
    U0, h, n = s.take("current_speed depth current_exponent")
    return where(~given("current"), 0, s["current_profile"].is_("power"), U0 * (height / h) ** n, U0)
