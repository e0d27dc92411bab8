"""A regular wave, as it is given."""

from collections.abc import Iterator
from typing import ClassVar, Literal, get_args

from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Maybe, MaybeQuantity, Quantity
from designcheck.sea.compass import bearing
from designcheck.sea.current import TURN

Theory = Literal["linear", "stokes3", "stokes5", "stream", "auto"]
THEORIES: tuple[str, ...] = get_args(Theory)


@record
class Wave(Record):
    """With no theory, the ruleset chooses one for each element. `auto` takes the simplest that suits the wave."""

    topic: ClassVar[str] = "wave"
    height: Quantity = required(quantity(k.LENGTH, "H", zero=True, usual=(0.01, 35)))
    period: Quantity = required(quantity(k.TIME, "T", within=(0.01, 1e5), usual=(0.4, 40)))
    theory: Maybe[Theory] = choice()
    direction: MaybeQuantity = quantity(k.ANGLE, "θ_w", signed=True, within=TURN)
    comes_from: MaybeQuantity = bearing("β_w", label=msg("site.comes_from"))

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("direction", "comes_from", required=False)
