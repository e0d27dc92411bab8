"""The shape, weight and base of a reef given by its members."""

from typing import TYPE_CHECKING, Any, NamedTuple

from designcheck.elements.frame_reef import body as solvers
from designcheck.elements.frame_reef.maximum_force import Layer
from designcheck.elements.frame_reef.sections import GROUPS
from designcheck.elements.shared.mooring.fouling import Growth
from designcheck.elements.shared.reef.body import Contact, ReefBody, declare_weight
from designcheck.elements.shared.reef.ground import rectangular_footing
from designcheck.elements.shared.reef.installation import CarriedWater
from designcheck.elements.shared.reef.stability import Heaviest
from designcheck.formula import Expr, Sheet, given, given_or, minimum, where
from designcheck.reading import kinds as k
from designcheck.sea.site import Site
from designcheck.sea.steps import Water, Waves

if TYPE_CHECKING:
    from designcheck.elements.frame_reef.element import FrameReef

# What a ruleset may name for any frame reef, though only members give it: each one's solved step, key, kind and symbol.
_OF_MEMBERS = {
    "round_area": ("frame_face", "round_area", k.AREA, "A_r"),
    "round_volume": ("frame_built", "round_volume", k.VOLUME, "V_r"),
    "round_plan_area": ("frame_built", "round_plan_area", k.AREA, "A_pr"),
    "outstand_ratio": ("frame_corroded", "outstand_ratio", k.NUMBER, "b/t"),
    "web_ratio": ("frame_corroded", "web_ratio", k.NUMBER, "h/t_w"),
    "pipe_ratio": ("frame_corroded", "pipe_ratio", k.NUMBER, "D/t"),
    "sealed_ratio": ("frame_corroded", "sealed_ratio", k.NUMBER, "(D/t)_s"),
}
_SIDES = (("base_along", "b"), ("base_across", "l"))
_OURS: dict[str, Any] = {"source": "mechanics", "basis": "assumed"}


def declare_of_members(s: Sheet, reef: "type[FrameReef]", *, by_members: bool) -> None:
    """Without members, each of these lacks the input `frame`, and `has_round_members` is false."""
    for name, (solved, key, kind, symbol) in _OF_MEMBERS.items():
        s.output(name, s[solved if by_members else "frame"], kind, symbol, key=key, label=f"frame.{name}")
    any_round = (
        s.output("any_round", s["frame_built"], None, label="frame.has_round_members")
        if by_members
        else given(reef.frame)
    )
    s.step("has_round_members", any_round, label="frame.has_round_members")


class Shape(NamedTuple):
    body: ReefBody
    layers: list[Layer]  # of its projected area
    heaviest: Heaviest
    water: CarriedWater


def declare_inertia_volume(s: Sheet, reef: "type[FrameReef]", members: Expr, growth: Expr) -> Expr:
    """That of the members, with their growth and the water that they enclose."""
    enclosed = reef.enclosed_volume
    encloses = s.step("encloses_water", given(enclosed) & (enclosed > 0), label="reef.encloses_water")
    grown = where(given(reef.fouling), members + growth, members)
    return s.step("displaced_volume", where(encloses, grown + enclosed, grown), "V", label="reef.displaced_volume")


def declare_widest(s: Sheet, area: Expr, height: Expr, direction: Expr) -> None:
    """The worst that any direction can bring: the area, the height of its force, and the base's weakest direction."""
    s.section("reef.shape", source="geometry")
    s.step("widest_area", area, "A_max", kind=k.AREA, auxiliary=True)
    s.step("widest_height", height, "d_F,max", kind=k.LENGTH, auxiliary=True)
    s.step("weakest_direction", direction, "θ_min", auxiliary=True)


def declare_members(s: Sheet, reef: "type[FrameReef]", growth: Growth) -> Shape:
    """The steps that a reef given by tiers has too."""
    s.section("frame.shape", source="geometry")
    weights, heaviest = _declare_weights(s, reef, growth)
    built = s["frame_built"]
    top = s.output("reef_height", built, k.LENGTH, "H_r", key="height")
    s.output("reef_width", built, k.LENGTH, "B", key="width")
    Ab = s.output("bearing_area", built, k.AREA, "A_b", key="contact_area")
    Ap = s.output("landing_area", built, k.AREA, "A_p", key="plan_area")
    falling = s.output("falling_volume", built, k.VOLUME, "V′", **_OURS)
    holds_water = s.output("holds_water", built, None, label="landing.holds_water")
    tipping = s.solve("frame_tipping", solvers.tip, _standing(s, _in_service(s)), **_OURS)
    arm = s.output("tipping_arm", tipping, k.LENGTH, "l_a", key="arm", **_OURS)
    s.output("least_arm", _in_service(s), k.LENGTH, "l_min", **_OURS)

    seen = {
        "frame": reef.frame,
        "direction": Water.direction,
        "growth": where(given(reef.fouling), growth.thickness, 0),
    }
    facing = s.solve("frame_face", solvers.face, seen)
    s.output("possible_water", facing, k.VOLUME, "V_w", label="reef.possible_water", auxiliary=True, **_OURS)
    A = s.output("frontal_area", facing, k.AREA, "A", key="area")
    zA = s.output("area_height", facing, k.LENGTH, "z_A")
    declare_of_members(s, reef, by_members=True)
    s.step(
        "flow_width",
        given_or(reef.member_width, s.output("mean_width", facing, k.LENGTH, "D", key="member_width")),
        "D",
    )
    Ar, Sr = s["round_area"], s.output("round_moment", facing, k.VOLUME, "S_r")
    w = s.coefficient("round_weight", "w_r", zero=False)
    mixed = s.step("has_mixed_shapes", s["has_round_members"] & (Ar > 0) & (Ar < A))
    dF = s.step("force_height", where(mixed, (A * zA - (1 - w) * Sr) / (A - (1 - w) * Ar), zA), "d_F", **_OURS)
    layers = [_layer(s, facing, number) for number in range(1, solvers.LAYERS + 1)]
    # Every direction's own area is known, so these stand in for a tier reef's.
    for name in ("lists_directions", "side_is_unlisted"):
        s.step(name, False, label=f"reef.{name}", auxiliary=True)
    declare_widest(s, A, dF, s.step("base_direction", Water.direction, "θ", label="site.direction"))

    b, l = (s.output(name, built, k.LENGTH, symbol, label=f"reef.{name}") for name, symbol in _SIDES)
    footing, known = rectangular_footing(s, b, l, minimum(Ab, b * l))._replace(area=Ab), given(reef.frame)
    body = ReefBody(top, A, dF, *weights, arm, footing, Ap, _footprint, known, known)
    encloses, enclosed, inside = s["encloses_water"], reef.enclosed_volume, s["member_volume"]
    carried = (where(encloses, volume + enclosed, volume) for volume in (inside, falling))
    return Shape(body, layers, heaviest, CarriedWater(holds_water | encloses, *carried))


def _declare_weights(
    s: Sheet, reef: "type[FrameReef]", growth: Growth
) -> tuple[tuple[Expr, Expr, Expr, Expr, Expr], Heaviest]:
    """The two volumes, the mass, the weight and its height, as ReefBody has them, and the greatest weight."""
    s.coefficient("reinforced_density", "ρ_rc", k.DENSITY, zero=False, usual=(1500, 4000))
    s.coefficient("plain_density", "ρ_c", k.DENSITY, zero=False, usual=(1500, 4000))
    steel = s.step("has_steel", given(reef.steel))
    present = {"steel": steel, **dict.fromkeys(GROUPS[1:], s.step("has_concrete", given(reef.concrete)))}
    inputs = {"frame": reef.frame, "water_density": Site.water_density}
    inputs |= {group: where(present[group], s[f"{group}_density"], 0) for group in GROUPS}
    built = s.solve("frame_built", solvers.weigh, inputs)
    for group in GROUPS[1:]:
        s.output(f"has_{group}", built, None)
    mass = s.output("reef_mass", built, k.MASS, "M", key="mass")
    volume = s.output("material_volume", built, k.VOLUME, "V_s", key="volume")
    members = s.output("member_volume", built, k.VOLUME, "V_m", key="enclosed_volume", label="reef.member_volume")
    surface = s.output("member_surface", built, k.AREA, "A_f", label="reef.member_surface")
    length, t = s.output("member_length", built, k.LENGTH, "Σl", label="reef.member_length"), growth.thickness
    grown = s.step("growth_volume", surface * t + 4 * length * t**2, "V_f", label="reef.growth_volume", **_OURS)
    enclosed = declare_inertia_volume(s, reef, members, grown)
    as_built, fouled = declare_weight(s, mass, volume, "weight_as_built", "W_s0"), given(reef.fouling)
    weight = where(fouled, as_built + growth.weight * surface, as_built)
    heaviest = s.step("heaviest_weight", weight, "W_max", kind=k.FORCE, label="reef.heaviest_weight", **_OURS)

    corroded = s.solve("frame_corroded", solvers.weigh, inputs | {"corrosion": reef.steel.corrosion})
    left = s.output("corroded_mass", corroded, k.MASS, "M_c", key="mass")
    displacing = s.output("corroded_volume", corroded, k.VOLUME, "V_c", key="volume")
    W = declare_weight(s, where(steel, left, mass), where(steel, displacing, volume))
    dW = s.output("weight_height", _in_service(s), k.LENGTH, "d_W")
    return (enclosed, volume, mass, W, dW), Heaviest(steel | fouled, heaviest)


def _layer(s: Sheet, facing: Expr, number: int) -> Layer:
    layer = Layer(f"layers.{number}", str(number))
    s.output(layer.area, facing, k.AREA, f"A_{number}", key=f"area_{number}", label=layer.label("projected_area"))
    s.output(layer.level, facing, k.LENGTH, f"z_{number}", key=f"level_{number}", label=layer.label("level"))
    return layer


def _in_service(s: Sheet) -> Expr:
    return where(s["has_steel"], s["frame_corroded"], s["frame_built"])


def _standing(s: Sheet, body: Expr) -> dict[str, Expr]:
    return {"frame_body": body, "direction": Water.direction, "reversing": Waves.present}


def _footprint(s: Sheet, e: Expr, suffix: str, mark: str) -> Contact:
    """The base that the members make."""
    inputs = _standing(s, s["frame_built"] if suffix else _in_service(s)) | {"eccentricity": e}
    pressed = s.solve(f"frame_pressure{suffix}", solvers.press, inputs, **_OURS)
    ratio = s.output(f"pressure_ratio{suffix}", pressed, k.NUMBER, f"κ_{mark}", key="ratio", **_OURS)
    return Contact(s.output(f"within_base{suffix}", pressed, None, key="inside", **_OURS), ratio)
