"""The scour round a pile, and the soil's layers as terms for its formulas."""

from typing import TYPE_CHECKING, Any, NamedTuple

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.formula import Expr, Sheet, constant, exp, given, given_or, maximum, minimum, where
from designcheck.formula.nodes import Operand, node_of
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.records.series import each_of
from designcheck.sea.load_case import LoadCase
from designcheck.sea.regular_wave import crest_velocity
from designcheck.sea.site import Site
from designcheck.sea.soil import Soil
from designcheck.sea.steps import Waves

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile

PUNCHING_DEPTH = 3  # diameters below the tip, within which the soil bears on its resistance


class Stratum(NamedTuple):
    """Depths are below the seabed before scour. The first layer has no `top`, and the last no `bottom`."""

    number: int
    soil: type[Soil]
    top: Expr | None
    bottom: Expr | None
    reached: Expr

    @property
    def is_clay(self) -> Expr:
        return self.soil.kind.is_("clay")

    def between(self, upper: Expr, lower: Expr) -> Expr:
        """How much of the layer lies between two depths."""
        start = upper if self.top is None else maximum(upper, self.top)
        return maximum((lower if self.bottom is None else minimum(lower, self.bottom)) - start, 0)

    def step(self, s: Sheet, name: str, formula: Operand, symbol: str, **about: Any) -> Expr:
        """A step that each layer has. A single soil's is not numbered."""
        if self.top is None and self.bottom is None:
            return s.step(name, formula, symbol, **about)
        label = msg("element.of_entry", label=msg(f"ground.{name}"), name=msg("soil.layer", number=self.number))
        numbered = f"{symbol}{',' if '_' in symbol else '_'}{self.number}"
        return s.step(f"{name}.{self.number}", formula, numbered, label=label, **about)


def declare_scour(s: Sheet, pile: "type[CylinderPile]") -> None:
    T, U, waves = Waves.period, LoadCase.current.speed, Waves.present
    D = pile.diameter
    s.section("ground.scour_title", source="practice", basis="assumed")
    full = s.coefficient("scour_ratio", "r_S", usual=(0.5, 3)) * D
    ub = s.step("bed_velocity", crest_velocity(s, constant("0 m")), "u_b", source="mechanics", basis="")
    KC = s.step("bed_KC", ub * T / D, "KC_b", source="morison", basis="")
    flowing = s.step("flowing", given(LoadCase.current) & (U > 0))
    # A hole outlasts the flow that dug it, so a tide's scour is still there in a storm with no current.
    deepest = s.method("scour_method", "deepest", "load_case").is_("deepest")
    worked_out = where(deepest | flowing, full, ~waves, 0, KC <= 6, 0, full * (1 - exp(-(0.03 * (KC - 6)))))
    S = s.step("scour", given_or(pile.scour_depth, worked_out), "S", kind=k.LENGTH)
    s.step("standing_length", pile.height + S, "l_s", source="geometry", basis="")
    s.step("buried_length", pile.embedment - S, "l_g", source="geometry", basis="")


def declare_strata(s: Sheet, pile: "type[CylinderPile]") -> list[Stratum]:
    soils, tip = each_of(s, Site.seabed.soil), pile.embedment
    s.section("ground.strata_title", source="geometry")
    strata, top = list[Stratum](), None
    for number, soil in enumerate(soils, 1):
        bottom = soil.thickness if top is None else top + soil.thickness
        reached = node_of(True) if top is None else ~given(tip) | (top < tip)
        layer = Stratum(number, soil, top, bottom if number < len(soils) else None, reached)
        if layer.bottom is not None:
            top = layer.step(s, "layer_bottom", bottom, "z_b", auxiliary=True)
            layer = layer._replace(bottom=top)
        strata.append(layer)
    known = s.step("log_depth", bottom, "z_log")
    s.require(known >= tip, "log_too_short", at=soils[-1].thickness)
    s.step("log_ends_near_tip", given(soils[-1].thickness) & (known < tip + PUNCHING_DEPTH * pile.diameter), **ASSUMED)

    first = strata[0]
    alike = node_of(True)
    for layer in strata[1:]:
        a, b = first.soil, layer.soil
        same_sand = a.friction_angle.is_(b.friction_angle) & a.submerged_unit_weight.is_(b.submerged_unit_weight)
        same = a.kind.is_(b.kind) & where(first.is_clay, a.cohesion.is_(b.cohesion), same_sand)
        alike = alike & (~layer.reached | same)
    s.step("uniform_soil", alike, **ASSUMED)
    return strata
