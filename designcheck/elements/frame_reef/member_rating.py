"""The solver that checks every member of one group at every station, and hands back the place that governs."""

from functools import cache
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from designcheck.elements.frame_reef.body import Body
from designcheck.elements.frame_reef.layout import Layout
from designcheck.elements.frame_reef.sections import Section
from designcheck.elements.frame_reef.tables import section_name
from designcheck.elements.shared.concrete import bar_area, declare_concrete
from designcheck.elements.shared.reef.member_stress import FACTS, RATIOS, MemberSteps
from designcheck.elements.shared.steel import GRADES, declare_steel
from designcheck.formula import Expr, Sheet
from designcheck.formula.evaluation import Evaluation
from designcheck.formula.graph import Graph
from designcheck.formula.nodes import names_in
from designcheck.formula.steps import Solution, Step
from designcheck.formula.value_types import TRUTH, Choice, ValueType
from designcheck.mechanics.frame.cracked import CrackedSection
from designcheck.mechanics.frame.polygons import Array
from designcheck.mechanics.frame.profiles import Profile
from designcheck.messages import Text, joined, msg
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount, ratio_figure
from designcheck.sea.load_case import LoadCase

FORCES = ("axial_force", "shear_y", "shear_z", "torque", "moment_y", "moment_z")
_CAGE = ("core_width", "core_depth", "bars_area", "stirrup_area", "stirrup_spacing")
_LEVER = 7 / 8  # j, the lever arm over the effective depth, for shear in a cracked section
_NEAR = 0.9  # every estimate above this share of the greatest ratio is worked out exactly
_CRACKED: WeakKeyDictionary[Profile, dict[float, CrackedSection]] = WeakKeyDictionary()  # each keeps its table


def declare_allowables(s: Sheet, grade: Expr, strength: Expr) -> None:
    """For a steel's grade and a concrete's strength."""
    declare_steel(s, grade)
    s.section("member.steel_rules")
    s.coefficient("combined_stress_limit", "r_v", zero=False)
    s.coefficient("sway_factor", "K_s", zero=False, usual=(1, 10))
    s.coefficient("braced_factor", "K_b", zero=False, usual=(0.5, 10))
    declare_concrete(s, strength)


@cache
def allowables_of(group: str) -> list[str]:
    """The names from `declare_allowables` that a group's formulas use."""
    s = Sheet()
    RATIOS[group](MemberSteps(s, LoadCase.short_term))
    named = (name for step in s.steps.values() if step.formula is not None for name in names_in(step.formula))
    return [name for name in dict.fromkeys(named) if name not in (*s.steps, *FACTS[group], "short_term")]


@cache
def _graph(group: str) -> Graph:
    value_types: dict[str, ValueType] = {name: kind.dim if kind else TRUTH for name, (kind, _) in FACTS[group].items()}
    others: dict[str, ValueType] = {
        "short_term": TRUTH,
        "steel_grade": Choice(GRADES),
        "concrete_strength": k.STRESS.dim,
    }
    s = Sheet(Step(name, "input", Text(), value_type=value_type) for name, value_type in (value_types | others).items())
    declare_allowables(s, s["steel_grade"], s["concrete_strength"])
    RATIOS[group](MemberSteps(s, LoadCase.short_term))
    return Graph(s.steps.values())


def rate(loading: Solution, group: str, **rules: Any) -> Solution:
    """`rules` are the allowables by name and `short_term`, and what the group's buckling needs."""
    body, states = loading.values["body"], loading.values["states"]
    layout = body.layout
    members = np.flatnonzero(layout.of_members(section.group == group for section in layout.sections.values()))
    analysed = [loading.values["analysis"].section_forces(state.loads) for state in states]
    forces = np.stack([each[:, members] for _, each in analysed], axis=1)  # force, state, member, station
    forces[1:] = np.abs(forces[1:])
    facts = {name: value[members, None] for name, value in _properties(body, group, rules).items()}
    facts |= dict(zip(FORCES, forces, strict=True))
    if group == "reinforced":
        ratios = _cracked_ratios(body, members, facts, rules)
    else:
        ratios = Evaluation(_graph(group), facts | rules)["ratio"]
    if not np.isfinite(ratios).all():
        return Solution({}, converged=False, remark=msg("member.no_number"))

    # The first of equals, so that a symmetric frame names the same member on every machine.
    state, index, station = at = np.unravel_index(np.argmax(ratios >= ratios.max() * (1 - 1e-9)), ratios.shape)
    member = int(members[index])
    values = {name: np.broadcast_to(value, ratios.shape)[at] for name, value in facts.items()}
    noise = 1e-9 * np.abs(forces[:, state, index]).max()
    values |= {name: 0.0 for name in FORCES if abs(values[name]) < noise}
    kind = layout.solid.kinds[member]
    name, section = list(layout.sections.items())[kind]
    if group == "reinforced":
        values |= _cracked(section, body.profiles[kind], rules["modular_ratio"]).working(_bending(values))
    ways: dict[str, float] = {}
    for each, worst in zip(states, ratios.max(axis=(1, 2)), strict=True):
        ways[each.way] = max(ways.get(each.way, 0.0), float(worst))
    where = {"member": layout.member_name(member), "section": section_name(name), "state": states[state].title}
    where |= {"node": layout.node_names[layout.pieces[member].ends[0]]}
    remark = msg("member.governs", distance=Amount(analysed[state][0][member, station], k.LENGTH), **where)
    if len(ways) > 1:
        listed = joined(msg(f"member.way.{way}", ratio=ratio_figure(worst)) for way, worst in ways.items())
        remark = joined((remark, msg("member.by_way", ways=listed)), "space")
    values |= {"member": member, "members": members, "ratios": ratios.max(axis=(0, 2)), "ways": ways}
    each_worst = (np.arange(len(members)), ratios[state].argmax(axis=1))
    values |= {"centre": body.centre(body.masses), "state": states[state], "state_ratios": ratios[state][each_worst]}
    values["state_forces"] = forces[:, state][:, each_worst[0], each_worst[1]]
    if group != "steel":
        lengths, inertia = _buckling_lengths(layout, rules), layout.of_members(min(p.inertia) for p in body.profiles)
        euler = np.pi**2 * rules["buckling_modulus"] * inertia / lengths**2
        values["euler_share"] = max((-forces[0] / euler[members, None]).max(), 0.0)
    return Solution(values, remark=remark)


def _properties(body: Body, group: str, rules: dict[str, Any]) -> dict[str, Array]:
    """Each member's."""
    layout, profiles = body.layout, body.profiles
    sections = layout.sections.values()
    modulus = layout.of_members(p.modulus for p in profiles)
    shear = layout.of_members(
        _cracked_shear_area(section, p.area, p.size) if section.bars else p.shear_area
        for section, p in zip(sections, profiles, strict=True)
    )
    found = {
        "area": layout.of_members(p.area for p in profiles),
        "modulus_y": modulus[:, 0],
        "modulus_z": modulus[:, 1],
        "shear_area_y": shear[:, 0],
        "shear_area_z": shear[:, 1],
        "torsion_modulus": layout.of_members(p.torsion_modulus for p in profiles),
        "is_round": layout.solid.is_round,
    }
    if group == "steel":
        found |= _slenderness(body, rules)
    elif group == "reinforced":
        cages = layout.of_members(section.cage() if section.bars else (0.0,) * len(_CAGE) for section in sections)
        found |= dict(zip(_CAGE, cages.T, strict=True)) | {"has_stirrups": cages[:, -1] > 0}
    return found


def _typed_or(worked: Array, layout: Layout, rules: dict[str, Any]) -> Array:
    typed = np.array([piece.buckling_length for piece in layout.pieces])
    return np.where(typed > 0, typed, worked) if rules["buckling_as_typed"] else np.maximum(typed, worked)


def _buckling_lengths(layout: Layout, rules: dict[str, Any]) -> Array:
    joints, pinned = layout.solid.joints, np.array([piece.pinned for piece in layout.pieces])
    braced = layout.braced and (rules["buckling_as_typed"] or layout.has_braces)
    factor = np.where((pinned | braced) & ~joints.overhangs, rules["braced_factor"], rules["sway_factor"])
    return _typed_or(joints.unbraced * factor, layout, rules)


def _slenderness(body: Body, rules: dict[str, Any]) -> dict[str, Array]:
    layout, joints = body.layout, body.layout.solid.joints
    length = _buckling_lengths(layout, rules)
    between, lateral = _typed_or(joints.unbraced * (1 + joints.overhangs), layout, rules), np.zeros_like(length)
    for kind, profile in enumerate(body.profiles):
        own = layout.solid.kinds == kind
        lateral[own] = profile.lateral_slenderness(between[own])
    gyration = layout.of_members(np.sqrt(min(p.inertia) / p.area) for p in body.profiles)
    return {"buckling_length": length, "gyration": gyration, "lateral_slenderness": lateral}


def _cracked_shear_area(section: Section, area: float, size: Array) -> Array:
    """b·j·d along y and z, with d to the outermost bar."""
    return np.asarray(_LEVER * area * (0.5 + np.abs(section.bar_points()).max(axis=0) / size))


def _cracked(section: Section, profile: Profile, modular_ratio: float) -> CrackedSection:
    known = _CRACKED.setdefault(profile, {})
    if modular_ratio not in known:
        bars = section.bar_points(), bar_area(section.si("bar"))
        known[modular_ratio] = CrackedSection(profile.outline, *bars, modular_ratio)
    return known[modular_ratio]


def _bending(facts: dict[str, Any]) -> Array:
    return np.stack([facts[name] for name in ("axial_force", "moment_y", "moment_z")], axis=-1)


def _cracked_ratios(body: Body, members: Array, facts: dict[str, Any], rules: dict[str, Any]) -> Array:
    forces, kinds = _bending(facts), body.layout.solid.kinds[members]
    sections, n = list(body.layout.sections.values()), rules["modular_ratio"]
    cracked = [(_cracked(sections[kind], body.profiles[kind], n), kinds == kind) for kind in np.unique(kinds)]
    stresses = np.empty((2, *forces.shape[:-1]))
    for section, own in cracked:
        stresses[:, :, own] = section.estimates(forces[:, own])
    known, exact = facts | rules | {"concrete_stress": stresses[0], "bar_stress": stresses[1]}, np.False_
    while True:
        ratios = np.asarray(Evaluation(_graph("reinforced"), known)["ratio"])
        near = (ratios > _NEAR * ratios.max()) & ~exact
        if not near.any():
            return ratios
        for section, own in cracked:
            if (chosen := near & own[:, None]).any():
                stresses[:, chosen] = section.stresses(forces[chosen])
        exact = exact | near
