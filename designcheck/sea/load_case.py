"""A load case: what acts together."""

from collections.abc import Iterator
from typing import ClassVar

from designcheck.formula.sheet import Wording
from designcheck.messages import Problem, Text, msg
from designcheck.reading import kinds as k
from designcheck.reading.groups import ListSpec
from designcheck.reading.specs import FlagSpec, QuantitySpec, TextSpec, WordingSpec
from designcheck.records.fields import field, flag, part, quantity
from designcheck.records.record import Record, record
from designcheck.records.types import MaybeNames, MaybePart, MaybeQuantity, Plain, QuantityLike, ShortPart, Typed
from designcheck.sea.breaking import Breaking
from designcheck.sea.current import TURN, Current
from designcheck.sea.sea_state import Sea
from designcheck.sea.wave import Wave


@record
class LoadCase(Record):
    """The current, waves, wind and water level that act together."""

    topic: ClassVar[str] = "site"
    holds_inputs: ClassVar[bool] = True
    description: Typed[Text | None, Wording | None] = field(WordingSpec())
    sites: MaybeNames = field(ListSpec(TextSpec()))
    current: ShortPart[Current, QuantityLike] = part(Current, short=QuantitySpec(k.SPEED))
    wave: MaybePart[Wave] = part(Wave)
    sea: MaybePart[Sea] = part(Sea)
    breaking: ShortPart[Breaking, bool] = part(Breaking, short=FlagSpec())
    wind: MaybeQuantity = quantity(k.SPEED, "U_a", zero=True, within=(0, 200), usual=(0.1, 100))
    direction: MaybeQuantity = quantity(k.ANGLE, "θ", signed=True, within=TURN, input_name="case_direction")
    water_level: MaybeQuantity = quantity(k.LENGTH, "Δh", signed=True, usual=(-20, 20))
    short_term: Plain[bool] = flag(default=False)

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("wave", "sea", required=False)
        if self.breaking and not (self.wave or self.sea):
            yield Problem(msg("site.breaking_needs_wave"), self.place_of("breaking"))
        if self.sea and self.sea.raw("fetch") is not None and self.raw("wind") is None:
            yield Problem(msg("wind.no_wind"), self.sea.place_of("fetch"))

    def overrules_its_direction(self) -> bool:
        """Whether it has a `direction`, though its waves and its current each have their own."""
        loads = ((self.wave or self.sea, "comes_from"), (self.current, "flows_to"))
        own = [load.raw("direction") is not None or load.raw(bearing) is not None for load, bearing in loads if load]
        return self.raw("direction") is not None and bool(own) and all(own)

    def headings(self, waves: float | None = None, current: float | None = None) -> tuple[float | None, float | None]:
        """The directions of the waves and of the current, in radians. Unless each has its own, they are the same.

        The arguments are those that follow from compass bearings.
        """
        pairs = ((self.wave or self.sea, waves), (self.current, current))
        waves, current = (part.si("direction") if part and angle is None else angle for part, angle in pairs)
        shared = self.si("direction")
        first = [
            next((angle for angle in (own, shared, other) if angle is not None), None)
            for own, other in ((waves, current), (current, waves))
        ]
        moving = self.wave or self.sea
        return (first[0] if moving else first[1]), (first[1] if self.current else first[0])
