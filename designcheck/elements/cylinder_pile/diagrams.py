"""A pile's load, shear and moment along its length."""

from collections.abc import Iterator

import numpy as np

from designcheck.elements.cylinder_pile.drawing import is_struck, solved
from designcheck.figures.marks import Area, Axis, Figure, Line, Mark, Panel, Points
from designcheck.figures.scenery import known
from designcheck.formula.evaluation import Evaluation
from designcheck.messages import msg
from designcheck.reading import kinds as k
from designcheck.sea.steady_wave import Array

_POINTS = 400


def diagrams(e: Evaluation) -> Iterator[Figure]:
    """At the phase of the greatest moment. In the ground they are those that the checks use."""
    if not known(e, "horizontal_force", "overturning_moment") or e["horizontal_force"] <= 0:
        return
    crest = e["depth"] + (e["crest_height"] if e["waves"] else 0)
    top = float(e["height"] if e.has("height") else crest)
    edges = np.linspace(0, top, _POINTS + 1)
    z, step = (edges[1:] + edges[:-1]) / 2, top / _POINTS
    load, at_top = _load(e, z, step)
    shear = np.append(np.cumsum(load[::-1])[::-1] * step, 0) + at_top
    moment = np.append(np.cumsum((shear[:-1] + shear[1:])[::-1] / 2)[::-1] * step, 0)
    moment += e["head_couple"]
    in_ground = _in_ground(e) if known(e, "design_moment") else ()
    if in_ground and e["fixed_head"]:
        moment -= e["head_moment"]
    if in_ground and e["on_springs"]:  # the axial force's moment is drawn as if the pile leant straight
        moment += _leaning(e) * (top - edges) / e["standing_length"]
    curves = [(np.append(0, np.append(load, 0)), np.concatenate(([0], z, [top]))), (shear, edges), (moment, edges)]

    marks: list[list[Mark]] = [
        [Area(np.append(x, [0, 0]), np.append(y, [top, 0]), "light"), Line(x, y)] for x, y in curves
    ]
    if in_ground:
        for each, (x, y) in zip(marks[1:], in_ground, strict=True):
            each += [Area(np.append(x, [0, 0]), np.append(y, [y[-1], 0]), "light"), Line(x, y, style="solid")]
        at_head = e["fixed_head"] and e["head_moment"] >= e["design_moment"]
        worst = (-e["design_moment"], top) if at_head else (e["design_moment"], -(e["scour"] + e["moment_depth"]))
        marks[2].append(Points([worst[0]], [worst[1]]))
    low = -_depth_shown(e) if in_ground else 0.0
    limits = (low - 0.02 * top, 1.04 * max(top, float(e["depth"])))
    axes = (("load", k.FORCE_PER_LENGTH), ("shear", k.FORCE), ("moment", k.MOMENT))
    panels = []
    for each, (name, kind) in zip(marks, axes, strict=True):
        xs = np.concatenate([mark.x for mark in each if isinstance(mark, Line)])
        span = [min(xs.min(), 0), xs.max()]
        each += [Line(span, [e["depth"]] * 2, style="water"), Line(span, [0, 0], style="thin")]
        level = Axis(msg("pile.figure.level"), k.LENGTH, limits=limits)
        panels.append(Panel(each, Axis(msg(f"pile.figure.{name}"), kind), level))
    caption = "diagrams_with_impact" if is_struck(e) and known(e, "equivalent_impact") else "diagrams"
    yield Figure("diagrams", msg(f"pile.figure.{caption}"), panels, 0.36, "design_moment")


def _load(e: Evaluation, z: Array, step: float) -> tuple[Array, float]:
    """The load per metre, and the force at the top."""
    if e["waves"]:
        cylinder, phase = solved(e, "morison_load")["cylinder"], np.array([e["moment_phase"]])
        moment = complex(e["moment_drag"] + e["moment_inertia"], e["moment_across"])
        along = (sum(cylinder.per_metre(z, phase)) * np.exp(-1j * np.angle(moment))).real
        load = np.where(z < cylinder.wet_height(phase), along, 0)
    else:
        shape = z ** (2 * e["current_exponent"] * e["power_profile"]) * (z < e["wet_length"])
        load = e["water_force"] * shape / max(shape.sum() * step, 1e-300)
    bands = []
    if e.is_given("wind") and e["dry_length"] > 0:
        bands.append((e["depth"], e["height"], e["wind_on_pile"]))
    if is_struck(e) and known(e, "equivalent_impact"):
        bands.append((e["impact_top"] - e["impact_band"], e["impact_top"], e["equivalent_impact"]))
    for low, high, force in bands:
        covered = np.clip(np.minimum(z + step / 2, high) - np.maximum(z - step / 2, low), 0, None)
        load = load + force * covered / ((high - low) * step)
    return load, sum(float(e[name]) for name in ("top_load", "wind_on_top") if known(e, name))


def _depth_shown(e: Evaluation) -> float:
    return float(e["embedment"] if e.has("embedment") else e["scour"] + e["chang_length"])


def _leaning(e: Evaluation) -> float:
    """The axial force's moment at the scoured bed."""
    return float(e["leaning_force"] * (e["top_deflection"] - solved(e, "pile_on_springs")["movements"][0]))


def _in_ground(e: Evaluation) -> tuple[tuple[Array, Array], ...]:
    """The shear and the moment, each with its levels, from the seabed down."""
    P, S = float(e["ground_force"]), float(e["scour"])
    if e["on_springs"]:
        depths, shear, moment = (solved(e, "pile_on_springs")[key] for key in ("depths", "shears", "moments"))
    else:
        M, beta = float(e["bed_moment"]), float(e["soil_beta"])
        depths = np.linspace(0, max(_depth_shown(e) - S, 0), 120)
        x = beta * depths
        shear = np.exp(-x) * (P * np.cos(x) - (P + 2 * beta * M) * np.sin(x))
        moment = np.exp(-x) * (M * np.cos(x) + (M + P / beta) * np.sin(x))
    levels = np.append(0, -S - depths)
    return (np.append(P, shear), levels), (np.append(moment[0] - P * S, moment), levels)
