"""Concrete and its bars. The allowable stresses are the ruleset's."""

import math
from typing import ClassVar

import attrs

from designcheck.formula import Expr, Sheet, constant, where
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.reading.nodes import Node, as_value
from designcheck.reading.numerals import fold
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import QuantitySpec
from designcheck.records.fields import Given, choice, quantity
from designcheck.records.record import Record, record

# A deformed bar's nominal diameter is a whole number of eighths of an inch, and its name is that in millimetres.
_DEFORMED = {f"d{round(3.175 * eighths)}": 0.003175 * eighths for eighths in (*range(2, 14), 16)}
BAR_GRADES = ("SR235", "SD295", "SD345")
_ALLOWABLE = {
    "concrete_compression": "σ_ca",
    "concrete_shear": "τ_a",
    "web_shear": "τ_a2",
    "plain_compression_limit": "σ_c,max",
    "plain_compression": "σ_ca",
    "plain_tension": "σ_ta",
    "bar_tension": "σ_sa",
}


class BarSpec(QuantitySpec):
    """A bar's diameter, or a deformed bar's name such as D13."""

    def read(self, node: Node) -> Measure:
        typed = as_value(node)
        if isinstance(typed, str) and fold(typed) in _DEFORMED:
            return Measure(_DEFORMED[fold(typed)], k.THICKNESS, typed, node.place)
        return attrs.evolve(super().read(node), kind=k.THICKNESS)

    def example(self) -> str:
        return "D13"


BAR = BarSpec(k.THICKNESS, within=(0.002, 0.06))


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


@record
class Concrete(Record):
    topic: ClassVar[str] = "concrete"
    strength: Given = quantity(k.STRESS, "f′_ck", required=True, within=(1e6, 3e8), usual=(1.5e7, 1e8))
    bar_grade: Given = choice(*BAR_GRADES)


def declare_concrete(s: Sheet) -> None:
    """The coefficients for the input `concrete`."""
    s.section("concrete.title")
    s.step("strength_class", s["concrete_strength"] / constant("1 N/mm^2", k.STRESS), "F_c")
    for grade in BAR_GRADES:
        s.coefficient(f"bar_tension_{grade}", "σ_sa", k.STRESS, zero=False, label=msg("concrete.of_grade", grade=grade))
    for name, symbol in _ALLOWABLE.items():
        s.coefficient(name, symbol, k.STRESS, zero=False)
    s.coefficient("concrete_short_term", "r_ct", zero=False, usual=(1, 2))
    s.coefficient("bar_short_term", "r_bt", zero=False, usual=(1, 2))
    s.coefficient("modular_ratio", "n", zero=False, usual=(5, 20))
    s.coefficient("concrete_poisson", "ν", within=(0, 0.49))
    s.method("installation_is_short_term")


def raised(allowable: Expr, increase: Expr, short_term: Expr) -> Expr:
    """An allowable stress, which is greater under a short-term load."""
    return where(short_term, increase * allowable, allowable)
