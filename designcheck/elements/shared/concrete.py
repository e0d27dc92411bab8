"""Concrete and its bars. The allowable stresses are the ruleset's."""

import math
from typing import ClassVar, Literal, get_args

import attrs

from designcheck.formula import Expr, Sheet, constant, where
from designcheck.formula.nodes import Name
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.reading.nodes import Node, as_value
from designcheck.reading.numerals import fold
from designcheck.reading.quantities import Measure
from designcheck.reading.specs import QuantitySpec
from designcheck.records.fields import choice, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Maybe, Quantity

# A deformed bar's nominal diameter is a whole number of eighths of an inch, and its name is that in millimetres.
_DEFORMED = {f"d{round(3.175 * eighths)}": 0.003175 * eighths for eighths in (*range(2, 14), 16)}
BarGrade = Literal["SR235", "SD295", "SD345"]


class ConcreteTerms:
    """What `declare_concrete` declares, as terms for formulas."""

    compression = Name("concrete_compression")
    shear = Name("concrete_shear")
    web_shear = Name("web_shear")
    plain_compression = Name("plain_compression")
    plain_tension = Name("plain_tension")
    bar_tension = Name("bar_tension")
    short_term = Name("concrete_short_term")
    bar_short_term = Name("bar_short_term")
    modular_ratio = Name("modular_ratio")
    poisson = Name("concrete_poisson")
    installation_is_short_term = Name("installation_is_short_term")


_ALLOWABLE = (
    (ConcreteTerms.compression, "σ_ca"),
    (ConcreteTerms.shear, "τ_a"),
    (ConcreteTerms.web_shear, "τ_a2"),
    (Name("plain_compression_limit"), "σ_c,max"),
    (ConcreteTerms.plain_compression, "σ_ca"),
    (ConcreteTerms.plain_tension, "σ_ta"),
    (ConcreteTerms.bar_tension, "σ_sa"),
)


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
    strength: Quantity = required(quantity(k.STRESS, "f′_ck", within=(1e6, 3e8), usual=(1.5e7, 1e8)))
    bar_grade: Maybe[BarGrade] = choice()


def declare_concrete(s: Sheet, strength: Expr) -> None:
    """The allowable stresses of a concrete of this strength, and of its bars."""
    s.section("concrete.title")
    s.step("strength_class", strength / constant("1 N/mm^2", k.STRESS), "F_c")
    for grade in get_args(BarGrade):
        s.coefficient(f"bar_tension_{grade}", "σ_sa", k.STRESS, zero=False, label=msg("concrete.of_grade", grade=grade))
    for name, symbol in _ALLOWABLE:
        s.coefficient(name, symbol, k.STRESS, zero=False)
    s.coefficient(ConcreteTerms.short_term, "r_ct", zero=False, usual=(1, 2))
    s.coefficient(ConcreteTerms.bar_short_term, "r_bt", zero=False, usual=(1, 2))
    s.coefficient(ConcreteTerms.modular_ratio, "n", zero=False, usual=(5, 20))
    s.coefficient(ConcreteTerms.poisson, "ν", within=(0, 0.49))
    s.method(ConcreteTerms.installation_is_short_term)


def raised(allowable: Expr, increase: Expr, short_term: Expr) -> Expr:
    """An allowable stress, which is greater under a short-term load."""
    return where(short_term, increase * allowable, allowable)
