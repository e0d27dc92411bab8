"""A mooring line: its weight and strength as typed or from the catalogue, and its strength at the end of its life."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from designcheck.formula import Expr, Sheet, constant, given, maximum, where
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, flag, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import Maybe, MaybeQuantity, Quantity
from designcheck.sea.site import Site

MM = constant("1 mm", k.THICKNESS)


@record
class MooringLine(Record):
    """`weight` is in water and `mass` in air. `breaking_load` is the new line's, and a chain's diameter its bar's."""

    topic: ClassVar[str] = "mooring"
    length: Quantity = required(quantity(k.LENGTH, "L_m", within=(0, 1e5), usual=(0.1, 2e4)))
    material: Maybe[Literal["chain", "wire", "nylon", "polyester", "polypropylene"]] = choice()
    grade: Maybe[str] = choice("2", "3", "R3", "R4")
    studs: Maybe[bool] = flag()
    diameter: MaybeQuantity = quantity(k.THICKNESS, "d_m", within=(0, 0.35), usual=(0.001, 0.2))
    weight: MaybeQuantity = quantity(k.FORCE_PER_LENGTH, "w_m", signed=True, within=(-1e5, 1e5), usual=(-300, 8000))
    mass: MaybeQuantity = quantity(k.MASS_PER_LENGTH, "m_m", within=(0, 1e4), usual=(5e-4, 900))
    stiffness: MaybeQuantity = quantity(k.FORCE, "EA", within=(1, 1e15), usual=(1e3, 1e13))
    breaking_load: MaybeQuantity = quantity(k.FORCE, "T_B", usual=(50, 3e7))
    service_life: MaybeQuantity = quantity(k.LIFE, "t_L", zero=True, within=(0, 3.2e10), usual=(8e4, 3.2e9))

    def problems(self) -> Iterator[Problem]:
        yield from self.one_of("weight", "mass", required=False)
        for key in ("grade", "studs"):
            if self.raw(key) is not None and self.material != "chain":
                yield Problem(msg("mooring.only_chain", key=key), self.place_of(key))
        if self.raw("mass") is not None and not self.material:
            yield Problem(msg("mooring.mass_needs_material"), self.place_of("mass"))


def declare_line(s: Sheet, line: type[MooringLine]) -> Expr:
    """The line's weight per length in water. `line_strength` is `aged_strength` where that applies, else new."""
    material, d, weight, mass = line.material, line.diameter, line.weight, line.mass
    typed, life = line.breaking_load, line.service_life
    s.section("mooring.line", source="mooring.catalogue", basis="second-hand")
    chain = s.step("is_chain", material.is_("chain"))
    size = s.step("line_size", d / MM, "d_mm")
    listed = s.coefficient("line_mass_constant", "c_m") * size**2 * constant("1 kg/m")
    m = s.step("line_mass", where(given(mass), mass, listed), "m_m")
    density = s.coefficient("line_specific_gravity", "G_m", zero=False) * constant("1000 kg/m^3")
    in_water = m * Site.gravity * (1 - Site.water_density / density)
    w = s.step(
        "line_weight", where(given(material) & ~given(weight), in_water, weight), "w_m", source="mechanics", basis=""
    )
    c = s.coefficient("line_strength_constant", "c_B")
    rated = where(chain, c * _chain_size(size), c * size**2) * constant("1 kN")
    new = s.step("new_strength", where(given(material) & ~given(typed), rated, typed), "T_B")

    s.section("mooring.ageing", source="manual", basis="second-hand")
    wear = s.coefficient("chain_wear", "r_w", k.WEAR_RATE)
    yearly = s.coefficient("rope_ageing", "r_a", within=(0, 1))
    ends = s.coefficient("rope_end_efficiency", "r_e", within=(0, 1))
    worn = s.step("worn_diameter", maximum(d - wear * life, 0), "d_w", kind=k.THICKNESS)
    worn_size = s.step("worn_size", worn / MM, "d_w,mm")
    of_rope = ends * yearly ** (life / constant("1 year", k.LIFE))
    left = s.step("strength_left", where(chain, _chain_size(worn_size) / _chain_size(size), of_rope), "r_B")
    aged = s.step("aged_strength", left * new, "T_Ba")
    s.step("line_strength", where(given(material) & given(life), aged, new), "T_R")
    return w


def _chain_size(d: Expr) -> Expr:
    """What a chain's breaking load is in proportion to, for a bar of d millimetres."""
    return d**2 * (44 - 0.08 * d)
