"""A breaking wave's front, as it is given."""

from typing import ClassVar

from designcheck.messages import refuse
from designcheck.reading import kinds as k
from designcheck.reading.fields import Given, quantity
from designcheck.reading.nodes import Map, Node
from designcheck.reading.records import Record, record
from designcheck.reading.specs import truth_of


@record
class Breaking(Record):
    """What is left out is worked out from the wave, or taken from the ruleset."""

    topic: ClassVar[str] = "breaking"
    celerity: Given = quantity(k.SPEED, "C", usual=(0.3, 40))
    crest_height: Given = quantity(k.LENGTH, "η", usual=(0.01, 30))
    curling_factor: Given = quantity(k.NUMBER, "λ", within=(0, 1))
    front_angle: Given = quantity(k.ANGLE, "θ_f", within=(0, 1.5708))

    @classmethod
    def expand(cls, node: Node) -> Node | None:
        truth = truth_of(node)
        if truth is None:
            raise refuse("field.needs_keys", node.place)
        return Map((), node.place) if truth else None
