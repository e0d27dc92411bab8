"""Frames for the tests and the benchmark, and the same frames in PyNiteFEA."""

import itertools

import numpy as np

from designcheck.mechanics.frame.joints import member_axes
from designcheck.mechanics.frame.stiffness import Skeleton

PIPE = {"material": "steel", "shape": "pipe", "diameter": "165.2 mm", "thickness": "7.1 mm", "inside": "flooded"}
CONCRETE_BAR = {"material": "concrete", "shape": "bar", "width": "250 mm", "bars": 4, "bar": "D16", "cover": "40 mm"}


def skeleton(nodes, ends, rigidity=(2e9, 3e6, 5e6, 2e6), pinned=False, rotation=0.0):
    nodes, ends = np.array(nodes, float), np.array(ends)
    axes = member_axes(nodes[ends[:, 1]] - nodes[ends[:, 0]], np.broadcast_to(rotation, len(ends)))
    return Skeleton(nodes, ends, axes, np.broadcast_to(rigidity, (len(ends), 4)), np.broadcast_to(pinned, len(ends)))


def lattice(counts, bay=2.0):
    """The nodes and members of a rectangular grid."""
    points = list(itertools.product(*map(range, counts)))
    index = {point: i for i, point in enumerate(points)}
    neighbours = ((i, tuple(np.add(point, step))) for point, i in index.items() for step in np.eye(3, dtype=int))
    return bay * np.array(points, float), np.array([(i, index[other]) for i, other in neighbours if other in index])


def typed_frame(nodes, ends, section):
    """As a project file has it."""
    return {
        "section": section,
        "nodes": {f"N{i}": [f"{value:.9g} m" for value in point] for i, point in enumerate(nodes)},
        "members": {f"M{i}": [f"N{a}", f"N{b}"] for i, (a, b) in enumerate(ends)},
    }


def in_pynite(frame, held, cases):
    """The model, with one combination for each of the Loads, named by its position."""
    from Pynite import FEModel3D

    model = FEModel3D()
    model.add_material("unit", 1.0, 1.0, 0.3, 0.0)
    for i, (point, holds) in enumerate(zip(frame.nodes, held, strict=True)):
        model.add_node(f"N{i}", *point)
        model.def_support(f"N{i}", *map(bool, holds))
    for i, ((a, b), (EA, GJ, EIy, EIz)) in enumerate(zip(frame.ends, frame.rigidity, strict=True)):
        model.add_section(f"S{i}", EA, EIy, EIz, GJ)
        model.add_member(f"M{i}", f"N{a}", f"N{b}", "unit", f"S{i}")
        member = model.members[f"M{i}"]
        _, y, z = member.T()[:3, :3]
        member.rotation = np.degrees(np.arctan2(frame.axes[i, 1] @ z, frame.axes[i, 1] @ y))
        if frame.pinned[i]:
            model.def_releases(f"M{i}", Rxi=True, Ryi=True, Rzi=True, Ryj=True, Rzj=True)
    for case, loads in enumerate(cases):
        model.add_load_combo(str(case), {str(case): 1.0})
        for (i, axis), value in np.ndenumerate(loads.spread):
            if value:
                model.add_member_dist_load(f"M{i}", f"F{'XYZ'[axis]}", value, value, case=str(case))
        for (i, axis), value in np.ndenumerate(loads.nodal):
            if value:
                model.add_node_load(f"N{i}", f"F{'XYZ'[axis]}", value, case=str(case))
    return model
