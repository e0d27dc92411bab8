"""Compass bearings: clockwise from north, in degrees or as one of the 16 points in either language."""

import math
import re
from typing import Any

import attrs

from designcheck.messages import InputError, Location, refuse
from designcheck.reading.kinds import ANGLE, Kind
from designcheck.reading.nodes import Node, Scalar, as_value
from designcheck.reading.numerals import fold
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import QuantitySpec, Schema
from designcheck.records.fields import field

POINTS = ("N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW")
_IN_JAPANESE = str.maketrans("NESW", "北東南西")
_LETTERS = {"north": "n", "east": "e", "south": "s", "west": "w", "北": "n", "東": "e", "南": "s", "西": "w"}


def _point(text: str) -> int | None:
    letters = re.sub("|".join(_LETTERS), lambda word: _LETTERS[word[0]], re.sub(r"[-\s]", "", fold(text[:40])))
    return POINTS.index(letters.upper()) if letters.upper() in POINTS else None


@attrs.frozen
class BearingSpec(QuantitySpec):
    """A number with no unit is in degrees, as on a chart."""

    kind: Kind | None = ANGLE
    zero: bool = True
    within: tuple[float, float] = (0, math.tau + 1e-9)

    def read(self, node: Node) -> Measure:
        typed = as_value(node)
        assert isinstance(node, Scalar)
        if isinstance(typed, str | int | float):
            if (point := _point(str(typed))) is not None:
                return Measure(point * math.tau / len(POINTS), ANGLE, str(typed).strip(), node.place, node.origin)
            if re.fullmatch(r"\d{1,3}(\.\d+)?", fold(str(typed))):
                node = attrs.evolve(node, value=f"{typed} deg")
        try:
            return super().read(node)
        except InputError:
            raise refuse("site.not_a_bearing", node.place, text=str(typed)[:40]) from None

    def schema(self) -> Schema:
        return {"type": ["string", "number"], "examples": [*POINTS, *(each.translate(_IN_JAPANESE) for each in POINTS)]}

    def example(self) -> str:
        return "SSE"


def bearing_of(text: str, place: Location | None = None) -> float:
    """A bearing in radians."""
    return BearingSpec().read(Scalar(text, place or Location())).value


def bearing(symbol: str, **options: Any) -> Any:
    """A record's field that holds a bearing. It takes the options of `field`."""
    return field(BearingSpec(), symbol=symbol, **options)
