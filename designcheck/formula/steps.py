"""A named line of a calculation, and what a solver hands back."""

from collections.abc import Mapping
from typing import Any

import attrs

from designcheck.formula.nodes import Expr
from designcheck.formula.value_types import ValueType
from designcheck.messages import Location, Text
from designcheck.reading.kinds import Kind
from designcheck.reading.specs import QuantitySpec

BASES = ("published", "second-hand", "assumed")


@attrs.frozen(eq=False)
class Step:
    """`role` is input, step, solved, coefficient or rule (a part of a check or a range).

    An input has no formula, and nor has a coefficient that the ruleset leaves out. A graph fills in
    `value_type` and `kind` where they are None. `spec` holds the values that the step may take.
    """

    name: str
    role: str
    label: Text
    formula: Expr | None = None
    symbol: str = ""
    value_type: ValueType | None = None
    kind: Kind | None = None
    source: Text | None = None
    basis: str = ""
    section: Text | None = None
    spec: QuantitySpec | None = None
    place: Location = Location()
    declared: Location = Location()  # its line in an element's code
    key: str = ""  # an input's keys in a project file, from its element, its load case or `site`
    auxiliary: bool = False  # a piece of algebra, which only a full report prints


@attrs.frozen(eq=False)
class Solution:
    """What a solver found, in SI units. `values` may also hold arrays, for figures and other solvers.

    What rests on a solution that did not converge is unverified. `remark` is printed in the working,
    and says why where it did not.
    """

    values: Mapping[str, Any]
    converged: bool = True
    iterations: int | None = None
    residual: float | None = None
    remark: Text | None = None
