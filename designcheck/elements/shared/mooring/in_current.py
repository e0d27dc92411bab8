"""A line of any parts with the current's drag along it, solved in each state of its stiffness and fouling."""

from collections.abc import Callable, Sequence
from math import hypot
from typing import Any

from designcheck.elements.shared.mooring.terms import Line, LineForces
from designcheck.formula import Expr, Sheet, Solution
from designcheck.mechanics.line.parts import Body, Part
from designcheck.mechanics.line.shape import Shape
from designcheck.mechanics.line.statics import hang, moor
from designcheck.messages import Text, joined, msg
from designcheck.reading import kinds as k
from designcheck.sea.site import Site
from designcheck.sea.steps import Water


def declare_hanging(s: Sheet, prefix: str, pull: Expr, height: Expr) -> LineForces:
    """The line under a horizontal pull at its top, at a height above the bed. Its steps' names start with `prefix`."""
    return _declare(s, prefix, solve_hanging, {"pull": pull, "height": height, "depth": Water.depth})


def declare_standing(s: Sheet, prefix: str, pull: Expr, lift: Expr) -> LineForces:
    """The line under a submerged body that pulls its top sideways and lifts it. `PREFIX_lowest` is its least height."""
    return _declare(s, prefix, solve_standing, {"pull": pull, "lift": lift})


def _declare(s: Sheet, prefix: str, solver: Callable[..., Solution], inputs: dict[str, Expr]) -> LineForces:
    s.section("mooring.catenary_title", source="mooring.elastic_catenary")
    inputs |= {"parts": Line.parts, "current": Line.current, "density": Site.water_density}

    def label(id: str) -> Text:
        return msg("mooring.solved.lee", label=msg(id)) if prefix == "lee" else msg(id)

    solved = s.solve(f"{prefix}_line", solver, inputs, label=label("mooring.catenary"))

    def output(key: str, kind: k.Kind, symbol: str) -> Expr:
        return s.output(f"{prefix}_{key}", solved, kind, symbol, key=key, label=label(f"mooring.solved.{key}"))

    tension, downward = output("tension", k.FORCE, "T_max"), output("downward", k.FORCE, "T_V")
    pull, uplift = output("anchor_pull", k.FORCE, "T_Ha"), output("uplift", k.FORCE, "T_Va")
    offset, height = output("offset", k.LENGTH, "x_m"), output("height", k.LENGTH, "z_max")
    output("top_tension", k.FORCE, "T_top")
    output("lowest", k.LENGTH, "z_min")
    output("grounded", k.LENGTH, "L_g")
    return LineForces(tension, uplift, downward, offset, pull, height, solved)


def solve_hanging(
    pull: float, height: float, depth: float, parts: Solution, current: Solution, density: float
) -> Solution:
    return _envelope(parts, lambda line: hang(line, abs(pull), height, _flow(current), density, depth))


def solve_standing(pull: float, lift: float, parts: Solution, current: Solution, density: float) -> Solution:
    return _envelope(parts, lambda line: moor(line, abs(pull), lift, _flow(current), density))


def _flow(current: Solution) -> Any:
    return current.values["speed"] if current.values["flows"] else None


def _envelope(parts: Solution, solve: Callable[[Sequence[Part]], Shape]) -> Solution:
    """`shape` is that of the state with the greatest tension, and `shapes` holds them all."""
    shapes = [solve(line) for line in dict.fromkeys(parts.values.values())]
    tensions = [shape.tensions for shape in shapes]
    greatest = {entry: max(each[entry] for each in tensions) for entry in tensions[0]}
    shape = max(shapes, key=lambda each: max(each.tensions.values()))
    values = {
        "tension": max(greatest.values()),
        "top_tension": max(hypot(each.pieces[-1].upper_H, each.top_vertical) for each in shapes),
        "downward": max(0.0, *(each.top_vertical for each in shapes)),
        "anchor_pull": max(each.anchor_pull for each in shapes),
        "uplift": max(each.anchor_uplift for each in shapes),
        "offset": max(each.offset for each in shapes),
        "height": max(each.height for each in shapes),
        "lowest": min(each.height for each in shapes),
        "grounded": min(each.grounded for each in shapes),
    }
    return Solution(
        values | {"tensions": greatest, "shape": shape, "shapes": shapes}, remark=_remark(shape, len(shapes))
    )


def _remark(shape: Shape, states: int) -> Text:
    """How it was solved, and which bodies rest on the bed or float at the surface."""
    said = msg("mooring.solved.in_states" if states > 1 else "mooring.solved.once")
    for side, id in ((-1, "on_bed"), (1, "at_surface")):
        touching = (p.part for p in shape.pieces if p.support == side)
        entries = dict.fromkeys(part.entry for part in touching if side > 0 or isinstance(part, Body))
        if entries:
            said = msg(f"mooring.solved.{id}", before=said, entries=joined([str(entry) for entry in entries]))
    return said
