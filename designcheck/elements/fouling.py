"""Marine growth, which applies when an element asks for it."""

from typing import ClassVar

from designcheck.formula import Sheet, given, given_or, where
from designcheck.reading import kinds as k
from designcheck.reading.fields import Given, quantity
from designcheck.reading.records import Switch, record


@record
class Fouling(Switch):
    """`weight` is in water, per area of surface. What is left out comes from the ruleset."""

    topic: ClassVar[str] = "mooring"
    thickness: Given = quantity(k.THICKNESS, "t_f", zero=True, within=(0, 2), usual=(1e-4, 0.4))
    weight: Given = quantity(k.PRESSURE, "q_f", zero=True, usual=(0.1, 2000))


def declare_fouling(s: Sheet) -> None:
    """`growth_thickness` and `growth_weight`, which are zero without `fouling`, and the coefficient `growth_depth`."""
    s.section("mooring.fouling", source="mooring.growth", basis="second-hand")
    s.coefficient("growth_depth", "z_f", k.LENGTH)
    for key, symbol, kind in (("thickness", "t_f", k.THICKNESS), ("weight", "q_f", k.PRESSURE)):
        usual = s.coefficient(f"usual_growth_{key}", symbol, kind)
        s.step(f"growth_{key}", where(given("fouling"), given_or(s[f"fouling_{key}"], usual), 0), symbol, kind=kind)
