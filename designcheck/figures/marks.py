"""A figure as data, in SI units. It is put into a language and units only when it is drawn.

Figures must read in black and white, so lines differ by dash and areas by grey or hatch.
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
    style: Literal["auto", "solid", "dashed", "dotted", "thin", "heavy", "water"] = "auto"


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
    style: Literal["design", "data"] = "design"


@attrs.frozen
class Arrow:
    """A force or a flow. Its text stands at its tail, or beyond its head."""

    tail: Point
    head: Point
    text: Words = ""
    at: Literal["tail", "head"] = "tail"


@attrs.frozen
class Dimension:
    """A dimension line, level or upright. Its text is its length, unless it is given."""

    start: Point
    end: Point
    text: Words = ""
    side: Literal["left", "right", "above", "below"] = "left"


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


Mark = Line | Area | Points | Arrow | Dimension | Label | Band | Segments | Bars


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
    """With no axes it is a drawing: to scale, in lengths, and with no frame."""

    marks: tuple[Mark, ...] = attrs.field(converter=_marks)
    x: Axis | None = None
    y: Axis | None = None
    title: Words = ""
    to_scale: bool = False


def _panels(panels: Iterable[Panel]) -> tuple[Panel, ...]:
    return tuple(panels)


@attrs.frozen(eq=False)
class Figure:
    """`name` is what a template calls it. Panels stand side by side. `height` is a share of the page's width.

    `step` names the step of the working that it is printed with.
    """

    name: str
    caption: Text
    panels: tuple[Panel, ...] = attrs.field(converter=_panels)
    height: float = 0.45
    step: str = ""
