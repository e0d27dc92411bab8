"""The solvers for a frame's weight, for what it shows to a flow, and for how it stands on the bed."""

import math
from functools import lru_cache

import attrs
import numpy as np

from designcheck.elements.frame_reef.frame import Frame
from designcheck.elements.frame_reef.layout import Layout
from designcheck.elements.frame_reef.tables import section_name
from designcheck.formula.steps import Solution
from designcheck.mechanics.frame.polygons import Array, clearances, moments, no_tension
from designcheck.mechanics.frame.profiles import Profile
from designcheck.mechanics.frame.solid import Solid
from designcheck.messages import Location, msg, refuse

LAYERS = 6  # in which a tall reef's force is summed
_FLAT = 3  # the width over thickness from which a bar acts as a plate


@attrs.frozen(eq=False)
class Body:
    """A frame as built, or corroded. `submerged_masses` are less that of the water which each member displaces."""

    layout: Layout
    profiles: list[Profile]
    masses: Array
    submerged_masses: Array

    @property
    def surfaces(self) -> Array:
        """Each member's outer surface."""
        perimeters = (np.linalg.norm(p.outline - np.roll(p.outline, 1, axis=0), axis=1).sum() for p in self.profiles)
        return np.asarray(self.layout.solid.net_lengths * self.layout.of_members(perimeters))

    def centre(self, weights: Array) -> Array:
        return np.asarray(weights @ self.layout.solid.centres / weights.sum())

    @property
    def weight_centre(self) -> Array:
        """Where the submerged weight acts. A reef that floats has none, and its centre of gravity stands in."""
        return self.centre(self.submerged_masses if self.submerged_masses.sum() > 0 else self.masses)


def heading(direction: float) -> Array:
    return np.array([math.cos(direction), math.sin(direction), 0.0])


def weigh(frame: Frame, water_density: float, corrosion: float = 0.0, **densities: float) -> Solution:
    """`densities` are by the group of sections: steel, reinforced and plain."""
    layout, profiles = frame.layout, []
    solid, sections = layout.solid, layout.sections.values()
    for name, section in layout.sections.items():
        if (profile := section.profile(corrosion)) is None:
            raise refuse("frame.corroded_through", Location(path=("steel_corrosion",)), name=section_name(name))
        profiles.append(profile)
    material = solid.net_lengths * layout.of_members(p.area for p in profiles)
    enclosed = solid.net_lengths * layout.of_members(p.envelope for p in profiles)
    volumes = np.where(layout.of_members(s.inside == "sealed" for s in sections), enclosed, material)
    masses = material * layout.of_members(densities[s.group] for s in sections)
    body = Body(layout, profiles, masses, masses - water_density * volumes)
    plan, outline = solid.shadows(np.array([0.0, 0.0, 1.0])), (solid.tips[:, :, None] + solid.rims[:, None])
    # A plate that falls flat moves the cylinder of water whose diameter is its breadth.
    falling = np.maximum(enclosed, solid.is_plate * math.pi / 4 * plan**2 / solid.net_lengths)
    outstand, web, pipe = np.max([profile.walls for profile in profiles], axis=0)
    values = {
        "body": body,
        "mass": body.masses.sum(),
        "volume": volumes.sum(),
        "enclosed_volume": enclosed.sum(),
        "falling_volume": falling.sum(),
        "holds_water": falling.sum() > volumes.sum(),
        "round_volume": enclosed @ solid.is_round,
        "plan_area": plan.sum(),
        "round_plan_area": plan @ solid.is_round,
        "weight_height": body.weight_centre[2],
        "least_arm": clearances(solid.footprint.outline, body.weight_centre[:2])[0].min(),
        "height": solid.height,
        "width": np.ptp(outline.reshape(-1, 3)[:, :2], axis=0).max(),
        "contact_area": solid.footprint.areas.sum(),
        **dict(zip(("base_along", "base_across"), np.ptp(solid.footprint.outline[:, 0], axis=0), strict=True)),
        "member_surface": body.surfaces.sum(),
        "member_length": solid.net_lengths.sum(),
        "any_round": solid.is_round.any(),
        "buckling_is_typed": any(piece.buckling_length for piece in layout.pieces)
        or (layout.braced and not layout.has_braces),
        "is_cube": bool(frame.cube),
        "outstand_ratio": outstand,
        "web_ratio": web,
        "pipe_ratio": pipe,
        "sealed_ratio": max(p.walls[2] * (s.inside == "sealed") for p, s in zip(profiles, sections, strict=True)),
        **{f"has_{group}": any(section.group == group for section in sections) for group in densities},
    }
    return Solution(values, remark=msg("frame.counts", members=len(layout.pieces), nodes=len(layout.points)))


@lru_cache(maxsize=16)
def widest_direction(layout: Layout, listed: tuple[float, ...]) -> tuple[float, ...]:
    """The direction of the greatest projected area and its opposite, to a degree, unless a listed one has it."""

    def area(direction: float) -> float:
        return float(layout.solid.shadows(heading(direction)).sum())

    best = max(listed, key=area)
    widest = max((best + math.radians(degrees) for degrees in range(-8, 9)), key=area)
    return (widest % math.pi, widest % math.pi + math.pi) if area(widest) > 1.0005 * area(best) else ()


def _possible_water(solid: Solid, areas: Array) -> float:
    """A flat member moves the cylinder of water round its projection. Together they move at most the frame's box."""
    flat = solid.is_plate | (solid.sizes.max(axis=1) >= _FLAT * solid.sizes.min(axis=1))
    cylinders = flat @ (math.pi / 4 * areas**2 / solid.net_lengths)
    box = np.ptp(solid.nodes[:, :2], axis=0).prod() * solid.height
    return float(min(cylinders, box))


def face(frame: Frame, direction: float, growth: float) -> Solution:
    """The projected areas, whole and in layers, with the heights of their centroids. `growth` is on every face."""
    solid, flow = frame.layout.solid, heading(direction)
    seen = solid.net_lengths * np.linalg.norm(np.cross(solid.axes[:, 0], flow), axis=1)
    areas, heights = solid.shadows(flow) + 2 * growth * seen, solid.centres[:, 2]
    shares, levels = solid.layers(LAYERS)
    values = {
        "areas": areas,
        "shares": shares,
        "area": areas.sum(),
        "round_area": areas @ solid.is_round,
        "area_height": areas @ heights / areas.sum(),
        "round_moment": areas @ (heights * solid.is_round),
        "member_width": areas @ solid.sizes.max(axis=1) / areas.sum() + 2 * growth,
        "possible_water": _possible_water(solid, areas),
    }
    for layer, (area, moment) in enumerate(zip(areas @ shares, areas @ (shares * levels), strict=True), 1):
        values[f"area_{layer}"] = area
        values[f"level_{layer}"] = moment / area if area > 1e-12 else (layer - 0.5) / LAYERS * solid.height
    return Solution(values)


def _senses(direction: float, reversing: bool) -> list[Array]:
    return [sign * heading(direction)[:2] for sign in ((1, -1) if reversing else (1,))]


def tip(frame_body: Solution, direction: float, reversing: bool) -> Solution:
    """The weight's distance inside the edge of the base that the force points at, and waves point both ways."""
    body: Body = frame_body.values["body"]
    inside, normals = clearances(body.layout.solid.footprint.outline, body.weight_centre[:2])
    if inside.min() <= 0:
        return Solution({"arm": inside.min()})
    nearness = [normals @ sense / inside for sense in _senses(direction, reversing)]
    faced = np.flatnonzero(np.any([each >= each.max() * (1 - 1e-9) for each in nearness], axis=0))
    edge = min(faced, key=lambda edge: (np.round(inside[edge], 9), -nearness[0][edge]))
    return Solution({"arm": inside[edge], "normal": normals[edge]})


def press(frame_body: Solution, direction: float, reversing: bool, eccentricity: float) -> Solution:
    """The greatest pressure over the mean: the worse of the base's outline and of the patches that touch the bed."""
    body: Body = frame_body.values["body"]
    base, ratios, settled = body.layout.solid.footprint, [], True
    for sense in _senses(direction, reversing):
        resultant = body.weight_centre[:2] + eccentricity * sense
        if clearances(base.outline, resultant)[0].min() <= 1e-4 * np.ptp(base.outline[:, 0], axis=0).max():
            return Solution({"inside": False})
        for edges in (base.outline - resultant, base.patches - resultant):
            (plane,), found = no_tension(edges, np.array([[moments(edges)[0, 0], 0, 0]]))
            ratios.append(plane[0] + (edges[:, 0] @ plane[1:]).max())
            settled &= found
    return Solution({"inside": True, "ratio": max(ratios)}, settled, remark=None if settled else msg("frame.unsettled"))
