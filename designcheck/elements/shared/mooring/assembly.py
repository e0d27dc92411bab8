"""A whole line from its entries: its means for closed forms, and its parts for solvers."""

import functools
import math
from collections.abc import Iterable, Iterator
from typing import Any

from designcheck.elements.shared.mooring.body import BodyTerms, declare_body, declare_body_coefficients
from designcheck.elements.shared.mooring.entry import Entry, entries_of
from designcheck.elements.shared.mooring.segment import Known, SegmentTerms, Strength, declare_segment
from designcheck.elements.shared.mooring.terms import Line
from designcheck.formula import Expr, Sheet, Solution, given, maximum, minimum, total, where
from designcheck.formula.nodes import Operand, node_of
from designcheck.mechanics.line.parts import Body, Part, Segment
from designcheck.reading import kinds as k
from designcheck.sea.current_profile import declare_profile
from designcheck.sea.site import Site
from designcheck.sea.steps import Water

STEEL = 7850.0  # kg/m³
Terms = SegmentTerms | BodyTerms


def declare_entries(s: Sheet, line: Any, segment_type: type, body_type: type) -> None:
    """The steps of a uniform line are declared for a list too, since a ruleset names them."""
    listed, one = entries_of(s), Entry(s)
    found = {one: declare_segment(one, line)}
    declare_body_coefficients(s)
    bodies = {e: declare_body(e, e.inputs(body_type)) for e in listed if e.is_body}
    if listed:
        found = {e: declare_segment(e, e.inputs(segment_type)) for e in listed if not e.is_body}
    terms: list[Terms] = [bodies[e] if e.is_body else found[e][0] for e in listed or [one]]
    _declare_strengths(s, {e: strength for e, (*_, strength) in found.items()})
    _declare_known(s, [known for _, known, _ in found.values()])
    s.section("mooring.whole_line")
    s.step("bodies_are_sized", _all([node_of(True), *(given(e.inputs(body_type).area) for e in bodies)]))
    _declare_means(s, terms, uniform=not listed)
    _declare_parts(s, terms)
    declare_profile(s)


def _all(conditions: Iterable[Expr]) -> Expr:
    return functools.reduce(Expr.__and__, conditions)


def _declare_strengths(s: Sheet, strengths: dict[Entry, Strength]) -> None:
    s.section("mooring.ageing", source="manual", basis="second-hand")
    for e, strength in strengths.items():
        e.step("line_strength", strength.design, "T_R")
    s.coefficient("longest_life", "t_Lmax", k.LIFE, usual=(3e8, 3.2e9))
    s.step("line_has_life", _all(each.has_life for each in strengths.values()))
    s.step("line_in_catalogue", _all(each.in_catalogue for each in strengths.values()))
    s.step("listed_share", minimum(1, *(each.listed_share for each in strengths.values())), "r_L", auxiliary=True)


def _declare_known(s: Sheet, known: list[Known]) -> None:
    s.section("mooring.whole_line", source="practice", basis="assumed")
    s.step("line_is_sized", _all(each.size for each in known))
    s.step("line_stretch_known", _all(each.stiffness for each in known))
    s.step("line_weight_known", _all(each.weight for each in known))
    s.step("line_is_heavier_than_listed", ~_all(~each.heavier_than_listed for each in known))
    s.step("chain_wears", ~_all(~each.wears for each in known))
    for tried in ("weight_as_listed", "chain_is_worn"):
        s.step(tried, False, auxiliary=True)
    # A line of unstated weight is worked as weightless. The ruleset checks it again as the heaviest chain.
    s.step("unstated_weight_ratio", 0, "r_wB", kind=k.WAVENUMBER, auxiliary=True)
    s.coefficient("heaviest_line_ratio", "r_wBmax", k.WAVENUMBER, usual=(1e-4, 2e-3))


def _declare_means(s: Sheet, terms: list[Terms], *, uniform: bool) -> None:
    segments = [each for each in terms if isinstance(each, SegmentTerms)]
    bodies = [each for each in terms if isinstance(each, BodyTerms)]
    fouled, t = given("fouling"), s["growth_thickness"]
    s.section("mooring.whole_line", source="geometry")
    s.step(Line.uniform, uniform)
    L = s.step(Line.length, total(each.length for each in segments), "L_m")
    # A point of the line can be no higher than its distance from the anchor.
    clear = s.step("clear_length", minimum(maximum(Water.depth - s["growth_depth"], 0), L), "L_c", kind=k.LENGTH)

    def mean(per_length: list[Expr], lumped: Iterable[Expr]) -> Expr:
        spread = (value * each.length for value, each in zip(per_length, segments, strict=True))
        return per_length[0] if uniform else total([*spread, *lumped]) / L

    def with_fouling(clean: Expr, growth: Expr) -> Expr:
        return where(fouled, clean + growth * (1 - clear / L), clean)

    w = mean([each.weight for each in segments], (each.weight for each in bodies))
    w = s.step(Line.clean_weight, w, "w_m", kind=k.FORCE_PER_LENGTH)
    growth = mean([each.fouling for each in segments], (each.fouling for each in bodies))
    s.step(Line.weight, with_fouling(w, growth), "w_m′", kind=k.FORCE_PER_LENGTH)
    across = mean([each.across * each.diameter for each in segments], (each.drag_area for each in bodies))
    growth = mean([2 * each.across * t for each in segments], (b.fouled_drag_area - b.drag_area for b in bodies))
    s.step(Line.drag_width, with_fouling(across, growth), "b_D", kind=k.THICKNESS)
    along = mean([each.along * each.diameter for each in segments], ())
    growth = mean([2 * each.along * t for each in segments], ())
    s.step(Line.along_width, with_fouling(along, growth), "b_T", kind=k.THICKNESS)
    for name, symbol, ends in (
        (Line.stiffest, "EA_max", [each.stiffest for each in segments]),
        (Line.softest, "EA_min", [each.softest for each in segments]),
    ):
        s.step(name, ends[0] if uniform else 1 / mean([1 / end for end in ends], ()), symbol, kind=k.FORCE)


def _declare_parts(s: Sheet, terms: list[Terms]) -> None:
    s.section("mooring.whole_line", source="geometry")
    inputs: dict[str, Operand] = {
        "density": Site.water_density,
        "gravity": Site.gravity,
        "thickness": s["growth_thickness"],
        "clear": where(given("fouling"), s["clear_length"], 2 * Line.length),
    }
    for number, each in enumerate(terms, 1):
        own = each._asdict()
        own["fouling"] = where(given("fouling"), each.fouling, 0)
        inputs |= {f"{key}.{number}": term for key, term in own.items()}
    s.solve(Line.parts, assemble, inputs, auxiliary=True)


def assemble(density: float, gravity: float, thickness: float, clear: float, **values: float) -> Solution:
    """The line's parts in each of its states. The first `clear` length from the anchor is too deep to foul."""
    entries: dict[int, dict[str, float]] = {}
    for name, value in values.items():
        key, _, number = name.partition(".")
        entries.setdefault(int(number), {})[key] = value

    def parts(end: str, clear: float) -> Iterator[Part]:
        for number, own in entries.items():
            if "length" not in own:
                weight, area = own["weight"], own["drag_area"]
                if clear <= 0:
                    weight, area = weight + own["fouling"], own["fouled_drag_area"]
                yield Body(weight, max(weight / gravity + density * own["volume"], 0), own["volume"], area, number)
                continue
            d, bare = own["diameter"], min(max(clear, 0), own["length"])
            solid = max(own["weight"], 0) / (gravity * (STEEL - density)) if own["links"] else math.pi * d**2 / 4
            for length, t, growth in ((bare, 0.0, 0.0), (own["length"] - bare, thickness, own["fouling"])):
                weight, volume = own["weight"] + growth, solid + math.pi * t * (d + t)
                drags = (own["across"] * (d + 2 * t), own["along"] * (d + 2 * t))
                if length > 0:
                    yield Segment(
                        length, weight, own[end], max(weight / gravity + density * volume, 0), volume, *drags, number
                    )
            clear -= own["length"]

    states = {"stiff": ("stiffest", clear), "soft": ("softest", clear)}
    states |= {"clean": ("stiffest", math.inf), "clean_soft": ("softest", math.inf)}
    return Solution({state: tuple(parts(*each)) for state, each in states.items()})
