"""Marine growth, which applies when an element asks for it."""

from typing import ClassVar, NamedTuple

from designcheck.formula import Expr, Sheet, given, given_or, maximum, where
from designcheck.reading import kinds as k
from designcheck.records.fields import quantity
from designcheck.records.record import Switch, record
from designcheck.records.types import MaybeQuantity


@record
class Fouling(Switch):
    """`weight` is in water, per area of surface. What is left out comes from the ruleset."""

    topic: ClassVar[str] = "mooring"
    thickness: MaybeQuantity = quantity(k.THICKNESS, "t_f", zero=True, within=(0, 2), usual=(1e-4, 0.4))
    weight: MaybeQuantity = quantity(k.PRESSURE, "q_f", zero=True, usual=(0.1, 2000))


class Growth(NamedTuple):
    """`thickness` and `weight` are zero where no fouling was asked for. `depth` is how far down it grows."""

    thickness: Expr
    weight: Expr
    depth: Expr
    usual_thickness: Expr
    usual_weight: Expr


def declare_fouling(s: Sheet, fouling: type[Fouling]) -> Growth:
    s.section("mooring.fouling", source="mooring.growth", basis="second-hand")
    depth = s.coefficient("growth_depth", "z_f", k.LENGTH)
    t0 = s.coefficient("usual_growth_thickness", "t_f0", k.THICKNESS, zero=False)
    q0 = s.coefficient("usual_growth_weight", "q_f0", k.PRESSURE)
    fouled, t, q = given(fouling), fouling.thickness, fouling.weight
    thickness = s.step("growth_thickness", where(fouled, given_or(t, t0), 0), "t_f", kind=k.THICKNESS)
    # A layer thicker than the usual one is heavier in proportion.
    weight = where(~fouled, 0, given(q), q, given(t), q0 * maximum(t / t0, 1), q0)
    return Growth(thickness, s.step("growth_weight", weight, "q_f", kind=k.PRESSURE), depth, t0, q0)
