"""Steel by its grade. The numbers are the ruleset's, for each of two classes of strength."""

from typing import Literal, get_args

from designcheck.formula import Expr, Sheet, where
from designcheck.formula.nodes import Name
from designcheck.reading import kinds as k

Grade400 = Literal["SKK400", "SS400", "SM400"]
Grade490 = Literal["SKK490", "SM490"]
Grade = Literal[Grade400, Grade490]
GRADES: tuple[str, ...] = get_args(Grade)


class SteelTerms:
    """What `declare_steel` declares, as terms for formulas. The stresses are those of the grade in use."""

    applies = Name("is_steel")
    bending = Name("steel_bending")
    shear = Name("steel_shear")
    yield_stress = Name("steel_yield")
    modulus = Name("steel_modulus")
    density = Name("steel_density")
    short_term = Name("steel_short_term")  # multiplies the allowable stresses under a short-term load
    stocky = Name("column_stocky")
    slender = Name("column_slender")
    column_slope = Name("column_slope")
    column_offset = Name("column_offset")
    euler = Name("column_euler")


_STRESSES = ((SteelTerms.bending, "σ_ba"), (SteelTerms.shear, "τ_a"), (SteelTerms.yield_stress, "σ_y"))
_COLUMN = (
    (SteelTerms.stocky, "x_1", k.NUMBER),
    (SteelTerms.slender, "x_2", k.NUMBER),
    (SteelTerms.column_slope, "a_c", k.STRESS),
    (SteelTerms.column_offset, "b_c", k.NUMBER),
)


def declare_steel(s: Sheet, material: Expr) -> None:
    """`material` is a choice that has all of GRADES among its options."""
    s.section("steel.title", source="manual", basis="second-hand")
    s.step(SteelTerms.applies, material.is_(*GRADES))
    is_490 = s.step("is_steel_490", material.is_(*get_args(Grade490)))
    for strength in ("400", "490"):
        s.variant(f"_{strength}", f"of_{strength}")
        for term, symbol in _STRESSES:
            s.coefficient(f"{term.name}_{strength}", symbol, k.STRESS, zero=False, usual=(2e7, 1e9))
        for term, symbol, kind in _COLUMN:
            s.coefficient(f"{term.name}_{strength}", symbol, kind)
    for term, symbol, kind in (*((*each, k.STRESS) for each in _STRESSES), *_COLUMN):
        s.step(term, where(is_490, s[f"{term.name}_490"], s[f"{term.name}_400"]), symbol, kind=kind)
    s.coefficient(SteelTerms.euler, "e_c", k.STRESS)
    s.coefficient(SteelTerms.modulus, "E", k.STRESS, zero=False, usual=(1.5e11, 2.3e11))
    s.coefficient(SteelTerms.density, "ρ_s", k.DENSITY, zero=False, usual=(7000, 8500))
    s.coefficient(SteelTerms.short_term, "r_st", zero=False, usual=(1, 2))


def allowable_compression(slenderness: Expr) -> Expr:
    """The allowable axial stress at a buckling length over the radius of gyration."""
    steel, x = SteelTerms, slenderness
    return where(
        *(x <= steel.stocky, steel.bending),
        *(x <= steel.slender, steel.bending - steel.column_slope * (x - steel.stocky)),
        steel.euler / (steel.column_offset + x**2),
    )
