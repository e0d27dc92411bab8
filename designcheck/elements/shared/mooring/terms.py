"""The steps that `declare_line` declares, as terms for an element's formulas."""

from typing import NamedTuple

from designcheck.formula import Expr
from designcheck.formula.nodes import Name


class Line:
    """The whole line, whether it is one record or a list. What is per length is the mean, with any bodies."""

    uniform = Name("line_is_uniform")  # one record, and not a list
    length = Name("line_length")
    weight = Name("line_mean_weight")  # in water, with any fouling
    clean_weight = Name("line_clean_weight")
    stiffest = Name("line_stiffest")  # EA: as typed, or else the two ends of the material's range
    softest = Name("line_softest")
    drag_width = Name("line_drag_width")  # the drag coefficient times the diameter, with any fouling
    along_width = Name("line_along_width")  # the same for flow along the line
    parts = Name("line_parts")  # solved: `stiff` and `soft` with any fouling, `clean` and `clean_soft` without
    current = Name("current_flow")  # solved: `speed` is a function of the height above the bed


class LineForces(NamedTuple):
    """Each is the greatest over the line's stiffness and fouling. `downward` is its pull on the body at its top.

    `height` and `offset` place the top. `solved` holds each entry's `tensions`, where a solver found them.
    """

    tension: Expr
    uplift: Expr
    downward: Expr
    offset: Expr
    anchor_pull: Expr
    height: Expr
    solved: Expr
