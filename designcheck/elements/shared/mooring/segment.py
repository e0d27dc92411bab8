"""A uniform length of line: its weight, strength, stiffness and drag, as typed or from the catalogue."""

from typing import TYPE_CHECKING, Any, NamedTuple

from designcheck.elements.shared.mooring.entry import Entry
from designcheck.formula import Expr, constant, given, given_or, maximum, minimum, pi, sqrt, where
from designcheck.reading import kinds as k
from designcheck.sea.site import Site

if TYPE_CHECKING:
    from designcheck.elements.shared.mooring.line import MooringLine

MM, KN = constant("1 mm", k.THICKNESS), constant("1 kN")
RIGID = constant("1e9 kN")
_OURS: dict[str, Any] = {"source": "practice", "basis": "assumed"}
_KG_PER_M = constant("1 kg/m")


class SegmentTerms(NamedTuple):
    """`diameter` is for drag, and `links` is whether it meets the flow as a chain."""

    length: Expr
    weight: Expr
    fouling: Expr
    stiffest: Expr
    softest: Expr
    diameter: Expr
    across: Expr
    along: Expr
    links: Expr


class Known(NamedTuple):
    """Whether anything that was typed tells each of the first three."""

    size: Expr
    stiffness: Expr
    weight: Expr
    heavier_than_listed: Expr
    wears: Expr


class Strength(NamedTuple):
    """`listed_share` is the catalogue's breaking load over a typed one that exceeds it, and is otherwise 1."""

    design: Expr
    has_life: Expr
    listed_share: Expr
    in_catalogue: Expr


def declare_segment(e: Entry, line: "type[MooringLine]") -> tuple[SegmentTerms, Known, Strength]:
    listed, rated = _declare_catalogue(e, line)
    design, has_life = _declare_ageing(e, line)
    above = given(line.breaking_load) & listed & (rated < line.breaking_load)
    e.s.section("mooring.line", source="mooring.catalogue", basis="second-hand")
    low, high = e.coefficient("smallest_listed_size", "d_min"), e.coefficient("largest_listed_size", "d_max")
    by_catalogue = listed & ~given(line.breaking_load)
    within = ~by_catalogue | ((low <= e["line_size"]) & (e["line_size"] <= high))
    strength = Strength(design, has_life, where(above, rated / line.breaking_load, 1), within)
    return *_declare_bulk(e, line, given(line.breaking_load) | listed), strength


def _declare_catalogue(e: Entry, line: "type[MooringLine]") -> tuple[Expr, Expr]:
    """Whether the catalogue has this line's breaking load, and that load."""
    material, d, weight, mass, typed = line.material, line.diameter, line.weight, line.mass, line.breaking_load
    e.s.section("mooring.line", source="mooring.catalogue", basis="second-hand")
    chain = e.step("is_chain", material.is_("chain"))
    size = e.step("line_size", d / MM, "d_mm")
    listed = e.coefficient("line_mass_constant", "c_m", usual=(1e-4, 0.05)) * size**2 * _KG_PER_M
    m = e.step("line_mass", where(given(mass), mass, listed), "m_m")
    e.coefficient("line_specific_gravity", "G_m", zero=False, usual=(0.8, 9))
    in_water = _in_water(e, m)
    e.step(
        "line_weight", where(given(material) & ~given(weight), in_water, weight), "w_m", source="mechanics", basis=""
    )
    c = e.coefficient("line_strength_constant", "c_B", usual=(0.005, 1.5))
    rated = where(chain, c * _chain_size(size), c * size**2) * KN
    e.step("new_strength", where(given(material) & ~given(typed), rated, typed), "T_B")
    return given(material) & given(d) & (~chain | given(line.grade)), rated


def _in_water(e: Entry, mass: Expr) -> Expr:
    return mass * Site.gravity * (1 - Site.water_density / (e["line_specific_gravity"] * constant("1000 kg/m^3")))


def _declare_ageing(e: Entry, line: "type[MooringLine]") -> tuple[Expr, Expr]:
    """The strength for the check, and whether there is a life. With no material, the worse ageing applies."""
    material, chain, new = line.material, e["is_chain"], e["new_strength"]
    e.s.section("mooring.ageing", source="manual", basis="second-hand")
    wear = e.coefficient("chain_wear", "r_w", k.WEAR_RATE, usual=(3e-12, 1e-9))
    yearly = e.coefficient("rope_ageing", "r_a", within=(0, 1), usual=(0.3, 0.995))
    ends = e.coefficient("rope_end_efficiency", "r_e", within=(0, 1))
    strongest = e.coefficient("strongest_chain_constant", "c_Bmax", zero=False, usual=(0.5, 3))
    life = e.step("line_life", given_or(line.service_life, Site.service_life), "t_L", kind=k.LIFE)
    thinnest = sqrt(new / KN / strongest) * MM
    d = e.step(
        "bar_diameter", where(given(material) | given(line.diameter), line.diameter, thinnest), "d_b", kind=k.THICKNESS
    )
    worn = e.step("worn_diameter", maximum(d - wear * life, 0), "d_w", kind=k.THICKNESS)
    worn_size = e.step("worn_size", worn / MM, "d_w,mm")
    of_chain = _chain_size(worn_size) / _chain_size(where(given(line.diameter), e["line_size"], d / MM))
    of_rope = ends * yearly ** (life / constant("1 year", k.LIFE))
    left = e.step("strength_left", where(~given(material), minimum(of_chain, of_rope), chain, of_chain, of_rope), "r_B")
    aged = e.step("aged_strength", left * new, "T_Ba")
    has_life = given(line.service_life) | given(Site.service_life)
    return where(has_life, aged, given(material) & ~chain, ends * new, new), has_life


def _declare_bulk(e: Entry, line: "type[MooringLine]", rated: Expr) -> tuple[SegmentTerms, Known]:
    """`rated` is whether the breaking load is known."""
    s, material, d, typed = e.s, line.material, line.diameter, line.stiffness
    w, new, size = e["line_weight"], e["new_strength"], e["line_size"]
    s.section("mooring.bulk", **_OURS)
    as_heavy = e.coefficient("lightest_chain_constant", "c_wc", k.FORCE_PER_LENGTH, zero=False, usual=(0.04, 0.17))
    heavy = given(d) & given(line.weight) & (w >= as_heavy * size**2)
    links = e.step("has_links", where(given(material), e["is_chain"], heavy))

    weakest = e.coefficient("weakest_rope_constant", "c_Bmin", zero=False, usual=(0.02, 0.2))
    wire = e.coefficient("wire_weight_constant", "c_ww", k.FORCE_PER_LENGTH, zero=False, usual=(0.005, 0.05))
    squared = maximum(where(rated, new / KN / weakest, 0), where(given(line.weight), w / wire, 0))
    thickest = sqrt(squared) * MM
    D = e.step("drag_diameter", given_or(d, thickest), "D_m", kind=k.THICKNESS)
    t, q = s.take("growth_thickness growth_weight")
    fouling = e.step("line_fouling", pi * (D + t) * q, "w_mf", kind=k.FORCE_PER_LENGTH, source="geometry")
    across = e.repeat("CD_line", "C_Dl")
    along = e.coefficient("CD_line_along", "C_Dt", usual=(0.002, 3))

    per_square = e.coefficient("chain_stiffness_constant", "c_E", k.FORCE, zero=False, usual=(3e4, 1.5e5))
    of_chain = given(material) & e["is_chain"] & given(d)

    def stiffness(end: str, mark: str) -> Expr:
        ratio = e.coefficient(f"{end}_line_ratio", f"r_E{mark}", zero=False, usual=(0.2, 500))
        usual = where(of_chain, per_square * size**2, rated, ratio * new, RIGID)
        return e.step(f"{end}_stiffness", given_or(typed, usual), f"EA_{mark}", kind=k.FORCE)

    stiffest, softest = stiffness("highest", "max"), stiffness("lowest", "min")
    weighed = given(line.weight) | (given(material) & (given(d) | given(line.mass)))
    # The ruleset checks again with a typed weight cut to the catalogue's, and with a chain's worn bar.
    by_size = _in_water(e, e["line_mass_constant"] * size**2 * _KG_PER_M)
    heavier = given(material) & given(d) & (given(line.weight) | given(line.mass)) & (w > 1.01 * by_size) & (w > 0)
    wears = of_chain & (given(line.service_life) | given(Site.service_life))
    w = where(s["weight_as_listed"] & heavier, by_size, w)
    w = where(s["chain_is_worn"] & wears, w * (e["worn_diameter"] / d) ** 2, w)
    weight = where(weighed, w, rated, s["unstated_weight_ratio"] * new, 0)
    known = Known(given(d) | rated, given(typed) | of_chain | rated, weighed, heavier, wears)
    return SegmentTerms(line.length, weight, fouling, stiffest, softest, D, across, along, links), known


def _chain_size(d: Expr) -> Expr:
    """What a chain's breaking load is in proportion to, for a bar of d millimetres."""
    return d**2 * (44 - 0.08 * d)
