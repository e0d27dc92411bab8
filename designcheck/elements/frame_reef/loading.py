"""The solvers that put a frame in balance: hanging, landing, and standing in the sea."""

from collections.abc import Iterable

import attrs
import numpy as np

from designcheck.elements.frame_reef.body import Body, heading
from designcheck.elements.frame_reef.frame import CUBE_TOP, Frame
from designcheck.elements.frame_reef.layout import Layout, some
from designcheck.formula.steps import Solution
from designcheck.mechanics.frame.buckling import buckling_share
from designcheck.mechanics.frame.joints import turned
from designcheck.mechanics.frame.polygons import Array
from designcheck.mechanics.frame.stiffness import Loads, MechanismError, Skeleton
from designcheck.mechanics.frame.supports import UP, FreeFrame
from designcheck.messages import InputError, Location, Text, msg, refuse
from designcheck.reading import kinds as k
from designcheck.reading.digits import Amount

_STEEL_POISSON = 0.3


@attrs.frozen(eq=False)
class LoadState:
    """Loads that balance. `way` is the sort of support, and `title` says which one.

    `reactions` are the supports' forces by node. A soft bed's pressure on a member is shared between its ends.
    """

    way: str
    title: Text
    loads: Loads
    reactions: Array

    @classmethod
    def of(cls, way: str, title: Text, body: Body, applied: Loads, held: Loads) -> "LoadState":
        """From the loads without the supports' forces, and with them."""
        solid, reactions = body.layout.solid, held.nodal - applied.nodal
        np.add.at(reactions, solid.ends, ((held.spread - applied.spread) * solid.lengths[:, None] / 2)[:, None])
        return cls(way, title, held, reactions)


def skeleton_of(body: Body, steel_modulus: float, concrete_modulus: float, concrete_poisson: float) -> Skeleton:
    """Concrete has its whole section's stiffness."""
    layout, rigidity = body.layout, []
    for section, p in zip(layout.sections.values(), body.profiles, strict=True):
        E, nu = (steel_modulus, _STEEL_POISSON) if section.group == "steel" else (concrete_modulus, concrete_poisson)
        rigidity.append(E * np.array([p.area, p.torsion / (2 + 2 * nu), *p.inertia]))
    axes = turned(layout.solid.axes, layout.of_members(p.turn for p in body.profiles))
    pinned = np.array([piece.pinned for piece in layout.pieces])
    return Skeleton(layout.solid.nodes, layout.solid.ends, axes, layout.of_members(rigidity), pinned)


def factorise(frame_body: Solution, **elastic: float) -> Solution:
    body: Body = frame_body.values["body"]
    try:
        analysis = FreeFrame(skeleton_of(body, **elastic), body.layout.solid.footprint.nodes)
    except MechanismError as error:
        raise _mechanism(body.layout, error.movement) from None
    return Solution({"body": body, "analysis": analysis}, remark=msg("frame.freedoms", count=6 * len(analysis.nodes)))


def _mechanism(layout: Layout, movement: Array) -> InputError:
    """It names what turns most against the rest of the frame."""
    solid = layout.solid
    swing = np.cross(solid.axes[:, 0], np.diff(movement[solid.ends, :3], axis=1)[:, 0]) / solid.lengths[:, None]
    rigid = ~np.array([piece.pinned for piece in layout.pieces])
    twist = np.einsum("mi,mi->m", solid.axes[:, 0], movement[solid.ends[:, 0], 3:]) * rigid
    # A turn of the whole frame shows in each member as far as that member can follow it.
    follows = np.eye(3) - np.einsum("mi,mj->mij", solid.axes[:, 0], solid.axes[:, 0]) * ~rigid[:, None, None]
    turns, weights = swing + twist[:, None] * solid.axes[:, 0], np.ones(len(swing))
    for _ in range(30):  # least absolute deviations, so that the sound part sets the whole frame's turn
        whole = np.linalg.lstsq(np.einsum("m,mij->ij", weights, follows), weights @ turns)[0]
        apart = np.linalg.norm(turns - follows @ whole, axis=1)
        weights = 1 / (apart + 1e-6 * apart.max() + 1e-300)
    moving = [int(index) for index in np.argsort(-apart, kind="stable") if apart[index] >= 0.2 * apart.max()]
    return refuse(
        "frame.mechanism", layout.pieces[moving[0]].place, names=some(map(layout.member_name, sorted(moving)))
    )


def _by_mass(body: Body, force: Array) -> Loads:
    return body.layout.solid.loads(np.outer(body.masses / body.masses.sum(), force))


def sway(frame_body: Solution, gravity: float, **elastic: float) -> Solution:
    """The weight in air over the upright load at which the standing frame buckles."""
    body: Body = frame_body.values["body"]
    weight = _by_mass(body, -gravity * body.masses.sum() * UP)
    try:
        return Solution(
            {"share": buckling_share(skeleton_of(body, **elastic), body.layout.solid.footprint.nodes, weight)}
        )
    except MechanismError as error:
        raise _mechanism(body.layout, error.movement) from None


def lift(frame: Frame, model: Solution, force: float, angle: float, points: Iterable[str] = CUBE_TOP) -> Solution:
    body, analysis = model.values["body"], model.values["analysis"]
    layout, centre, place = frame.layout, body.centre(body.masses), Location(path=("lifting_points", "frame"))
    nodes = np.array(frame.find_nodes(points, place))
    up = analysis.plumb_line(nodes, centre)
    weight = _by_mass(body, -force * (UP if up is None else up))
    hung = None if up is None else analysis.hanging(weight, nodes, centre, up, angle)
    names = layout.names_of(nodes)
    if hung is None:
        x, y, z = (
            Amount(round(value, 9) + 0.0, k.LENGTH) for value in centre + layout.points[0] - layout.solid.nodes[0]
        )
        raise refuse("frame.unbalanced", place, names=names, x=x, y=y, z=z)
    state = LoadState.of("lifting", msg("member.state.lifting", names=names), body, weight, hung[0])
    remark = msg("frame.slings", names=names)
    return Solution({**model.values, "states": [state], "sling_tension": hung[1].max()}, remark=remark)


def land(model: Solution, force: float) -> Solution:
    """On an edge or on two corners it is tilted until its weight is over them, so that they take the whole force."""
    body, analysis = model.values["body"], model.values["analysis"]
    centre = body.centre(body.masses)
    level, base = _by_mass(body, -force * UP), body.layout.solid.footprint
    states = [
        LoadState.of("flat", msg("member.state.flat"), body, level, analysis.standing(level)[0]),
        LoadState.of(
            "flat", msg("member.state.bedded"), body, level, analysis.bedded(level, base.areas, base.touching)
        ),
    ]
    for way, supports in (("edge", analysis.edges()), ("corners", analysis.diagonals(centre))):
        for feet in supports:
            normal = analysis.balancing_normal(feet, centre)
            title = msg(f"member.state.{way}", names=body.layout.names_of(feet[:2]))
            applied = _by_mass(body, -force * normal)
            states.append(LoadState.of(way, title, body, applied, analysis.tilted(applied, feet, normal)))
    return Solution({**model.values, "states": states}, remark=msg("frame.landings", count=len(states)))


def stand(
    model: Solution,
    face: Solution,
    direction: float,
    reversing: bool,
    force: float,
    round_weight: float,
    slope_angle: float,
    gravity: float,
    growth: float,
    **layer_forces: float,
) -> Solution:
    """The force is shared by area, with that of round members weighted. `layer_forces` are from the bed up."""
    body, analysis = model.values["body"], model.values["analysis"]
    solid, areas, shares = body.layout.solid, face.values["areas"], face.values["shares"]
    pattern = areas * np.where(solid.is_round, round_weight, 1)
    if any(layer_forces.values()):
        pattern = areas * (shares @ (list(layer_forces.values()) / np.maximum(areas @ shares, 1e-12)))
    weights, states, seated = gravity * body.submerged_masses + growth * body.surfaces, [], True
    for angle in (direction, direction + np.pi) if reversing else (direction,):
        down = np.sin(slope_angle) * heading(angle) - np.cos(slope_angle) * UP
        pushed = np.outer(force * pattern / pattern.sum(), heading(angle))
        applied = solid.loads(pushed + np.outer(weights, down))
        loads, on_feet = analysis.standing(applied)
        title = msg("member.state.service", angle=Amount(angle % (2 * np.pi), k.ANGLE))
        states.append(LoadState.of("service", title, body, applied, loads))
        seated &= on_feet
    return Solution({**model.values, "states": states}, remark=None if seated else msg("frame.held_down"))
