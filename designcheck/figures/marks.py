"""A figure as data, in SI units. It is put into a language and units only when it is drawn.

Figures must read in black and white, so lines differ by dash and areas by grey or hatch.
In the text of a mark, a symbol such as `l_a` is set with its subscript.
"""

from collections.abc import Iterable
from typing import Any, Literal

import attrs

from designcheck.messages import Text
from designcheck.reading.digits import Amount
from designcheck.reading.kinds import NUMBER, Kind

Words = Text | Amount | str
Point = tuple[float, float]
Numbers = Any  # a sequence or an array. NaN breaks a line.


@attrs.frozen(eq=False)
class Line:
    """One with a label is in the legend. `auto` takes the next of several dashes."""

    x: Numbers
    y: Numbers
    label: Words = ""
    style: Literal["auto", "solid", "dashed", "dotted", "thin", "heavy", "water", "centre", "hidden"] = "auto"


@attrs.frozen(eq=False)
class Area:
    """A closed outline."""

    x: Numbers
    y: Numbers
    fill: Literal["body", "hole", "water", "soil", "light", "pass", "fail", "unverified"] = "body"
    label: Words = ""


@attrs.frozen(eq=False)
class Points:
    x: Numbers
    y: Numbers
    label: Words = ""
    style: Literal["design", "data", "gravity", "pivot"] = "design"


@attrs.frozen
class Arrow:
    """A force, a reaction or a flow. Its text stands at its tail, or beyond its head."""

    tail: Point
    head: Point
    text: Words = ""
    at: Literal["tail", "head"] = "tail"
    style: Literal["force", "reaction", "flow"] = "force"


@attrs.frozen
class Arc:
    """An angle, or a moment with its arrowhead at `end`. Angles are in radians, anticlockwise from the x axis."""

    centre: Point
    radius: float
    start: float
    end: float
    text: Words = ""
    style: Literal["angle", "moment"] = "angle"


@attrs.frozen(eq=False)
class Load:
    """A distributed load: an arrow from each of `tails` to the same one of `heads`, with the tails joined."""

    tails: Numbers
    heads: Numbers
    text: Words = ""
    style: Literal["force", "reaction", "flow"] = "force"


@attrs.frozen
class Level:
    """The triangle that marks a water level or a ground level, with its text above."""

    at: Point
    text: Words = ""


@attrs.frozen
class Dimension:
    """A dimension line at any slope. Its text is its length, unless it is given.

    With an `offset` it stands that far to its `side` of the two points, and extension lines lead to it.
    """

    start: Point
    end: Point
    text: Words = ""
    side: Literal["left", "right", "above", "below"] = "left"
    offset: float = 0.0


@attrs.frozen
class Label:
    at: Point
    text: Words
    side: Literal["left", "right", "above", "below", "centre"] = "centre"


@attrs.frozen
class Band:
    """A shaded range of x, such as the tested one."""

    low: float
    high: float
    label: Words = ""


@attrs.frozen(eq=False)
class Segments:
    """Straight members, as an array of (member, end, xy), shaded by a value on a scale from 0 to at least 1."""

    ends: Numbers
    values: Numbers
    label: Words = ""


@attrs.frozen(eq=False)
class Bars:
    """Level bars in groups: for each series a label and one value for each group. NaN is no bar."""

    groups: tuple[Words, ...]
    series: tuple[tuple[Words, Numbers], ...]
    limit: float = 1.0


Mark = Line | Area | Points | Arrow | Arc | Load | Level | Dimension | Label | Band | Segments | Bars


@attrs.frozen
class Axis:
    """The unit is added to the label."""

    label: Words
    kind: Kind = NUMBER
    log: bool = False
    limits: tuple[float, float] | None = None


def _marks(marks: Iterable[Mark]) -> tuple[Mark, ...]:
    return tuple(marks)


@attrs.frozen(eq=False)
class Panel:
    """With no axes it is a drawing: to scale, in lengths, and with no frame.

    `width` is its share of the figure, against the other panels'.
    """

    marks: tuple[Mark, ...] = attrs.field(converter=_marks)
    x: Axis | None = None
    y: Axis | None = None
    title: Words = ""
    to_scale: bool = False
    width: float = 1.0


def _panels(panels: Iterable[Panel]) -> tuple[Panel, ...]:
    return tuple(panels)


@attrs.frozen(eq=False)
class Figure:
    """`name` is what a template calls it. Panels stand side by side. `height` is a share of the page's width.

    `step` names the step of the working that it is printed under. With none, one whose name starts with
    `drawing` opens the element's chapter, and any other follows the working.
    """

    name: str
    caption: Text
    panels: tuple[Panel, ...] = attrs.field(converter=_panels)
    height: float = 0.45
    step: str = ""
