"""The strength of a reef's members: in the sea, as it is lifted, and as it lands."""

import math
from typing import TYPE_CHECKING

from designcheck.elements.frame_reef import loading as solvers
from designcheck.elements.frame_reef.maximum_force import Layer
from designcheck.elements.frame_reef.member_rating import allowables_of, declare_allowables, rate
from designcheck.elements.frame_reef.sections import GROUPS
from designcheck.elements.shared.concrete import ConcreteTerms, declare_concrete
from designcheck.elements.shared.reef.installation import Installation
from designcheck.elements.shared.reef.member_stress import FACTS, RATIOS, MemberSteps
from designcheck.elements.shared.steel import SteelTerms
from designcheck.formula import Expr, Sheet, given, given_or, maximum, where
from designcheck.formula.nodes import Operand
from designcheck.reading import kinds as k
from designcheck.sea.load_case import LoadCase
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.frame_reef.element import FrameReef

SLING_ANGLES = (math.radians(15), math.pi / 2 + 1e-9)
SITUATIONS = ("service", "lifting", "landing")
_OF_SHEAR = ("shear_area_y", "shear_area_z", "torsion_modulus")


def declare_no_members(s: Sheet, reef: "type[FrameReef]") -> None:
    """Each utilisation lacks the input `frame`."""
    declare_concrete(s, reef.concrete.strength)
    s.section("member.analysis")
    s.step("buckling_as_typed", True, auxiliary=True)
    s.step("buckling_is_typed", False)
    for situation in SITUATIONS:
        s.section(f"member.{situation}")
        s.output(f"{situation}_utilisation", reef.frame, k.NUMBER, "R_σ", label="member.utilisation")
        s.output(f"{situation}_buckling_share", reef.frame, k.NUMBER, "p_cr", label="member.buckling_share")


def declare_strength(
    s: Sheet, reef: "type[FrameReef]", layers: list[Layer], slope: Expr, loads: Installation, growth: Expr
) -> None:
    """`growth` is the weight of marine growth on an area of surface."""
    declare_allowables(s, reef.steel.grade, reef.concrete.strength)
    s.section("member.analysis", source="mechanics", basis="assumed")
    s.step("buckling_as_typed", True, auxiliary=True)
    s.output("buckling_is_typed", s["frame_built"], None)
    s.coefficient("concrete_modulus", "E_c", k.STRESS, zero=False, usual=(1e10, 6e10))
    elastic = {
        "steel_modulus": where(s["has_steel"], SteelTerms.modulus, 0),
        **{name: where(s["has_concrete"], s[name], 0) for name in ("concrete_modulus", "concrete_poisson")},
    }
    built = s.solve("model_built", solvers.factorise, {"frame_body": s["frame_built"], **elastic})
    corroded = s.solve("model_corroded", solvers.factorise, {"frame_body": s["frame_corroded"], **elastic})

    fresh, worn = _declare_sway(s, elastic)

    s.section("member.service", source="mechanics", basis="assumed")
    inputs = {
        "model": where(s["has_steel"], corroded, built),
        "face": s["frame_face"],
        "reversing": Waves.present,
        "force": s["horizontal_force"],
        "round_weight": where(s["has_mixed_shapes"], s["round_weight"], 1),
        "direction": Water.direction,
        "slope_angle": slope,
        "gravity": Site.gravity,
        "growth": growth,
    }
    evenly = s.solve("service_loading", solvers.stand, inputs)
    by_layer = s.solve("layered_loading", solvers.stand, inputs | {f"F{each.name}": s[each.force] for each in layers})
    short_term = LoadCase.short_term
    concrete = s.step("concrete_is_short_term", short_term & s.method("concrete_is_raised_in_sea"))
    _declare_members(s, "service", where(s["layered"], by_layer, evenly), short_term, concrete)
    _declare_buckling(s, "service", where(s["has_steel"], worn, fresh))

    s.section("member.lifting", source="mechanics", basis="assumed")
    installing = ConcreteTerms.installation_is_short_term
    angle = given_or(reef.sling_angle, s.coefficient("usual_sling_angle", "α", k.ANGLE, within=SLING_ANGLES))
    inputs = {"frame": reef.frame, "model": built, "force": loads.lifting.force, "angle": angle}
    by_corners = s.solve("cube_lifting", solvers.lift, inputs, label="lifting_loading")
    by_points = s.solve("lifting_loading", solvers.lift, inputs | {"points": reef.lifting_points})
    hung = where(given(reef.lifting_points) | ~s.output("is_cube", s["frame_built"], None), by_points, by_corners)
    s.output("sling_tension", hung, k.FORCE, "T_s")
    s.results("sling_tension", stage="installation")
    _declare_members(s, "lifting", hung, installing, installing)
    _declare_buckling(s, "lifting", loads.lifting.factor * fresh)

    s.section("member.landing", source="mechanics", basis="assumed")
    landed = s.solve("landing_loading", solvers.land, {"model": built, "force": loads.landing.force})
    _declare_members(s, "landing", landed, installing, installing)
    _declare_buckling(s, "landing", loads.landing.factor * fresh)


def _declare_sway(s: Sheet, elastic: dict[str, Expr]) -> tuple[Expr, Expr]:
    """The weight in air over the whole frame's buckling load, as built and corroded."""
    share = s.coefficient("cracked_stiffness", "r_E", zero=False, within=(0, 1))
    cracked = s.step("buckling_modulus", share * s["concrete_modulus"], "E_b", kind=k.STRESS)
    inputs = elastic | {"concrete_modulus": where(s["has_concrete"], cracked, 0), "gravity": Site.gravity}
    for name, symbol in (("built", "p_w"), ("corroded", "p_wc")):
        swayed = s.solve(f"sway_{name}", solvers.sway, {"frame_body": s[f"frame_{name}"], **inputs})
        s.output(f"sway_share_{name}", swayed, k.NUMBER, symbol, key="share", label="member.sway_share")
    return s["sway_share_built"], s["sway_share_corroded"]


def _declare_buckling(s: Sheet, situation: str, whole: Expr) -> None:
    """The load over that which buckles the frame or a concrete member. A steel member's own is in its stress ratio."""
    for group in GROUPS[1:]:
        rated, name = s[rating_name(group, situation)], f"{group}_euler_share_{situation}"
        s.output(name, rated, k.NUMBER, f"p_E{group[0]}", key="euler_share", label="member.euler_share")
    barred, plain = (s[f"{group}_euler_share_{situation}"] for group in GROUPS[1:])
    strut = where(~s["has_plain"], barred, ~s["has_reinforced"], plain, maximum(barred, plain))
    greatest = where(s["has_concrete"], maximum(whole, strut), whole)
    s.step(f"{situation}_buckling_share", greatest, "p_cr", label="member.buckling_share")


def rating_name(group: str, situation: str) -> str:
    return f"{group}_members_{situation}"


def _declare_members(s: Sheet, situation: str, loading: Expr, steel_raised: Expr, concrete_raised: Expr) -> None:
    """The working of each group's governing member, and the greatest of their ratios."""
    ratios = {}
    for group in GROUPS:
        short_term, own = (steel_raised, ()) if group == "steel" else (concrete_raised, ("buckling_modulus",))
        names = [*allowables_of(group), "sway_factor", "braced_factor", "buckling_as_typed", *own]
        inputs: dict[str, Operand] = {"loading": loading, "group": group, "short_term": short_term}
        inputs |= {name: s[name] for name in names}
        rated = s.solve(rating_name(group, situation), rate, inputs, label=f"member.{group}_members")
        working = MemberSteps(s, short_term, f"{group}_member_", f"_{situation}")
        for key, (kind, symbol) in FACTS[group].items():
            s.output(working.name(key), rated, kind, symbol, key=key, label=f"member.{key}", auxiliary=key in _OF_SHEAR)
        ratios[s[f"has_{group}"]] = RATIOS[group](working)
    (steel, Rs), (reinforced, Rr), (plain, Rp) = ratios.items()
    mixed = maximum(*(where(present, ratio, 0) for present, ratio in ratios.items()))
    greatest = where(~reinforced & ~plain, Rs, ~steel & ~plain, Rr, ~steel & ~reinforced, Rp, mixed)
    s.step(f"{situation}_utilisation", greatest, "R_σ", label="member.utilisation")
