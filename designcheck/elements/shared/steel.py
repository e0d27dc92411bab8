"""Steel by its grade. The numbers are the ruleset's, for each of two classes of strength."""

from designcheck.formula import Expr, Sheet, where
from designcheck.formula.nodes import Operand
from designcheck.reading import kinds as k

CLASSES = {"400": ("SKK400", "SS400", "SM400"), "490": ("SKK490", "SM490")}
GRADES = tuple(grade for grades in CLASSES.values() for grade in grades)
_STRESSES = {"bending": "σ_ba", "shear": "τ_a", "yield": "σ_y"}
_COLUMN = {
    "stocky": ("x_1", k.NUMBER),
    "slender": ("x_2", k.NUMBER),
    "slope": ("a_c", k.STRESS),
    "offset": ("b_c", k.NUMBER),
}


def declare_steel(s: Sheet, material: Expr) -> None:
    """`material` is a choice that has all of GRADES among its options.

    It declares `is_steel`, `steel_bending`, `steel_shear`, `steel_yield`, `steel_modulus`, `steel_density`
    and `steel_short_term`, which multiplies the allowable stresses under a short-term load.
    """
    s.section("steel.title", source="manual", basis="second-hand")
    s.step("is_steel", material.is_(*GRADES))
    s.step("is_steel_490", material.is_(*CLASSES["490"]))
    for name in CLASSES:
        s.variant(f"_{name}", f"of_{name}")
        for key, symbol in _STRESSES.items():
            s.coefficient(f"steel_{key}_{name}", symbol, k.STRESS, zero=False, usual=(2e7, 1e9))
        for key, (symbol, kind) in _COLUMN.items():
            s.coefficient(f"column_{key}_{name}", symbol, kind)
    for key, symbol in _STRESSES.items():
        s.step(f"steel_{key}", _of_grade(s, f"steel_{key}"), symbol, kind=k.STRESS)
    for key, (symbol, kind) in _COLUMN.items():
        s.step(f"column_{key}", _of_grade(s, f"column_{key}"), symbol, kind=kind)
    s.coefficient("column_euler", "e_c", k.STRESS)
    s.coefficient("steel_modulus", "E", k.STRESS, zero=False, usual=(1.5e11, 2.3e11))
    s.coefficient("steel_density", "ρ_s", k.DENSITY, zero=False, usual=(7000, 8500))
    s.coefficient("steel_short_term", "r_st", zero=False, usual=(1, 2))


def allowable_compression(s: Sheet, slenderness: Expr) -> Expr:
    """The allowable axial stress at a buckling length over the radius of gyration."""
    stocky, slender, slope, offset = (s[f"column_{key}"] for key in _COLUMN)
    full, x = s["steel_bending"], slenderness
    cases: tuple[Operand, ...] = (x <= stocky, full, x <= slender, full - slope * (x - stocky))
    return where(*cases, s["column_euler"] / (offset + x**2))


def _of_grade(s: Sheet, name: str) -> Expr:
    return where(s["is_steel_490"], s[f"{name}_490"], s[f"{name}_400"])
