"""One element in one load case, as the numbers that a graph takes."""

from collections.abc import Mapping
from typing import Any

import attrs

from designcheck.messages import Location, Text
from designcheck.reading.numerals import fold

INSTALLATION = "installation"
LEVEL, HIGH_WATER, LOW_WATER = "water_level", "site_tide_high", "site_tide_low"
OTHER_DIRECTION, OTHER_LEVEL, HIGHER_LEVEL = "other-direction", "other-water-level", "higher-water-level"
_WAVES = frozenset(("wave", "sea", "breaking"))


@attrs.frozen(eq=False)
class Input:
    """An input's value in SI units, and how it was typed.

    `path` is its keys in the project file. `within` names the groups of inputs that hold it.
    """

    value: Any
    path: tuple[str, ...]
    place: Location = Location()
    text: str = ""
    default: bool = False
    origin: Text | None = None
    within: tuple[str, ...] = ()


@attrs.frozen
class LevelRange:
    """The inputs between which the water level is searched. An empty `low` is the datum.

    A `doubt` runs from a typed level to either end of the tide. It matters only whether a check would pass in it.
    """

    high: str
    low: str
    doubt: bool = False


@attrs.frozen(eq=False)
class Case:
    """`directions` are in radians. Where there are several, the worst governs each check.

    `unfixed` are the other directions that a typed one leaves open: the element has no heading, or the load
    whose key is `undirected` has no direction of its own.
    """

    element: str
    load_case: str
    inputs: Mapping[str, Input]
    directions: tuple[float, ...] = (0.0,)
    searched: bool = False
    accept: Mapping[str, Text] = attrs.Factory(dict)
    stage: str = "service"
    place: Location = Location()
    site: str = ""  # empty in a project with no `sites`
    tide: LevelRange | None = None
    unfixed: tuple[float, ...] = ()
    undirected: str = ""
    derived: bool = False  # whether it is another case's calm day, or one of its others

    def calm(self) -> "Case | None":
        """The same current with no waves. Some methods give less force with small waves than with none."""
        if "current" not in self.inputs or _WAVES.isdisjoint(self.inputs):
            return None
        inputs = {name: given for name, given in self.inputs.items() if _WAVES.isdisjoint((name, *given.within))}
        crossing = inputs.pop("crossing_angle", None)
        turned = tuple(each + crossing.value for each in self.directions) if crossing and not self.searched else None
        return attrs.evolve(self, inputs=inputs, directions=turned or self.directions, derived=True)

    def others(self) -> dict[str, "Case"]:
        """The case in the directions and at the levels that what was typed leaves open, by their warning's id."""
        found = {}
        turning = attrs.evolve(self, directions=self.unfixed, searched=True) if self.unfixed else self
        if self.unfixed and not self.derived:
            found[OTHER_DIRECTION] = attrs.evolve(turning, derived=True)
        if LEVEL in self.inputs and not self.derived:
            below = LevelRange(LEVEL, LOW_WATER if LOW_WATER in self.inputs else "", doubt=True)
            turns = self.unfixed and OTHER_DIRECTION not in map(fold, self.accept)
            base = attrs.evolve(turning, directions=(*self.directions, *self.unfixed)) if turns else self
            found[OTHER_LEVEL] = attrs.evolve(base, tide=below, derived=True)
            if HIGH_WATER in self.inputs:
                found[HIGHER_LEVEL] = attrs.evolve(base, tide=LevelRange(LEVEL, HIGH_WATER, doubt=True), derived=True)
        return found
