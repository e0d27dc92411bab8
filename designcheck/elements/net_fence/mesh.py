"""Netting as it is given, and its solidity, weight and stiffness."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, ClassVar, Literal

import attrs

from designcheck.elements.shared.mooring.fouling import Growth
from designcheck.formula import Sheet, given, given_or, maximum, pi, sqrt, where
from designcheck.messages import Problem, msg
from designcheck.reading import kinds as k
from designcheck.records.fields import choice, quantity
from designcheck.records.record import Record, record, required
from designcheck.records.types import MaybeQuantity, Plain, Quantity
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.net_fence.element import NetFence

WIDEST_DIAMOND = 0.95  # the hanging ratio beyond which a diamond mesh has hardly any height
# One twine's quantities are too small to read in the usual units.
TWINE_FORCE = attrs.evolve(k.FORCE, shown=("N", "kgf", "lbf"))
_TWINE_WEIGHT = attrs.evolve(k.FORCE_PER_LENGTH, shown=("N/m", "kgf/m", "lbf/ft"))
_TWINE_SECTION = attrs.evolve(k.SECTION_AREA, shown=("mm^2", "mm^2", "in^2"))


@record
class Mesh(Record):
    """`bar_length` is from knot to knot. `hanging_ratio` is the hung width over the width when pulled taut.

    `breaking_load` and `stiffness` (EA) are one twine's.
    """

    topic: ClassVar[str] = "net"
    shape: Plain[Literal["square", "diamond"]] = required(choice())
    bar_length: Quantity = required(quantity(k.THICKNESS, "l_b", within=(1e-3, 10), usual=(0.003, 1)))
    twine_diameter: Quantity = required(quantity(k.THICKNESS, "D_0", within=(1e-5, 1), usual=(1e-4, 0.04)))
    hanging_ratio: MaybeQuantity = quantity(k.NUMBER, "E", within=(0.2, 1), usual=(0.3, 1))
    density: MaybeQuantity = quantity(k.DENSITY, "ρ_t", within=(10, 23_000), usual=(500, 9000))
    breaking_load: MaybeQuantity = quantity(TWINE_FORCE, "T_b", usual=(2, 5e5))
    stiffness: MaybeQuantity = quantity(k.FORCE, "EA_t", within=(1, 1e10), usual=(20, 2e8))
    fouled_diameter: MaybeQuantity = quantity(k.THICKNESS, "D_t", usual=(1e-4, 0.3))

    def problems(self) -> Iterator[Problem]:
        if self.si("twine_diameter") >= self.si("bar_length"):
            yield Problem(msg("net.twine_too_thick"), self.place_of("twine_diameter"))
        if self.shape == "diamond" and (self.si("hanging_ratio") or 0) > WIDEST_DIAMOND:
            yield Problem(msg("net.flat_diamond", limit=WIDEST_DIAMOND), self.place_of("hanging_ratio"))
        if self.raw("fouled_diameter") and self.si("fouled_diameter") < self.si("twine_diameter"):
            yield Problem(msg("net.fouled_thinner"), self.place_of("fouled_diameter"))


def declare_mesh(s: Sheet, fence: "type[NetFence]", fouling: Growth) -> None:
    """The twine's `twine_diameter`, `twine_weight` and `twine_mass` are with any fouling, and per length."""
    rho, g = Site.water_density, Site.gravity
    l, D0 = fence.mesh.bar_length, fence.mesh.twine_diameter
    s.section("net.mesh_title", source="geometry")
    diamond = s.step("is_diamond", fence.mesh.shape.is_("diamond"))
    usual = s.coefficient("diamond_hanging_ratio", "E", zero=False, within=(0.2, WIDEST_DIAMOND))
    s.coefficient("densest_hanging_ratio", "E_min", zero=False, within=(0.2, WIDEST_DIAMOND), usual=(0.3, 0.7))
    E = s.step("hanging_ratio", given_or(fence.mesh.hanging_ratio, where(diamond, usual, 1)), "E")
    per_area = where(diamond, 1 / (l * E * sqrt(1 - E**2)), 2 / (l * E))
    twine = s.step("twine_per_area", per_area, "λ_t", kind=k.WAVENUMBER)

    grown = s.coefficient("fouled_twine_ratio", "r_D", within=(1, 100), usual=(1.1, 20)) * D0
    asked = where(given(fence.fouling.thickness), D0 + 2 * fence.fouling.thickness, given(fence.fouling), grown, D0)
    fouled = s.step("is_fouled", given(fence.fouling) | given(fence.mesh.fouled_diameter))
    D = s.step("twine_diameter", given_or(fence.mesh.fouled_diameter, asked), "D", kind=k.THICKNESS)
    a = s.step("twine_area_ratio", twine * D, "a_t")
    s.require(a < 2, "closed_mesh", at=(fence.mesh.fouled_diameter, fence.fouling, fence.mesh.twine_diameter))
    s.require((2 * l <= fence.height) & (2 * l <= fence.width), "mesh_too_large", at=fence.mesh.bar_length)
    s.step("solidity", a - a**2 / 4, "S_n", source="loland", basis="second-hand")

    s.section("net.weight_title", source="mechanics")
    A = s.step("twine_section", pi * D0**2 / 4, "A_t", kind=_TWINE_SECTION)
    known = (fence.mesh.density - rho) * g * A
    weighed = where(given(fence.mesh.density), known, 0)
    clean = s.step("clean_twine_weight", weighed, "w_y0", kind=_TWINE_WEIGHT)
    layer = fouling.usual_weight / fouling.usual_thickness * (pi * D**2 / 4 - A)
    by_area = where(given(fence.fouling.weight), fence.fouling.weight * pi * D0, layer)
    growth = s.step("twine_growth", by_area, "w_yf", kind=_TWINE_WEIGHT, basis="assumed")
    weight = s.step("twine_weight", where(fouled, clean + growth, weighed), "w_y", kind=_TWINE_WEIGHT)
    s.step("twine_mass", rho * pi * D**2 / 4 + weight / g, "m_t", kind=k.MASS_PER_LENGTH)
    # Without its density the netting's weight is not known, and the floats cannot be checked.
    hanging = maximum(where(given(fence.mesh.density), weight, known), 0) * twine * fence.height
    s.step("netting_weight", hanging, "w_n", kind=k.FORCE_PER_LENGTH)
    modulus = s.coefficient("twine_modulus", "E_t", k.STRESS, zero=False, usual=(1e7, 3e11))
    s.step("twine_stiffness", given_or(fence.mesh.stiffness, modulus * A), "EA_t", kind=k.FORCE)
