"""A pile on p-y springs: the curves of its layers, and what the pile does on them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from designcheck.elements.cylinder_pile import ASSUMED
from designcheck.elements.cylinder_pile.chang import PileForces
from designcheck.elements.cylinder_pile.strata import Stratum
from designcheck.formula import Expr, Sheet, constant, given, given_or, maximum, minimum, total, where
from designcheck.formula.nodes import Operand
from designcheck.mechanics.embedded_pile import pile_on_springs
from designcheck.mechanics.soil_springs import soil_springs
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.cylinder_pile.element import CylinderPile

CURVES: dict[str, Any] = {"source": "ground.source.curves", "basis": "second-hand"}


def declare_curves(s: Sheet, pile: "type[CylinderPile]", strata: Sequence[Stratum]) -> None:
    """A clay whose weight is left out has none. A soil too strong for the curves is taken at their limit."""
    s.section("ground.curves_title", **CURVES)
    most_clay = s.coefficient("clay_strength_limit", "c_lim", k.PRESSURE, zero=False, usual=(5e4, 2e5))
    most_sand = s.coefficient("sand_angle_limit", "φ_lim", k.ANGLE, zero=False, within=(0, 1.05), usual=(0.5, 0.8))
    least_sand = s.coefficient("least_sand_angle", "φ_min", k.ANGLE, usual=(0.25, 0.6))
    soft, firm, stiff = (
        s.coefficient(f"{name}_strain", f"ε_{name}", zero=False, usual=(0.002, 0.04))
        for name in ("soft", "firm", "stiff")
    )
    inputs: dict[str, Operand] = {
        "diameter": pile.diameter,
        "scour": s["scour"],
        "curves": s.method("soil_curves", "cyclic", "static"),
        "clay_factor": s.coefficient("clay_wedge_factor", "J", zero=False, usual=(0.2, 0.5)),
    }
    remarks: dict[str, list[Expr]] = {"weightless_clay": [], "strain_assumed": [], "strong_soil": [], "loose_sand": []}
    for layer in strata:
        soil, clay = layer.soil, layer.is_clay
        c, phi, weight = soil.cohesion, soil.friction_angle, soil.submerged_unit_weight
        used = layer.reached | where(clay, given(c), given(phi) & given(weight))
        usual = where(c < constant("25 kPa"), soft, c < constant("50 kPa"), firm, stiff)
        own = {
            "top": 0 if layer.top is None else layer.top,
            "kind": soil.kind,
            "weight": where(used & (given(weight) | ~clay), weight, 0),
            "cohesion": where(used & clay, minimum(c, most_clay), 0),
            "angle": where(used & ~clay, minimum(phi, most_sand), 0),
            "strain": where(used & clay, given_or(soil.strain_50, usual), 0),
        }
        inputs |= {f"{key}_{layer.number}": value for key, value in own.items()}
        remarks["weightless_clay"].append(layer.reached & clay & ~given(weight))
        remarks["strain_assumed"].append(layer.reached & clay & ~given(soil.strain_50) & (c >= constant("25 kPa")))
        remarks["strong_soil"].append(layer.reached & where(clay, c > most_clay, phi > most_sand))
        remarks["loose_sand"].append(layer.reached & ~clay & given(phi) & (phi < least_sand))
    s.solve("soil_springs", soil_springs, inputs)
    for name, conditions in remarks.items():
        s.step(name, total(where(each, 1, 0) for each in conditions) > 0)


def _inputs(s: Sheet, force: Expr, moment: Expr, second_moment: Expr) -> dict[str, Operand]:
    return {
        "springs": s["soil_springs"],
        "rigidity": s["rigidity"],
        "standing": s["standing_length"],
        "length": s["buried_length"],
        "fixed": s["fixed_head"],
        "force": force,
        "moment": moment,
        "second_moment": second_moment,
        "top_moment": s["head_couple"],
        "axial": s["leaning_force"],
    }


def declare_stiffness(s: Sheet) -> None:
    """The springs' secant stiffness under the load without its impact, which the vibration rests on."""
    s.section("ground.stiffness_title", **ASSUMED)
    # The standing length's weight moves about half as far as the head.
    own = s["pile_mass"] * Site.gravity * s["standing_length"] / 2
    s.step("leaning_force", maximum(s["top_force"] + own, 0), "N_Δ")
    inputs = _inputs(s, *s.take("horizontal_force static_moment static_second_moment"))
    solved = s.solve("static_springs", pile_on_springs, inputs)
    s.output("spring_fixity", solved, k.LENGTH, "l_f", key="fixity")
    s.output("spring_softening", solved, k.NUMBER, "r_Δ", key="softening")
    s.output("static_gives_way", solved, None, key="gives_way")


def declare_springs(s: Sheet) -> PileForces:
    s.section("ground.springs_title", **CURVES)
    inputs = _inputs(s, *s.take("ground_force ground_moment ground_second_moment"))
    solved = s.solve("pile_on_springs", pile_on_springs, inputs)
    gives_way = s.output("loaded_gives_way", solved, None, key="gives_way")
    s.step("soil_gives_way", s["on_springs"] & (s["static_gives_way"] | gives_way))
    return PileForces(
        s.output("spring_head_moment", solved, k.MOMENT, "M_h", key="head_moment", label="chang_head_moment"),
        s.output("spring_moment", solved, k.MOMENT, "M_m", key="moment", label="moment_below"),
        s.output("spring_depth", solved, k.LENGTH, "z_m", key="moment_depth", label="moment_depth"),
        s.output("spring_shear", solved, k.FORCE, "Q_s", key="shear", label="shear_below"),
        s.output("spring_deflection", solved, k.THICKNESS, "y", key="deflection", label="top_deflection"),
    )
